//! The RS Flight Systems MDIU: its signals and health message, and where each unit has its ids.

use super::data_type::{BLONG, FLOAT, ULONG, USHORT2};
use super::services::{CSS, NIS, SIS};
use super::{COUNTER, SENDER};
use crate::can::frame::Id;
use crate::model::Listing;
use crate::model::table::{Field, Labels, Message};

pub const DEVICE: &str = "mdiu";
pub const DEFAULT_NODE: u8 = 50;
pub const DEFAULT_BASE: u32 = 1500;
/// A node sends its health on this id plus its number.
pub const HEALTH_BASE: u32 = 1900;

const STATUS: Field = Field::u8("status", 2)
    .hex()
    .quiet()
    .doubt("the figure that names the status bits is lost from the manual");

macro_rules! input {
    ($name:literal, $data_type:expr, $($field:expr),+) => {
        Message::new($name, &[$($field,)+ STATUS, COUNTER]).keys(&[(1, $data_type)])
    };
}

macro_rules! output {
    ($name:literal, $data_type:expr, $($field:expr),+) => {
        Message::new($name, &[$($field,)+ SENDER, COUNTER]).keys(&[(1, $data_type)]).command()
    };
}

const VALUE: Field = Field::f32_be("value", 4);
const VOLTS: Field = VALUE
    .unit("V")
    .doubt("the figure with the units is lost from the manual; the inputs are specified in volts");
const HERTZ: Field =
    VALUE.unit("Hz").doubt("the figure with the units is lost from the manual; it calls this a frequency");
const THERMOCOUPLE: Field =
    VALUE.doubt("the figure with the units is lost from the manual; this is kelvin or degrees Celsius");
const BITS: Field = Field::u32_be("value", 4)
    .hex()
    .doubt("the figure with the bit order is lost from the manual; we take channel n to be bit n");
const PWM_WORD: Field =
    Field::u16_be("word1", 4).doubt("the figure that says what the two words mean is lost from the manual");

const fn channel(name: &'static str, number: u8) -> Field {
    Field::flag(name, 7, number)
}

/// By signal number. The default id is the base plus that number.
pub const SIGNALS: &[Message; 12] = &[
    input!("ain0", FLOAT, VOLTS),
    input!("ain1", FLOAT, VOLTS),
    input!("ain2", FLOAT, VOLTS),
    input!("ain3", FLOAT, VOLTS),
    input!(
        "din",
        BLONG,
        BITS,
        channel("din0", 0),
        channel("din1", 1),
        channel("din2", 2),
        channel("din3", 3),
        channel("din4", 4),
        channel("din5", 5),
        channel("din6", 6),
        channel("din7", 7)
    ),
    input!("tc0", FLOAT, THERMOCOUPLE),
    input!("tc1", FLOAT, THERMOCOUPLE),
    input!("vrsin", FLOAT, HERTZ),
    input!("odsin", FLOAT, HERTZ),
    output!(
        "dout",
        BLONG,
        BITS,
        channel("dout0", 0),
        channel("dout1", 1),
        channel("dout2", 2),
        channel("dout3", 3),
        channel("dout4", 4),
        channel("dout5", 5),
        channel("dout6", 6),
        channel("dout7", 7)
    ),
    output!("pwmout0", USHORT2, PWM_WORD, Field::u16_be("word2", 6)),
    output!("pwmout1", USHORT2, PWM_WORD, Field::u16_be("word2", 6)),
];
const DIN: usize = 4;
/// The signals before this one are the MDIU's to send.
pub const FIRST_OUTPUT: usize = 9;

pub const SIGNAL_NAMES: Labels = &{
    let (mut names, mut number) = ([(0, ""); SIGNALS.len()], 0);
    while number < SIGNALS.len() {
        names[number] = (number as i64, SIGNALS[number].name);
        number += 1;
    }
    names
};

/// Of each signal.
const DATA_TYPES: [u8; SIGNALS.len()] = {
    let (mut types, mut number) = ([0; SIGNALS.len()], 0);
    while number < SIGNALS.len() {
        types[number] = SIGNALS[number].keys[0].1;
        number += 1;
    }
    types
};

/// The counts are totals since power-up.
pub const HEALTH: Message = Message::new(
    "health",
    &[Field::u16_be("transmit_errors", 4), Field::u16_be("receive_errors", 6), STATUS, COUNTER],
)
.every(1000)
.doubt("the figure of this message is lost from the manual, and its data type with it");

/// From node 100 up the id falls on a service channel, where only the data type tells them apart.
#[inline]
pub fn is_health(id: u32, data: &[u8]) -> bool {
    let &[node @ 1..=0xFF, code, _, _, ..] = data else { return false };
    id == HEALTH_BASE + u32::from(node) && (code == USHORT2 || id < 2000 && data.len() == 8)
}

#[derive(Clone, Copy, Debug)]
pub struct Unit {
    pub node: u8,
    /// The id of the first signal, which the others follow unless they were moved one by one.
    base: u32,
    ids: [u32; SIGNALS.len()],
}

impl Unit {
    pub fn new(node: u8, base: u32) -> Unit {
        Unit { node, base, ids: std::array::from_fn(|signal| base + signal as u32) }
    }

