//! One interface: its traffic, load, errors and losses.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{Cause, bits};
use crate::can::capture::{EventKind, Iface};
use crate::can::clock::Moment;
use crate::can::controller::Controller;
use crate::can::frame::{Frame, Kind};
use crate::engine::curve::Curve;
use crate::model::{Decoded, Tone, Value};
use crate::protocols::error_frame;

const HISTORY_ROOM: usize = 4096;
const WINDOW: Duration = Duration::from_secs(1);
/// A capture may begin, or go on after a pause, in the middle of a transfer, whose rest is then no fault.
const OPENING_TIME: Duration = Duration::from_secs(2);
const OPENING_FRAMES: u64 = 1000;
/// A bus that has had periodic traffic is silent after this long, even if none of that traffic was left.
const LONGEST_LULL: Duration = Duration::from_secs(60);

#[derive(Clone, Debug, Default)]
pub struct Bus {
    pub iface: Iface,
    pub bitrate: Option<u32>,
    pub is_up: bool,
    pub frames: u64,
    pub error_frames: u64,
    /// How many error frames named each cause.
    pub errors: BTreeMap<&'static str, u64>,
    /// As the driver or an error frame last told it.
    pub controller: Option<Controller>,
    /// The controller's transmit and receive error counters.
    pub error_counters: Option<(u8, u8)>,
    /// Frames dropped or overrun.
    pub lost: u64,
    /// Those of them that stand for an overrun, which can cost several frames.
    overruns: u64,
    /// Some frames switched to a faster bit rate, but count at the nominal one.
    pub overstates_load: bool,
    /// The load in percent for each second, or without a bit rate the frames.
    pub history: Curve,
    /// Findings that had to make room for others.
    pub findings_left_out: u64,
    /// When to look whether it has fallen silent.
    pub(super) alarm: Option<Duration>,
    /// Up to this time, frames may have gone by unseen.
    pub(super) blind_until: Duration,
    /// Its latest frame, other than an error frame.
    pub(super) last_frame: Option<Moment>,
    pub(super) unrecorded_since: Option<Duration>,
    /// The time between the parts of a recording, and the first frame after the latest such time.
    pub(super) unrecorded: Duration,
    pub(super) resumed: Option<Moment>,
    /// When frames began to come, or did so again after a pause.
    opened: Option<Duration>,
    total: Traffic,
    /// Which second is being counted.
    second: u64,
    this_second: Traffic,
    last_second: Option<Traffic>,
    peak_bits: Option<u64>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Traffic {
    frames: u64,
    bits: u64,
}

impl Bus {
    pub(super) fn new(iface: Iface, bitrate: Option<u32>) -> Bus {
        Bus { iface, bitrate, is_up: true, ..Bus::default() }
    }

    /// Frames in the last whole second.
    pub fn rate(&self) -> Option<f64> {
        self.last_second.map(|traffic| traffic.frames as f64)
    }

    /// In percent, over the last whole second.
    pub fn load(&self) -> Option<f64> {
        self.percent(self.last_second?.bits, WINDOW)
    }

    /// In percent, over the busiest whole second.
    pub fn peak_load(&self) -> Option<f64> {
        self.percent(self.peak_bits?, WINDOW)
    }

    pub fn mean_rate(&self, now: Duration) -> Option<f64> {
        let time = now.saturating_sub(self.unrecorded);
        (!time.is_zero()).then(|| self.total.frames as f64 / time.as_secs_f64())
    }

    /// In percent.
    pub fn mean_load(&self, now: Duration) -> Option<f64> {
        self.percent(self.total.bits, now.saturating_sub(self.unrecorded))
    }

    /// The least number of frames that were lost, if there was an overrun and so there may be more.
    pub fn lost_at_least(&self) -> Option<u64> {
        // A log has the error frames of overruns, but not the driver's count of them.
        let overruns = self.overruns.max(self.errors.get("receive_overflow").copied().unwrap_or(0));
        (overruns > 0).then(|| self.lost.saturating_add(overruns - self.overruns))
    }

    fn percent(&self, bits: u64, time: Duration) -> Option<f64> {
        let capacity = f64::from(self.bitrate?) * time.as_secs_f64();
        (capacity > 0.0).then(|| 100.0 * bits as f64 / capacity)
    }

