//! Clocks that start over, and dates with their zones.

use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::fields::{self, DAY, SECOND};

pub const MINUTE: i64 = 60 * SECOND;
pub const HOUR: i64 = 60 * MINUTE;

/// Makes a clock that returns to zero run on.
#[derive(Clone)]
pub struct WrappingClock {
    period: i64,
    /// A step back of up to this much is frames out of order, and a longer one is a new period.
    slack: i64,
    previous: Option<i64>,
    /// False once a reading has shown that this clock goes past the period.
    wraps: bool,
    has_paused_overnight: bool,
}

impl WrappingClock {
    pub fn minute() -> WrappingClock {
        WrappingClock::new(MINUTE, SECOND)
    }

    pub fn hour() -> WrappingClock {
        WrappingClock::new(HOUR, MINUTE)
    }

    /// The end of summer time is a step back, and a night's pause is not.
    pub fn day() -> WrappingClock {
        WrappingClock::new(DAY, HOUR + 5 * MINUTE)
    }

    fn new(period: i64, slack: i64) -> WrappingClock {
        WrappingClock { period, slack, previous: None, wraps: true, has_paused_overnight: false }
    }

    pub fn run_on(&mut self, reading: i64) -> i64 {
        self.wraps &= (0..=self.period).contains(&reading);
        let time = match self.previous {
            Some(previous) if self.wraps => {
                let earliest = previous.saturating_sub(self.slack).max(0);
                let time = earliest.saturating_add((reading - earliest).rem_euclid(self.period));
                self.has_paused_overnight |= time - previous > HOUR && time / DAY > previous / DAY;
                time
            }
            _ => reading,
        };
        *self.previous.insert(time)
    }

    pub fn has_readings(&self) -> bool {
        self.previous.is_some()
    }

    pub fn doubt(&self) -> Option<&'static str> {
        self.has_paused_overnight
            .then_some("the times have no date, so an earlier time of day was taken for the next day")
    }
}

#[derive(Clone, Copy)]
pub enum Zone {
    /// This machine's.
    Local,
    Utc,
    /// Nanoseconds ahead of UTC.
    Ahead(i64),
}

impl Zone {
    /// `Z`, `UTC`, `+02:00`, `GMT-5`, or an abbreviation that has only one meaning.
    pub fn parse(text: &[u8]) -> Option<Zone> {
        const HOURS_AHEAD: [(&str, i64); 18] = [
            ("Z", 0),
            ("WET", 0),
            ("WEST", 1),
            ("CET", 1),
            ("MEZ", 1),
            ("CEST", 2),
            ("MESZ", 2),
            ("EET", 2),
            ("EEST", 3),
            ("JST", 9),
            ("KST", 9),
            ("EDT", -4),
            ("EST", -5),
            ("CDT", -5),
            ("MDT", -6),
            ("MST", -7),
            ("PDT", -7),
            ("PST", -8),
        ];
        if let Some((_, hours)) = HOURS_AHEAD.iter().find(|(name, _)| fields::is(text, name)) {
            return Some(Zone::Ahead(hours * 3600 * SECOND));
        }
        let (sign, digits) = match fields::after(text, "UTC").or(fields::after(text, "GMT")).unwrap_or(text) {
            [] if !text.is_empty() => return Some(Zone::Utc),
            [b'+', digits @ ..] => (1, digits),
            [b'-', digits @ ..] => (-1, digits),
            _ => return None,
        };
        let (hours, minutes) = match digits {
            [_] | [_, _] => (digits, &b"0"[..]),
            _ => fields::split_once(digits, b':').or(digits.split_at_checked(2))?,
        };
        let minutes =
            i64::from(fields::decimal::<u8>(hours)?) * 60 + i64::from(fields::decimal::<u8>(minutes)?);
        Some(Zone::Ahead(sign * minutes * 60 * SECOND))
    }

    /// Nanoseconds since 1970.
    pub fn time(self, [year, month, day]: [i16; 3], since_midnight: i64) -> Option<i64> {
        let ahead = match self {
            Zone::Local => return fields::local_time([year, month, day], since_midnight),
            Zone::Utc => 0,
            Zone::Ahead(ahead) => ahead,
        };
        let midnight = Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()?.at(0, 0, 0, 0);
        let midnight = TimeZone::UTC.to_timestamp(midnight).ok()?.as_nanosecond();
        (midnight + i128::from(since_midnight) - i128::from(ahead)).try_into().ok()
    }
}

