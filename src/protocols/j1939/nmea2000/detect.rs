//! Which frames of a J1939 bus are NMEA 2000's.
//!
//! A standard group is known by its PGN. The makers' own PGNs are shared with J1939 and RV-C, which frame
//! them differently, so those count only from a sender that is known to be a boat's instrument.

use super::groups;
use crate::protocols::j1939::Header;
use crate::protocols::j1939::header::NULL;
use crate::protocols::j1939::network::{ACKNOWLEDGEMENT, ADDRESS_CLAIM};
use crate::transport::fast_packet::{self, MAX_SIZE};

/// The industry group of a NAME, and the industry code that follows a maker's code.
const MARINE: u8 = 4;

pub fn is_proprietary(pgn: u32) -> bool {
    matches!(pgn & 0xFF00, 0xEF00 | 0xFF00)
}

/// Whether NMEA 2000 is known to have assigned the PGN.
pub fn is_standard(pgn: u32) -> bool {
    groups::find(pgn).is_some() || fast_packet::is_fast(pgn) && !is_proprietary(pgn)
}

/// Whether one frame holds every field of a standard group. Some devices leave off the reserved bytes after them.
pub fn is_whole(pgn: u32, data: &[u8]) -> bool {
    !fast_packet::is_fast(pgn)
        && groups::find(pgn).is_some_and(|group| data.len() >= group.message.min_len.into())
}

/// A maker's message begins with 11 bits for the maker, two reserved ones, and three for the industry.
pub fn has_maker(message: &[u8]) -> bool {
    message.get(1).is_some_and(|byte| byte >> 3 == MARINE << 2 | 0b11)
}

/// Whether a whole fast packet rules out chance. Any frame that begins with two zeros is one of a single frame.
pub fn is_proof(pgn: u32, message: &[u8]) -> bool {
    message.len() > fast_packet::FIRST_LEN && (is_standard(pgn) || has_maker(message))
}

/// The first frame of a maker's fast packet.
pub fn opens_makers_packet(pgn: u32, data: &[u8]) -> bool {
    let [counters, size, ref message @ ..] = *data else { return false };
    counters & 0x1F == 0
        && has_maker(message)
        && (2..=MAX_SIZE).contains(&size.into())
        && is_proprietary(pgn)
        && fast_packet::is_fast(pgn)
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Sender {
    #[default]
    Unknown,
    /// It has claimed its address as marine equipment, as a ship's J1939 engine may too.
    Marine,
    Instrument,
}

pub struct Senders {
    by_address: [Sender; 256],
    /// Someone has sent a standard group.
    is_boat: bool,
}

impl Default for Senders {
    fn default() -> Senders {
        Senders { by_address: [Sender::Unknown; 256], is_boat: false }
    }
}

impl Senders {
    pub fn hear(&mut self, header: Header, data: &[u8]) {
        let sender = &mut self.by_address[usize::from(header.source)];
        match (header.pgn, data) {
            _ if header.source >= NULL => {}
            (pgn, &[.., industry]) if pgn == ADDRESS_CLAIM.pgn && data.len() == 8 => {
                *sender = match *sender {
                    _ if industry >> 4 & 7 != MARINE => Sender::Unknown,
                    Sender::Unknown => Sender::Marine,
                    known => known,
                }
            }
            _ if *sender == Sender::Instrument && self.is_boat => {}
            (pgn, _) if is_standard(pgn) => (*sender, self.is_boat) = (Sender::Instrument, true),
            (pgn, _) if (self.is_boat || *sender == Sender::Marine) && opens_makers_packet(pgn, data) => {
                *sender = Sender::Instrument
            }
            _ => {}
        }
    }

    fn is_instrument(&self, address: u8) -> bool {
        match self.by_address[usize::from(address)] {
            Sender::Unknown => false,
            Sender::Marine => self.is_boat,
            Sender::Instrument => true,
        }
    }

    /// A gateway to an engine sends J1939's groups beside its own, and those stay J1939's.
    /// `is_named`: the user has said that the bus is a boat's.
    pub fn is_of_layer(&self, header: Header, data: &[u8], is_named: bool) -> bool {
        let is_instrument = is_named || self.is_instrument(header.source);
        match header.pgn {
            pgn if pgn > 0xFFFF => is_instrument && pgn >= groups::FIRST_PGN || is_standard(pgn),
            pgn if is_proprietary(pgn) => is_instrument && has_maker(data),
            // Acknowledgements, requests, transfers and claims.
            pgn => is_instrument && (ACKNOWLEDGEMENT.pgn..=ADDRESS_CLAIM.pgn).contains(&pgn),
        }
    }
}
