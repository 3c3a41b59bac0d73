//! Learns each message's counters and checksum while its frames go by, so that `--changes` can ignore them.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::has_payload;
use super::layout::{Framing, MIN_FRAMES};
use super::payloads::{Mask, Payloads, read};
use super::signal::Kind;
use super::survey::Key;
use crate::can::capture::Captured;
use crate::model::table::Bits;

/// So many of a message's latest frames are learned from.
const WINDOW: usize = 128;
/// Payload bytes of all messages together, a short one counting as 8. Further messages are not learned.
const MAX_WIDTH: usize = 16_384;

#[derive(Debug, Default)]
pub struct Routine {
    messages: FxHashMap<Key, Lesson>,
    width: usize,
}

#[derive(Debug)]
pub struct Lesson {
    /// The bits of counters and checksums.
    pub ignored: Mask,
    selector: Option<Bits>,
    window: VecDeque<(Box<[u8]>, f64)>,
    frames: usize,
    /// The bits that had changed at the last look.
    moved: Mask,
    /// Frames that were read ahead, and are yet to come again.
    foreseen: usize,
}

impl Routine {
    /// Learns from a frame before its turn, so that a log's first lines are right too.
    pub fn read_ahead(&mut self, captured: &Captured) {
        if let Some(lesson) = self.lesson(captured) {
            lesson.learn(captured);
            lesson.foreseen += 1;
        }
    }

    /// Learns from a frame, and gives what is known of its message.
    pub fn add(&mut self, captured: &Captured) -> Option<&Lesson> {
        let lesson = self.lesson(captured)?;
        match lesson.foreseen {
            0 => lesson.learn(captured),
            _ => lesson.foreseen -= 1,
        }
        Some(lesson)
    }

    fn lesson(&mut self, captured: &Captured) -> Option<&mut Lesson> {
        let key = Key::of(captured);
        if has_payload(&captured.frame) && self.width < MAX_WIDTH && !self.messages.contains_key(&key) {
            self.width += key.len.max(8);
            let (ignored, moved) = (Mask::NONE, Mask::NONE);
            self.messages.insert(
                key,
                Lesson { ignored, selector: None, window: VecDeque::new(), frames: 0, moved, foreseen: 0 },
            );
        }
        self.messages.get_mut(&key).filter(|_| has_payload(&captured.frame))
    }
}

impl Lesson {
    /// The value of the message's multiplexer, if it has one.
    pub fn page(&self, payload: &[u8]) -> Option<u8> {
        self.selector.map(|selector| read(selector, payload) as u8)
    }

    fn learn(&mut self, captured: &Captured) {
        let (payload, time) = (captured.frame.data(), captured.time.map_or(0.0, |time| time.0 as f64 * 1e-9));
        // A bit that has never changed may be a counter's next one.
        let has_new_bit = self.window.back().is_some_and(|(latest, _)| {
            latest
                .iter()
                .zip(payload)
                .zip(self.moved.0)
                .any(|((before, after), moved)| (before ^ after) & !moved != 0)
        });
        let oldest = if self.window.len() == WINDOW { self.window.pop_front() } else { None };
        let mut kept = oldest.map_or_else(|| payload.into(), |(oldest, _)| oldest);
        kept.copy_from_slice(payload);
        self.window.push_back((kept, time));
        self.frames += 1;
        // Later looks are for a message that was still at first.
        let is_due = self.frames == MIN_FRAMES || self.frames.is_power_of_two();
        if self.frames >= MIN_FRAMES && (is_due || has_new_bit) {
            self.look(captured.frame.id().number(), payload.len());
        }
    }

    fn look(&mut self, id: u32, len: usize) {
        let mut payloads = Payloads::new(len);
        self.window.iter().for_each(|(payload, time)| payloads.push(payload, *time, true));
        let framing = Framing::of(id, &payloads);
        let routine = framing
            .signals
            .iter()
            .filter(|signal| matches!(signal.kind, Kind::Counter { .. } | Kind::Checksum(_)));
        let found = Mask::of(routine.map(|signal| signal.bits));
        // While the window holds every frame, a later look knows better. After that it only knows more.
        self.ignored = if self.frames <= WINDOW { found } else { self.ignored.with(&found) };
        self.selector = framing.selector.or(self.selector.filter(|_| self.frames > WINDOW));
        self.moved = self.moved.with(&payloads.moving());
    }
}
