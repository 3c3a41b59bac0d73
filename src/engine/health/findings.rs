//! The list of findings. One that comes again is counted, and gains an episode. Where there are too many findings or
//! episodes they are thinned evenly over the run, and what is left out is counted.

use std::collections::VecDeque;
use std::mem::discriminant;
use std::time::Duration;

use super::{Cause, DeviceKey, Episode, Finding, Scope};
use crate::can::capture::{Captured, Iface};
use crate::can::clock::Moment;
use crate::can::frame::Frame;
use crate::engine::stream::StreamKey;
use crate::model::{Decoded, Guessed, StreamId};

const MAX_FINDINGS: usize = 1024;
/// For one finding, and for all together.
const MAX_EPISODES: usize = 2048;
const MAX_EPISODES_IN_ALL: usize = 8192;
/// What happens again within this time is still the same episode.
const PAUSE: Duration = Duration::from_secs(10);
const MAX_RETRACTED: usize = 32;
const MAX_ABSENT_NODES: usize = 256;
const MAX_REQUEST_NAMES: usize = 8;

/// In the order in which they last came.
#[derive(Clone, Default)]
pub struct Findings {
    list: VecDeque<Box<Finding>>,
    /// At least as many as all the findings have.
    episodes: usize,
    /// The latest of those whose guess was given up. It may yet prove right.
    retracted: VecDeque<Box<Finding>>,
}

impl Findings {
    /// Returns the interface of each finding that had to make room.
    pub fn add(&mut self, finding: Finding) -> Vec<Iface> {
        self.add_beyond_limit(finding);
        if self.episodes > MAX_EPISODES_IN_ALL {
            self.thin_episodes();
        }
        if self.list.len() > MAX_FINDINGS { self.make_room() } else { Vec::new() }
    }

    pub fn add_beyond_limit(&mut self, mut finding: Finding) {
        if finding.episodes.is_empty() {
            let is_over = !finding.cause.stands();
            finding.episodes.extend(finding.time.map(|time| Episode { is_over, ..Episode::at(time) }));
        }
        let place = self.list.iter().rposition(|earlier| repeats(&finding, earlier));
        let (known, joined) = match place.and_then(|place| self.list.remove(place)) {
            Some(earlier) => (earlier.episodes.len(), join(*earlier, finding)),
            None => (0, finding),
        };
        self.episodes += joined.episodes.len().saturating_sub(known);
        self.list.push_back(Box::new(joined));
    }

    /// Whether it would only draw out an episode that is listed.
    pub fn is_continued_by(&self, finding: &Finding) -> bool {
        let earlier = || self.list.iter().rfind(|earlier| repeats(finding, earlier));
        let is_recent = |last: &Episode| finding.time.is_none_or(|time| time.since(last.end) <= PAUSE);
        !has_own_length(finding)
            && earlier().is_some_and(|earlier| earlier.episodes.last().is_none_or(is_recent))
    }

    /// Ends the open episode of each finding for which `has_ended` holds.
    pub fn end(&mut self, time: Option<Moment>, has_ended: impl Fn(&Finding) -> bool) {
        for finding in self.list.iter_mut().filter(|finding| finding.is_open() && has_ended(finding)) {
            if let Some((episode, time)) = finding.episodes.last_mut().zip(time) {
                (episode.end, episode.is_over) = (time.max(episode.start), true);
            }
        }
    }

    /// Removes those with an open episode that pass the test.
    pub fn take_open(&mut self, is_wanted: impl Fn(&Finding) -> bool) -> Vec<Finding> {
        let open = take_where(&mut self.list, |finding| finding.is_open() && is_wanted(finding));
        open.into_iter().rev().map(|finding| *finding).collect()
    }

    /// Takes back what was found in a reading that seems wrong from `time` on.
    pub fn retract(&mut self, stream: StreamId, time: Option<Moment>) {
        let is_its = |finding: &Finding| finding.who.stream == stream && finding.scope() == Scope::Messages;
        self.end(time, |finding| is_its(finding) && finding.rests_on_guess());
        for finding in take_where(&mut self.list, is_its).into_iter().filter(|it| it.rests_on_guess()) {
            if self.retracted.len() == MAX_RETRACTED {
                self.retracted.pop_front();
            }
            self.retracted.push_back(finding);
        }
    }

    /// The reading has come back, and what was found in it does too.
    pub fn restore(&mut self, stream: StreamId) {
        for finding in take_where(&mut self.retracted, |finding| finding.who.stream == stream) {
            self.episodes += finding.episodes.len();
            self.list.push_back(finding);
        }
    }

