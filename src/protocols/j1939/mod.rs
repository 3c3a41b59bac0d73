//! SAE J1939, with NMEA 2000, ISOBUS, RV-C and Akron Brass on top. Words are little-endian.

pub mod akron;
pub mod client;
mod detect;
pub mod diagnostics;
mod group;
mod groups;
mod health;
mod isobus;
pub mod joystick;
mod name;
pub mod network;
pub mod nmea2000;
mod registration;
pub mod requests;
mod rvc;
pub mod simulated;
mod tenants;
#[cfg(test)]
mod tests;
mod transport;

use crate::transport::j1939::{Header, header};
pub use group::Group;
pub use tenants::Tenants;

use crate::can::capture::Captured;
use crate::can::frame::{Frame, Kind};
use crate::model::NamedLayers;
use crate::model::table::{self, Field, Message, Purpose};
use crate::model::{DATA, Decoded, Evidence, Fit, History, Listing, Protocol, Route, Value, Warning};
use crate::transport::j1939::{EXTENDED_DATA_PGN, Progress, Reassembler, Transfer, is_transport};
use akron::Makers;
use detect::Signs;
use header::{GLOBAL, NULL, is_addressed};
use network::ADDRESS_CLAIM;
use nmea2000::Arrival;
pub use registration::{AKRON, ID, SPEC, Settings};

const PGN: Field = Field::derived("pgn");
const PRIORITY: Field = Field::derived("priority").detail();
const SOURCE: Field = Field::derived("source").detail();
const DESTINATION: Field = Field::derived("destination");
/// On the frame that completes a transfer: how many bytes it carried.
const TRANSPORTED: Field = Field::derived("transported").unit("B").detail();

/// For groups whose layout we do not know.
const UNKNOWN: [Message; 3] = [
    Message::new("parameter_group", &[DATA]).purpose(Purpose::Opaque),
    Message::new("proprietary_a", &[DATA]).purpose(Purpose::Opaque),
    Message::new("proprietary_b", &[DATA]).purpose(Purpose::Opaque),
];

fn unknown_group(pgn: u32) -> &'static Message {
    let [parameter_group, proprietary_a, proprietary_b] = &UNKNOWN;
    match pgn & 0xFF00 {
        0xEF00 => proprietary_a,
        0xFF00 => proprietary_b,
        _ => parameter_group,
    }
}

#[derive(Default)]
struct J1939 {
    signs: Signs,
    transfers: Reassembler,
    makers: Makers,
    tenants: Tenants,
    rvc: rvc::Network,
    boat: nmea2000::Network,
}

impl J1939 {
    fn new(settings: &Settings) -> J1939 {
        J1939 { makers: Makers::new(&settings.akron_addresses), ..J1939::default() }
    }

    /// Offers a group to each layer in turn. The one that takes it says whether the record's name tells its PGN.
    fn decode_in_layer(
        &mut self,
        header: Header,
        data: &[u8],
        arrival: Arrival,
        named: NamedLayers,
        out: &mut Decoded,
    ) -> Option<bool> {
        // No message of Akron's spans frames.
        let may_be_akron = header.pgn == akron::PGN && matches!(arrival, Arrival::Frame(_));
        if may_be_akron && self.makers.decode(header, data, named.has(AKRON), out) {
            return Some(true);
        }
        let taken = self.rvc.decode(header, data, named.has(rvc::LAYER), out);
        taken.or_else(|| self.boat.decode(header, data, arrival, named, out))
    }

    /// Says whether the record's name tells its PGN.
    fn decode_group(
        &mut self,
        header: Header,
        data: &[u8],
        arrival: Arrival,
        named: NamedLayers,
        out: &mut Decoded,
    ) -> bool {
        let is_known = self
            .decode_in_layer(header, data, arrival, named, out)
            .unwrap_or_else(|| read_group(header.pgn, data, out));
        if header.pgn == ADDRESS_CLAIM.pgn {
            self.follow_claim(header.source, data, out);
        } else if [joystick::BASIC.pgn, joystick::EXTENDED.pgn].contains(&header.pgn) {
            self.makers.adopt_joystick(header.source, data, named.has(AKRON), out);
        }
        is_known
    }

    /// Decodes a frame of a transfer, or the message that it completes. Gives the record's PGN, and whether its name
    /// tells that.
    fn decode_transport(
        &mut self,
        header: Header,
        captured: &Captured,
        named: NamedLayers,
        out: &mut Decoded,
    ) -> (u32, bool) {
        let data = captured.frame.data();
        let Transfer { pgn, size, bytes } = match self.transfers.receive(header, data, captured.time) {
            Progress::Complete(transfer) => transfer,
            progress => {
                transport::decode(header.pgn, data, out);
                if let Progress::Broken(causes) = progress {
                    for cause in causes {
                        let is_own = crate::transport::j1939::OWN_FAILURES.contains(cause);
                        out.warn(if is_own {
                            Warning::FailedTransfer(cause)
                        } else {
                            Warning::BrokenTransfer(cause)
                        });
                    }
                }
                return (header.pgn, true);
            }
        };
        let is_known = self.decode_group(Header { pgn, ..header }, &bytes, Arrival::Transfer, named, out);
        out.route = Route::Transfer(pgn);
        out.put(&TRANSPORTED, size as u32);
        if bytes.len() < size {
            out.warn(Warning::Other(
                "only the start of this transfer was kept: a bus's open transfers may hold 1 MiB",
            ));
        }
        out.detach_fields();
        if header.pgn == EXTENDED_DATA_PGN {
            transport::finish_extended(pgn, data, out);
            return (header.pgn, true);
        }
        (pgn, is_known)
    }

