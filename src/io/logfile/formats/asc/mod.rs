//! Vector ASC, with or without its header.
//!
//! ```text
//! date Sat Sep 30 03:06:13.191 pm 2017
//! base hex  timestamps absolute
//!    2.501000 1  18FECA03x  Rx   d 2 04 FF  Length = 559804 BitCount = 144 ID = 419351043x
//!    2.502000 CANFD 1 Rx 300 Name 1 0 2 2 04 FF  102203 133 303000 e0006659 …
//! ```

mod date;

use crate::can::frame::{FD_LENGTHS, Frame, Id, Kind, MAX_CLASSIC_LEN};
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::fields::{Base, Fault, Words, is};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};
use crate::support::hex;

// In the flags of a CANFD line, and of its counterpart in BLF.
pub const REMOTE_FLAG: u32 = 0x10;
pub const FD_FLAG: u32 = 0x1000;
pub const BRS_FLAG: u32 = 0x2000;
pub const ESI_FLAG: u32 = 0x4000;

#[derive(Default)]
pub struct Asc {
    base: Base,
    /// Each time counts from the event before it.
    is_relative: bool,
    start: i64,
    /// The first trigger block's date outranks the header's. Times run on through later blocks.
    has_trigger_date: bool,
    offset: i64,
    /// After a header or a frame, a time and any words are an event of another kind.
    is_certain: bool,
    /// A line has ended in `ID =`, so what looks like a hex id may be a name.
    has_numbers_at_end: bool,
    doubt: Option<&'static str>,
}

impl Format for Asc {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        let mut words = Words(line);
        let first = words.word();
        let Some(time) = fields::billionths(first).filter(|_| !first.iter().all(u8::is_ascii_digit)) else {
            return self.header(first, words);
        };
        self.offset = if self.is_relative { self.offset.saturating_add(time) } else { time };
        let is_fd = words.accept("CANFD");
        let is_xl = !is_fd && words.accept("CANXL");
        let word = words.word();
        let event = match fields::decimal(word) {
            Some(channel) if is_fd => self.fd(words)?.map(|event| (channel, event)),
            Some(channel) if is_xl => self.xl(words)?.map(|event| (channel, event)),
            Some(channel) => self.classic(words)?.map(|event| (channel, event)),
            None if line.len() == first.len() => return Err(Fault::Foreign),
            None if (is_fd || is_xl) && (word.is_empty() || has_direction(words)) => {
                return Err(Fault::Other("the channel cannot be read"));
            }
            None if fields::after(word, "CAN").is_some() && has_direction(words) => {
                return Err(Fault::Other("this kind of frame is not known"));
            }
            None => None,
        };
        let Some((channel, (frame, transmitted))) = event else {
            return if self.is_certain { Ok(None) } else { Err(Fault::Foreign) };
        };
        self.is_certain = true;
        let time = self.start.saturating_add(self.offset);
        Ok(Some(fields::item(frame, time, fields::vector_channel(channel), transmitted)))
    }

    fn ending(&self, line: &[u8]) -> Ending {
        let ends_in_number = self.base == Base::Decimal && !line.contains(&b'=');
        // With a name in place of the id, and in CANFD lines, the end of the line matters too.
        let is_id = |word: &[u8]| self.id(word).is_some() && !(self.has_numbers_at_end && may_be_name(word));
        let is_plain = fields::after(Words(line).nth(1).unwrap_or_default(), "CAN").is_none()
            && Words(line).nth(2).is_some_and(is_id);
        if is_plain && !ends_in_number { Ending::Whole } else { Ending::Doubtful }
    }

    fn doubts(&self) -> &[&'static str] {
        self.doubt.as_slice()
    }
}

