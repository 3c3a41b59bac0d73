//! What a row says of its frame besides the id and the data, in flags, words or letters.

use super::header::Header;
use crate::io::logfile::parse::fields::{CAN_XL, Fault, Words, is};
use crate::io::logfile::parse::table;

#[derive(Default)]
pub struct Marks {
    pub is_extended: Option<bool>,
    pub is_remote: bool,
    pub is_error: bool,
    pub is_fd: bool,
    pub bit_rate_switch: bool,
    pub error_state: bool,
    pub transmitted: bool,
    /// The row is of another bus, or a report of the adapter's.
    pub is_no_frame: bool,
    is_xl: bool,
}

impl Marks {
    pub fn read(header: &Header, cells: &[&[u8]]) -> Result<Marks, Fault> {
        let cell = |column: Option<usize>| column.and_then(|column| cells.get(column).copied());
        let flag = |column, words: &[&str]| match cell(column) {
            None | Some(b"" | b"-") => Ok(false),
            Some(cell) if is_any(cell, &["no", "n", "std", "standard", "s", "data"]) => Ok(false),
            Some(cell) if is_any(cell, &["yes", "y", "x"]) || is_any(cell, words) => Ok(true),
            Some(cell) => table::boolean(cell),
        };
        let direction = cell(header.direction).unwrap_or_default();
        let mut marks = Marks {
            is_extended: Some(flag(header.extended, EXTENDED)?).filter(|_| header.extended.is_some()),
            is_remote: flag(header.remote, &["r", "rtr", "remote"])?,
            is_error: flag(header.error, &["error"])?,
            is_fd: flag(header.fd, &["fd"])?,
            bit_rate_switch: flag(header.bit_rate_switch, &["brs"])?,
            error_state: flag(header.error_state, &["esi"])?,
            transmitted: is_any(direction, &["tx", "t", "transmit", "send", "sent", "out", "1"]),
            ..Marks::default()
        };
        for cell in header.descriptions.iter().filter_map(|&column| cells.get(column)) {
            marks.is_no_frame |= is_any(cell, &["lin", "flexray", "ethernet", "status", "txrq"]);
            cell.split(|byte| !byte.is_ascii_alphanumeric()).for_each(|word| marks.add_word(word));
        }
        for letters in Words(cell(header.state).unwrap_or_default()) {
            marks.add_state(letters);
        }
        if marks.is_xl { Err(CAN_XL) } else { Ok(marks) }
    }

    fn add_word(&mut self, word: &[u8]) {
        if is_any(word, EXTENDED) {
            self.is_extended = Some(true);
        } else if is_any(word, &["std", "standard", "sff", "11bit"]) {
            self.is_extended = Some(false);
        } else if is_any(word, &["rtr", "remote"]) {
            self.is_remote = true;
        } else if is_any(word, &["error", "errorframe", "err"]) {
            self.is_error = true;
        } else if is_any(word, &["fd", "canfd"]) {
            self.is_fd = true;
        } else if is(word, "brs") {
            self.bit_rate_switch = true;
        } else if is(word, "esi") {
            self.error_state = true;
        } else if is_any(word, &["tx", "self"]) {
            self.transmitted = true;
        } else if is_any(word, &["xl", "canxl"]) {
            self.is_xl = true;
        }
    }

    /// E is extended, S self-received, F CAN FD, and FF CAN FD with fast data. The others are overruns.
    fn add_state(&mut self, letters: &[u8]) {
        if letters.iter().any(u8::is_ascii_lowercase) {
            return self.add_word(letters);
        }
        let count = |letter| letters.iter().filter(|&&other| other == letter).count();
        self.is_extended = self.is_extended.or((count(b'E') > 0).then_some(true));
        self.transmitted |= count(b'S') > 0;
        self.is_fd |= count(b'F') > 0;
        self.bit_rate_switch |= count(b'F') > 1;
    }
}

const EXTENDED: &[&str] = &["ext", "extended", "extend", "xtd", "eff", "29bit"];

fn is_any(word: &[u8], names: &[&str]) -> bool {
    names.iter().any(|name| is(word, name))
}
