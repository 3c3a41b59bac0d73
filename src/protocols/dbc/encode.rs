//! From the values of a message's signals to its payload.

use super::Definition;
use super::fast_packets::Framing;
use super::raw::{Ranges, Raw};
use super::signal::Signal;
use crate::can::frame::{FD_LENGTHS, Frame, Id, Kind, MAX_FD_LEN};
use crate::support::failure::Failure;
use crate::transport::fast_packet;

/// As `monitor` prints it. In J1939 it is a signal with every bit set.
const NOT_AVAILABLE: &str = "n/a";
/// The most that J1939's transport protocol carries.
const MAX_TRANSFER_LEN: usize = 1785;

pub struct Encoded {
    pub payload: Vec<u8>,
    /// The signals that were not given, and have the file's start value.
    pub started: Vec<&'static str>,
}

/// A signal that the message holds, by the values of its multiplexers.
struct Present<'a> {
    signal: &'a Signal,
    given: Option<Raw>,
}

struct Encoder<'a> {
    definition: &'a Definition,
    ranges: Ranges,
    /// The values that no signal has taken yet, by the name of their field.
    unused: Vec<(&'static str, &'a str)>,
    present: Vec<Present<'a>>,
    /// For each bit of the payload, its value and the signal that set it.
    bits: Vec<Option<(bool, &'static str)>>,
}

impl Definition {
    /// `values` are names of signals, each with its value as typed.
    pub fn encode(&self, values: &[(String, String)], ranges: Ranges) -> Result<Encoded, Failure> {
        let mut unused = Vec::new();
        for (typed, value) in values {
            let name = self.field_name(typed)?;
            if unused.iter().any(|&(known, _)| known == name) {
                return Err(Failure::usage(format!("{name} is given twice")));
            }
            unused.push((name, value.as_str()));
        }
        let mut encoder = Encoder::new(self, ranges, unused);
        encoder.select(&self.signals)?;
        encoder.finish()
    }

    /// A payload for which `given` is asked about each signal that is present. The others have their start value or
    /// zero, and where signals share bits the first that was given wins.
    pub(super) fn compose(&self, mut given: impl FnMut(&Signal) -> Option<Raw>) -> Vec<u8> {
        let (mut encoder, mut others) = (Encoder::new(self, Ranges::Ignored, Vec::new()), Vec::new());
        let mut waiting: Vec<_> = self.signals.iter().rev().collect();
        while let Some(signal) = waiting.pop() {
            let raw = given(signal).inspect(|raw| encoder.fill(signal, raw)).unwrap_or_else(|| {
                others.push(signal);
                signal.start_or_zero()
            });
            let pages = signal.pages.iter().filter(|page| page.holds(signal.number(&raw)));
            waiting.extend(pages.flat_map(|page| &page.signals).rev());
        }
        for signal in others {
            encoder.fill(signal, &signal.start_or_zero());
        }
        encoder.payload()
    }

    /// Fails if nothing can carry the message.
    pub(super) fn check_length(&self) -> Result<(), Failure> {
        let (limit, carrier) = match self.framing {
            Framing::FastPacket => (fast_packet::MAX_SIZE, "a fast packet"),
            _ if self.is_j1939 => (MAX_TRANSFER_LEN, "J1939's transport protocol"),
            _ => (MAX_FD_LEN, "a CAN FD frame"),
        };
        if self.len <= limit {
            return Ok(());
        }
        Err(Failure::usage(format!(
            "{} has {} bytes, and {carrier} carries {limit}",
            self.message.name, self.len
        )))
    }

    /// For a message that fits one frame.
    pub(super) fn frame(&self, id: Id, mut payload: Vec<u8>) -> Result<Frame, Failure> {
        let fd_len = FD_LENGTHS.into_iter().map(usize::from).find(|&len| len >= payload.len());
        if let Some(len) = fd_len.filter(|_| self.kind != Kind::Data) {
            payload.resize(len, 0);
        }
        Frame::new(id, self.kind, &payload).map_err(|error| Failure::failed(error.to_string()))
    }

    pub(super) fn check_place(&self, signal: &Signal) -> Result<(), Failure> {
        if (0..signal.len()).all(|bit| signal.position(bit) < 8 * self.len) {
            return Ok(());
        }
        let Definition { message, len, .. } = self;
        Err(Failure::usage(format!("{} lies beyond the {len} bytes of {}", signal.field.name, message.name)))
    }

    /// The bits of `n/a`, if that is what was typed.
    pub(super) fn not_available(&self, signal: &Signal, typed: &str) -> Option<Raw> {
        (self.is_j1939 && typed == NOT_AVAILABLE).then(|| vec![true; signal.len() as usize])
    }

    pub(super) fn not_selected(&self, name: &str) -> Failure {
        let message = self.message.name;
        let failure =
            Failure::usage(format!("{name} is not in {message} with these values of its multiplexers"));
        match conditions(&self.signals, name) {
            Some(conditions) => failure.hint(format!("it needs {}", conditions.join(" "))),
            None => failure,
        }
    }

    pub(super) fn field_name(&self, typed: &str) -> Result<&'static str, Failure> {
        let names = || self.message.fields.iter().map(|field| field.name);
        let alike: Vec<_> = names().filter(|name| name.eq_ignore_ascii_case(typed)).collect();
        match alike[..] {
            [only] => Ok(only),
            _ => names().find(|name| *name == typed).ok_or_else(|| {
                Failure::usage(format!("{} has no signal {typed}", self.message.name)).suggest(typed, names())
            }),
        }
    }
}

