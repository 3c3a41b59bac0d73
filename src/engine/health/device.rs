//! Who is on the bus: each device's identity and state.

use std::rc::Rc;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::twins::Heartbeats;
use super::{Cause, Fault, Finding, Health, LastWords, Row};
use crate::can::capture::{Captured, Iface};
use crate::can::clock::Moment;
use crate::model::health::{News, NodeState, Phase};
use crate::model::table::Purpose;
use crate::model::{Decoded, Entry, ProtocolId, Tone};

/// When there are this many, those heard least make room.
const MAX_DEVICES: usize = 1024;
const MAX_IDENTITY_LEN: usize = 256;
/// For a node that was told to reset. The standard sets no limit.
const BOOT_TIME: Duration = Duration::from_secs(10);
/// A 16-bit counter that falls from above this has wrapped.
const NEARLY_FULL: u32 = 0xF000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DeviceKey {
    pub iface: Iface,
    pub protocol: ProtocolId,
    /// Only where the node alone does not tell devices apart. A vendor's name may come late.
    pub kind: Option<&'static str>,
    pub node: Option<u32>,
    /// Tells apart the devices that have held one address in turn.
    pub tenant: u8,
}

impl DeviceKey {
    pub fn of(captured: &Captured, decoded: &Decoded) -> Option<DeviceKey> {
        DeviceKey::on(captured.iface, decoded)
    }

    pub fn on(iface: Iface, decoded: &Decoded) -> Option<DeviceKey> {
        let Decoded { protocol, node, tenant, .. } = *decoded;
        let kind = decoded.device.filter(|_| protocol.nodes.count_per_kind);
        let is_nobody = node.is_some() && node == protocol.nodes.unassigned;
        ((kind.is_some() || node.is_some()) && !is_nobody).then_some(DeviceKey {
            iface,
            protocol,
            kind,
            node,
            tenant,
        })
    }
}

/// A device that a finding names.
#[derive(Clone, Debug)]
pub struct Party {
    pub key: DeviceKey,
    pub who: Decoded,
    pub make: Option<String>,
}

impl Party {
    /// As far as its key tells.
    pub fn unheard(key: DeviceKey) -> Party {
        let DeviceKey { protocol, kind: device, node, tenant, .. } = key;
        Party { key, who: Decoded { protocol, device, node, tenant, ..Decoded::default() }, make: None }
    }
}

#[derive(Clone, Debug)]
pub struct Device {
    pub key: DeviceKey,
    /// A record without values that names it, with the best confidence so far.
    pub who: Decoded,
    pub frames: u64,
    pub first_heard: Option<Moment>,
    pub last_heard: Option<Moment>,
    /// Its make, model and versions, as far as it has told them.
    pub identity: Vec<Entry>,
    pub faults: Vec<Fault>,
    /// The unique name under which it has claimed its address.
    pub name: Option<u64>,
    /// It has claimed another address since, and is the device of that key now.
    pub moved_to: Option<DeviceKey>,
    pub(super) holds_address: bool,
    /// Its latest report of a fault or a restart.
    pub(super) last_alarm: Option<Rc<LastWords>>,
    /// Where the protocol has states.
    state: Option<NodeState>,
    /// It was told to reset, so its next boot-up is no surprise.
    awaits_reset: bool,
    /// When it was last told to stop or reset, started again, or left its address.
    interrupted: Option<Duration>,
    heartbeats: Box<Heartbeats>,
    error_counts: Option<(u32, u32)>,
}

impl Device {
    fn new(key: DeviceKey) -> Device {
        Device {
            key,
            who: Decoded::default(),
            frames: 0,
            first_heard: None,
            last_heard: None,
            identity: Vec::new(),
            faults: Vec::new(),
            name: None,
            moved_to: None,
            holds_address: false,
            last_alarm: None,
            state: None,
            awaits_reset: false,
            interrupted: None,
            heartbeats: Box::default(),
            error_counts: None,
        }
    }

