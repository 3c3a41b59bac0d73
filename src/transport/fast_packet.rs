//! Fast packets: a message of up to 223 bytes as a burst of frames on one id, with no flow control.
//!
//! ```text
//! byte          0: bits 7-5  bits 4-0   1           2-7
//! first frame   sequence     0          size        the first 6 bytes
//! later frames  sequence     1 to 31    the next 7 bytes
//! ```
//!
//! The sequence number is the same in all frames of a message, and a sender counts it up for the next.

use std::time::Duration;

use crate::can::capture::Timestamp;

pub const MAX_SIZE: usize = FIRST_LEN + 31 * LATER_LEN;
/// What the first frame holds of it.
pub const FIRST_LEN: usize = 6;
const LATER_LEN: usize = 7;

/// Unfinished messages on one bus. With more, the oldest is forgotten.
const MAX_OPEN: usize = 64;
/// A device may begin a message before its previous one on the same id is out.
const MAX_OPEN_PER_STREAM: usize = 2;
/// Receivers give up after 750 ms; a log's clock may be coarser.
const TIMEOUT: Duration = Duration::from_secs(2);

/// Whether NMEA 2000 sends this parameter group as a fast packet. Nothing in a frame says so.
/// The numbers are those that the canboat project has found.
#[inline]
pub const fn is_fast(pgn: u32) -> bool {
    const FIRST: u32 = 0x1_ED00;
    static IS_FAST: [bool; 0x1300] = {
        let (mut table, mut place) = ([false; _], 0);
        while place < table.len() {
            table[place] = is_listed_as_fast(FIRST + place as u32);
            place += 1;
        }
        table
    };
    let place = pgn.wrapping_sub(FIRST) as usize;
    place < IS_FAST.len() && IS_FAST[place]
}

const fn is_listed_as_fast(pgn: u32) -> bool {
    matches!(
        pgn,
        126_208 | 126_464 | 126_720 | 126_983..=126_988 | 126_996 | 126_998
            | 127_233 | 127_237 | 127_489..=127_491 | 127_494..=127_498
            | 127_503 | 127_504 | 127_506 | 127_507 | 127_509..=127_514
            | 128_275 | 128_520 | 128_538
            | 129_029 | 129_038..=129_041 | 129_044 | 129_045 | 129_284 | 129_285 | 129_301 | 129_302
            | 129_538 | 129_540..=129_542 | 129_545 | 129_547 | 129_549 | 129_551 | 129_556
            | 129_792..=129_816
            | 130_052..=130_054 | 130_060 | 130_061 | 130_064..=130_074 | 130_320..=130_324 | 130_329 | 130_330
            | 130_561..=130_575 | 130_577 | 130_578 | 130_580 | 130_581 | 130_583 | 130_584 | 130_586
            | 130_816..=131_071
    )
}

/// The payloads of a message's frames, or `None` if it is too long. The low 3 bits of `sequence` count.
pub fn split(message: &[u8], sequence: u8) -> Option<impl Iterator<Item = [u8; 8]>> {
    let size = u8::try_from(message.len()).ok().filter(|_| message.len() <= MAX_SIZE)?;
    Some((0..frame_count(size)).map(move |index| {
        let mut frame = [0xFF; 8];
        frame[0] = sequence << 5 | index;
        if index == 0 {
            frame[1] = size;
        }
        let bytes = &message[share(index, size)];
        frame[header_len(index)..][..bytes.len()].copy_from_slice(bytes);
        frame
    }))
}

fn frame_count(size: u8) -> u8 {
    size / LATER_LEN as u8 + 1
}

fn header_len(index: u8) -> usize {
    if index == 0 { 2 } else { 1 }
}

/// The bytes of a message that one of its frames carries.
fn share(index: u8, size: u8) -> std::ops::Range<usize> {
    let end = FIRST_LEN + usize::from(index) * LATER_LEN;
    end.saturating_sub(LATER_LEN)..end.min(size.into())
}

/// What a frame did. It can both complete its own message and show that an earlier one was lost.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Progress<'a> {
    pub message: Option<&'a [u8]>,
    pub fault: Option<&'static str>,
}

/// Puts together the messages of one bus.
#[derive(Debug, Default)]
pub struct Receiver {
    /// The oldest comes first.
    open: Vec<Partial>,
    finished: Vec<u8>,
}

#[derive(Debug)]
struct Partial {
    stream: u32,
    sequence: u8,
    size: u8,
    /// A bit for each frame that has not come.
    awaited: u32,
    /// A gap in it has been reported, so its end need not be.
    has_gap: bool,
    last_time: Option<Timestamp>,
    bytes: [u8; MAX_SIZE],
}

