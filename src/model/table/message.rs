//! How a table declares one message.

use super::{Field, Kind};
use crate::model::Fit;
use crate::support::failure::Failure;

#[derive(Clone, Copy, Debug)]
pub struct Message {
    pub name: &'static str,
    pub fields: &'static [Field],
    /// Bytes that tell it from other messages on the same id, as (position, value).
    pub keys: &'static [(u8, u8)],
    /// A byte that the next one repeats, XORed with a mask.
    pub echo: Option<(u8, u8)>,
    /// The length that the manual gives, and that we send.
    pub len: u8,
    pub min_len: u8,
    pub max_len: u8,
    /// What unused bytes hold.
    pub fill: u8,
    pub flow: Flow,
    pub purpose: Purpose,
    /// The shortest and longest time between two frames, in ms.
    pub period: Option<(u32, u32)>,
    /// After how many ms without it the manual's receiver gives up.
    pub timeout: Option<u32>,
    pub doubt: Option<&'static str>,
    /// Whether any field can be a fault or give a warning.
    pub can_show_trouble: bool,
}

/// How a message relates to the record's `node`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Flow {
    /// From the node, unasked.
    #[default]
    Report,
    /// From the node, and only while there is cause: it may come in a steady run, and its end is no fault.
    Event,
    /// To the node, with no answer due.
    Command,
    /// To the node, which should answer.
    Request,
    /// From the node, in answer.
    Reply,
}

/// What a message is for, where that matters to the health of its sender.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purpose {
    #[default]
    Other,
    /// It is sent at a fixed rate only to show, or to ask, that the node is alive.
    Heartbeat,
    /// It may be sent on every change instead of at a fixed rate, and only while the node is operating.
    ProcessData,
    /// Its fields give the sender's make, model or version.
    Identity,
    /// It gives the value of one setting or object that was asked for.
    Readout,
    /// It is a piece of a longer message, or steers the transfer of one.
    Fragment,
    /// Its layout is not known, so only its id tells it from others of its name.
    Opaque,
}

impl Flow {
    pub fn is_unasked(self) -> bool {
        matches!(self, Flow::Report | Flow::Event)
    }
}

impl Message {
    /// A message that ends with its last field.
    pub const fn new(name: &'static str, fields: &'static [Field]) -> Message {
        let (mut len, mut open_ended, mut can_show_trouble, mut index) = (0, false, false, 0);
        while index < fields.len() {
            let field = &fields[index];
            if field.bits.end() > len {
                len = field.bits.end();
            }
            open_ended |= matches!(field.kind, Kind::Text | Kind::Bytes);
            can_show_trouble |= !field.is_mere_reading() || field.can_warn();
            index += 1;
        }
        let len = len as u8;
        let max_len = if open_ended { 8 } else { len };
        Message {
            name,
            fields,
            keys: &[],
            echo: None,
            len,
            min_len: len,
            max_len,
            fill: 0,
            flow: Flow::Report,
            purpose: Purpose::Other,
            period: None,
            timeout: None,
            doubt: None,
            can_show_trouble,
        }
    }

    /// Keys go in order of position.
    pub const fn keys(mut self, keys: &'static [(u8, u8)]) -> Message {
        self.keys = keys;
        match keys.last() {
            Some(&(byte, _)) if byte >= self.len => self.len(byte + 1),
            _ => self,
        }
    }

    pub const fn echoes(self, byte: u8, mask: u8) -> Message {
        Message { echo: Some((byte, mask)), ..self }.len(if self.len > byte + 2 {
            self.len
        } else {
            byte + 2
        })
    }

    pub const fn len(self, len: u8) -> Message {
        Message { len, min_len: len, max_len: if self.max_len > len { self.max_len } else { len }, ..self }
    }

    /// Other lengths that are no fault.
    pub const fn accepts(self, min_len: u8, max_len: u8) -> Message {
        Message { min_len, max_len, ..self }
    }

    /// Senders may pad it to 8 bytes.
    pub const fn padded(self) -> Message {
        Message { max_len: 8, ..self }
    }

    pub const fn flow(self, flow: Flow) -> Message {
        Message { flow, ..self }
    }

    pub const fn purpose(self, purpose: Purpose) -> Message {
        Message { purpose, ..self }
    }

    pub const fn identifies(self) -> Message {
        self.purpose(Purpose::Identity)
    }

    pub const fn event(self) -> Message {
        self.flow(Flow::Event)
    }

    pub const fn command(self) -> Message {
        self.flow(Flow::Command)
    }

    pub const fn request(self) -> Message {
        self.flow(Flow::Request)
    }

    pub const fn reply(self) -> Message {
        self.flow(Flow::Reply)
    }

    pub const fn every(self, ms: u32) -> Message {
        self.every_between(ms, ms)
    }

    pub const fn every_between(self, shortest_ms: u32, longest_ms: u32) -> Message {
        Message { period: Some((shortest_ms, longest_ms)), ..self }
    }

    pub const fn timeout(self, ms: u32) -> Message {
        Message { timeout: Some(ms), ..self }
    }

    pub const fn doubt(self, doubt: &'static str) -> Message {
        Message { doubt: Some(doubt), ..self }
    }

    pub fn field(&self, name: &str) -> Result<&'static Field, Failure> {
        let found = self.fields.iter().find(|field| field.name == name);
        found.ok_or_else(|| Failure::failed(format!("{} has no field {name}", self.name)))
    }

    #[inline]
    pub fn has_keys(&self, data: &[u8]) -> bool {
        self.keys.iter().all(|&(byte, value)| data.get(usize::from(byte)) == Some(&value))
            && self.echo.is_none_or(|(byte, mask)| {
                data.get(usize::from(byte) + 1).is_none_or(|&echo| echo == data[usize::from(byte)] ^ mask)
            })
    }

    #[inline]
    pub fn has_len(&self, data: &[u8]) -> bool {
        (usize::from(self.min_len)..=usize::from(self.max_len)).contains(&data.len())
    }

    /// Among messages that share an id, the one whose keys match, and if several do, the one that fits best.
    #[inline]
    pub fn select<'a>(messages: &[&'a Message], data: &[u8]) -> Option<&'a Message> {
        let keyed = messages.iter().copied().filter(|message| message.has_keys(data));
        let merit = |message: &Message| match message.fit(data) {
            Fit::Misfit(_) => u8::from(message.has_len(data)),
            Fit::Short => 2,
            _ => 3,
        };
        keyed.reduce(|best, next| if merit(next) > merit(best) { next } else { best })
    }

    /// Holds a payload against the length and the ranges.
    #[inline]
    pub fn fit(&self, data: &[u8]) -> Fit {
        if data.len() > self.max_len.into() {
            return Fit::Misfit("the payload is too long");
        }
        let mut constrained = !self.keys.is_empty() || self.echo.is_some();
        for field in self.fields.iter().filter(|field| field.range.is_some()) {
            match field.bits.read(data) {
                Some(raw) if !field.allows(raw) => {
                    return Fit::Misfit("a value is outside the manual's range");
                }
                Some(raw) => constrained |= raw != 0,
                None => {}
            }
        }
        match constrained {
            _ if data.len() < self.min_len.into() => Fit::Short,
            true => Fit::Plausible,
            false => Fit::Loose,
        }
    }
}
