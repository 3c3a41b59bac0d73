//! A DBC file to go on from: the user's own, or else an empty one, with lines for the new signals put in.
//! Every new value is raw, with no scale and no unit.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::{name, remark};
use crate::engine::discover::{Described, Kind, Message};
use crate::model::table::Order;
use crate::protocols::dbc::Database;
use crate::protocols::dbc::outline::{Outline, Section, Written};
use crate::support::failure::Failure;
use crate::view::dbc::{NOBODY, message_number};

const EMPTY: &str = "VERSION \"\"\n\nNS_ :\n\nBS_:\n\nBU_:\n\n\
    CM_ \"A draft by canscope discover. All values are raw, and a signal may be wider than the log showed.\";\n";
/// The values of `VFrameFormat`, with their places in the customary list.
const FORMATS: [(&str, usize); 5] =
    [("StandardCAN", 0), ("ExtendedCAN", 1), ("StandardCAN_FD", 14), ("ExtendedCAN_FD", 15), J1939_FORMAT];
const J1939_FORMAT: (&str, usize) = ("J1939PG", 3);

const CARRIED: &str = "a DBC file describes frames, and not what a transfer or a reply carries";
const SHARED_ID: &str =
    "a DBC file has one message for each id, and one of another length, bus or sender is more frequent";
const ELSEWHERE: &str = "only the last DBC file is added to, and another one defines the id";
const PINNED: &str = "your file defines the id, and --pin set that aside";
const CROWDED: &str = "the message shares its last line in your file with another definition";
const TOO_SHORT: &str = "your file gives the message too few bytes";
const NO_SELECTOR: &str = "a signal of yours selects the pages and is not marked M, or selects none yet";

/// The file that is added to.
pub struct Base {
    bytes: Vec<u8>,
    outline: Outline,
    has_formats: bool,
    /// Messages that are J1939's only because most of the file's ids look it, which more messages could change.
    implied_j1939: Vec<u32>,
}

impl Base {
    /// `text` is the `bytes` decoded, and `database` has loaded it.
    pub fn new(bytes: Vec<u8>, text: &str, database: &Database) -> Result<Base, Failure> {
        let outline = Outline::of(text)?;
        let implied = outline
            .messages
            .iter()
            .filter(|(id, written)| written.has_open_format && database.is_j1939(**id));
        let mut implied_j1939: Vec<_> = implied.map(|(_, written)| written.number).collect();
        implied_j1939.sort_unstable();
        // The file keeps its own encoding, unless ASCII lines cannot be put into it: UTF-16, or lone carriage returns.
        let lines = |bytes: &[u8]| memchr::memchr_iter(b'\n', bytes).count();
        let is_plain = !bytes.contains(&0) && lines(&bytes) == lines(text.as_bytes());
        let bytes = if is_plain { bytes } else { text.into() };
        Ok(Base { bytes, outline, has_formats: text.contains("\"VFrameFormat\""), implied_j1939 })
    }

    pub fn empty() -> Result<Base, Failure> {
        Base::new(EMPTY.into(), EMPTY, &Database::default())
    }

    /// With each text put in before its line, and before the blank lines above that one.
    fn with(&self, additions: Vec<(usize, String)>) -> Vec<u8> {
        let lines: Vec<_> = self.bytes.split_inclusive(|&byte| byte == b'\n').collect();
        let line_end = if lines.first().is_some_and(|line| line.ends_with(b"\r\n")) { "\r\n" } else { "\n" };
        let mut after = BTreeMap::<usize, String>::new();
        for (line, text) in additions.into_iter().filter(|(_, text)| !text.is_empty()) {
            let above =
                lines[..lines.len().min(line - 1)].iter().rposition(|line| !line.trim_ascii().is_empty());
            after.entry(above.unwrap_or(0)).or_default().push_str(&text.replace('\n', line_end));
        }
        let mut out = Vec::new();
        for (index, line) in lines.into_iter().enumerate() {
            out.extend_from_slice(line);
            if let Some(text) = after.get(&index) {
                out.extend_from_slice(if line.ends_with(b"\n") { b"" } else { line_end.as_bytes() });
                out.extend_from_slice(text.as_bytes());
            }
        }
        out
    }
}

