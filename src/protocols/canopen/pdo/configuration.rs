//! The PDOs of one bus whose ids or mappings are known: from EDS files, and from SDOs that went by.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Pdo;
use super::layout::{PdoLayout, intern};
use crate::can::frame::{Id, MAX_EXTENDED_ID, MAX_STANDARD_ID};
use crate::model::{Decoded, Learned, Listing, Warning};
use crate::protocols::canopen::eds::Eds;
use crate::protocols::canopen::object::{Address, Object};
use crate::protocols::canopen::pdo_number::{DISABLED, EXTENDED, Number};
use crate::protocols::canopen::sdo::Settled;
use crate::protocols::canopen::standard::STORE;
use crate::protocols::canopen::{Function, Settings, cia402, standard};

/// Parameters heard on one bus. 127 nodes with eight full PDOs each have about 10,000.
const MAX_HEARD: usize = 32_768;
const MAX_MAPPED: u32 = 64;

type Parameters = BTreeMap<(u8, Address), u32>;

#[derive(Debug, Default)]
pub struct Configuration {
    dictionaries: BTreeMap<u8, Arc<Eds>>,
    /// What a node was seen to hold, or to save.
    lasting: Parameters,
    /// What was written to a node, and is lost when it starts again.
    written: Parameters,
    /// Where PDOs are linked, several nodes have one on the same id.
    pdos: BTreeMap<Key, Pdo>,
    keys: BTreeMap<(u8, Number), Key>,
}

/// Of the PDOs on an id, the first has a known mapping if any has, and is the sender's if it can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    id: Id,
    is_unmapped: bool,
    number: Number,
    node: u8,
}

impl Configuration {
    pub fn new(dictionaries: &BTreeMap<u8, Arc<Eds>>) -> Configuration {
        let mut configuration =
            Configuration { dictionaries: dictionaries.clone(), ..Configuration::default() };
        for (&node, eds) in dictionaries {
            configuration.update_all(node, eds.addresses());
        }
        configuration
    }

    pub fn eds(&self, node: u8) -> Option<&Eds> {
        self.dictionaries.get(&node).map(Arc::as_ref)
    }

    #[inline]
    pub fn find(&self, id: Id) -> Option<&Pdo> {
        let first = Key { id, is_unmapped: false, number: Number::FIRST, node: 0 };
        self.pdos.range(first..).next().filter(|(key, _)| key.id == id).map(|(_, pdo)| pdo)
    }

    pub fn pdos(&self) -> impl Iterator<Item = (Id, &Pdo)> {
        self.pdos.iter().map(|(key, pdo)| (key.id, pdo))
    }

    /// The mappings as they stand.
    pub fn learned(&self) -> Learned {
        let row = |(id, pdo): (Id, &Pdo)| {
            Some((pdo.node.into(), vec![pdo.name.to_owned(), id.to_string(), pdo.layout.as_ref()?.spell()]))
        };
        let mut rows: Vec<_> = self.pdos().filter_map(row).collect();
        rows.sort();
        Learned { title: "PDO maps", columns: &["PDO", "Id", "Objects"], rows }
    }

    pub fn learn(&mut self, node: u8, settled: &Settled, out: &mut Decoded) {
        let address = settled.address;
        // Sub-index 1 or 2 makes the communication parameters outlast a reset.
        if address.index == STORE && matches!(address.sub, 1 | 2) && settled.bytes == b"save" {
            let saved = self.take_written(node);
            return self.lasting.extend(saved);
        }
        let Some(number) = Number::of(address.index) else { return };
        let value = match settled.bytes[..] {
            // Servers claim four bytes for this one.
            [count, ..] if address == number.mapping(0) => count.into(),
            [a, b, c, d] if address == number.cob_id() || address == number.mapping(address.sub) => {
                u32::from_le_bytes([a, b, c, d])
            }
            _ => return,
        };
        let is_full = self.lasting.len() + self.written.len() >= MAX_HEARD;
        let is_written = settled.is_written || self.written.contains_key(&(node, address));
        let parameters = if is_written { &mut self.written } else { &mut self.lasting };
        if is_full && !parameters.contains_key(&(node, address)) {
            return out.warn(Warning::Other("too many PDO parameters to follow this one"));
        }
        parameters.insert((node, address), value);
        self.update(node, number);
    }

