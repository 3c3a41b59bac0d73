//! The Millswood 900W power distribution unit.
//!
//! ```text
//! id bits  28-24       23-16      15-0
//!          group 0x1E  packet id  address
//! ```

pub mod client;
mod health;
pub mod messages;
mod probe;
mod registration;
pub mod requests;
mod settings;
pub mod simulated;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::time::Duration;

use crate::can::capture::{Captured, Timestamp};
use crate::can::frame::{Frame, Id, Kind};
use crate::model::NamedLayers;
use crate::model::table::{Flow, Message};
use crate::model::{DATA, Decoded, Evidence, Fit, History, Listing, Protocol, Topic, Warning};
use messages::{BATTERY_CURRENTS, CURRENTS, FIRMWARE, MEASUREMENT_BITS, MEASUREMENTS, PACKETS, Packet};
pub use registration::{ID, SPEC};

pub const DEVICE: &str = "pdu";
pub const DEFAULT_ADDRESS: u16 = 2;
pub const BROADCAST: u16 = 0xFFFF;
const GROUP: u32 = 0x1E00_0000;

/// The manual gives no answer time. After this long, data on a setting's id is a set command.
const REPLY_TIME: Duration = Duration::from_millis(500);
/// The same for a log without times, in PDU frames.
const REPLY_FRAMES: u64 = 64;
const REMEMBERED: usize = 32;
/// Frames in a row on one id that make up for a third packet type, which a PDU need not stream.
const STEADY_RUN: u32 = 10;

pub fn id(packet: &Packet, address: u16) -> Id {
    Id::Extended(GROUP | u32::from(packet.number) << 16 | u32::from(address))
}

/// The packet and the address that an id stands for.
pub fn split(id: Id) -> Option<(&'static Packet, u16)> {
    let Id::Extended(number) = id else { return None };
    let packet = PACKETS.iter().find(|packet| number >> 16 == GROUP >> 16 | u32::from(packet.number))?;
    Some((packet, number as u16))
}

