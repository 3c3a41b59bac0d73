//! A table's column of times: what its first rows show of it, and how it is then read.

use std::ops::Range;

use super::header::Header;
use super::options::TimeUnit;
use crate::io::logfile::parse::clock::{self, WrappingClock, Zone};
use crate::io::logfile::parse::fields::{self, SECOND};
use crate::io::logfile::parse::grouping::Grouping;
use crate::io::logfile::parse::table;

/// Seconds since 1970 from 2001 to 2100. A count in this range, in some unit, is taken for a date.
const DATES: Range<f64> = 1e9..4.1e9;
/// A spreadsheet's day numbers from 2000 to 2100, and the date of its day 0.
const DAY_NUMBERS: Range<f64> = 36_526.0..73_051.0;
const DAY_ZERO: [i16; 3] = [1899, 12, 30];
/// Frames on one bus are never closer than this many seconds.
const MIN_GAP: f64 = 40e-6;
/// So many rows show the pace of a table.
const ENOUGH_ROWS: u32 = 32;

#[derive(Default)]
pub struct TimeSurvey {
    /// By the user, the header, or a cell that can be read in only one way.
    pub unit: Option<TimeUnit>,
    /// The first that is a number, as it is written.
    example: Option<String>,
    grouping: Grouping,
    is_clock: bool,
    has_fraction: bool,
    first: f64,
    last: f64,
    count: u32,
    /// How often a time is below the one before, and by how much in all; and how much the others rose.
    falls: u32,
    fallen: f64,
    risen: f64,
}

pub struct Times {
    unit: TimeUnit,
    has_deltas: bool,
    zone: Zone,
    grouping: Grouping,
    pub day: WrappingClock,
    hour: WrappingClock,
    /// Of the deltas so far.
    sum: i64,
}

impl TimeSurvey {
    pub fn new(header: &Header, unit: Option<TimeUnit>) -> TimeSurvey {
        let mut survey = TimeSurvey { unit, ..TimeSurvey::default() };
        // Spreadsheets separate by semicolons where the comma is the decimal mark, but other tools do so too.
        survey.grouping.is_comma_decimal = header.separator == b';';
        survey
    }

    pub fn add(&mut self, cell: &[u8]) {
        if cell.contains(&b':') {
            self.is_clock = true;
            if let Some(nanos) = fields::clock(cell).or_else(|| clock::minutes_and_seconds(cell)) {
                self.add_step(nanos as f64);
            }
            return;
        }
        let text = String::from_utf8_lossy(&self.grouping.plain(cell)).replace(',', ".");
        let Ok(number) = text.parse::<f64>() else { return };
        self.example.get_or_insert_with(|| String::from_utf8_lossy(cell).into_owned());
        self.has_fraction |= number.fract() != 0.0;
        self.add_step(number);
        let decimals = text.split_once('.').map_or(0, |(_, digits)| digits.len());
        self.unit = self.unit.or_else(|| evident_unit(number, decimals));
    }

    fn add_step(&mut self, number: f64) {
        if self.count == 0 {
            self.first = number;
        } else if number < self.last {
            self.falls += 1;
            self.fallen += self.last - number;
        } else {
            self.risen += number - self.last;
        }
        (self.last, self.count) = (number, self.count + 1);
    }

    /// Deltas fall often, and about as far as they rise. A row out of order or a restart does only one of these.
    fn look_like_deltas(&self) -> bool {
        self.falls > 0 && 10 * self.falls >= self.count && 2.0 * self.fallen >= self.risen
    }

    pub fn is_complete(&self, header: &Header) -> bool {
        let has_enough = self.count >= ENOUGH_ROWS;
        let is_unit_known = self.unit.is_some() || self.is_clock || self.has_fraction && has_enough;
        let may_be_grouped = self.grouping.may_separate_thousands() && self.unit != Some(TimeUnit::Seconds);
        header.time.is_none()
            || is_unit_known
                && (has_enough || !may_be_grouped)
                && (header.has_deltas.is_some() || has_enough && self.look_like_deltas())
    }

    /// A time whose unit nothing hints at.
    pub fn open_question(&self) -> Option<String> {
        self.example.clone().filter(|_| self.unit.is_none() && !self.has_fraction)
    }

