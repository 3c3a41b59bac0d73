//! One stretch of time during which a finding held.

use std::rc::Rc;
use std::time::Duration;

use crate::can::capture::Captured;
use crate::can::clock::Moment;
use crate::model::{Decoded, Entry, Tone};

#[derive(Clone, Debug)]
pub struct Episode {
    /// For a silence, the last frame before it.
    pub start: Moment,
    /// For one that is not over, the latest time that is known.
    pub end: Moment,
    pub is_over: bool,
    /// For a silence of one device.
    pub before: Option<Rc<LastWords>>,
}

/// What a device sent before it fell silent, with its values.
#[derive(Debug)]
pub struct LastWords {
    pub captured: Captured,
    pub decoded: Decoded,
    pub at: Duration,
    /// It reports a fault or a restart.
    pub is_alarm: bool,
}

impl LastWords {
    /// Episodes keep these by the thousand, so only the first few values stay.
    const MAX_ENTRIES: usize = 12;

    pub fn new(captured: &Captured, decoded: &Decoded, at: Duration, is_alarm: bool) -> Rc<LastWords> {
        let is_telling = |entry: &&Entry| !is_alarm || entry.tone != Tone::Clear;
        let entries =
            decoded.entries.iter().filter(is_telling).take(LastWords::MAX_ENTRIES).cloned().collect();
        Rc::new(LastWords {
            captured: *captured,
            decoded: Decoded { entries, ..decoded.heading() },
            at,
            is_alarm,
        })
    }
}

impl Episode {
    pub fn at(time: Moment) -> Episode {
        Episode { start: time, end: time, is_over: true, before: None }
    }

    pub fn length(&self) -> Duration {
        self.end.since(self.start)
    }
}
