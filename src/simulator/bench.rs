//! Literal frames in and out, for the tests of simulated devices.

use super::device::ms;
use super::*;

pub struct Bench {
    pub simulator: Simulator,
    pub now: Duration,
}

impl Bench {
    pub fn new(family: Family, faults: &[Fault]) -> Bench {
        Bench { simulator: Simulator::new(&[family], faults), now: Duration::ZERO }
    }

    pub fn of(device: impl Device + 'static) -> Bench {
        let mut simulator = Simulator::new(&[], &[]);
        simulator.add(device);
        Bench { simulator, now: Duration::ZERO }
    }

    /// Past its start.
    pub fn running(family: Family) -> Bench {
        let mut bench = Bench::new(family, &[]);
        bench.run(205, "");
        bench
    }

    /// Sends frames, and returns the answers.
    pub fn send(&mut self, frames: &str) -> String {
        let answer = |frame: &str| self.simulator.receive(&frame.parse().unwrap(), self.now).unwrap();
        frames
            .split_whitespace()
            .flat_map(answer)
            .map(|frame| frame.to_string())
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// Rows of (frames, the answers to them).
    #[track_caller]
    pub fn answers(&mut self, rows: &[(&str, &str)]) {
        for (frames, expected) in rows {
            assert_eq!(self.send(frames), *expected, "after {frames}");
        }
    }

    /// Lets time pass, and returns the frames that begin with `prefix`.
    pub fn run(&mut self, millis: u64, prefix: &str) -> Vec<String> {
        self.now += ms(millis);
        let mut frames = Vec::new();
        while self.simulator.due() < self.now {
            frames.extend(self.simulator.tick(self.simulator.due()).unwrap().iter().map(Frame::to_string));
        }
        frames.retain(|frame| frame.starts_with(prefix));
        frames
    }

    #[track_caller]
    pub fn last(&mut self, millis: u64, prefix: &str) -> String {
        self.run(millis, prefix).pop().unwrap_or_else(|| panic!("no frame begins with {prefix}"))
    }

    pub fn count(&mut self, millis: u64, prefix: &str) -> usize {
        self.run(millis, prefix).len()
    }
}
