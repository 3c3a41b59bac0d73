//! Follows each node's status messages, whose uptime and transfer id show a restart, or two nodes on one id.

use std::time::Duration;

use crate::can::capture::Timestamp;
use crate::transport::dronecan::{HIGHEST_NODE, next_transfer_id};

/// A node must send its status every second, and counts as offline after three.
const LONGEST_STEP: u32 = 3;
/// Uptime is in whole seconds, and a log's clock may lag.
const SLACK: u64 = 2;
/// Frames that are logged out of order make two changes of sender, and two nodes go on making them.
const TURNS_OF_TWINS: u8 = 4;
/// The same frame again within this time was repeated by the controller or the logger.
const REPEAT_TIME: Duration = Duration::from_millis(10);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status {
    uptime: u32,
    /// Two bits of health, three of mode, and three that are reserved.
    state: u8,
}

impl Status {
    pub fn of(payload: &[u8]) -> Option<Status> {
        let (&uptime, &[state, ..]) = payload.split_first_chunk()? else { return None };
        Some(Status { uptime: u32::from_le_bytes(uptime), state })
    }

    pub fn is_well_formed(self) -> bool {
        self.state & 7 == 0 && matches!(self.state >> 3 & 7, 0..=3 | 7)
    }

    pub fn could_follow(self, earlier: Status) -> bool {
        self.uptime.wrapping_sub(earlier.uptime) <= LONGEST_STEP
    }
}

/// What a status shows beyond its own fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Restarted,
    Twins,
}

#[derive(Clone, Copy, Debug)]
pub struct Beat {
    pub status: Status,
    pub transfer_id: u8,
    pub time: Option<Timestamp>,
}

impl Beat {
    fn since(self, earlier: Beat) -> Option<Duration> {
        Some(self.time?.since(earlier.time?))
    }

    fn continues(self, earlier: Beat) -> bool {
        self.transfer_id == next_transfer_id(earlier.transfer_id) && self.status.could_follow(earlier.status)
    }

    fn repeats(self, earlier: Beat) -> bool {
        (self.status, self.transfer_id) == (earlier.status, earlier.transfer_id)
            && self.since(earlier).is_none_or(|gap| gap < REPEAT_TIME)
    }

    /// Whether the node has started since `earlier`, and its uptime has lost time.
    fn is_after_restart(self, earlier: Beat) -> bool {
        let (uptime, before) = (u64::from(self.status.uptime), u64::from(earlier.status.uptime));
        match self.since(earlier).map(|gap| gap.as_secs()) {
            Some(gap) => uptime <= gap + SLACK && (uptime < before || uptime + SLACK < before + gap),
            None => uptime < before,
        }
    }
}

/// The latest status on one id, and the one before the last break in the sequence.
#[derive(Clone, Copy, Default)]
struct Node {
    latest: Option<Beat>,
    other: Option<Beat>,
    /// How often the two sequences have taken over from each other.
    turns: u8,
}

pub struct Nodes(Vec<Node>);

impl Default for Nodes {
    fn default() -> Nodes {
        Nodes(vec![Node::default(); usize::from(HIGHEST_NODE) + 1])
    }
}

impl Nodes {
    pub fn follow(&mut self, id: u8, beat: Beat) -> Option<Sign> {
        let node = &mut self.0[usize::from(id)];
        let latest = node.latest.replace(beat)?;
        if beat.continues(latest) || beat.repeats(latest) {
            return None;
        }
        if node.other.replace(latest).is_some_and(|other| beat.continues(other)) {
            node.turns = node.turns.saturating_add(1);
            return (node.turns >= TURNS_OF_TWINS).then_some(Sign::Twins);
        }
        node.turns = 0;
        beat.is_after_restart(latest).then_some(Sign::Restarted)
    }
}
