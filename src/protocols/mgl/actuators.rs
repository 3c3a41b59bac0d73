//! The servos and the SP10 flap and trim controller.

use super::host::{RELEASE_10, SERVO_SOURCE};
use super::rdac::adc;
use crate::model::table::{Field, Message};

pub static SERVO: &[&[&Message]] = &[&[], &[&SERVO_STATUS]];
/// Where releases 8 and 10 share an id, the length tells them apart.
pub static SP10: &[&[&Message]] = &[
    &[&SP10_STATUS, &FLAPS_STATUS],
    &[&SETUP1, &PITCH_TRIM_STATUS],
    &[&SETUP2, &ROLL_TRIM_STATUS],
    &[&SETUP3],
    &[&SETUP4],
    &[],
    &[],
    &[],
    &[&SETUP_GROUP],
    &[],
    &[],
    &[],
    &[],
    &[],
    &[&DIAGNOSTICS1],
    &[&DIAGNOSTICS2],
];

pub const SERVO_STATUS: Message = Message::new(
    "status",
    &[
        Field::flag("engaged", 0, 0),
        Field::flag("slipping", 0, 1),
        Field::flag("voltage_alarm", 0, 2).fault(),
        adc("position", 1),
        Field::u8("voltage", 3).scale(0.1).offset(5.0).unit("V"),
        Field::u8("torque", 4),
    ],
)
.doubt(SERVO_SOURCE);

const fn function(name: &'static str, byte: u8) -> Field {
    Field::u8(name, byte).one_of(&[
        (0, "flaps"),
        (1, "pitch_trim"),
        (2, "roll_trim"),
        (3, "gear3"),
        (4, "gear4"),
        (5, "gear5"),
        (0xFF, "none"),
    ])
}

/// Only a flaps motor sets these bits.
const fn last_command(name: &'static str, byte: u8) -> Field {
    Field::u8(name, byte)
        .bits(1, 3)
        .one_of(&[(0, "pulse"), (1, "up"), (2, "mid1"), (3, "mid2"), (4, "down")])
        .quiet()
}

pub const SP10_STATUS: Message = Message::new(
    "status",
    &[
        function("motor1_function", 0),
        Field::flag("motor1_on", 1, 0),
        last_command("motor1_last_command", 1),
        adc("motor1_position", 2),
        function("motor2_function", 4),
        Field::flag("motor2_on", 5, 0),
        last_command("motor2_last_command", 5),
        adc("motor2_position", 6),
    ],
)
.every_between(200, 1000);

const FUNCTION: Field = function("function", 0);
const ON: Field = Field::flag("on", 1, 0);
const POSITION: Field = adc("position", 2);

/// Release 10 has a frame for each function.
const fn function_status(name: &'static str, fields: &'static [Field]) -> Message {
    Message::new(name, fields).every_between(200, 1000).doubt(RELEASE_10)
}

/// It is the first half of release 8's status, so it has that message's name and also its fields.
pub const FLAPS_STATUS: Message = function_status(SP10_STATUS.name, FLAPS_FIELDS);
const FLAPS_FIELDS: &[Field] = &[
    FUNCTION,
    ON,
    last_command("last_command", 1),
    POSITION,
    SP10_STATUS.fields[0].detail(),
    SP10_STATUS.fields[1].detail(),
    SP10_STATUS.fields[2].detail(),
    SP10_STATUS.fields[3].detail(),
];
pub const PITCH_TRIM_STATUS: Message = function_status("pitch_trim_status", &[FUNCTION, ON, POSITION]);
pub const ROLL_TRIM_STATUS: Message = function_status("roll_trim_status", &[FUNCTION, ON, POSITION]);

/// Release 10's answer to any setup command.
pub const SETUP_GROUP: Message = Message::new(
    "setup",
    &[
        Field::u8("group", 0).range(0, 6),
        Field::bytes("data", 1).doubt("the layout of each group's settings is not known"),
    ],
)
.len(7)
.accepts(3, 7)
.reply()
.doubt(RELEASE_10);

const fn raw_inputs(names: [&'static str; 4]) -> [Field; 4] {
    [
        Field::u16_le(names[0], 0),
        Field::u16_le(names[1], 2),
        Field::u16_le(names[2], 4),
        Field::u16_le(names[3], 6),
    ]
}

pub const DIAGNOSTICS1: Message =
    Message::new("diagnostics1", &raw_inputs(["adc0", "adc1", "adc2", "adc3"])).reply().doubt(RELEASE_10);
pub const DIAGNOSTICS2: Message =
    Message::new("diagnostics2", &raw_inputs(["adc4", "adc5", "adc6", "adc7"])).reply().doubt(RELEASE_10);

pub const SETUP1: Message = Message::new(
    "setup1",
    &[adc("flaps_up", 0), adc("flaps_mid1", 2), adc("flaps_mid2", 4), adc("flaps_down", 6)],
)
.reply();
pub const SETUP2: Message = Message::new(
    "setup2",
    &[adc("pitch_up", 0), adc("pitch_neutral", 2), adc("pitch_down", 4), adc("roll_right", 6)],
)
.reply();

const OTHER_ORDER: &str = "the setup command has force before direction; each table is followed as printed";

pub const SETUP3: Message = Message::new(
    "setup3",
    &[
        adc("roll_neutral", 0),
        adc("roll_left", 2),
        Field::u8("flaps_timeout", 4),
        Field::u8("flaps_direction", 5),
        Field::u8("flaps_force", 6),
        Field::u8("pitch_timeout", 7),
    ],
)
.reply()
.doubt(OTHER_ORDER);

pub const SETUP4: Message = Message::new(
    "setup4",
    &[
        Field::u8("pitch_direction", 0),
        Field::u8("pitch_force", 1),
        Field::u8("roll_timeout", 2),
        Field::u8("roll_direction", 3),
        Field::u8("roll_force", 4),
    ],
)
.accepts(5, 6)
.reply()
.doubt(OTHER_ORDER);
