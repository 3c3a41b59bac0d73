//! A marine radio's channel, and the digital selective calls (DSC) that it receives.

use super::UNSEEN;
use crate::model::table::{Field, Format, Kind, Labels};
use crate::model::{Decoded, Value};
use crate::protocols::j1939::nmea2000::group::{Group, Part, group};
use crate::protocols::j1939::nmea2000::quantity::*;

#[rustfmt::skip]
const MODULATIONS: Labels = &[
    (0, "fm_simplex"), (1, "fm_duplex"), (2, "j3e"), (3, "h3e"), (4, "telex_fec"), (5, "telex_arq"),
    (6, "teleprinter_receive_only"), (7, "teleprinter"), (8, "morse_tape"), (9, "morse_key"), (10, "fax"),
];

const DISTRESS: i64 = 112;
#[rustfmt::skip]
const CALL_FORMATS: Labels = &[
    (102, "area"), (DISTRESS, "distress"), (114, "group"), (116, "all_ships"), (120, "individual"),
    (121, "non_calling"), (123, "automatic"),
];
const CATEGORY: Field = choice(
    "category",
    1,
    0,
    8,
    &[(100, "routine"), (108, "safety"), (110, "urgency"), (DISTRESS, "distress")],
);

#[rustfmt::skip]
const NATURES: Labels = &[
    (100, "fire"), (101, "flooding"), (102, "collision"), (103, "grounding"), (104, "listing"), (105, "sinking"),
    (106, "adrift"), (107, "undesignated"), (108, "abandoning_ship"), (109, "piracy"), (110, "man_overboard"),
    (112, "epirb"),
];
#[rustfmt::skip]
const FIRST_COMMANDS: Labels = &[
    (100, "fm_all_modes"), (101, "fm_duplex"), (103, "polling"), (104, "unable_to_comply"), (105, "end_of_call"),
    (106, "data"), (109, "j3e"), (110, "distress_acknowledgement"), (112, "distress_relay"), (113, "telex_fec"),
    (115, "telex_arq"), (118, "test"), (121, "position_update"), (126, "none"),
];
#[rustfmt::skip]
const SECOND_COMMANDS: Labels = &[
    (100, "no_reason"), (101, "congestion"), (102, "busy"), (103, "queued"), (104, "station_barred"),
    (105, "no_operator"), (106, "operator_unavailable"), (107, "equipment_disabled"), (108, "cannot_use_channel"),
    (109, "cannot_use_mode"), (110, "neutral_craft"), (111, "medical_transport"), (112, "pay_phone"),
    (113, "fax_or_data"), (126, "none"),
];
#[rustfmt::skip]
const EXPANSIONS: Labels = &[
    (100, "fine_position"), (101, "position_source"), (102, "sog"), (103, "cog"), (104, "station_id"),
    (105, "fine_area"), (106, "persons_on_board"),
];

/// One byte is either of these, as the call's category says.
const NATURE: Field = choice("distress", 7, 0, 8, NATURES);
const FIRST_COMMAND: Field = choice("telecommand1", 7, 0, 8, FIRST_COMMANDS);

fn read_purpose(data: &[u8], out: &mut Decoded) {
    let field = if CATEGORY.number(data) == Some(DISTRESS) { &NATURE } else { &FIRST_COMMAND };
    if let Some(value) = field.read(data) {
        out.insert(2, field, value);
    }
}

/// A ship's number (MMSI) with one more digit, or an area.
const fn address(name: &'static str, at: u8) -> Field {
    const DIGITS: Format = Format {
        rule: "ten decimal digits, two in each byte",
        decode: |raw| {
            let pairs = &raw.to_le_bytes()[..5];
            let number = pairs.iter().fold(0, |number, &pair| 100 * number + u64::from(pair));
            if pairs.iter().all(|&pair| pair < 100) {
                Value::word(format_args!("{number:010}"))
            } else {
                Value::Null
            }
        },
        encode: |value| {
            let number: u64 = value.as_str()?.parse().ok()?;
            Some((0..5).fold(0, |raw, place| raw << 8 | (number / 100u64.pow(place) % 100)))
        },
    };
    unsigned(name, at, 5).kind(Kind::Formatted(&DIGITS))
}

pub static GROUPS: &[Group] = &[
    group(
        129_799,
        3,
        "radio_channel",
        &[
            characters("channel", 8, 6),
            unsigned("receive_frequency", 0, 4).scale(10.0).unit("Hz"),
            unsigned("transmit_frequency", 4, 4).scale(10.0).unit("Hz"),
            unsigned("transmit_power", 14, 2).unit("W"),
            choice("modulation", 16, 0, 8, MODULATIONS),
            unsigned("bandwidth", 17, 2).unit("Hz"),
        ],
    )
    .keeping_payload()
    .event(),
    group(
        129_808,
        4,
        "dsc_call",
        &[
            choice("call_format", 0, 0, 8, CALL_FORMATS),
            CATEGORY,
            address("address", 2),
            choice("telecommand2", 8, 0, 8, SECOND_COMMANDS),
            characters("proposed_receive_channel", 9, 6),
            characters("proposed_transmit_channel", 15, 6),
        ],
    )
    .then(
        21,
        &[
            Part::Text("telephone"),
            Part::Fields(&[
                coordinate("latitude", 0),
                coordinate("longitude", 4),
                time("position_time", 8),
                address("ship_in_distress", 12),
                unsigned("end_symbol", 17, 1).detail(),
                Field::switch("has_expansion", 18, 0).detail(),
                characters("calling_receive_channel", 19, 6),
                characters("calling_transmit_channel", 25, 6),
                time("receipt_time", 31),
                date("receipt_date", 35),
                unsigned("call_id", 37, 2),
            ]),
            Part::List {
                field: &Field::derived("expansions"),
                count: None,
                item: &[Part::Fields(&[choice("subject", 0, 0, 8, EXPANSIONS)]), Part::Text("text")],
            },
        ],
    )
    .finished_by(read_purpose, &[NATURE, FIRST_COMMAND])
    .keeping_payload()
    .doubt(UNSEEN)
    .event(),
];
