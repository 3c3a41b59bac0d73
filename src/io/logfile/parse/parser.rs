//! What the reader asks of a binary format, and of text as a whole.

use super::sink::Sink;
use crate::support::failure::Failure;

/// A format's parser. It does no I/O, and gives the same items however its input is split.
pub trait Parser {
    /// Takes whole records from the front of `bytes`, until the sink is full, and returns their size.
    fn parse(&mut self, bytes: &[u8], sink: &mut Sink) -> Result<usize, Failure>;

    /// The input has broken off. Whole records that were held back are due now.
    fn release(&mut self, _sink: &mut Sink) -> Result<(), Failure> {
        Ok(())
    }

    /// Whether the times so far are times of day, without a date.
    fn counts_from_midnight(&self) -> bool {
        false
    }

    /// The input has ended, leaving `rest`.
    fn finish(&mut self, rest: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        if rest.is_empty() { Ok(()) } else { sink.cut_short() }
    }
}
