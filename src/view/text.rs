//! One aligned line per frame, for a person.

use unicode_width::UnicodeWidthStr;

use super::bit_grid;
use super::clock::{Clock, TimeStyle};
use super::palette::{Ink, Palette};
use super::snippet::Pieces;
use super::stencil::Stencils;
use crate::can::capture::{Captured, Event, Iface, Timestamp};
use crate::can::frame::{Frame, Kind};
use crate::model::Notation;
use crate::model::table::{Field, Role};
use crate::model::{Confidence, Decoded, Entry, ProtocolId, Tone, Topic, Value};
use crate::support::{digits, escape, hex};

const ID_WIDTH: usize = 8;
const WHO_WIDTH: usize = 16;
const MESSAGE_WIDTH: usize = 22;
const GAP: &[u8; 2] = b"  ";

pub struct Text {
    palette: Palette,
    clock: Clock,
    /// Grows to the longest name seen.
    iface_width: usize,
    stencils: Stencils,
}

impl Text {
    pub fn new(time: TimeStyle) -> Text {
        Text {
            palette: Palette::for_stdout(),
            clock: Clock::new(time),
            iface_width: 0,
            stencils: Stencils::default(),
        }
    }

    pub fn write_frame(&mut self, out: &mut Vec<u8>, captured: &Captured, decoded: &Decoded) {
        self.start_line(out, captured.time, &captured.iface);
        let (palette, iface_width) = (&self.palette, self.iface_width);
        let mut pieces = self.stencils.get(decoded, |stencil| {
            stencil.add(|out| {
                write_iface(out, &captured.iface, iface_width, palette);
                write_heading(out, &captured.frame, decoded, palette);
            });
            for entry in &decoded.entries {
                stencil.add(|out| write_name(out, entry));
                stencil.add(|out| {
                    write_unit(out, entry.reading().1);
                    out.extend_from_slice(GAP);
                });
            }
        });
        pieces.write_next(out);
        let start = out.len();
        if decoded.protocol == ProtocolId::UNKNOWN {
            write_payload(out, &captured.frame);
        } else {
            write_entries(out, &decoded.entries, pieces, palette);
        }
        if !decoded.flipped.is_empty() {
            write_flips(out, start, &captured.frame, decoded, palette);
        }
        for warning in &decoded.warnings {
            separate(out);
            palette.paint(out, Ink::Warning, |out| out.extend_from_slice(format!("[{warning}]").as_bytes()));
        }
        if !decoded.candidates.is_empty() {
            separate(out);
            palette.paint(out, Ink::Dim, |out| write_candidates(out, decoded));
        }
        while out.last() == Some(&b' ') {
            out.pop();
        }
        out.push(b'\n');
    }

    pub fn write_event(&mut self, out: &mut Vec<u8>, event: &Event) {
        self.start_line(out, event.time, &event.iface);
        write_iface(out, &event.iface, self.iface_width, &self.palette);
        let ink = if event.kind.lost_frames().is_some() { Ink::Fault } else { Ink::Warning };
        out.extend_from_slice(
            format!("{:>ID_WIDTH$}  {}\n", "--", self.palette.painted(ink, event.kind)).as_bytes(),
        );
    }

    #[inline]
    fn start_line(&mut self, out: &mut Vec<u8>, time: Option<Timestamp>, iface: &Iface) {
        // A name is never wider than its bytes, which spares most lines the measuring.
        if iface.as_bytes().len() > self.iface_width && iface.as_str().width() > self.iface_width {
            (self.iface_width, self.stencils) = (iface.as_str().width(), Stencils::default());
        }
        if let Some(time) = time {
            self.palette.paint(out, Ink::Dim, |out| self.clock.write(out, time));
            out.extend_from_slice(GAP);
        }
    }
}

fn write_iface(out: &mut Vec<u8>, iface: &Iface, width: usize, palette: &Palette) {
    if width > 0 {
        palette.paint(out, Ink::Dim, |out| column(out, width + 1, |out| write_escaped(out, iface.as_str())));
    }
}

/// The columns from the id to the message.
fn write_heading(out: &mut Vec<u8>, frame: &Frame, decoded: &Decoded, palette: &Palette) {
    if !frame.id().is_extended() {
        out.extend_from_slice(&[b' '; ID_WIDTH - 3]);
    }
    frame.write_id(out);
    out.extend_from_slice(GAP);
    palette.paint(out, Ink::Protocol(decoded.protocol), |out| {
        column(out, WHO_WIDTH, |out| write_who(out, decoded))
    });
    if decoded.protocol != ProtocolId::UNKNOWN {
        palette.paint(out, Ink::Bold, |out| column(out, MESSAGE_WIDTH, |out| write_message(out, decoded)));
    }
}

