//! Further groups whose layouts a maker has published. Each table has only the parameters of its source.

use crate::model::table::{Field, Labels, Message};
use crate::protocols::j1939::group::{
    Group, byte, fine_temperature, group, long, percent, pressure, read_one_of_many, rpm, speed, state,
    temperature, torque, word,
};

pub static TABLES: &[&[Group]] = &[SCANIA, MAN, KUBOTA, SQUARELL, NOX_SENSORS];

/// Against the front axle.
const fn relative_speed(name: &'static str, at: u8) -> Field {
    byte(name, at).scale(0.0625).offset(-7.8125).unit("km/h")
}

/// Source: Scania, "CAN interface for bodywork", 11:90-01.
static SCANIA: &[Group] = &[
    group(
        0xFDC4,
        6,
        "ebc5",
        &[
            Field::switch("brake_temperature_warning", 0, 0).spn(3839),
            state("halt_brake_mode", 0, 2, 3, &[(0, "inactive"), (1, "active"), (2, "not_working_properly")])
                .spn(2913),
            state("hill_holder_mode", 0, 5, 3, &[(0, "inactive"), (1, "active"), (2, "about_to_release")])
                .spn(2912),
            Field::switch("foundation_brakes_in_use", 1, 0).spn(2919),
        ],
    ),
    group(
        0xFEAC,
        7,
        "ebc4",
        &[
            percent("front_left_brake_lining", 0).spn(1099),
            percent("front_right_brake_lining", 1).spn(1100),
            percent("rear1_left_brake_lining", 2).spn(1101),
            percent("rear1_right_brake_lining", 3).spn(1102),
            percent("rear2_left_brake_lining", 4).spn(1103),
            percent("rear2_right_brake_lining", 5).spn(1104),
            percent("rear3_left_brake_lining", 6).spn(1105),
            percent("rear3_right_brake_lining", 7).spn(1106),
        ],
    ),
    group(
        0xFEBF,
        6,
        "ebc2",
        &[
            speed("front_axle_speed", 0).spn(904),
            relative_speed("front_left_relative_speed", 2).spn(905),
            relative_speed("front_right_relative_speed", 3).spn(906),
            relative_speed("rear1_left_relative_speed", 4).spn(907),
            relative_speed("rear1_right_relative_speed", 5).spn(908),
            relative_speed("rear2_left_relative_speed", 6).spn(909),
            relative_speed("rear2_right_relative_speed", 7).spn(910),
        ],
    ),
    group(0xFEFB, 6, "rf", &[temperature("retarder_oil_temperature", 1).spn(120)]),
];

/// Source: MAN, "D2862 J1939-71 interface", for marine engines.
static MAN: &[Group] = &[
    group(
        0xFCBD,
        6,
        "exhaust_fluid_used",
        &[
            long("total_exhaust_fluid", 0).scale(0.5).unit("L").spn(5963),
            long("trip_exhaust_fluid", 4).scale(0.5).unit("L").spn(6563),
        ],
    ),
    group(
        0xFE97,
        6,
        "tci5",
        &[
            fine_temperature("turbine1_outlet_temperature", 0).spn(1184),
            fine_temperature("turbine2_outlet_temperature", 2).spn(1185),
        ],
    ),
    group(
        0xFE98,
        6,
        "tci4",
        &[
            fine_temperature("turbine1_inlet_temperature", 0).spn(1180),
            fine_temperature("turbine2_inlet_temperature", 2).spn(1181),
        ],
    ),
    group(
        0xFEF8,
        6,
        "trf1",
        &[
            percent("transmission_oil_level", 1).spn(124),
            pressure("transmission_filter_pressure_drop", 2, 2.0).spn(126),
            pressure("transmission_oil_pressure", 3, 16.0).spn(127),
            fine_temperature("transmission_oil_temperature", 4).spn(177),
        ],
    ),
];

/// Source: Kubota's table of the CAN messages of its common rail engines.
static KUBOTA: &[Group] = &[
    group(0xFD92, 3, "eoi", &[Field::switch("emergency_shutdown", 5, 4).spn(3607)]),
    group(0xFEBE, 6, "eec4", &[rpm("rated_speed", 2).spn(189)]),
    group(
        0xFEC3,
        7,
        "etc5",
        &[Field::switch("reverse_switch", 1, 0).spn(767), Field::switch("neutral_switch", 1, 2).spn(604)],
    ),
    group(0xFECE, 6, "dm5", &[byte("active_code_count", 0).spn(1218), byte("past_code_count", 1).spn(1219)]),
    Group::of(
        0xFEE3,
        6,
        Message::new(
            "ec1",
            &[
                rpm("idle_speed", 0).spn(188),
                rpm("high_idle_speed", 15).spn(532),
                word("reference_torque", 19).unit("Nm").spn(544),
                byte("lowest_requested_speed", 24).scale(10.0).unit("rpm").spn(535),
                byte("highest_requested_speed", 25).scale(10.0).unit("rpm").spn(536),
                torque("lowest_requested_torque", 26).spn(537),
                torque("highest_requested_torque", 27).spn(538),
            ],
        ),
    ),
    group(
        0xFEE4,
        6,
        "shutdn",
        &[
            Field::switch("wait_to_start_lamp", 3, 0).spn(1081),
            Field::switch("protection_shutdown", 4, 0).spn(1110),
        ],
    ),
];

/// Source: Squarell's protocol description for its FMS gateways.
static SQUARELL: &[Group] = &[
    group(0xF00A, 3, "egf1", &[word("intake_air_mass_flow", 2).scale(0.05).unit("kg/h").spn(132)]),
    group(
        0xFDCC,
        3,
        "oel",
        &[
            state("turn_signal_switch", 1, 0, 4, &[(0, "off"), (1, "left"), (2, "right"), (14, "error")])
                .spn(2876),
            Field::switch("hazard_light_switch", 1, 4).spn(2875),
            Field::switch("high_beam_switch", 1, 6).spn(2874),
        ],
    ),
    // Axles count from 0 at the front, and tires from 0 on the left.
    group(
        0xFEF4,
        6,
        "tire",
        &[byte("axle", 0).bits(4, 4), byte("tire", 0).bits(0, 4), pressure("tire_pressure", 1, 4.0).spn(241)],
    )
    .read_by(read_one_of_many, &[]),
];

const WIRING: Labels = &[(3, "short_circuit"), (5, "open_wire")];

const fn nox_sensor(nox: Field, oxygen: Field) -> [Field; 9] {
    [
        nox.scale(0.05).offset(-200.0).unit("ppm"),
        oxygen.scale(0.000514).offset(-12.0).unit("%"),
        Field::switch("supply_in_range", 4, 0),
        Field::switch("at_temperature", 4, 2),
        Field::switch("nox_stable", 4, 4),
        Field::switch("oxygen_stable", 4, 6),
        state("heater_failure", 5, 0, 5, WIRING),
        state("nox_failure", 6, 0, 5, WIRING),
        state("oxygen_failure", 7, 0, 5, WIRING),
    ]
}

/// Before and after the exhaust's aftertreatment.
/// Source: the interface of Continental's UniNOx sensor, as the Morfeas project documents it.
static NOX_SENSORS: &[Group] = &[
    group(
        0xF00E,
        6,
        "at1ig1",
        &nox_sensor(word("intake_nox", 0).spn(3216), word("intake_oxygen", 2).spn(3217)),
    ),
    group(
        0xF00F,
        6,
        "at1og1",
        &nox_sensor(word("outlet_nox", 0).spn(3226), word("outlet_oxygen", 2).spn(3227)),
    ),
];
