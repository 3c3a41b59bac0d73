//! Logs of one record a line: splits the lines, tidies them and finds their format.
//!
//! Every format sees every line until one of them reads a frame. So a title or a prompt above the data
//! is passed over, a header is never missed, and the first frame does not wait for a second.
//! Two things do wait: a first line that looks cut, and the rows of a table whose notation is in doubt.

use memchr::memchr2;

use super::formats::csv::options::CsvOptions;
use super::formats::csv::{NewTable, Precedent};
use super::formats::{self, candump, unsupported};
use super::parse::clock::WrappingClock;
use super::parse::fields::Fault;
use super::parse::line::{CTRL_Z, ESCAPE, Ending, Format, tidy};
use super::parse::parser::Parser;
use super::parse::sink::Sink;
use crate::can::capture::Item;
use crate::support::failure::Failure;

/// A longer line is skipped. Real ones stay under 6 KiB.
const MAX_LINE: usize = 64 * 1024;
/// A line that is still not over ends the reading. Shorter ones may be the zeros left by a power cut.
const MAX_SKIPPED_LINE: usize = 16 * 1024 * 1024;
/// How much that no format understands may come before the first frame.
const MAX_PREAMBLE_LINES: usize = 1000;
const MAX_PREAMBLE_BYTES: usize = 1024 * 1024;
/// More lines than this above the data are not just a title.
const MAX_TITLE_LINES: usize = 10;
/// How much of a table is held back while its notation is in doubt.
const MAX_SURVEYED_BYTES: usize = 1024 * 1024;
/// Even the shortest row takes memory.
const MIN_ROW_BYTES: usize = 16;
const MAX_QUOTE: usize = 80;

struct Candidate {
    format: Box<dyn Format>,
    /// By line. They count only if this turns out to be the format.
    faults: Vec<(u64, String)>,
}

/// What is known while no frame has been read.
#[derive(Default)]
struct Search {
    candidates: Vec<Candidate>,
    refusal: Option<Failure>,
    /// A first line that may be only the tail of one. The second tells.
    first_line: Option<Vec<u8>>,
    table: Option<NewTable>,
    /// What is wrong with the first line that looks like a header.
    header_fault: Option<String>,
    /// The lines under the table's header, with their numbers, and their size.
    rows: Vec<(u64, Vec<u8>)>,
    row_bytes: usize,
    lines: usize,
    bytes: usize,
}

#[derive(Default)]
pub struct Text {
    format: Option<Box<dyn Format>>,
    search: Search,
    csv: CsvOptions,
    line_number: u64,
    after_cr: bool,
    /// How much of an overlong line has gone by.
    skipped: usize,
    voiced: Vec<&'static str>,
    /// Of the last table, if the format is or was one.
    precedent: Option<Precedent>,
}

impl Text {
    pub fn new(csv: CsvOptions) -> Text {
        let candidates =
            formats::text().into_iter().map(|format| Candidate { format, faults: Vec::new() }).collect();
        Text { search: Search { candidates, ..Search::default() }, csv, ..Text::default() }
    }

    #[inline]
    fn line(&mut self, line: &[u8], ahead: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        let (whole, line) = (line, line.trim_ascii());
        match &mut self.format {
            None => return self.unknown_line(whole, ahead, sink),
            Some(_) if line.is_empty() => {}
            Some(format) => match format.parse(line) {
                Ok(Some(item)) => {
                    sink.push(item);
                    format.take_more(&mut sink.batch.items);
                }
                Ok(None) => {}
                Err(_) if is_filler(line) => {}
                Err(fault) => return self.bad_line(whole, fault, sink),
            },
        }
        Ok(())
    }

    /// In a table it may be the header of another, where two files were joined.
    #[cold]
    fn bad_line(&mut self, whole: &[u8], fault: Fault, sink: &mut Sink) -> Result<(), Failure> {
        let table =
            self.precedent.as_ref().and_then(|above| NewTable::recognise(whole, self.csv, Some(above)));
        if table.is_none() {
            return sink.fault(format_args!(":{}", self.line_number), quote(fault, whole.trim_ascii()));
        }
        self.voice_doubts(sink);
        (self.format, self.search) = (None, Search { table, ..Search::default() });
        Ok(())
    }