pub struct Draft {
    pub bytes: Vec<u8>,
    /// How many were added.
    pub signals: usize,
    /// What the file cannot hold, by the reason.
    pub left_out: BTreeMap<&'static str, Vec<String>>,
}

/// Messages without signals stay out, so that `monitor` goes on showing them as unknown.
pub fn draft(messages: &[Message], base: &Base) -> Draft {
    let has_buses = messages.iter().any(|message| message.key.iface != messages[0].key.iface);
    let mut writer = Writer {
        base,
        has_buses,
        additions: Vec::new(),
        sections: BTreeMap::new(),
        left_out: BTreeMap::new(),
        signals: 0,
    };
    let mut found: Vec<_> = messages.iter().filter(|message| !message.signals.is_empty()).collect();
    found.sort_by_key(|message| std::cmp::Reverse(message.frames));
    let mut by_id = BTreeMap::new();
    for message in found {
        let id = message.defined.as_ref().map_or(message.key.id, |defined| defined.id);
        if message.key.carried.is_some() {
            writer.leave_out(message, CARRIED);
        } else if !std::ptr::eq(*by_id.entry(id).or_insert(message), message) {
            writer.leave_out(message, SHARED_ID);
        }
    }
    for (id, message) in by_id {
        match (base.outline.messages.get(&id), &message.defined) {
            (None, None) => writer.add_message(message),
            (None, Some(_)) => writer.leave_out(message, ELSEWHERE),
            (Some(_), None) => writer.leave_out(message, PINNED),
            (Some(written), Some(_)) => writer.add_to(written, message),
        }
    }
    writer.finish()
}

struct Writer<'a> {
    base: &'a Base,
    has_buses: bool,
    /// Signals for the user's messages, each with the line that it goes before.
    additions: Vec<(usize, String)>,
    sections: BTreeMap<Section, String>,
    left_out: BTreeMap<&'static str, Vec<String>>,
    signals: usize,
}

