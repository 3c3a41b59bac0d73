//! One protocol as a possible reading of one frame: how it ranks against the others, and whether the best is good
//! enough to be shown.

use super::census::{Census, Standing};
use crate::model::{Evidence, Fit};

/// What a bus has shown of a protocol so far, on any id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Presence {
    #[default]
    Absent,
    /// A frame had a distinct shape.
    Hinted,
    /// An id was proven, for this reason.
    Established(&'static str),
}

impl Presence {
    pub fn is_established(self) -> bool {
        matches!(self, Presence::Established(_))
    }

    pub fn update(&mut self, fit: Fit, evidence: Evidence) {
        match (*self, evidence) {
            (Presence::Absent | Presence::Hinted, Evidence::Proof(reason)) => {
                *self = Presence::Established(reason)
            }
            (Presence::Absent, _) if fit == Fit::Distinct => *self = Presence::Hinted,
            _ => {}
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// The protocol's place in `PROTOCOLS`.
    pub index: usize,
    pub fit: Fit,
    pub evidence: Evidence,
    pub presence: Presence,
    /// A recent frame of this id did not fit the protocol.
    pub has_recent_misfit: bool,
    /// The id has sent enough frames that most protocols would have proven it by now.
    pub is_overdue: bool,
}

impl Candidate {
    pub fn is_proven(&self) -> bool {
        matches!(self.evidence, Evidence::Proof(_))
    }

    fn is_established(&self) -> bool {
        self.presence.is_established()
    }

    /// The highest rank wins. The weights have no unit, and are only there to give this order:
    ///
    /// - Proof beats everything, and a candidate with evidence against it loses to any without.
    /// - A loose fit from a proven sender (4 + 7 + 3) beats a distinct shape that nothing backs (12 + 1).
    /// - That shape beats a plausible fit with sibling ids, even of an established protocol (6 + 3 + 3).
    /// - Sibling ids or an established protocol lift a loose fit (4 + 3) just above a bare plausible one (6).
    /// - A recent misfit costs as much as either of those gains, and a hint only breaks ties.
    pub fn rank(&self) -> i32 {
        let fit = match self.fit {
            Fit::Misfit(_) | Fit::Short => 0,
            Fit::Loose => 4,
            Fit::Plausible => 6,
            Fit::Distinct => 12,
        };
        let evidence = match self.evidence {
            Evidence::Against => -20,
            Evidence::None => 0,
            Evidence::Siblings => 3,
            Evidence::Sender => 7,
            Evidence::Proof(_) => 100,
        };
        let presence = match self.presence {
            Presence::Absent => 0,
            Presence::Hinted => 1,
            Presence::Established(_) => 3,
        };
        fit + evidence + presence - 3 * i32::from(self.has_recent_misfit)
    }

    /// How the id counts in the census, if this is its best candidate.
    pub fn standing(&self) -> Standing {
        match (self.evidence, self.fit) {
            (Evidence::Against, _) => Standing::Stray,
            (Evidence::Proof(_) | Evidence::Sender, _) => Standing::Explained,
            (_, Fit::Distinct) if self.is_established() || !self.is_overdue => Standing::Explained,
            (Evidence::None, Fit::Loose) | (_, Fit::Short) => Standing::Vague,
            _ if self.is_established() => Standing::Likely,
            _ => Standing::Possible,
        }
    }

    /// Whether the best candidate is shown, or the frame stays unknown. The weaker it is, the tidier the rest of
    /// the bus has to be. `is_lone`: the id is so rare that someone may have typed the frame.
    pub fn is_worth_naming(&self, census: &Census, is_lone: bool) -> bool {
        match self.standing() {
            Standing::Explained => self.is_established() || !census.is_foreign(),
            Standing::Possible if self.is_overdue => census.is_clean(),
            Standing::Likely | Standing::Possible => !census.is_foreign(),
            Standing::Vague => {
                self.is_established() && census.has_room()
                    || self.presence == Presence::Hinted && !self.is_overdue && census.is_clean()
                    || is_lone && census.is_quiet()
            }
            Standing::Stray => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ESTABLISHED: Presence = Presence::Established("");

    fn candidate(fit: Fit, evidence: Evidence, presence: Presence) -> Candidate {
        Candidate { index: 0, fit, evidence, presence, has_recent_misfit: false, is_overdue: false }
    }

    fn census(ids: &[Standing]) -> Census {
        let mut census = Census::default();
        for &standing in ids {
            census.recount(&mut None, Some(standing));
        }
        census
    }

    #[test]
    fn ranks_are_in_the_documented_order() {
        let from_best = [
            Candidate { has_recent_misfit: true, ..candidate(Fit::Loose, Evidence::Proof(""), ESTABLISHED) },
            candidate(Fit::Distinct, Evidence::Sender, ESTABLISHED),
            candidate(Fit::Loose, Evidence::Sender, ESTABLISHED),
            candidate(Fit::Distinct, Evidence::None, Presence::Hinted),
            candidate(Fit::Plausible, Evidence::Siblings, ESTABLISHED),
            candidate(Fit::Loose, Evidence::Siblings, Presence::Absent),
            candidate(Fit::Plausible, Evidence::None, Presence::Absent),
            candidate(Fit::Loose, Evidence::None, Presence::Hinted),
            candidate(Fit::Loose, Evidence::None, Presence::Absent),
            Candidate { has_recent_misfit: true, ..candidate(Fit::Short, Evidence::None, Presence::Absent) },
            candidate(Fit::Distinct, Evidence::Against, ESTABLISHED),
        ];
        for pair in from_best.windows(2) {
            assert!(pair[0].rank() > pair[1].rank(), "{pair:#?}");
        }
    }

    #[test]
    fn a_foreign_bus_takes_proof() {
        let foreign = census(&[Standing::Stray; 2]);
        assert!(
            !candidate(Fit::Distinct, Evidence::Siblings, Presence::Hinted).is_worth_naming(&foreign, true)
        );
        assert!(!candidate(Fit::Plausible, Evidence::None, ESTABLISHED).is_worth_naming(&foreign, true));
        assert!(candidate(Fit::Loose, Evidence::Proof(""), ESTABLISHED).is_worth_naming(&foreign, false));
    }

    #[test]
    fn a_loose_fit_is_named_for_a_lone_frame_and_not_for_a_stream() {
        let (loose, quiet) =
            (candidate(Fit::Loose, Evidence::None, Presence::Absent), census(&[Standing::Vague]));
        assert!(loose.is_worth_naming(&quiet, true));
        assert!(!loose.is_worth_naming(&quiet, false));
    }

    #[test]
    fn a_fit_that_stays_unproven_needs_a_clean_bus() {
        let young = candidate(Fit::Plausible, Evidence::None, Presence::Absent);
        let overdue = Candidate { is_overdue: true, ..young };
        let (clean, untidy) = (census(&[Standing::Possible]), census(&[Standing::Possible, Standing::Stray]));
        assert!(young.is_worth_naming(&untidy, false) && overdue.is_worth_naming(&clean, false));
        assert!(!overdue.is_worth_naming(&untidy, false));
    }
}
