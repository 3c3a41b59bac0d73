//! Actisense N2K ASCII: a whole message to a line.
//!
//! ```text
//! A173321.107 23FF7 1F513 012F3070002F30709F     the time of day; source, destination and priority; PGN; data
//! ```

use super::splitter::Splitter;
use crate::can::capture::Item;
use crate::can::frame::MAX_CLASSIC_LEN;
use crate::io::logfile::parse::clock::WrappingClock;
use crate::io::logfile::parse::fields::{self, Fault, SECOND, Words};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};
use crate::support::hex;
use crate::transport::fast_packet;
use crate::transport::j1939::Header;

pub struct N2kAscii {
    clock: WrappingClock,
    splitter: Splitter,
}

impl Default for N2kAscii {
    fn default() -> N2kAscii {
        N2kAscii { clock: WrappingClock::day(), splitter: Splitter::default() }
    }
}

impl Format for N2kAscii {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        let mut words = Words(line);
        let (time, header) = start(&mut words).ok_or(Fault::Foreign)?;
        let digits = words.word();
        if words.next().is_some() {
            return Err(Fault::Other("more text follows the data"));
        }
        self.splitter.load(digits.chunks(2), fields::hex_byte)?;
        self.splitter.split(header, Some(self.clock.run_on(time)))
    }

    fn day_clock(&self) -> Option<&WrappingClock> {
        Some(&self.clock)
    }

    fn take_more(&mut self, items: &mut Vec<Item>) {
        self.splitter.take_more(items);
    }

    /// Nothing gives the length, and a cut message would change its first frame.
    fn ending(&self, line: &[u8]) -> Ending {
        let mut words = Words(line);
        let is_single = start(&mut words).is_some_and(|(_, header)| !fast_packet::is_fast(header.pgn));
        if is_single && words.word().len() == 2 * MAX_CLASSIC_LEN { Ending::Whole } else { Ending::Doubtful }
    }
}

fn start(words: &mut Words) -> Option<(i64, Header)> {
    let (clock, seconds) = fields::after(words.word(), "A")?.split_at_checked(4)?;
    let clock = i64::from(fields::decimal::<u16>(clock)?);
    let time = fields::billionths(seconds)?.checked_add((clock / 100 * 60 + clock % 100) * 60 * SECOND)?;
    let route = Some(words.word()).filter(|route| route.len() == 5).and_then(hex::parse)?;
    let (source, destination, priority) = ((route >> 12) as u8, (route >> 4) as u8, route as u8 & 0xF);
    Some((time, Header { priority, pgn: hex::parse(words.word())?, source, destination }))
}
