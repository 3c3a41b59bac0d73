//! Messages that go stale together have one cause, and make one finding.
//!
//! An outage begins with one stale message, and others join it. What else was quiet at the time decides whether it is
//! put down to the bus, to one device or just to those messages. It ends with the first frame that comes back. Devices
//! that fell silent together are told of together.

use std::rc::Rc;
use std::time::Duration;

use super::cadence::SHORTEST_SILENCE;
use super::row::Rows;
use super::severity::{LONGEST_PAUSE, LONGEST_UNKNOWN_PAUSE};
use super::{Cause, DeviceKey, Episode, Finding, LastWords, Party, Scope, Silence};
use crate::can::capture::Iface;
use crate::can::clock::Moment;
use crate::model::StreamId;
use crate::model::table::Purpose;

/// Devices that lose power together stop within this time of each other.
const TOGETHER: Duration = Duration::from_secs(2);
/// The first word of an outage waits this long for its other messages.
const GATHERING: Duration = Duration::from_millis(200);
const MAX_OPEN: usize = 512;
const MAX_MEMBERS: usize = 16_384;
/// So many of an outage's messages are kept for filters and reports.
const MAX_SYMPTOMS: usize = 32;

/// A message that has just gone stale, or a bus that has been silent for too long.
pub struct Missing {
    /// Its own `Stale` or `LostHeartbeat`.
    pub symptom: Finding,
    pub stream: Option<StreamId>,
    pub device: Option<DeviceKey>,
    /// The widest thing that has been quiet too, and when that was last heard.
    pub quiet: Scope,
    pub since: Moment,
    /// Its own last frame.
    pub last: Moment,
    pub longest_gap: Duration,
    pub due: Duration,
    pub before: Option<Rc<LastWords>>,
}

/// A frame, as far as it bears on outages.
pub struct Arrival {
    pub iface: Iface,
    pub stream: StreamId,
    pub sender: Option<DeviceKey>,
    pub at: Moment,
    pub was_stale: bool,
    /// It came after an ordinary gap, and so says that its sender never was away.
    pub is_on_time: bool,
}

#[derive(Clone)]
pub struct Outage {
    pub iface: Iface,
    /// The senders of its messages, in order. `None` stands for all the messages that name no sender.
    pub senders: Vec<Option<DeviceKey>>,
    pub members: Vec<StreamId>,
    /// Nothing else was due from its sender, or on its bus, so one message is enough to call that silent.
    lacks_nothing: bool,
    /// The other senders on its bus had fallen silent before.
    was_last: bool,
    quiet: Scope,
    since: Moment,
    /// The latest frame of any of its messages.
    last: Moment,
    longest_gap: Duration,
    /// A lost heartbeat comes first.
    symptoms: Vec<Finding>,
    /// Some of its messages are decoded.
    is_understood: bool,
    before: Option<Rc<LastWords>>,
    /// When its first message went stale.
    due: Duration,
    /// Its scope when it was last announced, and whether it was more than a pause by then.
    announced: Option<(Scope, bool)>,
}

impl Outage {
    fn new(missing: Missing) -> Outage {
        Outage {
            iface: missing.symptom.iface,
            senders: vec![missing.device],
            members: missing.stream.into_iter().collect(),
            lacks_nothing: missing.stream.is_none(),
            was_last: false,
            quiet: missing.quiet,
            since: missing.since,
            last: missing.last,
            longest_gap: missing.longest_gap,
            is_understood: missing.symptom.who.is_understood(),
            symptoms: vec![missing.symptom],
            before: missing.before,
            due: missing.due,
            announced: None,
        }
    }

    /// If all its messages are one device's.
    pub fn device(&self) -> Option<DeviceKey> {
        if let [only] = self.senders[..] { only } else { None }
    }

    pub fn scope(&self) -> Scope {
        match self.quiet {
            _ if self.members.len() < 2 && !self.lacks_nothing => Scope::Messages,
            Scope::Bus if self.device().is_some() && !self.was_last => Scope::Device,
            quiet => quiet,
        }
    }

    fn start(&self) -> Moment {
        if self.scope() == Scope::Messages { self.last } else { self.since }
    }

