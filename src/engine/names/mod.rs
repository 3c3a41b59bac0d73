//! The one syntax for names: `protocol.layer.device:node.message:instance.field`, of which any part may be left out.

mod selector;

pub use selector::Selector;
use wildmatch::WildMatch;

use crate::can::capture::Captured;
use crate::can::frame::{Id, Kind, MAX_EXTENDED_ID, MAX_STANDARD_ID};
use crate::model::Layer;
use crate::model::table::Field;
use crate::model::{Decoded, Entry, Listing, ProtocolId};
use crate::protocols;
use crate::support::failure::Failure;
use crate::support::{hex, number};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Subject {
    pub id: Option<Id>,
    pub protocol: Option<ProtocolId>,
    pub layer: Option<&'static str>,
    pub device: Option<&'static str>,
    pub node: Option<u32>,
    pub message: Option<&'static str>,
    /// Which one, where a device has several of the thing that the message is about.
    pub instance: Option<u32>,
    /// `message` stands for a layout, so no record that is only also called so will do.
    pub is_literal: bool,
}

impl Subject {
    pub fn matches(&self, captured: &Captured, decoded: &Decoded) -> bool {
        fn fits<T: PartialEq>(wanted: Option<T>, found: Option<T>) -> bool {
            wanted.is_none() || wanted == found
        }
        let is_also_called = |name| {
            !self.is_literal && self.layer.is_none() && decoded.protocol.health.is_also_called(decoded, name)
        };
        (fits(self.message, decoded.message) || self.message.is_some_and(is_also_called))
            && fits(self.node, decoded.node)
            && fits(self.instance, decoded.instance)
            && fits(self.layer, decoded.layer)
            && fits(self.device, decoded.device)
            && fits(self.protocol, Some(decoded.protocol))
            && fits(self.id, Some(captured.frame.id()).filter(|_| captured.frame.kind() != Kind::Error))
    }

    /// Like `matches`, but a command to a device does not show that the device is there.
    pub fn is_shown_by(&self, captured: &Captured, decoded: &Decoded) -> bool {
        self.matches(captured, decoded)
            && (self.message.is_some() || self.id.is_some() || decoded.is_from_node())
    }

    /// A field of a record that matches.
    pub fn entry<'a>(&self, field: &str, captured: &Captured, decoded: &'a Decoded) -> Option<&'a Entry> {
        self.matches(captured, decoded).then(|| decoded.entries.iter().find(|entry| entry.name == field))?
    }

    /// Whether this may be the vendor's device that is meant, which has not given itself away.
    pub fn may_be(&self, decoded: &Decoded) -> bool {
        self.device.is_some_and(|device| builds_on(device, decoded.protocol))
            && decoded.device.is_none()
            && self.node.is_some()
            && self.node == decoded.node
    }

    fn covers(&self, (protocol, listing): &(ProtocolId, Listing)) -> bool {
        // A vendor's device, or one of a further standard, also sends its protocol's own messages.
        self.protocol.is_none_or(|wanted| wanted == *protocol)
            && self.message.is_none_or(|message| message == listing.message.name)
            && self.layer.is_none_or(|layer| {
                listing.layer.map_or_else(|| builds_on(layer, *protocol), |own| own == layer)
            })
            && self.device.is_none_or(|device| {
                listing.device.map_or_else(|| builds_on(device, *protocol), |own| own == device)
            })
    }
}

fn builds_on(device: &str, protocol: ProtocolId) -> bool {
    protocol.name() == device || protocol.layers.iter().any(|layer| layer.name() == device)
}

/// The parts of a path, in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Protocol,
    Layer,
    Device,
    Message,
    Field,
}

/// One way to read a path.
#[derive(Clone, Copy, Default)]
pub struct Meaning {
    pub subject: Subject,
    pub field: Option<&'static str>,
    last: Option<Part>,
}

/// The user's name for a device.
#[derive(Clone, Copy, Debug)]
pub struct Alias {
    pub protocol: ProtocolId,
    pub device: Option<&'static str>,
    pub node: u32,
    pub name: &'static str,
}

