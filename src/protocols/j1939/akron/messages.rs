//! The messages of the Akron Brass 6000 series. Byte 0 is the type, and words are big-endian.
//!
//! The manual counts bytes and bits from 1; here both count from 0.

use crate::model::Value;
use crate::model::table::{Field, Format, Labels, Message, Order, formats};
use crate::protocols::j1939::joystick::{directed, tenths};

/// Sent to everyone.
pub static BROADCASTS: &[&Message] = &[
    &POSITION,
    &ROTATION_LIMITS,
    &ELEVATION_LIMITS,
    &OUTPUTS,
    &RISER_OUTPUTS,
    &INPUTS,
    &ANNOUNCEMENT,
    &DIAGNOSTIC,
];
pub static TO_UNIT: &[&Message] = &[
    &PERMISSIVES,
    &FAULTS_REQUEST,
    &FIRMWARE_REQUEST,
    &PCODE_REQUEST,
    &CONFIG_REQUEST,
    &VISTA_REQUEST,
    &ZERO_AXES_REQUEST,
    &RESET,
    &SETUP_MODE_REQUEST,
    &PIPE_DATA,
    &PIPE_ACK,
];
pub static FROM_UNIT: &[&Message] = &[
    &FAULTS,
    &FIRMWARE,
    &PCODE,
    &CONFIG,
    &VISTA_INPUTS,
    &VISTA_POSITION,
    &ZERO_AXES_REPLY,
    &SETUP_MODE_REPLY,
    &PIPE_DATA,
    &PIPE_ACK,
];

const fn typed(name: &'static str, key: &'static [(u8, u8)], fields: &'static [Field]) -> Message {
    Message::new(name, fields).keys(key)
}

const PIN: Format = Format {
    rule: "4 digits, 2 letters and 9 digits, packed as the letters in 7 bits each, then 12 bits and 30 bits",
    decode: |raw| {
        let letter = |shift: u8| char::from((raw >> shift) as u8 & 0x7F);
        Value::word(format_args!(
            "{:04}{}{}{:09}",
            raw >> 30 & 0xFFF,
            letter(49),
            letter(42),
            raw & 0x3FFF_FFFF
        ))
    },
    encode: |value| {
        let pin = value.as_str().filter(|pin| pin.len() == 15 && pin.is_ascii())?;
        let (product, serial) = (
            pin[..4].parse::<u64>().ok().filter(|&product| product < 1 << 12)?,
            pin[6..].parse::<u64>().ok()?,
        );
        Some(u64::from(pin.as_bytes()[4]) << 49 | u64::from(pin.as_bytes()[5]) << 42 | product << 30 | serial)
    },
};

/// The first four digits of the PIN.
const PRODUCTS: Labels = &[
    (1032, "6032_universal_ii"),
    (1033, "6033_mini_universal"),
    (1034, "6034_operator_station"),
    (1035, "6035_joystick"),
    (1036, "6036_direction_indicator"),
    (1037, "6037_wireless_interface"),
    (1040, "6040_forestry"),
    (1041, "6041_switchbox"),
    (1042, "6042_global_platform"),
    (1051, "6051_can_gateway"),
    (1052, "6052_streammaster_ii"),
];

pub const PRODUCT: Field = Field::u32_be("product", 1).bits(6, 12).labels(PRODUCTS);
pub const ANNOUNCEMENT: Message =
    typed("announcement", &[(0, 0xFF)], &[Field::formatted("pin", 1, 7, Order::Big, &PIN), PRODUCT])
        .identifies();

pub const DIAGNOSTIC: Message =
    typed("diagnostic", &[(0, 0xFD)], &[Field::u8("record_type", 1), Field::bytes("data", 2)]).accepts(3, 8);

/// Right and up are positive.
const ANGLE: Format = Format {
    rule: "-409.5 to 409.5, as twelve bits of 0.1 degrees above two bits each for positive and negative",
    decode: |raw| tenths(directed(raw >> 4, raw >> 2, raw)),
    encode: |value| {
        let tenths = (value.as_f64().filter(|degrees| degrees.abs() <= 409.5)? * 10.0).round() as i64;
        Some(tenths.unsigned_abs() << 4 | if tenths < 0 { 0b00_01 } else { 0b01_00 })
    },
};

