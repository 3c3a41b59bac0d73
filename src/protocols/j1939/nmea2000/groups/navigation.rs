//! Speed, depth, position, course, routes and targets.

use crate::model::Presentation;
use crate::model::table::{Field, Kind, Labels};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

/// How a position or a reading was come by.
pub const MODES: Labels =
    &[(0, "autonomous"), (1, "differential"), (2, "estimated"), (3, "simulated"), (4, "manual")];

const POSITION: &[Field] = &[coordinate("latitude", 0), coordinate("longitude", 4)];
const WAYPOINT_COUNT: Field = unsigned("waypoint_count", 2, 2);
const WAYPOINTS: Part = Part::List {
    field: &Field::derived("waypoints").shown_as(&Presentation::Members(POSITION)),
    count: Some(&WAYPOINT_COUNT),
    item: &[Part::Fields(&[unsigned("id", 0, 2)]), Part::Text("name"), Part::Fields(POSITION)],
};

const fn speed_component(name: &'static str, at: u8) -> Field {
    speed(name, at).kind(Kind::Signed).scale(0.001)
}

pub static GROUPS: &[Group] = &[
    group(
        127_233,
        3,
        "man_overboard",
        &[
            unsigned("emitter", 1, 4),
            choice(
                "status",
                5,
                0,
                3,
                &[(0, "emitter_activated"), (1, "button_pressed"), (2, "test"), (3, "inactive")],
            ),
            time("activation_time", 6),
            coordinate("latitude", 17),
            coordinate("longitude", 21),
            choice("position_from", 10, 0, 3, &[(0, "vessel"), (1, "emitter")]),
            date("date", 11),
            time("time", 13),
            direction("cog", 26),
            north("reference", 25, 0),
            speed("sog", 28),
            unsigned("mmsi", 30, 4),
            choice("battery", 34, 0, 3, &[(0, "good"), (1, "low")]),
            sid(0),
        ],
    )
    .for_each(1)
    .event(),
    group(128_000, 4, "leeway", &[angle("leeway_angle", 1), sid(0)]),
    group(
        128_259,
        2,
        "boat_speed",
        &[
            speed("water_speed", 1),
            speed("ground_speed", 3),
            choice(
                "sensor",
                5,
                0,
                8,
                &[
                    (0, "paddle_wheel"),
                    (1, "pitot_tube"),
                    (2, "doppler"),
                    (3, "ultrasonic_correlation"),
                    (4, "electromagnetic"),
                ],
            ),
            choice("direction", 6, 0, 4, &[]).detail(),
            sid(0),
        ],
    ),
    group(
        128_267,
        3,
        "water_depth",
        &[
            unsigned("depth", 1, 4).scale(0.01).unit("m"),
            signed("offset", 5, 2).scale(0.001).unit("m"),
            unsigned("range", 7, 1).scale(10.0).unit("m"),
            sid(0),
        ],
    ),
    group(
        128_275,
        6,
        "distance_log",
        &[distance("total", 6).scale(1.0), distance("trip", 10).scale(1.0), date("date", 0), time("time", 2)],
    ),
    group(
        128_520,
        2,
        "tracked_target",
        &[
            unsigned("target", 1, 2),
            choice("status", 3, 0, 2, &[(0, "cancelled"), (1, "acquiring"), (2, "tracking"), (3, "lost")]),
            direction("bearing", 4),
            north("reference", 3, 4),
            distance("distance", 6).kind(Kind::Signed),
            direction("course", 10),
            speed("speed", 12),
            distance("closest_approach", 14).kind(Kind::Signed),
            signed("time_to_closest_approach", 18, 4).scale(0.001).unit("s"),
            time("time", 22),
            sid(0),
        ],
    )
    .then(26, &[Part::Text("name")])
    .for_each(1)
    .event(),
    group(129_025, 2, "position_rapid", POSITION),
    group(129_026, 2, "cog_sog", &[direction("cog", 2), north("reference", 1, 0), speed("sog", 4), sid(0)]),
    group(
        129_044,
        6,
        "datum",
        &[
            characters("local_datum", 0, 4),
            characters("reference_datum", 16, 4),
            coordinate("latitude_shift", 4),
            coordinate("longitude_shift", 8),
            signed("altitude_shift", 12, 4).scale(0.01).unit("m"),
        ],
    ),
    // A plotter sends the next three only while it is following a route.
    group(
        129_283,
        3,
        "cross_track",
        &[
            signed("cross_track_error", 2, 4).scale(0.01).unit("m"),
            choice("mode", 1, 0, 4, MODES),
            Field::switch("navigation_ended", 1, 6),
            sid(0),
        ],
    )
    .event(),
    group(
        129_284,
        3,
        "navigation_data",
        &[
            distance("distance_to_waypoint", 1),
            direction("bearing_to_waypoint", 14),
            direction("leg_bearing", 12),
            north("reference", 5, 0),
            speed("closing_speed", 32).kind(Kind::Signed),
            date("arrival_date", 10),
            time("arrival_time", 6),
            unsigned("from_waypoint", 16, 4),
            unsigned("to_waypoint", 20, 4),
            coordinate("waypoint_latitude", 24),
            coordinate("waypoint_longitude", 28),
            choice("calculation", 5, 6, 2, &[(0, "great_circle"), (1, "rhumb_line")]),
            Field::switch("perpendicular_crossed", 5, 2),
            Field::switch("arrival_circle_entered", 5, 4),
            sid(0),
        ],
    )
    .event(),
    group(
        129_285,
        6,
        "route_information",
        &[
            unsigned("route", 6, 2),
            unsigned("database", 4, 2),
            unsigned("first_index", 0, 2),
            WAYPOINT_COUNT,
            choice("direction", 8, 0, 3, &[(0, "forward"), (1, "reverse")]),
            Field::switch("has_supplement", 8, 3),
        ],
    )
    .then(9, &[Part::Text("name"), Part::Skip(1), WAYPOINTS])
    .event(),
    group(
        129_291,
        3,
        "set_and_drift",
        &[direction("set", 2), north("reference", 1, 0), speed("drift", 4), sid(0)],
    ),
    group(
        129_301,
        3,
        "mark_time",
        &[
            signed("time_to_mark", 1, 4).scale(0.001).unit("s"),
            choice(
                "mark_type",
                5,
                0,
                4,
                &[
                    (0, "collision"),
                    (1, "turning_point"),
                    (2, "reference"),
                    (3, "wheel_over"),
                    (4, "waypoint"),
                ],
            ),
            unsigned("mark", 6, 4),
            sid(0),
        ],
    )
    .event(),
    group(
        130_067,
        7,
        "route_waypoints",
        &[
            unsigned("route", 8, 2),
            unsigned("database", 6, 2),
            unsigned("first_index", 0, 2),
            WAYPOINT_COUNT,
            unsigned("total_waypoints", 4, 2),
        ],
    )
    .then(10, &[WAYPOINTS])
    .event(),
    group(
        130_074,
        7,
        "waypoint_list",
        &[
            unsigned("database", 6, 2),
            unsigned("first_waypoint", 0, 2),
            WAYPOINT_COUNT,
            unsigned("total_waypoints", 4, 2),
        ],
    )
    .then(10, &[WAYPOINTS])
    .event(),
    group(
        130_577,
        3,
        "direction_data",
        &[
            direction("cog", 2),
            north("reference", 0, 4),
            speed("sog", 4),
            direction("heading", 6),
            speed("water_speed", 8),
            direction("set", 10),
            speed("drift", 12),
            choice("mode", 0, 0, 4, MODES),
            sid(1),
        ],
    ),
    group(
        130_578,
        2,
        "speed_components",
        &[
            speed_component("longitudinal_water_speed", 0),
            speed_component("transverse_water_speed", 2),
            speed_component("longitudinal_ground_speed", 4),
            speed_component("transverse_ground_speed", 6),
            speed_component("stern_water_speed", 8),
            speed_component("stern_ground_speed", 10),
        ],
    ),
];
