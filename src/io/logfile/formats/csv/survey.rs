//! Works out from a table's first rows how its numbers are written. What they do not tell is asked.

use super::cells::{self, Number};
use super::header::Header;
use super::options::{CsvOptions, IdBits};
use super::times::{TimeSurvey, Times};
use crate::can::frame::{MAX_EXTENDED_ID, MAX_STANDARD_ID};
use crate::io::logfile::parse::fields::Base;
use crate::io::logfile::parse::table;
use crate::support::failure::Failure;

/// So many ids that only ever rise are row numbers, wherever they start.
const MANY_ROWS: u32 = 16;

pub struct Notation {
    pub id: Base,
    pub data: Base,
    pub times: Times,
    /// `None` where an id's own digits tell: eight of them make it a 29-bit id.
    pub id_bits: Option<IdBits>,
    /// What is certain, for another table of the same tool.
    pub settled: CsvOptions,
    pub doubts: Vec<&'static str>,
}

pub struct Survey {
    /// By the user, the header, or a cell that can be read in only one way.
    known: CsvOptions,
    ids: Ids,
    bytes: Bytes,
    times: TimeSurvey,
    /// `None` once the ids have shown that they are no row numbers.
    row_numbers: Option<RowNumbers>,
}

/// Decimal ids, each above the one before.
#[derive(Clone, Copy, Default)]
struct RowNumbers {
    last: u32,
    count: u32,
}

#[derive(Default)]
struct Ids {
    /// One that is another number in hex than in decimal.
    doubtful: Option<String>,
    /// One is 800 to 2047: an ordinary id in decimal, and a very odd one in hex.
    suggest_decimal: bool,
    /// One that fits in 11 bits, and has eight digits.
    padded: Option<String>,
    has_short: bool,
}

#[derive(Default)]
struct Bytes {
    doubtful: Option<String>,
    has_single_digits: bool,
    /// They stand in brackets, as Python prints a list of decimal numbers.
    is_list: bool,
}

impl Survey {
    pub fn new(header: &Header, options: CsvOptions) -> Survey {
        let stated = header.stated;
        let known = CsvOptions {
            id: options.id.or(stated.id),
            data: options.data.or(stated.data),
            time: options.time.or(stated.time),
            id_bits: options.id_bits,
        };
        let row_numbers = (header.is_id_vague && options.id.is_none()).then(RowNumbers::default);
        let times = TimeSurvey::new(header, known.time);
        Survey { known, ids: Ids::default(), bytes: Bytes::default(), times, row_numbers }
    }

    /// False if the line has no id, and so is no row.
    pub fn add(&mut self, header: &Header, line: &[u8]) -> bool {
        let cells = header.cells(line);
        let id = cells.get(header.id).copied().unwrap_or_default();
        if table::is_scientific(id) {
            self.ids.doubtful.get_or_insert_with(|| String::from_utf8_lossy(id).into_owned());
            self.row_numbers = None;
        } else if let Some((id, is_marked)) = cells::id(id) {
            self.add_id(&id, is_marked);
        } else {
            return false;
        }
        let words = cells::data_words(header, &cells);
        if cells::run_of_bytes(header, words.clone()).is_some() {
            self.known.data.get_or_insert(Base::Hex);
        }
        self.bytes.is_list |= cells.get(header.data[0]).is_some_and(|cell| cell.starts_with(b"["));
        words.map_while(Number::parse).for_each(|byte| self.add_byte(&byte));
        if let Some(time) = header.time.and_then(|column| cells.get(column)) {
            self.times.add(time);
        }
        true
    }

    fn add_id(&mut self, id: &Number, is_marked_extended: bool) {
        let text = || String::from_utf8_lossy(id.digits).into_owned();
        let number = id.value(Base::Decimal).filter(|_| !id.is_marked_hex && !id.is_padded());
        self.row_numbers = self.row_numbers.zip(number).and_then(|(rows, last)| {
            (rows.count == 0 || last > rows.last).then_some(RowNumbers { last, count: rows.count + 1 })
        });
        let as_hex = id.value(Base::Hex).filter(|&number| number <= MAX_EXTENDED_ID);
        if id.can_only_be_hex() || id.is_padded() {
            self.known.id.get_or_insert(Base::Hex);
        } else if as_hex.is_none() {
            self.known.id.get_or_insert(Base::Decimal);
        } else if id.digits.len() > 1 {
            self.ids.doubtful.get_or_insert_with(text);
            self.ids.suggest_decimal |= matches!(id.value(Base::Decimal), Some(800..=MAX_STANDARD_ID));
        }
        let is_small = as_hex.is_some_and(|number| number <= MAX_STANDARD_ID);
        if is_small && id.digits.len() == 8 && !is_marked_extended {
            self.ids.padded.get_or_insert_with(text);
        }
        self.ids.has_short |= id.digits.len() < 8 || is_marked_extended;
    }

