//! The file that describes a bus once. docs/config.md specifies it.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::Result;
use serde::{Deserialize, Serialize};
use toml::Spanned;
use toml::de::{DeTable, Deserializer, ValueDeserializer};

use super::classify::{Hints, Pin};
use super::names::Alias;
use super::sensors::{ConfigFile, Declaration, Sensor};
use crate::model::{ProtocolId, loading};
use crate::protocols::{DeviceKind, IdBlock, IdTable, PROTOCOLS, Placement, Spec};
use crate::support::failure::Failure;
use crate::support::text::line_number;
use crate::support::{encoding, number};

/// Every later release must open every earlier version.
const VERSION: u32 = 1;
const MAX_SIZE: u64 = 1 << 20;
/// Every frame is held against each of them.
const MAX_SENSORS: usize = 500;

#[derive(Debug, Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    version: Option<u32>,
    /// A number, or a text such as "250k".
    bitrate: Option<Spanned<toml::Value>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    protocols: Vec<Spanned<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pins: Vec<Spanned<String>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    dbc: Vec<PathBuf>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub expect: Vec<Spanned<String>>,
    #[serde(rename = "device", skip_serializing_if = "Vec::is_empty")]
    devices: Vec<Device>,
    /// The tables whose keys the protocols register.
    #[serde(skip)]
    id_tables: Vec<(ProtocolId, IdTable, Vec<IdMeaning>)>,
    #[serde(rename = "sensor", skip_serializing)]
    sensors: Vec<Declaration>,
    #[serde(skip)]
    path: PathBuf,
    #[serde(skip)]
    text: String,
}

#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Device {
    /// A protocol, a vendor layer, or one of MGL's devices.
    kind: Spanned<String>,
    node: Spanned<u32>,
    name: Option<String>,
    id_base: Option<Spanned<u32>>,
    eds: Option<Spanned<PathBuf>>,
    /// The messages that do not follow `id_base`.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    ids: BTreeMap<String, Spanned<u32>>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct IdMeaning {
    id: Spanned<u32>,
    meaning: Spanned<String>,
}

fn unplaced<T>(value: T) -> Spanned<T> {
    Spanned::new(0..0, value)
}

impl Device {
    pub fn new(kind: &str, node: u32, name: Option<String>) -> Device {
        Device {
            kind: unplaced(kind.to_owned()),
            node: unplaced(node),
            name,
            id_base: None,
            eds: None,
            ids: BTreeMap::new(),
        }
    }

    pub fn placed(self, block: &IdBlock, placement: &Placement) -> Device {
        let ids =
            placement.moved.iter().map(|&(place, id)| (block.messages[place].name.to_owned(), unplaced(id)));
        Device { id_base: placement.base.map(unplaced), ids: ids.collect(), ..self }
    }
}

impl ConfigFile for Config {
    fn fault(&self, span: Range<usize>, message: impl std::fmt::Display) -> Failure {
        Failure::usage(format!("{}:{}: {message}", self.path.display(), line_number(&self.text, span.start)))
    }
}

impl Config {
    /// `pins` are written as for `--pin`.
    pub fn new(
        bitrate: Option<u32>,
        protocols: Vec<String>,
        pins: Vec<String>,
        devices: Vec<Device>,
    ) -> Config {
        let unplaced_all = |texts: Vec<String>| texts.into_iter().map(unplaced).collect();
        let (protocols, pins) = (unplaced_all(protocols), unplaced_all(pins));
        Config {
            version: Some(VERSION),
            bitrate: bitrate.map(|bitrate| unplaced(toml::Value::Integer(bitrate.into()))),
            protocols,
            pins,
            devices,
            ..Config::default()
        }
    }

    pub fn to_toml(&self) -> Result<String> {
        Ok(toml::to_string_pretty(self)?)
    }

    pub fn load(path: &Path) -> Result<Config> {
        Ok(Config::parse(path, encoding::read_text(path, MAX_SIZE)?)?)
    }

    pub fn parse(path: &Path, text: String) -> Result<Config, Failure> {
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<Spanned<u32>>,
        }

