//! Moves another machine's timestamps onto our clock, keeping their spacing.
//!
//! Silences on a live bus are measured against our own clock, and a Raspberry Pi without a network, or a gateway that
//! knows only the time of day, may be years from it.

use crate::can::capture::{Item, Timestamp};

const MILLI: i64 = 1_000_000;
/// A frame may be this late on a link that is well.
const USUAL_DELAY: i64 = 20 * MILLI;
/// A greater difference means that a clock was set.
const STEP: i64 = 1000 * MILLI;
/// A slower clock is caught up with by so much in each period, which is 200 ppm and too little to look like a gap.
const SLEW: i64 = 2 * MILLI;
const PERIOD: i64 = 10_000 * MILLI;

/// All in nanoseconds.
pub struct RemoteClock {
    /// What is added to their times; `None` before the first.
    offset: Option<i64>,
    /// The latest time that was given out.
    latest: i64,
    period_start: i64,
    /// The shortest delay of a frame in this period.
    least_delay: Option<i64>,
}

impl RemoteClock {
    pub fn new(connected: Timestamp) -> RemoteClock {
        RemoteClock { offset: None, latest: connected.0, period_start: connected.0, least_delay: None }
    }

    /// For items that have just arrived. `is_behind` if more are waiting, so that their delay is our own doing.
    pub fn place(&mut self, items: &mut [Item], now: Timestamp, is_behind: bool) {
        if let Some(newest) = items.iter().rev().find_map(Item::time) {
            self.offset = Some(self.offset_for(newest.0, now.0, is_behind));
        }
        for item in items {
            let time = item.time_mut();
            let moved = time.zip(self.offset).map_or(now.0, |(time, offset)| time.0.saturating_add(offset));
            self.latest = moved.max(self.latest).min(now.0);
            *time = Some(Timestamp(self.latest));
        }
    }

    fn offset_for(&mut self, newest: i64, now: i64, is_behind: bool) -> i64 {
        // In whole microseconds, so that the times keep their number of decimals.
        let without_delay = now.saturating_sub(newest).div_euclid(1000).saturating_mul(1000);
        let Some(offset) = self.offset else {
            let agrees = newest >= self.latest - USUAL_DELAY && (0..STEP).contains(&without_delay);
            return if agrees { 0 } else { without_delay };
        };
        let delay = without_delay.saturating_sub(offset);
        let has_stepped_back = newest.saturating_add(offset) < self.latest - STEP;
        if delay < 0 || has_stepped_back {
            self.least_delay = Some(0);
            return if (0..USUAL_DELAY).contains(&without_delay) { 0 } else { without_delay };
        }
        if !is_behind {
            self.least_delay = Some(self.least_delay.map_or(delay, |least| least.min(delay)));
        }
        if (0..PERIOD).contains(&(now - self.period_start)) {
            return offset;
        }
        self.period_start = now;
        offset.saturating_add(match self.least_delay.take() {
            Some(least @ STEP..) => least,
            Some(USUAL_DELAY..) => SLEW,
            _ => 0,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::can::capture::Captured;

    const START: i64 = 1_700_000_000_000;

    /// All in ms: frames with these times arrive at `now`.
    fn place(clock: &mut RemoteClock, times: &[i64], now: i64) -> Vec<i64> {
        let frame = Captured::bare("123#".parse().unwrap());
        let item = |time: &i64| Item::Frame(Captured { time: Some(Timestamp(time * MILLI)), ..frame });
        let mut items: Vec<_> = times.iter().map(item).collect();
        clock.place(&mut items, Timestamp((START + now) * MILLI), false);
        items.iter().map(|item| item.time().unwrap().0 / MILLI - START).collect()
    }

    fn clock() -> RemoteClock {
        RemoteClock::new(Timestamp(START * MILLI))
    }

    #[test]
    fn a_clock_that_agrees_is_left_alone() {
        assert_eq!(place(&mut clock(), &[START + 10, START + 20], 300), [10, 20]);
    }

    #[test]
    fn a_stall_of_the_network_is_no_gap_on_the_bus() {
        let mut clock = clock();
        assert_eq!(place(&mut clock, &[5000, 5010], 100), [90, 100]);
        assert_eq!(place(&mut clock, &[5020, 5030], 3000), [110, 120]);
    }

    #[test]
    fn a_clock_that_is_set_does_not_show() {
        let mut clock = clock();
        place(&mut clock, &[5000], 100);
        assert_eq!(place(&mut clock, &[9_000_000, 9_000_010], 120), [110, 120]);
        assert_eq!(place(&mut clock, &[40, 50], 140), [130, 140]);
    }

    #[test]
    fn a_slow_clock_is_followed_for_a_day() {
        let mut clock = clock();
        // 100 ppm
        for second in 0..86_400 {
            let placed = place(&mut clock, &[second * 1000 - second / 10], second * 1000)[0];
            assert!(second * 1000 - placed < 30, "{second}");
        }
    }
}
