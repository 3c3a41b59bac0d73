//! What one frame means. One `Decoded` is filled again for every frame, so nothing is allocated.

use std::fmt;

use compact_str::CompactString;

use super::table::{Field, Flow, Kind, Message, Missing, Purpose, Role, label};
use super::{Presentation, ProtocolId, Route, StreamId, Topic, Value};

#[derive(Clone, Debug, Default)]
pub struct Decoded {
    pub protocol: ProtocolId,
    pub confidence: Option<Confidence>,
    pub guessed: Guessed,
    /// On a guess or an unknown frame: the other protocols that fit.
    pub candidates: Vec<ProtocolId>,
    /// The standard that builds on the protocol, if the frame is one of its own.
    pub layer: Option<&'static str>,
    pub device: Option<&'static str>,
    pub node: Option<u32>,
    /// The user's name for the device.
    pub alias: Option<&'static str>,
    /// Reaches the terminal as it is, like a field's name.
    pub message: Option<&'static str>,
    /// Set once the record is complete, from its frame and the parts below.
    pub stream: StreamId,
    /// Set with `stream`. Two records of a stream that have the same revision have the same sender and confidence.
    pub revision: u32,
    pub topic: Topic,
    /// The topic in a person's words, as in "apparent"; empty if it has none.
    pub label: CompactString,
    pub route: Route,
    /// Counts the devices that have held the node's address before this one.
    pub tenant: u8,
    /// Tells apart values that take turns within one stream. They are no streams of their own, since some senders
    /// put a status here.
    pub multiplex: u8,
    /// Which one it is, where a device has several of the thing that the message is about.
    pub instance: Option<u32>,
    pub flow: Flow,
    pub purpose: Purpose,
    /// The manual's longest time between two such frames, in ms.
    pub period: Option<u32>,
    /// After how many ms without this message the manual's receiver gives up.
    pub timeout: Option<u32>,
    pub entries: Vec<Entry>,
    /// How many entries, at the end, are verdicts of the user's sensors on their limits.
    pub verdict_count: usize,
    pub warnings: Vec<Warning>,
    /// Kept only under `--changes`: the bits of an unexplained payload that differ from the one before.
    pub flipped: Vec<u8>,
    /// Kept only for `explain`, which sets it to `Some`.
    pub trace: Option<Trace>,
    /// Set by a command that needs only faults and warnings, and the readings of the messages with these names.
    pub wanted: Option<&'static [&'static str]>,
    pub readings: Readings,
}

/// Whether a record gets the entries that can be no fault. Leaving them out saves a sixth of a `scan`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Readings {
    #[default]
    Kept,
    Skipped,
    /// Whatever is wanted, since the decoder or the protocol's health rules look at them.
    Needed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    Guess,
    Confirmed,
    Pinned,
}

/// The guess that a record's faults and warnings rest on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Guessed {
    #[default]
    Nothing,
    Protocol,
    /// What the bytes mean within the protocol, which depends on the sender's make or profile.
    Meaning,
}

impl Confidence {
    pub fn name(self) -> &'static str {
        match self {
            Self::Guess => "guess",
            Self::Confirmed => "confirmed",
            Self::Pinned => "pinned",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: &'static str,
    pub value: Value,
    pub unit: &'static str,
    pub presentation: Option<&'static Presentation>,
    pub tone: Tone,
}

/// What an entry is to a reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Normal,
    Detail,
    Counter,
    /// A fault that is active.
    Fault,
    /// A fault that is not.
    Clear,
    /// The device said no to a request. It is not faulty for that.
    Refusal,
}

#[inline]
fn tone(role: Role, is_zero: bool) -> Tone {
    let [if_set, if_zero] = match role {
        Role::Reading => [Tone::Normal, Tone::Normal],
        Role::Detail => [Tone::Detail, Tone::Detail],
        Role::Quiet => [Tone::Normal, Tone::Detail],
        Role::Counter => [Tone::Counter, Tone::Counter],
        Role::Fault => [Tone::Fault, Tone::Clear],
        Role::Healthy => [Tone::Clear, Tone::Fault],
        Role::Outcome => [Tone::Refusal, Tone::Normal],
    };
    if is_zero { if_zero } else { if_set }
}

