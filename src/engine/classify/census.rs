//! How much of a bus makes sense.
//!
//! Some frames of any bus fit one of our protocols by chance. The census tells such a bus from one that we know,
//! by counting how well the latest frame of each id was understood. The less of a bus makes sense, the less a fit
//! without proof is worth.
//!
//! The thresholds are rules of thumb, set on the captures that docs/detection.md names. The tests show the
//! smallest buses on either side of each.

use crate::model::Rarity;

/// Chance may pass for proof on about one bus in 256.
const MARGIN: u32 = 8;
/// A protocol is 16 times less likely on a foreign bus, and that much more likely once another id has proven it.
const PRIOR: u32 = 4;

/// How well an id's latest frame was understood, from the worst up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It fits no protocol.
    Stray,
    /// It fits only where any payload would, as in a CANopen PDO.
    Vague,
    /// It fits, as other traffic sometimes does.
    Possible,
    /// The same, but the protocol is known to be on the bus.
    Likely,
    /// It or its sender is proven, or it has a shape that chance rarely gives.
    Explained,
}

/// The ids of one length on one bus.
#[derive(Clone, Copy, Debug, Default)]
pub struct Census {
    /// How many have each standing.
    counts: [u32; 5],
    /// The ids of the other length are foreign.
    pub is_beside_foreign_ids: bool,
}

impl Census {
    /// Moves an id to another standing. `standing` is where the id is counted now, if it is.
    #[inline]
    pub fn recount(&mut self, standing: &mut Option<Standing>, new: Option<Standing>) {
        if *standing == new {
            return;
        }
        if let Some(old) = std::mem::replace(standing, new) {
            self.counts[old as usize] -= 1;
        }
        if let Some(new) = new {
            self.counts[new as usize] += 1;
        }
    }

    /// How rare the signs of a protocol must be to prove it. Every id that is not understood is one more chance
    /// for a lookalike.
    pub fn needed_for_proof(&self, is_established: bool) -> Rarity {
        let [stray, vague, ..] = self.counts;
        let chances = (stray + vague).max(1).ilog2();
        Rarity(MARGIN + chances + PRIOR * u32::from(self.is_foreign()) - PRIOR * u32::from(is_established))
    }

    /// The bus speaks something that we do not know, so only proof counts on it. A car's few 29-bit ids are as
    /// foreign as its many 11-bit ones, unless one of them is explained.
    pub fn is_foreign(&self) -> bool {
        self.has_foreign_ids() || self.is_beside_foreign_ids && self.credit() == 0
    }

    /// One stray id is a typo or a vendor's extra. Two or more are made up for only by ids that are understood,
    /// since every foreign bus has chance fits too. So are many ids that fit only vaguely.
    pub fn has_foreign_ids(&self) -> bool {
        let [stray, _, possible, ..] = self.counts;
        stray >= 2 && 4 * stray > 2 + self.credit() || self.debit() > 4 + possible + 2 * self.credit()
    }

    /// Few enough ids are unexplained that a protocol which is proven to be here may take them.
    pub fn has_room(&self) -> bool {
        !self.is_foreign() && self.debit() <= 3 + self.credit()
    }

    /// So little is going on that someone may be trying `cansend`, and a frame that merely fits is worth a guess.
    pub fn is_quiet(&self) -> bool {
        let [stray, vague, possible, ..] = self.counts;
        !self.is_foreign() && 4 * stray + vague <= 3 + possible + self.credit()
    }

    /// Nearly everything fits something, so a fit that nothing can prove is still the best reading.
    pub fn is_clean(&self) -> bool {
        let [_, _, possible, ..] = self.counts;
        !self.is_foreign() && self.debit() <= 1 + (self.credit() + possible) / 4
    }

    /// What speaks for a bus that we know. An explained id counts double.
    fn credit(&self) -> u32 {
        let [.., likely, explained] = self.counts;
        likely + 2 * explained
    }

    /// What speaks against it. A stray id counts double.
    fn debit(&self) -> u32 {
        let [stray, vague, ..] = self.counts;
        2 * stray + vague
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn census(counts: [u32; 5]) -> Census {
        Census { counts, is_beside_foreign_ids: false }
    }

    #[test]
    fn a_bus_is_foreign_when_little_of_it_makes_sense() {
        // Stray, vague, possible, likely and explained ids.
        for (ids, is_foreign) in [
            ([1, 0, 0, 0, 0], false),
            ([2, 0, 0, 0, 0], true),
            ([2, 0, 30, 0, 0], true),
            ([2, 0, 0, 0, 2], true),
            ([2, 0, 0, 0, 3], false),
            ([0, 4, 0, 0, 0], false),
            ([0, 5, 0, 0, 0], true),
            ([0, 8, 0, 0, 1], false),
        ] {
            assert_eq!(census(ids).is_foreign(), is_foreign, "{ids:?}");
        }
    }

    #[test]
    fn weaker_fits_need_a_tidier_bus() {
        let verdicts = |ids| (census(ids).has_room(), census(ids).is_quiet(), census(ids).is_clean());
        assert_eq!(verdicts([0, 1, 0, 0, 0]), (true, true, true));
        assert_eq!(verdicts([0, 3, 0, 0, 0]), (true, true, false));
        assert_eq!(verdicts([1, 1, 0, 0, 0]), (true, false, false));
        assert_eq!(verdicts([0, 4, 0, 0, 0]), (false, false, false));
    }

    #[test]
    fn a_larger_or_more_foreign_bus_needs_rarer_signs() {
        let needed = |ids| census(ids).needed_for_proof(false).0;
        assert_eq!(needed([0, 0, 0, 0, 0]), 8);
        assert_eq!(needed([0, 32, 0, 0, 40]), 13);
        assert_eq!(needed([16, 16, 0, 0, 0]), 17);
        assert_eq!(census([16, 16, 0, 0, 1]).needed_for_proof(true), Rarity(13));
    }

    #[test]
    fn an_id_is_counted_once() {
        let (mut census, mut standing) = (Census::default(), None);
        for new in [Standing::Stray, Standing::Stray, Standing::Likely] {
            census.recount(&mut standing, Some(new));
        }
        assert_eq!(census.counts, [0, 0, 0, 1, 0]);
        census.recount(&mut standing, None);
        assert_eq!(census.counts, [0; 5]);
    }
}
