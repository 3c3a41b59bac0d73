//! A plotter's databases of routes and waypoints, which it sends on request.

use crate::model::Presentation;
use crate::model::table::{Field, Labels};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

const SAILINGS: Labels = &[(0, "great_circle"), (1, "rhumb_line")];
const WAYPOINT_PLACES: Labels = &[(0, "in_list"), (1, "in_route")];
const ROUTE_STATES: Labels = &[(0, "active"), (1, "inactive"), (2, "deleted")];
/// The coarsest step of a position, in minutes of arc.
const RESOLUTIONS: Labels =
    &[(0, "coarser"), (1, "tenth"), (2, "hundredth"), (3, "thousandth"), (4, "ten_thousandth")];

// A long list comes in pages: `count` items from `first`, out of `total`.
const FIRST: Field = unsigned("first", 0, 2);
const COUNT: Field = unsigned("count", 2, 2);
const TOTAL: Field = unsigned("total", 4, 2);
const PAGE: &[Field] = &[FIRST, COUNT, TOTAL];
const PAGE_OF_DATABASE: &[Field] = &[unsigned("database", 6, 2), FIRST, COUNT, TOTAL];
const PAGE_OF_ROUTE: &[Field] = &[unsigned("route", 8, 2), unsigned("database", 6, 2), FIRST, COUNT, TOTAL];

const ID: Part = Part::Fields(&[unsigned("id", 0, 2)]);
const COMMENTS: &[Part] = &[items(&Field::derived("comments"), &[ID, Part::Text("comment")])];

const DATABASE: &[Field] = &[
    time("time", 0),
    date("date", 4),
    choice("resolution", 6, 0, 4, RESOLUTIONS),
    unsigned("routes", 7, 2),
    unsigned("waypoints", 9, 4),
    unsigned("size", 13, 4).unit("B"),
];
const LEG: &[Field] = &[
    unsigned("database", 0, 2),
    unsigned("route", 2, 2),
    unsigned("index", 4, 2),
    signed("cross_track_limit", 6, 2).unit("m"),
    choice("sailing", 8, 0, 2, SAILINGS),
];
const TURN: &[Field] = &[unsigned("index", 0, 2), signed("radius", 2, 2).unit("m")];

const fn items(field: &'static Field, item: &'static [Part]) -> Part {
    Part::List { field, count: Some(&COUNT), item }
}

/// The tail begins where the fields end.
const fn answer(pgn: u32, name: &'static str, fields: &'static [Field], tail: &'static [Part]) -> Group {
    let group = group(pgn, 7, name, fields).keeping_payload().event();
    let tail_start = group.message.len;
    group.then(tail_start, tail)
}

pub static GROUPS: &[Group] = &[
    answer(
        130_064,
        "route_databases",
        PAGE,
        &[items(
            &Field::derived("databases").shown_as(&Presentation::Members(DATABASE)),
            &[ID, Part::Text("name"), Part::Fields(DATABASE)],
        )],
    ),
    answer(
        130_065,
        "route_list",
        PAGE_OF_DATABASE,
        &[items(
            &Field::derived("routes"),
            &[
                ID,
                Part::Text("name"),
                Part::Fields(&[
                    choice("waypoints", 0, 2, 2, WAYPOINT_PLACES),
                    choice("state", 0, 4, 4, ROUTE_STATES),
                ]),
            ],
        )],
    ),
    answer(
        130_066,
        "route_attributes",
        &[unsigned("route", 2, 2), unsigned("database", 0, 2)],
        &[
            Part::Text("name"),
            Part::Fields(&[
                time("time", 0),
                date("date", 4),
                Field::u8("changes", 6).hex(),
                unsigned("total_waypoints", 7, 2),
                Field::u8("critical_parameters", 9).hex(),
                choice("sailing", 10, 0, 2, SAILINGS),
                choice("waypoint_place", 10, 2, 2, WAYPOINT_PLACES),
                choice("route_state", 10, 4, 4, ROUTE_STATES),
                signed("cross_track_limit", 11, 2).unit("m"),
            ]),
        ],
    ),
    answer(
        130_068,
        "route_waypoint_names",
        PAGE_OF_ROUTE,
        &[items(&Field::derived("waypoints"), &[ID, Part::Text("name")])],
    ),
    answer(
        130_069,
        "route_legs",
        PAGE,
        &[items(&Field::derived("legs").shown_as(&Presentation::Members(LEG)), &[Part::Fields(LEG)])],
    ),
    answer(130_070, "waypoint_comments", PAGE_OF_ROUTE, COMMENTS),
    answer(130_071, "route_comments", PAGE_OF_DATABASE, COMMENTS),
    answer(130_072, "database_comments", PAGE, COMMENTS),
    answer(
        130_073,
        "route_turn_radii",
        PAGE_OF_ROUTE,
        &[items(&Field::derived("turns").shown_as(&Presentation::Members(TURN)), &[Part::Fields(TURN)])],
    ),
];
