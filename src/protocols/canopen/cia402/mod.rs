//! CiA 402, the profile of drives and motion controllers.
//!
//! The profile adds to a record and changes nothing in it: `value` and `object_6041_0` stay the unsigned
//! numbers that they are without it.

pub mod objects;
pub mod simulated;
#[cfg(test)]
mod tests;
mod words;

use super::eds::Eds;
use super::object;
use super::object::{Address, Object};
use super::standard::DEVICE_TYPE;
use crate::model::table::{Field, Flow, Kind, label};
use crate::model::{Decoded, Listing};

pub const LAYER: &str = "cia402";
pub const PROFILE: u16 = 402;
/// The profiles' objects begin here. Each further axis of a drive has its own, `AXIS_SPAN` higher.
const FIRST_INDEX: u16 = 0x6000;
const AXIS_SPAN: u16 = 0x800;
const AXES: u16 = 8;

const SIGNED_VALUE: &str = "signed_value";
const SIGNED: [&[Field]; 3] =
    [&[object::i8(SIGNED_VALUE)], &[object::i16(SIGNED_VALUE)], &[object::i32(SIGNED_VALUE)]];
const GUESSED: &str = "only the index and the size say that this is a drive's object; \
    the device type, an EDS file or --protocol cia402 would settle it";

/// What is known of a node's profile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Profile {
    #[default]
    Unknown,
    Drive,
    Other,
}

impl Profile {
    /// Some drives give 0, which stands for no profile and tells nothing.
    pub fn given_device_type(self, device_type: u32) -> Profile {
        match device_type as u16 {
            PROFILE => Profile::Drive,
            0 => self,
            _ => Profile::Other,
        }
    }

    /// A file that gives no device type is a drive's if it has the controlword or the statusword.
    pub fn of_file(eds: &Eds) -> Profile {
        let is_word = |address| eds.object(address).is_some_and(|object| object.field.bits.len == 16);
        match Profile::Unknown.given_device_type(eds.number(DEVICE_TYPE).unwrap_or(0)) {
            Profile::Unknown if is_word(objects::CONTROLWORD) || is_word(objects::STATUSWORD) => {
                Profile::Drive
            }
            Profile::Unknown => Profile::Other,
            known => known,
        }
    }
}

pub fn is_in_profile(index: u16) -> bool {
    (FIRST_INDEX..FIRST_INDEX + AXES * AXIS_SPAN).contains(&index)
}

pub fn object(address: Address) -> Option<Object> {
    let axis = is_in_profile(address.index).then(|| (address.index - FIRST_INDEX) / AXIS_SPAN)?;
    let object = object::find(objects::OBJECTS, Address::new(address.index - axis * AXIS_SPAN, address.sub))?;
    Some(Object { group: (axis > 0).then_some(("axis", axis + 1)), ..object })
}

/// The object that an SDO is to be read as. `described` is what an EDS file says of it, and `len` the size
/// of the value if this frame holds one.
pub fn in_sdo(
    profile: Profile,
    address: Address,
    described: Option<Object>,
    len: Option<usize>,
) -> Option<Object> {
    let own = object(address)?;
    let width = usize::from(own.field.bits.span);
    match (profile, described, len) {
        (Profile::Drive, Some(described), _) => {
            (described.field.bits == own.field.bits).then_some(Object { parts: own.parts, ..described })
        }
        // Servers pad a short number to four bytes, and some claim all four.
        (Profile::Drive, None, Some(len)) if len >= width => Some(beside_raw_value(own, len)),
        (Profile::Drive, None, _) => {
            Some(Object { field: object::unknown(own.field.name), parts: &[], ..own })
        }
        (Profile::Unknown, None, Some(len)) if len == width => Some(beside_raw_value(own, len)),
        _ => None,
    }
}

fn beside_raw_value(own: Object, len: usize) -> Object {
    let raw = object::unsigned(own.field.name, len as u8);
    match own.field.kind {
        Kind::Signed if own.parts.is_empty() => {
            let parts = if own.field.unit.is_empty() {
                SIGNED[own.field.bits.span.ilog2() as usize]
            } else {
                SIGNED_PER_MILLE
            };
            Object { field: raw.detail(), parts, ..own }
        }
        Kind::Signed => Object { field: raw.detail(), ..own },
        kind => Object { field: raw.kind(kind).unit(own.field.unit), ..own },
    }
}

/// Torques and currents are the only signed objects with a unit.
const SIGNED_PER_MILLE: &[Field] = &[object::i16(SIGNED_VALUE).unit(objects::PER_MILLE)];

/// An object's field in a PDO. A mode says more as a word.
pub fn shown(own: &Object) -> Field {
    if matches!(own.field.kind, Kind::Signed) && !own.parts.is_empty() {
        own.field.detail()
    } else {
        own.field
    }
}

/// Marks a record that was read by the profile.
pub fn mark(profile: Profile, out: &mut Decoded) {
    out.layer = Some(LAYER);
    if profile == Profile::Unknown {
        out.guess_meaning();
        out.doubt(GUESSED);
    }
}

/// Adds the profile's name for an emergency's code, if it has one.
pub fn decode_emergency(data: &[u8], out: &mut Decoded) {
    if words::ERROR.number(data).is_some_and(|code| label(words::ERROR.labels, code).is_some()) {
        out.layer = Some(LAYER);
        out.read_field(&words::ERROR, data);
    }
}

/// What the profile adds to these listings of CANopen's.
pub fn listings(plain: &[Listing]) -> Vec<Listing> {
    let extended = |listing: &Listing| {
        let (name, is_to_drive) = (
            listing.message.name,
            listing.message.flow != Flow::Report && listing.message.flow != Flow::Reply,
        );
        let objects = objects::OBJECTS.iter().map(|row| row.object);
        let fields: Vec<_> = match name {
            "emergency" => words::ERROR_PARTS.into(),
            "sdo_read_reply" | "sdo_write_request" => {
                let objects = objects.filter(|object| object.writable || !is_to_drive);
                objects.flat_map(|object| object.parts).chain(SIGNED[2]).copied().collect()
            }
            // Any object may be mapped. These are the ones that change while a drive runs.
            _ if name.contains("pdo") && name.ends_with(char::is_numeric) => objects
                .filter(|object| if is_to_drive { object.is_command } else { !object.writable })
                .filter(|object| !object.field.name.ends_with("entries"))
                .flat_map(|object| [shown(&object)].into_iter().chain(object.parts.iter().copied()))
                .collect(),
            _ => return None,
        };
        Some(Listing { layer: Some(LAYER), ..listing.clone() }.with(&fields))
    };
    plain.iter().filter_map(extended).collect()
}
