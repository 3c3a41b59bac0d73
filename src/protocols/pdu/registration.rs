//! How the PDU plugs into the rest of the program.

use owo_colors::AnsiColors;

use super::{BROADCAST, GROUP, Pdu, health, listings, probe, requests, settings, simulated};
use crate::model::{IdRange, Nodes, Profile, ProtocolId};
use crate::protocols::spec::Spec;

pub const ID: ProtocolId = ProtocolId(&PROFILE);

static PROFILE: Profile = Profile {
    rank: 40,
    colour: AnsiColors::Magenta,
    ranges: &[IdRange::extended(u32::MAX, GROUP, GROUP | 0x31_FFFF, "group 0x1E")],
    nodes: Nodes { broadcast: Some(BROADCAST as u32), ..Nodes::within(0..=0xFFFE) },
    health: &health::HealthRules,
    ..Profile::named("pdu")
};

pub const SPEC: Spec = Spec {
    requests: &[&requests::FAMILY],
    configurable: &[settings::PDU],
    help_rank: 30,
    probe: Some(|session, known| Box::pin(probe::ask(session, known))),
    simulated: &[simulated::FAMILY],
    ..Spec::new(ID, |_| Box::<Pdu>::default(), listings)
};
