//! Diagnostic trouble codes (DTCs), as SAE J2012 writes them.

use crate::model::table::{Field, Format, Role};
use crate::model::{Decoded, Value};

pub const CODES: Field = Field::derived("trouble_codes");

pub const CODE: Format = Format {
    rule: "two bits for the letter P, C, B or U, two for the first digit, then three hex digits",
    decode: |raw| spell(raw as u16),
    encode: |value| {
        let (letter, digits) = value.as_str()?.split_at_checked(1)?;
        let number = u64::from_str_radix(digits, 16).ok().filter(|&number| number < 0x4000)?;
        Some((LETTERS.iter().position(|&known| known == letter)? as u64) << 14 | number)
    },
};

/// Powertrain, chassis, body and network.
const LETTERS: [&str; 4] = ["P", "C", "B", "U"];

pub fn spell(code: u16) -> Value {
    Value::word(format_args!("{}{:04X}", LETTERS[usize::from(code >> 14)], code & 0x3FFF))
}

/// Adds the codes as faults. An empty list is the sign that there is none, unless the reply was cut off.
pub fn report(codes: Vec<Value>, is_cut_off: bool, out: &mut Decoded) {
    let role = match (codes.is_empty(), is_cut_off) {
        (false, _) => Role::Fault,
        (true, false) => Role::Healthy,
        (true, true) => Role::Detail,
    };
    out.put(&CODES.role(role), Value::List(codes));
}
