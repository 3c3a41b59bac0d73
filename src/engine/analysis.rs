//! Clock → classify → decode → stream → health → filter, for batches of frames. It does no I/O and reads no clock.

use std::time::Duration;

use super::classify::Classifier;
use super::coverage::{Coverage, Cut};
use super::discover::Flips;
use super::filter::{Changes, Filter};
use super::health::{Finding, Health, Notice};
use super::intake::frames;
use super::window::{Place, Window};
use crate::can::capture::{Captured, Event, EventKind, Item, Timestamp};
use crate::can::clock::{Clock, DISORDER, Moment};
use crate::can::frame::Kind;
use crate::model::{Decoded, StreamId, Trace};
use crate::support::stderr;
use crate::support::text::counted;

#[derive(Clone, Debug, Default)]
pub struct Selection {
    pub filter: Filter,
    pub changes_only: bool,
    /// Whether a change in a counter or a checksum is none.
    pub ignores_counters: bool,
    /// Of frames that pass the filter.
    pub count: Option<u64>,
    pub duration: Option<Duration>,
    pub window: Option<Window>,
    /// The only messages whose readings the command looks at, beyond their faults.
    pub readings_of: Option<Vec<&'static str>>,
}

/// How far a command needs its frames understood. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    /// Records stay blank, unless a filter needs them.
    Frames,
    Records,
    Findings,
    /// Health also keeps the latest values of each message, with how they were read.
    LatestValues,
}

