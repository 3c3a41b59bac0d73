//! What speaks for ISO-TP. It can run on any id, and one frame in four of any bus parses as one of its segments.
//! So outside the standard ids it takes a typical diagnostic message, or frames that belong together, to be
//! tried at all. There it is proven only by a reply to a request, by transfers, or by a tester's requests.

use arrayvec::ArrayVec;
use rustc_hash::FxHashMap;

use super::ids::{self, Usage};
use super::pending::Pending;
use super::service;
use super::sighting::{Content, Padding, Sighting};
use crate::can::frame::{Frame, Id};
use crate::model::{Evidence, Fit, History, Rarity};
use crate::transport::isotp::{Countdown, Segment, Status};

/// Beyond this many ids, those that are not proven are forgotten.
const MAX_IDS: usize = 1024;
/// Diagnostics prove themselves within a few frames. An id that has not after so many only looked like them.
const GRACE: u32 = 8;

/// Each byte other than zero that a reply repeats from its request, of the two that can follow the service.
const ECHOED_BYTE: Rarity = Rarity(4);
/// A first frame, and straight after it the consecutive frames for its size.
const TRANSFER: Rarity = Rarity(6);
/// Each consecutive frame after the first, up to four of them.
const FURTHER_FRAME: Rarity = Rarity(5);
/// Another id sent flow control in between.
const FLOW_CONTROL: Rarity = Rarity(10);
/// So many different signs of one id are added up.
const MAX_SIGNS: usize = 6;

const REQUESTS: &str = "an id sends one well-formed diagnostic message after another";
const ANSWERED: &str = "a diagnostic reply matches its request";
const COMPLETED: &str = "a transfer of several frames was completed";

#[derive(Default)]
pub struct Signs {
    ids: FxHashMap<Id, IdRecord>,
    pending: Pending,
    /// Counts the frames that were followed, to tell which of two came first.
    clock: u64,
    /// The id and the clock of the latest flow control that said "continue".
    last_continue: Option<(Id, u64)>,
}

/// What one id has shown.
#[derive(Default)]
struct IdRecord {
    proof: Option<&'static str>,
    signs: ArrayVec<(Sign, Rarity), MAX_SIGNS>,
    /// The rarity of its latest request.
    request_rarity: Rarity,
    has_address: Option<bool>,
    transfer: Option<Transfer>,
    /// Single frames in a row that were convincing, and a bit for each length among them.
    run: u32,
    lengths: u64,
    /// How often it has said "continue", and how often a consecutive frame followed that.
    continues_sent: u32,
    continues_followed: u32,
}

/// What tells one sign from another, so that none counts twice.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Request {
        service: u8,
    },
    /// The reply's service, and what it repeats of the request.
    Answer {
        service: u8,
        echoed: [u8; 2],
    },
    Transfer {
        size: u32,
    },
}

#[derive(Clone, Copy)]
struct Transfer {
    size: u32,
    /// The rarity of its first frame, and the id's count of frames at that one.
    opening: (Rarity, u32),
    address: Option<u8>,
    countdown: Countdown,
    /// It began as a diagnostic message does.
    is_diagnostic: bool,
    consecutive_frames: u32,
    /// The id whose flow control it went on after.
    receiver: Option<Id>,
    /// The clock, and the id's count of frames, at the transfer's latest frame.
    clock: u64,
    count: u32,
}

impl IdRecord {
    /// Returns the rarity of all its signs together.
    fn add_sign(&mut self, sign: Sign, rarity: Rarity) -> Rarity {
        if let Some((_, known)) = self.signs.iter_mut().find(|(known, _)| *known == sign) {
            *known = rarity.max(*known);
        } else if !self.signs.is_full() {
            self.signs.push((sign, rarity));
        } else if let Some(weakest) = self.signs.iter_mut().min_by_key(|(_, known)| *known)
            && weakest.1 < rarity
        {
            *weakest = (sign, rarity);
        }
        self.signs.iter().map(|&(_, rarity)| rarity).sum()
    }

