//! The faults that stand. A device's own last until the message that gave them comes without them. Those that the
//! user's sensors raise last until the same reading is judged again, since a message need not hold it every time.

use super::{Cause, Device, DeviceKey, Finding, Health};
use crate::can::capture::Captured;
use crate::can::clock::Moment;
use crate::engine::stream::StreamKey;
use crate::model::health::Rules;
use crate::model::{Decoded, Entry, ProtocolId, StreamId, Tone, Topic, Value, Warning};
use crate::protocols::PROTOCOLS;

/// A DM1 can hold 445.
const MAX_TROUBLE_CODES: usize = 32;
/// For one device. Further ones still show in their records.
const MAX_FAULTS: usize = 128;
const MAX_BREACHES: usize = 1024;

#[derive(Clone, Debug)]
pub struct Fault {
    pub message: &'static str,
    /// A device with several engines or functions reports each apart.
    pub instance: Option<u32>,
    thing: Topic,
    pub entry: Entry,
    /// One of the user's sensors has raised it.
    is_breach: bool,
}

impl Fault {
    fn new(decoded: &Decoded, entry: Entry, is_breach: bool) -> Fault {
        let message = decoded.message.unwrap_or_default();
        Fault { message, instance: decoded.instance, thing: decoded.topic.thing(), entry, is_breach }
    }

    /// Whether a record like this one gave it.
    fn is_from(&self, decoded: &Decoded) -> bool {
        (Some(self.message), self.instance, self.thing)
            == (decoded.message, decoded.instance, decoded.topic.thing())
    }
}

/// A reading that is beyond a sensor's limit.
#[derive(Clone)]
pub struct Breach {
    reading: (StreamKey, Option<DeviceKey>),
    /// Of the frame that began it, and so of its finding.
    stream: StreamId,
    fault: Fault,
}

/// The rules for a record's faults. Those of a DBC file's message come from the protocol that annotates it.
pub fn fault_rules(protocol: ProtocolId) -> &'static dyn Rules {
    let annotator = PROTOCOLS.iter().find(|spec| protocol == ProtocolId::DBC && spec.id.matches_by_pgn);
    annotator.map_or(protocol, |spec| spec.id).0.health
}

/// A trouble code stays the same one while its count and its status change.
pub fn is_same(one: &Entry, other: &Entry, protocol: ProtocolId) -> bool {
    one.name == other.name
        && match (&one.value, &other.value) {
            (Value::Group(one), Value::Group(other)) => {
                let passing = fault_rules(protocol).passing_members();
                let is_lasting = |(name, _): &&(&str, Value)| !passing.contains(name);
                one.iter().filter(is_lasting).eq(other.iter().filter(is_lasting))
            }
            (one, other) => one == other,
        }
}

/// Each trouble code of a list is a fault of its own.
fn single_faults(entry: &Entry) -> Vec<Entry> {
    match &entry.value {
        Value::List(codes) => {
            let fault = |code: &Value| Entry { name: "trouble_code", value: code.clone(), ..*entry };
            codes.iter().take(MAX_TROUBLE_CODES).map(fault).collect()
        }
        _ => vec![entry.clone()],
    }
}

impl Finding {
    pub(super) fn is_same_fault(&self, other: &Finding) -> bool {
        let (Cause::Fault(own), Cause::Fault(others)) = (&self.cause, &other.cause) else { return false };
        let origin = |finding: &Finding| {
            let who = &finding.who;
            (finding.device().ok_or(who.stream), who.message, who.instance, who.topic.thing())
        };
        own.len() == others.len()
            && origin(self) == origin(other)
            && own.iter().zip(others).all(|(one, other)| is_same(one, other, self.who.protocol))
    }
}

impl Device {
    /// The active faults as a person counts them: each trouble code, and the other fields of a message together.
    pub fn fault_reports(&self) -> impl Iterator<Item = &[Fault]> {
        let is_brief = |fault: &Fault| !matches!(fault.entry.value, Value::Group(_));
        let origin = |fault: &Fault| (fault.message, fault.instance, fault.thing);
        self.faults.chunk_by(move |one, next| origin(one) == origin(next) && is_brief(one) && is_brief(next))
    }

    pub(super) fn has_fault(&self, who: &Decoded, entry: &Entry) -> bool {
        self.faults.iter().any(|known| known.is_from(who) && is_same(&known.entry, entry, who.protocol))
    }

    /// Forgets those of its own faults that pass the test.
    pub(super) fn erase_faults(&mut self, is_erased: impl Fn(&Fault) -> bool) {
        self.faults.retain(|fault| fault.is_breach || !is_erased(fault));
    }

