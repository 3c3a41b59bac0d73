//! Inverters, chargers, generators and transfer switches.

use super::{BATTERY_TYPES, CHARGE_STATES, INSTANCE, current, percent};
use crate::model::table::{Field, Labels};
use crate::protocols::j1939::group::{
    Group, byte, fine_temperature, group, long, state, temperature, voltage, word,
};

const UNSCALED: &str = "the table that this layout follows gives no scale for it, so it is raw";

/// The first byte of the four AC groups says where they were measured, in a way that depends on the device.
const UNIT: Field = INSTANCE.bits(0, 4);
const SIDES: Labels = &[(0, "input"), (1, "output")];
const CONVERTER_LINE: Field = Field::u8("line", 0).bits(4, 2).offset(1.0);
const CONVERTER_SIDE: Field = Field::u8("side", 0).bits(6, 2).labels(SIDES);
const LINE: Field = Field::u8("line", 0).bits(4, 4);
const SWITCH: Field = INSTANCE.bits(0, 3);
const SWITCH_SIDE: Field = Field::u8("side", 0).bits(3, 1).labels(SIDES);
const SWITCH_SUPPLY: Field =
    Field::u8("supply", 0).bits(4, 3).labels(&[(0, "primary"), (1, "secondary")]).missing(7);
const SWITCH_LINE: Field = Field::u8("line", 0).bits(7, 1).offset(1.0);

const PHASES: Labels = &[(0, "single"), (1, "in_phase"), (2, "opposed"), (3, "variable"), (14, "error")];
#[rustfmt::skip]
const VOLTAGE_FAULTS: Labels = &[
    (0, "none"), (1, "extremely_low"), (2, "low"), (3, "high"), (4, "extremely_high"), (5, "line1_open"),
    (6, "line2_open"),
];
const QUALIFICATIONS: Labels =
    &[(0, "no_ac"), (1, "bad_ac"), (2, "waiting"), (3, "qualifying"), (4, "good_ac")];

/// A device's four AC groups, from their PGNs and the fields of the first byte.
macro_rules! ac_groups {
    ($device:literal, $pgns:expr, [$($place:expr),*]) => {&[
        group($pgns[0], 6, concat!($device, "_ac_status1"), &[
            $($place,)*
            voltage("voltage", 1),
            current("current", 3),
            word("frequency", 5).scale(1.0 / 128.0).unit("Hz"),
            Field::switch("open_ground", 7, 0).fault(),
            Field::switch("open_neutral", 7, 2).fault(),
            Field::switch("reverse_polarity", 7, 4).fault(),
            Field::switch("ground_current_fault", 7, 6).fault(),
        ]),
        group($pgns[1], 6, concat!($device, "_ac_status2"), &[
            $($place,)*
            voltage("peak_voltage", 1),
            current("peak_current", 3),
            current("ground_current", 5),
            byte("capacity", 7).unit("A"),
        ]),
        group($pgns[2], 6, concat!($device, "_ac_status3"), &[
            $($place,)*
            word("real_power", 2).unit("W"),
            word("reactive_power", 4).doubt(UNSCALED),
            state("waveform", 1, 0, 2, &[(0, "sine"), (1, "not_sine")]),
            state("phase", 1, 2, 4, PHASES),
            percent("harmonic_distortion", 6),
            byte("complementary_leg", 7),
        ]),
        group($pgns[3], 6, concat!($device, "_ac_status4"), &[
            $($place,)*
            state("qualification", 3, 0, 4, QUALIFICATIONS),
            byte("voltage_fault", 1).labels(VOLTAGE_FAULTS).fault(),
            Field::switch("surge", 2, 0).fault(),
            Field::switch("high_frequency", 2, 2).fault(),
            Field::switch("low_frequency", 2, 4).fault(),
            Field::switch("bypassed", 2, 6),
        ]),
    ]};
}

