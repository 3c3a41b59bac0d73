//! What a protocol tells the health monitor about its records, beyond their values and their purpose.

use super::gauge::Gauge;
use super::table::{Flow, Purpose};
use super::{Decoded, Entry, ProtocolId, Tone, Topic};
use crate::can::capture::Captured;
use crate::can::frame::{Id, Kind};

/// A protocol overrides only the rules in which it differs. Each gets records of that protocol alone,
/// but for `answers`.
pub trait Rules: Sync {
    /// Whether the record's node sent the frame.
    fn is_from_node(&self, decoded: &Decoded) -> bool {
        decoded.flow.is_unasked() || decoded.flow == Flow::Reply
    }

    /// Whether only one node may send on this record's id.
    fn owns_id(&self, _decoded: &Decoded) -> bool {
        false
    }

    /// Whether `new`, on the same id, shows that `old` was a provisional reading.
    fn supersedes(&self, _new: &Decoded, _old: &Decoded) -> bool {
        false
    }

    /// Whether a record also goes by `name`, that of the messages without a layout. It does if it has kept their
    /// fields, so that a script which reads the bytes is not cut off by a table for its message.
    fn is_also_called(&self, _decoded: &Decoded, _name: &str) -> bool {
        false
    }

    /// What a record says about the make, model and version of its sender. Of the records that come unasked,
    /// only those with `Purpose::Identity` are looked at.
    fn identity(&self, decoded: &Decoded) -> Vec<Entry> {
        if decoded.purpose != Purpose::Identity {
            return Vec::new();
        }
        // These say how the message travelled.
        let is_telling = |entry: &&Entry| !["data", "destination", "channel", "result"].contains(&entry.name);
        // Text shows a word in place of such a number, and JSON has both.
        let has_word = |number: &Entry| {
            decoded.entries.iter().any(|word| word.name.strip_suffix("_name") == Some(number.name))
        };
        decoded
            .entries
            .iter()
            .filter(|entry| entry.tone == Tone::Normal || has_word(entry))
            .filter(is_telling)
            .cloned()
            .collect()
    }

    /// What a record says about a device other than its faults.
    fn news(&self, _captured: &Captured, _decoded: &Decoded) -> Option<News> {
        None
    }

    /// A device's maker and model as a person would say them, from what `identity` has given.
    fn make(&self, _identity: &[Entry]) -> Option<String> {
        None
    }

    /// Whether an earlier fault still stands, though this record of its message does not name it, or erases faults.
    fn keeps_fault(&self, _decoded: &Decoded, _fault: &Entry) -> bool {
        false
    }

    /// The members of a trouble code that may change while it stays the same fault.
    fn passing_members(&self) -> &'static [&'static str] {
        &[]
    }

    /// A fault in the words of the machine's owner, where its name and value would not do.
    fn fault_phrase(&self, _fault: &Entry) -> Option<String> {
        None
    }

    /// The record's readings that other devices may give too.
    fn gauges(&self, _decoded: &Decoded) -> Vec<Gauge> {
        Vec::new()
    }

    /// What a request asks for, where its message's name does not say.
    fn request_name(&self, request: &Decoded) -> Option<String> {
        match request.topic {
            _ if !request.label.is_empty() => Some(request.label.to_string()),
            Topic::Object { index, sub } => Some(format!("object {index:#06X}:{sub}")),
            _ => None,
        }
    }

    /// What would answer the record, if it is a request.
    fn awaited(&self, _captured: &Captured, decoded: &Decoded) -> Option<Awaited> {
        Awaited::reply_to(decoded)
    }

    /// Whether a record of any protocol is what one of this protocol's requests waits for.
    fn answers(&self, awaited: Awaited, _captured: &Captured, decoded: &Decoded) -> bool {
        awaited.is_reply(decoded)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum News {
    /// The sender has started.
    BootUp(Option<NodeState>),
    /// The sender is alive, and may say in what state.
    Alive(Option<NodeState>),
    /// The same from a heartbeat that also has the sender's faults, and a count by which its decoder follows it.
    Status { state: Option<NodeState>, has_restarted: bool, is_shared: bool },
    /// The record's node, or every node, is told to stop or to reset.
    Halt { is_reset: bool },
    /// The sender has erased the faults that it gave in the messages of these names, but for those that `keeps_fault`
    /// spares.
    Erased(&'static [&'static str]),
    /// The sender takes its address under this unique name.
    Claim(u64),
    /// The sender's 16-bit counts of transmit and receive errors.
    ErrorCounts { transmit: u32, receive: u32 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeState {
    pub name: &'static str,
    pub phase: Phase,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Starting,
    /// It runs, but sends no process data.
    Idle,
    Operating,
}

/// What would answer a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Awaited {
    pub protocol: ProtocolId,
    /// `None` if any may answer.
    pub node: Option<u32>,
    /// Nobody has to answer a request to all.
    pub is_owed: bool,
    /// What was asked for, in the protocol's own terms.
    pub topic: u32,
}

impl Awaited {
    pub fn new(protocol: ProtocolId, addressee: Option<u32>, topic: u32) -> Awaited {
        let node = addressee.filter(|&node| Some(node) != protocol.nodes.broadcast);
        Awaited { protocol, node, is_owed: node.is_some(), topic }
    }

    /// Any reply from the node that a request goes to.
    pub fn reply_to(decoded: &Decoded) -> Option<Awaited> {
        (decoded.flow == Flow::Request).then(|| Awaited::new(decoded.protocol, decoded.node, 0))
    }

    pub fn is_reply(self, decoded: &Decoded) -> bool {
        decoded.flow == Flow::Reply && self.is_from(decoded)
    }

    pub fn is_from(self, decoded: &Decoded) -> bool {
        self.protocol == decoded.protocol && (self.node.is_none() || self.node == decoded.node)
    }
}

/// The rules of a protocol with none of its own.
pub struct Plain;

impl Rules for Plain {}

/// The rules where a request is a remote frame, and its answer the data on the same id.
pub struct ByRemoteFrame;

impl ByRemoteFrame {
    fn topic(id: Id) -> u32 {
        id.number() | u32::from(id.is_extended()) << 31
    }
}

impl Rules for ByRemoteFrame {
    fn awaited(&self, captured: &Captured, decoded: &Decoded) -> Option<Awaited> {
        let topic = ByRemoteFrame::topic(captured.frame.id());
        (decoded.flow == Flow::Request).then_some(Awaited {
            protocol: decoded.protocol,
            node: None,
            topic,
            is_owed: true,
        })
    }

    fn answers(&self, awaited: Awaited, captured: &Captured, _: &Decoded) -> bool {
        awaited.topic == ByRemoteFrame::topic(captured.frame.id()) && captured.frame.kind() != Kind::Remote
    }
}
