//! What the formats share: words, numbers, times, channels and the ways a record can be bad.

use std::fmt;

use arrayvec::ArrayVec;
use compact_str::{CompactString, ToCompactString};
use jiff::civil::Date;
use jiff::tz::TimeZone;

use crate::can::capture::{Captured, Iface, Item, Timestamp};
use crate::can::frame::{Frame, FrameError, Id, Kind, MAX_CLASSIC_LEN, MAX_FD_LEN, MAX_STANDARD_ID};
use crate::support::hex;

pub const SECOND: i64 = 1_000_000_000;

pub const DAY: i64 = 86_400 * SECOND;

pub const CAN_XL: Fault = Fault::Other("CAN XL frames are not supported");

pub type Payload = ArrayVec<u8, MAX_FD_LEN>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Nothing in the line looks like this format.
    Foreign,
    Time,
    Id,
    Length,
    Byte,
    TooFewBytes,
    TooManyBytes,
    Frame(FrameError),
    Other(&'static str),
}

impl From<FrameError> for Fault {
    fn from(error: FrameError) -> Fault {
        Fault::Frame(error)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Foreign => "not a frame",
            Self::Time => "the time cannot be read",
            Self::Id => "the id cannot be read",
            Self::Length => "the length cannot be read",
            Self::Byte => "a data byte cannot be read",
            Self::TooFewBytes => "fewer data bytes than the length says",
            Self::TooManyBytes => "more data bytes than the length says",
            Self::Frame(error) => return error.fmt(f),
            Self::Other(cause) => cause,
        })
    }
}

/// The words of a line, and in `.0` what is left of it.
#[derive(Clone, Copy)]
pub struct Words<'a>(pub &'a [u8]);

impl<'a> Iterator for Words<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let text = self.0.trim_ascii_start();
        let (word, rest) = text.split_at(text.iter().position(u8::is_ascii_whitespace).unwrap_or(text.len()));
        self.0 = rest;
        (!word.is_empty()).then_some(word)
    }
}

impl<'a> Words<'a> {
    /// The next word; empty at the end of the line.
    #[inline]
    pub fn word(&mut self) -> &'a [u8] {
        self.next().unwrap_or_default()
    }

    pub fn peek(mut self) -> &'a [u8] {
        self.word()
    }

    /// Takes the next word if it is `keyword`, in any case.
    pub fn accept(&mut self, keyword: &str) -> bool {
        is(self.peek(), keyword) && self.next().is_some()
    }
}

pub fn is(word: &[u8], keyword: &str) -> bool {
    word.eq_ignore_ascii_case(keyword.as_bytes())
}

/// What follows `prefix`, in any case.
pub fn after<'a>(text: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    is(start, prefix).then_some(rest)
}

pub fn split_once(text: &[u8], separator: u8) -> Option<(&[u8], &[u8])> {
    let at = text.iter().position(|&byte| byte == separator)?;
    Some((&text[..at], &text[at + 1..]))
}

/// True for `Tx` and false for `Rx`.
pub fn transmitted(word: &[u8]) -> Option<bool> {
    (is(word, "tx") || is(word, "rx")).then(|| is(word, "tx"))
}

/// The number that `text` starts with, and how many digits it has, up to the 18 that always fit.
#[inline]
pub fn leading_digits(text: &[u8]) -> (i64, usize) {
    let digits = text.iter().take(18).map_while(|byte| byte.is_ascii_digit().then(|| i64::from(byte - b'0')));
    digits.fold((0, 0), |(number, count), digit| (number * 10 + digit, count + 1))
}

pub fn decimal<T: TryFrom<i64>>(text: &[u8]) -> Option<T> {
    let (number, count) = leading_digits(text);
    (count > 0 && count == text.len()).then(|| number.try_into().ok())?
}

pub fn hex_byte(text: &[u8]) -> Option<u8> {
    match *text {
        [high, low] => hex::byte(high, low),
        _ => None,
    }
}

/// Also with its leading zero lost, as in a spreadsheet.
pub fn short_hex_byte(text: &[u8]) -> Option<u8> {
    match *text {
        [low] => hex::digit(low),
        _ => hex_byte(text),
    }
}

/// With or without `0x`.
pub fn hex_number(text: &[u8]) -> Option<u32> {
    hex::parse(after(text, "0x").unwrap_or(text))
}

/// How a log writes ids and data.
#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub enum Base {
    #[default]
    Hex,
    #[value(name = "dec", alias = "decimal")]
    Decimal,
}

impl Base {
    pub fn number(self, text: &[u8]) -> Option<u32> {
        if self == Base::Hex { hex_number(text) } else { decimal(text) }
    }

    pub fn byte(self, text: &[u8]) -> Option<u8> {
        if self == Base::Hex { hex_byte(text) } else { decimal(text) }
    }
}

/// The next `len` words as data bytes.
pub fn payload<'a>(
    words: impl Iterator<Item = &'a [u8]>,
    len: usize,
    byte: impl Fn(&[u8]) -> Option<u8>,
) -> Result<Payload, Fault> {
    let mut data = Payload::new();
    for word in words.take(len) {
        data.try_push(byte(word).ok_or(Fault::Byte)?).map_err(|_| FrameError::FdLength)?;
    }
    if data.len() < len { Err(Fault::TooFewBytes) } else { Ok(data) }
}

