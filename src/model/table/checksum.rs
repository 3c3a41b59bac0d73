//! The checksums that messages carry: `discover` searches among them, and `simulate` computes them.

use std::sync::LazyLock;

use arrayvec::ArrayVec;
use crc::Algorithm;

use super::Bits;

pub const NAMED_CRCS: [(&str, &Algorithm<u8>); 10] = [
    ("CRC-8/SAE-J1850", &crc::CRC_8_SAE_J1850),
    ("CRC-8/GSM-A", &crc::CRC_8_GSM_A),
    ("CRC-8/HITAG", &crc::CRC_8_HITAG),
    ("CRC-8/AUTOSAR", &crc::CRC_8_AUTOSAR),
    ("CRC-8/OPENSAFETY", &crc::CRC_8_OPENSAFETY),
    ("CRC-8/SMBUS", &crc::CRC_8_SMBUS),
    ("CRC-8/ROHC", &crc::CRC_8_ROHC),
    ("CRC-8/MAXIM-DOW", &crc::CRC_8_MAXIM_DOW),
    ("CRC-8/CDMA2000", &crc::CRC_8_CDMA2000),
    ("CRC-8/DVB-S2", &crc::CRC_8_DVB_S2),
];
/// Those of the named CRCs, and 0x85, which vehicles use too.
pub const POLYNOMIALS: [u16; 7] = [0x1D, 0x2F, 0x07, 0x31, 0x9B, 0xD5, 0x85];
pub const CCITT_POLYNOMIAL: u16 = 0x1021;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Of bytes or of nibbles, by `unit`, which is in bits.
    Sum {
        unit: u8,
        is_negated: bool,
    },
    Xor {
        unit: u8,
    },
    /// From a start value of 0, and with `padding` zero bytes after the data.
    Crc {
        polynomial: u16,
        is_reflected: bool,
        padding: u8,
    },
}

/// For a CRC that lies in the top bits of 16. The crate's tables come only with a start value and a width.
fn crc_table(polynomial: u16) -> &'static [u16; 256] {
    static TABLES: LazyLock<[[u16; 256]; 8]> = LazyLock::new(|| {
        let aligned =
            |index: usize| POLYNOMIALS.get(index).map_or(CCITT_POLYNOMIAL, |polynomial| polynomial << 8);
        let entry = |polynomial: u16, byte: usize| {
            (0..8).fold((byte as u16) << 8, |crc, _| (crc << 1) ^ ((crc >> 15) * polynomial))
        };
        std::array::from_fn(|index| std::array::from_fn(|byte| entry(aligned(index), byte)))
    });
    &TABLES[POLYNOMIALS.iter().position(|&known| known == polynomial).unwrap_or(POLYNOMIALS.len())]
}

impl Method {
    /// For a checksum of `len` bits. The result is not yet cut to them.
    pub fn apply(self, bytes: &[u8], len: u8) -> u64 {
        let parts = |unit| {
            bytes
                .iter()
                .flat_map(move |&byte| if unit == 4 { [byte >> 4, byte & 15] } else { [byte, 0] })
                .map(u64::from)
        };
        match self {
            Method::Sum { unit, is_negated: false } => parts(unit).sum(),
            Method::Sum { unit, is_negated: true } => parts(unit).sum::<u64>().wrapping_neg(),
            Method::Xor { unit } => parts(unit).fold(0, |all, part| all ^ part),
            Method::Crc { polynomial, is_reflected, padding } => {
                let bytes = bytes.iter().map(|&byte| if is_reflected { byte.reverse_bits() } else { byte });
                let table = crc_table(polynomial);
                let add = |crc: u16, byte: u8| (crc << 8) ^ table[usize::from((crc >> 8) as u8 ^ byte)];
                let crc = (0..padding).fold(bytes.fold(0, add), |crc, _| add(crc, 0));
                if is_reflected { crc.reverse_bits() } else { crc >> (16 - len) }.into()
            }
        }
    }

    pub fn add(self, one: u64, other: u64) -> u64 {
        if matches!(self, Method::Sum { .. }) { one.wrapping_add(other) } else { one ^ other }
    }

    pub fn remove(self, whole: u64, part: u64) -> u64 {
        if matches!(self, Method::Sum { .. }) { whole.wrapping_sub(part) } else { whole ^ part }
    }
}

/// The bytes that go into the checksum at `bits`. Its own nibble counts as 0.
pub fn covered(bits: Bits, payload: &[u8], is_of_earlier_bytes: bool) -> ArrayVec<u8, { u8::MAX as usize }> {
    let mut covered = ArrayVec::new();
    let _ = covered.try_extend_from_slice(&payload[..bits.byte.into()]);
    covered.extend((bits.len < 8).then(|| payload[usize::from(bits.byte)] & !(15 << bits.shift)));
    if !is_of_earlier_bytes {
        let _ = covered.try_extend_from_slice(&payload[bits.end()..]);
    }
    covered
}
