//! OBD-II (SAE J1979, ISO 15031-5): the emissions data that every car must give to any tester.

pub mod pids;

use super::service::{ANY, Service, ServiceLayout, hex, put_rest, read_at, text};
use super::trouble_code::{self, CODES};
use crate::model::table::{Field, Labels, label};
use crate::model::{Decoded, Route, Topic, Value};
use pids::PIDS;

pub const LAYER: &str = "obd2";

pub const CURRENT_DATA: u8 = 0x01;
pub const STORED_CODES: u8 = 0x03;
pub const CLEAR_CODES: u8 = 0x04;
pub const PENDING_CODES: u8 = 0x07;
pub const VEHICLE_INFORMATION: u8 = 0x09;
pub const PERMANENT_CODES: u8 = 0x0A;

pub const INFORMATION: Labels = &[
    (0x02, VIN.name),
    (0x04, CALIBRATION_IDS.name),
    (0x06, VERIFICATION_NUMBERS.name),
    (0x0A, ECU_NAME.name),
];

const PID: Field = Field::u8("pid", 1).hex();
const MORE_PIDS: Field = Field::derived("more_pids");
/// The name of the first field that the reply will have.
const PARAMETER: Field = Field::derived("parameter");
pub const SUPPORTED: Field = Field::derived("supported_pids");
const FRAME: Field = Field::u8("frame", 2);
const VIN: Field = Field::derived("vin");
const CALIBRATION_IDS: Field = Field::derived("calibration_ids");
const VERIFICATION_NUMBERS: Field = Field::derived("verification_numbers");
const ECU_NAME: Field = Field::derived("ecu_name");
/// Codes that a reply counts, but is too short for.
const UNREAD_CODES: Field = Field::derived("unread_codes").fault();
const MONITOR: &[Field] = &[Field::u8("monitor", 1).hex(), Field::bytes("data", 2)];
const TEST: &[Field] = &[Field::u8("test", 1).hex(), Field::bytes("data", 2)];

const fn codes(code: u8, request: &'static str, reply: &'static str) -> Service {
    let reply = ServiceLayout::new(reply, 2, ANY, &[]).then(read_codes, || vec![CODES.fault(), UNREAD_CODES]);
    Service::new(code, 0, ServiceLayout::new(request, 1, 1, &[]), reply)
}

#[rustfmt::skip]
pub const SERVICES: &[Service] = &[
    Service::new(CURRENT_DATA, 1,
        ServiceLayout::new("current_data_request", 2, 7, &[PID])
            .then(|bytes, out| name_parameters(bytes, 1, out), || vec![PARAMETER, MORE_PIDS]),
        ServiceLayout::new("current_data", 3, ANY, &[])
            .then(|bytes, out| read_parameters(bytes, 1, out), parameter_fields)),
    Service::new(0x02, 2,
        ServiceLayout::new("freeze_frame_request", 3, 7, &[PID, FRAME])
            .then(|bytes, out| name_parameters(bytes, 2, out), || vec![PARAMETER, MORE_PIDS]),
        ServiceLayout::new("freeze_frame", 4, ANY, &[FRAME])
            .then(|bytes, out| read_parameters(bytes, 2, out), parameter_fields)),
    codes(STORED_CODES, "stored_codes_request", "stored_codes"),
    Service::new(CLEAR_CODES, 0, ServiceLayout::new("clear_codes_request", 1, 1, &[]), ServiceLayout::new("clear_codes", 1, 1, &[])),
    Service::new(0x06, 1,
        ServiceLayout::new("test_results_request", 2, 7, MONITOR),
        ServiceLayout::new("test_results", 6, ANY, MONITOR)),
    codes(PENDING_CODES, "pending_codes_request", "pending_codes"),
    Service::new(0x08, 1,
        ServiceLayout::new("on_board_test_request", 2, 7, TEST),
        ServiceLayout::new("on_board_test", 2, ANY, TEST)),
    Service::new(VEHICLE_INFORMATION, 1,
        ServiceLayout::new("vehicle_information_request", 2, 7, &[PID])
            .then(name_information, || vec![PARAMETER]),
        ServiceLayout::new("vehicle_information", 3, ANY, &[])
            .then(read_information, || vec![PID, SUPPORTED, VIN, CALIBRATION_IDS, VERIFICATION_NUMBERS, ECU_NAME])),
    codes(PERMANENT_CODES, "permanent_codes_request", "permanent_codes"),
];

/// Its reply has a bit for each of the next 32 PIDs.
pub fn is_support_list(pid: u8) -> bool {
    pid.is_multiple_of(0x20)
}

/// The PIDs that the four bytes of the support list `pid` name.
pub fn supported(pid: u8, bits: [u8; 4]) -> impl Iterator<Item = u8> {
    let bits = u32::from_be_bytes(bits);
    (1..=32)
        .filter(move |place| bits >> (32 - place) & 1 == 1)
        .filter_map(move |place| pid.checked_add(place))
}

/// The bytes that follow a PID in a reply, if we know.
pub fn data_len(pid: u8) -> Option<usize> {
    if is_support_list(pid) { Some(4) } else { pids::find(pid).map(|pid| pid.len.into()) }
}

pub fn parameter_name(pid: u8) -> Option<&'static str> {
    if is_support_list(pid) { Some(SUPPORTED.name) } else { Some(pids::find(pid)?.fields.first()?.name) }
}

