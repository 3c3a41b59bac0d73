//! All that is said of one message.

use super::defined::Defined;
use super::follow::{Followed, Leaders};
use super::layout::{MIN_FRAMES, SignalMap};
use super::payloads::{Mask, Payloads};
use super::signal::{Kind, Signal, distinct};
use super::survey::{Key, Track};
use crate::model::Decoded;

/// Points in a plot.
const PLOT: usize = 20;
/// With more different values than this, only the range is given.
const MAX_LISTED: usize = 8;

#[derive(Debug)]
pub struct Message {
    pub key: Key,
    /// What its protocol makes of it. Only a carried payload has fields here: those that all its records share.
    pub record: Decoded,
    pub defined: Option<Defined>,
    pub is_fd: bool,
    pub frames: u64,
    /// How many of them the analysis saw.
    pub sampled: usize,
    /// In seconds.
    pub period: Option<f64>,
    pub is_regular: bool,
    /// Any one payload, as far as it was analysed, for the values of the constant bits.
    pub payload: Vec<u8>,
    pub moving: Mask,
    pub noise: Mask,
    pub undecided: Mask,
    /// The values of the multiplexer, if there is one.
    pub pages: Vec<u64>,
    pub signals: Vec<Described>,
}

#[derive(Debug)]
pub struct Described {
    pub signal: Signal,
    pub summary: Summary,
    pub follows: Option<Followed>,
}

/// The raw values that a signal took.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub min: i64,
    pub max: i64,
    /// All of them, or none if there are many.
    pub values: Vec<i64>,
    pub plot: Vec<i64>,
}

impl Message {
    pub(super) fn of(key: Key, track: &Track, layout: SignalMap, leaders: &Leaders) -> Message {
        let payloads = track.sample.payloads();
        let describe = |signal: Signal| {
            let is_number = matches!(signal.kind, Kind::Number { .. });
            let follows = is_number.then(|| leaders.best_for(&signal, &track.glimpses)).flatten();
            Described { summary: Summary::of(&signal, &payloads), follows, signal }
        };
        let timing = Some(payloads.gaps()).filter(|_| track.is_timed).and_then(|gaps| timing(&gaps));
        Message {
            key,
            record: track.record.clone(),
            defined: track.defined.clone(),
            is_fd: track.is_fd,
            frames: track.sample.frames,
            sampled: payloads.count(),
            period: timing.map(|(period, _)| period),
            is_regular: timing.is_some_and(|(_, is_regular)| is_regular),
            payload: track.sample.latest.clone(),
            moving: payloads.moving(),
            noise: layout.noise,
            undecided: layout.undecided,
            pages: layout.pages,
            signals: layout.signals.into_iter().map(describe).collect(),
        }
    }

    /// False if the user's file explains all that changes.
    pub(super) fn has_news(&self) -> bool {
        let Some(defined) = &self.defined else { return true };
        !self.signals.is_empty() || self.moving.without(&defined.all) != Mask::NONE
    }

    pub fn has_enough_frames(&self) -> bool {
        self.sampled >= MIN_FRAMES
    }
}

/// The usual time between frames if most keep to it, and else the mean. The gaps are sorted.
fn timing(gaps: &[f64]) -> Option<(f64, bool)> {
    let median = gaps.get(gaps.len() / 2)?;
    let usual: Vec<_> = gaps.iter().copied().filter(|gap| (gap - median).abs() < median / 2.0).collect();
    let is_regular = gaps.len() > 1 && usual.len() * 4 >= gaps.len() * 3;
    let counted = if is_regular { &usual } else { gaps };
    Some((counted.iter().sum::<f64>() / counted.len() as f64, is_regular)).filter(|(period, _)| *period > 0.0)
}

impl Summary {
    pub(super) fn of(signal: &Signal, payloads: &Payloads) -> Summary {
        let timed = payloads
            .iter()
            .zip(&payloads.times)
            .filter_map(|(payload, &time)| Some((time, signal.value(payload)?)));
        let points: Vec<_> = timed.collect();
        let values = distinct(points.iter().map(|&(_, value)| value));
        let (Some(&min), Some(&max)) = (values.first(), values.last()) else { return Summary::default() };
        // Over a whole log, a counter or a checksum is a blur.
        let plot = if signal.kind.is_reading() {
            plot(&points, signal)
        } else {
            points.iter().take(PLOT).map(|&(_, value)| value).collect()
        };
        Summary { min, max, values: if values.len() <= MAX_LISTED { values } else { Vec::new() }, plot }
    }
}

/// A value for each equal stretch of time: a number's mean, or any state other than the last one plotted,
/// so that a brief one shows.
fn plot(points: &[(f64, i64)], signal: &Signal) -> Vec<i64> {
    let (start, end) =
        points.iter().fold((f64::MAX, f64::MIN), |(start, end), &(time, _)| (time.min(start), time.max(end)));
    let mut columns = vec![Vec::new(); PLOT];
    for (index, &(time, value)) in points.iter().enumerate() {
        let share =
            if end > start { (time - start) / (end - start) } else { index as f64 / points.len() as f64 };
        columns[((share * PLOT as f64) as usize).min(PLOT - 1)].push(value);
    }
    let mut latest = points[0].1;
    let mut shown = latest;
    let point = |column: &Vec<i64>| {
        shown = match signal.kind {
            _ if column.is_empty() => latest,
            Kind::Number { .. } => (column.iter().sum::<i64>() as f64 / column.len() as f64).round() as i64,
            _ => column.iter().copied().find(|&value| value != shown).unwrap_or(shown),
        };
        latest = column.last().copied().unwrap_or(latest);
        shown
    };
    columns.iter().map(point).collect()
}
