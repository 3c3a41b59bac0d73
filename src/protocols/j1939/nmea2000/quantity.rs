//! The kinds of field that the groups share, each with its usual size, step and unit.

use jiff::ToSpan;
use jiff::civil::Date;

use crate::model::table::{Bits, Field, Format, Kind, Labels, Missing, Order, Role};
use crate::model::{Presentation, Value};

const fn number(name: &'static str, at: u8, bytes: u8, kind: Kind) -> Field {
    Field { missing: Missing::Highest, ..Field::new(name, Bits::bytes(at, bytes, Order::Little), kind) }
}

pub const fn unsigned(name: &'static str, at: u8, bytes: u8) -> Field {
    number(name, at, bytes, Kind::Unsigned)
}

pub const fn signed(name: &'static str, at: u8, bytes: u8) -> Field {
    number(name, at, bytes, Kind::Signed)
}

/// `len` bits from bit `lowest` of byte `at`.
pub const fn choice(name: &'static str, at: u8, lowest: u8, len: u8, labels: Labels) -> Field {
    unsigned(name, at, (lowest + len).div_ceil(8)).bits(lowest, len).labels(labels)
}

/// Which of several engines, tanks or sensors. It goes first, and text shows it after the message's name.
pub const fn instance(at: u8) -> Field {
    Field::u8("instance", at).detail()
}

/// The sequence id, which is the same in messages that were measured at the same moment.
pub const fn sid(at: u8) -> Field {
    Field::u8("sid", at).missing(0xFF).role(Role::Counter)
}

/// One bit of a status word of `bytes` bytes. A word of all ones is not available.
pub const fn indicator(name: &'static str, at: u8, bytes: u8, bit: u8) -> Field {
    number(name, at, bytes, Kind::Flag).bits(bit, 1)
}

pub const fn alarm(name: &'static str, at: u8, bytes: u8, bit: u8) -> Field {
    indicator(name, at, bytes, bit).fault()
}

/// Text that is padded to `len` bytes.
pub const fn characters(name: &'static str, at: u8, len: u8) -> Field {
    let mut field = number(name, at, 0, Kind::Text);
    field.bits.span = len;
    field
}

/// Text that has no fixed place.
pub const fn string(name: &'static str) -> Field {
    number(name, 0, 0, Kind::Derived)
}

/// From 0 to a full circle.
pub const fn direction(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.0001).unit("rad").shown_as(&Presentation::DEGREES)
}

/// To either side.
pub const fn angle(name: &'static str, at: u8) -> Field {
    direction(name, at).kind(Kind::Signed)
}

/// Which north a direction counts from.
pub const fn north(name: &'static str, at: u8, lowest: u8) -> Field {
    choice(name, at, lowest, 2, &[(0, "true"), (1, "magnetic"), (2, "error")])
}

pub const fn turn_rate(name: &'static str, at: u8) -> Field {
    signed(name, at, 2).scale(3.125e-5).unit("rad/s").shown_as(&Presentation::DEGREES_PER_MINUTE)
}

pub const fn speed(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.01).unit("m/s").shown_as(&Presentation::KNOTS)
}

/// A latitude or a longitude. North and east are positive.
pub const fn coordinate(name: &'static str, at: u8) -> Field {
    signed(name, at, 4).scale(1e-7).unit("deg")
}

/// Over the sea, as opposed to a depth or a size.
pub const fn distance(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 4).scale(0.01).unit("m").shown_as(&Presentation::NAUTICAL_MILES)
}

pub const fn temperature(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.01).unit("K").shown_as(&Presentation::CELSIUS)
}

pub const fn pressure(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(100.0).unit("Pa").shown_as(&Presentation::HECTOPASCALS)
}

pub const fn percent(name: &'static str, at: u8) -> Field {
    signed(name, at, 1).unit("%")
}

/// A percentage in steps of 0.004.
pub const fn fine_percent(name: &'static str, at: u8) -> Field {
    signed(name, at, 2).scale(0.004).unit("%")
}

pub const fn rpm(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(0.25).unit("rpm")
}

pub const fn flow(name: &'static str, at: u8) -> Field {
    signed(name, at, 2).scale(0.1).unit("L/h")
}

/// A long time in whole minutes.
pub const fn minutes(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 2).scale(60.0).unit("s").shown_as(&Presentation::HOURS)
}

pub const fn running_time(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 4).unit("s").shown_as(&Presentation::HOURS)
}

/// Since midnight, UTC.
pub const fn time(name: &'static str, at: u8) -> Field {
    unsigned(name, at, 4).scale(0.0001).unit("s").shown_as(&Presentation::TimeOfDay)
}

pub const fn date(name: &'static str, at: u8) -> Field {
    number(name, at, 2, Kind::Formatted(&DATE))
}

const EPOCH: Date = Date::constant(1970, 1, 1);

const DATE: Format = Format {
    rule: "days since 1970, written YYYY-MM-DD",
    decode: |days| Value::word(format_args!("{}", EPOCH.saturating_add(i32::from(days as u16).days()))),
    encode: |value| {
        let days = (value.as_str()?.parse::<Date>().ok()? - EPOCH).get_days();
        u16::try_from(days).ok().map(u64::from)
    },
};
