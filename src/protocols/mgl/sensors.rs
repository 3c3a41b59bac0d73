//! The SP-6 compass and the SP-7 attitude sensor.

use super::host::RELEASE_10;
use crate::model::table::{Bits, Field, Kind, Message, Order};

/// Release 8 gives the three deviation packets one id, and release 10 gives them ids 2, 3 and 4.
pub static COMPASS: &[&[&Message]] =
    &[&[], &[&HEADING], &[&DEVIATION1, &DEVIATION3, &CALIBRATION], &[&DEVIATION2], &[&DEVIATION3]];
pub static AHRS: &[&[&Message]] = &[&[], &[&ACCELERATION], &[&RATES], &[&ATTITUDE]];

/// 2048 is no field.
const fn magnetometer(name: &'static str, lowest_bit: u8) -> Field {
    let field = Field::new(name, Bits::bytes(2, 5, Order::Little), Kind::Unsigned).bits(lowest_bit, 12);
    field.doubt("the manual does not draw the packing; we read bytes 2 to 6 as one little-endian number")
}

pub const HEADING: Message = Message::new(
    "heading",
    &[
        Field::u16_le("heading", 0).scale(0.01).unit("deg").range(0, 35999),
        magnetometer("field_x", 0),
        magnetometer("field_y", 12),
        magnetometer("field_z", 24),
        Field::i8("slip", 7),
    ],
)
.every(50);

const ONE_ID: &str = "the manual gives all three deviation packets message id 2; we take two of 8 bytes to be the first and the second";

pub const DEVIATION1: Message = Message::new(
    "deviation1",
    &[
        Field::u16_le("east_west_max", 0),
        Field::u16_le("east_west_min", 2),
        Field::u16_le("north_south_max", 4),
        Field::u16_le("north_south_min", 6),
    ],
)
.event()
.doubt(ONE_ID);

pub const DEVIATION2: Message = Message::new(
    "deviation2",
    &[
        Field::u16_le("east_west", 0),
        Field::u16_le("north_south", 2),
        Field::u16_le("z_max", 4),
        Field::u16_le("z_min", 6),
    ],
)
.event()
.doubt(ONE_ID);

pub const DEVIATION3: Message = Message::new("deviation3", &[Field::u16_le("z", 0)]).event().doubt(ONE_ID);

/// From a self-calibrating SP-6, while it calibrates. A fit of 96 to 98 % is usual.
pub const CALIBRATION: Message = Message::new(
    "calibration",
    &[Field::u16_le("samples", 0), Field::u16_le("fit", 2).unit("%").range(0, 100)],
)
.event()
.doubt(RELEASE_10);

const fn g(name: &'static str, byte: u8) -> Field {
    Field::i16_le(name, byte).scale(0.001).unit("g").range(-32000, 32000)
}

pub const ACCELERATION: Message =
    Message::new("acceleration", &[g("x", 0), g("y", 2), g("z", 4), g("total", 6)]).every(50);

const fn rate(name: &'static str, byte: u8) -> Field {
    Field::i16_le(name, byte).scale_rounded(360.0 / 16384.0, 3).unit("deg/s")
}

pub const RATES: Message = Message::new(
    "rates",
    &[
        Field::i16_le("turn_rate", 0)
            .range(-60, 60)
            .doubt("the manual's 0.1 degrees a minute cannot be right; 0.1 degrees a second is likely"),
        rate("roll_rate", 2),
        rate("pitch_rate", 4),
        rate("yaw_rate", 6),
    ],
)
.every(50);

const fn angle(name: &'static str, byte: u8, lowest: i64, highest: i64) -> Field {
    Field::i16_le(name, byte).scale(0.01).unit("deg").range(lowest, highest)
}

pub const ATTITUDE: Message = Message::new(
    "attitude",
    &[
        angle("roll", 0, -17999, 18000),
        angle("pitch", 2, -9000, 9000),
        angle("yaw", 4, -17999, 18000),
        Field::i8("slip", 6).range(-50, 50),
        Field::flag("gyro_mode", 7, 0),
        Field::flag("over_range", 7, 1).fault(),
        Field::flag("at_temperature", 7, 2).detail(),
        Field::u8("model", 7).bits(5, 3).labels(&[(0, "unidentified"), (1, "sp7")]).detail(),
    ],
)
.every(50);
