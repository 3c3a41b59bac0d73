//! What a source delivers: frames with their time and interface, and events that are not frames.

use std::fmt;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use super::controller::Controller;
use super::frame::Frame;
use crate::support::{digits, text};

const NANOS_PER_SECOND: u64 = 1_000_000_000;

/// Nanoseconds since 1970, or since the start of a log that has no date.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timestamp(pub i64);

impl Timestamp {
    pub fn now() -> Timestamp {
        Timestamp(0).after(SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default())
    }

    pub fn after(self, elapsed: Duration) -> Timestamp {
        Timestamp(self.0.saturating_add(i64::try_from(elapsed.as_nanos()).unwrap_or(i64::MAX)))
    }

    pub fn before(self, time: Duration) -> Timestamp {
        Timestamp(self.0.saturating_sub(i64::try_from(time.as_nanos()).unwrap_or(i64::MAX)))
    }

    /// A time before 1980 counts from the start of its log, and is no time of day.
    pub fn has_date(self) -> bool {
        self.0 >= 315_532_800 * NANOS_PER_SECOND as i64
    }

    /// `2026-03-14 22:15:05.250`, or seconds if it has no date.
    pub fn to_local(self) -> String {
        match jiff::Timestamp::from_nanosecond(self.0.into()) {
            Ok(instant) if self.has_date() => jiff::tz::TimeZone::system()
                .to_datetime(instant)
                .strftime("%Y-%m-%d %H:%M:%S%.3f")
                .to_string(),
            _ => self.to_string(),
        }
    }

    /// Zero if the clock went backwards.
    pub fn since(self, earlier: Timestamp) -> Duration {
        Duration::from_nanos(self.0.saturating_sub(earlier.0).max(0) as u64)
    }

    pub fn distance(self, other: Timestamp) -> Duration {
        Duration::from_nanos(self.0.abs_diff(other.0))
    }

    /// Whether it is negative, and the seconds and nanoseconds of its magnitude.
    #[inline]
    pub fn split(self) -> (bool, u64, u64) {
        (self.0 < 0, self.0.unsigned_abs() / NANOS_PER_SECOND, self.0.unsigned_abs() % NANOS_PER_SECOND)
    }

    /// Appends seconds with their decimals.
    pub fn write(self, out: &mut Vec<u8>) {
        let (is_negative, seconds, nanos) = self.split();
        if is_negative {
            out.push(b'-');
        }
        digits::write(out, seconds);
        out.push(b'.');
        Timestamp::write_decimals(out, nanos);
    }

    /// Six decimals, or nine where the source was that exact.
    #[inline]
    pub fn write_decimals(out: &mut Vec<u8>, nanos: u64) {
        digits::write_fixed(out, nanos / 1000, 6);
        if !nanos.is_multiple_of(1000) {
            digits::write_fixed(out, nanos % 1000, 3);
        }
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = Vec::new();
        self.write(&mut text);
        f.pad(&String::from_utf8_lossy(&text))
    }
}

/// An interface or channel name; empty where a log has none. It holds the name, zeros, and in its last byte the
/// length. Every frame has it copied and compared several times, which whole words do without a call or a stall.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub struct Iface([u8; 32]);

impl Iface {
    /// The kernel allows 15 bytes.
    const MAX_LEN: usize = 28;

    /// Cuts a long name. It may hold any character: escape it for output.
    pub fn new(name: &str) -> Iface {
        let name = text::cut(name, Iface::MAX_LEN);
        let mut bytes = [0; 32];
        let [text @ .., len] = &mut bytes;
        text[..name.len()].copy_from_slice(name.as_bytes());
        *len = name.len() as u8;
        Iface(bytes)
    }

    pub fn as_bytes(&self) -> &[u8] {
        let [text @ .., len] = &self.0;
        &text[..usize::from(*len)]
    }

    /// Checks the UTF-8 anew, so code that runs for every frame takes `as_bytes`.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).unwrap_or_default()
    }
}

impl fmt::Debug for Iface {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl fmt::Display for Iface {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&crate::support::escape::terminal(self.as_str()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Captured {
    pub frame: Frame,
    pub time: Option<Timestamp>,
    pub iface: Iface,
    /// The capturing machine sent this frame itself, as far as the source tells.
    pub transmitted: bool,
}

impl Captured {
    /// A frame that comes from no bus or log, such as one typed on the command line.
    pub fn bare(frame: Frame) -> Captured {
        Captured { frame, time: None, iface: Iface::default(), transmitted: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    pub kind: EventKind,
    pub time: Option<Timestamp>,
    pub iface: Iface,
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.iface, self.kind)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EventKind {
    /// The socket's queue was full, here or on the machine that wrote the log.
    Dropped {
        count: u64,
    },
    /// The controller or its driver lost frames before they reached any socket. One overrun can cost
    /// several frames, so the count is a lower bound.
    Overrun {
        count: u64,
    },
    LinkDown,
    LinkUp,
    LinkRemoved,
    /// The driver knows of a state that no error frame has told.
    Controller(Controller),
    /// Nothing was recorded from here to the interface's next frame. It lies between two parts of a recording, and
    /// is never printed.
    Unrecorded,
}

impl EventKind {
    /// The `event` key of the JSON format.
    pub fn name(self) -> &'static str {
        match self {
            Self::Dropped { .. } => "dropped",
            Self::Overrun { .. } => "overrun",
            Self::LinkDown => "link_down",
            Self::LinkUp => "link_up",
            Self::LinkRemoved => "link_removed",
            Self::Controller(_) => "controller",
            Self::Unrecorded => "unrecorded",
        }
    }

    pub fn lost_frames(self) -> Option<u64> {
        match self {
            Self::Dropped { count } | Self::Overrun { count } => Some(count),
            _ => None,
        }
    }
}

impl fmt::Display for EventKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let frames = if self.lost_frames() == Some(1) { "frame" } else { "frames" };
        match self {
            Self::Dropped { count } => write!(f, "{count} {frames} dropped: the receive queue was full"),
            Self::Overrun { count } => {
                write!(f, "at least {count} {frames} lost in the controller or its driver")
            }
            Self::LinkDown => f.write_str("link is down; waiting for it"),
            Self::LinkUp => f.write_str("link is up"),
            Self::LinkRemoved => f.write_str("interface is gone; waiting for it to return"),
            Self::Controller(state) => write!(f, "the controller {state}"),
            Self::Unrecorded => f.write_str("not recorded from here to the next frame"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Frame(Captured),
    Event(Event),
}

impl Item {
    pub fn time(&self) -> Option<Timestamp> {
        match self {
            Item::Frame(captured) => captured.time,
            Item::Event(event) => event.time,
        }
    }

    pub fn time_mut(&mut self) -> &mut Option<Timestamp> {
        let (Item::Frame(Captured { time, .. }) | Item::Event(Event { time, .. })) = self;
        time
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn timestamps_keep_their_precision() {
        assert_eq!(Timestamp(1_700_000_000_020_000_000).to_string(), "1700000000.020000");
        assert_eq!(Timestamp(1_000_000_001).to_string(), "1.000000001");
        assert_eq!(Timestamp(-500_000_000).to_string(), "-0.500000");
        assert_eq!(Timestamp(i64::MIN).to_string(), "-9223372036.854775808");
    }

    #[test]
    fn long_names_are_cut_between_characters() {
        assert_eq!(Iface::new(&format!("a{}", "é".repeat(20))).as_str().len(), 27);
    }
}
