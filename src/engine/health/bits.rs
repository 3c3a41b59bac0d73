//! How many bit times a frame takes on the wire (ISO 11898-1). The CRC and the stuff bits are worked out a byte at a
//! time from tables, since this runs for every frame.

use crc::{CRC_15_CAN, Crc};

use crate::can::frame::{Frame, Kind};

/// CRC delimiter, acknowledgement and its delimiter, end of frame, and the gap before the next frame.
const TRAILER: u32 = 1 + 2 + 7 + 3;
static CRC: Crc<u16> = Crc::<u16>::new(&CRC_15_CAN);

/// Stuff bits included. An error frame is the controller's report, and takes none.
pub fn on_wire(frame: &Frame) -> u32 {
    let (header, width) = header(frame);
    let skipped = (64 - width as usize) / 8;
    // Bits that take turns, and end on the idle level, fill the first byte up and cause no stuffing.
    let padded = (header | 0x55 << width).to_be_bytes();
    let (mut stuffing, mut crc) = (Stuffing::default(), 0);
    // Leading zeros do not change this CRC.
    for (&padded, &byte) in padded.iter().zip(&header.to_be_bytes()).skip(skipped) {
        stuffing.send(padded);
        crc = with_byte(crc, byte);
    }
    for &byte in frame.data() {
        stuffing.send(byte);
        crc = with_byte(crc, byte);
    }
    let bits = width + 8 * frame.data().len() as u32;
    match frame.kind() {
        Kind::Error => 0,
        Kind::Fd { .. } => {
            // The stuff count and the CRC have a fixed stuff bit before every four bits. The first of them
            // stands in for one that is due after the data.
            let checked: u32 = 4 + if frame.len() > 16 { 21 } else { 17 };
            bits + stuffing.added - u32::from(stuffing.ends_in_stuff_bit)
                + checked
                + checked.div_ceil(4)
                + TRAILER
        }
        Kind::Data | Kind::Remote => {
            // A sixteenth bit that differs from the last causes no stuffing.
            for byte in (crc | ((!crc >> 1) & 1)).to_be_bytes() {
                stuffing.send(byte);
            }
            bits + 15 + stuffing.added + TRAILER
        }
    }
}

/// The CRC is kept in the upper 15 bits.
fn with_byte(crc: u16, byte: u8) -> u16 {
    crc << 8 ^ CRC.table()[0][usize::from((crc >> 8) as u8 ^ byte)]
}

/// The bits from the start of the frame to its length code, and how many they are.
fn header(frame: &Frame) -> (u64, u32) {
    let (mut bits, mut width) = (0, 1);
    let mut put = |value: u32, len: u32| {
        (bits, width) = (bits << len | u64::from(value) & ((1 << len) - 1), width + len)
    };
    let (id, remote) = (frame.id().number(), u32::from(frame.kind() == Kind::Remote));
    if frame.id().is_extended() {
        put(id >> 18, 11);
        put(0b11, 2);
        put(id, 18);
        put(remote, 1);
    } else {
        put(id, 11);
        put(remote << 1, 2);
    }
    match frame.kind() {
        // FD format, reserved, bit rate switch, error state.
        Kind::Fd { flags } => put(u32::from(0b1000 | (flags & 1) << 1 | flags >> 1 & 1), 4),
        _ => put(0, 1 + u32::from(frame.id().is_extended())),
    }
    put(frame.dlc().into(), 4);
    (bits, width)
}

#[derive(Default)]
struct Stuffing {
    /// Twice the number of bits in a row that had one level, plus that level.
    state: u8,
    added: u32,
    ends_in_stuff_bit: bool,
}

impl Stuffing {
    #[inline]
    fn send(&mut self, byte: u8) {
        let step = STEPS[usize::from(self.state & 15)][usize::from(byte)];
        (self.state, self.ends_in_stuff_bit) = (step & 15, step >> 7 == 1);
        self.added += u32::from(step >> 4 & 3);
    }
}

/// For each state and byte: the next state in bits 0-3, the stuff bits in 4-5, and in bit 7 whether one comes last.
static STEPS: [[u8; 256]; 16] = {
    let (mut steps, mut index) = ([[0; 256]; 16], 0);
    while index < 10 * 256 {
        let (state, byte) = ((index / 256) as u8, index as u8);
        let (mut run, mut level, mut added, mut is_stuffed, mut place) = (state >> 1, state & 1, 0, 0, 8);
        while place > 0 {
            place -= 1;
            let bit = byte >> place & 1;
            run = if bit == level { run + 1 } else { 1 };
            is_stuffed = (run == 5) as u8;
            (level, run, added) = (bit ^ is_stuffed, if run == 5 { 1 } else { run }, added + is_stuffed);
        }
        steps[index / 256][index % 256] = is_stuffed << 7 | added << 4 | run << 1 | level;
        index += 1;
    }
    steps
};

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::can::frame::Id;

    /// As the standard words it, a bit at a time.
    fn counted_plainly(frame: &Frame) -> u32 {
        let spell = |value: u64, width: u32| (0..width).rev().map(move |place| value >> place & 1 == 1);
        let (header, width) = header(frame);
        let mut bits: Vec<_> =
            spell(header, width).chain(frame.data().iter().flat_map(|&byte| spell(byte.into(), 8))).collect();
        let crc = bits.iter().fold(0, |crc, &bit| crc << 1 ^ ((u64::from(bit) ^ crc >> 14 & 1) * 0x4599));
        bits.extend(spell(crc, 15));
        let mut wire = Vec::new();
        for bit in bits {
            wire.push(bit);
            if wire.ends_with(&[bit; 5]) {
                wire.push(!bit);
            }
        }
        wire.len() as u32 + TRAILER
    }

    proptest! {
        #![proptest_config(crate::model::testing::seeded(2000))]

        #[test]
        fn the_tables_count_what_single_bits_do(
            (number, is_extended) in prop_oneof![(0..0x800u32, Just(false)), (0..1u32 << 29, Just(true))],
            data in prop::collection::vec(prop_oneof![Just(0), Just(0xFF), any::<u8>()], 0..=8),
        ) {
            let frame = Frame::classic(Id::new(number, is_extended), &data);
            prop_assert_eq!(on_wire(&frame), counted_plainly(&frame));
        }
    }
}