/// The names that can be used.
pub struct Vocabulary {
    pub listings: Vec<(ProtocolId, Listing)>,
    pub aliases: Vec<Alias>,
}

impl Vocabulary {
    /// Makes one word of each device name from the config, which may hold spaces, dots and digits.
    pub fn join_names(&self, text: &str) -> String {
        let mut names: Vec<_> = self.aliases.iter().map(|alias| alias.name).collect();
        names.sort_by_key(|name| std::cmp::Reverse(name.len()));
        names.into_iter().fold(text.to_owned(), |text, name| {
            let spellings = [format!("\"{name}\""), format!("'{name}'"), name.to_owned()];
            spellings.iter().fold(text, |text, spelling| text.replacen(spelling, &as_word(name), 1))
        })
    }

    /// Every way to read a path, the one that begins with the widest part first.
    pub fn read(&self, path: &str) -> Result<Vec<Meaning>, Failure> {
        self.read_all(path, false)
    }

    fn read_all(&self, path: &str, takes_wildcards: bool) -> Result<Vec<Meaning>, Failure> {
        let mut words: Vec<_> = path.split(['.', ':', ' ', '\t']).filter(|word| !word.is_empty()).collect();
        let mut start = Meaning::default();
        // Written in full, every id begins with a digit. So a mistyped eec4 is not taken for one.
        let is_name = |word| self.next_parts(&start).iter().any(|(name, _)| is_spelling(word, name));
        let id_words = match words[..] {
            [] => return Err(Failure::usage("it names no device or message")),
            ["id", _, ..] => 2,
            [word, ..] => usize::from(
                word.starts_with(|c: char| c.is_ascii_digit()) && id(word).is_some() && !is_name(word),
            ),
        };
        if let Some(word) = words.drain(..id_words).next_back() {
            start.subject.id =
                Some(id(word).ok_or_else(|| Failure::usage(format!("'{word}' is not a hex id")))?);
        }

        let mut readings = vec![start];
        for (place, word) in words.iter().enumerate() {
            let parts: Vec<_> = readings.iter().flat_map(|reading| self.next_parts(reading)).collect();
            let glob =
                (takes_wildcards && word.contains(['*', '?'])).then(|| WildMatch::new_case_insensitive(word));
            let is_named =
                |name| glob.as_ref().map_or_else(|| is_spelling(word, name), |glob| glob.matches(name));
            let named: Vec<_> = parts.iter().filter(|(name, _)| is_named(name)).collect();
            // DBC names may differ in case alone.
            let has_exact = named.iter().any(|(name, _)| name == word);
            if !named.is_empty() {
                readings = named
                    .iter()
                    .filter(|(name, _)| !has_exact || name == word)
                    .map(|(_, next)| *next)
                    .collect();
            } else if place > 0
                && word.starts_with(|c: char| c.is_ascii_digit())
                && !path.contains(&format!(".{word}"))
            {
                let number = number::integer(word).map_err(Failure::usage)?;
                readings.retain_mut(|Meaning { subject, last, .. }| {
                    let is_instance = *last == Some(Part::Message)
                        && self
                            .listings
                            .iter()
                            .any(|listed| listed.1.has_instances && subject.covers(listed));
                    let slot = if is_instance { &mut subject.instance } else { &mut subject.node };
                    *last < Some(Part::Field) && slot.replace(number).is_none()
                });
            } else {
                readings.clear();
            }
            if readings.is_empty() && !takes_wildcards && word.contains(['*', '?']) {
                return Err(Failure::usage(format!(
                    "'{word}' has a wildcard, and checks and sensors take none"
                ))
                .hint("write each name in full; `canscope list` shows the names"));
            } else if readings.is_empty() {
                return Err(unknown_name(&words[..place], word, parts.iter().map(|(name, _)| *name)));
            }
        }
        Ok(readings)
    }

    /// Every declaration of the subject's fields.
    pub fn fields(&self, subject: Subject) -> impl Iterator<Item = &Field> {
        self.listings
            .iter()
            .filter(move |listing| subject.covers(listing))
            .flat_map(|(_, listing)| &listing.fields)
    }

