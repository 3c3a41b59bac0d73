//! How two backups differ.

use std::collections::BTreeSet;

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::role::{Role, Roles};
use super::{Backup, Item};
use crate::model::Value;
use crate::model::table::{Field, Kind};
use crate::protocols::canopen::object::{Address, Object, before_zero};
use crate::support::escape;

pub struct Difference {
    pub address: Address,
    pub object: Object,
    pub role: Role,
    pub expected: Option<Vec<u8>>,
    pub found: Option<Vec<u8>>,
    /// Why nothing was found.
    failure: Option<String>,
    pub rests_on_file: bool,
}

/// Measurements and commands are left out, and so are the entries of a mapping that the expected count does not reach.
pub fn between(expected: &Backup, found: &Backup, roles: &Roles) -> Vec<Difference> {
    let addresses: BTreeSet<_> = expected.items.keys().chain(found.items.keys()).copied().collect();
    let differing = addresses.into_iter().filter_map(|address| {
        let (ours, theirs) = (expected.items.get(&address), found.items.get(&address));
        let declaration = &ours.or(theirs)?.declaration;
        let (object, role) = (roles.object(address, declaration), roles.of(address, declaration));
        let value = |item: Option<&Item>| item?.value.clone();
        let is_unused = expected.is_mapping_in_use(address) == Some(false);
        let is_same = match (expected.value(address), found.value(address)) {
            (Some(expected), Some(found)) => are_equal(&object, expected, found),
            (None, None) => true,
            // An EDS file leaves many defaults open.
            (None, _) => expected.holds_defaults,
            (_, None) => found.holds_defaults,
        };
        (!is_same && !is_unused && !matches!(role, Role::Measurement | Role::Command)).then(|| Difference {
            address,
            object,
            role,
            expected: value(ours),
            found: value(theirs),
            failure: theirs.and_then(|item| Some(item.failure.as_ref()?.reason.clone())),
            rests_on_file: roles.rests_on_file(address),
        })
    });
    differing.collect()
}

/// How far a comparison reaches.
#[derive(Clone, Copy, Default)]
pub struct Coverage {
    pub compared: usize,
    /// The settings that one side names and that could not be compared for want of a value.
    pub without_value: usize,
}

impl Coverage {
    pub fn of(expected: &Backup, found: &Backup, roles: &Roles, differences: &[Difference]) -> Coverage {
        let differing: BTreeSet<_> = differences.iter().map(|difference| difference.address).collect();
        let only_found = found.items.iter().filter(|(address, _)| !expected.items.contains_key(address));
        let mut coverage = Coverage::default();
        for (&address, item) in expected.items.iter().chain(only_found) {
            if !roles.of(address, &item.declaration).counts()
                || expected.is_mapping_in_use(address) == Some(false)
            {
                continue;
            }
            if differing.contains(&address) || expected.value(address).and(found.value(address)).is_some() {
                coverage.compared += 1;
            } else {
                coverage.without_value += 1;
            }
        }
        coverage
    }
}

/// Devices fill a text up with zeros or spaces.
pub fn are_equal(object: &Object, a: &[u8], b: &[u8]) -> bool {
    match object.field.kind {
        Kind::Text => before_zero(a).trim_ascii_end() == before_zero(b).trim_ascii_end(),
        _ => a == b,
    }
}

impl Difference {
    pub fn counts(&self) -> bool {
        self.role.counts()
    }

    /// A value of another size than its type's is shown as bytes.
    fn typed(&self, bytes: &[u8]) -> Object {
        let fits = [0, bytes.len()].contains(&self.object.field.bits.span.into());
        if fits { self.object } else { Object::new(Field::bytes("", 0)) }
    }

    fn shown(&self, bytes: Option<&[u8]>) -> Option<String> {
        bytes.map(|bytes| escape::terminal(&self.typed(bytes).spell(bytes)).into_owned())
    }

    pub fn shown_expected(&self) -> String {
        self.shown(self.expected.as_deref()).unwrap_or_else(|| "no value".to_owned())
    }

    pub fn shown_found(&self) -> String {
        self.shown(self.found.as_deref()).or(self.failure.clone()).unwrap_or_else(|| "no value".to_owned())
    }

    /// A line of `--json`.
    pub fn to_json(&self) -> String {
        let value = |bytes: &Option<Vec<u8>>| match bytes
            .as_deref()
            .and_then(|bytes| self.typed(bytes).value(bytes))
            .unwrap_or(Value::Null)
        {
            Value::Null => json!(null),
            Value::Bool(flag) => json!(flag),
            Value::Hex { number, .. } => json!(number),
            value => value
                .as_str()
                .map_or_else(|| value.to_string().parse().unwrap_or_default(), |text| json!(text)),
        };
        let kind = match self.role {
            Role::Identity => "identity",
            Role::Doubtful => "doubtful",
            _ => "setting",
        };
        let record = json!({
            "index": self.address.index,
            "subindex": self.address.sub,
            "object": self.object.name().as_str(),
            "kind": kind,
            "expected": value(&self.expected),
            "found": value(&self.found),
        });
        format!("{record}\n")
    }
}

/// `headings` name the two sides.
pub fn table(differences: &[Difference], headings: [&str; 2]) -> String {
    let row = |difference: &Difference| {
        let remark = match difference.role {
            Role::Identity => "identity, not counted",
            Role::Doubtful => "may be a command or a set point, not counted",
            _ => "",
        };
        let (address, name) = (difference.address.to_string(), difference.object.name().into());
        [address, name, difference.shown_expected(), difference.shown_found(), remark.to_owned()]
    };
    let heading =
        ["object", "name", headings[0], headings[1], ""].map(|text| escape::terminal(text).into_owned());
    let rows: Vec<_> = [heading].into_iter().chain(differences.iter().map(row)).collect();
    // A long text must not widen every line.
    let width = |column: usize| {
        rows.iter().map(|row| row[column].width()).filter(|&width| width <= 60).max().unwrap_or(0)
    };
    let widths: [_; 5] = std::array::from_fn(width);
    let line = |row: &[String; 5]| {
        let cells = row
            .iter()
            .zip(widths)
            .map(|(cell, width)| format!("{cell}{:1$}  ", "", width.saturating_sub(cell.width())));
        format!("{}\n", cells.collect::<String>().trim_end())
    };
    if differences.is_empty() { String::new() } else { rows.iter().map(line).collect() }
}
