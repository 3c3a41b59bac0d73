//! The fixed-layout messages as a DBC file.
//!
//! A DBC has one message per id. So messages that share an id become one multiplexed message if a
//! key byte tells them apart, and otherwise only the first is kept.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use crate::can::frame::Id;
use crate::model::table::{Bits, Field, Kind, Order};
use crate::model::{Listing, ProtocolId};
use crate::support::escape;

pub const NOBODY: &str = "Vector__XXX";
const EXTENDED_FLAG: u32 = 1 << 31;
const SWITCH_LABELS: &[(i64, &str)] = &[(0, "off"), (1, "on"), (2, "error"), (3, "not_available")];

pub struct Export {
    pub text: String,
    /// Ids that several protocols use, of which only the first is in the file.
    pub contested_ids: usize,
}

struct Member<'a> {
    protocol: ProtocolId,
    listing: &'a Listing,
    node: Option<u32>,
}

#[derive(Default)]
struct Sections {
    messages: String,
    comments: String,
    attributes: String,
    labels: String,
    floats: String,
    message_names: BTreeSet<String>,
    /// Those of the message being written.
    signal_names: BTreeSet<String>,
}

pub fn export(listings: &[(ProtocolId, Listing)]) -> Export {
    let mut by_id: BTreeMap<Id, Vec<Member>> = BTreeMap::new();
    for (protocol, listing) in listings {
        for &(id, node) in &listing.ids {
            by_id.entry(id).or_default().push(Member { protocol: *protocol, listing, node });
        }
    }
    let (mut sections, mut contested_ids) = (Sections::default(), 0);
    for (id, mut members) in by_id {
        let protocol = members[0].protocol;
        contested_ids += usize::from(members.iter().any(|member| member.protocol != protocol));
        members.retain(|member| member.protocol == protocol);
        sections.add(id, &members);
    }
    let Sections { messages, comments, attributes, labels, floats, .. } = sections;
    let definitions = "BA_DEF_ BO_ \"VFrameFormat\" ENUM \"StandardCAN\",\"ExtendedCAN\",\"reserved\",\"J1939PG\";\n\
                       BA_DEF_DEF_ \"VFrameFormat\" \"StandardCAN\";\n";
    let text = format!(
        "VERSION \"\"\n\nNS_ :\n\nBS_:\n\nBU_:\n{messages}\n{comments}{definitions}{attributes}{labels}{floats}"
    );
    Export { text, contested_ids }
}

/// An id as a DBC file writes it.
pub fn message_number(id: Id) -> u32 {
    id.number() | if id.is_extended() { EXTENDED_FLAG } else { 0 }
}

/// A name as a DBC file allows it: like one in C, no keyword, and none that is `taken`.
fn identifier(name: &str, taken: &mut BTreeSet<String>) -> String {
    let mut name = name.replace(|character: char| !character.is_ascii_alphanumeric(), "_");
    let is_like_keyword = !name.contains(|character: char| character.is_ascii_lowercase())
        && (name.ends_with('_') || ["VERSION", "FILTER"].contains(&name.as_str()));
    if is_like_keyword || !name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
        name.insert(0, '_');
    }
    if taken.contains(&name) {
        name = format!("{name}_{}", taken.len());
    }
    while !taken.insert(name.clone()) {
        name.push('_');
    }
    name
}

/// Text to stand between quotes. Tools disagree on escapes, so it is made to need none.
fn quotable(text: &str) -> String {
    text.replace(escape::is_unsafe, " ").replace('"', "'").replace('\\', "/")
}

/// The values of byte `byte` that select a message: its key, or those that its field there allows.
fn selectors(listing: &Listing, byte: u8) -> Vec<u64> {
    let key = listing.message.keys.iter().find(|(position, _)| *position == byte);
    let field = listing
        .fields
        .iter()
        .find(|field| field.bits == Bits::bytes(byte, 1, Order::Little) && field.range.is_some());
    match (key, field) {
        (Some(&(_, value)), _) => vec![value.into()],
        (None, Some(field)) => Some((0..=0xFF).filter(|&raw| field.allows(raw)).collect::<Vec<_>>())
            .filter(|values| values.len() <= 10)
            .unwrap_or_default(),
        (None, None) => Vec::new(),
    }
}

/// The members that byte `byte` tells from all others, each with its values.
fn multiplexed<'a>(members: &'a [Member<'a>], byte: u8) -> Vec<(&'a Member<'a>, Vec<u64>)> {
    let all: Vec<_> = members.iter().map(|member| (member, selectors(member.listing, byte))).collect();
    let is_unique = |value: &u64| all.iter().filter(|(_, values)| values.contains(value)).count() == 1;
    all.iter().filter(|(_, values)| !values.is_empty() && values.iter().all(is_unique)).cloned().collect()
}