    fn follow_claim(&mut self, source: u8, data: &[u8], out: &mut Decoded) {
        if source == NULL {
            out.warn(Warning::Other("this node could not claim an address"));
        }
        if let Some(&name) = data.first_chunk() {
            self.makers.follow_claim(source, name);
            self.tenants.follow_claim(source, name);
        }
    }
}

/// Reads a group that means the same whoever sends it, and says whether we know it.
fn read_group(pgn: u32, data: &[u8], out: &mut Decoded) -> bool {
    let known = groups::find(pgn);
    match known {
        Some(groups::Known { group, layer, shows_data }) => {
            (group.read)(&group.message, data, out);
            out.layer = layer.or(out.layer);
            if shows_data {
                out.read_field(&DATA.detail(), data);
            }
        }
        None => out.read(unknown_group(pgn), data),
    }
    if isobus::is_other_part(pgn, data) {
        out.layer = Some(isobus::LAYER.name());
    }
    known.is_some()
}

impl Protocol for J1939 {
    #[inline(always)]
    fn shape(&self, frame: &Frame) -> Fit {
        match Header::of(frame.id()) {
            Some(header) if frame.kind() == Kind::Data => self.signs.shape(header, frame.data()),
            _ => Fit::Misfit("J1939 uses data frames only"),
        }
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let Some(header) = Header::of(frame.id()) else { return Evidence::None };
        self.boat.senders.hear(header, frame.data());
        self.rvc.hear(header, frame.data());
        self.signs.weigh(header, frame.data(), fit, history)
    }

    fn decode(&mut self, captured: &Captured, named: NamedLayers, out: &mut Decoded) {
        let data = captured.frame.data();
        let Some(mut header) = Header::of(captured.frame.id()) else { return out.read_field(&DATA, data) };
        out.node = Some(header.source.into());
        self.rvc.hear(header, data);
        let is_known;
        (header.pgn, is_known) = match is_transport(header.pgn) {
            true => self.decode_transport(header, captured, named, out),
            false => (header.pgn, self.decode_group(header, data, Arrival::Frame(captured.time), named, out)),
        };
        if out.layer.is_none() && (self.rvc.has_node(header.source) || named.has(rvc::LAYER)) {
            out.layer = Some(rvc::LAYER.name());
        }
        if self.makers.is_akron(header.source) {
            out.device = Some(akron::DEVICE);
        }
        out.tenant = self.tenants.at(out.node.map_or(header.source, |node| node as u8));
        let address = |address: u8| Value::Hex { number: address.into(), digits: 2 };
        out.put(&if is_known { PGN.detail() } else { PGN }, header.pgn);
        out.put(&PRIORITY, header.priority);
        let is_to_node = out.node != Some(header.source.into());
        out.put(&if is_to_node { Field::derived(SOURCE.name) } else { SOURCE }, address(header.source));
        if is_addressed(header.pgn) || header.destination != GLOBAL {
            out.put(
                &if is_to_node || header.destination == GLOBAL { DESTINATION.detail() } else { DESTINATION },
                address(header.destination),
            );
        }
    }
}

fn listings() -> Vec<Listing> {
    let groups = groups::all().map(|groups::Known { group, layer, shows_data }| {
        let source = if group.message.name.ends_with("joystick") { *akron::JOYSTICKS.start() } else { 0 };
        let listing = Listing::new(&group.message, format!("PGN {}", group.pgn)).with(group.extra);
        let listing = listing
            .with(&akron::names::of(&group.message))
            .with(shows_data.then_some(DATA.detail()).as_slice());
        let is_open_ended = group.message.fields.iter().any(|field| matches!(field.kind, table::Kind::Bytes));
        let listing = if is_open_ended { listing.with(transport::EXTENDED_FIELDS) } else { listing };
        let id = (group.message.len <= 8).then(|| (group.id(source, GLOBAL), Some(source.into())));
        Listing { layer, ..listing.on(id) }
    });
    let unknown = UNKNOWN
        .iter()
        .zip(["any other PGN", "PGN 61184", "PGN 65280-65535"])
        .map(|(message, place)| Listing::new(message, place).with(transport::EXTENDED_FIELDS));
    let all = groups
        .chain(transport::listings())
        .chain(unknown)
        .chain(akron::listings())
        .chain(nmea2000::listings())
        .chain(rvc::listings());
    all.map(|listing| listing.with(&[PGN.detail(), PRIORITY, SOURCE, DESTINATION.detail(), TRANSPORTED]))
        .collect()
}
