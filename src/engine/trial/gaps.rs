//! The longest time without a frame of a subject.

use std::collections::BTreeMap;
use std::time::Duration;

use super::Offence;
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Id;
use crate::model::Decoded;

/// Further senders count as one.
const MAX_STREAMS: usize = 1024;

type Stream = (Iface, Option<(Id, Option<u32>)>);

#[derive(Default)]
pub struct Gaps {
    /// The latest frame of each stream.
    latest: BTreeMap<Stream, (Duration, Offence)>,
    /// With the frame before it; for a gap at the start, the frame after it.
    longest: Option<(Duration, Offence)>,
    /// The time between the parts of a recording, which a gap from the start of the run leaves out.
    unrecorded: Duration,
}

impl Gaps {
    /// `time` counts from the start of the run. `by_sender`: each sender is held to it alone.
    pub fn frame(&mut self, captured: &Captured, decoded: &Decoded, time: Duration, by_sender: bool) {
        let mut stream = (captured.iface, by_sender.then_some((captured.frame.id(), decoded.node)));
        if self.latest.len() >= MAX_STREAMS && !self.latest.contains_key(&stream) {
            stream = (Iface::default(), None);
        }
        let now = (time, Offence::of_heading(captured, decoded));
        let (then, before) = self
            .latest
            .insert(stream, now)
            .unwrap_or_else(|| (self.unrecorded, Offence::of_heading(captured, decoded)));
        if self.longest.as_ref().is_none_or(|(longest, _)| time.saturating_sub(then) > *longest) {
            self.longest = Some((time.saturating_sub(then), before));
        }
    }

    /// The bus was not recorded for this long, which is no part of any gap.
    pub fn leave_out(&mut self, iface: &Iface, unrecorded: Duration) {
        self.unrecorded += unrecorded;
        for (_, (time, _)) in self.latest.iter_mut().filter(|((own, _), _)| own == iface) {
            *time += unrecorded;
        }
    }

    /// The silence up to the end of the run counts too.
    pub fn longest(&self, end: Duration) -> Option<(Duration, &Offence)> {
        let last = self.latest.values().map(|(time, frame)| (end.saturating_sub(*time), frame));
        last.chain(self.longest.as_ref().map(|(gap, frame)| (*gap, frame))).max_by_key(|(gap, _)| *gap)
    }
}