/// `2024-02-17`, or with slashes or points.
pub fn date(text: &[u8]) -> Option<[i16; 3]> {
    fields::numbers::<3>(text).filter(|[year, ..]| *year > 1000)
}

/// `2024-02-17T05:15:49.768Z`, with any character after the date. `zone` applies if the text names none.
pub fn date_and_time(text: &[u8], zone: Zone) -> Option<i64> {
    let (day, rest) = text.split_at_checked(10)?;
    let rest = rest.get(1..)?;
    let (time, named) = time_of_day(rest)?;
    let zone = if named.is_empty() { zone } else { Zone::parse(named)? };
    zone.time(date(day)?, time)
}

/// `13:00:00.25` or `1:00:00.25 PM` at the start of a text, and the rest of it.
fn time_of_day(text: &[u8]) -> Option<(i64, &[u8])> {
    const NOON: i64 = 12 * HOUR;
    let end = text.iter().position(|byte| !matches!(byte, b'0'..=b':' | b'.' | b','));
    let (clock, rest) = text.split_at(end.unwrap_or(text.len()));
    // Newer systems put a narrow no-break space before AM and PM.
    let rest = rest.strip_prefix("\u{202F}".as_bytes()).unwrap_or(rest).trim_ascii();
    let time = fields::clock(clock)?;
    for (name, start) in [("AM", 0), ("A.M.", 0), ("PM", NOON), ("P.M.", NOON)] {
        if let Some(rest) = fields::after(rest, name) {
            return Some((start + time % NOON, rest.trim_ascii()));
        }
    }
    Some((time, rest))
}

/// The time of day that ends a text, after the words before it.
pub fn trailing_time_of_day(text: &[u8]) -> Option<(&[u8], i64)> {
    let colon = text.iter().position(|&byte| byte == b':')?;
    let start = text[..colon].iter().rposition(u8::is_ascii_whitespace).map_or(0, |space| space + 1);
    let (time, []) = time_of_day(&text[start..])? else { return None };
    Some((text[..start].trim_ascii(), time))
}

/// `59:59.3`, which is how Excel shows and saves a time with decimals. Without them it could be hours and minutes.
pub fn minutes_and_seconds(text: &[u8]) -> Option<i64> {
    let (minutes, seconds @ [_, _, b'.' | b',', ..]) = fields::split_once(text, b':')? else { return None };
    fields::billionths(seconds)?.checked_add(i64::from(fields::decimal::<u16>(minutes)?) * MINUTE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clock_runs_on_past_its_period_and_bears_frames_out_of_order() {
        let run = |mut clock: WrappingClock, millis: &[i64]| -> Vec<i64> {
            millis.iter().map(|millis| clock.run_on(millis * 1_000_000) / 1_000_000).collect()
        };
        assert_eq!(
            run(WrappingClock::minute(), &[59_990, 5, 59_999, 10, 55_000, 35_000]),
            [59_990, 60_005, 59_999, 60_010, 115_000, 155_000]
        );
        assert_eq!(run(WrappingClock::minute(), &[100, 59_900]), [100, 59_900]);
        assert_eq!(run(WrappingClock::minute(), &[50_000, 70_000, 200_000]), [50_000, 70_000, 200_000]);
        assert_eq!(run(WrappingClock::day(), &[86_399_000, 1000, 900]), [86_399_000, 86_401_000, 86_400_900]);
    }

    #[test]
    fn zones_are_honoured() {
        // As `date -u -d @1700000000` prints it.
        for text in [
            "2023-11-14T22:13:20Z",
            "2023-11-14-22:13:20.000",
            "2023-11-14 23:13:20+01:00",
            "2023/11/14 16:43:20 -0530",
            "2023-11-14 14:13:20 PST",
        ] {
            assert_eq!(date_and_time(text.as_bytes(), Zone::Utc), Some(1_700_000_000 * SECOND), "{text}");
        }
    }
}
