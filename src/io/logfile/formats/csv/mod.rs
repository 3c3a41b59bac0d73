//! A table from any tool, whose header names an id and data. IXXAT's canAnalyser writes one:
//!
//! ```text
//! "Bus";"No";"Time (abs)";"State";"ID (hex)";"DLC";"Data (hex)";"ASCII"
//! "USB-to-CAN V2  CAN-1";"1";"20:54:45.573";"      ";"2A1";"2";"01 02";".."
//! ```
//!
//! No frame is read until a `survey` of the first rows has shown how the numbers are written.

mod cells;
mod header;
mod marks;
pub mod options;
mod survey;
mod times;

use self::header::Header;
use self::marks::Marks;
use self::options::{CsvOptions, IdBits};
use self::survey::{Notation, Survey};
use crate::can::capture::{Captured, Iface, Item, Timestamp};
use crate::can::frame::{FD_LENGTHS, Frame, Id, Kind, MAX_CLASSIC_LEN};
use crate::io::logfile::parse::clock::WrappingClock;
use crate::io::logfile::parse::fields::{self, Base, Fault, Words};
use crate::io::logfile::parse::line::{Ending, Format, Parsed};
use crate::io::logfile::parse::table;
use crate::support::failure::Failure;

/// A table whose header has been seen, and whose notation is not yet known.
pub struct NewTable {
    header: Header,
    survey: Survey,
    /// To know it again where two files were joined.
    header_line: Vec<u8>,
    states_width: bool,
    pub has_rows: bool,
}

pub struct Table {
    header: Header,
    header_line: Vec<u8>,
    notation: Notation,
}

/// What a table leaves for one that is joined on below it.
pub struct Precedent {
    names: Vec<Vec<u8>>,
    settled: CsvOptions,
}

impl NewTable {
    pub fn recognise(line: &[u8], options: CsvOptions, above: Option<&Precedent>) -> Option<NewTable> {
        let header = Header::parse(line)?;
        // The same columns in another order are from the same tool.
        let options =
            above.filter(|above| above.names == header.names).map_or(options, |above| above.settled);
        let (survey, header_line) = (Survey::new(&header, options), line.trim_ascii().to_vec());
        Some(NewTable { header, survey, header_line, states_width: false, has_rows: false })
    }

    /// Why a line that looks like a header is not recognised.
    pub fn lack(line: &[u8]) -> Option<&'static str> {
        Header::lack(line)
    }

    /// Whether a line under the rows is the header of a different table.
    pub fn is_ended_by(&self, line: &[u8]) -> bool {
        // Parsing each row as a header would take long.
        let has = |word: &str| line.windows(word.len()).any(|part| fields::is(part, word));
        self.has_rows
            && (has("id") || has("addr"))
            && line != self.header_line
            && Header::parse(line).is_some()
    }

    pub fn add(&mut self, line: &[u8]) {
        let marks = Marks::read(&self.header, &self.header.cells(line));
        if marks.as_ref().is_ok_and(|marks| marks.is_no_frame) {
            return;
        }
        self.has_rows |= self.survey.add(&self.header, line);
        self.states_width |= marks.is_ok_and(|marks| marks.is_extended.is_some());
    }

    pub fn is_known(&self) -> bool {
        self.has_rows && self.survey.is_complete(&self.header)
    }

    /// `is_whole` if every row has been added.
    pub fn conclude(self, name: &str, is_whole: bool) -> Result<Table, Failure> {
        let notation = self.survey.conclude(&self.header, name, self.states_width, is_whole)?;
        let NewTable { header, header_line, .. } = self;
        Ok(Table { header, header_line, notation })
    }
}

impl Format for Table {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        if line == self.header_line {
            return Ok(None);
        }
        let cells = self.header.cells(line);
        let cell = |column: Option<usize>| Some(cells.get(column?).copied().unwrap_or_default());
        let Notation { times, doubts, .. } = &mut self.notation;
        let time = cell(self.header.time).map(|time| {
            times.read(time, cell(self.header.date), |doubt| note(doubts, doubt)).ok_or(Fault::Time)
        });
        let time = time.transpose()?.map(Timestamp);
        let marks = Marks::read(&self.header, &cells)?;
        if marks.is_no_frame && !marks.is_error {
            note(doubts, "rows whose type is not that of a CAN frame were passed over");
            return Ok(None);
        }
        let iface = cell(self.header.bus).map(iface).unwrap_or_default();
        let frame = self.frame(&cells, &marks)?;
        Ok(Some(Item::Frame(Captured { frame, time, iface, transmitted: marks.transmitted })))
    }

    fn ending(&self, line: &[u8]) -> Ending {
        let (header, cells) = (&self.header, self.header.cells(line));
        if line.iter().filter(|&&byte| byte == b'"').count() % 2 == 1 && cells.len() <= header.width {
            return Ending::Cut;
        }
        let words = cells::data_words(header, &cells);
        let data = cells::data(header, words.clone(), self.notation.data).unwrap_or_default();
        let ends_in_data = header.data.last() == Some(&(header.width - 1))
            && self.notation.data == Base::Hex
            && words.last().is_some_and(|word| word.len() % 2 == 0)
            && (header.length.is_some() || data.len() == MAX_CLASSIC_LEN);
        let is_closed = cells.len() >= header.width && line.ends_with(b"\"");
        if ends_in_data || is_closed { Ending::Whole } else { Ending::Doubtful }
    }

    fn day_clock(&self) -> Option<&WrappingClock> {
        Some(&self.notation.times.day)
    }

    fn doubts(&self) -> &[&'static str] {
        &self.notation.doubts
    }
}

