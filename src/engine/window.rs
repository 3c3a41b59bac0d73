//! The part of a log that `--from` and `--to` pick.

use std::str::FromStr;
use std::time::Duration;

use jiff::civil::{DateTime, Time};
use jiff::tz::TimeZone;

use crate::can::capture::Timestamp;
use crate::can::clock::{DISORDER, Moment};
use crate::support::number;

/// A time of day that lies at most this far before the log's start means that start, and not the next day.
const ROUNDING: Duration = Duration::from_secs(3600);

/// One end of a window, as the user gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    TimeOfDay(Time),
    Exact(Timestamp),
    AfterStart(Duration),
}

impl FromStr for Limit {
    type Err = String;

    fn from_str(text: &str) -> Result<Limit, String> {
        let text = text.trim();
        if let Some(offset) = text.strip_prefix('+') {
            return number::duration(offset).map(Limit::AfterStart);
        }
        let exact = |instant: jiff::Timestamp| i64::try_from(instant.as_nanosecond()).ok().map(Timestamp);
        let local = |time: DateTime| exact(TimeZone::system().to_timestamp(time).ok()?);
        let limit = if !text.contains([':', '-']) {
            seconds(text).map(Limit::Exact)
        } else if text.contains('-') {
            let zoned = text.parse().ok().and_then(exact);
            zoned.or_else(|| local(text.parse().ok()?)).map(Limit::Exact)
        } else {
            text.parse().or_else(|_| format!("0{text}").parse()).ok().map(Limit::TimeOfDay)
        };
        limit.ok_or_else(|| {
            format!("'{text}' is not a time; write 22:15:05, '2026-03-14 22:15', 1700000095.5 or +90s")
        })
    }
}

/// Exactly, which a float would not be.
fn seconds(text: &str) -> Option<Timestamp> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let is_plain = !whole.is_empty()
        && decimals.len() <= 9
        && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    is_plain.then(|| format!("{whole}{decimals:0<9}").parse().ok().map(Timestamp))?
}

/// One end of a window in a particular log.
#[derive(Clone, Copy, Debug)]
enum Edge {
    Stamp(Timestamp),
    Elapsed(Duration),
}

impl Limit {
    /// A time of day is the first such time from `earliest` on. In a log without a date it counts from zero.
    fn resolve(self, start: Timestamp, earliest: Timestamp) -> Edge {
        match self {
            Limit::Exact(time) => Edge::Stamp(time),
            Limit::AfterStart(offset) => Edge::Elapsed(offset),
            Limit::TimeOfDay(time) if !start.has_date() => {
                Edge::Stamp(Timestamp(0).after(time.duration_since(Time::midnight()).unsigned_abs()))
            }
            Limit::TimeOfDay(time) => {
                Edge::Stamp(next_time_of_day(time, start, earliest).unwrap_or(earliest))
            }
        }
    }
}

fn next_time_of_day(time: Time, start: Timestamp, earliest: Timestamp) -> Option<Timestamp> {
    let zone = TimeZone::system();
    let today = zone.to_datetime(jiff::Timestamp::from_nanosecond(earliest.0.into()).ok()?).date();
    let stamp = |instant: jiff::Timestamp| i64::try_from(instant.as_nanosecond()).ok().map(Timestamp);
    [today, today.tomorrow().ok()?].into_iter().find_map(|date| {
        // When daylight saving ends an hour comes twice, and the log may begin after the first.
        let local = zone.to_ambiguous_timestamp(date.to_datetime(time));
        let first = stamp(local.compatible().ok()?).filter(|&first| first >= start.max(earliest));
        first.or(stamp(local.later().ok()?)).filter(|&candidate| candidate >= earliest)
    })
}

impl Edge {
    /// Where it lies, as seen from a frame at `near`.
    fn stamp(self, near: Moment) -> Timestamp {
        match self {
            Edge::Stamp(stamp) => stamp,
            Edge::Elapsed(elapsed) => near.at(elapsed).stamp,
        }
    }

