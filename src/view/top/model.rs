//! All that the screen is drawn from: the bus's health, and what has changed in each row and how.

use std::collections::VecDeque;
use std::time::Duration;

use super::series::Series;
use crate::can::capture::Timestamp;
use crate::can::clock::Moment;
use crate::can::frame::Frame;
use crate::engine::analysis::{Observed, ObservedFrame};
use crate::engine::filter::Filter;
use crate::engine::health::{Finding, Health, Row, Severity};
use crate::engine::stream::PerStream;
use crate::model::{Decoded, Entry, ProtocolId, StreamId, Value};

/// For how many tenths of a second a changed value stands out.
const HIGHLIGHT: u32 = 10;
/// At 4 KiB each. Beyond them a row is plotted only while it is explained.
const MAX_SERIES: usize = 2048;
const MAX_NOTICES: usize = 64;

#[derive(Clone, Copy)]
pub struct Model<'a> {
    pub health: &'a Health,
    pub past: &'a Past,
}

/// What the screen remembers beyond health.
#[derive(Clone, Default)]
pub struct Past {
    filter: Filter,
    /// Warnings that would have gone to stderr.
    notices: VecDeque<(Option<Timestamp>, String)>,
    histories: PerStream<History>,
    series: usize,
    watched: Option<StreamId>,
    now: Option<Moment>,
    /// How often something that is more than a note has begun.
    troubles: u64,
    /// Highlights go by this, so that they last as long at any speed and fade after a log's end.
    wall_time: Duration,
}

#[derive(Clone, Debug, Default)]
struct History {
    /// The latest frame, and the name, unit and a digest of the value of each of its entries.
    frame: Option<Frame>,
    values: Vec<(&'static str, &'static str, u64)>,
    /// Until when each entry and each byte's bits stand out, in tenths of a second of wall time.
    entries: Vec<u32>,
    bits: Vec<[u32; 8]>,
    /// By part: a row's entries, or its bytes where nothing decodes it.
    series: Vec<Series>,
}

/// Whether a row's parts are its bytes.
pub fn is_raw(decoded: &Decoded) -> bool {
    decoded.protocol == ProtocolId::UNKNOWN
}

pub fn part_count(frame: &Frame, decoded: &Decoded) -> usize {
    if is_raw(decoded) { frame.data().len() } else { decoded.entries.len() }
}

pub fn byte_value(byte: u8) -> Value {
    Value::Int(byte.into())
}

impl Past {
    pub fn new(filter: Filter) -> Past {
        Past { filter, ..Past::default() }
    }

    pub fn start_again(&mut self) {
        *self = Past::new(self.filter.clone());
    }

    pub fn observe(&mut self, observed: &Observed) {
        match *observed {
            Observed::Frame(frame) => self.frame(frame),
            Observed::Event(_, now) | Observed::Pause(now) => self.now = now.or(self.now),
            Observed::Finding(finding) => {
                self.troubles += u64::from(finding.severity() < Severity::Note && finding.is_new_episode())
            }
            Observed::Symptom(_) | Observed::Overdue(..) => {}
        }
    }

    fn frame(&mut self, ObservedFrame { captured, decoded, at, is_selected, .. }: ObservedFrame) {
        self.now = at.or(self.now);
        if decoded.protocol == ProtocolId::ERROR || !is_selected {
            return;
        }
        if self.histories.get(decoded.stream).is_none() {
            let forgotten = self.histories.insert(decoded.stream, History::default());
            self.series -= forgotten.map_or(0, |history| history.series.len());
        }
        let (at, until) = (self.plot_time(), self.tenths().saturating_add(HIGHLIGHT));
        let history = self.histories.get_or_insert_with(decoded.stream, History::default);
        history.compare(&captured.frame, decoded, until);

        let parts = part_count(&captured.frame, decoded);
        let missing = parts.saturating_sub(history.series.len());
        // Reading a whole object dictionary makes hundreds of rows, which must leave room for the readings.
        let limit = if decoded.flow.is_unasked() { MAX_SERIES } else { MAX_SERIES / 2 };
        if missing > 0 && (self.series + missing <= limit || self.watched == Some(decoded.stream)) {
            history.series.resize_with(parts, Series::default);
            self.series += missing;
        }
        if is_raw(decoded) {
            for (series, &byte) in history.series.iter_mut().zip(captured.frame.data()) {
                series.add(at, &byte_value(byte));
            }
        } else {
            for (series, entry) in history.series.iter_mut().zip(&decoded.entries) {
                series.add(at, &entry.reading().0);
            }
        }
    }

    pub fn notice(&mut self, text: String) {
        if self.notices.len() == MAX_NOTICES {
            self.notices.pop_front();
        }
        self.notices.push_back((self.now.map(|now| now.stamp), text));
    }

    pub fn set_wall_time(&mut self, elapsed: Duration) {
        self.wall_time = elapsed;
    }

