//! How CANaerospace plugs into the rest of the program.

use owo_colors::AnsiColors;

use super::services::EVERY_NODE;
use super::{Canaerospace, health, listings, mdiu, probe, requests, simulated};
use crate::model::{IdRange, Layer, Nodes, Profile, ProtocolId, Setup};
use crate::protocols::spec::{DeviceKind, IdBlock, Placement, Spec};

pub const ID: ProtocolId = ProtocolId(&PROFILE);
pub const MDIU: Layer = Layer::Vendor(mdiu::DEVICE);

static PROFILE: Profile = Profile {
    rank: 10,
    colour: AnsiColors::Cyan,
    layers: &[MDIU],
    ranges: &[
        IdRange::standard(0, 127, "emergency events"),
        IdRange::standard(128, 199, "node services, high priority"),
        IdRange::standard(200, 299, "user-defined, high priority"),
        IdRange::standard(300, 1799, "normal operation data"),
        IdRange::standard(1800, 1899, "user-defined, low priority"),
        IdRange::standard(1900, 1999, "debug service data"),
        IdRange::standard(2000, 2031, "node services, low priority"),
        IdRange::standard(2032, 2047, "MDIU health of nodes 132 to 147"),
        IdRange::extended(0x1F00_FFFF, 0, 2031, "redundancy channels 0 to 255"),
    ],
    nodes: Nodes { broadcast: Some(EVERY_NODE as u32), ..Nodes::within(0..=255) },
    health: &health::HealthRules,
    ..Profile::named("canaerospace")
};

pub const SPEC: Spec = Spec {
    kinds,
    requests: &[&requests::MDIU, &requests::STANDARD],
    help_rank: 10,
    probe: Some(|session, known| Box::pin(probe::ask(session, known))),
    simulated: &[simulated::FAMILY],
    ..Spec::new(ID, |setup| Box::new(Canaerospace::new(&setup.get())), listings)
};

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub mdius: Vec<mdiu::Unit>,
}

fn kinds() -> Vec<DeviceKind> {
    let declare = |setup: &mut Setup, node, Placement { base, moved }| {
        let unit = mdiu::Unit::new(node as u8, base.unwrap_or(mdiu::DEFAULT_BASE));
        let unit = moved.into_iter().fold(unit, |unit, (signal, id)| unit.moving(signal, id));
        setup.change(|settings: &mut Settings| settings.mdius.push(unit));
    };
    let block = IdBlock { messages: mdiu::SIGNALS, room: 200..=1899, default_base: mdiu::DEFAULT_BASE };
    vec![DeviceKind {
        declare,
        id_block: Some(block),
        ..DeviceKind::new(mdiu::DEVICE, ID.nodes.range.clone())
    }]
}
