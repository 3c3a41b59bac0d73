//! Akron Brass fire monitors. Their PGN is open to every maker, so each address must earn the name.

mod client;
mod guards;
pub mod messages;
pub mod names;
pub mod requests;
#[cfg(test)]
mod tests;

use super::Header;
use super::header::{GLOBAL, NULL};
use super::network::{AKRON_BRASS, MANUFACTURER};
use crate::can::frame::Id;
use crate::model::table::{Flow, Message};
use crate::model::{Decoded, Listing};
use messages::{ANNOUNCEMENT, BROADCASTS, FAULTS, FROM_UNIT, OLD_FAULTS, OLD_FAULTS_LEN, PRODUCT, TO_UNIT};

pub const DEVICE: &str = "akron";
pub const PGN: u32 = 0xEF00;
/// Its units claim addresses from here up.
pub const FIRST_ADDRESS: u8 = 0x80;
/// Where its controllers listen for joysticks, the first with the highest priority.
pub const JOYSTICKS: std::ops::RangeInclusive<u8> = 0x33..=0x38;

pub fn id(source: u8, destination: u8) -> Id {
    Header { priority: 6, pgn: PGN, source, destination }.id()
}

/// Frames in a row that must fit before a sender of foreign data is guessed to be a unit again.
const PROBATION: u8 = 32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Maker {
    Akron,
    #[default]
    Unknown,
    Other,
}

/// What is known of the node at one address.
#[derive(Clone, Copy, Debug, Default)]
struct Holder {
    maker: Maker,
    /// The user said that it is a unit, which nothing on the bus overrules.
    is_told: bool,
    name: Option<[u8; 8]>,
    /// The first four digits of the PIN that it announced.
    product: Option<u16>,
    probation: u8,
}

/// The maker at each address.
#[derive(Debug)]
pub struct Makers([Holder; 256]);

impl Default for Makers {
    fn default() -> Makers {
        Makers([Holder::default(); 256])
    }
}

/// A PIN with two letters and digits that can be printed, which other makers' data all but never is.
pub fn is_announcement(header: Header, data: &[u8]) -> bool {
    let Some(pin) = ANNOUNCEMENT.fields[0].bits.read(data).filter(|_| ANNOUNCEMENT.has_keys(data)) else {
        return false;
    };
    header.pgn == PGN
        && header.destination == GLOBAL
        && [49, 42].iter().all(|shift| ((pin >> shift) as u8 & 0x7F).is_ascii_uppercase())
        && PRODUCT.number(data).is_some_and(|product| (1000..2000).contains(&product))
        && pin & 0x3FFF_FFFF < 1_000_000_000
}

impl Makers {
    pub fn new(akron_addresses: &[u8]) -> Makers {
        let mut makers = Makers::default();
        for &address in akron_addresses {
            makers.0[usize::from(address)] =
                Holder { maker: Maker::Akron, is_told: true, ..Holder::default() };
        }
        makers
    }

    /// A node that claims an address, or fails to, gives up the one that it had.
    pub fn follow_claim(&mut self, source: u8, name: [u8; 8]) {
        let maker = if MANUFACTURER.number(&name) == Some(AKRON_BRASS) { Maker::Akron } else { Maker::Other };
        for (holder, address) in self.0.iter_mut().zip(0..NULL).filter(|(holder, _)| !holder.is_told) {
            if address == source {
                let product = holder.product.filter(|_| holder.name == Some(name));
                *holder = Holder { maker, name: Some(name), product, ..Holder::default() };
            } else if holder.name == Some(name) {
                *holder = Holder::default();
            }
        }
    }

    fn at(&self, address: u8) -> &Holder {
        &self.0[usize::from(address)]
    }

    pub fn is_akron(&self, address: u8) -> bool {
        self.at(address).maker == Maker::Akron
    }

    /// Its joysticks claim no address, so they are known by where they are and whom they can steer.
    pub fn adopt_joystick(&self, address: u8, data: &[u8], vendor: bool, out: &mut Decoded) {
        let has_akron = || self.0.iter().any(|holder| holder.maker == Maker::Akron);
        if JOYSTICKS.contains(&address) && (vendor || self.at(address).maker != Maker::Other && has_akron()) {
            out.device = Some(DEVICE);
            names::add_to_joystick(data, out);
        }
    }

