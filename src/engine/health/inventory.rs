//! What was heard on one bus, sorted for `scan`.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::{Bus, Device, DeviceKey, Finding, Health, Party, Rivals, Row};
use crate::engine::classify::Classifier;
use crate::engine::filter::Filter;
use crate::model::{Confidence, ProtocolId};

pub struct Inventory<'a> {
    pub bus: &'a Bus,
    pub protocols: Vec<Presence>,
    /// Each with what it sent, and what was sent to it.
    pub devices: Vec<(&'a Device, Vec<MessageTotal<'a>>)>,
    /// Messages that name no device, or go to one that was not heard.
    pub others: Vec<MessageTotal<'a>>,
    pub unknown: Vec<MessageTotal<'a>>,
    /// The gravest first, and then in order of their start.
    pub findings: Vec<Finding>,
    /// The readings that have several senders, which agree.
    pub sources: Vec<(Rivals, Vec<Party>)>,
}

pub struct Presence {
    pub protocol: ProtocolId,
    pub confidence: Confidence,
    pub evidence: &'static str,
    /// The standards on top of it that were heard.
    pub layers: BTreeSet<&'static str>,
    pub frames: u64,
}

/// A message with its topics together, such as all the objects that are read by SDO.
pub struct MessageTotal<'a> {
    /// The busiest of its streams.
    pub row: &'a Row,
    pub frames: u64,
    pub rate: Option<f64>,
    pub jitter: Option<Duration>,
    pub is_stale: bool,
}

impl<'a> Inventory<'a> {
    pub fn all(health: &'a Health, classifier: &Classifier, filter: &Filter) -> Vec<Inventory<'a>> {
        let mut findings = health.findings();
        findings.retain(|finding| health.passes(finding, filter));
        findings.sort_by_key(|finding| (finding.severity(), finding.start()));
        let inventory = |bus: &'a Bus| {
            let own = findings.extract_if(.., |finding| finding.iface == bus.iface).collect();
            Inventory::of(bus, own, health, classifier, filter)
        };
        health.buses().iter().map(inventory).collect()
    }

    fn of(
        bus: &'a Bus,
        findings: Vec<Finding>,
        health: &'a Health,
        classifier: &Classifier,
        filter: &Filter,
    ) -> Inventory<'a> {
        let is_shown = |row: &&Row| row.key.iface == bus.iface && filter.passes(&row.captured, &row.decoded);
        let rows: Vec<_> = health.rows().filter(is_shown).collect();
        let (unknown, known): (Vec<_>, Vec<_>) =
            streams(&rows, health.now()).partition(|stream| stream.row.key.protocol == ProtocolId::UNKNOWN);

        let mut by_device: BTreeMap<Option<DeviceKey>, Vec<MessageTotal>> = BTreeMap::new();
        for stream in known {
            // A device that has moved is listed once, at its latest address.
            let moved_to = stream.row.device.and_then(|key| health.device(&key)?.moved_to);
            by_device.entry(moved_to.or(stream.row.device)).or_default().push(stream);
        }
        let with_parties = |rivals: Rivals| {
            let parties =
                rivals.readings.iter().filter_map(|(key, _)| Some(health.device(key)?.party())).collect();
            (rivals, parties)
        };
        let is_here = |device: &&Device| device.key.iface == bus.iface && device.moved_to.is_none();
        let devices = health.devices().filter(is_here).filter_map(|device| {
            // One that only answered a probe, or whose id another has taken over, has no message of its own.
            let is_wanted = || filter.is_empty();
            by_device
                .remove(&Some(device.key))
                .or_else(|| is_wanted().then(Vec::new))
                .map(|streams| (device, streams))
        });
        Inventory {
            bus,
            protocols: protocols(&rows, bus, classifier),
            devices: devices.collect(),
            others: by_device.into_values().flatten().collect(),
            unknown,
            findings,
            sources: health
                .conflicts
                .in_agreement(&bus.iface)
                .filter(|_| filter.is_empty())
                .map(with_parties)
                .collect(),
        }
    }

    pub fn streams(&self) -> impl Iterator<Item = &MessageTotal<'a>> {
        self.devices.iter().flat_map(|(_, streams)| streams).chain(&self.others).chain(&self.unknown)
    }
}

fn streams<'a>(rows: &[&'a Row], now: Duration) -> impl Iterator<Item = MessageTotal<'a>> {
    let mut streams = BTreeMap::new();
    for &row in rows {
        let instance = row.decoded.instance;
        let key = (row.key.id, row.key.protocol, row.key.message, row.device, instance);
        let stream = streams.entry(key).or_insert(MessageTotal {
            row,
            frames: 0,
            rate: None,
            jitter: None,
            is_stale: false,
        });
        if row.count >= stream.row.count {
            (stream.row, stream.jitter) = (row, row.cadence.jitter());
        }
        stream.frames += row.count;
        stream.rate = row.overall_rate(now).map(|rate| rate + stream.rate.unwrap_or(0.0));
        stream.is_stale |= row.is_stale;
    }
    // One frame has no rate.
    streams
        .into_values()
        .map(|stream| MessageTotal { rate: stream.rate.filter(|_| stream.frames > 1), ..stream })
}

fn protocols(rows: &[&Row], bus: &Bus, classifier: &Classifier) -> Vec<Presence> {
    let presence = |protocol| {
        let own = || rows.iter().filter(move |row| row.key.protocol == protocol);
        let confidence = own().filter_map(|row| row.decoded.confidence).max()?;
        let evidence = classifier.proof(&bus.iface, protocol).unwrap_or(match confidence {
            Confidence::Pinned => "named by an option or the config",
            Confidence::Confirmed => "its frames bear each other out",
            Confidence::Guess => "some frames fit, and nothing proves it",
        });
        let layers = own().filter_map(|row| row.decoded.layer).collect();
        Some(Presence { protocol, confidence, evidence, layers, frames: own().map(|row| row.count).sum() })
    };
    crate::protocols::ids().into_iter().filter_map(presence).collect()
}
