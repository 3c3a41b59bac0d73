//! What the host, an EFIS, sends. It has address 1, so these are ids 0x010 to 0x01D.

use super::transponder;
use crate::model::Topic;
use crate::model::table::formats::ordinal;
use crate::model::table::{Field, Labels, Message};

/// By message id. An EFIS pads its frames to 8 bytes, so lengths tell nothing here.
pub static MESSAGES: &[&[&Message]] = &[
    &[&SET_SERVO_NUMBER],
    &[&SERVO_COMMAND],
    &[&ATTITUDE],
    &[&AHRS_COMMAND],
    &[&COMPASS_MODE, &COMPASS_COMMAND],
    &[&SET_ADDRESS, &transponder::HOST_IDENTITY],
    &[&transponder::HOST_CONTROL],
    &[&transponder::SQUITTER_VELOCITY, &transponder::SQUITTER_LATITUDE, &transponder::SQUITTER_LONGITUDE],
    &[
        &MOTOR_POSITION,
        &MOTOR_PULSE,
        &MOTOR_SETUP_POSITION,
        &MOTOR_SETUP_DRIVE,
        &MOTOR_SETUP_REQUEST,
        &FLAPS_PRESET,
        &PITCH_PRESET,
        &ROLL_PRESET,
        &MOTOR_DIAGNOSTICS_REQUEST,
    ],
    &[
        &RDAC_CALIBRATION_REQUEST,
        &RDAC_STORE_CALIBRATION,
        &ECB_TRIP_CURRENT,
        &ECB_TRIP_TIME,
        &ECB_WIGWAG,
        &ECB_WIGWAG_TIME,
        &ECB_SWITCH,
        &ECB_SETUP_REQUEST,
        &RDAC_SET_CALIBRATION,
    ],
    EXTENDER,
    EXTENDER,
    EXTENDER,
    EXTENDER,
];

/// Fields that say which command a frame is, or whom it is for.
fn selectors(message: &Message) -> impl Iterator<Item = &'static Field> {
    let is_selector = |field: &&Field| {
        matches!(field.name, "servo" | "motor" | "item" | "rdac" | "ecb" | "breaker" | "port")
    };
    message.fields.iter().filter(is_selector)
}

