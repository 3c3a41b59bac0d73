//! Something that is wrong.

use std::collections::BTreeSet;
use std::fmt;
use std::time::Duration;

use super::{DeviceKey, Episode, Party, Rivals};
use crate::can::capture::{Captured, EventKind, Iface};
use crate::can::clock::Moment;
use crate::can::frame::Frame;
use crate::engine::filter::Filter;
use crate::engine::stream::StreamKey;
use crate::model::{Decoded, Entry, ProtocolId, Value, Warning};
use crate::support::number::spoken;

#[derive(Clone, Debug)]
pub struct Finding {
    pub cause: Cause,
    /// When it was last noticed.
    pub time: Option<Moment>,
    pub iface: Iface,
    /// Whom and which stream it is about: a record without values.
    pub who: Decoded,
    /// The maker and model of that device, if it has told them.
    pub make: Option<String>,
    /// The other devices that it is about: those that fell silent together, disagree, or did not answer.
    pub parties: Vec<Party>,
    /// The frame that showed it; for a silence, the last frame before it.
    pub frame: Option<Frame>,
    /// How often it has come.
    pub count: u64,
    /// Oldest first. A log without timestamps has none.
    pub episodes: Vec<Episode>,
    pub episodes_left_out: u64,
    /// Of so many episodes, one is kept.
    pub(super) stride: u64,
    /// As it is observed: it continues an episode that has begun before.
    pub(super) is_repeat: bool,
    /// As it is observed: it has come before, and the guess that it rested on has now proved right.
    pub is_confirmation: bool,
    /// It already stood when the run's window opened.
    pub began_earlier: bool,
    /// The run is longer than a day, or its clock was set by days, so a time of day would not say when it was.
    pub needs_date: bool,
    /// For a silence: the first of the messages that went stale.
    pub symptoms: Vec<Finding>,
}

/// How much was silent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    Messages,
    /// One, or several together.
    Device,
    Bus,
}

