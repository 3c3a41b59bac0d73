//! Data identifiers (DIDs). The standard names a few, and the rest are the maker's own.

use super::super::obd2;
use super::super::service::{hex, put_rest, read_at, text};
use super::SESSIONS;
use crate::model::table::{Field, Labels, label};
use crate::model::{Decoded, Value};

pub const IDENTIFIER: Field = Field::u16_be("identifier", 1).hex();
const MORE_IDENTIFIERS: Field = Field::derived("more_identifiers");
/// The name of the field that the reply will have.
const PARAMETER: Field = Field::derived("parameter");
/// Beside `data`, where that looks like text.
const TEXT: Field = Field::derived("text");
const ACTIVE_SESSION: Field = Field::u8("active_session", 0).hex().labels(SESSIONS);
const ACTIVE_SESSION_ID: u16 = 0xF186;
/// F4xx is OBD-II's PID xx.
const OBD_PAGE: u8 = 0xF4;
/// Fewer printable bytes than this are more likely a number.
const LEAST_TEXT: usize = 6;

/// Those of ISO 14229-1 that say what an ECU is. Their format is the maker's choice.
pub const NAMES: Labels = &[
    (0xF180, "boot_software_id"),
    (0xF181, "application_software_id"),
    (0xF182, "application_data_id"),
    (0xF183, "boot_software_fingerprint"),
    (0xF184, "application_software_fingerprint"),
    (0xF185, "application_data_fingerprint"),
    (ACTIVE_SESSION_ID as i64, ACTIVE_SESSION.name),
    (0xF187, "spare_part_number"),
    (0xF188, "software_number"),
    (0xF189, "software_version"),
    (0xF18A, "supplier"),
    (0xF18B, "manufacturing_date"),
    (0xF18C, "serial_number"),
    (0xF18D, "functional_units"),
    (0xF18E, "kit_part_number"),
    (0xF190, "vin"),
    (0xF191, "hardware_number"),
    (0xF192, "supplier_hardware_number"),
    (0xF193, "supplier_hardware_version"),
    (0xF194, "supplier_software_number"),
    (0xF195, "supplier_software_version"),
    (0xF196, "type_approval_number"),
    (0xF197, "system_name"),
    (0xF198, "repair_shop_code"),
    (0xF199, "programming_date"),
    (0xF19A, "calibration_shop_code"),
    (0xF19B, "calibration_date"),
    (0xF19C, "calibration_equipment_software"),
    (0xF19D, "installation_date"),
    (0xF19E, "odx_file"),
    (0xF19F, "entity"),
];

pub fn read_request(bytes: &[u8], out: &mut Decoded) {
    let &[_, high, low, ref more @ ..] = bytes else { return };
    let name = label(NAMES, u16::from_be_bytes([high, low]).into());
    if let Some(name) = name.or(obd2::parameter_name(low).filter(|_| high == OBD_PAGE)) {
        out.put(&PARAMETER, Value::Label(name));
    }
    let (more, odd) = more.as_chunks::<2>();
    if !more.is_empty() {
        let more = more.iter().map(|&identifier| hex(u16::from_be_bytes(identifier).into(), 4));
        out.put(&MORE_IDENTIFIERS, Value::List(more.collect()));
    }
    put_rest(bytes, bytes.len() - odd.len(), out);
}

/// Only the ECU knows how long a value is, so any further identifiers of the same reply stay in the first one's data.
pub fn read_value(bytes: &[u8], out: &mut Decoded) {
    match *bytes {
        [_, OBD_PAGE, pid, ref data @ ..]
            if obd2::pids::find(pid).is_some_and(|pid| data.len() == usize::from(pid.len)) =>
        {
            out.read_field(&IDENTIFIER, bytes);
            obd2::read_parameter(pid, bytes, 3, out);
        }
        _ => read_written(bytes, out),
    }
}

pub fn read_written(bytes: &[u8], out: &mut Decoded) {
    let &[_, high, low, ref data @ ..] = bytes else { return };
    let identifier = u16::from_be_bytes([high, low]);
    out.read_field(&IDENTIFIER, bytes);
    let as_text = |least| text(data).filter(|text| text.as_str().is_some_and(|text| text.len() >= least));
    match label(NAMES, identifier.into()) {
        Some(_) if identifier == ACTIVE_SESSION_ID && data.len() == 1 => {
            read_at(&ACTIVE_SESSION, bytes, 3, out)
        }
        // A date in binary-coded decimal has three or four bytes, which can all be printable.
        Some(name) => {
            let least = if name.ends_with("date") { LEAST_TEXT } else { 2 };
            out.put(&Field::derived(name), as_text(least).unwrap_or_else(|| Value::bytes(data)));
            read_at(&super::data(0).detail(), bytes, 3, out);
        }
        None => {
            put_rest(bytes, 3, out);
            if let Some(text) = as_text(LEAST_TEXT) {
                out.put(&TEXT, text);
            }
        }
    }
}

pub fn request_fields() -> Vec<Field> {
    vec![PARAMETER, MORE_IDENTIFIERS]
}

pub fn written_fields() -> Vec<Field> {
    let named = NAMES.iter().map(|(_, name)| Field::derived(name));
    [IDENTIFIER, TEXT, ACTIVE_SESSION.moved(3)].into_iter().chain(named).collect()
}

pub fn value_fields() -> Vec<Field> {
    let parameters = obd2::pids::PIDS.iter().flat_map(|pid| pid.fields).map(|field| field.moved(3));
    written_fields().into_iter().chain(parameters).collect()
}
