//! The object that a request names, its type, and the bytes for a value that the user typed.

use anyhow::Result;
use clap::Arg;

use super::cia402::{self, Profile};
use super::dictionary::Tables;
use super::eds::Eds;
use super::eds::value::hex_bytes;
use super::object::{Address, Object};
use super::{DRIVE, Settings, XDI, standard, xdi};
use crate::exchange::arguments::{Argument, NODE, bare, choice, named};
use crate::exchange::given::Given;
use crate::model::NamedLayers;
use crate::model::table::{Bits, Field, Kind, Order};
use crate::support::failure::Failure;
use crate::support::number;

const fn of_type(name: &'static str, kind: Kind, len: u8) -> Field {
    Field::new(name, Bits::bytes(0, len, Order::Little), kind)
}

const TYPES: &[Field] = &[
    of_type("u8", Kind::Unsigned, 1),
    of_type("u16", Kind::Unsigned, 2),
    of_type("u24", Kind::Unsigned, 3),
    of_type("u32", Kind::Unsigned, 4),
    of_type("u64", Kind::Unsigned, 8),
    of_type("i8", Kind::Signed, 1),
    of_type("i16", Kind::Signed, 2),
    of_type("i24", Kind::Signed, 3),
    of_type("i32", Kind::Signed, 4),
    of_type("i64", Kind::Signed, 8),
    of_type("f32", Kind::Float, 4),
    of_type("f64", Kind::Float, 8),
    of_type("bool", Kind::Flag, 1),
    of_type("string", Kind::Text, 0),
    of_type("hex", Kind::Bytes, 0),
];

const OBJECT: Argument<String> = Argument::new("object");
pub const TYPE: Argument<String> = Argument::new("type");

/// CiA 301 has room for 512 PDOs and 128 SDO channels of each kind, and few nodes have more than this.
const USUAL_INSTANCES: u16 = 32;
const MAX_SPELLED: usize = 64;

pub fn object_argument() -> Arg {
    bare(OBJECT, "INDEX:SUB, as in 0x1018:1, or the object's name")
}

pub fn type_argument() -> Arg {
    let names = TYPES.iter().map(|field| field.name);
    named(choice(bare(TYPE, "The value's type, if not the dictionary's"), names)).required(false)
}

pub struct Subject {
    pub address: Address,
    pub object: Option<Object>,
    /// Its type by `--type`, and by the dictionary.
    pub chosen: Option<Field>,
    pub listed: Option<Field>,
    is_xdi: bool,
}

impl Subject {
    /// `is_xdi`: the request is for an XDi, whatever the options say.
    pub fn of(given: &Given, is_xdi: bool) -> Result<Subject> {
        Subject::named(given, &given.get(OBJECT)?, is_xdi)
    }

    pub fn all(given: &Given) -> Result<Vec<Subject>> {
        given.all(OBJECT)?.iter().map(|typed| Subject::named(given, typed, false)).collect()
    }

    fn named(given: &Given, typed: &str, is_xdi: bool) -> Result<Subject> {
        let (settings, node, standard) = (given.setup.get::<Settings>(), given.get(NODE)?, Eds::default());
        let eds = settings.dictionaries.get(&node).map(|eds| &**eds);
        let layers = NamedLayers { carried: given.carried, pinned: None };
        let is_drive = layers.has(DRIVE) || settings.profile(node) == Profile::Drive;
        let is_xdi = is_xdi || layers.has(XDI) || settings.xdi_nodes.contains(&node);
        let mut tables = Tables { is_xdi, profile: if is_drive { cia402::PROFILE } else { 0 } };
        let address = if typed.contains(':') || number::integer::<i64>(typed).is_ok() {
            address(typed, eds)?
        } else {
            // Whoever names a drive's object means a drive.
            tables.profile = cia402::PROFILE;
            eds.unwrap_or(&standard).find(typed).or_else(|failure| tables.address_of(typed).ok_or(failure))?
        };
        let object = eds.and_then(|eds| eds.object(address)).or_else(|| tables.object(address));
        let type_name = given.optional(TYPE)?;
        let chosen = type_name
            .and_then(|name| TYPES.iter().find(|field| field.name.eq_ignore_ascii_case(&name)))
            .copied();
        let listed = object.filter(Object::has_type).map(|object| plain(&object.field));
        Ok(Subject { address, object, chosen, listed, is_xdi })
    }

    pub fn title(&self) -> String {
        self.object.map_or(self.address.to_string(), |object| format!("{} {}", self.address, object.name()))
    }

    /// A value that was written to it, for a message.
    pub fn spell(&self, bytes: &[u8]) -> String {
        let field = self.chosen.or(self.listed).filter(|_| bytes.len() <= MAX_SPELLED);
        let fits = |field: &Field| [0, bytes.len()].contains(&field.bits.span.into());
        field
            .filter(fits)
            .map_or_else(|| format!("{} bytes", bytes.len()), |field| Object::new(field).spell(bytes))
    }

