//! What a text format implements. It is given one line at a time.

use super::clock::WrappingClock;
use super::fields::Fault;
use crate::can::capture::Item;
use crate::can::frame::MAX_CLASSIC_LEN;
use crate::support::encoding::UTF_8_MARK;

pub const ESCAPE: u8 = 0x1B;
pub const CTRL_Z: u8 = 0x1A;

/// `None` for a header, a comment, or a record of something other than CAN.
pub type Parsed = Result<Option<Item>, Fault>;

pub trait Format {
    /// `line` is trimmed and not empty.
    fn parse(&mut self, line: &[u8]) -> Parsed;

    /// A short cut for lines that are exactly as the format's own tool writes them, and each give one frame. Reads
    /// up to `room` of them off the start of `text`, with their line ends.
    fn read_usual_lines(&mut self, _text: &mut &[u8], _room: usize, _items: &mut Vec<Item>) {}

    /// Appends the further frames of a line that held a whole message. `parse` has returned the first.
    fn take_more(&mut self, _items: &mut Vec<Item>) {}

    /// Shows the format what has already arrived after its first frame.
    fn preview(&mut self, _ahead: &[u8]) {}

    /// Judges a last line with no line end, where losing its tail could leave it valid.
    fn ending(&self, _line: &[u8]) -> Ending {
        Ending::Whole
    }

    /// What the user should know about the frames so far. Each is said once.
    fn doubts(&self) -> &[&'static str] {
        &[]
    }

    /// The clock of a format that may give the time of day without a date.
    fn day_clock(&self) -> Option<&WrappingClock> {
        None
    }
}

pub enum Ending {
    Whole,
    Doubtful,
    Cut,
}

impl Ending {
    /// For a line that ends in its data bytes, and does not give their number.
    pub fn of_bytes<'a>(mut bytes: impl Iterator<Item = &'a [u8]>) -> Ending {
        match (bytes.nth(MAX_CLASSIC_LEN - 1), bytes.next()) {
            (Some([_, _]), None) => Ending::Whole,
            _ => Ending::Doubtful,
        }
    }
}

/// Drops what terminals and editors add: colours, byte-order marks, no-break spaces and padding.
pub fn tidy<'a>(mut line: &[u8], tidied: &'a mut Vec<u8>) -> &'a [u8] {
    tidied.clear();
    loop {
        line = match line {
            [] => return tidied,
            [ESCAPE, b'[', rest @ ..] => {
                &rest[rest.iter().position(|&byte| byte >= b'@').map_or(rest.len(), |last| last + 1)..]
            }
            [0 | CTRL_Z, rest @ ..] if tidied.is_empty() => rest,
            [CTRL_Z] => &[],
            [0xC2, 0xA0, rest @ ..] => {
                tidied.push(b' ');
                rest
            }
            _ if line.starts_with(UTF_8_MARK) => &line[UTF_8_MARK.len()..],
            [byte, rest @ ..] => {
                tidied.push(*byte);
                rest
            }
        };
    }
}
