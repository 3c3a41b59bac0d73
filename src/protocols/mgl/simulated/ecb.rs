//! An ECB with eight loads, of which the last two are lights that can flash in turn.

use std::time::Duration;

use super::{OnChange, command};
use crate::can::frame::Frame;
use crate::protocols::mgl::ECB;
use crate::protocols::mgl::ecb::{CURRENTS, SETUP, STATUS, TRIP_CURRENTS1, TRIP_CURRENTS2, TRIP_TIMES};
use crate::simulator::Result;
use crate::simulator::device::{Device, Timer, Turn, ms};
use crate::simulator::fields::{Received, in_order};

const NODE: u32 = 1;
/// In amperes.
const LOADS: [f64; 8] = [2.4, 1.1, 4.2, 0.6, 3.1, 1.8, 2.7, 2.7];
const FAULTY_BREAKER: usize = 2;
const WIGWAG_BREAKERS: [usize; 2] = [6, 7];
/// The manual's 4 s would let a short check miss a trip.
const TRIPPED_PERIOD: Duration = ms(500);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum BreakerState {
    Off,
    On,
    /// On, with more current than its limit.
    Overloaded {
        since: Duration,
    },
    Tripped,
}

#[derive(Clone, Copy)]
struct Breaker {
    state: BreakerState,
    /// In amperes.
    limit: f64,
    trip_time: Duration,
}

impl Breaker {
    fn is_on(&self) -> bool {
        matches!(self.state, BreakerState::On | BreakerState::Overloaded { .. })
    }
}

pub struct Ecb {
    breakers: [Breaker; 8],
    is_wigwagging: bool,
    wigwag_time: Duration,
    status: Timer,
    currents: OnChange,
}

impl Ecb {
    pub fn new(has_tripped: bool) -> Ecb {
        let mut breakers = [Breaker { state: BreakerState::On, limit: 7.5, trip_time: ms(500) }; 8];
        if has_tripped {
            breakers[FAULTY_BREAKER].state = BreakerState::Tripped;
        }
        Ecb {
            breakers,
            is_wigwagging: false,
            wigwag_time: ms(500),
            status: Timer(ms(23)),
            currents: OnChange::new(ms(63)),
        }
    }

    fn current(&self, index: usize, turn: &Turn) -> f64 {
        let phase = turn.now.as_millis() / self.wigwag_time.as_millis().max(1) % 2;
        let is_dark = self.is_wigwagging && WIGWAG_BREAKERS[phase as usize] == index;
        let load = LOADS[index];
        if self.breakers[index].is_on() && !is_dark {
            turn.wave(load, load / 12.0, 3.0 + index as f64)
        } else {
            0.0
        }
    }

    fn watch_loads(&mut self, turn: &mut Turn) {
        for (breaker, load) in self.breakers.iter_mut().zip(LOADS).filter(|(breaker, _)| breaker.is_on()) {
            let since = if let BreakerState::Overloaded { since } = breaker.state { since } else { turn.now };
            breaker.state = if load <= breaker.limit {
                BreakerState::On
            } else if turn.reached(since + breaker.trip_time) {
                self.status = Timer(turn.now);
                BreakerState::Tripped
            } else {
                BreakerState::Overloaded { since }
            };
        }
    }

    fn send_status(&self, turn: &mut Turn) -> Result {
        let mut status = STATUS.payload().set("voltage", turn.wave(13.8, 0.1, 9.0))?;
        for (breaker, number) in self.breakers.iter().zip(1..) {
            status = status.set(&format!("on{number}"), breaker.is_on())?;
            status = status.set(&format!("tripped{number}"), breaker.state == BreakerState::Tripped)?;
        }
        turn.send(status.frame(ECB.id(NODE, &STATUS)));
        Ok(())
    }

    fn send_setup(&self, turn: &mut Turn) -> Result {
        for (message, breakers) in [&TRIP_CURRENTS1, &TRIP_CURRENTS2].into_iter().zip(self.breakers.chunks(4))
        {
            turn.send(
                in_order(message, breakers.iter().map(|breaker| breaker.limit))?.frame(ECB.id(NODE, message)),
            );
        }
        let times = in_order(&TRIP_TIMES, self.breakers.map(|breaker| breaker.trip_time.as_secs_f64()))?;
        turn.send(times.frame(ECB.id(NODE, &TRIP_TIMES)));
        let [even, odd] = WIGWAG_BREAKERS.map(|index| f64::from(1 << index));
        turn.send(
            in_order(&SETUP, [0.0, even, odd, self.wigwag_time.as_secs_f64()])?.frame(ECB.id(NODE, &SETUP)),
        );
        Ok(())
    }

    fn breaker(&mut self, command: Received) -> Result<&mut Breaker> {
        Ok(&mut self.breakers[command.raw::<usize>("breaker")?])
    }
}

impl Device for Ecb {
    fn tick(&mut self, turn: &mut Turn) -> Result {
        self.watch_loads(turn);
        let has_tripped = self.breakers.iter().any(|breaker| breaker.state == BreakerState::Tripped);
        if turn.every(if has_tripped { TRIPPED_PERIOD } else { ms(4000) }, &mut self.status) {
            self.send_status(turn)?;
        }
        if self.currents.is_due(&CURRENTS, turn) {
            let currents = in_order(&CURRENTS, (0..LOADS.len()).map(|index| self.current(index, turn)))?;
            self.currents.offer(&CURRENTS, currents.frame(ECB.id(NODE, &CURRENTS)), turn);
        }
        Ok(())
    }

    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result {
        let Some(command) = command(frame).filter(|command| command.name().starts_with("ecb_")) else {
            return Ok(());
        };
        if command.value("ecb")?.as_f64() != Some(NODE.into()) {
            return Ok(());
        }
        match command.name() {
            "ecb_set_trip_current" => {
                self.breaker(command)?.limit = f64::from(command.raw::<u16>("current")?) / 10.0
            }
            "ecb_set_trip_time" => self.breaker(command)?.trip_time = ms(100) * command.raw("time")?,
            "ecb_wigwag" => self.is_wigwagging = command.raw::<u8>("state")? == 1,
            "ecb_set_wigwag_time" => self.wigwag_time = ms(100) * command.raw("time")?,
            "ecb_switch" => {
                self.breaker(command)?.state =
                    if command.raw::<u8>("state")? == 1 { BreakerState::On } else { BreakerState::Off };
                self.status = Timer(turn.now);
            }
            _ => self.send_setup(turn)?,
        }
        Ok(())
    }
}
