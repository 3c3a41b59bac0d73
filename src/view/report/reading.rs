//! A field's name and its values, as a person would say them.

use super::Page;
use crate::engine::health::DeviceKey;
use crate::engine::plots::Plot;
use crate::engine::series::Series;
use crate::model::{ProtocolId, Topic};
use crate::support::escape;
use crate::view::finding;
use crate::view::text::{to_string, write_message, write_unit};

const SIGNIFICANT_DIGITS: i32 = 4;
/// Rounding leaves at least so many steps between a field's lowest and highest value.
const STEPS: f64 = 200.0;
/// To a tenth of a metre.
const POSITION_DECIMALS: i32 = 6;
/// The words of field names that people write in capitals.
const ABBREVIATIONS: [&str; 28] = [
    "ac", "ain", "ais", "cog", "dc", "din", "dout", "ecu", "egr", "esc", "gnss", "gps", "hdop", "imo",
    "mmsi", "obd", "odsin", "pdop", "pto", "raim", "rpm", "snr", "sog", "tc", "tdop", "utc", "vdop", "vrsin",
];

/// `Wind angle (apparent)`. The names of sensors and in a DBC file stay as they are.
pub fn name(plot: &Plot) -> String {
    let (who, field) = (&plot.series.who, plot.series.first.name);
    let label =
        Some(who.label.as_str()).filter(|label| !label.is_empty() && !matches!(who.topic, Topic::Page(_)));
    let name = match (field, label) {
        ("value", Some(label)) => label.to_owned(),
        ("value", None) => who.message.unwrap_or(field).to_owned(),
        (_, Some(label)) if label != field => format!("{field} ({label})"),
        _ => field.to_owned(),
    };
    let mut name = escape::terminal(&name).into_owned();
    if who.protocol != ProtocolId::DBC && plot.sensor.is_none() {
        name = name.split('_').map(spelled).collect::<Vec<_>>().join(" ");
        if let Some(initial) = name.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
    }
    name
}

fn spelled(word: &str) -> String {
    let letters = word.split(|letter: char| !letter.is_ascii_lowercase()).next().unwrap_or_default();
    if ABBREVIATIONS.contains(&letters) {
        word.replacen(letters, &letters.to_uppercase(), 1)
    } else {
        word.to_owned()
    }
}

/// `Garmin GPS 19x (nmea2000 0x1F), cog_sog`
pub fn source(page: &Page, series: &Series) -> String {
    let device = DeviceKey::on(series.iface, &series.who).and_then(|key| page.health.device(&key));
    let sender = device
        .map_or_else(|| finding::name(&series.who, None), |device| finding::party_name(&device.party()));
    let bus = if page.inventories.len() > 1 { format!(" on {}", series.iface) } else { String::new() };
    format!("{sender}{bus}, {}", to_string(|out| write_message(out, &series.who)))
}

/// With the space before it.
pub fn unit(series: &Series) -> String {
    to_string(|out| write_unit(out, series.first.reading().1))
}

/// Converts a value of the curve, and rounds it to the digits that say something.
pub fn rounding(plot: &Plot) -> impl Fn(f64) -> f64 {
    let [lowest, highest] = plot.curve.range();
    let span = (plot.converted(highest) - plot.converted(lowest)).abs();
    let step = (span / STEPS).max(plot.curve.finest_step * span / (highest - lowest));
    let least_decimals = match plot.series.first.name {
        "latitude" | "longitude" => POSITION_DECIMALS,
        _ if step > 0.0 => (-step.log10()).ceil().max(0.0) as i32,
        _ => 0,
    };
    move |wire| {
        let value = plot.converted(wire);
        let decimals =
            least_decimals.max((SIGNIFICANT_DIGITS - 1).saturating_sub(value.abs().log10().floor() as i32));
        let factor = 10f64.powi(decimals.min(22));
        Some((value * factor).round() / factor).filter(|rounded| rounded.is_finite()).unwrap_or(value)
    }
}

/// `12.6 V`, `11.9 to 14.2 V`, or the states that it had.
pub fn values(plot: &Plot) -> String {
    let [lowest, highest] = plot.curve.range();
    if let Some(states) = plot.labels.get(lowest as usize..=highest as usize) {
        return escape::terminal(&states.join(", ").replace('_', " ")).into_owned();
    }
    let [lowest, highest] = [lowest, highest].map(rounding(plot));
    let unit = unit(plot.series);
    if lowest == highest { format!("{lowest}{unit}") } else { format!("{lowest} to {highest}{unit}") }
}
