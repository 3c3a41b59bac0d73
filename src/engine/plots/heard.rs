//! The stretches of time in which each bus and each device sent frames.

use std::time::Duration;

use rustc_hash::FxHashMap;

use crate::can::capture::Iface;
use crate::engine::analysis::ObservedFrame;
use crate::engine::health::DeviceKey;
use crate::engine::stream::PerStream;

/// A stretch ends after three usual steps without a frame, but within these bounds.
const SHORTEST_BREAK: Duration = Duration::from_secs(2);
const LONGEST_BRIDGE: Duration = Duration::from_secs(10);
const MAX_SENDERS: usize = 4096;
/// Stretches of all senders together, and the bounds for one.
const ROOM: usize = 40_000;
const ROOM_FOR_ONE: [usize; 2] = [64, 4096];

/// Without a device, it is the whole bus.
type Sender = (Iface, Option<DeviceKey>);

#[derive(Default)]
pub struct Heard {
    places: FxHashMap<Sender, usize>,
    /// The node of a stream's latest record, and the places of its bus and of that device.
    streams: PerStream<(Option<u32>, [Option<usize>; 2])>,
    lanes: Vec<Lane>,
}

#[derive(Default)]
struct Lane {
    stretches: Vec<[Duration; 2]>,
    frames: u32,
    /// Breaks up to this length have been given up for lack of room.
    bridged: Duration,
}

impl Heard {
    pub(super) fn frame(&mut self, ObservedFrame { captured, decoded, at, .. }: ObservedFrame) {
        let Some(at) = at else { return };
        let places = match self.streams.get(decoded.stream) {
            Some(&(node, places)) if node == decoded.node => places,
            _ => {
                let device =
                    DeviceKey::of(captured, decoded).and_then(|key| self.place((captured.iface, Some(key))));
                let places = [self.place((captured.iface, None)), device];
                self.streams.insert(decoded.stream, (decoded.node, places));
                places
            }
        };
        let room = (ROOM / self.lanes.len().max(1)).clamp(ROOM_FOR_ONE[0], ROOM_FOR_ONE[1]);
        for &place in places[..1 + usize::from(decoded.is_from_node())].iter().flatten() {
            self.lanes[place].add(at.elapsed, room);
        }
    }

    /// Each from its first frame to its last.
    pub fn stretches(&self, iface: Iface, device: Option<DeviceKey>) -> &[[Duration; 2]] {
        self.places.get(&(iface, device)).map_or(&[], |&place| &self.lanes[place].stretches)
    }

    fn place(&mut self, sender: Sender) -> Option<usize> {
        if self.lanes.len() < MAX_SENDERS && !self.places.contains_key(&sender) {
            self.places.insert(sender, self.lanes.len());
            self.lanes.push(Lane::default());
        }
        self.places.get(&sender).copied()
    }
}

impl Lane {
    fn add(&mut self, at: Duration, room: usize) {
        let start = self.stretches.first().map_or(at, |[start, _]| *start);
        let goes_on = |end: Duration| {
            let usual = || end.saturating_sub(start) / self.frames.saturating_sub(1).max(1);
            let pause = at.saturating_sub(end);
            pause <= SHORTEST_BREAK.max(self.bridged) || pause <= LONGEST_BRIDGE.min(usual() * 3)
        };
        match self.stretches.last_mut() {
            Some([_, end]) if goes_on(*end) => *end = at.max(*end),
            _ => self.stretches.push([at; 2]),
        }
        self.frames = self.frames.saturating_add(1);
        while self.stretches.len() > room {
            self.bridged = self.bridged.max(SHORTEST_BREAK) * 5 / 4;
            self.stretches.dedup_by(|[start, end], [_, kept_end]| {
                let is_joined = start.saturating_sub(*kept_end) <= self.bridged;
                if is_joined {
                    *kept_end = *end;
                }
                is_joined
            });
        }
    }
}
