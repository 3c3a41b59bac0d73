//! What is remembered about one id on one bus.

use super::PROTOCOL_COUNT;
use super::candidate::Candidate;
use super::census::Standing;
use super::hints::Hints;
use crate::can::frame::Id;
use crate::model::{Evidence, Fit, History, Name, ProtocolId};
use crate::protocols::PROTOCOLS;

/// An id heard this often or less may be someone trying `cansend`.
const LONE_FRAMES: u8 = 3;
/// An id heard this often without a pause comes from a device, not from someone typing.
const STREAM_FRAMES: u8 = 16;
/// It takes this many frames that fit to make up for one that does not.
const MISFIT_COST: u8 = 8;
/// After so many misfits in a row, a confirmed id is judged anew.
const MISFITS_TO_LOSE_ID: u8 = 8;
const WHOLE_FITS: [Fit; 3] = [Fit::Loose, Fit::Plausible, Fit::Distinct];

#[derive(Clone, Copy, Debug)]
pub struct Track {
    pub history: History,
    pub pinned: Option<Name>,
    /// One for each protocol that uses this id, by its place in `PROTOCOLS`.
    pub fit_records: [Option<FitRecord>; PROTOCOL_COUNT],
    pub owner: Option<Owner>,
    /// Where the census counts it; `None` if it was not heard lately.
    pub standing: Option<Standing>,
    /// Its latest frame went to a guest protocol, which the census leaves out.
    pub is_guest: bool,
    pub dormant: Option<Dormant>,
    frames_since_pause: u8,
    pub is_heard_this_round: bool,
    pub is_in_preview: bool,
    /// How many of its first frames were weighed in a preview.
    previewed: u32,
}

/// An id that has not been heard since a pause.
#[derive(Clone, Copy, Debug)]
pub struct Dormant {
    pub standing: Standing,
    /// The number of that pause.
    pub pause: u32,
}

/// How well an id's recent frames have fitted one protocol.
#[derive(Clone, Copy, Debug, Default)]
pub struct FitRecord {
    /// Frames in a row that fitted.
    pub streak: u16,
    /// How many frames had a loose, a plausible and a distinct fit.
    fits: [u32; 3],
    /// It rises by `MISFIT_COST` with each misfit, and falls by one with each fit.
    penalty: u8,
    /// The protocol found that the id's history speaks against it.
    is_refuted: bool,
}

/// The protocol that an id is confirmed for.
#[derive(Clone, Copy, Debug)]
pub struct Owner {
    /// Its place in `PROTOCOLS`.
    pub index: usize,
    /// By the id's own frames, and not only because its sender is known.
    pub is_proven: bool,
    pub misfits_in_a_row: u8,
}

impl Track {
    #[cold]
    pub fn new(id: Id, hints: &Hints) -> Track {
        let pinned = hints.pinned(id);
        let uses_id = |protocol: ProtocolId| {
            hints.allows(protocol)
                && pinned.is_none_or(|name| name.protocol == protocol)
                && protocol.ranges.iter().any(|range| range.holds(id))
        };
        Track {
            history: History::default(),
            pinned,
            fit_records: std::array::from_fn(|index| uses_id(PROTOCOLS[index].id).then(FitRecord::default)),
            owner: None,
            standing: None,
            frames_since_pause: 0,
            is_heard_this_round: false,
            is_guest: false,
            dormant: None,
            is_in_preview: false,
            previewed: 0,
        }
    }

    /// A frame that comes back to back with another was not typed, however new its id is.
    pub fn count_frame(&mut self, is_back_to_back: bool) {
        let frames = if is_back_to_back { LONE_FRAMES + 1 } else { 1 };
        self.frames_since_pause = self.frames_since_pause.saturating_add(frames);
        self.is_heard_this_round = true;
    }

    /// Whether it is pinned to a protocol that uses the id, and its frames have yet to prove that.
    pub fn is_pinned_unproven(&self) -> bool {
        self.pinned.is_some()
            && self.owner.is_none_or(|owner| !owner.is_proven)
            && self.fit_records.iter().any(Option::is_some)
    }

    /// Whether the id is so rare that someone may have typed its frames.
    pub fn is_lone(&self) -> bool {
        self.frames_since_pause <= LONE_FRAMES
    }

    pub fn is_stream(&self) -> bool {
        self.frames_since_pause >= STREAM_FRAMES
    }

