//! Process data. Without a mapping, a PDO is only bytes.

mod configuration;
mod layout;
#[cfg(test)]
mod tests;

pub use configuration::{Configuration, described};

use super::cia402::{self, Profile};
use crate::can::frame::{Frame, Kind};
use crate::model::table::{Flow, Message, Purpose};
use crate::model::{DATA, Decoded, Listing};
use layout::PdoLayout;

const fn pdo(name: &'static str) -> Message {
    Message::new(name, &[DATA]).purpose(Purpose::ProcessData)
}

/// By slot. A node transmits its TPDOs and receives its RPDOs.
const PDOS: [Message; 8] = [
    pdo("tpdo1"),
    pdo("rpdo1").command(),
    pdo("tpdo2"),
    pdo("rpdo2").command(),
    pdo("tpdo3"),
    pdo("rpdo3").command(),
    pdo("tpdo4"),
    pdo("rpdo4").command(),
];

/// A remote frame on a PDO's id.
const REQUEST: Message = Message::new("pdo_request", &[]).command().purpose(Purpose::ProcessData);

/// A PDO whose id or mapping is known from an EDS file or an SDO.
#[derive(Debug)]
pub struct Pdo {
    pub node: u8,
    name: &'static str,
    is_received: bool,
    layout: Option<PdoLayout>,
    /// How it is read if its node is a drive, and whether its sizes alone suggest that.
    drive_layout: Option<PdoLayout>,
    fits_drive: bool,
}

impl Pdo {
    fn new(node: u8, name: &'static str, is_received: bool, layout: Option<PdoLayout>) -> Pdo {
        let drive_layout = layout.as_ref().and_then(PdoLayout::for_drive);
        let fits_drive = layout.as_ref().is_some_and(PdoLayout::fits_drive);
        Pdo { node, name, is_received, layout, drive_layout, fits_drive }
    }

    fn as_drive(&self, profile: Profile) -> Option<&PdoLayout> {
        self.drive_layout
            .as_ref()
            .filter(|_| profile == Profile::Drive || profile == Profile::Unknown && self.fits_drive)
    }

    fn message(&self) -> Message {
        pdo(self.name).flow(if self.is_received { Flow::Command } else { Flow::Report })
    }

    #[inline]
    pub fn decode(&self, frame: &Frame, profile: Profile, out: &mut Decoded) {
        out.node = Some(self.node.into());
        let as_drive = self.as_drive(profile);
        match as_drive.or(self.layout.as_ref()) {
            _ if frame.kind() == Kind::Remote => out.name(&REQUEST),
            Some(layout) => {
                out.name(&self.message());
                layout.decode(frame.data(), out);
                if as_drive.is_some() {
                    cia402::mark(profile, out);
                }
            }
            None => out.read(&self.message(), frame.data()),
        }
    }
}

/// A PDO of the predefined connection set.
pub fn decode(slot: u8, frame: &Frame, out: &mut Decoded) {
    out.read(if frame.kind() == Kind::Remote { &REQUEST } else { &PDOS[usize::from(slot)] }, frame.data());
}

pub fn listings() -> Vec<Listing> {
    let pdos = PDOS
        .iter()
        .zip(0..)
        .map(|(message, slot)| Listing::new(message, format!("{:03X} + node", 0x180 + 0x80 * slot)));
    pdos.chain([Listing::new(&REQUEST, "a PDO's id, as a remote frame")]).collect()
}