impl Scope {
    pub fn name(self) -> &'static str {
        match self {
            Scope::Messages => "messages",
            Scope::Device => "device",
            Scope::Bus => "bus",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Silence {
    pub scope: Scope,
    /// How many went stale.
    pub messages: usize,
    pub has_heartbeat: bool,
    /// They are not all one device's.
    pub spans_devices: bool,
    /// Some of them are decoded.
    pub is_understood: bool,
    /// As it is observed: it was announced before, and has only grown longer.
    pub is_update: bool,
    /// Of all its episodes together, and of the longest.
    pub length: Duration,
    pub longest: Duration,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// The faults that have just become active.
    Fault(Vec<Entry>),
    RisingErrors {
        transmit: u32,
        receive: u32,
    },
    /// One message, with the time after which it was given up. The list has it as part of a `Silence`.
    Stale(Duration),
    LostHeartbeat(Duration),
    Silence(Silence),
    Reboot,
    /// With the names of what was asked for.
    Unanswered(BTreeSet<String>),
    /// Requests went to these nodes, which had never been heard.
    Absent(BTreeSet<u32>),
    /// Two devices have one node number, as this shows.
    Twins(&'static str),
    /// Two nodes send on an id that only one may use.
    SharedId {
        other: u32,
    },
    /// Two nodes claim one address, and neither moves.
    ContestedAddress {
        names: [u64; 2],
    },
    /// The device had this address before.
    Moved {
        from: u32,
    },
    /// The device has taken the address of one that has left.
    Replaced,
    /// Senders of one reading differ.
    Conflict(Box<Rivals>),
    /// One that the frame's record carries.
    Warning(Warning),
    ErrorFrame(Vec<Entry>),
    /// Frames were lost, the link was, or its controller is in trouble.
    Event(EventKind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    Fault,
    RisingErrors,
    Stale,
    LostHeartbeat,
    Reboot,
    Unanswered,
    AddressConflict,
    AddressChange,
    InstanceConflict,
    Disagreement,
    Warning,
    ErrorFrame,
    Controller,
    LostFrames,
    LinkDown,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Fault => "fault",
            Self::RisingErrors => "rising_errors",
            Self::Stale => "stale",
            Self::LostHeartbeat => "lost_heartbeat",
            Self::Reboot => "reboot",
            Self::Unanswered => "unanswered",
            Self::AddressConflict => "address_conflict",
            Self::AddressChange => "address_change",
            Self::InstanceConflict => "instance_conflict",
            Self::Disagreement => "disagreement",
            Self::Warning => "warning",
            Self::ErrorFrame => "error_frame",
            Self::Controller => "controller",
            Self::LostFrames => "lost_frames",
            Self::LinkDown => "link_down",
        }
    }

    /// Whether it says that a device is failing.
    pub fn is_fault(self) -> bool {
        matches!(
            self,
            Self::Fault | Self::RisingErrors | Self::LostHeartbeat | Self::Reboot | Self::AddressConflict
        )
    }

    /// Whether the record of a frame or an event shows it too.
    pub fn is_in_record(self) -> bool {
        matches!(
            self,
            Self::Fault
                | Self::Warning
                | Self::ErrorFrame
                | Self::Controller
                | Self::LostFrames
                | Self::LinkDown
        )
    }
}

impl Cause {
    /// Whether it lasts from when it is found until something ends it.
    pub(super) fn stands(&self) -> bool {
        matches!(self, Self::Fault(_) | Self::Conflict(_))
    }

    pub fn kind(&self) -> Kind {
        match self {
            Self::Fault(_) => Kind::Fault,
            Self::RisingErrors { .. } => Kind::RisingErrors,
            Self::Stale(_) => Kind::Stale,
            Self::LostHeartbeat(_) => Kind::LostHeartbeat,
            Self::Reboot => Kind::Reboot,
            Self::Silence(silence) if silence.has_heartbeat => Kind::LostHeartbeat,
            Self::Silence(_) => Kind::Stale,
            Self::Unanswered(_) | Self::Absent(_) => Kind::Unanswered,
            Self::Moved { .. } | Self::Replaced => Kind::AddressChange,
            Self::Conflict(rivals) if rivals.subject.instance.is_some() => Kind::InstanceConflict,
            Self::Conflict(_) => Kind::Disagreement,
            Self::Twins(_) | Self::SharedId { .. } | Self::ContestedAddress { .. } => Kind::AddressConflict,
            Self::Warning(_) => Kind::Warning,
            Self::ErrorFrame(_) => Kind::ErrorFrame,
            Self::Event(EventKind::Controller(_)) => Kind::Controller,
            Self::Event(event) if event.lost_frames().is_some() => Kind::LostFrames,
            Self::Event(_) => Kind::LinkDown,
        }
    }
}

/// Follows the name of the device and the message.
impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Fault(entries) | Self::ErrorFrame(entries) => {
                let phrases: Vec<_> = entries.iter().map(phrase).collect();
                f.write_str(&if phrases.is_empty() { "no cause given".into() } else { phrases.join(", ") })
            }
            Self::RisingErrors { transmit, receive } => {
                write!(f, "error counters rose to {transmit} on transmit and {receive} on receive")
            }
            Self::Stale(silence) => write!(f, "stale, no frame for {}", spoken(*silence)),
            Self::LostHeartbeat(silence) => write!(f, "lost, no frame for {}", spoken(*silence)),
            Self::Silence(silence) => match (silence.scope, silence.messages, spoken(silence.length)) {
                (_, 1, _) if silence.has_heartbeat => Self::LostHeartbeat(silence.length).fmt(f),
                (Scope::Bus | Scope::Device, _, length) => write!(f, "silent for {length}"),
                (_, count @ 2.., length) => write!(f, "{count} messages stale, no frame for {length}"),
                _ => Self::Stale(silence.length).fmt(f),
            },
            Self::Moved { from } => write!(f, "has moved here from address {from:#04X}"),
            Self::Replaced => f.write_str("has taken the address of another device"),
            Self::Conflict(rivals) if rivals.subject.instance.is_some() => {
                write!(f, "{} senders have this instance, and their values differ", rivals.readings.len())
            }
            Self::Conflict(rivals) => {
                write!(f, "the sources of the {} disagree", rivals.subject.quantity.name)
            }
            Self::Absent(nodes) if nodes.len() > 1 => {
                write!(
                    f,
                    "no answer from {} nodes that had not been heard, as in a search for devices",
                    nodes.len()
                )
            }
            Self::Absent(_) => f.write_str("no answer, and the node had not been heard"),
            Self::Twins(sign) => write!(f, "address conflict, two devices have this number: {sign}"),
            Self::Reboot => f.write_str("the device has restarted"),
            Self::Unanswered(_) => f.write_str("no answer"),
            Self::SharedId { other } => write!(f, "address conflict, node {other} sends on this id too"),
            Self::ContestedAddress { names: [one, other] } => {
                write!(f, "address conflict between NAME {one:016X} and NAME {other:016X}")
            }
            Self::Warning(warning) => warning.fmt(f),
            Self::Event(event) => event.fmt(f),
        }
    }
}