    pub fn encode(&self, text: &str) -> Result<Vec<u8>, Failure> {
        match self.chosen.or(self.listed) {
            Some(Field { kind: Kind::Text, .. }) if self.is_xdi => {
                Ok(xdi::client::closed_text(text.as_bytes()))
            }
            Some(field) => encode(&field, text),
            None => {
                let failure = Failure::usage(format!("the type of {} is not known", self.address))
                    .hint("give --type, or the node's EDS file with --eds");
                Err(match cia402::object(self.address) {
                    Some(own) => {
                        failure.hint(format!("in a drive it is {}; --protocol cia402 says so", own.name()))
                    }
                    None => failure,
                })
            }
        }
    }
}

/// `INDEX:SUB`, or `INDEX` for sub-index 0.
pub fn address(text: &str, eds: Option<&Eds>) -> Result<Address, Failure> {
    let (index, sub) = text.split_once(':').unwrap_or((text, "0"));
    let parsed = number::integer(index).and_then(|index| Ok(Address::new(index, number::integer(sub)?)));
    let address = parsed.map_err(|cause| Failure::usage(cause).hint("write INDEX:SUB, as in 0x1018:1"))?;
    // Manuals print indexes in hex without a mark, and some scripts count in decimal.
    let Ok(in_hex) = u16::from_str_radix(index, 16) else { return Ok(address) };
    let cause = match name(Address::new(in_hex, address.sub), eds) {
        _ if (1000..0x1000).contains(&address.index) => "no object has that index".to_owned(),
        Some(name) if !is_likely(address, eds) => format!("means 0x{:04X}, not {name}", address.index),
        _ => return Ok(address),
    };
    Err(Failure::usage(format!("{index} is decimal, and {cause}")).hint(format!("write 0x{index}:{sub}")))
}

/// An array may have no row for its count, so its first member will do.
fn name(address: Address, eds: Option<&Eds>) -> Option<String> {
    let find = |address| {
        eds.and_then(|eds| eds.object(address))
            .or_else(|| Tables::ALL.iter().find_map(|tables| tables.object(address)))
    };
    [address.sub, 0, 1]
        .into_iter()
        .find_map(|sub| find(Address { sub, ..address }))
        .map(|object| object.name().into())
}

/// Without an EDS file, a maker's and a profile's objects may be anywhere in their ranges.
fn is_likely(address: Address, eds: Option<&Eds>) -> bool {
    let is_usual = |object: Object| object.group.is_none_or(|(_, instance)| instance <= USUAL_INSTANCES);
    standard::object(address).is_some_and(is_usual)
        || eds.map_or(address.index >= 0x2000, |eds| eds.object(address).is_some())
}

/// The type alone, and the labels that may stand for numbers.
fn plain(field: &Field) -> Field {
    let kind = if matches!(field.kind, Kind::Hex | Kind::Formatted(_)) { Kind::Unsigned } else { field.kind };
    of_type(field.name, kind, field.bits.span).labels(field.labels)
}

fn encode(field: &Field, text: &str) -> Result<Vec<u8>, Failure> {
    let (len, (lowest, highest)) = (usize::from(field.bits.span), field.limits());
    let highest =
        if matches!(field.kind, Kind::Signed) { highest.into() } else { i128::from(field.bits.mask()) };
    let labelled =
        field.labels.iter().find(|(_, label)| *label == text).map(|&(number, _)| i128::from(number));
    let (bytes, accepted) = match field.kind {
        Kind::Text => return Ok(text.into()),
        Kind::Bytes => (hex_bytes(text), "pairs of hex digits".to_owned()),
        Kind::Flag => {
            let place = ["0", "1", "false", "true"].iter().position(|word| *word == text);
            (place.map(|place| vec![place as u8 & 1]), "true or false".to_owned())
        }
        Kind::Float => {
            let bytes = text.parse::<f64>().ok().and_then(|number| match len {
                4 => (number as f32).is_finite().then(|| (number as f32).to_le_bytes().to_vec()),
                _ => number.is_finite().then(|| number.to_le_bytes().to_vec()),
            });
            (bytes, "a finite number".to_owned())
        }
        _ => {
            let number = labelled
                .or(number::integer(text).ok())
                .filter(|number| (lowest.into()..=highest).contains(number));
            (number.map(|number| number.to_le_bytes()[..len].to_vec()), format!("{lowest} to {highest}"))
        }
    };
    bytes.ok_or_else(|| {
        Failure::usage(format!("{} cannot be {text}", field.name)).hint(format!("it takes {accepted}"))
    })
}