    fn sight<'a>(record: Option<&IdRecord>, frame: &'a Frame) -> Result<Sighting<'a>, &'static str> {
        let transfer = record.and_then(|record| record.transfer.as_ref());
        Sighting::of(frame, record.and_then(|record| record.has_address), |address, sequence| {
            transfer.is_some_and(|open| open.address == address && open.countdown.expects(sequence))
        })
    }
}

impl Signs {
    fn sight<'a>(&self, frame: &'a Frame) -> Result<Sighting<'a>, &'static str> {
        IdRecord::sight(self.ids.get(&frame.id()), frame)
    }

    fn proof(&self, id: Id) -> Option<&'static str> {
        self.ids.get(&id)?.proof
    }

    pub fn shape(&self, frame: &Frame) -> Fit {
        self.sight(frame).map_or_else(Fit::Misfit, |sighting| fit(frame.id(), &sighting))
    }

    /// Whether a frame on an id outside the standard ones makes that id worth trying.
    pub fn discovers(&mut self, frame: &Frame, history: &History, is_named: bool) -> bool {
        // Most frames end here: neither of their first two bytes can begin a segment.
        if !frame.data().iter().take(2).any(|byte| (1..=0x32).contains(byte)) {
            return false;
        }
        let (id, Ok(sighting)) = (frame.id(), self.sight(frame)) else { return false };
        let is_tidy = sighting.padding > Padding::Mixed;
        let is_found = is_named && is_tidy && sighting.address.is_none()
            || is_tidy && sighting.content == Content::Typical
            || self.request_for(id, &sighting).is_some()
            || self.ids.get(&id).is_some_and(|record| {
                record.proof.is_some() || self.continues_transfer(record, &sighting, history)
            });
        if !is_found {
            self.follow(id, &sighting, Some(history));
        }
        is_found
    }

    /// Whether a consecutive frame continues a transfer for which more speaks than the sequence number.
    fn continues_transfer(&self, record: &IdRecord, sighting: &Sighting, history: &History) -> bool {
        let unbroken = record.transfer.filter(|open| sighting.is_expected && open.count + 1 == history.count);
        unbroken.is_some_and(|open| {
            open.is_diagnostic
                || open.consecutive_frames > 0
                || self.last_continue.is_some_and(|(_, at)| at > open.clock)
        })
    }

    pub fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let (id, Ok(sighting)) = (frame.id(), self.sight(frame)) else { return Evidence::None };
        let usage = ids::usage(id);
        // One fit among frames that do not fit is chance, whatever it seems to answer.
        let is_steady =
            usage == Usage::Standard || history.streak == history.count || history.streak >= GRACE / 2;
        if is_steady {
            self.weigh_answer(id, &sighting, history);
        }
        self.follow(id, &sighting, Some(history));

        let record = self.record(id);
        if let Segment::Single(data) = sighting.segment {
            (record.run, record.lengths) = match fit >= Fit::Plausible {
                true => (
                    record.run.min(history.streak.saturating_sub(1)) + 1,
                    record.lengths | 1 << (data.len() % 64),
                ),
                false => (0, 0),
            };
            let is_convincing = match usage {
                Usage::Standard => fit == Fit::Distinct && record.run >= 2,
                // Any broadcast can look like a reply, and would then be read as readings and trouble codes.
                _ if fit < Fit::Plausible || data.first().is_none_or(|&first| service::is_reply(first)) => {
                    false
                }
                _ => {
                    let rarity = message_rarity(id, &sighting).among(history.count);
                    record.add_sign(Sign::Request { service: data[0] }, rarity) >= history.needed
                        && record.run >= 4
                        && (fit == Fit::Distinct || record.lengths.count_ones() >= 2)
                }
            };
            if is_convincing {
                record.proof.get_or_insert(REQUESTS);
            }
        }
        let proof = record.proof;
        match proof {
            Some(reason) => Evidence::Proof(reason),
            None if ids::partner(id).is_some_and(|partner| self.proof(partner).is_some()) => Evidence::Sender,
            // The standards give these ids to diagnostics, so a message that fits counts for more than elsewhere.
            None if usage == Usage::Standard && fit == Fit::Distinct => Evidence::Siblings,
            None if usage != Usage::Standard && history.count > GRACE => Evidence::Against,
            None => Evidence::None,
        }
    }

    /// Proves both ids if the frame answers a request, and the id's answers so far are too rare for chance.
    fn weigh_answer(&mut self, id: Id, sighting: &Sighting, history: &History) {
        let (Some((requester, request)), Some(reply)) = (self.request_for(id, sighting), sighting.opening())
        else {
            return;
        };
        let echoed = [1, 2]
            .map(|at| reply.get(at).filter(|&byte| request.get(at) == Some(byte)).map_or(0, |&byte| byte));
        let own = message_rarity(id, sighting)
            + ECHOED_BYTE.times(echoed.iter().filter(|&&byte| byte != 0).count());
        let rarity = own.among(history.count) + self.record(requester).request_rarity;
        let signs = self.record(id).add_sign(Sign::Answer { service: reply[0], echoed }, rarity);
        if ids::usage(id) == Usage::Standard && ids::usage(requester) == Usage::Standard
            || signs >= history.needed
        {
            self.prove(id, ANSWERED);
            self.prove(requester, ANSWERED);
        }
    }

    /// Keeps up with an id that is proven, and so no longer weighed. Its frames are evidence for its partners.
    pub fn overhear(&mut self, frame: &Frame) {
        if let (Some(_), Ok(sighting)) = (self.proof(frame.id()), self.sight(frame)) {
            self.follow(frame.id(), &sighting, None);
        }
    }

    /// The id and the first bytes of the request that a frame seems to answer.
    fn request_for(&self, id: Id, sighting: &Sighting) -> Option<(Id, &[u8])> {
        let reply = sighting.opening().filter(|_| sighting.content > Content::Other)?;
        let is_typical = sighting.content == Content::Typical;
        let mut requests =
            self.pending.answered_by(id, reply).map(|((requester, _), request)| (requester, request));
        requests.find(|&(requester, _)| {
            requester.is_extended() == id.is_extended()
                && (is_typical || ids::usage(requester).min(ids::usage(id)) > Usage::Other)
        })
    }

    /// Takes note of requests, flow control and transfers.
    fn follow(&mut self, id: Id, sighting: &Sighting, history: Option<&History>) {
        self.clock += 1;
        let (clock, count) = (self.clock, history.map_or(0, |history| history.count));
        let is_tidy = sighting.padding > Padding::Mixed;
        if let Some(request @ &[first, ..]) = sighting.opening()
            && !service::is_reply(first)
            && sighting.content > Content::Other
            && (is_tidy || sighting.content == Content::Typical || ids::usage(id) == Usage::Standard)
        {
            self.pending.add((id, sighting.address), request);
            self.record(id).request_rarity = message_rarity(id, sighting).among(count);
        }
        match sighting.segment {
            Segment::First { size, data } => {
                self.record(id).transfer = Some(Transfer {
                    size,
                    opening: (message_rarity(id, sighting), count),
                    address: sighting.address,
                    countdown: Countdown::new(size, data),
                    is_diagnostic: sighting.content > Content::Other,
                    consecutive_frames: 0,
                    receiver: None,
                    clock,
                    count,
                });
            }
            Segment::Consecutive { sequence, data } if sighting.is_expected => {
                self.advance(id, sequence, data, history);
            }
            Segment::FlowControl(flow) if flow.status == Status::Continue && is_tidy => {
                let record = self.record(id);
                record.continues_sent = record.continues_sent.saturating_add(1);
                self.last_continue = Some((id, clock));
            }
            _ => {}
        }
        if sighting.is_convincing() && history.is_some() {
            self.record(id).has_address = Some(sighting.address.is_some());
        }
    }

    fn advance(&mut self, id: Id, sequence: u8, data: &[u8], history: Option<&History>) {
        let Some(mut transfer) = self.record(id).transfer.take() else { return };
        // Any other frame on the id in between shows that the two only looked like a transfer.
        let is_unbroken = history.is_none_or(|history| history.count == transfer.count.wrapping_add(1));
        if !is_unbroken || transfer.countdown.take(sequence, data).is_err() {
            return;
        }
        if let Some((receiver, _)) =
            self.last_continue.filter(|&(from, at)| from != id && at > transfer.clock)
        {
            let record = self.record(receiver);
            record.continues_followed = record.continues_followed.saturating_add(1);
            // An id that sends `30 00 00` all the time is not answering anything.
            transfer.receiver =
                Some(receiver).filter(|_| record.continues_followed > record.continues_sent / 2);
        }
        transfer.consecutive_frames += 1;
        if !transfer.countdown.is_complete() {
            let count = history.map_or(0, |history| history.count);
            self.record(id).transfer = Some(Transfer { clock: self.clock, count, ..transfer });
        } else if transfer.is_diagnostic || transfer.consecutive_frames > 1 || transfer.receiver.is_some() {
            self.weigh_transfer(id, &transfer, history);
        }
    }

    /// Proves both ends of a completed transfer, if the id's transfers so far are too rare for chance.
    /// Without a history, the id is proven already.
    fn weigh_transfer(&mut self, id: Id, transfer: &Transfer, history: Option<&History>) {
        let (opening, frames_before) = transfer.opening;
        let rarity = opening
            + TRANSFER
            + FURTHER_FRAME.times((transfer.consecutive_frames as usize - 1).min(4))
            + FLOW_CONTROL.when(transfer.receiver.is_some());
        let signs =
            self.record(id).add_sign(Sign::Transfer { size: transfer.size }, rarity.among(frames_before));
        if ids::usage(id) == Usage::Standard || history.is_none_or(|history| signs >= history.needed) {
            self.prove(id, COMPLETED);
            if let Some(receiver) = transfer.receiver {
                self.prove(receiver, COMPLETED);
            }
        }
    }

    fn prove(&mut self, id: Id, reason: &'static str) {
        self.record(id).proof.get_or_insert(reason);
    }

    fn record(&mut self, id: Id) -> &mut IdRecord {
        if self.ids.len() >= MAX_IDS && !self.ids.contains_key(&id) {
            let mut room = MAX_IDS / 2;
            self.ids.retain(|_, record| {
                room = room.saturating_sub(record.proof.is_some().into());
                record.proof.is_some() && room > 0
            });
        }
        self.ids.entry(id).or_default()
    }
}

