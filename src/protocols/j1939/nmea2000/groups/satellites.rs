//! A satellite receiver's fix, its quality, and the satellites in view.

use super::UNSEEN;
use crate::model::Presentation;
use crate::model::table::{Field, Labels, Scale};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

pub const SYSTEMS: Labels = &[
    (0, "gps"),
    (1, "glonass"),
    (2, "gps_glonass"),
    (3, "gps_sbas"),
    (4, "gps_sbas_glonass"),
    (5, "chayka"),
    (6, "integrated"),
    (7, "surveyed"),
    (8, "galileo"),
];
const METHODS: Labels = &[
    (0, "no_fix"),
    (1, "gnss"),
    (2, "differential"),
    (3, "precise"),
    (4, "rtk_fixed"),
    (5, "rtk_float"),
    (6, "dead_reckoning"),
    (7, "manual"),
    (8, "simulated"),
];
const INTEGRITY: Labels = &[(0, "unchecked"), (1, "safe"), (2, "caution"), (3, "unsafe")];
const DIMENSIONS: Labels = &[(0, "1d"), (1, "2d"), (2, "3d"), (3, "automatic")];

const STATION_COUNT: Field = unsigned("station_count", 42, 1).detail();
const STATION: &[Field] = &[
    choice("system", 0, 0, 4, SYSTEMS),
    choice("id", 0, 4, 12, &[]),
    unsigned("correction_age", 2, 2).scale(0.01).unit("s"),
];

const SATELLITE_COUNT: Field = unsigned("satellite_count", 2, 1);
const SATELLITE: &[Field] = &[
    unsigned("prn", 0, 1),
    angle("elevation", 1),
    direction("azimuth", 3),
    signed("snr", 5, 2).scale(0.01).unit("dB"),
    signed("range_residual", 7, 4).scale(1e-5).unit("m").detail(),
    choice(
        "status",
        11,
        0,
        4,
        &[
            (0, "not_tracked"),
            (1, "tracked"),
            (2, "used"),
            (3, "not_tracked_differential"),
            (4, "tracked_differential"),
            (5, "used_differential"),
        ],
    ),
    choice("system", 11, 4, 4, &[(0, "gps"), (1, "glonass"), (2, "galileo"), (3, "beidou"), (4, "qzss")]),
];

/// Standard deviations, and the ellipse that they form.
const ERRORS: &[Field] = &[
    metres("rms_error", 1),
    metres("major_axis", 3),
    metres("minor_axis", 5),
    direction("orientation", 7),
    metres("latitude_error", 9),
    metres("longitude_error", 11),
    metres("altitude_error", 13),
    sid(0),
];

/// Text stops at 7 of its 16 decimal places, which is about a centimetre.
const fn fine_coordinate(name: &'static str, at: u8) -> Field {
    const ROUNDED: Presentation = Presentation::scaled("deg", 1.0, 7);
    Field { scale: Scale::decimal(16), ..signed(name, at, 8) }.unit("deg").shown_as(&ROUNDED)
}

/// Dilution of precision.
const fn dop(name: &'static str, at: u8) -> Field {
    signed(name, at, 2).scale(0.01)
}

const fn metres(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.01).unit("m")
}

pub static GROUPS: &[Group] = &[
    group(
        129_027,
        2,
        "position_delta",
        &[
            signed("latitude_change", 2, 3).scale(1e-5 / 3600.0).unit("deg"),
            signed("longitude_change", 5, 3).scale(1e-5 / 3600.0).unit("deg"),
            unsigned("time_change", 1, 1).scale(0.005).unit("s"),
            sid(0),
        ],
    )
    .doubt(UNSEEN),
    group(
        129_028,
        2,
        "altitude_delta",
        &[
            signed("altitude_change", 5, 3).scale(0.001).unit("m"),
            unsigned("time_change", 1, 1).scale(0.005).unit("s"),
            direction("cog", 3),
            north("reference", 2, 4),
            choice("method", 2, 0, 4, METHODS),
            sid(0),
        ],
    )
    .doubt(UNSEEN),
    group(
        129_029,
        3,
        "gnss_position",
        &[
            fine_coordinate("latitude", 7),
            fine_coordinate("longitude", 15),
            signed("altitude", 23, 8).scale(1e-6).unit("m"),
            date("date", 1),
            time("time", 3),
            choice("system", 31, 0, 4, SYSTEMS),
            choice("method", 31, 4, 4, METHODS),
            choice("integrity", 32, 0, 2, INTEGRITY)
                .doubt("a receiver that leaves these bits unset reads as unsafe"),
            unsigned("satellites_used", 33, 1),
            dop("hdop", 34),
            dop("pdop", 36),
            signed("geoidal_separation", 38, 4).scale(0.01).unit("m"),
            STATION_COUNT,
            sid(0),
        ],
    )
    .then(
        43,
        &[Part::List {
            field: &Field::derived("reference_stations").shown_as(&Presentation::Members(STATION)).detail(),
            count: Some(&STATION_COUNT),
            item: &[Part::Fields(STATION)],
        }],
    ),
    group(
        129_538,
        6,
        "gnss_settings",
        &[
            angle("elevation_mask", 0),
            dop("pdop_mask", 2),
            dop("pdop_switch", 4),
            signed("snr_mask", 6, 2).scale(0.01).unit("dB"),
            choice("desired_mode", 8, 0, 3, DIMENSIONS),
            choice("differential_mode", 8, 3, 3, &[(0, "none"), (1, "sbas_if_available"), (3, "sbas")]),
            Field::switch("filtered", 8, 6),
            unsigned("max_correction_age", 9, 2).scale(0.01).unit("s"),
            signed("antenna_altitude", 11, 4).scale(0.01).unit("m"),
            Field::switch("uses_antenna_altitude", 15, 0),
        ],
    )
    .event(),
    group(
        129_539,
        6,
        "gnss_dops",
        &[
            dop("hdop", 2),
            dop("vdop", 4),
            dop("tdop", 6),
            choice("mode", 1, 3, 3, DIMENSIONS),
            choice("desired_mode", 1, 0, 3, DIMENSIONS),
            sid(0),
        ],
    ),
    group(
        129_540,
        6,
        "gnss_satellites",
        &[
            SATELLITE_COUNT,
            choice("residuals", 1, 0, 2, &[(0, "used_for_fix"), (1, "computed_after_fix")]).detail(),
            sid(0),
        ],
    )
    .then(
        3,
        &[Part::List {
            field: &Field::derived("satellites").shown_as(&Presentation::Members(SATELLITE)),
            count: Some(&SATELLITE_COUNT),
            item: &[Part::Fields(SATELLITE)],
        }],
    ),
    group(129_542, 6, "gnss_noise", ERRORS).doubt(UNSEEN),
    group(129_547, 6, "gnss_errors", ERRORS).event(),
];
