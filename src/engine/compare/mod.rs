//! What differs between a run and a good one. docs/compare.md gives the rules.
//!
//! A `Sampler` watches each run, and keeps the `timing` and the `values` of every stream. With the run's devices and
//! findings that makes a `Snapshot`. `devices` pairs the buses and the devices of two snapshots, and `messages` and
//! `findings` then compare what belongs together.

mod devices;
mod findings;
mod messages;
mod snapshot;
mod timing;
mod values;

use std::time::Duration;

use devices::Pairing;
pub use snapshot::{Sampler, Snapshot};

use super::health::{Finding, Severity};
use crate::can::capture::Iface;
use crate::can::frame::Frame;
use crate::model::{Decoded, Entry};

pub struct Comparison {
    /// The good run's file, without its folder.
    pub good_name: String,
    /// The most telling comes first.
    pub differences: Vec<Difference>,
    /// The messages that came regularly all through the good run, and so are expected in this one.
    pub expected: usize,
    /// Those of them that did not come, in a run too short to call them missing.
    pub too_rare: usize,
    pub has_several_buses: bool,
    /// Both runs have timestamps.
    pub has_rates: bool,
    /// A run had more messages or fields than are kept.
    pub is_incomplete: bool,
}

pub struct Difference {
    pub iface: Iface,
    /// The device or the message: a record without values.
    pub who: Decoded,
    pub make: Option<String>,
    /// A frame of the message. A difference in a whole device has none.
    pub frame: Option<Frame>,
    pub change: Change,
}

pub enum Change {
    /// A device that sent this many regular messages in the good run.
    MissingDevice {
        messages: usize,
    },
    /// The parts of a device's identity that differ, each as it was and as it is.
    Identity(Vec<[Entry; 2]>),
    NewFinding(Box<Finding>),
    /// A regular message, with its rate in the good run. If it came at first, it has when it last did.
    MissingMessage {
        rate: Option<f64>,
        last: Option<Duration>,
    },
    /// In frames a second. Unless its period has changed, the rate may just follow what the machine does.
    Rate {
        good: f64,
        now: f64,
        is_new_period: bool,
    },
    /// The good run's lowest and highest value, and the furthest from them. `excess` counts in tolerances.
    Reading {
        good: Box<[Entry; 2]>,
        now: Entry,
        excess: f64,
    },
    /// A field that had one state all through the good run has another, or a reading is never available.
    State {
        good: Entry,
        now: Entry,
    },
    NewDevice,
    Moved {
        from: u32,
    },
    NewMessage {
        rate: Option<f64>,
    },
    /// A mask of the payload's bits that were constant and have had the other value.
    Bits(Vec<u8>),
    /// It was heard in the good run, but not regularly, so it may well stay away.
    NotHeard,
}

impl Comparison {
    pub fn of(good_name: String, good: &Snapshot, now: &Snapshot) -> Comparison {
        let pairing = Pairing::of(good, now);
        let mut comparison = Comparison {
            good_name,
            differences: findings::new_ones(good, now, &pairing),
            expected: good.messages.iter().filter(|message| message.is_expected).count(),
            too_rare: 0,
            has_several_buses: good.buses.len().max(now.buses.len()) > 1,
            has_rates: !good.length.is_zero() && !now.length.is_zero(),
            is_incomplete: good.is_incomplete || now.is_incomplete,
        };
        comparison.differences.extend(devices::changes(good, now, &pairing));
        messages::compare(good, now, &pairing, &mut comparison);
        comparison.differences.sort_by(|one, other| {
            let order = |change: &Change| (!change.fails(), change.rank());
            let (one, other) = (&one.change, &other.change);
            order(one).cmp(&order(other)).then(other.weight().total_cmp(&one.weight()))
        });
        comparison
    }

    pub fn failures(&self) -> impl Iterator<Item = &Difference> {
        self.differences.iter().filter(|difference| difference.change.fails())
    }

    /// Whether the run was too short to miss any message of the good one.
    pub fn is_untested(&self) -> bool {
        self.expected > 0 && self.too_rare == self.expected
    }
}

impl Change {
    /// Whether it is a major difference, on which `check` fails.
    pub fn fails(&self) -> bool {
        match self {
            Change::MissingDevice { .. } | Change::Identity(_) | Change::MissingMessage { .. } => true,
            Change::NewFinding(finding) => finding.severity() == Severity::Problem,
            Change::Rate { is_new_period, .. } => *is_new_period,
            _ => false,
        }
    }

    /// As JSON names it.
    pub fn kind(&self) -> &'static str {
        self.rank().1
    }

    /// The place of its kind, from the most telling down, and that kind's name.
    fn rank(&self) -> (u8, &'static str) {
        match self {
            Change::MissingDevice { .. } => (0, "missing_device"),
            Change::NewFinding(_) => (1, "new_finding"),
            Change::Identity(_) => (2, "identity"),
            Change::MissingMessage { .. } => (3, "missing_message"),
            Change::NewDevice => (4, "new_device"),
            Change::Moved { .. } => (5, "moved"),
            Change::Reading { .. } => (6, "reading"),
            Change::State { .. } => (7, "state"),
            Change::Rate { .. } => (8, "rate"),
            Change::NewMessage { .. } => (9, "new_message"),
            Change::Bits(_) => (10, "bits"),
            Change::NotHeard => (11, "not_heard"),
        }
    }

    /// Among changes of one kind, the heaviest is the most telling.
    fn weight(&self) -> f64 {
        match self {
            Change::MissingDevice { messages } => *messages as f64,
            Change::Rate { good, now, .. } => (now / good).ln().abs(),
            Change::Reading { excess, .. } => *excess,
            // One bit is likely a lamp or a switch. Many are a number that has begun to move.
            Change::Bits(mask) => -f64::from(mask.iter().map(|byte| byte.count_ones()).sum::<u32>()),
            _ => 0.0,
        }
    }
}
