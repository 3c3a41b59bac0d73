//! What a device is, and how it keeps time.

use std::cell::RefCell;
use std::f64::consts::TAU;
use std::rc::Rc;
use std::time::Duration;

use crate::can::frame::{Frame, Id};
use crate::simulator::Result;

pub trait Device {
    /// Sends what is due. It may be called early or late.
    fn tick(&mut self, turn: &mut Turn) -> Result;

    /// A classic data frame from anyone else.
    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result;

    fn receive_remote(&mut self, _id: Id, _turn: &mut Turn) -> Result {
        Ok(())
    }
}

/// For a device that is also told things from outside the bus.
impl<D: Device> Device for Rc<RefCell<D>> {
    fn tick(&mut self, turn: &mut Turn) -> Result {
        self.borrow_mut().tick(turn)
    }

    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result {
        self.borrow_mut().receive(frame, turn)
    }

    fn receive_remote(&mut self, id: Id, turn: &mut Turn) -> Result {
        self.borrow_mut().receive_remote(id, turn)
    }
}

pub const fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// When a periodic message is next due. Devices start theirs a few ms apart, which mixes them on the bus.
#[derive(Clone, Copy, Debug)]
pub struct Timer(pub Duration);

/// One device's moment on the bus.
pub struct Turn {
    pub now: Duration,
    pub frames: Vec<Frame>,
    /// The earliest time that the device asked about and that has not come.
    pub wake: Duration,
}

impl Turn {
    pub fn new(now: Duration) -> Turn {
        Turn { now, frames: Vec::new(), wake: Duration::MAX }
    }

    pub fn send(&mut self, frame: Frame) {
        self.frames.push(frame);
    }

    /// Whether that time has come. If not, the device is ticked when it does.
    pub fn reached(&mut self, time: Duration) -> bool {
        if self.now < time {
            self.wake = self.wake.min(time);
        }
        self.now >= time
    }

    /// True once in each period, and never for a period of zero.
    pub fn every(&mut self, period: Duration, timer: &mut Timer) -> bool {
        if period.is_zero() || !self.reached(timer.0) {
            return false;
        }
        let late = (self.now - timer.0).as_micros() % period.as_micros();
        timer.0 = self.now + period - Duration::from_micros(late as u64);
        self.wake = self.wake.min(timer.0);
        true
    }

    /// A reading that swings either side of `middle`, once in so many seconds.
    pub fn wave(&self, middle: f64, swing: f64, seconds: f64) -> f64 {
        // Starting part of the way round keeps the first readings from being round numbers.
        middle + swing * (TAU * self.now.as_secs_f64() / seconds + 0.7).sin()
    }
}
