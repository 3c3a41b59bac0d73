//! Checksums that fit none of our rules.
//!
//! Whatever its rule, a checksum follows from the rest of the frame, and as a rule only with the counter taken in.
//! That shows where a frame comes back, as in an idle message. In a lively one it shows where the field is linear
//! in the other bits, as every CRC, every parity bit and every sum of some of the signals is.

use rustc_hash::{FxHashMap, FxHashSet};

use super::payloads::{Mask, Payloads, one_bit, positions, read, within_byte};
use super::signal::{Certainty, Kind, Signal, distinct};
use crate::model::table::{Bits, Order};

/// So many of a message's frames are looked at.
const MAX_FRAMES: usize = 1024;
/// So many frames must bear a dependence out.
const MIN_CONFIRMED: usize = 16;
/// Linearity is tried on so many different payloads, and only where fewer bits than `MAX_UNKNOWNS` move.
const MAX_EQUATIONS: usize = 192;
const MAX_UNKNOWNS: usize = 128;

/// `counters` are those that seem to be so. In an idle message, a negated sum seems to count down.
/// A checksum that leaves the counter out must be scrambled instead.
pub fn find(payloads: &Payloads, counters: &[Signal], is_scrambled: &dyn Fn(Bits) -> bool) -> Option<Signal> {
    let counts_up =
        |counter: &&Signal| matches!(counter.kind, Kind::Counter { step: 1.. }) && counter.bits.len > 1;
    let rising: Vec<_> = counters.iter().filter(counts_up).cloned().collect();
    let (counted, moving) = (Mask::of(rising.iter().map(|counter| counter.bits)), payloads.moving());
    if rising.is_empty() {
        return None;
    }
    let pairs = payloads.pairs().count();
    let changes = |bits: Bits| payloads.steps(bits).filter(|(before, after)| before != after).count();
    let follows = |bits: Bits, others: Mask| {
        let others = others.without(&Mask::of([bits]));
        let [agreeing, differing] = repeats(payloads, bits, &others);
        let has_come_back = agreeing >= MIN_CONFIRMED && (2..=8).contains(&bits.len);
        differing == 0 && (has_come_back || is_linear(payloads, bits, &others))
    };
    // Parity holds for each of its bits alike, so the parity bit is the one that is part of no reading.
    let stands_alone = |bit: Bits| {
        let neighbours = (5u16 << bit.shift >> 1) as u8;
        moving.without(&counted).0[usize::from(bit.byte)] & neighbours == 0
    };
    let is_checksum = |&bits: &Bits| {
        !counted.overlaps(bits)
            && (usize::from(bits.byte)..bits.end()).all(|byte| moving.0[byte] != 0)
            && (bits.len > 1 || stands_alone(bits))
            && changes(bits) * 3 >= pairs
            && !is_copy(payloads, bits, &counted)
            && follows(bits, moving)
            && (!follows(bits, moving.without(&counted))
                || is_usual_place(bits, payloads.len, &rising) && is_scrambled(bits))
    };
    // Any reading that a sum covers follows from the rest too, but changes less often.
    let busiest = |len| {
        places(len, payloads.len, &rising).into_iter().filter(is_checksum).max_by_key(|&bits| changes(bits))
    };
    let bits = [8, 4, 2, 16, 1].into_iter().find_map(busiest)?;
    Some(Signal::new(narrowed(bits, &moving, payloads.get(0)), Kind::Checksum(None), Certainty::Medium))
}

/// Without constant halves that are 0, and a lone parity bit by itself. Ones may be the top of a negated sum.
fn narrowed(mut bits: Bits, moving: &Mask, payload: &[u8]) -> Bits {
    let is_lone = read(bits, &moving.0).count_ones() == 1;
    while (2..=8).contains(&bits.len) {
        let len = bits.len / 2;
        let halves = [bits.shift, bits.shift + len].map(|shift| within_byte(bits.byte.into(), shift, len));
        let is_spare = |half: Bits| !moving.overlaps(half) && (is_lone || read(half, payload) == 0);
        match halves {
            [kept, spare] | [spare, kept] if is_spare(spare) => bits = kept,
            _ => break,
        }
    }
    bits
}

/// Where a checksum of `len` bits may lie. A parity bit may be anywhere.
fn places(len: u8, bytes: usize, counters: &[Signal]) -> Vec<Bits> {
    let all = (0..bytes).flat_map(|byte| (0..8).step_by(len.into()).map(move |shift| (byte, shift)));
    let fields = all.map(|(byte, shift)| match len {
        16 => Bits::bytes(byte as u8, 2, Order::Little),
        _ => within_byte(byte, shift, len),
    });
    let is_near = |bits: &Bits| counters.iter().any(|counter| counter.bits.byte.abs_diff(bits.byte) <= 2);
    let is_likely = |bits: &Bits| match len {
        1 => bytes <= 8,
        16 => bytes > 3 && (bits.byte == 0 || bits.end() == bytes),
        _ => is_usual_place(*bits, bytes, counters) || is_near(bits),
    };
    fields.filter(|bits| bits.end() <= bytes && is_likely(bits)).collect()
}

