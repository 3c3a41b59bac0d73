//! A protocol's registration: all that the rest of the program needs of it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use super::dbc::Database;
use crate::can::frame::Id;
use crate::exchange::probe::Probe;
use crate::exchange::request::Family;
use crate::exchange::settings::Configurable;
use crate::model::table::{Field, Message};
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
    /// The devices whose settings `settings-dump` can keep in a file.
    pub configurable: &'static [Configurable],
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
            configurable: &[],
            help_rank: 100,
            probe: None,
            simulated: &[],
        }
    }
}

pub struct DeviceKind {
    pub name: &'static str,
    pub nodes: RangeInclusive<u32>,
    /// Tells the decoder of such a device: its node, and where the config has put its ids.
    pub declare: fn(&mut Setup, u32, Placement),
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
    /// The message on each id.
    pub messages: &'static [Message],
    /// The ids that it must lie in.
    pub room: RangeInclusive<u32>,
    pub default_base: u32,
}

impl IdBlock {
    /// What these messages on these ids show of a device.
    pub fn placement<'a>(&self, heard: impl Iterator<Item = (&'a str, Id)>) -> Placement {
        let place_of = |name| self.messages.iter().position(|message| message.name == name);
        let heard: Vec<_> = heard
            .filter_map(|(name, id)| Some((place_of(name)?, id.number())))
            .filter(|(_, id)| self.room.contains(id))
            .collect();
        let mut bases = heard.iter().map(|&(place, id)| id - place as u32);
        if let Some(base) = bases.next().filter(|&base| bases.all(|other| other == base)) {
            return Placement {
                base: Some(base).filter(|&base| base != self.default_base),
                moved: Vec::new(),
            };
        }
        let is_moved = |&(place, id): &(usize, u32)| id != self.default_base + place as u32;
        let moved: BTreeMap<_, _> = heard.into_iter().filter(is_moved).collect();
        let placement = Placement { base: None, moved: moved.into_iter().collect() };
        // No config can say that two messages share an id.
        let ids: BTreeSet<_> = (0..self.messages.len()).map(|place| placement.id(self, place)).collect();
        if ids.len() == self.messages.len() { placement } else { Placement::default() }
    }
}

/// Where a device has the ids of its `IdBlock`.
#[derive(Default)]
pub struct Placement {
    pub base: Option<u32>,
    /// The messages that do not follow the base: each one's place in the block, and its id.
    pub moved: Vec<(usize, u32)>,
}

impl Placement {
    /// The id of the message at this place in the block.
    pub fn id(&self, block: &IdBlock, place: usize) -> u32 {
        self.moved_id(place).unwrap_or(self.base.unwrap_or(block.default_base) + place as u32)
    }

    /// Those that the user has named, by a base or one by one.
    pub fn given_ids(&self, block: &IdBlock) -> impl Iterator<Item = u32> {
        (0..block.messages.len()).filter_map(|place| self.moved_id(place).or(Some(self.base? + place as u32)))
    }

    fn moved_id(&self, place: usize) -> Option<u32> {
        self.moved.iter().find(|(moved, _)| *moved == place).map(|(_, id)| *id)
    }
}
