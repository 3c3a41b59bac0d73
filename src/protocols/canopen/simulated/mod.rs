//! What every CANopen node does: obey NMT, beat, and serve its dictionary.

mod described;
#[cfg(test)]
mod described_tests;
pub mod lss;
mod objects;
pub mod pdo;
mod sdo;
#[cfg(test)]
mod tests;

use std::time::Duration;

pub use described::DescribedNode;
pub use sdo::{Abort, Dictionary};

use super::Function;
use super::network::{BOOT_UP, GUARDING_REPLY, HEARTBEAT, NMT};
use super::object::Address;
use crate::can::frame::{Frame, Id};
use crate::simulator::Result;
use crate::simulator::device::{Timer, Turn, ms};
use crate::simulator::fields::Received;

pub const HEARTBEAT_TIME: Address = Address::new(0x1017, 0);
const RESET_TIME: Duration = ms(100);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum NmtState {
    Booting { until: Duration },
    PreOperational,
    Operational,
    Stopped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reset {
    Node,
    Communication,
}

/// A self-starting node, which has been running for a while when the simulation starts.
pub struct Node {
    pub id: u8,
    state: NmtState,
    heartbeat: Timer,
    heartbeat_time: Duration,
    guarding_toggle: bool,
    /// The state that it enters when it has booted.
    ready: NmtState,
    server: sdo::Server,
}

impl Node {
    pub fn new(id: u8, heartbeat: Timer) -> Node {
        Node {
            id,
            state: NmtState::Operational,
            heartbeat,
            heartbeat_time: Duration::ZERO,
            guarding_toggle: false,
            ready: NmtState::Operational,
            server: sdo::Server::default(),
        }
    }

    /// One that waits for a master to start it.
    pub fn waiting(id: u8, heartbeat: Timer) -> Node {
        Node { state: NmtState::PreOperational, ready: NmtState::PreOperational, ..Node::new(id, heartbeat) }
    }

    pub fn is_operational(&self) -> bool {
        self.state == NmtState::Operational
    }

    pub fn is_booting(&self) -> bool {
        matches!(self.state, NmtState::Booting { .. })
    }

    /// Whether it may send SDOs and emergencies.
    pub fn is_active(&self) -> bool {
        matches!(self.state, NmtState::PreOperational | NmtState::Operational)
    }

    /// It is deaf and mute until then.
    pub fn reboot(&mut self, until: Duration) {
        *self = Node {
            state: NmtState::Booting { until },
            ready: self.ready,
            ..Node::new(self.id, self.heartbeat)
        };
    }

    pub fn tick(&mut self, dictionary: &impl Dictionary, turn: &mut Turn) -> Result {
        let id = Function::Heartbeat(self.id).id();
        if let NmtState::Booting { until } = self.state {
            if !turn.reached(until) {
                return Ok(());
            }
            turn.send(BOOT_UP.payload().frame(id));
            (self.state, self.heartbeat) = (self.ready, Timer(turn.now + ms(10)));
        }
        let heartbeat_time = ms(dictionary.number(HEARTBEAT_TIME).into());
        if std::mem::replace(&mut self.heartbeat_time, heartbeat_time) > heartbeat_time {
            self.heartbeat = Timer(self.heartbeat.0.min(turn.now + heartbeat_time));
        }
        if turn.every(heartbeat_time, &mut self.heartbeat) {
            turn.send(HEARTBEAT.payload().set("state", self.state_name())?.frame(id));
        }
        let timeout = self.server.expire(turn);
        self.reply(timeout, turn);
        Ok(())
    }

    /// On a reset the node reboots, and the rest is for its owner to do.
    pub fn receive(
        &mut self,
        frame: &Frame,
        dictionary: &mut impl Dictionary,
        turn: &mut Turn,
    ) -> Result<Option<Reset>> {
        match (Function::of(frame.id()), frame.data().try_into()) {
            (Some(Function::Nmt), _) if !self.is_booting() => return self.manage(frame.data(), turn.now),
            (Some(Function::SdoRequest(node)), Ok(request)) if node == self.id && self.is_active() => {
                let replies = self.server.serve(request, dictionary, turn.now);
                self.reply(replies, turn);
            }
            _ => {}
        }
        Ok(None)
    }

    pub fn receive_remote(&mut self, id: Id, turn: &mut Turn) -> Result {
        if id == Function::Heartbeat(self.id).id() && !self.is_booting() {
            let reply = GUARDING_REPLY.payload().set("state", self.state_name())?;
            turn.send(reply.set("toggle", self.guarding_toggle)?.frame(id));
            self.guarding_toggle = !self.guarding_toggle;
        }
        Ok(())
    }

    fn manage(&mut self, data: &[u8], now: Duration) -> Result<Option<Reset>> {
        let Some(command) = Received::of(&NMT, data) else { return Ok(None) };
        if ![0, self.id].contains(&command.raw("target")?) {
            return Ok(None);
        }
        match command.value("command")?.as_str() {
            Some("start") => self.state = NmtState::Operational,
            Some("pre_operational") => self.state = NmtState::PreOperational,
            Some("stop") => (self.state, self.server) = (NmtState::Stopped, sdo::Server::default()),
            reset => {
                self.reboot(now + RESET_TIME);
                return Ok(Some(if reset == Some("reset_node") {
                    Reset::Node
                } else {
                    Reset::Communication
                }));
            }
        }
        Ok(None)
    }

    fn reply(&self, replies: impl IntoIterator<Item = [u8; 8]>, turn: &mut Turn) {
        for reply in replies {
            turn.send(Frame::classic(Function::SdoReply(self.id).id(), &reply));
        }
    }

    fn state_name(&self) -> &'static str {
        match self.state {
            NmtState::Operational => "operational",
            NmtState::Stopped => "stopped",
            NmtState::PreOperational | NmtState::Booting { .. } => "pre_operational",
        }
    }
}