    /// A line before the format is known. `whole` is not trimmed, since a header may begin with a tab.
    #[cold]
    fn unknown_line(&mut self, whole: &[u8], ahead: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        let line = whole.trim_ascii();
        if self.line_number == 1
            && candump::may_be_tail(line, memchr2(b'\n', b'\r', ahead.trim_ascii_start()).is_some())
        {
            self.search.first_line = Some(line.to_vec());
            return Ok(());
        }
        if !line.is_empty() && self.search.first_line.is_some() {
            self.release_first_line(line, sink)?;
            return self.line(whole, ahead, sink);
        }
        if self.search.table.as_ref().is_some_and(|table| table.is_ended_by(line)) {
            self.settle_on_table(true, sink)?;
            return self.line(whole, ahead, sink);
        }
        let search = &mut self.search;
        if let Some(table) = search.table.as_mut().filter(|_| !is_filler(line)) {
            table.add(line);
            search.rows.push((self.line_number, line.to_vec()));
            search.row_bytes += line.len().max(MIN_ROW_BYTES);
            if table.is_known() || table.has_rows && search.row_bytes > MAX_SURVEYED_BYTES {
                return self.settle_on_table(false, sink);
            } else if table.has_rows {
                return Ok(());
            } else if search.row_bytes > MAX_SURVEYED_BYTES {
                (search.table, search.rows) = (None, Vec::new());
            }
        }
        self.search(whole, Some(ahead), sink)
    }

    fn release_first_line(&mut self, second: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        let Some(first) = self.search.first_line.take() else { return Ok(()) };
        if candump::is_tail(&first, second) {
            return sink.fault(":1", quote("the log starts inside a line", &first));
        }
        let line_number = std::mem::replace(&mut self.line_number, 1);
        self.search(&first, Some(&[]), sink)?;
        self.line_number = line_number;
        Ok(())
    }

    /// Reads the rows that were held back. `is_whole` if there are no others.
    fn settle_on_table(&mut self, is_whole: bool, sink: &mut Sink) -> Result<(), Failure> {
        let Some(table) = self.search.table.take() else { return Ok(()) };
        let (rows, line_number) = (std::mem::take(&mut self.search.rows), self.line_number);
        let format = Box::new(table.conclude(&sink.name, is_whole)?);
        self.precedent = Some(format.precedent());
        self.search.candidates = vec![Candidate { format, faults: Vec::new() }];
        self.settle(0, &[], sink)?;
        for (number, row) in rows {
            self.line_number = number;
            self.line(&row, &[], sink)?;
        }
        self.line_number = line_number;
        Ok(())
    }

    /// Nothing is `ahead` of a last line that has no line end.
    fn search(&mut self, whole: &[u8], ahead: Option<&[u8]>, sink: &mut Sink) -> Result<(), Failure> {
        let (search, line) = (&mut self.search, whole.trim_ascii());
        if line.is_empty() {
            return self.pass_over(1, sink);
        }
        if search.refusal.is_none() {
            search.refusal = unsupported::refusal_by_line(&sink.name, line);
        }
        let mut is_understood = false;
        for (index, candidate) in search.candidates.iter_mut().enumerate() {
            let ending = if ahead.is_some() { Ending::Whole } else { candidate.format.ending(line) };
            match candidate.format.parse(line) {
                Ok(Some(item)) => {
                    self.settle(index, ahead.unwrap_or_default(), sink)?;
                    return self.deliver(Some(item), ending, line, sink);
                }
                Ok(None) => is_understood = true,
                Err(Fault::Foreign) => {}
                Err(_) if is_filler(line) || candidate.faults.len() >= MAX_PREAMBLE_LINES => {}
                Err(fault) => candidate.faults.push((self.line_number, quote(fault, line))),
            }
        }
        if is_understood {
            return Ok(());
        }
        if search.refusal.is_none()
            && search.table.as_ref().is_none_or(|table| !table.has_rows)
            && let Some(table) = NewTable::recognise(whole, self.csv, self.precedent.as_ref())
        {
            (search.table, search.rows) = (Some(table), Vec::new());
            return self.pass_over(line.len(), sink);
        }
        if search.header_fault.is_none() {
            search.header_fault =
                NewTable::lack(line).map(|lack| format!("line {}: {lack}", self.line_number));
        }
        search.lines += usize::from(!is_filler(line));
        self.pass_over(line.len(), sink)
    }

