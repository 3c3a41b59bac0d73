//! From values to a transfer in classic frames, for requests and the simulated aircraft.

use super::bits::{Writer, narrow};
use super::layout::{DataType, Length, Part, count_width};
use crate::can::frame::Frame;
use crate::model::Value;
use crate::model::table::{Field, Kind};
use crate::support::failure::Failure;
use crate::transport::dronecan::{Header, Route, split};

/// Fields by name. Those left out are sent as zero, empty or "not available".
pub type Values<'a> = &'a [(&'static str, Value)];

impl DataType {
    pub fn header(&self, priority: u8, source: u8, route: Route) -> Header {
        Header { priority, type_id: self.id, source, route }
    }

    pub fn frames(&self, header: Header, transfer_id: u8, values: Values) -> Result<Vec<Frame>, Failure> {
        let mut writer = Writer::default();
        write_parts(&mut writer, self.parts, true, values)?;
        Ok(split(header, transfer_id, self.signature, &writer.bytes))
    }
}

fn write_parts(
    writer: &mut Writer,
    parts: &[Part],
    omits_last_count: bool,
    values: Values,
) -> Result<(), Failure> {
    let value_of =
        |field: &Field| values.iter().find(|(name, _)| *name == field.name).map(|(_, value)| value);
    let items_of =
        |field: &Field| if let Some(Value::List(items)) = value_of(field) { &items[..] } else { &[] };
    for (index, part) in parts.iter().enumerate() {
        let write_count = |writer: &mut Writer, field: &Field, count: usize, max: u16| {
            if count > max.into() {
                return Err(Failure::usage(format!("{} has a length of at most {max}", field.name)));
            }
            if !omits_last_count || index + 1 < parts.len() {
                writer.write(count_width(max), count as u64);
            }
            Ok(())
        };
        match part {
            Part::One(field) | Part::Condition(field, _) => write_number(writer, field, value_of(field))?,
            Part::Flags(word, flags) => {
                let set = flags.iter().filter(|flag| value_of(&flag.field) == Some(&Value::Bool(true)));
                writer.write(word.bits.len, set.fold(0, |raw, flag| raw | flag.mask));
            }
            Part::Void(width) => writer.write(*width, 0),
            Part::Array(field, max) => {
                write_count(writer, field, items_of(field).len(), *max)?;
                for item in items_of(field) {
                    write_number(writer, field, Some(item))?;
                }
            }
            Part::List(field, max, members) => {
                write_count(writer, field, items_of(field).len(), *max)?;
                for item in items_of(field) {
                    write_parts(
                        writer,
                        members,
                        false,
                        if let Value::Group(group) = item { group } else { &[] },
                    )?;
                }
            }
            Part::String(field, length) => {
                let mut bytes =
                    value_of(field).and_then(Value::as_str).unwrap_or_default().as_bytes().to_vec();
                match *length {
                    Length::Exactly(len) => bytes.resize(len.into(), 0),
                    Length::UpTo(max) => write_count(writer, field, bytes.len(), max)?,
                }
                bytes.into_iter().for_each(|byte| writer.write(8, byte.into()));
            }
            Part::Union(field, choices) => {
                let takes = |value| choices.iter().position(|choice| choice.takes(value));
                let place = value_of(field).and_then(takes);
                writer.write(count_width(choices.len() as u16), place.map_or(0, |place| place as u64 + 1));
                if let Some((place, value)) = place.zip(value_of(field)) {
                    write_parts(writer, &choices[place..=place], false, &[(UNION_MEMBER, value.clone())])?;
                }
            }
        }
    }
    Ok(())
}

/// The name of every choice of a union. A record has the union's own name in its place.
pub const UNION_MEMBER: &str = "choice";

impl Part {
    fn takes(&self, value: &Value) -> bool {
        match self {
            Part::One(field) => matches!(
                (field.kind, value),
                (Kind::Signed, Value::Int(_))
                    | (Kind::Float, Value::Double(_))
                    | (Kind::Unsigned, Value::Label(_))
            ),
            _ => matches!(value, Value::Text(_)),
        }
    }
}

fn write_number(writer: &mut Writer, field: &Field, value: Option<&Value>) -> Result<(), Failure> {
    let float = || value.and_then(Value::as_f64).map_or(f32::NAN, |number| number as f32);
    let raw = match (field.kind, field.bits.len) {
        (Kind::Float, 16) => narrow(float()).into(),
        (Kind::Float, _) => float().to_bits().into(),
        _ => value.map_or(Ok(0), |value| field.encode(value))?,
    };
    writer.write(field.bits.len, raw);
    Ok(())
}
