//! Satellite navigation (GNSS), range finders, and other traffic.

use super::quantity::*;
use crate::model::table::{Field, Labels};
use crate::protocols::dronecan::layout::Part::{List, One, String, Void};
use crate::protocols::dronecan::layout::*;

const TIME_STANDARD: Part =
    One(choice("time_standard", 3, &[(0, "none"), (1, "tai"), (2, "utc"), (3, "gps")]).detail());
const LEAP_SECONDS: Part = One(uint("leap_seconds", 8).missing(0).detail());
const FIX: Part = One(choice("fix", 2, &[(0, "no_fix"), (1, "time_only"), (2, "2d"), (3, "3d")]));
const VALIDITY: Labels = &[(0, "invalid"), (1, "valid")];

/// gnss.ECEFPositionVelocity: in axes that begin at the earth's centre and turn with it.
const EARTH_CENTRED: &[Part] = &[
    One(velocity("velocity_x", 32)),
    One(velocity("velocity_y", 32)),
    One(velocity("velocity_z", 32)),
    One(millimetres("x", 36)),
    One(millimetres("y", 36)),
    One(millimetres("z", 36)),
    Void(6),
    covariance("covariance", 36),
];

/// gnss.Fix2
pub const GNSS_FIX2: DataType = data_type(
    1063,
    0xCA41_E700_0F37_435F,
    "gnss_fix2",
    &[
        timestamp("timestamp"),
        timestamp("gnss_timestamp"),
        TIME_STANDARD,
        Void(13),
        LEAP_SECONDS,
        coordinate("longitude", 37, 1e-8),
        coordinate("latitude", 37, 1e-8),
        One(millimetres("ellipsoid_height", 27).detail()),
        One(millimetres("altitude", 27)),
        One(velocity("velocity_north", 32)),
        One(velocity("velocity_east", 32)),
        One(velocity("velocity_down", 32)),
        One(uint("satellites_used", 6)),
        FIX,
        One(choice("mode", 4, &[(0, "single"), (1, "dgps"), (2, "rtk"), (3, "ppp")])),
        One(uint("sub_mode", 6).quiet().doubt("1 means SBAS in the mode dgps, and a fixed solution in rtk")),
        covariance("covariance", 36),
        One(ratio("pdop", 16)),
        List(Field::derived("ecef").detail(), 1, EARTH_CENTRED),
    ],
);

/// One angle of a CoarseOrientation.
const fn coarse_angle(name: &'static str) -> Part {
    One(int(name, 5)
        .detail()
        .doubt("the definition's factor gives steps of 12 deg and its text 15, so it is raw"))
}

const TRAFFIC_TYPES: Labels = &[
    (0, "unknown"),
    (1, "light"),
    (2, "small"),
    (3, "large"),
    (4, "high_vortex_large"),
    (5, "heavy"),
    (6, "highly_manoeuvrable"),
    (7, "rotorcraft"),
    (9, "glider"),
    (10, "lighter_than_air"),
    (11, "parachute"),
    (12, "ultralight"),
    (14, "uav"),
    (15, "space"),
    (17, "emergency_surface"),
    (18, "service_surface"),
    (19, "point_obstacle"),
];

