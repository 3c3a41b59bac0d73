//! Times as text.

use std::io::{self, Write};

use compact_str::format_compact;
use jiff::tz::TimeZone;

use super::snippet::Snippets;
use crate::can::capture::Timestamp;
use crate::support::digits;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum TimeStyle {
    /// Local time of day
    #[default]
    Absolute,
    /// Seconds since the first line
    Relative,
    /// Seconds since the line before
    Delta,
}

#[derive(Debug, Default)]
pub struct Clock {
    style: TimeStyle,
    origin: Option<Timestamp>,
    time_of_day: WholeSeconds,
    elapsed: WholeSeconds,
}

impl Clock {
    pub fn new(style: TimeStyle) -> Clock {
        Clock { style, ..Clock::default() }
    }

    #[inline]
    pub fn write(&mut self, out: &mut Vec<u8>, time: Timestamp) {
        let origin = match self.style {
            TimeStyle::Absolute if time.has_date() => return self.write_time_of_day(out, time),
            TimeStyle::Absolute => Timestamp(0),
            TimeStyle::Relative => *self.origin.get_or_insert(time),
            TimeStyle::Delta => self.origin.replace(time).unwrap_or(time),
        };
        let micros = time.0.saturating_sub(origin.0) / 1000;
        let nanos = self.elapsed.write(out, Timestamp(micros * 1000), |text, sign, seconds| {
            write!(text, "{:>5}.", format_compact!("{sign}{seconds}"))
        });
        digits::write_fixed(out, nanos / 1000, 6);
    }

    #[inline]
    fn write_time_of_day(&mut self, out: &mut Vec<u8>, time: Timestamp) {
        let nanos = self.time_of_day.write(out, time, |text, _, seconds| {
            let instant = jiff::Timestamp::from_second(seconds as i64).unwrap_or_default();
            let local = TimeZone::system().to_datetime(instant);
            write!(text, "{:02}:{:02}:{:02}.", local.hour(), local.minute(), local.second())
        });
        digits::write_fixed(out, nanos / 1_000_000, 3);
    }
}

/// The text of a time up to its decimals, which is made once for each second.
#[derive(Debug, Default)]
pub struct WholeSeconds {
    /// Whether the time was negative, and its seconds.
    latest: Option<(bool, u64)>,
    text: Snippets,
}

impl WholeSeconds {
    /// `spell` gets the sign and the seconds. Returns the nanoseconds that are left to write.
    #[inline]
    pub fn write(
        &mut self,
        out: &mut Vec<u8>,
        time: Timestamp,
        spell: impl FnOnce(&mut Vec<u8>, &str, u64) -> io::Result<()>,
    ) -> u64 {
        let (is_negative, seconds, nanos) = time.split();
        if self.latest.replace((is_negative, seconds)) != Some((is_negative, seconds)) {
            self.text.clear();
            self.text.add(|text| drop(spell(text, if is_negative { "-" } else { "" }, seconds)));
        }
        self.text.pieces().write_next(out);
        nanos
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::view::text::to_string;

    #[test]
    fn a_step_back_keeps_its_sign_and_its_width() {
        let mut clock = Clock::new(TimeStyle::Delta);
        let shown = [5_000, 5_250, 5_000, 5_250, 17_250]
            .map(|millis| to_string(|out| clock.write(out, Timestamp(millis * 1_000_000))));
        assert_eq!(shown, ["    0.000000", "    0.250000", "   -0.250000", "    0.250000", "   12.000000"]);
    }
}
