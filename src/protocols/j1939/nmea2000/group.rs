//! How a group is declared: fields at fixed places, then perhaps strings and lists of any length.

use crate::can::frame::Id;
use crate::model::table::{Field, Kind, Message, Missing, Purpose};
use crate::model::{Decoded, PAYLOAD};
use crate::protocols::j1939::Header;
use crate::protocols::j1939::header::GLOBAL;
use crate::transport::fast_packet;

#[derive(Debug)]
pub struct Group {
    pub pgn: u32,
    /// The default.
    pub priority: u8,
    pub message: Message,
    /// How many of the first fields say which engine, tank or ship the message is about.
    pub subject_fields: usize,
    /// The first of them is its `instance`.
    pub has_instances: bool,
    /// No field is padded text or a bit of a status word, which `Decoded::read` does not know how to read.
    pub is_plain: bool,
    /// The byte at which `tail` begins.
    pub tail_start: u8,
    pub tail: &'static [Part],
    /// Adds what a table cannot say, once the fields are read.
    pub finish: fn(&[u8], &mut Decoded),
    /// The fields that `finish` can add.
    pub further: &'static [Field],
    /// A fast packet's record has `payload` too, since scripts from before it was decoded read that.
    pub keeps_payload: bool,
}

/// A piece of a message that begins where the one before it ends.
#[derive(Debug)]
pub enum Part {
    /// Fields whose bytes count from the start of the part.
    Fields(&'static [Field]),
    /// Reserved bytes.
    Skip(u8),
    /// A string that begins with its length and its encoding.
    Text(&'static str),
    /// As many items as `count` says, or else as the message holds. An item of one field is that field's value.
    List { field: &'static Field, count: Option<&'static Field>, item: &'static [Part] },
}

pub const fn group(pgn: u32, priority: u8, name: &'static str, fields: &'static [Field]) -> Group {
    let (mut is_plain, mut index) = (true, 0);
    while index < fields.len() {
        is_plain &= !matches!(fields[index].kind, Kind::Text) && !is_indicator(&fields[index]);
        index += 1;
    }
    let message = Message { fill: 0xFF, ..Message::new(name, fields) };
    let message = match fast_packet::is_fast(pgn) {
        true => message.accepts(message.len, fast_packet::MAX_SIZE as u8),
        false => message.len(8).accepts(message.len, 8),
    };
    let has_instances = matches!(fields, [first, ..] if matches!(first.name.as_bytes(), b"instance"));
    Group {
        pgn,
        priority,
        message,
        has_instances,
        subject_fields: 0,
        is_plain,
        tail_start: 0,
        tail: &[],
        finish: |_, _| {},
        further: &[],
        keeps_payload: false,
    }
}

pub const fn is_indicator(field: &Field) -> bool {
    matches!((field.kind, field.missing), (Kind::Flag, Missing::Highest))
}

impl Group {
    /// It is sent on request or when there is cause, so its silence is no fault.
    pub const fn event(self) -> Group {
        Group { message: self.message.event(), ..self }
    }

    /// A device sends one for each value of its first `count` fields.
    pub const fn for_each(self, count: usize) -> Group {
        Group { subject_fields: count, ..self }
    }

    /// Older devices end the message after this many bytes.
    pub const fn at_least(self, len: u8) -> Group {
        Group { message: self.message.accepts(len, self.message.max_len), ..self }
    }

    pub const fn then(self, tail_start: u8, tail: &'static [Part]) -> Group {
        Group { tail_start, tail, ..self }
    }

    pub const fn finished_by(self, finish: fn(&[u8], &mut Decoded), further: &'static [Field]) -> Group {
        Group { finish, further, ..self }
    }

    pub const fn keeping_payload(self) -> Group {
        Group { keeps_payload: fast_packet::is_fast(self.pgn), ..self }
    }

    pub const fn purpose(self, purpose: Purpose) -> Group {
        Group { message: self.message.purpose(purpose), ..self }
    }

    pub const fn doubt(self, doubt: &'static str) -> Group {
        Group { message: self.message.doubt(doubt), ..self }
    }

    pub fn id(&self, source: u8) -> Id {
        Header { priority: self.priority, pgn: self.pgn, source, destination: GLOBAL }.id()
    }

    /// The fields that a record has after the fixed ones.
    pub fn tail_fields(&self) -> Vec<Field> {
        let fields_of = |part: &Part| match *part {
            Part::Fields(fields) => fields.iter().map(|field| field.kind(Kind::Derived)).collect(),
            Part::Skip(_) => Vec::new(),
            Part::Text(name) => vec![Field::derived(name)],
            Part::List { field, .. } => vec![*field],
        };
        let payload = self.keeps_payload.then_some(PAYLOAD.detail());
        self.tail.iter().flat_map(fields_of).chain(self.further.iter().copied()).chain(payload).collect()
    }
}
