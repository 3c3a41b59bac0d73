//! The emergency message (CiA 301).

use crate::model::table::{Field, Labels, Message, label};
use crate::model::{Decoded, Listing, Value};

const CODE: Field = Field::u16_le("error_code", 0).hex().fault();
const ERROR: Field = Field::derived("error");

/// The bits of object 0x1001.
pub const ERROR_REGISTER: &[Field] = &[
    Field::flag("generic", 0, 0),
    Field::flag("current", 0, 1),
    Field::flag("voltage", 0, 2),
    Field::flag("temperature", 0, 3),
    Field::flag("communication", 0, 4),
    Field::flag("device_profile", 0, 5),
    Field::flag("manufacturer_specific", 0, 7),
];

pub const REGISTER: Field = Field::u8("error_register", 2).hex().detail();
const VENDOR_DATA: Field = Field::bytes("vendor_data", 3);
pub const EMERGENCY: Message = Message::new("emergency", &[CODE, REGISTER, VENDOR_DATA]).len(8).event();

/// Single codes, and classes with their low digits zero.
const ERRORS: Labels = &[
    (0x0000, "reset_or_no_error"),
    (0x1000, "generic_error"),
    (0x2000, "current"),
    (0x2100, "input_current"),
    (0x2200, "internal_current"),
    (0x2300, "output_current"),
    (0x3000, "voltage"),
    (0x3100, "mains_voltage"),
    (0x3200, "internal_voltage"),
    (0x3300, "output_voltage"),
    (0x4000, "temperature"),
    (0x4100, "ambient_temperature"),
    (0x4200, "device_temperature"),
    (0x5000, "hardware"),
    (0x6000, "software"),
    (0x6100, "internal_software"),
    (0x6200, "user_software"),
    (0x6300, "data_set"),
    (0x7000, "additional_modules"),
    (0x8000, "monitoring"),
    (0x8100, "communication"),
    (0x8110, "can_overrun"),
    (0x8120, "can_error_passive"),
    (0x8130, "heartbeat_or_life_guard_lost"),
    (0x8140, "recovered_from_bus_off"),
    (0x8150, "can_id_collision"),
    (0x8200, "protocol_error"),
    (0x8210, "pdo_too_short"),
    (0x8220, "pdo_too_long"),
    (0x8230, "mpdo_object_missing"),
    (0x8240, "wrong_sync_length"),
    (0x8250, "rpdo_timeout"),
    (0x9000, "external_error"),
    (0xF000, "additional_functions"),
    (0xFF00, "device_specific"),
];

/// The narrowest meaning that CiA 301 gives a code.
pub fn meaning(data: &[u8]) -> Option<&'static str> {
    let code = CODE.number(data)?;
    let class = Some(code & 0xF000).filter(|&class| class != 0);
    [Some(code), Some(code & 0xFF00), class].into_iter().find_map(|code| label(ERRORS, code?))
}

pub fn decode(data: &[u8], out: &mut Decoded) {
    out.name(&EMERGENCY);
    out.expect_len(8, data);
    // Codes up to 0x00FF say that an error has gone.
    let is_reset = data.get(1) == Some(&0);
    out.read_field(&if is_reset && data[0] != 0 { CODE.quiet() } else { CODE }, data);
    if let Some(meaning) = meaning(data) {
        out.put(&if is_reset { ERROR } else { ERROR.fault() }, Value::Label(meaning));
    }
    out.read_field(&EMERGENCY.fields[1], data);
    ERROR_REGISTER.iter().for_each(|bit| out.read_field(&bit.moved(2), data));
    out.read_field(&VENDOR_DATA, data);
}

pub fn listing() -> Listing {
    Listing::new(&EMERGENCY, "080 + node").with(&[ERROR.labels(ERRORS)]).with(ERROR_REGISTER)
}