fn phrase(entry: &Entry) -> String {
    match &entry.value {
        Value::Bool(true) => entry.name.to_owned(),
        Value::Bool(false) => format!("not {}", entry.name),
        value => format!("{} {value}", entry.name),
    }
}

impl Finding {
    pub(super) fn new(cause: Cause, captured: &Captured, decoded: &Decoded, time: Option<Moment>) -> Finding {
        Finding {
            who: decoded.heading(),
            frame: Some(captured.frame),
            ..Finding::of_bus(cause, captured.iface, time)
        }
    }

    pub(super) fn of_bus(cause: Cause, iface: Iface, time: Option<Moment>) -> Finding {
        Finding {
            cause,
            time,
            iface,
            who: Decoded::default(),
            make: None,
            parties: Vec::new(),
            frame: None,
            count: 1,
            episodes: Vec::new(),
            episodes_left_out: 0,
            stride: 1,
            is_repeat: false,
            is_confirmation: false,
            began_earlier: false,
            needs_date: false,
            symptoms: Vec::new(),
        }
    }

    /// That of its stream.
    pub fn key(&self) -> Option<StreamKey> {
        Some(StreamKey::of(&Captured { iface: self.iface, ..Captured::bare(self.frame?) }, &self.who))
    }

    /// Of its first episode.
    pub fn start(&self) -> Option<Moment> {
        self.episodes.first().map(|episode| episode.start)
    }

    /// Whether its last episode goes on.
    pub(super) fn is_open(&self) -> bool {
        self.episodes.last().is_some_and(|episode| !episode.is_over)
    }

    /// Whether it tells of an outage that has ended.
    pub fn is_return(&self) -> bool {
        matches!(self.cause, Cause::Silence(_)) && self.episodes.last().is_some_and(|episode| episode.is_over)
    }

    pub fn concerns(&self, device: &DeviceKey) -> bool {
        self.device() == Some(*device) || self.parties.iter().any(|party| party.key == *device)
    }

    pub fn scope(&self) -> Scope {
        match &self.cause {
            Cause::Silence(silence) => silence.scope,
            _ => Scope::Messages,
        }
    }

    /// The node that its record names.
    pub fn device(&self) -> Option<DeviceKey> {
        DeviceKey::on(self.iface, &self.who).filter(|_| !self.is_about_many())
    }

    /// Whether `who` is only one of the several devices that it concerns.
    pub fn is_about_many(&self) -> bool {
        match &self.cause {
            Cause::Silence(silence) => silence.spans_devices || silence.scope == Scope::Bus,
            Cause::Absent(nodes) => nodes.len() > 1,
            Cause::Conflict(_) => true,
            _ => false,
        }
    }

    /// What concerns the whole bus passes any filter.
    pub(super) fn passes(&self, filter: &Filter) -> bool {
        let frame =
            self.frame.filter(|_| self.who.protocol != ProtocolId::ERROR && self.scope() != Scope::Bus);
        frame.is_none_or(|frame| filter.passes(&Captured::bare(frame), &self.who))
            || self.symptoms.iter().any(|symptom| symptom.passes(filter))
    }
}
