//! From a value as the user typed it to a signal's bits.

use super::signal::Signal;
use crate::model::table::{Kind, Scale, label};
use crate::support::failure::Failure;
use crate::support::number;

/// More labels than this would bury the error that lists them.
const MAX_LISTED_LABELS: usize = 16;

/// A signal's bits, the least significant first.
pub type Raw = Vec<bool>;

/// Whether the minimum and maximum in the file count. Many files have them wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ranges {
    Obeyed,
    Ignored,
}

impl Signal {
    pub fn len(&self) -> u32 {
        self.wide.as_ref().map_or(self.field.bits.len.into(), |wide| wide.len)
    }

    /// Where a bit lies in the payload, as `8 * byte + bit`.
    pub fn position(&self, bit: u32) -> usize {
        match &self.wide {
            Some(wide) => wide.position(wide.len - 1 - bit),
            None => 8 * usize::from(self.skipped) + self.field.bits.position(bit as u8),
        }
    }

    fn is_signed(&self) -> bool {
        self.wide.as_ref().map_or(matches!(self.field.kind, Kind::Signed), |wide| wide.is_signed)
    }

    pub fn is_float(&self) -> bool {
        matches!(self.field.kind, Kind::Float)
    }

    /// The lowest and highest raw number, as far as 128 bits can tell.
    fn limits(&self) -> (i128, i128) {
        let highest = i128::MAX >> 127u32.saturating_sub(self.len() - u32::from(self.is_signed()));
        (if self.is_signed() { -highest - 1 } else { 0 }, highest)
    }

    /// In two's complement.
    pub fn bits(&self, number: i128) -> Raw {
        (0..self.len()).map(|bit| number >> bit.min(127) & 1 == 1).collect()
    }

    fn fitting(&self, number: i128) -> Option<Raw> {
        let (lowest, highest) = self.limits();
        (lowest..=highest).contains(&number).then(|| self.bits(number))
    }

    fn float(&self, number: f64) -> Option<Raw> {
        match self.len() {
            32 => (number as f32).is_finite().then(|| self.bits((number as f32).to_bits().into())),
            _ => number.is_finite().then(|| self.bits(number.to_bits().into())),
        }
    }

    /// The number that a multiplexer's bits stand for.
    pub fn number(&self, raw: &Raw) -> i64 {
        self.field.signed(raw.iter().rev().fold(0, |number, &bit| number << 1 | u64::from(bit)))
    }

    /// `None` also if it does not fit.
    pub fn start_value(&self) -> Option<Raw> {
        let text = self.start_value?;
        if self.is_float() {
            return self.float(text.parse().ok()?);
        }
        let number = steps(text, &Scale::ONE)?;
        // Some editors write a negative start value as its bits.
        let is_pattern = number > 0 && number.checked_shr(self.len()) == Some(0);
        self.fitting(number).or(is_pattern.then(|| self.bits(number)))
    }

    /// What a node sends until it has a value.
    pub fn start_or_zero(&self) -> Raw {
        self.start_value().unwrap_or_else(|| self.bits(0))
    }

    /// The raw number that is nearest to a value in the signal's unit, and fits.
    pub fn nearest_step(&self, value: f64) -> i128 {
        let (lowest, highest) = self.limits();
        (self.field.scale.invert(value).round() as i128).clamp(lowest, highest)
    }

    pub fn nearest(&self, value: f64) -> Raw {
        if self.is_float() {
            self.float(self.field.scale.invert(value)).unwrap_or_else(|| self.bits(0))
        } else {
            self.bits(self.nearest_step(value))
        }
    }

    /// The least and the greatest value that it takes. A float has none unless the file gives them.
    pub fn extremes(&self, ranges: Ranges) -> Option<[f64; 2]> {
        let range = self.range.filter(|_| ranges == Ranges::Obeyed);
        if self.is_float() {
            return range.map(Into::into);
        }
        let (scale, (lowest, highest)) = (&self.field.scale, self.limits());
        let [one, other] = [lowest, highest].map(|raw| raw as f64 * scale.factor + scale.offset);
        let (least, greatest) = (one.min(other), one.max(other));
        Some(range.map_or([least, greatest], |(min, max)| [min.max(least), max.min(greatest)]))
    }

    /// A label, or a number in the signal's unit, which is rounded to the nearest step.
    pub fn raw(&self, typed: &str, ranges: Ranges) -> Result<Raw, Failure> {
        let field = &self.field;
        let refusal = || {
            Failure::usage(format!("{} cannot be {typed}", field.name))
                .hint(format!("it takes {}", self.accepted(ranges)))
        };
        match self.labelled(typed)[..] {
            [] => {}
            [key] if self.is_float() => return Ok(self.bits(key.into())),
            [key] if self.is_signed() => return self.fitting(key.into()).ok_or_else(refusal),
            [key] => return self.fitting((key as u64).into()).ok_or_else(refusal),
            [first, second, ..] => {
                let [first, second] = [first, second].map(|raw| field.scale.apply(raw));
                return Err(Failure::usage(format!("{typed} stands for several values of {}", field.name))
                    .hint(format!("give the number, such as {first} or {second}")));
            }
        }
        let text = match typed.strip_suffix(field.unit) {
            Some(number) if approximate(typed).is_none() => number.trim_end(),
            _ => typed,
        };
        let value = approximate(text).ok_or_else(refusal)?;
        let raw = if self.is_float() {
            self.float(if field.scale.is_one() { value } else { field.scale.invert(value) })
        } else if field.scale.is_one() && value.fract() != 0.0 {
            // Rounding gear 1.5 would choose what nobody asked for.
            None
        } else {
            steps(text, &field.scale).and_then(|number| self.fitting(number))
        };
        let raw = raw.ok_or_else(refusal)?;
        // The slack forgives binary fractions only.
        let slack = if self.is_float() { 0.0 } else { field.scale.factor.abs() * 1e-6 };
        match self.range.filter(|_| ranges == Ranges::Obeyed) {
            Some((lowest, highest)) if !(lowest - slack..=highest + slack).contains(&value) => {
                Err(refusal().hint("if the range in the file is wrong, add --ignore-ranges"))
            }
            _ => Ok(raw),
        }
    }

