//! Turns a source's timestamps into one time that never runs backwards. Everything that measures uses it.

use std::borrow::Cow;
use std::time::Duration;

use super::capture::{Captured, Timestamp};

pub const DAY: Duration = Duration::from_secs(86_400);
/// Frames may be this far out of order. Beyond it the clock was set back, or another log begins.
pub const DISORDER: Duration = Duration::from_secs(1);
/// A clock that returns lands at most this far from where it would have been.
const AWAY: Duration = Duration::from_secs(5);
/// Far below where adding to a `Duration` overflows, whatever a log's clock does.
const END: Duration = Duration::from_secs(1 << 40);

/// A point in a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    /// Since the run began. Lengths, rates and deadlines go by this.
    pub elapsed: Duration,
    /// What the source's clock read. It serves display and absolute windows only.
    pub stamp: Timestamp,
}

impl Moment {
    /// Another point, supposing that the source's clock is not set in between.
    pub fn at(self, elapsed: Duration) -> Moment {
        let stamp = match elapsed.checked_sub(self.elapsed) {
            Some(later) => self.stamp.after(later),
            None => self.stamp.before(self.elapsed - elapsed),
        };
        Moment { elapsed, stamp }
    }

    pub fn since(self, earlier: Moment) -> Duration {
        self.elapsed.saturating_sub(earlier.elapsed)
    }

    /// The same point in a run that begins at `start`. What lies before that counts as the start itself.
    pub fn rebased(self, start: Moment) -> Moment {
        Moment { elapsed: self.since(start), ..self.max(start) }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Clock {
    /// Of the frame that is furthest on.
    latest: Option<Moment>,
    /// Of the last frame before the latest step back.
    left: Option<Moment>,
    /// The nanoseconds that undo all steps so far.
    correction: i64,
    pub steps_back: u64,
    /// Only a live source shows these. In a log they look like a silence.
    pub steps_forward: u64,
}

impl Clock {
    pub fn latest(&self) -> Option<Moment> {
        self.latest
    }

    /// Has the run begin at `start`, which is not before the latest frame.
    pub fn begin_at(&mut self, start: Moment) {
        let would_be = |left: Moment| Moment { elapsed: Duration::ZERO, ..left.at(start.elapsed) };
        (self.latest, self.left) = (Some(start.rebased(start)), self.left.map(would_be));
    }

    /// The time of the next frame. `real` is how long a live run has lasted by this machine's monotonic clock.
    #[inline]
    pub fn arrive(&mut self, stamp: Timestamp, real: Option<Duration>) -> Moment {
        let elapsed = match &mut self.latest {
            // Nearly every frame of a log.
            Some(latest) if stamp >= latest.stamp && self.left.is_none() && real.is_none() => {
                *latest = Moment { elapsed: END.min(latest.elapsed + stamp.since(latest.stamp)), stamp };
                latest.elapsed
            }
            _ => self.arrive_with_steps(stamp, real),
        };
        Moment { elapsed, stamp }
    }

    fn arrive_with_steps(&mut self, stamp: Timestamp, real: Option<Duration>) -> Duration {
        let latest = *self.latest.get_or_insert(Moment { elapsed: Duration::ZERO, stamp });
        let after_step = || latest.elapsed.max(real.unwrap_or_default());
        let elapsed = if stamp >= latest.stamp {
            let elapsed = END.min(latest.elapsed + stamp.since(latest.stamp));
            if let Some(left) = self.left.take_if(|left| has_returned(*left, latest, stamp)) {
                after_step().max(left.elapsed + stamp.since(left.stamp))
            } else if real.is_some_and(|real| elapsed > real + DISORDER) {
                self.steps_forward += 1;
                after_step()
            } else {
                elapsed
            }
        } else if latest.stamp.since(stamp) > DISORDER {
            (self.left, self.steps_back) = (Some(latest), self.steps_back + 1);
            after_step()
        } else {
            return latest.elapsed;
        };
        let step = latest.at(elapsed).stamp.0.saturating_sub(stamp.0);
        self.correction = self.correction.saturating_add(step);
        self.latest = Some(Moment { elapsed, stamp });
        elapsed
    }

    /// The frame as it would be stamped if the clock had never been set, for what measures the time between frames
    /// by their own timestamps: detection, the decoders and `discover`.
    #[inline]
    pub fn without_steps<'a>(&self, captured: &'a Captured) -> Cow<'a, Captured> {
        match captured.time.filter(|_| self.correction != 0) {
            Some(stamp) => Cow::Owned(Captured {
                time: Some(Timestamp(stamp.0.saturating_add(self.correction))),
                ..*captured
            }),
            None => Cow::Borrowed(captured),
        }
    }

    /// The time that `arrive` would give.
    pub fn peek(mut self, stamp: Timestamp, real: Option<Duration>) -> Moment {
        self.arrive(stamp, real)
    }
}

/// A step forward to where the clock would have been without its step back is no silence.
fn has_returned(left: Moment, latest: Moment, stamp: Timestamp) -> bool {
    let expected = left.at(latest.elapsed).stamp;
    let step = stamp.since(latest.stamp);
    // Once the clock has caught up with its old time, a step is more likely a silence.
    step > DISORDER && latest.stamp < left.stamp && stamp.distance(expected) <= AWAY.min(step / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn elapsed(millis: &[i64]) -> Vec<u128> {
        let mut clock = Clock::default();
        millis.iter().map(|ms| clock.arrive(Timestamp(ms * 1_000_000), None).elapsed.as_millis()).collect()
    }

    #[test]
    fn frames_out_of_order_cause_no_drift() {
        assert_eq!(elapsed(&[500, 510, 505, 520]), [0, 10, 10, 20]);
    }

    #[test]
    fn a_step_back_keeps_the_gaps_after_it_and_a_return_is_no_silence() {
        assert_eq!(elapsed(&[90_000, 90_010, 100, 130, 90_050]), [0, 10, 10, 40, 50]);
    }

    #[test]
    fn a_late_frame_is_no_silence_and_an_old_step_hides_none() {
        assert_eq!(elapsed(&[10_000, 7000, 10_100]), [0, 0, 100]);
        assert_eq!(
            elapsed(&[30_000, 10_000, 19_000, 28_000, 37_000, 57_000]),
            [0, 0, 9000, 18_000, 27_000, 47_000]
        );
    }

    #[test]
    fn a_live_source_cannot_run_ahead_of_real_time() {
        let mut clock = Clock::default();
        let mut arrive = |stamp: i64, real| {
            clock.arrive(Timestamp(stamp * 1_000_000), Some(Duration::from_millis(real))).elapsed.as_millis()
        };
        assert_eq!(
            [arrive(0, 0), arrive(100, 120), arrive(3_600_200, 210), arrive(3_600_300, 350)],
            [0, 100, 210, 310]
        );
        assert_eq!(clock.steps_forward, 1);
    }
}
