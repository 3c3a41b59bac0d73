//! Which objects are settings. An EDS file only says what can be written, and a controlword can.

use std::collections::BTreeSet;

use super::Backup;
use super::command_words::is_named_as_command;
use crate::protocols::canopen::dictionary::Tables;
use crate::protocols::canopen::eds::declaration::{Access, Declaration};
use crate::protocols::canopen::eds::value::DOMAIN;
use crate::protocols::canopen::object::{Address, Object};
use crate::protocols::canopen::pdo_number::Number;
use crate::protocols::canopen::standard::is_identity;
use crate::protocols::canopen::{cia402, xdi};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Setting,
    /// A setting that only `xdi-setup` can change.
    Setup,
    /// It may be a setting, a command or a set point, so it is left alone unless the user includes it.
    Doubtful,
    Identity,
    Measurement,
    /// Writing it makes the node do something.
    Command,
}

impl Role {
    /// Whether a comparison counts it.
    pub fn counts(self) -> bool {
        matches!(self, Role::Setting | Role::Setup)
    }
}

const COMMUNICATION_END: u16 = 0x2000;
const PROFILE_START: u16 = 0x6000;
/// The SDO channel that we talk on.
const DEFAULT_SERVER: u16 = 0x1200;

/// An index, with one sub-index or all, that the user declares to be a setting.
pub type Included = (u16, Option<u8>);

pub struct Roles {
    tables: Tables,
    /// The objects that PDOs carry, in any of the backups.
    mapped: BTreeSet<Address>,
    included: Vec<Included>,
}

impl Roles {
    pub fn new(backups: &[&Backup], included: &[Included]) -> Roles {
        let mut mapped = BTreeSet::new();
        for backup in backups {
            let entries =
                backup.items.keys().filter(|&&address| backup.is_mapping_in_use(address) == Some(true));
            mapped.extend(entries.filter_map(|&address| backup.number(address)).map(Address::mapped_by));
        }
        let tables = backups.first().map(|backup| backup.tables()).unwrap_or_default();
        Roles { tables, mapped, included: included.to_vec() }
    }

    /// Our tables add labels and units where they agree with the file.
    pub fn object(&self, address: Address, declaration: &Declaration) -> Object {
        let agrees = |known: &Object| known.field.bits.span == declaration.object.field.bits.span;
        self.tables.object(address).filter(agrees).unwrap_or(declaration.object)
    }

    pub fn of(&self, address: Address, declaration: &Declaration) -> Role {
        let known = self.tables.object(address);
        match declaration.access {
            _ if is_identity(address) => Role::Identity,
            _ if self.tables.is_xdi && xdi::objects::ACTIVE.contains(&address) => Role::Setup,
            _ if self.tables.is_xdi && address.index == xdi::objects::LIBRARY => Role::Identity,
            Access::Constant | Access::ReadOnly => Role::Measurement,
            Access::WriteOnly => Role::Command,
            _ if known.is_some_and(|known| known.is_command) || self.is_command_of_any_profile(address) => {
                Role::Command
            }
            _ if address.index == DEFAULT_SERVER || declaration.data_type == DOMAIN => Role::Command,
            _ if known.is_some_and(|known| !known.writable) && address.index >= PROFILE_START => {
                Role::Measurement
            }
            _ if self.is_included(address) => Role::Setting,
            _ if declaration.refuses_write || self.mapped.contains(&address) => Role::Doubtful,
            _ if self.is_known(address) => Role::Setting,
            Access::ProcessInput | Access::ProcessOutput => Role::Doubtful,
            // Program download and NMT requests are among the communication objects that we do not know.
            _ if address.index < COMMUNICATION_END => Role::Doubtful,
            _ if address.index >= PROFILE_START && declaration.is_mappable => Role::Doubtful,
            _ if is_named_as_command(declaration) => Role::Doubtful,
            Access::ReadWrite => Role::Setting,
        }
    }

    fn is_known(&self, address: Address) -> bool {
        self.tables.object(address).is_some() || Number::of(address.index).is_some()
    }

    /// Whether neither our tables nor the user say what the object is.
    pub fn rests_on_file(&self, address: Address) -> bool {
        !self.is_known(address) && !self.is_included(address)
    }

    pub fn is_included(&self, address: Address) -> bool {
        self.included
            .iter()
            .any(|&(index, sub)| index == address.index && sub.is_none_or(|sub| sub == address.sub))
    }

    /// A node that names no profile may still have outputs, and one that names another may still have a controlword.
    fn is_command_of_any_profile(&self, address: Address) -> bool {
        let is_command = |tables: &Tables| tables.object(address).is_some_and(|object| object.is_command);
        let drive = Tables { is_xdi: false, profile: cia402::PROFILE };
        address.index >= PROFILE_START
            && match self.tables.profile {
                0 | 301 => Tables::ALL.iter().any(is_command),
                _ => is_command(&drive),
            }
    }
}

impl Backup {
    /// For an entry of a PDO's mapping: whether the count reaches it.
    pub fn is_mapping_in_use(&self, address: Address) -> Option<bool> {
        let pdo =
            Number::of(address.index).filter(|pdo| address.sub > 0 && pdo.mapping(address.sub) == address)?;
        Some(self.number(pdo.mapping(0)).is_none_or(|count| (u32::from(address.sub)..=64).contains(&count)))
    }
}