/// As `payload`, where a further byte would mean that the length is wrong.
pub fn whole_payload(
    words: &mut Words,
    len: usize,
    byte: impl Fn(&[u8]) -> Option<u8>,
) -> Result<Payload, Fault> {
    let data = payload(&mut *words, len, &byte)?;
    if byte(words.peek()).is_some() { Err(Fault::TooManyBytes) } else { Ok(data) }
}

/// The data of a remote frame, which has a length only.
pub fn zeros(len: usize) -> Result<Payload, Fault> {
    Payload::try_from([0; MAX_FD_LEN].get(..len).ok_or(Fault::Length)?).map_err(|_| Fault::Length)
}

/// The number that `text` starts with, with a point or a comma, in billionths; and the rest of `text`.
#[inline]
pub fn leading_billionths(text: &[u8]) -> Option<(i64, &[u8])> {
    const SCALES: [i64; 10] = [SECOND, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1];
    let (sign, text) = text.strip_prefix(b"-").map_or((1, text), |text| (-1, text));
    let (whole, count @ 1..) = leading_digits(text) else { return None };
    let (fraction, rest) = match &text[count..] {
        [b'.' | b',', decimals @ ..] => {
            let (fraction, count) = leading_digits(&decimals[..decimals.len().min(9)]);
            let excess = decimals[count..].iter().take_while(|byte| byte.is_ascii_digit()).count();
            (fraction * SCALES[count], &decimals[count + excess..])
        }
        rest => (0, rest),
    };
    Some((sign * whole.checked_mul(SECOND)?.checked_add(fraction)?, rest))
}

/// A decimal number in billionths: seconds become nanoseconds, with no rounding through a float.
pub fn billionths(text: &[u8]) -> Option<i64> {
    leading_billionths(text).filter(|(_, rest)| rest.is_empty()).map(|(number, _)| number)
}

/// `H:MM:SS` with any decimals, in nanoseconds.
pub fn clock(text: &[u8]) -> Option<i64> {
    let (hours, rest) = split_once(text, b':')?;
    let (minutes, seconds) = split_once(rest, b':')?;
    let minutes = i64::from(decimal::<u16>(hours)?) * 60 + i64::from(decimal::<u8>(minutes)?);
    billionths(seconds)?.checked_add(minutes * 60 * SECOND)
}

/// Exactly `N` numbers, between any other characters.
pub fn numbers<const N: usize>(text: &[u8]) -> Option<[i16; N]> {
    let mut numbers = ArrayVec::<i16, N>::new();
    for digits in text.split(|byte| !byte.is_ascii_digit()).filter(|digits| !digits.is_empty()) {
        numbers.try_push(decimal(digits)?).ok()?;
    }
    numbers.into_inner().ok()
}

/// Logs give the wall clock without its zone, so it is taken to be this machine's.
pub fn local_time([year, month, day]: [i16; 3], since_midnight: i64) -> Option<i64> {
    let date = Date::new(year, month.try_into().ok()?, day.try_into().ok()?).ok()?;
    let time = date.at(0, 0, 0, 0).checked_add(jiff::SignedDuration::from_nanos(since_midnight)).ok()?;
    TimeZone::system().to_timestamp(time).ok()?.as_nanosecond().try_into().ok()
}

pub fn iface(name: &[u8]) -> Iface {
    str::from_utf8(name).map_or_else(|_| Iface::new(&String::from_utf8_lossy(name)), Iface::new)
}

/// Names a numbered channel.
pub fn channel(number: u16) -> Iface {
    Iface::new(&(CompactString::const_new("can") + &number.to_compact_string()))
}

/// Vector counts from 1. Its channel 1 is `can0`, as in asc2log and python-can.
pub fn vector_channel(number: u16) -> Iface {
    channel(number.saturating_sub(1))
}

/// Some writers forget the mark on an id that can only be extended.
pub fn id(number: u32, is_marked_extended: bool) -> Id {
    Id::new(number, is_marked_extended || number > MAX_STANDARD_ID)
}

/// For formats that do not mark CAN FD.
pub fn kind_by_length(len: usize) -> Kind {
    if len > MAX_CLASSIC_LEN { Kind::Fd { flags: 0 } } else { Kind::Data }
}

pub fn fd_kind(bit_rate_switch: bool, error_state: bool) -> Kind {
    Kind::Fd { flags: u8::from(bit_rate_switch) | u8::from(error_state) << 1 }
}

/// Stands for another tool's error frame, whose details do not map to the kernel's. asc2log does the same.
pub fn bus_error() -> Result<Frame, FrameError> {
    const CAN_ERR_BUSERROR: u32 = 0x80;
    Frame::new(Id::Extended(CAN_ERR_BUSERROR), Kind::Error, &[0; MAX_CLASSIC_LEN])
}

pub fn item(frame: Frame, nanos: i64, iface: Iface, transmitted: bool) -> Item {
    Item::Frame(Captured { frame, time: Some(Timestamp(nanos)), iface, transmitted })
}

/// The `N` bytes at `offset`.
pub fn array<const N: usize>(bytes: &[u8], offset: usize) -> Option<[u8; N]> {
    bytes.get(offset..)?.first_chunk().copied()
}
