//! Which bus and which device of one run is which of the other, and what has changed about a device.

use std::collections::{BTreeMap, BTreeSet};

use super::{Change, Difference, Snapshot};
use crate::can::capture::Iface;
use crate::engine::health::{Device, DeviceKey};
use crate::model::Entry;

/// From the good run's names to this run's.
pub struct Pairing {
    buses: BTreeMap<Iface, Iface>,
    devices: BTreeMap<DeviceKey, DeviceKey>,
    /// This run's devices that have a partner.
    paired: BTreeSet<DeviceKey>,
}

impl Pairing {
    pub fn of(good: &Snapshot, now: &Snapshot) -> Pairing {
        // Two loggers may call one bus differently, so those without a namesake are paired in order.
        let only_in = |one: &Snapshot, other: &Snapshot| -> BTreeSet<_> {
            one.buses.iter().filter(|bus| !other.buses.contains(bus)).copied().collect()
        };
        let buses = only_in(good, now).into_iter().zip(only_in(now, good)).collect();
        let mut pairing = Pairing { buses, devices: BTreeMap::new(), paired: BTreeSet::new() };
        // A device with a unique name is the same one at any address.
        pairing.pair(good, now, |before, device| before.name.is_some() && before.name == device.name);
        pairing.pair(good, now, |before, device| {
            (before.key.kind, before.key.node) == (device.key.kind, device.key.node)
        });
        pairing
    }

    fn pair(&mut self, good: &Snapshot, now: &Snapshot, is_same: impl Fn(&Device, &Device) -> bool) {
        for before in &good.devices {
            let is_free_match = |device: &&Device| {
                (self.bus(before.key.iface), before.key.protocol) == (device.key.iface, device.key.protocol)
                    && is_same(before, device)
                    && !self.paired.contains(&device.key)
            };
            if !self.devices.contains_key(&before.key)
                && let Some(device) = now.devices.iter().find(is_free_match)
            {
                self.devices.insert(before.key, device.key);
                self.paired.insert(device.key);
            }
        }
    }

    pub fn bus(&self, good: Iface) -> Iface {
        self.buses.get(&good).copied().unwrap_or(good)
    }

    pub fn device(&self, good: DeviceKey) -> Option<DeviceKey> {
        self.devices.get(&good).copied()
    }

    /// For a device of this run.
    pub fn is_new(&self, device: DeviceKey) -> bool {
        !self.paired.contains(&device)
    }
}

/// The devices that have moved, or that tell another identity.
pub fn changes(good: &Snapshot, now: &Snapshot, pairing: &Pairing) -> Vec<Difference> {
    let mut differences = Vec::new();
    for before in &good.devices {
        let Some(device) = pairing.device(before.key).and_then(|key| now.device(key)) else { continue };
        // What only one run was told is no change.
        let changed = |old: &Entry| {
            let new = device.identity.iter().find(|new| new.name == old.name && new.value != old.value)?;
            Some([old.clone(), new.clone()])
        };
        let parts: Vec<_> = before.identity.iter().filter_map(changed).collect();
        if !parts.is_empty() {
            differences.push(Difference::of_device(device, Change::Identity(parts)));
        }
        if let Some(from) = before.key.node.filter(|&node| Some(node) != device.key.node) {
            differences.push(Difference::of_device(device, Change::Moved { from }));
        }
    }
    differences
}

impl Difference {
    pub(super) fn of_device(device: &Device, change: Change) -> Difference {
        Difference {
            iface: device.key.iface,
            who: device.who.clone(),
            make: device.make(),
            frame: None,
            change,
        }
    }
}
