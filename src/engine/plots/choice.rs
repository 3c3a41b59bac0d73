//! Which fields are worth a plot: the user's sensors, then what the findings concern, then the key readings.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Plot, Plots};
use crate::engine::discover::is_routine_name;
use crate::engine::health::{Cause, DeviceKey, Finding, Scope, Severity};
use crate::engine::series::Series;
use crate::model::table::{Flow, Purpose};
use crate::model::{Decoded, Entry, Presentation, ProtocolId, Value};

const MAX_PLOTS: usize = 64;
/// Beside the sensors: how many are picked in all, for findings, and for one finding.
const DEFAULT_PLOTS: usize = 12;
const PLOTS_FOR_FINDINGS: usize = 6;
const PLOTS_FOR_ONE_FINDING: usize = 2;

/// What people look at first, the most telling first. A bus has only those of its own kind. A DBC file's signal
/// matches in any case, and with or without underscores.
#[rustfmt::skip]
const KEY_READINGS: &[&str] = &[
    // Engines and vehicles
    "engine_speed", "engine_rpm", "rpm1", "vehicle_speed", "coolant_temperature", "oil_pressure", "battery_voltage",
    // Aircraft
    "indicated_airspeed", "altitude", "propeller_rpm",
    // Boats
    "sog", "water_speed", "heading", "depth", "wind_speed", "wind_angle", "rudder.position",
    // Batteries and tanks
    "state_of_charge", "battery_readings.voltage", "battery_readings.current", "dc_voltage", "dc_current",
    "module_voltage", "fuel_level", "fluid_level.level",
    // Drives
    "position_actual_value", "velocity_actual_value", "torque_actual_value",
    // How hard an engine works
    "engine_load", "fuel_rate", "accelerator_position", "throttle_position", "boost_pressure", "oil_temperature",
    "exhaust_temperature",
];

/// Its place among the key readings.
pub(super) fn key_rank(who: &Decoded, entry: &Entry) -> Option<usize> {
    let letters = |name: &str| name.replace('_', "").to_lowercase();
    let (own, path) = (letters(own_name(who, entry)), letters(&format!("{}.{}", who.message?, entry.name)));
    KEY_READINGS.iter().position(|key| [&own, &path].contains(&&letters(key)))
}

/// A lone reading goes by its message's name.
fn own_name(who: &Decoded, entry: &Entry) -> &'static str {
    who.message.filter(|_| entry.name == "value").unwrap_or(entry.name)
}

impl Plots {
    /// Those for the page, and how many more there could have been. The gravest findings come first.
    pub fn choose(&self, findings: &[&Finding]) -> (Vec<Plot<'_>>, usize) {
        let is_worthy = |plot: &Plot| !plot.is_steady() && plot.is_reading();
        let mut rest: Vec<_> = self.all().filter(|plot| self.is_chosen || is_worthy(plot)).collect();
        let count = rest.len();
        let mut chosen = if self.is_chosen {
            rest.sort_by_key(|plot| plot.series.selector);
            rest
        } else {
            let mut chosen: Vec<_> = rest.extract_if(.., |plot| plot.sensor.is_some()).collect();
            chosen.sort_by_key(|plot| plot.sensor);
            rank(&mut rest);
            chosen.extend(pick(rest, findings));
            chosen
        };
        chosen.truncate(MAX_PLOTS);
        let more = count - chosen.len();
        (chosen, more)
    }
}

fn pick<'a>(mut ranked: Vec<Plot<'a>>, findings: &[&Finding]) -> Vec<Plot<'a>> {
    let mut chosen = Vec::new();
    for finding in findings.iter().filter(|finding| finding.severity() < Severity::Note) {
        let words = finding.cause.to_string();
        let room = PLOTS_FOR_ONE_FINDING.min(PLOTS_FOR_FINDINGS - chosen.len());
        chosen.extend(ranked.extract_if(.., |plot| concerns(finding, &words, plot.series)).take(room));
    }
    // States and numbers without a unit are plotted only where little else is.
    let has_quantities = ranked.iter().filter(|plot| plot.is_quantity()).count() >= 3;
    let room = DEFAULT_PLOTS - chosen.len();
    chosen.extend(ranked.into_iter().filter(|plot| plot.is_quantity() || !has_quantities).take(room));
    chosen
}

