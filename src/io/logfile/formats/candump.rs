//! Everything that candump prints, and bare `cansend` syntax.
//!
//! ```text
//! (1700000000.020000) can0 2A1#0102 R                      -l, -L; the direction with -x
//!  (000.020000)  can0  RX - -  2A1   [2]  01 02   '..'     the screen, here with -tz -x -a
//! <0x2a1> [2] 01 02                                        the candump of canutils 4
//! ```

use arrayvec::ArrayVec;

use crate::can::capture::{Captured, Event, EventKind, Iface, Item, Timestamp};
use crate::can::frame::{Frame, FrameError, Id, Kind, MAX_CLASSIC_LEN, MAX_EXTENDED_ID, MAX_STANDARD_ID};
use crate::io::logfile::parse::clock::WrappingClock;
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::fields::{CAN_XL, Fault, SECOND, Words, is};
use crate::io::logfile::parse::line::{Ending, Format, Parsed, tidy};
use crate::support::hex;

/// The error flag in an id as candump prints it.
const ERROR_FLAG: u32 = 0x2000_0000;
/// The kernel's longest name, and a byte to end it.
const MAX_USUAL_NAME: usize = 16;
const REMEMBERED_IDS: usize = 1021;
/// `-S` prints the bytes last to first, joined by this.
const SWAP_MARK: u8 = b'`';

#[derive(Clone)]
pub struct Candump {
    /// The previous line's, which saves checking the same name for UTF-8 again.
    iface: Iface,
    time: Option<Timestamp>,
    stamps: Stamps,
    clock: WrappingClock,
    /// Ids with their latest length, by which to tell a last line that lost its tail.
    lengths: Vec<Option<(Id, u8)>>,
    doubt: Option<&'static str>,
}

/// `-t z` (since the start) and `-t d` (since the previous frame) print alike, as `(000.001234)`.
/// Only the second ever steps back on one interface.
#[derive(Clone, Copy, PartialEq)]
enum Stamps {
    Unseen,
    Absolute,
    Undecided { sum: i64, iface: Iface },
    Deltas { sum: i64 },
}

impl Default for Candump {
    fn default() -> Candump {
        let lengths = vec![None; REMEMBERED_IDS];
        Candump {
            iface: Iface::default(),
            time: None,
            stamps: Stamps::Unseen,
            clock: WrappingClock::day(),
            lengths,
            doubt: None,
        }
    }
}

impl Format for Candump {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        if let Some((time, rest)) = time_of_day(line) {
            let (name, frame, transmitted) = any_spelling(rest)?;
            let stamp = self.clock.run_on(time);
            return Ok(Some(self.item_of_line(line, Some(stamp), name, frame, transmitted)));
        }
        let (stamp, rest) = match line {
            [b'(', rest @ ..] => stamp(rest).map(|(stamp, rest)| (Some(stamp), rest))?,
            [b'#' | b';', ..] | [b'/', b'/', ..] => return Err(Fault::Foreign),
            _ => (None, line),
        };
        match any_spelling(rest) {
            Ok((name, frame, transmitted)) => {
                Ok(Some(self.item_of_line(line, stamp, name, frame, transmitted)))
            }
            Err(Fault::Foreign) if stamp.is_none() => self.remark(line),
            Err(Fault::Foreign) => Err(FrameError::NoSeparator.into()),
            Err(fault) => Err(fault),
        }
    }

    fn read_usual_lines(&mut self, text: &mut &[u8], room: usize, items: &mut Vec<Item>) {
        if self.stamps == Stamps::Absolute {
            for _ in 0..room {
                let Some((stamp, name, frame, rest)) = usual_line(text) else { break };
                self.follow_name(name);
                items.push(self.item(Some(Timestamp(stamp)), frame, false));
                *text = rest;
            }
        }
    }

    fn preview(&mut self, ahead: &[u8]) {
        let Stamps::Undecided { sum, .. } = self.stamps else { return };
        let (mut scout, mut tidied) = (self.clone(), Vec::new());
        for line in ahead.split(|byte| b"\r\n".contains(byte)) {
            // Bad lines are reported when their turn comes.
            let _ = scout.parse(tidy(line, &mut tidied).trim_ascii());
        }
        if let Stamps::Deltas { .. } = scout.stamps {
            self.stamps = Stamps::Deltas { sum };
        }
    }

    fn ending(&self, line: &[u8]) -> Ending {
        let Some(Ok(frame)) = Words(line).last().map(Frame::parse) else { return Ending::Whole };
        match self.lengths[slot(frame.id())].filter(|(id, _)| *id == frame.id()) {
            _ if frame.kind() == Kind::Remote || !line.starts_with(b"(") => Ending::Whole,
            Some((_, usual)) if frame.len() < usize::from(usual) => Ending::Cut,
            Some(_) => Ending::Whole,
            None if frame.kind() == Kind::Data && frame.len() == MAX_CLASSIC_LEN => Ending::Whole,
            None => Ending::Doubtful,
        }
    }

    fn day_clock(&self) -> Option<&WrappingClock> {
        Some(&self.clock)
    }

    fn doubts(&self) -> &[&'static str] {
        self.doubt.as_slice()
    }
}