    fn settle(&mut self, index: usize, ahead: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        let mut search = std::mem::take(&mut self.search);
        let Candidate { mut format, faults } = search.candidates.swap_remove(index);
        let unknown = search.lines.saturating_sub(faults.len());
        if unknown > MAX_TITLE_LINES {
            sink.fault("", format_args!("{unknown} lines above the first frame are in no known format"))?;
        }
        for (line_number, fault) in faults {
            sink.fault(format_args!(":{line_number}"), fault)?;
        }
        format.preview(ahead);
        self.format = Some(format);
        Ok(())
    }

    /// For a line that may have lost its tail. `item` is `None` if the rest makes no sense.
    fn deliver(
        &mut self,
        item: Option<Item>,
        ending: Ending,
        line: &[u8],
        sink: &mut Sink,
    ) -> Result<(), Failure> {
        let place = format_args!(":{}", self.line_number);
        match (item, ending) {
            (Some(item), ending @ (Ending::Whole | Ending::Doubtful)) => {
                sink.push(item);
                if let Some(format) = &mut self.format {
                    format.take_more(&mut sink.batch.items);
                }
                if let Ending::Doubtful = ending {
                    sink.warn(place, "the last line has no line end, so its data may be cut short");
                }
            }
            _ => sink.fault(place, quote("the last line is cut short", line))?,
        }
        Ok(())
    }

    fn pass_over(&mut self, count: usize, sink: &Sink) -> Result<(), Failure> {
        self.search.bytes += count;
        if self.search.lines > MAX_PREAMBLE_LINES || self.search.bytes > MAX_PREAMBLE_BYTES {
            return Err(self.give_up(sink));
        }
        Ok(())
    }

    /// Names the format if it can, or else the fault that the likeliest format found first.
    fn give_up(&mut self, sink: &Sink) -> Failure {
        self.search.refusal.take().unwrap_or_else(|| {
            let mut failure = unsupported::no_frames(&sink.name);
            let faults = self.search.candidates.iter().map(|candidate| &candidate.faults);
            if let Some((line_number, fault)) =
                faults.max_by_key(|faults| faults.len()).and_then(|all| all.first())
            {
                failure.hints.insert(0, format!("line {line_number}: {fault}"));
            } else if self.search.table.is_some() {
                failure
                    .hints
                    .insert(0, "the header names an id and data, but no row under it has an id".into());
            } else if let Some(fault) = self.search.header_fault.take() {
                failure.hints.insert(0, fault);
            }
            failure
        })
    }

    #[cold]
    fn skip(&mut self, count: usize, sink: &mut Sink) -> Result<(), Failure> {
        let is_start = self.skipped == 0;
        self.skipped += count;
        let place = format!(":{}", self.line_number + 1);
        if self.format.is_none() {
            self.pass_over(count, sink)?;
        }
        if self.skipped > MAX_SKIPPED_LINE {
            let (line, limit) = (self.line_number + 1, MAX_SKIPPED_LINE >> 20);
            return Err(sink.damaged(format_args!("line {line} has not ended after {limit} MiB")));
        }
        if is_start {
            sink.fault(place, format_args!("the line is over the limit of {} KiB", MAX_LINE >> 10))?;
        }
        Ok(())
    }

    fn voice_doubts(&mut self, sink: &mut Sink) {
        let Some(format) = &self.format else { return };
        for doubt in format.doubts().iter().copied().chain(format.day_clock().and_then(WrappingClock::doubt))
        {
            if !self.voiced.contains(&doubt) {
                self.voiced.push(doubt);
                sink.warn("", doubt);
            }
        }
    }
}

