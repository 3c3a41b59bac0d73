//! How a parameter group is declared, and the kinds of parameter that many groups share.

use super::Header;
use crate::can::frame::Id;
use crate::model::table::{Field, Labels, Message, Missing};
use crate::model::{Decoded, Topic};

#[derive(Debug)]
pub struct Group {
    pub pgn: u32,
    /// The default.
    pub priority: u8,
    pub message: Message,
    pub read: fn(&Message, &[u8], &mut Decoded),
    /// The fields that `read` supplies besides the message's.
    pub extra: &'static [Field],
}

/// Eight bytes, of which the unused ones are all ones.
pub const fn group(pgn: u32, priority: u8, name: &'static str, fields: &'static [Field]) -> Group {
    Group::of(pgn, priority, Message { fill: 0xFF, ..Message::new(name, fields).len(8) })
}

/// A group of any length, which mostly comes by the transport protocol. A `*` ends each part.
pub const fn text(pgn: u32, name: &'static str, fields: &'static [Field]) -> Group {
    Group::of(pgn, 6, Message::new(name, fields)).read_by(read_text, &[])
}

/// Leaves out the padding after the text.
fn read_text(message: &Message, data: &[u8], out: &mut Decoded) {
    let end = data.iter().rposition(|byte| ![0x00, 0xFF].contains(byte)).map_or(0, |last| last + 1);
    out.read(message, data.get(..end.max(message.len.into())).unwrap_or(data));
}

/// For a group whose first byte says which of several like things it is about.
pub fn read_one_of_many(message: &Message, data: &[u8], out: &mut Decoded) {
    out.read(message, data);
    out.topic = Topic::Kind(data.first().copied().unwrap_or(0).into());
}

impl Group {
    pub const fn of(pgn: u32, priority: u8, message: Message) -> Group {
        Group { pgn, priority, message, read: |message, data, out| out.read(message, data), extra: &[] }
    }

    pub const fn event(self) -> Group {
        Group { message: self.message.event(), ..self }
    }

    pub const fn identifies(self) -> Group {
        Group { message: self.message.identifies(), ..self }
    }

    pub const fn read_by(self, read: fn(&Message, &[u8], &mut Decoded), extra: &'static [Field]) -> Group {
        Group { read, extra, ..self }
    }

    pub fn id(&self, source: u8, destination: u8) -> Id {
        Header { priority: self.priority, pgn: self.pgn, source, destination }.id()
    }
}

// Parameters keep their top values for "error" and "not available".

pub const fn parameter(field: Field) -> Field {
    Field { missing: Missing::J1939, ..field }
}

pub const fn byte(name: &'static str, at: u8) -> Field {
    parameter(Field::u8(name, at))
}

pub const fn word(name: &'static str, at: u8) -> Field {
    parameter(Field::u16_le(name, at))
}

pub const fn long(name: &'static str, at: u8) -> Field {
    parameter(Field::u32_le(name, at))
}

/// `len` bits from bit `lowest` up.
pub const fn state(name: &'static str, at: u8, lowest: u8, len: u8, labels: Labels) -> Field {
    byte(name, at).bits(lowest, len).labels(labels)
}

pub const fn percent(name: &'static str, at: u8) -> Field {
    byte(name, at).scale(0.4).unit("%")
}

/// Of the reference torque.
pub const fn torque(name: &'static str, at: u8) -> Field {
    byte(name, at).offset(-125.0).unit("%")
}

pub const fn rpm(name: &'static str, at: u8) -> Field {
    word(name, at).scale(0.125).unit("rpm")
}

pub const fn temperature(name: &'static str, at: u8) -> Field {
    byte(name, at).offset(-40.0).unit("degC")
}

pub const fn fine_temperature(name: &'static str, at: u8) -> Field {
    word(name, at).scale(0.03125).offset(-273.0).unit("degC")
}

pub const fn pressure(name: &'static str, at: u8, step: f64) -> Field {
    byte(name, at).scale(step).unit("kPa")
}

pub const fn speed(name: &'static str, at: u8) -> Field {
    word(name, at).scale(1.0 / 256.0).unit("km/h")
}

pub const fn voltage(name: &'static str, at: u8) -> Field {
    word(name, at).scale(0.05).unit("V")
}
