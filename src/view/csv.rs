//! A row per field, for a spreadsheet's pivot table or filter.

use std::io::Write;

use super::clock::WholeSeconds;
use super::snippet::Snippets;
use super::stencil::Stencils;
use crate::can::capture::{Captured, Timestamp};
use crate::model::{Decoded, Value};
use crate::support::escape;

pub const HEADER: &[u8] =
    b"ts,iface,id,frame,protocol,confidence,device,node,name,message,field,value,unit,warnings\n";

#[derive(Default)]
pub struct Records {
    stencils: Stencils,
    seconds: WholeSeconds,
}

impl Records {
    pub fn write_frame(&mut self, out: &mut Vec<u8>, captured: &Captured, decoded: &Decoded) {
        let mut pieces = self.stencils.get(decoded, |stencil| cut(stencil, captured, decoded));
        let start = out.len();
        if let Some(time) = captured.time {
            let nanos = self.seconds.write(out, time, |text, sign, seconds| write!(text, "{sign}{seconds}."));
            Timestamp::write_decimals(out, nanos);
        }
        pieces.write_next(out);
        captured.frame.write_body(out);
        pieces.write_next(out);
        let shared = start..out.len();

        let mut warnings = Vec::new();
        if !decoded.warnings.is_empty() {
            let texts: Vec<_> = decoded.warnings.iter().map(ToString::to_string).collect();
            write_cell(&mut warnings, &texts.join("; "));
        }
        let end_row = |out: &mut Vec<u8>| {
            if !warnings.is_empty() {
                out.extend_from_slice(&warnings);
            }
            out.push(b'\n');
        };
        for (row, entry) in decoded.entries.iter().enumerate() {
            if row > 0 {
                out.extend_from_within(shared.clone());
            }
            pieces.write_next(out);
            write_value(out, &entry.value);
            pieces.write_next(out);
            end_row(out);
        }
        if decoded.entries.is_empty() {
            out.extend_from_slice(b",,,,");
            end_row(out);
        }
    }
}

/// The text before and after the payload, and before and after each value.
fn cut(stencil: &mut Snippets, captured: &Captured, decoded: &Decoded) {
    stencil.add(|out| {
        write_text(out, captured.iface.as_str());
        // Without the prefix a spreadsheet reads 1E5 as a number.
        out.extend_from_slice(b",0x");
        captured.frame.write_id(out);
        out.push(b',');
        captured.frame.write_id(out);
    });
    stencil.add(|out| {
        write_text(out, decoded.protocol.name());
        write_text(out, decoded.confidence.map_or("", |confidence| confidence.name()));
        write_text(out, decoded.device.unwrap_or_default());
        write_value(out, &decoded.node.into());
        write_text(out, decoded.alias.unwrap_or_default());
        write_text(out, decoded.message.unwrap_or_default());
    });
    for entry in &decoded.entries {
        stencil.add(|out| write_text(out, entry.name));
        stencil.add(|out| {
            write_text(out, entry.unit);
            out.push(b',');
        });
    }
}

/// Appends a comma and the value, which is nothing if it is not available.
#[inline]
pub fn write_value(out: &mut Vec<u8>, value: &Value) {
    match value {
        Value::Bool(true) => out.extend_from_slice(b",true"),
        Value::Bool(false) => out.extend_from_slice(b",false"),
        Value::Label(text) => write_text(out, text),
        Value::Word(text) | Value::Text(text) => write_text(out, text),
        Value::List(_) | Value::Group(_) => write_text(out, &value.to_string()),
        number => {
            out.push(b',');
            number.write_number(out);
        }
    }
}

/// Appends a comma and a cell.
pub fn write_text(out: &mut Vec<u8>, text: &str) {
    out.push(b',');
    write_cell(out, text);
}

/// No spreadsheet takes it for a formula, whatever it splits cells on.
fn write_cell(out: &mut Vec<u8>, text: &str) {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
        return out.extend_from_slice(text.as_bytes());
    }
    let text = escape::terminal(text);
    let quoted = text.contains([',', ';', '"']);
    out.extend(quoted.then_some(b'"'));
    for part in text.split_inclusive(';') {
        if part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
            out.push(b'\'');
        }
        out.extend_from_slice(part.replace('"', "\"\"").as_bytes());
    }
    out.extend(quoted.then_some(b'"'));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_never_becomes_a_formula() {
        for (text, cell) in [
            ("=1+1", ",'=1+1"),
            (" @A1", ",' @A1"),
            ("a;=b", ",\"a;'=b\""),
            ("\t=1", ",\\t=1"),
            ("a\"b", ",\"a\"\"b\""),
        ] {
            let mut out = Vec::new();
            write_text(&mut out, text);
            assert_eq!(String::from_utf8(out).unwrap(), cell);
        }
    }
}
