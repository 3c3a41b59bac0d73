//! How CANopen plugs into the rest of the program.

use super::{Canopen, ID, Settings, cia402, listings, pdo, probe, requests, settings, xdi};
use crate::model::Setup;
use crate::protocols::spec::{DeviceKind, Spec};

pub const SPEC: Spec = Spec {
    described: |setup| pdo::described(&setup.get()),
    kinds,
    takes_eds: true,
    id_table: Some(settings::XDI_PDO),
    requests: &[&requests::CANOPEN, &requests::LSS, &requests::XDI],
    help_rank: 20,
    probe: Some(|session, known| Box::pin(probe::ask(session, known))),
    simulated: &[xdi::simulated::FAMILY, cia402::simulated::FAMILY],
    ..Spec::new(ID, |setup| Box::new(Canopen::new(&setup.get())), listings)
};

fn kinds() -> Vec<DeviceKind> {
    let kind = |name, declare| DeviceKind { declare, ..DeviceKind::new(name, ID.nodes.range.clone()) };
    vec![
        kind(xdi::DEVICE, |setup: &mut Setup, node, _| {
            setup.change(|settings: &mut Settings| settings.xdi_nodes.push(node as u8))
        }),
        kind(cia402::LAYER, |setup, node, _| {
            setup.change(|settings: &mut Settings| settings.drive_nodes.push(node as u8))
        }),
    ]
}
