//! What the user has said about the bus, by options or the config. It always wins over detection.

use std::str::FromStr;

use crate::can::frame::Id;
use crate::can::id_set::IdSet;
use crate::engine::names::{Alias, Vocabulary};
use crate::engine::sensors::Sensor;
use crate::model::{Decoded, Listing, ProtocolId};
use crate::model::{Layer, Name, NamedLayers, Setup};
use crate::protocols as protocol;
use crate::protocols::PROTOCOLS;
use crate::protocols::dbc::{Database, Definition};

#[derive(Clone, Debug, Default)]
pub struct Hints {
    /// What the bus carries; empty if the user has not said.
    pub carried: Vec<Name>,
    /// A later pin wins over an earlier one.
    pub pins: Vec<Pin>,
    pub aliases: Vec<Alias>,
    pub sensors: Vec<Sensor>,
    pub setup: Setup,
    pub database: Database,
}

impl Hints {
    /// Every message that a record can have: the built-in ones, then those of the EDS and DBC files.
    /// They include the sensors' fields.
    pub fn listings(&self) -> Vec<(ProtocolId, Listing)> {
        let mut listings = protocol::listings();
        for spec in PROTOCOLS {
            listings.extend((spec.described)(&self.setup).into_iter().map(|listing| (spec.id, listing)));
        }
        listings.extend(self.database.listings().into_iter().map(|listing| (ProtocolId::DBC, listing)));
        self.sensors.iter().for_each(|sensor| sensor.add_to(&mut listings));
        listings
    }

    /// The names that can be used with these hints.
    pub fn vocabulary(&self) -> Vocabulary {
        Vocabulary { listings: self.listings(), aliases: self.aliases.clone() }
    }

    /// The DBC message for an id, unless a pin overrules it.
    #[inline]
    pub fn definition(&self, id: Id) -> Option<&Definition> {
        self.database.find(id).filter(|_| self.pinned(id).is_none())
    }

    pub(super) fn pinned(&self, id: Id) -> Option<Name> {
        self.pins.iter().rev().find(|pin| pin.ids.holds(id)).map(|pin| pin.name)
    }

    pub(super) fn allows(&self, protocol: ProtocolId) -> bool {
        self.carried.is_empty() || self.carried.iter().any(|name| name.protocol == protocol)
    }

    pub(super) fn layers(&self, pinned: Option<Layer>) -> NamedLayers<'_> {
        NamedLayers { carried: &self.carried, pinned }
    }

    pub(super) fn alias(&self, decoded: &Decoded) -> Option<&'static str> {
        let describes = |alias: &&Alias| {
            alias.protocol == decoded.protocol
                && Some(alias.node) == decoded.node
                && alias.device.is_none_or(|device| Some(device) == decoded.device)
        };
        self.aliases.iter().find(describes).map(|alias| alias.name)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pin {
    pub ids: IdSet,
    pub name: Name,
}

impl Pin {
    pub fn standard(ids: std::ops::RangeInclusive<u32>, protocol: ProtocolId) -> Pin {
        Pin { ids: IdSet::from(ids).of_one_width(), name: Name::of(protocol) }
    }
}

impl FromStr for Pin {
    type Err = String;

    fn from_str(text: &str) -> Result<Pin, String> {
        let (ids, name) = text.split_once('=').ok_or("write RANGE=NAME, as in 200-20F=mgl")?;
        let name = match name.trim() {
            "unknown" => Name::of(ProtocolId::UNKNOWN),
            name => name.parse()?,
        };
        Ok(Pin { ids: ids.parse::<IdSet>()?.of_one_width(), name })
    }
}