    /// Whether it has come too often for a typing mistake, pauses or not.
    pub fn has_repeated(&self) -> bool {
        self.frames() > LONE_FRAMES.into()
    }

    /// The frames that were weighed, including those that only a preview has seen yet.
    pub fn frames(&self) -> u32 {
        self.history.count.max(self.previewed)
    }

    /// Whether a preview has seen further than the present frame.
    pub fn has_hindsight(&self) -> bool {
        self.history.count < self.previewed
    }

    /// Forgets the id's misfits and how often it came, but not its owner.
    pub fn start_afresh(&mut self) {
        self.frames_since_pause = 0;
        for record in self.fit_records.iter_mut().flatten() {
            record.penalty = 0;
        }
    }

    /// Ends a preview. Its frames are about to come again, and must not count twice.
    pub fn rewind(&mut self) {
        if !std::mem::take(&mut self.is_in_preview) {
            return;
        }
        self.previewed = std::mem::take(&mut self.history).count;
        for record in self.fit_records.iter_mut().flatten() {
            (record.streak, record.fits) = (0, [0; 3]);
        }
        if self.is_lone() {
            self.start_afresh();
        }
    }

    /// The owner's place in `PROTOCOLS`, if it keeps this frame. It loses the id to a run of misfits, and to
    /// another protocol's proof if it has none of its own.
    pub fn retained_owner(&mut self, best: Option<Candidate>, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let owner = self.owner.as_mut()?;
        let fits = fits(owner.index);
        owner.misfits_in_a_row = if fits { 0 } else { owner.misfits_in_a_row + 1 };
        owner.is_proven |= best.is_some_and(|best| best.index == owner.index && best.is_proven());
        let rival = best.filter(|best| best.index != owner.index);
        let is_outdone = !owner.is_proven && rival.is_some_and(|rival| rival.is_proven());
        if is_outdone || owner.misfits_in_a_row >= MISFITS_TO_LOSE_ID {
            self.owner = None;
            return None;
        }
        // Two protocols can take turns on an id: 080 is CANopen's SYNC and CANaerospace's request channel.
        let is_rivals_turn = !fits && rival.is_some_and(|rival| rival.fit == Fit::Distinct);
        (!is_rivals_turn).then_some(owner.index)
    }
}

impl FitRecord {
    pub fn add(&mut self, fit: Fit) {
        if let Some(grade) = WHOLE_FITS.iter().position(|&whole| whole == fit) {
            self.fits[grade] = self.fits[grade].saturating_add(1);
            self.streak = self.streak.saturating_add(1);
            self.penalty = self.penalty.saturating_sub(1);
        } else {
            self.streak = 0;
            self.penalty = (self.penalty + MISFIT_COST).min(4 * MISFIT_COST);
        }
    }

    pub fn frames_as_good_as(&self, fit: Fit) -> u32 {
        let as_good = WHOLE_FITS.iter().zip(self.fits).filter(|&(&whole, _)| whole >= fit);
        as_good.fold(0, |sum, (_, frames)| sum.saturating_add(frames))
    }

    /// Some evidence against a protocol takes several frames to show. If a preview saw it, it holds for the id's
    /// first frames too.
    pub fn review(&mut self, evidence: Evidence, has_hindsight: bool) -> Evidence {
        if !has_hindsight {
            self.is_refuted = evidence == Evidence::Against;
        }
        match evidence {
            Evidence::None | Evidence::Siblings if self.is_refuted => Evidence::Against,
            _ => evidence,
        }
    }

    pub fn has_recent_misfit(&self) -> bool {
        self.penalty > 0
    }

    /// More than one recent frame did not fit, which rules the protocol out for now.
    pub fn has_repeated_misfits(&self) -> bool {
        self.penalty > MISFIT_COST
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_misfit_is_a_doubt_and_two_rule_a_protocol_out_until_it_fits_again() {
        let mut record = FitRecord::default();
        let mut after = |fits, times| {
            (0..times).for_each(|_| record.add(if fits { Fit::Loose } else { Fit::Short }));
            (record.has_recent_misfit(), record.has_repeated_misfits(), record.streak)
        };
        assert_eq!(after(true, 3), (false, false, 3));
        assert_eq!(after(false, 1), (true, false, 0));
        assert_eq!(after(false, 1000), (true, true, 0));
        assert_eq!(after(true, 24), (true, false, 24));
        assert_eq!(after(true, 8), (false, false, 32));
    }
}
