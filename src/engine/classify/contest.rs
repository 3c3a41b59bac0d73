//! Picks the protocol for one frame: each protocol that uses the id is asked, and the best candidate wins.

use arrayvec::ArrayVec;

use super::PROTOCOL_COUNT;
use super::candidate::{Candidate, Presence};
use super::census::{Census, Standing};
use super::hints::Hints;
use super::track::{FitRecord, Owner, Track};
use crate::can::capture::Captured;
use crate::can::frame::{Frame, Kind};
use crate::model::{Confidence, Evidence, Fit, Layer, Protocol, ProtocolId};
use crate::protocols::PROTOCOLS;

/// Most ids that can be proven are proven within this many frames.
const FRAMES_TO_PROVE: u32 = 8;
/// Frames that a rival gets to prove itself before an id is confirmed only because its sender is known.
const FRAMES_FOR_RIVALS: u32 = 32;

/// Protocols by their places in `PROTOCOLS`, a bit for each.
#[derive(Clone, Copy, Debug, Default)]
pub struct ProtocolSet(u32);
const _: () = assert!(PROTOCOL_COUNT <= u32::BITS as usize, "widen ProtocolSet");

impl ProtocolSet {
    fn has(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }

    fn len(self) -> u32 {
        self.0.count_ones()
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn indices(self) -> impl Iterator<Item = usize> {
        (0..PROTOCOL_COUNT).filter(move |&index| self.has(index))
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Verdict {
    /// The protocol's place in `PROTOCOLS`; `None` for an unknown frame.
    pub choice: Option<(usize, Confidence)>,
    pub pinned_layer: Option<Layer>,
    /// On a guess or an unknown frame: the other protocols that fit.
    pub rivals: ProtocolSet,
    /// Why the frame does not fit, if it is given to a protocol in spite of that.
    pub misfit: Option<&'static str>,
}

/// Every protocol's state on one bus, in the order of `PROTOCOLS`.
pub struct Protocols {
    pub states: [Box<dyn Protocol>; PROTOCOL_COUNT],
    pub presence: [Presence; PROTOCOL_COUNT],
}

impl Protocols {
    pub fn new(hints: &Hints) -> Protocols {
        Protocols {
            states: std::array::from_fn(|index| (PROTOCOLS[index].start)(&hints.setup)),
            presence: [Presence::Absent; PROTOCOL_COUNT],
        }
    }

    /// The verdict for an id that needs no contest, because it is pinned, or proven and still fits.
    /// Nearly every frame of a known bus ends here.
    #[inline]
    pub fn settled(&self, frame: &Frame, track: &mut Track, hints: &Hints) -> Option<Verdict> {
        if let Some(name) = track.pinned {
            let index = PROTOCOLS.iter().position(|spec| spec.id == name.protocol);
            return Some(Verdict {
                choice: index.map(|index| (index, Confidence::Pinned)),
                pinned_layer: name.layer,
                ..Verdict::default()
            });
        }
        let owner = track.owner.as_mut().filter(|owner| owner.is_proven && hints.carried.is_empty())?;
        (takes(PROTOCOLS[owner.index].id, frame) && self.states[owner.index].fits(frame)).then(|| {
            owner.misfits_in_a_row = 0;
            Verdict { choice: Some((owner.index, Confidence::Confirmed)), ..Verdict::default() }
        })
    }

    /// The verdict for any other id. This also adds the frame to the id's history.
    #[inline(never)]
    pub fn contest(
        &mut self,
        captured: &Captured,
        track: &mut Track,
        census: &mut Census,
        hints: &Hints,
    ) -> Verdict {
        let frame = &captured.frame;
        track.history.arrive(frame, captured.time);
        let candidates = self.candidates(frame, track, census, hints);
        track.history.remember(frame);
        // Reversed, because `max_by_key` takes the last of equals and the first should win.
        let best = candidates.iter().rev().max_by_key(|candidate| candidate.rank()).copied();
        let fitting = candidates.iter().filter(|candidate| candidate.fit >= Fit::Loose);
        let fitting = ProtocolSet(fitting.fold(0, |bits, candidate| bits | 1 << candidate.index));
        census.recount(&mut track.standing, Some(best.map_or(Standing::Stray, |best| best.standing())));

        // With `--protocol`, only the protocols that the user named are candidates at all.
        let is_named = !hints.carried.is_empty();
        let choice = if is_named && fitting.len() <= 1 {
            let only = fitting.indices().next().or(best.map(|best| best.index));
            let first_user = || track.fit_records.iter().position(Option::is_some);
            only.or_else(first_user).map(|index| (index, Confidence::Pinned))
        } else if let Some(index) = track.retained_owner(best, |index| fitting.has(index)) {
            census.recount(&mut track.standing, Some(Standing::Explained));
            Some((index, Confidence::Confirmed))
        } else {
            let best = best.filter(|best| is_named || best.is_worth_naming(census, track.is_lone()));
            best.map(|best| (best.index, confirm_or_guess(best, fitting, track, census)))
        };

        let Some((index, confidence)) = choice else {
            return Verdict { rivals: fitting, ..Verdict::default() };
        };
        let rivals = ProtocolSet(if confidence == Confidence::Guess { fitting.0 & !(1 << index) } else { 0 });
        let misfit = match (!fitting.has(index)).then(|| self.shape(index, frame)) {
            Some(Fit::Misfit(reason)) => Some(reason),
            _ => None,
        };
        Verdict { choice, rivals, misfit, pinned_layer: None }
    }

    /// Asks each protocol that uses the id. Those that the frame's shape rules out are left out.
    fn candidates(
        &mut self,
        frame: &Frame,
        track: &mut Track,
        census: &Census,
        hints: &Hints,
    ) -> ArrayVec<Candidate, PROTOCOL_COUNT> {
        let mut candidates = ArrayVec::new();
        let (is_overdue, has_hindsight) = (track.frames() > FRAMES_TO_PROVE, track.has_hindsight());
        // Whoever names the protocols of a bus has ruled out that it is foreign.
        let census = if hints.carried.is_empty() { *census } else { Census::default() };
        let needed = [false, true].map(|is_established| census.needed_for_proof(is_established));
        for (index, record) in track.fit_records.iter_mut().enumerate() {
            // A guest can be on any id, so its use of one says nothing about the next.
            let is_established = self.presence[index].is_established() && !PROTOCOLS[index].id.is_guest;
            track.history.needed = needed[usize::from(is_established)];
            if record.is_none()
                && track.pinned.is_none()
                && hints.allows(PROTOCOLS[index].id)
                && self.states[index].discovers(frame, &track.history, !hints.carried.is_empty())
            {
                *record = Some(FitRecord::default());
            }
            let Some(record) = record else { continue };
            let fit = self.shape(index, frame);
            record.add(fit);
            track.history.streak = record.streak.into();
            track.history.worse_fits = track.history.count.saturating_sub(record.frames_as_good_as(fit));
            let evidence = match fit {
                Fit::Misfit(_) => continue,
                _ if record.has_repeated_misfits() => Evidence::Against,
                Fit::Short => Evidence::None,
                _ => record.review(self.states[index].weigh(frame, fit, &track.history), has_hindsight),
            };
            self.presence[index].update(fit, evidence);
            candidates.push(Candidate {
                index,
                fit,
                evidence,
                presence: self.presence[index],
                has_recent_misfit: record.has_recent_misfit(),
                is_overdue,
            });
        }
        candidates
    }

    #[inline]
    fn shape(&self, index: usize, frame: &Frame) -> Fit {
        shape(PROTOCOLS[index].id, &*self.states[index], frame)
    }
}

#[inline]
pub fn shape(id: ProtocolId, protocol: &dyn Protocol, frame: &Frame) -> Fit {
    if takes(id, frame) { protocol.shape(frame) } else { Fit::Misfit("it uses classic frames only") }
}

#[inline]
fn takes(id: ProtocolId, frame: &Frame) -> bool {
    !matches!(frame.kind(), Kind::Fd { .. }) || id.takes_fd
}

/// How sure the winner is. A confirmed one becomes the id's owner, unless the id has one.
fn confirm_or_guess(best: Candidate, fitting: ProtocolSet, track: &mut Track, census: &Census) -> Confidence {
    let is_unopposed = fitting.len() == 1 || best.fit == Fit::Distinct || track.frames() >= FRAMES_FOR_RIVALS;
    // On a foreign bus, a loose fit on one of a known sender's ids may still be someone else's frame.
    let is_senders =
        best.evidence == Evidence::Sender && is_unopposed && (best.fit > Fit::Loose || !census.is_foreign());
    if !best.is_proven() && !is_senders {
        return Confidence::Guess;
    }
    let is_proven = best.is_proven() || best.fit == Fit::Distinct;
    track.owner.get_or_insert(Owner { index: best.index, is_proven, misfits_in_a_row: 0 });
    Confidence::Confirmed
}
