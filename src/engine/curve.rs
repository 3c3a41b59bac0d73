//! A value over time, in bounded memory.
//!
//! A curve is a row of pieces, each of which lasts until the next. When there are too many, neighbours are joined into
//! one that keeps only their lowest and highest value. Those that cover the least area go first, so an outlier keeps
//! its own value and time, and the curve never claims a value that was not there.

use std::time::Duration;

/// So many usual steps without a sample, and so many ns, are a pause.
const PAUSE_STEPS: u64 = 8;
const SHORTEST_PAUSE: u64 = 2_000_000_000;
/// How long before and after a moment of interest there is more detail, and by what factor its areas are smaller.
pub const FOCUS_REACH: Duration = Duration::from_secs(5);
const FOCUS_WEIGHT: f64 = 4096.0;
const LEAST_ROOM: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stretch {
    /// Samples kept coming. If `lowest` is `highest` they were all the same, and the first came at `from`.
    Sampled,
    /// The sample at `from` still stands, though no other came.
    Held,
    /// There was no value.
    Gap,
    /// Like `Sampled`, but with gaps that there was no room for.
    Patchy,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    /// Nanoseconds from the start of the run.
    pub from: u64,
    pub stretch: Stretch,
    pub lowest: f64,
    pub highest: f64,
    is_in_focus: bool,
}

impl Piece {
    fn is_break(&self) -> bool {
        matches!(self.stretch, Stretch::Held | Stretch::Gap)
    }

