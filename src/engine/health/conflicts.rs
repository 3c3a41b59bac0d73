//! Senders that measure one thing, and whether they agree. Two that report on one battery, tank or engine with
//! different values have been given the same instance. Two sources of a heading or a depth that stay far apart cannot
//! both be right.

use std::collections::BTreeMap;
use std::time::Duration;

use compact_str::CompactString;

use super::{Cause, DeviceKey, Episode, Finding, Health, Party};
use crate::can::capture::{Captured, Iface};
use crate::can::clock::Moment;
use crate::model::gauge::{Gauge, Quantity};
use crate::model::{Decoded, Entry, Topic};

/// Readings must differ for this long, and then agree for as long before their conflict is over.
const PERSISTENCE: Duration = Duration::from_secs(8);
/// An older reading says nothing about the present.
const FRESH: Duration = Duration::from_secs(6);
/// Readings that were last compared longer ago than this begin anew.
const FORGOTTEN: Duration = Duration::from_secs(60);
const MAX_SUBJECTS: usize = 1024;
const MAX_SENDERS: usize = 16;

/// One thing that is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Measured {
    pub iface: Iface,
    pub quantity: &'static Quantity,
    pub instance: Option<u32>,
    thing: Topic,
}

/// The senders of one measured thing.
#[derive(Clone, Debug, PartialEq)]
pub struct Rivals {
    pub subject: Measured,
    /// What the instance is one of, as in "fuel"; empty if the quantity says it all.
    pub label: CompactString,
    /// Each sender, with its latest values. In a finding the two that are furthest apart come first.
    pub readings: Vec<(DeviceKey, Vec<Entry>)>,
    /// How far apart those two are, in the quantity's unit.
    pub distance: f64,
}

#[derive(Clone)]
struct Sample {
    sender: DeviceKey,
    at: Duration,
    gauge: Gauge,
    /// By how much it changed in a second, of late.
    speed: f64,
}

#[derive(Clone, Default)]
struct Comparison {
    label: CompactString,
    samples: Vec<Sample>,
    is_in_conflict: bool,
    has_had_conflict: bool,
    /// Since when the readings have said the opposite of `is_in_conflict`.
    turning: Option<Moment>,
    /// Rises with each comparison that has said so, and falls faster with the others. At zero `turning` is dropped.
    votes: u8,
    /// When two fresh readings were last compared.
    compared: Option<Duration>,
}

#[derive(Clone, Default)]
pub struct Conflicts(BTreeMap<Measured, Comparison>);

impl Conflicts {
    pub fn begin_at(&mut self, start: Moment) {
        for comparison in self.0.values_mut() {
            comparison.samples.retain(|sample| sample.at + FRESH >= start.elapsed);
            for sample in &mut comparison.samples {
                sample.at = Duration::ZERO;
            }
            comparison.turning = comparison.turning.map(|since| since.rebased(start));
            comparison.has_had_conflict = comparison.is_in_conflict;
            comparison.compared = comparison.compared.and(Some(Duration::ZERO));
        }
    }

    /// The things on this bus that have several senders, which have not been found to differ.
    pub fn in_agreement(&self, iface: &Iface) -> impl Iterator<Item = Rivals> {
        let is_listed = |(subject, comparison): &(&Measured, &Comparison)| {
            subject.iface == *iface
                && comparison.compared.is_some()
                && !comparison.has_had_conflict
                && comparison.turning.is_none()
        };
        self.0.iter().filter(is_listed).map(|(subject, comparison)| comparison.rivals(*subject, 0.0))
    }
}

impl Comparison {
    fn take(&mut self, sender: &DeviceKey, gauge: Gauge, at: Duration) {
        let known = self
            .samples
            .iter()
            .position(|sample| sample.sender == *sender)
            .map(|place| self.samples.remove(place));
        let speed = known.map_or(0.0, |known| {
            gauge.distance(&known.gauge) / at.saturating_sub(known.at).as_secs_f64().max(0.4)
        });
        if self.samples.len() == MAX_SENDERS {
            self.samples.remove(0);
        }
        self.samples.push(Sample { sender: *sender, at, gauge, speed });
    }

