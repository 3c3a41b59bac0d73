//! How MGL Avionics plugs into the rest of the program.

use owo_colors::AnsiColors;

use super::{DEVICES, Mgl, health, listings, requests, settings, simulated};
use crate::model::{IdRange, Nodes, Profile, ProtocolId};
use crate::protocols::spec::{DeviceKind, Spec};

pub const ID: ProtocolId = ProtocolId(&PROFILE);

static PROFILE: Profile = Profile {
    rank: 20,
    colour: AnsiColors::Green,
    ranges: &[IdRange::standard(0x010, 0x01F, "the host"), IdRange::standard(0x100, 0x45F, "devices")],
    nodes: Nodes { count_per_kind: true, ..Nodes::within(1..=u32::MAX) },
    health: &health::HealthRules,
    ..Profile::named("mgl")
};

pub const SPEC: Spec = Spec {
    kinds: || DEVICES.iter().map(|device| DeviceKind::new(device.name, 1..=device.count)).collect(),
    requests: &[&requests::FAMILY],
    configurable: settings::ALL,
    help_rank: 40,
    simulated: &[simulated::FAMILY, simulated::RELEASE_10],
    ..Spec::new(ID, |_| Box::<Mgl>::default(), listings)
};
