//! What speaks for DroneCAN. Any 29-bit id splits into its parts, and a third of all bytes are a valid tail. So an id
//! is tried only once it carries the start of a known type, or comes from a node that is proven.

use rustc_hash::FxHashMap;

use super::layout::DataType;
use super::nodes::Status;
use super::types;
use super::types::node::{ID_ALLOCATION, NODE_INFO_REQUEST, NODE_STATUS};
use crate::can::frame::{Frame, Id, Kind, MAX_CLASSIC_LEN};
use crate::model::{Evidence, Fit, History};
use crate::transport::dronecan::{ANONYMOUS, CRC, Header, Reassembler, Route, Tail};

/// With more ids than this, their tails are followed anew.
const MAX_IDS: usize = 4096;
/// Tails in a row that must follow each other to prove an id.
const STEADY_RUN: u8 = 8;
/// Home-made protocols often have ids of nearly all zeros, which would be the message types below this.
const FIRST_TELLING_MESSAGE: u16 = 256;

#[derive(Default)]
pub struct Signs {
    /// A bit for each node.
    proven: u128,
    runs: FxHashMap<Id, Run>,
    /// Those of nodes that are yet to be proven.
    transfers: Reassembler,
}

/// The latest frames of one id.
struct Run {
    tail: Tail,
    /// How many tails in a row have followed the one before, and how many in a row have not.
    steps: u8,
    breaks: u8,
    status: Option<Status>,
}

pub fn shape(frame: &Frame) -> Fit {
    let (Some(header), Some((tail, bytes))) = (Header::of(frame.id()), Tail::split(frame.data())) else {
        return Fit::Misfit("DroneCAN's frames have a 29-bit id and a tail byte");
    };
    if frame.kind() == Kind::Remote {
        return Fit::Misfit("DroneCAN uses data frames only");
    }
    if tail.is_start && tail.toggle {
        return Fit::Misfit("a transfer begins with the toggle bit clear");
    }
    if !tail.is_end && frame.len() < MAX_CLASSIC_LEN {
        return Fit::Misfit("only the last frame of a transfer may be short");
    }
    if header
        .destination()
        .is_some_and(|to| [ANONYMOUS, header.source].contains(&to) || header.source == ANONYMOUS)
    {
        return Fit::Misfit("a service needs two nodes that have ids");
    }
    if header.source == ANONYMOUS && !(tail.is_whole_transfer() && header.type_id == ID_ALLOCATION.id) {
        return Fit::Misfit("a node without an id can only ask for one, in a single frame");
    }
    let Some(known) = types::find(header) else { return Fit::Loose };
    let is_fd = frame.kind() != Kind::Data;
    match tail.is_whole_transfer() {
        false if known.max_len < MAX_CLASSIC_LEN => Fit::Misfit("its type fits in one frame"),
        false => Fit::Plausible,
        true if bytes.len() < known.min_len => Fit::Short,
        true if bytes.len() > known.max_len && !is_fd => Fit::Misfit("the payload is too long"),
        true => Fit::Plausible.distinct_if(is_distinct(frame.id(), header, known, bytes)),
    }
}

fn is_distinct(id: Id, header: Header, known: &DataType, payload: &[u8]) -> bool {
    match header.route {
        // libcanard makes the discriminator from the payload's CRC.
        _ if header.source == ANONYMOUS => {
            id.number() >> 9 & 0x7FFE == u32::from(CRC.checksum(payload) & 0x7FFE)
        }
        Route::Broadcast => {
            known.id == NODE_STATUS.id && Status::of(payload).is_some_and(Status::is_well_formed)
        }
        Route::Request { .. } => known.id == NODE_INFO_REQUEST.id,
        Route::Reply { .. } => false,
    }
}

impl Signs {
    fn is_proven(&self, node: u8) -> bool {
        self.proven >> node & 1 == 1
    }

    fn has_proven_end(&self, header: Header) -> bool {
        self.is_proven(header.source) || header.destination().is_some_and(|to| self.is_proven(to))
    }

    pub fn is_worth_trying(&self, frame: &Frame) -> bool {
        let (Some(header), Some((tail, _))) = (Header::of(frame.id()), Tail::split(frame.data())) else {
            return false;
        };
        let is_telling = header.route != Route::Broadcast || header.type_id >= FIRST_TELLING_MESSAGE;
        let least_fit = match header.source {
            ANONYMOUS if self.proven == 0 => Fit::Distinct,
            ANONYMOUS => Fit::Plausible,
            _ if self.has_proven_end(header) => Fit::Short,
            _ if tail.is_start && is_telling => Fit::Plausible,
            _ => return false,
        };
        shape(frame) >= least_fit
    }

    pub fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let (Some(header), Some((tail, bytes))) = (Header::of(frame.id()), Tail::split(frame.data())) else {
            return Evidence::None;
        };
        // Its id may be a new one each time.
        if header.source == ANONYMOUS {
            return if self.proven == 0 { Evidence::None } else { Evidence::Sender };
        }
        let known = types::find(header);
        if known.is_some() && self.is_proven(header.source) {
            return Evidence::Proof("its sender is known");
        }
        let is_status = fit == Fit::Distinct && header.route == Route::Broadcast;
        let status = Status::of(bytes).filter(|_| is_status);
        let earlier = self.runs.get(&frame.id()).filter(|_| history.streak > 1);
        let is_next_status =
            earlier.and_then(|run| run.status).zip(status).is_some_and(|(old, new)| new.could_follow(old));
        let (steps, breaks) = match earlier {
            None => (0, 0),
            Some(run) if tail.follows(run.tail) => (run.steps.saturating_add(1), 0),
            Some(run) => (0, run.breaks.saturating_add(1)),
        };
        if self.runs.len() >= MAX_IDS {
            self.runs.clear();
        }
        self.runs.insert(frame.id(), Run { tail, steps, breaks, status });

        let proof = match known {
            Some(known) if self.has_good_crc(header, frame, known) => Some("a transfer has the right CRC"),
            Some(_) if is_next_status && steps > 0 => {
                Some("a node's status counts its uptime and its transfers")
            }
            Some(_) if steps >= STEADY_RUN => Some("the transfer id of a known type counts up"),
            _ => None,
        };
        if let Some(reason) = proof {
            self.proven |= 1 << header.source;
            return Evidence::Proof(reason);
        }
        match (self.has_proven_end(header), steps, breaks) {
            (true, STEADY_RUN.., _) => Evidence::Proof("its sender is known"),
            (true, _, _) if known.is_some() => Evidence::Sender,
            // Two nodes on one id take turns, so that no tail follows the one before.
            (_, _, 2..) if !is_status => Evidence::Against,
            (true, 1.., _) => Evidence::Sender,
            (true, ..) | (_, 1.., _) => Evidence::Siblings,
            _ => Evidence::None,
        }
    }

    /// It reads no clock, since a log's first frames are weighed twice.
    fn has_good_crc(&mut self, header: Header, frame: &Frame, known: &DataType) -> bool {
        let progress = self.transfers.receive(header, frame.data(), Some(known.signature), None);
        progress.payload.is_some() && Tail::split(frame.data()).is_some_and(|(tail, _)| !tail.is_start)
    }
}
