//! The one frame type, and its `cansend` syntax.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::str::FromStr;

use crate::support::hex;

pub const MAX_STANDARD_ID: u32 = 0x7FF;
pub const MAX_EXTENDED_ID: u32 = 0x1FFF_FFFF;
pub const MAX_CLASSIC_LEN: usize = 8;
pub const MAX_FD_LEN: usize = 64;

/// Payload length for each CAN FD data length code.
pub const FD_LENGTHS: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 12, 16, 20, 24, 32, 48, 64];

// Flags in the kernel's 32-bit `can_id`.
const EXTENDED_FLAG: u32 = 0x8000_0000;
const REMOTE_FLAG: u32 = 0x4000_0000;
const ERROR_FLAG: u32 = 0x2000_0000;

/// An identifier. `Standard(0x123)` and `Extended(0x123)` are different identifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Id {
    Standard(u32),
    Extended(u32),
}

impl Id {
    pub const fn new(number: u32, extended: bool) -> Id {
        if extended { Id::Extended(number) } else { Id::Standard(number) }
    }

    pub const fn number(self) -> u32 {
        match self {
            Id::Standard(number) | Id::Extended(number) => number,
        }
    }

    pub const fn is_extended(self) -> bool {
        matches!(self, Id::Extended(_))
    }

    fn checked(self) -> Result<Id, FrameError> {
        match self {
            Id::Standard(number) if number > MAX_STANDARD_ID => Err(FrameError::StandardId),
            Id::Extended(number) if number > MAX_EXTENDED_ID => Err(FrameError::ExtendedId),
            id => Ok(id),
        }
    }
}

