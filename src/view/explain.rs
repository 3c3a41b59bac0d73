//! One frame, bit by bit, under every protocol whose ranges hold its id.

use std::fmt::Write;

use serde_json::{Map, Value as Json, json};

use super::palette::{Ink, Palette};
use super::{bit_grid, json, text};
use crate::can::frame::{Frame, Kind};
use crate::engine::classify::{Explanation, Interpretation};
use crate::engine::discover::is_unexplained;
use crate::model::table::{Field, Kind as FieldKind, Order};
use crate::model::{Decoded, Entry, Fit, Tone};
use crate::support::escape;

/// One line of the table of fields.
struct FieldLine<'a> {
    entry: &'a Entry,
    field: &'a Field,
    raw: Option<u64>,
}

fn rows<'a>(frame: &Frame, decoded: &'a Decoded) -> Vec<FieldLine<'a>> {
    let fields = decoded.trace.iter().flat_map(|trace| &trace.fields);
    let raw = |field: &Field| field.bits.read(frame.data()).filter(|_| has_bits(field));
    decoded
        .entries
        .iter()
        .zip(fields)
        .map(|(entry, field)| FieldLine { entry, field, raw: raw(field) })
        .collect()
}

fn has_bits(field: &Field) -> bool {
    !matches!(field.kind, FieldKind::Text | FieldKind::Bytes | FieldKind::Derived)
}

/// `2-3` for whole bytes; `1.7-2.4` from bit 7 of byte 1 to bit 4 of byte 2; `4-` to the end.
pub fn place(field: &Field) -> String {
    let bits = field.bits;
    if !has_bits(field) {
        return if matches!(field.kind, FieldKind::Derived) {
            String::new()
        } else {
            format!("{}-", bits.byte)
        };
    }
    let (lowest, highest) = (bits.position(0), bits.position(bits.len - 1));
    let (first, last) = if bits.order == Order::Little { (lowest, highest) } else { (highest, lowest) };
    let is_whole = lowest % 8 == 0 && highest % 8 == 7;
    let spell = |position: usize| {
        if is_whole { format!("{}", position / 8) } else { format!("{}.{}", position / 8, position % 8) }
    };
    if spell(first) == spell(last) { spell(first) } else { format!("{}-{}", spell(first), spell(last)) }
}

/// The type, as in `i16 le`.
pub fn type_name(field: &Field) -> String {
    let (bits, letter) = match field.kind {
        FieldKind::Flag => return "flag".into(),
        FieldKind::Switch => return "switch".into(),
        FieldKind::Text => return "text".into(),
        FieldKind::Bytes => return "bytes".into(),
        FieldKind::Derived => return String::new(),
        FieldKind::Signed => (field.bits, 'i'),
        FieldKind::Float => (field.bits, 'f'),
        FieldKind::Unsigned | FieldKind::Hex | FieldKind::Formatted(_) => (field.bits, 'u'),
    };
    let order = match bits.order {
        _ if bits.position(0) / 8 == bits.position(bits.len - 1) / 8 => "",
        Order::Little => " le",
        Order::Big => " be",
    };
    format!("{letter}{}{order}", bits.len)
}

/// The scale, as in `x 0.1 + 5`.
pub fn scale(field: &Field) -> String {
    let number = |number: f64| {
        if number.abs() < 1e-3 || number.to_string().len() > 10 {
            format!("{number:.4e}")
        } else {
            number.to_string()
        }
    };
    let factor = (field.scale.factor != 1.0).then(|| format!("x {}", number(field.scale.factor)));
    let sign = if field.scale.offset < 0.0 { '-' } else { '+' };
    let offset = (field.scale.offset != 0.0).then(|| format!("{sign} {}", number(field.scale.offset.abs())));
    factor.into_iter().chain(offset).collect::<Vec<_>>().join(" ")
}

fn rule(field: &Field) -> Option<&'static str> {
    if let FieldKind::Formatted(format) = field.kind { Some(format.rule) } else { None }
}

