//! The state of a bus and what is wrong with it. docs/health.md gives the rules. Nothing here does I/O or reads a
//! clock, and everything that is kept has a limit.
//!
//! Each stream has a `row`, whose `cadence` says when it is overdue; `expiry` then makes it part of an `outage`. Each
//! sender is a `device`, with its `faults`. `requests`, `claims`, `twins` and `conflicts` each watch for one further
//! kind of trouble. What they find goes into the list of `findings`, and out as a `Notice`.

mod bits;
mod bus;
mod cadence;
mod claims;
#[cfg(test)]
mod conflict_tests;
mod conflicts;
mod device;
mod episode;
#[cfg(test)]
mod episode_tests;
mod expiry;
mod faults;
mod finding;
mod findings;
mod inventory;
mod outage;
mod requests;
mod row;
mod severity;
#[cfg(test)]
mod tests;
mod twins;
mod unrecorded;

use std::cell::LazyCell;
use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;
use std::time::Duration;

pub use bus::Bus;
pub use conflicts::Rivals;
pub use device::{Device, DeviceKey, Party};
pub use episode::{Episode, LastWords};
pub use faults::{Fault, fault_rules, is_same as is_same_fault};
pub use finding::{Cause, Finding, Kind, Scope, Silence};
pub use inventory::{Inventory, MessageTotal};
pub use row::Row;
pub use severity::Severity;

use super::filter::Filter;
use crate::can::capture::{Captured, Event, EventKind, Iface};
use crate::can::clock::{DAY, Moment};
use crate::can::controller::Controller;
use crate::model::{Decoded, ProtocolId, StreamId, Warning};
use claims::Claims;
use conflicts::Conflicts;
use device::Devices;
use faults::Breach;
use findings::Findings;
use outage::Outages;
use requests::{Answer, Requests};
use row::Rows;

/// Further interfaces are counted with the last one.
const MAX_BUSES: usize = 32;

type Bitrates = Rc<dyn Fn(&Iface) -> Option<u32>>;

/// What health has to tell as it happens. `Observed` explains each.
#[derive(Clone)]
pub enum Notice {
    Finding(Box<Finding>),
    Symptom(Box<Finding>),
    Overdue(StreamId, Moment),
}

#[derive(Clone)]
pub struct Health {
    bitrates: Bitrates,
    /// The latest time that is known to have passed.
    now: Moment,
    buses: Vec<Bus>,
    rows: Rows,
    devices: Devices,
    requests: Requests,
    claims: Claims,
    conflicts: Conflicts,
    outages: Outages,
    breaches: Vec<Breach>,
    findings: Findings,
    notices: VecDeque<Notice>,
}

impl Default for Health {
    fn default() -> Health {
        Health::new(|_| None)
    }
}

impl Health {
    /// `bitrates` is asked once for each interface. Without an answer there is no bus load.
    pub fn new(bitrates: impl Fn(&Iface) -> Option<u32> + 'static) -> Health {
        Health {
            bitrates: Rc::new(bitrates),
            now: Moment::default(),
            buses: Vec::new(),
            rows: Rows::default(),
            devices: Devices::default(),
            requests: Requests::default(),
            claims: Claims::default(),
            conflicts: Conflicts::default(),
            outages: Outages::default(),
            breaches: Vec::new(),
            findings: Findings::default(),
            notices: VecDeque::new(),
        }
    }

    /// Has each row hold the values of its latest frame, which is slower.
    pub fn keep_values(&mut self) {
        self.rows.keeps_values = true;
    }

    /// Takes in a frame, also one that filters hide. Returns how many of the waiting notices belong before it: in a
    /// log, a silence is found only by the frame that ends it.
    #[inline]
    pub fn frame(&mut self, captured: &Captured, decoded: &Decoded, at: Option<Moment>) -> usize {
        if let Some(at) = at {
            self.pass(at);
        }
        let finding = |cause| Finding::new(cause, captured, decoded, at);
        let mut bus = self.bus_mut(&captured.iface);
        if let (Some(_), Some(at)) = (bus.unrecorded_since, at) {
            self.watch_again(&captured.iface, at);
            bus = self.bus_mut(&captured.iface);
        }
        if decoded.protocol == ProtocolId::ERROR {
            let (cause, notices_before) = (bus.note_error(&captured.frame, decoded, at), self.notices.len());
            self.add(finding(cause));
            return notices_before;
        }
        let is_opening = bus.count(&captured.frame, at);
        let answer = self.requests.follow(captured, decoded, at);
        let (sender, shared_id) = self.follow_row(captured, decoded, at, answer != Answer::No);
        let notices_before = self.notices.len();
        if let Some(other) = shared_id {
            self.add(finding(Cause::SharedId { other }));
        }
        if answer == Answer::Again {
            self.note_double_answer(captured, decoded);
        }
        self.follow_device(sender, captured, decoded, at);
        if decoded.verdict_count > 0 {
            self.follow_limits(captured, decoded, at);
        }
        for warning in &decoded.warnings {
            let is_excused = match warning {
                Warning::BrokenTransfer(_) => is_opening,
                Warning::SkippedCounter { .. } => self.follows_unrecorded(decoded),
                _ => false,
            };
            if !is_excused {
                self.add(finding(Cause::Warning(*warning)));
            }
        }
        notices_before
    }

