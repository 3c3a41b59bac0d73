//! canboat's plain format. A line holds a frame or a whole message, and some logs have both.
//!
//! ```text
//! 2024-02-17T05:15:49.768Z,2,127250,204,255,8,ff,4b,ed,ff,7f,ff,7f,fd
//! time                     priority, PGN, source, destination, length, data
//! ```

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::splitter::Splitter;
use crate::can::capture::Item;
use crate::can::frame::MAX_CLASSIC_LEN;
use crate::io::logfile::parse::clock::{self, WrappingClock, Zone};
use crate::io::logfile::parse::fields::{self, Fault, SECOND};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};
use crate::io::logfile::parse::table;
use crate::transport::fast_packet;
use crate::transport::j1939::Header;

const MAX_SENDERS: usize = 4096;
/// In a fast packet's first byte: which of its frames this is.
const FRAME_INDEX: u8 = 0x1F;
/// A packet's second frame follows within this time, and a message whose first byte counts up is slower.
const FRAME_GAP: u64 = 50_000_000;
/// The second byte of a maker's own message: the top of its code, two reserved bits, and the marine industry.
const MARINE_MAKER: RangeInclusive<u8> = 0x98..=0x9F;

pub struct Canboat {
    clock: WrappingClock,
    splitter: Splitter,
    /// By PGN and source.
    fast_packets: FxHashMap<(u32, u8), Logged>,
    /// The log says so, or has had a line that is too long for a frame.
    has_messages: bool,
    doubt: Option<&'static str>,
}

/// How one sender's fast packets of one PGN are logged.
#[derive(Clone, Copy)]
enum Logged {
    Whole,
    Frames,
    /// Its last line looked like a first frame. The next one shows whether it was.
    Undecided {
        first_byte: u8,
        time: Option<i64>,
        was_taken_whole: bool,
    },
}

impl Default for Canboat {
    fn default() -> Canboat {
        let (clock, splitter) = (WrappingClock::day(), Splitter::default());
        Canboat { clock, splitter, fast_packets: FxHashMap::default(), has_messages: false, doubt: None }
    }
}

impl Format for Canboat {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        if let Some(comment) = line.strip_prefix(b"#") {
            self.has_messages |= fields::after(comment.trim_ascii(), "format=FAST").is_some();
            return Err(Fault::Foreign);
        }
        // A spreadsheet may have changed the separator.
        let separator = [b';', b'\t'].into_iter().find(|byte| line.contains(byte)).unwrap_or(b',');
        let mut cells = line.split(|&byte| byte == separator).map(table::unquoted);
        let time = cells.next().unwrap_or_default();
        let mut number = || cells.next().and_then(fields::decimal::<u32>).ok_or(Fault::Foreign);
        let (priority, pgn, source, destination, len) =
            (number()?, number()?, number()?, number()?, number()?);
        let [Ok(priority), Ok(source), Ok(destination)] = [priority, source, destination].map(u8::try_from)
        else {
            return Err(Fault::Foreign);
        };
        let header = Header { priority, pgn, source, destination };
        let time = self.time(time)?;
        let data = self
            .splitter
            .load(cells.take_while(|cell| !cell.is_empty()).take(len as usize), fields::short_hex_byte)?;
        if data.len() < len as usize {
            return Err(Fault::TooFewBytes);
        }
        let start = [0, 1].map(|place| data.get(place).copied().unwrap_or_default());
        if self.is_frame(header, len as usize, start, time) {
            return self.splitter.single(header, time);
        }
        self.splitter.split(header, time)
    }

    fn day_clock(&self) -> Option<&WrappingClock> {
        Some(&self.clock)
    }

    fn doubts(&self) -> &[&'static str] {
        self.doubt.as_slice()
    }

    fn take_more(&mut self, items: &mut Vec<Item>) {
        self.splitter.take_more(items);
    }

    fn ending(&self, line: &[u8]) -> Ending {
        if matches!(line, [.., b',' | b';' | b'\t', _]) { Ending::Doubtful } else { Ending::Whole }
    }
}

impl Canboat {
    /// Dates are in UTC. Programs that feed canboat also write the time of day, seconds, or nothing.
    fn time(&mut self, cell: &[u8]) -> Result<Option<i64>, Fault> {
        if let Some(time) = clock::date_and_time(cell, Zone::Utc) {
            return Ok(Some(time));
        }
        match (fields::clock(cell), fields::decimal::<i64>(cell)) {
            (Some(time), _) => Ok(Some(self.clock.run_on(time))),
            (_, Some(millis @ 1_000_000_000_000..)) => Ok(millis.checked_mul(SECOND / 1000)),
            // Nothing tells the unit of any other count.
            (_, Some(_)) => Ok(None),
            _ if matches!(cell, b"" | b"-") => Ok(None),
            _ => fields::billionths(cell).map(Some).ok_or(Fault::Time),
        }
    }

    /// Up to 8 bytes of a fast packet's PGN may be one of its frames, or all of a short message.
    fn is_frame(&mut self, header: Header, len: usize, [first, second]: [u8; 2], time: Option<i64>) -> bool {
        self.has_messages |= len > MAX_CLASSIC_LEN;
        if !fast_packet::is_fast(header.pgn) {
            return len <= MAX_CLASSIC_LEN;
        }
        let key = (header.pgn, header.source);
        let may_be_first_frame = len == MAX_CLASSIC_LEN
            && first & FRAME_INDEX == 0
            && (1..=fast_packet::MAX_SIZE).contains(&second.into());
        let is_soon =
            |then: Option<i64>| then.zip(time).is_none_or(|(then, now)| now.abs_diff(then) <= FRAME_GAP);
        let logged = match self.fast_packets.get(&key).copied() {
            _ if len > MAX_CLASSIC_LEN => Logged::Whole,
            Some(known @ (Logged::Whole | Logged::Frames)) => known,
            Some(Logged::Undecided { first_byte, was_taken_whole: false, .. })
                if first != first_byte && first & !FRAME_INDEX == first_byte =>
            {
                Logged::Frames
            }
            Some(Logged::Undecided { first_byte, time, .. }) if first == first_byte + 1 && is_soon(time) => {
                self.doubt = Some(
                    "it has both whole messages and frames of fast packets; a sender's first frame was taken for a message",
                );
                Logged::Frames
            }
            _ if may_be_first_frame => {
                // A gateway passes on the frames of a PGN that it does not know, which is mostly a maker's own.
                let is_makers_own = matches!(header.pgn, 126_720 | 130_816..);
                let was_taken_whole = self.has_messages && (!is_makers_own || MARINE_MAKER.contains(&second));
                Logged::Undecided { first_byte: first, time, was_taken_whole }
            }
            // This may be the tail of a packet that began before the log, so it settles nothing.
            _ => return !self.has_messages && len == MAX_CLASSIC_LEN,
        };
        if self.fast_packets.len() == MAX_SENDERS {
            self.fast_packets.clear();
        }
        self.fast_packets.insert(key, logged);
        matches!(logged, Logged::Frames | Logged::Undecided { was_taken_whole: false, .. })
    }
}
