//! Listens to an interface for a moment, and judges its bit rate by good frames against errors.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use tokio::time::{Instant, sleep};

use super::link::Link;
use super::socket::{Arrival, RawSocket};
use super::sys::Batch;
use super::{diagnose, link, socket};
use crate::can::capture::Captured;
use crate::can::controller::Controller;
use crate::can::frame::{Frame, Kind};

/// A serial adapter can still deliver what it heard at its former rate.
const SETTLING_TIME: Duration = Duration::from_millis(100);
/// The smallest socket queue holds four times this much of a saturated bus.
const READING_PERIOD: Duration = Duration::from_millis(10);
/// So many errors with no good frame end the listening, once the time after it has passed.
const HOPELESS: (u64, Duration) = (20, Duration::from_millis(300));
/// At the right rate, even poor wiring lets this many frames through for each error.
const FRAMES_PER_ERROR: u64 = 10;
/// Enough for a few seconds of a busy bus, in which its slow messages repeat too.
const MAX_SAMPLE: usize = 16_384;
/// In 3.6 s, 29 of 30 public captures have this share of their frames on ids that repeat with one length.
const REGULAR_SHARE: f64 = 0.95;

#[derive(Debug, Default)]
pub struct Heard {
    pub frames: u64,
    pub errors: u64,
    /// How often the computer was too slow to take a frame, which says nothing of the bus.
    pub overruns: u64,
    pub time: Duration,
    /// The first of the good frames.
    pub sample: Vec<Captured>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Silent,
    /// At least as many errors as good frames.
    Wrong,
    /// A single frame, or many errors among the frames.
    Likely,
    Right,
}

impl Heard {
    /// Listens for `time`: less if there are only errors, and up to twice as long for a second frame.
    pub async fn on(link: &Link, time: Duration) -> Result<Heard> {
        sleep(SETTLING_TIME).await;
        let name = link.name;
        let mut socket =
            RawSocket::open(link.index).map_err(|error| diagnose::cannot_open(name.as_str(), &error))?;
        socket.hear_everything()?;
        let counters = || link::by_index(link.index).ok_or_else(|| diagnose::gone(link));
        let (before, started) = (counters()?, Instant::now());
        let (mut heard, mut batch) = (Heard::default(), Batch::new());
        while !heard.is_enough(time) {
            let received = socket.receive(&mut batch, |arrival, _| {
                if let Arrival::Frame { captured, .. } = arrival {
                    heard.count(Captured { iface: name, ..captured }, link.is_virtual);
                }
            });
            heard.time = started.elapsed();
            match received {
                Ok(true) => tokio::task::yield_now().await,
                Ok(false) => sleep(READING_PERIOD).await,
                Err(error) if socket::is_link_error(&error) => {
                    counters()?;
                    bail!("{name} went down while canscope listened");
                }
                Err(error) => return Err(error).with_context(|| format!("cannot read from {name}")),
            }
        }
        // Some drivers only count bus errors, and others count them and send an error frame too.
        let after = counters()?;
        heard.errors = heard.errors.max(after.bus_errors_since(&before));
        heard.overruns = after.overruns.saturating_sub(before.overruns);
        Ok(heard)
    }

    /// A frame's checksum hardly ever holds at a wrong rate, so two frames are proof enough, if the controller
    /// has checked them.
    pub fn verdict(&self) -> Verdict {
        match (self.frames, self.errors) {
            (0, 0) => Verdict::Silent,
            (frames, errors) if frames <= errors => Verdict::Wrong,
            (frames, errors) if frames == 1 || frames / FRAMES_PER_ERROR < errors => Verdict::Likely,
            _ => Verdict::Right,
        }
    }

