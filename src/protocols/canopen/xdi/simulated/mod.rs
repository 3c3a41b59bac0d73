//! An XDi indicator that shows propeller speed, and the controller that feeds it.

mod dictionary;
mod factory;
mod indicator;
mod source;
#[cfg(test)]
pub mod tests;

use super::directory::VALUE;
use crate::can::frame::Frame;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::{Function, xdi};
use crate::simulator::Family;
use crate::simulator::Fault;
use crate::simulator::device::Device;

pub const FAMILY: Family = Family {
    name: "xdi",
    about: "An XDi, CANopen node 6, and its data source, node 5",
    is_default: true,
    faults: &[SILENT_NODE, LOW_SUPPLY],
    devices,
};

pub const SILENT_NODE: Fault = Fault {
    name: "silent-node",
    about: "The XDi's data source sends nothing, and the XDi reports its data lost",
};
pub const LOW_SUPPLY: Fault = Fault { name: "emergency", about: "The XDi reports that supply 1 is low" };

const INDICATOR_NODE: u8 = 6;
const SOURCE_NODE: u8 = 5;
const PROPELLER_RPM: Address = Address::new(0x3081, VALUE);

pub fn devices(faults: &[Fault]) -> Vec<Box<dyn Device>> {
    let indicator = Box::new(indicator::Indicator::new(faults));
    match faults.contains(&SILENT_NODE) {
        true => vec![indicator],
        false => vec![Box::new(source::DataSource::new()), indicator],
    }
}

/// The object and the four value bytes of an MPDO that the indicator on `node` takes.
fn mpdo(frame: &Frame, node: u8) -> Option<(Address, [u8; 4])> {
    let Function::Pdo { node: owner, slot } = Function::of(frame.id())? else { return None };
    let &[first, _, _, _, a, b, c, d] = frame.data() else { return None };
    let address = xdi::mpdo_address(owner, slot, frame.data())?;
    let is_for_it = first & xdi::DAM == 0 || first == xdi::DAM || owner == node;
    (is_for_it && xdi::directory::locate(address.index).is_some()).then_some((address, [a, b, c, d]))
}
