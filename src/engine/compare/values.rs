//! What the frames of one stream have held: the range of each field, and the bits that are not decoded.

use super::Change;
use crate::model::table::Purpose;
use crate::model::{DATA, Decoded, Entry, Tone, Value};

/// With fewer frames in the good run, a range or a constant bit says too little.
const LEAST_FRAMES: u64 = 8;
/// A reading may leave the good range by that range's width, or by this share of its size if that is more.
const TOLERANCE: f64 = 0.05;
/// Clocks and hour meters differ in every run.
const UNITS_OF_TIME: [&str; 4] = ["s", "min", "h", "d"];

#[derive(Default)]
pub struct Values {
    fields: Vec<FieldRange>,
    /// For each byte of an undecoded payload, the bits that have been 0 and those that have been 1.
    bits: Vec<[u8; 2]>,
}

struct FieldRange {
    multiplex: u8,
    frames: u64,
    /// The lowest and the highest number. Of a flag or a label, the first state and the latest other one.
    extremes: [Entry; 2],
    numbers: Option<[f64; 2]>,
}

impl Values {
    /// `room`: how many more fields the whole run may keep.
    pub fn add(&mut self, data: &[u8], decoded: &Decoded, room: &mut usize) {
        let is_raw_pdo = decoded.purpose == Purpose::ProcessData && decoded.value(DATA.name).is_some();
        if !decoded.is_understood() || is_raw_pdo {
            self.bits.resize(self.bits.len().max(data.len()), [0; 2]);
            for ([zeros, ones], byte) in self.bits.iter_mut().zip(data) {
                (*zeros, *ones) = (*zeros | !byte, *ones | byte);
            }
        }
        if decoded.purpose == Purpose::Identity {
            return;
        }
        let mut next = 0;
        for entry in decoded.entries.iter().filter(|entry| is_comparable(entry)) {
            // Fields mostly come in the order of the last frame, so the search begins after the previous one.
            let mut places = (next..self.fields.len()).chain(0..next);
            match places.find(|&place| self.fields[place].is(entry.name, decoded.multiplex)) {
                Some(place) => {
                    self.fields[place].add(entry);
                    next = place + 1;
                }
                None if *room > 0 => {
                    *room -= 1;
                    self.fields.push(FieldRange::new(entry, decoded.multiplex));
                }
                None => {}
            }
        }
    }

    /// `frames`: those of the good run's stream, and of this one.
    pub fn changes_since(&self, good: &Values, frames: [u64; 2]) -> Vec<Change> {
        let [good_frames, own_frames] = frames;
        let mut changes = Vec::new();
        for before in good.fields.iter().filter(|field| field.frames >= LEAST_FRAMES) {
            let [first, _] = &before.extremes;
            match self.fields.iter().find(|field| field.is(first.name, before.multiplex)) {
                Some(field) => changes.extend(field.change_since(before)),
                None if before.frames == good_frames && own_frames >= LEAST_FRAMES => {
                    let now = Entry { value: Value::Null, unit: "", presentation: None, ..*first };
                    changes.push(Change::State { good: first.clone(), now });
                }
                None => {}
            }
        }
        let new_in_byte = |([zeros, ones], [good_zeros, good_ones]): (&[u8; 2], &[u8; 2])| {
            zeros & !good_zeros | ones & !good_ones
        };
        let mask: Vec<_> = self.bits.iter().zip(&good.bits).map(new_in_byte).collect();
        if good_frames >= LEAST_FRAMES && mask.iter().any(|&byte| byte != 0) {
            changes.push(Change::Bits(mask));
        }
        changes
    }
}

/// Faults are compared as findings, and counters and details say nothing about the machine.
fn is_comparable(entry: &Entry) -> bool {
    entry.tone == Tone::Normal
        && !UNITS_OF_TIME.contains(&entry.unit)
        && (matches!(entry.value, Value::Bool(_) | Value::Label(_)) || number(entry).is_some())
}

fn number(entry: &Entry) -> Option<f64> {
    entry.value.as_f64().filter(|_| !matches!(entry.value, Value::Bool(_) | Value::Hex { .. }))
}

impl FieldRange {
    fn new(entry: &Entry, multiplex: u8) -> FieldRange {
        let numbers = number(entry).map(|number| [number; 2]);
        FieldRange { multiplex, frames: 1, extremes: [entry.clone(), entry.clone()], numbers }
    }

    fn is(&self, name: &str, multiplex: u8) -> bool {
        self.multiplex == multiplex && self.extremes[0].name == name
    }

    fn add(&mut self, entry: &Entry) {
        self.frames += 1;
        match (&mut self.numbers, number(entry)) {
            (Some([lowest, _]), Some(number)) if number < *lowest => {
                (*lowest, self.extremes[0]) = (number, entry.clone());
            }
            (Some([_, highest]), Some(number)) if number > *highest => {
                (*highest, self.extremes[1]) = (number, entry.clone());
            }
            (None, _) if entry.value != self.extremes[0].value => self.extremes[1] = entry.clone(),
            _ => {}
        }
    }

    fn change_since(&self, good: &FieldRange) -> Option<Change> {
        let (Some([lowest, highest]), Some([good_lowest, good_highest])) = (self.numbers, good.numbers)
        else {
            let [state, other] = &good.extremes;
            let now = self.extremes.iter().find(|entry| entry.value != state.value)?;
            return (state.value == other.value)
                .then(|| Change::State { good: state.clone(), now: now.clone() });
        };
        let tolerance =
            (good_highest - good_lowest).max(TOLERANCE * good_lowest.abs().max(good_highest.abs()));
        let (below, above) = (good_lowest - lowest, highest - good_highest);
        // A reading at or near zero gives no scale, so one of its unit stands in.
        let excess = below.max(above) / tolerance.max(1.0);
        (below.max(above) > tolerance).then(|| Change::Reading {
            good: Box::new(good.extremes.clone()),
            now: self.extremes[usize::from(above > below)].clone(),
            excess,
        })
    }
}
