//! PEAK TRC, versions 1.0 to 2.1.
//!
//! ```text
//!  1)  17535     0100  2  00 01                 1.0
//!  1)  17535.4   Rx  0100  2  00 01             1.1; 1.2 adds a bus before Rx, 1.3 a dash after the id
//!  1   17535.400 DT 1 0100 Rx - 2  00 01        2.x, in the order that `;$COLUMNS=` gives
//! ```

use crate::can::frame::{FD_LENGTHS, Frame, Kind, MAX_CLASSIC_LEN};
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::fields::{DAY, Fault, Words, is};
use crate::io::logfile::parse::line::{Format, Parsed};
use crate::support::hex;

/// The id of a status line in version 1.0.
const STATUS_ID: &[u8] = b"FFFFFFFF";

#[derive(Default)]
pub struct Trc {
    start: i64,
    /// A letter for each column of version 2.
    columns: Vec<u8>,
}

/// The words of one line, by what they mean.
#[derive(Default)]
struct TraceLine<'a> {
    offset: &'a [u8],
    bus: Option<&'a [u8]>,
    /// As version 2 names it.
    kind: &'a [u8],
    id: &'a [u8],
    direction: &'a [u8],
    dlc: Option<&'a [u8]>,
    length: &'a [u8],
    data: &'a [u8],
}

impl Format for Trc {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        if let Some(comment) = line.strip_prefix(b";") {
            return self.header(comment).map(|()| None);
        }
        let traced = match fields::split_once(line, b')') {
            Some((number, rest)) if fields::decimal::<u64>(number).is_some() => version_1(Words(rest)),
            _ if self.columns.is_empty() || !line.first().is_some_and(u8::is_ascii_digit) => {
                return Err(Fault::Foreign);
            }
            _ => self.version_2(Words(line)),
        };
        let offset = fields::billionths(traced.offset).ok_or(Fault::Time)? / 1000;
        let Some(frame) = traced.frame()? else { return Ok(None) };
        let bus = traced.bus.map(|bus| fields::decimal(bus).ok_or(Fault::Other("the bus cannot be read")));
        let iface = bus.transpose()?.map(fields::channel).unwrap_or_default();
        Ok(Some(fields::item(frame, self.start.saturating_add(offset), iface, is(traced.direction, "Tx"))))
    }
}

impl Trc {
    fn header(&mut self, comment: &[u8]) -> Result<(), Fault> {
        if let Some(version) = fields::after(comment, "$FILEVERSION=") {
            self.columns = if version == b"2.0" { b"NOTIdlD".to_vec() } else { Vec::new() };
        } else if let Some(columns) = fields::after(comment, "$COLUMNS=") {
            self.columns = columns.iter().copied().filter(u8::is_ascii_alphabetic).take(32).collect();
        } else if let Some(days) = fields::after(comment, "$STARTTIME=") {
            self.start = start_time(days).ok_or(Fault::Time)?;
        }
        Ok(())
    }

    fn version_2<'a>(&self, mut words: Words<'a>) -> TraceLine<'a> {
        let mut traced = TraceLine::default();
        for column in self.columns.iter().take_while(|&&column| column != b'D') {
            let word = words.word();
            match column {
                b'O' => traced.offset = word,
                b'B' => traced.bus = Some(word),
                b'T' => traced.kind = word,
                b'I' => traced.id = word,
                b'd' => traced.direction = word,
                b'L' => traced.dlc = Some(word),
                b'l' => traced.length = word,
                _ => {}
            }
        }
        TraceLine { data: words.0, ..traced }
    }
}

/// The line's own shape tells the four layouts apart, so a file that lost its header still reads.
fn version_1(mut words: Words) -> TraceLine {
    let is_type = |word: &[u8]| ["Rx", "Tx", "Warng", "Error"].iter().any(|name| is(word, name));
    let offset = words.word();
    let bus = { words }.nth(1).is_some_and(is_type).then(|| words.word());
    let direction = if is_type(words.peek()) { words.word() } else { &[] };
    let id = words.word();
    words.accept("-");
    let dlc = Some(words.word());
    let kind = if is(direction, "Error") || words.accept("ERROR") {
        b"ER"
    } else if is(direction, "Warng") || id.eq_ignore_ascii_case(STATUS_ID) {
        b"ST"
    } else if words.accept("RTR") {
        b"RR"
    } else {
        b"DT"
    };
    TraceLine { offset, bus, kind, id, direction, dlc, length: &[], data: words.0 }
}

impl TraceLine<'_> {
    fn frame(&self) -> Result<Option<Frame>, Fault> {
        let name =
            <[u8; 2]>::try_from(self.kind).unwrap_or_default().map(|letter| letter.to_ascii_uppercase());
        let kind = match &name {
            b"DT" => Kind::Data,
            b"RR" => Kind::Remote,
            b"FD" | b"FB" | b"FE" | b"BI" => {
                fields::fd_kind(name.contains(&b'B'), matches!(&name, b"FE" | b"BI"))
            }
            b"ER" => return Ok(Some(fields::bus_error()?)),
            // The adapter's status, its error counters, and the user's own notes.
            b"ST" | b"EC" | b"EV" => return Ok(None),
            _ => return Err(Fault::Other("the type is not known")),
        };
        let id = fields::id(hex::parse(self.id).ok_or(Fault::Id)?, self.id.len() > 4);
        let dlc: u8 = fields::decimal(self.dlc.unwrap_or(self.length)).ok_or(Fault::Length)?;
        let len = match (self.dlc, FD_LENGTHS.get(usize::from(dlc)), kind) {
            (Some(_), Some(&len), Kind::Fd { .. }) => len.into(),
            (Some(_), Some(&len), _) if Words(self.data).nth(MAX_CLASSIC_LEN).is_none() => len.min(8).into(),
            _ => dlc.into(),
        };
        let data = match kind {
            Kind::Remote => fields::zeros(len)?,
            _ => fields::whole_payload(&mut Words(self.data), len, fields::hex_byte)?,
        };
        // python-can logs CAN FD frames as DT, with their length.
        let kind = if kind == Kind::Data { fields::kind_by_length(len) } else { kind };
        Ok(Some(Frame::new(id, kind, &data)?.with_dlc(dlc)))
    }
}

/// Days since 30 December 1899 on the local clock, to the microsecond.
fn start_time(days: &[u8]) -> Option<i64> {
    const DAYS_TO_1970: f64 = 25_569.0;
    let days: f64 = str::from_utf8(days).ok()?.trim().replace(',', ".").parse().ok()?;
    if days == 0.0 {
        return Some(0);
    }
    let micros =
        Some(((days - DAYS_TO_1970) * (DAY / 1000) as f64).round()).filter(|micros| micros.is_finite())?;
    fields::local_time([1970, 1, 1], (micros as i64).checked_mul(1000)?)
}
