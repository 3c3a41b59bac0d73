//! Detection on one bus: keeps a track for each id and the census, and forgets ids that have gone quiet.
//!
//! Frames can be previewed before they are judged. A preview weighs only the ids that are new in it, and
//! resets their histories when it ends, so that no frame counts twice.

use rustc_hash::FxHashMap;

use super::census::{Census, Standing};
use super::contest::{Protocols, Verdict};
use super::hints::Hints;
use super::track::{Dormant, Track};
use crate::can::capture::{Captured, Timestamp};
use crate::can::frame::Id;
use crate::protocols::PROTOCOLS;

const MAX_IDS: usize = 7000;
/// Frames are counted in rounds of so many. An id that is not heard for a whole round leaves the census.
const ROUND: u32 = 16_384;
/// After a pause of this length the census starts afresh, unless the same traffic comes back.
const PAUSE_NS: i64 = 2_000_000_000;
/// No person or script with `cansend` gets a frame out this soon after another.
const BACK_TO_BACK_NS: i64 = 500_000;

pub struct Detector {
    pub protocols: Protocols,
    tracks: FxHashMap<Id, Track>,
    /// For 11-bit and for 29-bit ids, which often belong to different protocols.
    censuses: [Census; 2],
    last_time: Option<Timestamp>,
    frames_this_round: u32,
    pauses: u32,
    preview: Option<Preview>,
}

struct Preview {
    new_ids: Vec<Id>,
    /// The time of the last frame before the preview.
    last_time: Option<Timestamp>,
}

impl Detector {
    pub fn new(hints: &Hints) -> Detector {
        Detector {
            protocols: Protocols::new(hints),
            tracks: FxHashMap::default(),
            censuses: Default::default(),
            last_time: None,
            frames_this_round: 0,
            pauses: 0,
            preview: None,
        }
    }

    /// With `stops_at_new_id`, the frame of an id that is not known yet is left unjudged, and gets `None`.
    #[inline]
    pub fn judge(&mut self, captured: &Captured, stops_at_new_id: bool, hints: &Hints) -> Option<Verdict> {
        let gap = self.pass_time(captured.time);
        self.frames_this_round += 1;
        if self.frames_this_round >= ROUND || self.tracks.len() >= MAX_IDS {
            self.end_round();
        }
        let (frame, id) = (&captured.frame, captured.frame.id());
        let track = match self.tracks.get_mut(&id) {
            Some(track) if track.dormant.is_none() => track,
            None if stops_at_new_id => return None,
            _ => {
                self.wake_with(id);
                self.tracks.entry(id).or_insert_with(|| Track::new(id, hints))
            }
        };
        self.last_time = captured.time;
        let [standard, extended] = &mut self.censuses;
        let (census, other) = if id.is_extended() { (extended, standard) } else { (standard, extended) };
        track.count_frame((1..BACK_TO_BACK_NS).contains(&gap));

        if let Some(verdict) = self.protocols.settled(frame, track, hints) {
            // A pinned id's frames still speak for their protocol, or the ids around it would lose that evidence.
            if track.is_pinned_unproven() && hints.carried.is_empty() {
                self.protocols.contest(captured, track, census, hints);
            }
            census.recount(&mut track.standing, (!track.is_guest).then_some(Standing::Explained));
            return Some(verdict);
        }
        census.is_beside_foreign_ids = other.has_foreign_ids();
        let verdict = self.protocols.contest(captured, track, census, hints);
        track.is_guest = verdict.choice.is_some_and(|(index, _)| PROTOCOLS[index].id.is_guest);
        if track.is_guest {
            census.recount(&mut track.standing, None);
        }
        Some(verdict)
    }

    /// Learns from a frame whose verdict is not wanted. One that a DBC file explains is never held against the bus.
    pub fn learn_from(&mut self, captured: &Captured, is_in_database: bool, hints: &Hints) {
        self.judge(captured, false, hints);
        let id = captured.frame.id();
        if is_in_database
            && let Some(track) = self.tracks.get_mut(&id)
            && track.standing != Some(Standing::Explained)
        {
            self.censuses[usize::from(id.is_extended())].recount(&mut track.standing, None);
        }
    }