impl Receiver {
    /// `stream` tells senders and their groups apart: the frame's id will do.
    pub fn receive(&mut self, stream: u32, data: &[u8], time: Option<Timestamp>) -> Progress<'_> {
        let broken = |cause| Progress { message: None, fault: Some(cause) };
        let (sequence, index) = match *data {
            [counters, _, ..] => (counters >> 5, counters & 0x1F),
            _ => return broken("a frame is short"),
        };
        let mut fault = None;
        if index == 0 {
            let size = data[1];
            if usize::from(size) > MAX_SIZE {
                return broken("its size is over 223 bytes");
            }
            fault = self.begin(Partial::new(stream, sequence, size, time), data);
        }
        let is_own = |partial: &Partial| (partial.stream, partial.sequence) == (stream, sequence);
        let Some(place) = self.open.iter().rposition(is_own) else { return broken("its start was not seen") };
        let partial = &mut self.open[place];
        if let Err(cause) = partial.add(index, data, time) {
            self.open.remove(place);
            return broken(cause);
        }
        if partial.awaited != 0 {
            // Some controllers send queued frames out of order, so the gap may yet be filled.
            let is_early = partial.awaited.trailing_zeros() < index.into();
            let is_news = is_early && !std::mem::replace(&mut partial.has_gap, true);
            return Progress {
                message: None,
                fault: fault.or(is_news.then_some("a frame is missing or late")),
            };
        }
        self.finished.clear();
        self.finished.extend_from_slice(&partial.bytes[..partial.size.into()]);
        self.open.remove(place);
        Progress { message: Some(&self.finished), fault }
    }

    /// Gives up the stream's messages that can no longer end, and says so unless that is known.
    fn begin(&mut self, new: Partial, data: &[u8]) -> Option<&'static str> {
        let mut rivals = self.open.iter().filter(|old| old.stream == new.stream).count();
        let mut is_loss = false;
        self.open.retain(|old| {
            let is_over = old.stream == new.stream
                && (old.sequence == new.sequence
                    || rivals >= MAX_OPEN_PER_STREAM
                    || old.has_timed_out(new.last_time));
            if is_over {
                rivals -= 1;
                // A controller repeats a frame whose last bit was disturbed.
                let is_repeat = (old.sequence, old.awaited | 1) == (new.sequence, new.awaited)
                    && data[2..].starts_with(&old.bytes[share(0, old.size)]);
                is_loss |= !old.has_gap && !is_repeat;
            }
            !is_over
        });
        if self.open.len() == MAX_OPEN {
            self.open.remove(0);
        }
        self.open.push(new);
        is_loss.then_some("an earlier one never ended")
    }
}

impl Partial {
    fn new(stream: u32, sequence: u8, size: u8, last_time: Option<Timestamp>) -> Partial {
        let awaited = u32::MAX >> (32 - frame_count(size));
        Partial { stream, sequence, size, awaited, has_gap: false, last_time, bytes: [0; MAX_SIZE] }
    }

    fn has_timed_out(&self, now: Option<Timestamp>) -> bool {
        now.zip(self.last_time).is_some_and(|(now, last)| now.since(last) > TIMEOUT)
    }

    fn add(&mut self, index: u8, data: &[u8], time: Option<Timestamp>) -> Result<(), &'static str> {
        if self.has_timed_out(time) {
            return Err("it timed out");
        }
        if index >= frame_count(self.size) {
            return Err("a frame lies beyond its size");
        }
        let place = &mut self.bytes[share(index, self.size)];
        let bytes = data[header_len(index)..].get(..place.len()).ok_or("a frame is short")?;
        // Other bytes in the same place belong to a later message whose start was lost.
        if self.awaited >> index & 1 == 0 && place != bytes {
            return Err("a frame came twice, with different data");
        }
        place.copy_from_slice(bytes);
        self.awaited &= !(1 << index);
        self.last_time = time;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::Index;

    use super::*;

    const TEXT: &[u8] = b"abcdefghijklmno";
    const FRAMES: [&[u8]; 3] = [b"\x40\x0Fabcdef", b"\x41ghijklm", b"\x42no\xFF\xFF\xFF\xFF\xFF"];

    /// What each frame gives, with the frames `gap_ms` apart.
    fn outcomes(frames: &[&[u8]], gap_ms: i64) -> Vec<String> {
        let mut receiver = Receiver::default();
        let outcome = |(data, count): (&&[u8], i64)| {
            let progress = receiver.receive(1, data, Some(Timestamp(count * gap_ms * 1_000_000)));
            let message = progress.message.map(|bytes| str::from_utf8(bytes).unwrap());
            message.into_iter().chain(progress.fault).collect::<Vec<_>>().join(", ")
        };
        frames.iter().zip(0..).map(outcome).collect()
    }

