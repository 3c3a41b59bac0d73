//! Network management, SYNC, TIME, heartbeat and node guarding (CiA 301).

use crate::model::table::Purpose;
use crate::model::table::{Field, Format, Labels, Message, Order, Role};
use crate::model::{Listing, Value};

use super::Function;

pub const STOP: u8 = 0x02;
pub const ENTER_PRE_OPERATIONAL: u8 = 0x80;
pub const RESET_NODE: u8 = 0x81;
pub const RESET_COMMUNICATION: u8 = 0x82;

/// Node 0 means all.
pub const NMT: Message = Message::new(
    "nmt",
    &[
        Field::u8("command", 0).one_of(&[
            (0x01, "start"),
            (STOP as i64, "stop"),
            (ENTER_PRE_OPERATIONAL as i64, "pre_operational"),
            (RESET_NODE as i64, "reset_node"),
            (RESET_COMMUNICATION as i64, "reset_communication"),
        ]),
        Field::u8("target", 1).range(0, 127).detail(),
    ],
)
.command();

pub const SYNC: Message =
    Message::new("sync", &[Field::u8("counter", 0).range(1, 240).role(Role::Counter)]).len(0).accepts(0, 1);

pub const TIME: Message =
    Message::new("time", &[Field::formatted("time", 0, 6, Order::Little, &TIME_OF_DAY)]).padded();

const TIME_OF_DAY: Format = Format {
    rule: "28 bits of ms since midnight, then a word of days since 1984-01-01",
    decode: |raw| {
        let since = jiff::Span::new().days((raw >> 32) as i64).milliseconds((raw & 0xFFF_FFFF) as i64);
        let time = jiff::civil::date(1984, 1, 1).at(0, 0, 0, 0).checked_add(since);
        time.map_or(Value::Null, |time| Value::word(format_args!("{time:.3}")))
    },
    encode: |_| None,
};

pub const INITIALISING: u8 = 0;
pub const OPERATIONAL: u8 = 5;
pub const STATES: Labels = &[(4, "stopped"), (OPERATIONAL as i64, "operational"), (127, "pre_operational")];

pub const BOOT_UP: Message =
    Message::new("boot_up", &[Field::u8("state", 0).one_of(&[(0, "initialising")])]).event();
pub const HEARTBEAT: Message =
    Message::new("heartbeat", &[Field::u8("state", 0).one_of(STATES)]).purpose(Purpose::Heartbeat);
pub const GUARDING_REQUEST: Message =
    Message::new("guarding_request", &[]).request().purpose(Purpose::Heartbeat);
pub const GUARDING_REPLY: Message = Message::new(
    "guarding_reply",
    &[Field::u8("state", 0).bits(0, 7).one_of(STATES), Field::flag("toggle", 0, 7).role(Role::Counter)],
)
.reply();

/// Boot-up, heartbeat and guarding share an id.
pub fn error_control(data: &[u8], was_asked: bool) -> &'static Message {
    match data.first() {
        Some(0) => &BOOT_UP,
        Some(state) if was_asked || state & 0x80 != 0 => &GUARDING_REPLY,
        _ => &HEARTBEAT,
    }
}

pub fn listings() -> Vec<Listing> {
    let fixed = [(&NMT, Function::Nmt), (&SYNC, Function::Sync), (&TIME, Function::Time)];
    let fixed = fixed.map(|(message, function)| {
        Listing::new(message, function.id().to_string()).on([(function.id(), None)])
    });
    let others =
        [&BOOT_UP, &GUARDING_REQUEST, &GUARDING_REPLY].map(|message| Listing::new(message, "700 + node"));
    let heartbeat = Listing::new(&HEARTBEAT, "700 + node")
        .on((1..=127).map(|node| (Function::Heartbeat(node).id(), Some(node.into()))));
    fixed.into_iter().chain([heartbeat]).chain(others).collect()
}
