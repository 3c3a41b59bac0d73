//! What a request makes of its arguments.

use anyhow::Result;

use super::guard::{self, Concern, Guard};
use super::request::Family;
use super::{Exchange, Record, Rhythm, Running, Session};
use crate::can::frame::Frame;
use crate::support::failure::Failure;

/// Read-only steps that find out what a request would replace, as lines for its question.
pub type Preview = Box<dyn for<'a> FnOnce(&'a mut Session) -> Running<'a, Vec<String>>>;

/// Given whether JSON is wanted: what goes to standard output, and the closing remark or the failure.
pub type Answer = Box<dyn FnOnce(bool) -> (Vec<u8>, Result<String>)>;

/// The device of a request that serves several families.
pub struct Target {
    pub family: &'static Family,
    pub node: u32,
    /// For messages: "ECB 1".
    pub name: String,
}

pub struct Plan {
    pub exchange: Exchange,
    pub target: Option<Target>,
    pub guards: Vec<Guard>,
    /// With these arguments it changes something, though the request otherwise only reads.
    pub is_change: bool,
    /// With these arguments there is no need to ask.
    pub is_harmless: bool,
    /// For stderr, before something that takes a while.
    pub announcement: Option<String>,
    /// For a request whose result is a bare value, and not the records of its replies.
    pub delivery: Option<Box<dyn Delivery>>,
    /// The frames that its question lists, decoded.
    pub shown: Vec<Frame>,
    /// Further lines of its question.
    pub details: Vec<String>,
    pub preview: Option<Preview>,
    /// Of values that are legal but alarming.
    pub warnings: Vec<String>,
    /// The exchange asks for arguments that are missing. Without a terminal and a bus, this is the error.
    pub incomplete: Option<Failure>,
    /// With these arguments it needs no bus.
    pub answer: Option<Answer>,
}

impl From<Exchange> for Plan {
    fn from(exchange: Exchange) -> Plan {
        Plan {
            shown: exchange.frames.clone(),
            exchange,
            target: None,
            guards: Vec::new(),
            is_change: false,
            is_harmless: false,
            announcement: None,
            delivery: None,
            details: Vec::new(),
            preview: None,
            warnings: Vec::new(),
            incomplete: None,
            answer: None,
        }
    }
}

impl Plan {
    /// For an exchange that keeps this rhythm.
    pub fn repeating(exchange: Exchange, rhythm: Rhythm) -> Plan {
        Plan::from(exchange).keeping(rhythm)
    }

    /// Tells the user of the rhythm that its exchange keeps.
    pub fn keeping(self, rhythm: Rhythm) -> Plan {
        if rhythm.is_once() {
            return self;
        }
        let announcement = Some(format!("sending every {:?}; Ctrl-C stops", rhythm.every));
        Plan { announcement, ..self }.detailing(format!("sent {rhythm}"))
    }

    /// Lists only these frames in the question, and not the reads and the locking around them.
    pub fn showing(self, shown: Vec<Frame>) -> Plan {
        Plan { shown, ..self }
    }

    pub fn detailing(mut self, line: impl Into<String>) -> Plan {
        self.details.push(line.into());
        self
    }

    /// The steps run only if the question is asked, so a check that must also hold with `--yes` is a guard.
    pub fn previewing(self, steps: impl AsyncFnOnce(&mut Session) -> Result<Vec<String>> + 'static) -> Plan {
        Plan { preview: Some(Box::new(|session| Box::pin(async move { steps(session).await }))), ..self }
    }

    /// The steps run before the question, and again after it, since the bus may have changed meanwhile.
    pub fn guarded(mut self, steps: impl AsyncFn(&mut Session) -> Result<Vec<Concern>> + 'static) -> Plan {
        self.guards.push(guard::of(steps));
        self
    }

    /// Printed before anything is sent, whether or not the request asks.
    pub fn warning(mut self, warning: impl Into<String>) -> Plan {
        self.warnings.push(warning.into());
        self
    }

    /// Adds what the user should know once it has succeeded.
    pub fn noting(self, note: impl Into<String>) -> Plan {
        Plan { exchange: self.exchange.noting(note), ..self }
    }
}

/// What is to become of a value once it has been read.
pub trait Delivery {
    /// Returns what goes to standard output. With `json` the value stays in its record, for the caller to print.
    fn deliver(&self, value: Vec<u8>, records: &mut [Record], json: bool) -> Result<Vec<u8>>;
}
