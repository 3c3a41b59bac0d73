//! What a node's dictionary says of its PDOs, and the rules for changing that (CiA 301).

use super::{Abort, Dictionary};
use crate::can::frame::{Id, MAX_EXTENDED_ID, MAX_STANDARD_ID};
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::pdo_number::{DISABLED, EXTENDED, Number};

pub const MAX_BITS: u32 = 64;
// Sub-indexes of a PDO's communication parameters.
pub const TRANSMISSION_TYPE: u8 = 2;
pub const INHIBIT_TIME: u8 = 3;
pub const EVENT_TIMER: u8 = 5;

/// An object in a PDO, and how many bits it takes there.
pub type Mapped = (Address, u32);

fn mapped(entry: u32) -> Mapped {
    (Address::mapped_by(entry), entry & 0xFF)
}

pub fn id_of(cob_id: u32) -> Id {
    if cob_id & EXTENDED == 0 {
        Id::Standard(cob_id & MAX_STANDARD_ID)
    } else {
        Id::Extended(cob_id & MAX_EXTENDED_ID)
    }
}

/// The id and the objects of a PDO that is on.
pub fn layout(dictionary: &impl Dictionary, pdo: Number) -> Option<(Id, Vec<Mapped>)> {
    let cob_id =
        Some(dictionary.number(pdo.cob_id())).filter(|&cob_id| cob_id != 0 && cob_id & DISABLED == 0)?;
    Some((id_of(cob_id), mapping(dictionary, pdo, dictionary.number(pdo.mapping(0)))))
}

fn mapping(dictionary: &impl Dictionary, pdo: Number, count: u32) -> Vec<Mapped> {
    (1..=count as u8).map(|sub| mapped(dictionary.number(pdo.mapping(sub)))).collect()
}

/// A PDO's id and mapping may change only while it is off, and an entry only while the count is 0.
pub fn check_write(
    dictionary: &impl Dictionary,
    address: Address,
    value: u32,
    is_mappable: impl Fn(Mapped) -> bool,
) -> Result<(), Abort> {
    let Some(pdo) = Number::of(address.index) else { return Ok(()) };
    let cob_id = dictionary.number(pdo.cob_id());
    let is_on = cob_id & DISABLED == 0;
    if address == pdo.cob_id() {
        return if is_on && (cob_id ^ value) << 3 != 0 { Err(Abort::OutOfRange) } else { Ok(()) };
    } else if address.index == pdo.cob_id().index {
        return if is_on && address.sub == INHIBIT_TIME { Err(Abort::OutOfRange) } else { Ok(()) };
    } else if is_on || address.sub > 0 && dictionary.number(pdo.mapping(0)) > 0 {
        return Err(Abort::DeviceState);
    }
    let entries = match address.sub {
        0 => mapping(dictionary, pdo, value),
        _ => Vec::from_iter((value != 0).then(|| mapped(value))),
    };
    if !entries.iter().copied().all(is_mappable) {
        Err(Abort::NotMappable)
    } else if entries.iter().map(|(_, bits)| bits).sum::<u32>() > MAX_BITS {
        Err(Abort::MappingTooLong)
    } else {
        Ok(())
    }
}
