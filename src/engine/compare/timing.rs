//! When the frames of one stream came, over a whole run.

use std::time::Duration;

/// So many of the longest gaps can be outages. A message with more of them comes in bursts.
const MAX_OUTAGES: usize = 4;
/// An outage is this many times the longest ordinary gap, and no shorter than `SHORTEST_OUTAGE`.
const OUTAGE_FACTOR: u32 = 3;
const SHORTEST_OUTAGE: Duration = Duration::from_millis(500);
/// Adapters hand frames over in batches, which stretches a gap by up to this.
const BATCHING: Duration = Duration::from_millis(30);
/// A rate takes this many gaps, and this much time.
const RATE_GAPS: u64 = 4;
const RATE_TIME: Duration = Duration::from_millis(500);

#[derive(Clone, Default)]
pub struct Timing {
    pub frames: u64,
    /// The places of its first and its last frame among all of its run.
    places: (u64, u64),
    /// The most frames of the run from one of its own to the next. It stands in for time in a log without any.
    pub longest_wait: u64,
    pub last: Option<Duration>,
    gaps: u64,
    total: Duration,
    /// The longest first.
    longest: [Duration; MAX_OUTAGES + 1],
}

/// How often a message comes while it comes at all.
#[derive(Clone, Copy)]
pub struct Rhythm {
    /// Frames a second.
    pub rate: f64,
    pub longest_gap: Duration,
    /// The time that the rate was measured over.
    pub time: Duration,
}

impl Rhythm {
    pub fn is_even(&self) -> bool {
        self.longest_gap.saturating_sub(BATCHING).as_secs_f64() * self.rate <= 1.5
    }

    /// Whether it is the other's beat with further frames in between, as when a message is also sent on every change.
    pub fn adds_frames_to(&self, other: Rhythm) -> bool {
        let is_on_the_beat = |gap: Duration| (gap.as_secs_f64() * other.rate - 1.0).abs() < 0.1;
        self.rate > other.rate && is_on_the_beat(self.longest_gap) && is_on_the_beat(other.longest_gap)
    }

    /// The share by which the rate may be off, since its time need not begin and end on the beat.
    pub fn uncertainty(&self) -> f64 {
        let lateness = self.longest_gap.as_secs_f64() - self.rate.recip();
        2.0 * lateness.max(0.0) / self.time.as_secs_f64()
    }
}

impl Timing {
    pub fn arrive(&mut self, place: u64, at: Option<Duration>) {
        if self.frames == 0 {
            self.places = (place, place);
        }
        self.longest_wait = self.longest_wait.max(place - self.places.1);
        (self.frames, self.places.1) = (self.frames + 1, place);
        if let Some((at, last)) = at.zip(self.last) {
            let gap = at.saturating_sub(last);
            (self.gaps, self.total) = (self.gaps + 1, self.total.saturating_add(gap));
            if gap > self.longest[MAX_OUTAGES] {
                self.longest[MAX_OUTAGES] = gap;
                self.longest.sort_by(|one, other| other.cmp(one));
            }
        }
        self.last = at.or(self.last);
    }

    pub fn last_place(&self) -> u64 {
        self.places.1
    }

    /// Whether it came from near the start to near the end of a run with so many frames.
    pub fn spans(&self, run_frames: u64) -> bool {
        let (first, last) = self.places;
        let usual_wait = (last - first) / (self.frames - 1).max(1);
        (last - first + 2 * usual_wait) * 10 >= run_frames * 9
    }

    /// It leaves out outages, which are findings of their own.
    pub fn rhythm(&self) -> Option<Rhythm> {
        let limit = self.longest[MAX_OUTAGES].saturating_mul(OUTAGE_FACTOR).max(SHORTEST_OUTAGE);
        let has_ordinary_gaps = self.gaps > 2 * MAX_OUTAGES as u64;
        let outages = self.longest.iter().take_while(|&&gap| has_ordinary_gaps && gap > limit).count();
        let time = self.longest[..outages].iter().fold(self.total, |time, &gap| time.saturating_sub(gap));
        let gaps = self.gaps - outages as u64;
        (gaps >= RATE_GAPS && time >= RATE_TIME).then(|| Rhythm {
            rate: gaps as f64 / time.as_secs_f64(),
            longest_gap: self.longest[outages],
            time,
        })
    }
}
