//! What behaves differently in two recordings of one bus.
//!
//! The signals are worked out from both together. The clearest sign of a switch is a signal that keeps
//! one value in the first recording and takes others in the second.

use std::collections::BTreeMap;

use super::layout::{self, MIN_FRAMES, SignalMap};
use super::payloads::{Mask, Payloads, one_bit, positions, within_byte};
use super::report::Summary;
use super::signal::{Certainty, Kind, Signal, distinct};
use super::survey::{Key, Survey, Track};
use crate::model::Decoded;
use crate::model::table::Bits;

/// Two recordings of the same thing differ about this much.
const MIN_SCORE: f64 = 0.2;

#[derive(Debug)]
pub struct Difference {
    pub key: Key,
    /// As in a `Message`.
    pub record: Decoded,
    pub subject: Subject,
    /// From 0 to 1.
    pub score: f64,
    pub sides: [Side; 2],
}

#[derive(Debug)]
pub enum Subject {
    /// A message that only one recording has.
    Message,
    /// With those of its bits that are constant in one recording and not the same in the other.
    Signal(Signal, Vec<usize>),
}

#[derive(Debug, Default)]
pub struct Side {
    pub frames: u64,
    pub summary: Summary,
}

/// The most telling first.
pub fn compare(first: &Survey, second: &Survey) -> Vec<Difference> {
    let (firsts, mut seconds) = (first.tracks(), second.tracks());
    let (mut shared, mut differences) = (Vec::new(), Vec::new());
    let lone = |key, track: &Track, frames: [u64; 2]| {
        // A rare message may just have missed the other recording, and the end of one says less than its start.
        let score = if frames[0] == 0 { 0.9 } else { 0.6 } * weight(frames[0].max(frames[1]) as usize);
        Difference {
            key,
            record: track.record.clone(),
            subject: Subject::Message,
            score,
            sides: frames.map(|frames| Side { frames, ..Side::default() }),
        }
    };
    for (&key, &track) in &firsts {
        match counterpart(key, &firsts, &seconds).and_then(|other| seconds.remove(&other)) {
            Some(other) => shared.push((key, [track, other])),
            None => differences.push(lone(key, track, [track.sample.frames, 0])),
        }
    }
    differences.extend(seconds.into_iter().map(|(key, track)| lone(key, track, [0, track.sample.frames])));

    for bus in shared.chunk_by(|(one, _), (other, _)| one.iface == other.iface) {
        let given: Vec<_> = bus.iter().map(|&(key, [track, _])| track.given(key)).collect();
        let layouts = layout::of_bus(&given, &|index| {
            bus[index].1[0].sample.payloads().joined(&bus[index].1[1].sample.payloads())
        });
        for (&(key, tracks), layout) in bus.iter().zip(layouts) {
            differences.extend(of_message(key, tracks, layout));
        }
    }
    differences.retain(|difference| difference.score >= MIN_SCORE);
    differences.sort_by(|one, other| other.score.total_cmp(&one.score));
    differences
}

/// The same bus may have another name in the other recording.
fn counterpart(key: Key, own: &BTreeMap<Key, &Track>, others: &BTreeMap<Key, &Track>) -> Option<Key> {
    let is_renamed = |other: &Key| Key { iface: key.iface, ..*other } == key && !own.contains_key(other);
    others.contains_key(&key).then_some(key).or_else(|| others.keys().copied().find(is_renamed))
}

fn of_message(key: Key, tracks: [&Track; 2], layout: SignalMap) -> Vec<Difference> {
    let both = tracks.map(|track| track.sample.payloads());
    // Bits that pass for noise over both may be still in one, and a rare message has only bits.
    let loose = layout.undecided.with(&layout.noise);
    let is_still_in_one = |&position: &usize| {
        both.iter().any(|payloads| is_still(payloads, position, layout.noise.has(position)))
    };
    let bits = loose
        .positions()
        .filter(is_still_in_one)
        .map(|position| Signal::new(one_bit(position), Kind::Flag, Certainty::Low));
    let counters = layout.signals.iter().filter(|signal| matches!(signal.kind, Kind::Counter { .. }));
    let uncounted = Mask::of(counters.filter_map(|counter| rest_of_counter(counter, &both)));
    let signals = layout.signals.into_iter().filter(|signal| signal.kind.is_reading()).chain(bits);
    let signals = signals.filter(|signal| !positions(signal.bits).all(|position| uncounted.has(position)));
    // In a few frames of a lively message, many bits are still by chance.
    let liveliness = both[0].moving().positions().filter(|&position| layout.undecided.has(position)).count();
    let difference = |signal: Signal| {
        let pages = signal
            .page
            .map(|(selector, value)| both.each_ref().map(|payloads| payloads.page(selector, value)));
        let both = pages.as_ref().unwrap_or(&both);
        let score = score(&signal, both.each_ref().map(|payloads| signal.values(payloads)))?;
        let score = if layout.undecided.overlaps(signal.bits) {
            score / (1.0 + liveliness as f64 / 2.0)
        } else {
            score
        };
        let sides = [0, 1].map(|side| Side {
            frames: tracks[side].sample.frames,
            summary: Summary::of(&signal, &both[side]),
        });
        let telling = telling_bits(both);
        let bits = distinct(positions(signal.bits).filter(|&position| telling.has(position)));
        Some(Difference {
            key,
            record: tracks[0].record.clone(),
            subject: Subject::Signal(signal, bits),
            score,
            sides,
        })
    };
    signals.filter_map(difference).collect()
}

