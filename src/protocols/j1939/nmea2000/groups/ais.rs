//! Other ships, base stations and aids to navigation, as an AIS receiver passes them on.
//!
//! Each group is about one station, which its MMSI names. Stations come and go, so none is ever stale.

use super::UNSEEN;
use crate::model::table::{Field, Labels};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

const MMSI: Field = unsigned("mmsi", 1, 4);
const MESSAGE_TYPE: Field = Field::u8("message_type", 0).bits(0, 6).detail();
const REPEATS: Field = Field::u8("repeats", 0).bits(6, 2).quiet();
const LATITUDE: Field = coordinate("latitude", 9);
const LONGITUDE: Field = coordinate("longitude", 5);
const ACCURATE: Field = Field::flag("high_accuracy", 13, 0);
const RAIM: Field = Field::flag("raim", 13, 1);
/// The second of the minute in which the position was taken.
const FIX_SECOND: Field = Field::u8("fix_second", 13)
    .bits(2, 6)
    .range(0, 59)
    .missing(60)
    .labels(&[(61, "manual"), (62, "dead_reckoning"), (63, "inoperative")])
    .detail();
const COG: Field = direction("cog", 14);
const SOG: Field = speed("sog", 16);
const HEADING: Field = direction("heading", 21);

const STATUSES: Labels = &[
    (0, "under_way_by_engine"),
    (1, "at_anchor"),
    (2, "not_under_command"),
    (3, "restricted_in_manoeuvring"),
    (4, "constrained_by_draught"),
    (5, "moored"),
    (6, "aground"),
    (7, "fishing"),
    (8, "under_way_by_sail"),
    (9, "hazardous_high_speed"),
    (10, "hazardous_wing_in_ground"),
    (11, "towing_astern"),
    (12, "pushing_or_towing_alongside"),
    (14, "search_and_rescue_transmitter"),
];

/// In the classes that take up ten numbers, the last digit is the category of hazardous cargo.
const SHIP_TYPES: Labels = &[
    (20, "wing_in_ground"),
    (30, "fishing"),
    (31, "towing"),
    (32, "towing_large"),
    (33, "dredging"),
    (34, "diving"),
    (35, "military"),
    (36, "sailing"),
    (37, "pleasure"),
    (40, "high_speed"),
    (41, "high_speed_hazard_x"),
    (42, "high_speed_hazard_y"),
    (43, "high_speed_hazard_z"),
    (44, "high_speed_hazard_os"),
    (49, "high_speed_unspecified"),
    (50, "pilot"),
    (51, "search_and_rescue"),
    (52, "tug"),
    (53, "port_tender"),
    (54, "anti_pollution"),
    (55, "law_enforcement"),
    (58, "medical"),
    (59, "neutral_state"),
    (60, "passenger"),
    (61, "passenger_hazard_x"),
    (62, "passenger_hazard_y"),
    (63, "passenger_hazard_z"),
    (64, "passenger_hazard_os"),
    (69, "passenger_unspecified"),
    (70, "cargo"),
    (71, "cargo_hazard_x"),
    (72, "cargo_hazard_y"),
    (73, "cargo_hazard_z"),
    (74, "cargo_hazard_os"),
    (79, "cargo_unspecified"),
    (80, "tanker"),
    (81, "tanker_hazard_x"),
    (82, "tanker_hazard_y"),
    (83, "tanker_hazard_z"),
    (84, "tanker_hazard_os"),
    (89, "tanker_unspecified"),
    (90, "other"),
    (91, "other_hazard_x"),
    (92, "other_hazard_y"),
    (93, "other_hazard_z"),
    (94, "other_hazard_os"),
    (99, "other_unspecified"),
];

