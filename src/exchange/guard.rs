//! What a request finds out about the bus before it is sent, with `--yes` too.

use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;

use super::arguments::Argument;
use super::given::Given;
use super::{Running, Session};
use crate::support::failure::Failure;

/// Long enough to hear what is sent every 100 ms.
pub const BRIEF_LISTENING: Duration = Duration::from_millis(150);

pub enum Concern {
    /// A line of the question, if one is asked.
    Detail(String),
    /// The same, but said in any case.
    Note(String),
    Warning(String),
}

/// Steps that only listen and read. An error keeps the request from being sent.
pub type Guard = Box<dyn for<'a> Fn(&'a mut Session) -> Running<'a, Vec<Concern>>>;

pub(super) fn of(steps: impl AsyncFn(&mut Session) -> Result<Vec<Concern>> + 'static) -> Guard {
    let steps = Rc::new(steps);
    Box::new(move |session| {
        let steps = Rc::clone(&steps);
        Box::pin(async move { steps(session).await })
    })
}

/// The switch with which the user overrules a guard.
#[derive(Clone, Copy)]
pub struct Waiver {
    switch: Argument<bool>,
    is_given: bool,
}

impl Waiver {
    pub fn of(given: &Given, switch: Argument<bool>) -> Result<Waiver> {
        Ok(Waiver { switch, is_given: given.get(switch)? })
    }

    /// Fails, unless the switch was given: then the hazard is a warning.
    pub fn hazard(self, hazard: impl Into<String>, remedy: &str) -> Result<Concern> {
        if self.is_given {
            return Ok(Concern::Warning(hazard.into()));
        }
        let failure = Failure::failed(format!("{}, so the request was not sent", hazard.into()));
        let switch = self.switch.name.replace('_', "-");
        Err(failure.hint(remedy).hint(format!("--{switch} sends it anyway")).into())
    }
}