impl Sections {
    fn add(&mut self, id: Id, members: &[Member]) {
        let number = message_number(id);
        let first = &members[0];
        let (byte, parts) = (0..2)
            .rev()
            .map(|byte| (byte, multiplexed(members, byte)))
            .max_by_key(|(_, parts)| parts.len())
            .unwrap_or_default();
        let is_multiplexed = members.len() > 1 && parts.len() > 1;

        let mut name = [first.protocol.name()]
            .into_iter()
            .chain(first.listing.device.filter(|&device| device != first.protocol.name()))
            .collect::<Vec<_>>()
            .join("_");
        let _ = first.node.map(|node| write!(name, "_{node}"));
        let _ = if is_multiplexed {
            write!(name, "_{id}")
        } else {
            write!(name, "_{}", first.listing.message.name)
        };
        let len = if is_multiplexed {
            parts.iter().map(|(member, _)| member.listing.message.len).max().unwrap_or(8)
        } else {
            first.listing.message.len
        };
        let name = identifier(&name, &mut self.message_names);
        self.signal_names.clear();
        let start = self.messages.len();
        let _ = writeln!(self.messages, "\nBO_ {number} {name}: {len} {NOBODY}");
        let header_end = self.messages.len();

        if is_multiplexed {
            self.add_signal(number, "selector", " M", &Field::u8("selector", byte));
            for (member, values) in &parts {
                for value in values {
                    let suffix = if values.len() > 1 { format!("_{value}") } else { String::new() };
                    let prefix = format!("{}{suffix}_", member.listing.message.name);
                    self.add_signals(
                        number,
                        member.listing,
                        &prefix,
                        &format!(" m{value}"),
                        Some(Bits::bytes(byte, 1, Order::Little)),
                    );
                }
            }
        } else {
            self.add_signals(number, first.listing, "", "", None);
        }
        if self.messages.len() == header_end {
            return self.messages.truncate(start);
        }
        if members.len() > 1 && !is_multiplexed {
            let _ = writeln!(
                self.comments,
                "CM_ BO_ {number} \"Other layouts share this id. This one is right only for frames of {len} bytes that are {}.\";",
                quotable(first.listing.message.name)
            );
        }
        if id.is_extended() {
            // An Akron frame from another address may be another maker's, so it is not matched by PGN.
            let by_pgn = first.protocol.matches_by_pgn && first.listing.device.is_none();
            let _ = writeln!(
                self.attributes,
                "BA_ \"VFrameFormat\" BO_ {number} {};",
                if by_pgn { 3 } else { 1 }
            );
        }
    }

    /// A DBC's signals may not overlap. Of those that do, the narrower ones are kept.
    fn add_signals(
        &mut self,
        number: u32,
        listing: &Listing,
        prefix: &str,
        multiplexing: &str,
        selector: Option<Bits>,
    ) {
        let occupied =
            |bits: Bits| (0..bits.len).fold(0u64, |mask, bit| mask | 1 << (bits.position(bit) % 64));
        let is_placed = |field: &&Field| {
            !matches!(field.kind, Kind::Text | Kind::Bytes | Kind::Derived)
                && field.bits.end() <= listing.message.len.into()
        };
        let mut fields: Vec<_> = listing.fields.iter().filter(is_placed).enumerate().collect();
        fields.sort_by_key(|(_, field)| {
            (!matches!(field.kind, Kind::Formatted(_) | Kind::Float), field.bits.len)
        });
        let mut taken = selector.map_or(0, occupied);
        fields.retain(|(_, field)| {
            let is_free = taken & occupied(field.bits) == 0;
            taken |= if is_free { occupied(field.bits) } else { 0 };
            is_free
        });
        fields.sort_by_key(|(index, _)| *index);
        for (_, field) in fields {
            match field.kind {
                Kind::Formatted(format) => {
                    let name = format!("{prefix}{}_raw", field.name);
                    let name = self.add_signal(number, &name, multiplexing, &field.unit(""));
                    let _ = writeln!(
                        self.comments,
                        "CM_ SG_ {number} {name} \"Read as: {}\";",
                        quotable(format.rule)
                    );
                }
                _ => {
                    self.add_signal(number, &format!("{prefix}{}", field.name), multiplexing, field);
                }
            }
        }
    }

    /// Returns the name that the signal got.
    fn add_signal(&mut self, number: u32, name: &str, multiplexing: &str, field: &Field) -> String {
        let name = identifier(name, &mut self.signal_names);
        let (bits, scale) = (field.bits, field.scale);
        let order = u8::from(bits.order == Order::Little);
        let sign = if matches!(field.kind, Kind::Signed | Kind::Float) { '-' } else { '+' };
        let _ = writeln!(
            self.messages,
            " SG_ {name}{multiplexing} : {}|{}@{order}{sign} ({},{}) [0|0] \"{}\" {NOBODY}",
            bits.start_bit(),
            bits.len,
            scale.factor,
            scale.offset,
            quotable(field.unit)
        );
        if matches!(field.kind, Kind::Float) {
            let precision = if bits.len == 64 { 2 } else { 1 };
            let _ = writeln!(self.floats, "SIG_VALTYPE_ {number} {name} : {precision};");
        }
        let labels = if matches!(field.kind, Kind::Switch) { SWITCH_LABELS } else { field.labels };
        let missing = field
            .encode(&crate::model::Value::Null)
            .ok()
            .filter(|&raw| field.is_missing(raw) && !matches!(field.kind, Kind::Switch | Kind::Formatted(_)));
        let missing = missing.map(|raw| (field.signed(raw), "not_available"));
        let table: String = labels
            .iter()
            .copied()
            .chain(missing)
            .map(|(raw, label)| format!(" {raw} \"{}\"", quotable(label)))
            .collect();
        if !table.is_empty() {
            let _ = writeln!(self.labels, "VAL_ {number} {name}{table} ;");
        }
        name
    }
}
