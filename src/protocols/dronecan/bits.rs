//! How values are packed: one after another with no gaps, from the highest bit of each byte down. A value goes in
//! pieces of 8 bits, the least significant piece first.

/// Reads a payload from its start.
pub struct Reader<'a> {
    bytes: &'a [u8],
    /// In bits. After a read that failed, it lies beyond the payload.
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Reader<'a> {
        Reader { bytes, position: 0 }
    }

    pub fn bits_left(&self) -> usize {
        (8 * self.bytes.len()).saturating_sub(self.position)
    }

    /// The payload length that the reads so far needed.
    pub fn needed_len(&self) -> usize {
        self.position.div_ceil(8)
    }

    /// Up to 64 bits. `None` if the payload is too short.
    #[inline]
    pub fn read(&mut self, width: u8) -> Option<u64> {
        let (start, width) = (self.position, usize::from(width));
        self.position += width;
        if self.needed_len() > self.bytes.len() {
            return None;
        }
        let mut value = 0;
        for done in (0..width).step_by(8) {
            let (byte, skipped) = ((start + done) / 8, (start + done) % 8);
            let pair = u16::from_be_bytes([self.bytes[byte], *self.bytes.get(byte + 1).unwrap_or(&0)]);
            value |= u64::from(pair << skipped >> (16 - (width - done).min(8))) << done;
        }
        Some(value)
    }
}

#[derive(Default)]
pub struct Writer {
    /// The last one is filled up with zeros.
    pub bytes: Vec<u8>,
    position: usize,
}

impl Writer {
    /// The low `width` bits of `value`.
    pub fn write(&mut self, width: u8, value: u64) {
        for done in (0..width).step_by(8) {
            for bit in (done..width.min(done + 8)).rev() {
                self.bytes.resize(self.position / 8 + 1, 0);
                self.bytes[self.position / 8] |= (value >> bit & 1) as u8 * (0x80 >> (self.position % 8));
                self.position += 1;
            }
        }
    }
}

/// The exponents of 16-bit and 32-bit floats are counted from 15 and from 127.
const EXPONENT_GAP: f32 = (1u128 << 112) as f32;
const HALF_INFINITY: u16 = 0x7C00;
const HALF_SIGN: u16 = 0x8000;

/// Every 16-bit float is exactly a 32-bit one. Infinities become NaN, which is "not available" too.
pub fn widen(half: u16) -> f32 {
    if half & HALF_INFINITY == HALF_INFINITY {
        return f32::NAN;
    }
    let magnitude = f32::from_bits(u32::from(half & !HALF_SIGN) << 13) * EXPONENT_GAP;
    if half & HALF_SIGN == 0 { magnitude } else { -magnitude }
}

/// The nearest 16-bit float, or NaN if there is none.
pub fn narrow(number: f32) -> u16 {
    let rounded = ((number.abs() / EXPONENT_GAP).to_bits() + 0x1000) >> 13;
    match u16::try_from(rounded) {
        Ok(magnitude @ ..HALF_INFINITY) if number.is_sign_negative() => magnitude | HALF_SIGN,
        Ok(magnitude @ ..HALF_INFINITY) => magnitude,
        _ => !HALF_SIGN,
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    /// The worked example of the specification's chapter on its description language.
    #[test]
    fn values_are_packed_as_in_the_specification() {
        let values = [(12, 0xEDA), (3, 0b111), (4, 0b1011), (2, 0b11), (4, 0b1000)];
        let (bytes, mut writer) = ([0b1101_1010, 0b1110_1111, 0b0111_1100, 0], Writer::default());
        let mut reader = Reader::new(&bytes);
        for (width, value) in values {
            assert_eq!(reader.read(width), Some(value));
            writer.write(width, value);
        }
        assert_eq!(writer.bytes, bytes);
        assert_eq!((reader.read(8), reader.needed_len()), (None, 5));
    }

    #[test]
    fn half_floats_are_those_of_ieee_754() {
        for (half, number) in
            [(0x3C00, 1.0), (0xC000, -2.0), (0x7BFF, 65504.0), (1, 1.0 / 16_777_216.0), (0, 0.0)]
        {
            assert_eq!(widen(half), number);
        }
        assert!(
            [0x7C00, 0xFC00, 0x7E00, narrow(f32::NAN), narrow(1e6)]
                .into_iter()
                .all(|half| widen(half).is_nan())
        );
        assert!((0..=u16::MAX).all(|half| widen(half).is_nan() || narrow(widen(half)) == half));
    }

    proptest! {
        #![proptest_config(crate::model::testing::seeded(512))]

        #[test]
        fn what_is_written_is_read_back(values in vec((1..=64u8, any::<u64>()), 0..20)) {
            let mut writer = Writer::default();
            values.iter().for_each(|&(width, value)| writer.write(width, value));
            let mut reader = Reader::new(&writer.bytes);
            for (width, value) in values {
                prop_assert_eq!(reader.read(width), Some(value & u64::MAX >> (64 - width)));
            }
            prop_assert!(reader.bits_left() < 8);
        }

        #[test]
        fn a_read_fails_exactly_when_the_bits_run_out(bytes in vec(any::<u8>(), 0..20), widths in vec(0..=64u8, 0..8)) {
            let (mut reader, mut end) = (Reader::new(&bytes), 0);
            for width in widths {
                end += usize::from(width);
                prop_assert_eq!(reader.read(width).is_some(), end <= 8 * bytes.len());
            }
        }
    }
}
