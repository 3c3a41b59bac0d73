//! The data log of a Signal K server, which puts its own time before each line that a connection received.
//!
//! ```text
//! 1731000000185;A;2024-11-07T17:20:00.185Z,2,127508,2,255,8,00,00,05,ff,7f,ff,ff,ff
//! milliseconds since 1970; A for NMEA 2000, N for NMEA 0183, I for Signal K's JSON; the gateway's line
//! ```

use super::canboat::Canboat;
use super::n2k_ascii::N2kAscii;
use super::raw::Raw;
use crate::can::capture::{Item, Timestamp};
use crate::io::logfile::formats::candump::Candump;
use crate::io::logfile::parse::fields::{self, Fault, SECOND};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};

const TIME_DIGITS: usize = 13;

#[derive(Default)]
pub struct SignalK {
    canboat: Canboat,
    raw: Raw,
    n2k_ascii: N2kAscii,
    candump: Candump,
    /// The server's time is used, since some gateways have no date and others no clock.
    time: Option<Timestamp>,
}

impl SignalK {
    /// A server may have several gateways, of different kinds.
    fn gateways(&mut self) -> [&mut dyn Format; 4] {
        [&mut self.canboat, &mut self.raw, &mut self.n2k_ascii, &mut self.candump]
    }

    fn stamp(&self, item: &mut Item) {
        if let Item::Frame(captured) = item {
            captured.time = self.time;
        }
    }
}

impl Format for SignalK {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        let (millis, kind, received) = parts(line).ok_or(Fault::Foreign)?;
        if kind != b'A' {
            return Ok(None);
        }
        self.time = Some(Timestamp(millis.checked_mul(SECOND / 1000).ok_or(Fault::Time)?));
        let reading = self
            .gateways()
            .into_iter()
            .map(|gateway| gateway.parse(received))
            .find(|reading| !matches!(reading, Err(Fault::Foreign)));
        let mut item =
            reading.ok_or(Fault::Other("the gateway's format is not one that canscope reads"))??;
        if let Some(item) = &mut item {
            self.stamp(item);
        }
        Ok(item)
    }

    fn take_more(&mut self, items: &mut Vec<Item>) {
        let start = items.len();
        for gateway in self.gateways() {
            gateway.take_more(items);
        }
        for item in &mut items[start..] {
            self.stamp(item);
        }
    }

    /// Of the gateways' formats, canboat's alone always gives the length.
    fn ending(&self, line: &[u8]) -> Ending {
        if line.contains(&b',') { self.canboat.ending(line) } else { Ending::Doubtful }
    }

    fn doubts(&self) -> &[&'static str] {
        self.canboat.doubts()
    }
}

fn parts(line: &[u8]) -> Option<(i64, u8, &[u8])> {
    let (millis, [b';', kind @ b'A'..=b'Z', b';', received @ ..]) = line.split_at_checked(TIME_DIGITS)?
    else {
        return None;
    };
    Some((fields::decimal(millis)?, *kind, received.trim_ascii()))
}