impl Asc {
    fn header(&mut self, first: &[u8], mut words: Words) -> Parsed {
        if is(first, "date") {
            self.has_trigger_date = false;
            self.set_start(words.0);
        } else if is(first, "base") {
            self.base = match words.word() {
                base if is(base, "hex") => Base::Hex,
                base if is(base, "dec") => Base::Decimal,
                _ => return Err(Fault::Other("the base is neither hex nor dec")),
            };
            self.is_relative = words.any(|word| is(word, "relative"));
            self.is_certain = true;
        } else if is(first, "begin") && words.accept("triggerblock") {
            if !self.has_trigger_date && !words.0.is_empty() {
                self.set_start(words.0);
            }
            self.has_trigger_date = true;
        } else if !(first.starts_with(b"//") || is(first, "end") || words.any(|word| is(word, "events"))) {
            return Err(Fault::Foreign);
        }
        Ok(None)
    }

    fn set_start(&mut self, date: &[u8]) {
        match date::parse(date) {
            Some(start) => (self.start, self.offset, self.doubt) = (start, 0, None),
            None if self.start != 0 => {}
            None => self.doubt = Some("the date cannot be read, so times count from the start of the log"),
        }
    }

    /// `ID DIRECTION d DLC DATA…` or `ID DIRECTION r [DLC]`
    fn classic(&mut self, mut words: Words) -> Result<Option<(Frame, bool)>, Fault> {
        let name = words.word();
        if is(name, "ErrorFrame") {
            return Ok(Some((fields::bus_error()?, false)));
        }
        let direction = words.word();
        let Some(transmitted) = fields::transmitted(direction) else {
            // A transmit request is logged again when the frame is sent.
            let is_frame = (name.is_empty() || self.id(name).is_some()) && !is(direction, "TxRq");
            return if is_frame { Err(Fault::Other("the direction cannot be read")) } else { Ok(None) };
        };
        let id = self.id_or_name(name, words).ok_or(Fault::Id)?;
        let is_remote = words.accept("r");
        if !is_remote && !words.accept("d") {
            return Err(Fault::Other("the frame type is neither d nor r"));
        }
        let dlc = self.dlc(words.word()).or(is_remote.then_some(0)).ok_or(Fault::Length)?;
        let len = usize::from(dlc).min(MAX_CLASSIC_LEN);
        let byte = |word: &[u8]| self.base.byte(word);
        let frame = if is_remote {
            Frame::new(id, Kind::Remote, &fields::zeros(len)?)?
        } else if usize::from(dlc) == len {
            Frame::new(id, Kind::Data, &fields::whole_payload(&mut words, len, byte)?)?
        } else {
            let data = fields::payload(&mut words, len, byte)?;
            if byte(words.peek()).is_some() {
                self.doubt = Some("classic frames are logged with more than 8 bytes; the first 8 were read");
            }
            Frame::new(id, Kind::Data, &data)?
        };
        Ok(Some((frame.with_dlc(dlc), transmitted)))
    }

    /// `DIRECTION ID [NAME] BRS ESI DLC LENGTH DATA… DURATION BITS FLAGS …`, which holds classic frames too.
    fn fd(&self, mut words: Words) -> Result<Option<(Frame, bool)>, Fault> {
        if words.accept("TxRq") {
            return Ok(None);
        }
        let transmitted =
            fields::transmitted(words.word()).ok_or(Fault::Other("the direction cannot be read"))?;
        if words.accept("ErrorFrame") {
            return Ok(Some((fields::bus_error()?, transmitted)));
        }
        let id = self.id(words.word()).ok_or(Fault::Id)?;
        if !matches!(words.peek(), b"0" | b"1") {
            words.next();
        }
        let (brs, esi) = (words.word() == b"1", words.word() == b"1");
        let dlc = self.dlc(words.word()).ok_or(Fault::Length)?;
        let len = fields::decimal(words.word()).ok_or(Fault::Length)?;
        let mut data = fields::payload(&mut words, len, |word| self.base.byte(word))?;
        // Some writers leave the flags out, or at zero.
        let flags = words.nth(2).and_then(hex::parse);
        let kind = if len == 0 && (dlc > 0 || flags.is_some_and(|flags| flags & REMOTE_FLAG != 0)) {
            data = fields::zeros(usize::from(dlc).min(MAX_CLASSIC_LEN))?;
            Kind::Remote
        } else if brs || esi || len > MAX_CLASSIC_LEN || flags.is_none_or(|flags| flags & FD_FLAG != 0) {
            fields::fd_kind(brs, esi)
        } else {
            Kind::Data
        };
        Ok(Some((Frame::new(id, kind, &data)?.with_dlc(dlc), transmitted)))
    }

