//! Messages that the user's DBC files define. They are never detected: the user's word names them.

mod client;
mod encode;
mod fast_packets;
mod layout;
pub mod outline;
pub mod raw;
pub mod requests;
mod scanner;
mod sections;
mod signal;
pub mod simulated;
mod syntax;
#[cfg(test)]
mod tests;
mod transfers;
mod usage;

pub use transfers::Transfers;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::can::frame::{Frame, Id, Kind, MAX_CLASSIC_LEN, MAX_EXTENDED_ID, MAX_STANDARD_ID};
use crate::model::loading::{Flaws, excerpt, keep};
use crate::model::table::{Flow, Message};
use crate::model::{Confidence, DATA, Decoded, Listing, ProtocolId, Warning};
use crate::support::failure::Failure;
use fast_packets::Framing;
use sections::Sections;
use signal::Signal;

pub const MAX_FILE_SIZE: u64 = 64 << 20;

/// Set in the id of a 29-bit message.
const EXTENDED_FLAG: u32 = 0x8000_0000;
/// Vector's editor keeps the signals that are in no message under this name.
const NO_MESSAGE: &str = "VECTOR__INDEPENDENT_SIG_MSG";
const AMBIGUOUS: &str = "the DBC file does not say which multiplexed signals are present";

// The parts of a J1939 id. Below PDU format 0xF0, `SPECIFIC` is a destination and not part of the PGN.
const FORMAT: u32 = 0x03FF_0000;
const SPECIFIC: u32 = 0xFF00;
const SOURCE: u32 = 0xFF;
/// What a J1939 database writes for "any source".
const NULL_ADDRESS: u32 = 0xFE;

#[derive(Clone, Debug, Default)]
pub struct Database {
    by_id: FxHashMap<Id, Arc<Definition>>,
    /// J1939 messages by a mask and the id's bits under it.
    by_group: FxHashMap<(u32, u32), Arc<Definition>>,
    /// The names of signals by suspect parameter number.
    by_spn: FxHashMap<u32, &'static str>,
    files: Vec<Arc<usage::File>>,
}

#[derive(Debug)]
pub struct Definition {
    id: Id,
    message: Message,
    len: usize,
    /// Of the frame that we send it in.
    kind: Kind,
    sender: Option<&'static str>,
    is_j1939: bool,
    framing: Framing,
    file: Arc<usage::File>,
    is_ambiguous: bool,
    /// The message's fields are all there is to it: no multiplexer, and no signal too wide or too far back.
    is_fixed: bool,
    signals: Vec<Signal>,
}

impl Database {
    /// Adds a file's messages, in place of any earlier ones with the same ids.
    pub fn load(&mut self, file_name: &str, text: &str, flaws: &mut Flaws) -> Result<(), Failure> {
        let file = syntax::parse(text, flaws)?;
        let sections = Sections::of(&file, flaws)?;
        let mut lines = FxHashMap::default();
        let mut messages = Vec::new();
        for written in file.messages.iter().rev().filter(|message| message.name != NO_MESSAGE) {
            let (id, number) = (id_of(written.id), written.id & !EXTENDED_FLAG);
            let name = excerpt(written.name);
            if number > MAX_EXTENDED_ID {
                flaws.note(
                    written.line,
                    format!("the id of {name} has over 29 bits; the message is left out"),
                );
            } else if let Some(line) = lines.get(&id) {
                flaws.note(written.line, format!("line {line} defines id {id} again; {name} is left out"));
            } else {
                lines.insert(id, written.line);
                for signal in &written.signals {
                    let name = || keep(&sections.signal_name(written.id, signal));
                    self.by_spn.extend(sections.spn(written.id, signal).map(|spn| (spn, name())));
                }
                messages.push((id, written));
            }
        }
        if messages.is_empty() {
            return Err(Failure::failed("it defines no messages")
                .hint("a DBC file has lines such as: BO_ 256 Engine: 8 Ecu"));
        }
        let origin = Arc::new(usage::File::new(file_name, lines.into_keys().collect()));
        // No node sends from the null address, so a file that is mostly written for it means any source.
        let is_unsourced = |id: Id| id.is_extended() && id.number() & SOURCE == NULL_ADDRESS;
        let is_by_pgn = 2 * messages.iter().filter(|(id, _)| is_unsourced(*id)).count() > messages.len();
        let mut definitions = Vec::new();
        for (id, written) in messages {
            let is_j1939 = id.is_extended() && sections.is_j1939(written.id, is_by_pgn && is_unsourced(id));
            definitions.push(Definition::new(id, is_j1939, written, &sections, &origin, flaws));
        }
        self.files.push(origin);
        // Of a file's messages with one PGN, that for any source serves other sources, else the first.
        definitions.sort_by_key(|definition| definition.id.number() & SOURCE >= NULL_ADDRESS);
        for definition in definitions.into_iter().map(Arc::new) {
            let number = definition.id.number();
            for &mask in group_masks(number).iter().filter(|_| definition.is_j1939) {
                self.by_group.insert((mask, number & mask), Arc::clone(&definition));
            }
            self.by_id.insert(definition.id, definition);
        }
        Ok(())
    }

    /// The message that a frame with this id holds. `Transfers` has those that span frames.
    #[inline]
    pub fn find(&self, id: Id) -> Option<&Definition> {
        self.lookup(id).filter(|definition| definition.framing == Framing::Plain)
    }