impl Hash for Id {
    /// One word, since ids are looked up for every frame.
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u32(self.number() | if self.is_extended() { EXTENDED_FLAG } else { 0 });
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Id::Standard(number) => f.pad(&format!("{number:03X}")),
            Id::Extended(number) => f.pad(&format!("{number:08X}")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Data,
    Remote,
    /// `flags` as in the kernel: 1 bit rate switch, 2 error state indicator.
    Fd {
        flags: u8,
    },
    /// A report from the controller. Its id holds the error class bits.
    Error,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Frame {
    id: Id,
    kind: Kind,
    len: u8,
    /// A classic length code of 9 to 15, which still means 8 bytes; otherwise 0.
    long_dlc: u8,
    data: [u8; MAX_FD_LEN],
}

impl Frame {
    /// Checks the id and the length. A remote frame takes only its length from `data`.
    #[inline(always)]
    pub fn new(id: Id, kind: Kind, data: &[u8]) -> Result<Frame, FrameError> {
        let mut frame = Frame::empty(id.checked()?, kind);
        frame.set_len(data.len())?;
        if kind != Kind::Remote {
            frame.data[..data.len()].copy_from_slice(data);
        }
        Ok(frame)
    }

    /// A classic data frame from values that the program made: excess bits and bytes are cut.
    pub fn classic(id: Id, data: &[u8]) -> Frame {
        let mask = if id.is_extended() { MAX_EXTENDED_ID } else { MAX_STANDARD_ID };
        let mut frame = Frame::empty(Id::new(id.number() & mask, id.is_extended()), Kind::Data);
        let len = data.len().min(MAX_CLASSIC_LEN);
        frame.len = len as u8;
        frame.data[..len].copy_from_slice(&data[..len]);
        frame
    }

    /// From the kernel's `can_id` with its flag bits. `fd_flags` is `Some` for a CAN FD frame.
    pub fn from_can_id(can_id: u32, fd_flags: Option<u8>, data: &[u8]) -> Result<Frame, FrameError> {
        let kind = match fd_flags {
            _ if can_id & ERROR_FLAG != 0 => Kind::Error,
            Some(flags) => Kind::Fd { flags: flags & 3 },
            None if can_id & REMOTE_FLAG != 0 => Kind::Remote,
            None => Kind::Data,
        };
        let extended = can_id & (EXTENDED_FLAG | ERROR_FLAG) != 0;
        Frame::new(Id::new(can_id & MAX_EXTENDED_ID, extended), kind, data)
    }

    /// The kernel's `can_id`, with its flag bits.
    pub fn can_id(&self) -> u32 {
        let extended = if self.id.is_extended() { EXTENDED_FLAG } else { 0 };
        self.id.number()
            | match self.kind {
                Kind::Error => ERROR_FLAG,
                Kind::Remote => REMOTE_FLAG | extended,
                Kind::Data | Kind::Fd { .. } => extended,
            }
    }

    /// Keeps a length code of 9 to 15 on a classic frame of 8 bytes, and ignores any other.
    pub fn with_dlc(mut self, dlc: u8) -> Frame {
        if matches!(self.kind, Kind::Data | Kind::Remote) && self.len == 8 && (9..=15).contains(&dlc) {
            self.long_dlc = dlc;
        }
        self
    }

    /// For a payload that was given with zeros after its first `len` bytes.
    #[inline]
    pub fn cut_to(self, len: usize) -> Frame {
        debug_assert!(self.data().iter().skip(len).all(|&byte| byte == 0));
        Frame { len: self.len().min(len) as u8, ..self }
    }

    pub fn id(&self) -> Id {
        self.id
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The payload length, or the length that a remote frame asks for.
    pub fn len(&self) -> usize {
        usize::from(self.len)
    }

    /// The data length code on the wire.
    pub fn dlc(&self) -> u8 {
        let code = FD_LENGTHS.iter().take_while(|&&len| len < self.len).count() as u8;
        code.max(self.long_dlc)
    }

    /// The payload; empty for a remote frame.
    #[inline]
    pub fn data(&self) -> &[u8] {
        if self.kind == Kind::Remote { &[] } else { &self.data[..self.len()] }
    }

    /// Reads `cansend` syntax: `123#1122`, `12345678#R4`, `123##1AABB`, `123#11.22`, `123#…88_E`.
    #[inline]
    pub fn parse(text: &[u8]) -> Result<Frame, FrameError> {
        let (digits, body) = match (text.get(3), text.get(8)) {
            (Some(b'#'), _) => (&text[..3], &text[4..]),
            (_, Some(b'#')) => (&text[..8], &text[9..]),
            _ if text.contains(&b'#') => return Err(FrameError::IdDigits),
            _ => return Err(FrameError::NoSeparator),
        };
        let number = hex::parse(digits).ok_or(FrameError::IdDigits)?;
        let is_error = number & !MAX_EXTENDED_ID == ERROR_FLAG;
        let number = if is_error { number & MAX_EXTENDED_ID } else { number };
        let id = Id::new(number, digits.len() == 8).checked()?;

        let (body, dlc) = match body {
            [rest @ .., b'_', dlc] => (rest, hex::digit(*dlc).ok_or(FrameError::DataDigits)?),
            _ => (body, 0),
        };
        let (kind, payload) = match body {
            _ if is_error => (Kind::Error, body),
            [b'#', flags, rest @ ..] => {
                let flags = hex::digit(*flags).ok_or(FrameError::DataDigits)?;
                (Kind::Fd { flags: flags & 3 }, rest)
            }
            [b'R' | b'r', rest @ ..] => (Kind::Remote, rest),
            _ => (Kind::Data, body),
        };
        let mut frame = Frame::empty(id, kind);
        let len = match (kind, payload) {
            (Kind::Remote, [len @ b'0'..=b'9']) => usize::from(len - b'0'),
            (Kind::Remote, [_, ..]) => return Err(FrameError::RemoteLength),
            _ => frame.parse_payload(payload)?,
        };
        frame.set_len(len)?;
        Ok(frame.with_dlc(dlc))
    }

    /// Appends the frame in `cansend` syntax, upper case.
    #[inline]
    pub fn write(&self, out: &mut Vec<u8>) {
        self.write_id(out);
        self.write_body(out);
    }

    /// Appends what follows the id, from the `#` on.
    #[inline]
    pub fn write_body(&self, out: &mut Vec<u8>) {
        out.push(b'#');
        match self.kind {
            Kind::Remote if self.len == 0 => out.push(b'R'),
            Kind::Remote => out.extend_from_slice(&[b'R', b'0' + self.len]),
            Kind::Fd { flags } => out.extend_from_slice(&[b'#', b'0' + flags]),
            Kind::Data | Kind::Error => {}
        }
        hex::write_bytes(out, self.data());
        if self.long_dlc != 0 {
            out.push(b'_');
            hex::write(out, self.long_dlc.into(), 1);
        }
    }

    /// Appends the id as candump shows it: 3 or 8 hex digits.
    #[inline]
    pub fn write_id(&self, out: &mut Vec<u8>) {
        let flag = if self.kind == Kind::Error { ERROR_FLAG } else { 0 };
        match self.id {
            Id::Standard(number) if flag == 0 => hex::write(out, number.into(), 3),
            id => hex::write(out, (id.number() | flag).into(), 8),
        }
    }

    fn empty(id: Id, kind: Kind) -> Frame {
        Frame { id, kind, len: 0, long_dlc: 0, data: [0; MAX_FD_LEN] }
    }

    fn set_len(&mut self, len: usize) -> Result<(), FrameError> {
        match self.kind {
            Kind::Fd { .. } if len > MAX_FD_LEN => return Err(FrameError::FdLength),
            Kind::Fd { .. } => {}
            _ if len > MAX_CLASSIC_LEN => return Err(FrameError::ClassicLength),
            _ => {}
        }
        self.len = len as u8;
        Ok(())
    }

    #[inline]
    fn parse_payload(&mut self, mut text: &[u8]) -> Result<usize, FrameError> {
        let mut len = 0;
        loop {
            text = match text {
                [] => return Ok(len),
                [b'.', rest @ ..] => rest,
                [_] => return Err(FrameError::DataDigits),
                [high, low, rest @ ..] => {
                    let byte = hex::byte(*high, *low).ok_or(FrameError::DataDigits)?;
                    *self.data.get_mut(len).ok_or(FrameError::FdLength)? = byte;
                    len += 1;
                    rest
                }
            };
        }
    }
}

impl FromStr for Frame {
    type Err = FrameError;

    fn from_str(text: &str) -> Result<Frame, FrameError> {
        Frame::parse(text.as_bytes())
    }
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = Vec::new();
        self.write(&mut text);
        f.pad(&String::from_utf8_lossy(&text))
    }
}

impl fmt::Debug for Frame {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrameError {
    NoSeparator,
    IdDigits,
    StandardId,
    ExtendedId,
    DataDigits,
    RemoteLength,
    ClassicLength,
    FdLength,
}

impl fmt::Display for FrameError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::NoSeparator => "a frame is written ID#DATA, as in 123#DEADBEEF",
            Self::IdDigits => "an id has 3 hex digits, or 8 for a 29-bit id",
            Self::StandardId => "an 11-bit id is at most 7FF; a 29-bit id has 8 hex digits",
            Self::ExtendedId => "a 29-bit id is at most 1FFFFFFF",
            Self::DataDigits => "data is written as pairs of hex digits",
            Self::RemoteLength => "a remote frame is written ID#R, or with its length as in ID#R4",
            Self::ClassicLength => "a classic frame holds at most 8 bytes",
            Self::FdLength => "a CAN FD frame holds at most 64 bytes",
        })
    }
}