pub static TYPES: &[DataType] = &[
    // gnss.Fix
    data_type(
        1060,
        0x54C1_572B_9E07_F297,
        "gnss_fix",
        &[
            timestamp("timestamp"),
            timestamp("gnss_timestamp"),
            TIME_STANDARD,
            Void(5),
            LEAP_SECONDS,
            coordinate("longitude", 37, 1e-8),
            coordinate("latitude", 37, 1e-8),
            One(millimetres("ellipsoid_height", 27).detail()),
            One(millimetres("altitude", 27)),
            One(velocity("velocity_north", 16)),
            One(velocity("velocity_east", 16)),
            One(velocity("velocity_down", 16)),
            One(uint("satellites_used", 6)),
            FIX,
            One(ratio("pdop", 16)),
            Void(4),
            covariance("position_covariance", 9),
            covariance("velocity_covariance", 9),
        ],
    ),
    // gnss.Auxiliary
    data_type(
        1061,
        0x9BE8_BDC4_C3DB_BFD2,
        "gnss_auxiliary",
        &[
            One(ratio("gdop", 16).detail()),
            One(ratio("pdop", 16).detail()),
            One(ratio("hdop", 16)),
            One(ratio("vdop", 16)),
            One(ratio("tdop", 16).detail()),
            One(ratio("ndop", 16).detail()),
            One(ratio("edop", 16).detail()),
            One(uint("satellites_visible", 7)),
            One(uint("satellites_used", 6)),
        ],
    ),
    // gnss.RTCMStream
    data_type(
        1062,
        0x1F56_030E_CB17_1501,
        "gnss_corrections",
        &[One(choice("format", 8, &[(0, "unknown"), (2, "rtcm2"), (3, "rtcm3")])), bytes("data", 128)],
    )
    .event(),
    GNSS_FIX2,
    // ardupilot.gnss.Heading
    data_type(
        20002,
        0x315C_AE39_ECED_3412,
        "gnss_heading",
        &[
            One(choice("heading_status", 1, VALIDITY)),
            One(choice("accuracy_status", 1, VALIDITY)),
            One(radians("heading", 16)),
            One(radians("accuracy", 16)),
        ],
    ),
    // ardupilot.gnss.Status: a receiver calls itself unhealthy until it has a fix, which is no fault.
    data_type(
        20003,
        0xBA3C_B4AB_BB00_7F69,
        "gnss_status",
        &[
            One(uint("error_codes", 32).hex().quiet()),
            One(choice("condition", 1, &[(0, "unhealthy"), (1, "healthy")])),
            flags("status", 23, &[flag("logging", 0), flag("armable", 1)]),
        ],
    ),
    // ardupilot.gnss.MovingBaselineData
    data_type(20005, 0x09F3_2374_8C32_133A, "gnss_moving_baseline", &[bytes("data", 300)]).event(),
    // ardupilot.gnss.RelPosHeading
    data_type(
        20006,
        0xA172_7AF2_95F9_4478,
        "gnss_relative_heading",
        &[
            timestamp("timestamp"),
            One(choice("accuracy_status", 1, VALIDITY)),
            One(degrees("heading", 32)),
            One(degrees("accuracy", 32)),
            One(metres("distance", 16)),
            One(metres("distance_down", 16)),
        ],
    ),
    // range_sensor.Measurement: if it is too close or too far, the range is the sensor's limit.
    data_type(
        1050,
        0x68FF_FE70_FC77_1952,
        "range_measurement",
        &[
            timestamp("timestamp"),
            instance("sensor_id", 8),
            coarse_angle("beam_roll"),
            coarse_angle("beam_pitch"),
            coarse_angle("beam_yaw"),
            One(boolean("beam_orientation_defined").detail()),
            One(radians("field_of_view", 16)),
            One(choice("sensor_type", 5, &[(0, "undefined"), (1, "sonar"), (2, "lidar"), (3, "radar")])),
            One(choice("reading", 3, &[(0, "undefined"), (1, "valid"), (2, "too_close"), (3, "too_far")])),
            One(metres("range", 16)),
        ],
    )
    .instance("sensor_id"),
    // ardupilot.equipment.proximity_sensor.Proximity
    data_type(
        21910,
        0x99DD_3985_FB32_22CE,
        "proximity",
        &[
            instance("sensor_id", 8),
            One(choice("reading", 3, &[(0, "no_data"), (1, "not_connected"), (2, "good")])),
            Void(5),
            One(degrees("yaw", 16)),
            One(degrees("pitch", 16)),
            One(metres("distance", 16)),
        ],
    )
    .instance("sensor_id")
    .event(),
    // ardupilot.equipment.trafficmonitor.TrafficReport
    data_type(
        20790,
        0x68E4_5DB6_0B69_81F8,
        "traffic_report",
        &[
            timestamp("timestamp"),
            One(uint("icao_address", 32).hex()),
            One(uint("last_heard", 16).unit("s")),
            coordinate("latitude", 32, 1e-7),
            coordinate("longitude", 32, 1e-7),
            One(metres("altitude", 32)),
            One(radians("heading", 16)),
            One(velocity("velocity_north", 16)),
            One(velocity("velocity_east", 16)),
            One(velocity("velocity_down", 16)),
            One(uint("squawk", 16)),
            String(Field::text("call_sign", 0), Length::Exactly(9)),
            One(choice("system", 3, &[(0, "adsb"), (1, "adsb_uat"), (2, "flarm")])),
            One(choice("traffic_type", 5, TRAFFIC_TYPES)),
            One(choice("altitude_type", 7, &[(0, "unknown"), (1, "pressure"), (2, "wgs84")])),
            One(boolean("position_valid")),
            One(boolean("heading_valid")),
            One(boolean("velocity_valid")),
            One(boolean("call_sign_valid")),
            One(boolean("ident_valid")),
            One(boolean("simulated")),
            One(boolean("vertical_velocity_valid")),
            One(boolean("pressure_altitude_valid")),
        ],
    )
    .key("icao_address")
    .event(),
];
