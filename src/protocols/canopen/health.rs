//! CANopen's health rules.

use super::emergency::{EMERGENCY, REGISTER};
use super::network::{
    BOOT_UP, ENTER_PRE_OPERATIONAL, GUARDING_REPLY, INITIALISING, NMT, OPERATIONAL, RESET_COMMUNICATION,
    RESET_NODE, STATES, STOP,
};
use crate::can::capture::Captured;
use crate::model::health::{News, NodeState, Phase, Rules};
use crate::model::table::{Flow, Purpose, label};
use crate::model::{Decoded, Entry, Tone, Topic};

/// The objects that say what a device is, by index and subindex.
const IDENTITY_OBJECTS: [(u32, &str); 8] = [
    (0x100000, "device_type"),
    (0x100800, "device_name"),
    (0x100900, "hardware_version"),
    (0x100A00, "software_version"),
    (0x101801, "vendor_id"),
    (0x101802, "product_code"),
    (0x101803, "revision"),
    (0x101804, "serial_number"),
];

pub struct HealthRules;

impl Rules for HealthRules {
    /// Once a node is known to be an XDi, its PDOs have other names.
    fn supersedes(&self, new: &Decoded, old: &Decoded) -> bool {
        new.device.is_some() && old.device.is_none() && old.purpose == Purpose::ProcessData
    }

    fn identity(&self, decoded: &Decoded) -> Vec<Entry> {
        let object = || {
            IDENTITY_OBJECTS.iter().find(|(address, _)| {
                decoded.topic == Topic::Object { index: (address >> 8) as u16, sub: *address as u8 }
            })
        };
        let Some(&(_, name)) = (decoded.purpose == Purpose::Readout).then(object).flatten() else {
            return Vec::new();
        };
        let values =
            decoded.entries.iter().filter(|entry| entry.tone == Tone::Normal && entry.name == "value");
        values.map(|entry| Entry { name, ..entry.clone() }).collect()
    }

    fn make(&self, identity: &[Entry]) -> Option<String> {
        let (_, device_name) = IDENTITY_OBJECTS[1];
        let name = identity.iter().find(|entry| entry.name == device_name)?.value.as_str()?.trim();
        (!name.is_empty()).then(|| name.to_owned())
    }

    fn news(&self, captured: &Captured, decoded: &Decoded) -> Option<News> {
        let code = || captured.frame.data().first().copied();
        match decoded.purpose {
            Purpose::ProcessData => None,
            Purpose::Heartbeat if decoded.flow == Flow::Report => Some(News::Alive(code().and_then(state))),
            _ if decoded.is(&GUARDING_REPLY) => Some(News::Alive(code().and_then(|code| state(code & 0x7F)))),
            _ if decoded.is(&BOOT_UP) => Some(News::BootUp(code().and_then(state))),
            _ if decoded.is(&NMT) => match code()? {
                STOP | ENTER_PRE_OPERATIONAL => Some(News::Halt { is_reset: false }),
                RESET_NODE | RESET_COMMUNICATION => Some(News::Halt { is_reset: true }),
                _ => None,
            },
            _ => None,
        }
    }

    /// A node reports the end of each error, and its register says whether others remain.
    fn keeps_fault(&self, decoded: &Decoded, _: &Entry) -> bool {
        let names_none = decoded.entries.iter().all(|entry| entry.tone != Tone::Fault);
        decoded.is(&EMERGENCY) && names_none && decoded.number(REGISTER.name) != Some(0)
    }
}

fn state(code: u8) -> Option<NodeState> {
    let (labels, phase) = match code {
        INITIALISING => (BOOT_UP.fields[0].labels, Phase::Starting),
        OPERATIONAL => (STATES, Phase::Operating),
        _ => (STATES, Phase::Idle),
    };
    Some(NodeState { name: label(labels, code.into())?, phase })
}