    pub fn restart(&mut self, node: u8) {
        let lost = self.take_written(node);
        self.update_all(node, lost.into_iter().map(|((_, address), _)| address));
    }

    fn take_written(&mut self, node: u8) -> Vec<((u8, Address), u32)> {
        let range = (node, Address::new(0, 0))..=(node, Address::new(u16::MAX, u8::MAX));
        let taken: Vec<_> = self.written.range(range).map(|(key, value)| (*key, *value)).collect();
        for (key, _) in &taken {
            self.written.remove(key);
        }
        taken
    }

    fn update_all(&mut self, node: u8, addresses: impl Iterator<Item = Address>) {
        let mut numbers: Vec<_> = addresses.filter_map(|address| Number::of(address.index)).collect();
        numbers.dedup();
        numbers.into_iter().for_each(|number| self.update(node, number));
    }

    fn update(&mut self, node: u8, number: Number) {
        if let Some(key) = self.keys.remove(&(node, number)) {
            self.pdos.remove(&key);
        }
        let (Some(id), Some(name)) = (self.id(node, number), intern(&number.name())) else { return };
        let layout = self.layout(node, number);
        // Without a mapping, the id's usual meaning says as much, or names the sender.
        let is_usual = match Function::of(id) {
            Some(Function::Pdo { slot, .. }) => {
                Some(id) == number.predefined_id(node) || number.is_received && slot % 2 == 0
            }
            _ => false,
        };
        if layout.is_some() || !is_usual {
            let key = Key { id, is_unmapped: layout.is_none(), number, node };
            self.keys.insert((node, number), key);
            self.pdos.insert(key, Pdo::new(node, name, number.is_received, layout));
        }
    }

    fn value(&self, node: u8, address: Address) -> Option<u32> {
        let heard = self.written.get(&(node, address)).or_else(|| self.lasting.get(&(node, address)));
        heard.copied().or_else(|| self.eds(node)?.number(address))
    }

    /// `None` if the PDO is off, or on an id that CiA 301 keeps for something else.
    fn id(&self, node: u8, number: Number) -> Option<Id> {
        let id = match self.value(node, number.cob_id()) {
            None => number.predefined_id(node)?,
            Some(cob_id) if cob_id & DISABLED != 0 => return None,
            Some(cob_id) if cob_id & EXTENDED != 0 => Id::Extended(cob_id & MAX_EXTENDED_ID),
            Some(cob_id) => Id::Standard(cob_id & MAX_STANDARD_ID),
        };
        matches!(Function::of(id), None | Some(Function::Pdo { .. } | Function::Emergency(_))).then_some(id)
    }

    /// `None` unless all of the mapping is known. Higher counts mark multiplexed PDOs.
    fn layout(&self, node: u8, number: Number) -> Option<PdoLayout> {
        let count = self.value(node, number.mapping(0)).filter(|&count| count <= MAX_MAPPED)?;
        let entries = (1..=count as u8).map(|sub| self.value(node, number.mapping(sub)));
        PdoLayout::new(&entries.collect::<Option<Vec<_>>>()?, |address| self.object(node, address))
    }

    fn object(&self, node: u8, address: Address) -> Option<Object> {
        self.eds(node).and_then(|eds| eds.object(address)).or_else(|| standard::object(address))
    }
}

/// The PDOs that the user's EDS files describe.
pub fn described(settings: &Settings) -> Vec<Listing> {
    let listing = |(id, pdo): (_, &Pdo)| {
        let listing = Listing::new(&pdo.message(), format!("id {id}, of node {}", pdo.node));
        let as_drive = pdo.as_drive(settings.profile(pdo.node));
        match as_drive.or(pdo.layout.as_ref()) {
            Some(layout) => Listing {
                fields: layout.fields().collect(),
                layer: as_drive.and(Some(cia402::LAYER)),
                ..listing
            },
            None => listing,
        }
    };
    Configuration::new(&settings.dictionaries).pdos().map(listing).collect()
}