    /// The units that only layers and later protocols give to a field, if an earlier protocol has one of that name.
    pub fn units_of_layers(&self, subject: Subject, name: &str) -> Vec<&'static str> {
        let units = |is_of_layer: bool| -> Vec<_> {
            let listings = self.listings.iter().filter(|listed| subject.covers(listed));
            let listings = listings.filter(|(protocol, listing)| {
                (listing.layer.is_some() || protocol.yields_names) == is_of_layer
            });
            let fields = listings.flat_map(|(_, listing)| &listing.fields);
            fields.filter(|field| field.name == name).map(|field| field.unit).collect()
        };
        let (own, mut of_layers) = (units(false), units(true));
        of_layers.retain(|unit| !own.is_empty() && !own.contains(unit));
        of_layers
    }

    /// The names that can come next, each with the reading that it gives.
    fn next_parts(&self, reading: &Meaning) -> Vec<(&'static str, Meaning)> {
        let Meaning { subject, last, .. } = *reading;
        let mut parts = Vec::new();
        let mut add = |part, name, subject, field| {
            if last < Some(part) {
                parts.push((part, name, Meaning { subject, field, last: Some(part) }));
            }
        };
        for alias in self.aliases.iter().filter(|_| last.is_none()) {
            let Alias { protocol, device, node, name } = *alias;
            add(
                Part::Device,
                name,
                Subject { protocol: Some(protocol), device, node: Some(node), ..subject },
                None,
            );
        }
        for (protocol, listing) in self.listings.iter().filter(|listing| subject.covers(listing)) {
            add(Part::Protocol, protocol.name(), Subject { protocol: Some(*protocol), ..subject }, None);
            if let Some(layer) = listing.layer {
                add(Part::Layer, layer, Subject { layer: Some(layer), ..subject }, None);
            }
            if let Some(device) = listing.device {
                add(Part::Device, device, Subject { device: Some(device), ..subject }, None);
            }
            let message = listing.message.name;
            add(Part::Message, message, Subject { message: Some(message), ..subject }, None);
            listing.fields.iter().for_each(|field| add(Part::Field, field.name, subject, Some(field.name)));
        }
        // A layer may have no table of its own.
        for name in
            protocols::names().filter(|name| subject.protocol.is_none_or(|wanted| wanted == name.protocol))
        {
            if let Some(Layer::Standard(layer)) = name.layer {
                add(Part::Layer, layer, Subject { layer: Some(layer), ..subject }, None);
            }
        }
        parts.sort_by_key(|&(part, name, _)| (part, name));
        parts.dedup_by_key(|&mut (part, name, _)| (part, name));
        parts.into_iter().map(|(_, name, reading)| (name, reading)).collect()
    }
}

fn unknown_name<'a>(before: &[&str], word: &str, known: impl Iterator<Item = &'a str>) -> Failure {
    let failure = match before {
        [] => Failure::usage(format!("'{word}' is no protocol, device, message or field")),
        _ => Failure::usage(format!("{} has no message or field '{word}'", before.join(" "))),
    };
    let known: Vec<_> = known.collect();
    let failure = failure.suggest(word, known.iter().copied());
    match known.len() {
        _ if word.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
            failure.hint("to test a value, write 45..55, < 5 or == 3")
        }
        1..=16 => failure.hint(format!("it has {}", known.join(", "))),
        _ => failure.hint("`canscope list` shows the names"),
    }
}

fn as_word(name: &str) -> String {
    name.replace(|c: char| !c.is_alphanumeric(), "_")
}

fn is_spelling(word: &str, name: &str) -> bool {
    let plain = |c: char| if c.is_alphanumeric() { c.to_ascii_lowercase() } else { '_' };
    word.chars().map(plain).eq(name.chars().map(plain))
}

/// As in can-utils, eight digits make a 29-bit id.
fn id(word: &str) -> Option<Id> {
    let digits = word.strip_prefix("0x").unwrap_or(word);
    let number = hex::parse(digits.as_bytes()).filter(|&number| number <= MAX_EXTENDED_ID)?;
    Some(Id::new(number, digits.len() == 8 || number > MAX_STANDARD_ID))
}
