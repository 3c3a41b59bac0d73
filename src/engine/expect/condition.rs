//! A name, or a name with a test, that a single frame can meet: `emergency`, `engine_speed > 3000`. It is written as
//! for `check`, and everything that waits for something goes by it.

use std::cell::{Cell, RefCell};

use super::value_test::UnitMatch;
use super::{Claim, Expectation};
use crate::can::capture::Captured;
use crate::engine::names::{Selector, Vocabulary};
use crate::model::{Decoded, Value};
use crate::support::failure::Failure;

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    /// As the user wrote it.
    pub text: String,
    /// The claim, and then its stand-in.
    claims: Vec<Claim>,
    /// The best of them that a frame has tested so far, and whether that was in the unit that is meant. The others
    /// count only until then.
    best: Cell<(usize, bool)>,
    /// The field's value in the frame before, since `reaches 800` is also met by passing it.
    previous: RefCell<Option<Value>>,
}

impl Condition {
    pub fn parse(text: &str, vocabulary: &Vocabulary) -> Result<Condition, Failure> {
        let Expectation { text, claim, stand_in } = Expectation::parse_untimed(text, vocabulary)?;
        if !matches!(claim, Claim::Present(_) | Claim::Field(..) | Claim::Reaches(..)) {
            let failure = Failure::usage("no single frame can meet that");
            return Err(failure.hint("give a name, or a name with a test: emergency, engine_speed > 3000"));
        }
        let claims = [claim].into_iter().chain(stand_in).collect();
        Ok(Condition { text, claims, best: Cell::new((usize::MAX, true)), previous: RefCell::default() })
    }

    /// Whether the frame meets it, or `None` if the frame says nothing about it.
    pub fn test(&self, captured: &Captured, decoded: &Decoded) -> Option<bool> {
        self.claims.iter().enumerate().find_map(|(place, claim)| {
            let (is_met, unit) = match claim {
                Claim::Field(subject, name, test) | Claim::Reaches(subject, name, test) => {
                    let entry = subject.entry(name, captured, decoded)?;
                    let has_value = entry.value != Value::Null || test.is_about_availability();
                    has_value.then(|| (test.allows_value(&entry.value), test.unit_match(entry.unit)))?
                }
                Claim::Present(subject) => {
                    subject.is_shown_by(captured, decoded).then_some((true, UnitMatch::Same))?
                }
                _ => return None,
            };
            let rank = (place, unit == UnitMatch::Fallback);
            if unit == UnitMatch::Other || rank > self.best.get() {
                return None;
            }
            self.best.set(rank);
            Some(self.has_passed(claim, captured, decoded) || is_met)
        })
    }

    fn has_passed(&self, claim: &Claim, captured: &Captured, decoded: &Decoded) -> bool {
        let Claim::Reaches(subject, name, test) = claim else { return false };
        let Some(value) = subject.entry(name, captured, decoded).map(|entry| &entry.value) else {
            return false;
        };
        // Leaving the value is not reaching it.
        let previous =
            self.previous.replace(Some(value.clone())).filter(|previous| !test.allows_value(previous));
        previous.is_some_and(|previous| {
            test.lies_between(&previous, value) || test.lies_between(value, &previous)
        })
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = Selector> {
        self.claims.iter().flat_map(Claim::fields)
    }

    pub fn is_met(&self, captured: &Captured, decoded: &Decoded) -> bool {
        self.test(captured, decoded) == Some(true)
    }
}
