//! Active and previously active trouble codes, DM1 and DM2 (J1939-73).
//!
//! ```text
//! a code's bytes  0-1       2: bits 7-5  bits 4-0  3: bit 7           bits 6-0
//!                 SPN, low  SPN, high    FMI       conversion method  occurrences
//! ```

use super::group::{Group, group};
use super::groups;
use crate::model::table::{Field, Labels, Message, Role, label};
use crate::model::{Decoded, ProtocolId, Value};
use crate::protocols::dbc::Database;
use crate::protocols::spec::Annotation;

const LAMPS: &[Field] = &[
    Field::switch("malfunction_lamp", 0, 6).fault(),
    Field::switch("red_stop_lamp", 0, 4).fault(),
    Field::switch("amber_warning_lamp", 0, 2).fault(),
    Field::switch("protect_lamp", 0, 0).fault(),
];

/// How a lamp that is on flashes. Senders that do not flash it leave "not available".
const fn flash(name: &'static str, bit: u8) -> Field {
    Field::u8(name, 1).bits(bit, 2).labels(&[(0, "slow"), (1, "fast")]).missing(3).detail()
}

/// In the order of `LAMPS`.
const FLASHES: &[Field] = &[
    flash("malfunction_lamp_flash", 6),
    flash("red_stop_lamp_flash", 4),
    flash("amber_warning_lamp_flash", 2),
    flash("protect_lamp_flash", 0),
];

pub const DM1: Group = group(0xFECA, 6, "dm1", LAMPS).event().read_by(read, EXTRA);
pub const DM2: Group = group(0xFECB, 6, "dm2", LAMPS).event().read_by(read, EXTRA);
const EXTRA: &[Field] = &[FLASHES[0], FLASHES[1], FLASHES[2], FLASHES[3], CODES];
const CODES: Field = Field::derived("trouble_codes")
    .doubt("a code with its conversion bit set is from before 1996, and may have its SPN in another order");

const FAILURE_MODES: Labels = &[
    (0, "above_normal_most_severe"),
    (1, "below_normal_most_severe"),
    (2, "erratic"),
    (3, "voltage_high"),
    (4, "voltage_low"),
    (5, "current_low_or_open"),
    (6, "current_high_or_grounded"),
    (7, "mechanical_system_not_responding"),
    (8, "abnormal_frequency"),
    (9, "abnormal_update_rate"),
    (10, "abnormal_rate_of_change"),
    (11, "cause_unknown"),
    (12, "bad_device"),
    (13, "out_of_calibration"),
    (14, "special_instructions"),
    (15, "above_normal_least_severe"),
    (16, "above_normal_moderately_severe"),
    (17, "below_normal_least_severe"),
    (18, "below_normal_moderately_severe"),
    (19, "network_data_in_error"),
    (20, "drifted_high"),
    (21, "drifted_low"),
    (31, "condition_exists"),
];

pub const OCCURRENCES: &str = "occurrences";

/// A trouble code as the machine's owner would say it: "oil pressure far too low (SPN 100, FMI 1)".
pub fn phrase(code: &Value) -> Option<String> {
    let Value::Group(members) = code else { return None };
    let member = |name| members.iter().find(|member| member.0 == name).map(|member| &member.1);
    let (spn, fmi) = (member("spn")?, member("fmi")?);
    let failure = match *fmi {
        Value::Int(0) => "far too high".to_owned(),
        Value::Int(1) => "far too low".to_owned(),
        Value::Int(15) => "a little too high".to_owned(),
        Value::Int(16) => "too high".to_owned(),
        Value::Int(17) => "a little too low".to_owned(),
        Value::Int(18) => "too low".to_owned(),
        Value::Int(11 | 31) => "has a fault".to_owned(),
        _ => format!(
            "has a fault: {}",
            member("failure").and_then(Value::as_str).unwrap_or("unknown").replace('_', " ")
        ),
    };
    let parameter = member("parameter").and_then(Value::as_str).unwrap_or("a parameter").replace('_', " ");
    Some(format!("{parameter} {failure} (SPN {spn}, FMI {fmi})"))
}

fn read(message: &Message, data: &[u8], out: &mut Decoded) {
    let is_active = message.name == DM1.message.name;
    out.name(message);
    out.expect_len(6, data);
    // The lamps of DM2 are those of the present, and DM1 reports them.
    LAMPS
        .iter()
        .for_each(|lamp| out.read_field(&if is_active { *lamp } else { lamp.role(Role::Reading) }, data));
    for (_, flash) in LAMPS.iter().zip(FLASHES).filter(|(lamp, _)| lamp.number(data) == Some(1)) {
        out.read_field(flash, data);
    }
    put_codes(trouble_codes(data, &groups::parameter_name), is_active, out);
}

fn put_codes(codes: Vec<Value>, is_active: bool, out: &mut Decoded) {
    let role = if codes.is_empty() {
        Role::Detail
    } else if is_active {
        Role::Fault
    } else {
        Role::Reading
    };
    out.put(&CODES.role(role), Value::List(codes));
}

pub const ANNOTATION: Annotation =
    Annotation { add: name_from_database, fields: |pgn| if has_codes(pgn) { &[CODES] } else { &[] } };

fn has_codes(pgn: u32) -> bool {
    pgn == DM1.pgn || pgn == DM2.pgn
}

/// The user's names go before ours. A file's own DM1 has only numbers, so that record gains the list.
fn name_from_database(database: &Database, pgn: u32, data: &[u8], out: &mut Decoded) {
    if !has_codes(pgn) {
        return;
    }
    let codes =
        trouble_codes(data, &|spn| database.parameter_name(spn).or_else(|| groups::parameter_name(spn)));
    match out.entries.iter_mut().find(|entry| entry.name == CODES.name) {
        Some(entry) if out.protocol == super::ID => entry.value = Value::List(codes),
        None if out.protocol == ProtocolId::DBC => put_codes(codes, pgn == DM1.pgn, out),
        _ => {}
    }
}

type Names<'a> = &'a dyn Fn(u32) -> Option<&'static str>;

fn trouble_codes(data: &[u8], names: Names) -> Vec<Value> {
    data.get(2..).unwrap_or_default().chunks_exact(4).filter_map(|bytes| trouble_code(bytes, names)).collect()
}

/// Senders fill the place with zeros or with ones when they have no code.
fn trouble_code(bytes: &[u8], names: Names) -> Option<Value> {
    let spn = u32::from_le_bytes([bytes[0], bytes[1], bytes[2] >> 5, 0]);
    let (fmi, occurrences, is_old) = (bytes[2] & 0x1F, bytes[3] & 0x7F, bytes[3] & 0x80 != 0);
    if bytes[..3] == [0; 3] || bytes == [0xFF; 4] {
        return None;
    }
    let mut members = vec![("spn", spn.into())];
    // The SPN of an old code may have its bytes in another order, and so would get the wrong name.
    members.extend(names(spn).filter(|_| !is_old).map(|name| ("parameter", Value::Label(name))));
    members.push(("fmi", fmi.into()));
    members.extend(label(FAILURE_MODES, fmi.into()).map(|mode| ("failure", Value::Label(mode))));
    members.push((OCCURRENCES, Some(occurrences).filter(|&count| count != 0x7F).into()));
    members.extend(is_old.then_some(("old_conversion", true.into())));
    Some(Value::Group(members))
}