impl Candump {
    fn item_of_line(
        &mut self,
        line: &[u8],
        stamp: Option<i64>,
        name: &[u8],
        frame: Frame,
        transmitted: bool,
    ) -> Item {
        self.follow_name(name);
        let time = stamp.map(|stamp| self.resolve(stamp, line));
        self.item(time, frame, transmitted)
    }

    #[inline]
    fn follow_name(&mut self, name: &[u8]) {
        if self.iface.as_bytes() != name {
            self.iface = fields::iface(name);
        }
    }

    #[inline]
    fn item(&mut self, time: Option<Timestamp>, frame: Frame, transmitted: bool) -> Item {
        self.time = time;
        self.lengths[slot(frame.id())] = Some((frame.id(), frame.len() as u8));
        Item::Frame(Captured { frame, time, iface: self.iface, transmitted })
    }

    fn resolve(&mut self, stamp: i64, line: &[u8]) -> Timestamp {
        match self.stamps {
            Stamps::Absolute => {}
            Stamps::Unseen if matches!(line, [b'(', b'0', _, _, b'.', ..]) => {
                self.stamps = Stamps::Undecided { sum: stamp, iface: self.iface };
            }
            Stamps::Unseen => self.stamps = Stamps::Absolute,
            // A return to zero is the start of another log, joined on.
            Stamps::Undecided { sum, iface }
                if iface == self.iface && stamp != 0 && Some(Timestamp(stamp)) < self.time =>
            {
                self.doubt =
                    Some("the times turn out to be deltas (candump -t d); the first few were not added up");
                self.stamps = Stamps::Deltas { sum };
                return self.resolve(stamp, line);
            }
            Stamps::Undecided { sum, .. } => {
                self.stamps = Stamps::Undecided { sum: sum.saturating_add(stamp), iface: self.iface };
            }
            Stamps::Deltas { sum } => {
                let sum = sum.saturating_add(stamp);
                self.stamps = Stamps::Deltas { sum };
                return Timestamp(sum);
            }
        }
        Timestamp(stamp)
    }

    /// The lines that candump prints besides frames.
    fn remark(&self, line: &[u8]) -> Parsed {
        let mut words = Words(line);
        if words.accept("DROPCOUNT:") {
            // DROPCOUNT: dropped 3 CAN frames on 'can0' socket (total drops 3)
            let count =
                words.nth(1).and_then(fields::decimal).ok_or(Fault::Other("the count cannot be read"))?;
            let iface = fields::iface(line.split(|&byte| byte == b'\'').nth(1).unwrap_or_default());
            return Ok(Some(Item::Event(Event {
                kind: EventKind::Dropped { count },
                time: self.time,
                iface,
            })));
        }
        // What -e prints under an error frame says no more than the frame does.
        const KNOWN: [&str; 12] = [
            "interface = ",
            "tx-timeout",
            "lost-arbitration",
            "controller-problem",
            "protocol-violation",
            "transceiver-status",
            "no-acknowledgement-on-tx",
            "bus-off",
            "bus-error",
            "restarted-after-bus-off",
            "error-counter",
            "Enabling Logfile",
        ];
        if KNOWN.iter().any(|start| fields::after(line, start).is_some()) {
            Ok(None)
        } else {
            Err(Fault::Foreign)
        }
    }
}