    pub fn conclude(&self, header: &Header, doubts: &mut Vec<&'static str>) -> Times {
        let has_deltas = header.has_deltas.unwrap_or_else(|| self.look_like_deltas());
        if header.has_deltas.is_none() && !has_deltas && self.falls > 0 && 4 * self.falls >= self.count {
            doubts.push(
                "the times often fall, but were taken as counting from the start; \
                 if each counts from the row before, call the column delta",
            );
        }
        let mut grouping = self.grouping;
        if !has_deltas && self.unit.is_some_and(|unit| self.is_too_fast(unit)) {
            grouping.settle_on_thousands();
        }
        Times {
            unit: self.unit.unwrap_or_else(|| self.likely_unit(has_deltas, doubts)),
            has_deltas,
            zone: if header.is_utc { Zone::Utc } else { Zone::Local },
            grouping,
            day: WrappingClock::day(),
            hour: WrappingClock::hour(),
            sum: 0,
        }
    }

    fn mean_gap(&self) -> f64 {
        self.risen / f64::from(self.count.max(2) - 1)
    }

    fn is_too_fast(&self, unit: TimeUnit) -> bool {
        self.risen > 0.0 && self.mean_gap() * (unit.nanos() as f64) < MIN_GAP * SECOND as f64
    }

    /// For numbers with decimals, by whether frames could follow one another at that pace.
    fn likely_unit(&self, has_deltas: bool, doubts: &mut Vec<&'static str>) -> TimeUnit {
        if self.example.is_none() || self.count < 2 {
            return TimeUnit::Seconds;
        }
        let gap = self.mean_gap();
        let is_too_fast = !has_deltas && self.is_too_fast(TimeUnit::Seconds);
        let may_be_days = !has_deltas && gap > 0.0 && DAY_NUMBERS.contains(&self.first);
        if may_be_days && is_too_fast {
            doubts
                .push("the times were taken as a spreadsheet's day numbers; --csv-time days or s settles it");
            return TimeUnit::Days;
        }
        let may_be_millis = if has_deltas { gap.max(self.last) } else { gap } > 1000.0 * MIN_GAP;
        // As days, a millisecond is over a minute.
        if may_be_millis || is_too_fast || may_be_days && gap < 1e-3 {
            doubts.push(
                "the times have no unit, and were taken as seconds; --csv-time s, ms or days settles it",
            );
        }
        TimeUnit::Seconds
    }
}

fn evident_unit(number: f64, decimals: usize) -> Option<TimeUnit> {
    let is_date = |unit: &TimeUnit| DATES.contains(&(number * unit.nanos() as f64 / SECOND as f64));
    // Whole seconds are too coarse for frames: such a count may as well be microseconds since a start.
    let is_seconds = is_date(&TimeUnit::Seconds) && number.fract() != 0.0
        || matches!(decimals, 6 | 9) && !DAY_NUMBERS.contains(&number);
    let fine_units = [TimeUnit::Milliseconds, TimeUnit::Microseconds, TimeUnit::Nanoseconds];
    fine_units.into_iter().find(is_date).or(is_seconds.then_some(TimeUnit::Seconds))
}

impl Times {
    /// `date` is the cell of a column of its own.
    pub fn read(
        &mut self,
        cell: &[u8],
        date: Option<&[u8]>,
        mut doubt: impl FnMut(&'static str),
    ) -> Option<i64> {
        if !cell.contains(&b':') {
            let time = table::time(&self.grouping.plain(cell), self.unit.nanos())?;
            if self.grouping.is_in_doubt() {
                doubt(
                    "a time such as 1,000 was taken to have a decimal comma; save thousands without a separator",
                );
            }
            let is_date = self.unit == TimeUnit::Days && !self.has_deltas && time > 365 * fields::DAY;
            return if is_date { self.zone.time(DAY_ZERO, time) } else { Some(self.add_up(time)) };
        }
        if let Some(time) = clock::date_and_time(cell, self.zone) {
            return Some(time);
        }
        if let Some(time) = clock::minutes_and_seconds(cell) {
            doubt("the times have only minutes and seconds, as a spreadsheet shows them, so hours are lost");
            return Some(if self.has_deltas { self.add_up(time) } else { self.hour.run_on(time) });
        }
        let (before, time) = clock::trailing_time_of_day(cell)?;
        if self.has_deltas {
            return Some(self.add_up(time));
        }
        if let Some(date) = clock::date(date.unwrap_or(before)) {
            return self.zone.time(date, time);
        }
        if date.is_some() || !before.is_empty() {
            doubt("a date is read only as year, month, day; times count from midnight");
        }
        Some(self.day.run_on(time))
    }

    fn add_up(&mut self, time: i64) -> i64 {
        self.sum = if self.has_deltas { self.sum.saturating_add(time) } else { time };
        self.sum
    }
}
