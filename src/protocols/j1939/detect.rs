//! What speaks for J1939. Any 29-bit id splits into its parts, so it takes PGNs that are really assigned.

use super::header::{GLOBAL, NULL, is_addressed};
use super::network::{ACKNOWLEDGEMENT, ADDRESS_CLAIM, REQUEST};
use super::{Header, akron, groups, nmea2000, rvc, transport};
use crate::model::table::Message;
use crate::model::{Evidence, Fit, History, Rarity};
use crate::transport::fast_packet;
use crate::transport::j1939::control::Opening;
use crate::transport::j1939::{
    CONTROL_PGN, DATA_PGN, EXTENDED_CONTROL_PGN, EXTENDED_DATA_PGN, Progress, Reassembler,
};

/// Frames in a row that must fit before their sender is taken to belong with the proven nodes of its bus.
const STEADY: u32 = 3;
/// Eight bytes on the id of a well-known broadcast group. The other proofs take two such coincidences or more,
/// which is enough on any bus.
const KNOWN_GROUP: Rarity = Rarity(13);
/// A byte of all ones, with which J1939 fills what a sender does not have.
const FILLER: Rarity = Rarity(3);
/// The groups that carry ISO 15765. On a J1939 bus they are J1939's, with a PGN and addresses like any other.
const DIAGNOSTIC_PGNS: [u32; 2] = [0xDA00, 0xDB00];

/// Much-used groups that we know by number only, in order.
const COMMON: &[u32] = &[
    // The cab message, fan drive, direction and speed, power take-off, and position.
    0xE000, 0xFEBD, 0xFEE8, 0xFEF0, 0xFEF3,
];

#[inline]
fn is_common(pgn: u32) -> bool {
    nmea2000::is_standard(pgn)
        || groups::find(pgn).is_some()
        || rvc::is_decoded(pgn)
        || COMMON.binary_search(&pgn).is_ok()
}

pub struct Signs {
    sources: [AddressRecord; 256],
    has_proven_source: bool,
    /// The transfers of senders that are not proven yet.
    transfers: Reassembler,
    fast_packets: fast_packet::Receiver,
}

#[derive(Clone, Copy, Default)]
struct AddressRecord {
    /// The first PGN of a distinct frame from it.
    first_pgn: Option<u32>,
    is_proven: bool,
}

impl Default for Signs {
    fn default() -> Signs {
        Signs {
            sources: [AddressRecord::default(); 256],
            has_proven_source: false,
            transfers: Reassembler::default(),
            fast_packets: fast_packet::Receiver::default(),
        }
    }
}

impl Signs {
    #[inline(always)]
    pub fn shape(&self, header: Header, data: &[u8]) -> Fit {
        let is_full = data.len() == 8;
        match header.pgn {
            _ if header.source == GLOBAL => Fit::Misfit("no node has the source address 255"),
            // Three zero bytes ask for PGN 0, which nobody does.
            pgn if pgn == REQUEST.pgn => {
                REQUEST.message.fit(data).distinct_if(matches!(data, [_, 1..=0xFF, 0..=1]))
            }
            pgn if pgn == ADDRESS_CLAIM.pgn => {
                ADDRESS_CLAIM.message.fit(data).plausible_if(true).distinct_if(header.destination == GLOBAL)
            }
            pgn if pgn == ACKNOWLEDGEMENT.pgn => {
                ACKNOWLEDGEMENT.message.fit(data).plausible_if(is_full && data[0] <= 3)
            }
            CONTROL_PGN => match Message::select(transport::CONTROLS, data) {
                Some(message) => message.fit(data).distinct_if(Opening::parse(header, data).is_some()),
                None => Fit::Misfit("the first byte is no transport command"),
            },
            pgn if DIAGNOSTIC_PGNS.contains(&pgn) && self.has_proven_source => Fit::Distinct,
            DATA_PGN if is_full => Fit::Plausible,
            EXTENDED_CONTROL_PGN
                if is_full
                    && Message::select(transport::EXTENDED_CONTROLS, data)
                        .is_some_and(|message| message.fit(data) >= Fit::Loose) =>
            {
                Fit::Plausible
            }
            EXTENDED_DATA_PGN if is_full => Fit::Loose,
            // Makers' own groups come in any length.
            0xEF00 | 0x1_EF00 => Fit::Plausible.distinct_if(akron::is_announcement(header, data)),
            // An id of nearly all zeros is what many home-made protocols begin with.
            0 if is_full => Fit::Loose.plausible_if(header.priority == 3),
            pgn if is_full && is_common(pgn) || nmea2000::is_whole(pgn, data) => {
                Fit::Plausible.distinct_if(header.priority >= 2 || !is_addressed(pgn))
            }
            0xF000..=0xF1FF | 0xFA00..=0xFFFF | 0x1_F000..=0x1_FFFF if is_full => {
                Fit::Loose.plausible_if(header.priority >= 2)
            }
            _ if is_full || self.sources[usize::from(header.source)].is_proven => Fit::Loose,
            0xFF00..=0xFFFF | 0x1_F000..=0x1_FFFF if header.priority >= 2 => Fit::Loose,
            pgn if pgn != 0 && is_common(pgn) => Fit::Short,
            _ => Fit::Misfit("a parameter group has 8 bytes"),
        }
    }