fn put_pids(field: &Field, pids: impl IntoIterator<Item = u8>, out: &mut Decoded) {
    out.put(field, Value::List(pids.into_iter().map(|pid| hex(pid.into(), 2)).collect()));
}

/// `heading`: the bytes that name one parameter. Those of a freeze frame have the frame's number after the PID.
fn name_parameters(bytes: &[u8], heading: usize, out: &mut Decoded) {
    if let Some(name) = bytes.get(1).copied().and_then(parameter_name) {
        out.put(&PARAMETER, Value::Label(name));
    }
    if let Some(more @ [_, ..]) = bytes.get(1 + heading..) {
        put_pids(&MORE_PIDS, more.iter().step_by(heading).copied(), out);
    }
}

/// One reply can hold up to six parameters, each after its heading.
fn read_parameters(bytes: &[u8], heading: usize, out: &mut Decoded) {
    let is_known = bytes.get(1).copied().and_then(data_len).is_some();
    out.read_field(&if is_known { PID.detail() } else { PID }, bytes);
    let (mut place, mut lists) = (1, None::<Vec<u8>>);
    while let Some((pid, len)) = bytes.get(place).and_then(|&pid| Some((pid, data_len(pid)?))) {
        let start = place + heading;
        let Some(data) = bytes.get(start..start + len) else {
            // What is left after a whole parameter may be a fuel trim's second byte.
            if place == 1 {
                out.expect_len(start + len, bytes);
            }
            break;
        };
        match data.try_into() {
            Ok(bits) if is_support_list(pid) => lists.get_or_insert_default().extend(supported(pid, bits)),
            _ => read_parameter(pid, bytes, start, out),
        }
        if place > 1 {
            out.topic = Topic::Parameters(out.topic.number(Route::Direct).rotate_left(5) ^ u32::from(pid));
        }
        place = start + len;
    }
    if let Some(pids) = lists {
        put_pids(&SUPPORTED, pids, out);
    }
    put_rest(bytes, place.max(1 + heading), out);
}

/// Reads one parameter, whose data begins at `start`.
pub fn read_parameter(pid: u8, bytes: &[u8], start: usize, out: &mut Decoded) {
    let Some(pid) = pids::find(pid) else { return };
    let support = bytes.get(start).copied().filter(|_| pid.has_support_bits).unwrap_or(u8::MAX);
    for (place, field) in pid.fields.iter().enumerate() {
        if support >> place & 1 == 1 && out.value(field.name).is_none() {
            read_at(field, bytes, start, out);
        }
    }
}

pub fn parameter_fields() -> Vec<Field> {
    let fields = PIDS.iter().flat_map(|pid| pid.fields).map(|field| field.moved(2));
    [PID, SUPPORTED].into_iter().chain(fields).collect()
}

/// A count, then two bytes for each code.
fn read_codes(bytes: &[u8], out: &mut Decoded) {
    let [_, count, codes @ ..] = bytes else { return };
    out.expect_len(2 + 2 * usize::from(*count), bytes);
    let (whole, odd) = codes.as_chunks();
    let unread = usize::from(*count).saturating_sub(whole.len());
    let codes = whole.iter().map(|&code| u16::from_be_bytes(code)).filter(|&code| code != 0);
    trouble_code::report(codes.map(trouble_code::spell).collect(), unread > 0, out);
    if unread > 0 {
        out.put(&UNREAD_CODES, unread as u32);
        put_rest(bytes, bytes.len() - odd.len(), out);
    }
}

fn name_information(bytes: &[u8], out: &mut Decoded) {
    let Some(&pid) = bytes.get(1) else { return };
    let name = label(INFORMATION, pid.into());
    if let Some(name) = name.or(is_support_list(pid).then_some(SUPPORTED.name)) {
        out.put(&PARAMETER, Value::Label(name));
    }
    put_rest(bytes, 2, out);
}

/// The PID, then the number of items, then the items.
fn read_information(bytes: &[u8], out: &mut Decoded) {
    let list = |items: &[u8], len: usize, read: fn(&[u8]) -> Option<Value>| {
        let items = items.len().is_multiple_of(len).then(|| items.chunks(len))?;
        items.map(read).collect::<Option<_>>().map(Value::List)
    };
    let (field, value) = match *bytes {
        [_, pid, _, _, _, _] if is_support_list(pid) => return read_parameters(bytes, 1, out),
        [_, 0x02, _, ref vin @ ..] => (VIN, text(vin)),
        [_, 0x04, _, ref items @ ..] => (CALIBRATION_IDS, list(items, 16, text)),
        [_, 0x06, _, ref items @ ..] => {
            (VERIFICATION_NUMBERS, list(items, 4, |item| Some(Value::bytes(item))))
        }
        // Zeros pad the abbreviation that comes before the name.
        [_, 0x0A, _, ref name @ ..] => {
            (ECU_NAME, text(&name.iter().copied().filter(|&byte| byte != 0).collect::<Vec<_>>()))
        }
        _ => (PID, None),
    };
    out.read_field(&if value.is_some() { PID.detail() } else { PID }, bytes);
    match value {
        Some(value) => out.put(&field, value),
        None => put_rest(bytes, 2, out),
    }
}
