//! What the user knows about the CANopen nodes on a bus.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Function;
use super::cia402::Profile;
use super::eds::Eds;
use super::xdi::pdo::PdoMeaning;
use crate::can::frame::Id;
use crate::model::Setup;
use crate::protocols::spec::IdTable;

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub xdi_nodes: Vec<u8>,
    pub drive_nodes: Vec<u8>,
    pub xdi_pdos: Vec<(Id, PdoMeaning)>,
    /// By node.
    pub dictionaries: BTreeMap<u8, Arc<Eds>>,
}

impl Settings {
    pub fn profile(&self, node: u8) -> Profile {
        match self.dictionaries.get(&node) {
            _ if self.drive_nodes.contains(&node) => Profile::Drive,
            Some(eds) => Profile::of_file(eds),
            None => Profile::Unknown,
        }
    }
}

pub fn add_eds(setup: &mut Setup, node: u8, eds: Eds) {
    setup.change(|settings: &mut Settings| drop(settings.dictionaries.insert(node, Arc::new(eds))));
}

pub fn is_pdo_id(number: u32) -> bool {
    number <= 0x7FF && matches!(Function::of(Id::Standard(number)), Some(Function::Pdo { .. }))
}

pub const XDI_PDO: IdTable = IdTable { key: "xdi_pdo", check_id: check_pdo_id, add: add_pdo_meaning };

fn check_pdo_id(number: u32) -> Result<(), String> {
    if is_pdo_id(number) { Ok(()) } else { Err(format!("0x{number:X} is not the id of a PDO")) }
}

pub fn add_pdo_meaning(setup: &mut Setup, number: u32, meaning: &str) -> Result<(), String> {
    let meaning = meaning.parse()?;
    setup.change(|settings: &mut Settings| settings.xdi_pdos.push((Id::Standard(number), meaning)));
    Ok(())
}
