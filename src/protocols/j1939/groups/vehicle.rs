//! The common engine and vehicle groups of J1939-71 whose layouts are public.

use crate::model::table::{Field, Labels};
use crate::protocols::j1939::group::{
    Group, byte, fine_temperature, group, long, percent, pressure, rpm, speed, state, temperature, text,
    torque, voltage, word,
};

const WORKING_STATES: Labels = &[(0, "rest"), (1, "available"), (2, "work"), (3, "drive"), (6, "error")];
/// The limits are 4.5, 9 and 16 hours of driving, and each is near 15 minutes before it is reached.
const TIME_STATES: Labels = &[
    (0, "normal"),
    (1, "first_limit_near"),
    (2, "first_limit_reached"),
    (3, "second_limit_near"),
    (4, "second_limit_reached"),
    (5, "third_limit_near"),
    (6, "third_limit_reached"),
    (14, "error"),
];

const fn gear(name: &'static str, at: u8) -> Field {
    byte(name, at).offset(-125.0).range(0, 250).labels(&[(251, "park")])
}

pub const EEC1: Group = group(
    0xF004,
    3,
    "eec1",
    &[
        rpm("engine_speed", 3).spn(190),
        torque("actual_torque", 2).spn(513),
        torque("driver_demand_torque", 1).spn(512),
        torque("engine_demand_torque", 7).spn(2432),
        byte("torque_mode", 0).bits(0, 4).detail().spn(899),
        Field::u8("controlling_address", 5).missing(0xFF).detail().spn(1483),
        byte("starter_mode", 6).bits(0, 4).quiet().spn(1675),
    ],
);

