//! Readings that several devices may give of one thing, and how far apart they may be.

use std::f64::consts::TAU;

use super::Entry;

const EARTH_RADIUS: f64 = 6_371_000.0;

#[derive(Debug)]
pub struct Quantity {
    /// What is measured, as in "battery" or "heading". With `aspect` it is unique.
    pub name: &'static str,
    /// Which of its values, as in "voltage"; empty if the name says it all.
    pub aspect: &'static str,
    pub metric: Metric,
    /// Two good readings differ by at most this much, or by `share` of the larger if that is more.
    pub tolerance: f64,
    pub share: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Metric {
    Linear,
    /// In radians. Readings from different norths may differ by this much more.
    Direction {
        between_norths: f64,
    },
    /// A latitude and a longitude in degrees, which lie metres apart.
    Position,
}

/// One sender's reading of a quantity.
#[derive(Clone, Debug)]
pub struct Gauge {
    pub quantity: &'static Quantity,
    /// Only a position has a second.
    pub numbers: [f64; 2],
    /// For a direction, the code of the north that it counts from.
    pub north: u8,
    /// The same values, to show.
    pub entries: Vec<Entry>,
}

impl Gauge {
    pub fn distance(&self, other: &Gauge) -> f64 {
        let [first, second] = [0, 1].map(|place| self.numbers[place] - other.numbers[place]);
        let short_way = |angle: f64| (angle + TAU / 2.0).rem_euclid(TAU) - TAU / 2.0;
        match self.quantity.metric {
            Metric::Linear => first.abs(),
            Metric::Direction { .. } => short_way(first).abs(),
            Metric::Position => {
                let east = short_way(second.to_radians()) * self.numbers[0].to_radians().cos();
                first.to_radians().hypot(east) * EARTH_RADIUS
            }
        }
    }

    pub fn tolerance(&self, other: &Gauge) -> f64 {
        let Quantity { tolerance, share, metric, .. } = *self.quantity;
        match metric {
            Metric::Direction { between_norths } if self.north != other.north => tolerance + between_norths,
            _ => tolerance.max(share * self.numbers[0].abs().max(other.numbers[0].abs())),
        }
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Quantity) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Quantity {}

impl Ord for Quantity {
    fn cmp(&self, other: &Quantity) -> std::cmp::Ordering {
        (self.name, self.aspect).cmp(&(other.name, other.aspect))
    }
}

impl PartialOrd for Quantity {
    fn partial_cmp(&self, other: &Quantity) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}