/// `mdiu 50`, `mgl rdac 1`, `j1939? 0x00`, or the user's name for the device.
#[inline]
pub fn write_who(out: &mut Vec<u8>, decoded: &Decoded) {
    let (family, device) = match decoded.device {
        _ if decoded.protocol == ProtocolId::UNKNOWN => ("?", None),
        // A name like "compass" does not tell the protocol.
        Some(device) if decoded.protocol.nodes.count_per_kind && decoded.protocol != ProtocolId::DBC => {
            (decoded.protocol.name(), Some(device))
        }
        device => (device.or(decoded.layer).unwrap_or(decoded.protocol.name()), None),
    };
    match decoded.alias {
        Some(alias) => write_escaped(out, alias),
        None => out.extend_from_slice(family.as_bytes()),
    }
    if decoded.confidence == Some(Confidence::Guess) {
        out.push(b'?');
    }
    if decoded.alias.is_some() {
        return;
    }
    if let Some(device) = device {
        out.push(b' ');
        out.extend_from_slice(device.as_bytes());
    }
    if let Some(node) = decoded.node {
        out.push(b' ');
        if decoded.protocol.nodes.notation == Notation::Hex {
            out.extend_from_slice(b"0x");
            hex::write(out, node.into(), (node | 0x10).ilog2() as u8 / 4 + 1);
        } else {
            digits::write(out, node.into());
        }
    }
}

/// The message's name, and its instance if it has one.
#[inline]
pub fn write_message(out: &mut Vec<u8>, decoded: &Decoded) {
    out.extend_from_slice(decoded.message.unwrap_or_default().as_bytes());
    if let Some(instance) = decoded.instance {
        out.push(b' ');
        digits::write(out, instance.into());
    }
}

/// The same with the stream's label, for where its values are not at hand: `wind (apparent)`.
pub fn write_stream(out: &mut Vec<u8>, decoded: &Decoded) {
    write_message(out, decoded);
    if let (Topic::Kind(_), false) = (decoded.topic, decoded.label.is_empty()) {
        out.extend_from_slice(format!(" ({})", decoded.label).as_bytes());
    }
}

/// Flags show only when set, and faults only when active.
#[inline]
pub fn is_shown(entry: &Entry) -> bool {
    matches!(entry.tone, Tone::Fault | Tone::Refusal)
        || entry.tone == Tone::Normal && (!matches!(entry.value, Value::Bool(false)) || entry.name == "value")
}

/// `rpm1 4800 rpm`, `calibrated`, or for a field called `value` just `3.25 V`.
#[inline]
pub fn write_entry(out: &mut Vec<u8>, entry: &Entry) {
    if let Value::Bool(flag) = entry.value
        && entry.name != "value"
    {
        if !flag {
            out.extend_from_slice(b"not ");
        }
        return out.extend_from_slice(entry.name.as_bytes());
    }
    write_name(out, entry);
    write_reading(out, entry);
}

/// An entry's value, in the unit that a person reads it in.
pub fn write_reading(out: &mut Vec<u8>, entry: &Entry) {
    match (&entry.value, entry.members()) {
        (Value::List(groups), fields @ [_, ..]) => {
            out.push(b'[');
            for (index, group) in groups.iter().enumerate() {
                out.extend_from_slice(if index > 0 { b", " } else { b"" });
                write_members(out, group, fields);
            }
            out.push(b']');
        }
        _ => {
            let (value, unit) = entry.reading();
            write_quantity(out, &value, unit);
        }
    }
}

/// Leaves out details, and what is not available.
fn write_members(out: &mut Vec<u8>, group: &Value, fields: &[Field]) {
    let Value::Group(members) = group else { return };
    let start = out.len();
    for (name, value) in members.iter().filter(|(_, value)| *value != Value::Null) {
        let field = fields.iter().find(|field| field.name == *name);
        if field.is_some_and(|field| field.role == Role::Detail) {
            continue;
        }
        out.extend_from_slice(if out.len() > start { b" " } else { b"" });
        let (unit, presentation) = field.map_or(("", None), |field| (field.unit, field.presentation));
        write_entry(out, &Entry { name, value: value.clone(), unit, presentation, tone: Tone::Normal });
    }
}

fn write_name(out: &mut Vec<u8>, entry: &Entry) {
    if entry.name != "value" {
        out.extend_from_slice(entry.name.as_bytes());
        out.push(b' ');
    }
}

#[inline]
pub fn write_quantity(out: &mut Vec<u8>, value: &Value, unit: &str) {
    match value {
        Value::Null => return out.extend_from_slice(b"n/a"),
        Value::Label(text) => return write_escaped(out, text),
        Value::Word(text) => write_escaped(out, text),
        Value::Text(text) => {
            out.push(b'"');
            write_escaped(out, text);
            out.push(b'"');
        }
        Value::Hex { number, digits } => {
            out.extend_from_slice(b"0x");
            hex::write(out, *number, *digits);
        }
        Value::Bool(_) | Value::List(_) | Value::Group(_) => write_escaped(out, &value.to_string()),
        number => number.write_number(out),
    }
    write_unit(out, unit);
}