    /// A message gives all its faults each time, so it replaces those that it gave before. Returns the new ones.
    #[inline]
    pub(super) fn follow_faults(&mut self, decoded: &Decoded) -> Option<Cause> {
        let has_any = decoded.own_entries().iter().any(|entry| entry.tone == Tone::Fault);
        let had_any = || self.faults.iter().any(|fault| fault.is_from(decoded));
        if decoded.message.is_some() && (has_any || had_any()) { self.replace_faults(decoded) } else { None }
    }

    fn replace_faults(&mut self, decoded: &Decoded) -> Option<Cause> {
        let active = decoded.own_entries().iter().filter(|entry| entry.tone == Tone::Fault);
        let active: Vec<_> = active.flat_map(single_faults).collect();
        let is_short = decoded.warnings.iter().any(|warning| matches!(warning, Warning::Short { .. }));
        let is_listed =
            |fault: &Fault| active.iter().any(|entry| is_same(entry, &fault.entry, decoded.protocol));
        let still_stands = |fault: &Fault| {
            !is_listed(fault)
                && (is_short && active.is_empty()
                    || decoded.protocol.health.keeps_fault(decoded, &fault.entry))
        };
        let mut new: Vec<_> =
            active.iter().filter(|entry| !self.has_fault(decoded, entry)).cloned().collect();
        self.faults.retain(|fault| fault.is_breach || !fault.is_from(decoded) || still_stands(fault));
        let room = MAX_FAULTS.saturating_sub(self.faults.len());
        self.faults.extend(active.into_iter().take(room).map(|entry| Fault::new(decoded, entry, false)));
        new.retain(|entry| self.has_fault(decoded, entry));
        (!new.is_empty()).then_some(Cause::Fault(new))
    }
}

impl Health {
    /// Ends the episodes of the faults that a device no longer reports.
    pub(super) fn end_faults(&mut self, key: &DeviceKey, at: Option<Moment>) {
        let Some(device) = self.devices.get(key) else { return };
        // The faults of a finding, as those that stand and those that do not.
        let sort = |finding: &Finding| -> (Vec<Entry>, Vec<Entry>) {
            match &finding.cause {
                Cause::Fault(faults) if finding.device() == Some(*key) => {
                    let stands = |fault: &Entry| device.has_fault(&finding.who, fault);
                    // A code and its name are one fault, and flags and trouble codes are one each.
                    let are_several =
                        faults.iter().all(|fault| matches!(fault.value, Value::Bool(_) | Value::Group(_)));
                    faults.iter().cloned().partition(|fault| {
                        if are_several { stands(fault) } else { faults.iter().all(stands) }
                    })
                }
                _ => Default::default(),
            }
        };
        self.findings.end(
            at,
            |finding| matches!(sort(finding), (standing, ended) if standing.is_empty() && !ended.is_empty()),
        );
        // Faults that began together and end apart go on as two findings.
        let mut parts = Vec::new();
        for finding in self.findings.take_open(|finding| !sort(finding).1.is_empty()) {
            let (standing, ended) = sort(&finding);
            let mut over = Finding { cause: Cause::Fault(ended), ..finding.clone() };
            if let Some((episode, at)) = over.episodes.last_mut().zip(at) {
                (episode.end, episode.is_over) = (at.max(episode.start), true);
            }
            parts.extend([over, Finding { cause: Cause::Fault(standing), ..finding }]);
        }
        for part in parts {
            self.list(part);
        }
    }

    pub(super) fn follow_limits(&mut self, captured: &Captured, decoded: &Decoded, at: Option<Moment>) {
        let device = DeviceKey::of(captured, decoded);
        let reading = (StreamKey::of(captured, decoded).any_page(), device);
        for verdict in decoded.verdicts().iter().filter(|verdict| verdict.tone != Tone::Detail) {
            let is_its =
                |breach: &Breach| breach.reading == reading && breach.fault.entry.name == verdict.name;
            match self.breaches.iter().position(is_its) {
                Some(place) if self.breaches[place].fault.entry == *verdict => continue,
                Some(place) => {
                    let Breach { stream, fault, .. } = self.breaches.remove(place);
                    let cause = Cause::Fault(vec![fault.entry]);
                    self.findings.end(at, |finding| finding.who.stream == stream && finding.cause == cause);
                }
                None => {}
            }
            if verdict.tone == Tone::Fault && self.breaches.len() < MAX_BREACHES {
                let fault = Fault::new(decoded, verdict.clone(), true);
                self.breaches.push(Breach { reading, stream: decoded.stream, fault });
                self.add(Finding::new(Cause::Fault(vec![verdict.clone()]), captured, decoded, at));
            }
        }
        if let Some(owner) = device.and_then(|key| self.devices.get_mut(&key)) {
            let own = self.breaches.iter().filter(|breach| breach.reading.1 == device);
            owner.faults.retain(|fault| !fault.is_breach);
            owner.faults.extend(own.map(|breach| breach.fault.clone()));
        }
    }
}
