//! Requests, acknowledgements and address claims (J1939-21 and -81).

use super::group::{Group, group};
use super::name;
use crate::model::table::{Field, Message};
use crate::model::{Decoded, Topic};

pub const AKRON_BRASS: i64 = 326;

pub const REQUEST: Group =
    Group::of(0xEA00, 6, Message::new("request", &[Field::u24_le("requested_pgn", 0)]).padded().event())
        .read_by(read_about_group, &[]);

/// For a message whose last field is the PGN that it concerns.
fn read_about_group(message: &Message, data: &[u8], out: &mut Decoded) {
    out.read(message, data);
    if let Some(pgn) = message.fields.last().and_then(|field| field.number(data)) {
        out.topic = Topic::Group(pgn as u32);
    }
}

pub const ACKNOWLEDGEMENT: Group = group(
    0xE800,
    6,
    "acknowledgement",
    &[
        Field::u8("result", 0)
            .labels(&[
                (0, "acknowledged"),
                (1, "not_acknowledged"),
                (2, "access_denied"),
                (3, "cannot_respond"),
            ])
            .outcome(),
        Field::u8("group_function", 1).missing(0xFF).detail(),
        Field::u8("requester", 4).hex().missing(0xFF),
        Field::u24_le("requested_pgn", 5),
    ],
)
.event()
.read_by(read_about_group, &[]);

pub const MANUFACTURER: Field =
    Field::u16_le("manufacturer", 2).bits(5, 11).range(0, 2047).labels(&[(AKRON_BRASS, "akron_brass")]);
pub const FUNCTION: Field = Field::u8("function", 5);
pub const VEHICLE_SYSTEM: Field = Field::u8("vehicle_system", 6).bits(1, 7).quiet();
pub const INDUSTRY_GROUP: Field = Field::u8("industry_group", 7).bits(4, 3).labels(&[
    (0, "global"),
    (1, "on_highway"),
    (2, "agricultural_and_forestry"),
    (3, "construction"),
    (4, "marine"),
    (5, "industrial"),
]);

/// The payload is the node's NAME. From the null address it means that no address could be claimed.
pub const ADDRESS_CLAIM: Group = group(
    0xEE00,
    6,
    "address_claim",
    &[
        MANUFACTURER,
        MANUFACTURER.named("manufacturer_code").labels(&[]).detail(),
        Field::u24_le("identity", 0).bits(0, 21),
        FUNCTION,
        Field::u8("function_instance", 4).bits(3, 5).quiet(),
        Field::u8("ecu_instance", 4).bits(0, 3).quiet(),
        VEHICLE_SYSTEM,
        Field::u8("vehicle_system_instance", 7).bits(0, 4).quiet(),
        INDUSTRY_GROUP,
        Field::flag("arbitrary_address", 7, 7),
    ],
)
.event()
.identifies()
.read_by(name::read, &[name::MANUFACTURER_NAME, name::FUNCTION_NAME]);