fn verdict(fit: Fit) -> (&'static str, &'static str) {
    match fit {
        Fit::Misfit(reason) => ("no", reason),
        Fit::Short => ("short", "it is right as far as it goes, but too short"),
        Fit::Loose => ("loose", "nothing is wrong, but almost any payload would do"),
        Fit::Plausible => {
            ("plausible", "its length and values are right, as other traffic's are now and then")
        }
        Fit::Distinct => ("distinct", "it meets constraints that chance rarely does"),
    }
}

/// `earlier` is the frame before it on the same id.
pub fn to_text(explanation: &Explanation, earlier: Option<&Frame>, palette: &Palette) -> String {
    let frame = &explanation.frame;
    let kind = match frame.kind() {
        Kind::Error => "error frame".to_owned(),
        kind => {
            let (bits, id) = (if frame.id().is_extended() { 29 } else { 11 }, frame.id().number());
            let note = if matches!(kind, Kind::Fd { .. }) { ", CAN FD" } else { "" };
            format!(
                "{bits}-bit id 0x{id:X} = {id}{note}: {}",
                text::to_string(|out| text::write_payload(out, frame))
            )
        }
    };
    let mut out = format!("{}  {kind}\n", palette.painted(Ink::Bold, frame));
    if explanation.readings.is_empty() {
        out.push_str("\nno protocol uses this id\n");
    }
    for reading in &explanation.readings {
        let (fit, reason) = verdict(reading.fit);
        let heading = palette.painted(Ink::Protocol(reading.protocol), reading.protocol.name());
        let mark =
            if reading.is_chosen { palette.painted(Ink::Bold, "  <- best reading") } else { String::new() };
        let _ = writeln!(out, "\n{heading}: {}{mark}", reading.range);
        let _ = writeln!(
            out,
            "  {}: {reason}",
            if fit == "no" { "does not fit".to_owned() } else { format!("{fit} fit") }
        );
        if let Some(decoded) = &reading.decoded {
            write_decoded(&mut out, frame, decoded, palette);
        }
    }
    let best = explanation.readings.iter().find(|reading| reading.is_chosen);
    if is_unexplained(frame, best.and_then(|reading| reading.decoded.as_ref()).unwrap_or(&Decoded::default()))
    {
        let grid = bit_grid::grid(frame.data(), earlier.map(Frame::data), palette);
        let _ = write!(out, "\nthe bits, in which `canscope discover` can find signals, given a log\n{grid}");
    }
    out
}

/// The table of a frame's fields, with its warnings and doubts.
pub fn write_decoded(out: &mut String, frame: &Frame, decoded: &Decoded, palette: &Palette) {
    let title = [text::write_who, text::write_message]
        .map(|write| text::to_string(|out| write(out, decoded)))
        .join("  ");
    let _ = writeln!(out, "  {}", palette.painted(Ink::Bold, title.trim_end()));

    let rows = rows(frame, decoded);
    let cells = |row: &FieldLine| {
        let raw = row.raw.map_or(String::new(), |raw| {
            format!("0x{raw:0digits$X}", digits = usize::from(row.field.bits.len.div_ceil(4)))
        });
        let value = text::to_string(|out| text::write_quantity(out, &row.entry.value, row.entry.unit));
        [row.entry.name.to_owned(), place(row.field), type_name(row.field), raw, scale(row.field), value]
    };
    let heading = ["field", "bytes", "type", "raw", "scale", "value"].map(str::to_owned);
    let lines = super::align([heading].into_iter().chain(rows.iter().map(cells)).collect());
    for (index, line) in lines.iter().enumerate().filter(|_| !rows.is_empty()) {
        let _ = match index.checked_sub(1).map(|index| rows[index].entry.tone) {
            None => writeln!(out, "    {}", palette.painted(Ink::Dim, line)),
            Some(Tone::Fault | Tone::Refusal) => writeln!(out, "    {}", palette.painted(Ink::Fault, line)),
            Some(_) => writeln!(out, "    {line}"),
        };
    }
    for (names, rule) in by_note(&rows, rule) {
        let _ = writeln!(out, "  {} {rule}", palette.painted(Ink::Dim, format_args!("{names}:")));
    }
    for warning in &decoded.warnings {
        let _ = writeln!(
            out,
            "  {} {}",
            palette.painted(Ink::Warning, "warning:"),
            escape::terminal(&warning.to_string())
        );
    }
    let field_doubts =
        by_note(&rows, |field| field.doubt).into_iter().map(|(names, doubt)| format!("{names}: {doubt}"));
    for doubt in doubts(decoded).iter().map(ToString::to_string).chain(field_doubts) {
        let _ = writeln!(out, "  {} {doubt}", palette.painted(Ink::Warning, "uncertain:"));
    }
}

