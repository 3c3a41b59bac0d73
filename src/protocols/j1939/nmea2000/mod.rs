//! NMEA 2000, the network of a boat's instruments. It has J1939's ids, address claims and requests, and its
//! own groups on data page 1. Those that need more than a frame go as fast packets.

mod detect;
pub mod gauges;
mod group;
pub mod groups;
pub mod probe;
mod quantity;
mod read;
pub mod simulated;
#[cfg(test)]
mod tests;

pub use detect::{is_proof, is_standard, is_whole};

use super::Header;
use super::name::{MANUFACTURER_NAME, manufacturer_of_code};
use crate::can::capture::Timestamp;
use crate::model::table::{Field, Message, Purpose, Role};
use crate::model::{DATA, Decoded, Layer, Listing, NamedLayers, PAYLOAD, Value, Warning};
use crate::transport::fast_packet::{self, Progress, Receiver};
use detect::{Senders, is_proprietary};

pub const LAYER: Layer = Layer::Standard("nmea2000");

/// The frame's own bytes, beside the values. They change with every counter in them, which is no news.
const FRAME_DATA: Field = DATA.role(Role::Counter);
/// A maker's own message begins with its code.
const MAKER_CODE: Field = Field::u16_le("manufacturer_code", 0).bits(0, 11);

/// A frame of a fast packet that does not complete it.
const FRAGMENT: Message = Message::new(
    "fast_packet",
    &[
        Field::u8("sequence", 0).bits(5, 3).role(Role::Counter),
        Field::u8("index", 0).bits(0, 5).role(Role::Counter),
    ],
)
.event()
.purpose(Purpose::Fragment);
/// The message that the fragment is part of.
const PART_OF: Field = Field::derived("part_of");

/// How a group's bytes came.
#[derive(Clone, Copy)]
pub enum Arrival {
    Frame(Option<Timestamp>),
    /// Whole, by J1939's transport protocol.
    Transfer,
}

/// The layer's state on one bus.
#[derive(Default)]
pub struct Network {
    pub senders: Senders,
    packets: Receiver,
}

impl Network {
    /// Decodes a group if it is NMEA 2000's, and then says whether the record's name tells its PGN.
    pub fn decode(
        &mut self,
        header: Header,
        data: &[u8],
        arrival: Arrival,
        named: NamedLayers,
        out: &mut Decoded,
    ) -> Option<bool> {
        self.senders.hear(header, data);
        if !self.senders.is_of_layer(header, data, named.has(LAYER)) && named.pinned != Some(LAYER) {
            return None;
        }
        out.layer = Some(LAYER.name());
        let is_known = groups::find(header.pgn).is_some();
        match arrival {
            Arrival::Frame(time) if fast_packet::is_fast(header.pgn) => {
                let Progress { message, fault } = self.packets.receive(stream(header), data, time);
                match message {
                    Some(message) => read_fast_packet(header.pgn, message, out),
                    None => read_fragment(header.pgn, data, out),
                }
                if let Some(cause) = fault {
                    out.warn(Warning::BrokenTransfer(cause));
                }
                // Where the message is lost, the bytes are all that there is to see.
                out.read_field(if fault.is_some() && message.is_none() { &DATA } else { &FRAME_DATA }, data);
            }
            _ if is_known => {
                read_message(header.pgn, data, out);
                out.read_field(&FRAME_DATA, data);
            }
            _ if is_proprietary(header.pgn) && detect::has_maker(data) => {
                read_message(header.pgn, data, out);
                out.read_field(&DATA, data);
            }
            _ => return None,
        }
        Some(is_known)
    }
}

/// The priority is left out, since a gateway may change it.
fn stream(header: Header) -> u32 {
    Header { priority: 0, ..header }.id().number()
}

fn read_message(pgn: u32, data: &[u8], out: &mut Decoded) {
    match groups::find(pgn) {
        Some(group) => group.read(data, out),
        None => out.name(super::unknown_group(pgn)),
    }
    if is_proprietary(pgn) && detect::has_maker(data) {
        match MAKER_CODE.number(data).and_then(manufacturer_of_code) {
            Some(name) => {
                out.put(&MANUFACTURER_NAME, Value::Label(name));
                out.read_field(&const { MAKER_CODE.detail() }, data);
            }
            None => out.read_field(&MAKER_CODE, data),
        }
    }
}

fn read_fast_packet(pgn: u32, message: &[u8], out: &mut Decoded) {
    read_message(pgn, message, out);
    match groups::find(pgn) {
        None => out.read_field(&PAYLOAD, message),
        Some(group) if group.keeps_payload => out.read_field(&PAYLOAD.detail(), message),
        Some(_) => {}
    }
    out.put(&super::TRANSPORTED, message.len() as u32);
    out.detach_fields();
}

fn read_fragment(pgn: u32, data: &[u8], out: &mut Decoded) {
    out.name(&FRAGMENT);
    if let Some(group) = groups::find(pgn) {
        out.put(&PART_OF, Value::Label(group.message.name));
    }
    out.read_fields(FRAGMENT.fields, data);
}

/// Whether more frames must come before the record's message is whole.
pub fn is_fragment(decoded: &Decoded) -> bool {
    decoded.is(&FRAGMENT)
}

pub fn listings() -> impl Iterator<Item = Listing> {
    let standard = groups::all().map(|group| {
        let listing = Listing::new(&group.message, format!("PGN {}", group.pgn)).with(&group.tail_fields());
        // A DBC file has no way to say that a message spans frames.
        let id = (!fast_packet::is_fast(group.pgn)).then(|| (group.id(0), Some(0)));
        Listing { has_instances: group.has_instances, ..listing.on(id) }
    });
    let fragment = Listing::new(&FRAGMENT, "any PGN of fast packets").with(&[PART_OF]);
    let places = [
        (0, "any other standard PGN"),
        (0xEF00, "PGN 61184, 126720"),
        (0xFF00, "PGN 65280-65535, 130816-131071"),
    ];
    let unknown = places.map(|(pgn, place)| {
        let maker: &[Field] = if is_proprietary(pgn) { &[MANUFACTURER_NAME, MAKER_CODE] } else { &[] };
        Listing::new(super::unknown_group(pgn), place).with(maker).with(&[PAYLOAD])
    });
    let all = standard.chain([fragment]).chain(unknown);
    all.map(|listing| Listing { layer: Some(LAYER.name()), ..listing.with(&[FRAME_DATA]) })
}
