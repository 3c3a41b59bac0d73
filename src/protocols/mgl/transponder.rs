//! The transponder: what the host tells it, and its answers, which have the same layouts.

use crate::model::Value;
use crate::model::table::{Field, Format, Kind, Message, Order, formats};

pub static MESSAGES: &[&[&Message]] = &[&[], &[], &[], &[], &[], &[&IDENTITY], &[&STATUS]];

/// Stands for a 6-bit code that is no letter, digit or space.
pub const NO_CHARACTER: char = '?';

const CALL_SIGN: Format = Format {
    rule: "up to 8 capital letters, digits or spaces, 6 bits each with the first at the top",
    decode: |raw| {
        let characters = (0..8).rev().map(|place| match (raw >> (6 * place)) as u8 & 0x3F {
            code @ 1..=26 => char::from(code + 0x40),
            code @ (0x20 | 0x30..=0x39) => char::from(code),
            _ => NO_CHARACTER,
        });
        Value::Word(characters.collect::<compact_str::CompactString>().trim_end().into())
    },
    encode: |value| {
        let text = format!("{:8}", value.as_str()?.to_ascii_uppercase());
        let is_valid =
            text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b' ');
        is_valid.then(|| text.bytes().fold(0, |raw, byte| raw << 6 | u64::from(byte & 0x3F)))
    },
};

const SQUAWK: Format = Format {
    rule: "four octal digits",
    decode: |raw| Value::word(format_args!("{raw:04o}")),
    encode: |value| {
        u64::from_str_radix(value.as_str().filter(|text| text.len() == 4 && !text.starts_with('+'))?, 8).ok()
    },
};

const ICAO_ADDRESS: Format = Format {
    rule: "six hex digits",
    decode: |raw| Value::word(format_args!("{raw:06X}")),
    encode: |value| {
        u64::from_str_radix(value.as_str()?.trim_start_matches("0x"), 16)
            .ok()
            .filter(|&address| address < 1 << 24)
    },
};

pub const AIRCRAFT_ID: Field = Field::formatted("aircraft_id", 0, 6, Order::Big, &CALL_SIGN);
const IDENTITY_FIELDS: &[Field] =
    &[AIRCRAFT_ID, Field::i16_le("altitude", 6).scale(10.0).unit("ft").missing(-101)];

/// The transponder drops to standby 4 s after the last of either of the host's two messages.
pub const HOST_IDENTITY: Message =
    Message::new("transponder_identity", IDENTITY_FIELDS).every(1000).timeout(4000);
pub const IDENTITY: Message = Message::new("identity", IDENTITY_FIELDS).every_between(1000, 4000);

macro_rules! settings {
    ($($flag:expr),+ $(,)?) => {&[
        Field::u16_le("squawk", 0).kind(Kind::Formatted(&SQUAWK)).range(0, 0o7777),
        Field::u8("mode", 3).bits(0, 3).one_of(&[(0, "off"), (1, "standby"), (2, "ground"), (3, "on"), (4, "alt")]),
        $($flag,)+
        Field::formatted("icao_address", 4, 3, Order::Little, &ICAO_ADDRESS),
        Field::u8("size_code", 2).bits(0, 3).doubt("the manual gives a code of 0 to 15 only three bits"),
        Field::u8("category", 2).bits(3, 5),
        Field::u8("category_byte", 2).hex().detail(),
        Field::u8("speed_class", 7).bits(0, 7).one_of(&[
            (0, "unknown"), (1, "up_to_75_kn"), (2, "up_to_150_kn"), (3, "up_to_300_kn"), (4, "up_to_600_kn"),
            (5, "up_to_1200_kn"), (6, "over_1200_kn"),
        ]),
        Field::flag("adsb_in", 7, 7),
    ]};
}

pub const HOST_CONTROL: Message = Message::new(
    "transponder_control",
    settings!(Field::flag("ident", 3, 3), Field::flag("in_flight", 3, 4)),
)
.every(1000)
.timeout(4000);

pub const STATUS: Message = Message::new(
    "status",
    settings!(
        Field::flag("replied", 3, 3),
        Field::flag("failure", 3, 4).fault(),
        Field::flag("no_data", 3, 5).fault(),
        Field::flag("ident", 3, 6),
        Field::flag("squitter_sent", 3, 7),
    ),
)
.every_between(1000, 4000);

const fn height(name: &'static str, byte: u8) -> Field {
    Field::u16_le(name, byte).scale(5.0).offset(-5000.0).unit("ft")
}

const fn position(name: &'static str, limit: i64) -> Field {
    Field::i32_le(name, 4)
        .scale_rounded(1.0 / 180_000.0, 6)
        .unit("deg")
        .range(-limit * 180_000, limit * 180_000)
}

pub const SQUITTER_VELOCITY: Message = Message::new(
    "squitter_velocity",
    &[
        Field::u8("gps_fix", 1).range(0, 3).doubt("the manual does not say what the four codes mean"),
        Field::u16_le("track", 2).scale(0.1).unit("deg").range(0, 3599),
        Field::u16_le("ground_speed", 4).scale(0.1).unit("kn"),
        height("geoid_height", 6),
    ],
)
.keys(&[(0, 0)])
.every(1000);

pub const SQUITTER_LATITUDE: Message = Message::new(
    "squitter_latitude",
    &[Field::u8("satellites", 1), height("altitude", 2), position("latitude", 90)],
)
.keys(&[(0, 1)])
.every(1000);

pub const SQUITTER_LONGITUDE: Message = Message::new(
    "squitter_longitude",
    &[Field::formatted("utc", 1, 3, Order::Big, &formats::TIME_OF_DAY), position("longitude", 180)],
)
.keys(&[(0, 2)])
.every(1000);

/// For a squitter message.
pub(super) fn has_impossible_time(data: &[u8]) -> bool {
    matches!(*data, [2, hour, minute, second, ..] if hour > 23 || minute > 59 || second > 60)
}