/// The command among those of one id. An argument out of range never makes it another command.
#[inline]
pub(super) fn select(messages: &[&'static Message], data: &[u8]) -> Option<&'static Message> {
    messages.iter().copied().find(|message| {
        let mut telling = selectors(message).filter(|field| !matches!(field.name, "servo" | "breaker"));
        message.has_keys(data)
            && telling.all(|field| field.bits.read(data).is_none_or(|raw| field.allows(raw)))
    })
}

/// Tells apart one command's frames for different servos, motors, units and settings.
#[inline]
pub(super) fn topic(message: &Message, data: &[u8]) -> Topic {
    Topic::Kind(
        selectors(message).fold(0, |bits, field| bits << 8 | field.bits.read(data).unwrap_or(0) as u32),
    )
}

/// Message ids 10 to 13 go to extenders 1 to 4.
pub const FIRST_EXTENDER_ID: u32 = 10;
static EXTENDER: &[&Message] =
    &[&EXTENDER_OUTPUTS, &EXTENDER_ADDRESS, &EXTENDER_PORT_SETUP, &EXTENDER_SERIAL_DATA];

const SET_CODE: &[(u8, u8)] = &[(0, 0xAA), (1, 0x55)];
pub const RELEASE_10: &str = "this is from release 10 of MGL's protocol, in a builder's transcription";
pub const SERVO_SOURCE: &str = "MGL's CAN manual has no servo messages; this layout is second-hand";

pub const SET_SERVO_NUMBER: Message =
    Message::new("servo_set_number", &[Field::u8("new_node", 2).range(1, 16).labels(&[(0, "unassigned")])])
        .keys(SET_CODE)
        .echoes(2, 0xFF)
        .padded()
        .doubt(SERVO_SOURCE)
        .command();

pub const SERVO_COMMAND: Message = Message::new(
    "servo_command",
    &[
        Field::u8("servo", 0).range(1, 16),
        Field::flag("engage", 1, 0).doubt("that bit 0 engages the servo is unconfirmed"),
        Field::u8("torque", 1).bits(4, 4),
        Field::u8("other_options", 1)
            .bits(1, 3)
            .hex()
            .quiet()
            .doubt("one of these bits resets the torque measurement; which is not known"),
        Field::u16_le("position", 2).range(0, 4095),
    ],
)
.padded()
.doubt(SERVO_SOURCE);

const fn angle(name: &'static str, byte: u8, lowest: i64, highest: i64) -> Field {
    Field::i16_le(name, byte).scale(0.1).unit("deg").range(lowest, highest).missing(0x7FFF)
}

/// The speed is over ground, or true airspeed without GPS.
pub const ATTITUDE: Message = Message::new(
    "attitude",
    &[
        angle("roll", 0, -1800, 1800),
        angle("pitch", 2, -900, 900),
        angle("yaw", 4, 0, 3599),
        Field::u16_le("speed", 6).unit("mph").range(0, 1000),
    ],
)
.every_between(10, 500);

pub const AHRS_COMMAND: Message =
    Message::new("ahrs_command", &[Field::u8("command", 0).one_of(&[(0, "level_horizon")])])
        .padded()
        .command();

pub const COMPASS_COMMAND: Message = Message::new(
    "compass_command",
    &[Field::u8("command", 0).one_of(&[
        (0, "set_north"),
        (1, "set_south"),
        (2, "set_east"),
        (3, "set_west"),
        (4, "clear_alignment"),
        (5, "start_deviation"),
        (6, "keep_deviation"),
        (7, "cancel_deviation"),
        (8, "factory_reset"),
        // A self-calibrating SP-6 takes these instead.
        (12, "start_calibration"),
        (13, "store_calibration"),
        (14, "set_level"),
        (15, "set_bank_90"),
        (16, "set_pitch_90"),
    ])],
)
.echoes(0, 0)
.accepts(1, 8)
.command();

pub const COMPASS_MODE: Message = Message::new(
    "compass_mode",
    &[Field::u8("mode", 2)
        .one_of(&[(2, "accelerometer_3d"), (4, "efis_3d")])
        .doubt("the manual gives this command a mode, but no place for it")],
)
.keys(&[(0, 9), (1, 9)])
.padded()
.command();

/// For the one compass or AHRS that is connected.
pub const SET_ADDRESS: Message = Message::new(
    "set_address",
    &[Field::u8("address", 2)
        .range(36, 43)
        .doubt("the manual also gives the range as 32 to 43 and as 1 to 4; its example is 37, compass 2")],
)
.keys(SET_CODE)
.echoes(2, 0xFF)
.padded()
.command();

const LISTED_ORDER: &str =
    "the manual lists these values without their places; we take them in order from byte 2";
const POSITION: Field = Field::u16_le("position", 2).range(0, 4095);

pub const MOTOR_POSITION: Message = Message::new(
    "motor_position",
    &[
        Field::u8("motor", 0).one_of(&[(0, "flaps"), (1, "pitch_trim"), (2, "roll_trim")]),
        POSITION,
        Field::u8("direction", 4).range(0, 1),
        Field::u8("timeout", 5).scale(0.1).unit("s").range(1, 255).labels(&[(0, "none")]),
        Field::u8("power", 6),
    ],
)
.echoes(0, 0)
.padded()
.doubt(LISTED_ORDER)
.command();

pub const MOTOR_PULSE: Message = Message::new(
    "motor_pulse",
    &[
        Field::u8("motor", 0).one_of(&[(4, "flaps"), (5, "pitch_trim"), (6, "roll_trim")]),
        Field::u8("time", 2).scale(0.01).unit("s"),
        Field::u8("direction", 3).range(0, 1),
        Field::u8("power", 4),
    ],
)
.echoes(0, 0)
.padded()
.doubt(LISTED_ORDER)
.command();

pub const MOTOR_SETUP_POSITION: Message = Message::new(
    "motor_setup",
    &[
        Field::u8("item", 2).one_of(&[
            (0, "flaps_up"),
            (1, "flaps_mid1"),
            (2, "flaps_mid2"),
            (3, "flaps_down"),
            (4, "pitch_up"),
            (5, "pitch_neutral"),
            (6, "pitch_down"),
            (7, "roll_right"),
            (8, "roll_neutral"),
            (9, "roll_left"),
        ]),
        POSITION.named("value").moved(1),
    ],
)
.keys(&[(0, 8), (1, 8)])
.padded()
.command();

pub const MOTOR_SETUP_DRIVE: Message = Message::new(
    "motor_setup",
    &[
        Field::u8("item", 2).one_of(&[
            (10, "flaps_timeout"),
            (11, "flaps_force"),
            (12, "flaps_direction"),
            (13, "pitch_timeout"),
            (14, "pitch_force"),
            (15, "pitch_direction"),
            (16, "roll_timeout"),
            (17, "roll_force"),
            (18, "roll_direction"),
        ]),
        Field::u8("value", 3),
    ],
)
.keys(&[(0, 8), (1, 8)])
.padded()
.command();

pub const MOTOR_SETUP_REQUEST: Message =
    Message::new("motor_setup_request", &[]).keys(&[(0, 8), (1, 8), (2, 19)]).padded().command();

pub const MOTOR_DIAGNOSTICS_REQUEST: Message = Message::new("motor_diagnostics_request", &[])
    .keys(&[(0, 10), (1, 10)])
    .padded()
    .command()
    .doubt(RELEASE_10);

const fn preset(positions: Labels) -> [Field; 2] {
    [
        Field::u8("motor", 2).one_of(&[(0, "flaps"), (1, "pitch_trim"), (2, "roll_trim")]),
        Field::u8("preset", 3).one_of(positions),
    ]
}

pub const FLAPS_PRESET: Message =
    Message::new("motor_preset", &preset(&[(0, "up"), (1, "mid1"), (2, "mid2"), (3, "down")]))
        .keys(&[(0, 9), (1, 9), (2, 0)])
        .padded()
        .command();
pub const PITCH_PRESET: Message =
    Message::new("motor_preset", &preset(&[(0, "up"), (1, "neutral"), (2, "down")]))
        .keys(&[(0, 9), (1, 9), (2, 1)])
        .padded()
        .command();
pub const ROLL_PRESET: Message =
    Message::new("motor_preset", &preset(&[(0, "right"), (1, "neutral"), (2, "left")]))
        .keys(&[(0, 9), (1, 9), (2, 2)])
        .padded()
        .command();

/// Byte 0 names the receiver and byte 1 the command.
const fn general(name: &'static str, command: &'static [(u8, u8)], fields: &'static [Field]) -> Message {
    Message::new(name, fields).keys(command).padded().command()
}

const RDAC: Field = ordinal(Field::u8("rdac", 0), 4);
const ECB: Field = Field::u8("ecb", 0).offset(-7.0).range(8, 15);
const BREAKER: Field = ordinal(Field::u8("breaker", 2), 8);

pub const RDAC_CALIBRATION_REQUEST: Message = general("rdac_calibration_request", &[(1, 0x81)], &[RDAC]);
pub const RDAC_SET_CALIBRATION: Message = general(
    "rdac_set_calibration",
    &[],
    &[
        RDAC,
        Field::u8("item", 1).one_of(&[
            (0x82, "ambient"),
            (0x83, "thermocouple"),
            (0x84, "analogue"),
            (0x85, "map"),
            (0x86, "voltage"),
        ]),
        Field::u16_le("value", 2),
    ],
);
pub const RDAC_STORE_CALIBRATION: Message = general("rdac_store_calibration", &[(1, 0xA0)], &[RDAC]);

pub const ECB_TRIP_CURRENT: Message = general(
    "ecb_set_trip_current",
    &[(1, 0)],
    &[ECB, BREAKER, Field::u16_le("current", 3).scale(0.1).unit("A")],
);
pub const ECB_TRIP_TIME: Message = general(
    "ecb_set_trip_time",
    &[(1, 1)],
    &[ECB, BREAKER, Field::u8("time", 3).scale(0.1).unit("s").range(0, 20)],
);
const STATE: Field = Field::u8("state", 2).one_of(&[(0, "off"), (1, "on")]);
pub const ECB_WIGWAG: Message = general("ecb_wigwag", &[(1, 2)], &[ECB, STATE]);
pub const ECB_WIGWAG_TIME: Message =
    general("ecb_set_wigwag_time", &[(1, 3)], &[ECB, Field::u8("time", 2).scale(0.1).unit("s")]);
/// Switching a tripped breaker on resets it.
pub const ECB_SWITCH: Message = general("ecb_switch", &[(1, 4)], &[ECB, BREAKER, STATE.moved(1)]);
pub const ECB_SETUP_REQUEST: Message = general("ecb_setup_request", &[(1, 5)], &[ECB]);

/// This is also what makes an extender start sending.
pub const EXTENDER_OUTPUTS: Message = Message::new(
    "extender_outputs",
    &[
        Field::flag("output1", 1, 0),
        Field::flag("output2", 1, 1),
        Field::flag("output3", 1, 2),
        Field::flag("output4", 1, 3),
        Field::flag("output5", 1, 4),
    ],
)
.keys(&[(0, 0)])
.padded()
.command();

pub const EXTENDER_PORT_SETUP: Message = Message::new(
    "extender_port_setup",
    &[
        Field::u8("port", 0).range(1, 5),
        Field::u24_le("baud_rate", 1).unit("bit/s"),
        Field::u8("stop_bits", 4).bits(0, 2).scale(0.5).offset(0.5),
        Field::u8("parity", 4).bits(2, 2).one_of(&[(0, "none"), (1, "even"), (2, "odd")]),
        Field::u8("data_bits", 4).bits(4, 4).range(8, 8),
        Field::u8("receive_timeout", 5).scale(0.25).unit("ms"),
        Field::u8("threshold", 6).unit("B"),
    ],
)
.padded()
.command();

pub const EXTENDER_ADDRESS: Message =
    Message::new("extender_set_number", &[ordinal(Field::u8("new_node", 1), 4)])
        .keys(&[(0, 6)])
        .echoes(1, 0xFF)
        .padded()
        .command();

pub const EXTENDER_SERIAL_DATA: Message = Message::new(
    "extender_serial_data",
    &[Field::u8("port", 0).offset(-6.0).range(7, 11), Field::text("text", 1)],
)
.accepts(2, 8)
.command();
