//! The readings that are compared between senders. The standard sets no limits for this, so the tolerances are ours:
//! wide enough for sensors that work, and sit in different places on one boat.

use super::LAYER;
use crate::model::gauge::{Gauge, Metric, Quantity};
use crate::model::{Decoded, Value};

const fn linear(name: &'static str, aspect: &'static str, tolerance: f64, share: f64) -> Quantity {
    Quantity { name, aspect, metric: Metric::Linear, tolerance, share }
}

/// Away from the poles, the magnetic variation stays below 30 degrees.
static HEADING: Quantity = Quantity {
    metric: Metric::Direction { between_norths: 30f64.to_radians() },
    ..linear("heading", "", 20f64.to_radians(), 0.0)
};
static POSITION: Quantity = Quantity { metric: Metric::Position, ..linear("position", "", 200.0, 0.0) };
static GROUND_SPEED: Quantity = linear("speed over ground", "", 1.0, 0.2);

/// A message, the fields that make a reading, and its quantity. Tolerances are in the fields' units.
static GAUGES: &[(&str, &[&str], &Quantity)] = &[
    ("vessel_heading", &["heading"], &HEADING),
    ("position_rapid", &["latitude", "longitude"], &POSITION),
    ("gnss_position", &["latitude", "longitude"], &POSITION),
    ("cog_sog", &["sog"], &GROUND_SPEED),
    ("boat_speed", &["water_speed"], &linear("speed through the water", "", 1.0, 0.3)),
    ("water_depth", &["depth"], &linear("depth", "", 2.0, 0.25)),
    ("battery_readings", &["voltage"], &linear("battery", "voltage", 0.5, 0.04)),
    ("dc_status", &["state_of_charge"], &linear("battery", "state of charge", 10.0, 0.0)),
    ("fluid_level", &["level"], &linear("tank", "level", 10.0, 0.0)),
    ("engine_rapid", &["engine_speed"], &linear("engine", "speed", 100.0, 0.05)),
    ("engine_dynamic", &["engine_hours"], &linear("engine", "running time", 7200.0, 0.0)),
];

pub fn of(decoded: &Decoded) -> Vec<Gauge> {
    let rows = GAUGES
        .iter()
        .filter(|(message, ..)| decoded.layer == Some(LAYER.name()) && decoded.message == Some(message));
    rows.filter_map(|&(_, fields, quantity)| gauge(decoded, fields, quantity)).collect()
}

fn gauge(decoded: &Decoded, fields: &[&str], quantity: &'static Quantity) -> Option<Gauge> {
    let entry = |name: &&str| decoded.entries.iter().find(|entry| entry.name == *name).cloned();
    let entries: Vec<_> = fields.iter().map(entry).collect::<Option<_>>()?;
    let numbers = [entries.first()?.value.as_f64()?, entries.last()?.value.as_f64()?];
    // A receiver without a fix may send zeros.
    let is_blank = quantity.metric == Metric::Position && numbers == [0.0; 2];
    let north = u8::from(decoded.value("reference") == Some(&Value::Label("magnetic")));
    (!is_blank).then_some(Gauge { quantity, numbers, north, entries })
}

#[test]
fn every_gauge_names_fields_of_its_message() {
    for (message, fields, _) in GAUGES {
        let listing = super::listings().find(|listing| listing.message.name == *message).unwrap();
        assert!(
            fields.iter().all(|name| listing.fields.iter().any(|field| field.name == *name)),
            "{message}"
        );
    }
}