/// Nearly every line of a large log is a classic data frame, exactly as `candump -l` writes it. This reads one of
/// those in a third of the time that any other takes, and also gives the text after its line end.
#[inline]
fn usual_line(text: &[u8]) -> Option<(i64, &[u8], Frame, &[u8])> {
    let text = text.strip_prefix(b"(")?;
    let (seconds, count @ 1..) = fields::leading_digits(text) else { return None };
    let ([b'.', micros @ .., b')', b' '], rest) = text[count..].split_first_chunk::<9>()? else {
        return None;
    };
    let (micros, 6) = fields::leading_digits(micros) else { return None };
    let stamp = seconds.checked_mul(SECOND)?.checked_add(micros * 1000)?;
    let (name, rest) = rest.split_at(rest.iter().take(MAX_USUAL_NAME).position(|&byte| byte <= b'#')?);
    let (id, mut rest) = match rest {
        _ if name.is_empty() => return None,
        [b' ', _, _, _, b'#', data @ ..] => (Id::Standard(hex::parse(&rest[1..4])?), data),
        [b' ', _, _, _, _, _, _, _, _, b'#', data @ ..] => (Id::Extended(hex::parse(&rest[1..9])?), data),
        _ => return None,
    };
    // Built in a register: bytes stored one by one are slow to load again as a whole.
    let (mut data, mut len) = (0u64, 0);
    while len < MAX_CLASSIC_LEN
        && let [high, low, more @ ..] = rest
        && let Some(byte) = hex::byte(*high, *low)
    {
        (data, len, rest) = (data | u64::from(byte) << (8 * len), len + 1, more);
    }
    let ([b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..]) = rest else { return None };
    Some((stamp, name, Frame::new(id, Kind::Data, &data.to_le_bytes()).ok()?.cut_to(len), rest))
}

/// Whether a log's first line is worth holding back for `is_tail`: it has no time, and an odd interface.
/// A bare `123#11` or `123 [1] 11` is usual, so it waits only if `is_followed` already.
pub fn may_be_tail(line: &[u8], is_followed: bool) -> bool {
    any_spelling(line).is_ok_and(|(name, ..)| {
        let kind = &name[..name.iter().take_while(|byte| !byte.is_ascii_digit()).count()];
        let is_bare = name.is_empty() && Words(line).word().len() >= 3;
        !line.starts_with(b"(") && matches!(kind, b"" | b"n" | b"an") && (is_followed || !is_bare)
    })
}

/// Whether `first` lacks the start that `second` has, as when a serial capture begins inside a line.
pub fn is_tail(first: &[u8], second: &[u8]) -> bool {
    let rest = second.strip_prefix(b"(").and_then(|rest| stamp(rest).ok()).map_or(second, |(_, rest)| rest);
    let (Ok((tail, ..)), Ok((name, ..))) = (any_spelling(first), any_spelling(rest)) else { return false };
    name.len() > tail.len() && name.ends_with(tail)
}

fn slot(id: Id) -> usize {
    id.number() as usize % REMEMBERED_IDS
}

/// What follows the opening bracket: seconds, or with `-t A` the local date and time.
fn stamp(text: &[u8]) -> Result<(i64, &[u8]), Fault> {
    match fields::leading_billionths(text.trim_ascii_start()) {
        Some((nanos, [b')', rest @ ..])) => Ok((nanos, rest)),
        Some(_) => dated_stamp(text).ok_or(Fault::Time),
        None if any_spelling(Words(text).last().unwrap_or_default()).is_ok() => Err(Fault::Time),
        None => Err(Fault::Foreign),
    }
}

/// A first word such as `(22:13:20.250)`, with or without its brackets.
fn time_of_day(line: &[u8]) -> Option<(i64, &[u8])> {
    let mut words = Words(line);
    let ([b'(', clock @ .., b')'] | [b'[', clock @ .., b']'] | clock) = words.word();
    // A line that has candump's own time as well is not of this kind.
    Some((fields::clock(clock)?, words.0)).filter(|_| !words.peek().starts_with(b"("))
}

fn dated_stamp(text: &[u8]) -> Option<(i64, &[u8])> {
    let (stamp, rest) = fields::split_once(text, b')')?;
    let (date, time) = fields::split_once(stamp, b' ')?;
    Some((fields::local_time(fields::numbers(date)?, fields::clock(time)?)?, rest))
}

/// A line after its time: the interface's name, the frame, and whether it was transmitted.
fn any_spelling(text: &[u8]) -> Result<(&[u8], Frame, bool), Fault> {
    let mut words = Words(text);
    let mut before = ArrayVec::<&[u8], 5>::new();
    while let Some(word) = words.next() {
        if let [b'[', .., b']'] | [b'{', .., b'}'] = word {
            return on_screen(&before, word, words);
        }
        if fields::split_once(word, b'#')
            .is_some_and(|(id, _)| id.first().is_some_and(u8::is_ascii_digit) || hex::parse(id).is_some())
        {
            return in_log(&before, word, words);
        }
        before.try_push(word).map_err(|_| Fault::Foreign)?;
    }
    Err(Fault::Foreign)
}

