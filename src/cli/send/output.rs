//! What a request prints on standard output.

use anyhow::Result;

use crate::exchange::{Delivery, Record, Transcript};
use crate::model::table::{Field, Flow};
use crate::model::{Decoded, Tone, Value};
use crate::view::{self, Format, Printer, TimeStyle};

const ACTIVE_FAULTS: Field = Field::derived("active_faults");

pub struct Output {
    value: Vec<u8>,
    records: Vec<Record>,
    json: bool,
}

impl Output {
    /// Takes the records and the value out of the transcript.
    pub fn take(
        transcript: &mut Transcript,
        delivery: Option<Box<dyn Delivery>>,
        json: bool,
    ) -> Result<Output> {
        let mut records = std::mem::take(&mut transcript.records);
        let value = match (&delivery, transcript.value.take()) {
            (Some(delivery), Some(value)) => delivery.deliver(value, &mut records, json)?,
            _ => Vec::new(),
        };
        // Whatever is on stdout would be taken for the value.
        if delivery.is_some() && !json {
            records.clear();
        }
        Ok(Output { value, records, json })
    }

    pub fn print(self) -> Result<()> {
        // A round of polling that is stuck on a full pipe still holds standard output.
        if self.value.is_empty() && self.records.is_empty() {
            return Ok(());
        }
        view::print(&self.value)?;
        let mut printer =
            Printer::new(if self.json { Format::Json } else { Format::Text }, TimeStyle::default());
        for Record { captured, mut decoded } in self.records {
            if !self.json && decoded.flow == Flow::Reply {
                spell_out(&mut decoded);
            }
            printer.frame(&captured, &decoded)?;
        }
        printer.flush()
    }
}

/// A stream of frames leaves out what is off and what is well. To someone who asked, that is the answer.
fn spell_out(reply: &mut Decoded) {
    let has = |tone| reply.entries.iter().any(|entry| entry.tone == tone);
    if has(Tone::Clear) && !has(Tone::Fault) {
        reply.insert(0, &ACTIVE_FAULTS, Value::Label("none"));
    } else if reply
        .entries
        .iter()
        .all(|entry| entry.tone == Tone::Normal && matches!(entry.value, Value::Bool(_)))
    {
        for entry in &mut reply.entries {
            entry.value = Value::Label(if entry.value == Value::Bool(true) { "on" } else { "off" });
        }
    }
}
