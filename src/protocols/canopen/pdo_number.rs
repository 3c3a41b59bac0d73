//! Which of a node's PDOs is meant, and where its parameters are.

use super::Function;
use super::object::Address;
use crate::can::frame::Id;

// Flags in a COB-ID.
pub const DISABLED: u32 = 1 << 31;
pub const NO_REMOTE: u32 = 1 << 30;
pub const EXTENDED: u32 = 1 << 29;

/// A node can have this many PDOs in each direction.
const COUNT: u16 = 0x200;
/// The communication parameters of the first PDO. The mappings follow those of the last.
const RECEIVE: u16 = 0x1400;
const TRANSMIT: u16 = 0x1800;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number {
    pub is_received: bool,
    /// From 0.
    place: u16,
}

impl Number {
    pub const FIRST: Number = Number { is_received: false, place: 0 };

    /// The PDO that an object is a parameter of.
    pub fn of(index: u16) -> Option<Number> {
        (RECEIVE..TRANSMIT + 2 * COUNT)
            .contains(&index)
            .then_some(Number { is_received: index < TRANSMIT, place: index % COUNT })
    }

    /// The PDO whose COB-ID is at this address.
    pub fn of_cob_id(address: Address) -> Option<Number> {
        Number::of(address.index).filter(|number| number.cob_id() == address)
    }

    pub fn cob_id(self) -> Address {
        Address::new(if self.is_received { RECEIVE } else { TRANSMIT } + self.place, 1)
    }

    /// Sub-index 0 is the number of mapped objects.
    pub fn mapping(self, sub: u8) -> Address {
        Address::new(self.cob_id().index + COUNT, sub)
    }

    /// The first four in each direction have one.
    pub fn predefined_id(self, node: u8) -> Option<Id> {
        (self.place < 4)
            .then(|| Function::Pdo { node, slot: self.place as u8 * 2 + u8::from(self.is_received) }.id())
    }

    pub fn name(self) -> String {
        format!("{}pdo{}", if self.is_received { 'r' } else { 't' }, self.place + 1)
    }
}
