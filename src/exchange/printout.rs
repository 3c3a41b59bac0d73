//! For requests whose result is a table of their own, and not the records of their replies.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::Result;

use super::{Delivery, Exchange, Plan, Record, Session};
use crate::can::frame::Frame;

/// What goes to standard output, without `--json` and with it.
#[derive(Clone, Debug, Default)]
pub struct Printout {
    pub text: String,
    pub json: String,
}

impl Printout {
    /// It is printed once the steps have ended, whether or not they succeeded.
    pub fn plan(
        frames: Vec<Frame>,
        steps: impl AsyncFnOnce(&mut Session, &mut Printout) -> Result<()> + 'static,
    ) -> Plan {
        let shared = Rc::<RefCell<Printout>>::default();
        let delivery = Box::new(Rc::clone(&shared));
        let exchange = Exchange::new(frames, async move |session| {
            let mut printout = Printout::default();
            let outcome = steps(session, &mut printout).await;
            shared.replace(printout);
            session.transcript.value = Some(Vec::new());
            outcome
        });
        Plan { delivery: Some(delivery), ..exchange.into() }
    }

    /// For one that is known without asking any device. `outcome` holds the closing remark.
    pub fn without_bus(self, outcome: Result<String>) -> Plan {
        let answer = Box::new(|json| (self.into_bytes(json), outcome));
        Plan { answer: Some(answer), ..Exchange::command(Vec::new()).into() }
    }

    fn into_bytes(self, json: bool) -> Vec<u8> {
        if json { self.json } else { self.text }.into()
    }
}

impl Delivery for Rc<RefCell<Printout>> {
    fn deliver(&self, _: Vec<u8>, _: &mut [Record], json: bool) -> Result<Vec<u8>> {
        Ok(self.take().into_bytes(json))
    }
}
