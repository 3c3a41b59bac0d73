//! An object's value as the text of `ParameterValue`, both ways.

use super::ini;
use crate::model::Value;
use crate::model::table::{Bits, Field, Kind, Order};
use crate::protocols::canopen::object::before_zero;
use crate::support::{escape, hex};

/// The data types of CiA 301 that are not told by a field's kind and width.
const OCTET_STRING: u32 = 0x0A;
const UNICODE_STRING: u32 = 0x0B;
pub const DOMAIN: u32 = 0x0F;

/// By the numbers of CiA 301. Unicode strings, times and makers' own types stay bytes.
pub fn field_of_type(code: u32) -> Field {
    let (kind, len) = match code {
        0x01 => (Kind::Flag, 1),
        0x02..=0x04 => (Kind::Signed, 1 << (code - 0x02)),
        0x05..=0x07 => (Kind::Unsigned, 1 << (code - 0x05)),
        0x08 => (Kind::Float, 4),
        0x09 => (Kind::Text, 0),
        0x10 => (Kind::Signed, 3),
        0x11 => (Kind::Float, 8),
        0x12..=0x15 => (Kind::Signed, code - 0x12 + 5),
        0x16 => (Kind::Unsigned, 3),
        0x18..=0x1B => (Kind::Unsigned, code - 0x18 + 5),
        _ => (Kind::Bytes, 0),
    };
    Field::new("", Bits::bytes(0, len as u8, Order::Little), kind)
}

/// The number that CiA 301 gives to a field's type.
pub fn data_type(field: &Field) -> u32 {
    let kind = |field: &Field| match field.kind {
        Kind::Hex | Kind::Formatted(_) => std::mem::discriminant(&Kind::Unsigned),
        kind => std::mem::discriminant(&kind),
    };
    let is_same = |other: Field| kind(&other) == kind(field) && other.bits.span == field.bits.span;
    (1..=0x1B).find(|&code| is_same(field_of_type(code))).unwrap_or(OCTET_STRING)
}

/// `None` if the text is no value of that type. `node` stands in for `$NODEID`.
pub fn parse(data_type: u32, text: &str, node: u8) -> Option<Vec<u8>> {
    let field = field_of_type(data_type);
    let len = usize::from(field.bits.span);
    match field.kind {
        Kind::Text => Some(text.into()),
        Kind::Bytes if data_type == UNICODE_STRING => {
            Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect())
        }
        Kind::Bytes => hex_bytes(text),
        Kind::Float if len == 4 => Some(text.parse::<f32>().ok()?.to_le_bytes().into()),
        Kind::Float => Some(text.parse::<f64>().ok()?.to_le_bytes().into()),
        kind => {
            // Python's canopen package puts the sign after the `0x`.
            let text = &*text.replacen("0x-", "-0x", 1);
            let (sign, digits) = text.strip_prefix('-').map_or((1, text), |digits| (-1, digits));
            let magnitude =
                ini::wide_integer(digits).or_else(|| ini::formula(digits, node).map(u64::from))?;
            // Tools write a negative number in hex as its bits.
            let lowest = if matches!(kind, Kind::Signed) { -(1 << (8 * len - 1)) } else { 0 };
            let is_bits = !matches!(kind, Kind::Signed) || digits.to_ascii_lowercase().starts_with("0x");
            let end = if is_bits { 1 << (8 * len) } else { -lowest };
            let number =
                Some(sign * i128::from(magnitude)).filter(|number| (lowest..end).contains(number))?;
            Some(number.to_le_bytes()[..len].into())
        }
    }
}

/// As near to the value as a line of the file can come. `parse` tells whether that is exact.
pub fn spell(data_type: u32, in_hex: bool, bytes: &[u8]) -> String {
    let field = field_of_type(data_type);
    let mut padded = [0; 8];
    padded.iter_mut().zip(bytes).for_each(|(place, byte)| *place = *byte);
    let raw = field.bits.read(&padded).unwrap_or(0);
    match field.kind {
        Kind::Text => one_line(&Value::text(before_zero(bytes)).to_string()),
        Kind::Bytes if data_type == UNICODE_STRING => {
            let units: Vec<_> = bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair)).collect();
            one_line(&String::from_utf16_lossy(&units))
        }
        Kind::Bytes => Value::bytes(bytes).to_string(),
        Kind::Float if field.bits.span == 4 => format!("{:?}", f32::from_bits(raw as u32)),
        Kind::Float => format!("{:?}", f64::from_bits(raw)),
        Kind::Signed => field.signed(raw).to_string(),
        _ if in_hex => format!("0x{raw:0digits$X}", digits = 2 * usize::from(field.bits.span)),
        _ => raw.to_string(),
    }
}

/// Without what readers take for a comment, a new line or padding.
pub fn one_line(text: &str) -> String {
    let text = text.replace(|character| character == ';' || escape::is_unsafe(character), " ");
    text.trim_matches(|character: char| character.is_whitespace() || ",\u{FEFF}".contains(character))
        .to_owned()
}

pub fn hex_bytes(text: &str) -> Option<Vec<u8>> {
    let digits: Vec<_> =
        text.trim_start_matches("0x").bytes().filter(|byte| !b" .:".contains(byte)).collect();
    digits.chunks(2).map(|pair| hex::byte(pair[0], *pair.get(1)?)).collect()
}
