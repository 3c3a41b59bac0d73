//! Batteries, chargers, inverters, shore power and switches.

use super::UNSEEN;
use crate::model::table::{Field, Labels};
use crate::model::{Decoded, Presentation, Value};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

const CHARGER_ROLES: Labels = &[(0, "standalone"), (1, "primary"), (2, "secondary"), (3, "echo")];
const CONDITIONS: Labels = &[(0, "good"), (1, "warning"), (2, "error")];

const LINE_COUNT: Field = unsigned("line_count", 1, 1).detail();
const INPUT_LINE: [Field; 9] = ac_line(choice(
    "acceptability",
    0,
    2,
    2,
    &[(0, "bad_level"), (1, "bad_frequency"), (2, "being_qualified"), (3, "good")],
));
const OUTPUT_LINE: [Field; 9] = ac_line(choice("waveform", 0, 2, 3, &[(0, "sine"), (1, "modified_sine")]));

const fn ac_line(quality: Field) -> [Field; 9] {
    [
        choice("line", 0, 0, 2, &[]).offset(1.0),
        quality,
        unsigned("voltage", 1, 2).scale(0.01).unit("V"),
        unsigned("current", 3, 2).scale(0.1).unit("A"),
        unsigned("frequency", 5, 2).scale(0.01).unit("Hz"),
        unsigned("breaker_size", 7, 2).scale(0.1).unit("A"),
        unsigned("real_power", 9, 4).unit("W"),
        unsigned("reactive_power", 13, 4).unit("var"),
        signed("power_factor", 17, 1).scale(0.01),
    ]
}

const FAILED: Field = Field::derived("failed").fault();

fn flag_failure(_: &[u8], out: &mut Decoded) {
    if let Some(state) = out.value("state").filter(|state| **state != Value::Null) {
        out.put(&FAILED, *state == Value::Label("fault"));
    }
}

// An automatic generator starter's state, its generator's, and why it last started and stopped that.
#[rustfmt::skip]
const STARTER_STATES: Labels = &[
    (0, "quiet_time"), (1, "automatic_on"), (2, "automatic_off"), (3, "manual_on"), (4, "manual_off"),
    (5, "generator_shutdown"), (6, "external_shutdown"), (7, "fault"), (8, "suspended"), (9, "not_operating"),
];
#[rustfmt::skip]
const GENERATOR_STATES: Labels = &[
    (0, "preheating"), (1, "start_delay"), (2, "cranking"), (3, "starter_cooling"), (4, "warming_up"),
    (5, "cooling_down"), (6, "spinning_up"), (7, "shutdown_bypass"), (8, "stopping"), (9, "running"), (10, "stopped"),
    (11, "crank_delay"),
];
#[rustfmt::skip]
const START_REASONS: Labels = &[
    (0, "not_on"), (1, "low_voltage"), (2, "low_charge"), (3, "high_ac_current"), (4, "contact_closed"), (5, "manual"),
    (6, "exercise"), (7, "quiet_time_over"), (8, "external_by_starter"), (9, "external_by_generator"),
    (10, "unable_to_stop"),
];
#[rustfmt::skip]
const STOP_REASONS: Labels = &[
    (0, "not_off"), (1, "high_voltage"), (2, "high_charge"), (3, "low_ac_current"), (4, "contact_opened"),
    (5, "reached_absorption"), (6, "reached_float"), (7, "manual"), (8, "run_time_limit"), (9, "cycle_limit"),
    (10, "exercise_done"), (11, "quiet_time"), (12, "external_by_starter"), (13, "safe_mode"),
    (14, "external_by_generator"), (15, "external_shutdown"), (16, "automatic"), (17, "fault"), (18, "unable_to_start"),
];

const AC_POWER: &[Field] =
    &[instance(1), unsigned("current", 2, 2).scale(0.1).unit("A"), signed("power", 4, 4).unit("W"), sid(0)];
const AC_VOLTAGE: &[Field] = &[
    instance(1),
    unsigned("voltage", 2, 2).scale(0.1).unit("V"),
    unsigned("line_to_line_voltage", 4, 2).scale(0.1).unit("V"),
    unsigned("frequency", 6, 2).scale(0.1).unit("Hz"),
    sid(0),
];

