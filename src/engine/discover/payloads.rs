//! The payloads of one message, as the analysis reads them.
//!
//! A bit's position is `8 * byte + bit`, as in a DBC file.

use std::ops::Range;

use crate::model::table::{Bits, Order};

/// Of a longer payload, only so many bytes are analysed. A field counts its bytes in a `u8`.
pub const MAX_LEN: usize = 255;

/// Payloads of one length, in the order in which they came.
#[derive(Clone, Debug, Default)]
pub struct Payloads {
    /// Of each payload. Never 0.
    pub len: usize,
    bytes: Vec<u8>,
    /// In seconds.
    pub times: Vec<f64>,
    /// Whether each came straight after the one before it, with none left out between them.
    follows: Vec<bool>,
}

impl Payloads {
    pub fn new(len: usize) -> Payloads {
        Payloads { len, ..Payloads::default() }
    }

    pub fn push(&mut self, payload: &[u8], time: f64, follows: bool) {
        self.follows.push(follows && !self.times.is_empty());
        self.bytes.extend_from_slice(payload);
        self.times.push(time);
    }

    pub fn count(&self) -> usize {
        self.times.len()
    }

    pub fn get(&self, index: usize) -> &[u8] {
        &self.bytes[index * self.len..][..self.len]
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.bytes.chunks_exact(self.len)
    }

    pub fn follows(&self, index: usize) -> bool {
        self.follows[index]
    }

    /// Each payload with the one that came straight after it.
    pub fn pairs(&self) -> impl Iterator<Item = (&[u8], &[u8])> {
        (1..self.count())
            .filter(|&index| self.follows[index])
            .map(|index| (self.get(index - 1), self.get(index)))
    }

    /// A field's value in each of the `pairs`.
    pub fn steps(&self, bits: Bits) -> impl Iterator<Item = (u64, u64)> {
        self.pairs().map(move |(before, after)| (read(bits, before), read(bits, after)))
    }

    /// How often each bit flips, by position.
    pub fn flips(&self) -> Vec<usize> {
        let mut patterns = vec![[0u32; 256]; self.len];
        for (before, after) in self.pairs() {
            for ((counts, before), after) in patterns.iter_mut().zip(before).zip(after) {
                counts[usize::from(before ^ after)] += 1;
            }
        }
        let mut flips = vec![0; 8 * self.len];
        for (flips, counts) in flips.chunks_mut(8).zip(&patterns) {
            for (pattern, &count) in counts.iter().enumerate().filter(|(_, count)| **count > 0) {
                flips
                    .iter_mut()
                    .enumerate()
                    .for_each(|(bit, flips)| *flips += (pattern >> bit & 1) * count as usize);
            }
        }
        flips
    }

    /// The bits that are not the same in every payload.
    pub fn moving(&self) -> Mask {
        let mut moving = Mask::NONE;
        self.iter().for_each(|payload| moving.add_differences(payload, self.get(0)));
        moving
    }

    /// Those in which a multiplexer has this value.
    pub fn page(&self, selector: Bits, value: u64) -> Payloads {
        let (mut page, mut is_unbroken) = (Payloads::new(self.len), false);
        for (index, payload) in self.iter().enumerate() {
            is_unbroken &= self.follows[index];
            if read(selector, payload) == value {
                page.push(payload, self.times[index], is_unbroken);
                is_unbroken = true;
            }
        }
        page
    }

    /// The seconds between the `pairs`, the shortest first.
    pub fn gaps(&self) -> Vec<f64> {
        let later = (1..self.count()).filter(|&index| self.follows[index]);
        let mut gaps: Vec<_> = later.map(|index| self.times[index] - self.times[index - 1]).collect();
        gaps.sort_unstable_by(f64::total_cmp);
        gaps
    }

    /// Without the pairs between which a logger seems to have lost a frame, or the clock starts over.
    pub fn without_losses(&self) -> Payloads {
        let (gaps, mut kept) = (self.gaps(), self.clone());
        if let Some(usual) = gaps.get(gaps.len() / 2).filter(|&&usual| usual > 0.0) {
            for (follows, times) in kept.follows[1..].iter_mut().zip(self.times.windows(2)) {
                *follows &= (0.0..1.6 * usual).contains(&(times[1] - times[0]));
            }
        }
        kept
    }

