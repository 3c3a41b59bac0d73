//! The ECB, a module of eight electronic circuit breakers.

use crate::model::table::{Field, Message};

pub static MESSAGES: &[&[&Message]] =
    &[&[&STATUS], &[&CURRENTS], &[&TRIP_CURRENTS1], &[&TRIP_CURRENTS2], &[&TRIP_TIMES], &[&SETUP]];

const fn on(name: &'static str, breaker: u8) -> Field {
    Field::flag(name, 0, breaker - 1)
}

const fn tripped(name: &'static str, breaker: u8) -> Field {
    Field::flag(name, 1, breaker - 1).fault()
}

pub const VOLTAGE: Field = Field::u16_le("voltage", 3).scale(0.1).unit("V");

/// Also sent when a breaker changes state.
pub const STATUS: Message = Message::new(
    "status",
    &[
        VOLTAGE,
        tripped("tripped1", 1),
        tripped("tripped2", 2),
        tripped("tripped3", 3),
        tripped("tripped4", 4),
        tripped("tripped5", 5),
        tripped("tripped6", 6),
        tripped("tripped7", 7),
        tripped("tripped8", 8),
        on("on1", 1),
        on("on2", 2),
        on("on3", 3),
        on("on4", 4),
        on("on5", 5),
        on("on6", 6),
        on("on7", 7),
        on("on8", 8),
        Field::flag("joined_1_2", 2, 0).doubt(
            "the manual lists the pairs as 0,1 2,3 4,5 and 7,8; we take them as 1+2, 3+4, 5+6 and 7+8",
        ),
        Field::flag("joined_3_4", 2, 1),
        Field::flag("joined_5_6", 2, 2),
        Field::flag("joined_7_8", 2, 3),
        Field::flag("joined_1_to_3", 2, 4),
        Field::flag("joined_6_to_8", 2, 5),
        Field::flag("joined_1_to_4", 2, 6),
        Field::flag("joined_5_to_8", 2, 7),
    ],
)
.accepts(2, 5)
.every(4000)
.doubt("the manual gives the length as 2, and lists five bytes");

const fn per_breaker(unit: &'static str) -> [Field; 8] {
    let names =
        ["breaker1", "breaker2", "breaker3", "breaker4", "breaker5", "breaker6", "breaker7", "breaker8"];
    let (mut fields, mut byte) = ([VOLTAGE; 8], 0);
    while byte < 8 {
        fields[byte] = Field::u8(names[byte], byte as u8).scale(0.1).unit(unit);
        byte += 1;
    }
    fields
}

/// Add up the currents of joined breakers.
pub const CURRENTS: Message = Message::new("currents", &per_breaker("A")).every_between(500, 4000);

const fn limit(name: &'static str, byte: u8) -> Field {
    Field::u16_le(name, byte).scale(0.1).unit("A")
}

const TRIP_SETTING: &str =
    "the manual says only current; it answers the setup request, so it is the trip setting";

pub const TRIP_CURRENTS1: Message = Message::new(
    "trip_currents1",
    &[limit("breaker1", 0), limit("breaker2", 2), limit("breaker3", 4), limit("breaker4", 6)],
)
.reply()
.doubt(TRIP_SETTING);
pub const TRIP_CURRENTS2: Message = Message::new(
    "trip_currents2",
    &[limit("breaker5", 0), limit("breaker6", 2), limit("breaker7", 4), limit("breaker8", 6)],
)
.reply()
.doubt(TRIP_SETTING);
pub const TRIP_TIMES: Message = Message::new("trip_times", &per_breaker("s")).reply();

pub const SETUP: Message = Message::new(
    "setup",
    &[
        Field::u8("dip_switches", 0).hex(),
        Field::u8("wigwag_even", 1).hex(),
        Field::u8("wigwag_odd", 2).hex(),
        Field::u8("wigwag_time", 3).scale(0.1).unit("s"),
    ],
)
.len(8)
.accepts(4, 8)
.reply();
