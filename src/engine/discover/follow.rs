//! Which known field a number follows, and by what scale and offset.
//!
//! Known fields and unexplained payloads are both noted at the same few moments, spread evenly over the
//! stream. Whenever there are too many moments, every other one is dropped.

use rustc_hash::FxHashMap;

use super::sample::Sample;
use super::signal::{Certainty, Signal, distinct};
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Id;
use crate::engine::stream::StreamKey;
use crate::model::{Decoded, Tone, Value};

const MAX_MOMENTS: usize = 256;
const MAX_MESSAGES: usize = 4096;
const MAX_FIELDS: usize = 2048;
/// In seconds: a known field is read no more often than this between moments,
const READ_EVERY: f64 = 0.05;
/// it is interpolated across no more than this,
const MAX_INTERPOLATED: f64 = 10.0;
/// and a payload stands for a moment no further away than this.
const MAX_AGE: f64 = 1.0;
/// Fewer moments, or fewer different values, fit a line by chance.
const MIN_POINTS: usize = 20;
const MIN_VALUES: usize = 8;
const MIN_CORRELATION: f64 = 0.98;

/// The known fields, at each moment.
#[derive(Default)]
pub struct Known {
    moments: Vec<f64>,
    /// A moment comes with one frame in two to the power of this.
    halvings: u32,
    messages: FxHashMap<StreamKey, KnownMessage>,
    fields: usize,
}

#[derive(Default)]
struct KnownMessage {
    /// Without its fields.
    record: Decoded,
    read_at: f64,
    fields: Vec<KnownField>,
}

struct KnownField {
    name: &'static str,
    unit: &'static str,
    /// A time and a value.
    latest: (f64, f64),
    /// NaN where there is none.
    values: Vec<f64>,
}

impl Known {
    /// For every frame, with its place in the stream. True if every other moment was dropped.
    pub fn tick(&mut self, frame: u64, time: f64) -> bool {
        if frame.trailing_zeros() < self.halvings {
            return false;
        }
        let is_full = self.moments.len() == MAX_MOMENTS;
        if is_full {
            self.halvings += 1;
            halve(&mut self.moments, 1);
            let fields = self.messages.values_mut().flat_map(|message| &mut message.fields);
            fields.for_each(|field| halve(&mut field.values, 1));
        }
        self.moments.push(time);
        is_full
    }

    pub fn add(&mut self, captured: &Captured, decoded: &Decoded, time: f64) {
        let (key, is_full) = (StreamKey::of(captured, decoded), self.messages.len() == MAX_MESSAGES);
        let message = match self.messages.get_mut(&key) {
            Some(message) => message,
            None if is_full => return,
            None => {
                let record = Decoded { entries: Vec::new(), ..decoded.clone() };
                self.messages.entry(key).or_insert(KnownMessage {
                    record,
                    read_at: f64::MIN,
                    fields: Vec::new(),
                })
            }
        };
        if time - message.read_at < READ_EVERY
            && self.moments.last().is_none_or(|&moment| moment < message.read_at)
        {
            return;
        }
        message.read_at = time;
        let mut place = 0;
        for entry in decoded.entries.iter().filter(|entry| entry.tone == Tone::Normal) {
            let Some(value) = quantity(&entry.value) else { continue };
            // They come in the same order as a rule.
            if message.fields.get(place).is_none_or(|field| field.name != entry.name) {
                place = message
                    .fields
                    .iter()
                    .position(|field| field.name == entry.name)
                    .unwrap_or(message.fields.len());
            }
            if place == message.fields.len() && self.fields < MAX_FIELDS {
                self.fields += 1;
                message.fields.push(KnownField {
                    name: entry.name,
                    unit: entry.unit,
                    latest: (f64::MIN, value),
                    values: Vec::new(),
                });
            }
            if let Some(field) = message.fields.get_mut(place) {
                field.add(&self.moments, time, value);
            }
            place += 1;
        }
    }

    /// About when each id was last explained.
    pub fn latest_times(&self) -> FxHashMap<(Iface, Id), f64> {
        let mut times = FxHashMap::default();
        for (key, message) in &self.messages {
            let time = times.entry((key.iface, key.id)).or_insert(f64::MIN);
            *time = message.read_at.max(*time);
        }
        times
    }

    /// The fields on a bus that vary enough to be followed.
    pub fn leaders(&self, iface: Iface) -> Leaders<'_> {
        let mut messages: Vec<_> = self.messages.iter().filter(|(key, _)| key.iface == iface).collect();
        messages.sort_by_key(|(key, _)| **key);
        let fields = messages
            .into_iter()
            .flat_map(|(_, message)| message.fields.iter().map(move |field| (&message.record, field)));
        let varies = |field: &KnownField| {
            distinct(field.values.iter().filter(|value| !value.is_nan()).map(|value| value.to_bits())).len()
                >= MIN_VALUES
        };
        Leaders { moments: &self.moments, fields: fields.filter(|(_, field)| varies(field)).collect() }
    }
}

fn quantity(value: &Value) -> Option<f64> {
    match value {
        Value::Single(number) => Some((*number).into()),
        Value::Int(_) | Value::Decimal { .. } | Value::Double(_) => value.as_f64(),
        _ => None,
    }
}

/// Keeps every other item of `width` elements, from the first on.
fn halve<T: Copy>(items: &mut Vec<T>, width: usize) {
    *items = items.chunks(width.max(1)).step_by(2).flatten().copied().collect();
}