pub fn write_unit(out: &mut Vec<u8>, unit: &str) {
    match unit {
        "" => {}
        "deg" => out.extend_from_slice("°".as_bytes()),
        "deg/s" => out.extend_from_slice("°/s".as_bytes()),
        "deg/min" => out.extend_from_slice("°/min".as_bytes()),
        "degC" => out.extend_from_slice(" °C".as_bytes()),
        unit => {
            out.push(b' ');
            write_escaped(out, unit);
        }
    }
}

/// The bytes of a frame that nothing decodes.
pub fn write_payload(out: &mut Vec<u8>, frame: &Frame) {
    match frame.kind() {
        Kind::Remote => out.extend_from_slice(format!("remote request for {} bytes", frame.len()).as_bytes()),
        _ if frame.len() == 0 => out.extend_from_slice(b"no data"),
        _ => {
            for &byte in frame.data() {
                let [high, low] = hex::pair(byte);
                out.extend_from_slice(&[high, low, b' ']);
            }
            out.pop();
        }
    }
}

/// Makes the changed digits stand out in the payload, which is written from `start` on, and names the bits.
fn write_flips(out: &mut Vec<u8>, start: usize, frame: &Frame, decoded: &Decoded, palette: &Palette) {
    let (payload, gap) = (frame.data(), if decoded.protocol == ProtocolId::UNKNOWN { " " } else { "" });
    if palette.has_colour() {
        let [plain, marked] = [&Palette::default(), palette]
            .map(|palette| bit_grid::marked_hex(payload, &decoded.flipped, gap, palette));
        if let Some(place) = memchr::memmem::find(&out[start..], &plain) {
            out.splice(start + place..start + place + plain.len(), marked);
        }
    }
    if let Some(names) = bit_grid::name_flips(payload, &decoded.flipped) {
        separate(out);
        palette.paint(out, Ink::Dim, |out| out.extend_from_slice(names.as_bytes()));
    }
}

/// Collects what one of the `write_` functions gives.
pub fn to_string(write: impl FnOnce(&mut Vec<u8>)) -> String {
    let mut out = Vec::new();
    write(&mut out);
    String::from_utf8_lossy(&out).into_owned()
}

/// `pieces` has the text before and after each entry's number.
#[inline]
fn write_entries(out: &mut Vec<u8>, entries: &[Entry], mut pieces: Pieces, palette: &Palette) {
    let start = out.len();
    for entry in entries {
        match (entry.tone, &entry.value) {
            (
                Tone::Normal,
                number @ (Value::Int(_) | Value::Decimal { .. } | Value::Single(_) | Value::Double(_)),
            ) => {
                pieces.write_next(out);
                match entry.presentation.map(|presentation| presentation.apply(number)).as_deref() {
                    None => number.write_number(out),
                    Some(reading) => write_quantity(out, reading, ""),
                }
                pieces.write_next(out);
                continue;
            }
            _ => pieces.skip(2),
        }
        if is_shown(entry) {
            match entry.tone {
                Tone::Normal => write_entry(out, entry),
                _ => palette.paint(out, Ink::Fault, |out| write_entry(out, entry)),
            }
            out.extend_from_slice(GAP);
        }
    }
    if out.len() == start {
        palette.paint(out, Ink::Dim, |out| out.extend_from_slice(placeholder(entries).as_bytes()));
    }
}

/// What to say when no entry is shown.
pub fn placeholder(entries: &[Entry]) -> &'static str {
    if entries.iter().any(|entry| entry.tone == Tone::Clear) {
        "ok"
    } else if entries.iter().any(|entry| entry.tone == Tone::Normal) {
        "none set"
    } else if entries.iter().any(|entry| entry.value == Value::Null) {
        "n/a"
    } else {
        ""
    }
}

fn write_candidates(out: &mut Vec<u8>, decoded: &Decoded) {
    let names: Vec<_> = decoded.candidates.iter().map(|protocol| protocol.name()).collect();
    let lead = if decoded.protocol == ProtocolId::UNKNOWN { "could be" } else { "or" };
    out.extend_from_slice(format!("({lead} {})", names.join(", ")).as_bytes());
}

/// Pads to `width` terminal columns, with one space at least.
#[inline]
fn column(out: &mut Vec<u8>, width: usize, write: impl FnOnce(&mut Vec<u8>)) {
    let start = out.len();
    write(out);
    let written = String::from_utf8_lossy(&out[start..]).width();
    out.resize(out.len() + width.saturating_sub(written).max(1), b' ');
}

fn separate(out: &mut Vec<u8>) {
    if out.last() != Some(&b' ') {
        out.extend_from_slice(GAP);
    }
}

#[inline]
fn write_escaped(out: &mut Vec<u8>, text: &str) {
    out.extend_from_slice(escape::terminal(text).as_bytes());
}
