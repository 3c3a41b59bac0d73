//! From a transfer's payload to the fields of its record.

use super::bits::{Reader, widen};
use super::layout::{DataType, Length, Part, Subject, count_width};
use crate::model::table::{Field, Kind, Role};
use crate::model::{Decoded, Readings, Value, Warning};

/// Why the rest of a payload cannot be read.
enum Stop {
    Short,
    /// This field's count or tag is more than its type allows.
    TooMany(&'static str),
}

type Put<'a> = &'a mut dyn FnMut(&Field, Value);

impl DataType {
    /// CAN FD pads its frames, so there an array at the end of a transfer keeps its count.
    pub fn read(&self, payload: &[u8], is_fd: bool, out: &mut Decoded) {
        out.readings = Readings::Needed;
        out.name(&self.message);
        let mut put = |field: &Field, value| match self.subject {
            Some(Subject::Key(key)) if key == field.name => out.insert(0, field, value),
            _ => out.put(field, value),
        };
        let mut reader = Reader::new(payload);
        match read_parts(&mut reader, self.parts, !is_fd, &mut put) {
            Ok(()) => {}
            Err(Stop::Short) => out.expect_len(reader.needed_len().max(self.min_len), payload),
            Err(Stop::TooMany(name)) => out.warn(Warning::OutOfRange(name)),
        }
    }
}

fn read_parts(reader: &mut Reader, parts: &[Part], omits_last_count: bool, put: Put) -> Result<(), Stop> {
    for (index, part) in parts.iter().enumerate() {
        let has_count = !omits_last_count || index + 1 < parts.len();
        match part {
            Part::One(field) => put(field, read_number(reader, field)?),
            Part::Condition(field, first_fault) => {
                let raw = take(reader, field.bits.len)?;
                put(
                    &field.role(if raw >= *first_fault { Role::Fault } else { Role::Reading }),
                    field.value(raw),
                );
            }
            Part::Flags(word, flags) => {
                let raw = take(reader, word.bits.len)?;
                for flag in *flags {
                    put(&flag.field, Value::Bool(raw & flag.mask == flag.mask));
                }
                put(word, word.value(raw));
            }
            Part::Void(width) => _ = take(reader, *width)?,
            Part::Array(field, max) => {
                let items = read_items(reader, field, *max, has_count, |reader| read_number(reader, field))?;
                put_list(field, items, put);
            }
            Part::List(field, max, members) => {
                let items = read_items(reader, field, *max, has_count, |reader| read_group(reader, members))?;
                put_list(field, items, put);
            }
            Part::String(field, length) => {
                let read_byte = |reader: &mut Reader| take(reader, 8).map(|byte| byte as u8);
                let bytes = match *length {
                    Length::Exactly(len) => (0..len).map(|_| read_byte(reader)).collect::<Result<_, _>>()?,
                    Length::UpTo(max) => read_items(reader, field, max, has_count, read_byte)?,
                };
                put(field, string(field, &bytes));
            }
            Part::Union(field, choices) => {
                let tag = take(reader, count_width(choices.len() as u16))? as usize;
                let Some(place) = tag.checked_sub(1) else {
                    put(&field.detail(), Value::Null);
                    continue;
                };
                let choice = choices.get(place..=place).ok_or(Stop::TooMany(field.name))?;
                read_parts(reader, choice, false, &mut |_, value| put(field, value))?;
            }
        }
    }
    Ok(())
}

fn take(reader: &mut Reader, width: u8) -> Result<u64, Stop> {
    reader.read(width).ok_or(Stop::Short)
}

fn read_number(reader: &mut Reader, field: &Field) -> Result<Value, Stop> {
    let raw = take(reader, field.bits.len)?;
    Ok(match (field.kind, field.bits.len) {
        (Kind::Float, 16) => field.value(widen(raw as u16).to_bits().into()),
        _ => field.value(raw),
    })
}

fn read_group(reader: &mut Reader, parts: &[Part]) -> Result<Value, Stop> {
    let mut members = Vec::with_capacity(parts.len());
    read_parts(reader, parts, false, &mut |field, value| members.push((field.name, value)))?;
    Ok(Value::Group(members))
}

fn read_items<T>(
    reader: &mut Reader,
    field: &Field,
    max: u16,
    has_count: bool,
    read_item: impl Fn(&mut Reader) -> Result<T, Stop>,
) -> Result<Vec<T>, Stop> {
    let count = if has_count { Some(take(reader, count_width(max))?) } else { None };
    let mut items = Vec::new();
    while count.map_or(reader.bits_left() >= 8, |count| (items.len() as u64) < count) {
        if items.len() == usize::from(max) || count > Some(max.into()) {
            return Err(Stop::TooMany(field.name));
        }
        items.push(read_item(reader)?);
    }
    Ok(items)
}

fn put_list(field: &Field, items: Vec<Value>, put: Put) {
    put(&if items.is_empty() { field.detail() } else { *field }, Value::List(items));
}

/// Some text ends in a zero, and a call sign is padded with spaces.
fn string(field: &Field, bytes: &[u8]) -> Value {
    if !matches!(field.kind, Kind::Text) {
        return Value::bytes(bytes);
    }
    let len = bytes.iter().rposition(|byte| !b"\0 \r\n".contains(byte)).map_or(0, |last| last + 1);
    Value::text(&bytes[..len])
}
