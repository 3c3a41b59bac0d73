//! A protocol's registration: all that the rest of the program needs of it.

use std::ops::RangeInclusive;

use super::dbc::Database;
use crate::can::frame::Id;
use crate::exchange::probe::Probe;
use crate::exchange::request::Family;
use crate::model::table::Field;
use crate::model::{Decoded, Listing, Protocol, ProtocolId, Setup};
use crate::simulator;

/// What a protocol and the user's DBC files can only say together of a parameter group.
#[derive(Clone, Copy)]
pub struct Annotation {
    /// Adds it to the protocol's or the database's record, given the PGN and the bytes.
    pub add: fn(&Database, u32, &[u8], &mut Decoded),
    /// The fields that the database's record of this PGN can gain.
    pub fields: fn(u32) -> &'static [Field],
}

pub struct Spec {
    pub id: ProtocolId,
    /// Makes its decoder for one bus.
    pub start: fn(&Setup) -> Box<dyn Protocol>,
    pub listings: fn() -> Vec<Listing>,
    /// The further messages that the user's files describe.
    pub described: fn(&Setup) -> Vec<Listing>,
    /// What a config's `[[device]]` can be, besides a node of the protocol itself.
    pub kinds: fn() -> Vec<DeviceKind>,
    pub takes_eds: bool,
    pub id_table: Option<IdTable>,
    pub annotation: Option<Annotation>,
    pub requests: &'static [&'static Family],
    /// The help lists requests and simulated faults by rising rank.
    pub help_rank: u8,
    pub probe: Option<Probe>,
    pub simulated: &'static [simulator::Family],
}

impl Spec {
    /// A protocol that is only decoded.
    pub const fn new(
        id: ProtocolId,
        start: fn(&Setup) -> Box<dyn Protocol>,
        listings: fn() -> Vec<Listing>,
    ) -> Spec {
        Spec {
            id,
            start,
            listings,
            described: |_| Vec::new(),
            kinds: Vec::new,
            takes_eds: false,
            id_table: None,
            annotation: None,
            requests: &[],
            help_rank: 100,
            probe: None,
            simulated: &[],
        }
    }
}

pub struct DeviceKind {
    pub name: &'static str,
    pub nodes: RangeInclusive<u32>,
    /// Tells the decoder of such a device: its node, and its `id_base` if the config gives one.
    pub declare: fn(&mut Setup, u32, Option<u32>),
    pub id_block: Option<IdBlock>,
}

impl DeviceKind {
    /// A kind of which the decoder need not be told.
    pub fn new(name: &'static str, nodes: RangeInclusive<u32>) -> DeviceKind {
        DeviceKind { name, nodes, declare: |_, _, _| {}, id_block: None }
    }
}

/// A table of the config that is the protocol's own. Each entry gives an 11-bit `id` a `meaning`.
#[derive(Clone, Copy, Debug)]
pub struct IdTable {
    pub key: &'static str,
    pub check_id: fn(u32) -> Result<(), String>,
    /// Tells the decoder of an entry.
    pub add: fn(&mut Setup, u32, &str) -> Result<(), String>,
}

/// A run of 11-bit ids that a device can be set to move.
pub struct IdBlock {
    pub len: u32,
    /// The ids that it must lie in.
    pub room: RangeInclusive<u32>,
    pub default_base: u32,
    /// The base that a message on this id implies.
    pub base_of: fn(&str, Id) -> Option<u32>,
}
