//! The groups of the FMS interface of trucks and buses, besides the common ones in `vehicle`.
//!
//! Source: ACEA's public "FMS-Standard description", version 04 of 2017, and version 05 where it says so.

use super::telltales;
use crate::model::Value;
use crate::model::table::{Field, Format, Order};
use crate::protocols::j1939::group::{
    Group, byte, group, long, percent, pressure, read_one_of_many, state, temperature, text, torque, word,
};

const VERSION: Format = Format {
    rule: "four digits, as characters",
    decode: |raw| {
        let digits = (raw as u32).to_le_bytes();
        if digits.iter().all(u8::is_ascii_digit) { Value::text(&digits) } else { Value::Null }
    },
    encode: |value| {
        let digits: [u8; 4] = value.as_str()?.as_bytes().try_into().ok()?;
        digits.iter().all(u8::is_ascii_digit).then_some(u32::from_le_bytes(digits).into())
    },
};

const fn bellow(name: &'static str, at: u8) -> Field {
    word(name, at).scale(0.1).unit("kPa")
}

pub static GROUPS: &[Group] = &[
    group(
        0xF000,
        6,
        "erc1",
        &[
            torque("retarder_torque", 1).spn(520),
            percent("retarder_selection", 6).spn(1716),
            byte("retarder_torque_mode", 0).bits(0, 4).quiet().spn(900),
        ],
    ),
    group(
        0xF009,
        6,
        "vdc2",
        &[
            word("steering_wheel_angle", 0).scale(1.0 / 1024.0).offset(-31.374).unit("rad").spn(1807),
            // 1/8192, to the twelve places that print without rounding noise.
            word("yaw_rate", 3).scale(0.000_122_070_312).offset(-3.92).unit("rad/s").spn(1808),
            word("lateral_acceleration", 5).scale(1.0 / 2048.0).offset(-15.687).unit("m/s2").spn(1809),
            byte("longitudinal_acceleration", 7).scale(0.1).offset(-12.5).unit("m/s2").spn(1810),
        ],
    ),
    // Version 05, as is the next.
    group(
        0xFAB8,
        6,
        "evse1dcs1",
        &[state(
            "dc_charging_state",
            0,
            0,
            4,
            &[
                (0, "idle"),
                (1, "charging"),
                (2, "standby"),
                (10, "initializing"),
                (11, "precharge"),
                (12, "terminating"),
                (13, "battery_failure"),
                (14, "charger_failure"),
            ],
        )
        .spn(13171)],
    ),
    group(0xFC69, 6, "battery_range", &[word("battery_range", 0).scale(0.25).unit("km").spn(15268)]),
    group(0xFCB7, 6, "vep4", &[word("hybrid_battery_charge", 0).scale(0.0025).unit("%").spn(5464)]),
    group(0xFD09, 6, "hrlfc", &[long("total_fuel", 4).scale(0.001).unit("L").spn(5054)]),
    telltales::FMS1,
    group(0xFDA4, 7, "ptode", &[Field::switch("pto_engaged", 6, 0).spn(3948)]),
    group(
        0xFDA5,
        6,
        "dc2",
        &[
            Field::switch("door1_locked", 0, 0).spn(3412),
            Field::switch("door1_open", 0, 2).spn(3413),
            Field::switch("door1_enabled", 0, 4).spn(3414),
            Field::switch("door2_locked", 0, 6).spn(3415),
            Field::switch("door2_open", 1, 0).spn(3416),
            Field::switch("door2_enabled", 1, 2).spn(3417),
            Field::switch("door3_locked", 1, 4).spn(3418),
            Field::switch("door3_open", 1, 6).spn(3419),
            Field::switch("door3_enabled", 2, 0).spn(3420),
            Field::switch("door4_locked", 2, 2).spn(3421),
            Field::switch("door4_open", 2, 4).spn(3422),
            Field::switch("door4_enabled", 2, 6).spn(3423),
            Field::switch("door5_locked", 3, 0).spn(3424),
            Field::switch("door5_open", 3, 2).spn(3425),
            Field::switch("door5_enabled", 3, 4).spn(3426),
            Field::switch("door6_locked", 3, 6).spn(3427),
            Field::switch("door6_open", 4, 0).spn(3428),
            Field::switch("door6_enabled", 4, 2).spn(3429),
            Field::switch("door7_locked", 4, 4).spn(3430),
            Field::switch("door7_open", 4, 6).spn(3431),
            Field::switch("door7_enabled", 5, 0).spn(3432),
            Field::switch("door8_locked", 5, 2).spn(3433),
            Field::switch("door8_open", 5, 4).spn(3434),
            Field::switch("door8_enabled", 5, 6).spn(3435),
            Field::switch("door9_locked", 6, 0).spn(3436),
            Field::switch("door9_open", 6, 2).spn(3437),
            Field::switch("door9_enabled", 6, 4).spn(3438),
            Field::switch("door10_locked", 6, 6).spn(3439),
            Field::switch("door10_open", 7, 0).spn(3440),
            Field::switch("door10_enabled", 7, 2).spn(3441),
        ],
    ),
    group(
        0xFDC2,
        6,
        "eec14",
        &[byte("fuel_type", 6).range(0, 250).spn(5837).labels(&[
            (1, "gasoline"),
            (2, "methanol"),
            (3, "ethanol"),
            (4, "diesel"),
            (5, "lpg"),
            (6, "cng"),
            (7, "propane"),
            (8, "electric"),
        ])],
    ),
    group(
        0xFDD1,
        7,
        "fms",
        &[
            Field::formatted("fms_version", 1, 4, Order::Little, &VERSION).spn(2806),
            Field::switch("diagnostics_supported", 0, 0).spn(2804),
            Field::switch("requests_supported", 0, 2).spn(2805),
        ],
    ),
    group(
        0xFE4E,
        6,
        "dc1",
        &[
            state(
                "door_position",
                0,
                0,
                4,
                &[(0, "open"), (1, "last_closing"), (2, "all_closed"), (14, "error")],
            )
            .spn(1821),
            Field::switch("ramp_out", 0, 4).spn(1820),
            Field::switch("any_door_enabled", 0, 6).spn(3411),
        ],
    ),
    // Diesel exhaust fluid, or AdBlue. The temperature is from MAN's "D2862 J1939-71 interface".
    group(
        0xFE56,
        6,
        "at1t1i",
        &[percent("exhaust_fluid_level", 0).spn(1761), temperature("exhaust_fluid_temperature", 1).spn(3031)],
    ),
    group(
        0xFE58,
        6,
        "asc4",
        &[
            bellow("front_left_bellow_pressure", 0).spn(1725),
            bellow("front_right_bellow_pressure", 2).spn(1726),
            bellow("rear_left_bellow_pressure", 4).spn(1727),
            bellow("rear_right_bellow_pressure", 6).spn(1728),
        ],
    ),
    text(0xFE6B, "driver_id", &[Field::text("text", 0)]),
    group(
        0xFE70,
        6,
        "cvw",
        &[
            word("powered_vehicle_weight", 0).scale(10.0).unit("kg").spn(1585),
            word("combination_weight", 2).scale(10.0).unit("kg").spn(1760),
        ],
    ),
    group(
        0xFEAE,
        6,
        "air1",
        &[
            pressure("air_supply_pressure", 0, 8.0).spn(46),
            pressure("parking_brake_air_pressure", 1, 8.0).spn(1086),
            pressure("brake_circuit1_pressure", 2, 8.0).spn(1087),
            pressure("brake_circuit2_pressure", 3, 8.0).spn(1088),
        ],
    ),
    group(0xFEAF, 7, "gfc", &[long("total_gaseous_fuel", 4).scale(0.5).unit("kg").spn(1040)]),
    group(
        0xFEC0,
        6,
        "serv",
        &[word("service_distance", 1).scale(5.0).offset(-160_635.0).unit("km").spn(914)],
    ),
    group(
        0xFED5,
        6,
        "as",
        &[
            Field::switch("alternator1_charging", 2, 0).spn(3353),
            Field::switch("alternator2_charging", 2, 2).spn(3354),
            Field::switch("alternator3_charging", 2, 4).spn(3355),
            Field::switch("alternator4_charging", 2, 6).spn(3356),
        ],
    ),
    // Days count in quarters: from 0.25 to 1.0 it is the first of the month.
    group(
        0xFEE6,
        6,
        "td",
        &[
            byte("year", 5).offset(1985.0).spn(964),
            byte("month", 3).spn(963),
            byte("day", 4).scale(0.25).spn(962),
            byte("hour", 2).spn(961),
            byte("minute", 1).spn(960),
            byte("second", 0).scale(0.25).spn(959),
            byte("local_hour_offset", 7).offset(-125.0).unit("h").spn(1602),
            byte("local_minute_offset", 6).offset(-125.0).unit("min").spn(1601),
        ],
    ),
    // Axles count from 0 at the front.
    group(
        0xFEEA,
        6,
        "vw",
        &[byte("axle", 0).bits(4, 4), word("axle_weight", 1).scale(0.5).unit("kg").spn(582)],
    )
    .read_by(read_one_of_many, &[]),
    // Version 05.
    group(
        0xFEFF,
        6,
        "wfi",
        &[Field::switch("water_in_fuel", 0, 0).spn(97), word("fuel_range", 2).unit("km").spn(8428)],
    ),
];