    /// Takes in the answer to a probe: it tells of its sender, but is none of the bus's own traffic.
    pub fn introduce(&mut self, captured: &Captured, decoded: &Decoded) {
        self.bus_mut(&captured.iface);
        let sender = DeviceKey::of(captured, decoded).filter(|_| decoded.is_from_node());
        let sender = sender.map(|key| self.devices.meet(key, decoded));
        self.follow_device(sender, captured, decoded, None);
    }

    pub fn note_double_answer(&mut self, captured: &Captured, decoded: &Decoded) {
        let at = captured.time.map(|stamp| Moment { stamp, ..self.now });
        self.add(Finding::new(Cause::Twins("one request got two answers"), captured, decoded, at));
    }

    /// Takes in a loss of frames, or a change of the link or its controller.
    pub fn event(&mut self, event: &Event, at: Option<Moment>) {
        if event.kind == EventKind::Unrecorded {
            return self.stop_watching(&event.iface);
        }
        self.now = self.now.max(at.unwrap_or_default());
        let now = self.now.elapsed;
        self.bus_mut(&event.iface).note_event(event.kind, now);
        if !matches!(event.kind, EventKind::Controller(_)) {
            // The answers may be among what was missed.
            self.requests.forget(&event.iface);
        }
        if !matches!(event.kind, EventKind::LinkUp | EventKind::Controller(Controller::Active)) {
            self.add(Finding::of_bus(Cause::Event(event.kind), event.iface, at));
        }
    }

    /// Lets time pass without a frame. Call it only once the frames up to then have been taken in.
    pub fn tick(&mut self, at: Moment) {
        self.pass(at);
        for bus in &mut self.buses {
            bus.roll(self.now.elapsed);
        }
    }

    /// The source has ended, so what was waiting to be settled never will be.
    pub fn finish(&mut self) {
        self.settle_claims(Duration::MAX);
        self.announce_outages(Duration::MAX);
    }

    /// Begins the run anew at `start`, which is now. Counts and past findings go. What was learned stays, and what is
    /// still wrong is found again from there on.
    pub fn begin_at(&mut self, start: Moment) {
        self.rows.begin_at(start, |row| self.devices.excuse(row));
        for bus in self.buses.iter().filter(|bus| bus.unrecorded_since.is_some()) {
            self.rows.suspend(&bus.iface, |_| false);
        }
        self.devices.begin_at(start);
        for bus in &mut self.buses {
            bus.begin_at(start);
        }
        (self.requests, self.now) = (Requests::default(), start.rebased(start));
        self.claims.begin_at(start);
        self.conflicts.begin_at(start);
        for symptom in self.outages.begin_at(start) {
            self.notices.push_back(Notice::Symptom(Box::new(symptom)));
        }
        for finding in std::mem::take(&mut self.findings).standing(self.now) {
            self.add(finding);
        }
    }

    /// Forgets everything, for a run whose window never opened.
    pub fn clear(&mut self) {
        *self = Health { bitrates: self.bitrates.clone(), ..Health::default() };
    }

    #[inline]
    pub fn has_notices(&self) -> bool {
        !self.notices.is_empty()
    }

    pub fn take_notice(&mut self) -> Option<Notice> {
        self.notices.pop_front()
    }

    pub fn discard_notices(&mut self) {
        self.notices.clear();
    }

    /// When `tick` may next have something to say.
    pub fn next_deadline(&mut self) -> Option<Duration> {
        let of_buses = self.buses.iter().filter_map(|bus| bus.alarm).min();
        let deadlines = [
            self.rows.next_deadline(),
            self.requests.next_deadline(),
            self.claims.next_deadline(),
            self.outages.next_announcement(),
            of_buses,
        ];
        deadlines.into_iter().flatten().min()
    }

