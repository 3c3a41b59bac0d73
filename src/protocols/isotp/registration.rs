//! How ISO-TP plugs into the rest of the program.

use owo_colors::AnsiColors;

use super::{Isotp, decoder, health, ids, obd2, requests, simulated, uds};
use crate::can::frame::MAX_EXTENDED_ID;
use crate::model::{Layer, Nodes, Notation, Profile, ProtocolId};
use crate::protocols::spec::Spec;

pub const ID: ProtocolId = ProtocolId(&PROFILE);

static PROFILE: Profile = Profile {
    rank: 60,
    colour: AnsiColors::BrightGreen,
    layers: &[Layer::Standard(obd2::LAYER), Layer::Standard(uds::LAYER)],
    ranges: ids::RANGES,
    takes_fd: true,
    is_guest: true,
    // An ECU goes by the id that it replies on, unless that id holds an address.
    nodes: Nodes { notation: Notation::Hex, ..Nodes::within(0..=MAX_EXTENDED_ID) },
    health: &health::HealthRules,
    ..Profile::named("isotp")
};

pub const SPEC: Spec = Spec {
    requests: &[&requests::FAMILY],
    help_rank: 60,
    simulated: &[simulated::FAMILY],
    ..Spec::new(ID, |_| Box::<Isotp>::default(), decoder::listings)
};
