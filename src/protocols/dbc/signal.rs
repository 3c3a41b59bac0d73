//! Decodes one signal, and those that it selects.

use std::fmt::Write;

use compact_str::CompactString;

use crate::model::table::{Field, Order, label};
use crate::model::{Decoded, Route, Topic, Value};

#[derive(Debug)]
pub struct Signal {
    pub field: Field,
    /// Bytes before those that the field counts from. A field cannot reach beyond the longest frame.
    pub skipped: u16,
    pub wide: Option<Box<Wide>>,
    /// Empty unless it is a multiplexer.
    pub pages: Vec<Page>,
    /// The file's minimum and maximum, which only sending heeds.
    pub range: Option<(f64, f64)>,
    /// The raw number that is sent if the user gives none.
    pub start_value: Option<&'static str>,
}

impl Signal {
    pub fn is_fixed(&self) -> bool {
        self.pages.is_empty() && self.skipped == 0 && self.wide.is_none()
    }
}

/// The signals that are present while the multiplexer's raw number is in one of the ranges.
#[derive(Debug)]
pub struct Page {
    pub ranges: Vec<(i64, i64)>,
    pub signals: Vec<Signal>,
}

impl Page {
    pub fn holds(&self, number: i64) -> bool {
        self.ranges.iter().any(|&(lowest, highest)| (lowest..=highest).contains(&number))
    }
}

/// A signal of more than 64 bits. Its number is rounded, so a second field has every digit.
#[derive(Debug)]
pub struct Wide {
    pub start: u32,
    pub len: u32,
    pub order: Order,
    pub is_signed: bool,
    pub digits: Field,
}

/// Leaves out the signals that the payload is too short for.
pub fn decode(signals: &[Signal], payload: &[u8], out: &mut Decoded) {
    for signal in signals {
        if let Some(wide) = &signal.wide {
            wide.decode(&signal.field, payload, out);
            continue;
        }
        let data = payload.get(signal.skipped.into()..).unwrap_or_default();
        out.read_field(&signal.field, data);
        if !signal.pages.is_empty()
            && let Some(number) = signal.field.number(data)
        {
            // As FNV-1a does with bytes.
            let outer = out.topic.number(Route::Direct);
            out.topic = Topic::Page(
                (outer ^ (number ^ number >> 32) as u32).wrapping_add(1).wrapping_mul(0x0100_0193),
            );
            for page in &signal.pages {
                if page.holds(number) {
                    decode(&page.signals, payload, out);
                }
            }
        }
    }
}

impl Wide {
    #[cold]
    fn decode(&self, field: &Field, payload: &[u8], out: &mut Decoded) {
        let Some(bits) = (0..self.len).map(|index| self.bit(index, payload)).collect::<Option<Vec<_>>>()
        else {
            return;
        };
        // Two's complement: a negative number is one less than minus its inverse.
        let is_negative = self.is_signed && bits[0];
        let magnitude =
            bits.iter().fold(0.0, |sum, &bit| sum * 2.0 + f64::from(u8::from(bit != is_negative)));
        let number = if is_negative { -magnitude - 1.0 } else { magnitude };
        let exact = (number.abs() < 2f64.powi(f64::MANTISSA_DIGITS as i32)).then_some(number as i64);
        let value = match exact {
            Some(raw) => label(field.labels, raw).map_or_else(|| field.scale.apply(raw), Value::Label),
            None => field.scale.apply_float(number),
        };
        out.put(field, value);

        let mut digits = CompactString::default();
        for nibble in bits.rchunks(4).rev() {
            let _ = write!(digits, "{:X}", nibble.iter().fold(0, |sum, &bit| sum << 1 | u8::from(bit)));
        }
        out.put(&self.digits, Value::Word(digits));
    }

    fn bit(&self, index: u32, payload: &[u8]) -> Option<bool> {
        let position = self.position(index);
        payload.get(position / 8).map(|byte| byte >> (position % 8) & 1 == 1)
    }

    /// Where a bit lies in the payload. They are counted from the most significant.
    pub fn position(&self, index: u32) -> usize {
        let position = match self.order {
            Order::Little => self.start + self.len - 1 - index,
            // Big-endian bits run from 7 down to 0 in each byte.
            Order::Big => ((self.start ^ 7) + index) ^ 7,
        };
        position as usize
    }
}
