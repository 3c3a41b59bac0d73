//! Service 19, which reads trouble codes. Each has three bytes, and a status byte after it.

use super::super::service::{as_in_reply, hex, put_rest};
use super::super::trouble_code::{self, CODES};
use super::subfunction;
use crate::model::table::{Field, Labels};
use crate::model::{Decoded, Value, Warning};

pub const BY_STATUS: u8 = 0x02;
/// The status bits that make a code a fault: failed at the last test, pending and confirmed.
pub const FAULTY: u8 = 0x0D;

const REPORTS: Labels = &[
    (0x01, "count_by_status"),
    (0x02, "by_status"),
    (0x03, "snapshot_list"),
    (0x04, "snapshot"),
    (0x05, "stored_data"),
    (0x06, "extended_data"),
    (0x07, "count_by_severity"),
    (0x08, "by_severity"),
    (0x09, "severity"),
    (0x0A, "supported"),
    (0x0B, "first_failed"),
    (0x0C, "first_confirmed"),
    (0x0D, "latest_failed"),
    (0x0E, "latest_confirmed"),
    (0x0F, "mirror_by_status"),
    (0x10, "mirror_extended_data"),
    (0x11, "mirror_count_by_status"),
    (0x12, "emissions_count_by_status"),
    (0x13, "emissions_by_status"),
    (0x14, "detection_counters"),
    (0x15, "permanent"),
];

/// From bit 0 up.
pub const STATUS_BITS: [&str; 8] = [
    "test_failed",
    "failed_this_cycle",
    "pending",
    "confirmed",
    "untested_since_clear",
    "failed_since_clear",
    "untested_this_cycle",
    "warning_lamp",
];

pub const REPORT: Field = subfunction("report", REPORTS);
const STATUS_MASK: Field = Field::u8("status_mask", 2).hex();
const AVAILABLE_STATUS: Field = Field::u8("available_status", 2).hex().detail();
const COUNT: &[Field] = &[
    AVAILABLE_STATUS,
    Field::u8("code_format", 3).labels(&[
        (0, "j2012"),
        (1, "iso14229"),
        (2, "sae_j1939"),
        (3, "iso11992"),
        (4, "j2012_wwh"),
    ]),
    Field::u16_be("trouble_code_count", 4),
];
/// Codes whose status is no fault, and those of a report that does not list every fault.
pub const OTHER_CODES: Field = Field::derived("other_codes");
const SPELLING: &str =
    "a code's first two bytes are spelled as in SAE J2012, though an ECU may use another format";

pub fn read_request(bytes: &[u8], out: &mut Decoded) {
    match (REPORT.number(bytes), bytes.len()) {
        (Some(0x01 | 0x02 | 0x0F | 0x11..=0x13), 3) => out.read_field(&STATUS_MASK, bytes),
        _ => put_rest(bytes, 2, out),
    }
}

pub fn read_reply(bytes: &[u8], out: &mut Decoded) {
    let lists_faults = matches!(bytes, [_, BY_STATUS | 0x0A | 0x13, _, ..]);
    out.read_field(&as_in_reply(if lists_faults { REPORT.detail() } else { REPORT }), bytes);
    match *bytes {
        [_, 0x01 | 0x07 | 0x11 | 0x12, _, _, _, _] => out.read_fields(COUNT, bytes),
        [_, BY_STATUS | 0x0A..=0x0F | 0x13 | 0x15, _, ref codes @ ..] => {
            out.read_field(&AVAILABLE_STATUS, bytes);
            let (codes, odd) = codes.as_chunks::<4>();
            let (faults, others): (Vec<_>, Vec<_>) =
                codes.iter().partition(|[.., status]| lists_faults && status & FAULTY != 0);
            if lists_faults {
                trouble_code::report(faults.into_iter().map(describe).collect(), !odd.is_empty(), out);
            }
            if !others.is_empty() {
                out.put(&OTHER_CODES, Value::List(others.into_iter().map(describe).collect()));
            }
            if !odd.is_empty() {
                out.warn(Warning::Other("the last trouble code is incomplete"));
                put_rest(bytes, bytes.len() - odd.len(), out);
            }
            out.doubt(SPELLING);
        }
        [_, 0x04 | 0x06 | 0x10, high, middle, low, status, ..] => {
            out.put(&OTHER_CODES, Value::List(vec![describe([high, middle, low, status])]));
            put_rest(bytes, 6, out);
        }
        _ => put_rest(bytes, 2, out),
    }
}

fn describe([high, middle, failure_type, status]: [u8; 4]) -> Value {
    let set = STATUS_BITS.iter().enumerate().filter(|(bit, _)| status >> bit & 1 == 1);
    Value::Group(vec![
        ("code", trouble_code::spell(u16::from_be_bytes([high, middle]))),
        ("failure_type", hex(failure_type.into(), 2)),
        ("status", Value::List(set.map(|(_, name)| Value::Label(name)).collect())),
    ])
}

pub fn request_fields() -> Vec<Field> {
    vec![STATUS_MASK]
}

pub fn reply_fields() -> Vec<Field> {
    [&[REPORT, CODES.fault(), OTHER_CODES, super::scope::STATUS_MASK], COUNT].concat()
}
