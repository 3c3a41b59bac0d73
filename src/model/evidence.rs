//! What a protocol tells the classifier about a frame, and what it gets to know in return.

use std::iter::Sum;
use std::ops::Add;
use std::time::Duration;

use crate::can::capture::Timestamp;
use crate::can::frame::{Frame, Id};

/// Ids whose bits under `mask` lie between `first` and `last`.
#[derive(Clone, Copy, Debug)]
pub struct IdRange {
    pub extended: bool,
    pub mask: u32,
    pub first: u32,
    pub last: u32,
    pub meaning: &'static str,
}

impl IdRange {
    pub const fn standard(first: u32, last: u32, meaning: &'static str) -> IdRange {
        IdRange { extended: false, mask: u32::MAX, first, last, meaning }
    }

    pub const fn extended(mask: u32, first: u32, last: u32, meaning: &'static str) -> IdRange {
        IdRange { extended: true, mask, first, last, meaning }
    }

    pub fn holds(&self, id: Id) -> bool {
        id.is_extended() == self.extended && (self.first..=self.last).contains(&(id.number() & self.mask))
    }
}

/// How well one frame, taken alone, has the shape of a protocol's message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Misfit(&'static str),
    /// Right as far as it goes, but too short.
    Short,
    /// Nothing is wrong, but almost any payload would do.
    Loose,
    /// It meets constraints that other traffic also meets now and then.
    Plausible,
    /// It meets constraints that chance rarely does.
    Distinct,
}

impl Fit {
    /// Raises a `Loose` fit to `Plausible` if the frame has a mark of the protocol.
    pub fn plausible_if(self, marked: bool) -> Fit {
        if marked && self == Fit::Loose { Fit::Plausible } else { self }
    }

    /// Raises any whole fit to `Distinct` if the frame has a mark of the protocol.
    pub fn distinct_if(self, marked: bool) -> Fit {
        if marked && self >= Fit::Loose { Fit::Distinct } else { self }
    }
}

/// What other frames say about a frame that fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Its own history speaks against it.
    Against,
    None,
    /// The ids that its sender would also use are there too.
    Siblings,
    /// Its sender is proven to speak the protocol.
    Sender,
    /// Chance is ruled out, for this reason. A sign that other traffic can show must pass `History::is_proof` first.
    Proof(&'static str),
}

/// How seldom other traffic shows a sign of a protocol by chance: `Rarity(n)` is about one id in 2^n.
///
/// Independent signs add up. A sign that merely repeats is one sign, since a periodic message repeats whatever it
/// happens to look like. The figures are estimates, from the bits that a sign fixes and how cars use those bits:
/// zeros and small numbers are everywhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rarity(pub u32);

impl Rarity {
    /// Nothing, unless the sign was seen.
    pub fn when(self, is_seen: bool) -> Rarity {
        if is_seen { self } else { Rarity(0) }
    }

    pub fn times(self, count: usize) -> Rarity {
        Rarity(self.0 * count as u32)
    }

    /// What is left if the sign had so many frames in which to turn up. A changing payload looks like anything in the end.
    pub fn among(self, frames: u32) -> Rarity {
        Rarity(self.0.saturating_sub(frames.max(1).ilog2()))
    }
}

impl Add for Rarity {
    type Output = Rarity;

    fn add(self, other: Rarity) -> Rarity {
        Rarity(self.0.saturating_add(other.0))
    }
}

impl Sum for Rarity {
    fn sum<I: Iterator<Item = Rarity>>(signs: I) -> Rarity {
        signs.fold(Rarity(0), Rarity::add)
    }
}

/// The frames of one id so far, and what its bus takes as proof.
#[derive(Clone, Copy, Debug, Default)]
pub struct History {
    /// Frames seen, the present one included.
    pub count: u32,
    /// How many in a row, the present one included, fit the protocol that is asked.
    pub streak: u32,
    /// How many fitted the protocol that is asked worse than the present one does.
    pub worse_fits: u32,
    /// How rare the signs of the protocol that is asked must be on this bus.
    pub needed: Rarity,
    /// The start of the previous payload.
    pub previous: [u8; 8],
    /// How many in a row had the same length as the one before.
    pub same_len: u32,
    pub last_time: Option<Timestamp>,
    /// The smoothed time between frames; `None` without timestamps.
    pub period: Option<Duration>,
    previous_len: usize,
}

impl History {
    /// Whether these signs, which the present frame completes, rule out chance.
    pub fn is_proof(&self, signs: Rarity) -> bool {
        signs.among(self.worse_fits.saturating_add(1)) >= self.needed
    }

    /// Takes in a frame's arrival, before the protocols are asked.
    pub fn arrive(&mut self, frame: &Frame, time: Option<Timestamp>) {
        self.same_len = if self.count > 0 && frame.len() == self.previous_len {
            self.same_len.saturating_add(1)
        } else {
            0
        };
        self.count = self.count.saturating_add(1);
        if let (Some(now), Some(last)) = (time, self.last_time) {
            let gap = now.since(last);
            self.period = Some(self.period.map_or(gap, |period| period - period / 4 + gap / 4));
        }
        self.last_time = time;
    }

    /// Keeps the payload for the next frame, after the protocols were asked.
    pub fn remember(&mut self, frame: &Frame) {
        self.previous = [0; 8];
        self.previous.iter_mut().zip(frame.data()).for_each(|(kept, byte)| *kept = *byte);
        self.previous_len = frame.len();
    }
}