    fn longest_pause(&self) -> Duration {
        if self.scope() == Scope::Device && !self.is_understood {
            LONGEST_UNKNOWN_PAUSE
        } else {
            LONGEST_PAUSE
        }
    }

    /// Whether `other`, which is open, has the same cause as this new outage of one message.
    fn includes(&self, other: &Outage) -> bool {
        let slack = TOGETHER.max(self.longest_gap).max(other.longest_gap);
        let is_near = other.start().elapsed.abs_diff(self.since.elapsed) <= slack;
        let is_same_sender = other.senders == self.senders;
        other.iface == self.iface
            && match self.quiet {
                Scope::Bus => is_near || other.quiet == Scope::Bus,
                Scope::Device => is_same_sender && (is_near || other.quiet > Scope::Messages),
                Scope::Messages => is_near && (is_same_sender || other.senders.len() > 1),
            }
    }

    /// Whether the two are devices that fell silent together.
    fn accompanies(&self, other: &Outage) -> bool {
        let slack = TOGETHER.max(self.longest_gap.max(other.longest_gap).min(2 * TOGETHER));
        (self.iface, self.scope(), other.scope()) == (other.iface, Scope::Device, Scope::Device)
            && self.since.elapsed.abs_diff(other.since.elapsed) <= slack
    }

    fn absorb(&mut self, older: Outage) {
        self.senders.extend(older.senders);
        self.senders.sort();
        self.senders.dedup();
        (self.last, self.due) = (self.last.max(older.last), self.due.min(older.due));
        self.longest_gap = self.longest_gap.max(older.longest_gap);
        self.is_understood |= older.is_understood;
        // A fault says more than a heartbeat, and that more than a reading.
        let weight = |words: &Option<Rc<LastWords>>| {
            words
                .as_ref()
                .map(|words| (words.is_alarm, words.decoded.purpose == Purpose::Heartbeat, words.at))
        };
        if weight(&older.before) > weight(&self.before) {
            self.before = older.before;
        }
        self.announced = self.announced.max(older.announced);
        let newer = std::mem::replace(&mut self.members, older.members);
        self.members.extend(newer);
        self.members.truncate(MAX_MEMBERS);
        self.symptoms.splice(..0, older.symptoms);
        self.symptoms.sort_by_key(|symptom| {
            (!matches!(symptom.cause, Cause::LostHeartbeat(_)), !symptom.who.is_understood())
        });
        self.symptoms.truncate(MAX_SYMPTOMS);
    }

    /// Sees whether anything else is still due from its device or on its bus.
    fn look_around(&mut self, rows: &Rows) {
        let (iface, device) = (self.iface, self.device());
        let periodic = || rows.iter().filter(move |row| row.key.iface == iface && row.is_periodic());
        if self.members.len() == 1 && self.quiet > Scope::Messages {
            self.lacks_nothing =
                periodic().filter(|row| device.is_none() || row.sender() == device).all(|row| row.is_stale);
        }
        if self.quiet == Scope::Bus && device.is_some() {
            let others = || periodic().filter(|row| row.sender() != device);
            self.was_last = others().next().is_some() && others().all(|row| row.is_stale);
        }
    }

    fn with_companions(mut self, companions: impl IntoIterator<Item = Outage>) -> Outage {
        for companion in companions {
            (self.quiet, self.since) = (Scope::Device, self.since.max(companion.since));
            self.absorb(companion);
        }
        self
    }

    /// Whether the frame ends it. One that does not may show that less was quiet than it seemed.
    fn hear(&mut self, arrival: &Arrival) -> bool {
        if arrival.iface != self.iface {
            return false;
        }
        if arrival.was_stale && self.members.contains(&arrival.stream) {
            return true;
        }
        let is_its_device = arrival.sender.is_some() && arrival.sender == self.device();
        let breaks_silence = match self.scope() {
            Scope::Bus => true,
            Scope::Device => is_its_device,
            Scope::Messages => false,
        };
        // After a short pause, it is just as likely that only some messages have stopped.
        let is_return =
            self.members.is_empty() || !arrival.is_on_time && arrival.at.since(self.since) > LONGEST_PAUSE;
        if breaks_silence && is_return {
            return true;
        }
        let still_quiet =
            if self.device().is_some() && !is_its_device { Scope::Device } else { Scope::Messages };
        self.quiet = self.quiet.min(still_quiet);
        false
    }

