//! The latest value of each series, and the times at which `export` makes a row of them.

use std::time::Duration;

use anyhow::Result;

use super::analysis::{Observed, ObservedFrame};
use super::series::SeriesSet;
use crate::can::clock::{DISORDER, Moment};
use crate::model::{StreamId, Value};

/// With `--every`, rows stop when no picked frame has come for this long, or for ten rows if that is longer.
/// A log whose clock jumps by years would otherwise never end.
const LONGEST_HOLD: Duration = Duration::from_secs(60);

#[derive(Clone)]
pub struct Cell {
    /// `Null` while it is stale or not available.
    pub value: Value,
    /// Rises whenever the value changes, so that its text need not be made anew for every row.
    pub version: u64,
    stream: StreamId,
}

impl Cell {
    fn set(&mut self, value: &Value) -> bool {
        let is_new = self.value != *value;
        if is_new {
            self.value.clone_from(value);
            self.version += 1;
        }
        is_new
    }
}

pub type Emit<'a> = &'a mut dyn FnMut(Option<Moment>, &[Cell]) -> Result<()>;

pub struct Table {
    pub series: SeriesSet,
    cells: Vec<Cell>,
    every: Option<Duration>,
    /// Values are in the units of the text output, and not those of the wire.
    is_as_shown: bool,
    next_row: Option<Moment>,
    /// Of the latest frame with a value for the table, and of the latest that passed the filters.
    last_value: Option<Moment>,
    last_frame: Duration,
    picked: Vec<(usize, Value)>,
}

impl Table {
    pub fn new(series: SeriesSet, every: Option<Duration>, is_as_shown: bool) -> Table {
        let (cells, picked) = Default::default();
        Table {
            series,
            cells,
            every,
            is_as_shown,
            next_row: None,
            last_value: None,
            last_frame: Duration::ZERO,
            picked,
        }
    }

    pub fn observe(&mut self, observed: &Observed, emit: Emit) -> Result<()> {
        match *observed {
            Observed::Frame(frame) if frame.is_selected => self.frame(frame, emit),
            Observed::Overdue(stream, at) => self.blank(stream, at, emit),
            _ => Ok(()),
        }
    }

    /// Gives the rows that are due up to the last frame.
    pub fn finish(&mut self, emit: Emit) -> Result<()> {
        self.pass(self.last_frame, emit)
    }

    /// Gives the rows that are due up to this time.
    pub fn pass(&mut self, elapsed: Duration, emit: Emit) -> Result<()> {
        let Some((every, last)) = self.every.zip(self.last_value) else { return Ok(()) };
        let end = elapsed.min(last.elapsed + LONGEST_HOLD.max(every.saturating_mul(10)));
        while let Some(due) = self.next_row.filter(|due| due.elapsed <= end) {
            emit(Some(due), &self.cells)?;
            self.next_row = Some(due.at(due.elapsed + every));
        }
        Ok(())
    }

    fn frame(
        &mut self,
        ObservedFrame { captured, decoded, at, .. }: ObservedFrame,
        emit: Emit,
    ) -> Result<()> {
        self.last_frame = at.map_or(self.last_frame, |at| at.elapsed);
        let mut picked = std::mem::take(&mut self.picked);
        self.series.sort(captured, decoded, |place, entry| {
            picked.push((
                place,
                if self.is_as_shown { entry.reading().0.into_owned() } else { entry.value.clone() },
            ));
        });
        if let Some(at) = at.filter(|_| !picked.is_empty()) {
            // A row at the very time of a frame holds that frame.
            if let Some(just_before) = at.elapsed.checked_sub(Duration::from_nanos(1)) {
                self.pass(just_before, emit)?;
            }
            self.keep_time(at);
        }
        let (stream, mut has_changed) = (decoded.stream, false);
        for (place, value) in picked.drain(..) {
            if place == self.cells.len() {
                self.cells.push(Cell { value: Value::Null, version: 1, stream });
            }
            self.cells[place].stream = stream;
            has_changed |= self.cells[place].set(&value);
        }
        self.picked = picked;
        if has_changed && self.every.is_none() { emit(at, &self.cells) } else { Ok(()) }
    }

    /// Empties the cells of a stream that is overdue, which is a change too.
    fn blank(&mut self, stream: StreamId, at: Moment, emit: Emit) -> Result<()> {
        self.pass(at.elapsed, emit)?;
        let mut has_changed = false;
        for cell in self.cells.iter_mut().filter(|cell| cell.stream == stream) {
            has_changed |= cell.set(&Value::Null);
        }
        if has_changed && self.every.is_none() { emit(Some(at), &self.cells) } else { Ok(()) }
    }

    /// Rows fall on whole multiples of the period by the source's clock, also after that was set.
    fn keep_time(&mut self, at: Moment) {
        self.last_value = Some(at);
        let Some(every) = self.every else { return };
        let step = i64::try_from(every.as_nanos()).unwrap_or(i64::MAX);
        let wait = Duration::from_nanos(((step - at.stamp.0.rem_euclid(step)) % step).unsigned_abs());
        let is_out_of_step =
            |due: Moment| due.elapsed < at.elapsed || due.at(at.elapsed).stamp.distance(at.stamp) > DISORDER;
        if self.next_row.is_none_or(is_out_of_step) {
            self.next_row = Some(at.at(at.elapsed + wait));
        }
    }
}
