//! Gives each of several logs that have only the time of day its own day.

use std::ops::Range;

use crate::io::logfile::parse::clock::MINUTE;
use crate::io::logfile::parse::fields::DAY;

/// A log that starts so soon after another has ended goes on from it.
const HANDOVER: i64 = 10 * MINUTE;

/// Takes the logs in the order in which they are named.
#[derive(Default)]
pub struct Days {
    /// From the start of the log before to its end, on the day that it was given.
    previous: Option<Range<i64>>,
    /// What was assumed, where the logs do not follow one another without a gap.
    pub doubt: Option<&'static str>,
}

impl Days {
    /// The whole days to add to the times of a log.
    pub fn shift(&mut self, log: Range<i64>) -> i64 {
        let shift = self.previous.clone().map_or(0, |previous| self.shift_beside(&previous, &log));
        self.previous = Some(log.start + shift..log.end + shift);
        shift
    }

    fn shift_beside(&mut self, previous: &Range<i64>, log: &Range<i64>) -> i64 {
        let pause_after = (log.start - previous.end).rem_euclid(DAY);
        let pause_before = (previous.start - log.end).rem_euclid(DAY);
        let following = previous.end + pause_after - log.start;
        // Of the days on which the two would overlap, the one that puts their starts closest.
        let same_day = (previous.start - log.start + DAY / 2).div_euclid(DAY) * DAY;
        let overlaps = |shift: &i64| log.start + shift < previous.end && previous.start < log.end + shift;
        if pause_after <= HANDOVER {
            following
        } else if pause_before <= HANDOVER {
            previous.start - pause_before - log.end
        } else if let Some(shift) = [same_day, same_day + DAY, same_day - DAY].into_iter().find(overlaps) {
            self.doubt = Some(
                "logs without a date overlap in their time of day, and were taken to be of the same day; \
                 if one follows the other, join them with cat",
            );
            shift
        } else {
            self.doubt
                .get_or_insert("logs without a date were taken to follow one another in the order given");
            following
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The day of each log, from its start and end in minutes; and whether there is doubt.
    fn days(logs: &[[i64; 2]]) -> (Vec<i64>, bool) {
        let mut days = Days::default();
        let shifts = logs.iter().map(|[start, end]| days.shift(start * MINUTE..end * MINUTE) / DAY).collect();
        (shifts, days.doubt.is_some())
    }

    #[test]
    fn a_log_goes_on_from_the_one_that_ends_where_it_starts() {
        assert_eq!(days(&[[480, 1439], [0, 1439], [0, 600]]), (vec![0, 1, 2], false));
        assert_eq!(days(&[[0, 600], [1000, 1439]]), (vec![0, -1], false));
    }

    #[test]
    fn other_logs_are_placed_with_a_warning() {
        assert_eq!(days(&[[960, 1080], [480, 600]]), (vec![0, 1], true));
        assert_eq!(days(&[[600, 900], [480, 700]]), (vec![0, 0], true));
        assert_eq!(days(&[[1400, 1500], [10, 100]]), (vec![0, 1], true));
    }
}