    /// Lifts the doubt from the findings that this record bears out, and returns them.
    pub fn confirm(&mut self, captured: &Captured, decoded: &Decoded) -> Vec<Finding> {
        if decoded.confidence.is_none() || decoded.guessed != Guessed::Nothing {
            return Vec::new();
        }
        let device = DeviceKey::of(captured, decoded);
        let is_borne_out = |finding: &Finding| {
            let who = &finding.who;
            // A fault may come only once, before any other frame has proved its sender.
            let is_by_sender = who.guessed == Guessed::Protocol
                && who.candidates.is_empty()
                && device.is_some()
                && decoded.is_from_node();
            finding.rests_on_guess()
                && (who.stream == decoded.stream || is_by_sender)
                && finding.device() == device
        };
        let mut confirmed = Vec::new();
        for finding in self.list.iter_mut().filter(|finding| is_borne_out(finding)) {
            finding.who.guessed = Guessed::Nothing;
            // Its make may still be a guess.
            if finding.who.device == decoded.device {
                finding.who.confidence = decoded.confidence;
                finding.who.candidates.clear();
            }
            confirmed.push(Finding::clone(finding));
        }
        confirmed
    }

    /// Those that still stand, as if found at `start`.
    pub fn standing(self, start: Moment) -> impl Iterator<Item = Finding> {
        let stands = |finding: &Finding| finding.cause.stands() && finding.is_open();
        self.list.into_iter().filter(move |finding| stands(finding)).map(move |finding| Finding {
            time: Some(start),
            count: 1,
            episodes: Vec::new(),
            episodes_left_out: 0,
            stride: 1,
            began_earlier: true,
            ..*finding
        })
    }

    /// With the faults that still stand drawn out to `now`. An outage goes only as far as it was watched.
    pub fn into_list(self, now: Moment) -> Vec<Finding> {
        let mut list: Vec<_> = self.list.into_iter().map(|finding| *finding).collect();
        let standing = list.iter_mut().filter(|finding| finding.cause.stands());
        for episode in standing.flat_map(|finding| &mut finding.episodes).filter(|episode| !episode.is_over) {
            episode.end = episode.end.max(now);
        }
        list
    }

    /// Halves those of the findings that have the most.
    fn thin_episodes(&mut self) {
        loop {
            self.episodes = self.list.iter().map(|finding| finding.episodes.len()).sum();
            match self.list.iter_mut().max_by_key(|finding| finding.episodes.len()) {
                Some(finding)
                    if self.episodes > MAX_EPISODES_IN_ALL / 8 * 7 && finding.episodes.len() > 3 =>
                {
                    halve(finding)
                }
                _ => return,
            }
        }
    }

    /// Drops some of the least grave: those that follow another most closely, so that the rest stay spread out.
    fn make_room(&mut self) -> Vec<Iface> {
        let least = self.list.iter().map(|finding| finding.severity()).max();
        let start = |finding: &Finding| finding.start().unwrap_or_default().elapsed;
        let lesser = self.list.iter().enumerate().filter(|(_, finding)| Some(finding.severity()) == least);
        let mut starts: Vec<_> = lesser.map(|(place, finding)| (start(finding), place)).collect();
        starts.sort();
        let mut pairs: Vec<_> =
            starts.chunks_exact(2).map(|pair| (pair[1].0 - pair[0].0, pair[1].1)).collect();
        pairs.sort();
        let mut places: Vec<_> = pairs.iter().take(MAX_FINDINGS / 8).map(|&(_, place)| place).collect();
        if places.is_empty() {
            places.push(starts[0].1);
        }
        places.sort();
        places.into_iter().rev().filter_map(|place| Some(self.list.remove(place)?.iface)).collect()
    }
}

fn take_where(
    list: &mut VecDeque<Box<Finding>>,
    is_wanted: impl Fn(&Finding) -> bool,
) -> VecDeque<Box<Finding>> {
    if !list.iter().any(|finding| is_wanted(finding)) {
        return VecDeque::new();
    }
    let (wanted, others) = std::mem::take(list).into_iter().partition(|finding| is_wanted(finding));
    *list = others;
    wanted
}