/// A counter that has not wrapped in either recording may go on in the bits above it, and have moved
/// them between the two.
fn rest_of_counter(counter: &Signal, both: &[Payloads; 2]) -> Option<Bits> {
    let above = counter.bits.position(counter.bits.len - 1) + 1;
    let rest = within_byte(above / 8, (above % 8) as u8, (above.next_multiple_of(8) - above) as u8);
    let is_open = |payloads: &Payloads| {
        let has_wrapped = payloads
            .steps(counter.bits)
            .any(|(before, after)| before.abs_diff(after) > counter.bits.mask() / 2);
        !has_wrapped && !payloads.moving().overlaps(rest)
    };
    (rest.len > 0 && counter.bits.len > 1 && both.iter().all(is_open)).then_some(rest)
}

fn is_still(payloads: &Payloads, position: usize, is_noise: bool) -> bool {
    let bit = |payload: &[u8]| payload[position / 8] >> (position % 8) & 1;
    (!is_noise || payloads.count() >= MIN_FRAMES)
        && payloads.iter().all(|payload| bit(payload) == bit(payloads.get(0)))
}

/// Neither may be empty.
fn telling_bits([first, second]: &[Payloads; 2]) -> Mask {
    let (in_first, in_second) = (first.moving(), second.moving());
    let mut differing = in_first.with(&in_second);
    differing.add_differences(first.get(0), second.get(0));
    Mask(std::array::from_fn(|byte| differing.0[byte] & !(in_first.0[byte] & in_second.0[byte])))
}

/// How far a few frames can be trusted to show all that a message does.
fn weight(frames: usize) -> f64 {
    frames as f64 / (frames as f64 + 3.0)
}

/// `None` if a recording lacks the signal's page, or the score is too low to be listed.
fn score(signal: &Signal, values: [Vec<i64>; 2]) -> Option<f64> {
    let [first, second] = values.each_ref().map(|values| distinct(values.iter().copied()));
    let (&low, &high) = (first.first()?, first.last()?);
    let (&other_low, &other_high) = (second.first()?, second.last()?);
    // How much of what one has is beyond the other's.
    let novelty = |usual: &[i64], seen: &[i64]| match signal.kind {
        Kind::Number { .. } => {
            let (low, high) = (usual[0], usual[usual.len() - 1]);
            let beyond = ((low - seen[0]).max(0) + (seen[seen.len() - 1] - high).max(0)) as f64;
            // A reading drifts by a count or two, and a lively one by as much as it had moved.
            beyond / (beyond + 2.0 * (high - low) as f64 + 2.0)
        }
        _ if seen.iter().all(|value| usual.contains(value)) => 0.0,
        _ => 1.0 / (usual.len() as f64).sqrt(),
    };
    // What comes back to its old value was done; what stays away may have drifted.
    let returns = (low..=high).contains(values[1].last()?) || other_low <= high && low <= other_high;
    let appeared = novelty(&first, &second) * weight(values[0].len()) * if returns { 1.0 } else { 0.9 };
    let vanished = novelty(&second, &first) * weight(values[1].len()) * 0.8;

    let [rate, other_rate] = values.each_ref().map(|values| {
        let changes = values.windows(2).filter(|pair| pair[0] != pair[1]).count();
        // The added ones keep a handful of changes from making a great ratio.
        (changes as f64 + 3.0) / values.len() as f64
    });
    let is_lively = first.len() > 1 && second.len() > 1;
    let busier =
        if is_lively { 0.5 * (1.0 - 2.0 * rate.min(other_rate) / rate.max(other_rate)) } else { 0.0 };
    Some(appeared.max(vanished).max(busier)).filter(|&score| score >= MIN_SCORE)
}
