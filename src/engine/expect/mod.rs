//! What `check` expects of a bus, and whether it holds. docs/ci.md gives the syntax.

mod condition;
mod delays;
mod gaps;
mod syntax;
#[cfg(test)]
mod tests;
mod trial;
mod value_test;

pub use condition::Condition;
pub use trial::{Measured, Offence, Outcome, Trial};

use super::health::Kind;
use super::names::Subject;
use delays::Timed;
use value_test::ValueTest;

#[derive(Clone, Debug)]
pub struct Expectation {
    /// As the user wrote it.
    text: String,
    claim: Claim,
    /// Where a name is both a message's and a field's: the claim about the field, which counts if that message
    /// never comes.
    stand_in: Option<Claim>,
}

#[derive(Clone, Debug, PartialEq)]
enum Claim {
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
enum Trouble {
    Faults,
    Errors,
    Stale,
    Warnings,
    LostFrames,
    Conflicts,
    /// It goes by the finished list of findings, since an outage is a problem only once it has lasted.
    Problems,
}

impl Trouble {
    fn includes(self, kind: Kind) -> bool {
        match self {
            Self::Faults => kind.is_fault(),
            Self::Errors => matches!(kind, Kind::ErrorFrame | Kind::Controller),
            Self::Stale => matches!(kind, Kind::Stale | Kind::LostHeartbeat),
            Self::Warnings => matches!(kind, Kind::Warning | Kind::Unanswered),
            Self::LostFrames => matches!(kind, Kind::LostFrames | Kind::LinkDown),
            Self::Conflicts => {
                matches!(kind, Kind::InstanceConflict | Kind::Disagreement | Kind::AddressConflict)
            }
            Self::Problems => false,
        }
    }
}
