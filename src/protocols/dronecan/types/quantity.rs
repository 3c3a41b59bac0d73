//! The kinds of field that the types share. Text rounds a float to the places that a pilot reads.

use std::f64::consts::PI;

use crate::model::Presentation;
use crate::model::table::{Field, Role};
use crate::protocols::dronecan::layout::{Part, float, int, uint};

/// Declares floats with their unit on the wire and their form in text.
macro_rules! quantities {
    ($($constructor:ident: $unit:literal, $shown:expr;)*) => {$(
        pub const fn $constructor(name: &'static str, width: u8) -> Field {
            float(name, width).unit($unit).shown_as(&const { $shown })
        }
    )*};
}

const fn rounded(unit: &'static str, places: u8) -> Presentation {
    Presentation::scaled(unit, 1.0, places)
}

quantities! {
    ratio: "", rounded("", 3);
    volts: "V", rounded("V", 2);
    cell_volts: "V", rounded("V", 3);
    amperes: "A", rounded("A", 2);
    watts: "W", rounded("W", 1);
    watt_hours: "Wh", rounded("Wh", 1);
    ampere_hours: "Ah", rounded("Ah", 3);
    kelvin: "K", Presentation::Converted { unit: "degC", factor: 1.0, offset: -273.15, places: 1 };
    celsius: "degC", rounded("degC", 1);
    radians: "rad", Presentation::DEGREES;
    degrees: "deg", rounded("deg", 1);
    turn_rate: "rad/s", Presentation::scaled("deg/s", 180.0 / PI, 1);
    metres: "m", rounded("m", 2);
    velocity: "m/s", rounded("m/s", 2);
    acceleration: "m/s^2", rounded("m/s^2", 2);
    gauss: "G", rounded("G", 3);
    newtons: "N", rounded("N", 1);
    air_pressure: "Pa", Presentation::HECTOPASCALS;
    pascals: "Pa", rounded("Pa", 1);
    kilopascals: "kPa", rounded("kPa", 1);
    volume: "cm^3", Presentation::scaled("L", 0.001, 2);
    fuel_flow: "cm^3/min", Presentation::scaled("L/h", 0.06, 2);
    hours: "h", rounded("h", 2);
    seconds: "s", rounded("s", 3);
    milliseconds: "ms", rounded("ms", 2);
}

pub const fn percent(name: &'static str, width: u8) -> Field {
    uint(name, width).unit("%")
}

/// Which of several motors, batteries or sensors. Text shows it after the message's name.
pub const fn instance(name: &'static str, width: u8) -> Part {
    Part::One(uint(name, width).detail())
}

/// Zero if the sender has no clock.
pub const fn timestamp(name: &'static str) -> Part {
    Part::One(uint(name, 56).unit("us").missing(0).role(Role::Counter))
}

/// A latitude or a longitude. North and east are positive.
pub const fn coordinate(name: &'static str, width: u8, step: f64) -> Part {
    Part::One(int(name, width).scale(step).unit("deg"))
}

pub const fn millimetres(name: &'static str, width: u8) -> Field {
    int(name, width).scale(0.001).unit("m")
}

pub const fn variance(name: &'static str, unit: &'static str) -> Part {
    Part::One(float(name, 16).unit(unit).detail())
}

/// Its length tells whether it is one variance, a diagonal, a triangle or the whole matrix.
pub const fn covariance(name: &'static str, max: u16) -> Part {
    Part::Array(float(name, 16).detail(), max)
}

/// Declares a list of groups from the fields of one, which text needs for their units.
macro_rules! list {
    ($name:literal, $max:literal, [$($member:expr),* $(,)?]) => {
        Part::List(
            Field::derived($name).shown_as(&Presentation::Members(&[$($member),*])),
            $max,
            &[$(Part::One($member)),*],
        )
    };
}
pub(super) use list;
