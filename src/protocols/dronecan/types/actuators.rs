//! Motor controllers (ESCs), servos, gimbals, cargo hooks, lights, and whether the aircraft is armed.

use super::quantity::*;
use crate::model::Presentation;
use crate::model::table::{Field, Labels};
use crate::protocols::dronecan::layout::Part::{Array, One, Void};
use crate::protocols::dronecan::layout::*;

/// esc.RawCommand: 8191 is full throttle.
pub const ESC_COMMAND: DataType =
    data_type(1030, 0x217F_5C87_D7EC_951D, "esc_raw_command", &[Array(int("throttles", 14), 20)]).event();

/// esc.Status
pub const ESC_STATUS: DataType = data_type(
    1034,
    0xA9AF_28AE_A2FB_B254,
    "esc_status",
    &[
        One(uint("error_count", 32).quiet()),
        One(volts("voltage", 16)),
        One(amperes("current", 16)),
        One(kelvin("temperature", 16)),
        One(int("speed", 18).unit("rpm")),
        One(percent("power_rating", 7)),
        instance("esc_index", 5),
    ],
)
.instance("esc_index");

/// safety.ArmingStatus
pub const ARMING_STATUS: DataType = data_type(
    1100,
    0x8700_F375_556A_8003,
    "arming_status",
    &[One(choice("status", 8, &[(0, "disarmed"), (255, "fully_armed")]))],
);

const COMMAND_TYPES: Labels = &[(0, "unitless"), (1, "position"), (2, "force"), (3, "speed"), (4, "pwm")];
const LINEAR_OR_ROTARY: &str =
    "it is in m, N and m/s for a linear actuator, and in rad, N m and rad/s for a rotary one";

const GIMBAL_MODE: Part = One(choice(
    "mode",
    8,
    &[(0, "angular_velocity"), (1, "fixed_frame"), (2, "body_frame"), (3, "point_of_interest")],
));

const LIGHTS: Labels = &[
    (246, "anti_collision"),
    (247, "right_of_way"),
    (248, "strobe"),
    (249, "wing"),
    (250, "logo"),
    (251, "taxi"),
    (252, "turn_off"),
    (253, "take_off"),
    (254, "landing"),
    (255, "formation"),
];

pub static TYPES: &[DataType] = &[
    ESC_COMMAND,
    // esc.RPMCommand
    data_type(1031, 0xCE0F_9F62_1CF7_E70B, "esc_rpm_command", &[Array(int("speeds", 18).unit("rpm"), 20)])
        .event(),
    ESC_STATUS,
    // esc.StatusExtended
    data_type(
        1036,
        0x02DC_203C_5096_0EDC,
        "esc_extended_status",
        &[
            One(percent("input", 7)),
            One(percent("output", 7)),
            One(int("motor_temperature", 9).unit("degC")),
            One(uint("motor_angle", 9).unit("deg")),
            One(uint("vendor_flags", 19).hex().quiet()),
            instance("esc_index", 5),
        ],
    )
    .instance("esc_index"),
    // actuator.ArrayCommand
    data_type(
        1010,
        0xD8A7_4862_38EC_3AF3,
        "actuator_command",
        &[list!(
            "commands",
            15,
            [uint("actuator_id", 8), choice("type", 8, COMMAND_TYPES), ratio("setpoint", 16)]
        )],
    )
    .event(),
    // actuator.Status
    data_type(
        1011,
        0x5E9B_BA44_FAF1_EA04,
        "actuator_status",
        &[
            instance("actuator_id", 8),
            One(ratio("position", 16).doubt(LINEAR_OR_ROTARY)),
            One(ratio("force", 16).doubt(LINEAR_OR_ROTARY)),
            One(ratio("speed", 16).doubt(LINEAR_OR_ROTARY)),
            Void(1),
            One(percent("power_rating", 7).missing(127)),
        ],
    )
    .instance("actuator_id"),
    // camera_gimbal.AngularCommand
    data_type(
        1040,
        0x4AF6_E57B_2B2B_E29C,
        "gimbal_angle_command",
        &[
            instance("gimbal_id", 8),
            GIMBAL_MODE,
            One(ratio("quaternion_x", 16)),
            One(ratio("quaternion_y", 16)),
            One(ratio("quaternion_z", 16)),
            One(ratio("quaternion_w", 16)),
        ],
    )
    .instance("gimbal_id")
    .event(),
    // camera_gimbal.GEOPOICommand
    data_type(
        1041,
        0x9371_428A_92F0_1FD6,
        "gimbal_point_command",
        &[
            instance("gimbal_id", 8),
            GIMBAL_MODE,
            coordinate("longitude", 32, 1e-7),
            coordinate("latitude", 32, 1e-7),
            One(int("height", 22).scale(0.01).unit("m")),
            One(choice("height_reference", 2, &[(0, "ellipsoid"), (1, "mean_sea_level")])),
        ],
    )
    .instance("gimbal_id")
    .event(),
    // camera_gimbal.Status
    data_type(
        1044,
        0xB9F1_2786_5BE0_D61E,
        "gimbal_status",
        &[
            instance("gimbal_id", 8),
            GIMBAL_MODE,
            One(ratio("quaternion_x", 16)),
            One(ratio("quaternion_y", 16)),
            One(ratio("quaternion_z", 16)),
            One(ratio("quaternion_w", 16)),
            covariance("covariance", 9),
        ],
    )
    .instance("gimbal_id"),
    // hardpoint.Command: 0 releases. Anything else holds, or is a bit for each hook.
    data_type(
        1070,
        0xA1A0_3626_8B0C_3455,
        "hardpoint_command",
        &[instance("hardpoint_id", 8), One(uint("command", 16))],
    )
    .instance("hardpoint_id")
    .event(),
    // hardpoint.Status
    data_type(
        1071,
        0x624A_519D_4255_3D82,
        "hardpoint_status",
        &[
            instance("hardpoint_id", 8),
            One(newtons("payload_weight", 16)),
            variance("payload_weight_variance", "N^2"),
            One(uint("status", 16)),
        ],
    )
    .instance("hardpoint_id"),
    // indication.BeepCommand
    data_type(
        1080,
        0xBE9E_A9FE_C2B1_5D52,
        "beep_command",
        &[One(float("frequency", 16).unit("Hz")), One(seconds("duration", 16))],
    )
    .event(),
    // indication.LightsCommand
    data_type(
        1081,
        0x2031_D93C_8BDD_1EC4,
        "lights_command",
        &[list!(
            "commands",
            20,
            [choice("light", 8, LIGHTS), uint("red", 5), uint("green", 6), uint("blue", 5)]
        )],
    )
    .event(),
    ARMING_STATUS,
];