    /// The message with this id, else the J1939 message with its PGN.
    #[inline]
    fn lookup(&self, id: Id) -> Option<&Definition> {
        match (self.by_id.get(&id), id) {
            (None, Id::Extended(number)) => self.find_group(number),
            (found, _) => found.map(Arc::as_ref).inspect(|definition| definition.file.note_match()),
        }
    }

    /// Whether it has messages or names that `Transfers` must follow the bus for.
    pub fn needs_transfers(&self) -> bool {
        !self.by_group.is_empty() || !self.by_spn.is_empty()
    }

    pub fn parameter_name(&self, spn: u32) -> Option<&'static str> {
        self.by_spn.get(&spn).copied()
    }

    fn find_group(&self, number: u32) -> Option<&Definition> {
        group_masks(number)
            .iter()
            .find_map(|&mask| self.by_group.get(&(mask, number & mask)))
            .map(Arc::as_ref)
            .inspect(|definition| definition.file.note_match())
    }

    /// In order of id.
    pub fn listings(&self) -> Vec<Listing> {
        let mut definitions: Vec<_> = self.by_id.values().collect();
        definitions.sort_by_key(|definition| definition.id);
        definitions.into_iter().map(|definition| definition.listing()).collect()
    }
}

/// From an id as a file writes it. Many files leave the flag off an id that cannot be anything but extended.
fn id_of(written: u32) -> Id {
    let number = written & !EXTENDED_FLAG;
    Id::new(number, written != number || number > MAX_STANDARD_ID)
}

/// The ways that a J1939 id can match, closest first. The last is by PGN alone.
fn group_masks(number: u32) -> &'static [u32] {
    const ADDRESSED: [u32; 4] = [FORMAT | SPECIFIC | SOURCE, FORMAT | SOURCE, FORMAT | SPECIFIC, FORMAT];
    const BROADCAST: [u32; 2] = [FORMAT | SPECIFIC | SOURCE, FORMAT | SPECIFIC];
    if number >> 16 & 0xFF < 0xF0 { &ADDRESSED } else { &BROADCAST }
}

impl Definition {
    /// Whether its frames are a built-in protocol's too, and so are evidence for the ids that no file defines.
    pub fn is_of_built_in_protocol(&self) -> bool {
        self.is_j1939
    }

    fn new<'a>(
        id: Id,
        is_j1939: bool,
        written: &'a syntax::Message<'a>,
        sections: &Sections<'a>,
        file: &Arc<usage::File>,
        flaws: &mut Flaws,
    ) -> Definition {
        let layout = layout::build(written, sections, flaws);
        let len = u8::try_from(written.len).unwrap_or(u8::MAX);
        let message = Message {
            period: sections.cycle_time(written.id).map(|ms| (ms, ms)),
            ..Message::new(sections.message_name(written), layout.fields.leak()).len(len)
        };
        let is_fd = sections.is_fd(written.id) || usize::from(written.len) > MAX_CLASSIC_LEN;
        let flags = sections.switches_bit_rate(written.id).into();
        Definition {
            id,
            kind: if is_fd && !is_j1939 { Kind::Fd { flags } } else { Kind::Data },
            message,
            len: written.len.into(),
            sender: sections.sender(written),
            is_j1939,
            framing: if is_j1939 {
                Framing::of(id, written.len.into(), &layout.signals)
            } else {
                Framing::Plain
            },
            file: Arc::clone(file),
            is_ambiguous: layout.is_ambiguous,
            is_fixed: layout.signals.iter().all(Signal::is_fixed),
            signals: layout.signals,
        }
    }

    #[inline]
    pub fn decode(&self, frame: &Frame, out: &mut Decoded) {
        self.name(frame.id().number(), out);
        if frame.kind() == Kind::Remote {
            (out.flow, out.period) = (Flow::Request, None);
        } else {
            self.read(frame.data(), out);
        }
    }

    #[inline]
    fn name(&self, id: u32, out: &mut Decoded) {
        out.reset(ProtocolId::DBC, Some(Confidence::Pinned));
        out.name(&self.message);
        (out.device, out.node) = (self.sender, self.is_j1939.then_some(id & SOURCE));
    }

    #[inline]
    fn read(&self, payload: &[u8], out: &mut Decoded) {
        out.expect_len(self.len, payload);
        match &self.signals[..] {
            [] => out.read_field(&DATA, payload),
            _ if self.is_fixed => out.read_fields(self.message.fields, payload),
            signals => signal::decode(signals, payload, out),
        }
        if self.is_ambiguous {
            out.warn(Warning::Other(AMBIGUOUS));
        }
    }

    fn listing(&self) -> Listing {
        let number = self.id.number();
        let pgn = group_masks(number).last().filter(|_| self.is_j1939).map(|mask| (number & mask) >> 8);
        let place = pgn.map_or_else(|| format!("id {}", self.id), |pgn| format!("PGN {pgn}"));
        let listing = Listing { device: self.sender, ..Listing::new(&self.message, place) };
        let listing = pgn.into_iter().fold(listing, transfers::annotated);
        match &self.signals[..] {
            [] => listing.with(&[DATA]),
            _ if self.is_fixed => listing.on([(self.id, pgn.map(|_| number & SOURCE))]),
            _ => listing,
        }
    }
}
