//! One node's object dictionary, from an EDS or DCF file (CiA 306).

pub mod declaration;
mod find;
mod ini;
pub mod names;
#[cfg(test)]
mod tests;
pub mod value;
pub mod whole;

use std::collections::{BTreeMap, HashSet};

use super::object;
use super::object::{Address, Object};
use super::pdo_number::{DISABLED, NO_REMOTE, Number};
use super::standard;
use crate::model::loading::{Flaws, excerpt, keep};
use crate::model::table::{Field, Kind};
use crate::support::failure::Failure;
pub use ini::EXACT_VALUE;
use ini::{Section, Sections, Setting, Title};

pub const MAX_FILE_SIZE: u64 = 16 << 20;
const MAX_OBJECTS: usize = 100_000;

/// The indexes below this one describe data types.
const FIRST_INDEX: u16 = 0x1000;
/// CANFestival gives a number with limits a type of its own from here on, whose member 1 is the real type.
const LIMITED_TYPES: u16 = 0xA0;
const UNSIGNED8: u32 = 0x05;

#[derive(Debug, Default)]
pub struct Eds {
    entries: BTreeMap<Address, Entry>,
    text: String,
}

#[derive(Debug)]
struct Entry {
    object: Object,
    /// The names of its array or record, and of itself.
    member_of: Option<(&'static str, &'static str)>,
    data_type: u32,
    /// Read for the device type and the parameters of PDOs only.
    value: Option<u32>,
}

/// What a file says about one address.
#[derive(Clone, Copy)]
struct Description<'a> {
    section: &'a Section<'a>,
    name: Option<&'a str>,
    /// From a DCF, in place of the default.
    configured: Option<Setting<'a>>,
}

struct Loader<'a> {
    sections: &'a Sections<'a>,
    node: u8,
    flaws: &'a mut Flaws,
    entries: BTreeMap<Address, Entry>,
    names: HashSet<&'static str>,
}

impl Eds {
    pub fn load(text: &str, node: u8, flaws: &mut Flaws) -> Result<Eds, Failure> {
        let sections = ini::parse(text, flaws);
        let configured = sections.get(&Title::Commissioning).and_then(|section| section.get("NodeID"));
        if let Some(Setting { line, text }) = configured
            && let Some(other) =
                ini::integer(text).filter(|&other| other != u32::from(node) && (1..=127).contains(&other))
        {
            flaws
                .note(line, format!("the file is for node {other}, not {node}, so its COB-IDs may be wrong"));
        }
        let mut loader =
            Loader { sections: &sections, node, flaws, entries: BTreeMap::new(), names: HashSet::new() };
        for (title, section) in &sections {
            match *title {
                Title::Object(index @ FIRST_INDEX..) => loader.object(index, section),
                Title::Member(index @ FIRST_INDEX.., sub) => {
                    loader.add(Address::new(index, sub), true, Description::of(section))
                }
                _ => {}
            }
            if loader.entries.len() > MAX_OBJECTS {
                return Err(Failure::failed(format!("it is over the limit of {MAX_OBJECTS} objects"))
                    .hint("is it the right file?"));
            }
        }
        if loader.entries.is_empty() {
            let hint = match text.trim_start().starts_with('<') {
                true => "this is XML: have the editor of XDD files export an EDS file",
                false => "an EDS file has sections such as [1000], each with a ParameterName and a DataType",
            };
            return Err(Failure::failed("it describes no objects").hint(hint));
        }
        Ok(Eds { entries: loader.entries, text: text.to_owned() })
    }

    pub fn object(&self, address: Address) -> Option<Object> {
        self.entries.get(&address).map(|entry| entry.object)
    }

    /// The device type, or the value of a PDO's parameter: the configured one, else the default.
    pub(super) fn number(&self, address: Address) -> Option<u32> {
        self.entries.get(&address)?.value
    }

    pub(super) fn addresses(&self) -> impl Iterator<Item = Address> {
        self.entries.keys().copied()
    }
}

impl<'a> Description<'a> {
    fn of(section: &'a Section<'a>) -> Description<'a> {
        let name = section.get("ParameterName").map(|name| name.text);
        Description { section, name, configured: section.get("ParameterValue") }
    }

    fn value(&self) -> Option<Setting<'a>> {
        self.configured.or_else(|| self.section.get("DefaultValue"))
    }
}

impl<'a> Loader<'a> {
    fn object(&mut self, index: u16, section: &'a Section<'a>) {
        let number = |key| section.get(key).and_then(|setting| ini::integer(setting.text));
        let has_members =
            self.sections.range(Title::Member(index, 0)..=Title::Member(index, u8::MAX)).next().is_some();
        match (number("CompactSubObj"), number("ObjectType")) {
            (Some(count @ 1..), _) => self.compact_array(index, section, count.min(254) as u8),
            // An array or a record.
            (_, Some(8 | 9)) => {}
            _ if has_members => {}
            _ => self.add(Address::new(index, 0), false, Description::of(section)),
        }
    }

