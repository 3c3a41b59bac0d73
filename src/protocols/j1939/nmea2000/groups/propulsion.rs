//! Electric drives and their batteries.

use crate::model::table::Field;
use crate::protocols::j1939::nmea2000::group::{Group, group};
use crate::protocols::j1939::nmea2000::quantity::*;

const UNSURE: &str = "canboat, where the layout comes from, is not sure of this group's fields and scales";

const fn volts(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.1).unit("V")
}

const fn amperes(name: &'static str, at: u8) -> Field {
    signed(name, at, 2).scale(0.1).unit("A")
}

const fn drive(pgn: u32, priority: u8, name: &'static str, fields: &'static [Field]) -> Group {
    group(pgn, priority, name, fields).for_each(1).keeping_payload().doubt(UNSURE)
}

pub static GROUPS: &[Group] = &[
    drive(
        127_490,
        2,
        "electric_drive_status",
        &[
            instance(0),
            choice("operating_mode", 1, 0, 4, &[]),
            temperature("motor_temperature", 2),
            temperature("inverter_temperature", 4),
            temperature("coolant_temperature", 6),
            temperature("gear_temperature", 8),
            unsigned("shaft_torque", 10, 2),
        ],
    ),
    drive(
        127_491,
        2,
        "energy_storage_status",
        &[
            instance(0),
            unsigned("state_of_charge", 1, 1).unit("%"),
            minutes("time_remaining", 2),
            temperature("highest_cell_temperature", 4),
            temperature("lowest_cell_temperature", 6),
            temperature("average_cell_temperature", 8),
            amperes("discharge_limit", 10),
            amperes("charge_limit", 12),
            choice("cooling", 14, 0, 4, &[]),
            choice("heating", 14, 4, 4, &[]),
        ],
    ),
    drive(
        127_494,
        6,
        "electric_drive_information",
        &[
            instance(0),
            choice("motor_type", 1, 0, 4, &[]),
            volts("rated_voltage", 2),
            unsigned("continuous_power", 4, 4).unit("W"),
            unsigned("boost_power", 8, 4).unit("W"),
            temperature("rated_motor_temperature", 12),
            rpm("rated_speed", 14),
            temperature("rated_controller_temperature", 16),
            unsigned("rated_torque", 18, 2),
            volts("derating_voltage", 20),
            volts("cut_off_voltage", 22),
            running_time("operating_time", 24),
        ],
    )
    .event(),
    drive(
        128_002,
        2,
        "electric_drive_rapid",
        &[
            instance(0),
            rpm("shaft_speed", 2),
            volts("voltage", 4),
            amperes("current", 6),
            choice("motor_mode", 1, 0, 2, &[]),
            choice("brake_mode", 1, 2, 2, &[]),
        ],
    ),
    drive(
        128_003,
        2,
        "energy_storage_rapid",
        &[
            instance(0),
            volts("voltage", 2),
            amperes("current", 4),
            choice("battery_state", 1, 0, 2, &[]),
            choice("isolation", 1, 2, 2, &[]),
            choice("battery_error", 1, 4, 4, &[]),
        ],
    ),
];
