//! BUSMASTER.
//!
//! ```text
//! ***START DATE AND TIME 8:8:2014 11:49:7:965***
//! ***HEX***
//! ***SYSTEM MODE***
//! 11:49:12:9420 Rx 1 0x023 s 2 40 01
//! ```

use crate::can::frame::{Frame, Kind};
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::fields::{Base, DAY, Fault, SECOND, Words, is};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};

#[derive(Default)]
pub struct Busmaster {
    base: Base,
    mode: Mode,
    /// The day that logging began, and the time of that day.
    date: Option<[i16; 3]>,
    start_clock: i64,
    /// The previous line's time since the first midnight.
    clock: i64,
    /// The minute since the first midnight that was last put through the time zone, and the result.
    minute: Option<(i64, i64)>,
}

#[derive(Clone, Copy, Default)]
enum Mode {
    /// The time of day.
    #[default]
    System,
    /// Since logging began.
    Absolute,
    /// Since the previous frame.
    Relative,
}

impl Format for Busmaster {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        if let Some(header) = line.strip_prefix(b"***") {
            return self.header(header).map(|()| None);
        }
        let mut words = Words(line);
        let clock = clock(words.word()).ok_or(Fault::Foreign)?;
        let transmitted = fields::transmitted(words.word()).ok_or(Fault::Foreign)?;
        let time = self.time(clock).ok_or(Fault::Time)?;
        let channel = fields::decimal(words.word()).ok_or(Fault::Other("the channel cannot be read"))?;
        Ok(Some(fields::item(self.frame(words)?, time, fields::channel(channel), transmitted)))
    }

    fn ending(&self, _line: &[u8]) -> Ending {
        if self.base == Base::Decimal { Ending::Doubtful } else { Ending::Whole }
    }
}

impl Busmaster {
    fn header(&mut self, text: &[u8]) -> Result<(), Fault> {
        let says = |start| fields::after(text, start).is_some();
        if let Some(start) = fields::after(text, "START DATE AND TIME") {
            let [day, month, year, hour, minute, second, milli] =
                fields::numbers(start).ok_or(Fault::Time)?;
            fields::local_time([year, month, day], 0).ok_or(Fault::Time)?;
            let seconds = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
            self.start_clock = seconds * SECOND + i64::from(milli) * (SECOND / 1000);
            (self.date, self.clock, self.minute) = (Some([year, month, day]), self.start_clock, None);
        }
        if says("HEX*") {
            self.base = Base::Hex;
        } else if says("DEC*") {
            self.base = Base::Decimal;
        } else if says("SYSTEM MODE") {
            self.mode = Mode::System;
        } else if says("ABSOLUTE MODE") {
            self.mode = Mode::Absolute;
        } else if says("RELATIVE MODE") {
            self.mode = Mode::Relative;
        }
        Ok(())
    }

    fn time(&mut self, clock: i64) -> Option<i64> {
        const MINUTE: i64 = 60 * SECOND;
        self.clock = match self.mode {
            // A step back of more than half a day is midnight.
            Mode::System => clock.checked_add((self.clock - clock).saturating_add(DAY / 2) / DAY * DAY)?,
            Mode::Absolute => self.start_clock + clock,
            Mode::Relative => self.clock.checked_add(clock)?,
        };
        let Some(date) = self.date else { return Some(self.clock) };
        let minute = match self.mode {
            Mode::System => self.clock / MINUTE,
            Mode::Absolute | Mode::Relative => self.start_clock / MINUTE,
        };
        if self.minute.is_none_or(|(known, _)| known != minute) {
            self.minute = Some((minute, fields::local_time(date, minute * MINUTE)?));
        }
        self.minute?.1.checked_add(self.clock - minute * MINUTE)
    }

    /// `ID TYPE LENGTH DATA…`, where the type is s or x, followed by r for a remote frame or -fd.
    fn frame(&self, mut words: Words) -> Result<Frame, Fault> {
        let (id, kind) = (words.word(), words.word());
        if is(id, "ERR") || is(kind, "ERR") {
            return Ok(fields::bus_error()?);
        }
        let (is_extended, kind) = match kind {
            [b's' | b'S', kind @ ..] => (false, kind),
            [b'x' | b'X', kind @ ..] => (true, kind),
            _ => return Err(Fault::Other("the frame type is neither s nor x")),
        };
        let id = fields::id(self.base.number(id).ok_or(Fault::Id)?, is_extended);
        let len = fields::decimal(words.word()).ok_or(Fault::Length)?;
        if is(kind, "r") {
            return Ok(Frame::new(id, Kind::Remote, &fields::zeros(len)?)?);
        }
        let kind = if is(kind, "-fd") { fields::fd_kind(false, false) } else { fields::kind_by_length(len) };
        Ok(Frame::new(id, kind, &fields::whole_payload(&mut words, len, |word| self.base.byte(word))?)?)
    }
}

/// BUSMASTER ends a time with four digits of 0.1 ms; SavvyCAN's export with up to three of 1 ms.
fn clock(word: &[u8]) -> Option<i64> {
    let (clock, ticks) = word.split_at(word.iter().rposition(|&byte| byte == b':')?);
    let ticks = &ticks[1..];
    let tick = match ticks.len() {
        ..=3 => SECOND / 1000,
        4 => SECOND / 10_000,
        _ => return None,
    };
    let clock = fields::clock(clock).filter(|clock| (0..1000 * DAY).contains(clock))?;
    Some(clock + i64::from(fields::decimal::<u16>(ticks)?) * tick)
}