    /// When there is next something new to say: that it has begun, has widened, or is more than a pause.
    fn next_announcement(&self) -> Option<Duration> {
        match self.announced {
            Some((scope, true)) if scope >= self.scope() => None,
            Some((scope, false)) if scope >= self.scope() => {
                Some(self.start().elapsed + self.longest_pause())
            }
            _ => Some(self.due + GATHERING),
        }
    }

    /// It as it stood when there was that to say.
    fn announcement(&self) -> Option<Finding> {
        let (start, time) = (self.start(), self.next_announcement()?);
        let is_update = self.announced.is_some_and(|(scope, _)| scope >= self.scope());
        let end = start.at(if is_update { time } else { self.due.max(start.elapsed + SHORTEST_SILENCE) });
        let mut finding = Finding { time: Some(end), ..self.finding(end, false) };
        if let Cause::Silence(silence) = &mut finding.cause {
            silence.is_update = is_update;
        }
        Some(finding)
    }

    /// What is yet to be said of it if it lasts until `now`.
    pub fn announcements(&mut self, now: Duration) -> Vec<Finding> {
        let mut findings = Vec::new();
        while self.next_announcement().is_some_and(|time| time < now)
            && let Some(finding) = self.announcement()
        {
            self.announced = Some((self.scope(), finding.episodes[0].length() >= self.longest_pause()));
            findings.push(finding);
        }
        findings
    }

    /// The same for one that ends at `end`, so that nothing is waited for.
    pub fn last_announcements(&mut self, end: Duration) -> Vec<Finding> {
        let gathered =
            self.announced.is_none_or(|(scope, _)| scope < self.scope()).then_some(self.due + GATHERING);
        let findings = self.announcements(end.max(gathered.unwrap_or_default()) + Duration::from_nanos(1));
        findings.into_iter().filter(|finding| finding.time.is_some_and(|time| time.elapsed <= end)).collect()
    }

    pub fn finding(&self, end: Moment, is_over: bool) -> Finding {
        let (lead, scope, length) = (&self.symptoms[0], self.scope(), end.since(self.start()));
        let silence = Silence {
            scope,
            messages: self.members.len(),
            has_heartbeat: matches!(lead.cause, Cause::LostHeartbeat(_)),
            spans_devices: self.senders.len() > 1,
            is_understood: self.is_understood,
            is_update: false,
            length,
            longest: length,
        };
        let is_group = scope == Scope::Device && self.senders.len() > 1;
        let before = self.device().filter(|_| scope < Scope::Bus).and(self.before.clone());
        Finding {
            cause: Cause::Silence(silence),
            episodes: vec![Episode { start: self.start(), end, is_over, before }],
            symptoms: self.symptoms.iter().filter(|symptom| symptom.frame.is_some()).cloned().collect(),
            parties: self
                .senders
                .iter()
                .flatten()
                .filter(|_| is_group)
                .map(|&key| Party::unheard(key))
                .collect(),
            ..lead.clone()
        }
    }
}

/// Those that have not ended.
#[derive(Clone, Default)]
pub struct Outages {
    open: Vec<Outage>,
    /// These two spare most frames a look at each outage.
    next_announcement: Option<Duration>,
    has_wide_one: bool,
}

impl Outages {
    pub fn iter(&self) -> impl Iterator<Item = &Outage> {
        self.open.iter()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.open.is_empty()
    }

    /// Whether a device or a bus seems silent, so that any frame may say something about that.
    pub fn has_wide_one(&self) -> bool {
        self.has_wide_one
    }

    #[inline]
    pub fn next_announcement(&self) -> Option<Duration> {
        self.next_announcement
    }

    /// With the devices that fell silent together as one.
    pub fn joined(&self) -> Vec<Outage> {
        let (mut rest, mut joined) = (self.clone(), Vec::new());
        while !rest.is_empty() {
            let first = rest.open.remove(0);
            joined.push(rest.join_companions(first));
        }
        joined
    }