    fn prove(&mut self, address: u8) {
        if address < NULL {
            self.sources[usize::from(address)].is_proven = true;
            self.has_proven_source = true;
        }
    }

    pub fn weigh(&mut self, header: Header, data: &[u8], fit: Fit, history: &History) -> Evidence {
        if !self.sources[usize::from(header.source)].is_proven
            || !self.sources[usize::from(header.destination)].is_proven && header.destination != GLOBAL
        {
            // Read without a clock, since a log's first frames are weighed twice.
            if let Progress::Complete(_) = self.transfers.receive(header, data, None) {
                self.prove(header.source);
                self.prove(header.destination);
                return Evidence::Proof("a transfer was completed");
            }
        }
        if !self.sources[usize::from(header.source)].is_proven
            && fast_packet::is_fast(header.pgn)
            && let Some(message) = self.fast_packets.receive(header.id().number(), data, None).message
            && nmea2000::is_proof(header.pgn, message)
        {
            self.prove(header.source);
            return Evidence::Proof("a fast packet was completed");
        }
        // An integrator's node may send nothing but polls and commands.
        let is_to_proven = fit >= Fit::Plausible && self.sources[usize::from(header.destination)].is_proven;
        let source = &mut self.sources[usize::from(header.source)];
        let signs = KNOWN_GROUP + FILLER.when(data.contains(&0xFF));
        let proof = match fit {
            Fit::Distinct if DIAGNOSTIC_PGNS.contains(&header.pgn) => Some("it is a group of a known bus"),
            Fit::Distinct if *source.first_pgn.get_or_insert(header.pgn) != header.pgn => {
                Some("one address sends several well-known PGNs")
            }
            Fit::Distinct if history.streak >= 5 && !is_addressed(header.pgn) && history.is_proof(signs) => {
                Some("a well-known PGN repeats")
            }
            Fit::Distinct if source.is_proven => Some("its sender is known"),
            // The sender has claimed or announced this address, and now it uses it.
            Fit::Plausible
                if source.first_pgn.is_some_and(|pgn| [ADDRESS_CLAIM.pgn, akron::PGN].contains(&pgn)) =>
            {
                Some("a node uses the address that it claimed")
            }
            _ => None,
        };
        // Many a node sends nothing that is well known, or only groups of its maker's own.
        let is_steady_neighbour = self.has_proven_source && fit >= Fit::Plausible && history.streak >= STEADY;
        if proof.is_some() || is_steady_neighbour {
            self.prove(header.source);
        }
        let source = self.sources[usize::from(header.source)];
        match proof {
            Some(reason) => Evidence::Proof(reason),
            None if source.is_proven || is_to_proven => Evidence::Sender,
            None if source.first_pgn.is_some() => Evidence::Siblings,
            None => Evidence::None,
        }
    }
}