    /// The share of the frames whose id came again, and always with one length. An MCP2515 in listen-only mode
    /// passes on what it has misread at a wrong rate, and that is less regular than a bus's own frames.
    pub fn regularity(&self) -> f64 {
        let mut lengths = BTreeMap::<_, Vec<_>>::new();
        for Captured { frame, .. } in &self.sample {
            lengths.entry((frame.id(), frame.kind() == Kind::Remote)).or_default().push(frame.data().len());
        }
        let is_regular = |all: &&Vec<usize>| all.len() > 1 && all.iter().all(|&len| len == all[0]);
        let regular: usize = lengths.values().filter(is_regular).map(Vec::len).sum();
        regular as f64 / self.sample.len().max(1) as f64
    }

    pub fn is_regular(&self) -> bool {
        self.regularity() >= REGULAR_SHARE
    }

    /// Whether it shows that the driver counts the errors of a wrong rate.
    pub fn is_hopeless(&self) -> bool {
        self.verdict() == Verdict::Wrong && self.errors >= HOPELESS.0
    }

    fn is_enough(&self, time: Duration) -> bool {
        match self.frames {
            0 if self.errors >= HOPELESS.0 => self.time >= time.min(HOPELESS.1),
            1 => self.time >= 2 * time,
            _ => self.time >= time,
        }
    }

    fn count(&mut self, captured: Captured, is_virtual: bool) {
        if captured.frame.kind() == Kind::Error {
            let is_recovery = Controller::told_by(&captured.frame) == Some(Controller::Active);
            self.errors += u64::from(!is_recovery && !is_overrun(&captured.frame));
        // The kernel may echo another program's frame that never reached the wire.
        } else if is_virtual || !captured.transmitted {
            self.frames += 1;
            if self.sample.len() < MAX_SAMPLE {
                self.sample.push(captured);
            }
        }
    }
}

/// An error frame that tells of a full buffer and of nothing else. The slcan driver marks it as a bus error too,
/// of no kind and at no place.
fn is_overrun(frame: &Frame) -> bool {
    const CLASSES: u32 = libc::CAN_ERR_CRTL | libc::CAN_ERR_PROT | libc::CAN_ERR_BUSERROR | libc::CAN_ERR_CNT;
    const OVERFLOW: u8 = (libc::CAN_ERR_CRTL_RX_OVERFLOW | libc::CAN_ERR_CRTL_TX_OVERFLOW) as u8;
    let &[_, status, 0, 0, ..] = frame.data() else { return false };
    frame.id().number() & !CLASSES == 0 && status != 0 && status & !OVERFLOW == 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn good_frames_are_weighed_against_errors() {
        for (frames, errors, verdict) in [
            (0, 0, Verdict::Silent),
            (0, 1, Verdict::Wrong),
            (3, 400, Verdict::Wrong),
            (1, 0, Verdict::Likely),
            (50, 20, Verdict::Likely),
            (2, 0, Verdict::Right),
            (500, 3, Verdict::Right),
        ] {
            assert_eq!(Heard { frames, errors, ..Heard::default() }.verdict(), verdict, "{frames}, {errors}");
        }
    }

    #[test]
    fn no_echo_recovery_or_overrun_counts() {
        let mut heard = Heard::default();
        heard.count(Captured { transmitted: true, ..Captured::bare("123#01".parse().unwrap()) }, false);
        heard.count(Captured::bare("20000004#0040000000000000".parse().unwrap()), false);
        // As mcp251x and slcan report an overrun, and then a stuff error that came with one.
        heard.count(Captured::bare("20000004#0001000000000000".parse().unwrap()), false);
        heard.count(Captured::bare("2000008C#0001000000000000".parse().unwrap()), false);
        assert_eq!(heard.verdict(), Verdict::Silent);
        heard.count(Captured::bare("2000008C#0001040000000000".parse().unwrap()), false);
        assert_eq!(heard.verdict(), Verdict::Wrong);
    }

    #[test]
    fn an_id_is_regular_if_it_repeats_with_one_length() {
        let mut heard = Heard::default();
        for frame in ["123#01", "123#02", "123#R", "123#R", "456#01", "456#0102", "456#01", "789#"] {
            heard.count(Captured::bare(frame.parse().unwrap()), false);
        }
        assert_eq!(heard.regularity(), 0.5);
    }
}
