//! A satellite receiver's differential corrections, integrity monitoring (RAIM), almanac and datum.

use super::satellites::SYSTEMS;
use crate::model::table::{Field, Kind, Labels};
use crate::protocols::j1939::nmea2000::group::{Group, group};
use crate::protocols::j1939::nmea2000::quantity::*;

#[rustfmt::skip]
const BIT_RATES: Labels = &[
    (0, "25_bps"), (1, "50_bps"), (2, "100_bps"), (3, "200_bps"), (4, "300_bps"), (5, "600_bps"), (6, "1200_bps"),
    (7, "2400_bps"), (8, "4800_bps"), (9, "9600_bps"), (10, "19200_bps"), (11, "38400_bps"), (12, "57600_bps"),
];
const RATE_MODES: Labels = &[(0, "automatic"), (1, "manual")];
#[rustfmt::skip]
const ORIGINS: Labels = &[
    (0, "automatic"), (1, "loran"), (2, "beacon"), (3, "fm_subcarrier"), (4, "ais"), (5, "ground_radio"), (6, "sbas"),
    (7, "satellite"),
];
const STATION_HEALTHS: Labels =
    &[(0, "not_working"), (1, "unmonitored"), (2, "healthy"), (3, "healthy_in_test"), (4, "in_test")];

const fn float(name: &'static str, at: u8) -> Field {
    Field::u32_le(name, at).kind(Kind::Float)
}

const fn metres(name: &'static str, at: u8) -> Field {
    signed(name, at, 4).scale(0.01).unit("m")
}

const fn frequency(at: u8) -> Field {
    unsigned("frequency", at, 4).scale(10.0).unit("Hz")
}

pub static GROUPS: &[Group] = &[
    group(
        129_045,
        6,
        "user_datum",
        &[
            characters("local_datum", 36, 4),
            metres("shift_x", 0),
            metres("shift_y", 4),
            metres("shift_z", 8),
            float("rotation_x", 12).unit("rad"),
            float("rotation_y", 16).unit("rad"),
            float("rotation_z", 20).unit("rad"),
            float("scale", 24).unit("ppm"),
            metres("semi_major_axis", 28),
            float("inverse_flattening", 32),
        ],
    )
    .keeping_payload()
    .event(),
    group(
        129_546,
        6,
        "gnss_raim_settings",
        &[
            unsigned("error_threshold", 0, 2).scale(0.01).unit("m"),
            percent("false_alarm_probability", 2),
            percent("missed_detection_probability", 3),
            unsigned("filter_time", 4, 2).unit("s"),
        ],
    )
    .event(),
    group(
        129_549,
        6,
        "dgnss_corrections",
        &[
            unsigned("satellite", 6, 1),
            choice("station", 1, 0, 12, &[]),
            choice("system", 2, 4, 4, SYSTEMS),
            choice("station_health", 5, 0, 4, STATION_HEALTHS),
            unsigned("correction_time", 3, 2).scale(0.1).unit("s"),
            signed("range_correction", 7, 4).scale(0.0001).unit("m"),
            signed("range_rate_correction", 11, 2).scale(0.0001).unit("m/s"),
            unsigned("range_error", 13, 2).scale(0.01).unit("m"),
            unsigned("issue_of_data", 15, 1),
            sid(0),
        ],
    )
    .keeping_payload()
    .event(),
    group(
        129_550,
        6,
        "dgnss_receiver_settings",
        &[
            unsigned("channel", 0, 1),
            frequency(1),
            choice("signal_rate", 5, 0, 5, BIT_RATES),
            choice("rate_mode", 5, 5, 3, RATE_MODES),
            choice("origin", 6, 0, 4, ORIGINS),
            choice("tuning", 6, 4, 4, &[(0, "manual"), (1, "by_power"), (2, "by_range")]),
        ],
    )
    .event(),
    group(
        129_551,
        6,
        "dgnss_signal",
        &[
            unsigned("channel", 1, 1),
            signed("signal_strength", 2, 4).scale(0.01).unit("dB"),
            signed("snr", 6, 2).scale(0.01).unit("dB"),
            frequency(8),
            choice("system", 12, 0, 4, SYSTEMS),
            choice("station", 12, 4, 12, &[]),
            choice("signal_rate", 14, 0, 5, BIT_RATES),
            choice("rate_mode", 14, 5, 3, RATE_MODES),
            Field::switch("in_use", 15, 0),
            choice("origin", 15, 4, 4, ORIGINS),
            unsigned("correction_age", 16, 2).scale(0.01).unit("s"),
            unsigned("service_id", 18, 2),
            sid(0),
        ],
    )
    .keeping_payload()
    .event(),
    // The numbers are raw, in the steps of the GLONASS interface document.
    group(
        129_556,
        6,
        "glonass_almanac",
        &[
            unsigned("satellite", 0, 1),
            unsigned("day", 1, 2),
            Field::u8("health", 3).bits(2, 1),
            choice("carrier", 3, 3, 5, &[]),
            unsigned("eccentricity", 4, 2),
            unsigned("period_rate", 6, 1),
            unsigned("perigee", 7, 2),
            unsigned("period_correction", 9, 3),
            unsigned("node_time", 12, 3),
            unsigned("node_longitude", 15, 3),
            unsigned("inclination_correction", 18, 3),
            choice("system_time_correction", 21, 0, 28, &[]),
            choice("clock_shift", 24, 4, 12, &[]),
        ],
    )
    .keeping_payload()
    .event(),
];
