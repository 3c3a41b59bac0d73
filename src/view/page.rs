//! Records on their way to another thread.
//!
//! Handing a whole record to another core costs about as much as printing it. So the other side keeps a record for
//! each layout, and most frames bring only their values.

use std::mem;

use anyhow::Result;

use super::stencil::PerLayout;
use crate::can::capture::{Captured, Event};
use crate::model::{Decoded, Tone, Value};

#[derive(Default)]
pub struct Page {
    lines: Vec<Line>,
    /// The values and tones of all frames that come without their record, in order.
    values: Vec<Value>,
    tones: Vec<Tone>,
    /// The number of lines plus the number of their entries.
    pub size: usize,
}

enum Line {
    /// `place` says which of the unpacker's records has the frame's layout, or is to be replaced by `record`.
    Frame {
        captured: Captured,
        place: usize,
        record: Option<Box<Decoded>>,
    },
    Event(Event),
}

impl Page {
    pub fn add_event(&mut self, event: Event) {
        self.lines.push(Line::Event(event));
        self.size += 1;
    }
}

#[derive(Default)]
pub struct Packer {
    places: PerLayout<Option<usize>>,
    place_count: usize,
}

impl Packer {
    pub fn pack(&mut self, page: &mut Page, captured: &Captured, decoded: &Decoded) {
        let mut needs_record = !decoded.warnings.is_empty() || !decoded.flipped.is_empty();
        let place = *self.places.get(decoded, |_| needs_record = true).get_or_insert_with(|| {
            self.place_count += 1;
            self.place_count - 1
        });
        let record = needs_record.then(|| Box::new(decoded.clone()));
        page.lines.push(Line::Frame { captured: *captured, place, record });
        if !needs_record {
            for entry in &decoded.entries {
                // The usual kinds are written in place. A clone passes through the stack, and stalls the processor.
                match entry.value {
                    Value::Null => page.values.push(Value::Null),
                    Value::Bool(flag) => page.values.push(Value::Bool(flag)),
                    Value::Int(number) => page.values.push(Value::Int(number)),
                    Value::Decimal { mantissa, places } => {
                        page.values.push(Value::Decimal { mantissa, places })
                    }
                    Value::Label(text) => page.values.push(Value::Label(text)),
                    ref other => page.values.push(other.clone()),
                }
                page.tones.push(entry.tone);
            }
        }
        page.size += 1 + decoded.entries.len();
    }
}

pub enum Unpacked<'a> {
    Frame(&'a Captured, &'a Decoded),
    Event(&'a Event),
}

/// It must get every page of one packer, in order.
#[derive(Default)]
pub struct Unpacker {
    /// Between frames their values own no memory, since the payload of a transfer can take megabytes.
    records: Vec<Decoded>,
}

impl Unpacker {
    /// Empties the page.
    pub fn unpack(&mut self, page: &mut Page, mut see: impl FnMut(Unpacked) -> Result<()>) -> Result<()> {
        let mut values = page.values.iter_mut().zip(page.tones.drain(..));
        for line in &mut page.lines {
            let (captured, place, record) = match line {
                Line::Frame { captured, place, record } => (captured, *place, record.take()),
                Line::Event(event) => {
                    see(Unpacked::Event(event))?;
                    continue;
                }
            };
            if place == self.records.len() {
                self.records.push(Decoded::default());
            }
            let kept = &mut self.records[place];
            let mut owns_memory = record.is_some();
            match record {
                Some(record) => *kept = *record,
                None => {
                    for (entry, (value, tone)) in kept.entries.iter_mut().zip(&mut values) {
                        owns_memory |= value.may_own_memory();
                        mem::swap(&mut entry.value, value);
                        entry.tone = tone;
                    }
                }
            }
            see(Unpacked::Frame(captured, kept))?;
            kept.warnings.clear();
            kept.flipped.clear();
            if owns_memory {
                kept.entries.iter_mut().for_each(|entry| entry.value = Value::Null);
            }
        }
        // What the records gave in exchange has nothing to free, and `clear` would make a call for each value.
        page.values.drain(..).for_each(mem::forget);
        page.lines.clear();
        page.size = 0;
        Ok(())
    }
}