const AID_TYPES: Labels = &[
    (0, "unspecified"),
    (1, "reference_point"),
    (2, "racon"),
    (3, "offshore_structure"),
    (5, "light"),
    (6, "sector_light"),
    (7, "front_leading_light"),
    (8, "rear_leading_light"),
    (9, "north_cardinal_beacon"),
    (10, "east_cardinal_beacon"),
    (11, "south_cardinal_beacon"),
    (12, "west_cardinal_beacon"),
    (13, "port_beacon"),
    (14, "starboard_beacon"),
    (15, "preferred_channel_port_beacon"),
    (16, "preferred_channel_starboard_beacon"),
    (17, "isolated_danger_beacon"),
    (18, "safe_water_beacon"),
    (19, "special_beacon"),
    (20, "north_cardinal_buoy"),
    (21, "east_cardinal_buoy"),
    (22, "south_cardinal_buoy"),
    (23, "west_cardinal_buoy"),
    (24, "port_buoy"),
    (25, "starboard_buoy"),
    (26, "preferred_channel_port_buoy"),
    (27, "preferred_channel_starboard_buoy"),
    (28, "isolated_danger_buoy"),
    (29, "safe_water_buoy"),
    (30, "special_buoy"),
    (31, "light_vessel"),
];

const fn ship_type(at: u8) -> Field {
    Field::u8("ship_type", at).labels(SHIP_TYPES).missing(0)
}

/// The radio channel, and whether the message is the boat's own.
const fn channel(at: u8, lowest: u8) -> Field {
    choice(
        "channel",
        at,
        lowest,
        5,
        &[(0, "received_a"), (1, "received_b"), (2, "sent_a"), (3, "sent_b"), (4, "own_not_sent")],
    )
    .detail()
}

const fn fix_device(at: u8, lowest: u8) -> Field {
    choice(
        "fix_device",
        at,
        lowest,
        4,
        &[
            (0, "undefined"),
            (1, "gps"),
            (2, "glonass"),
            (3, "gps_glonass"),
            (4, "loran_c"),
            (5, "chayka"),
            (6, "integrated"),
            (7, "surveyed"),
            (8, "galileo"),
        ],
    )
    .detail()
}

const fn size(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.1).unit("m")
}

const fn report(pgn: u32, priority: u8, name: &'static str, fields: &'static [Field]) -> Group {
    group(pgn, priority, name, fields).for_each(1).event()
}

