//! What a written format implements. An encoder appends whole records to a buffer, and does no I/O.

use crate::can::capture::{Captured, Event, Iface, Timestamp};
use crate::support::digits;
use crate::support::failure::Failure;

/// In one file. A channel number in ASC has no room for more.
pub const MAX_INTERFACES: usize = 255;

/// Encodes one file.
pub trait Encoder {
    /// `start` is the first frame's time. Times here are nanoseconds, and never negative.
    fn header(&mut self, _start: i64, _out: &mut Vec<u8>) {}

    fn frame(&mut self, captured: &Captured, time: i64, out: &mut Vec<u8>) -> Result<(), Failure>;

    /// Writes a line for people, if the format has a way that other tools can read past.
    fn note(&mut self, _text: &str, _time: i64, _out: &mut Vec<u8>) {}

    /// Tells of frames that were lost just before the next one.
    fn loss(&mut self, event: &Event, time: i64, out: &mut Vec<u8>) {
        self.note(&event.to_string(), time, out);
    }

    fn footer(&self) -> &'static [u8] {
        &[]
    }
}

/// The number of `iface` in a file, or what `add` gives it if it is new.
pub fn interface_number(
    known: &mut Vec<(Iface, usize)>,
    iface: Iface,
    add: impl FnOnce(&[(Iface, usize)]) -> usize,
) -> Result<usize, Failure> {
    if let Some((_, number)) = known.iter().find(|(name, _)| *name == iface) {
        return Ok(*number);
    }
    if known.len() == MAX_INTERFACES {
        let message = format!("more interfaces than the limit of {MAX_INTERFACES} in one file");
        return Err(Failure::failed(message).hint("write a candump log, which has no such limit"));
    }
    let number = add(known);
    known.push((iface, number));
    Ok(number)
}

/// Seconds with six decimals, which is all that canplayer takes, filled to `width` digits before the point.
pub fn write_seconds(out: &mut Vec<u8>, nanos: i64, width: usize, fill: u8) {
    let (_, seconds, nanos) = Timestamp(nanos).split();
    let len = seconds.checked_ilog10().map_or(1, |log| log as usize + 1);
    out.resize(out.len() + width.saturating_sub(len), fill);
    digits::write(out, seconds);
    out.push(b'.');
    digits::write_fixed(out, nanos / 1000, 6);
}
