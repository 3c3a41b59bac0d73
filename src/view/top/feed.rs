//! Takes a source's frames into the model: a bus's as they come, a log's by their timestamps.

use std::ops::RangeInclusive;
use std::time::Duration;

use anyhow::Result;
use tokio::time::{Instant, sleep_until};

use super::model::Past;
use crate::engine::observer::Observer;
use crate::exchange::schedule::Schedule;

/// A log's frames are taken this far apart at the closest, many at a time. Nobody sees the difference.
const STRIDE: Duration = Duration::from_millis(25);
const SPEEDS: RangeInclusive<f64> = 1.0 / 64.0..=4096.0;
/// Nobody sits through the night between two drives, or the years by which a clock was set.
const LONGEST_WAIT: Duration = Duration::from_secs(5);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Progress {
    Live,
    Playing { speed: f64 },
    Seeking,
    Ended,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Seek {
    Forward(Duration),
    Back(Duration),
    NextFinding,
}

/// Where a seek ends. Times count from the log's start.
#[derive(Clone, Copy)]
enum Goal {
    Time(Duration),
    TroublesAbove(u64),
}

/// Opens the same log again, at its start.
pub type Reopen = Box<dyn Fn() -> Result<Observer>>;

pub struct Feed {
    pub observer: Observer,
    reopen: Reopen,
    goal: Option<Goal>,
    schedule: Schedule,
    speed: f64,
    /// When the observer's next item is due, once the schedule has been asked.
    due: Option<Instant>,
    started: Instant,
    /// When the latest item was taken.
    taken: Instant,
    /// How long the run had lasted by then.
    reached: Duration,
    /// Since when a file has been standing still.
    halted: Option<Instant>,
    has_ended: bool,
}

impl Feed {
    pub fn new(observer: Observer, speed: f64, reopen: Reopen) -> Feed {
        let (schedule, now) = (Schedule::new(speed), Instant::now());
        Feed {
            observer,
            reopen,
            goal: None,
            schedule,
            speed,
            due: None,
            started: now,
            taken: now,
            reached: Duration::ZERO,
            halted: None,
            has_ended: false,
        }
    }

    pub(super) fn progress(&self) -> Progress {
        match (self.has_ended, self.observer.source().is_live()) {
            (true, _) => Progress::Ended,
            _ if self.goal.is_some() => Progress::Seeking,
            (false, true) => Progress::Live,
            (false, false) => Progress::Playing { speed: self.speed },
        }
    }

    /// Only a file stands still. A bus would drop frames, and so might whatever writes to a pipe.
    pub(super) fn pause(&mut self, is_paused: bool) {
        if is_paused && self.observer.source().is_stored() {
            self.halted = Some(Instant::now());
        } else if let Some(halt) = self.halted.take().map(|since| since.elapsed()) {
            self.schedule.postpone(halt);
            self.due = self.due.map(|due| due + halt);
            self.taken += halt;
        }
    }

    /// Only a file can be sought in. Going back reads it again from its start, since every decoder and
    /// finding rests on all that came before. Returns whether the seek has begun.
    pub(super) fn seek(&mut self, seek: Seek, past: &mut Past) -> Result<bool> {
        if !self.observer.source().is_stored() {
            return Ok(false);
        }
        // Keys that come in a row add up.
        let now = match self.goal {
            Some(Goal::Time(time)) => time,
            _ => self.observer.health().now(),
        };
        self.goal = Some(match seek {
            Seek::Forward(step) => Goal::Time(now + step),
            Seek::NextFinding => Goal::TroublesAbove(past.troubles()),
            Seek::Back(step) => {
                (self.observer, self.has_ended) = ((self.reopen)()?, false);
                past.start_again();
                Goal::Time(now.saturating_sub(step))
            }
        });
        (self.due, self.halted) = (None, None);
        Ok(true)
    }

    pub(super) fn is_seeking(&self) -> bool {
        self.goal.is_some() && !self.has_ended
    }

    pub(super) fn change_speed(&mut self, doublings: i32) {
        if !self.observer.source().is_live() {
            self.speed = (self.speed * 2f64.powi(doublings)).clamp(*SPEEDS.start(), *SPEEDS.end());
            self.play_from_here();
        }
    }

    fn play_from_here(&mut self) {
        (self.schedule, self.due, self.taken) = (Schedule::new(self.speed), None, Instant::now());
        self.halted = self.halted.map(|_| self.taken);
    }

    /// Returns when there is something to take, and once at the end. Cancel-safe.
    pub(super) async fn wait(&mut self) -> Result<()> {
        if self.has_ended || self.halted.is_some() {
            return std::future::pending().await;
        }
        match self.due {
            Some(due) => sleep_until(due.max(self.taken + STRIDE)).await,
            None => {
                // A log that is always ready must not starve keys and signals.
                tokio::task::coop::consume_budget().await;
                self.has_ended = !self.observer.wait().await?;
            }
        }
        Ok(())
    }

    pub(super) fn take(&mut self, past: &mut Past) {
        let now = Instant::now();
        past.set_wall_time(now - self.started);
        loop {
            let upcoming = self.observer.upcoming();
            let source = self.observer.source();
            // A pipe without timestamps is most likely a live candump, which has its own pace.
            let is_paced = source.is_stored() || !source.is_live() && upcoming.flatten().is_some();
            match (self.goal, upcoming) {
                (_, None) => return self.take_until(None, past),
                (Some(Goal::TroublesAbove(count)), _) if past.troubles() > count => return self.end_seek(),
                // A log without timestamps has no time to reach.
                (Some(Goal::Time(goal)), Some(time)) if time.is_none_or(|time| time > goal) => {
                    self.take_until(Some(goal), past);
                    return self.end_seek();
                }
                (None, Some(time)) if is_paced => {
                    let due = self.due.take().unwrap_or_else(|| self.plan(time, now));
                    if due > now {
                        self.due = Some(due);
                        return;
                    }
                }
                _ => {}
            }
            (self.taken, self.reached) = (now, upcoming.flatten().unwrap_or(self.reached));
            self.observer.step(|observed| past.observe(observed));
        }
    }

    /// Takes what has been found up to that time, and no frame.
    fn take_until(&mut self, time: Option<Duration>, past: &mut Past) {
        self.observer.pass_to(time, |observed| past.observe(observed));
    }

    fn end_seek(&mut self) {
        (self.goal, self.reached) = (None, self.observer.health().now());
        self.play_from_here();
    }

    fn plan(&mut self, time: Option<Duration>, now: Instant) -> Instant {
        self.schedule.advance(time);
        if self.schedule.due(now) > now + LONGEST_WAIT {
            self.schedule.skip_to(now + LONGEST_WAIT);
        }
        self.schedule.due(now)
    }

    /// Moves a log's time on through a silence. Unless `is_caught_up`, the silence may be our own.
    pub(super) fn pass_time(&mut self, past: &mut Past, is_caught_up: bool) {
        past.set_wall_time(self.started.elapsed());
        if is_caught_up && self.halted.is_none() && matches!(self.progress(), Progress::Playing { .. }) {
            self.take_until(Some(self.reached + self.taken.elapsed().mul_f64(self.speed)), past);
        }
    }
}
