//! Runs simulated devices: state machines with no I/O and no clock. Time counts from the simulation's start.
//!
//! Any frame may reach any device in any order. An `Err` means that a device broke a table's rule, never
//! that a frame was bad.

#[cfg(test)]
pub mod bench;
pub mod device;
pub mod fields;

use std::time::Duration;

use crate::can::frame::{Frame, Kind};
use crate::support::failure::Failure;
use device::{Device, Turn};

pub type Result<T = ()> = std::result::Result<T, Failure>;

/// Devices that are simulated together, as `simulate --device` names them.
#[derive(Clone, Copy, Debug)]
pub struct Family {
    pub name: &'static str,
    pub about: &'static str,
    /// It runs when the user names none.
    pub is_default: bool,
    pub faults: &'static [Fault],
    /// A device comes before those that depend on it, so that after a stall it is heard before it is missed.
    pub devices: fn(&[Fault]) -> Vec<Box<dyn Device>>,
}

/// Something that a family can be started with, as `simulate --fault` names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fault {
    pub name: &'static str,
    pub about: &'static str,
}

/// Devices on one bus. They hear each other.
pub struct Simulator {
    devices: Vec<Box<dyn Device>>,
    due: Duration,
}

impl Simulator {
    pub fn new(families: &[Family], faults: &[Fault]) -> Simulator {
        let devices = families.iter().flat_map(|family| (family.devices)(faults)).collect();
        Simulator { devices, due: Duration::ZERO }
    }

    pub fn add(&mut self, device: impl Device + 'static) {
        self.devices.push(Box::new(device));
    }

    /// When `tick` next has something to do; `Duration::MAX` if never.
    pub fn due(&self) -> Duration {
        self.due
    }

    /// What the devices send by themselves at this time. Periods that were missed are skipped.
    pub fn tick(&mut self, now: Duration) -> Result<Vec<Frame>> {
        let mut sent = Vec::new();
        self.due = Duration::MAX;
        for index in 0..self.devices.len() {
            let mut turn = Turn::new(now);
            self.devices[index].tick(&mut turn)?;
            self.pass_on(index, turn, &mut sent)?;
        }
        Ok(sent)
    }

    /// The answers to a frame from outside.
    pub fn receive(&mut self, frame: &Frame, now: Duration) -> Result<Vec<Frame>> {
        let mut sent = Vec::new();
        self.deliver(frame, None, now, &mut sent)?;
        Ok(sent)
    }

    fn pass_on(&mut self, sender: usize, turn: Turn, sent: &mut Vec<Frame>) -> Result {
        self.due = self.due.min(turn.wake);
        for frame in &turn.frames {
            sent.push(*frame);
            self.deliver(frame, Some(sender), turn.now, sent)?;
        }
        Ok(())
    }

    fn deliver(
        &mut self,
        frame: &Frame,
        sender: Option<usize>,
        now: Duration,
        sent: &mut Vec<Frame>,
    ) -> Result {
        for index in (0..self.devices.len()).filter(|&index| Some(index) != sender) {
            let mut turn = Turn::new(now);
            match frame.kind() {
                Kind::Data => self.devices[index].receive(frame, &mut turn)?,
                Kind::Remote => self.devices[index].receive_remote(frame.id(), &mut turn)?,
                Kind::Fd { .. } | Kind::Error => {}
            }
            self.pass_on(index, turn, sent)?;
        }
        // The frame may have moved a device's timers.
        if sender.is_none() {
            self.due = self.due.min(now);
        }
        Ok(())
    }
}
