//! The one definition of "the same message". Each record gets its stream's id as it is decoded, and health, series,
//! `--changes`, stencils and `top` keep their state under that id.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashMap;

use crate::can::capture::{Captured, Iface};
use crate::can::frame::Id;
use crate::model::{Decoded, ProtocolId, Route, StreamId, Topic, is_same_name};

/// Beyond this many, a new stream takes the slot of one that is rarely heard.
pub const MAX_STREAMS: usize = 10_000;
/// A stream outlasts up to this many searches for a slot without a frame.
const MAX_CREDIT: u8 = 8;

/// Shared by all tables, so that records from two classifiers are never taken for each other.
static NEXT_SERIAL: AtomicU64 = AtomicU64::new(1);

#[derive(Clone, Copy, Debug, Eq, PartialOrd, Ord)]
pub struct StreamKey {
    pub id: Id,
    pub iface: Iface,
    pub protocol: ProtocolId,
    pub topic: Topic,
    pub route: Route,
    pub instance: Option<u32>,
    pub message: Option<&'static str>,
    pub tenant: u8,
}

impl StreamKey {
    #[inline]
    pub fn of(captured: &Captured, decoded: &Decoded) -> StreamKey {
        let Decoded { protocol, topic, route, instance, message, tenant, .. } = *decoded;
        let (id, iface) = (captured.frame.id(), captured.iface);
        StreamKey { id, iface, protocol, topic, route, instance, message, tenant }
    }

    /// What the streams of one message share, such as all the objects that are read from one node.
    pub fn any_topic(self) -> StreamKey {
        StreamKey { topic: Topic::None, route: Route::Direct, ..self }
    }

    /// A signal has one name and meaning, whichever page it comes in.
    pub fn any_page(self) -> StreamKey {
        if let Topic::Page(_) = self.topic { StreamKey { topic: Topic::None, ..self } } else { self }
    }

    /// The first in order among the streams of one protocol on this id.
    pub fn first_of(self, protocol: ProtocolId) -> StreamKey {
        StreamKey { protocol, instance: None, message: None, tenant: 0, ..self.any_topic() }
    }
}

/// It is looked up for every frame, and its numbers tell nearly all keys apart without its names.
impl Hash for StreamKey {
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let subject = self.topic.number(self.route) ^ self.instance.unwrap_or(0).rotate_left(16);
        hasher.write_u64(u64::from(self.id.number()) << 32 | u64::from(subject));
        hasher.write_usize(self.message.map_or(0, str::len));
    }
}

impl PartialEq for StreamKey {
    #[inline(always)]
    fn eq(&self, other: &StreamKey) -> bool {
        self.id == other.id
            && self.protocol == other.protocol
            && self.topic == other.topic
            && self.route == other.route
            && self.instance == other.instance
            && self.tenant == other.tenant
            && self.iface == other.iface
            && is_same_name(self.message, other.message)
    }
}

/// Gives each stream its id.
#[derive(Default)]
pub struct Streams {
    ids: FxHashMap<StreamKey, StreamId>,
    /// By slot.
    keys: Vec<StreamKey>,
    /// By slot. Each frame adds one, and each search that passes takes one away.
    credits: Vec<u8>,
    /// Where the last search for a slot ended.
    hand: usize,
}

impl Streams {
    #[inline]
    pub fn intern(&mut self, captured: &Captured, decoded: &Decoded) -> StreamId {
        let key = StreamKey::of(captured, decoded);
        let Some(&stream) = self.ids.get(&key) else { return self.add(key) };
        let credit = &mut self.credits[stream.slot as usize];
        *credit = MAX_CREDIT.min(*credit + 1);
        stream
    }

    #[cold]
    fn add(&mut self, key: StreamKey) -> StreamId {
        let slot = if self.keys.len() < MAX_STREAMS {
            self.keys.push(key);
            self.credits.push(0);
            self.keys.len() - 1
        } else {
            let slot = self.rarely_heard();
            self.ids.remove(&std::mem::replace(&mut self.keys[slot], key));
            slot
        };
        let stream = StreamId { slot: slot as u32, serial: NEXT_SERIAL.fetch_add(1, Ordering::Relaxed) };
        self.ids.insert(key, stream);
        stream
    }

    fn rarely_heard(&mut self) -> usize {
        loop {
            self.hand = (self.hand + 1) % MAX_STREAMS;
            match &mut self.credits[self.hand] {
                0 => return self.hand,
                credit => *credit -= 1,
            }
        }
    }
}

/// A value for each stream. That of a forgotten stream goes when its slot is used again, which bounds the memory.
#[derive(Clone, Debug)]
pub struct PerStream<T>(Vec<Option<(u64, T)>>);

impl<T> Default for PerStream<T> {
    fn default() -> PerStream<T> {
        PerStream(Vec::new())
    }
}

impl<T> PerStream<T> {
    #[inline]
    pub fn get(&self, stream: StreamId) -> Option<&T> {
        let (serial, value) = self.0.get(stream.slot as usize)?.as_ref()?;
        (*serial == stream.serial).then_some(value)
    }

    #[inline]
    pub fn get_mut(&mut self, stream: StreamId) -> Option<&mut T> {
        let (serial, value) = self.0.get_mut(stream.slot as usize)?.as_mut()?;
        (*serial == stream.serial).then_some(value)
    }

    /// Returns the value that was in the stream's slot, whichever stream's it was.
    pub fn insert(&mut self, stream: StreamId, value: T) -> Option<T> {
        self.slot(stream).replace((stream.serial, value)).map(|(_, old)| old)
    }

    #[inline]
    pub fn get_or_insert_with(&mut self, stream: StreamId, new: impl FnOnce() -> T) -> &mut T {
        let slot = self.slot(stream);
        slot.take_if(|(serial, _)| *serial != stream.serial);
        &mut slot.get_or_insert_with(|| (stream.serial, new())).1
    }

    pub fn remove(&mut self, stream: StreamId) -> Option<T> {
        self.slot(stream).take_if(|(serial, _)| *serial == stream.serial).map(|(_, value)| value)
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.0.iter_mut().flatten().map(|(_, value)| value)
    }

    #[inline]
    fn slot(&mut self, stream: StreamId) -> &mut Option<(u64, T)> {
        let slot = stream.slot as usize;
        if slot >= self.0.len() {
            self.0.resize_with(slot + 1, || None);
        }
        &mut self.0[slot]
    }
}