        let file = Config { path: path.to_owned(), text, ..Config::default() };
        let fault = |error| file.toml_fault(&error);
        // The version comes first: a newer file's keys are not typos.
        if let Some(version) = toml::from_str::<Versioned>(&file.text)
            .map_err(fault)?
            .version
            .filter(|version| *version.get_ref() != VERSION)
        {
            let message = format!("this canscope reads config version {VERSION}, not {}", version.get_ref());
            return Err(file
                .fault(version.span(), message)
                .hint("use the release that wrote it, or a later one"));
        }
        let (mut root, mut id_tables) = (DeTable::parse(&file.text).map_err(fault)?, Vec::new());
        for (protocol, table) in known_id_tables() {
            if let Some(entries) = root.get_mut().remove(table.key) {
                let entries = Vec::deserialize(ValueDeserializer::from(entries)).map_err(fault)?;
                id_tables.push((protocol, table, entries));
            }
        }
        let config = Config::deserialize(Deserializer::from(root)).map_err(|error| {
            // The parser's list of keys lacks the protocols' own.
            let key = error.span().and_then(|span| file.text.get(span)).unwrap_or_default();
            file.toml_fault(&error).suggest(key, known_id_tables().map(|(_, table)| table.key))
        })?;
        Ok(Config { path: file.path, text: file.text, id_tables, ..config })
    }

    pub fn bitrate(&self) -> Option<u32> {
        let text = match self.bitrate.as_ref()?.get_ref() {
            toml::Value::String(text) => text.replace(' ', ""),
            toml::Value::Integer(number) => number.to_string(),
            toml::Value::Float(number) => number.to_string(),
            _ => return None,
        };
        number::bitrate(text.trim_end_matches("bit/s")).ok()
    }

    pub fn dbc_paths(&self) -> impl Iterator<Item = PathBuf> {
        self.dbc.iter().map(|path| self.beside(path))
    }

    /// Each with its node. Valid once `hints` has passed.
    pub fn eds_paths(&self) -> impl Iterator<Item = (u8, PathBuf)> {
        self.devices.iter().filter_map(|device| {
            Some((*device.node.get_ref() as u8, self.beside(device.eds.as_ref()?.get_ref())))
        })
    }

    /// Checks every value, and gives all that needs no other file.
    pub fn hints(&self) -> Result<Hints, Failure> {
        let mut hints = Hints::default();
        if let Some(bitrate) = self.bitrate.as_ref().filter(|_| self.bitrate().is_none()) {
            return Err(self.fault(bitrate.span(), "bitrate is in bit/s, as in 250000 or \"250k\""));
        }
        for device in &self.devices {
            self.add_device(device, &mut hints)?;
        }
        for (protocol, table, entries) in &self.id_tables {
            for IdMeaning { id, meaning } in entries {
                let number = *id.get_ref();
                (table.check_id)(number).map_err(|cause| {
                    self.fault(id.span(), cause).hint("write it in hex, as in id = 0x182")
                })?;
                (table.add)(&mut hints.setup, number, &meaning.get_ref().to_lowercase())
                    .map_err(|cause| self.fault(meaning.span(), cause))?;
                hints.pins.push(Pin::standard(number..=number, *protocol));
            }
        }
        hints.carried = self.protocols.iter().map(|name| self.value(name)).collect::<Result<_, _>>()?;
        for pin in &self.pins {
            hints.pins.push(self.value(pin)?);
        }
        Ok(hints)
    }

    /// `hints` must have the DBC and EDS files, whose fields a sensor may read.
    pub fn sensors(&self, hints: &Hints) -> Result<Vec<Sensor>, Failure> {
        if self.sensors.len() > MAX_SENSORS {
            return Err(Failure::usage(format!(
                "{} has more than {MAX_SENSORS} sensors",
                self.path.display()
            )));
        }
        let (mut sensors, vocabulary) = (Vec::new(), LazyCell::new(|| hints.vocabulary()));
        for declaration in &self.sensors {
            sensors.push(declaration.check(self, &vocabulary, &sensors)?);
        }
        if self.sensors.iter().any(Declaration::has_condition) {
            let vocabulary = Hints { sensors: sensors.clone(), ..hints.clone() }.vocabulary();
            for (declaration, sensor) in self.sensors.iter().zip(&mut sensors) {
                declaration.add_condition(sensor, self, &vocabulary)?;
            }
        }
        Ok(sensors)
    }

    fn toml_fault(&self, error: &toml::de::Error) -> Failure {
        let span = error.span().unwrap_or(0..0);
        let line = self.text.lines().nth(line_number(&self.text, span.start) - 1).unwrap_or_default();
        let failure = self.fault(span, error.message().replace('\n', "; "));
        // A pasted no-break space or curly quote looks right, and the parser's message does not name it.
        match line.chars().find(|character| !character.is_ascii()).map(u32::from) {
            Some(code) => failure.hint(format!(
                "the line holds U+{code:04X}: spaces and quotes must be plain ASCII, and the file UTF-8"
            )),
            None => failure,
        }
    }

    fn add_device(&self, device: &Device, hints: &mut Hints) -> Result<(), Failure> {
        let (kind, node) = (device.kind.get_ref().as_str(), *device.node.get_ref());
        let all = kinds();
        let names = |is_wanted: fn(&Spec, &DeviceKind) -> bool| -> Vec<_> {
            all.iter().filter(|(spec, kind)| is_wanted(spec, kind)).map(|(_, kind)| kind.name).collect()
        };
        let Some((spec, DeviceKind { name, nodes, declare, id_block })) =
            all.iter().find(|(_, known)| known.name.eq_ignore_ascii_case(kind.trim()))
        else {
            let kinds = names(|_, _| true);
            let failure = self
                .fault(device.kind.span(), format!("'{kind}' is not a kind of device"))
                .suggest(kind, kinds.iter().copied());
            return Err(failure.hint(format!("the kinds are {}", kinds.join(", "))));
        };
        if !nodes.contains(&node) {
            return Err(self.fault(
                device.node.span(),
                format!("the node of {kind} is {} to {}", nodes.start(), nodes.end()),
            ));
        }
        if let Some(eds) = device.eds.as_ref().filter(|_| !spec.takes_eds) {
            let able = names(|spec, _| spec.takes_eds).join(" or ");
            return Err(self.fault(eds.span(), format!("only a {able} device has an EDS")));
        }
        let placement = match (id_block, device.id_base.as_ref().or(device.ids.values().next())) {
            (Some(block), _) => self.place(device, name, block)?,
            (None, None) => Placement::default(),
            (None, Some(id)) => {
                let able = names(|_, kind| kind.id_block.is_some()).join(" or ");
                let key = if device.id_base.is_some() { "an id_base" } else { "ids" };
                return Err(self.fault(id.span(), format!("only an {able} has {key}")));
            }
        };
        let ids = id_block.iter().flat_map(|block| placement.given_ids(block));
        hints.pins.extend(ids.map(|id| Pin::standard(id..=id, spec.id)));
        declare(&mut hints.setup, node, placement);
        let (protocol, model) = (spec.id, spec.id.nodes.count_per_kind.then_some(*name));
        hints.aliases.extend(
            device.name.as_deref().filter(|name| !name.trim().is_empty()).map(|name| Alias {
                protocol,
                device: model,
                node,
                name: loading::keep(name),
            }),
        );
        Ok(())
    }

    /// Checks a device's `id_base` and `ids`.
    fn place(&self, device: &Device, kind: &str, block: &IdBlock) -> Result<Placement, Failure> {
        let (len, (lowest, highest)) = (block.messages.len() as u32, block.room.clone().into_inner());
        let (last_base, owner) = (highest + 1 - len, kind.to_uppercase());
        if let Some(base) =
            device.id_base.as_ref().filter(|base| !(lowest..=last_base).contains(base.get_ref()))
        {
            let rule = format!(
                "id_base is {lowest} to {last_base}, since an {owner}'s {len} ids lie in {lowest} to {highest}"
            );
            return Err(self.fault(base.span(), rule));
        }
        let names = || block.messages.iter().map(|message| message.name);
        let mut placement =
            Placement { base: device.id_base.as_ref().map(|base| *base.get_ref()), moved: Vec::new() };
        for (name, id) in &device.ids {
            let Some(place) = names().position(|known| known == name) else {
                return Err(self
                    .fault(id.span(), format!("an {owner} has no signal {name}"))
                    .suggest(name, names()));
            };
            if !block.room.contains(id.get_ref()) {
                let rule = format!(
                    "the id of {name} is 0x{lowest:03X} to 0x{highest:03X}, or {lowest} to {highest}"
                );
                return Err(self.fault(id.span(), rule));
            }
            placement.moved.push((place, *id.get_ref()));
        }
        for (name, id) in &device.ids {
            let is_sharing = |&(place, other): &(usize, &str)| {
                other != name && placement.id(block, place) == *id.get_ref()
            };
            if let Some((_, other)) = names().enumerate().find(is_sharing) {
                return Err(self.fault(id.span(), format!("{name} and {other} have the same id")));
            }
        }
        Ok(placement)
    }

    fn value<T: FromStr<Err = String>>(&self, text: &Spanned<String>) -> Result<T, Failure> {
        text.get_ref().to_ascii_lowercase().parse().map_err(|message| self.fault(text.span(), message))
    }

    /// Paths are relative to the config, so that a folder of them can be moved.
    fn beside(&self, path: &Path) -> PathBuf {
        self.path.parent().unwrap_or(Path::new("")).join(path)
    }
}

fn known_id_tables() -> impl Iterator<Item = (ProtocolId, IdTable)> {
    PROTOCOLS.iter().filter_map(|spec| Some((spec.id, spec.id_table?)))
}

/// What a `[[device]]` can be: a protocol's node, a vendor's device, or a kind that counts its own units.
fn kinds() -> Vec<(&'static Spec, DeviceKind)> {
    let (per_kind, per_bus): (Vec<&Spec>, Vec<_>) =
        PROTOCOLS.iter().partition(|spec| spec.id.nodes.count_per_kind);
    let plain =
        per_bus.iter().map(|&spec| (spec, DeviceKind::new(spec.id.name(), spec.id.nodes.range.clone())));
    let own = |&spec: &&'static Spec| (spec.kinds)().into_iter().map(move |kind| (spec, kind));
    plain.chain(per_bus.iter().chain(&per_kind).flat_map(own)).collect()
}
