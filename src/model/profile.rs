//! The facts about a protocol that the rest of the program goes by, so that it never has to name one.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Deref, RangeInclusive};

use owo_colors::AnsiColors;

use super::IdRange;
use super::health::{Plain, Rules};

pub struct Profile {
    pub name: &'static str,
    /// Reports list protocols by rising rank, and those of one rank by name.
    pub rank: u8,
    /// Red is kept for faults.
    pub colour: AnsiColors,
    pub layers: &'static [Layer],
    /// The ids for which it is tried.
    pub ranges: &'static [IdRange],
    pub takes_fd: bool,
    /// It runs beside whatever else a bus speaks, so its ids say nothing about the rest of the bus.
    pub is_guest: bool,
    /// Scripts tested fields of the same names before it came, so a bound without a unit means those first.
    pub yields_names: bool,
    pub nodes: Nodes,
    /// DBC files match its messages by parameter group number (PGN), from any address.
    pub matches_by_pgn: bool,
    pub health: &'static dyn Rules,
}

impl Profile {
    /// What a registration starts from.
    pub const fn named(name: &'static str) -> Profile {
        Profile {
            name,
            rank: 100,
            colour: AnsiColors::Default,
            layers: &[],
            ranges: &[],
            takes_fd: false,
            is_guest: false,
            yields_names: false,
            nodes: Nodes::within(0..=u32::MAX),
            matches_by_pgn: false,
            health: &Plain,
        }
    }
}

/// How a protocol numbers its devices.
pub struct Nodes {
    pub range: RangeInclusive<u32>,
    pub notation: Notation,
    /// The number that means every node.
    pub broadcast: Option<u32>,
    /// The number that a device uses while it has none.
    pub unassigned: Option<u32>,
    /// Each kind of device counts its own units, so the number alone does not tell which is meant.
    pub count_per_kind: bool,
}

impl Nodes {
    pub const fn within(range: RangeInclusive<u32>) -> Nodes {
        Nodes { range, notation: Notation::Decimal, broadcast: None, unassigned: None, count_per_kind: false }
    }
}

/// How the protocol's manuals write a node's number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Decimal,
    Hex,
}

/// Something that builds on a protocol, and that the user can name in its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    /// A maker's devices. It is a record's `device`.
    Vendor(&'static str),
    /// A further standard. It is a record's `layer`.
    Standard(&'static str),
}

impl Layer {
    pub const fn name(self) -> &'static str {
        match self {
            Layer::Vendor(name) | Layer::Standard(name) => name,
        }
    }
}

/// A protocol, as a small value that leads to its profile.
#[derive(Clone, Copy)]
pub struct ProtocolId(pub &'static Profile);

static DBC: Profile = Profile {
    rank: 200,
    colour: AnsiColors::BrightCyan,
    nodes: Nodes { count_per_kind: true, ..Nodes::within(0..=u32::MAX) },
    health: &super::health::ByRemoteFrame,
    ..Profile::named("dbc")
};
static ERROR: Profile = Profile { rank: 201, colour: AnsiColors::Red, ..Profile::named("error") };
static UNKNOWN: Profile = Profile { rank: 202, ..Profile::named("unknown") };

impl ProtocolId {
    /// A message of the user's DBC file.
    pub const DBC: ProtocolId = ProtocolId(&DBC);
    /// A report from the controller.
    pub const ERROR: ProtocolId = ProtocolId(&ERROR);
    pub const UNKNOWN: ProtocolId = ProtocolId(&UNKNOWN);

    pub const fn name(self) -> &'static str {
        self.0.name
    }
}

impl Deref for ProtocolId {
    type Target = Profile;

    fn deref(&self) -> &Profile {
        self.0
    }
}

impl Default for ProtocolId {
    fn default() -> ProtocolId {
        ProtocolId::UNKNOWN
    }
}

/// Every profile is a `static`, and so has one address.
impl PartialEq for ProtocolId {
    fn eq(&self, other: &ProtocolId) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for ProtocolId {}

impl Hash for ProtocolId {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.rank.hash(hasher);
    }
}

impl Ord for ProtocolId {
    fn cmp(&self, other: &ProtocolId) -> Ordering {
        if self == other { Ordering::Equal } else { (self.rank, self.name).cmp(&(other.rank, other.name)) }
    }
}

impl PartialOrd for ProtocolId {
    fn partial_cmp(&self, other: &ProtocolId) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for ProtocolId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name)
    }
}
