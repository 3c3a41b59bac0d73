//! The RAW format of Yacht Devices and Actisense gateways: a frame to a line, with the time of day.
//!
//! ```text
//! 17:33:21.107 R 19F51323 01 2F 30 70 00 2F 30 70
//! ```

use crate::can::capture::Iface;
use crate::can::frame::{Frame, Kind};
use crate::io::logfile::parse::clock::WrappingClock;
use crate::io::logfile::parse::fields::{self, Fault, Words, is};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};
use crate::support::hex;

pub struct Raw(WrappingClock);

impl Default for Raw {
    fn default() -> Raw {
        Raw(WrappingClock::day())
    }
}

impl Format for Raw {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        let mut words = Words(line);
        let (time, direction, id) = (words.word(), words.word(), words.word());
        if !is(direction, "R") && !is(direction, "T") || !time.contains(&b':') {
            return Err(Fault::Foreign);
        }
        let time = fields::clock(time).ok_or(Fault::Time)?;
        let id = fields::id(hex::parse(id).ok_or(Fault::Id)?, id.len() > 4);
        let frame = Frame::new(id, Kind::Data, &fields::payload(words, words.count(), fields::hex_byte)?)?;
        Ok(Some(fields::item(frame, self.0.run_on(time), Iface::default(), is(direction, "T"))))
    }

    fn day_clock(&self) -> Option<&WrappingClock> {
        Some(&self.0)
    }

    fn ending(&self, line: &[u8]) -> Ending {
        Ending::of_bytes(Words(line).skip(3))
    }
}