    /// `DIRECTION FORMAT DURATION BITS ID [NAME] DLC LENGTH DATA… [STUFFING] CRC FLAGS …`. A CAN XL channel
    /// logs classic and CAN FD frames in this way too.
    fn xl(&self, mut words: Words) -> Result<Option<(Frame, bool)>, Fault> {
        if words.accept("TxRq") {
            return Ok(None);
        }
        if words.take(3).any(|word| is(word, "ErrorFrame")) {
            return Ok(Some((fields::bus_error()?, false)));
        }
        let transmitted =
            fields::transmitted(words.word()).ok_or(Fault::Other("the direction cannot be read"))?;
        let format = <[u8; 4]>::try_from(words.word()).unwrap_or_default();
        let (is_fd, is_extended) = match format.map(|letter| letter.to_ascii_uppercase()) {
            [kind @ (b'C' | b'F'), width @ (b'B' | b'E'), b'F', b'F'] => (kind == b'F', width == b'E'),
            [b'X', b'L', b'F', b'F'] => return Err(fields::CAN_XL),
            _ => return Err(Fault::Other("the frame format is not known")),
        };
        let id = words.nth(2).and_then(|word| self.id(word)).ok_or(Fault::Id)?;
        let id = fields::id(id.number(), is_extended || id.is_extended());
        if words.peek().len() > 1 && may_be_name(words.peek()) {
            words.next();
        }
        let dlc = self.dlc(words.word()).ok_or(Fault::Length)?;
        let len = fields::decimal(words.word()).ok_or(Fault::Length)?;
        let mut data = fields::payload(&mut words, len, |word| self.base.byte(word))?;
        let flags = words.nth(1 + usize::from(is_fd)).and_then(hex::parse).unwrap_or(0);
        let kind = if is_fd {
            fields::fd_kind(flags & BRS_FLAG != 0, flags & ESI_FLAG != 0)
        } else if flags & REMOTE_FLAG != 0 {
            data = fields::zeros(usize::from(dlc).min(MAX_CLASSIC_LEN))?;
            Kind::Remote
        } else {
            Kind::Data
        };
        Ok(Some((Frame::new(id, kind, &data)?.with_dlc(dlc), transmitted)))
    }

    fn id(&self, word: &[u8]) -> Option<Id> {
        id_in(self.base, word)
    }

    /// A log with symbolic names has the number at the end of the line, as `ID = 100x`. A name such as
    /// `EEC1` is hex too, so that number comes first.
    fn id_or_name(&mut self, word: &[u8], mut rest: Words) -> Option<Id> {
        if let Some(id) = self.id(word).filter(|_| !may_be_name(word)) {
            return Some(id);
        }
        if rest.any(|word| is(word, "ID")) {
            self.has_numbers_at_end = true;
            return id_in(Base::Decimal, rest.nth(1)?);
        }
        self.id(word)
    }

    /// Writers differ on whether a single digit follows the base. Some put the length in its place.
    fn dlc(&self, word: &[u8]) -> Option<u8> {
        let base = if word.len() == 1 { Base::Hex } else { self.base };
        let dlc = u8::try_from(base.number(word)?).ok()?;
        (dlc <= 15 || FD_LENGTHS.contains(&dlc)).then_some(dlc)
    }
}

fn may_be_name(word: &[u8]) -> bool {
    word.first().is_some_and(|first| !first.is_ascii_digit())
}

fn has_direction(words: Words) -> bool {
    words.take(2).any(|word| fields::transmitted(word).is_some())
}

fn id_in(base: Base, word: &[u8]) -> Option<Id> {
    match word {
        [digits @ .., b'x' | b'X'] => Some(Id::Extended(base.number(digits)?)),
        _ => Some(fields::id(base.number(word)?, false)),
    }
}
