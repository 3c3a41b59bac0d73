//! How a type is declared. Its parts have no fixed places, since each begins where the one before it ends.

use crate::model::table::{Bits, Field, Flow, Kind, Labels, Message, Order, Purpose};

/// A message, or one direction of a service.
#[derive(Debug)]
pub struct DataType {
    pub id: u16,
    /// A hash of its definition, which seeds the CRC.
    pub signature: u64,
    /// Its name, flow and purpose. The fields are in `parts`.
    pub message: Message,
    pub parts: &'static [Part],
    pub subject: Option<Subject>,
    /// The shortest and the longest payload in classic frames.
    pub min_len: usize,
    pub max_len: usize,
}

/// The field that says what a transfer is about, where one node sends the type for several things.
#[derive(Clone, Copy, Debug)]
pub enum Subject {
    /// A motor, a battery or a sensor, by its number.
    Instance(&'static str),
    /// A name or an address. It goes first in the record.
    Key(&'static str),
}

#[derive(Debug)]
pub enum Part {
    One(Field),
    /// A labelled state, which is a fault from this number up.
    Condition(Field, u64),
    /// A word, and flags for its bits.
    Flags(Field, &'static [Flag]),
    /// Reserved bits.
    Void(u8),
    /// Up to so many of the field. Items have 8 bits or more, here and in a list.
    Array(Field, u16),
    /// Up to so many groups of these parts.
    List(Field, u16, &'static [Part]),
    /// Characters or bytes, as the field's kind says.
    String(Field, Length),
    /// A tag, then the part that it picks. The tag 0 means no value, and 1 the first of these.
    Union(Field, &'static [Part]),
}

/// It is set when all the bits of its mask are.
#[derive(Debug)]
pub struct Flag {
    pub field: Field,
    pub mask: u64,
}

#[derive(Clone, Copy, Debug)]
pub enum Length {
    Exactly(u16),
    /// A count goes first, except at the end of a transfer in classic frames.
    UpTo(u16),
}

/// The bits of a count or a tag that goes up to `highest`.
pub const fn count_width(highest: u16) -> u8 {
    (u16::BITS - highest.leading_zeros()) as u8
}

pub const fn data_type(id: u16, signature: u64, name: &'static str, parts: &'static [Part]) -> DataType {
    let (min_bits, max_bits) = bit_range(parts, true);
    let (min_len, max_len) = (min_bits.div_ceil(8), max_bits.div_ceil(8));
    DataType { id, signature, message: Message::new(name, &[]), parts, subject: None, min_len, max_len }
}

/// The fewest and the most bits that these parts take.
const fn bit_range(mut parts: &[Part], ends_transfer: bool) -> (usize, usize) {
    let (mut fewest, mut most) = (0, 0);
    while let [part, rest @ ..] = parts {
        let (fixed, max_count, item) = match part {
            Part::One(field) | Part::Condition(field, _) | Part::Flags(field, _) => {
                (field.bits.len as usize, 0, 0)
            }
            Part::Void(width) => (*width as usize, 0, 0),
            Part::String(_, Length::Exactly(len)) => (8 * *len as usize, 0, 0),
            Part::String(_, Length::UpTo(max)) => (0, *max, 8),
            Part::Array(field, max) => (0, *max, field.bits.len as usize),
            Part::List(_, max, item) => (0, *max, bit_range(item, false).1),
            // An upper bound is enough.
            Part::Union(_, choices) => {
                most += bit_range(choices, false).1;
                (count_width(choices.len() as u16) as usize, 0, 0)
            }
        };
        let count = if ends_transfer && rest.is_empty() { 0 } else { count_width(max_count) as usize };
        fewest += fixed + count;
        most += fixed + count + max_count as usize * item;
        parts = rest;
    }
    (fewest, most)
}

impl DataType {
    pub const fn flow(self, flow: Flow) -> DataType {
        DataType { message: self.message.flow(flow), ..self }
    }

    /// It is sent when there is cause, so its silence is no fault.
    pub const fn event(self) -> DataType {
        self.flow(Flow::Event)
    }

    pub const fn purpose(self, purpose: Purpose) -> DataType {
        DataType { message: self.message.purpose(purpose), ..self }
    }

    pub const fn timeout(self, ms: u32) -> DataType {
        DataType { message: self.message.timeout(ms), ..self }
    }

    pub const fn instance(self, field: &'static str) -> DataType {
        DataType { subject: Some(Subject::Instance(field)), ..self }
    }

    pub const fn key(self, field: &'static str) -> DataType {
        DataType { subject: Some(Subject::Key(field)), ..self }
    }

    /// The fields that its records can have.
    pub fn fields(&self) -> Vec<Field> {
        let fields_of = |part: &Part| match *part {
            Part::Void(_) => Vec::new(),
            Part::Flags(word, flags) => flags.iter().map(|flag| flag.field).chain([word]).collect(),
            Part::One(field)
            | Part::Condition(field, _)
            | Part::Array(field, _)
            | Part::List(field, ..)
            | Part::String(field, _)
            | Part::Union(field, _) => vec![field],
        };
        self.parts.iter().flat_map(fields_of).map(|field| field.kind(Kind::Derived)).collect()
    }
}

/// A field's `bits` lie in its own number, once that has been taken from the payload.
pub const fn number(name: &'static str, width: u8, kind: Kind) -> Field {
    Field::new(name, Bits::bytes(0, 8, Order::Little), kind).bits(0, width)
}

pub const fn uint(name: &'static str, width: u8) -> Field {
    number(name, width, Kind::Unsigned)
}

pub const fn int(name: &'static str, width: u8) -> Field {
    number(name, width, Kind::Signed)
}

pub const fn float(name: &'static str, width: u8) -> Field {
    number(name, width, Kind::Float)
}

pub const fn choice(name: &'static str, width: u8, labels: Labels) -> Field {
    uint(name, width).labels(labels)
}

pub const fn boolean(name: &'static str) -> Field {
    number(name, 1, Kind::Flag)
}

pub const fn flag(name: &'static str, bit: u8) -> Flag {
    Flag { field: boolean(name), mask: 1 << bit }
}

pub const fn alarm(name: &'static str, bit: u8) -> Flag {
    Flag { field: boolean(name).fault(), mask: 1 << bit }
}

impl Flag {
    /// It counts only while this bit says that the sender has such a flag.
    pub const fn supported_by(self, bit: u8) -> Flag {
        Flag { mask: self.mask | 1 << bit, ..self }
    }
}

pub const fn flags(name: &'static str, width: u8, flags: &'static [Flag]) -> Part {
    Part::Flags(uint(name, width).hex().detail(), flags)
}

pub const fn text(name: &'static str, max: u16) -> Part {
    Part::String(Field::text(name, 0), Length::UpTo(max))
}

pub const fn bytes(name: &'static str, max: u16) -> Part {
    Part::String(Field::bytes(name, 0), Length::UpTo(max))
}