/// The bank's instance, then two bits for each switch.
const SWITCHES: [Field; 29] = {
    #[rustfmt::skip]
    const NAMES: [&str; 28] = [
        "channel1", "channel2", "channel3", "channel4", "channel5", "channel6", "channel7",
        "channel8", "channel9", "channel10", "channel11", "channel12", "channel13", "channel14",
        "channel15", "channel16", "channel17", "channel18", "channel19", "channel20", "channel21",
        "channel22", "channel23", "channel24", "channel25", "channel26", "channel27", "channel28",
    ];
    let (mut fields, mut index) = ([instance(0); 29], 0);
    while index < NAMES.len() {
        // Labels and not flags, since text leaves out a flag that is clear, and "off" is an order too.
        fields[index + 1] =
            choice(NAMES[index], 1 + index as u8 / 4, index as u8 % 4 * 2, 2, &[(0, "off"), (1, "on")]);
        index += 1;
    }
    fields
};

pub static GROUPS: &[Group] = &[
    group(127_501, 3, "switch_bank_status", &SWITCHES).for_each(1),
    group(127_502, 3, "switch_bank_control", &SWITCHES).for_each(1).event(),
    group(127_503, 6, "ac_input", &[instance(0), LINE_COUNT])
        .then(
            2,
            &[Part::List {
                field: &Field::derived("lines").shown_as(&Presentation::Members(&INPUT_LINE)),
                count: Some(&LINE_COUNT),
                item: &[Part::Fields(&INPUT_LINE)],
            }],
        )
        .for_each(1),
    group(127_504, 6, "ac_output", &[instance(0), LINE_COUNT])
        .then(
            2,
            &[Part::List {
                field: &Field::derived("lines").shown_as(&Presentation::Members(&OUTPUT_LINE)),
                count: Some(&LINE_COUNT),
                item: &[Part::Fields(&OUTPUT_LINE)],
            }],
        )
        .for_each(1),
    group(
        127_506,
        6,
        "dc_status",
        &[
            instance(1),
            choice(
                "dc_type",
                2,
                0,
                8,
                &[
                    (0, "battery"),
                    (1, "alternator"),
                    (2, "converter"),
                    (3, "solar_cell"),
                    (4, "wind_generator"),
                ],
            ),
            unsigned("state_of_charge", 3, 1).unit("%"),
            unsigned("state_of_health", 4, 1).unit("%"),
            minutes("time_remaining", 5),
            unsigned("ripple_voltage", 7, 2).scale(0.001).unit("V"),
            unsigned("remaining_capacity", 9, 2).unit("Ah"),
            sid(0),
        ],
    )
    .for_each(2)
    .at_least(9),
    group(
        127_507,
        6,
        "charger_status",
        &[
            instance(0),
            Field::u8("battery", 1),
            choice(
                "state",
                2,
                0,
                4,
                &[
                    (0, "not_charging"),
                    (1, "bulk"),
                    (2, "absorption"),
                    (3, "overcharge"),
                    (4, "equalise"),
                    (5, "float"),
                    (6, "no_float"),
                    (7, "constant_voltage_and_current"),
                    (8, "disabled"),
                    (9, "fault"),
                ],
            ),
            choice("role", 2, 4, 4, CHARGER_ROLES),
            Field::switch("enabled", 3, 0),
            Field::switch("equalisation_pending", 3, 2),
            minutes("equalisation_remaining", 4),
        ],
    )
    .for_each(2),
    group(
        127_508,
        6,
        "battery_readings",
        &[
            instance(0),
            signed("voltage", 1, 2).scale(0.01).unit("V"),
            signed("current", 3, 2).scale(0.1).unit("A"),
            temperature("temperature", 5),
            sid(7),
        ],
    )
    .for_each(1),
    group(
        127_509,
        6,
        "inverter_status",
        &[
            instance(0),
            Field::u8("ac_instance", 1),
            Field::u8("dc_instance", 2),
            choice(
                "state",
                3,
                0,
                4,
                &[
                    (0, "inverting"),
                    (1, "passing_through"),
                    (2, "sensing_load"),
                    (3, "fault"),
                    (4, "disabled"),
                ],
            ),
            Field::switch("enabled", 3, 4),
        ],
    )
    .for_each(3)
    .finished_by(flag_failure, &[FAILED]),
    group(
        127_510,
        6,
        "charger_settings",
        &[
            instance(0),
            Field::u8("battery", 1),
            Field::switch("enabled", 2, 0),
            unsigned("current_limit", 3, 1).unit("%"),
            choice(
                "algorithm",
                4,
                0,
                4,
                &[(0, "trickle"), (1, "constant_voltage_and_current"), (2, "two_stage"), (3, "three_stage")],
            ),
            choice("role", 4, 4, 4, CHARGER_ROLES),
            choice("assumed_temperature", 5, 0, 4, &[(0, "cold"), (1, "warm"), (2, "hot")]),
            Field::switch("equalise_once", 5, 4),
            Field::switch("overcharge_enabled", 5, 6),
            minutes("equalisation_time", 6),
        ],
    )
    .for_each(2)
    .event(),
    group(
        127_513,
        6,
        "battery_settings",
        &[
            instance(0),
            choice("battery_type", 1, 0, 4, &[(0, "flooded"), (1, "gel"), (2, "agm")]),
            choice(
                "chemistry",
                2,
                4,
                4,
                &[
                    (0, "lead"),
                    (1, "lithium"),
                    (2, "nickel_cadmium"),
                    (3, "zinc_oxide"),
                    (4, "nickel_metal_hydride"),
                ],
            ),
            choice(
                "nominal_voltage",
                2,
                0,
                4,
                &[(0, "6v"), (1, "12v"), (2, "24v"), (3, "32v"), (4, "36v"), (5, "42v"), (6, "48v")],
            ),
            unsigned("capacity", 3, 2).unit("Ah"),
            percent("temperature_coefficient", 5),
            unsigned("peukert_exponent", 6, 1).scale(0.002).offset(1.0),
            percent("charge_efficiency", 7),
            Field::switch("supports_equalisation", 1, 4),
        ],
    )
    .for_each(1)
    .event(),
    group(127_744, 6, "ac_power_phase_a", AC_POWER).for_each(1),
    group(127_745, 6, "ac_power_phase_b", AC_POWER).for_each(1),
    group(127_746, 6, "ac_power_phase_c", AC_POWER).for_each(1),
    group(127_747, 6, "ac_voltage_phase_a", AC_VOLTAGE).for_each(1),
    group(127_748, 6, "ac_voltage_phase_b", AC_VOLTAGE).for_each(1),
    group(127_749, 6, "ac_voltage_phase_c", AC_VOLTAGE).for_each(1),
    group(
        127_750,
        6,
        "converter_status",
        &[
            instance(1),
            choice(
                "state",
                2,
                0,
                8,
                &[
                    (0, "off"),
                    (1, "low_power"),
                    (2, "fault"),
                    (3, "bulk"),
                    (4, "absorption"),
                    (5, "float"),
                    (6, "storage"),
                    (7, "equalise"),
                    (8, "passing_through"),
                    (9, "inverting"),
                    (10, "assisting"),
                ],
            ),
            choice("temperature_state", 3, 0, 2, CONDITIONS),
            choice("overload_state", 3, 2, 2, CONDITIONS),
            choice("low_voltage_state", 3, 4, 2, CONDITIONS),
            choice("ripple_state", 3, 6, 2, CONDITIONS),
            sid(0),
        ],
    )
    .for_each(1),
    group(
        127_751,
        6,
        "dc_readings",
        &[
            instance(1),
            unsigned("voltage", 2, 2).scale(0.1).unit("V"),
            signed("current", 4, 3).scale(0.01).unit("A"),
            sid(0),
        ],
    )
    .for_each(1),
    group(
        127_511,
        6,
        "inverter_settings",
        &[
            instance(0),
            Field::u8("ac_instance", 1),
            Field::u8("dc_instance", 2),
            Field::switch("enabled", 3, 0),
            choice(
                "role",
                3,
                2,
                4,
                &[
                    (0, "standalone"),
                    (1, "series_master"),
                    (2, "series_slave"),
                    (3, "parallel_master"),
                    (4, "parallel_slave"),
                ],
            ),
            Field::switch("load_sensing", 3, 6),
            unsigned("load_threshold", 4, 2).unit("W"),
            unsigned("load_sense_interval", 6, 2).scale(0.01).unit("s"),
        ],
    )
    .for_each(3)
    .keeping_payload()
    .event(),
    group(
        127_512,
        6,
        "generator_starter_settings",
        &[
            instance(0),
            Field::u8("generator_instance", 1),
            choice("mode", 2, 0, 4, &[(0, "off"), (1, "on"), (2, "automatic")]),
        ],
    )
    .for_each(2)
    .keeping_payload()
    .doubt(UNSEEN)
    .event(),
    group(
        127_514,
        6,
        "generator_starter_status",
        &[
            instance(0),
            Field::u8("generator_instance", 1),
            choice("state", 2, 0, 4, STARTER_STATES),
            choice("generator_state", 2, 4, 4, GENERATOR_STATES),
            choice("start_reason", 3, 0, 8, START_REASONS),
            choice("stop_reason", 4, 0, 8, STOP_REASONS),
        ],
    )
    .for_each(2)
    .finished_by(flag_failure, &[FAILED])
    .keeping_payload()
    .doubt(UNSEEN),
];
