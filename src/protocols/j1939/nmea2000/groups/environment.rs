//! Wind, weather, tides, and temperatures and pressures on board.

use super::UNSEEN;
use super::navigation::MODES;
use crate::model::Presentation;
use crate::model::table::{Field, Labels};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

const WIND_REFERENCES: Labels = &[
    (0, "true_north"),
    (1, "magnetic_north"),
    (2, "apparent"),
    (3, "true_over_ground"),
    (4, "true_through_water"),
];
const TEMPERATURES: Labels = &[
    (0, "sea"),
    (1, "outside"),
    (2, "inside"),
    (3, "engine_room"),
    (4, "main_cabin"),
    (5, "live_well"),
    (6, "bait_well"),
    (7, "refrigerator"),
    (8, "heating"),
    (9, "dew_point"),
    (10, "apparent_wind_chill"),
    (11, "theoretical_wind_chill"),
    (12, "heat_index"),
    (13, "freezer"),
    (14, "exhaust_gas"),
    (15, "shaft_seal"),
];
const HUMIDITIES: Labels = &[(0, "inside"), (1, "outside")];
const PRESSURES: Labels = &[
    (0, "atmosphere"),
    (1, "water"),
    (2, "steam"),
    (3, "compressed_air"),
    (4, "hydraulic"),
    (5, "filter"),
    (6, "altimeter_setting"),
    (7, "oil"),
    (8, "fuel"),
];

/// What a sensor measures.
const fn kind(labels: Labels) -> Field {
    choice("kind", 2, 0, 8, labels)
}

const FINE_PRESSURE: Field =
    signed("pressure", 3, 4).scale(0.1).unit("Pa").shown_as(&Presentation::HECTOPASCALS);

// The reports of stations on shore begin and end alike.
const MODE: Field = choice("mode", 0, 0, 4, MODES).detail();
const DATE: Field = date("date", 1);
const TIME: Field = time("time", 3);
const LATITUDE: Field = coordinate("latitude", 7);
const LONGITUDE: Field = coordinate("longitude", 11);
const STATION: &[Part] = &[Part::Text("station_id"), Part::Text("station_name")];

pub static GROUPS: &[Group] = &[
    group(
        130_306,
        2,
        "wind",
        &[
            choice("reference", 5, 0, 3, WIND_REFERENCES),
            speed("wind_speed", 1),
            direction("wind_angle", 3),
            sid(0),
        ],
    )
    .for_each(1),
    group(
        130_310,
        5,
        "outside_environment",
        &[
            temperature("water_temperature", 1),
            temperature("air_temperature", 3),
            pressure("barometric_pressure", 5),
            sid(0),
        ],
    ),
    group(
        130_311,
        5,
        "environment",
        &[
            choice("temperature_kind", 1, 0, 6, TEMPERATURES),
            temperature("temperature", 2),
            choice("humidity_kind", 1, 6, 2, HUMIDITIES),
            fine_percent("humidity", 4),
            pressure("barometric_pressure", 6),
            sid(0),
        ],
    )
    .for_each(1),
    group(
        130_312,
        5,
        "temperature_reading",
        &[
            instance(1),
            kind(TEMPERATURES),
            temperature("temperature", 3),
            temperature("set_point", 5),
            sid(0),
        ],
    )
    .for_each(2),
    group(
        130_313,
        5,
        "humidity_reading",
        &[instance(1), kind(HUMIDITIES), fine_percent("humidity", 3), fine_percent("set_point", 5), sid(0)],
    )
    .for_each(2),
    group(130_314, 5, "pressure_reading", &[instance(1), kind(PRESSURES), FINE_PRESSURE, sid(0)]).for_each(2),
    group(
        130_315,
        5,
        "pressure_setting",
        &[instance(1), kind(PRESSURES), FINE_PRESSURE.named("set_point"), sid(0)],
    )
    .for_each(2)
    .event(),
    group(
        130_316,
        5,
        "temperature_extended",
        &[
            instance(1),
            kind(TEMPERATURES),
            unsigned("temperature", 3, 3).scale(0.001).unit("K").shown_as(&Presentation::CELSIUS),
            temperature("set_point", 6).scale(0.1),
            sid(0),
        ],
    )
    .for_each(2),
    group(
        130_320,
        6,
        "tide_station",
        &[
            signed("level", 15, 2).scale(0.001).unit("m"),
            unsigned("level_deviation", 17, 2).scale(0.01).unit("m"),
            choice("tendency", 0, 4, 2, &[(0, "falling"), (1, "rising")]),
            LATITUDE,
            LONGITUDE,
            DATE,
            TIME,
            MODE,
        ],
    )
    .then(19, STATION)
    .event(),
    group(
        130_323,
        6,
        "weather_station",
        &[
            speed("wind_speed", 15),
            speed("gusts", 20),
            direction("wind_angle", 17),
            choice("reference", 19, 0, 3, WIND_REFERENCES),
            pressure("barometric_pressure", 22),
            temperature("air_temperature", 24),
            LATITUDE,
            LONGITUDE,
            DATE,
            TIME,
            MODE,
        ],
    )
    .then(26, STATION)
    .event()
    .doubt(UNSEEN),
];
