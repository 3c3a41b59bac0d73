//! socketcand's raw mode, in which each element is words between `<` and `>`. No I/O happens here.
//!
//! ```text
//! server                                  client
//! < hi >                                  < open can0 >
//! < ok >                                  < rawmode >
//! < ok >
//! < frame 123 23.424242 11223344 >        < send 123 2 1 f1 >
//! < error 004 23.424242 >                 < echo >
//! ```
//!
//! That has no room for CAN FD, remote frames, the data of error frames, or losses. So before `rawmode` a canscope
//! asks for an extension, which other servers refuse as an unknown command. Its frames are in `cansend` syntax.
//!
//! ```text
//! < canscope 1 real confirmed 250000 >    < canscope 1 >
//! < rx 23.424242 123##1AABB >             < transmit 123#R4 >
//! < event 23.424242 dropped 3 >
//! ```

use std::io::Write;

use crate::can::capture::{Captured, Event, EventKind, Iface, Item, Timestamp};
use crate::can::controller::Controller;
use crate::can::frame::{Frame, Kind, MAX_CLASSIC_LEN, MAX_STANDARD_ID};
use crate::support::hex;

/// In bytes, with the brackets. The longest frame takes 170.
pub const MAX_ELEMENT: usize = 512;

/// Why some bytes are not the protocol.
pub type Violation = &'static str;

/// Splits a stream into its elements.
#[derive(Default)]
pub struct Elements {
    bytes: Vec<u8>,
    start: usize,
}

impl Elements {
    pub fn push(&mut self, bytes: &[u8]) {
        self.bytes.drain(..std::mem::take(&mut self.start));
        self.bytes.extend_from_slice(bytes);
    }

    /// What stands between the next brackets, once it is whole. Only white space may come between elements.
    pub fn take(&mut self) -> Result<Option<&str>, Violation> {
        let rest = self.bytes[self.start..].trim_ascii_start();
        self.start = self.bytes.len() - rest.len();
        if rest.first().is_some_and(|&byte| byte != b'<') {
            return Err("this is not socketcand's protocol");
        }
        match memchr::memchr(b'>', &rest[..rest.len().min(MAX_ELEMENT)]) {
            Some(end) => {
                self.start += end + 1;
                str::from_utf8(&rest[1..end])
                    .map(|text| Some(text.trim()))
                    .map_err(|_| "an element is not text")
            }
            None if rest.len() >= MAX_ELEMENT => Err("an element is over the limit of 512 bytes"),
            None => Ok(None),
        }
    }
}

/// From a client.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    Open(String),
    Extend,
    RawMode,
    Echo,
    Send(Frame),
}

impl Request {
    pub fn parse(element: &str) -> Result<Request, Violation> {
        let words: Vec<_> = element.split_ascii_whitespace().collect();
        match words[..] {
            ["open", bus] => Ok(Request::Open(bus.to_owned())),
            // A later client learns from the answer which version it has met.
            ["canscope", _version, ..] => Ok(Request::Extend),
            ["rawmode"] => Ok(Request::RawMode),
            ["echo"] => Ok(Request::Echo),
            ["send", id, len, ref data @ ..] => sent_frame(id, len, data)
                .map(Request::Send)
                .ok_or("send takes an id, a length up to 8 and its bytes"),
            ["transmit", frame] => frame.parse().map(Request::Send).map_err(|_| "transmit takes a frame"),
            _ => Err("unknown command; this server has only the raw mode"),
        }
    }

    /// Any frame but a classic data frame needs the extension.
    pub fn write(&self, out: &mut Vec<u8>) {
        let _ = match self {
            Request::Open(bus) => write!(out, "< open {bus} >"),
            Request::Extend => write!(out, "< canscope 1 >"),
            Request::RawMode => write!(out, "< rawmode >"),
            Request::Echo => write!(out, "< echo >"),
            Request::Send(frame) if is_plain(frame) => {
                let bytes: String = frame.data().iter().map(|byte| format!("{byte:02X} ")).collect();
                write!(out, "< send {} {} {bytes}>", frame.id(), frame.len())
            }
            Request::Send(frame) => write!(out, "< transmit {frame} >"),
        };
    }
}

/// Whether `send` can carry it.
pub fn is_plain(frame: &Frame) -> bool {
    frame.kind() == Kind::Data && usize::from(frame.dlc()) <= MAX_CLASSIC_LEN
}

fn sent_frame(id: &str, len: &str, data: &[&str]) -> Option<Frame> {
    let data = data.iter().map(|byte| scanned(byte, 8).map(|byte| byte as u8)).collect::<Option<Vec<_>>>()?;
    let frame = Frame::from_can_id(can_id(id)?, None, &data).ok()?;
    (len.parse() == Ok(data.len()) && frame.kind() != Kind::Error).then_some(frame)
}

/// Eight digits mark a 29-bit id. SavvyCAN sets the kernel's flag instead.
fn can_id(word: &str) -> Option<u32> {
    let number = scanned(word, 32)?;
    let is_extended = word.len() == 8 || number > MAX_STANDARD_ID;
    Some(if is_extended { number | libc::CAN_EFF_FLAG } else { number })
}

