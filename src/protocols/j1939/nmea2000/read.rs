//! From a whole message to the fields of its record.

use super::group::{Group, Part, is_indicator};
use super::quantity::string;
use crate::model::table::{Field, Kind, label};
use crate::model::{Decoded, Readings, Topic, Value, Warning};
use compact_str::CompactString;

const BAD_STRING: Warning = Warning::Other("a string's length does not fit its message");

impl Group {
    pub fn read(&self, data: &[u8], out: &mut Decoded) {
        let fields = self.message.fields;
        out.readings = Readings::Needed;
        if self.is_plain {
            out.read(&self.message, data);
        } else {
            out.name(&self.message);
            out.expect_len(self.message.min_len.into(), data);
            fields.iter().for_each(|field| read_field(field, data, out));
        }
        if self.subject_fields > 0 {
            self.read_topic(data, out);
        }
        if self.has_instances {
            out.instance = fields[0].bits.read(data).map(|instance| instance as u32);
        }
        if !self.tail.is_empty() {
            let rest = data.get(self.tail_start.into()..).unwrap_or_default();
            let mut tail = Tail { message: data, rest, has_bad_string: false };
            tail.read(self.tail, &mut |field, value| out.put(field, value));
            if tail.has_bad_string {
                out.warn(BAD_STRING);
            }
        }
        (self.finish)(data, out);
    }

    fn read_topic(&self, data: &[u8], out: &mut Decoded) {
        let mut bits = 0u32;
        for field in &self.message.fields[..self.subject_fields] {
            let raw = field.bits.read(data).unwrap_or(0);
            bits = bits.rotate_left(field.bits.len.into()) ^ raw as u32;
            if let Some(word) = label(field.labels, raw as i64) {
                out.label = CompactString::const_new(word);
            }
        }
        out.topic = Topic::Kind(bits);
    }
}

fn read_field(field: &Field, data: &[u8], out: &mut Decoded) {
    match data.get(field.bits.byte.into()..field.bits.end()) {
        None => {}
        Some(bytes) if matches!(field.kind, Kind::Text) => out.put(field, padded_text(bytes)),
        Some(word) if is_indicator(field) && word.iter().all(|&byte| byte == 0xFF) => {
            out.put(field, Value::Null)
        }
        Some(_) => out.read_field(field, data),
    }
}

/// Devices end their text with 0x00 or 0xFF, or pad it with spaces or with the `@` of AIS.
fn padded_text(bytes: &[u8]) -> Value {
    let text = bytes.split(|byte| [0x00, 0xFF].contains(byte)).next().unwrap_or_default();
    match text.iter().rposition(|byte| !b" @".contains(byte)) {
        Some(last) => Value::text(text[..=last].trim_ascii_start()),
        None => Value::Null,
    }
}

/// The parts of a message that have no fixed place.
struct Tail<'a> {
    message: &'a [u8],
    rest: &'a [u8],
    has_bad_string: bool,
}

impl<'a> Tail<'a> {
    /// Stops with `None` at a part that the message is too short for.
    fn read(&mut self, parts: &[Part], put: &mut dyn FnMut(&Field, Value)) -> Option<()> {
        for part in parts {
            match part {
                Part::Fields(fields) => {
                    let bytes = self.take(fields.iter().map(|field| field.bits.end()).max()?)?;
                    for field in *fields {
                        put(
                            field,
                            match field.kind {
                                Kind::Text => padded_text(&bytes[field.bits.byte.into()..field.bits.end()]),
                                _ => field.read(bytes).into(),
                            },
                        );
                    }
                }
                Part::Skip(len) => drop(self.take((*len).into())?),
                Part::Text(name) => put(&string(name), self.text()?),
                Part::List { field, count, item } => {
                    let count = count.map_or(Some(i64::MAX), |count| count.number(self.message))?;
                    put(field, Value::List((0..count).map_while(|_| self.item(item)).collect()));
                }
            }
        }
        Some(())
    }

    fn item(&mut self, parts: &[Part]) -> Option<Value> {
        if let [Part::Fields([only])] = parts {
            return only.read(self.take(only.bits.end())?);
        }
        let mut members = Vec::with_capacity(8);
        self.read(parts, &mut |field, value| members.push((field.name, value)))?;
        Some(Value::Group(members))
    }

    /// A length that counts itself, 0 for UTF-16 or 1 for single bytes, and the characters.
    fn text(&mut self) -> Option<Value> {
        let &[len, encoding] = self.take(2)? else { return None };
        if [len, encoding] == [0xFF; 2] {
            return Some(Value::Null);
        }
        let bytes = self.take(len.saturating_sub(2).into());
        self.has_bad_string |= bytes.is_none();
        if encoding != 0 {
            return bytes.map(padded_text);
        }
        let units = bytes?.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
        let units: Vec<_> = units.take_while(|unit| ![0, 0xFFFF].contains(unit)).collect();
        Some(padded_text(String::from_utf16_lossy(&units).as_bytes()))
    }

    fn take(&mut self, len: usize) -> Option<&'a [u8]> {
        self.rest.split_off(..len)
    }
}
