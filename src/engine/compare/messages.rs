//! The messages and devices that are missing or new, and the messages that come at other rates or with other values.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::devices::Pairing;
use super::snapshot::Message;
use super::timing::Rhythm;
use super::{Change, Comparison, Difference, Snapshot};
use crate::can::capture::Iface;
use crate::can::frame::Id;
use crate::engine::health::{Cause, DeviceKey, Scope};
use crate::engine::stream::StreamKey;
use crate::model::ProtocolId;
use crate::model::table::Flow;

/// A message is missing once a run has lasted this many of its longest gaps, and at least `SHORTEST_RUN`.
const MISSED_GAPS: u32 = 3;
const SHORTEST_RUN: Duration = Duration::from_millis(500);
/// A message that ends this much before the run did not just go off with the rest of the bus.
const LAST_SILENCE: Duration = Duration::from_secs(5);
/// The factor by which a rate must change, if the message is even in both runs and if it is not.
const EVEN_FACTOR: f64 = 1.15;
const UNEVEN_FACTOR: f64 = 2.0;
/// The bits of a 29-bit id that stay when its sender takes another address or priority.
const GROUP_BITS: u32 = 0x03FF_FF00;

/// What is the same for a message in both runs, in this run's names.
type Key = (Option<DeviceKey>, StreamKey);

fn key(message: &Message, iface: Iface, sender: Option<DeviceKey>) -> Key {
    let id = match message.key.id {
        Id::Extended(number) if sender.is_some() && message.key.protocol.matches_by_pgn => {
            Id::Extended(number & GROUP_BITS)
        }
        id => id,
    };
    (sender, StreamKey { id, iface, tenant: 0, ..message.key })
}

/// The messages of this run, and which of them the good run had too.
struct Present<'a> {
    by_key: BTreeMap<Key, &'a Message>,
    matched: BTreeSet<Key>,
    ids: Ids,
}

/// The protocols that each id of a run was read as.
struct Ids(BTreeSet<(Iface, Id, ProtocolId)>);

impl Ids {
    fn of(run: &Snapshot, bus: impl Fn(Iface) -> Iface) -> Ids {
        Ids(run.messages.iter().map(|Message { key, .. }| (bus(key.iface), key.id, key.protocol)).collect())
    }

    /// Detection can go another way on other evidence, which makes no message missing or new.
    fn reads_otherwise(&self, iface: Iface, message: &Message) -> bool {
        let mut others = crate::protocols::ids().into_iter().chain([ProtocolId::UNKNOWN]);
        others.any(|other| other != message.key.protocol && self.0.contains(&(iface, message.key.id, other)))
    }
}

pub fn compare(good: &Snapshot, now: &Snapshot, pairing: &Pairing, comparison: &mut Comparison) {
    // Of a device that has moved within the run, the stream at its latest address counts.
    let mut latest_last: Vec<_> = now.messages.iter().collect();
    latest_last.sort_by_key(|message| message.timing.last_place());
    let by_key =
        latest_last.into_iter().map(|message| (key(message, message.key.iface, message.sender), message));
    let mut present =
        Present { by_key: by_key.collect(), matched: BTreeSet::new(), ids: Ids::of(now, |iface| iface) };

    // For each device that this run lacks, how many of its messages are missing.
    let mut absent_devices: BTreeMap<DeviceKey, usize> = BTreeMap::new();
    for before in &good.messages {
        let (iface, sender) =
            (pairing.bus(before.key.iface), before.sender.and_then(|key| pairing.device(key)));
        let own_key = key(before, iface, sender);
        if let Some(&message) = present.by_key.get(&own_key) {
            present.matched.insert(own_key);
            let mut changes =
                message.values.changes_since(&before.values, [before, message].map(|m| m.timing.frames));
            if before.is_expected {
                changes.extend(timing_change(before, message, now, &comparison.differences));
            }
            comparison.differences.extend(changes.into_iter().map(|change| difference(message, now, change)));
        } else if !present.ids.reads_otherwise(iface, before) {
            let is_missing = before.is_expected && is_long_enough(now, before);
            comparison.too_rare += usize::from(before.is_expected && !is_missing);
            if let Some(device) = before.sender.filter(|_| sender.is_none()) {
                *absent_devices.entry(device).or_default() += usize::from(is_missing);
            } else if is_missing {
                let change = Change::MissingMessage { rate: rate(before), last: None };
                comparison.differences.push(Difference { iface, ..difference(before, good, change) });
            } else if !before.is_expected && is_streamed(before) {
                comparison
                    .differences
                    .push(Difference { iface, ..difference(before, good, Change::NotHeard) });
            }
        }
    }
    for (key, messages) in absent_devices {
        let Some(device) = good.device(key) else { continue };
        let change = if messages > 0 { Change::MissingDevice { messages } } else { Change::NotHeard };
        comparison
            .differences
            .push(Difference { iface: pairing.bus(key.iface), ..Difference::of_device(device, change) });
    }
    comparison.differences.extend(newcomers(good, now, pairing, &present));
}

