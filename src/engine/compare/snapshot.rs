//! What is kept of one run to compare it with another.

use std::time::Duration;

use super::timing::Timing;
use super::values::Values;
use crate::can::capture::Iface;
use crate::can::frame::Frame;
use crate::engine::analysis::Observed;
use crate::engine::health::{Device, DeviceKey, Finding};
use crate::engine::observer::Run;
use crate::engine::stream::{PerStream, StreamKey};
use crate::model::table::{Flow, Purpose};
use crate::model::{Decoded, ProtocolId};

/// Of all streams together.
const MAX_FIELDS: usize = 40_000;
/// Without timestamps, a message counts as regular after this many frames.
const REGULAR_FRAMES: u64 = 16;

pub struct Sampler {
    streams: PerStream<(Timing, Values)>,
    frames: u64,
    room_for_fields: usize,
}

pub struct Snapshot {
    /// Zero without timestamps.
    pub(super) length: Duration,
    /// Those that passed the filters.
    pub frames: u64,
    pub(super) buses: Vec<Iface>,
    pub(super) devices: Vec<Device>,
    pub(super) messages: Vec<Message>,
    pub(super) findings: Vec<Finding>,
    pub(super) is_incomplete: bool,
}

pub struct Message {
    pub key: StreamKey,
    pub who: Decoded,
    pub frame: Frame,
    /// Its sender, at that device's latest address.
    pub sender: Option<DeviceKey>,
    /// It came regularly all through the run.
    pub is_expected: bool,
    /// It has come often enough to have a period of its own.
    pub is_periodic: bool,
    /// At the end of the run.
    pub is_stale: bool,
    pub timing: Timing,
    pub values: Values,
}

impl Default for Sampler {
    fn default() -> Sampler {
        Sampler { streams: PerStream::default(), frames: 0, room_for_fields: MAX_FIELDS }
    }
}

impl Sampler {
    pub fn observe(&mut self, observed: &Observed) {
        if let Observed::Frame(frame) = observed
            && frame.is_selected
            && frame.decoded.protocol != ProtocolId::ERROR
        {
            self.frames += 1;
            let (timing, values) = self.streams.get_or_insert_with(frame.decoded.stream, Default::default);
            timing.arrive(self.frames, frame.at.map(|at| at.elapsed));
            values.add(frame.captured.frame.data(), frame.decoded, &mut self.room_for_fields);
        }
    }

    pub fn finish(mut self, run: &Run) -> Snapshot {
        let (health, inventories) = (&run.health, run.inventories());
        let mut messages = Vec::new();
        for row in health.rows().filter(|row| row.decoded.purpose != Purpose::Fragment) {
            let Some((timing, values)) = self.streams.remove(row.stream) else { continue };
            let is_regular = if health.now().is_zero() {
                row.decoded.flow == Flow::Report && timing.frames >= REGULAR_FRAMES
            } else {
                // Health takes longer to trust a rhythm than a short good run gives a slow message.
                let is_report =
                    row.decoded.flow == Flow::Report && row.decoded.purpose != Purpose::ProcessData;
                timing.rhythm().is_some_and(|rhythm| row.is_periodic() || is_report && rhythm.is_even())
            };
            let sender = row.device.filter(|_| row.is_from_device());
            messages.push(Message {
                key: row.key,
                who: row.decoded.heading(),
                frame: row.captured.frame,
                sender: sender
                    .map(|key| health.device(&key).and_then(|device| device.moved_to).unwrap_or(key)),
                is_expected: is_regular && timing.spans(self.frames),
                is_periodic: row.is_periodic(),
                is_stale: row.is_stale,
                timing,
                values,
            });
        }
        let devices = inventories.iter().flat_map(|inventory| &inventory.devices);
        Snapshot {
            length: health.now(),
            frames: self.frames,
            buses: inventories.iter().map(|inventory| inventory.bus.iface).collect(),
            devices: devices.map(|&(device, _)| device.clone()).collect(),
            messages,
            findings: inventories.iter().flat_map(|inventory| &inventory.findings).cloned().collect(),
            is_incomplete: self.room_for_fields == 0 || health.forgotten_rows() > 0,
        }
    }
}

impl Snapshot {
    pub(super) fn device(&self, key: DeviceKey) -> Option<&Device> {
        self.devices.iter().find(|device| device.key == key)
    }
}