pub const POSITION: Message = typed(
    "position",
    &[(0, 0x01)],
    &[
        Field::formatted("rotation", 1, 2, Order::Big, &ANGLE).unit("deg"),
        Field::formatted("elevation", 3, 2, Order::Big, &ANGLE).unit("deg"),
        Field::switch("axis1_positive_stop", 5, 6),
        Field::switch("axis1_negative_stop", 5, 4),
        Field::switch("axis2_positive_stop", 5, 2),
        Field::switch("axis2_negative_stop", 5, 0),
        Field::switch("axis3_positive_stop", 6, 6),
        Field::switch("axis3_negative_stop", 6, 4),
        Field::switch("axis4_positive_stop", 6, 2),
        Field::switch("axis4_negative_stop", 6, 0),
        Field::switch("axis5_positive_stop", 7, 6),
        Field::switch("axis5_negative_stop", 7, 4),
        Field::switch("operational_error", 7, 2)
            .fault()
            .doubt("its line is lost from the manual; this is the one place left for it"),
        Field::switch("calibrated", 7, 0),
    ],
)
.every(100);

const fn limit(name: &'static str, byte: u8) -> Field {
    Field::i16_be(name, byte).scale(0.1).unit("deg")
}

pub const ROTATION_LIMITS: Message = typed(
    "rotation_limits",
    &[(0, 0x81)],
    &[limit("left", 1), limit("right", 3), Field::flag("oscillating", 5, 7)],
)
.every(100);
pub const ELEVATION_LIMITS: Message =
    typed("elevation_limits", &[(0, 0x82)], &[limit("down", 1), limit("up", 3)]).len(6).every(100);

/// Bits whose lines are lost from the manual, or that it calls reserved.
const fn unnamed(field: Field) -> Field {
    field.hex().quiet().doubt("the manual's lines for some of these bits are lost")
}

pub const OUTPUTS: Message = typed(
    "outputs",
    &[(0, 0x83)],
    &[
        Field::flag("enabled", 1, 7),
        Field::flag("active", 1, 6),
        Field::flag("stowed", 1, 5),
        Field::flag("point_aim_mode", 1, 4),
        Field::flag("soe_mode", 1, 3),
        Field::u8("riser_command", 1).bits(0, 2).quiet(),
        Field::flag("aux_agent", 2, 7),
        Field::flag("discharge_valve_open", 2, 6),
        unnamed(Field::u8("other_bits", 2).bits(5, 1)),
        Field::flag("handheld_led", 2, 4),
        Field::flag("remote_mode", 2, 3),
        Field::flag("outside_exclusion_zone", 2, 2),
        Field::flag("point_aim_led", 2, 1),
        Field::flag("panel_led", 2, 0),
    ],
)
.every(100);

/// From the 6033 Mini Universal.
pub const RISER_OUTPUTS: Message = typed(
    "riser_outputs",
    &[(0, 0x84)],
    &[
        Field::flag("active", 1, 7),
        Field::flag("faulted", 1, 6).fault(),
        Field::flag("riser_extended", 2, 1),
        Field::flag("riser_retracted", 2, 0),
        unnamed(Field::u16_be("other_bits", 1).bits(2, 12)),
    ],
)
.every(100);

/// From the 6039 I/O module.
pub const INPUTS: Message = typed(
    "inputs",
    &[(0, 0x85)],
    &[Field::flag("allowed_in_collision_zone", 1, 0), Field::flag("deploy", 1, 1), Field::flag("stow", 1, 2)],
)
.every(100);

/// Which ways the monitor may move while it is in SOE mode.
pub const PERMISSIVES: Message = typed(
    "permissives",
    &[(0, 0xA1)],
    &[
        Field::flag("right", 2, 0),
        Field::flag("left", 2, 1),
        Field::flag("up", 2, 2),
        Field::flag("down", 2, 3),
        unnamed(Field::u16_be("other_bits", 1).bits(4, 12)),
    ],
)
.command()
.every(100)
.timeout(300)
.doubt("the manual gives the length as 2; its diagram and example have 3 bytes");

pub const FAULTS_REQUEST: Message = typed("faults_request", &[(0, 0x02)], &[]).request();

const fn fault(name: &'static str, byte: u8, bit: u8) -> Field {
    Field::flag(name, byte, bit).fault()
}

/// Older firmware sends 5 bytes, and uses some bits that are free in this edition.
pub const FAULTS: Message = typed(
    "faults",
    &[(0, 0x02)],
    &[
        Field::u16_be("error_code", 5).fault(),
        fault("s12_processor", 1, 7),
        fault("can_output_overrun", 1, 6),
        fault("sci_output_overrun", 1, 5)
            .doubt("its line is lost from the manual; the name follows from its neighbours"),
        fault("external_eeprom", 2, 7),
        fault("fuse_blown", 2, 5),
        fault("pcode_syntax", 2, 0),
        fault("xgate_processor", 3, 7),
        fault("can_input_overrun", 3, 6),
        fault("sci_input_overrun", 3, 5),
        fault("output3", 3, 0),
        fault("output2", 4, 7),
        fault("output1", 4, 6),
        fault("motor5", 4, 5),
        fault("motor4", 4, 4),
        fault("motor3", 4, 3),
        fault("motor2", 4, 2),
        fault("motor1", 4, 1),
        fault("internal_eeprom", 4, 0),
    ],
)
.accepts(OLD_FAULTS_LEN as u8, 7)
.reply();