/// `words` are those of its cause, which name the fields that a fault or a warning is about.
fn concerns(finding: &Finding, words: &str, series: &Series) -> bool {
    let (device, name) = (DeviceKey::on(series.iface, &series.who), series.first.name);
    let is_of_device = device.is_some_and(|device| finding.concerns(&device));
    let is_of_message = |finding: &Finding| {
        finding.iface == series.iface && finding.frame.is_some_and(|frame| frame.id() == series.id)
    };
    match &finding.cause {
        Cause::Conflict(rivals) => rivals.readings.iter().any(|(sender, entries)| {
            Some(*sender) == device && entries.iter().any(|entry| entry.name == name)
        }),
        Cause::Silence(_) if finding.scope() == Scope::Messages => {
            is_of_message(finding) || finding.symptoms.iter().any(is_of_message)
        }
        Cause::Silence(_) | Cause::Reboot => is_of_device,
        _ => {
            let mut names = words.split(|character: char| !character.is_alphanumeric() && character != '_');
            (is_of_device || is_of_message(finding)) && names.any(|word| word == name)
        }
    }
}

/// Key readings come first, then quantities, and among those the ones that change most. A name, a message or a sender
/// that has had its turn makes way for others.
fn rank(plots: &mut [Plot]) {
    let key = |plot: &Plot| key_rank(&plot.series.who, &plot.series.first).unwrap_or(usize::MAX);
    plots.sort_by_cached_key(|plot| {
        (key(plot), !plot.is_quantity(), Reverse(plot.curve.changes.max(1).ilog(4)))
    });
    let (mut names, mut messages, mut senders) = (BTreeMap::new(), BTreeMap::new(), BTreeMap::new());
    let mut repeats = BTreeMap::new();
    for plot in plots.iter() {
        let Series { who, first, .. } = plot.series;
        let namesakes = tally(&mut names, own_name(who, first));
        let neighbours = 2 * tally(&mut messages, (who.message, who.node))
            + tally(&mut senders, (who.protocol, who.device, who.node)) / 2;
        let is_first_key = key(plot) < usize::MAX && namesakes == 0;
        repeats.insert(plot.place, if is_first_key { 0 } else { 1 + 8 * namesakes + neighbours });
    }
    plots.sort_by_key(|plot| (!plot.is_quantity(), repeats[&plot.place]));
}

/// How often the key has come before.
fn tally<K: Ord>(counts: &mut BTreeMap<K, usize>, key: K) -> usize {
    let count = counts.entry(key).or_default();
    std::mem::replace(count, *count + 1)
}

impl Plot<'_> {
    /// Whether it tells of the world. Codes, clocks, counters and the sizes of transfers move too, but do not.
    pub fn is_reading(&self) -> bool {
        let Series { who, first, .. } = self.series;
        let is_users_own = who.protocol == ProtocolId::DBC || who.purpose == Purpose::ProcessData;
        let is_code = matches!(first.value, Value::Hex { .. })
            || matches!(first.presentation, Some(Presentation::TimeOfDay))
            || is_routine_name(first.name);
        let is_state =
            !self.labels.is_empty() && who.flow == Flow::Report && who.purpose != Purpose::Identity;
        self.sensor.is_some() || !is_code && (self.is_quantity() || is_state || is_users_own)
    }

    fn is_quantity(&self) -> bool {
        let Series { who, first, .. } = self.series;
        let has_unit = !["", "B"].contains(&first.unit) && who.flow != Flow::Request;
        self.labels.is_empty()
            && (has_unit || who.purpose == Purpose::ProcessData && key_rank(who, first).is_some())
    }
}
