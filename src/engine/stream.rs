//! The one definition of "the same message". Each record gets its stream's id as it is decoded, and health, series,
//! `--changes`, stencils and `top` keep their state under that id.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::can::capture::{Captured, Iface};
use crate::can::frame::Id;
use crate::model::table::Flow;
use crate::model::{Confidence, Decoded, Guessed, ProtocolId, Route, StreamId, Topic};

/// Beyond this many, a new stream takes the slot of one that is rarely heard.
pub const MAX_STREAMS: usize = 10_000;
/// A stream is forgotten at the latest by this many searches for a slot without a frame of its own.
const MAX_CREDIT: u8 = 9;
const RECENT: usize = 1024;

/// Shared by all tables, so that records from two classifiers are never taken for each other.
static NEXT_SERIAL: AtomicU64 = AtomicU64::new(1);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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

    /// Whether `of` surely gives this key, without making one for every frame.
    #[inline(always)]
    fn is_of(&self, captured: &Captured, decoded: &Decoded) -> bool {
        let StreamKey { id, iface, protocol, topic, route, instance, message, tenant } = self;
        *id == captured.frame.id()
            && *iface == captured.iface
            && *protocol == decoded.protocol
            && *topic == decoded.topic
            && *route == decoded.route
            && *instance == decoded.instance
            && is_same_name(*message, decoded.message)
            && *tenant == decoded.tenant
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

/// By their addresses. Equal names nearly always have one, and those that do not only take the longer way.
#[inline(always)]
fn is_same_name(one: Option<&str>, other: Option<&str>) -> bool {
    one.map(std::ptr::from_ref) == other.map(std::ptr::from_ref)
}

/// Gives each stream its id.
pub struct Streams {
    places: FxHashMap<StreamKey, u16>,
    slots: Vec<Slot>,
    /// By a hash of the id and the message: the slot that was found last. Most frames need no more than this guess.
    recent: [u16; RECENT],
    /// Where the last search for a slot ended.
    hand: usize,
}

struct Slot {
    key: StreamKey,
    serial: u64,
    /// Each frame adds one, and each search that passes takes one away.
    credit: u8,
    heading: Heading,
    revision: u32,
}

/// What the records of one stream may differ in, besides their values: who sent them, and how sure that is.
#[derive(Default)]
struct Heading {
    confidence: Option<Confidence>,
    guessed: Guessed,
    flow: Flow,
    node: Option<u32>,
    period: Option<u32>,
    timeout: Option<u32>,
    layer: Option<&'static str>,
    device: Option<&'static str>,
    alias: Option<&'static str>,
    candidates: Vec<ProtocolId>,
}

impl Heading {
    #[cold]
    fn of(decoded: &Decoded) -> Heading {
        let Decoded { confidence, guessed, flow, node, period, timeout, layer, device, alias, .. } = *decoded;
        let candidates = decoded.candidates.clone();
        Heading { confidence, guessed, flow, node, period, timeout, layer, device, alias, candidates }
    }

    #[inline]
    fn is_of(&self, decoded: &Decoded) -> bool {
        (self.confidence, self.flow, self.node) == (decoded.confidence, decoded.flow, decoded.node)
            && (self.period, self.timeout, self.guessed) == (decoded.period, decoded.timeout, decoded.guessed)
            && is_same_name(self.layer, decoded.layer)
            && is_same_name(self.device, decoded.device)
            && is_same_name(self.alias, decoded.alias)
            && self.candidates == decoded.candidates
    }
}

impl Default for Streams {
    fn default() -> Streams {
        Streams { places: FxHashMap::default(), slots: Vec::new(), recent: [0; RECENT], hand: 0 }
    }
}

impl Streams {
    /// Gives a complete record its stream and its revision.
    #[inline(always)]
    pub fn intern(&mut self, captured: &Captured, decoded: &mut Decoded) {
        let message = (captured.frame.id(), decoded.message.map_or(0, str::len));
        let recent = FxBuildHasher.hash_one(message) as usize % RECENT;
        let mut place = self.recent[recent];
        if !self.slots.get(usize::from(place)).is_some_and(|slot| slot.key.is_of(captured, decoded)) {
            place = self.look_up(captured, decoded);
            self.recent[recent] = place;
        }
        let slot = &mut self.slots[usize::from(place)];
        slot.credit = MAX_CREDIT.min(slot.credit + 1);
        if !slot.heading.is_of(decoded) {
            (slot.heading, slot.revision) = (Heading::of(decoded), slot.revision.wrapping_add(1));
        }
        decoded.stream = StreamId { slot: place.into(), serial: slot.serial };
        decoded.revision = slot.revision;
    }

    #[inline(never)]
    fn look_up(&mut self, captured: &Captured, decoded: &Decoded) -> u16 {
        let key = StreamKey::of(captured, decoded);
        self.places.get(&key).copied().unwrap_or_else(|| self.add(key))
    }

    #[cold]
    fn add(&mut self, key: StreamKey) -> u16 {
        let serial = NEXT_SERIAL.fetch_add(1, Ordering::Relaxed);
        let new = Slot { key, serial, credit: 0, heading: Heading::default(), revision: 0 };
        let place = if self.slots.len() < MAX_STREAMS {
            self.slots.push(new);
            self.slots.len() - 1
        } else {
            let place = self.rarely_heard();
            self.places.remove(&std::mem::replace(&mut self.slots[place], new).key);
            place
        };
        self.places.insert(key, place as u16);
        place as u16
    }

    fn rarely_heard(&mut self) -> usize {
        loop {
            self.hand = (self.hand + 1) % MAX_STREAMS;
            match &mut self.slots[self.hand].credit {
                0 | 1 => return self.hand,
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