pub fn is_usual_place(bits: Bits, len: usize, counters: &[Signal]) -> bool {
    let is_beside = |counter: &Signal| counter.bits.byte.abs_diff(bits.byte) <= bits.len / 8;
    bits.byte == 0 || bits.end() == len || counters.iter().any(is_beside)
}

/// Whether bits that look random may be a checksum: they lie where one would, in a message with a counter, and
/// nothing speaks against it.
pub fn may_be_one(payloads: &Payloads, bits: Bits, counters: &[Signal]) -> bool {
    let is_aligned = [4, 8].contains(&bits.len) && bits.shift.is_multiple_of(bits.len);
    is_aligned
        && !counters.is_empty()
        && is_usual_place(bits, payloads.len, counters)
        && matches!(repeats(payloads, bits, &Mask::ALL.without(&Mask::of([bits]))), [agreeing, differing] if differing * 50 <= agreeing)
}

/// Whether the field's moving bits all flip just when one bit of a counter does, as those of a blinker may.
fn is_copy(payloads: &Payloads, bits: Bits, counted: &Mask) -> bool {
    counted.positions().any(|position| {
        payloads.pairs().take(MAX_FRAMES).all(|(before, after)| {
            (read(bits, before) != read(bits, after)) == (bit(before, position) != bit(after, position))
        }) && distinct(payloads.iter().map(|payload| read(bits, payload))).len() == 2
    })
}

fn bit(payload: &[u8], position: usize) -> u8 {
    payload[position / 8] >> (position % 8) & 1
}

/// How often the `others` came back with the same value of the field, and how often with another.
fn repeats(payloads: &Payloads, bits: Bits, others: &Mask) -> [usize; 2] {
    let (mut seen, mut same, mut other) = (FxHashMap::default(), 0, 0);
    for (index, payload) in payloads.iter().enumerate().take(MAX_FRAMES) {
        if index > 0 && payload == payloads.get(index - 1) {
            continue;
        }
        let rest: Vec<u8> = payload.iter().zip(&others.0).map(|(byte, mask)| byte & mask).collect();
        match seen.insert(rest, read(bits, payload)) {
            Some(earlier) if earlier == read(bits, payload) => same += 1,
            Some(_) => other += 1,
            None => {}
        }
    }
    [same, other]
}

/// Whether each of the `others` adds a weight of its own to the field, by XOR or by addition.
fn is_linear(payloads: &Payloads, bits: Bits, others: &Mask) -> bool {
    let unknowns: Vec<_> = others.positions().collect();
    if unknowns.len() > MAX_UNKNOWNS {
        return false;
    }
    let mut seen = FxHashSet::default();
    let different: Vec<_> = payloads.iter().filter(|&payload| seen.insert(payload)).collect();
    let tried = different.iter().step_by(different.len().div_ceil(MAX_EQUATIONS));
    // The factors of the constant and of the weights, and then the result.
    let equation = |payload: &[u8], result: Bits| -> Vec<u8> {
        let factors = unknowns.iter().map(|&position| bit(payload, position));
        [1].into_iter().chain(factors).chain([read(result, payload) as u8]).collect()
    };
    // An idle message has few different payloads, and each one that was foretold counts for all its frames.
    let is_idle = different.len() * 4 <= payloads.count();
    let holds = |result: Bits| {
        let foretold = foretold(tried.clone().map(|payload| equation(payload, result)), result.mask() as u8);
        foretold.is_some_and(|count| count >= if is_idle { MIN_CONFIRMED / 2 } else { MIN_CONFIRMED })
    };
    bits.len <= 8 && holds(bits) || positions(bits).all(|position| holds(one_bit(position)))
}

/// Gaussian elimination modulo `mask + 1`, a power of two. Gives how many equations followed from earlier ones, or
/// `None` if one contradicts them.
fn foretold(equations: impl Iterator<Item = Vec<u8>>, mask: u8) -> Option<usize> {
    let (mut pivots, mut count) = (Vec::<(usize, Vec<u8>)>::new(), 0);
    for mut equation in equations {
        for (column, pivot) in &pivots {
            let (own, theirs) = (equation[*column], pivot[*column]);
            if own != 0 {
                for (term, other) in equation.iter_mut().zip(pivot) {
                    *term = term.wrapping_mul(theirs).wrapping_sub(other.wrapping_mul(own)) & mask;
                }
            }
        }
        let (&result, factors) = equation.split_last()?;
        // Only an odd factor has an inverse.
        match factors.iter().position(|factor| factor & 1 == 1) {
            Some(column) => pivots.push((column, equation)),
            None if factors.iter().any(|&factor| factor != 0) => {}
            None if result == 0 => count += 1,
            None => return None,
        }
    }
    Some(count)
}