    /// How long the run has lasted. It stays zero for a log without timestamps.
    pub fn now(&self) -> Duration {
        self.now.elapsed
    }

    pub fn buses(&self) -> &[Bus] {
        &self.buses
    }

    /// In order of id. Error frames have no row. One from before the run shows once it is overdue.
    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.count > 0 || row.is_stale)
    }

    pub fn row(&self, stream: StreamId) -> Option<&Row> {
        self.rows.get(stream)
    }

    /// How many rows had to make room for others.
    pub fn forgotten_rows(&self) -> u64 {
        self.rows.forgotten
    }

    /// Those that have sent something, are overdue or have a fault, in order of interface, protocol and node.
    pub fn devices(&self) -> impl Iterator<Item = &Device> {
        // Only a device from before a window has no frames.
        let overdue = LazyCell::new(|| -> BTreeSet<_> {
            self.rows().filter(|row| row.is_stale).filter_map(|row| row.device).collect()
        });
        let devices = self.devices.iter();
        devices.filter(move |device| {
            device.frames > 0 || !device.faults.is_empty() || overdue.contains(&device.key)
        })
    }

    pub fn device(&self, key: &DeviceKey) -> Option<&Device> {
        self.devices.get(key)
    }

    /// One for each cause, in the order in which they last came. Outages that still last are among them.
    pub fn findings(&self) -> Vec<Finding> {
        let mut findings = self.findings.clone();
        for outage in self.outages.joined() {
            findings.add_beyond_limit(outage.finding(self.now, false));
        }
        let mut list = findings.into_list(self.now);
        for finding in &mut list {
            self.complete(finding);
        }
        list.sort_by_key(|finding| finding.time);
        list
    }

    /// Whether the filter lets through the finding, or a message of a device that it concerns. A device's silence is
    /// found before its slower messages are overdue, and concerns them too.
    pub fn passes(&self, finding: &Finding, filter: &Filter) -> bool {
        let is_concerned = |row: &&Row| row.device.is_some_and(|device| finding.concerns(&device));
        finding.passes(filter)
            || (finding.scope() == Scope::Device || !finding.parties.is_empty())
                && self.rows.iter().filter(is_concerned).any(|row| filter.passes(&row.captured, &row.decoded))
    }

    /// Adds what is known by now of the devices in a finding, and of the run.
    fn complete(&self, finding: &mut Finding) {
        finding.make = finding.device().and_then(|key| self.devices.get(&key)?.make());
        for party in &mut finding.parties {
            if let Some(device) = self.devices.get(&party.key) {
                *party = device.party();
            }
        }
        // A clock that was set can put days between two times, however short the run.
        let ends = finding.episodes.iter().flat_map(|episode| [episode.start, episode.end]);
        let is_far = |time: Moment| time.stamp.distance(self.now.stamp) > DAY;
        finding.needs_date = self.now.elapsed > DAY || ends.chain(finding.time).any(is_far);
    }

    fn add(&mut self, finding: Finding) {
        self.announce(Finding { is_repeat: self.findings.is_continued_by(&finding), ..finding.clone() });
        self.list(finding);
    }

    /// On a live bus a sender's first frames are a guess, and a fault that stands is found only once.
    #[cold]
    fn confirm_findings(&mut self, captured: &Captured, decoded: &Decoded, at: Option<Moment>) {
        for finding in self.findings.confirm(captured, decoded) {
            self.announce(Finding { is_confirmation: true, time: at, ..finding });
        }
    }

    fn announce(&mut self, mut finding: Finding) {
        self.complete(&mut finding);
        self.notices.push_back(Notice::Finding(Box::new(finding)));
    }

    fn list(&mut self, finding: Finding) {
        for iface in self.findings.add(finding) {
            self.bus_mut(&iface).findings_left_out += 1;
        }
    }

    #[inline]
    fn bus_mut(&mut self, iface: &Iface) -> &mut Bus {
        let index =
            self.buses.iter().position(|bus| bus.iface == *iface).unwrap_or_else(|| self.add_bus(iface));
        &mut self.buses[index]
    }

    #[cold]
    fn add_bus(&mut self, iface: &Iface) -> usize {
        if self.buses.len() < MAX_BUSES {
            self.buses.push(Bus::new(*iface, (self.bitrates)(iface)));
        }
        self.buses.len() - 1
    }
}
