//! Vector ASC, with hex numbers and absolute times.

use jiff::tz::TimeZone;

use super::encoder::{Encoder, MAX_INTERFACES, interface_number, write_seconds};
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Kind;
use crate::io::logfile::formats::asc::{BRS_FLAG, ESI_FLAG, FD_FLAG};
use crate::io::logfile::parse::fields::SECOND;
use crate::support::failure::Failure;
use crate::support::{escape, hex, stderr};

#[derive(Default)]
pub struct Asc {
    start: i64,
    channels: Vec<(Iface, usize)>,
    has_changed_a_time: bool,
}

impl Encoder for Asc {
    fn header(&mut self, start: i64, out: &mut Vec<u8>) {
        // Whole seconds, because readers disagree on the digits after them.
        let date = jiff::Timestamp::from_second(start / SECOND)
            .unwrap_or_default()
            .to_zoned_datetime(TimeZone::system());
        // The date has no zone. In the hour that repeats when summer time ends, readers take it for the first
        // of the two, so the offsets count from there.
        let as_read =
            TimeZone::system().to_timestamp(date.datetime()).map_or(start / SECOND, |time| time.as_second());
        self.start = as_read * SECOND;
        let date = date.strftime("%a %b %d %I:%M:%S.000 %P %Y");
        let header = format!(
            "date {date}\nbase hex  timestamps absolute\nno internal events logged\nBegin Triggerblock {date}\n"
        );
        out.extend_from_slice(header.as_bytes());
    }

    fn frame(&mut self, captured: &Captured, time: i64, out: &mut Vec<u8>) -> Result<(), Failure> {
        let channel = interface_number(&mut self.channels, captured.iface, |taken| {
            free_channel(captured.iface, taken)
        })?;
        let frame = &captured.frame;
        let direction = if captured.transmitted { "Tx" } else { "Rx" };
        let id = format!("{:X}{}", frame.id().number(), if frame.id().is_extended() { "x" } else { "" });
        let (dlc, len) = (frame.dlc(), frame.len());
        let (before_data, after_data) = match frame.kind() {
            Kind::Error => (format!(" {channel}  ErrorFrame"), String::new()),
            Kind::Remote => (format!(" {channel}  {id:<15} {direction}   r {dlc:X}"), String::new()),
            Kind::Data => (format!(" {channel}  {id:<15} {direction}   d {dlc:X}"), String::new()),
            Kind::Fd { flags } => {
                let (brs, esi) = (u32::from(flags & 1), u32::from(flags >> 1 & 1));
                let flags = FD_FLAG | (brs * BRS_FLAG) | (esi * ESI_FLAG);
                // The duration, bit count, CRC and bit timings are not known.
                (
                    format!(" CANFD {channel:>3} {direction} {id:>10} {brs} {esi} {dlc:x} {len:>2}"),
                    format!(" 0 0 {flags:X} 0 0 0 0 0"),
                )
            }
        };
        // Other readers skip a line with a negative time.
        if time < self.start && !std::mem::replace(&mut self.has_changed_a_time, true) {
            stderr::warning(
                "the clock stepped back to before the start of the ASC file, so those frames get its start time; \
                 a .log or .pcapng file keeps every time",
            );
        }
        write_seconds(out, (time - self.start).max(0), 4, b' ');
        out.extend_from_slice(before_data.as_bytes());
        for &byte in if frame.kind() == Kind::Error { &[] } else { frame.data() } {
            out.push(b' ');
            out.extend_from_slice(&hex::pair(byte));
        }
        out.extend_from_slice(after_data.as_bytes());
        out.push(b'\n');
        Ok(())
    }

    fn note(&mut self, text: &str, _time: i64, out: &mut Vec<u8>) {
        out.extend_from_slice(format!("// {}\n", escape::terminal(text)).as_bytes());
    }

    fn footer(&self) -> &'static [u8] {
        b"End TriggerBlock\n"
    }
}

/// `can0` is channel 1 and `can1` channel 2, unless another interface came first.
fn free_channel(iface: Iface, taken: &[(Iface, usize)]) -> usize {
    let digits = iface.as_str().rsplit(|character: char| !character.is_ascii_digit()).next();
    let own = digits.and_then(|digits| digits.parse::<u8>().ok()).map(|number| usize::from(number) + 1);
    let is_free =
        |channel: &usize| *channel <= MAX_INTERFACES && taken.iter().all(|(_, other)| other != channel);
    own.into_iter().chain(1..=MAX_INTERFACES).find(is_free).unwrap_or(MAX_INTERFACES)
}
