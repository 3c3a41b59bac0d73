//! Takes in a stream of records, in bounded memory.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::defined::Defined;
use super::follow::{Glimpses, Known};
use super::layout::Given;
use super::payloads::{MAX_LEN, Mask};
use super::report::Message;
use super::sample::Sample;
use super::{carried_bytes, has_payload, is_raw, is_unexplained, layout};
use crate::can::capture::{Captured, Iface, Timestamp};
use crate::can::frame::{Id, Kind};
use crate::model::{Decoded, ProtocolId, Tone};
use crate::protocols::dbc::{Database, Definition};

/// Bytes for all samples together. Their vectors may take twice that.
const MEMORY: usize = 8 << 20;
/// Frames in one sample, while there is memory for them.
const CAPACITY: usize = 4096;
/// Payload bytes of all messages together, a short one counting as 8: 4,096 classic messages.
const MAX_WIDTH: usize = 32_768;
/// Seconds between the frames of a log without timestamps.
const ASSUMED_GAP: f64 = 0.001;

/// Frames of another length on the same id are another message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key {
    pub iface: Iface,
    pub id: Id,
    pub len: usize,
    /// For the payload of a transfer or a reply: the name and the variant of its record.
    pub carried: Option<(&'static str, u32)>,
}

impl Key {
    pub fn of(captured: &Captured) -> Key {
        Key {
            iface: captured.iface,
            id: captured.frame.id(),
            len: captured.frame.data().len(),
            carried: None,
        }
    }
}

pub struct Survey {
    /// Frames of messages beyond the most that are kept.
    pub left_out: u64,
    /// All that came.
    pub frames: u64,
    database: Database,
    tracks: FxHashMap<Key, Track>,
    known: Known,
    capacity: usize,
    size: usize,
    width: usize,
    start: Option<Timestamp>,
}

pub(super) struct Track {
    pub sample: Sample,
    pub glimpses: Glimpses,
    /// What its protocol makes of it. Only a carried payload has fields here: those that all its records share.
    pub record: Decoded,
    pub defined: Option<Defined>,
    pub is_fd: bool,
    pub is_timed: bool,
}

impl Track {
    pub fn given(&self, key: Key) -> Given<'_> {
        Given { id: key.id.number(), defined: self.defined.as_ref() }
    }
}

impl Survey {
    /// Of the messages in the user's `database`, it analyses the bits that have no signal.
    pub fn new(database: Database) -> Survey {
        let (tracks, known) = Default::default();
        Survey {
            left_out: 0,
            frames: 0,
            database,
            tracks,
            known,
            capacity: CAPACITY,
            size: 0,
            width: 0,
            start: None,
        }
    }

    /// A frame that is not `selected` can still be a known field to follow.
    pub fn frame(&mut self, captured: &Captured, decoded: &Decoded, selected: bool) {
        let time = match captured.time {
            Some(time) => time.0.saturating_sub(self.start.get_or_insert(time).0) as f64 * 1e-9,
            None => self.frames as f64 * ASSUMED_GAP,
        };
        if self.known.tick(self.frames, time) {
            self.tracks.values_mut().for_each(|track| track.glimpses.halve());
        }
        self.frames += 1;
        // A guess is no explanation: foreign frames fit some protocol now and then.
        let is_explained = !is_unexplained(&captured.frame, decoded) && !decoded.is_doubtful();
        if is_explained {
            self.known.add(captured, decoded, time);
        }
        if !selected || !has_payload(&captured.frame) {
            return;
        }
        let key = Key::of(captured);
        if let Some(bytes) =
            carried_bytes(decoded).filter(|bytes| !decoded.is_doubtful() && bytes != captured.frame.data())
        {
            let carried = Some((decoded.message.unwrap_or_default(), decoded.topic.number(decoded.route)));
            let key = Key { len: bytes.len(), carried, ..key };
            self.add(key, &bytes[..bytes.len().min(MAX_LEN)], captured, decoded, time);
        } else if !is_explained || self.definition(key, decoded).is_some() {
            self.add(key, captured.frame.data(), captured, decoded, time);
        }
    }

