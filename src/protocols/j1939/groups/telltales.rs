//! The lamps of the dashboard, as the FMS interface reports them.
//!
//! A frame has 16 half bytes, low half first: the number of a block, then the states of its 15 lamps in 3 bits each.
//! Source: ACEA's public "FMS-Standard description".

use crate::model::table::{Field, Message};
use crate::model::{Decoded, Topic, Value};
use crate::protocols::j1939::group::{Group, byte, group};

const PER_BLOCK: usize = 15;
const BLOCK: Field = byte("block", 0).bits(0, 4);
/// The lamps that are on, in the order of their states 1 to 3. State 0 is off.
const COLOURS: [Field; 3] = [Field::derived("red"), Field::derived("yellow"), Field::derived("info")];

pub const FMS1: Group = group(0xFD7D, 6, "fms1", &[BLOCK]).read_by(read, &COLOURS);

/// From lamp 1 on. Later ones are shown by number.
const NAMES: [&str; 4 * PER_BLOCK] = [
    "air_conditioning",
    "high_beam",
    "low_beam",
    "turn_signals",
    "hazard_warning",
    "provision_for_disabled",
    "parking_brake",
    "brake_failure",
    "hatch_open",
    "fuel_level",
    "coolant_temperature",
    "battery_charging",
    "engine_oil",
    "position_lights",
    "front_fog_light",
    "rear_fog_light",
    "park_heating",
    "engine",
    "service",
    "transmission_fluid_temperature",
    "transmission_failure",
    "abs_failure",
    "worn_brake_linings",
    "washer_fluid",
    "tire_failure",
    "general_failure",
    "engine_oil_temperature",
    "engine_oil_level",
    "coolant_level",
    "steering_fluid_level",
    "steering_failure",
    "height_control",
    "retarder",
    "emission_system_failure",
    "stability_control",
    "brake_lights",
    "articulation",
    "stop_request",
    "pram_request",
    "bus_stop_brake",
    "exhaust_fluid_level",
    "raising",
    "lowering",
    "kneeling",
    "engine_compartment_temperature",
    "auxiliary_air_pressure",
    "air_filter_clogged",
    "fuel_filter_pressure",
    "seat_belt",
    "ebs",
    "lane_departure",
    "emergency_braking",
    "adaptive_cruise_control",
    "trailer_connected",
    "trailer_abs",
    "airbag",
    "trailer_ebs",
    "tachograph",
    "stability_control_off",
    "lane_departure_warning_off",
];

fn read(message: &Message, data: &[u8], out: &mut Decoded) {
    out.read(message, data);
    let Some(block) = BLOCK.bits.read(data).filter(|&block| !BLOCK.is_missing(block)) else { return };
    out.topic = Topic::Kind(block as u32);
    let states = || data.iter().flat_map(|byte| [byte & 7, byte >> 4 & 7]).skip(1).take(PER_BLOCK);
    let name =
        |index: usize| NAMES.get(index).map_or(Value::Int(index as i64 + 1), |name| Value::Label(name));
    for (colour, wanted) in COLOURS.iter().zip(1..) {
        let lit = states().zip(block as usize * PER_BLOCK..).filter(|&(state, _)| state == wanted);
        let lamps: Vec<_> = lit.map(|(_, index)| name(index)).collect();
        out.put(&if lamps.is_empty() { colour.detail() } else { *colour }, Value::List(lamps));
    }
}