impl Table {
    pub fn precedent(&self) -> Precedent {
        Precedent { names: self.header.names.clone(), settled: self.notation.settled }
    }

    fn id(&mut self, cell: &[u8], marks: &Marks) -> Result<Id, Fault> {
        let notation = &mut self.notation;
        let stated = marks.is_extended.or(notation.id_bits.map(|bits| bits == IdBits::Extended));
        if table::is_scientific(cell) {
            let id = table::restored_id(cell).filter(|_| notation.id == Base::Hex && stated != Some(true));
            let id = id.ok_or(table::ID_AS_NUMBER)?;
            note(&mut notation.doubts, table::IDS_RESTORED);
            return Ok(Id::Standard(id));
        }
        let (number, is_marked) = cells::id(cell).ok_or(Fault::Id)?;
        let is_extended = is_marked || stated.unwrap_or(number.digits.len() == 8);
        Ok(fields::id(number.value(notation.id).ok_or(Fault::Id)?, is_extended))
    }

    fn frame(&mut self, cells: &[&[u8]], marks: &Marks) -> Result<Frame, Fault> {
        let id = cells.get(self.header.id).copied().unwrap_or_default();
        if marks.is_error || fields::after(id, "error").is_some() {
            return Ok(fields::bus_error()?);
        }
        let id = self.id(id, marks)?;
        let (header, notation) = (&self.header, &self.notation);
        let length = header.length.and_then(|column| cells.get(column)).filter(|cell| !cell.is_empty());
        let length = length.map(|cell| self::length(cell).ok_or(Fault::Length)).transpose()?;

        let words = cells::data_words(header, cells);
        if marks.is_remote || words.clone().next().is_some_and(cells::is_remote_request) {
            let len = usize::from(length.unwrap_or(0)).min(MAX_CLASSIC_LEN);
            return Ok(Frame::new(id, Kind::Remote, &fields::zeros(len)?)?.with_dlc(length.unwrap_or(0)));
        }
        let mut data = cells::data(header, words, notation.data)?;
        // The column holds the length, or the length code.
        let coded = length.and_then(|code| FD_LENGTHS.get(usize::from(code))).map(|&len| usize::from(len));
        match length.map(usize::from) {
            None if cells::has_hole(header, cells) => return Err(Fault::Byte),
            None => {}
            Some(len) if len == data.len() || coded == Some(data.len()) => {}
            Some(9..=15) if data.len() == MAX_CLASSIC_LEN && !marks.is_fd => {}
            Some(len) if len > data.len() => return Err(Fault::TooFewBytes),
            // Unused bytes are padded.
            Some(len) if header.data.len() > 1 || data.len() == MAX_CLASSIC_LEN => data.truncate(len),
            Some(_) => return Err(Fault::TooManyBytes),
        }
        let is_fd = marks.is_fd || marks.bit_rate_switch || data.len() > MAX_CLASSIC_LEN;
        let kind = if is_fd { fields::fd_kind(marks.bit_rate_switch, marks.error_state) } else { Kind::Data };
        Ok(Frame::new(id, kind, &data)?.with_dlc(length.unwrap_or(0)))
    }
}

fn note(doubts: &mut Vec<&'static str>, doubt: &'static str) {
    if !doubts.contains(&doubt) {
        doubts.push(doubt);
    }
}

fn length(cell: &[u8]) -> Option<u8> {
    let number = cells::Number::parse(cell)?;
    number.value(if number.can_only_be_hex() { Base::Hex } else { Base::Decimal })?.try_into().ok()
}

/// A number, a name, or an adapter's long name that ends in its channel, as in `CAN-1`.
fn iface(cell: &[u8]) -> Iface {
    let number = fields::after(Words(cell).last().unwrap_or_default(), "CAN-").unwrap_or(cell);
    fields::decimal(table::without_zero_decimals(number)).map_or_else(|| fields::iface(cell), fields::channel)
}