    /// One section describes every member, and two more may list their names and values.
    fn compact_array(&mut self, index: u16, section: &'a Section<'a>, count: u8) {
        let list = |title| {
            self.sections.get(&title).into_iter().flat_map(Section::by_sub).collect::<BTreeMap<_, _>>()
        };
        let (names, values) = (list(Title::Names(index)), list(Title::Values(index)));
        let is_described = |sub| self.sections.contains_key(&Title::Member(index, sub));
        let subs: Vec<_> = (0..=count).filter(|&sub| !is_described(sub)).collect();
        for sub in subs {
            let address = Address::new(index, sub);
            if sub == 0 {
                let (name, member_of) = self.name(address, true, Some("entries"));
                self.entries.insert(
                    address,
                    Entry {
                        object: Object::new(object::u8(name)),
                        member_of,
                        data_type: UNSIGNED8,
                        value: Some(count.into()),
                    },
                );
            } else {
                let name = names.get(&sub).map(|name| name.text);
                self.add(address, true, Description { section, name, configured: values.get(&sub).copied() });
            }
        }
    }

    fn add(&mut self, address: Address, is_member: bool, description: Description) {
        let section = description.section;
        let Some(data_type) = self.data_type(address, section) else { return };
        let field = self.scaled(value::field_of_type(data_type), section);
        let (name, member_of) = self.name(address, is_member, description.name);
        // Where the file agrees with CiA 301, the standard adds units and parts.
        let is_plain = matches!(field.kind, Kind::Unsigned) && field.scale.is_one() && field.unit.is_empty();
        let known = standard::object(address).filter(|known| is_plain && known.field.bits == field.bits);
        let (field, parts) = known.map_or((field, &[][..]), |known| (known.field, known.parts));
        let access = section.get("AccessType").map_or("", |access| access.text);
        let object =
            Object { parts, writable: access.contains(['w', 'W']), ..Object::new(field.named(name)) };
        let value = match address {
            standard::DEVICE_TYPE => description.value().and_then(|setting| ini::integer(setting.text)),
            _ => Number::of(address.index).and_then(|_| self.value(address, description)),
        };
        self.entries.insert(address, Entry { object, member_of, data_type, value });
    }

    fn data_type(&mut self, address: Address, section: &Section) -> Option<u32> {
        let number = |setting: Setting| ini::integer(setting.text);
        let is_domain = section.get("ObjectType").and_then(number) == Some(2);
        let Some(code) = section.get("DataType").map_or(is_domain.then_some(value::DOMAIN), number) else {
            self.flaws.note(
                section.line,
                format!("{address} has no number as its DataType; the object is left out"),
            );
            return None;
        };
        let limited = u16::try_from(code).ok().filter(|code| (LIMITED_TYPES..0x100).contains(code));
        let base = limited.and_then(|index| self.sections.get(&Title::Member(index, 1))?.get("DefaultValue"));
        Some(base.and_then(number).unwrap_or(code))
    }

    /// Python's canopen package adds `Factor` and `Unit` to the format.
    fn scaled(&mut self, field: Field, section: &Section) -> Field {
        let unit = section.get("Unit").map_or("", |unit| keep(unit.text));
        let Some(Setting { line, text }) = section.get("Factor") else { return field.unit(unit) };
        match text.parse::<f64>() {
            Ok(factor) if factor.is_normal() => field.scale(factor).unit(unit),
            _ => {
                self.flaws.note(
                    line,
                    format!("the factor '{}' is not a number; the value is shown raw", excerpt(text)),
                );
                field
            }
        }
    }

    /// No two objects get the same name.
    fn name(
        &mut self,
        address: Address,
        is_member: bool,
        written: Option<&str>,
    ) -> (&'static str, Option<(&'static str, &'static str)>) {
        let mut name = names::snake_case(written.unwrap_or_default());
        let mut member_of = None;
        if is_member {
            let object = self
                .sections
                .get(&Title::Object(address.index))
                .and_then(|section| section.get("ParameterName"));
            let object = names::snake_case(object.map_or("", |name| name.text));
            member_of = Some((keep(&object), keep(&name)));
            if name.is_empty() && !object.is_empty() {
                name = address.sub.to_string();
            }
            name = names::of_member(&object, &name);
        }
        if name.is_empty() {
            name = "object".to_owned();
        }
        while name == "object" || self.names.contains(name.as_str()) {
            name = format!("{name}_{:04x}_{}", address.index, address.sub);
        }
        let name = keep(&name);
        self.names.insert(name);
        (name, member_of)
    }

    fn value(&mut self, address: Address, description: Description) -> Option<u32> {
        let Setting { line, text } = description.value()?;
        let number = Number::of_cob_id(address);
        let Some(value) = ini::formula(text, self.node) else {
            self.flaws.note(line, format!("'{}' is not a number, so {address} has no value", excerpt(text)));
            return number.map(|_| DISABLED);
        };
        // A default that leaves out `$NODEID` would put every node on one id.
        let base =
            number.and_then(|number| number.predefined_id(0)).filter(|_| description.configured.is_none());
        let lacks_node = base.is_some_and(|base| base.number() == value & !NO_REMOTE);
        Some(if lacks_node { value + u32::from(self.node) } else { value })
    }
}