fn repeats(finding: &Finding, earlier: &Finding) -> bool {
    if discriminant(&finding.cause) != discriminant(&earlier.cause) || finding.iface != earlier.iface {
        return false;
    }
    let id = |finding: &Finding| finding.frame.as_ref().map(Frame::id);
    let message = |finding: &Finding| finding.key().map(StreamKey::any_topic);
    let is_same_message = || id(finding) == id(earlier) && message(finding) == message(earlier);
    let parties = |finding: &'_ Finding| finding.parties.iter().map(|party| party.key).collect::<Vec<_>>();
    match (&finding.cause, &earlier.cause) {
        (Cause::Silence(one), Cause::Silence(other)) => {
            one.scope == other.scope
                && match one.scope {
                    Scope::Bus => true,
                    Scope::Device => {
                        finding.device() == earlier.device() && parties(finding) == parties(earlier)
                    }
                    Scope::Messages => {
                        let has = |whole: &Finding, part: &Finding| {
                            whole.symptoms.iter().any(|symptom| symptom.who.stream == part.who.stream)
                        };
                        has(finding, earlier) && has(earlier, finding)
                    }
                }
        }
        (Cause::Absent(_), _) => finding.who.protocol == earlier.who.protocol,
        (Cause::Conflict(one), Cause::Conflict(other)) => one.subject == other.subject,
        (Cause::Fault(_), _) => finding.is_same_fault(earlier),
        (Cause::ErrorFrame(_), _) => {
            finding.who.stream == earlier.who.stream && finding.cause == earlier.cause
        }
        (Cause::Warning(one), Cause::Warning(other)) => {
            discriminant(one) == discriminant(other) && is_same_message()
        }
        (one, other) => one.kind() == other.kind() && is_same_message(),
    }
}

fn has_own_length(finding: &Finding) -> bool {
    finding.cause.stands() || matches!(finding.cause, Cause::Silence(_))
}

fn join(mut earlier: Finding, mut latest: Finding) -> Finding {
    let has_own_length = has_own_length(&latest);
    let mut overlap = Duration::ZERO;
    for episode in std::mem::take(&mut latest.episodes) {
        match earlier.episodes.last_mut() {
            // Some of the messages of that outage have stayed away, so it goes on.
            Some(last) if matches!(latest.cause, Cause::Silence(_)) && episode.start < last.end => {
                (overlap, latest.count) = (last.end.since(episode.start), 0);
                (last.end, last.is_over) = (episode.end, episode.is_over);
            }
            Some(last) if !has_own_length && episode.start.since(last.end) <= PAUSE => {
                last.end = last.end.max(episode.end)
            }
            _ => push(&mut earlier, episode),
        }
    }
    match (earlier.cause, &mut latest.cause) {
        (Cause::Absent(mut nodes), Cause::Absent(new)) => {
            nodes.extend(new.iter().take(MAX_ABSENT_NODES.saturating_sub(nodes.len())));
            *new = nodes;
        }
        (Cause::Unanswered(mut names), Cause::Unanswered(new)) => {
            names.extend(std::mem::take(new).into_iter().take(MAX_REQUEST_NAMES.saturating_sub(names.len())));
            *new = names;
        }
        (Cause::Silence(before), Cause::Silence(now)) => {
            now.length = (now.length + before.length).saturating_sub(overlap);
            now.longest = now.longest.max(before.longest);
            now.messages = now.messages.max(before.messages);
            now.has_heartbeat |= before.has_heartbeat;
            now.is_understood |= before.is_understood;
        }
        _ => {}
    }
    let Finding { episodes, episodes_left_out, stride, began_earlier, count, .. } = earlier;
    Finding { count: count + latest.count, episodes, episodes_left_out, stride, began_earlier, ..latest }
}

/// Every `stride`th episode is kept, and the latest.
fn push(finding: &mut Finding, episode: Episode) {
    let latest = (finding.episodes.len() as u64 + finding.episodes_left_out).saturating_sub(1);
    if !latest.is_multiple_of(finding.stride) && finding.episodes.pop().is_some() {
        finding.episodes_left_out += 1;
    }
    finding.episodes.push(episode);
    if finding.episodes.len() > MAX_EPISODES {
        halve(finding);
    }
}

fn halve(finding: &mut Finding) {
    let count = finding.episodes.len();
    let numbered = std::mem::take(&mut finding.episodes).into_iter().enumerate();
    finding.episodes = numbered
        .filter(|(place, _)| place % 2 == 0 || place + 1 == count)
        .map(|(_, episode)| episode)
        .collect();
    finding.episodes_left_out += (count - finding.episodes.len()) as u64;
    finding.stride = finding.stride.saturating_mul(2);
}
