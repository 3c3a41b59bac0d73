//! Inertial sensors, compasses and air data. The axes x, y and z point forward, right and down.

use super::quantity::*;
use crate::protocols::dronecan::layout::Part::{One, Void};
use crate::protocols::dronecan::layout::*;

pub static TYPES: &[DataType] = &[
    // ahrs.Solution
    data_type(
        1000,
        0x72A6_3A3C_6F41_FA9B,
        "ahrs_solution",
        &[
            timestamp("timestamp"),
            One(ratio("quaternion_x", 16)),
            One(ratio("quaternion_y", 16)),
            One(ratio("quaternion_z", 16)),
            One(ratio("quaternion_w", 16)),
            Void(4),
            covariance("orientation_covariance", 9),
            One(turn_rate("roll_rate", 16)),
            One(turn_rate("pitch_rate", 16)),
            One(turn_rate("yaw_rate", 16)),
            Void(4),
            covariance("rate_covariance", 9),
            One(acceleration("acceleration_x", 16)),
            One(acceleration("acceleration_y", 16)),
            One(acceleration("acceleration_z", 16)),
            covariance("acceleration_covariance", 9),
        ],
    ),
    // ahrs.MagneticFieldStrength
    data_type(
        1001,
        0xE2A7_D4A9_460B_C2F2,
        "magnetic_field_strength",
        &[
            One(gauss("field_x", 16)),
            One(gauss("field_y", 16)),
            One(gauss("field_z", 16)),
            covariance("covariance", 9),
        ],
    ),
    // ahrs.MagneticFieldStrength2
    data_type(
        1002,
        0xB6AC_0C44_2430_297E,
        "magnetic_field_strength2",
        &[
            instance("sensor_id", 8),
            One(gauss("field_x", 16)),
            One(gauss("field_y", 16)),
            One(gauss("field_z", 16)),
            covariance("covariance", 9),
        ],
    )
    .instance("sensor_id"),
    // ahrs.RawIMU: the integrals hold only if their interval is above zero.
    data_type(
        1003,
        0x8280_632C_40E5_74B5,
        "raw_imu",
        &[
            timestamp("timestamp"),
            One(float("integration_interval", 32).unit("s").detail()),
            One(turn_rate("roll_rate", 16)),
            One(turn_rate("pitch_rate", 16)),
            One(turn_rate("yaw_rate", 16)),
            One(radians("roll_integral", 32).detail()),
            One(radians("pitch_integral", 32).detail()),
            One(radians("yaw_integral", 32).detail()),
            One(acceleration("acceleration_x", 16)),
            One(acceleration("acceleration_y", 16)),
            One(acceleration("acceleration_z", 16)),
            One(velocity("acceleration_integral_x", 32).detail()),
            One(velocity("acceleration_integral_y", 32).detail()),
            One(velocity("acceleration_integral_z", 32).detail()),
            covariance("covariance", 36),
        ],
    ),
    // air_data.TrueAirspeed
    data_type(
        1020,
        0x306F_69E0_A591_AFAA,
        "air_true_airspeed",
        &[One(velocity("airspeed", 16)), variance("variance", "m^2/s^2")],
    ),
    // air_data.IndicatedAirspeed
    data_type(
        1021,
        0x0A18_92D7_2AB8_945F,
        "air_indicated_airspeed",
        &[One(velocity("airspeed", 16)), variance("variance", "m^2/s^2")],
    ),
    // air_data.AngleOfAttack: sensor 254 is the left one, and 255 the right.
    data_type(
        1025,
        0xD551_3C3F_7AFA_C74E,
        "air_angle_of_attack",
        &[instance("sensor_id", 8), One(radians("angle", 16)), variance("variance", "rad^2")],
    )
    .instance("sensor_id"),
    // air_data.Sideslip
    data_type(
        1026,
        0x7B48_E55F_CFF4_2A57,
        "air_sideslip",
        &[One(radians("angle", 16)), variance("variance", "rad^2")],
    ),
    // air_data.RawAirData
    data_type(
        1027,
        0xC77D_F38B_A122_F5DA,
        "air_raw_data",
        &[
            flags(
                "flags",
                8,
                &[
                    flag("heater_available", 0),
                    flag("heater_working", 1),
                    alarm("heater_overcurrent", 2),
                    alarm("heater_open_circuit", 3),
                ],
            ),
            One(air_pressure("static_pressure", 32)),
            One(pascals("differential_pressure", 32)),
            One(kelvin("static_sensor_temperature", 16)),
            One(kelvin("differential_sensor_temperature", 16)),
            One(kelvin("static_air_temperature", 16)),
            One(kelvin("pitot_temperature", 16)),
            covariance("covariance", 16),
        ],
    ),
    // air_data.StaticPressure
    data_type(
        1028,
        0xCDC7_C434_12BD_C89A,
        "air_static_pressure",
        &[One(air_pressure("pressure", 32)), variance("variance", "Pa^2")],
    ),
    // air_data.StaticTemperature
    data_type(
        1029,
        0x4927_2A64_77D9_6271,
        "air_static_temperature",
        &[One(kelvin("temperature", 16)), variance("variance", "K^2")],
    ),
];
