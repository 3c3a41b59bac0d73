//! CANopen (CiA 301 and 305), with CiA 402 drives and the DEIF XDi on top. Everything is little-endian.
//!
//! Imports run one way. `object`, `standard` and the tables come first, then the services (`sdo`, `lss`, `eds`), the
//! device layers (`cia402`, `xdi`), what joins them (`dictionary`, `settings`, `pdo`), and last `backup`, `requests`
//! and the decoder in this file.

pub mod backup;
mod cia401;
mod cia402;
mod detect;
mod dictionary;
pub mod eds;
pub mod emergency;
mod function;
mod health;
pub mod lss;
pub mod network;
pub mod object;
mod pdo;
mod pdo_number;
mod probe;
mod profile;
mod registration;
pub mod requests;
pub mod sdo;
pub mod settings;
pub mod simulated;
pub mod standard;
mod subject;
#[cfg(test)]
mod tests;
mod writes;
pub mod xdi;

use std::cell::Cell;

pub use function::Function;
pub use settings::Settings;

use crate::can::capture::Captured;
use crate::can::frame::{Frame, Id, Kind};
use crate::model::NamedLayers;
use crate::model::{DATA, Decoded, Evidence, Fit, History, Learned, Listing, Protocol, Topic};
use cia402::Profile;
use detect::Signs;
pub use profile::{DRIVE, ID, XDI};
pub use registration::SPEC;
use sdo::{Side, Transfers};
use xdi::directory::Directory;
use xdi::pdo::PdoMeaning;

struct Canopen {
    signs: Signs,
    transfers: Transfers,
    nodes: [Node; 128],
    directory: Directory,
    xdi_pdos: Vec<(Id, PdoMeaning)>,
    configuration: pdo::Configuration,
    writes: writes::Writes,
}

#[derive(Clone, Copy, Default)]
struct Node {
    is_xdi: bool,
    /// The user said that it is one, which no frame overrules.
    is_named_xdi: bool,
    profile: Profile,
    is_named_drive: bool,
    /// A guarding request waits for its reply.
    is_guarded: bool,
}

impl Node {
    /// Naming the layer says that its objects are meant, but not of a node that is known to be something else.
    fn profile(self, named: NamedLayers) -> Profile {
        match self.profile {
            Profile::Unknown if self.is_xdi => Profile::Other,
            Profile::Unknown if named.has(DRIVE) => Profile::Drive,
            profile => profile,
        }
    }

    fn mark(self, out: &mut Decoded) {
        out.device = self.is_xdi.then_some(xdi::DEVICE);
        out.layer = (self.profile == Profile::Drive).then_some(cia402::LAYER);
    }
}

impl Canopen {
    fn new(settings: &Settings) -> Canopen {
        Canopen {
            signs: Signs::default(),
            transfers: Transfers::default(),
            nodes: std::array::from_fn(|node| {
                let node = node as u8;
                let (is_xdi, is_named_drive) =
                    (settings.xdi_nodes.contains(&node), settings.drive_nodes.contains(&node));
                Node {
                    is_xdi,
                    is_named_xdi: is_xdi,
                    profile: settings.profile(node),
                    is_named_drive,
                    is_guarded: false,
                }
            }),
            directory: Directory::default(),
            xdi_pdos: settings.xdi_pdos.clone(),
            writes: writes::Writes::default(),
            configuration: pdo::Configuration::new(&settings.dictionaries),
        }
    }

    fn decode_sdo(&mut self, node: u8, side: Side, data: &[u8], named: NamedLayers, out: &mut Decoded) {
        let state = &mut self.nodes[usize::from(node)];
        if let Some(is_xdi) = xdi::identifies(side, data).filter(|_| !self.transfers.is_in_block(node, side))
        {
            state.is_xdi = is_xdi || state.is_named_xdi;
        }
        let is_xdi = named.has(XDI) || state.is_xdi;
        let directory = is_xdi.then_some(&self.directory);
        out.device = directory.map(|_| xdi::DEVICE);
        let (eds, profile, is_drives) =
            (self.configuration.eds(node), state.profile(named), Cell::new(false));
        let object = |address| {
            let described = eds.and_then(|eds| eds.object(address));
            let in_profile = cia402::in_sdo(profile, address, described, sdo::expedited_len(side, data));
            is_drives.set(in_profile.is_some());
            in_profile.or(described).or_else(|| xdi::lookup(directory, address))
        };
        let settled = self.transfers.decode(node, side, data, &object, out);
        if is_drives.get() {
            cia402::mark(profile, out);
        }
        let Some(settled) = settled else { return };
        if settled.is_written {
            self.writes.add(node, &settled, object(settled.address));
        }
        if settled.address == standard::DEVICE_TYPE && !settled.is_written && !state.is_named_drive {
            state.profile = state.profile.given_device_type(sdo::number(&settled.bytes));
            out.layer = (state.profile == Profile::Drive).then_some(cia402::LAYER);
        }
        self.configuration.learn(node, &settled, out);
        if is_xdi {
            xdi::settle(&mut self.directory, &settled, out);
        }
    }

    #[inline]
    fn decode_pdo(&mut self, node: u8, slot: u8, frame: &Frame, vendor: bool, out: &mut Decoded) {
        let data = frame.data();
        let mpdo =
            xdi::mpdo_address(node, slot, data).filter(|_| vendor || xdi::is_xdi_net(node, slot, data));
        match (
            self.xdi_meaning(frame)
                .or_else(|| PdoMeaning::standard(frame.id()).filter(|_| vendor && !data.is_empty())),
            mpdo,
        ) {
            (Some(meaning), _) => meaning.decode(&self.directory, data, out),
            (None, Some(address)) => xdi::decode_mpdo(&mut self.directory, address, data, out),
            (None, None) => pdo::decode(slot, frame, out),
        }
    }

