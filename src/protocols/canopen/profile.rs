//! CANopen's name, layers, id ranges and node numbers.

use owo_colors::AnsiColors;

use super::{cia402, health, xdi};
use crate::model::{IdRange, Layer, Nodes, Profile, ProtocolId};

pub const ID: ProtocolId = ProtocolId(&PROFILE);
pub const XDI: Layer = Layer::Vendor(xdi::DEVICE);
pub const DRIVE: Layer = Layer::Standard(cia402::LAYER);

static PROFILE: Profile = Profile {
    rank: 30,
    colour: AnsiColors::BrightBlue,
    layers: &[XDI, DRIVE],
    ranges: &[
        IdRange::standard(0x000, 0x000, "network management"),
        IdRange::standard(0x080, 0x080, "SYNC"),
        IdRange::standard(0x081, 0x0FF, "emergency"),
        IdRange::standard(0x100, 0x100, "TIME"),
        IdRange::standard(0x181, 0x57F, "process data"),
        IdRange::standard(0x581, 0x5FF, "SDO replies"),
        IdRange::standard(0x601, 0x67F, "SDO requests"),
        IdRange::standard(0x701, 0x77F, "heartbeat and guarding"),
        IdRange::standard(0x7E4, 0x7E5, "layer setting services"),
    ],
    nodes: Nodes { broadcast: Some(0), ..Nodes::within(1..=127) },
    health: &health::HealthRules,
    ..Profile::named("canopen")
};
