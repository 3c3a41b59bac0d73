//! From a field's bits to its value.

use super::{Field, Kind, Missing, Role, label};
use crate::model::Value;

const J1939_ERROR: u64 = 0xFE;
const J1939_HIGHEST_VALID: u64 = 0xFA;

impl Field {
    /// The raw number, with its sign. `None` if the payload is too short.
    #[inline]
    pub fn number(&self, data: &[u8]) -> Option<i64> {
        self.bits.read(data).map(|raw| self.signed(raw))
    }

    /// `None` if the payload is too short.
    pub fn read(&self, data: &[u8]) -> Option<Value> {
        let rest = || data.get(usize::from(self.bits.byte)..);
        match self.kind {
            Kind::Derived => None,
            Kind::Text => rest().map(Value::text),
            Kind::Bytes => rest().filter(|bytes| !bytes.is_empty()).map(Value::bytes),
            _ => self.bits.read(data).map(|raw| self.value(raw)),
        }
    }

    #[inline]
    pub fn value(&self, raw: u64) -> Value {
        let number = self.signed(raw);
        if let Some(label) = label(self.labels, number) {
            return Value::Label(label);
        }
        if self.is_missing(raw) {
            return Value::Null;
        }
        match self.kind {
            Kind::Unsigned if number < 0 && self.scale.is_one() => Value::Large(raw),
            Kind::Unsigned if number < 0 => self.scale.apply_float(raw as f64),
            Kind::Unsigned | Kind::Signed => self.scale.apply(number),
            Kind::Hex => Value::Hex { number: raw, digits: self.bits.len.div_ceil(4) },
            Kind::Float if self.bits.len == 64 => self.scale.apply_float(f64::from_bits(raw)),
            Kind::Float if self.scale.is_one() => Value::single(f32::from_bits(raw as u32)),
            Kind::Float => self.scale.apply_float(f32::from_bits(raw as u32).into()),
            Kind::Flag => Value::Bool(raw != 0),
            Kind::Switch => match raw {
                0 | 1 => Value::Bool(raw == 1),
                2 => Value::Label("error"),
                _ => Value::Null,
            },
            Kind::Formatted(format) => (format.decode)(raw),
            Kind::Text | Kind::Bytes | Kind::Derived => Value::Null,
        }
    }

    /// Each label with the number that it stands for, in the field's unit.
    pub fn labelled_numbers(&self) -> impl Iterator<Item = (&'static str, f64)> {
        self.labels.iter().map(|&(raw, label)| match self.kind {
            // The raw number of a float is its bits.
            Kind::Float => (label, self.labels(&[]).value(raw as u64).as_f64().unwrap_or(f64::NAN)),
            _ => (label, raw as f64 * self.scale.factor + self.scale.offset),
        })
    }

    /// A number that is never a fault.
    #[inline]
    pub const fn is_mere_reading(&self) -> bool {
        !matches!(self.role, Role::Fault | Role::Healthy)
            && !matches!(self.kind, Kind::Text | Kind::Bytes | Kind::Derived)
    }

    /// Whether some raw number is out of its range, or marks an error.
    #[inline]
    pub const fn can_warn(&self) -> bool {
        self.range.is_some() || matches!(self.missing, Missing::J1939 | Missing::Highest)
    }

    /// Within the manual's limits, or a number with a meaning of its own.
    #[inline]
    pub fn allows(&self, raw: u64) -> bool {
        let Some((lowest, highest)) = self.range else { return true };
        let number = self.signed(raw);
        (lowest..=highest).contains(&number) || self.is_missing(raw) || label(self.labels, number).is_some()
    }

    /// The sender says that it cannot measure this, as opposed to not having it.
    #[inline]
    pub fn signals_error(&self, raw: u64) -> bool {
        match self.missing {
            Missing::J1939 => self.bits.len >= 8 && raw >> (self.bits.len - 8) == J1939_ERROR,
            Missing::Highest => {
                self.bits.len >= 4 && raw == self.highest() - 1 && label(self.labels, raw as i64).is_none()
            }
            Missing::Never | Missing::Raw(_) => false,
        }
    }

    /// The raw bits of the highest number that the field can hold.
    #[inline]
    pub(super) fn highest(&self) -> u64 {
        self.bits.mask() >> u8::from(matches!(self.kind, Kind::Signed))
    }

    #[inline]
    pub fn is_missing(&self, raw: u64) -> bool {
        match self.missing {
            Missing::Never => false,
            Missing::Raw(number) => self.signed(raw) == number,
            Missing::J1939 if self.bits.len < 8 => raw == self.bits.mask(),
            Missing::J1939 => raw >> (self.bits.len - 8) > J1939_HIGHEST_VALID,
            Missing::Highest => {
                let special = [1, 2, 3][usize::from(self.bits.len / 4).min(2)];
                self.bits.len > 1 && self.highest().wrapping_sub(raw) < special
            }
        }
    }

    #[inline]
    pub fn signed(&self, raw: u64) -> i64 {
        let unused = u32::from(64 - self.bits.len.clamp(1, 64));
        if matches!(self.kind, Kind::Signed) { (raw << unused) as i64 >> unused } else { raw as i64 }
    }
}