    #[test]
    fn a_message_is_split_and_padded() {
        assert_eq!(split(TEXT, 10).unwrap().collect::<Vec<_>>(), FRAMES);
        assert_eq!(
            [0, 6, 7, 13, 14, 223].map(|size| split(&vec![0; size], 0).unwrap().count()),
            [1, 1, 2, 2, 3, 32]
        );
        assert!(split(&[0; 224], 0).is_none());
    }

    #[test]
    fn repeats_late_frames_and_an_unpadded_end_do_no_harm() {
        let [first, second, third] = FRAMES;
        assert_eq!(
            outcomes(&[first, first, second, second, &third[..3]], 1),
            ["", "", "", "", "abcdefghijklmno"]
        );
        assert_eq!(
            outcomes(&[first, third, second], 1),
            ["", "a frame is missing or late", "abcdefghijklmno"]
        );
        assert_eq!(outcomes(&[first, second, b"\x60\x02xy", third], 1), ["", "", "xy", "abcdefghijklmno"]);
    }

    #[test]
    fn each_loss_is_reported_and_yields_no_message() {
        let [first, second, third] = FRAMES;
        for (frames, gap_ms, last) in [
            (&[second][..], 1, "its start was not seen"),
            (&[first, second, first], 1, "an earlier one never ended"),
            (&[first, b"\x60\x0Fabcdef", b"\x80\x02xy"], 1, "xy, an earlier one never ended"),
            (&[first, b"\x60\x0Fabcdef"], 3000, "an earlier one never ended"),
            (&[first, third, first], 1, ""),
            (&[first, second], 3000, "it timed out"),
            (&[first, second, b"\x41GHIJKLM"], 1, "a frame came twice, with different data"),
            (&[first, second, b"\x41GHIJKLM", third], 1, "its start was not seen"),
            (&[first, b"\x43ghijklm"], 1, "a frame lies beyond its size"),
            (&[first, b"\x41gh"], 1, "a frame is short"),
            (&[b""], 1, "a frame is short"),
            (&[b"\x40\xE0abcdef"], 1, "its size is over 223 bytes"),
        ] {
            assert_eq!(outcomes(frames, gap_ms).last().unwrap(), last, "{frames:?}");
        }
    }

    proptest! {
        #![proptest_config(crate::model::testing::seeded(128))]

        /// Each sender loses at most one frame of a message. Exactly the messages that lost none come out.
        #[test]
        fn interleaved_senders_get_their_own_messages(
            senders in vec(vec((vec(any::<u8>(), 0..=MAX_SIZE), prop::option::weighted(0.3, any::<Index>())), 1..8), 1..6),
            turns in vec(any::<Index>(), 1..50),
        ) {
            let (mut queues, mut expected) = (Vec::new(), Vec::new());
            for (stream, messages) in (0..).zip(&senders) {
                let mut queue = std::collections::VecDeque::new();
                for (sequence, (message, lost)) in (0..).zip(messages) {
                    let mut frames: Vec<_> = split(message, sequence).unwrap().collect();
                    match lost {
                        Some(lost) => drop(frames.remove(lost.index(frames.len()))),
                        None => expected.push((stream, message.clone())),
                    }
                    queue.extend(frames);
                }
                queues.push((stream, queue));
            }
            let (mut receiver, mut found, mut turns) = (Receiver::default(), Vec::new(), turns.iter().cycle());
            while !queues.is_empty() {
                let turn = turns.next().unwrap().index(queues.len());
                let (stream, queue) = &mut queues[turn];
                match queue.pop_front() {
                    Some(data) => found.extend(receiver.receive(*stream, &data, None).message.map(|bytes| (*stream, bytes.to_vec()))),
                    None => drop(queues.remove(turn)),
                }
            }
            found.sort_by_key(|(stream, _)| *stream);
            prop_assert_eq!(found, expected);
        }

        #[test]
        fn any_frames_leave_the_state_bounded(frames in vec((0..200u32, 0..3u8, vec(any::<u8>(), 0..8)), 0..600)) {
            let mut receiver = Receiver::default();
            for (stream, index, rest) in frames {
                let progress = receiver.receive(stream, &[&[index], &rest[..]].concat(), None);
                prop_assert!(progress.message.is_none_or(|bytes| bytes.len() <= MAX_SIZE));
                prop_assert!(receiver.open.len() <= MAX_OPEN);
            }
        }
    }
}