    fn moment(self, near: Moment) -> Moment {
        let stamp = self.stamp(near);
        Moment {
            elapsed: (near.elapsed + stamp.since(near.stamp)).saturating_sub(near.stamp.since(stamp)),
            stamp,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Before,
    /// The log has just crossed the window's start, which lies at this time. Ask again.
    Opening(Moment),
    Inside,
    /// Past the end, or without a time.
    Outside,
    /// So far past the end that no frame inside can follow. It has the end, if the log reached into the window.
    Beyond(Option<Moment>),
}

/// Both ends belong to it.
#[derive(Clone, Debug, Default)]
pub struct Window {
    from: Option<Limit>,
    to: Option<Limit>,
    /// Known from the first timestamp on.
    edges: [Option<Edge>; 2],
    /// The first and the latest time that was read.
    read: Option<[Moment; 2]>,
    is_open: bool,
    is_passed: bool,
    has_held_any: bool,
}

impl Window {
    pub fn new(from: Option<Limit>, to: Option<Limit>) -> Option<Window> {
        from.or(to).map(|_| Window { from, to, ..Window::default() })
    }

    /// For another pass through the log.
    pub fn reset(&mut self) {
        *self = Window { from: self.from, to: self.to, ..Window::default() };
    }

    /// Where an item at this time lies. `latest` is the time of the last frame before it that counted.
    pub fn place(&mut self, at: Option<Moment>, latest: Option<Moment>) -> Place {
        // An item without a time goes with the frame before it.
        let Some(at) = at.or(self.read.map(|[_, latest]| latest)) else { return Place::Outside };
        if self.read.is_none() {
            let earliest = at.stamp.before(ROUNDING);
            let from = self.from.map(|from| from.resolve(at.stamp, earliest));
            let earliest = from.map_or(earliest, |from| from.stamp(at));
            self.edges = [from, self.to.map(|to| to.resolve(at.stamp, earliest))];
        }
        self.read.get_or_insert([at; 2])[1] = at;
        let [from, to] = self.edges.map(|edge| edge.map(|edge| edge.stamp(at)));
        if !self.is_open && from.is_some_and(|from| at.stamp < from) {
            return Place::Before;
        }
        let is_in_order = from.zip(to).is_none_or(|(from, to)| from <= to);
        if let Some((edge, latest)) = self.edges[0].zip(latest).filter(|_| !self.is_open && is_in_order) {
            return Place::Opening(self.open(edge.moment(at).max(latest), at));
        }
        match to.filter(|&to| at.stamp > to) {
            None => {
                (self.is_open, self.has_held_any) = (true, true);
                Place::Inside
            }
            Some(to) => {
                self.is_passed = true;
                let is_beyond = at.stamp.since(to) > DISORDER;
                if is_beyond { Place::Beyond(self.end_if_passed(latest)) } else { Place::Outside }
            }
        }
    }

    /// From here on, elapsed times count from `start`.
    fn open(&mut self, start: Moment, at: Moment) -> Moment {
        for edge in self.edges.iter_mut().flatten() {
            if let Edge::Elapsed(elapsed) = edge {
                *elapsed = elapsed.saturating_sub(start.elapsed);
            }
        }
        self.read = self.read.map(|[first, _]| [first, at.rebased(start)]);
        self.is_open = true;
        start
    }

    pub fn is_open(&self) -> bool {
        self.is_open
    }

    /// A clock that is set back can leave an absolute window again.
    pub fn holds(&self, at: Option<Moment>) -> bool {
        !matches!((self.edges[0], at), (Some(Edge::Stamp(from)), Some(at)) if at.stamp < from)
    }

    /// Its end, if the log has been read across that time.
    pub fn end_if_passed(&self, latest: Option<Moment>) -> Option<Moment> {
        Some(self.edges[1].filter(|_| self.is_open && self.is_passed)?.moment(latest?))
    }

    /// A warning, if it held nothing or was hardly meant as it was taken.
    pub fn remark(&self) -> Option<String> {
        let nothing = "--from and --to picked nothing";
        let Some([first, latest]) = self.read else {
            return Some(format!("{nothing}, since no frame has a timestamp"));
        };
        let begins = format!("the log begins at {}", first.stamp.to_local());
        if let Some(Limit::Exact(from)) = self.from
            && first.stamp.has_date()
            && !from.has_date()
        {
            let seconds = from.split().1;
            return Some(format!(
                "--from {seconds} is taken as seconds since 1970, and {begins}; write a time of day as 22:15, or an offset as +{seconds}s"
            ));
        }
        match self.edges.map(|edge| edge.map(|edge| edge.stamp(latest))) {
            _ if self.has_held_any => None,
            [Some(from), Some(to)] if from > to => Some(format!("{nothing}, since --from is the later time")),
            _ if self.is_passed => Some(format!("{nothing}; {begins}")),
            _ => Some(format!("{nothing}; {begins} and ends at {}", latest.stamp.to_local())),
        }
    }
}
