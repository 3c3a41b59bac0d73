//! Which trouble codes a reply is about. Only its request says that, so the decoder copies it into the reply's record.

use super::super::service::{self, hex};
use super::super::trouble_code;
use super::codes::{BY_STATUS, FAULTY, OTHER_CODES, REPORT, STATUS_BITS};
use super::{CLEAR, READ_CODES};
use crate::model::table::Field;
use crate::model::{Decoded, Entry, Value};

pub const STATUS_MASK: Field = Field::derived("status_mask").detail();
/// One code, or a group of them. As in the request, it is bytes in hex.
pub const GROUP: Field = Field::derived("group");

const ALL_GROUPS: &str = "FFFFFF";
const EMISSIONS_GROUP: &str = "FFFF33";
const EMISSIONS_BY_STATUS: u8 = 0x13;

#[derive(Clone, Copy, Debug)]
pub enum Scope {
    StatusMask(u8),
    Group([u8; 3]),
}

impl Scope {
    pub fn of(request: &[u8]) -> Option<Scope> {
        match *request {
            [READ_CODES, BY_STATUS | EMISSIONS_BY_STATUS, mask] => Some(Scope::StatusMask(mask)),
            [CLEAR, high, middle, low, ..] => Some(Scope::Group([high, middle, low])),
            _ => None,
        }
    }

    /// Adds nothing to a record that is not the whole, positive reply.
    pub fn add_to_reply(self, out: &mut Decoded) {
        match self {
            Scope::StatusMask(mask) if service::is_reply_to(READ_CODES, out) => {
                out.put(&STATUS_MASK, hex(mask.into(), 2))
            }
            Scope::Group(group) if service::is_reply_to(CLEAR, out) => out.put(&GROUP, Value::bytes(&group)),
            _ => {}
        }
    }
}

fn member<'a>(code: &'a Value, name: &str) -> Option<&'a Value> {
    let Value::Group(members) = code else { return None };
    members.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
}

/// The three bytes of a code, as its record has them.
fn identity(code: &Value) -> [Option<&Value>; 2] {
    [member(code, "code"), member(code, "failure_type")]
}

/// Whether a fault is one of UDS's codes, and not one of OBD-II's or its lamp.
pub fn is_own(fault: &Entry) -> bool {
    matches!(fault.value, Value::Group(_))
}

/// Whether this confirmation of a clearing covers the fault. Without its request, it is taken to cover all.
pub fn is_cleared(reply: &Decoded, fault: &Entry) -> bool {
    match reply.value(GROUP.name).and_then(Value::as_str) {
        None | Some(ALL_GROUPS) => true,
        Some(EMISSIONS_GROUP) => !is_own(fault),
        Some(group) => u32::from_str_radix(group, 16).is_ok_and(|number| {
            let (code, failure_type) =
                (trouble_code::spell((number >> 8) as u16), hex((number & 0xFF).into(), 2));
            identity(&fault.value) == [Some(&code), Some(&failure_type)]
        }),
    }
}

/// Whether this list of codes would have the fault, if that still stood as it was last seen.
pub fn would_list(reply: &Decoded, fault: &Entry) -> bool {
    if let Some(Value::List(others)) = reply.value(OTHER_CODES.name)
        && others.iter().any(|other| identity(other) == identity(&fault.value))
    {
        return true;
    }
    if reply.value(REPORT.name) == Some(&REPORT.value(EMISSIONS_BY_STATUS.into())) {
        return false;
    }
    let mask = reply.number(STATUS_MASK.name).unwrap_or(0xFF);
    let Some(Value::List(status)) = member(&fault.value, "status") else { return true };
    let unasked = (0..8).filter(|bit| (u32::from(FAULTY) & !mask) >> bit & 1 == 1);
    unasked.map(|bit| Value::Label(STATUS_BITS[bit])).all(|name| !status.contains(&name))
}
