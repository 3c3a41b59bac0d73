//! What `discover` found: as text, as JSON and as a draft DBC file.

pub mod draft;
pub mod json;
pub mod text;

use super::text::{to_string, write_message, write_who};
use crate::engine::discover::{Described, Key, Kind, Signal};
use crate::model::Decoded;
use crate::model::table::{Field, Kind as FieldKind};
use crate::support::escape;

/// A signal as a field, so that its place and type are spelled as `explain` spells them.
fn field(signal: &Signal) -> Field {
    let kind = if signal.is_signed() { FieldKind::Signed } else { FieldKind::Unsigned };
    Field { bits: signal.bits, kind, ..Field::u8("", 0) }
}

/// As `monitor` heads the record: `j1939 0x00 eec1`.
fn heading(record: &Decoded) -> String {
    [write_who, write_message]
        .map(|write| to_string(|out| write(out, record)))
        .join(" ")
        .trim_end()
        .to_owned()
}

/// The id, and for the payload of a transfer or a reply what tells it from others: `7EC read_data identifier=0x0101`.
fn name(key: &Key, record: &Decoded, has_buses: bool) -> String {
    let bus = has_buses.then(|| key.iface.to_string());
    let carrier = key.carried.map(|(message, _)| message.to_owned());
    let fields = record.entries.iter().map(|entry| format!("{}={}", entry.name, entry.value));
    let words: Vec<_> = bus.into_iter().chain([key.id.to_string()]).chain(carrier).chain(fields).collect();
    escape::terminal(&words.join(" ")).into_owned()
}

/// Rounded to so many significant digits.
fn rounded(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// What there is to say beyond a signal's kind and range.
fn remark(described: &Described) -> String {
    match (&described.signal.kind, &described.follows) {
        (Kind::Counter { step }, _) => format!("steps by {step}"),
        (Kind::Checksum(Some(rule)), _) => rule.to_string(),
        (Kind::Checksum(None), _) => "no known rule fits".to_owned(),
        (_, Some(known)) => {
            let (sign, offset) = (if known.offset < 0.0 { '-' } else { '+' }, rounded(known.offset.abs(), 4));
            let line = format!("raw x {} {sign} {offset} {}", rounded(known.scale, 4), known.unit);
            let (name, certainty) = (heading(&known.record), known.certainty.name());
            let remark = format!(
                "follows {name} {} = {} (r {:.4}, {certainty})",
                known.field,
                line.trim_end(),
                known.correlation
            );
            escape::terminal(&remark).into_owned()
        }
        _ => String::new(),
    }
}