    /// The places of the two fresh readings that are furthest beyond what they may differ by.
    fn furthest_apart(&self, now: Duration) -> Option<[usize; 2]> {
        let fresh = || self.samples.iter().enumerate().filter(|(_, sample)| sample.at + FRESH >= now);
        let pairs = fresh().flat_map(|older| {
            fresh().filter(move |newer| newer.0 > older.0).map(move |newer| (older, newer))
        });
        let excesses = pairs.map(|((first, older), (second, newer))| {
            // The thing itself may have changed between the two readings, as a boat's heading does in a turn.
            let drift = older.speed.max(newer.speed) * (newer.at - older.at).as_secs_f64();
            (
                older.gauge.distance(&newer.gauge) - older.gauge.tolerance(&newer.gauge) - drift,
                [first, second],
            )
        });
        excesses
            .filter(|(excess, _)| *excess > 0.0)
            .max_by(|one, other| one.0.total_cmp(&other.0))
            .map(|(_, places)| places)
    }

    /// Returns since when the readings have said the opposite of `is_in_conflict`, but for a few.
    fn vote(&mut self, are_apart: bool, at: Moment) -> Option<Moment> {
        if self.compared.replace(at.elapsed).is_some_and(|before| before + FORGOTTEN < at.elapsed) {
            (self.turning, self.votes) = (None, 0);
        }
        if are_apart == self.is_in_conflict {
            self.votes = self.votes.saturating_sub(2);
            self.turning = self.turning.filter(|_| self.votes > 0);
            return None;
        }
        self.votes = (self.votes + 1).min(20);
        Some(*self.turning.get_or_insert(at))
    }

    fn rivals(&self, subject: Measured, distance: f64) -> Rivals {
        let mut readings: Vec<_> =
            self.samples.iter().map(|sample| (sample.sender, sample.gauge.entries.clone())).collect();
        readings.sort_by_key(|(sender, _)| *sender);
        Rivals { subject, label: self.label.clone(), readings, distance }
    }
}

impl Health {
    pub(super) fn compare_readings(
        &mut self,
        sender: &DeviceKey,
        captured: &Captured,
        decoded: &Decoded,
        at: Moment,
    ) {
        for gauge in decoded.protocol.health.gauges(decoded).into_iter().filter(|_| !decoded.is_doubtful()) {
            let (quantity, iface) = (gauge.quantity, captured.iface);
            let subject =
                Measured { iface, quantity, instance: decoded.instance, thing: decoded.topic.thing() };
            if self.conflicts.0.len() == MAX_SUBJECTS && !self.conflicts.0.contains_key(&subject) {
                continue;
            }
            let comparison = self.conflicts.0.entry(subject).or_default();
            comparison.label.clone_from(&decoded.label);
            comparison.take(sender, gauge, at.elapsed);
            if comparison.samples.iter().filter(|sample| sample.at + FRESH >= at.elapsed).count() < 2 {
                continue;
            }
            let apart = comparison.furthest_apart(at.elapsed);
            let Some(since) =
                comparison.vote(apart.is_some(), at).filter(|&since| at.since(since) >= PERSISTENCE)
            else {
                continue;
            };
            comparison.votes = 0;
            (comparison.is_in_conflict, comparison.has_had_conflict, comparison.turning) =
                (apart.is_some(), true, None);
            let Some(places) = apart else {
                let is_it = |finding: &Finding| matches!(&finding.cause, Cause::Conflict(rivals) if rivals.subject == subject);
                self.findings.end(Some(since), is_it);
                continue;
            };
            let [one, other] = places.map(|place| &comparison.samples[place]);
            let mut rivals = comparison.rivals(subject, one.gauge.distance(&other.gauge));
            rivals.readings.sort_by_key(|(sender, _)| ![one.sender, other.sender].contains(sender));
            let parties = rivals.readings.iter().map(|(sender, _)| Party::unheard(*sender)).collect();
            let mut finding = Finding::new(Cause::Conflict(Box::new(rivals)), captured, decoded, Some(at));
            finding.parties = parties;
            finding.episodes.push(Episode { start: since, end: at, is_over: false, before: None });
            self.add(finding);
        }
    }
}
