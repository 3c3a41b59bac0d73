//! Layer setting services (CiA 305). Every frame has 8 bytes, of which the first is the command.

pub mod client;

use crate::model::Listing;
use crate::model::table::formats::{bitrate_of, code_of_bitrate};
use crate::model::table::{Field, Format, Labels, Message, Order};

use super::Function;

const fn lss(name: &'static str, command: &'static [(u8, u8)], fields: &'static [Field]) -> Message {
    Message::new(name, fields).keys(command).len(8)
}

/// The standard table; index 5 is reserved and 9 is automatic detection.
const RATES: &[u32] = &[1_000_000, 800_000, 500_000, 250_000, 125_000, 0, 50_000, 20_000, 10_000];
const RATE: Format = Format {
    rule: "1000000, 800000, 500000, 250000, 125000, 50000, 20000 or 10000, as an index into the table of CiA 305",
    decode: |index| bitrate_of(RATES, index),
    encode: |rate| code_of_bitrate(RATES, rate),
};

const NODE: Field = Field::u8("new_node", 1).range(1, 127).labels(&[(255, "unconfigured")]);
const IDENTITY: Field = Field::u32_le("value", 1).hex();
const INQUIRIES: Labels =
    &[(0x5A, "vendor_id"), (0x5B, "product_code"), (0x5C, "revision_number"), (0x5D, "serial_number")];

const fn outcome(labels: Labels) -> [Field; 2] {
    [Field::u8("result", 1).labels(labels).outcome(), Field::u8("vendor_error", 2).quiet()]
}

pub const SWITCH_GLOBAL: Message = lss(
    "lss_switch_global",
    &[(0, 0x04)],
    &[Field::u8("state", 1).one_of(&[(0, "waiting"), (1, "configuration")])],
);
pub const SWITCH_SELECTIVE: Message = lss(
    "lss_switch_selective",
    &[],
    &[
        Field::u8("part", 0).one_of(&[
            (0x40, "vendor_id"),
            (0x41, "product_code"),
            (0x42, "revision_number"),
            (0x43, "serial_number"),
        ]),
        IDENTITY,
    ],
);
pub const SWITCH_SELECTIVE_REPLY: Message = lss("lss_switch_selective_reply", &[(0, 0x44)], &[]).reply();

pub const NODE_REQUEST: Message = lss("lss_node_request", &[(0, 0x11)], &[NODE]).request();
pub const NODE_REPLY: Message =
    lss("lss_node_reply", &[(0, 0x11)], &outcome(&[(0, "ok"), (1, "out_of_range"), (255, "vendor_error")]))
        .reply();

pub const BITRATE_REQUEST: Message = lss(
    "lss_bitrate_request",
    &[(0, 0x13), (1, 0)],
    &[Field::formatted("bitrate", 2, 1, Order::Little, &RATE)
        .unit("bit/s")
        .range(0, 8)
        .labels(&[(9, "automatic")])],
)
.request();
const VENDOR_BITRATE_REQUEST: Message =
    lss("lss_bitrate_request", &[(0, 0x13)], &[Field::u8("table", 1), Field::u8("table_index", 2)]).request();
pub const BITRATE_REPLY: Message = lss(
    "lss_bitrate_reply",
    &[(0, 0x13)],
    &outcome(&[(0, "ok"), (1, "not_supported"), (255, "vendor_error")]),
)
.reply();
pub const ACTIVATE_BITRATE: Message =
    lss("lss_activate_bitrate", &[(0, 0x15)], &[Field::u16_le("delay", 1).unit("ms")]);

pub const STORE_REQUEST: Message = lss("lss_store_request", &[(0, 0x17)], &[]).request();
pub const STORE_REPLY: Message = lss(
    "lss_store_reply",
    &[(0, 0x17)],
    &outcome(&[(0, "ok"), (1, "not_supported"), (2, "storage_error"), (255, "vendor_error")]),
)
.reply();

pub const INQUIRE_REQUEST: Message =
    lss("lss_inquire_request", &[], &[Field::u8("part", 0).one_of(INQUIRIES)]).request();
pub const INQUIRE_REPLY: Message =
    lss("lss_inquire_reply", &[], &[Field::u8("part", 0).one_of(INQUIRIES), IDENTITY]).reply();
pub const INQUIRE_NODE_REQUEST: Message = lss("lss_inquire_node_request", &[(0, 0x5E)], &[]).request();
pub const INQUIRE_NODE_REPLY: Message =
    lss("lss_inquire_node_reply", &[(0, 0x5E)], &[NODE.named("value")]).reply();

const IDENTIFY: Message = lss(
    "lss_identify",
    &[],
    &[
        Field::u8("part", 0).one_of(&[
            (0x46, "vendor_id"),
            (0x47, "product_code"),
            (0x48, "lowest_revision"),
            (0x49, "highest_revision"),
            (0x4A, "lowest_serial_number"),
            (0x4B, "highest_serial_number"),
        ]),
        IDENTITY,
    ],
);
const IDENTIFY_REPLY: Message = lss("lss_identify_reply", &[(0, 0x4F)], &[]).reply();
const IDENTIFY_UNCONFIGURED: Message = lss("lss_identify_unconfigured", &[(0, 0x4C)], &[]);
const IDENTIFY_UNCONFIGURED_REPLY: Message =
    lss("lss_identify_unconfigured_reply", &[(0, 0x50)], &[]).reply();
const FASTSCAN: Message = lss(
    "lss_fastscan",
    &[(0, 0x51)],
    &[
        IDENTITY,
        Field::u8("bit_checked", 5),
        Field::u8("part_checked", 6).range(0, 3),
        Field::u8("next_part", 7).range(0, 3),
    ],
);

static REQUESTS: &[&Message] = &[
    &SWITCH_GLOBAL,
    &NODE_REQUEST,
    &BITRATE_REQUEST,
    &VENDOR_BITRATE_REQUEST,
    &ACTIVATE_BITRATE,
    &STORE_REQUEST,
    &INQUIRE_NODE_REQUEST,
    &IDENTIFY_UNCONFIGURED,
    &FASTSCAN,
    &SWITCH_SELECTIVE,
    &INQUIRE_REQUEST,
    &IDENTIFY,
];
static REPLIES: &[&Message] = &[
    &SWITCH_SELECTIVE_REPLY,
    &NODE_REPLY,
    &BITRATE_REPLY,
    &STORE_REPLY,
    &INQUIRE_NODE_REPLY,
    &IDENTIFY_REPLY,
    &IDENTIFY_UNCONFIGURED_REPLY,
    &INQUIRE_REPLY,
];

pub fn message(function: Function, data: &[u8]) -> Option<&'static Message> {
    let messages = if function == Function::LssRequest { REQUESTS } else { REPLIES };
    // A message without a key stands for the several commands that its first field names.
    let names_command = |message: &Message| {
        message.fields[0].bits.read(data).is_some_and(|raw| message.fields[0].allows(raw))
    };
    messages
        .iter()
        .copied()
        .find(|message| if message.keys.is_empty() { names_command(message) } else { message.has_keys(data) })
}

pub fn listings() -> Vec<Listing> {
    let on = |function: Function| {
        move |message: &&Message| Listing::new(message, function.id().to_string()).on([(function.id(), None)])
    };
    REQUESTS.iter().map(on(Function::LssRequest)).chain(REPLIES.iter().map(on(Function::LssReply))).collect()
}
