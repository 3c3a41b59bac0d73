//! What a run has seen of its source. "Nothing is wrong" is a claim too, and holds only this far.

use super::filter::Filter;
use crate::can::clock::Moment;

#[derive(Clone, Debug, Default)]
pub struct Coverage {
    /// `None` without timestamps.
    pub start: Option<Moment>,
    pub end: Option<Moment>,
    /// `--from` has passed over the start of the log.
    pub begins_late: bool,
    /// What ended the run before the end of its source.
    pub cut: Option<Cut>,
    pub filter: Filter,
    /// Other than error frames, and whether or not they passed the filters.
    pub frames: u64,
    pub selected: u64,
    /// Frames of no known protocol, or of a message with no known layout.
    pub undecoded: u64,
    pub untimed: u64,
    pub lost: u64,
    /// An overrun counts as one lost frame, but can cost several.
    pub may_have_lost_more: bool,
    /// Some time between the parts of a recording was not recorded.
    pub has_unrecorded: bool,
    pub steps_back: u64,
    pub steps_forward: u64,
    pub forgotten_streams: u64,
    pub findings_left_out: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    Window,
    Duration,
    Count,
    Interrupt,
}

impl Coverage {
    /// Whether the user's options, a signal or the recorder have left out a part of the source.
    pub fn is_partial(&self) -> bool {
        self.begins_late || self.cut.is_some() || !self.filter.is_empty() || self.has_unrecorded
    }
}
