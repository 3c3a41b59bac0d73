//! How DroneCAN plugs into the rest of the program.

use owo_colors::AnsiColors;

use super::types::node::NODE_STATUS;
use super::{DroneCan, client, health, listings, requests, simulated};
use crate::model::{IdRange, Nodes, Profile, ProtocolId};
use crate::protocols::spec::Spec;
use crate::transport::dronecan::{ANONYMOUS, HIGHEST_NODE};

pub const ID: ProtocolId = ProtocolId(&PROFILE);

const STATUS_ID: u32 = (NODE_STATUS.id as u32) << 8;

static PROFILE: Profile = Profile {
    rank: 45,
    colour: AnsiColors::BrightMagenta,
    // Its other ids are discovered.
    ranges: &[IdRange::extended(0xFF_FF80, STATUS_ID, STATUS_ID, "a node's status")],
    takes_fd: true,
    yields_names: true,
    nodes: Nodes { unassigned: Some(ANONYMOUS as u32), ..Nodes::within(1..=HIGHEST_NODE as u32) },
    health: &health::HealthRules,
    ..Profile::named("dronecan")
};

pub const SPEC: Spec = Spec {
    requests: &[&requests::FAMILY],
    help_rank: 55,
    probe: Some(|session, known| Box::pin(client::probe(session, known))),
    simulated: &[simulated::AIRCRAFT],
    ..Spec::new(ID, |_| Box::<DroneCan>::default(), listings)
};