    /// Its maker and model as a person would say them, if it has told either.
    pub fn make(&self) -> Option<String> {
        self.key.protocol.health.make(&self.identity)
    }

    pub fn party(&self) -> Party {
        Party { key: self.key, who: self.who.clone(), make: self.make() }
    }

    pub fn state_name(&self) -> Option<&'static str> {
        self.state.map(|state| state.name)
    }

    pub(super) fn boots_until(&self) -> Option<Duration> {
        self.interrupted.filter(|_| self.awaits_reset).map(|at| at + BOOT_TIME)
    }

    /// Whether it has good reason not to send this message any more.
    pub(super) fn excuses(&self, row: &Row) -> bool {
        let was_interrupted = self.interrupted.is_some() && self.interrupted >= row.cadence.last();
        if row.decoded.purpose == Purpose::Heartbeat && self.name.is_none() {
            // A reset also resets the heartbeat time, but the node has to come back.
            was_interrupted && self.phase() == Some(Phase::Starting)
        } else {
            was_interrupted
                || row.decoded.purpose == Purpose::ProcessData
                    && self.phase().is_some_and(|phase| phase != Phase::Operating)
        }
    }

    /// It may have stopped, booted or counted errors unseen.
    pub(super) fn forget_state(&mut self) {
        (self.state, self.error_counts, self.last_alarm) = (None, None, None);
        *self.heartbeats = Heartbeats::default();
    }

    /// What it sent there may stop.
    pub(super) fn leave_address(&mut self, at: Option<Moment>) {
        (self.holds_address, self.interrupted) = (false, at.map(|at| at.elapsed));
    }

    #[inline]
    fn hear(&mut self, decoded: &Decoded, at: Option<Moment>) {
        self.frames += 1;
        if let Some(at) = at {
            self.first_heard.get_or_insert(at);
            self.last_heard = Some(at);
        }
        if self.moved_to.is_some() {
            (self.moved_to, self.holds_address, self.interrupted) = (None, true, None);
        }
        if !decoded.flow.is_unasked() || decoded.purpose == Purpose::Identity {
            self.learn_identity(decoded.protocol.health.identity(decoded));
        }
    }

    fn learn_name(&mut self, decoded: &Decoded) {
        let Decoded { protocol, node, tenant, .. } = *decoded;
        let (confidence, device) =
            (self.who.confidence.max(decoded.confidence), self.who.device.or(decoded.device));
        let (alias, layer) = (self.who.alias.or(decoded.alias), self.who.layer.or(decoded.layer));
        self.who = Decoded { protocol, node, tenant, confidence, device, alias, layer, ..Decoded::default() };
    }

    #[cold]
    fn learn_identity(&mut self, entries: Vec<Entry>) {
        let is_short = |entry: &Entry| entry.value.as_str().is_none_or(|text| text.len() <= MAX_IDENTITY_LEN);
        for entry in entries.into_iter().filter(is_short) {
            match self.identity.iter_mut().find(|known| known.name == entry.name) {
                Some(known) => *known = entry,
                None => self.identity.push(entry),
            }
        }
    }

    fn phase(&self) -> Option<Phase> {
        self.state.map(|state| state.phase)
    }

    /// Unlike a boot-up message, a count shows a restart in whatever state the node was.
    fn follow_status(
        &mut self,
        state: Option<NodeState>,
        has_restarted: bool,
        decoded: &Decoded,
        at: Option<Duration>,
    ) -> Option<Cause> {
        self.state = state.or(self.state);
        self.awaits_reset &= at <= self.boots_until();
        if !has_restarted {
            return None;
        }
        self.erase_faults(|fault| Some(fault.message) != decoded.message);
        (!std::mem::take(&mut self.awaits_reset)).then_some(Cause::Reboot)
    }

    fn follow_heartbeat(
        &mut self,
        state: Option<NodeState>,
        decoded: &Decoded,
        at: Option<Duration>,
    ) -> Option<Cause> {
        self.state = state.or(self.state);
        // A node that has outlasted its time to boot has ignored the command.
        self.awaits_reset &= at <= self.boots_until();
        let is_heartbeat = decoded.purpose == Purpose::Heartbeat;
        (is_heartbeat && self.heartbeats.show_twins(at, state.map(|state| state.name)))
            .then_some(Cause::Twins("their heartbeats take turns"))
    }

    fn follow_boot_up(&mut self, state: Option<NodeState>, at: Option<Duration>) -> Option<Cause> {
        let was_running = self.phase().is_some_and(|phase| phase != Phase::Starting);
        self.state = state.or(self.state);
        self.erase_faults(|_| true);
        self.interrupted = at;
        (!std::mem::take(&mut self.awaits_reset) && was_running).then_some(Cause::Reboot)
    }

    fn follow_error_counters(&mut self, (transmit, receive): (u32, u32)) -> Option<Cause> {
        let before =
            self.error_counts.replace((transmit, receive)).filter(|&before| before != (transmit, receive))?;
        let was_reset = |before, now| now < before && before < NEARLY_FULL;
        Some(if was_reset(before.0, transmit) || was_reset(before.1, receive) {
            Cause::Reboot
        } else {
            Cause::RisingErrors { transmit, receive }
        })
    }
}

