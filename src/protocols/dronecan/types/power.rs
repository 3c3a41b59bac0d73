//! Batteries, circuits and temperatures.

use super::quantity::*;
use crate::protocols::dronecan::layout::Part::{Array, One};
use crate::protocols::dronecan::layout::*;

/// power.BatteryInfo
pub const BATTERY_INFO: DataType = data_type(
    1092,
    0x249C_2654_8A71_1966,
    "battery_info",
    &[
        One(kelvin("temperature", 16)),
        One(volts("voltage", 16)),
        One(amperes("current", 16)),
        One(watts("average_power", 16)),
        One(watt_hours("remaining_capacity", 16)),
        One(watt_hours("full_capacity", 16)),
        One(hours("time_to_full", 16).detail()),
        flags(
            "status_flags",
            11,
            &[
                flag("in_use", 0),
                flag("charging", 1),
                flag("charged", 2),
                alarm("too_hot", 3),
                alarm("too_cold", 4),
                alarm("overload", 5),
                alarm("bad_battery", 6),
                alarm("needs_service", 7),
                alarm("controller_error", 8),
            ],
        ),
        One(percent("state_of_health", 7).missing(127)),
        One(percent("state_of_charge", 7).missing(127)),
        One(percent("state_of_charge_deviation", 7).detail()),
        instance("battery_id", 8),
        One(uint("model_instance_id", 32).quiet()),
        text("model", 31),
    ],
)
.instance("battery_id");

pub static TYPES: &[DataType] = &[
    // power.PrimaryPowerSupplyStatus
    data_type(
        1090,
        0xBBA0_5074_AD75_7480,
        "power_supply_status",
        &[
            One(hours("time_to_empty", 16)),
            variance("time_to_empty_variance", "h^2"),
            One(boolean("external_power")),
            One(percent("remaining_energy", 7)),
            One(percent("remaining_energy_deviation", 7).detail()),
        ],
    ),
    // power.CircuitStatus
    data_type(
        1091,
        0x8313_D33D_0DDD_A115,
        "circuit_status",
        &[
            instance("circuit_id", 16),
            One(volts("voltage", 16)),
            One(amperes("current", 16)),
            flags(
                "error_flags",
                8,
                &[
                    alarm("overvoltage", 0),
                    alarm("undervoltage", 1),
                    alarm("overcurrent", 2),
                    alarm("undercurrent", 3),
                ],
            ),
        ],
    )
    .instance("circuit_id"),
    BATTERY_INFO,
    // device.Temperature
    data_type(
        1110,
        0x7026_1C28_A941_44C6,
        "device_temperature",
        &[
            instance("device_id", 16),
            One(kelvin("temperature", 16)),
            flags("error_flags", 8, &[alarm("overheating", 0), alarm("overcooling", 1)]),
        ],
    )
    .instance("device_id"),
    // ardupilot.equipment.power.BatteryInfoAux
    data_type(
        20004,
        0x7D7F_49FC_7548_4882,
        "battery_auxiliary",
        &[
            timestamp("timestamp"),
            Array(cell_volts("cell_voltages", 16), 255),
            One(uint("cycles", 16)),
            One(uint("over_discharges", 16)),
            One(amperes("peak_current", 16)),
            One(volts("nominal_voltage", 16).missing(0)),
            One(boolean("powering_off")),
            instance("battery_id", 8),
        ],
    )
    .instance("battery_id"),
    // ardupilot.equipment.power.BatteryContinuous: a positive current discharges.
    data_type(
        20010,
        0x756B_5613_40D5_E4AE,
        "battery_continuous",
        &[
            One(celsius("cell_temperature", 16)),
            One(celsius("board_temperature", 16)),
            One(celsius("other_temperature", 16)),
            One(amperes("current", 32)),
            One(volts("voltage", 32)),
            One(float("state_of_charge", 16).unit("%")),
            instance("slot_id", 8),
            One(ampere_hours("capacity_consumed", 32)),
            flags(
                "status_flags",
                32,
                &[
                    flag("ready", 0),
                    flag("charging", 1),
                    flag("balancing", 2),
                    alarm("cell_imbalance", 3),
                    flag("auto_discharging", 4),
                    alarm("needs_service", 5),
                    alarm("bad_battery", 6),
                    flag("protections_enabled", 7),
                    alarm("protection_fault", 8),
                    alarm("overvoltage", 9),
                    alarm("undervoltage", 10),
                    alarm("too_hot", 11),
                    alarm("too_cold", 12),
                    alarm("overcurrent", 13),
                    alarm("short_circuit", 14),
                    alarm("incompatible_voltage", 15),
                    alarm("incompatible_firmware", 16),
                    alarm("incompatible_cells", 17),
                    flag("consumed_since_full", 18),
                ],
            ),
        ],
    )
    .instance("slot_id"),
    // ardupilot.equipment.power.BatteryPeriodic: it may also be sent only on request.
    data_type(
        20011,
        0x0F01_2494_E973_58D2,
        "battery_periodic",
        &[
            text("model", 50),
            text("serial_number", 32),
            text("manufacture_date", 9),
            One(ampere_hours("design_capacity", 32).missing(0)),
            One(uint("cells_in_series", 8).missing(0)),
            One(volts("nominal_voltage", 16).missing(0)),
            One(cell_volts("minimum_cell_voltage", 16).missing(0)),
            One(cell_volts("minimum_charging_cell_voltage", 16).missing(0)),
            One(cell_volts("maximum_cell_voltage", 16).missing(0)),
            One(amperes("maximum_charge_current", 32).missing(0)),
            One(amperes("maximum_discharge_current", 32).missing(0)),
            One(amperes("maximum_burst_current", 32).missing(0)),
            One(ampere_hours("full_capacity", 32)),
            One(uint("cycles", 16).missing(0xFFFF)),
            One(percent("state_of_health", 8).missing(0xFF)),
        ],
    )
    .event(),
    // ardupilot.equipment.power.BatteryCells
    data_type(
        20012,
        0x5C8B_1ABD_1589_0EA4,
        "battery_cells",
        &[Array(cell_volts("cell_voltages", 16), 24), One(uint("first_cell", 16))],
    )
    .key("first_cell"),
    // ardupilot.equipment.power.BatteryTag: its dates count from 1970.
    data_type(
        20500,
        0x4A5A_9B42_099F_73E1,
        "battery_tag",
        &[
            One(uint("serial_number", 32)),
            One(uint("cycles", 32)),
            One(hours("time_armed", 32)),
            One(uint("capacity", 32).unit("mAh")),
            One(uint("first_used", 32).unit("min").detail()),
            One(uint("last_armed", 32).unit("min").detail()),
        ],
    )
    .event(),
];