    pub fn id(&self, signal: usize) -> u32 {
        self.ids[signal]
    }

    pub fn moving(mut self, signal: usize, id: u32) -> Unit {
        self.ids[signal] = id;
        self
    }

    /// The line of a config's `[[device]]` that names the signals that do not follow the base.
    pub fn config_line(&self) -> String {
        let moved = SIGNALS.iter().zip(self.ids).zip(self.base..).filter(|((_, id), usual)| id != usual);
        let pairs: Vec<_> = moved.map(|((signal, id), _)| format!(" {} = 0x{id:03X}", signal.name)).collect();
        format!("ids = {{{} }}", pairs.join(","))
    }

    /// The signal that this unit sends or takes on an id, if the frame has its type.
    #[inline]
    fn signal(&self, id: u32, data: &[u8]) -> Option<usize> {
        let &[node, data_type, ..] = data else { return None };
        let is_it = |signal: usize| {
            self.ids.get(signal) == Some(&id)
                && data_type == DATA_TYPES[signal]
                && (signal >= FIRST_OUTPUT || node == self.node)
        };
        // Ids mostly still follow the first, which spares the search.
        let usual = id.wrapping_sub(self.ids[0]) as usize;
        if is_it(usual) {
            return Some(usual);
        }
        self.ids.contains(&id).then(|| (0..SIGNALS.len()).find(|&signal| is_it(signal)))?
    }
}

/// The MDIUs on a bus: one entry at most for each node id.
#[derive(Debug)]
pub struct Units {
    known: Vec<Unit>,
    /// For each node, a bit for every input that it sent on the default id with the right type.
    inputs_seen: [u16; 256],
}

impl Units {
    pub fn new(configured: &[Unit]) -> Units {
        Units { known: configured.to_vec(), inputs_seen: [0; 256] }
    }

    pub fn known(&self) -> &[Unit] {
        &self.known
    }

    pub fn has(&self, node: u8) -> bool {
        self.known.iter().any(|unit| unit.node == node)
    }

    /// Other makers use the ids from 1500 up too. So a node is an MDIU if it has the factory's node id,
    /// or if it also has the discrete inputs, or a health message, where an MDIU has them.
    #[inline]
    pub fn notice(&mut self, id: u32, data: &[u8], vendor: bool) {
        let Some(&node) = data.first().filter(|&&node| id >= DEFAULT_BASE && !self.has(node)) else { return };
        let signal = Unit::new(node, DEFAULT_BASE).signal(id, data).filter(|&signal| signal < FIRST_OUTPUT);
        let seen = &mut self.inputs_seen[usize::from(node)];
        *seen |= signal.map_or(0, |signal| 1 << signal);
        let is_healthy = is_health(id, data);
        let is_telling = *seen >> DIN & 1 == 1 && seen.count_ones() > 1 || *seen != 0 && is_healthy;
        if is_telling || (vendor || node == DEFAULT_NODE) && (signal.is_some() || is_healthy) {
            self.known.push(Unit::new(node, DEFAULT_BASE));
        }
    }

    /// The unit and the signal that a frame is.
    #[inline]
    pub fn signal(&self, id: u32, data: &[u8]) -> Option<(u8, &'static Message)> {
        let of = |unit: &Unit| Some((unit.node, &SIGNALS[unit.signal(id, data)?]));
        if self.known.is_empty() {
            of(&Unit::new(DEFAULT_NODE, DEFAULT_BASE))
        } else {
            self.known.iter().find_map(of)
        }
    }

    /// Takes in a request that the node has accepted.
    pub fn follow(&mut self, node: u8, request: &[u8], is_mdiu: bool) {
        // On redundant channels the same renaming is heard again.
        if request[2] == NIS && !self.has(node) && self.has(request[3]) {
            return;
        }
        if is_mdiu && !self.has(node) {
            self.known.push(Unit::new(node, DEFAULT_BASE));
        }
        let Some(mut unit) = self.known.iter().find(|unit| unit.node == node).copied() else {
            // The factory's node id marks an MDIU even if it has been silent so far.
            if node == DEFAULT_NODE && request[2] == NIS {
                self.follow(node, request, true);
            }
            return;
        };
        match *request {
            [_, _, NIS, new_node, ..] => (unit.node, self.inputs_seen[usize::from(node)]) = (new_node, 0),
            [_, ULONG, SIS | CSS, signal, a, b, c, d] if usize::from(signal) < SIGNALS.len() => {
                unit.ids[usize::from(signal)] = u32::from_be_bytes([a, b, c, d]);
            }
            _ => {}
        }
        self.known.retain(|known| ![node, unit.node].contains(&known.node));
        self.known.push(unit);
    }
}

pub fn listings() -> Vec<Listing> {
    let listing = |message, id: u32, place: String| {
        Listing::new(message, place).device(DEVICE).on([(Id::Standard(id), Some(DEFAULT_NODE.into()))])
    };
    let signals = SIGNALS
        .iter()
        .zip(DEFAULT_BASE..)
        .map(|(message, id)| listing(message, id, format!("{id:03X}, unless moved")));
    signals
        .chain([listing(&HEALTH, HEALTH_BASE + u32::from(DEFAULT_NODE), format!("{HEALTH_BASE:03X} + node"))])
        .collect()
}