impl<'a> Encoder<'a> {
    fn new(definition: &'a Definition, ranges: Ranges, unused: Vec<(&'static str, &'a str)>) -> Encoder<'a> {
        Encoder { definition, ranges, unused, present: Vec::new(), bits: vec![None; 8 * definition.len] }
    }

    fn select(&mut self, signals: &'a [Signal]) -> Result<(), Failure> {
        for signal in signals {
            let given = self.take_value(signal)?;
            let selector =
                given.clone().or_else(|| signal.start_value()).filter(|_| !signal.pages.is_empty());
            let number = selector.map(|raw| signal.number(&raw));
            self.present.push(Present { signal, given });
            for page in signal.pages.iter().filter(|page| number.is_some_and(|number| page.holds(number))) {
                self.select(&page.signals)?;
            }
        }
        Ok(())
    }

    fn take_value(&mut self, signal: &Signal) -> Result<Option<Raw>, Failure> {
        let mut take = |name| {
            let place = self.unused.iter().position(|&(known, _)| known == name)?;
            Some(self.unused.remove(place).1)
        };
        let digits = signal.wide.as_ref().and_then(|wide| Some((wide.digits.name, take(wide.digits.name)?)));
        match (digits, take(signal.field.name)) {
            // The number beside them is rounded.
            (Some((name, digits)), _) => signal.raw_of_hex(name, digits).map(Some),
            (None, Some(typed)) => self
                .definition
                .not_available(signal, typed)
                .map_or_else(|| signal.raw(typed, self.ranges), Ok)
                .map(Some),
            (None, None) => Ok(None),
        }
    }

    fn finish(mut self) -> Result<Encoded, Failure> {
        let present = std::mem::take(&mut self.present);
        for Present { signal, given } in &present {
            if let Some(raw) = given {
                self.write(signal, raw)?;
            }
        }
        let (mut started, mut missing) = (Vec::new(), Vec::new());
        for Present { signal, .. } in &present {
            // One that lies within another, or beyond the payload, needs no value of its own.
            let places = || (0..signal.len()).map(|bit| self.bits.get(signal.position(bit)));
            if places().any(|place| place.is_none()) || places().flatten().all(Option::is_some) {
                continue;
            }
            match signal.start_value() {
                Some(raw) => {
                    self.fill(signal, &raw);
                    started.push(signal.field.name);
                }
                None => missing.push(*signal),
            }
        }
        // Without its multiplexer there is no telling whether a signal has a place.
        if missing.iter().all(|signal| signal.pages.is_empty())
            && let Some(&(name, _)) = self.unused.first()
        {
            return Err(self.definition.not_selected(name));
        }
        if !missing.is_empty() {
            return Err(self.lacking(&missing));
        }
        Ok(Encoded { payload: self.payload(), started })
    }

    fn payload(&self) -> Vec<u8> {
        // J1939 sends unused bits as ones.
        let bit = |bit: &Option<(bool, _)>| bit.map_or(self.definition.is_j1939, |(value, _)| value);
        let byte = |bits: &[_]| bits.iter().rev().fold(0, |byte, next| byte << 1 | u8::from(bit(next)));
        self.bits.chunks(8).map(byte).collect()
    }

    fn write(&mut self, signal: &Signal, raw: &Raw) -> Result<(), Failure> {
        let name = signal.field.name;
        self.definition.check_place(signal)?;
        for (bit, &value) in (0..).zip(raw) {
            if let Some(&Some((other_value, other))) = self.bits.get(signal.position(bit))
                && other_value != value
            {
                return Err(Failure::usage(format!(
                    "{name} and {other} share bits, and their values disagree"
                ))
                .hint("give only one of them"));
            }
        }
        self.fill(signal, raw);
        Ok(())
    }

    /// Sets those of the signal's bits that are still free.
    fn fill(&mut self, signal: &Signal, raw: &Raw) {
        for (bit, &value) in (0..).zip(raw) {
            if let Some(place) = self.bits.get_mut(signal.position(bit)) {
                place.get_or_insert((value, signal.field.name));
            }
        }
    }

    fn lacking(&self, missing: &[&Signal]) -> Failure {
        let names: Vec<_> = missing.iter().map(|signal| signal.field.name).collect();
        let message = format!("{} needs a value for {}", self.definition.message.name, names.join(", "));
        let mut failure = Failure::usage(message);
        for signal in missing {
            failure = failure.hint(format!("{} takes {}", signal.field.name, signal.accepted(self.ranges)));
        }
        if self.definition.is_j1939 {
            failure = failure.hint(format!("{}={NOT_AVAILABLE} sends a signal as not available", names[0]));
        }
        failure
    }
}

/// Values of the multiplexers that select a signal, as they are typed.
fn conditions(signals: &[Signal], name: &str) -> Option<Vec<String>> {
    signals.iter().find_map(|signal| {
        if signal.field.name == name {
            return Some(Vec::new());
        }
        signal.pages.iter().find_map(|page| {
            let below = conditions(&page.signals, name)?;
            let value = signal.field.scale.apply(page.ranges.first()?.0);
            Some([vec![format!("{}={value}", signal.field.name)], below].concat())
        })
    })
}
