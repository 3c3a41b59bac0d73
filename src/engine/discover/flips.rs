//! What `--changes` makes of unexplained frames: which bits flipped, and whether any of them matter.

use rustc_hash::FxHashMap;

use super::is_unexplained;
use super::routine::Routine;
use super::survey::Key;
use crate::can::capture::Captured;
use crate::model::{Decoded, ProtocolId, Tone};

/// When more messages than this have been seen, it starts over.
const MAX_REMEMBERED: usize = 16_384;
/// In a DBC file, only its name tells that a signal is a counter or a checksum.
const ROUTINE_WORDS: [&str; 4] = ["counter", "checksum", "chksum", "crc"];

pub fn is_routine_name(name: &str) -> bool {
    ROUTINE_WORDS.iter().any(|word| name.to_lowercase().contains(word))
}

#[derive(Debug, Default)]
pub struct Flips {
    /// The latest payload of each message, and of each page of a multiplexed one.
    latest: FxHashMap<(Key, Option<u8>), Box<[u8]>>,
    /// Only if counters and checksums are to be ignored.
    routine: Option<Routine>,
    /// Whether a signal's name has one of the `ROUTINE_WORDS`.
    names: FxHashMap<&'static str, bool>,
}

impl Flips {
    pub fn new(ignores_counters: bool) -> Flips {
        Flips { routine: ignores_counters.then(Routine::default), ..Flips::default() }
    }

    pub fn read_ahead<'a>(&mut self, frames: impl Iterator<Item = &'a Captured>) {
        if let Some(routine) = &mut self.routine {
            frames.for_each(|captured| routine.read_ahead(captured));
        }
    }

    /// Fills the record's `flipped`. False if counters and checksums are ignored, and nothing else changed.
    pub fn mark(&mut self, captured: &Captured, decoded: &mut Decoded) -> bool {
        decoded.flipped.clear();
        if !is_unexplained(&captured.frame, decoded) {
            if self.routine.is_some() && decoded.protocol == ProtocolId::DBC {
                self.mark_by_name(decoded);
            }
            return true;
        }
        let payload = captured.frame.data();
        let lesson = self.routine.as_mut().and_then(|routine| routine.add(captured));
        if self.latest.len() >= MAX_REMEMBERED {
            self.latest.clear();
        }
        let key = (Key::of(captured), lesson.and_then(|lesson| lesson.page(payload)));
        let Some(latest) = self.latest.get_mut(&key) else {
            self.latest.insert(key, payload.into());
            return true;
        };
        decoded.flipped.extend(latest.iter().zip(payload).map(|(before, after)| before ^ after));
        latest.copy_from_slice(payload);
        lesson.is_none_or(|lesson| {
            decoded
                .flipped
                .iter_mut()
                .zip(lesson.ignored.0)
                .for_each(|(flipped, ignored)| *flipped &= !ignored);
            decoded.flipped.iter().any(|&flipped| flipped != 0) || !decoded.warnings.is_empty()
        })
    }

    fn mark_by_name(&mut self, decoded: &mut Decoded) {
        for entry in decoded.entries.iter_mut().filter(|entry| entry.tone == Tone::Normal) {
            if *self.names.entry(entry.name).or_insert_with(|| is_routine_name(entry.name)) {
                entry.tone = Tone::Counter;
            }
        }
    }
}
