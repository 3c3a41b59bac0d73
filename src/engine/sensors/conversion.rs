//! From a raw reading to what the sender measures.

use std::ops::RangeInclusive;

/// One raw step of the finest field there is still shows with this many decimals.
pub const MAX_DECIMALS: u8 = 9;

#[derive(Clone, Debug)]
pub enum Conversion {
    Line {
        factor: f64,
        offset: f64,
    },
    /// Two points at least, as `[raw, value]`, by rising raw number.
    Table(Vec<[f64; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Converted {
    Value(f64),
    /// The raw number is outside the table. The true value lies beyond the table's last one, and this is the
    /// least that it may.
    Beyond(f64),
}

impl Conversion {
    pub fn table(mut points: Vec<[f64; 2]>) -> Result<Conversion, String> {
        if points.len() < 2 {
            return Err("a table needs two points at least".to_owned());
        }
        points.sort_by(|one, other| one[0].total_cmp(&other[0]));
        match points.windows(2).find(|pair| pair[0][0] == pair[1][0]) {
            Some(pair) => Err(format!("the table has two points for the raw value {}", pair[0][0])),
            None => Ok(Conversion::Table(points)),
        }
    }

    pub fn apply(&self, raw: f64) -> Converted {
        let points = match self {
            Conversion::Line { factor, offset } => return Converted::Value(raw * factor + offset),
            Conversion::Table(points) => points,
        };
        let upper = points.partition_point(|point| point[0] < raw).clamp(1, points.len() - 1);
        let ([low_raw, low], [high_raw, high]) = (points[upper - 1], points[upper]);
        let past = |end: f64, inner: f64| if end < inner { end.next_down() } else { end.next_up() };
        if raw < low_raw {
            Converted::Beyond(past(low, high))
        } else if raw > high_raw {
            Converted::Beyond(past(high, low))
        } else {
            Converted::Value(low + (high - low) * (raw - low_raw) / (high_raw - low_raw))
        }
    }

    /// The lowest and the highest value that a limit can be held against.
    pub fn reach(&self) -> RangeInclusive<f64> {
        let Conversion::Table(points) = self else { return f64::NEG_INFINITY..=f64::INFINITY };
        let outside = [f64::NEG_INFINITY, f64::INFINITY].map(|raw| {
            let (Converted::Value(value) | Converted::Beyond(value)) = self.apply(raw);
            value
        });
        let values = || points.iter().map(|point| point[1]).chain(outside);
        values().fold(f64::INFINITY, f64::min)..=values().fold(f64::NEG_INFINITY, f64::max)
    }

    /// Enough decimals to show what a raw step of this size changes.
    pub fn decimals(&self, raw_step: f64) -> u8 {
        // A line gets more, so that a factor such as 0.125 stays exact.
        let (slope, spare) = match self {
            Conversion::Line { factor, .. } => (factor.abs(), 2.0),
            Conversion::Table(points) => {
                let slope = |pair: &[[f64; 2]]| ((pair[1][1] - pair[0][1]) / (pair[1][0] - pair[0][0])).abs();
                (points.windows(2).map(slope).filter(|&slope| slope > 0.0).fold(1.0, f64::min), 0.0)
            }
        };
        ((-(slope * raw_step).log10()).ceil().max(0.0) + spare).clamp(1.0, MAX_DECIMALS.into()) as u8
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_table_gives_a_value_between_its_points_and_none_outside(
            points in prop::collection::btree_map(-50..50i32, -1000..1000i32, 2..8),
            raw in -60..60i32,
        ) {
            let table = Conversion::table(points.iter().rev().map(|(&raw, &value)| [raw.into(), value.into()]).collect());
            let around = points.range(..=raw).next_back().zip(points.range(raw..).next());
            match (table.unwrap().apply(raw.into()), around) {
                (Converted::Value(value), Some(((_, &one), (_, &other)))) => {
                    prop_assert!((f64::from(one.min(other))..=one.max(other).into()).contains(&value))
                }
                (converted, around) => prop_assert!(matches!(converted, Converted::Beyond(_)) && around.is_none()),
            }
        }
    }
}