fn newcomers(good: &Snapshot, now: &Snapshot, pairing: &Pairing, present: &Present) -> Vec<Difference> {
    let good_ids = Ids::of(good, |iface| pairing.bus(iface));
    let (mut differences, mut new_devices) = (Vec::new(), BTreeSet::new());
    for (key, &message) in &present.by_key {
        if present.matched.contains(key) || good_ids.reads_otherwise(message.key.iface, message) {
            continue;
        }
        if let Some(device) = message.sender.filter(|&device| pairing.is_new(device)) {
            new_devices.insert(device);
        } else if is_streamed(message) {
            differences.push(difference(message, now, Change::NewMessage { rate: rate(message) }));
        }
    }
    let new_devices = new_devices.into_iter().filter_map(|key| now.device(key));
    differences.extend(new_devices.map(|device| Difference::of_device(device, Change::NewDevice)));
    differences
}

/// Requests, replies, commands and events come and go with what people do, and so does what came only once or twice.
fn is_streamed(message: &Message) -> bool {
    message.who.flow == Flow::Report && message.timing.frames > 2
}

fn rate(message: &Message) -> Option<f64> {
    message.timing.rhythm().map(|rhythm| rhythm.rate)
}

fn is_long_enough(now: &Snapshot, before: &Message) -> bool {
    match before.timing.rhythm().filter(|_| !now.length.is_zero()) {
        Some(rhythm) => now.length >= patience(rhythm),
        None => now.frames == 0 || now.frames >= u64::from(MISSED_GAPS) * before.timing.longest_wait,
    }
}

fn patience(rhythm: Rhythm) -> Duration {
    rhythm.longest_gap.saturating_mul(MISSED_GAPS).max(SHORTEST_RUN)
}

/// `found`: the differences so far, among which an outage may already tell that the message has stopped.
fn timing_change(
    before: &Message,
    message: &Message,
    now: &Snapshot,
    found: &[Difference],
) -> Option<Change> {
    let (good, last) = (before.timing.rhythm()?, message.timing.last?);
    let silence = now.length.saturating_sub(last);
    let has_stopped = silence > now.length / 2 || message.is_stale && silence >= LAST_SILENCE;
    if silence > patience(good) && has_stopped {
        let is_told = found.iter().any(|difference| match &difference.change {
            Change::NewFinding(finding)
                if difference.change.fails() && matches!(finding.cause, Cause::Silence(_)) =>
            {
                finding.scope() == Scope::Bus
                    || message.sender.is_some_and(|sender| finding.concerns(&sender))
            }
            _ => false,
        });
        return (!is_told).then_some(Change::MissingMessage { rate: Some(good.rate), last: Some(last) });
    }
    let own = message.timing.rhythm()?;
    let factor = if good.is_even() && own.is_even() { EVEN_FACTOR } else { UNEVEN_FACTOR };
    let ratio = (own.rate / good.rate).max(good.rate / own.rate);
    (ratio > factor + good.uncertainty() + own.uncertainty()).then(|| Change::Rate {
        good: good.rate,
        now: own.rate,
        is_new_period: before.is_periodic
            && good.is_even()
            && !own.adds_frames_to(good)
            && !good.adds_frames_to(own),
    })
}

fn difference(message: &Message, run: &Snapshot, change: Change) -> Difference {
    let make = message.sender.and_then(|key| run.device(key)?.make());
    Difference {
        iface: message.key.iface,
        who: message.who.clone(),
        make,
        frame: Some(message.frame),
        change,
    }
}
