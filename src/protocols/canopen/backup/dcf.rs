//! A backup as the text of a DCF.

use std::fmt::{Result, Write};

use super::role::{Role, Roles};
use super::{Backup, Item};
use crate::model::Value;
use crate::model::table::Kind;
use crate::protocols::canopen::eds::EXACT_VALUE;
use crate::protocols::canopen::eds::value::{self, DOMAIN, one_line};
use crate::protocols::canopen::object::{Address, before_zero};
use crate::protocols::canopen::pdo_number::Number;

type Entry<'a> = (&'a Address, &'a Item);

impl Backup {
    /// `time` is when it was read.
    pub fn to_dcf(&self, time: jiff::civil::DateTime) -> String {
        let mut text = String::new();
        // Writing to a string cannot fail.
        let _ = self.write_heading(&mut text, time).and_then(|()| self.write_objects(&mut text));
        text
    }

    fn write_heading(&self, out: &mut String, time: jiff::civil::DateTime) -> Result {
        writeln!(out, "[FileInfo]\nFileVersion=1\nFileRevision=0\nEDSVersion=4.0")?;
        writeln!(out, "Description=The objects that were read from the node")?;
        writeln!(out, "{}", time.strftime("CreationTime=%I:%M%p\nCreationDate=%m-%d-%Y"))?;
        writeln!(out, "CreatedBy=canscope {}\n\n[DeviceInfo]", env!("CARGO_PKG_VERSION"))?;
        if let Some(name) = self.value(Address::new(0x1008, 0)) {
            writeln!(out, "ProductName={}", one_line(&Value::text(before_zero(name)).to_string()))?;
        }
        for (key, sub) in [("VendorNumber", 1), ("ProductNumber", 2), ("RevisionNumber", 3)] {
            if let Some(number) = self.number(Address::new(0x1018, sub)) {
                writeln!(out, "{key}=0x{number:08X}")?;
            }
        }
        for (key, is_received) in [("NrOfRXPDO", true), ("NrOfTXPDO", false)] {
            let is_one = |address: &&Address| {
                Number::of(address.index)
                    .is_some_and(|pdo| pdo.is_received == is_received && pdo.cob_id() == **address)
            };
            writeln!(out, "{key}={}", self.items.keys().filter(is_one).count())?;
        }
        // CiA 306 spells it with one m.
        self.node.map_or(Ok(()), |node| writeln!(out, "\n[DeviceComissioning]\nNodeID={node}"))
    }

    fn write_objects(&self, out: &mut String) -> Result {
        let (entries, roles): (Vec<Entry>, _) = (self.items.iter().collect(), Roles::new(&[self], &[]));
        for list in ["MandatoryObjects", "OptionalObjects", "ManufacturerObjects"] {
            let objects = entries.chunk_by(|(a, _), (b, _)| a.index == b.index);
            let objects: Vec<_> = objects.filter(|members| list_of(members[0].0.index) == list).collect();
            writeln!(out, "\n[{list}]\nSupportedObjects={}", objects.len())?;
            for (members, place) in objects.iter().zip(1..) {
                writeln!(out, "{place}=0x{:04X}", members[0].0.index)?;
            }
            for members in objects {
                self.write_object(out, members, &roles)?;
            }
        }
        // An editor may take the last line break away, and a value must not look cut off then.
        writeln!(out, "\n; end of the backup")
    }

    fn write_object(&self, out: &mut String, members: &[Entry], roles: &Roles) -> Result {
        let index = members[0].0.index;
        let parent = members.iter().find_map(|(_, item)| item.declaration.parent.as_ref());
        if let Some(parent) = parent {
            writeln!(out, "\n[{index:04X}]\nParameterName={}", one_line(&parent.title))?;
            writeln!(
                out,
                "ObjectType=0x{}\nSubNumber={}",
                if parent.is_array { 8 } else { 9 },
                members.len()
            )?;
        }
        for &(&address, item) in members {
            let declaration = &item.declaration;
            match parent {
                Some(_) => writeln!(out, "\n[{index:04X}sub{:X}]", address.sub)?,
                None => writeln!(out, "\n[{index:04X}]")?,
            }
            writeln!(out, "ParameterName={}", one_line(&declaration.title))?;
            writeln!(
                out,
                "ObjectType=0x{}",
                if declaration.data_type == DOMAIN && parent.is_none() { 2 } else { 7 }
            )?;
            writeln!(
                out,
                "DataType=0x{:04X}\nAccessType={}",
                declaration.data_type,
                declaration.access.name()
            )?;
            out.push_str(&declaration.kept_keys);
            self.write_value(out, item, roles.of(address, declaration))?;
        }
        Ok(())
    }

    fn write_value(&self, out: &mut String, item: &Item, role: Role) -> Result {
        let Item { declaration, value, failure } = item;
        let Some(bytes) = value else {
            return failure
                .as_ref()
                .map_or(Ok(()), |failure| writeln!(out, "; not read: {}", one_line(&failure.reason)));
        };
        let field = declaration.object.field;
        let text = value::spell(declaration.data_type, matches!(field.kind, Kind::Hex), bytes);
        // Other tools write every value that a file has, and would start a motor with it.
        if role == Role::Command {
            return writeln!(out, "; a command, which held {text}");
        }
        writeln!(out, "ParameterValue={text}")?;
        if text.is_empty() || value::parse(declaration.data_type, &text, 0).as_ref() != Some(bytes) {
            writeln!(out, ";{EXACT_VALUE}={}", Value::bytes(bytes))?;
        }
        Ok(())
    }
}

fn list_of(index: u16) -> &'static str {
    match index {
        0x1000 | 0x1001 | 0x1018 => "MandatoryObjects",
        0x2000..0x6000 => "ManufacturerObjects",
        _ => "OptionalObjects",
    }
}
