//! What a monitor's numbered switches and axes do (Appendices B and C). The names stand beside the numbered fields.

use super::messages::{FAULTS, POSITION};
use crate::model::table::{Field, Labels, Message, label};
use crate::model::{Decoded, Value};
use crate::protocols::j1939::joystick::{BASIC, EXTENDED};

/// From switch 1 on. Switches 13 to 16 are reserved.
pub const SWITCHES: [Field; 12] = [
    Field::switch("stream", 5, 6),
    Field::switch("fog", 5, 4),
    Field::switch("discharge_on", 5, 2),
    Field::switch("oscillate", 5, 0),
    Field::switch("high_flow", 6, 6),
    Field::switch("low_flow", 6, 4),
    Field::switch("pause_oscillation", 6, 2),
    Field::switch("deploy", 6, 0),
    Field::switch("stow", 7, 6),
    Field::switch("discharge_off", 7, 4),
    Field::switch("cafs_dry", 7, 2),
    Field::switch("cafs_wet", 7, 0),
];

/// The joystick's direction bits, as the nozzle moves.
const MOTIONS: [Field; 4] = [
    Field::switch("right", 0, 4),
    Field::switch("left", 0, 2),
    Field::switch("up", 2, 2),
    Field::switch("down", 2, 4),
];

const ROTATION_TARGET: Field = Field::derived("rotation_target").unit("deg");
const ELEVATION_TARGET: Field = Field::derived("elevation_target").unit("deg").doubt(
    "the manual maps +100 % to +90 degrees, though the basic joystick's positive direction lowers the nozzle",
);

const DEFAULT_USE: &str = "this is the axis's default use in a monitor's controller";

const fn stop(name: &'static str, byte: u8, bit: u8) -> Field {
    Field::switch(name, byte, bit).doubt(DEFAULT_USE)
}

/// The numbered field is the fault, so this one is not counted again.
const fn motor(name: &'static str, bit: u8) -> Field {
    Field::flag(name, 4, bit).doubt(DEFAULT_USE)
}

const STOPS: [Field; 6] = [
    stop("right_stop", 5, 6),
    stop("left_stop", 5, 4),
    stop("up_stop", 5, 2),
    stop("down_stop", 5, 0),
    stop("stream_stop", 6, 6),
    stop("fog_stop", 6, 4),
];
const MOTORS: [Field; 3] =
    [motor("rotation_motor", 1), motor("elevation_motor", 2), motor("pattern_motor", 3)];

/// The discharge valve's stops and motor.
struct Valve([Field; 2], Field);
const VALVE_ON_AXIS_4: Valve =
    Valve([stop("valve_open_stop", 6, 2), stop("valve_closed_stop", 6, 0)], motor("valve_motor", 4));
const VALVE_ON_AXIS_5: Valve =
    Valve([stop("valve_open_stop", 7, 6), stop("valve_closed_stop", 7, 4)], motor("valve_motor", 5));

/// The manual gives this one. The others are the flash codes in each monitor's own manual.
const ERRORS: Labels = &[(11, "rotation_sensor")];
const ERROR: Field = Field::derived("error");

// Products, by the first four digits of a PIN.
const UNIVERSAL: u16 = 1032;
const FORESTRY: u16 = 1040;
const GLOBAL_PLATFORM: u16 = 1042;
const STREAMMASTER: u16 = 1052;

pub fn add_to_joystick(data: &[u8], out: &mut Decoded) {
    if out.is(&BASIC.message) {
        out.read_fields(&MOTIONS, data);
        return out.read_fields(&SWITCHES, data);
    }
    for (grip, target, full_scale) in [("grip_x", ROTATION_TARGET, 175), ("grip_y", ELEVATION_TARGET, 90)] {
        if let Some(&Value::Decimal { mantissa, places }) = out.value(grip) {
            out.put(&target, Value::Decimal { mantissa: mantissa * full_scale, places: places + 2 });
        }
    }
}

/// `product` is known once the unit has announced itself.
pub fn add_to_report(product: Option<u16>, data: &[u8], out: &mut Decoded) {
    let is_monitor = matches!(product, None | Some(UNIVERSAL | FORESTRY | GLOBAL_PLATFORM | STREAMMASTER));
    let valve = match product {
        Some(UNIVERSAL) => Some(&VALVE_ON_AXIS_5),
        Some(FORESTRY) => Some(&VALVE_ON_AXIS_4),
        _ => None,
    };
    if is_monitor && out.is(&POSITION) {
        out.read_fields(&STOPS, data);
        if let Some(Valve(stops, _)) = valve {
            out.read_fields(stops, data);
        }
    } else if is_monitor && out.is(&FAULTS) {
        out.read_fields(&MOTORS, data);
        if let Some(Valve(_, motor)) = valve {
            out.read_field(motor, data);
        }
        if let Some(error) = out.number("error_code").and_then(|code| label(ERRORS, code.into())) {
            out.put(&ERROR, Value::Label(error));
        }
    }
}

/// The names that a record of this message can have.
pub fn of(message: &Message) -> Vec<Field> {
    let Valve(valve_stops, valve_motor) = VALVE_ON_AXIS_5;
    match message.name {
        name if name == BASIC.message.name => [&MOTIONS[..], &SWITCHES].concat(),
        name if name == EXTENDED.message.name => vec![ROTATION_TARGET, ELEVATION_TARGET],
        name if name == POSITION.name => [&STOPS[..], &valve_stops].concat(),
        name if name == FAULTS.name => [&MOTORS[..], &[valve_motor, ERROR]].concat(),
        _ => Vec::new(),
    }
}
