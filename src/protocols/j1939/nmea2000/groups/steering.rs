//! Heading, attitude, the rudder and the autopilot.

use crate::model::Presentation;
use crate::model::table::{Field, Labels};
use crate::protocols::j1939::nmea2000::group::{Group, group};
use crate::protocols::j1939::nmea2000::quantity::*;

const RUDDER_ORDERS: Labels = &[(0, "none"), (1, "starboard"), (2, "port")];

pub static GROUPS: &[Group] = &[
    group(
        127_237,
        2,
        "heading_track_control",
        &[
            choice(
                "steering_mode",
                1,
                0,
                3,
                &[
                    (0, "main_steering"),
                    (1, "non_follow_up"),
                    (2, "follow_up"),
                    (3, "standalone_heading_control"),
                    (4, "heading_control"),
                    (5, "track_control"),
                ],
            ),
            choice("turn_mode", 1, 3, 3, &[(0, "rudder_limit"), (1, "turn_rate"), (2, "radius")]),
            direction("heading_to_steer", 5),
            direction("heading", 19),
            direction("track", 7),
            north("reference", 1, 6),
            choice("direction_order", 2, 5, 3, RUDDER_ORDERS),
            angle("angle_order", 3),
            signed("turn_radius_order", 13, 2).unit("m"),
            turn_rate("turn_rate_order", 15),
            direction("rudder_limit", 9),
            direction("off_heading_limit", 11),
            signed("off_track_limit", 17, 2).unit("m"),
            Field::switch("rudder_limit_exceeded", 0, 0),
            Field::switch("off_heading_limit_exceeded", 0, 2),
            Field::switch("off_track_limit_exceeded", 0, 4),
            Field::switch("override", 0, 6),
        ],
    ),
    group(
        127_245,
        2,
        "rudder",
        &[
            instance(0),
            angle("position", 4),
            angle("angle_order", 2),
            choice("direction_order", 1, 0, 3, RUDDER_ORDERS),
        ],
    )
    .for_each(1),
    group(
        127_250,
        2,
        "vessel_heading",
        &[
            direction("heading", 1),
            north("reference", 7, 0),
            angle("deviation", 3),
            angle("variation", 5),
            sid(0),
        ],
    ),
    group(
        127_251,
        2,
        "vessel_turn_rate",
        &[
            signed("rate_of_turn", 1, 4)
                .scale(3.125e-8)
                .unit("rad/s")
                .shown_as(&Presentation::DEGREES_PER_MINUTE),
            sid(0),
        ],
    ),
    group(127_252, 3, "vessel_heave", &[signed("heave", 1, 2).scale(0.01).unit("m"), sid(0)]),
    group(127_257, 3, "vessel_attitude", &[angle("yaw", 1), angle("pitch", 3), angle("roll", 5), sid(0)]),
    group(
        127_258,
        7,
        "magnetic_variation",
        &[
            choice(
                "origin",
                1,
                0,
                4,
                &[
                    (0, "manual"),
                    (1, "chart"),
                    (2, "table"),
                    (3, "calculated"),
                    (4, "wmm_2000"),
                    (5, "wmm_2005"),
                    (6, "wmm_2010"),
                    (7, "wmm_2015"),
                    (8, "wmm_2020"),
                    (9, "wmm_2025"),
                ],
            ),
            angle("variation", 4),
            date("date", 2),
            sid(0),
        ],
    ),
    group(130_576, 2, "trim_tabs", &[percent("port", 0), percent("starboard", 1)]),
];