fn message(packet: &'static Packet, data: &[u8]) -> &'static Message {
    // The two halves of the voltages and of the currents differ in length only.
    let exact = packet.data.iter().find(|message| message.has_len(data));
    exact.or(packet.data.first()).filter(|_| !data.is_empty()).map_or(&packet.empty, |message| message)
}

#[derive(Default)]
struct Pdu {
    /// Requests for a setting that still wait for their reply.
    requests: VecDeque<Request>,
    senders: VecDeque<Sender>,
    frames: u64,
}

struct Sender {
    address: u16,
    /// A bit for every packet id that fitted.
    packets: u64,
    /// One of its ids has fitted for a whole run of frames.
    is_steady: bool,
}

struct Request {
    packet: u8,
    address: u16,
    time: Option<Timestamp>,
    frame: u64,
    /// Who has answered a broadcast.
    answered: Vec<u16>,
}

impl Pdu {
    fn is_reply(&mut self, packet: u8, address: u16, time: Option<Timestamp>) -> bool {
        self.requests.retain(|request| match time.zip(request.time) {
            Some((now, then)) => now.since(then) <= REPLY_TIME,
            None => self.frames - request.frame <= REPLY_FRAMES,
        });
        let waiting = self.requests.iter_mut().find(|request| {
            request.packet == packet
                && [address, BROADCAST].contains(&request.address)
                && request.answered.len() < REMEMBERED
                && !request.answered.contains(&address)
        });
        address != BROADCAST && waiting.map(|request| request.answered.push(address)).is_some()
    }
}

fn remember<T>(queue: &mut VecDeque<T>, item: T) {
    queue.truncate(REMEMBERED - 1);
    queue.push_front(item);
}

impl Protocol for Pdu {
    #[inline(always)]
    fn shape(&self, frame: &Frame) -> Fit {
        match split(frame.id()) {
            None => Fit::Misfit("the manual has no such packet id"),
            Some(_) if frame.kind() != Kind::Data => Fit::Misfit("the PDU uses data frames only"),
            Some((packet, _)) => match (message(packet, frame.data()), frame.data()) {
                // From a known unit, a reading out of range is news rather than a misfit.
                (message, data) if message.has_len(data) => {
                    Fit::Loose.distinct_if(message.fit(data) >= Fit::Loose)
                }
                (message, data) => message.fit(data),
            },
        }
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let Some((packet, address)) = split(frame.id()) else { return Evidence::None };

        let bit = u64::from(fit == Fit::Distinct) << packet.number;
        let Some(sender) = self.senders.iter_mut().find(|sender| sender.address == address) else {
            remember(&mut self.senders, Sender { address, packets: bit, is_steady: false });
            return Evidence::None;
        };
        sender.packets |= bit;
        sender.is_steady |= fit == Fit::Distinct && history.streak >= STEADY_RUN;
        match sender.packets.count_ones() {
            3.. => Evidence::Proof("three packet types with the right lengths from one address"),
            2 if sender.is_steady => {
                Evidence::Proof("two packet types keep coming with the right lengths from one address")
            }
            _ => Evidence::None,
        }
    }

    fn decode(&mut self, captured: &Captured, _: NamedLayers, out: &mut Decoded) {
        let data = captured.frame.data();
        let Some((packet, address)) =
            split(captured.frame.id()).filter(|_| captured.frame.kind() != Kind::Remote)
        else {
            return out.read_field(&DATA, data);
        };
        (out.device, out.node) = (Some(DEVICE), Some(address.into()));
        out.topic = Topic::Length(data.len() as u8);
        self.frames += 1;
        match &packet.set {
            Some(_) if data.is_empty() => {
                remember(
                    &mut self.requests,
                    Request {
                        packet: packet.number,
                        address,
                        time: captured.time,
                        frame: self.frames,
                        answered: Vec::new(),
                    },
                );
            }
            Some(set) if !self.is_reply(packet.number, address, captured.time) => return out.read(set, data),
            _ => {}
        }
        out.read(message(packet, data), data);
        if packet.number == MEASUREMENTS.number && data.is_empty() {
            out.read_fields(MEASUREMENT_BITS, &[0xFF]);
        }
        if packet.data.len() > 1 && (1..6).contains(&data.len()) {
            out.doubt(
                "the two halves differ in length only, so a short frame may be either; we take the first",
            );
        }
        if packet.number == FIRMWARE.number {
            check_firmware(data, out);
        }
        let may_be_negative = || BATTERY_CURRENTS.iter().any(|current| current.number(data) >= Some(0x8000));
        if packet.number == CURRENTS.number && data.len() == 6 && may_be_negative() {
            out.warn(Warning::Other("a battery current from 3276.8 A up may be a negative one"));
        }
    }
}

/// Both fields have several parts, which one range cannot limit.
fn check_firmware(data: &[u8], out: &mut Decoded) {
    let &[major, minor, day, month, year_high, year_low, ..] = data else { return };
    if major.max(minor) > 99 {
        out.warn(Warning::OutOfRange("version"));
    }
    if !matches!((day, month, u16::from_be_bytes([year_high, year_low])), (1..=31, 1..=12, 2020..)) {
        out.warn(Warning::OutOfRange("build_date"));
    }
}

fn listings() -> Vec<Listing> {
    let mut listings = Vec::new();
    for packet in PACKETS {
        let listing = |message: &Message| {
            Listing::new(message, format!("1E{:02X}0000 + address", packet.number)).device(DEVICE)
        };
        let default_id = [(id(packet, DEFAULT_ADDRESS), Some(DEFAULT_ADDRESS.into()))];
        if packet.data.iter().all(|message| message.flow != Flow::Request) {
            listings.push(listing(&packet.empty));
        }
        listings.extend(packet.set.iter().map(listing));
        listings.extend(packet.data.iter().map(|message| listing(message).on(default_id)));
    }
    listings
}