    /// Makes sure that this row is plotted, however many others are.
    pub fn watch(&mut self, stream: Option<StreamId>) {
        let before = std::mem::replace(&mut self.watched, stream).filter(|before| Some(*before) != stream);
        if self.series > MAX_SERIES
            && let Some(history) = before.and_then(|before| self.histories.get_mut(before))
        {
            self.series -= std::mem::take(&mut history.series).len();
        }
    }

    pub fn troubles(&self) -> u64 {
        self.troubles
    }

    fn tenths(&self) -> u32 {
        (self.wall_time.as_millis() / 100) as u32
    }

    /// A log without timestamps has no time of its own.
    fn plot_time(&self) -> f64 {
        self.now.map_or(self.wall_time, |now| now.elapsed).as_secs_f64()
    }
}

impl<'a> Model<'a> {
    /// The source's clock.
    pub fn time(&self) -> Option<Timestamp> {
        self.past.now.map(|now| now.stamp)
    }

    pub fn notices(&self) -> impl Iterator<Item = &'a (Option<Timestamp>, String)> + use<'a> {
        self.past.notices.iter()
    }

    /// Those that the command line's filters let through.
    pub fn rows(&self) -> impl Iterator<Item = &Row> {
        self.health.rows().filter(|row| self.past.filter.passes(&row.captured, &row.decoded))
    }

    pub fn findings(&self) -> impl Iterator<Item = Finding> {
        self.health.findings().into_iter().filter(|finding| self.health.passes(finding, &self.past.filter))
    }

    pub fn has_entry_changed(&self, stream: StreamId, index: usize) -> bool {
        self.past.histories.get(stream).and_then(|history| history.entries.get(index))
            > Some(&self.past.tenths())
    }

    /// Those of one byte.
    pub fn changed_bits(&self, stream: StreamId, index: usize) -> u8 {
        let marks = self.past.histories.get(stream).and_then(|history| history.bits.get(index));
        marks.into_iter().flatten().rfold(0, |bits, &until| bits << 1 | u8::from(until > self.past.tenths()))
    }

    pub fn series(&self, stream: StreamId, part: usize) -> Option<&Series> {
        self.past.histories.get(stream)?.series.get(part)
    }

    /// The present, in the seconds that a series counts in.
    pub fn plot_time(&self) -> f64 {
        self.past.plot_time()
    }
}

impl History {
    /// Marks what differs from the frame before.
    fn compare(&mut self, frame: &Frame, decoded: &Decoded, until: u32) {
        let summary = |entry: &Entry| (entry.name, entry.unit, entry.value.digest());
        if let Some(before) = self.frame.replace(*frame) {
            self.entries.resize(decoded.entries.len(), 0);
            for (index, (mark, entry)) in self.entries.iter_mut().zip(&decoded.entries).enumerate() {
                if self.values.get(index) != Some(&summary(entry)) {
                    *mark = until;
                }
            }
            self.bits.resize(frame.data().len(), [0; 8]);
            for (index, (marks, byte)) in self.bits.iter_mut().zip(frame.data()).enumerate() {
                let flipped = before.data().get(index).map_or(0xFF, |old| old ^ byte);
                for bit in (0..8).filter(|bit| flipped >> bit & 1 == 1) {
                    marks[bit] = until;
                }
            }
        }
        // Another field in the same place must not continue the plot.
        for ((&(name, unit, _), new), series) in
            self.values.iter().zip(&decoded.entries).zip(&mut self.series)
        {
            if (name, unit) != (new.name, new.unit) {
                *series = Series::default();
            }
        }
        self.values.clear();
        self.values.extend(decoded.entries.iter().map(summary));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::can::capture::Captured;
    use crate::can::clock::Clock;
    use crate::can::frame::Id;
    use crate::engine::stream::Streams;

    #[test]
    fn endless_ids_stay_in_bounds_and_the_explained_row_is_still_plotted() {
        let (mut past, mut streams) = (Past::default(), Streams::default());
        let mut send = |past: &mut Past, id| {
            let captured = &Captured::bare(Frame::classic(Id::new(id, true), &[0; 8]));
            let decoded = &mut Decoded::default();
            streams.intern(captured, decoded);
            past.frame(ObservedFrame {
                captured,
                decoded,
                at: None,
                clock: &Clock::default(),
                is_selected: true,
            });
            decoded.stream
        };
        let last = (0..95_000).map(|id| send(&mut past, id)).last().unwrap();
        assert!(past.series <= MAX_SERIES);
        assert!(past.histories.get(last).unwrap().series.is_empty());
        past.watch(Some(last));
        send(&mut past, 94_999);
        assert_eq!(past.histories.get(last).unwrap().series.len(), 8);
        past.watch(None);
        assert!(past.series <= MAX_SERIES);
    }
}
