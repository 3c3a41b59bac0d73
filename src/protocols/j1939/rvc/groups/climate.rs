//! Thermostats and air conditioners. An instance is a zone of the vehicle.

use super::{INSTANCE, percent};
use crate::model::table::Field;
use crate::protocols::j1939::group::{Group, byte, fine_temperature, group, state};

const THERMOSTAT: &[Field] = &[
    INSTANCE,
    state("mode", 1, 0, 4, &[(0, "off"), (1, "cool"), (2, "heat"), (3, "automatic"), (4, "fan_only")]),
    state("fan_mode", 1, 4, 2, &[(0, "automatic"), (1, "on")]),
    Field::switch("scheduled", 1, 6),
    percent("fan_speed", 2),
    fine_temperature("heat_set_point", 3),
    fine_temperature("cool_set_point", 5),
];

const AIR_CONDITIONER: &[Field] = &[
    INSTANCE,
    byte("mode", 1).labels(&[(0, "automatic"), (1, "manual")]),
    percent("fan_speed", 4),
    percent("output", 5),
    percent("maximum_fan_speed", 2),
    percent("maximum_output", 3),
];

pub static GROUPS: &[Group] = &[
    group(0x1_FFE2, 6, "thermostat_status1", THERMOSTAT),
    group(0x1_FEF9, 6, "thermostat_command1", THERMOSTAT).event(),
    group(0x1_FEFA, 6, "thermostat_status2", &[INSTANCE, byte("schedule", 1), byte("schedules", 2)]),
    group(0x1_FEF8, 6, "thermostat_command2", &[INSTANCE, byte("schedule", 1)]).event(),
    group(0x1_FF9C, 6, "thermostat_ambient_status", &[INSTANCE, fine_temperature("temperature", 1)]),
    group(0x1_FFE1, 6, "air_conditioner_status", AIR_CONDITIONER),
    group(0x1_FFE0, 6, "air_conditioner_command", AIR_CONDITIONER).event(),
];