fn in_log<'a>(before: &[&'a [u8]], frame: &[u8], mut after: Words) -> Result<(&'a [u8], Frame, bool), Fault> {
    let name = match before {
        [] => &[],
        [name] => *name,
        // A command line above the data, such as `cansend can0 123#11`.
        [.., command, _] if command.ends_with(b"cansend") => return Err(Fault::Foreign),
        _ => return Err(Fault::Other("a log line is (TIME) INTERFACE ID#DATA")),
    };
    let frame =
        Frame::parse(frame).map_err(|error| if frame.contains(&b':') { CAN_XL } else { error.into() })?;
    let transmitted = after.accept("T");
    // A remark may follow, but not stray data or the remains of another line.
    let next = after.peek();
    if !next.is_empty()
        && (next.iter().all(u8::is_ascii_hexdigit) || after.any(|word| Frame::parse(word).is_ok()))
    {
        return Err(Fault::Other("more data follows the frame"));
    }
    Ok((name, frame, transmitted))
}

fn on_screen<'a>(
    before: &[&'a [u8]],
    length: &[u8],
    mut after: Words,
) -> Result<(&'a [u8], Frame, bool), Fault> {
    let (name, extra, id) = match before {
        [id] => (&[][..], None, id),
        [name, id] => (*name, None, id),
        [name, direction, brs, esi, id] => (*name, Some((direction, brs, esi)), id),
        _ => return Err(Fault::Foreign),
    };
    let digits = fields::after(id, "<0x").and_then(|id| id.strip_suffix(b">")).unwrap_or(id);
    let number = hex::parse(digits).ok_or(Fault::Id)?;
    let (len, dlc, is_fd) = match *length {
        [b'{', code, b'}'] => hex::digit(code).map(|code| (code.min(8), code, false)),
        [b'[', _, b']'] => fields::decimal(&length[1..2]).map(|len| (len, 0, false)),
        [b'[', _, _, b']'] => fields::decimal(&length[1..3]).map(|len| (len, 0, true)),
        [b'[', _, _, _, _, b']'] => return Err(CAN_XL),
        _ => None,
    }
    .ok_or(Fault::Length)?;

    let len = usize::from(len);
    let data = if is(after.peek(), "remote") {
        fields::zeros(len)?
    } else if len > 1 && after.peek().contains(&SWAP_MARK) {
        let bytes = after.word().rsplit(|&byte| byte == SWAP_MARK);
        if bytes.clone().count() > len {
            return Err(Fault::TooManyBytes);
        }
        fields::payload(bytes, len, screen_byte)?
    } else {
        fields::whole_payload(&mut after, len, screen_byte)?
    };

    let (brs, esi) = extra.map_or((false, false), |(_, brs, esi)| (is(brs, "B"), is(esi, "E")));
    let (number, kind) = match number & !MAX_EXTENDED_ID {
        ERROR_FLAG => (number & MAX_EXTENDED_ID, Kind::Error),
        _ if after.accept("remote") => (number, Kind::Remote),
        _ if is_fd => (number, fields::fd_kind(brs, esi)),
        _ => (number, Kind::Data),
    };
    // Programs that imitate candump pad an 11-bit id to four digits.
    let is_extended = digits.len() > 4 || digits.len() == 4 && number > MAX_STANDARD_ID;
    let frame = Frame::new(Id::new(number, is_extended), kind, &data)?.with_dlc(dlc);
    Ok((name, frame, extra.is_some_and(|(direction, ..)| is(direction, "TX"))))
}

/// Two hex digits, or with `-i` eight bits.
fn screen_byte(word: &[u8]) -> Option<u8> {
    if word.len() != 8 {
        return fields::hex_byte(word);
    }
    word.iter().try_fold(0, |byte, bit| matches!(bit, b'0' | b'1').then_some(byte << 1 | bit & 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shortcut_never_reads_a_line_differently() {
        for usual in [
            "(1700000012.345678) can0 2A1#0102\n",
            "(9200000000.000000) vcan10 18FEF100#0123456789abcdef\r\n",
            "(12.500000) can0 7FF#\n",
        ] {
            assert!(usual_line(usual.as_bytes()).is_some(), "{usual}");
            for (place, byte) in
                (0..usual.len()).flat_map(|place| (0..=u8::MAX).map(move |byte| (place, byte)))
            {
                let mut line = usual.as_bytes().to_vec();
                line[place] = byte;
                let Some((time, name, frame, rest)) = usual_line(&line) else { continue };
                let (shortcut, line) = ((time, name, frame), line[..line.len() - rest.len()].trim_ascii());
                assert!(!line.iter().any(|byte| b"\r\n".contains(byte)), "{}", line.escape_ascii());
                let general = stamp(&line[1..]).ok().and_then(|(stamp, rest)| {
                    any_spelling(rest).ok().map(|(name, frame, _)| (stamp, name, frame))
                });
                assert_eq!(Some(shortcut), general, "{}", line.escape_ascii());
            }
        }
    }
}
