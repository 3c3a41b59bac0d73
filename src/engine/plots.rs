//! The curves of the fields that `report` plots.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::analysis::{Observed, ObservedFrame};
use super::curve::Curve;
use super::names::{Selector, Subject};
use super::series::{Series, SeriesSet};
use crate::model::{Entry, Presentation, StreamId, Value};

const MAX_SERIES: usize = 2048;
/// Buckets for all curves together while reading, and on the page.
const ROOM_WHILE_READING: usize = 400_000;
const ROOM_ON_THE_PAGE: usize = 50_000;
const ROOM_FOR_ONE: usize = 4096;
const MAX_LABELS: usize = 32;
const MAX_CHOSEN_PLOTS: usize = 64;
const MAX_DEFAULT_PLOTS: usize = 12;

struct Recording {
    curve: Curve,
    /// The names of its states, if it has those. Their places are its values.
    labels: Vec<&'static str>,
    is_flag: bool,
    stream: StreamId,
}

pub struct Plot<'a> {
    pub name: String,
    pub series: &'a Series,
    /// In the unit of the wire.
    pub curve: Curve,
    pub labels: Vec<&'static str>,
}

pub struct Plots {
    series: SeriesSet,
    recordings: Vec<Recording>,
    is_chosen: bool,
}

impl Plots {
    /// Without selectors, it chooses among the fields that move.
    pub fn new(selectors: Vec<Selector>) -> Plots {
        let is_chosen = !selectors.is_empty();
        let selectors =
            if is_chosen { selectors } else { vec![Selector { subject: Subject::default(), field: None }] };
        Plots { series: SeriesSet::new(selectors, MAX_SERIES), recordings: Vec::new(), is_chosen }
    }

    pub fn series(&self) -> &SeriesSet {
        &self.series
    }

    pub fn observe(&mut self, observed: &Observed) {
        match *observed {
            Observed::Frame(frame) if frame.is_selected => self.frame(frame),
            // A message that is overdue leaves a gap in its curves.
            Observed::Overdue(stream, _) => {
                for recording in self.recordings.iter_mut().filter(|recording| recording.stream == stream) {
                    recording.curve.interrupt();
                }
            }
            _ => {}
        }
    }

    fn frame(&mut self, ObservedFrame { captured, decoded, at, .. }: ObservedFrame) {
        let (Some(at), recordings) = (at.map(|at| at.elapsed), &mut self.recordings) else { return };
        let room = (ROOM_WHILE_READING / recordings.len().max(1)).min(ROOM_FOR_ONE);
        self.series.sort(captured, decoded, |place, entry| {
            if place == recordings.len() {
                let (stream, is_flag) = (decoded.stream, matches!(entry.value, Value::Bool(_)));
                recordings.push(Recording { curve: Curve::default(), labels: Vec::new(), is_flag, stream });
            }
            let recording = &mut recordings[place];
            match recording.number(entry) {
                Some(number) => recording.curve.push(at, number, room),
                None => recording.curve.interrupt(),
            }
        });
    }

    /// Those for the page, and how many more there could have been.
    pub fn choose(&self) -> (Vec<Plot<'_>>, usize) {
        let (all, names) = (self.series.all(), self.series.names());
        let is_wanted = |&place: &usize| match self.is_chosen {
            true => !self.recordings[place].curve.is_empty(),
            false => self.recordings[place].curve.changes > 0 && is_measurement(&all[place].first),
        };
        let mut places: Vec<_> = (0..all.len()).filter(is_wanted).collect();
        let count = places.len();
        if self.is_chosen {
            places.sort_by_key(|&place| all[place].selector);
            places.truncate(MAX_CHOSEN_PLOTS);
        } else {
            self.rank(&mut places);
            // Numbers without a unit are often codes, and are plotted only where little else is.
            let quantities = places.iter().filter(|&&place| !all[place].first.unit.is_empty()).count();
            places.truncate(if quantities >= 3 {
                quantities.min(MAX_DEFAULT_PLOTS)
            } else {
                MAX_DEFAULT_PLOTS
            });
            places.sort_by_key(|&place| &names[place]);
        }
        let plot = |&place: &usize| {
            let Recording { curve, labels, is_flag, .. } = &self.recordings[place];
            let mut curve = curve.clone();
            curve.thin(ROOM_ON_THE_PAGE / places.len());
            let labels = if *is_flag { vec!["false", "true"] } else { labels.clone() };
            Plot { name: names[place].clone(), series: &all[place], curve, labels }
        };
        (places.iter().map(plot).collect(), count - places.len())
    }

    /// Quantities with a unit come first, and among them those that change most. A name, a message or a
    /// sender that has been picked already makes way for others.
    fn rank(&self, places: &mut [usize]) {
        let all = self.series.all();
        let has_no_unit = |place: usize| all[place].first.unit.is_empty();
        places.sort_by_key(|&place| {
            (has_no_unit(place), Reverse(self.recordings[place].curve.changes.ilog(4)))
        });
        let (mut names, mut messages, mut senders) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
        let mut repeats = BTreeMap::new();
        for &place in places.iter() {
            let Series { who, first, .. } = &all[place];
            let name = if first.name == "value" { who.message } else { Some(first.name) };
            let count = 8 * tally(&mut names, name)
                + 2 * tally(&mut messages, (who.message, who.node))
                + tally(&mut senders, (who.protocol, who.device, who.node)) / 2;
            repeats.insert(place, count);
        }
        places.sort_by_key(|place| (has_no_unit(*place), repeats[place]));
    }
}

/// How often the key has come before.
fn tally<K: Ord>(counts: &mut BTreeMap<K, usize>, key: K) -> usize {
    let count = counts.entry(key).or_default();
    std::mem::replace(count, *count + 1)
}

/// Codes, addresses and clocks move too, but a plot of them says nothing.
fn is_measurement(entry: &Entry) -> bool {
    !matches!(entry.value, Value::Hex { .. }) && !matches!(entry.presentation, Some(Presentation::TimeOfDay))
}

impl Recording {
    /// A field is plotted as numbers or as states, by which it had first.
    fn number(&mut self, entry: &Entry) -> Option<f64> {
        match entry.value {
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