/// How seldom other traffic looks like this single or first frame.
fn message_rarity(id: Id, sighting: &Sighting) -> Rarity {
    let content = match sighting.content {
        Content::Other => Rarity(0),
        Content::Possible => Rarity(1),
        Content::Typical => Rarity(9),
    };
    let place = match ids::usage(id) {
        Usage::Other => Rarity(0),
        Usage::Customary => Rarity(2),
        Usage::Standard => Rarity(7),
    };
    content + place + Rarity(7).when(sighting.padding == Padding::Marked)
}

fn fit(id: Id, sighting: &Sighting) -> Fit {
    let Sighting { content, padding, .. } = *sighting;
    let (usage, is_typical) = (ids::usage(id), content == Content::Typical);
    let is_reply = matches!(sighting.opening(), Some(&[first, ..]) if service::is_reply(first));
    match (sighting.segment, usage) {
        (Segment::Consecutive { .. }, _) => Fit::Loose.plausible_if(sighting.is_expected),
        (Segment::FlowControl(_), _) => {
            Fit::Loose.plausible_if(usage > Usage::Other && padding >= Padding::Even)
        }
        _ if content == Content::Other => Fit::Loose,
        (_, Usage::Standard) => Fit::Plausible.distinct_if(is_typical || padding >= Padding::Even),
        _ if !is_typical => Fit::Loose,
        // Off the standard ids, a reply counts only with its request or its transfer.
        _ if is_reply => Fit::Loose.plausible_if(usage == Usage::Customary || padding >= Padding::Even),
        (_, Usage::Customary) => Fit::Plausible.distinct_if(padding >= Padding::Even),
        (_, Usage::Other) => {
            Fit::Loose.plausible_if(padding == Padding::Even).distinct_if(padding == Padding::Marked)
        }
    }
}
