//! One JSON object per line, as docs/json.md specifies. Written by hand because it runs for every frame.

use std::borrow::Cow;
use std::io::Write;

use super::clock::WholeSeconds;
use super::snippet::Snippets;
use super::stencil::Stencils;
use crate::can::capture::{Captured, Event, EventKind, Iface, Timestamp};
use crate::model::{Confidence, Decoded, Entry, Value};
use crate::support::{escape, hex};

#[derive(Default)]
pub struct Records {
    stencils: Stencils,
    seconds: WholeSeconds,
}

impl Records {
    pub fn write_frame(&mut self, out: &mut Vec<u8>, captured: &Captured, decoded: &Decoded) {
        let mut pieces = self.stencils.get(decoded, |stencil| cut(stencil, captured, decoded));
        write_time(out, captured.time, &mut self.seconds);
        pieces.write_next(out);
        captured.frame.write_body(out);
        pieces.write_next(out);
        for entry in &decoded.entries {
            write_value(out, &entry.value);
            pieces.write_next(out);
        }
        if !decoded.warnings.is_empty() {
            out.extend_from_slice(b",\"warnings\":");
            write_joined(out, *b"[]", &decoded.warnings, |out, warning| {
                write_string(out, &warning.to_string())
            });
        }
        out.extend_from_slice(b"}\n");
    }
}

/// The text before the payload, before the first value, and after each value.
fn cut(stencil: &mut Snippets, captured: &Captured, decoded: &Decoded) {
    stencil.add(|out| {
        write_iface(out, &captured.iface);
        out.extend_from_slice(b"\"id\":");
        Value::from(captured.frame.id().number()).write_number(out);
        out.extend_from_slice(b",\"frame\":\"");
        captured.frame.write_id(out);
    });
    stencil.add(|out| {
        out.push(b'"');
        write_member(out, "protocol", Some(decoded.protocol.name()));
        write_member(out, "layer", decoded.layer);
        write_member(out, "confidence", decoded.confidence.map(Confidence::name));
        if !decoded.candidates.is_empty() {
            out.extend_from_slice(b",\"candidates\":");
            write_joined(out, *b"[]", &decoded.candidates, |out, protocol| {
                write_string(out, protocol.name())
            });
        }
        write_member(out, "device", decoded.device);
        if let Some(node) = decoded.node {
            out.extend_from_slice(b",\"node\":");
            Value::from(node).write_number(out);
        }
        write_member(out, "name", decoded.alias);
        write_member(out, "message", decoded.message);
        if let Some(first) = decoded.entries.first() {
            out.extend_from_slice(b",\"fields\":{");
            write_key(out, first.name);
        }
    });
    for next in decoded.entries.iter().skip(1) {
        stencil.add(|out| {
            out.push(b',');
            write_key(out, next.name);
        });
    }
    stencil.add(|out| {
        out.push(b'}');
        let mut measured =
            decoded.entries.iter().flat_map(units).filter(|(_, unit)| !unit.is_empty()).peekable();
        if measured.peek().is_some() {
            out.extend_from_slice(b",\"units\":");
            write_joined(out, *b"{}", measured, |out, (name, unit)| {
                write_key(out, &name);
                write_string(out, unit);
            });
        }
    });
}

/// An entry's unit, and those of the members of its list under names such as `satellites.azimuth`.
fn units(entry: &Entry) -> impl Iterator<Item = (Cow<'static, str>, &'static str)> {
    let members =
        entry.members().iter().map(|field| (format!("{}.{}", entry.name, field.name).into(), field.unit));
    [(entry.name.into(), entry.unit)].into_iter().chain(members)
}

pub fn write_event(out: &mut Vec<u8>, event: &Event) {
    write_time(out, event.time, &mut WholeSeconds::default());
    write_iface(out, &event.iface);
    write_key(out, "event");
    write_string(out, event.kind.name());
    if let Some(count) = event.kind.lost_frames() {
        out.extend_from_slice(b",\"count\":");
        Value::unsigned(count).write_number(out);
    }
    if let EventKind::Controller(state) = event.kind {
        out.extend_from_slice(b",\"state\":");
        write_string(out, state.name());
    }
    out.extend_from_slice(b"}\n");
}

/// The same value for documents that serde writes.
pub fn to_serde(value: &Value) -> serde_json::Value {
    let mut text = Vec::new();
    write_value(&mut text, value);
    serde_json::from_slice(&text).unwrap_or_default()
}