/// A hex number of so many bits. socketcand reads it with `scanf`, so SavvyCAN gets away with printing it as a
/// signed one: 0x80 comes as `-80` or as `ffffffffffffff80`.
fn scanned(word: &str, bits: u32) -> Option<u32> {
    let number =
        i64::from_str_radix(word, 16).or(u64::from_str_radix(word, 16).map(u64::cast_signed)).ok()?;
    (-(1 << (bits - 1))..1 << bits).contains(&number).then_some((number & ((1 << bits) - 1)) as u32)
}

/// What a canscope server says of its bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Traits {
    pub is_virtual: bool,
    pub sending: Sending,
    pub bitrate: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sending {
    Refused,
    /// The answer to `echo` shows that the frames before it have left the controller.
    Confirmed,
    Unconfirmed,
}

impl Sending {
    fn name(self) -> &'static str {
        match self {
            Sending::Refused => "refused",
            Sending::Confirmed => "confirmed",
            Sending::Unconfirmed => "unconfirmed",
        }
    }
}

/// From a server.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    Hi,
    Ok,
    Echo,
    Error(String),
    Extended(Traits),
    /// Its `iface` is not on the wire.
    Item(Item),
}

impl Reply {
    /// `None` for an element that we do not know.
    pub fn parse(element: &str) -> Option<Reply> {
        let words: Vec<_> = element.split_ascii_whitespace().collect();
        let frame_at = |time, frame, transmitted| {
            let captured = Captured { time: Some(timestamp(time)?), transmitted, ..Captured::bare(frame) };
            Some(Reply::Item(Item::Frame(captured)))
        };
        match words[..] {
            ["hi"] => Some(Reply::Hi),
            ["ok"] => Some(Reply::Ok),
            ["echo"] => Some(Reply::Echo),
            ["frame", id, time, ref data @ ..] => frame_at(time, received_frame(id, &data.concat())?, false),
            [direction @ ("rx" | "tx"), time, frame] => {
                frame_at(time, frame.parse().ok()?, direction == "tx")
            }
            ["error", class, time] if timestamp(time).is_some() => {
                let can_id = hex::parse(class.as_bytes())? | libc::CAN_ERR_FLAG;
                frame_at(time, Frame::from_can_id(can_id, None, &[]).ok()?, false)
            }
            ["error", ref text @ ..] => Some(Reply::Error(text.join(" "))),
            ["event", time, name, ref detail @ ..] => {
                let kind = event_kind(name, detail.first().unwrap_or(&""))?;
                Some(Reply::Item(Item::Event(Event {
                    kind,
                    time: Some(timestamp(time)?),
                    iface: Iface::default(),
                })))
            }
            ["canscope", _version, kind, sending, bitrate, ..] => Some(Reply::Extended(Traits {
                is_virtual: kind == "virtual",
                sending: [Sending::Refused, Sending::Confirmed, Sending::Unconfirmed]
                    .into_iter()
                    .find(|known| known.name() == sending)?,
                bitrate: bitrate.parse().ok().filter(|&rate| rate > 0),
            })),
            _ => None,
        }
    }

    /// An item is written for a client that has the extension.
    pub fn write(&self, out: &mut Vec<u8>) {
        let _ = match self {
            Reply::Hi => write!(out, "< hi >"),
            Reply::Ok => write!(out, "< ok >"),
            Reply::Echo => write!(out, "< echo >"),
            Reply::Error(text) => {
                let is_safe =
                    |character: &char| (' '..='~').contains(character) && !"<>".contains(*character);
                let text: String =
                    text.chars().filter(is_safe).take(MAX_ELEMENT - "< error  >".len()).collect();
                write!(out, "< error {text} >")
            }
            Reply::Extended(Traits { is_virtual, sending, bitrate }) => {
                let kind = if *is_virtual { "virtual" } else { "real" };
                write!(out, "< canscope 1 {kind} {} {} >", sending.name(), bitrate.unwrap_or(0))
            }
            Reply::Item(Item::Frame(Captured { frame, time, transmitted, .. })) => {
                let direction = if *transmitted { "tx" } else { "rx" };
                write!(out, "< {direction} {} {frame} >", time.unwrap_or_default())
            }
            Reply::Item(Item::Event(Event { kind, time, .. })) => {
                let detail = match kind {
                    EventKind::Controller(state) => format!("{} ", state.name()),
                    _ => kind.lost_frames().map(|count| format!("{count} ")).unwrap_or_default(),
                };
                write!(out, "< event {} {} {detail}>", time.unwrap_or_default(), kind.name())
            }
        };
    }
}

