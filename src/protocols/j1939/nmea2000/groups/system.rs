//! What a device is, that it is alive, the time, and alerts.

use crate::model::table::{Field, Kind, Labels, Purpose};
use crate::model::{Decoded, Tone, Value};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

/// A device sends it on request, and some also when they start.
pub const PRODUCT_INFORMATION: Group = group(
    126_996,
    6,
    "product_information",
    &[
        characters("model", 4, 32),
        characters("model_version", 68, 32),
        characters("software_version", 36, 32),
        characters("serial_number", 100, 32),
        unsigned("product_code", 2, 2),
        unsigned("standard_version", 0, 2).scale(0.001).detail(),
        choice("certification_level", 132, 0, 8, &[(0, "a"), (1, "b")]).detail(),
        unsigned("load_equivalency", 133, 1).detail(),
    ],
)
.purpose(Purpose::Identity)
.event();

const CONTROLLER_STATES: Labels = &[(0, "error_active"), (1, "error_passive"), (2, "bus_off")];

// These say which alert a message is about.
const ALERT_ID: Field = Field::u16_le("alert_id", 3);
const ALERT_SYSTEM: Field = Field::u8("alert_system", 1);
const ALERT_SUBSYSTEM: Field = Field::u8("alert_subsystem", 2);
const REPORTER: Field = Field::u8("reporter_instance", 13);
const ALERT_TYPE: Field =
    choice("alert_type", 0, 0, 4, &[(1, "emergency"), (2, "alarm"), (5, "warning"), (8, "caution")]);
const ALERT_CATEGORY: Field = choice("category", 0, 4, 4, &[(0, "navigational"), (1, "technical")]);
const OCCURRENCE: Field = unsigned("occurrence", 15, 1);

/// The alert's id while its cause stands, whether or not someone has silenced or acknowledged it.
const ACTIVE_ALERT: Field = Field::derived("active_alert").fault();

fn flag_alert(data: &[u8], out: &mut Decoded) {
    let is_active = match out.value("state").and_then(Value::as_str) {
        None => return,
        Some("disabled" | "normal") => false,
        Some(_) => out.value("trigger") != Some(&Value::Label("test")),
    };
    out.put(&ACTIVE_ALERT, ALERT_ID.number(data).filter(|_| is_active));
    // An alert's id may be zero, which by itself would mean no fault.
    if let Some(entry) = out.entries.last_mut() {
        entry.tone = if is_active { Tone::Fault } else { Tone::Clear };
    }
}

pub static GROUPS: &[Group] = &[
    group(
        126_208,
        3,
        "group_function",
        &[
            choice(
                "function",
                0,
                0,
                8,
                &[
                    (0, "request"),
                    (1, "command"),
                    (2, "acknowledge"),
                    (3, "read_fields"),
                    (4, "read_fields_reply"),
                    (5, "write_fields"),
                    (6, "write_fields_reply"),
                ],
            ),
            Field::u24_le("target_pgn", 1),
            Field::bytes("arguments", 4),
        ],
    )
    .for_each(2)
    .event(),
    group(126_464, 6, "pgn_list", &[choice("direction", 0, 0, 8, &[(0, "transmit"), (1, "receive")])])
        .then(
            1,
            &[Part::List {
                field: &Field::derived("pgns"),
                count: None,
                item: &[Part::Fields(&[unsigned("pgn", 0, 3)])],
            }],
        )
        .for_each(1)
        .event(),
    group(
        126_983,
        2,
        "alert",
        &[
            ALERT_ID,
            ALERT_SYSTEM,
            ALERT_SUBSYSTEM,
            REPORTER,
            ALERT_TYPE,
            ALERT_CATEGORY,
            OCCURRENCE,
            choice(
                "state",
                27,
                0,
                8,
                &[
                    (0, "disabled"),
                    (1, "normal"),
                    (2, "active"),
                    (3, "silenced"),
                    (4, "acknowledged"),
                    (5, "awaiting_acknowledgement"),
                ],
            ),
            choice("trigger", 25, 0, 4, &[(0, "manual"), (1, "automatic"), (2, "test"), (3, "disabled")]),
            choice(
                "threshold",
                25,
                4,
                4,
                &[
                    (0, "normal"),
                    (1, "exceeded"),
                    (2, "extreme_exceeded"),
                    (3, "low_exceeded"),
                    (4, "acknowledged"),
                    (5, "awaiting_acknowledgement"),
                ],
            ),
            unsigned("alert_priority", 26, 1),
            Field::flag("silenced", 16, 0),
            Field::flag("acknowledged", 16, 1),
            Field::flag("escalated", 16, 2),
        ],
    )
    .finished_by(flag_alert, &[ACTIVE_ALERT])
    .for_each(4)
    .event(),
    group(
        126_984,
        2,
        "alert_response",
        &[
            ALERT_ID,
            ALERT_SYSTEM,
            ALERT_SUBSYSTEM,
            REPORTER,
            ALERT_TYPE,
            ALERT_CATEGORY,
            OCCURRENCE,
            choice(
                "response",
                24,
                0,
                2,
                &[(0, "acknowledge"), (1, "silence"), (2, "test_off"), (3, "test_on")],
            ),
        ],
    )
    .for_each(4)
    .event(),
    group(
        126_985,
        2,
        "alert_text",
        &[ALERT_ID, ALERT_SYSTEM, ALERT_SUBSYSTEM, REPORTER, ALERT_TYPE, ALERT_CATEGORY, OCCURRENCE],
    )
    .then(17, &[Part::Text("description"), Part::Text("location")])
    .for_each(4)
    .event(),
    group(
        126_992,
        3,
        "system_time",
        &[
            choice(
                "clock",
                1,
                0,
                4,
                &[
                    (0, "gps"),
                    (1, "glonass"),
                    (2, "radio_station"),
                    (3, "cesium"),
                    (4, "rubidium"),
                    (5, "crystal"),
                ],
            ),
            date("date", 2),
            time("time", 4),
            sid(0),
        ],
    ),
    group(
        126_993,
        7,
        // `heartbeat` is CANopen's, and ships have both.
        "device_heartbeat",
        &[
            unsigned("interval", 0, 2).scale(0.001).unit("s"),
            sid(2).named("counter"),
            choice("controller1", 3, 0, 2, CONTROLLER_STATES),
            choice("controller2", 3, 2, 2, CONTROLLER_STATES),
            Field::switch("equipment_fault", 3, 4).fault(),
        ],
    ),
    PRODUCT_INFORMATION,
    group(126_998, 6, "configuration_information", &[])
        .then(
            0,
            &[
                Part::Text("installation1"),
                Part::Text("installation2"),
                Part::Text("manufacturer_information"),
            ],
        )
        .event(),
    group(
        129_033,
        3,
        "local_time_offset",
        &[date("date", 0), time("time", 2), minutes("local_offset", 6).kind(Kind::Signed)],
    ),
];