pub static GROUPS: &[Group] = &[
    report(
        129_038,
        4,
        "ais_class_a_position",
        &[
            MMSI,
            LATITUDE,
            LONGITUDE,
            COG,
            SOG,
            HEADING,
            turn_rate("rate_of_turn", 23),
            choice("status", 25, 0, 4, STATUSES),
            Field::u8("special_manoeuvre", 25)
                .bits(4, 2)
                .labels(&[(1, "no"), (2, "yes")])
                .missing(0)
                .detail(),
            ACCURATE,
            RAIM,
            FIX_SECOND,
            channel(20, 3),
            MESSAGE_TYPE,
            REPEATS,
        ],
    ),
    report(
        129_039,
        4,
        "ais_class_b_position",
        &[
            MMSI,
            LATITUDE,
            LONGITUDE,
            COG,
            SOG,
            HEADING,
            Field::flag("carrier_sense", 24, 2).detail(),
            Field::flag("has_display", 24, 3).detail(),
            Field::flag("has_dsc", 24, 4).detail(),
            Field::flag("assigned_mode", 24, 7),
            ACCURATE,
            RAIM,
            FIX_SECOND,
            channel(20, 3),
            MESSAGE_TYPE,
            REPEATS,
        ],
    ),
    report(
        129_040,
        4,
        "ais_class_b_extended",
        &[
            MMSI,
            characters("name", 32, 20),
            LATITUDE,
            LONGITUDE,
            COG,
            SOG,
            HEADING,
            ship_type(20),
            size("length", 24),
            size("beam", 26),
            size("antenna_from_starboard", 28).detail(),
            size("antenna_from_bow", 30).detail(),
            fix_device(23, 4),
            ACCURATE,
            RAIM,
            FIX_SECOND,
            channel(52, 6),
            MESSAGE_TYPE,
            REPEATS,
        ],
    )
    .at_least(52)
    .doubt(UNSEEN),
    report(
        129_041,
        4,
        "ais_aid_to_navigation",
        &[
            MMSI,
            LATITUDE,
            LONGITUDE,
            choice("aid_type", 22, 0, 5, AID_TYPES),
            Field::flag("off_position", 22, 5),
            Field::flag("virtual", 22, 6),
            Field::flag("assigned_mode", 22, 7),
            size("length", 14),
            size("beam", 16),
            size("antenna_from_starboard", 18).detail(),
            size("antenna_from_north", 20).detail(),
            fix_device(23, 1),
            ACCURATE,
            RAIM,
            FIX_SECOND,
            channel(25, 0),
            MESSAGE_TYPE,
            REPEATS,
        ],
    )
    .then(26, &[Part::Text("name")]),
    report(
        129_793,
        7,
        "ais_base_station",
        &[
            MMSI,
            LATITUDE,
            LONGITUDE,
            date("date", 21),
            time("time", 14),
            fix_device(23, 4),
            ACCURATE,
            RAIM,
            channel(20, 3),
            MESSAGE_TYPE,
            REPEATS,
        ],
    ),
    report(
        129_794,
        6,
        "ais_class_a_static",
        &[
            MMSI,
            characters("name", 16, 20),
            characters("call_sign", 9, 7),
            unsigned("imo_number", 5, 4),
            ship_type(36),
            size("length", 37),
            size("beam", 39),
            size("draught", 51).scale(0.01),
            size("antenna_from_starboard", 41).detail(),
            size("antenna_from_bow", 43).detail(),
            characters("bound_for", 53, 20),
            date("arrival_date", 45),
            time("arrival_time", 47),
            fix_device(73, 2),
            channel(74, 0),
            MESSAGE_TYPE,
            REPEATS,
        ],
    )
    .at_least(74),
    report(
        129_795,
        5,
        "ais_addressed_binary",
        &[
            MMSI,
            unsigned("to_mmsi", 6, 4),
            unsigned("bit_count", 11, 2),
            Field::bytes("content", 13),
            channel(5, 1),
            MESSAGE_TYPE,
            REPEATS,
        ],
    ),
    report(
        129_797,
        5,
        "ais_broadcast_binary",
        &[
            MMSI,
            unsigned("bit_count", 6, 2),
            Field::bytes("content", 8),
            channel(5, 1),
            MESSAGE_TYPE,
            REPEATS,
        ],
    ),
    report(
        129_798,
        4,
        "ais_rescue_aircraft",
        &[
            MMSI,
            LATITUDE,
            LONGITUDE,
            COG,
            SOG.scale(0.1),
            signed("altitude", 21, 4).scale(0.01).unit("m"),
            ACCURATE,
            RAIM,
            FIX_SECOND,
            channel(20, 3),
            MESSAGE_TYPE,
            REPEATS,
        ],
    )
    .doubt(UNSEEN),
    report(
        129_801,
        5,
        "ais_addressed_safety",
        &[MMSI, unsigned("to_mmsi", 6, 4), channel(5, 1), MESSAGE_TYPE, REPEATS],
    )
    .then(11, &[Part::Text("text")])
    .doubt(UNSEEN),
    report(129_802, 5, "ais_broadcast_safety", &[MMSI, channel(5, 1), MESSAGE_TYPE, REPEATS])
        .then(6, &[Part::Text("text")])
        .doubt(UNSEEN),
    report(
        129_809,
        6,
        "ais_class_b_name",
        &[MMSI, characters("name", 5, 20), channel(25, 0), MESSAGE_TYPE, REPEATS],
    )
    .at_least(25),
    report(
        129_810,
        6,
        "ais_class_b_static",
        &[
            MMSI,
            characters("call_sign", 13, 7),
            ship_type(5),
            size("length", 20),
            size("beam", 22),
            size("antenna_from_starboard", 24).detail(),
            size("antenna_from_bow", 26).detail(),
            characters("vendor", 6, 7).detail(),
            unsigned("mother_ship_mmsi", 28, 4).detail(),
            fix_device(32, 4),
            channel(33, 0),
            MESSAGE_TYPE,
            REPEATS,
        ],
    )
    .at_least(32),
    report(129_796, 7, "ais_acknowledgement", &[MMSI, channel(5, 1), MESSAGE_TYPE, REPEATS])
        .then(
            6,
            &[Part::List {
                field: &Field::derived("acknowledged_messages"),
                count: None,
                item: &[Part::Fields(&[unsigned("mmsi", 0, 4), Field::u8("sequence", 4).bits(0, 2)])],
            }],
        )
        .keeping_payload(),
];