    /// Learns from a frame that will be judged after `end_preview`.
    pub fn preview(&mut self, captured: &Captured, is_in_database: bool, hints: &Hints) {
        let (id, last_time) = (captured.frame.id(), self.last_time);
        let preview = self.preview.get_or_insert(Preview { new_ids: Vec::new(), last_time });
        match self.tracks.get(&id) {
            None => {
                preview.new_ids.push(id);
                self.learn_from(captured, is_in_database, hints);
                self.tracks.entry(id).and_modify(|track| track.is_in_preview = true);
            }
            // If the id changes hands later, its first frames still belong to its first owner.
            Some(track) if track.is_in_preview && track.owner.is_none_or(|owner| !owner.is_proven) => {
                self.learn_from(captured, is_in_database, hints);
            }
            Some(_) => {
                self.pass_time(captured.time);
                self.last_time = captured.time;
                self.wake_with(id);
            }
        }
    }

    /// The ids that it remembers, in no order.
    pub fn ids(&self) -> impl Iterator<Item = Id> {
        self.tracks.keys().copied()
    }

    pub fn end_preview(&mut self) {
        let Some(Preview { new_ids, last_time }) = self.preview.take() else { return };
        self.last_time = last_time;
        for id in new_ids {
            self.tracks.entry(id).and_modify(Track::rewind);
        }
    }

    /// Returns the ns since the last frame, or 0 if that is not known.
    #[inline]
    fn pass_time(&mut self, time: Option<Timestamp>) -> i64 {
        let gap = time.zip(self.last_time).map_or(0, |(now, last)| now.0.saturating_sub(last.0));
        if gap > PAUSE_NS {
            self.pause();
        }
        gap
    }

    /// What comes after a pause may be someone with `cansend` on a quiet bus, or the same machine waking up. So the
    /// census is emptied, but the ids of real traffic lie dormant, and all come back as soon as one of them does.
    #[cold]
    fn pause(&mut self) {
        (self.last_time, self.pauses) = (None, self.pauses.wrapping_add(1));
        let was_foreign = self.censuses.map(|census| census.has_foreign_ids());
        for (id, track) in &mut self.tracks {
            let class = usize::from(id.is_extended());
            if let Some(standing) = track.standing
                && (track.is_stream() || was_foreign[class] && track.has_repeated())
            {
                track.dormant = Some(Dormant { standing, pause: self.pauses });
            }
            self.censuses[class].recount(&mut track.standing, None);
            if !track.is_stream() {
                track.start_afresh();
            }
        }
    }

    /// If this id lies dormant, puts it back in the census with all that fell silent with it.
    #[cold]
    fn wake_with(&mut self, id: Id) {
        let Some(Dormant { pause, .. }) = self.tracks.get(&id).and_then(|track| track.dormant) else {
            return;
        };
        for (id, track) in &mut self.tracks {
            if let Some(Dormant { standing, .. }) = track.dormant.take_if(|dormant| dormant.pause == pause) {
                self.censuses[usize::from(id.is_extended())].recount(&mut track.standing, Some(standing));
            }
        }
    }

    /// An id that has gone quiet leaves the census, and a round later is forgotten unless it is confirmed.
    #[cold]
    fn end_round(&mut self) {
        self.frames_this_round = 0;
        // A full table keeps a part of what it had: confirmed ids, and enough others for a foreign bus to stay foreign.
        let is_full = self.tracks.len() >= MAX_IDS;
        let mut room = [MAX_IDS / 4; 2];
        self.tracks.retain(|id, track| {
            let room = &mut room[usize::from(track.owner.is_some())];
            *room = room.saturating_sub(1);
            let is_quiet = !std::mem::take(&mut track.is_heard_this_round);
            let is_dropped =
                is_full && *room == 0 || is_quiet && track.standing.is_none() && track.owner.is_none();
            if is_quiet || is_dropped {
                self.censuses[usize::from(id.is_extended())].recount(&mut track.standing, None);
                track.dormant = None;
                track.start_afresh();
            }
            !is_dropped
        });
    }
}