/// Whether the field is no fault and gives no warning.
#[inline]
fn is_unremarkable(field: &Field, data: &[u8]) -> bool {
    let is_fine = |raw| field.allows(raw) && !field.signals_error(raw);
    field.is_mere_reading() && (!field.can_warn() || field.bits.read(data).is_none_or(is_fine))
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// The declaration behind each entry, in the same order.
    pub fields: Vec<Field>,
    pub doubts: Vec<&'static str>,
}

impl Trace {
    #[cold]
    fn add(&mut self, field: &Field) {
        self.fields.push(*field);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Warning {
    Short {
        len: usize,
        expected: usize,
    },
    OutOfRange(&'static str),
    SenderError(&'static str),
    SkippedCounter {
        expected: u8,
        found: u8,
    },
    BrokenTransfer(&'static str),
    /// One that its own ends have given up or got wrong. No lost frame or late start of a capture explains that.
    FailedTransfer(&'static str),
    Other(&'static str),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Short { len, expected } => write!(f, "short frame: {len} of {expected} bytes"),
            Self::OutOfRange(field) => write!(f, "{field} is out of range"),
            Self::SenderError(field) => write!(f, "the sender marks {field} as in error"),
            Self::SkippedCounter { expected, found } => {
                write!(f, "skipped counter: {found} instead of {expected}")
            }
            Self::BrokenTransfer(cause) | Self::FailedTransfer(cause) => {
                write!(f, "broken transfer: {cause}")
            }
            Self::Other(text) => f.write_str(text),
        }
    }
}

impl Decoded {
    #[inline]
    pub fn reset(&mut self, protocol: ProtocolId, confidence: Option<Confidence>) {
        (self.protocol, self.confidence) = (protocol, confidence);
        self.guessed =
            if confidence == Some(Confidence::Guess) { Guessed::Protocol } else { Guessed::Nothing };
        (self.device, self.node, self.alias, self.message) = (None, None, None, None);
        (self.flow, self.period, self.timeout) = (Flow::Report, None, None);
        (self.topic, self.route, self.tenant) = (Topic::None, Route::Direct, 0);
        self.readings = Readings::Kept;
        if !self.label.is_empty() {
            self.label.clear();
        }
        (self.layer, self.instance, self.purpose) = (None, None, Purpose::Other);
        (self.multiplex, self.verdict_count) = (0, 0);
        self.candidates.clear();
        self.entries.clear();
        self.warnings.clear();
        if let Some(trace) = &mut self.trace {
            *trace = Trace::default();
        }
    }

    /// Who and what, without the values.
    pub fn heading(&self) -> Decoded {
        Decoded {
            candidates: self.candidates.clone(),
            label: self.label.clone(),
            entries: Vec::new(),
            verdict_count: 0,
            warnings: Vec::new(),
            flipped: Vec::new(),
            trace: None,
            ..*self
        }
    }

    /// Whether the record's node sent the frame.
    pub fn is_from_node(&self) -> bool {
        self.protocol.health.is_from_node(self)
    }

    /// Whether its protocol is known, but not what it says.
    #[inline]
    pub fn is_opaque(&self) -> bool {
        self.purpose == Purpose::Opaque
    }

    /// Whether anything is known of what the frame says, so that a fault in it would be seen.
    #[inline]
    pub fn is_understood(&self) -> bool {
        self.protocol != ProtocolId::UNKNOWN && !self.is_opaque()
    }

    /// Names the record after `message` and adds the fields that the payload holds.
    #[inline]
    pub fn read(&mut self, message: &Message, data: &[u8]) {
        self.name(message);
        self.expect_len(message.min_len.into(), data);
        if self.readings != Readings::Skipped || message.can_show_trouble {
            self.read_fields(message.fields, data);
        }
    }

    /// Names the record after `message`, and leaves the fields to the caller.
    #[inline]
    pub fn name(&mut self, message: &Message) {
        (self.message, self.flow, self.timeout) = (Some(message.name), message.flow, message.timeout);
        self.purpose = message.purpose;
        if let Some(wanted) = self.wanted.filter(|_| self.readings != Readings::Needed) {
            let is_routine = (message.flow, message.purpose) == (Flow::Report, Purpose::Other);
            self.readings = if is_routine && !wanted.contains(&message.name) {
                Readings::Skipped
            } else {
                Readings::Kept
            };
        }
        self.period = message.period.map(|(_, longest)| longest);
        if let Some(doubt) = message.doubt {
            self.doubt(doubt);
        }
    }

    pub fn read_fields(&mut self, fields: &[Field], data: &[u8]) {
        let (skips_readings, is_traced) = (self.readings == Readings::Skipped, self.trace.is_some());
        for field in fields {
            if skips_readings && is_unremarkable(field, data) {
                continue;
            }
            if is_traced || self.read_plain_field(field, data).is_none() {
                self.read_any_field(field, data);
            }
        }
    }

    /// Adds nothing if the payload is too short for the field.
    pub fn read_field(&mut self, field: &Field, data: &[u8]) {
        self.read_fields(std::slice::from_ref(field), data);
    }

    /// A short cut for the usual fields, with nothing to warn of. It saves 6 % of a JSON run.
    #[inline]
    fn read_plain_field(&mut self, field: &Field, data: &[u8]) -> Option<()> {
        if !(1..64).contains(&field.bits.len) {
            return None;
        }
        let raw = field.bits.read(data)?;
        let has_special_numbers = field.range.is_some() || field.missing != Missing::Never;
        if has_special_numbers && (!field.allows(raw) || field.is_missing(raw)) {
            return None;
        }
        let tone = tone(field.role, raw == 0);
        match field.kind {
            Kind::Unsigned if !field.labels.is_empty() => {
                self.push_entry(field, Value::Label(label(field.labels, raw as i64)?), tone)
            }
            _ if !field.labels.is_empty() => return None,
            Kind::Unsigned | Kind::Signed => match field.scale.exact(field.signed(raw))? {
                (number, 0) => self.push_entry(field, Value::Int(number), tone),
                (mantissa, places) => self.push_entry(field, Value::Decimal { mantissa, places }, tone),
            },
            Kind::Flag => self.push_entry(field, Value::Bool(raw != 0), tone),
            Kind::Switch if raw < 2 => self.push_entry(field, Value::Bool(raw != 0), tone),
            Kind::Hex => {
                self.push_entry(field, Value::Hex { number: raw, digits: field.bits.len.div_ceil(4) }, tone)
            }
            Kind::Float if field.scale.is_one() && f32::from_bits(raw as u32).is_finite() => {
                self.push_entry(field, Value::Single(f32::from_bits(raw as u32)), tone)
            }
            _ => return None,
        }
        Some(())
    }

    #[inline(never)]
    fn read_any_field(&mut self, field: &Field, data: &[u8]) {
        if matches!(field.kind, Kind::Text | Kind::Bytes | Kind::Derived) {
            if let Some(value) = field.read(data) {
                self.put(field, value);
            }
        } else if let Some(raw) = field.bits.read(data) {
            if !field.allows(raw) {
                self.warn(Warning::OutOfRange(field.name));
            } else if field.signals_error(raw) {
                self.warn(Warning::SenderError(field.name));
            }
            self.push(field, field.value(raw), raw == 0);
        }
    }

    /// Adds a value that code worked out.
    #[inline(always)]
    pub fn put(&mut self, field: &Field, value: impl Into<Value>) {
        let value = value.into();
        let is_zero = matches!(value, Value::Bool(false) | Value::Int(0) | Value::Hex { number: 0, .. });
        self.push(field, value, is_zero);
    }

    #[inline(always)]
    fn push(&mut self, field: &Field, value: Value, is_zero: bool) {
        // J1939 groups are mostly gaps, which would bury the readings.
        let is_gap = matches!(value, Value::Null)
            && (matches!(field.missing, Missing::J1939 | Missing::Highest)
                || matches!(field.kind, Kind::Switch));
        let tone = if is_gap { Tone::Detail } else { tone(field.role, is_zero) };
        self.push_entry(field, value, tone);
        if let Some(trace) = &mut self.trace {
            trace.add(field);
        }
    }

    #[inline(always)]
    fn push_entry(&mut self, field: &Field, value: Value, tone: Tone) {
        let Field { name, unit, presentation, .. } = *field;
        self.entries.push(Entry { name, value, unit, presentation, tone });
    }

    #[inline]
    pub fn expect_len(&mut self, expected: usize, data: &[u8]) {
        if data.len() < expected {
            self.warn(Warning::Short { len: data.len(), expected });
        }
    }

    #[cold]
    pub fn warn(&mut self, warning: Warning) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Like `put`, but at this place among the entries.
    pub fn insert(&mut self, place: usize, field: &Field, value: Value) {
        self.put(field, value);
        self.entries[place..].rotate_right(1);
        if let Some(fields) = self.trace.as_mut().and_then(|trace| trace.fields.get_mut(place..))
            && !fields.is_empty()
        {
            fields.rotate_right(1);
        }
    }

    pub fn add_verdict(&mut self, field: &Field, value: Value, tone: Tone) {
        self.put(field, value);
        if let Some(entry) = self.entries.last_mut() {
            entry.tone = tone;
        }
        self.verdict_count += 1;
    }

    /// The entries before the verdicts.
    pub fn own_entries(&self) -> &[Entry] {
        &self.entries[..self.entries.len().saturating_sub(self.verdict_count)]
    }

    pub fn verdicts(&self) -> &[Entry] {
        &self.entries[self.own_entries().len()..]
    }

    /// Tells `explain` that the fields so far lie in a whole transfer, and not in the record's own frame.
    pub fn detach_fields(&mut self) {
        for field in self.trace.iter_mut().flat_map(|trace| &mut trace.fields) {
            field.kind = Kind::Derived;
        }
    }

    /// Notes for `explain` where this reading is uncertain.
    #[inline]
    pub fn doubt(&mut self, doubt: &'static str) {
        if let Some(trace) = &mut self.trace {
            trace.doubts.push(doubt);
        }
    }

    /// For a decoder that has only this frame to tell it what the bytes mean.
    pub fn guess_meaning(&mut self) {
        (self.confidence, self.guessed) = (Some(Confidence::Guess), Guessed::Meaning);
    }

    /// The same, where the guess is at the sender's make.
    pub fn guess_device(&mut self, device: &'static str) {
        self.device = Some(device);
        self.guess_meaning();
    }

    /// Whether the protocol is unknown, or only a guess.
    pub fn is_doubtful(&self) -> bool {
        self.confidence.is_none_or(|confidence| confidence == Confidence::Guess)
    }

    /// For a record that is known to be of the message's protocol.
    pub fn is(&self, message: &Message) -> bool {
        self.message == Some(message.name)
    }

    /// The value of a field that holds a count, a code or an address.
    pub fn number(&self, name: &str) -> Option<u32> {
        Some(self.value(name)?.as_f64()? as u32)
    }

    pub fn value(&self, name: &str) -> Option<&Value> {
        self.entries.iter().find(|entry| entry.name == name).map(|entry| &entry.value)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::model::table::{Bits, Order};

    fn any_field() -> impl Strategy<Value = Field> {
        let kinds = vec![Kind::Unsigned, Kind::Signed, Kind::Hex, Kind::Float, Kind::Flag, Kind::Switch];
        let gaps = vec![Missing::Never, Missing::Raw(1), Missing::J1939, Missing::Highest];
        let place =
            (0..32u32, select(vec![1, 2, 4, 8, 12, 32, 63, 64]), select(vec![Order::Little, Order::Big]));
        let scale = select(vec![(1.0, 0.0), (0.125, -40.0), (1.0 / 3.0, 0.0), (1e9, 0.0)]);
        let roles = vec![Role::Reading, Role::Quiet, Role::Fault, Role::Healthy];
        let labels = select(vec![&[][..], &[(0, "off"), (1, "on"), (0xFE, "odd"), (0xFF, "all")]]);
        (place, select(kinds), scale, select(gaps), select(vec![None, Some((0, 100))]), select(roles), labels)
            .prop_map(|((start, len, order), kind, (factor, offset), missing, range, role, labels)| {
                let field = Field::new("field", Bits::from_start_bit(start, len, order).unwrap(), kind);
                Field { missing, range, role, labels, ..field.scale(factor).offset(offset) }
            })
    }

    proptest! {
        #![proptest_config(crate::model::testing::seeded(20_000))]

        #[test]
        fn the_short_cut_reads_what_the_long_way_reads(
            field in any_field(),
            data in prop::collection::vec(prop_oneof![Just(0), Just(0xFE), Just(0xFF), any::<u8>()], 0..14),
        ) {
            let (mut short, mut long) = (Decoded::default(), Decoded::default());
            short.read_field(&field, &data);
            long.read_any_field(&field, &data);
            prop_assert_eq!((short.entries, short.warnings), (long.entries, long.warnings));
        }
    }
}
