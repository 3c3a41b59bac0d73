//! When each frame of a log is due. Times count from the first frame, so that lateness never adds up.

use std::time::Duration;

use tokio::time::{Instant, sleep_until};

/// For frames whose times say nothing.
const DEFAULT_GAP: Duration = Duration::from_millis(1);
/// Keeps the arithmetic in range, whatever a log claims.
const FURTHEST: Duration = Duration::from_secs(100 * 365 * 86_400);
/// How late the runtime's timer may be.
const TIMER_SLACK: Duration = Duration::from_millis(2);

pub struct Schedule {
    speed: f64,
    /// In the log's time since its first frame, over all passes.
    position: Duration,
    pass: Pass,
    /// When the first frame went out, and its position.
    origin: Option<(Instant, Duration)>,
}

#[derive(Default)]
struct Pass {
    start: Duration,
    frames: u32,
    latest: Option<Duration>,
}

impl Schedule {
    pub fn new(speed: f64) -> Schedule {
        Schedule { speed, position: Duration::ZERO, pass: Pass::default(), origin: None }
    }

    /// Moves on to the log's next frame, which has this elapsed time, and returns its position.
    pub fn advance(&mut self, time: Option<Duration>) -> Duration {
        let gap = match (self.pass.latest, time) {
            (Some(latest), Some(time)) => time.saturating_sub(latest),
            _ if self.pass.frames == 0 => Duration::ZERO,
            _ => DEFAULT_GAP,
        };
        self.pass.latest = time.or(self.pass.latest);
        self.pass.frames = self.pass.frames.saturating_add(1);
        self.position = FURTHEST.min(self.position + gap);
        self.position
    }

    /// The log's first frame follows its last after the mean gap, which keeps the frame rate.
    pub fn start_again(&mut self) {
        let mean = (self.position - self.pass.start).checked_div(self.pass.frames.saturating_sub(1));
        self.position =
            FURTHEST.min(self.position + mean.filter(|gap| !gap.is_zero()).unwrap_or(DEFAULT_GAP));
        self.pass = Pass { start: self.position, ..Pass::default() };
    }

    /// Waits until the present frame is due.
    pub async fn wait(&mut self) {
        let due = self.due(Instant::now());
        if due > Instant::now() + TIMER_SLACK {
            sleep_until(due - TIMER_SLACK).await;
        } else {
            // A dense log must not starve signals.
            tokio::task::yield_now().await;
        }
        // The runtime counts in milliseconds, and on a busy bus frames are a tenth of that apart.
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
    }

    /// Makes up for a pause.
    pub fn postpone(&mut self, pause: Duration) {
        self.origin = self.origin.map(|(start, first)| (start + pause, first));
    }

    /// Makes the present frame due then, and the later ones follow from there.
    pub fn skip_to(&mut self, due: Instant) {
        self.origin = Some((due, self.position));
    }

    /// When the present frame is due. The first is due `now`.
    pub fn due(&mut self, now: Instant) -> Instant {
        let (start, first) = *self.origin.get_or_insert((now, self.position));
        start + (self.position - first).div_f64(self.speed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn positions(schedule: &mut Schedule, millis: &[u64]) -> Vec<u128> {
        millis.iter().map(|time| schedule.advance(Some(Duration::from_millis(*time))).as_millis()).collect()
    }

    #[test]
    fn a_loop_keeps_the_rate() {
        let mut schedule = Schedule::new(1.0);
        assert_eq!(positions(&mut schedule, &[0, 100, 200]), [0, 100, 200]);
        schedule.start_again();
        assert_eq!(positions(&mut schedule, &[0, 100, 200]), [300, 400, 500]);
    }

    #[test]
    fn frames_without_times_are_a_millisecond_apart() {
        let mut schedule = Schedule::new(1.0);
        assert_eq!([None; 3].map(|time| schedule.advance(time).as_millis()), [0, 1, 2]);
    }

    #[test]
    fn lateness_does_not_move_later_frames() {
        let (mut schedule, start) = (Schedule::new(2.0), Instant::now());
        positions(&mut schedule, &[0, 7000]);
        assert_eq!(schedule.due(start), start);
        positions(&mut schedule, &[8000]);
        assert_eq!(schedule.due(start + Duration::from_secs(60)), start + Duration::from_millis(500));
    }

    #[test]
    fn absurd_times_stay_in_range() {
        let (mut schedule, start) = (Schedule::new(0.001), Instant::now());
        schedule.due(start);
        for time in [Duration::ZERO, Duration::from_secs(1 << 40)].repeat(10) {
            schedule.advance(Some(time));
        }
        schedule.start_again();
        assert!(schedule.due(start) > start + FURTHEST);
    }
}
