//! The traces of CANHacker and of its successor, CarBUS Analyzer. Their clocks wrap each minute.
//!
//! ```text
//! Time   ID     DLC Data                    Comment
//! 46,016 2A1      2 01 02
//!
//! @ TEXT @ 3 @ 64 @ 0 @ 1 @ 0 @ 00:00:00.000 @
//! 46,016000  1  00000004  2A1  2  01 02  00000000  ..      with tabs: channel, flags, id, length, data, CRC
//! ```

use crate::can::capture::Iface;
use crate::can::frame::{FD_LENGTHS, Frame, Id, Kind};
use crate::io::logfile::parse::clock::WrappingClock;
use crate::io::logfile::parse::fields::{self, Fault, SECOND, Words, is};
use crate::io::logfile::parse::line::{Format, Parsed};
use crate::support::hex;

/// CarBUS Analyzer's flags on a data frame. The top bit may be set too.
const PLAIN_FLAGS: u32 = 4;

pub struct CanHacker {
    clock: WrappingClock,
    has_header: bool,
}

impl Default for CanHacker {
    fn default() -> CanHacker {
        CanHacker { clock: WrappingClock::minute(), has_header: false }
    }
}

impl Format for CanHacker {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        let mut words = Words(line);
        let (time, id, len) = (words.word(), words.word(), words.word());
        if is(time, "Time")
            && is(id, "ID")
            && is(len, "DLC")
            && words.accept("Data")
            && !line.contains(&b'\t')
        {
            self.has_header = true;
            return Ok(None);
        }
        let is_announced = self.has_header && !time.iter().all(u8::is_ascii_digit);
        let is_typical = matches!(
            (time, id.len(), len),
            ([_, _, b'.' | b',', _, _, _] | [_, b'.' | b',', _, _, _], 3 | 8, [b'0'..=b'8'])
        );
        let time = fields::billionths(time).filter(|_| is_announced || is_typical).ok_or(Fault::Foreign)?;
        let (id, len) = (self::id(id)?, fields::decimal(len).ok_or(Fault::Length)?);
        let frame = if words.accept("RTR") || words.accept("Remote") {
            Frame::new(id, Kind::Remote, &fields::zeros(len)?)?
        } else {
            // A comment may follow.
            Frame::new(id, Kind::Data, &fields::payload(words, len, fields::hex_byte)?)?
        };
        Ok(Some(fields::item(frame, self.clock.run_on(time), Iface::default(), false)))
    }
}

pub struct CarBus {
    clock: WrappingClock,
    /// What the digits after the comma count, in nanoseconds. The header tells.
    tick: Option<i64>,
    doubt: Option<&'static str>,
}

impl Default for CarBus {
    fn default() -> CarBus {
        CarBus { clock: WrappingClock::minute(), tick: None, doubt: None }
    }
}

impl Format for CarBus {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        if let Some(header) = fields::after(line, "@ TEXT @") {
            self.tick = Some(if Words(header).peek() == b"2" { SECOND / 1000 } else { 1000 });
            return Ok(None);
        }
        let tick = self.tick.ok_or(Fault::Foreign)?;
        let mut words = Words(line);
        let time = time(words.word(), tick).ok_or(Fault::Time)?;
        let channel = fields::decimal(words.word()).ok_or(Fault::Other("the channel cannot be read"))?;
        let flags = hex::parse(words.word()).ok_or(Fault::Other("the flags cannot be read"))?;
        let id = id(words.word())?;
        let stated = words.word();
        let stated: usize =
            fields::decimal(stated).or(hex::parse(stated).map(|code| code as usize)).ok_or(Fault::Length)?;
        // The checksum after the data has eight digits.
        let len = words.take_while(|word| word.len() == 2).count();
        if len != stated && FD_LENGTHS.get(stated).is_none_or(|&coded| len != usize::from(coded)) {
            return Err(if len < stated { Fault::TooFewBytes } else { Fault::TooManyBytes });
        }
        if flags << 1 >> 1 != PLAIN_FLAGS && !id.is_extended() {
            self.doubt =
                Some("some lines have flags whose meaning is not known; they were read as data frames");
        }
        let frame =
            Frame::new(id, fields::kind_by_length(len), &fields::payload(words, len, fields::hex_byte)?)?;
        Ok(Some(fields::item(frame, self.clock.run_on(time), fields::channel(channel), false)))
    }

    fn doubts(&self) -> &[&'static str] {
        self.doubt.as_slice()
    }
}

/// SavvyCAN writes the ticks without leading zeros, so they are not decimals.
fn time(word: &[u8], tick: i64) -> Option<i64> {
    let (seconds, ticks) = fields::split_once(word, b',').or(fields::split_once(word, b'.'))?;
    let fraction = i64::from(fields::decimal::<u32>(ticks)?) * tick;
    (fraction < SECOND).then_some(i64::from(fields::decimal::<u32>(seconds)?) * SECOND + fraction)
}

fn id(digits: &[u8]) -> Result<Id, Fault> {
    Ok(fields::id(hex::parse(digits).ok_or(Fault::Id)?, digits.len() > 4))
}
