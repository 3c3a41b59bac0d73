//! The config's `[[sensor]]`: a raw field in real units, and whether it is within its limits.

mod conversion;
mod declaration;
mod run;

use std::ops::RangeInclusive;

use conversion::{Conversion, Converted};
pub use declaration::{ConfigFile, Declaration};
pub use run::Sensors;

use super::expect::Condition;
use super::names::{Selector, Subject};
use crate::can::capture::Captured;
use crate::model::table::{Field, Labels};
use crate::model::{Decoded, Listing, ProtocolId, Tone, Value, Warning};

#[derive(Clone, Debug)]
pub struct Sensor {
    subject: Subject,
    /// The name of the field that it reads.
    raw: &'static str,
    /// The messages in which a field of that name is another quantity.
    passed_over: Vec<&'static str>,
    value: Field,
    /// Only a sensor that can have a fault has one.
    status: Option<Field>,
    conversion: Conversion,
    decimals: u8,
    limits: RangeInclusive<f64>,
    /// The limits count only while it holds.
    condition: Option<Condition>,
    open: Option<RangeInclusive<f64>>,
    short: Option<RangeInclusive<f64>>,
    outside_table: Warning,
    /// What the raw field's labels stand for.
    labels: Vec<(&'static str, f64)>,
    unjudged: Warning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Status {
    Ok,
    Low,
    High,
    Open,
    Short,
    OutsideTable,
    NotJudged,
}

/// In the order of `Status`.
const STATUS_LABELS: Labels =
    &[(0, "ok"), (1, "low"), (2, "high"), (3, "open"), (4, "short"), (5, "outside_table"), (6, "not_judged")];

impl Sensor {
    /// That of the field that it adds.
    pub fn name(&self) -> &'static str {
        self.value.name
    }

    fn is_for(&self, captured: &Captured, decoded: &Decoded) -> bool {
        self.subject.matches(captured, decoded)
            && !decoded.message.is_some_and(|name| self.passed_over.contains(&name))
    }

    /// Returns whether the record held a reading. `has_limits` is false while the sensor's condition does not hold.
    fn apply(&self, decoded: &mut Decoded, has_limits: bool) -> bool {
        let Some(place) = decoded.entries.iter().position(|entry| entry.name == self.raw) else {
            return false;
        };
        let raw = &decoded.entries[place];
        // What the sender leaves out is a gap in the sensor's values too.
        let is_gap = raw.value == Value::Null && raw.tone == Tone::Detail;
        let (value, status) = match (raw.value.as_f64(), &raw.value) {
            (Some(raw), _) => self.read(raw, decoded),
            (None, &Value::Label(label)) => (Value::Null, self.read_label(label, decoded)),
            (None, _) => (Value::Null, None),
        };
        let status = match status {
            Some(Status::Ok | Status::Low | Status::High) if !has_limits => Some(Status::NotJudged),
            status => status,
        };
        decoded.insert(place + 1, &if is_gap { self.value.detail() } else { self.value }, value);
        if let Some(field) = &self.status {
            let tone = match status {
                None => Tone::Detail,
                Some(Status::Ok | Status::OutsideTable | Status::NotJudged) => Tone::Clear,
                Some(_) => Tone::Fault,
            };
            let label = status.map_or(Value::Null, |status| Value::Label(STATUS_LABELS[status as usize].1));
            decoded.add_verdict(field, label, tone);
        }
        status.is_some()
    }

    /// A label may mean "empty" or "not available", so its number is no reading.
    fn read_label(&self, label: &str, decoded: &mut Decoded) -> Option<Status> {
        let &(_, raw) = self.labels.iter().find(|(known, _)| *known == label)?;
        let status = self.wiring_fault(raw);
        if status.is_none() && self.status.is_some() {
            decoded.warn(self.unjudged);
        }
        status
    }

    fn wiring_fault(&self, raw: f64) -> Option<Status> {
        let is_in =
            |range: &Option<RangeInclusive<f64>>| range.as_ref().is_some_and(|range| range.contains(&raw));
        is_in(&self.open).then_some(Status::Open).or(is_in(&self.short).then_some(Status::Short))
    }

    fn read(&self, raw: f64, decoded: &mut Decoded) -> (Value, Option<Status>) {
        if let Some(fault) = self.wiring_fault(raw) {
            return (Value::Null, Some(fault));
        }
        let (value, status) = match self.conversion.apply(raw) {
            Converted::Value(value) => {
                // The limits judge the number that is shown.
                let shown = self.rounded(value);
                let status = self.breach(shown.as_f64().unwrap_or(value));
                (shown, status.unwrap_or(Status::Ok))
            }
            Converted::Beyond(least) => {
                decoded.warn(self.outside_table);
                (Value::Null, self.breach(least).unwrap_or(Status::OutsideTable))
            }
        };
        (value, Some(status))
    }

    fn breach(&self, value: f64) -> Option<Status> {
        let low = (value < *self.limits.start()).then_some(Status::Low);
        low.or((value > *self.limits.end()).then_some(Status::High))
    }

    fn rounded(&self, value: f64) -> Value {
        /// Up to here a double holds every whole number.
        const EXACT: f64 = 9e15;
        let mantissa = (value * 10f64.powi(self.decimals.into())).round();
        if mantissa.abs() < EXACT {
            Value::Decimal { mantissa: mantissa as i64, places: self.decimals }
        } else {
            Value::double(value)
        }
    }

    fn fields(&self) -> impl Iterator<Item = Field> {
        [self.value].into_iter().chain(self.status)
    }

    fn selector(&self) -> Selector {
        Selector { subject: self.subject, field: Some(self.raw) }
    }

    fn reads(&self, listed: &(ProtocolId, Listing)) -> bool {
        self.selector().lists(listed) && !self.passed_over.contains(&listed.1.message.name)
    }

    /// Adds its fields to the messages that it reads.
    pub fn add_to(&self, listings: &mut [(ProtocolId, Listing)]) {
        for (_, listing) in listings.iter_mut().filter(|listed| self.reads(listed)) {
            let raw = listing.fields.iter().position(|field| field.name == self.raw).unwrap_or(0);
            // Sensors of different nodes may share a name.
            let is_new = |own: &Field| listing.fields.iter().all(|field| field.name != own.name);
            let new: Vec<_> = self.fields().filter(is_new).collect();
            listing.fields.splice(raw + 1..raw + 1, new);
        }
    }
}
