//! The timing of one message: its rate, its jitter, and how long a silence is too long.
//!
//! A silence is judged against all the gaps that the message has shown. An outage is not one of those gaps, so it
//! never makes the next one harder to find.

use std::time::Duration;

use crate::model::Decoded;
use crate::model::table::{Flow, Purpose};

/// Recent gaps weigh as if there were this many.
const MEMORY: u32 = 16;
/// A message keeps time once it has done so for this many gaps, and for this many seconds.
const STEADY_GAPS: u32 = 8;
const STEADY_SECONDS: f64 = 1.0;
/// An uneven message is watched once it has gone on for this many seconds, and this many times its longest gap.
const UNEVEN_SECONDS: f64 = 5.0;
const UNEVEN_CYCLES: f64 = 6.0;
/// Periods without a frame before a message is stale.
const MISSED: f64 = 3.0;
/// Adapters and busy hosts hold frames back, so a shorter silence says nothing about the sender.
pub const SHORTEST_SILENCE: Duration = Duration::from_millis(500);

/// What is known of a message's timing before it is watched.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Schedule {
    /// Sent on request or when something happens.
    Never,
    /// The manual's receiver gives up after this many ms.
    Timeout(u32),
    /// Periodic by definition: every so many ms, or at a period of the sender's choice.
    Period(Option<u32>),
    /// Periodic if it turns out so.
    Learned,
}

impl Schedule {
    /// `has_repeated`: two frames in a row have had the same payload.
    pub fn of(decoded: &Decoded, has_repeated: bool) -> Schedule {
        match (decoded.flow, decoded.timeout, decoded.period) {
            (Flow::Request | Flow::Reply, ..) => Schedule::Never,
            (_, Some(ms), _) => Schedule::Timeout(ms),
            (Flow::Command | Flow::Event, ..) => Schedule::Never,
            (_, _, Some(ms)) => Schedule::Period(Some(ms)),
            _ if decoded.purpose == Purpose::Heartbeat => Schedule::Period(None),
            // Sent on every change, process data looks periodic for as long as its value moves.
            _ if decoded.purpose == Purpose::ProcessData && !has_repeated => Schedule::Never,
            _ => Schedule::Learned,
        }
    }

