//! A folder for each protocol, and the only list of them. Decoding does no I/O and reads no clock.
//!
//! The contract for all of it: any frame may be given to any decoder in any order, and none may
//! panic, loop or grow without bound. What a table does not name survives as a number or as bytes.

pub mod canaerospace;
pub mod canopen;
pub mod dbc;
pub mod dronecan;
pub mod error_frame;
pub mod isotp;
pub mod j1939;
pub mod mgl;
pub mod pdu;
mod spec;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

use std::str::FromStr;

use crate::exchange::request;
use crate::model::{Listing, Name, ProtocolId};
use crate::simulator;
// What the command line and the config offer for CANopen alone: EDS files.
pub use canopen::eds;
pub use canopen::settings::add_eds;
pub use canopen::simulated::DescribedNode;
pub use spec::{DeviceKind, IdBlock, IdTable, Placement, Spec};

/// Where two protocols fit a frame equally well, the earlier one is taken.
pub const PROTOCOLS: &[&Spec] = &[
    &mgl::SPEC,
    &canaerospace::SPEC,
    &canopen::SPEC,
    &dronecan::SPEC,
    &pdu::SPEC,
    &j1939::SPEC,
    &isotp::SPEC,
];

/// All that a record's `protocol` can be, in the order of reports.
pub fn ids() -> Vec<ProtocolId> {
    let others = [ProtocolId::DBC, ProtocolId::ERROR, ProtocolId::UNKNOWN];
    let mut ids: Vec<_> = PROTOCOLS.iter().map(|spec| spec.id).chain(others).collect();
    ids.sort();
    ids
}

pub fn spec(protocol: ProtocolId) -> Option<&'static Spec> {
    PROTOCOLS.iter().copied().find(|spec| spec.id == protocol)
}

/// The protocols, then their layers.
pub fn names() -> impl Iterator<Item = Name> {
    let layers = |spec: &'static Spec| spec.id.layers.iter().map(|&layer| Name::of_layer(spec.id, layer));
    PROTOCOLS.iter().copied().map(|spec| Name::of(spec.id)).chain(PROTOCOLS.iter().copied().flat_map(layers))
}

impl FromStr for Name {
    type Err = String;

    fn from_str(text: &str) -> Result<Name, String> {
        names().find(|name| name.as_str().eq_ignore_ascii_case(text)).ok_or_else(|| {
            let names: Vec<_> = names().map(Name::as_str).collect();
            format!("'{text}' is not one of {}", names.join(", "))
        })
    }
}

/// Every built-in message.
pub fn listings() -> Vec<(ProtocolId, Listing)> {
    let known =
        PROTOCOLS.iter().flat_map(|spec| (spec.listings)().into_iter().map(|listing| (spec.id, listing)));
    known.chain([(ProtocolId::ERROR, error_frame::listing())]).collect()
}

fn in_help_order() -> impl Iterator<Item = &'static Spec> {
    let mut specs = PROTOCOLS.to_vec();
    specs.sort_by_key(|spec| spec.help_rank);
    specs.into_iter()
}

pub fn requests() -> impl Iterator<Item = &'static request::Family> {
    in_help_order().flat_map(|spec| spec.requests).copied()
}

pub fn simulated() -> impl Iterator<Item = simulator::Family> {
    ids().into_iter().filter_map(spec).flat_map(|spec| spec.simulated).copied()
}

/// Those of the simulated devices.
pub fn faults() -> impl Iterator<Item = simulator::Fault> {
    in_help_order().flat_map(|spec| spec.simulated).flat_map(|family| family.faults).copied()
}
