//! Records on their way to another thread.
//!
//! Handing a whole record to another core costs about as much as printing it. So the other side keeps a record for
//! each layout, and most frames bring only their values.

use anyhow::Result;

use super::stencil::PerLayout;
use crate::can::capture::{Captured, Event};
use crate::model::{Decoded, Entry, Tone, Value};

#[derive(Default)]
pub struct Page {
    lines: Vec<Line>,
    /// The entries of all frames that come without their record, in order.
    cells: Vec<Cell>,
    /// One for each `Cell::Other`.
    others: Vec<Value>,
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

/// An entry's tone, and its value if that is of a usual kind. Each byte that crosses to the other core costs time.
#[derive(Clone, Copy)]
enum Cell {
    Null(Tone),
    Bool(Tone, bool),
    Int(Tone, i64),
    Decimal(Tone, u8, i64),
    Single(Tone, f32),
    Other(Tone),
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
            page.cells.extend(decoded.entries.iter().map(|&Entry { ref value, tone, .. }| match *value {
                Value::Null => Cell::Null(tone),
                Value::Bool(flag) => Cell::Bool(tone, flag),
                Value::Int(number) => Cell::Int(tone, number),
                Value::Decimal { mantissa, places } => Cell::Decimal(tone, places, mantissa),
                Value::Single(number) => Cell::Single(tone, number),
                _ => {
                    page.others.push(value.clone());
                    Cell::Other(tone)
                }
            }));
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
    records: Vec<Decoded>,
}

impl Unpacker {
    /// Empties the page.
    pub fn unpack(&mut self, page: &mut Page, mut see: impl FnMut(Unpacked) -> Result<()>) -> Result<()> {
        let (mut cells, mut others) = (page.cells.drain(..), page.others.drain(..));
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
                    for (entry, cell) in kept.entries.iter_mut().zip(&mut cells) {
                        let value = &mut entry.value;
                        match cell {
                            Cell::Null(tone) => (entry.tone, *value) = (tone, Value::Null),
                            Cell::Bool(tone, flag) => (entry.tone, *value) = (tone, Value::Bool(flag)),
                            Cell::Int(tone, number) => (entry.tone, *value) = (tone, Value::Int(number)),
                            Cell::Decimal(tone, places, mantissa) => {
                                (entry.tone, *value) = (tone, Value::Decimal { mantissa, places })
                            }
                            Cell::Single(tone, number) => {
                                (entry.tone, *value) = (tone, Value::Single(number))
                            }
                            Cell::Other(tone) => {
                                (entry.tone, *value) = (tone, others.next().unwrap_or(Value::Null));
                                owns_memory = true;
                            }
                        }
                    }
                }
            }
            see(Unpacked::Frame(captured, kept))?;
            kept.warnings.clear();
            kept.flipped.clear();
            // The payload of a transfer can take megabytes.
            if owns_memory {
                kept.entries.iter_mut().for_each(|entry| entry.value = Value::Null);
            }
        }
        page.lines.clear();
        page.size = 0;
        Ok(())
    }
}