impl Parser for Text {
    fn parse(&mut self, bytes: &[u8], sink: &mut Sink) -> Result<usize, Failure> {
        let is_tidy = bytes.is_ascii() && memchr::memchr3(0, ESCAPE, CTRL_Z, bytes).is_none();
        let mut tidied = Vec::new();
        let mut rest = bytes;
        while !sink.is_full() {
            if self.after_cr && !rest.is_empty() {
                rest = rest.strip_prefix(b"\n").unwrap_or(rest);
                self.after_cr = false;
            }
            if let Some(format) = self.format.as_mut().filter(|_| is_tidy && self.skipped == 0) {
                let before = sink.batch.items.len();
                format.read_usual_lines(&mut rest, sink.batch_size - before, &mut sink.batch.items);
                self.line_number += (sink.batch.items.len() - before) as u64;
                if sink.is_full() {
                    break;
                }
            }
            let Some(end) = memchr2(b'\n', b'\r', rest) else {
                if self.skipped > 0 || rest.len() > MAX_LINE {
                    self.skip(std::mem::take(&mut rest).len(), sink)?;
                }
                break;
            };
            let line = &rest[..end];
            self.after_cr = rest[end] == b'\r';
            rest = &rest[end + 1..];
            if self.skipped > 0 || end > MAX_LINE {
                self.skip(end, sink)?;
                self.skipped = 0;
                self.line_number += 1;
            } else {
                self.line_number += 1;
                self.line(if is_tidy { line } else { tidy(line, &mut tidied) }, rest, sink)?;
            }
        }
        self.voice_doubts(sink);
        Ok(bytes.len() - rest.len())
    }

    fn release(&mut self, sink: &mut Sink) -> Result<(), Failure> {
        self.release_first_line(&[], sink)?;
        if self.search.table.as_ref().is_some_and(|table| table.has_rows) {
            self.settle_on_table(true, sink)?;
        }
        Ok(())
    }

    fn finish(&mut self, rest: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        let mut tidied = Vec::new();
        let line = tidy(rest, &mut tidied).trim_ascii();
        self.line_number += 1;
        self.release_first_line(line, sink)?;
        if let Some(table) = &mut self.search.table {
            table.add(line);
        }
        self.release(sink)?;
        match &mut self.format {
            _ if is_filler(line) => {}
            None => self.search(line, None, sink)?,
            Some(format) => match (format.ending(line), format.parse(line)) {
                (_, Ok(None)) => {}
                (ending, parsed) => self.deliver(parsed.ok().flatten(), ending, line, sink)?,
            },
        }
        self.voice_doubts(sink);
        let ends_in_header = self.precedent.is_some() && self.search.lines == 0;
        if self.format.is_some() || ends_in_header { Ok(()) } else { Err(self.give_up(sink)) }
    }

    fn counts_from_midnight(&self) -> bool {
        self.format.as_ref().and_then(|format| format.day_clock()).is_some_and(WrappingClock::has_readings)
    }
}

/// A comment, or a spreadsheet's empty row.
fn is_filler(line: &[u8]) -> bool {
    let mut cells = line.split(|byte| b",;\t".contains(byte));
    // A row that begins with `#N/A` or `#VALUE!` has lost its time.
    let is_error_cell = |cell: &[u8]| !cell.iter().any(|byte| *byte == b' ' || byte.is_ascii_lowercase());
    match line {
        [b'#', ..] => !(cells.next().is_some_and(is_error_cell) && cells.count() >= 4),
        [b'/', b'/', ..] => true,
        _ => line.iter().all(|byte| b",;\"\t ".contains(byte)),
    }
}

fn quote(cause: impl std::fmt::Display, line: &[u8]) -> String {
    let more = if line.len() > MAX_QUOTE { "…" } else { "" };
    format!("{cause}: {}{more}", String::from_utf8_lossy(&line[..line.len().min(MAX_QUOTE)]))
}
