//! Hex digits in and out of byte buffers, without `fmt`: this runs for every frame.

const DIGITS: &[u8; 16] = b"0123456789ABCDEF";
const INVALID: u8 = 0xFF;

const VALUES: [u8; 256] = {
    let mut values = [INVALID; 256];
    let mut value = 0;
    while value < 16 {
        values[DIGITS[value] as usize] = value as u8;
        values[DIGITS[value].to_ascii_lowercase() as usize] = value as u8;
        value += 1;
    }
    values
};

const PAIRS: [[u8; 2]; 256] = {
    let (mut pairs, mut byte) = ([[0; 2]; 256], 0);
    while byte < 256 {
        pairs[byte] = [DIGITS[byte >> 4], DIGITS[byte & 15]];
        byte += 1;
    }
    pairs
};

#[inline]
pub fn digit(character: u8) -> Option<u8> {
    Some(VALUES[usize::from(character)]).filter(|&value| value != INVALID)
}

#[inline]
pub fn byte(high: u8, low: u8) -> Option<u8> {
    Some(digit(high)? << 4 | digit(low)?)
}

/// Reads one to eight digits of either case.
#[inline]
pub fn parse(text: &[u8]) -> Option<u32> {
    if text.is_empty() || text.len() > 8 {
        return None;
    }
    text.iter().try_fold(0, |number, &character| Some(number << 4 | u32::from(digit(character)?)))
}

/// Appends the lowest `digits` digits of `number`.
#[inline]
pub fn write(out: &mut Vec<u8>, number: u64, digits: u8) {
    out.extend((0..digits.min(16)).rev().map(|place| DIGITS[(number >> (4 * place)) as usize & 15]));
}

#[inline]
pub fn write_bytes(out: &mut Vec<u8>, bytes: &[u8]) {
    let (words, rest) = bytes.as_chunks();
    for word in words {
        out.extend_from_slice(&pairs(word));
    }
    for &byte in rest {
        out.extend_from_slice(&pair(byte));
    }
}

/// The digits of a classic frame's whole payload.
#[inline]
pub fn pairs(word: &[u8; 8]) -> [u8; 16] {
    let pairs = word.map(pair);
    std::array::from_fn(|place| pairs[place / 2][place % 2])
}

#[inline]
pub fn pair(byte: u8) -> [u8; 2] {
    PAIRS[usize::from(byte)]
}
