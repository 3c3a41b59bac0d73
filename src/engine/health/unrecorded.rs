//! The time between two parts of a recording. Nothing is known of it, so it counts towards no outage and no rate.

use std::time::Duration;

use super::Health;
use crate::can::capture::Iface;
use crate::can::clock::Moment;
use crate::model::Decoded;

impl Health {
    /// Nothing is expected of the bus until its next frame. What is silent now was so at least until here.
    pub(super) fn stop_watching(&mut self, iface: &Iface) {
        let now = self.now;
        self.announce_outages(Duration::MAX);
        for outage in self.outages.take_on(iface) {
            self.list(outage.finding(now, false));
        }
        self.requests.forget(iface);
        self.rows.suspend(iface, |row| self.devices.excuse(row));
        for device in self.devices.iter_mut().filter(|device| device.key.iface == *iface) {
            device.forget_state();
        }
        self.bus_mut(iface).suspend(now.elapsed);
    }

    /// What used to come is expected again, and a silence counts from here.
    #[cold]
    pub(super) fn watch_again(&mut self, iface: &Iface, at: Moment) {
        let unrecorded = self.bus_mut(iface).resume(at);
        self.rows.wake(iface, at.elapsed, unrecorded);
    }

    /// Whether the frame that was just taken in is its stream's first since the recording went on.
    pub(super) fn follows_unrecorded(&self, decoded: &Decoded) -> bool {
        self.rows.get(decoded.stream).is_some_and(|row| {
            self.buses.iter().any(|bus| bus.iface == row.key.iface && bus.resumed.is_some())
                && row.cadence.last() == Some(row.cadence.resumed())
        })
    }
}