impl Health {
    #[inline]
    pub(super) fn follow_device(
        &mut self,
        sender: Option<Place>,
        captured: &Captured,
        decoded: &Decoded,
        at: Option<Moment>,
    ) {
        let (news, elapsed) = (decoded.protocol.health.news(captured, decoded), at.map(|at| at.elapsed));
        if let Some(News::Halt { is_reset }) = news {
            return self.devices.follow_halt(&captured.iface, decoded, is_reset, elapsed);
        }
        let Some(device) = sender.map(|place| &mut self.devices.list[place.index]) else { return };
        device.hear(decoded, at);
        // Most frames are readings from a healthy device.
        if news.is_none()
            && device.faults.is_empty()
            && decoded.entries.iter().all(|entry| entry.tone != Tone::Fault)
        {
            return;
        }
        let (key, fault_count) = (device.key, device.faults.len());
        let mut upset = None;
        let found = match news {
            Some(News::Status { state, has_restarted, is_shared }) => {
                upset = device.follow_status(state, has_restarted, decoded, elapsed);
                upset = upset.or(is_shared.then_some(Cause::Twins("two counts of uptime take turns")));
                device.follow_faults(decoded)
            }
            Some(News::Alive(state)) => device.follow_heartbeat(state, decoded, elapsed),
            Some(News::BootUp(state)) => device.follow_boot_up(state, elapsed),
            Some(News::Claim(name)) => return self.follow_claim(&key, name, (captured, decoded), at),
            Some(News::ErrorCounts { transmit, receive }) => {
                device.follow_error_counters((transmit, receive))
            }
            Some(News::Erased(messages)) => {
                let rules = decoded.protocol.health;
                device.erase_faults(|fault| {
                    messages.contains(&fault.message) && !rules.keeps_fault(decoded, &fault.entry)
                });
                None
            }
            Some(News::Halt { .. }) | None => device.follow_faults(decoded),
        };
        let is_alarm =
            |cause: &Cause| matches!(cause, Cause::Fault(_) | Cause::RisingErrors { .. } | Cause::Reboot);
        if let Some(at) = elapsed.filter(|_| upset.iter().chain(&found).any(is_alarm)) {
            device.last_alarm = Some(LastWords::new(captured, decoded, at, true));
        }
        if fault_count > 0 && (device.faults.len() != fault_count || found.is_some()) {
            self.end_faults(&key, at);
        }
        for cause in upset.into_iter().chain(found) {
            // The answer to a probe comes after the run.
            let at = at.or(captured.time.map(|stamp| Moment { stamp, ..self.now }));
            self.add(Finding::new(cause, captured, decoded, at));
        }
    }
}

#[derive(Clone, Default)]
pub struct Devices {
    list: Vec<Device>,
    places: FxHashMap<DeviceKey, usize>,
    removals: u64,
}

