//! The touch pad and the iEFIS extender.

use super::rdac::adc;
use crate::model::table::{Field, Message};

pub static TOUCH_PAD: &[&[&Message]] = &[&[&POSITION, &GESTURE], &[&PADDED_GESTURE]];

/// Message ids 3 to 7 are serial ports 1 to 5.
pub const FIRST_PORT_ID: u32 = 3;
pub static EXTENDER: &[&[&Message]] = &[
    &[&ANALOGUE1],
    &[&ANALOGUE2],
    &[&STATUS],
    &[&SERIAL_DATA],
    &[&SERIAL_DATA],
    &[&SERIAL_DATA],
    &[&SERIAL_DATA],
    &[&SERIAL_DATA],
];

const SAME_HEADING: &str = "the manual gives position and gesture the same id and length; we take one byte, or message id 1, for a gesture";

pub const POSITION: Message =
    Message::new("position", &[Field::u16_le("x", 0), Field::u16_le("y", 2)]).event().doubt(SAME_HEADING);

pub const GESTURE: Message = Message::new(
    "gesture",
    &[Field::u8("gesture", 0).one_of(&[
        (0x10, "single_tap"),
        (0x20, "double_tap"),
        (0x11, "tap_and_hold"),
        (0x31, "swipe_up"),
        (0x41, "swipe_right"),
        (0x51, "swipe_down"),
        (0x61, "swipe_left"),
        (0x32, "swipe_up_and_hold"),
        (0x42, "swipe_right_and_hold"),
        (0x52, "swipe_down_and_hold"),
        (0x62, "swipe_left_and_hold"),
    ])],
)
.event()
.doubt(SAME_HEADING);
const PADDED_GESTURE: Message = GESTURE.accepts(1, 4);

pub const ANALOGUE1: Message =
    Message::new("analogue1", &[adc("input1", 0), adc("input2", 2), adc("input3", 4), adc("input4", 6)])
        .every_between(125, 1000);
pub const ANALOGUE2: Message =
    Message::new("analogue2", &[adc("input5", 0), adc("input6", 2), adc("input7", 4), adc("input8", 6)])
        .every_between(125, 1000);

pub const STATUS: Message = Message::new(
    "status",
    &[
        adc("pressure", 0),
        Field::u8("voltage", 2).scale(0.1).offset(5.0).unit("V"),
        Field::u8("temperature", 5).offset(-128.0).unit("degC"),
        Field::flag("port1_ready", 3, 0),
        Field::flag("port2_ready", 3, 1),
        Field::flag("port3_ready", 3, 2),
        Field::flag("port4_ready", 3, 3),
        Field::flag("port5_ready", 3, 4),
        Field::flag("output1", 4, 0),
        Field::flag("output2", 4, 1),
        Field::flag("output3", 4, 2),
        Field::flag("output4", 4, 3),
        Field::flag("output5", 4, 4),
    ],
)
.every_between(125, 1000);

pub const SERIAL_DATA: Message = Message::new("serial_data", &[Field::text("text", 0)]).accepts(1, 8).event();