pub enum Observed<'a> {
    Frame(ObservedFrame<'a>),
    Event(&'a Event, Option<Moment>),
    /// Something has begun to be wrong, or has come again; or an outage has grown or ended. It passes the filters.
    Finding(&'a Finding),
    /// One message's part in a wider finding, such as one of those that an outage has silenced.
    Symptom(&'a Finding),
    /// A periodic message is overdue since then, with or without a good reason, so its last values no longer hold.
    Overdue(StreamId, Moment),
    /// Nothing more is ready, so it is time to flush. It has the time that the run has reached.
    Pause(Option<Moment>),
}

#[derive(Clone, Copy)]
pub struct ObservedFrame<'a> {
    pub captured: &'a Captured,
    pub decoded: &'a Decoded,
    /// `None` in a log without timestamps.
    pub at: Option<Moment>,
    pub clock: &'a Clock,
    /// `false` for a frame that the filters hide.
    pub is_selected: bool,
}

/// What `show` will hand out. Choosing and lending are two steps, so that a caller can choose in a loop.
#[derive(Clone, Copy)]
pub enum Turn {
    Item,
    Notice,
    Pause,
}

pub struct Analysis {
    pub classifier: Classifier,
    pub health: Health,
    selection: Selection,
    depth: Depth,
    clock: Clock,
    changes: Changes,
    flips: Flips,
    batch: Vec<Item>,
    /// Of the next item in the batch.
    position: usize,
    /// The classifier has read ahead in this batch. It does so only for a batch that has a new id.
    is_weighed: bool,
    has_read_ahead: bool,
    /// How long a live run had lasted when the batch came.
    real: Option<Duration>,
    /// The item before `position` is yet to be shown, after so many of health's notices.
    item_due_after: Option<usize>,
    decoded: Decoded,
    at: Option<Moment>,
    is_selected: bool,
    notice: Option<Notice>,
    /// The latest time that has passed, with or without a frame.
    now: Option<Moment>,
    has_ended: bool,
    coverage: Coverage,
}

impl Analysis {
    pub fn new(
        classifier: Classifier,
        mut health: Health,
        selection: Selection,
        mut depth: Depth,
    ) -> Analysis {
        if !selection.filter.is_empty() || selection.changes_only {
            depth = depth.max(Depth::Records);
        }
        if depth == Depth::LatestValues {
            health.keep_values();
        }
        let wanted = selection.readings_of.clone().map(|names| &*names.leak());
        Analysis {
            classifier,
            health,
            flips: Flips::new(selection.ignores_counters),
            selection,
            depth,
            clock: Clock::default(),
            changes: Changes::default(),
            batch: Vec::new(),
            position: 0,
            is_weighed: false,
            has_read_ahead: false,
            real: None,
            item_due_after: None,
            decoded: Decoded {
                trace: (depth == Depth::LatestValues).then(Trace::default),
                wanted,
                ..Decoded::default()
            },
            at: None,
            is_selected: false,
            notice: None,
            now: None,
            has_ended: false,
            coverage: Coverage::default(),
        }
    }

    /// For the source to fill, once `advance` has nothing more.
    pub fn empty_batch(&mut self) -> &mut Vec<Item> {
        self.batch.clear();
        self.position = 0;
        &mut self.batch
    }

    pub fn first_item(&self) -> Option<&Item> {
        self.batch.first()
    }

    /// Has a live run begin before its first frame. It does nothing once the run has begun.
    pub fn begin(&mut self, stamp: Timestamp) {
        if self.clock.latest().is_none() {
            let start = self.clock.arrive(stamp, None);
            self.pass_to(start);
        }
    }

    /// Takes in what the source has put into the batch. `real` is how long a live run has lasted.
    pub fn take_batch(&mut self, real: Option<Duration>) {
        self.real = real;
        self.is_weighed = !self.has_read_ahead && frames(&self.batch).next().is_some();
        if self.is_weighed && self.depth > Depth::Frames {
            self.has_read_ahead = true;
            self.flips.read_ahead(frames(&self.batch));
            self.classifier.read_ahead(frames(&self.batch));
        }
    }

    /// Of the latest frame.
    pub fn latest(&self) -> Option<Moment> {
        self.clock.latest()
    }

    /// No frame has come for this long after the latest.
    pub fn pass_time(&mut self, silence: Duration) {
        if let Some(latest) = self.clock.latest() {
            self.pass_to(latest.at(self.within_duration(latest.elapsed + silence)));
        }
    }

    /// The source has ended. A live one was watched for `real`, so the silence after its last frame counts too.
    pub fn end(&mut self, real: Option<Duration>) {
        let end = self.clock.latest().zip(real).map(|(latest, real)| latest.at(self.within_duration(real)));
        self.stop(end, None);
    }

    pub fn restart(&mut self) {
        (self.clock, self.now, self.has_ended) = (Clock::default(), None, false);
        if let Some(window) = &mut self.selection.window {
            window.reset();
        }
    }

    /// Whether `advance` has something without another batch.
    pub fn is_busy(&self) -> bool {
        self.position < self.batch.len() || self.item_due_after.is_some() || self.health.has_notices()
    }

    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// The time of the next item of the run, if one is ready.
    pub fn upcoming(&mut self) -> Option<Option<Duration>> {
        if self.selection.count.is_some_and(|count| self.coverage.selected >= count) {
            self.stop(None, Some(Cut::Count));
        }
        self.skip_to_window();
        self.batch.get(self.position)?;
        let time = self.next_stamp();
        let elapsed = time.map(|stamp| self.clock.peek(stamp, self.real).elapsed);
        // A live run ends by the timer.
        if let Some(end) = self.selection.duration.filter(|&end| self.real.is_none() && elapsed > Some(end)) {
            self.stop(self.latest().map(|latest| latest.at(end)), Some(Cut::Duration));
            return None;
        }
        Some(elapsed)
    }

    /// Lets time pass up to `elapsed`, or up to the next item if that comes first.
    pub fn pass_towards_next(&mut self, elapsed: Duration) {
        let elapsed = self.upcoming().flatten().map_or(elapsed, |next| next.min(elapsed));
        if let Some(latest) = self.latest().filter(|_| !self.has_ended) {
            self.pass_time(elapsed.saturating_sub(latest.elapsed));
        }
    }

    /// Moves on to the next thing to show.
    #[inline]
    pub fn advance(&mut self) -> Option<Turn> {
        loop {
            if self.item_due_after == Some(0) {
                self.item_due_after = None;
                return Some(Turn::Item);
            }
            if self.health.has_notices() {
                if self.take_notice() {
                    return Some(Turn::Notice);
                }
            } else if !self.take_item() && !self.health.has_notices() {
                return None;
            }
        }
    }

    /// The same without taking another item.
    pub fn advance_to_notice(&mut self) -> Option<Turn> {
        while self.health.has_notices() {
            if self.take_notice() {
                return Some(Turn::Notice);
            }
        }
        None
    }

    #[inline(always)]
    pub fn show(&self, turn: Turn) -> Observed<'_> {
        match (turn, &self.notice) {
            (Turn::Item, _) => match &self.batch[self.position - 1] {
                Item::Frame(captured) => {
                    let (decoded, at, is_selected) = (&self.decoded, self.at, self.is_selected);
                    Observed::Frame(ObservedFrame { captured, decoded, at, clock: &self.clock, is_selected })
                }
                Item::Event(event) => Observed::Event(event, self.at),
            },
            (Turn::Notice, Some(Notice::Finding(finding))) => Observed::Finding(finding),
            (Turn::Notice, Some(Notice::Symptom(symptom))) => Observed::Symptom(symptom),
            (Turn::Notice, Some(Notice::Overdue(stream, at))) => Observed::Overdue(*stream, *at),
            (Turn::Notice, None) | (Turn::Pause, _) => Observed::Pause(self.now),
        }
    }

    pub fn coverage(&self, was_interrupted: bool) -> Coverage {
        Coverage {
            end: self.now,
            cut: if was_interrupted { Some(Cut::Interrupt) } else { self.coverage.cut },
            filter: self.selection.filter.clone(),
            steps_back: self.clock.steps_back,
            steps_forward: self.clock.steps_forward,
            forgotten_streams: self.health.forgotten_rows(),
            findings_left_out: self.health.buses().iter().map(|bus| bus.findings_left_out).sum(),
            ..self.coverage
        }
    }

    /// Says on stderr what the user may not have expected.
    pub fn remark(&self) {
        let databases =
            if self.depth > Depth::Frames { self.classifier.unmatched_hints() } else { Vec::new() };
        for warning in databases.into_iter().chain(self.selection.window.as_ref().and_then(Window::remark)) {
            stderr::warning(warning);
        }
        for (steps, way) in [(self.clock.steps_back, "back"), (self.clock.steps_forward, "forward")] {
            if steps > 0 && self.depth >= Depth::Findings {
                let times = counted(steps, "time");
                stderr::note(format_args!(
                    "the clock stepped {way} {times}; lengths and rates leave the steps out"
                ));
            }
        }
    }

    /// Returns whether it is one to show.
    fn take_notice(&mut self) -> bool {
        self.notice = self.health.take_notice();
        self.item_due_after = self.item_due_after.map(|count| count - 1);
        match &self.notice {
            Some(Notice::Finding(finding) | Notice::Symptom(finding)) => {
                self.health.passes(finding, &self.selection.filter)
            }
            _ => true,
        }
    }

    /// Returns whether there was one.
    #[inline]
    fn take_item(&mut self) -> bool {
        let Selection { count, duration, window, .. } = &self.selection;
        let is_limited = count.is_some() || duration.is_some() || window.is_some();
        // What stood when the window opened comes before its first frame.
        if is_limited && (self.upcoming().is_none() || self.health.has_notices())
            || self.position == self.batch.len()
        {
            return false;
        }
        let notices_before = self.follow_item();
        self.item_due_after = Some(notices_before);
        match &self.batch[self.position - 1] {
            Item::Frame(captured) => {
                let Selection { filter, changes_only, window, .. } = &self.selection;
                self.is_selected = filter.passes(captured, &self.decoded)
                    && window.as_ref().is_none_or(|window| window.holds(self.at))
                    && (!changes_only
                        || self.flips.mark(&self.clock.without_steps(captured), &mut self.decoded)
                            && self.changes.is_news(captured, &self.decoded));
                let is_data = captured.frame.kind() != Kind::Error;
                self.coverage.selected += u64::from(self.is_selected);
                self.coverage.frames += u64::from(is_data);
                self.coverage.untimed += u64::from(is_data && self.at.is_none());
                self.coverage.undecoded += u64::from(!self.decoded.is_understood());
            }
            Item::Event(event) => {
                self.coverage.lost = self.coverage.lost.saturating_add(event.kind.lost_frames().unwrap_or(0));
                self.coverage.may_have_lost_more |= matches!(event.kind, EventKind::Overrun { .. });
                self.coverage.has_unrecorded |= event.kind == EventKind::Unrecorded;
            }
        }
        true
    }

    /// Frames before the window teach the decoders and health, and are seen by nobody else.
    fn skip_to_window(&mut self) {
        while self.position < self.batch.len() {
            let at = self.next_stamp().map(|stamp| self.clock.peek(stamp, None));
            let Some(window) = &mut self.selection.window else { return };
            match window.place(at, self.clock.latest()) {
                Place::Inside => return,
                Place::Before => {
                    self.follow_item();
                    self.health.discard_notices();
                }
                Place::Opening(start) => self.open_window(start),
                Place::Outside => {
                    self.decode();
                    self.position += 1;
                }
                Place::Beyond(end) => self.stop(end, Some(Cut::Window)),
            }
        }
    }

    /// The timestamp that the next item counts by. One far ahead that the item after it takes back is a damaged one,
    /// and no silence.
    #[inline]
    fn next_stamp(&self) -> Option<Timestamp> {
        let stamp = self.batch.get(self.position)?.time()?;
        let Some(latest) = self.clock.latest().filter(|latest| stamp > latest.stamp.after(DISORDER)) else {
            return Some(stamp);
        };
        let after = self.batch.get(self.position + 1).and_then(Item::time);
        let is_taken_back =
            after.is_some_and(|after| stamp.since(after) > DISORDER && latest.stamp.since(after) <= DISORDER);
        Some(if is_taken_back { latest.stamp } else { stamp })
    }

    fn open_window(&mut self, start: Moment) {
        self.pass_to(start);
        self.health.discard_notices();
        if self.depth >= Depth::Findings {
            self.health.begin_at(start);
        }
        self.clock.begin_at(start);
        (self.now, self.coverage.start, self.coverage.begins_late) = (self.latest(), self.latest(), true);
    }

    /// Times, decodes and follows the next item. Returns how many of health's notices belong before it.
    #[inline]
    fn follow_item(&mut self) -> usize {
        let (stamp, watches_health) = (self.next_stamp(), self.depth >= Depth::Findings);
        let Item::Frame(captured) = &self.batch[self.position] else {
            self.follow_event(stamp);
            return 0;
        };
        match stamp.zip(captured.time) {
            Some((counted, stamp)) => {
                let elapsed = self.clock.arrive(counted, self.real).elapsed;
                self.reach(Moment { elapsed, stamp });
            }
            None => self.at = None,
        }
        self.decode();
        self.position += 1;
        match &self.batch[self.position - 1] {
            Item::Frame(captured) if watches_health => self.health.frame(captured, &self.decoded, self.at),
            _ => 0,
        }
    }

    #[cold]
    fn follow_event(&mut self, stamp: Option<Timestamp>) {
        match (stamp, self.clock.latest()) {
            // An event is stamped when it is noticed, and frames from before it may still wait in a queue.
            (Some(stamp), Some(_)) => self.reach(self.clock.peek(stamp, self.real)),
            (Some(stamp), None) => {
                let at = self.clock.arrive(stamp, self.real);
                self.reach(at);
            }
            (None, _) => self.at = None,
        }
        if let (Item::Event(event), true) = (&self.batch[self.position], self.depth >= Depth::Findings) {
            self.health.event(event, self.at);
        }
        self.position += 1;
    }

    /// The next item has this time.
    #[inline]
    fn reach(&mut self, at: Moment) {
        self.at = Some(at);
        if self.now.is_none_or(|now| now.elapsed <= at.elapsed) {
            self.coverage.start.get_or_insert(at);
            self.now = Some(at);
        }
    }

    /// Decodes the next item if it is a frame. A new id has the rest of its batch weighed first, once.
    #[inline]
    fn decode(&mut self) {
        let items = &self.batch[self.position..];
        let (Some(Item::Frame(captured)), true) = (items.first(), self.depth > Depth::Frames) else { return };
        let captured = self.clock.without_steps(captured);
        while !self.classifier.try_decode(&captured, !self.is_weighed, &mut self.decoded) {
            self.classifier.read_ahead(frames(items).map(|captured| self.clock.without_steps(captured)));
            self.is_weighed = true;
        }
    }

    fn within_duration(&self, elapsed: Duration) -> Duration {
        self.selection.duration.map_or(elapsed, |duration| duration.min(elapsed))
    }

    fn pass_to(&mut self, now: Moment) {
        // Digits beyond microseconds would claim a precision that no timer has.
        let now = now.at(now.elapsed - Duration::from_nanos((now.elapsed.subsec_nanos() % 1000).into()));
        self.coverage.start.get_or_insert(now);
        self.now = self.now.max(Some(now));
        if self.depth >= Depth::Findings {
            self.health.tick(now);
        }
    }

    /// Ends the run, after letting time pass up to `end`.
    fn stop(&mut self, end: Option<Moment>, cut: Option<Cut>) {
        if !std::mem::replace(&mut self.has_ended, true) {
            let window_end = || self.selection.window.as_ref()?.end_if_passed(self.clock.latest());
            let window_end = window_end().filter(|_| cut.is_none());
            if let Some(end) = end.or(window_end) {
                self.pass_to(end.at(self.within_duration(end.elapsed)));
            }
            self.health.finish();
            (self.position, self.coverage.cut) = (self.batch.len(), cut.or(window_end.map(|_| Cut::Window)));
            if self.selection.window.as_ref().is_some_and(|window| !window.is_open()) {
                self.health.clear();
                (self.now, self.coverage.start, self.coverage.cut) = (None, None, Some(Cut::Window));
            }
        }
    }
}

#[cfg(any(test, fuzzing))]
impl Analysis {
    /// Takes in these items as one batch.
    pub fn run(&mut self, items: impl IntoIterator<Item = Item>, mut see: impl FnMut(&Observed)) {
        self.empty_batch().extend(items);
        self.take_batch(None);
        while let Some(turn) = self.advance() {
            see(&self.show(turn));
        }
    }
}
