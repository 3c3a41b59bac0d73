//! What a protocol implements to have its frames recognised and decoded.

use super::table::Field;
use super::{Decoded, Evidence, Fit, History, NamedLayers};
use crate::can::capture::Captured;
use crate::can::frame::{Frame, Id};

/// A payload that we know no fields for.
pub const DATA: Field = Field::bytes("data", 0);
/// The same for a message that spans frames, where `DATA` is the last frame's own.
pub const PAYLOAD: Field = Field::bytes("payload", 0);

/// A list of what a protocol has learned of its nodes, for a report.
pub struct Learned {
    pub title: &'static str,
    pub columns: &'static [&'static str],
    /// Each with its node.
    pub rows: Vec<(u32, Vec<String>)>,
}

/// One protocol on one bus.
pub trait Protocol {
    /// Whether an id outside the protocol's ranges is known to be in use by it.
    fn adopts(&self, _id: Id) -> bool {
        false
    }

    /// For a protocol that can run on any id: whether this frame makes its id worth trying from here on. It gets
    /// the frames of every unsettled id that it is not tried for. `is_named`: the user said that the bus carries it.
    fn discovers(&mut self, frame: &Frame, _history: &History, _is_named: bool) -> bool {
        self.adopts(frame.id())
    }

    /// Judges a frame on its own. Its id is in the protocol's ranges, or adopted.
    fn shape(&self, frame: &Frame) -> Fit;

    /// All that a proven id needs to know of `shape`. The compiler leaves out the work of the finer grades.
    fn fits(&self, frame: &Frame) -> bool {
        self.shape(frame) >= Fit::Loose
    }

    /// Learns from a frame that fits, and says what speaks for it. The frame may be another protocol's.
    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence;

    /// Decodes a frame that was judged ours.
    fn decode(&mut self, captured: &Captured, named: NamedLayers, out: &mut Decoded);

    fn learned(&self) -> Vec<Learned> {
        Vec::new()
    }
}