    /// The user's message, if the record is that message in one frame.
    fn definition(&self, key: Key, decoded: &Decoded) -> Option<&Definition> {
        let is_framed = decoded.protocol == ProtocolId::DBC && key.carried.is_none();
        let definition = is_framed.then(|| self.database.find(key.id))??;
        Some(definition).filter(|definition| decoded.message == Some(definition.message_name()))
    }

    fn add(&mut self, key: Key, payload: &[u8], captured: &Captured, decoded: &Decoded, time: f64) {
        let width = payload.len().max(8);
        // One session with a tester can bring thousands of different replies, which must not crowd the frames out.
        let max_width = if key.carried.is_some() { MAX_WIDTH / 2 } else { MAX_WIDTH };
        let track = match self.tracks.get_mut(&key) {
            Some(track) => track,
            None if self.width + width > max_width => return self.left_out += 1,
            None => {
                self.width += width;
                let defined = self.definition(key, decoded).map(Defined::of);
                self.tracks.entry(key).or_insert(Track {
                    sample: Sample::new(payload.len()),
                    defined,
                    glimpses: Glimpses::default(),
                    record: Decoded::default(),
                    is_fd: matches!(captured.frame.kind(), Kind::Fd { .. }),
                    is_timed: captured.time.is_some(),
                })
            }
        };
        if (track.record.protocol, track.record.confidence) != (decoded.protocol, decoded.confidence) {
            track.record = decoded.clone();
            track
                .record
                .entries
                .retain(|entry| key.carried.is_some() && entry.tone == Tone::Normal && !is_raw(entry));
        }
        track.record.entries.retain(|entry| decoded.entries.contains(entry));
        track.glimpses.add(&self.known, &track.sample, payload, time);
        self.size -= track.sample.size();
        track.sample.add(payload, time, self.capacity);
        self.size += track.sample.size();
        while self.size > MEMORY {
            self.capacity = self.capacity * 3 / 4;
            self.tracks.values_mut().for_each(|track| track.sample.fit_into(self.capacity));
            self.size = self.tracks.values().map(|track| track.sample.size()).sum();
        }
    }

    /// In the order of their keys, and without those that were in doubt only until their protocol was recognised.
    pub(super) fn tracks(&self) -> BTreeMap<Key, &Track> {
        let explained = self.known.latest_times();
        let is_settled = |key: &Key, track: &Track| {
            track.record.is_doubtful()
                && explained.get(&(key.iface, key.id)).is_some_and(|&time| time >= track.sample.latest_time)
        };
        self.tracks
            .iter()
            .filter(|(key, track)| !is_settled(key, track))
            .map(|(key, track)| (*key, track))
            .collect()
    }

    /// Does the analysis.
    pub fn messages(&self) -> Vec<Message> {
        let mut tracks: Vec<_> = self.tracks().into_iter().collect();
        tracks.retain(|(_, track)| {
            let is_open =
                |defined: &Defined| track.sample.payloads().moving().without(&defined.common) != Mask::NONE;
            track.defined.as_ref().is_none_or(is_open)
        });
        let mut messages = Vec::new();
        for bus in tracks.chunk_by(|(one, _), (other, _)| one.iface == other.iface) {
            let given: Vec<_> = bus.iter().map(|&(key, track)| track.given(key)).collect();
            let layouts = layout::of_bus(&given, &|index| bus[index].1.sample.payloads());
            let leaders = self.known.leaders(bus[0].0.iface);
            messages.extend(
                bus.iter()
                    .zip(layouts)
                    .map(|(&(key, track), layout)| Message::of(key, track, layout, &leaders)),
            );
        }
        messages.retain(Message::has_news);
        messages
    }
}
