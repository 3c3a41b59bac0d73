//! Requests that wait for their answer.

use std::collections::VecDeque;
use std::time::Duration;

use crate::can::capture::{Captured, Iface};
use crate::can::clock::Moment;
use crate::can::frame::Frame;
use crate::model::health::Awaited;
use crate::model::table::{Flow, Purpose};
use crate::model::{Decoded, StreamId, Topic};

/// J1939's limit, and longer than that of any of the manuals.
const PATIENCE: Duration = Duration::from_millis(1250);
/// Two devices answer one request within this time of each other.
const ECHO_TIME: Duration = Duration::from_millis(100);
/// Further requests are not followed until these are settled.
const MAX_WAITING: usize = 256;

#[derive(Clone)]
pub struct Request {
    pub awaited: Awaited,
    pub asked: Moment,
    pub captured: Captured,
    pub who: Decoded,
    /// The frame before it had the same time, so the log may have its answer first.
    pub shares_time: bool,
    /// How often it was sent, less its answers. It stays until it is due, since further answers may follow.
    outstanding: u32,
    /// The latest, with its record's topic.
    answer: Option<(Duration, Frame, Topic)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Answer {
    No,
    Yes,
    /// One node has answered one request for a value twice.
    Again,
}

/// In the order in which they fall due.
#[derive(Clone, Default)]
pub struct Requests {
    waiting: VecDeque<Request>,
    last_frame: Option<Duration>,
}

impl Requests {
    #[inline]
    pub fn follow(&mut self, captured: &Captured, decoded: &Decoded, at: Option<Moment>) -> Answer {
        let Some(asked @ Moment { elapsed: at, .. }) = at else { return Answer::No };
        let shares_time = self.last_frame.replace(at) == Some(at);
        // A report asks for nothing, but may be an answer.
        if decoded.flow == Flow::Report && self.waiting.is_empty() {
            return Answer::No;
        }
        self.follow_exchange(captured, decoded, asked, shares_time)
    }

    fn follow_exchange(
        &mut self,
        captured: &Captured,
        decoded: &Decoded,
        asked: Moment,
        shares_time: bool,
    ) -> Answer {
        let at = asked.elapsed;
        let is_here = |request: &Request| request.captured.iface == captured.iface;
        if decoded.flow != Flow::Report
            && let Some(awaited) = decoded.protocol.health.awaited(captured, decoded)
        {
            let is_same = |request: &Request| request.awaited == awaited && is_here(request);
            let earlier = self.waiting.iter().find(|request| is_same(request));
            let outstanding = earlier.map_or(0, |earlier| earlier.outstanding).saturating_add(1);
            self.waiting.retain(|request| !(is_same(request) && request.answer.is_some()));
            if let Some(unanswered) = self.waiting.iter_mut().find(|request| is_same(request)) {
                unanswered.outstanding = outstanding;
            } else if self.waiting.len() < MAX_WAITING {
                let (captured, who) = (*captured, decoded.heading());
                self.waiting.push_back(Request {
                    awaited,
                    asked,
                    captured,
                    who,
                    shares_time,
                    outstanding,
                    answer: None,
                });
            }
            return Answer::No;
        }
        let answered = self
            .waiting
            .iter_mut()
            .filter(|request| is_here(request) && request.is_met_by(captured, decoded));
        answered.map(|request| request.take_answer(captured, decoded, at)).max().unwrap_or(Answer::No)
    }

    pub fn next_deadline(&self) -> Option<Duration> {
        self.waiting.iter().find(|request| request.is_open()).map(Request::due)
    }

    /// Of the oldest request, answered or not.
    #[inline]
    pub fn next_expiry(&self) -> Option<Duration> {
        self.waiting.front().map(Request::due)
    }

    pub fn next_unanswered(&mut self, now: Duration) -> Option<Request> {
        while self.next_expiry()? < now {
            if let Some(request) = self.waiting.pop_front().filter(Request::is_open) {
                return Some(request);
            }
        }
        None
    }

    pub fn forget(&mut self, iface: &Iface) {
        self.waiting.retain(|request| request.captured.iface != *iface);
    }

    pub fn retract(&mut self, stream: StreamId) {
        self.waiting.retain(|request| request.who.stream != stream);
    }
}

impl Request {
    pub fn is_met_by(&self, captured: &Captured, decoded: &Decoded) -> bool {
        self.awaited.protocol.health.answers(self.awaited, captured, decoded)
    }

    pub fn due(&self) -> Duration {
        self.asked.elapsed + PATIENCE
    }

    fn take_answer(&mut self, captured: &Captured, decoded: &Decoded, at: Duration) -> Answer {
        let is_alike = |(then, frame, topic): (Duration, Frame, Topic)| {
            at.saturating_sub(then) <= ECHO_TIME
                && topic == decoded.topic
                && frame.data().first() == captured.frame.data().first()
        };
        let is_again = self.awaited.is_owed
            && self.outstanding == 0
            && decoded.purpose == Purpose::Readout
            && self.answer.is_some_and(is_alike);
        self.outstanding = self.outstanding.saturating_sub(1);
        self.answer = Some((at, captured.frame, decoded.topic));
        if is_again { Answer::Again } else { Answer::Yes }
    }

    fn is_open(&self) -> bool {
        self.answer.is_none() && self.awaited.is_owed
    }
}