    fn joined(self, later: Piece) -> Piece {
        let has_gap =
            [self, later].iter().any(|piece| matches!(piece.stretch, Stretch::Gap | Stretch::Patchy));
        Piece {
            from: self.from,
            stretch: if has_gap { Stretch::Patchy } else { Stretch::Sampled },
            lowest: self.lowest.min(later.lowest),
            highest: self.highest.max(later.highest),
            is_in_focus: self.is_in_focus || later.is_in_focus,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Curve {
    pieces: Vec<Piece>,
    /// Neighbours are joined if together they cover no more than this, in the value's unit times ns.
    tolerance: f64,
    /// The time and the value of the latest sample.
    latest: (u64, f64),
    focus_end: u64,
    samples: u64,
    pub changes: u64,
    /// The smallest of those, or 0 while there is none.
    pub finest_step: f64,
}

fn nanos(time: Duration) -> u64 {
    u64::try_from(time.as_nanos()).unwrap_or(u64::MAX)
}

impl Curve {
    /// Keeps about `room` pieces at most. A time that runs backwards stands still.
    pub fn push(&mut self, at: Duration, value: f64, room: usize) {
        let Some(&last) = self.pieces.last() else {
            (self.latest, self.samples) = ((nanos(at), value), 1);
            return self.add(Stretch::Sampled);
        };
        let (time, (then, before)) = (nanos(at).max(self.latest.0).max(last.from), self.latest);
        let is_pause = last.stretch != Stretch::Gap && time - then > SHORTEST_PAUSE && {
            let usual = (then - self.pieces[0].from).checked_div(self.samples - 1);
            usual.is_some_and(|usual| time - then > usual.saturating_mul(PAUSE_STEPS))
        };
        if is_pause {
            self.add(Stretch::Held);
        }
        self.latest = (time, value);
        self.samples += 1;
        if before != value {
            let step = (value - before).abs();
            self.finest_step = if self.changes == 0 { step } else { self.finest_step.min(step) };
            self.changes += 1;
        }
        if is_pause || before != value || last.stretch == Stretch::Gap {
            self.add(Stretch::Sampled);
            self.thin(room);
        }
    }

    /// There is no value from this time until the next sample.
    pub fn interrupt(&mut self, at: Duration) {
        if let Some(&last) = self.pieces.last().filter(|last| last.stretch != Stretch::Gap) {
            let (from, value) = (nanos(at).max(self.latest.0), self.latest.1);
            self.pieces.push(Piece { from, stretch: Stretch::Gap, lowest: value, highest: value, ..last });
        }
    }

    /// Keeps more detail around this time, which must not be long past.
    pub fn focus_on(&mut self, at: Duration) {
        self.focus_end = self.focus_end.max(nanos(at.saturating_add(FOCUS_REACH)));
        let first = self.pieces.partition_point(|piece| piece.from < nanos(at.saturating_sub(FOCUS_REACH)));
        let end = nanos(at.saturating_add(FOCUS_REACH));
        for piece in self.pieces[first..].iter_mut().take_while(|piece| piece.from <= end) {
            piece.is_in_focus = true;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    pub fn len(&self) -> usize {
        self.pieces.len()
    }

    /// The lowest and the highest of all its values.
    pub fn range(&self) -> [f64; 2] {
        let widen = |[lowest, highest]: [f64; 2], piece: &Piece| {
            [lowest.min(piece.lowest), highest.max(piece.highest)]
        };
        self.pieces.iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen)
    }

    /// In order of time. The last is a gap, or holds the latest sample.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> {
        let is_open = self.pieces.last().is_some_and(|last| last.stretch != Stretch::Gap);
        self.pieces.iter().copied().chain(is_open.then(|| self.latest_piece(Stretch::Held)))
    }

    /// If it has more than `room` pieces, leaves three quarters of that.
    pub fn thin(&mut self, room: usize) {
        let room = room.max(LEAST_ROOM);
        if self.pieces.len() <= room {
            return;
        }
        // The newest stay as they are, since a finding may yet call for them.
        let (spared, shortest_break) = (room / 8, self.shortest_kept_break(room / 8));
        loop {
            let least_refused = self.join(spared, shortest_break);
            if self.pieces.len() <= room * 3 / 4 {
                return self.pieces.shrink_to(room + 2);
            }
            self.tolerance = least_refused.max(self.tolerance * 1.5);
        }
    }

    fn latest_piece(&self, stretch: Stretch) -> Piece {
        let (from, value) = self.latest;
        Piece { from, stretch, lowest: value, highest: value, is_in_focus: from < self.focus_end }
    }

    fn add(&mut self, stretch: Stretch) {
        self.pieces.push(self.latest_piece(stretch));
    }

    /// How long a gap or a pause must be, in ns, for no more than `count` to be kept.
    fn shortest_kept_break(&self, count: usize) -> u64 {
        let breaks = self.pieces.windows(2).filter(|pair| pair[0].is_break());
        let mut lengths: Vec<_> = breaks.map(|pair| pair[1].from - pair[0].from).collect();
        match lengths.len().checked_sub(count + 1) {
            Some(place) => lengths.select_nth_unstable(place).1.saturating_add(1),
            None => 0,
        }
    }

    /// Joins what the tolerance allows, and gives the least area that it did not.
    fn join(&mut self, spared: usize, shortest_break: u64) -> f64 {
        let (end, mut least_refused) = (self.pieces.len() - spared, f64::INFINITY);
        let is_kept_break =
            |piece: Piece, until: u64| piece.is_break() && until - piece.from >= shortest_break;
        let mut last = 0;
        for index in 1..end {
            let (earlier, later, until) =
                (self.pieces[last], self.pieces[index], self.pieces[index + 1].from);
            if !is_kept_break(earlier, later.from) && !is_kept_break(later, until) {
                let joined = earlier.joined(later);
                let weight = if joined.is_in_focus { FOCUS_WEIGHT } else { 1.0 };
                let area = (joined.highest - joined.lowest) * (until - joined.from).max(1) as f64 * weight;
                if area <= self.tolerance {
                    self.pieces[last] = joined;
                    continue;
                }
                least_refused = least_refused.min(area);
            }
            last += 1;
            self.pieces[last] = later;
        }
        self.pieces.drain(last + 1..end);
        least_refused
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const MS: u64 = 1_000_000;

    fn piece_at(curve: &Curve, ms: u64) -> Piece {
        curve.pieces().take_while(|piece| piece.from <= ms * MS).last().unwrap()
    }

    #[test]
    fn thinning_keeps_an_outlier_a_gap_and_the_samples_around_a_finding() {
        let (mut curve, usual) = (Curve::default(), |ms: u64| (ms / 20 % 7) as f64);
        for ms in (0..2_000_000).step_by(20) {
            let at = Duration::from_millis(ms);
            match ms {
                700_000..700_100 => curve.interrupt(at),
                313_360 => curve.push(at, -5000.0, 4000),
                _ => curve.push(at, usual(ms), 4000),
            }
            if ms == 1_000_000 {
                curve.focus_on(at);
            }
        }
        assert!(curve.len() <= 4000);
        let outlier = piece_at(&curve, 313_379);
        assert_eq!((outlier.from, outlier.lowest, outlier.highest), (313_360 * MS, -5000.0, -5000.0));
        assert!([313_359, 313_380].iter().all(|&ms| piece_at(&curve, ms).lowest >= 0.0));
        let stretches = [699_999, 700_000, 700_099, 700_100].map(|ms| piece_at(&curve, ms).stretch);
        assert_eq!(stretches, [Stretch::Sampled, Stretch::Gap, Stretch::Gap, Stretch::Sampled]);
        for ms in (996_000..1_004_000).step_by(20) {
            let piece = piece_at(&curve, ms);
            assert_eq!((piece.from, piece.lowest, piece.highest), (ms * MS, usual(ms), usual(ms)));
        }
    }

    #[test]
    fn a_level_stretch_is_one_piece_and_a_pause_is_held() {
        let mut curve = Curve::default();
        for second in (0..100).chain([500]) {
            curve.push(Duration::from_secs(second), f64::from(second >= 60), 100);
        }
        let pieces: Vec<_> = curve.pieces().map(|piece| (piece.from / MS / 1000, piece.stretch)).collect();
        let (sampled, held) = (Stretch::Sampled, Stretch::Held);
        assert_eq!(pieces, [(0, sampled), (60, sampled), (99, held), (500, sampled), (500, held)]);
    }

    proptest! {
        #![proptest_config(crate::model::testing::seeded(64))]

        #[test]
        fn every_sample_lies_in_its_piece(
            steps in prop::collection::vec((prop_oneof![9 => 1..50u64, 1 => 3000..9000u64], prop::option::weighted(0.8, -9..9i8)), 1..900),
        ) {
            let (mut curve, mut ms, mut samples) = (Curve::default(), 0, Vec::new());
            for (step, value) in steps {
                ms += step;
                match value {
                    Some(value) => curve.push(Duration::from_millis(ms), value.into(), 64),
                    None => curve.interrupt(Duration::from_millis(ms)),
                }
                samples.extend((!curve.is_empty()).then_some((ms, value.map(f64::from))));
            }
            prop_assert!(curve.len() <= 65);
            for (ms, value) in samples {
                let piece = piece_at(&curve, ms);
                match value {
                    Some(value) => prop_assert!(piece.stretch != Stretch::Gap && (piece.lowest..=piece.highest).contains(&value)),
                    None => prop_assert!(matches!(piece.stretch, Stretch::Gap | Stretch::Patchy)),
                }
            }
        }
    }
}
