//! What a user expects of a bus or waits for, as it is written. docs/ci.md gives the syntax.

mod condition;
mod syntax;
#[cfg(test)]
mod tests;
mod value_test;

use std::time::Duration;

pub use condition::Condition;
pub use value_test::{UnitMatch, ValueTest};

use super::names::{Selector, Subject};

#[derive(Clone, Debug)]
pub struct Expectation {
    /// As the user wrote it.
    pub text: String,
    pub claim: Claim,
    /// Where a name is both a message's and a field's: the claim about the field, which counts if that message
    /// never comes.
    pub stand_in: Option<Claim>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Claim {
    Present(Subject),
    Absent(Subject),
    /// In frames a second.
    Rate(Subject, ValueTest),
    /// In percent.
    Load(ValueTest),
    /// The longest time without a frame, in seconds.
    Gap(Subject, ValueTest),
    Count(Subject, ValueTest),
    /// In every frame.
    Field(Subject, &'static str, ValueTest),
    /// In one frame at least.
    Reaches(Subject, &'static str, ValueTest),
    Within(Box<Timed>),
    No(Trouble),
    NoUnknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Faults,
    Errors,
    Stale,
    Warnings,
    LostFrames,
    Conflicts,
    /// It goes by the finished list of findings, since an outage is a problem only once it has lasted.
    Problems,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Timed {
    /// `None` for the start of the run.
    pub cause: Option<Condition>,
    pub effect: Condition,
    pub limit: Duration,
}

impl Claim {
    /// Those whose values it tests.
    pub fn fields(&self) -> Vec<Selector> {
        match *self {
            Claim::Field(subject, name, _) | Claim::Reaches(subject, name, _) => {
                vec![Selector { subject, field: Some(name) }]
            }
            Claim::Within(ref timed) => {
                timed.cause.iter().chain([&timed.effect]).flat_map(Condition::fields).collect()
            }
            _ => Vec::new(),
        }
    }
}
