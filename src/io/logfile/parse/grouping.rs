//! Numbers with thousands separators. `1,000` is one or a thousand, and only the rest of its column can tell.

use std::borrow::Cow;

/// What the numbers of one column have shown so far.
#[derive(Clone, Copy, Default)]
pub struct Grouping {
    /// A point or a comma. The other one then separates thousands.
    decimal_mark: Option<u8>,
    /// What the file suggests of a comma that may be either.
    pub is_comma_decimal: bool,
    /// One that may be either.
    open_mark: Option<u8>,
    /// The number before had three digits and no mark.
    was_hundreds: bool,
}

impl Grouping {
    pub fn is_in_doubt(&self) -> bool {
        self.open_mark == Some(b',') && !self.is_comma_decimal && self.decimal_mark.is_none()
    }

    pub fn may_separate_thousands(&self) -> bool {
        self.open_mark.is_some() && self.decimal_mark.is_none()
    }

    /// For a caller who knows that the mark in doubt is no decimal one.
    pub fn settle_on_thousands(&mut self) {
        self.decimal_mark = self.decimal_mark.or(self.open_mark.map(other));
    }

    /// The number without its thousands separators. While there is doubt, a mark is a decimal one.
    pub fn plain<'a>(&mut self, cell: &'a [u8]) -> Cow<'a, [u8]> {
        if self.decimal_mark.is_none() {
            self.learn(cell.strip_prefix(b"-").unwrap_or(cell));
        }
        let is_separator = |byte: &u8| b" '".contains(byte) || Some(*byte) == self.decimal_mark.map(other);
        // A separator has exactly three digits after it.
        let is_group = |group: &[u8]| group.iter().take_while(|byte| byte.is_ascii_digit()).count() == 3;
        if cell.iter().any(is_separator) && cell.split(is_separator).skip(1).all(is_group) {
            cell.iter().copied().filter(|byte| !is_separator(byte)).collect()
        } else {
            cell.into()
        }
    }

    fn learn(&mut self, cell: &[u8]) {
        if !cell.iter().all(|byte| byte.is_ascii_digit() || is_mark(byte)) {
            return;
        }
        let is_hundreds = cell.len() == 3 && !cell.iter().any(is_mark);
        let was_hundreds = std::mem::replace(&mut self.was_hundreds, is_hundreds);
        let (Some(first), Some(last)) = (cell.iter().position(is_mark), cell.iter().rposition(is_mark))
        else {
            return;
        };
        let mark = cell[last];
        if first < last {
            self.decimal_mark = Some(if cell[first] == mark { other(mark) } else { mark });
        } else if !(1..=3).contains(&first) || cell[0] == b'0' || cell.len() - last != 4 {
            self.decimal_mark = Some(mark);
        } else if was_hundreds && first == 1 {
            // From 999 to 1,000 a count goes on, and does not fall to one.
            self.decimal_mark = Some(other(mark));
        } else {
            self.open_mark = Some(mark);
        }
    }
}

fn is_mark(byte: &u8) -> bool {
    matches!(byte, b'.' | b',')
}

fn other(mark: u8) -> u8 {
    if mark == b'.' { b',' } else { b'.' }
}
