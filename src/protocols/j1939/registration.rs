//! How J1939 plugs into the rest of the program.

use owo_colors::AnsiColors;

use super::header::{GLOBAL, NULL};
use super::{
    J1939, akron, client, diagnostics, health, isobus, listings, nmea2000, requests, rvc, simulated,
};
use crate::exchange::probe::attempt;
use crate::model::{IdRange, Layer, Nodes, Notation, Profile, ProtocolId, Setup};
use crate::protocols::spec::{DeviceKind, Spec};

pub const ID: ProtocolId = ProtocolId(&PROFILE);
pub const AKRON: Layer = Layer::Vendor(akron::DEVICE);

static PROFILE: Profile = Profile {
    rank: 50,
    colour: AnsiColors::Yellow,
    layers: &[AKRON, nmea2000::LAYER, isobus::LAYER, rvc::LAYER],
    // With the reserved bit set it is not J1939, which also keeps the PDU's group 0x1E out.
    ranges: &[IdRange::extended(1 << 25, 0, 0, "29-bit ids with the reserved bit clear")],
    nodes: Nodes {
        notation: Notation::Hex,
        broadcast: Some(GLOBAL as u32),
        unassigned: Some(NULL as u32),
        ..Nodes::within(0..=255)
    },
    matches_by_pgn: true,
    health: &health::HealthRules,
    ..Profile::named("j1939")
};

pub const SPEC: Spec = Spec {
    kinds,
    annotation: Some(diagnostics::ANNOTATION),
    requests: &[&requests::J1939, &akron::requests::FAMILY],
    help_rank: 50,
    probe: Some(|session, known| {
        Box::pin(async {
            // We have claimed no address, and this is the one request that is allowed without.
            attempt(client::names(NULL), session).await?;
            nmea2000::probe::ask_for_products(session, known).await
        })
    }),
    simulated: &[simulated::AKRON, simulated::ENGINE, nmea2000::simulated::BOAT],
    ..Spec::new(ID, |setup| Box::new(J1939::new(&setup.get())), listings)
};

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub akron_addresses: Vec<u8>,
}

fn kinds() -> Vec<DeviceKind> {
    let declare = |setup: &mut Setup, node, _| {
        setup.change(|settings: &mut Settings| settings.akron_addresses.push(node as u8))
    };
    vec![DeviceKind { declare, ..DeviceKind::new(akron::DEVICE, ID.nodes.range.clone()) }]
}