/// Writes a frame for a client without the extension, or returns false if it cannot be given one of this kind.
pub fn write_plain(captured: &Captured, out: &mut Vec<u8>) -> bool {
    let frame = &captured.frame;
    let time = Timestamp(captured.time.unwrap_or_default().0 / 1000 * 1000);
    match frame.kind() {
        Kind::Data => {
            // python-can needs both spaces around the data, even if there is none.
            let _ = write!(out, "< frame {} {time} ", frame.id());
            hex::write_bytes(out, frame.data());
            out.extend_from_slice(b" >");
        }
        Kind::Error => _ = write!(out, "< error {:03X} {time} >", frame.id().number()),
        Kind::Remote | Kind::Fd { .. } => return false,
    }
    true
}

fn received_frame(id: &str, digits: &str) -> Option<Frame> {
    let bytes = digits.as_bytes().chunks(2).map(|pair| hex::byte(pair[0], *pair.get(1)?));
    Frame::from_can_id(can_id(id)?, None, &bytes.collect::<Option<Vec<_>>>()?).ok()
}

fn timestamp(word: &str) -> Option<Timestamp> {
    let (seconds, decimals) = word.split_once('.')?;
    let places = u32::try_from(decimals.len()).ok()?;
    let nanos = u64::from(decimals.parse::<u32>().ok()?) * 10u64.pow(9u32.checked_sub(places)?);
    let total = seconds.parse::<u64>().ok()?.checked_mul(1_000_000_000)?.checked_add(nanos)?;
    total.try_into().ok().map(Timestamp)
}

fn event_kind(name: &str, detail: &str) -> Option<EventKind> {
    let losses =
        detail.parse().ok().map(|count| [EventKind::Dropped { count }, EventKind::Overrun { count }]);
    let states = [Controller::Active, Controller::Warning, Controller::Passive, Controller::BusOff];
    let state = states.into_iter().find(|state| state.name() == detail).map(EventKind::Controller);
    let links = [EventKind::LinkDown, EventKind::LinkUp, EventKind::LinkRemoved];
    losses.into_iter().flatten().chain(state).chain(links).find(|kind| kind.name() == name)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn captured(frame: &str) -> Captured {
        Captured { time: Some(Timestamp(23_424_242_000)), ..Captured::bare(frame.parse().unwrap()) }
    }

    #[test]
    fn send_is_read_as_each_client_writes_it() {
        for (element, frame) in [
            // The examples of socketcand's doc/protocol.md.
            ("send 123 0", "123#"),
            ("send 1AAAAAAA 2 1 F1", "1AAAAAAA#01F1"),
            // python-can
            ("send 00000123 1 a", "00000123#0A"),
            // SavvyCAN, which prints signed numbers.
            ("send ffffffff98fef100 2 ffffffffffffff80 7f", "18FEF100#807F"),
            ("send -67010f00 1 -1", "18FEF100#FF"),
        ] {
            assert_eq!(Request::parse(element), Ok(Request::Send(frame.parse().unwrap())), "{element}");
        }
        for element in [
            "send 123 2 1",
            "send 123 1 100",
            "send 123 9 1 2 3 4 5 6 7 8 9",
            "send 20000004 0",
            "send",
            "bcmmode",
        ] {
            assert!(Request::parse(element).is_err(), "{element}");
        }
    }

    #[test]
    fn frames_are_written_and_read_as_socketcand_has_them() {
        for (frame, element) in [
            ("123#11223344", "< frame 123 23.424242 11223344 >"),
            ("00000123#", "< frame 00000123 23.424242  >"),
            ("20000004#", "< error 004 23.424242 >"),
        ] {
            let mut out = Vec::new();
            assert!(write_plain(&captured(frame), &mut out));
            assert_eq!(String::from_utf8(out).unwrap(), element);
            assert_eq!(
                Reply::parse(element.trim_matches(['<', '>'])),
                Some(Reply::Item(Item::Frame(captured(frame))))
            );
        }
        let spaced = Reply::parse("frame 123 23.424242 11 22 33 44");
        assert_eq!(spaced, Some(Reply::Item(Item::Frame(captured("123#11223344")))));
        assert_eq!(Reply::parse("error unknown command"), Some(Reply::Error("unknown command".to_owned())));
        assert!(!write_plain(&captured("123#R"), &mut Vec::new()));
    }

    #[test]
    fn events_come_through_the_extension() {
        let bus_off = EventKind::Controller(Controller::BusOff);
        for kind in
            [EventKind::Dropped { count: 3 }, EventKind::Overrun { count: 1 }, EventKind::LinkDown, bus_off]
        {
            let reply =
                Reply::Item(Item::Event(Event { kind, time: Some(Timestamp(1)), iface: Iface::default() }));
            let mut elements = Elements::default();
            reply.write(&mut elements.bytes);
            assert_eq!(Reply::parse(elements.take().unwrap().unwrap()), Some(reply));
        }
    }

    #[test]
    fn elements_are_found_however_the_stream_is_cut() {
        let (mut elements, mut found) = (Elements::default(), Vec::new());
        for byte in b"< open can0 >\r\n<rawmode>< se" {
            elements.push(&[*byte]);
            found.extend(elements.take().unwrap().map(str::to_owned));
        }
        assert_eq!(found, ["open can0", "rawmode"]);
        elements.push(&[b' '; MAX_ELEMENT]);
        assert!(elements.take().is_err());
    }
}
