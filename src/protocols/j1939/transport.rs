//! How the frames of the two transport protocols are shown.

use crate::model::table::{Field, Message, Purpose};
use crate::model::{DATA, Decoded, Listing, Topic};
use crate::transport::j1939::{CONTROL_PGN, DATA_PGN, EXTENDED_CONTROL_PGN, EXTENDED_DATA_PGN, control};

const SIZE: Field = Field::u16_le("size", 1).unit("B").range(1, 1785);
const PACKETS: Field = Field::u8("packets", 3).range(1, 255);
const CARRIED: Field = Field::u24_le("transported_pgn", 5).range(0, 0x3_FFFF);

const fn control(name: &'static str, key: &'static [(u8, u8)], fields: &'static [Field]) -> Message {
    Message { fill: 0xFF, ..Message::new(name, fields).keys(key).event().purpose(Purpose::Fragment) }
}

const REQUEST_TO_SEND: Message = control(
    "tp_request_to_send",
    &[(0, control::REQUEST_TO_SEND)],
    &[CARRIED, SIZE, PACKETS, Field::u8("packets_per_turn", 4).missing(0xFF)],
);
const CLEAR_TO_SEND: Message = control(
    "tp_clear_to_send",
    &[(0, control::CLEAR_TO_SEND)],
    &[CARRIED, Field::u8("packets", 1), Field::u8("next_packet", 2)],
);
const END_OF_MESSAGE: Message =
    control("tp_end_of_message", &[(0, control::END_OF_MESSAGE)], &[CARRIED, SIZE, PACKETS]);
const BROADCAST: Message = control("tp_broadcast", &[(0, control::BROADCAST)], &[CARRIED, SIZE, PACKETS]);
const ABORT: Message = control(
    "tp_abort",
    &[(0, control::ABORT)],
    &[
        CARRIED,
        Field::u8("reason", 1).outcome().labels(&[
            (1, "busy"),
            (2, "out_of_resources"),
            (3, "timed_out"),
            (4, "clear_to_send_during_transfer"),
            (5, "too_many_retransmissions"),
            (6, "unexpected_packet"),
            (7, "bad_sequence_number"),
            (8, "duplicate_sequence_number"),
            (9, "too_long"),
            (250, "other"),
        ]),
    ],
);
pub static CONTROLS: &[&Message] = &[&REQUEST_TO_SEND, &CLEAR_TO_SEND, &END_OF_MESSAGE, &BROADCAST, &ABORT];
const PACKET: Message =
    Message::new("tp_data", &[Field::u8("sequence", 0).range(1, 255), Field::bytes("data", 1)])
        .event()
        .purpose(Purpose::Fragment);

const EXTENDED_SIZE: Field = Field::u32_le("size", 1).unit("B").range(1786, 117_440_505);
const TURN: Field = Field::u8("packets", 1);

pub static EXTENDED_CONTROLS: &[&Message] = &[
    &control("etp_request_to_send", &[(0, control::EXTENDED_REQUEST_TO_SEND)], &[CARRIED, EXTENDED_SIZE]),
    &control(
        "etp_clear_to_send",
        &[(0, control::EXTENDED_CLEAR_TO_SEND)],
        &[CARRIED, TURN, Field::u24_le("next_packet", 2)],
    ),
    &control(
        "etp_packet_offset",
        &[(0, control::PACKET_OFFSET)],
        &[CARRIED, TURN, Field::u24_le("offset", 2)],
    ),
    &control("etp_end_of_message", &[(0, control::EXTENDED_END_OF_MESSAGE)], &[CARRIED, EXTENDED_SIZE]),
    &control(
        "etp_abort",
        &[(0, control::ABORT)],
        &[
            CARRIED,
            Field::u8("reason", 1).outcome().labels(&[
                (1, "busy"),
                (2, "out_of_resources"),
                (3, "timed_out"),
                (4, "clear_to_send_during_transfer"),
                (5, "too_many_retransmissions"),
                (6, "unexpected_packet"),
                (7, "bad_sequence_number"),
                (8, "duplicate_sequence_number"),
                (9, "unexpected_offset"),
                (10, "unexpected_pgn_in_offset"),
                (11, "too_many_packets_in_offset"),
                (12, "bad_offset"),
                (14, "unexpected_pgn_in_clear_to_send"),
                (15, "too_many_packets_asked_for"),
                (250, "other"),
            ]),
        ],
    ),
];
/// Here `data` is the whole frame.
const EXTENDED_PACKET: Message = Message::new("etp_data", &[Field::u8("sequence", 0).range(1, 255), DATA])
    .event()
    .purpose(Purpose::Fragment);

/// Decodes a frame of a transfer for what it is by itself.
pub fn decode(pgn: u32, data: &[u8], out: &mut Decoded) {
    let controls = match pgn {
        DATA_PGN => return out.read(&PACKET, data),
        EXTENDED_DATA_PGN => return out.read(&EXTENDED_PACKET, data),
        CONTROL_PGN => CONTROLS,
        _ => EXTENDED_CONTROLS,
    };
    let Some(message) = Message::select(controls, data) else { return out.read_field(&DATA, data) };
    out.read(message, data);
    out.topic = control::carried_pgn(data).map_or(Topic::None, Topic::Group);
    if pgn == EXTENDED_CONTROL_PGN {
        out.read_field(&DATA.detail(), data);
    }
}

/// Makes the record of an extended transfer's last packet out of that of its message. `data` and `pgn` are those of
/// the frame on every frame of such a transfer, so the message's go by other names.
pub fn finish_extended(pgn: u32, data: &[u8], out: &mut Decoded) {
    let traced = out.trace.iter_mut().flat_map(|trace| &mut trace.fields).map(|field| &mut field.name);
    for name in
        out.entries.iter_mut().map(|entry| &mut entry.name).chain(traced).filter(|name| **name == DATA.name)
    {
        *name = PAYLOAD.name;
    }
    out.put(&TRANSPORTED_PGN, pgn);
    out.read_field(&DATA.detail(), data);
}

/// The whole message of an extended transfer.
const PAYLOAD: Field = Field::bytes("payload", 0);
const TRANSPORTED_PGN: Field = Field::derived(CARRIED.name);
/// What a message's record gains from an extended transfer.
pub const EXTENDED_FIELDS: &[Field] = &[PAYLOAD, TRANSPORTED_PGN];

pub fn listings() -> impl Iterator<Item = Listing> {
    let on = |pgn: u32| move |message: &&Message| Listing::new(message, format!("PGN {pgn}"));
    let plain = CONTROLS.iter().map(on(CONTROL_PGN)).chain([on(DATA_PGN)(&&PACKET)]);
    let extended = EXTENDED_CONTROLS
        .iter()
        .map(on(EXTENDED_CONTROL_PGN))
        .chain([on(EXTENDED_DATA_PGN)(&&EXTENDED_PACKET)]);
    plain.chain(extended.map(|listing| listing.with(&[DATA.detail()])))
}