    fn xdi_meaning(&self, frame: &Frame) -> Option<PdoMeaning> {
        self.xdi_pdos
            .iter()
            .find(|(id, _)| *id == frame.id() && frame.kind() != Kind::Remote)
            .map(|(_, meaning)| *meaning)
    }

    fn decode_error_control(&mut self, node: u8, frame: &Frame, out: &mut Decoded) {
        let state = &mut self.nodes[usize::from(node)];
        let was_asked = std::mem::replace(&mut state.is_guarded, frame.kind() == Kind::Remote);
        let message = if state.is_guarded {
            &network::GUARDING_REQUEST
        } else {
            network::error_control(frame.data(), was_asked)
        };
        out.read(message, frame.data());
        if state.is_xdi && message.name == network::HEARTBEAT.name {
            out.timeout = Some(xdi::HEARTBEAT_TIMEOUT);
        }
        if frame.data() == [0] {
            self.configuration.restart(node);
        }
    }
}

impl Protocol for Canopen {
    fn learned(&self) -> Vec<Learned> {
        vec![self.writes.learned(), self.configuration.learned()]
    }

    fn adopts(&self, id: Id) -> bool {
        self.configuration.find(id).is_some()
    }

    #[inline(always)]
    fn shape(&self, frame: &Frame) -> Fit {
        if self.adopts(frame.id()) {
            return Fit::Loose;
        }
        let Some(function) = Function::of(frame.id()) else { return Fit::Misfit("there is no node 0") };
        match (function, detect::shape(function, frame)) {
            // The segments of a block can start with any byte.
            (Function::SdoRequest(node) | Function::SdoReply(node), Fit::Misfit(_))
                if frame.data().len() == 8 && self.signs.is_proven(node) =>
            {
                Fit::Loose
            }
            (_, fit) => fit,
        }
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let function = Function::of(frame.id());
        let node = match self.configuration.find(frame.id()) {
            Some(pdo) if self.signs.is_proven(pdo.node) => {
                return Evidence::Proof("a node has a PDO on this id");
            }
            Some(pdo) => Some(pdo.node),
            None => {
                function.filter(|function| !matches!(function, Function::Pdo { .. })).and_then(Function::node)
            }
        };
        let evidence =
            function.map_or(Evidence::None, |function| self.signs.weigh(function, frame, fit, history));
        match node.and_then(|node| self.configuration.eds(node)) {
            Some(_) => Evidence::Proof("an EDS file describes the node"),
            None => evidence,
        }
    }

    fn decode(&mut self, captured: &Captured, named: NamedLayers, out: &mut Decoded) {
        let vendor = named.has(XDI);
        let (frame, data) = (&captured.frame, captured.frame.data());
        if let Some(pdo) = self.configuration.find(frame.id()).filter(|_| self.xdi_meaning(frame).is_none()) {
            let state = self.nodes[usize::from(pdo.node)];
            state.mark(out);
            return pdo.decode(frame, state.profile(named), out);
        }
        let Some(function) = Function::of(frame.id()) else { return out.read_field(&DATA, data) };
        out.node = function.node().map(u32::from);
        // Naming the XDi says that its objects are meant, not that every node on the bus is one.
        let state = function.node().map(|node| self.nodes[usize::from(node)]).unwrap_or_default();
        let is_xdi = state.is_xdi;
        state.mark(out);
        match function {
            Function::Pdo { node, slot } => self.decode_pdo(node, slot, frame, vendor, out),
            Function::Heartbeat(node) => self.decode_error_control(node, frame, out),
            _ if frame.kind() == Kind::Remote => {}
            Function::Nmt => {
                out.node = data.get(1).map(|&node| node.into());
                out.topic = data.get(1).map_or(Topic::None, |&node| Topic::Node(node));
                out.read(&network::NMT, data);
            }
            Function::Sync => out.read(&network::SYNC, data),
            Function::Time => out.read(&network::TIME, data),
            Function::Emergency(_) => {
                out.device = (vendor || is_xdi).then_some(xdi::DEVICE);
                xdi::decode_alarm(data, vendor || is_xdi, out);
                emergency::decode(data, out);
                if state.profile(named) == Profile::Drive {
                    cia402::decode_emergency(data, out);
                }
            }
            Function::SdoRequest(node) => self.decode_sdo(node, Side::Client, data, named, out),
            Function::SdoReply(node) => self.decode_sdo(node, Side::Server, data, named, out),
            Function::LssRequest | Function::LssReply => match lss::message(function, data) {
                Some(message) => out.read(message, data),
                None => out.read_field(&DATA, data),
            },
        }
    }
}

fn listings() -> Vec<Listing> {
    let tables = xdi::objects::TABLES.iter().copied().chain([standard::OBJECTS]);
    let parts: Vec<_> = tables.flat_map(object::parts).collect();
    let emergency = vec![emergency::listing().with(&[xdi::ALARM])];
    let plain =
        [network::listings(), emergency, pdo::listings(), sdo::listings(&parts), lss::listings()].concat();
    let drive = cia402::listings(&plain);
    [plain, xdi::listings(), drive].concat()
}