    fn add_byte(&mut self, byte: &Number) {
        if byte.can_only_be_hex() || byte.is_padded() && byte.digits.len() == 2 {
            self.known.data.get_or_insert(Base::Hex);
        } else if byte.digits.len() == 3 {
            self.known.data.get_or_insert(Base::Decimal);
        } else if byte.digits.len() == 2 {
            self.bytes.doubtful.get_or_insert_with(|| String::from_utf8_lossy(byte.digits).into_owned());
        } else {
            self.bytes.has_single_digits = true;
        }
    }

    /// Whether further rows could change nothing.
    pub fn is_complete(&self, header: &Header) -> bool {
        let is_width_known = self.known.id_bits.is_some() || self.ids.has_short || header.extended.is_some();
        self.known.id.is_some()
            && self.known.data.is_some()
            && self.times.is_complete(header)
            && is_width_known
    }

    /// `states_width` is true if the rows have a word for it. Unless `is_whole`, more rows may follow.
    pub fn conclude(
        &self,
        header: &Header,
        name: &str,
        states_width: bool,
        is_whole: bool,
    ) -> Result<Notation, Failure> {
        if self.row_numbers.is_some_and(|rows| rows.count >= MANY_ROWS || rows.count >= rows.last.max(2)) {
            let message =
                format!("{name} has a column named id that counts its rows, and so may be no CAN id");
            return Err(Failure::failed(message)
                .hint("if another column has the frames' ids, call that one can_id")
                .hint("if these are the ids, say so with --csv-id hex or --csv-id dec"));
        }
        let (mut questions, mut doubts) = (Vec::new(), Vec::new());
        let mut ask = |what: &str, example: &Option<String>, options: &str| {
            let example = example.as_ref().map(|example| format!(" (such as {example})")).unwrap_or_default();
            questions.push((what.replace("{}", &example), format!("say which: {options}")));
        };
        let id = self.known.id.or(self.ids.suggest_decimal.then_some(Base::Decimal));
        if id.is_none() && (self.ids.doubtful.is_some() || !is_whole) {
            ask("whether its ids{} are hex or decimal", &self.ids.doubtful, "--csv-id hex or --csv-id dec");
        }
        // Decimal bytes would not all have two digits.
        let suggest_hex = id == Some(Base::Hex)
            && self.bytes.doubtful.is_some()
            && !self.bytes.has_single_digits
            && !self.bytes.is_list;
        let data = self.known.data.or(suggest_hex.then_some(Base::Hex));
        if data.is_none() && (self.bytes.doubtful.is_some() || !is_whole) {
            let options = "--csv-data hex or --csv-data dec";
            ask("whether its data bytes{} are hex or decimal", &self.bytes.doubtful, options);
        }
        if let example @ Some(_) = self.times.open_question() {
            ask("the unit of its times{}", &example, "--csv-time s, ms, us or ns");
        }
        if header.time.is_none() && (header.may_have_time || self.times.unit.is_some()) {
            doubts.push("no column was taken for the frames' time; if one holds it, call it time");
        }
        let mut id_bits = self.known.id_bits;
        if id_bits.is_none() && !self.ids.has_short && header.extended.is_none() && !states_width {
            id_bits = Some(IdBits::Standard);
            if self.ids.padded.is_some() {
                doubts.push(
                    "all ids have eight digits, and those up to 7FF were taken as 11-bit; --csv-id-bits 11 or 29 settles it",
                );
            }
        }
        if !questions.is_empty() {
            let (what, hints): (Vec<_>, Vec<_>) = questions.into_iter().unzip();
            let failure = Failure::failed(format!("{name} does not tell {}", what.join(", nor ")));
            return Err(failure.with_hints(hints));
        }
        Ok(Notation {
            id: id.unwrap_or_default(),
            data: data.unwrap_or_default(),
            times: self.times.conclude(header, &mut doubts),
            id_bits,
            settled: CsvOptions { id, data, time: self.times.unit, ..self.known },
            doubts,
        })
    }
}