impl KnownField {
    fn add(&mut self, moments: &[f64], time: f64, value: f64) {
        let (then, before) = std::mem::replace(&mut self.latest, (time, value));
        let at = |&moment: &f64| match time - then {
            _ if moment == time => value,
            gap if gap > 0.0 && gap <= MAX_INTERPOLATED => {
                before + (value - before) * ((moment - then) / gap).clamp(0.0, 1.0)
            }
            _ => f64::NAN,
        };
        self.values.extend(moments[self.values.len()..].iter().map(at));
    }
}

/// An unexplained message's payload at each moment.
#[derive(Default)]
pub struct Glimpses {
    is_present: Vec<bool>,
    bytes: Vec<u8>,
}

impl Glimpses {
    /// Before the frame goes into the sample.
    pub fn add(&mut self, known: &Known, sample: &Sample, payload: &[u8], time: f64) {
        for moment in &known.moments[self.is_present.len()..] {
            let (since, until) = ((moment - sample.latest_time).abs(), (time - moment).abs());
            let (age, nearest) = if sample.frames > 0 && since < until {
                (since, &sample.latest[..])
            } else {
                (until, payload)
            };
            self.is_present.push(age <= MAX_AGE && (sample.frames > 0 || age == 0.0));
            self.bytes.extend_from_slice(nearest);
        }
    }

    pub fn halve(&mut self) {
        let len = self.bytes.len() / self.is_present.len().max(1);
        halve(&mut self.bytes, len);
        halve(&mut self.is_present, 1);
    }

    fn values(&self, signal: &Signal) -> Vec<Option<i64>> {
        let payloads = self.bytes.chunks((self.bytes.len() / self.is_present.len().max(1)).max(1));
        payloads
            .zip(&self.is_present)
            .map(|(payload, &is_present)| signal.value(payload).filter(|_| is_present))
            .collect()
    }
}

pub struct Leaders<'a> {
    moments: &'a [f64],
    fields: Vec<(&'a Decoded, &'a KnownField)>,
}

/// The known field is about `scale * raw + offset`.
#[derive(Clone, Debug)]
pub struct Followed {
    /// Whose field it is.
    pub record: Decoded,
    pub field: &'static str,
    pub unit: &'static str,
    pub scale: f64,
    pub offset: f64,
    pub correlation: f64,
    pub certainty: Certainty,
}

impl Leaders<'_> {
    pub fn best_for(&self, signal: &Signal, glimpses: &Glimpses) -> Option<Followed> {
        let raws = glimpses.values(signal);
        let mut points = Vec::new();
        let fits = self.fields.iter().filter_map(|&(record, field)| {
            let all = raws.iter().zip(&field.values).zip(self.moments);
            points.clear();
            points.extend(all.filter_map(|((raw, &value), &time)| {
                Some([(*raw)? as f64, value, time]).filter(|_| !value.is_nan())
            }));
            let line = Fit::of(&points, 0, 1);
            if points.len() < MIN_POINTS
                || line.correlation.is_nan()
                || line.correlation.abs() < MIN_CORRELATION
            {
                return None;
            }
            let certainty = certainty(&points, line.correlation)?;
            let Fit { scale, offset, correlation } = line;
            Some(Followed {
                record: record.clone(),
                field: field.name,
                unit: field.unit,
                scale,
                offset,
                correlation,
                certainty,
            })
        });
        // The first of equals.
        fits.min_by(|one, other| {
            other
                .certainty
                .cmp(&one.certainty)
                .then(other.correlation.abs().total_cmp(&one.correlation.abs()))
        })
    }
}

/// Any two things that rise all through a log fit a line, and so do any two that make one jump together.
/// What counts is that they also agree in their ups and downs.
fn certainty(points: &[[f64; 3]], correlation: f64) -> Option<Certainty> {
    let sorted = |column: usize| {
        let mut values: Vec<_> = points.iter().map(|point| point[column]).collect();
        values.sort_unstable_by(f64::total_cmp);
        values.dedup();
        values
    };
    let is_spread = |values: Vec<f64>| {
        values.len() >= MIN_VALUES
            && values.windows(2).all(|pair| pair[1] - pair[0] < (values[values.len() - 1] - values[0]) / 2.0)
    };
    if !is_spread(sorted(0)) || !is_spread(sorted(1)) {
        return None;
    }
    let [raw_trend, known_trend] = [0, 1].map(|column| Fit::of(points, 2, column).correlation);
    let beside_trends = (1.0 - raw_trend.powi(2)) * (1.0 - known_trend.powi(2));
    let partial = (correlation - raw_trend * known_trend) / beside_trends.sqrt() * correlation.signum();
    match correlation.abs() {
        0.998.. if beside_trends > 1e-6 && partial >= 0.99 => Some(Certainty::High),
        _ if beside_trends > 1e-6 && partial >= 0.95 => Some(Certainty::Medium),
        0.9995.. => Some(Certainty::Low),
        _ => None,
    }
}

/// A straight line by least squares.
struct Fit {
    scale: f64,
    offset: f64,
    correlation: f64,
}

impl Fit {
    /// Of column `y` of the points over column `x`.
    fn of(points: &[[f64; 3]], x: usize, y: usize) -> Fit {
        let [mean_x, mean_y] =
            [x, y].map(|column| points.iter().map(|point| point[column]).sum::<f64>() / points.len() as f64);
        let (mut xx, mut xy, mut yy) = (0.0, 0.0, 0.0);
        for (dx, dy) in points.iter().map(|point| (point[x] - mean_x, point[y] - mean_y)) {
            (xx, xy, yy) = (xx + dx * dx, xy + dx * dy, yy + dy * dy);
        }
        Fit { scale: xy / xx, offset: mean_y - xy / xx * mean_x, correlation: xy / (xx * yy).sqrt() }
    }
}