    /// These and then those, as if nothing had come between them.
    pub fn joined(&self, later: &Payloads) -> Payloads {
        let mut joined = self.clone();
        for (index, payload) in later.iter().enumerate() {
            joined.push(payload, later.times[index], index == 0 || later.follows[index]);
        }
        joined
    }
}

/// For fields that are known to lie within the payload.
pub fn read(bits: Bits, payload: &[u8]) -> u64 {
    bits.read(payload).unwrap_or(0)
}

pub fn positions(bits: Bits) -> impl DoubleEndedIterator<Item = usize> {
    (0..bits.len).map(move |bit| bits.position(bit))
}

/// `len` bits of one byte, from bit `shift` up.
pub fn within_byte(byte: usize, shift: u8, len: u8) -> Bits {
    Bits { byte: byte as u8, span: 1, shift, len, order: Order::Little }
}

pub fn one_bit(position: usize) -> Bits {
    within_byte(position / 8, (position % 8) as u8, 1)
}

/// A payload's bits in a line, from the most significant down, as one byte order sees them.
/// Any field of that order is a range of ranks in the line.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub order: Order,
    pub bytes: usize,
}

impl Line {
    pub fn position(self, rank: usize) -> usize {
        let byte = if self.order == Order::Big { rank / 8 } else { self.bytes - 1 - rank / 8 };
        8 * byte + 7 - rank % 8
    }

    /// The mapping is its own inverse.
    pub fn rank(self, position: usize) -> usize {
        self.position(position)
    }

    pub fn field(self, ranks: Range<usize>) -> Bits {
        let (high, low) = (self.position(ranks.start), self.position(ranks.end - 1));
        let span = (high / 8).abs_diff(low / 8) as u8 + 1;
        Bits {
            byte: (high.min(low) / 8) as u8,
            span,
            shift: (low % 8) as u8,
            len: ranks.len() as u8,
            order: if span == 1 { Order::Little } else { self.order },
        }
    }
}

/// A set of a payload's bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mask(pub [u8; MAX_LEN]);

impl Mask {
    pub const NONE: Mask = Mask([0; MAX_LEN]);
    pub const ALL: Mask = Mask([0xFF; MAX_LEN]);

    pub fn of(fields: impl IntoIterator<Item = Bits>) -> Mask {
        let mut mask = Mask::NONE;
        fields.into_iter().for_each(|bits| mask.add(bits));
        mask
    }

    /// Leaves out the positions beyond the longest payload.
    pub fn at(positions: impl IntoIterator<Item = usize>) -> Mask {
        let mut mask = Mask::NONE;
        for position in positions.into_iter().filter(|position| position / 8 < MAX_LEN) {
            mask.0[position / 8] |= 1 << (position % 8);
        }
        mask
    }

    pub fn has(&self, position: usize) -> bool {
        self.0[position / 8] >> (position % 8) & 1 == 1
    }

    pub fn overlaps(&self, bits: Bits) -> bool {
        read(bits, &self.0) != 0
    }

    pub fn add(&mut self, bits: Bits) {
        bits.write(&mut self.0, u64::MAX);
    }

    pub fn add_differences(&mut self, one: &[u8], other: &[u8]) {
        self.0.iter_mut().zip(one.iter().zip(other)).for_each(|(byte, (one, other))| *byte |= one ^ other);
    }

    pub fn with(self, other: &Mask) -> Mask {
        Mask(std::array::from_fn(|byte| self.0[byte] | other.0[byte]))
    }

    pub fn without(self, other: &Mask) -> Mask {
        Mask(std::array::from_fn(|byte| self.0[byte] & !other.0[byte]))
    }

    pub fn positions(&self) -> impl Iterator<Item = usize> {
        let bytes = (0..MAX_LEN).filter(|&byte| self.0[byte] != 0);
        bytes.flat_map(|byte| 8 * byte..8 * byte + 8).filter(|&position| self.has(position))
    }

    /// In how many of these bits two payloads differ.
    pub fn distance(&self, one: &[u8], other: &[u8]) -> u32 {
        self.0
            .iter()
            .zip(one.iter().zip(other))
            .map(|(byte, (one, other))| (byte & (one ^ other)).count_ones())
            .sum()
    }
}
