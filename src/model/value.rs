//! A decoded value.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::mem::discriminant;

use compact_str::CompactString;
use rustc_hash::FxHasher;

use crate::support::{digits, hex};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Not available.
    Null,
    Bool(bool),
    Int(i64),
    /// Only for numbers beyond `Int`.
    Large(u64),
    /// A number that people read in hex.
    Hex {
        number: u64,
        digits: u8,
    },
    /// `mantissa / 10^places`, so that 47.3 stays 47.3.
    Decimal {
        mantissa: i64,
        places: u8,
    },
    Single(f32),
    Double(f64),
    /// The name of an enumerated value.
    Label(&'static str),
    /// Something that we spell: a version, a date, bytes in hex.
    Word(CompactString),
    /// Characters from the bus.
    Text(CompactString),
    List(Vec<Value>),
    Group(Vec<(&'static str, Value)>),
}

impl Value {
    pub fn unsigned(number: u64) -> Value {
        i64::try_from(number).map_or(Value::Large(number), Value::Int)
    }

    pub fn single(number: f32) -> Value {
        if number.is_finite() { Value::Single(number) } else { Value::Null }
    }

    pub fn double(number: f64) -> Value {
        if number.is_finite() { Value::Double(number) } else { Value::Null }
    }

    pub fn word(text: fmt::Arguments) -> Value {
        Value::Word(compact_str::format_compact!("{text}"))
    }

    pub fn bytes(bytes: &[u8]) -> Value {
        // Eight bytes at a time, since adding single characters to a `CompactString` is slow.
        let spell = |word: &[u8; 8]| CompactString::from_utf8(hex::pairs(word)).unwrap_or_default();
        if let Ok(word) = bytes.try_into() {
            return Value::Word(spell(word));
        }
        let mut digits = CompactString::with_capacity(bytes.len() * 2);
        for chunk in bytes.chunks(8) {
            let word = std::array::from_fn(|place| chunk.get(place).copied().unwrap_or(0));
            digits.push_str(&spell(&word)[..2 * chunk.len()]);
        }
        Value::Word(digits)
    }

    /// UTF-8 where it is that, else a character for each byte, so that no byte is lost.
    pub fn text(bytes: &[u8]) -> Value {
        Value::Text(match std::str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) => bytes.iter().copied().map(char::from).collect(),
        })
    }

    pub fn as_f64(&self) -> Option<f64> {
        match *self {
            Value::Bool(flag) => Some(u8::from(flag).into()),
            Value::Int(number) => Some(number as f64),
            Value::Large(number) | Value::Hex { number, .. } => Some(number as f64),
            Value::Decimal { mantissa, places } => Some(mantissa as f64 / 10f64.powi(places.into())),
            // By way of its digits, so that 0.1 compares equal to the 0.1 that was printed.
            Value::Single(number) => zmij::Buffer::new().format(number).parse().ok(),
            Value::Double(number) => Some(number),
            _ => None,
        }
    }

    pub fn as_str(&self) -> Option<&str> {
        match self {
            Value::Label(text) => Some(text),
            Value::Word(text) | Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Equal values have equal digests, and others all but never.
    pub fn digest(&self) -> u64 {
        let mut hasher = FxHasher::default();
        discriminant(self).hash(&mut hasher);
        match self {
            Value::Null => {}
            Value::Bool(flag) => flag.hash(&mut hasher),
            Value::Int(number) => number.hash(&mut hasher),
            Value::Large(number) | Value::Hex { number, .. } => number.hash(&mut hasher),
            Value::Decimal { mantissa, places } => (mantissa, places).hash(&mut hasher),
            Value::Single(number) => number.to_bits().hash(&mut hasher),
            Value::Double(number) => number.to_bits().hash(&mut hasher),
            Value::Label(_) | Value::Word(_) | Value::Text(_) => self.as_str().hash(&mut hasher),
            Value::List(items) => items.iter().for_each(|item| hasher.write_u64(item.digest())),
            Value::Group(members) => members.iter().for_each(|(_, member)| hasher.write_u64(member.digest())),
        }
        hasher.finish()
    }

    /// Appends a number in decimal, exactly and as JSON reads it. Other values append nothing.
    #[inline(always)]
    pub fn write_number(&self, out: &mut Vec<u8>) {
        match *self {
            Value::Int(digit @ 0..=9) => out.push(b'0' + digit as u8),
            Value::Hex { number: digit @ 0..=9, .. } => out.push(b'0' + digit as u8),
            Value::Int(number) | Value::Decimal { mantissa: number, .. } => {
                if number < 0 {
                    out.push(b'-');
                }
                match *self {
                    Value::Decimal { places: places @ 1.., .. } => {
                        digits::write_decimal(out, number.unsigned_abs(), places.into())
                    }
                    _ => digits::write(out, number.unsigned_abs()),
                }
            }
            Value::Large(number) | Value::Hex { number, .. } => digits::write(out, number),
            Value::Single(number) => write_float(out, number),
            Value::Double(number) => write_float(out, number),
            _ => {}
        }
    }
}

fn write_float(out: &mut Vec<u8>, number: impl zmij::Float) {
    out.extend_from_slice(zmij::Buffer::new().format_finite(number).as_bytes());
}

/// The bare value, as `sdo-read` prints it. Text is not escaped.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Value::Null => f.write_str("n/a"),
            Value::Bool(flag) => write!(f, "{flag}"),
            Value::Hex { number, digits } => write!(f, "0x{number:0width$X}", width = usize::from(*digits)),
            Value::Label(text) => f.write_str(text),
            Value::Word(text) | Value::Text(text) => f.write_str(text),
            Value::List(items) => {
                let items: Vec<_> = items.iter().map(Value::to_string).collect();
                write!(f, "[{}]", items.join(", "))
            }
            Value::Group(members) => {
                let members: Vec<_> = members.iter().map(|(name, value)| format!("{name} {value}")).collect();
                f.write_str(&members.join(" "))
            }
            number => {
                let mut digits = Vec::new();
                number.write_number(&mut digits);
                f.write_str(&String::from_utf8_lossy(&digits))
            }
        }
    }
}

macro_rules! value_from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Value {
            fn from(number: $integer) -> Value {
                Value::Int(number.into())
            }
        }
    )*};
}
value_from_integers!(u8, i8, u16, i16, u32, i32, i64);

impl From<bool> for Value {
    fn from(flag: bool) -> Value {
        Value::Bool(flag)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Value {
        // Not `Null`: encoding must refuse a NaN, not send "not available".
        if number.is_finite() { Value::Double(number) } else { Value::word(format_args!("{number}")) }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::Text(text.into())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Null, Into::into)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_exact() {
        for (mantissa, places, text) in [
            (473, 1, "47.3"),
            (-5, 1, "-0.5"),
            (25, 3, "0.025"),
            (1_450_000, 3, "1450.0"),
            (0, 2, "0.0"),
            (7, 0, "7"),
            (i64::MIN, 2, "-92233720368547758.08"),
        ] {
            assert_eq!(Value::Decimal { mantissa, places }.to_string(), text);
        }
    }

    #[test]
    fn bytes_that_are_not_utf8_are_kept() {
        assert_eq!(Value::text(b"20\xB0").as_str(), Some("20°"));
        assert_eq!(Value::text("20°".as_bytes()).as_str(), Some("20°"));
    }
}