/// An object's members, less those that have no value.
pub fn without_empty(object: serde_json::Value) -> serde_json::Map<String, serde_json::Value> {
    let serde_json::Value::Object(mut members) = object else { return serde_json::Map::new() };
    members.retain(|_, value| {
        !value.is_null()
            && value.as_str() != Some("")
            && value.as_array().is_none_or(|items| !items.is_empty())
    });
    members
}

/// A document on one line. Unlike serde alone, it also escapes what a terminal would act on.
pub fn write_document(out: &mut Vec<u8>, document: &serde_json::Value) {
    for character in document.to_string().chars() {
        write_character(out, character);
    }
    out.push(b'\n');
}

#[inline]
fn write_time(out: &mut Vec<u8>, time: Option<Timestamp>, seconds: &mut WholeSeconds) {
    let Some(time) = time else { return out.push(b'{') };
    let nanos = seconds.write(out, time, |text, sign, seconds| write!(text, "{{\"ts\":{sign}{seconds}."));
    Timestamp::write_decimals(out, nanos);
    out.push(b',');
}

fn write_iface(out: &mut Vec<u8>, iface: &Iface) {
    if !iface.as_str().is_empty() {
        write_key(out, "iface");
        write_string(out, iface.as_str());
        out.push(b',');
    }
}

fn write_member(out: &mut Vec<u8>, key: &str, text: Option<&str>) {
    if let Some(text) = text {
        out.push(b',');
        write_key(out, key);
        write_string(out, text);
    }
}

/// Inlined by force, like `write_number`, since it runs for every value.
#[inline(always)]
fn write_value(out: &mut Vec<u8>, value: &Value) {
    match value {
        Value::Null => out.extend_from_slice(b"null"),
        Value::Bool(true) => out.extend_from_slice(b"true"),
        Value::Bool(false) => out.extend_from_slice(b"false"),
        Value::Label(text) => write_string(out, text),
        Value::Word(text) | Value::Text(text) => write_string(out, text),
        Value::List(items) => write_list(out, items),
        Value::Group(members) => write_group(out, members),
        number => number.write_number(out),
    }
}

#[cold]
fn write_list(out: &mut Vec<u8>, items: &[Value]) {
    write_joined(out, *b"[]", items, write_value);
}

#[cold]
fn write_group(out: &mut Vec<u8>, members: &[(&str, Value)]) {
    write_joined(out, *b"{}", members, |out, (name, member)| {
        write_key(out, name);
        write_value(out, member);
    });
}

#[inline]
fn write_joined<T>(
    out: &mut Vec<u8>,
    [open, close]: [u8; 2],
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut Vec<u8>, T),
) {
    let mut separator = open;
    for item in items {
        out.push(std::mem::replace(&mut separator, b','));
        write(out, item);
    }
    if separator == open {
        out.push(open);
    }
    out.push(close);
}

fn write_key(out: &mut Vec<u8>, name: &str) {
    write_string(out, name);
    out.push(b':');
}

/// Whether no byte needs an escape. Whole blocks are tested in a few vector instructions.
#[inline]
fn is_plain(text: &[u8]) -> bool {
    let is_plain = |byte: u8| (b' '..=b'~').contains(&byte) & (byte != b'"') & (byte != b'\\');
    let is_all_plain = |block: &[u8; 8]| block.iter().fold(true, |all, &byte| all & is_plain(byte));
    match text.last_chunk() {
        Some(last) => is_all_plain(last) && text.as_chunks().0.iter().all(is_all_plain),
        None => text.iter().copied().all(is_plain),
    }
}

fn write_string(out: &mut Vec<u8>, text: &str) {
    out.push(b'"');
    if is_plain(text.as_bytes()) {
        out.extend_from_slice(text.as_bytes());
    } else {
        for character in text.chars() {
            if matches!(character, '"' | '\\') {
                out.push(b'\\');
            }
            write_character(out, character);
        }
    }
    out.push(b'"');
}

fn write_character(out: &mut Vec<u8>, character: char) {
    if escape::is_unsafe(character) {
        out.extend_from_slice(b"\\u");
        hex::write(out, character.into(), 4);
    } else {
        out.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_survives_and_holds_no_control_characters() {
        let text = "a\"b\\c\x1b[2J\u{7f}\u{9b}\u{202e}é😀";
        let mut out = Vec::new();
        write_value(&mut out, &Value::List(vec![text.into(), Value::List(Vec::new())]));
        assert_eq!(serde_json::from_slice::<serde_json::Value>(&out).unwrap(), serde_json::json!([text, []]));
        assert!(!String::from_utf8(out).unwrap().contains(escape::is_unsafe));
    }
}
