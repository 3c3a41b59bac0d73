//! Engines, transmissions, tanks, thrusters, windlasses and watermakers.

use crate::model::table::{Field, Kind};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

pub static GROUPS: &[Group] = &[
    group(
        127_488,
        2,
        "engine_rapid",
        &[instance(0), rpm("engine_speed", 1), pressure("boost_pressure", 3), percent("trim", 5)],
    )
    .for_each(1),
    group(
        127_489,
        2,
        "engine_dynamic",
        &[
            instance(0),
            pressure("oil_pressure", 1),
            temperature("oil_temperature", 3).scale(0.1),
            temperature("coolant_temperature", 5),
            signed("alternator_voltage", 7, 2).scale(0.01).unit("V"),
            flow("fuel_rate", 9),
            running_time("engine_hours", 11),
            pressure("coolant_pressure", 15),
            pressure("fuel_pressure", 17).scale(1000.0),
            percent("engine_load", 24),
            percent("engine_torque", 25),
            alarm("check_engine", 20, 2, 0),
            alarm("over_temperature", 20, 2, 1),
            alarm("low_oil_pressure", 20, 2, 2),
            alarm("low_oil_level", 20, 2, 3),
            alarm("low_fuel_pressure", 20, 2, 4),
            alarm("low_voltage", 20, 2, 5),
            alarm("low_coolant_level", 20, 2, 6),
            alarm("water_flow", 20, 2, 7),
            alarm("water_in_fuel", 20, 2, 8),
            alarm("charge_indicator", 20, 2, 9),
            indicator("preheating", 20, 2, 10),
            alarm("high_boost_pressure", 20, 2, 11),
            alarm("rev_limit_exceeded", 20, 2, 12),
            alarm("egr_system", 20, 2, 13),
            alarm("throttle_sensor", 20, 2, 14),
            alarm("emergency_stop", 20, 2, 15),
            alarm("warning_level1", 22, 2, 0),
            alarm("warning_level2", 22, 2, 1),
            alarm("power_reduced", 22, 2, 2),
            alarm("maintenance_needed", 22, 2, 3),
            alarm("communication_error", 22, 2, 4),
            indicator("secondary_throttle", 22, 2, 5),
            indicator("neutral_start_protection", 22, 2, 6),
            indicator("shutting_down", 22, 2, 7),
        ],
    )
    .for_each(1),
    group(
        127_493,
        2,
        "transmission_dynamic",
        &[
            instance(0),
            choice("gear", 1, 0, 2, &[(0, "forward"), (1, "neutral"), (2, "reverse")]),
            pressure("oil_pressure", 2),
            temperature("oil_temperature", 4).scale(0.1),
            alarm("check_transmission", 6, 1, 0),
            alarm("over_temperature", 6, 1, 1),
            alarm("low_oil_pressure", 6, 1, 2),
            alarm("low_oil_level", 6, 1, 3),
            alarm("sail_drive", 6, 1, 4),
        ],
    )
    .for_each(1),
    group(
        127_496,
        5,
        "vessel_trip",
        &[
            running_time("time_to_empty", 0).scale(0.001),
            distance("distance_to_empty", 4),
            unsigned("fuel_remaining", 8, 2).unit("L"),
            running_time("trip_time", 10).scale(0.001),
        ],
    ),
    group(
        127_497,
        5,
        "engine_trip",
        &[
            instance(0),
            unsigned("trip_fuel", 1, 2).unit("L"),
            flow("average_fuel_rate", 3),
            flow("economy_fuel_rate", 5),
            flow("present_fuel_economy", 7),
        ],
    )
    .for_each(1),
    group(127_498, 5, "engine_static", &[instance(0), rpm("rated_speed", 1)])
        .then(3, &[Part::Text("vin"), Part::Text("software_version")])
        .for_each(1)
        .event(),
    group(
        127_505,
        6,
        "fluid_level",
        &[
            instance(0).bits(0, 4),
            choice(
                "fluid",
                0,
                4,
                4,
                &[
                    (0, "fuel"),
                    (1, "fresh_water"),
                    (2, "grey_water"),
                    (3, "live_well"),
                    (4, "oil"),
                    (5, "black_water"),
                ],
            ),
            fine_percent("level", 1),
            unsigned("capacity", 3, 4).scale(0.1).unit("L"),
        ],
    )
    .for_each(2),
    group(
        128_006,
        2,
        "thruster_control",
        &[
            instance(1),
            choice("direction", 2, 0, 4, &[(0, "off"), (1, "ready"), (2, "port"), (3, "starboard")]),
            Field::switch("powered", 2, 4),
            choice("retraction", 2, 6, 2, &[(0, "off"), (1, "extend"), (2, "retract")]),
            unsigned("thrust", 3, 1).unit("%"),
            direction("azimuth", 6),
            unsigned("timeout", 5, 1).scale(0.005).unit("s"),
            sid(0),
        ],
    )
    .for_each(1)
    .event(),
    group(
        128_008,
        2,
        "thruster_motor",
        &[
            instance(1),
            unsigned("current", 3, 1).unit("A"),
            temperature("temperature", 4),
            minutes("operating_time", 6),
            alarm("over_temperature", 2, 1, 0),
            alarm("over_current", 2, 1, 1),
            alarm("low_oil_level", 2, 1, 2),
            alarm("oil_over_temperature", 2, 1, 3),
            alarm("low_voltage", 2, 1, 4),
            sid(0),
        ],
    )
    .for_each(1)
    .event(),
    group(
        128_777,
        2,
        "windlass_status",
        &[
            instance(1),
            choice("command", 2, 0, 2, &[(0, "off"), (1, "down"), (2, "up")]),
            choice("motion", 2, 2, 2, &[(0, "stopped"), (1, "paying_out"), (2, "hauling_in")]),
            choice("rode", 2, 4, 2, &[(0, "chain"), (1, "rope")]),
            unsigned("rode_length", 3, 2).scale(0.1).unit("m"),
            unsigned("line_speed", 5, 2).scale(0.01).unit("m/s"),
            Field::switch("anchor_docked", 7, 0),
            sid(0),
        ],
    )
    .for_each(1)
    .event(),
    group(
        128_778,
        2,
        "windlass_motor",
        &[
            instance(1),
            unsigned("voltage", 3, 1).scale(0.2).unit("V"),
            unsigned("current", 4, 1).unit("A"),
            minutes("operating_time", 5),
            alarm("low_voltage", 2, 1, 0),
            alarm("over_current", 2, 1, 1),
            alarm("over_temperature", 2, 1, 2),
            sid(0),
        ],
    )
    .for_each(1)
    .event(),
    group(
        130_567,
        6,
        "watermaker",
        &[
            choice(
                "state",
                0,
                0,
                6,
                &[
                    (0, "stopped"),
                    (1, "starting"),
                    (2, "running"),
                    (3, "stopping"),
                    (4, "flushing"),
                    (5, "rinsing"),
                    (6, "initiating"),
                    (7, "manual"),
                ],
            ),
            unsigned("salinity", 4, 2).unit("ppm"),
            temperature("water_temperature", 6),
            pressure("pressure_before_filter", 8),
            pressure("pressure_after_filter", 10),
            pressure("feed_pressure", 12).kind(Kind::Signed).scale(1000.0),
            pressure("high_pressure", 14).scale(1000.0),
            flow("product_flow", 16),
            flow("brine_flow", 18),
            running_time("operating_time", 20),
        ],
    ),
    group(
        128_007,
        7,
        "thruster_information",
        &[
            instance(0),
            choice(
                "motor_type",
                1,
                0,
                4,
                &[(0, "12v_dc"), (1, "24v_dc"), (2, "48v_dc"), (3, "24v_ac"), (4, "hydraulic")],
            ),
            unsigned("rated_power", 2, 2).unit("W"),
            temperature("rated_motor_temperature", 4),
            rpm("rated_speed", 6),
        ],
    )
    .for_each(1)
    .event(),
    // A single speed is on from 1, and the faster of two from 50.
    group(
        128_776,
        2,
        "windlass_control",
        &[
            instance(1),
            choice("command", 2, 0, 2, &[(0, "off"), (1, "down"), (2, "up")]),
            Field::switch("docking", 2, 2),
            choice("speed_type", 2, 4, 2, &[(0, "single"), (1, "dual"), (2, "proportional")]),
            unsigned("speed_setting", 3, 1),
            Field::switch("powered", 4, 0),
            Field::switch("locked", 4, 2),
            Field::switch("washing", 4, 4),
            Field::switch("anchor_light", 4, 6),
            unsigned("command_timeout", 5, 1).scale(0.005).unit("s"),
            indicator("controlled_elsewhere", 6, 1, 0),
            sid(0),
        ],
    )
    .for_each(1)
    .event(),
];