    /// Keeps its state for a run that begins anew at `start`.
    pub(super) fn begin_at(&mut self, start: Moment) {
        let Bus { iface, bitrate, is_up, controller, error_counters, last_frame, alarm, .. } = *self;
        let (last_frame, alarm) = (last_frame.map(|last| last.rebased(start)), alarm.and(Some(LONGEST_LULL)));
        let unrecorded_since = self.unrecorded_since.and(Some(Duration::ZERO));
        *self = Bus {
            iface,
            bitrate,
            is_up,
            controller,
            error_counters,
            last_frame,
            alarm,
            unrecorded_since,
            ..Bus::default()
        };
    }

    /// It is not recorded from here on.
    pub(super) fn suspend(&mut self, now: Duration) {
        self.unrecorded_since.get_or_insert(now);
        (self.last_frame, self.alarm) = (None, None);
    }

    /// Returns how long it was not recorded.
    pub(super) fn resume(&mut self, at: Moment) -> Duration {
        let time =
            self.unrecorded_since.take().map_or(Duration::ZERO, |since| at.elapsed.saturating_sub(since));
        (self.unrecorded, self.resumed, self.blind_until) = (self.unrecorded + time, Some(at), at.elapsed);
        time
    }

    /// When its silence became too long, if it has.
    pub(super) fn take_overdue(&mut self, now: Duration) -> Option<Duration> {
        self.alarm.take_if(|alarm| *alarm < now)?;
        let due = self.last_frame?.elapsed.max(self.blind_until) + LONGEST_LULL;
        self.alarm = Some(due).filter(|&due| due >= now);
        Some(due).filter(|&due| due < now)
    }

    /// Counts a frame that is no error frame. Returns whether the capture has only just begun or gone on.
    #[inline]
    pub(super) fn count(&mut self, frame: &Frame, at: Option<Moment>) -> bool {
        if let Some(at) = at {
            self.roll(at.elapsed);
            if self.last_frame.replace(at).is_none_or(|last| at.elapsed > last.elapsed + OPENING_TIME) {
                self.opened = Some(at.elapsed);
                self.alarm.get_or_insert(at.elapsed + LONGEST_LULL);
            }
        }
        self.frames += 1;
        self.overstates_load |= matches!(frame.kind(), Kind::Fd { flags } if flags & 1 == 1);
        let bits = if self.bitrate.is_some() { bits::on_wire(frame).into() } else { 0 };
        for traffic in [&mut self.total, &mut self.this_second] {
            traffic.frames += 1;
            traffic.bits += bits;
        }
        match at {
            Some(at) => self.opened.is_some_and(|opened| at.elapsed < opened + OPENING_TIME),
            None => self.frames < OPENING_FRAMES,
        }
    }

    #[inline]
    pub(super) fn roll(&mut self, now: Duration) {
        if now.as_secs() > self.second {
            let ended = std::mem::take(&mut self.this_second);
            self.peak_bits = self.peak_bits.max(Some(ended.bits));
            self.last_second =
                Some(if now.as_secs() == self.second + 1 { ended } else { Traffic::default() });
            self.record(self.second, ended);
            // Seconds in which no frame came need only their first and their last.
            if now.as_secs() > self.second + 1 {
                self.record(self.second + 1, Traffic::default());
                self.record(now.as_secs() - 1, Traffic::default());
            }
            self.second = now.as_secs();
        }
    }

    fn record(&mut self, second: u64, traffic: Traffic) {
        let value = self.percent(traffic.bits, WINDOW).unwrap_or(traffic.frames as f64);
        self.history.push(Duration::from_secs(second), value, HISTORY_ROOM);
    }

    pub(super) fn note_error(&mut self, frame: &Frame, decoded: &Decoded, at: Option<Moment>) -> Cause {
        self.roll(at.unwrap_or_default().elapsed);
        self.error_frames += 1;
        self.controller = Controller::told_by(frame).or(self.controller);
        self.error_counters = error_frame::counters(frame).or(self.error_counters);

        let causes = decoded.entries.iter().filter(|entry| {
            entry.tone == Tone::Fault || entry.tone == Tone::Normal && entry.value == Value::Bool(true)
        });
        for cause in causes.clone() {
            *self.errors.entry(cause.name).or_default() += 1;
        }
        Cause::ErrorFrame(causes.cloned().collect())
    }

    pub(super) fn note_event(&mut self, kind: EventKind, now: Duration) {
        match kind {
            EventKind::Controller(state) => {
                // The counters were those of an earlier state.
                (self.controller, self.error_counters) = (Some(state), None);
                return;
            }
            EventKind::Overrun { count } => self.overruns = self.overruns.saturating_add(count),
            _ => {}
        }
        self.blind_until = now;
        match kind.lost_frames() {
            Some(count) => self.lost = self.lost.saturating_add(count),
            None => self.is_up = kind == EventKind::LinkUp,
        }
    }
}
