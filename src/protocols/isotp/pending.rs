//! The latest request on each id, by which a reply finds the id that it answers.

use std::collections::VecDeque;

use arrayvec::ArrayVec;

use super::service;
use crate::can::frame::Id;

const REMEMBERED: usize = 16;

/// One direction of a connection: its id, and its address byte if it has one.
pub type Channel = (Id, Option<u8>);

/// The newest comes first, each with its first bytes.
#[derive(Default)]
pub struct Pending(VecDeque<(Channel, ArrayVec<u8, 7>)>);

impl Pending {
    pub fn add(&mut self, channel: Channel, request: &[u8]) {
        self.remove(channel);
        self.0.truncate(REMEMBERED - 1);
        self.0.push_front((channel, request.iter().copied().take(7).collect()));
    }

    pub fn remove(&mut self, channel: Channel) {
        self.0.retain(|(known, _)| *known != channel);
    }

    /// The requests that a reply on `id` could answer, each with where it came from.
    pub fn answered_by(&self, id: Id, reply: &[u8]) -> impl Iterator<Item = (Channel, &[u8])> {
        let answered =
            self.0.iter().filter(move |((from, _), request)| *from != id && service::answers(request, reply));
        answered.map(|(channel, request)| (*channel, request.as_slice()))
    }
}