pub const AC: [&[Group]; 5] = [
    ac_groups!("inverter", [0x1_FFD7, 0x1_FFD6, 0x1_FFD5, 0x1_FF8F], [UNIT, CONVERTER_LINE, CONVERTER_SIDE]),
    ac_groups!("charger", [0x1_FFCA, 0x1_FFC9, 0x1_FFC8, 0x1_FF8A], [UNIT, CONVERTER_LINE, CONVERTER_SIDE]),
    ac_groups!("generator", [0x1_FFDF, 0x1_FFDE, 0x1_FFDD, 0x1_FF94], [UNIT, LINE]),
    ac_groups!("generic", [0x1_FEBB, 0x1_FEBA, 0x1_FEB9, 0x1_FEB8], [UNIT, LINE]),
    ac_groups!(
        "ats",
        [0x1_FFAD, 0x1_FFAC, 0x1_FFAB, 0x1_FF85],
        [SWITCH, SWITCH_LINE, SWITCH_SIDE, SWITCH_SUPPLY]
    ),
];

/// In a command, "off" is as much news as "on".
const OFF_OR_ON: Labels = &[(0, "off"), (1, "on")];
const INVERTER_STATES: Labels = &[
    (0, "disabled"),
    (1, "inverting"),
    (2, "passing_through"),
    (3, "auxiliary_only"),
    (4, "sensing_load"),
    (5, "waiting"),
];
#[rustfmt::skip]
const ALGORITHMS: Labels = &[
    (0, "constant_voltage"), (1, "constant_current"), (2, "three_stage"), (3, "two_stage"), (4, "trickle"),
    (249, "custom2"), (250, "custom1"),
];
const FORCED_CHARGES: Labels = &[(0, "none"), (1, "bulk"), (2, "float")];
const CHARGE_LIMITS: &[Field] = &[
    INSTANCE,
    percent("current_limit", 1),
    percent("rate_limit", 2),
    byte("shore_breaker", 3).unit("A"),
    temperature("default_battery_temperature", 4),
    voltage("recharge_voltage", 5),
];
const CHARGE_VOLTAGES: &[Field] = &[
    INSTANCE,
    voltage("bulk_voltage", 1),
    voltage("absorption_voltage", 3),
    voltage("float_voltage", 5),
    byte("temperature_compensation", 7).unit("mV/K"),
];
const CHARGE_TIMES: &[Field] = &[
    INSTANCE,
    word("bulk_time", 1).unit("min"),
    word("absorption_time", 3).unit("min"),
    word("float_time", 5).unit("min"),
];
const EQUALIZATION: &[Field] = &[INSTANCE, voltage("voltage", 1), word("duration", 3).unit("min")];

const GENERATOR_FAULT: i64 = 5;
#[rustfmt::skip]
const GENERATOR_STATE: Field = byte("state", 0).labels(&[
    (0, "stopped"), (1, "preheating"), (2, "cranking"), (3, "running"), (4, "priming"), (GENERATOR_FAULT, "fault"),
    (6, "engine_only"), (7, "test"), (8, "voltage_adjustment"), (9, "fault_bypass"), (10, "configuration"),
]);
const FAILED: Field = Field::derived("failed").fault();

