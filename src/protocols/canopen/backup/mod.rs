//! Backing a node up into a device configuration file (DCF, CiA 306), comparing, and restoring.

mod command_words;
mod dcf;
mod difference;
mod reader;
pub mod requests;
mod restore;
mod role;
mod steps;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::Function;
use super::dictionary::Tables;
use super::eds::declaration::{Declaration, commissioned_node};
use super::eds::{Eds, value};
use super::object::Address;
use super::pdo_number::{DISABLED, NO_REMOTE, Number};
use super::sdo::number;
use super::standard::{DEVICE_TYPE, EMERGENCY_ID, VENDOR, is_identity};
use crate::model::loading::Flaws;
use crate::support::failure::Failure;

/// The objects of one node, as they were read from it or from a file.
#[derive(Clone, Debug, Default)]
pub struct Backup {
    /// A file need not say.
    pub node: Option<u8>,
    pub items: BTreeMap<Address, Item>,
    /// The values are the defaults of an EDS file.
    pub holds_defaults: bool,
    /// The text of the values that the file gives in terms of `$NODEID`.
    formulas: BTreeMap<Address, String>,
}

#[derive(Clone, Debug)]
pub struct Item {
    pub declaration: Declaration,
    pub value: Option<Vec<u8>>,
    /// Why the node gave no value.
    pub failure: Option<Miss>,
}

#[derive(Clone, Debug)]
pub struct Miss {
    /// `None` unless the node refused.
    pub code: Option<u32>,
    pub reason: String,
    /// The node is busy or the transfer failed, so another time it may give the value.
    pub is_passing: bool,
}

impl Backup {
    /// `node` stands in for `$NODEID` if the file names no node of its own.
    pub fn parse(text: &str, node: u8, flaws: &mut Flaws) -> Result<Backup, Failure> {
        let own = commissioned_node(text);
        let declared = Eds::load(text, own.unwrap_or(node), flaws)?.declarations(own.unwrap_or(node), flaws);
        let holds_defaults = declared.iter().all(|declared| declared.configured.is_none());
        let mut formulas = BTreeMap::new();
        let items = declared.into_iter().map(|declared| {
            // Editors configure only what is to be written, and leave the identity at its default.
            let takes_default = holds_defaults || is_identity(declared.address);
            let value = declared.configured.or(declared.default.filter(|_| takes_default));
            // A text that mentions `$NODEID` is no formula.
            let is_number = declared.declaration.object.field.bits.span > 0;
            if let Some(formula) = declared.formula.filter(|_| value.is_some() && is_number) {
                formulas.insert(declared.address, formula);
            }
            (declared.address, Item { declaration: declared.declaration, value, failure: None })
        });
        Ok(Backup { node: own, items: items.collect(), holds_defaults, formulas })
    }

    pub fn value(&self, address: Address) -> Option<&[u8]> {
        self.items.get(&address)?.value.as_deref()
    }

    pub fn number(&self, address: Address) -> Option<u32> {
        self.value(address).map(number)
    }

    pub fn tables(&self) -> Tables {
        Tables::of(self.number(DEVICE_TYPE), self.number(VENDOR))
    }

    /// Makes it the backup of another node: `$NODEID`, and the ids that follow from a node id, become that node's.
    pub fn move_to(&mut self, node: u8) {
        let Some(old) = self.node.replace(node) else { return };
        for (&address, item) in &mut self.items {
            if let Some(formula) = self.formulas.get(&address) {
                item.value = value::parse(item.declaration.data_type, formula, node);
                continue;
            }
            let pdo = Number::of_cob_id(address);
            let predefined = |node| match address {
                EMERGENCY_ID => Some(Function::Emergency(node).id().number()),
                _ => Some(pdo?.predefined_id(node)?.number()),
            };
            if let (Some(from), Some(to), Some(value)) = (predefined(old), predefined(node), &mut item.value)
                && number(value) & !(DISABLED | NO_REMOTE) == from
            {
                *value = (number(value) ^ from ^ to).to_le_bytes().into();
            }
        }
    }
}

/// All that is done with a file, for the fuzzer.
#[cfg(any(test, fuzzing))]
pub fn rewrite_and_compare(text: &str) {
    drop(super::eds::whole::check(text, &mut Flaws::default()));
    let parse = |text: &str| Backup::parse(text, 5, &mut Flaws::default());
    let Ok(mut file) = parse(text) else { return };
    let Ok(copy) = parse(&file.to_dcf(jiff::civil::DateTime::default())) else { return };
    file.move_to(6);
    let differences = difference::between(&file, &copy, &role::Roles::new(&[&file, &copy], &[]));
    drop((
        difference::table(&differences, ["", ""]),
        steps::plan(&differences.iter().collect::<Vec<_>>(), &copy),
    ));
}