pub static GROUPS: &[Group] = &[
    group(
        0x0000,
        3,
        "tsc1",
        &[
            Field::u8("override_mode", 0)
                .bits(0, 2)
                .labels(&[
                    (0, "disabled"),
                    (1, "speed_control"),
                    (2, "torque_control"),
                    (3, "speed_and_torque_limit"),
                ])
                .spn(695),
            rpm("requested_speed", 1).spn(898),
            torque("requested_torque", 3).spn(518),
        ],
    )
    .event(),
    group(
        0xF001,
        6,
        "ebc1",
        &[
            Field::switch("abs_active", 0, 4).spn(563),
            Field::switch("brake_switch", 0, 6).spn(1121),
            percent("brake_pedal_position", 1).spn(521),
        ],
    ),
    group(
        0xF002,
        3,
        "etc1",
        &[
            Field::switch("driveline_engaged", 0, 0).spn(560),
            Field::switch("torque_converter_locked", 0, 2).spn(573),
            Field::switch("shift_in_process", 0, 4).spn(574),
            rpm("output_shaft_speed", 1).spn(191),
            percent("clutch_slip", 3).spn(522),
            rpm("input_shaft_speed", 5).spn(161),
        ],
    ),
    group(
        0xF003,
        3,
        "eec2",
        &[
            percent("accelerator_position", 1).spn(91),
            byte("engine_load", 2).unit("%").spn(92),
            percent("remote_accelerator_position", 3).spn(974),
            percent("accelerator_position2", 4).spn(29),
            percent("available_torque", 6).spn(3357),
            Field::switch("low_idle_switch", 0, 0).spn(558),
            Field::switch("kickdown_switch", 0, 2).spn(559),
        ],
    ),
    EEC1,
    group(
        0xF005,
        6,
        "etc2",
        &[
            gear("selected_gear", 0).spn(524),
            word("gear_ratio", 1).scale(0.001).spn(526),
            gear("current_gear", 3).spn(523),
        ],
    ),
    group(
        0xFE6C,
        3,
        "tco1",
        &[
            rpm("output_shaft_speed", 4).spn(1623),
            speed("vehicle_speed", 6).spn(1624),
            // From ACEA's "FMS-Standard description".
            state("driver1_state", 0, 0, 3, WORKING_STATES).spn(1612),
            state("driver2_state", 0, 3, 3, WORKING_STATES).spn(1613),
            Field::switch("vehicle_motion", 0, 6).spn(1611),
            state("driver1_time_state", 1, 0, 4, TIME_STATES).quiet().spn(1617),
            Field::switch("driver1_card", 1, 4).spn(1615),
            Field::switch("overspeed", 1, 6).spn(1614),
            state("driver2_time_state", 2, 0, 4, TIME_STATES).quiet().spn(1618),
            Field::switch("driver2_card", 2, 4).spn(1616),
            Field::switch("tachograph_event", 3, 0).spn(1622),
            Field::switch("handling_information", 3, 2).spn(1621),
            Field::switch("performance_analysis", 3, 4).spn(1620),
            Field::switch("reversing", 3, 6).spn(1619),
        ],
    ),
    group(
        0xFEC1,
        6,
        "vdhr",
        &[
            long("total_distance", 0).scale(0.005).unit("km").spn(917),
            long("trip_distance", 4).scale(0.005).unit("km").spn(918),
        ],
    ),
    text(0xFEDA, "software_id", &[Field::u8("count", 0), Field::text("text", 1)]),
    group(0xFEDF, 6, "eec3", &[torque("friction_torque", 0).spn(514), rpm("desired_speed", 1).spn(515)]),
    group(
        0xFEE0,
        6,
        "vd",
        &[
            long("trip_distance", 0).scale(0.125).unit("km").spn(244),
            long("total_distance", 4).scale(0.125).unit("km").spn(245),
        ],
    ),
    group(
        0xFEE5,
        6,
        "hours",
        &[
            long("engine_hours", 0).scale(0.05).unit("h").spn(247),
            long("engine_revolutions", 4).scale(1000.0).spn(249),
        ],
    ),
    group(
        0xFEE7,
        6,
        "vh",
        &[
            long("vehicle_hours", 0).scale(0.05).unit("h").spn(246),
            long("pto_hours", 4).scale(0.05).unit("h").spn(248),
        ],
    ),
    group(
        0xFEE9,
        6,
        "lfc",
        &[
            long("trip_fuel", 0).scale(0.5).unit("L").spn(182),
            long("total_fuel", 4).scale(0.5).unit("L").spn(250),
        ],
    ),
    text(0xFEEB, "component_id", &[Field::text("text", 0)]),
    text(0xFEEC, "vehicle_id", &[Field::text("text", 0)]),
    group(
        0xFEEE,
        6,
        "et1",
        &[
            temperature("coolant_temperature", 0).spn(110),
            temperature("fuel_temperature", 1).spn(174),
            fine_temperature("oil_temperature", 2).spn(175),
            fine_temperature("turbo_oil_temperature", 4).spn(176),
            temperature("intercooler_temperature", 6).spn(52),
            percent("intercooler_thermostat_opening", 7).spn(1134),
        ],
    ),
    group(
        0xFEEF,
        6,
        "efl_p1",
        &[
            pressure("fuel_delivery_pressure", 0, 4.0).spn(94),
            pressure("blow_by_pressure", 1, 0.05).spn(22),
            percent("oil_level", 2).spn(98),
            pressure("oil_pressure", 3, 4.0).spn(100),
            word("crankcase_pressure", 4).scale(1.0 / 128.0).offset(-250.0).unit("kPa").spn(101),
            pressure("coolant_pressure", 6, 2.0).spn(109),
            percent("coolant_level", 7).spn(111),
        ],
    ),
    group(
        0xFEF1,
        6,
        "ccvs",
        &[
            speed("vehicle_speed", 1).spn(84),
            byte("cruise_set_speed", 5).unit("km/h").spn(86),
            Field::switch("parking_brake", 0, 2).spn(70),
            Field::switch("cruise_active", 3, 0).spn(595),
            Field::switch("cruise_enabled", 3, 2).spn(596),
            Field::switch("brake_switch", 3, 4).spn(597),
            Field::switch("clutch_switch", 3, 6).spn(598),
            Field::switch("cruise_set_switch", 4, 0).spn(599),
            Field::switch("cruise_coast_switch", 4, 2).spn(600),
            Field::switch("cruise_resume_switch", 4, 4).spn(601),
            Field::switch("cruise_accelerate_switch", 4, 6).spn(602),
            byte("pto_state", 6).bits(0, 5).quiet().spn(976),
            byte("cruise_state", 6).bits(5, 3).quiet().spn(527),
        ],
    ),
    group(
        0xFEF2,
        6,
        "lfe",
        &[
            word("fuel_rate", 0).scale(0.05).unit("L/h").spn(183),
            word("fuel_economy", 2).scale(1.0 / 512.0).unit("km/L").spn(184),
            word("average_fuel_economy", 4).scale(1.0 / 512.0).unit("km/L").spn(185),
            percent("throttle_position", 6).spn(51),
        ],
    ),
    group(
        0xFEF5,
        6,
        "amb",
        &[
            pressure("barometric_pressure", 0, 0.5).spn(108),
            fine_temperature("cab_temperature", 1).spn(170),
            fine_temperature("ambient_temperature", 3).spn(171),
            temperature("intake_air_temperature", 5).spn(172),
            fine_temperature("road_temperature", 6).spn(79),
        ],
    ),
    group(
        0xFEF6,
        6,
        "ic1",
        &[
            pressure("particulate_filter_inlet_pressure", 0, 0.5).spn(81),
            pressure("boost_pressure", 1, 2.0).spn(102),
            temperature("intake_manifold_temperature", 2).spn(105),
            pressure("intake_air_pressure", 3, 2.0).spn(106),
            pressure("air_filter_pressure_drop", 4, 0.05).spn(107),
            fine_temperature("exhaust_temperature", 5).spn(173),
            pressure("coolant_filter_pressure_drop", 7, 0.5).spn(112),
        ],
    ),
    group(
        0xFEF7,
        6,
        "vep1",
        &[
            byte("battery_current", 0).offset(-125.0).unit("A").spn(114),
            byte("alternator_current", 1).unit("A").spn(115),
            voltage("charging_voltage", 2).spn(167),
            voltage("battery_voltage", 4).spn(168),
            voltage("keyswitch_voltage", 6).spn(158),
        ],
    ),
    group(
        0xFEFC,
        6,
        "dd",
        &[
            percent("washer_fluid_level", 0).spn(80),
            percent("fuel_level", 1).spn(96),
            percent("fuel_level2", 6).spn(38),
        ],
    ),
];