impl std::error::Error for FrameError {}

#[cfg(test)]
mod tests {
    use super::*;

    fn frame(text: &str) -> Frame {
        text.parse().unwrap()
    }

    #[test]
    fn cansend_spellings_are_written_in_one_form() {
        for (text, written) in [
            ("5a1#11.2233.44556677.88", "5A1#1122334455667788"),
            ("5AA#", "5AA#"),
            ("123##1", "123##1"),
            ("213##311223344", "213##311223344"),
            ("213##5112233", "213##1112233"),
            ("1F334455#1122334455667788_B", "1F334455#1122334455667788_B"),
            ("123#R", "123#R"),
            ("00000123#r3", "00000123#R3"),
            ("333#R8_E", "333#R8_E"),
            ("20000004#000C000000000000", "20000004#000C000000000000"),
        ] {
            assert_eq!(frame(text).to_string(), written);
        }
    }

    #[test]
    fn impossible_frames_name_their_fault() {
        for (text, error) in [
            ("123", FrameError::NoSeparator),
            ("12#00", FrameError::IdDigits),
            ("12G#00", FrameError::IdDigits),
            ("800#00", FrameError::StandardId),
            ("F0000000#00", FrameError::ExtendedId),
            ("123#0", FrameError::DataDigits),
            ("123#R9", FrameError::ClassicLength),
            ("123#RR", FrameError::RemoteLength),
            ("123#112233445566778899", FrameError::ClassicLength),
            (&format!("123##0{}", "00".repeat(65)), FrameError::FdLength),
        ] {
            assert_eq!(text.parse::<Frame>(), Err(error), "{text}");
        }
    }

    #[test]
    fn kernel_flags_map_both_ways() {
        for (text, can_id) in [
            ("123#00", 0x123),
            ("00000123#00", 0x8000_0123),
            ("123#R1", 0x4000_0123),
            ("20000040#00", 0x2000_0040),
        ] {
            assert_eq!(frame(text).can_id(), can_id);
            assert_eq!(Frame::from_can_id(can_id, None, &[0]), Ok(frame(text)));
        }
    }

    #[test]
    fn length_codes_follow_iso_11898() {
        assert_eq!(frame("123#1122").dlc(), 2);
        assert_eq!(frame("123#1122334455667788_C").dlc(), 12);
        assert_eq!(frame(&format!("123##0{}", "00".repeat(48))).dlc(), 14);
    }
}