/// Each note once, with the names of the fields that have it.
fn by_note(rows: &[FieldLine], note: fn(&Field) -> Option<&'static str>) -> Vec<(String, &'static str)> {
    let mut notes: Vec<(String, &str)> = Vec::new();
    for (name, note) in rows.iter().filter_map(|row| Some((row.entry.name, note(row.field)?))) {
        match notes.iter_mut().find(|(_, known)| *known == note) {
            Some((names, _)) => *names = format!("{names}, {name}"),
            None => notes.push((name.to_owned(), note)),
        }
    }
    notes
}

fn doubts(decoded: &Decoded) -> &[&'static str] {
    decoded.trace.as_ref().map_or(&[], |trace| &trace.doubts)
}

pub fn to_json(explanation: &Explanation) -> Json {
    let frame = &explanation.frame;
    let best = explanation.readings.iter().find(|reading| reading.is_chosen);
    let readings: Vec<_> = explanation.readings.iter().map(|reading| reading_json(frame, reading)).collect();
    let mut object = json!({
        "id": frame.id().number(),
        "frame": frame.to_string(),
        "protocol": best.map_or("unknown", |reading| reading.protocol.name()),
    });
    if let Some(layer) = best.and_then(|reading| reading.decoded.as_ref()?.layer) {
        object["layer"] = json!(layer);
    }
    object["readings"] = readings.into();
    object
}

fn reading_json(frame: &Frame, reading: &Interpretation) -> Json {
    let (fit, reason) = verdict(reading.fit);
    let mut object = json!({"protocol": reading.protocol.name(), "range": reading.range, "fits": fit != "no", "fit": fit, "reason": reason});
    if let Some(decoded) = &reading.decoded {
        let fields = rows(frame, decoded).into_iter().map(|row| {
            let mut field = field_json(row.field);
            field.insert("value".into(), json::to_serde(&row.entry.value));
            field.extend(row.raw.map(|raw| ("raw".into(), raw.into())));
            field
        });
        object["fields"] = fields.collect();
        let warnings: Vec<_> = decoded.warnings.iter().map(ToString::to_string).collect();
        let more = json!({"layer": decoded.layer, "device": decoded.device, "node": decoded.node, "message": decoded.message, "warnings": warnings, "doubts": doubts(decoded)});
        json::without_empty(more).into_iter().for_each(|(key, value)| object[key] = value);
    }
    object
}

/// A field's declaration, as `explain` and `list` give it.
pub fn field_json(field: &Field) -> Map<String, Json> {
    let bits = has_bits(field).then_some(field.bits);
    let scale = (!field.scale.is_one()).then_some(field.scale);
    json::without_empty(json!({
        "name": field.name,
        "bytes": place(field),
        "type": type_name(field),
        "start_bit": bits.map(|bits| bits.start_bit()),
        "bits": bits.map(|bits| bits.len),
        "scale": scale.map(|scale| scale.factor),
        "offset": scale.map(|scale| scale.offset),
        "rule": rule(field),
        "unit": field.unit,
        "doubt": field.doubt,
    }))
}