    /// No shorter silence makes a message stale, whatever its gaps have been.
    pub fn least_patience(self) -> Duration {
        if let Schedule::Timeout(ms) = self { Duration::from_millis(ms.into()) } else { SHORTEST_SILENCE }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Cadence {
    first: Option<Duration>,
    last: Option<Duration>,
    timed_frames: u64,
    /// The time between `first` and `last` that was not recorded, and such time since `last`.
    unrecorded: (Duration, Duration),
    /// When it first came, or came back after an interruption.
    resumed: Duration,
    /// When it first came in this run, or came back after it was stopped for a reason.
    began: Option<Duration>,
    gaps: Gaps,
    /// The next gap is an interruption and no period.
    is_interrupted: bool,
    /// The latest gap was an outage.
    was_away: bool,
    /// The latest frame answered a request.
    was_asked: bool,
    /// The part of the next gap that lies before the run.
    head_start: Duration,
}

/// The ordinary gaps, in seconds.
#[derive(Clone, Copy, Debug, Default)]
struct Gaps {
    count: u32,
    /// Of the recent ones.
    mean: f64,
    deviation: f64,
    /// The longest, and the next.
    longest: [f64; 2],
    /// The count and the sum of the latest gaps in a row that kept time.
    steady: (u32, f64),
    /// The same for those since it last answered a request.
    unasked: (u32, f64),
    keeps_time: bool,
    /// The patience until a rhythm is learned, for a message that has left its old one.
    fallback: Option<f64>,
}

impl Cadence {
    pub fn last(&self) -> Option<Duration> {
        self.last
    }

    pub(super) fn began(&self) -> Option<Duration> {
        self.began
    }

    pub(super) fn resumed(&self) -> Duration {
        self.resumed
    }

    /// Frames a second of late. It falls while the message stays away.
    pub fn rate(&self, now: Duration) -> Option<f64> {
        let (age, Gaps { count, mean, deviation, .. }) =
            (now.saturating_sub(self.last?).as_secs_f64(), self.gaps);
        let period = if age > MISSED * mean.max(deviation) { age } else { mean };
        (count > 0 && period > 0.0).then(|| period.recip())
    }

    /// Frames a second from the first to the last.
    pub fn mean_rate(&self) -> Option<f64> {
        let span = self.last?.saturating_sub(self.first? + self.unrecorded.0);
        (!span.is_zero()).then(|| (self.timed_frames - 1) as f64 / span.as_secs_f64())
    }

    /// Frames a second over a time that holds them all. If they fill it but for up to a period at each end,
    /// that is their own rate, which a short run would otherwise get wrong by a frame.
    pub(super) fn rate_over(&self, time: Duration) -> Option<f64> {
        let seconds = Some(time.as_secs_f64()).filter(|&seconds| seconds > 0.0 && self.timed_frames > 0)?;
        let frames = self.timed_frames as f64;
        Some(self.mean_rate().filter(|rate| rate * seconds <= frames + 1.0).unwrap_or(frames / seconds))
    }

    /// How far the recent gaps lie from their mean, on average.
    pub fn jitter(&self) -> Option<Duration> {
        Duration::try_from_secs_f64(self.gaps.deviation).ok().filter(|_| self.gaps.count > 1)
    }

    /// The longest that it ordinarily stays away.
    pub(super) fn longest_gap(&self) -> Duration {
        Duration::try_from_secs_f64(self.gaps.ordinary().0).unwrap_or_default()
    }

    pub(super) fn is_on_time(&self, at: Duration) -> bool {
        let gap = self.last.map(|last| at.saturating_sub(last).as_secs_f64());
        let longest = (1.5 * self.gaps.mean).max(self.gaps.ordinary().0);
        self.gaps.count > 0 && !self.is_interrupted && gap.is_some_and(|gap| gap <= longest)
    }

    /// Its sender or the bus was away, so the next gap says nothing about the message.
    pub(super) fn interrupt(&mut self) {
        self.is_interrupted = true;
    }

    pub(super) fn leave_out(&mut self, unrecorded: Duration) {
        if self.first.is_some() {
            self.unrecorded.1 += unrecorded;
        }
    }

    /// Whether the latest frame came alone, between two silences.
    pub(super) fn may_have_slowed(&self) -> bool {
        self.was_away
    }

    /// Its sender has stopped it for a reason, and may go on at another rate.
    pub(super) fn unlearn(&mut self) {
        (self.gaps, self.is_interrupted) = (Gaps::default(), true);
    }

    #[inline]
    pub(super) fn arrive(&mut self, at: Duration, schedule: Schedule, is_answer: bool) {
        self.first.get_or_insert(at);
        self.timed_frames += 1;
        let (last, head_start) = (self.last.replace(at), std::mem::take(&mut self.head_start));
        let Some(last) = last.filter(|_| !std::mem::take(&mut self.is_interrupted)) else {
            (self.resumed, self.was_asked, self.was_away) = (at, is_answer, last.is_some());
            if self.gaps.count == 0 && self.gaps.fallback.is_none() {
                self.began = Some(at);
            }
            self.unrecorded = (self.unrecorded.0 + self.unrecorded.1, Duration::ZERO);
            return;
        };
        let gap = at.saturating_sub(last) + head_start;
        let is_outage =
            gap > schedule.least_patience() && self.patience(schedule).is_some_and(|patience| gap > patience);
        match (std::mem::replace(&mut self.was_away, is_outage), is_outage) {
            (_, false) => self.gaps.add(gap.as_secs_f64()),
            // Two outages with one frame between them are a slower rhythm, which is learned afresh.
            (true, true) if !matches!(schedule, Schedule::Timeout(_)) => {
                let fallback = Some(MISSED * gap.as_secs_f64());
                (self.gaps, self.was_away) = (Gaps { fallback, ..Gaps::default() }, false);
            }
            (_, true) => self.resumed = at,
        }
        // What is polled comes as long as somebody asks. A message that keeps time may be asked for now and then.
        if is_answer && (self.was_asked || !self.gaps.keeps_time) {
            self.gaps =
                Gaps { steady: (0, 0.0), unasked: (0, 0.0), keeps_time: false, fallback: None, ..self.gaps };
        }
        self.was_asked = is_answer;
    }

    /// Keeps the rhythm for a run that begins anew at `start`.
    pub(super) fn begin_at(&mut self, start: Duration) {
        self.head_start = self.last.map_or(Duration::ZERO, |last| start.saturating_sub(last));
        self.began = None;
        (self.first, self.timed_frames, self.unrecorded) = (None, 0, Default::default());
        (self.last, self.resumed) = (self.last.and(Some(Duration::ZERO)), Duration::ZERO);
    }

    /// When it is stale, if no silence counts before `grace`.
    pub(super) fn deadline(&self, schedule: Schedule, grace: Duration) -> Option<Duration> {
        let patience = self.patience(schedule)?;
        let own = self.last?.saturating_add(patience).saturating_sub(self.head_start);
        Some(if grace.is_zero() { own } else { own.max(grace.saturating_add(patience)) })
    }

    /// The silence after which it is stale. A single frame promises no other.
    fn patience(&self, schedule: Schedule) -> Option<Duration> {
        let usual = MISSED * self.gaps.mean + 4.0 * self.gaps.deviation;
        let seconds = match schedule {
            Schedule::Never => return None,
            _ if self.gaps.count == 0 => self.gaps.fallback?,
            Schedule::Timeout(ms) => return Some(Duration::from_millis(ms.into())),
            Schedule::Period(Some(ms)) => usual.max(MISSED * f64::from(ms) / 1000.0),
            // The first gap may be a short one, after a change of state.
            Schedule::Period(None) if self.gaps.count > 1 => usual,
            Schedule::Learned if self.gaps.keeps_time => usual.max(2.0 * self.gaps.ordinary().0),
            Schedule::Learned => self.gaps.uneven_patience().or(self.gaps.fallback)?,
            Schedule::Period(None) => self.gaps.fallback?,
        };
        // Digits beyond microseconds would claim a precision that no deadline has.
        Some(Duration::from_micros((seconds * 1e6).round() as u64).max(SHORTEST_SILENCE))
    }
}

/// How far a new sample moves a mean of `count` samples.
fn share(difference: f64, count: u32) -> f64 {
    difference / f64::from(count.min(MEMORY))
}

impl Gaps {
    #[inline]
    fn add(&mut self, gap: f64) {
        self.count = self.count.saturating_add(1);
        if self.count > 1 {
            self.deviation += share((gap - self.mean).abs() - self.deviation, self.count - 1);
        }
        self.mean += share(gap - self.mean, self.count);
        if gap > self.longest[1] {
            self.longest = [gap.max(self.longest[0]), gap.min(self.longest[0])];
        }
        if !self.keeps_time {
            let with_gap = |(count, sum): (u32, f64)| (count.saturating_add(1), sum + gap);
            self.steady = if self.deviation <= self.mean / 4.0 { with_gap(self.steady) } else { (0, 0.0) };
            self.unasked = with_gap(self.unasked);
            self.keeps_time = self.steady.0 >= STEADY_GAPS && self.steady.1 >= STEADY_SECONDS;
        }
    }

    /// The longest ordinary gap, and the time that was spent in a longer one. A lone gap that dwarfs all others, and
    /// has not come again in as long a time, was an outage from before the message was watched.
    fn ordinary(&self) -> (f64, f64) {
        let [longest, next] = self.longest;
        let is_lone = longest > MISSED * next && (self.keeps_time || self.unasked.1 > 2.0 * longest);
        if is_lone { (next, longest) } else { (longest, 0.0) }
    }

    /// The fewer the gaps and the more they differ, the less their longest says. If a sender's frames come wholly at
    /// random, these counts and factors raise a false alarm for about one sender in a hundred.
    fn uneven_patience(&self) -> Option<f64> {
        let (longest, outage) = self.ordinary();
        let (count, time) = (self.unasked.0, self.unasked.1 - outage);
        match count {
            _ if time < UNEVEN_SECONDS.max(UNEVEN_CYCLES * longest) => None,
            12.. if longest <= 2.5 * time / f64::from(count) => Some(3.0 * longest),
            32.. => Some(4.0 * longest),
            _ => None,
        }
    }
}