/// Where a device is in the list, for as long as none is removed.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    index: usize,
    removals: u64,
}

impl Devices {
    pub fn iter(&self) -> impl Iterator<Item = &Device> {
        let mut devices: Vec<_> = self.list.iter().collect();
        devices.sort_by_key(|device| device.key);
        devices.into_iter()
    }

    /// In no order.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Device> {
        self.list.iter_mut()
    }

    pub fn get(&self, key: &DeviceKey) -> Option<&Device> {
        self.list.get(*self.places.get(key)?)
    }

    pub fn get_mut(&mut self, key: &DeviceKey) -> Option<&mut Device> {
        self.list.get_mut(*self.places.get(key)?)
    }

    /// Finds the record's sender, or adds it, and learns from the record what to call it.
    #[cold]
    pub fn meet(&mut self, key: DeviceKey, decoded: &Decoded) -> Place {
        let index = self.places.get(&key).copied().unwrap_or_else(|| self.add(key));
        self.list[index].learn_name(decoded);
        Place { index, removals: self.removals }
    }

    pub fn holds(&self, place: Place) -> bool {
        place.removals == self.removals
    }

    /// The row's sender, or its addressee.
    pub fn of(&self, row: &Row) -> Option<&Device> {
        match row.sender_place.filter(|&place| self.holds(place)) {
            Some(place) => self.list.get(place.index),
            None => self.get(row.device.as_ref()?),
        }
    }

    pub fn excuse(&self, row: &Row) -> bool {
        self.of(row).is_some_and(|device| device.excuses(row))
    }

    /// The one that was heard last among those whose key passes the test.
    pub fn latest(&self, is_wanted: impl Fn(&DeviceKey) -> bool) -> Option<&Device> {
        self.list.iter().filter(|device| is_wanted(&device.key)).max_by_key(|device| device.last_heard)
    }

    /// Keeps who they are for a run that begins anew at `start`.
    pub fn begin_at(&mut self, start: Moment) {
        for device in self.iter_mut() {
            let heard = Some(start.rebased(start));
            (device.frames, device.first_heard, device.last_heard, device.last_alarm) =
                (0, heard, heard, None);
            device.interrupted = device.awaits_reset.then_some(Duration::ZERO);
            *device.heartbeats = Heartbeats::default();
        }
    }

    /// Takes back frames that were only guessed to be a device's. With its last frame it goes.
    pub fn retract(&mut self, key: &DeviceKey, frames: u64) {
        let Some(device) = self.get_mut(key) else { return };
        device.frames = device.frames.saturating_sub(frames);
        if device.frames == 0 {
            self.remove(key);
        }
    }

    fn follow_halt(&mut self, iface: &Iface, command: &Decoded, is_reset: bool, at: Option<Duration>) {
        let is_meant = |key: &DeviceKey| {
            (key.iface, key.protocol) == (*iface, command.protocol)
                && (key.node == command.node || command.node == command.protocol.nodes.broadcast)
        };
        for device in self.iter_mut().filter(|device| is_meant(&device.key)) {
            device.awaits_reset |= is_reset;
            device.interrupted = at;
        }
    }

    fn add(&mut self, key: DeviceKey) -> usize {
        if self.list.len() >= MAX_DEVICES {
            self.make_room();
        }
        self.list.push(Device::new(key));
        *self.places.entry(key).or_insert(self.list.len() - 1)
    }

    fn remove(&mut self, key: &DeviceKey) {
        let Some(place) = self.places.remove(key) else { return };
        self.list.swap_remove(place);
        self.removals += 1;
        if let Some(moved) = self.list.get(place) {
            self.places.insert(moved.key, place);
        }
    }

    fn make_room(&mut self) {
        let mut ranked: Vec<_> = self.iter().map(|device| (device.frames, device.key)).collect();
        ranked.sort_by_key(|(frames, _)| *frames);
        for (_, key) in ranked.iter().take(MAX_DEVICES / 4) {
            self.remove(key);
        }
    }
}