    /// Decodes a frame of the proprietary PGN if it is Akron's; `false` if not.
    #[inline]
    pub fn decode(&mut self, header: Header, data: &[u8], vendor: bool, out: &mut Decoded) -> bool {
        if is_announcement(header, data) {
            let holder = &mut self.0[usize::from(header.source)];
            (holder.maker, holder.product) =
                (Maker::Akron, PRODUCT.number(data).map(|product| product as u16));
        }
        let [likelier, other] = self.ends(header);
        let (unit, message) = if vendor || self.is_akron(likelier) {
            // The length tells a poll from its answer even where the addresses mislead.
            let tables = [table(header, likelier), TO_UNIT, FROM_UNIT, BROADCASTS];
            let keyed = || tables.into_iter().find_map(|messages| Message::select(messages, data));
            let Some(message) = tables.into_iter().find_map(|messages| exact(messages, data)).or_else(keyed)
            else {
                return false;
            };
            out.device = Some(DEVICE);
            (likelier, message)
        } else {
            let Some(guess) = self.guess(header, [likelier, other], data) else { return false };
            out.guess_device(DEVICE);
            out.doubt(
                "every maker may use this PGN, and nothing has said that this address is an Akron Brass unit",
            );
            guess
        };

        out.read(message, data);
        if message.name == FAULTS.name && data.len() == OLD_FAULTS_LEN {
            out.read_fields(OLD_FAULTS, data);
        } else if message.name == FAULTS.name && data.len() > OLD_FAULTS_LEN {
            out.expect_len(FAULTS.len.into(), data);
        }
        names::add_to_report(self.at(unit).product, data, out);
        if message.flow == Flow::Report && unit != header.source {
            out.flow = Flow::Command;
        }
        let is_addressed = matches!(out.flow, Flow::Command | Flow::Request);
        out.node = Some((if is_addressed { header.destination } else { header.source }).into());
        true
    }

    /// The end that can be a unit, and the message that fits exactly if it is.
    fn guess(&mut self, header: Header, ends: [u8; 2], data: &[u8]) -> Option<(u8, &'static Message)> {
        let found = ends.into_iter().find_map(|unit| {
            let holder = self.at(unit);
            let is_open = holder.maker == Maker::Unknown && (unit == header.source || holder.probation == 0);
            let message =
                exact(table(header, unit), data).filter(|message| message.name != ANNOUNCEMENT.name);
            Some(unit).filter(|unit| is_open && (FIRST_ADDRESS..NULL).contains(unit)).zip(message)
        });
        let probation = &mut self.0[usize::from(header.source)].probation;
        let was_clear = *probation == 0;
        *probation = match found {
            None if header.source >= FIRST_ADDRESS => PROBATION,
            _ => probation.saturating_sub(1),
        };
        found.filter(|_| was_clear)
    }

    /// The two ends of a frame, first the one that is likelier to be an Akron Brass unit.
    fn ends(&self, header: Header) -> [u8; 2] {
        let rank = |&address: &u8| {
            (
                address == GLOBAL,
                !self.is_akron(address),
                address < FIRST_ADDRESS,
                self.at(address).maker,
                address,
            )
        };
        let mut ends = [header.source, header.destination];
        ends.sort_unstable_by_key(rank);
        ends
    }
}

/// The messages that go this way, if `unit` is the Akron Brass end.
fn table(header: Header, unit: u8) -> &'static [&'static Message] {
    match header.destination {
        GLOBAL => BROADCASTS,
        destination if destination == unit => TO_UNIT,
        _ => FROM_UNIT,
    }
}

fn exact(messages: &[&'static Message], data: &[u8]) -> Option<&'static Message> {
    messages.iter().copied().find(|message| message.has_keys(data) && message.has_len(data))
}

pub fn listings() -> Vec<Listing> {
    let listing = |message: &Message| {
        let listing = Listing::new(message, format!("PGN {PGN}, type {:02X}", message.keys[0].1))
            .device(DEVICE)
            .with(&names::of(message));
        if message.name == FAULTS.name { listing.with(OLD_FAULTS) } else { listing }
    };
    let broadcasts = BROADCASTS
        .iter()
        .map(|message| listing(message).on([(id(FIRST_ADDRESS, GLOBAL), Some(FIRST_ADDRESS.into()))]));
    let replies = FROM_UNIT.iter().filter(|message| message.flow == Flow::Reply);
    broadcasts.chain(TO_UNIT.iter().chain(replies).map(|message| listing(message))).collect()
}
