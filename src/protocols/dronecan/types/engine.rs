//! Piston engines and their fuel.

use super::quantity::*;
use crate::model::Presentation;
use crate::model::table::Field;
use crate::protocols::dronecan::layout::Part::{Condition, One, Void};
use crate::protocols::dronecan::layout::*;

pub static TYPES: &[DataType] = &[
    // ice.reciprocating.Status
    data_type(
        1120,
        0xD38A_A3EE_7553_7EC6,
        "piston_engine_status",
        &[
            Condition(
                choice("state", 2, &[(0, "stopped"), (1, "starting"), (2, "running"), (3, "fault")]),
                3,
            ),
            flags(
                "flags",
                30,
                &[
                    alarm("general_error", 0),
                    alarm("crankshaft_sensor_error", 2).supported_by(1),
                    alarm("temperature_low", 4).supported_by(3),
                    alarm("temperature_high", 5).supported_by(3),
                    alarm("overheating", 6).supported_by(3),
                    alarm("exhaust_temperature_high", 7).supported_by(3),
                    alarm("fuel_pressure_low", 9).supported_by(8),
                    alarm("fuel_pressure_high", 10).supported_by(8),
                    alarm("detonation", 12).supported_by(11),
                    alarm("misfire", 14).supported_by(13),
                    alarm("oil_pressure_low", 16).supported_by(15),
                    alarm("oil_pressure_high", 17).supported_by(15),
                    alarm("debris", 19).supported_by(18),
                ],
            ),
            Void(16),
            One(percent("load", 7)),
            One(uint("engine_speed", 17).unit("rpm")),
            One(milliseconds("spark_dwell_time", 16)),
            One(kilopascals("atmospheric_pressure", 16)),
            One(kilopascals("manifold_pressure", 16)),
            One(kelvin("manifold_temperature", 16)),
            One(kelvin("coolant_temperature", 16)),
            One(kilopascals("oil_pressure", 16)),
            One(kelvin("oil_temperature", 16)),
            One(kilopascals("fuel_pressure", 16)),
            One(fuel_flow("fuel_rate", 32)),
            One(volume("fuel_used", 32)),
            One(percent("throttle", 7)),
            instance("ecu_index", 6),
            One(choice("spark_plugs", 3, &[(0, "single"), (1, "first"), (2, "second"), (3, "both")])),
            list!(
                "cylinders",
                16,
                [
                    degrees("ignition_timing", 16),
                    milliseconds("injection_time", 16),
                    kelvin("head_temperature", 16),
                    kelvin("exhaust_temperature", 16),
                    ratio("lambda", 16),
                ]
            ),
        ],
    )
    .instance("ecu_index"),
    // ice.FuelTankStatus
    data_type(
        1129,
        0x286B_4A38_7BA8_4BC4,
        "fuel_tank_status",
        &[
            Void(9),
            One(percent("level", 7)),
            One(volume("volume", 32)),
            One(fuel_flow("fuel_rate", 32)),
            One(kelvin("temperature", 16)),
            instance("tank_id", 8),
        ],
    )
    .instance("tank_id"),
];
