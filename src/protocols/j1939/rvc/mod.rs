//! RV-C, the bus of recreational vehicles. It has J1939's ids, claims and transport, and its own groups at the top
//! of data page 1. The upper half of those PGNs is also where J1939 and NMEA 2000 keep makers' own groups, so there
//! it takes evidence.

mod groups;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use super::diagnostics::DM1;
use super::network::{ADDRESS_CLAIM, INDUSTRY_GROUP};
use super::{Group, Header, name, nmea2000, unknown_group};
use crate::model::table::Field;
use crate::model::{DATA, Decoded, Layer, Listing, Topic};

pub const LAYER: Layer = Layer::Standard("rvc");

/// No other standard uses these. Every node must send one of them, its diagnostic message.
const OWN: RangeInclusive<u32> = 0x1_FE80..=0x1_FEFF;
const SHARED: RangeInclusive<u32> = 0x1_FF80..=0x1_FFFF;
/// What it has taken over from J1939's broadcasts: diagnostics, the product's identity, and position.
const BORROWED: [u32; 3] = [0xFECA, 0xFEEB, 0xFEF3];
/// That of all its status messages.
const PRIORITY: u8 = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Speaks {
    #[default]
    Unknown,
    Rvc,
    Other,
}

#[derive(Clone, Copy, Default)]
struct Node {
    speaks: Speaks,
    /// It has sent a standard group of NMEA 2000, where the PGN of the diagnostic message means something else.
    is_instrument: bool,
    /// It has sent more of RV-C than that message.
    has_other_groups: bool,
}

impl Node {
    fn is_rvc(self) -> bool {
        self.speaks == Speaks::Rvc && (!self.is_instrument || self.has_other_groups)
    }
}

/// What is known of the nodes of one bus.
pub struct Network {
    nodes: [Node; 256],
    is_present: bool,
    is_boat: bool,
}

impl Default for Network {
    fn default() -> Network {
        Network { nodes: [Node::default(); 256], is_present: false, is_boat: false }
    }
}

/// Whether we know the group's layout.
#[inline]
pub fn is_decoded(pgn: u32) -> bool {
    pgn >= *OWN.start() && groups::find(pgn).is_some_and(groups::has_layout)
}

/// Whether only RV-C has this PGN.
pub fn is_own(pgn: u32) -> bool {
    OWN.contains(&pgn)
}

impl Network {
    pub fn hear(&mut self, header: Header, data: &[u8]) {
        let node = &mut self.nodes[usize::from(header.source)];
        let was_rvc = node.is_rvc();
        node.speaks = match header.pgn {
            pgn if is_own(pgn) && data.len() == 8 => Speaks::Rvc,
            // Its nodes leave the industry group at 0.
            pgn if pgn == ADDRESS_CLAIM.pgn && INDUSTRY_GROUP.number(data) > Some(0) => Speaks::Other,
            _ if node.speaks != Speaks::Unknown => node.speaks,
            pgn if SHARED.contains(&pgn) && self.is_present && data.len() == 8 => Speaks::Rvc,
            pgn @ (0xF000..=0xFFFF | 0x1_F000..=0x1_FE1F) if !BORROWED.contains(&pgn) => Speaks::Other,
            _ => Speaks::Unknown,
        };
        if header.pgn >= *OWN.start() {
            let is_status = header.priority == PRIORITY && is_decoded(header.pgn);
            node.has_other_groups |=
                header.pgn != groups::DIAGNOSTICS.pgn && (is_own(header.pgn) || is_status);
        } else if !node.is_instrument && nmea2000::is_standard(header.pgn) {
            (node.is_instrument, self.is_boat) = (true, true);
        }
        if node.is_rvc() != was_rvc {
            self.is_present = self.nodes.iter().any(|node| node.is_rvc());
        }
    }

    pub fn has_node(&self, address: u8) -> bool {
        self.nodes[usize::from(address)].is_rvc()
    }

    /// Decodes a group that means something else, or nothing, in plain J1939.
    pub fn decode(&self, header: Header, data: &[u8], is_named: bool, out: &mut Decoded) -> Option<bool> {
        if !is_named && !self.has_node(header.source) {
            let is_open = self.nodes[usize::from(header.source)].speaks == Speaks::Unknown && !self.is_boat;
            let is_status = header.priority == PRIORITY && data.len() == 8 && SHARED.contains(&header.pgn);
            if !(is_open && is_status && is_decoded(header.pgn)) {
                return None;
            }
            if out.confidence.is_some() {
                out.guess_meaning();
            }
            out.doubt(
                "makers may use this PGN for their own data, and nothing has said that this node speaks RV-C",
            );
        }
        let group = match header.pgn {
            // Of its NAME, only the serial number and the maker mean what they do in J1939.
            pgn if pgn == ADDRESS_CLAIM.pgn => {
                name::read_with(&ADDRESS_CLAIM.message, data, None, out);
                return Some(true);
            }
            // Older nodes send their diagnostic message on DM1's PGN.
            pgn if pgn == DM1.pgn => Some(&groups::DIAGNOSTICS),
            pgn if is_own(pgn) || SHARED.contains(&pgn) => groups::find(pgn),
            _ => return None,
        };
        out.layer = Some(LAYER.name());
        let Some(group) = group else {
            out.read(unknown_group(header.pgn), data);
            return Some(false);
        };
        (group.read)(&group.message, data, out);
        if let Some((instance, &first)) = groups::instance(group).zip(data.first()) {
            out.instance = instance.number(data).map(|instance| instance as u32);
            out.topic = Topic::Kind(first.into());
            if let Some(line) = out.value("line").filter(|_| instance.bits.len < 8) {
                let side = out.value("side").map(|side| format!("{side} ")).unwrap_or_default();
                out.label = format!("{side}line {line}").into();
            }
        } else if group.pgn == groups::DIAGNOSTICS.pgn {
            // A device reports each of its functions apart, under that function's default address.
            out.topic = Topic::Kind(data.get(1).map_or(0, |&function| function.into()));
        }
        out.read_field(&bytes_of(group), data);
        Some(true)
    }
}

/// Text shows the bytes only where there are no fields.
fn bytes_of(group: &Group) -> Field {
    if groups::has_layout(group) { DATA.detail() } else { DATA }
}

pub fn listings() -> impl Iterator<Item = Listing> {
    groups::all().map(|group| {
        let listing = Listing::new(&group.message, format!("PGN {}", group.pgn)).with(group.extra);
        let listing =
            listing.with(&[bytes_of(group)]).on(groups::has_layout(group).then(|| (group.id(0, 0), Some(0))));
        Listing { layer: Some(LAYER.name()), has_instances: groups::instance(group).is_some(), ..listing }
    })
}
