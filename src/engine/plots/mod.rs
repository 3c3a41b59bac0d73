//! What `report` draws: a curve for each field, and when each device was heard.

mod choice;
mod heard;

use std::time::Duration;

pub use heard::Heard;

use super::analysis::{Observed, ObservedFrame};
use super::curve::{Curve, FOCUS_REACH};
use super::health::{Finding, Severity};
use super::names::{Selector, Subject};
use super::series::{Series, SeriesSet};
use crate::model::table::{Flow, Purpose};
use crate::model::{Decoded, Entry, StreamId, Value};

pub const MAX_SERIES: usize = 2048;
/// Pieces of all curves together. They are counted after so many values.
const ROOM: usize = 400_000;
const VALUES_PER_COUNT: u32 = 32_768;
/// A field that is likely to be plotted gets this many times the room of the others.
const FAVOUR: usize = 16;
const MAX_LABELS: usize = 32;

struct Recording {
    curve: Curve,
    /// The names of its states, if it has those. Their places are its values.
    labels: Vec<&'static str>,
    stream: StreamId,
    /// Its share of the room.
    weight: usize,
}

pub struct Plot<'a> {
    pub series: &'a Series,
    /// Its place in the `SeriesSet`.
    pub place: usize,
    /// In the unit of the wire.
    pub curve: &'a Curve,
    pub labels: &'a [&'static str],
    /// Its place among the config's sensors, if it is one.
    pub sensor: Option<usize>,
}

pub struct Plots {
    pub series: SeriesSet,
    pub heard: Heard,
    recordings: Vec<Recording>,
    /// The user has named the fields.
    is_chosen: bool,
    /// The fields that the config's sensors add.
    sensors: Vec<&'static str>,
    /// Pieces for a curve of weight 1.
    room: usize,
    values: u32,
    next_focus: Duration,
}

impl Plots {
    /// Without selectors, it chooses among all readings.
    pub fn new(selectors: Vec<Selector>, sensors: Vec<&'static str>) -> Plots {
        let is_chosen = !selectors.is_empty();
        let selectors =
            if is_chosen { selectors } else { vec![Selector { subject: Subject::default(), field: None }] };
        Plots {
            series: SeriesSet::new(selectors, MAX_SERIES),
            heard: Heard::default(),
            recordings: Vec::new(),
            is_chosen,
            sensors,
            room: ROOM / FAVOUR,
            values: 0,
            next_focus: Duration::ZERO,
        }
    }

    pub fn observe(&mut self, observed: &Observed) {
        match *observed {
            Observed::Frame(frame) => {
                self.heard.frame(frame);
                if frame.is_selected && (self.is_chosen || self.may_have_readings(frame.decoded)) {
                    self.frame(frame);
                }
            }
            Observed::Overdue(stream, at) => {
                for recording in self.recordings.iter_mut().filter(|recording| recording.stream == stream) {
                    recording.curve.interrupt(at.elapsed);
                }
            }
            Observed::Finding(finding) if finding.severity() < Severity::Note => self.focus_on(finding),
            _ => {}
        }
    }

    /// Every field that had a number or a state.
    pub fn all(&self) -> impl Iterator<Item = Plot<'_>> {
        let both = self.series.all().iter().zip(&self.recordings).enumerate();
        let plots = both.map(|(place, (series, Recording { curve, labels, .. }))| {
            let sensor = self.sensors.iter().position(|name| *name == series.first.name);
            Plot { series, place, curve, labels, sensor }
        });
        plots.filter(|plot| !plot.curve.is_empty())
    }

    /// Reading a node's settings brings thousands of bare numbers, which would take the room of its readings.
    fn may_have_readings(&self, decoded: &Decoded) -> bool {
        let is_reading =
            |entry: &Entry| !["", "B"].contains(&entry.unit) || self.sensors.contains(&entry.name);
        decoded.flow == Flow::Report
            || decoded.purpose == Purpose::ProcessData
            || decoded.entries.iter().any(is_reading)
    }

    fn frame(&mut self, ObservedFrame { captured, decoded, at, .. }: ObservedFrame) {
        let Plots { series, recordings, sensors, values, .. } = self;
        let at = at.map_or(Duration::ZERO, |at| at.elapsed);
        series.sort(captured, decoded, |place, entry| {
            if place == recordings.len() {
                let is_likely = self.is_chosen
                    || sensors.contains(&entry.name)
                    || choice::key_rank(decoded, entry).is_some();
                let labels =
                    if matches!(entry.value, Value::Bool(_)) { vec!["false", "true"] } else { Vec::new() };
                let weight = if is_likely { FAVOUR } else { 1 };
                recordings.push(Recording {
                    curve: Curve::default(),
                    labels,
                    stream: decoded.stream,
                    weight,
                });
            }
            let recording = &mut recordings[place];
            recording.stream = decoded.stream;
            *values += 1;
            match recording.number(entry) {
                Some(number) => recording.curve.push(at, number, self.room * recording.weight),
                None => recording.curve.interrupt(at),
            }
        });
        if self.values >= VALUES_PER_COUNT {
            self.share_room();
        }
    }

    /// Fields that seldom change leave their room to the others.
    fn share_room(&mut self) {
        self.values = 0;
        while self.recordings.iter().map(|recording| recording.curve.len()).sum::<usize>() > ROOM {
            self.room = self.room * 7 / 8;
            for recording in &mut self.recordings {
                recording.curve.thin(self.room * recording.weight);
            }
        }
    }

    /// A finding that comes with every frame does this only now and then.
    fn focus_on(&mut self, finding: &Finding) {
        let Some(now) = finding.time.filter(|_| finding.is_new_episode() || finding.is_return()) else {
            return;
        };
        // A silence is found some time after it began, and its end is of interest too.
        let ends = finding.episodes.last().map_or([now; 2], |episode| [episode.start, episode.end]);
        for at in ends.map(|time| time.elapsed) {
            if at >= self.next_focus {
                self.next_focus = at + FOCUS_REACH / 2;
                for recording in &mut self.recordings {
                    recording.curve.focus_on(at);
                }
            }
        }
    }
}

impl Recording {
    /// A field is plotted as numbers or as states, by which it had first.
    fn number(&mut self, entry: &Entry) -> Option<f64> {
        match entry.value {
            Value::Bool(flag) => Some(u8::from(flag).into()),
            Value::Label(label) if self.curve.is_empty() || !self.labels.is_empty() => {
                if self.labels.len() < MAX_LABELS && !self.labels.contains(&label) {
                    self.labels.push(label);
                }
                self.labels.iter().position(|known| *known == label).map(|place| place as f64)
            }
            // A quantity that began with a special value, such as "off", is a number all the same.
            ref value if !self.labels.is_empty() && value.as_f64().is_some() && !entry.unit.is_empty() => {
                (self.curve, self.labels) = (Curve::default(), Vec::new());
                value.as_f64()
            }
            // Exact digits are slow to get, and no plot shows them.
            Value::Single(number) if self.labels.is_empty() => Some(number.into()),
            ref value => value.as_f64().filter(|_| self.labels.is_empty()),
        }
    }
}

impl Plot<'_> {
    /// A value of the curve in the unit that a person reads it in.
    pub fn converted(&self, wire: f64) -> f64 {
        let presentation = self.series.first.presentation.filter(|_| self.labels.is_empty());
        presentation
            .and_then(|presentation| presentation.apply(&Value::Double(wire)).as_f64())
            .unwrap_or(wire)
    }

    pub fn is_steady(&self) -> bool {
        let [lowest, highest] = self.curve.range().map(|wire| self.converted(wire));
        lowest == highest
    }
}
