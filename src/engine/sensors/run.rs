//! The sensors during a run: whether the condition of each holds, and whether each has had anything to judge.

use super::Sensor;
use crate::can::capture::{Captured, Iface};
use crate::model::{Decoded, ProtocolId};

/// Beyond so many senders of one condition's field, the one that was heard longest ago is forgotten.
const MAX_SENDERS: usize = 64;

pub struct Sensors(Vec<Running>);

struct Running {
    sensor: Sensor,
    /// Whether its condition holds by each sender's latest word, the most recent last.
    verdicts: Vec<(Sender, bool)>,
    has_read: bool,
    has_judged: bool,
}

#[derive(Clone, Copy, PartialEq)]
struct Sender {
    iface: Iface,
    protocol: ProtocolId,
    device: Option<&'static str>,
    node: Option<u32>,
    instance: Option<u32>,
}

impl Sender {
    fn of(captured: &Captured, decoded: &Decoded) -> Sender {
        let Decoded { protocol, device, node, instance, .. } = *decoded;
        Sender { iface: captured.iface, protocol, device, node, instance }
    }
}

impl Sensors {
    pub fn new(sensors: &[Sensor]) -> Sensors {
        let start = |sensor: &Sensor| Running {
            sensor: sensor.clone(),
            verdicts: Vec::new(),
            has_read: false,
            has_judged: false,
        };
        Sensors(sensors.iter().map(start).collect())
    }

    #[inline]
    pub fn apply(&mut self, captured: &Captured, decoded: &mut Decoded) {
        for running in &mut self.0 {
            running.follow_condition(captured, decoded);
            running.apply(captured, decoded);
        }
        // A condition may test the value of a later sensor.
        for running in &mut self.0 {
            running.follow_condition(captured, decoded);
        }
    }

    /// A sentence for each sensor that would have passed any check so far.
    pub fn idle(&self) -> impl Iterator<Item = String> {
        self.0.iter().filter_map(|Running { sensor, verdicts, has_read, has_judged }| {
            let (name, raw) = (sensor.value.name, sensor.raw);
            if !has_read {
                return Some(format!("the sensor {name} had no reading, since no value of {raw} came"));
            }
            let condition = &sensor.condition.as_ref().filter(|_| !has_judged)?.text;
            let cause = if verdicts.is_empty() { "nothing came to test" } else { "no reading came during" };
            Some(format!("the limits of {name} were never judged, since {cause} '{condition}'"))
        })
    }
}

impl Running {
    fn follow_condition(&mut self, captured: &Captured, decoded: &Decoded) {
        let Some(condition) = &self.sensor.condition else { return };
        let Some(holds) = condition.test(captured, decoded) else { return };
        let sender = Sender::of(captured, decoded);
        self.verdicts.retain(|(known, _)| *known != sender);
        if self.verdicts.len() == MAX_SENDERS {
            self.verdicts.remove(0);
        }
        self.verdicts.push((sender, holds));
    }

    fn apply(&mut self, captured: &Captured, decoded: &mut Decoded) {
        if !self.sensor.is_for(captured, decoded) {
            return;
        }
        let has_limits = self.sensor.condition.is_none() || self.holds_for(Sender::of(captured, decoded));
        let has_read = self.sensor.apply(decoded, has_limits);
        self.has_read |= has_read;
        self.has_judged |= has_read && has_limits;
    }

    /// Of two engines, each goes by its own speed. A sender that does not give the field goes by whoever did last.
    fn holds_for(&self, sender: Sender) -> bool {
        // One sensor for every RDAC must not take another's speed while its own has yet to come.
        let is_twin = |other: &Sender| {
            self.sensor.subject.node.is_none() && sender.device.is_some() && other.device == sender.device
        };
        let own = self.verdicts.iter().find(|(known, _)| *known == sender);
        own.or_else(|| self.verdicts.iter().rfind(|(known, _)| !is_twin(known)))
            .is_some_and(|(_, holds)| *holds)
    }
}