    /// The keys of the labels that are spelled so, or else so but for case.
    fn labelled(&self, typed: &str) -> Vec<i64> {
        let labels = self.field.labels;
        let keys = |is_same: fn(&str, &str) -> bool| {
            let mut keys: Vec<_> =
                labels.iter().filter(|(_, text)| is_same(text, typed)).map(|(key, _)| *key).collect();
            keys.sort_unstable();
            keys.dedup();
            // A later label for the same number has replaced this one.
            keys.into_iter()
                .filter(|&key| label(labels, key).is_some_and(|text| is_same(text, typed)))
                .take(2)
                .collect()
        };
        Some(keys(str::eq))
            .filter(|keys: &Vec<_>| !keys.is_empty())
            .unwrap_or_else(|| keys(str::eq_ignore_ascii_case))
    }

    /// For a signal of more than 64 bits: the digits that its second field shows.
    pub fn raw_of_hex(&self, name: &str, typed: &str) -> Result<Raw, Failure> {
        let digits = typed.trim_start_matches("0x").chars().rev().map(|digit| digit.to_digit(16));
        let digits: Vec<_> = digits.collect::<Option<_>>().unwrap_or_default();
        let mut raw: Raw =
            digits.iter().flat_map(|digit| (0..4).map(move |bit| digit >> bit & 1 == 1)).collect();
        if raw.is_empty() || raw.iter().skip(self.len() as usize).any(|&bit| bit) {
            return Err(Failure::usage(format!("{name} cannot be {typed}"))
                .hint(format!("it takes {} bits in hex", self.len())));
        }
        raw.resize(self.len() as usize, false);
        Ok(raw)
    }

    /// The values that it takes, in words.
    pub fn accepted(&self, ranges: Ranges) -> String {
        let (field, (lowest, highest)) = (&self.field, self.limits());
        let range = self.range.filter(|_| ranges == Ranges::Obeyed);
        let end = |raw: i128| match i64::try_from(raw) {
            _ if field.scale.is_one() => raw.to_string(),
            Ok(raw) => field.scale.apply(raw).to_string(),
            Err(_) => field.scale.apply_float(raw as f64).to_string(),
        };
        let [mut low, mut high] =
            if field.scale.factor < 0.0 { [highest, lowest] } else { [lowest, highest] }.map(end);
        if let Some((min, max)) = range {
            if self.is_float() || approximate(&low).is_some_and(|low| min > low) {
                low = min.to_string();
            }
            if self.is_float() || approximate(&high).is_some_and(|high| max < high) {
                high = max.to_string();
            }
        }
        let numbers = if self.is_float() && range.is_none() {
            format!("a number that fits a {}-bit float", self.len())
        } else {
            format!("{low} to {high} {}", field.unit)
        };
        let mut parts = vec![numbers.trim_end()];
        parts.extend(field.labels.iter().rev().take(MAX_LISTED_LABELS).map(|(_, label)| *label));
        parts.extend((field.labels.len() > MAX_LISTED_LABELS).then_some("and more labels"));
        parts.join(", ")
    }
}

fn approximate(text: &str) -> Option<f64> {
    let whole = || number::integer::<i128>(text).ok().map(|number| number as f64);
    text.parse().ok().or_else(whole).filter(|number: &f64| number.is_finite())
}

/// The nearest raw number. Decimal arithmetic keeps all 64 bits, of which a float has only 53.
fn steps(text: &str, scale: &Scale) -> Option<i128> {
    let exact = || {
        let numbers =
            [decimal(text)?, decimal(&scale.offset.to_string())?, decimal(&scale.factor.to_string())?];
        let places = numbers.iter().map(|&(_, places)| places).max()?;
        let [value, offset, factor] =
            numbers.map(|(mantissa, own)| mantissa.checked_mul(10i128.checked_pow(places - own)?));
        let (distance, factor) = (value?.checked_sub(offset?)?, factor?);
        if distance == 0 {
            return Some(0);
        }
        let half = factor.checked_abs()? / 2;
        distance.checked_add(half * distance.signum())?.checked_div(factor)
    };
    exact().or_else(|| {
        let number = scale.invert(approximate(text)?).round();
        (number.abs() < i128::MAX as f64).then_some(number as i128)
    })
}

/// The digits, and how many of them stand after the point.
fn decimal(text: &str) -> Option<(i128, u32)> {
    match text.split_once('.') {
        Some((whole, fraction)) => Some((format!("{whole}{fraction}").parse().ok()?, fraction.len() as u32)),
        None => Some((text.parse().ok().or(number::integer(text).ok())?, 0)),
    }
}