pub const OLD_FAULTS_LEN: usize = 5;
pub const OLD_FAULTS: &[Field] = &[
    fault("real_time_clock", 2, 6),
    fault("pcode4", 2, 4),
    fault("pcode3", 2, 3),
    fault("pcode2", 2, 2),
    fault("pcode1", 2, 1),
];

const fn version(name: &'static str, byte: u8) -> Field {
    Field::formatted(name, byte, 2, Order::Big, &formats::VERSION)
}

pub const FIRMWARE_REQUEST: Message = typed("firmware_request", &[(0, 0x03)], &[]).request();
pub const FIRMWARE: Message = typed(
    "firmware",
    &[(0, 0x03)],
    &[version("fixed_boot", 1), version("bootloader", 3), version("system", 5)],
)
.reply()
.identifies();

pub const PCODE_REQUEST: Message = typed("pcode_request", &[(0, 0x04)], &[]).request();
pub const PCODE: Message = typed(
    "pcode",
    &[(0, 0x04)],
    &[Field::u16_be("style", 1), Field::u16_be("subtype", 3), version("version", 5)],
)
.reply()
.identifies();

pub const CONFIG_REQUEST: Message = typed("config_request", &[(0, 0x05)], &[]).request();
pub const CONFIG: Message =
    typed("config", &[(0, 0x05)], &[Field::u32_be("config_type", 1), version("version", 5)]).reply();

const NO_SCALES: &str =
    "the manual's columns are scrambled, and it gives no scales and no example; the numbers are raw";

pub const VISTA_REQUEST: Message = typed("vista_request", &[(0, 0x21)], &[]).request();
pub const VISTA_INPUTS: Message = typed(
    "vista_inputs",
    &[(0, 0x21)],
    &[
        Field::u16_be("voltage", 1).bits(6, 10),
        Field::flag("k1_reset", 2, 5),
        Field::flag("k1_set", 2, 4),
        Field::flag("output3", 2, 3),
        Field::flag("output2", 2, 2),
        Field::flag("output1", 2, 1),
        Field::flag("input5_low", 2, 0),
        Field::flag("input5_high", 3, 7),
        Field::flag("input4_low", 3, 6),
        Field::flag("input4_high", 3, 5),
        Field::flag("input3_low", 3, 4),
        Field::flag("input3_high", 3, 3),
        Field::flag("input2_low", 3, 2),
        Field::flag("input2_high", 3, 1),
        Field::flag("input1", 3, 0),
        Field::u16_be("joystick_x", 4).bits(6, 10),
        Field::flag("switch10", 5, 1),
        Field::flag("switch3", 5, 0),
        Field::u16_be("joystick_y", 6).bits(6, 10),
        Field::flag("switch2", 7, 5),
        Field::flag("switch1", 7, 4),
        Field::flag("y_forward", 7, 3),
        Field::flag("y_back", 7, 2),
        Field::flag("x_left", 7, 1),
        Field::flag("x_right", 7, 0),
    ],
)
.reply()
.doubt(NO_SCALES);
pub const VISTA_POSITION: Message =
    typed("vista_position", &[(0, 0x22)], &[Field::u16_be("rotation", 1), Field::u16_be("elevation", 3)])
        .reply()
        .doubt("the manual gives no scale; the numbers are raw");

pub const ZERO_AXES_REQUEST: Message = typed("zero_axes_request", &[(0, 0x41)], &[]).request();
pub const ZERO_AXES_REPLY: Message = typed("zero_axes_reply", &[(0, 0x41)], &[]).reply();
pub const RESET: Message = typed("reset", &[(0, 0x45)], &[]).command();
pub const SETUP_MODE_REQUEST: Message = typed("setup_mode_request", &[(0, 0x46)], &[]).request();
pub const SETUP_MODE_REPLY: Message = typed("setup_mode_reply", &[(0, 0x46)], &[]).reply();

pub const PIPE_DATA: Message = typed("pipe_data", &[(0, 0xFE)], &[Field::text("text", 1)]).accepts(2, 8);
pub const PIPE_ACK: Message = typed("pipe_ack", &[(0, 0xFE)], &[]);