impl Writer<'_> {
    fn put(&mut self, section: Section, line: std::fmt::Arguments) {
        let _ = writeln!(self.sections.entry(section).or_default(), "{line}");
    }

    fn leave_out(&mut self, message: &Message, reason: &'static str) {
        let name = name(&message.key, &message.record, self.has_buses);
        self.left_out.entry(reason).or_default().push(format!("{name} ({} bytes)", message.key.len));
    }

    fn add_message(&mut self, message: &Message) {
        let (id, number) = (message.key.id, message_number(message.key.id));
        self.put(
            Section::Messages,
            format_args!("\nBO_ {number} message_{id}: {} {NOBODY}", message.key.len),
        );
        for described in &message.signals {
            let line = self.signal(number, &described.signal.name(), described, message);
            self.put(Section::Messages, format_args!("{line}"));
        }
        // Said outright, since a 29-bit id may otherwise be matched by part of its bits.
        self.set_format(number, FORMATS[usize::from(id.is_extended()) + 2 * usize::from(message.is_fd)]);
        if let Some(period) =
            message.period.filter(|period| message.is_regular && (0.001..65.0).contains(period))
        {
            self.put(
                Section::Comments,
                format_args!("CM_ BO_ {number} \"Seen every {:.0} ms.\";", period * 1000.0),
            );
        }
    }

    fn add_to(&mut self, written: &Written, message: &Message) {
        let Some(end) = written.end else { return self.leave_out(message, CROWDED) };
        let fits = |described: &Described| described.signal.bits.end() <= written.len;
        let has_selector = message.defined.as_ref().is_some_and(|defined| defined.selector.is_some())
            || message.signals.iter().any(|found| found.signal.kind == Kind::Multiplexer && fits(found));
        for described in &message.signals {
            let mut own_name = described.signal.name();
            let is_adrift = described.signal.page.is_some() && !has_selector;
            if let Some(reason) = (!fits(described)).then_some(TOO_SHORT).or(is_adrift.then_some(NO_SELECTOR))
            {
                let message = name(&message.key, &message.record, self.has_buses);
                self.left_out.entry(reason).or_default().push(format!("{message} {own_name}"));
                continue;
            }
            while written.signal_names.contains(&own_name) {
                own_name.push_str("_new");
            }
            let line = self.signal(written.number, &own_name, described, message);
            self.additions.push((end, line + "\n"));
        }
    }

    /// Gives the signal's own line, and puts its comment and its labels in their sections.
    fn signal(&mut self, number: u32, name: &str, described: &Described, message: &Message) -> String {
        let signal = &described.signal;
        self.signals += 1;
        self.put(Section::Comments, format_args!("CM_ SG_ {number} {name} \"{}\";", comment(described)));
        // Other tools refuse a frame whose multiplexer has a value that the file does not mention.
        let is_bare = |page: &u64| {
            !message.signals.iter().any(|other| other.signal.page.is_some_and(|(_, value)| value == *page))
        };
        if signal.kind == Kind::Multiplexer && message.pages.iter().any(is_bare) {
            let table: String = message.pages.iter().map(|page| format!(" {page} \"m{page}\"")).collect();
            self.put(Section::Labels, format_args!("VAL_ {number} {name}{table} ;"));
        }
        let role = match signal.page {
            Some((_, value)) => format!(" m{value}"),
            None if signal.kind == Kind::Multiplexer => " M".to_owned(),
            None => String::new(),
        };
        let (bits, sign) = (signal.bits, if signal.is_signed() { '-' } else { '+' });
        let place =
            format!("{}|{}@{}{sign}", bits.start_bit(), bits.len, u8::from(bits.order == Order::Little));
        format!(" SG_ {name}{role} : {place} (1,0) [0|0] \"\" {NOBODY}")
    }

    /// Says nothing if the file's own list lacks the format.
    fn set_format(&mut self, number: u32, (format, customary): (&str, usize)) {
        let listed = &self.base.outline.frame_formats;
        let place =
            if listed.is_empty() { Some(customary) } else { listed.iter().position(|name| name == format) };
        if let Some(place) = place {
            self.put(Section::Attributes, format_args!("BA_ \"VFrameFormat\" BO_ {number} {place};"));
        }
    }

    fn finish(mut self) -> Draft {
        let base = self.base;
        if self.sections.contains_key(&Section::Messages) {
            for &number in &base.implied_j1939 {
                self.set_format(number, J1939_FORMAT);
            }
            if !base.has_formats {
                let format = |place| {
                    FORMATS.iter().find(|(_, own)| *own == place).map_or("reserved", |(name, _)| name)
                };
                let names = (0..16).map(format).collect::<Vec<_>>().join("\",\"");
                self.put(
                    Section::AttributeTypes,
                    format_args!("BA_DEF_ BO_ \"VFrameFormat\" ENUM \"{names}\";"),
                );
                self.put(
                    Section::AttributeDefaults,
                    format_args!("BA_DEF_DEF_ \"VFrameFormat\" \"StandardCAN\";"),
                );
            }
        }
        self.additions
            .extend(self.sections.into_iter().map(|(section, text)| (base.outline.end_of(section), text)));
        Draft { bytes: base.with(self.additions), signals: self.signals, left_out: self.left_out }
    }
}

fn comment(described: &Described) -> String {
    let (summary, certainty) = (&described.summary, described.signal.certainty.name());
    // A known field's name and unit come from the user's files, and a DBC's text is not always UTF-8.
    let is_plain = |character: &char| (' '..='~').contains(character) && !"\"\\".contains(*character);
    let remark: String = remark(described).chars().filter(is_plain).collect();
    let joint = if remark.is_empty() { "" } else { "; " };
    format!("Seen from {} to {}; certainty {certainty}{joint}{remark}.", summary.min, summary.max)
}
