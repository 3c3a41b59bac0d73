//! `A then B within T` and `A within T`.

use std::collections::VecDeque;
use std::time::Duration;

use super::{Measured, Offence};
use crate::can::capture::Captured;
use crate::engine::expect::Timed;
use crate::model::Decoded;

/// Beyond so many waiting causes, further ones count as if they had come with the last of these.
const MAX_WAITING: usize = 65_536;

/// An effect answers every cause before it.
#[derive(Default)]
pub struct Delays {
    /// When the causes came whose time is not yet up, and how many at each time.
    waiting: VecDeque<(Duration, u64)>,
    /// The first cause that has had no effect so far, whether or not its time is up.
    oldest: Option<(Duration, Option<Offence>)>,
    causes: u64,
    late: u64,
    /// Causes whose effect may have come while nothing was recorded.
    unseen: u64,
    longest: Option<Duration>,
    first_late: Option<Offence>,
}

struct Tally {
    late: u64,
    /// Neither late nor in time.
    open: u64,
    first_late: Option<Offence>,
    ends_unanswered: bool,
}

impl Delays {
    pub fn new(timed: &Timed) -> Delays {
        let mut delays = Delays::default();
        if timed.cause.is_none() {
            delays.add_cause(Duration::ZERO, || None);
        }
        delays
    }

    pub fn frame(&mut self, timed: &Timed, captured: &Captured, decoded: &Decoded, now: Duration) {
        while let Some(&(_, count)) = self.waiting.front().filter(|(time, _)| *time + timed.limit < now) {
            self.late += count;
            self.waiting.pop_front();
        }
        // The effect comes first, since a frame that meets both does not answer itself.
        if timed.effect.is_met(captured, decoded)
            && let Some((time, cause)) = self.oldest.take()
        {
            let delay = now.saturating_sub(time);
            self.longest = self.longest.max(Some(delay));
            if delay > timed.limit && self.first_late.is_none() {
                self.first_late = cause.or_else(|| Some(Offence::of_heading(captured, decoded)));
            }
            self.waiting.clear();
        }
        if timed.cause.as_ref().is_some_and(|cause| cause.is_met(captured, decoded)) {
            self.add_cause(now, || Some(Offence::of_heading(captured, decoded)));
        }
    }

    fn add_cause(&mut self, now: Duration, frame: impl FnOnce() -> Option<Offence>) {
        self.causes += 1;
        self.oldest.get_or_insert_with(|| (now, frame()));
        let is_full = self.waiting.len() == MAX_WAITING;
        match self.waiting.back_mut() {
            Some((_, count)) if is_full => *count += 1,
            _ => self.waiting.push_back((now, 1)),
        }
    }

    /// Nothing is recorded from `now` on, so no later frame answers a cause from before.
    pub fn interrupt(&mut self, timed: &Timed, now: Duration) {
        let Tally { late, open, first_late, .. } = self.tally(timed, now);
        (self.late, self.unseen, self.first_late, self.oldest) = (late, open, first_late, None);
        self.waiting.clear();
    }

    /// How the causes stand if no effect comes before `end`.
    fn tally(&self, timed: &Timed, end: Duration) -> Tally {
        let is_up = |time: Duration| time + timed.limit <= end;
        let (mut late, mut open) = (self.late, self.unseen);
        for &(time, count) in &self.waiting {
            *(if is_up(time) { &mut late } else { &mut open }) += count;
        }
        let unanswered = self.oldest.as_ref().filter(|(time, _)| is_up(*time));
        let first_late = self.first_late.clone().or_else(|| unanswered?.1.clone());
        Tally { late, open, first_late, ends_unanswered: unanswered.is_some() }
    }

    pub fn is_waiting(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// A cause whose time is not up at the `end` of the run is neither late nor in time.
    pub fn judge(&self, timed: &Timed, end: Duration) -> (bool, Measured, Option<Offence>) {
        let Tally { late, open, first_late, ends_unanswered } = self.tally(timed, end);
        let longest = self.longest.map(|delay| delay.as_secs_f64());
        let measured = match self.causes - open {
            0 if self.unseen > 0 => Measured::Untested("the recording paused before the time was up"),
            _ if timed.cause.is_none() => {
                longest.map_or(Measured::Frames { count: 0, is_guess: false }, Measured::First)
            }
            0 if open == 0 => Measured::Untested("nothing met the first condition"),
            0 => Measured::Untested("the run ended before the time was up"),
            judged => Measured::Delays { longest, judged, late, open, ends_unanswered },
        };
        (late == 0 && longest.is_some(), measured, first_late)
    }
}