pub static GROUPS: &[Group] = &[
    group(
        0x1_FFD4,
        6,
        "rv_inverter_status",
        &[
            INSTANCE,
            byte("state", 1).labels(INVERTER_STATES),
            Field::switch("has_battery_sensor", 2, 0),
            Field::switch("load_sensing", 2, 2),
        ],
    ),
    group(
        0x1_FFD3,
        6,
        "inverter_command",
        &[
            INSTANCE,
            state("inverter", 1, 0, 2, OFF_OR_ON),
            state("load_sense", 1, 2, 2, OFF_OR_ON),
            state("pass_through", 1, 4, 2, OFF_OR_ON),
        ],
    )
    .event(),
    group(0x1_FEE8, 6, "inverter_dc_status", &[INSTANCE, voltage("voltage", 1), current("current", 3)]),
    group(
        0x1_FEBD,
        6,
        "inverter_temperature_status",
        &[
            INSTANCE,
            fine_temperature("transistor_temperature", 1),
            fine_temperature("transformer_temperature", 3),
        ],
    ),
    group(
        0x1_FFC7,
        6,
        "rv_charger_status",
        &[
            INSTANCE,
            byte("state", 6).labels(CHARGE_STATES),
            voltage("charge_voltage", 1),
            current("charge_current", 3),
            percent("relative_current", 5),
            Field::switch("on_at_power_up", 7, 0),
            Field::switch("automatic_recharge", 7, 2),
            state("forced_charge", 7, 4, 4, FORCED_CHARGES).quiet(),
        ],
    ),
    group(
        0x1_FFC5,
        6,
        "charger_command",
        &[
            INSTANCE,
            byte("command", 1).labels(&[(0, "disable"), (1, "enable"), (2, "equalize")]),
            state("at_power_up", 2, 0, 2, OFF_OR_ON),
            state("recharge", 2, 2, 2, OFF_OR_ON),
            state("forced_charge", 2, 4, 4, FORCED_CHARGES),
        ],
    )
    .event(),
    group(
        0x1_FFC6,
        6,
        "charger_configuration_status",
        &[
            INSTANCE,
            byte("algorithm", 1).labels(ALGORITHMS),
            byte("role", 2).labels(&[
                (0, "standalone"),
                (1, "primary"),
                (2, "secondary"),
                (3, "linked_to_dc_source"),
            ]),
            Field::switch("has_battery_sensor", 3, 0),
            byte("line", 3).bits(2, 2).offset(1.0),
            state("battery_type", 3, 4, 4, BATTERY_TYPES),
            word("bank_size", 4).unit("Ah"),
            current("maximum_current", 6),
        ],
    )
    .event(),
    group(0x1_FF96, 6, "charger_configuration_status2", CHARGE_LIMITS).event(),
    group(0x1_FF95, 6, "charger_configuration_command2", CHARGE_LIMITS).event(),
    group(0x1_FECC, 6, "charger_configuration_status3", CHARGE_VOLTAGES).event(),
    group(0x1_FECB, 6, "charger_configuration_command3", CHARGE_VOLTAGES).event(),
    group(0x1_FEBF, 6, "charger_configuration_status4", CHARGE_TIMES).event(),
    group(0x1_FEBE, 6, "charger_configuration_command4", CHARGE_TIMES).event(),
    group(
        0x1_FF99,
        6,
        "charger_equalization_status",
        &[INSTANCE, word("time_remaining", 1).unit("min"), Field::switch("precharging", 3, 0)],
    )
    .event(),
    group(0x1_FF98, 6, "charger_equalization_configuration_status", EQUALIZATION).event(),
    group(0x1_FF97, 6, "charger_equalization_configuration_command", EQUALIZATION).event(),
    group(
        0x1_FFDC,
        6,
        "generator_status1",
        &[
            GENERATOR_STATE,
            long("run_time", 1).doubt(UNSCALED),
            percent("load", 5),
            voltage("start_battery_voltage", 6),
        ],
    )
    .read_by(
        |message, data, out| {
            out.read(message, data);
            out.put(&FAILED, GENERATOR_STATE.number(data) == Some(GENERATOR_FAULT));
        },
        &[FAILED],
    ),
    group(
        0x1_FFDB,
        6,
        "generator_status2",
        &[
            temperature("coolant_temperature", 1),
            byte("raw_oil_pressure", 2).doubt(UNSCALED),
            word("raw_engine_speed", 3).doubt(UNSCALED),
            word("raw_fuel_rate", 5).doubt(UNSCALED),
            Field::switch("temperature_shutdown", 0, 0).fault(),
            Field::switch("oil_pressure_shutdown", 0, 2).fault(),
            Field::switch("low_oil_level", 0, 4).fault(),
            Field::switch("caution_lamp", 0, 6).fault(),
        ],
    ),
    group(
        0x1_FFDA,
        6,
        "generator_command",
        &[byte("command", 0).labels(&[(0, "stop"), (1, "start"), (2, "prime"), (3, "preheat")])],
    )
    .event(),
    group(
        0x1_FEC6,
        6,
        "generator_dc_status1",
        &[
            INSTANCE,
            voltage("charge_voltage", 1),
            current("charge_current", 3),
            percent("relative_current", 5),
            byte("operating_state", 6),
        ],
    ),
];