    /// Returns the oldest one, if that has to make room.
    pub fn add(&mut self, missing: Missing, rows: &Rows) -> Option<Outage> {
        let mut outage = Outage::new(missing);
        let alone = outage.clone();
        for older in self.open.extract_if(.., |older| alone.includes(older)) {
            outage.absorb(older);
        }
        outage.look_around(rows);
        self.open.push(outage);
        let oldest = (self.open.len() > MAX_OPEN).then(|| self.open.remove(0));
        self.take_stock();
        oldest
    }

    /// Returns those that the frame ends.
    pub fn hear(&mut self, arrival: &Arrival) -> Vec<Outage> {
        let mut has_narrowed = false;
        let mut is_ended = |outage: &mut Outage| {
            let quiet = outage.quiet;
            let is_ended = (arrival.was_stale || quiet > Scope::Messages) && outage.hear(arrival);
            has_narrowed |= outage.quiet != quiet;
            is_ended
        };
        let ended: Vec<_> = self.open.extract_if(.., |outage| is_ended(outage)).collect();
        let ended: Vec<_> = ended.into_iter().map(|outage| self.join_companions(outage)).collect();
        if has_narrowed || !ended.is_empty() {
            self.take_stock();
        }
        ended
    }

    /// Whether a device is known to be away.
    pub fn hold(&self, device: &DeviceKey) -> bool {
        self.iter().any(|outage| {
            outage.iface == device.iface
                && (outage.scope() == Scope::Bus
                    || outage.device() == Some(*device) && outage.quiet > Scope::Messages)
        })
    }

    /// Whether one of them says that all of this bus is quiet.
    pub fn cover(&self, iface: &Iface) -> bool {
        self.iter().any(|outage| {
            outage.iface == *iface && outage.quiet == Scope::Bus && outage.scope() > Scope::Messages
        })
    }

    pub fn take_on(&mut self, iface: &Iface) -> Vec<Outage> {
        let open = self.open.extract_if(.., |outage| outage.iface == *iface).collect();
        self.take_stock();
        Outages { open, ..Outages::default() }.joined()
    }

    pub fn retract(&mut self, stream: StreamId) {
        self.open.retain(|outage| outage.members != [stream]);
        self.take_stock();
    }

    /// What there is to say by `now`. At the end of the run, `is_last`, nothing waits any longer.
    pub fn announcements(&mut self, now: Duration, is_last: bool) -> Vec<Finding> {
        let mut findings = Vec::new();
        for place in 0..self.open.len() {
            let outage = &self.open[place];
            if outage.next_announcement().is_none_or(|time| time >= now && !is_last) {
                continue;
            }
            let others = || {
                (0..self.open.len()).filter(|&other| other != place && outage.accompanies(&self.open[other]))
            };
            let companions: Vec<_> = others().collect();
            let mut group = outage.clone().with_companions(others().map(|other| self.open[other].clone()));
            group.announced = outage.announced;
            findings.extend(if is_last { group.last_announcements(now) } else { group.announcements(now) });
            for member in companions.into_iter().chain([place]) {
                self.open[member].announced = self.open[member].announced.max(group.announced);
            }
        }
        self.take_stock();
        findings
    }

    /// Has them begin anew at `start`, and returns their symptoms.
    pub fn begin_at(&mut self, start: Moment) -> Vec<Finding> {
        let zero = start.rebased(start);
        for outage in &mut self.open {
            (outage.since, outage.last, outage.due, outage.announced) = (zero, zero, Duration::ZERO, None);
            for symptom in &mut outage.symptoms {
                symptom.time = Some(zero);
            }
        }
        self.take_stock();
        self.iter().flat_map(|outage| outage.symptoms.clone()).collect()
    }

    fn join_companions(&mut self, outage: Outage) -> Outage {
        let companions: Vec<_> = self.open.extract_if(.., |other| outage.accompanies(other)).collect();
        outage.with_companions(companions)
    }

    fn take_stock(&mut self) {
        self.next_announcement = self.iter().filter_map(Outage::next_announcement).min();
        let has_wide_one = self.iter().any(|outage| outage.quiet > Scope::Messages);
        self.has_wide_one = has_wide_one;
    }
}
