//! Works out which protocol a frame belongs to, and has it decoded. docs/detection.md gives the reasoning.
//!
//! Protocols share ids, so an id only says which ones to try. Each of those judges the frame's shape and what
//! other frames say for it, which makes it a `candidate`, and `contest` picks the best. The `census` counts how
//! much of the bus is understood. That decides how rare a sign must be to count as proof, and whether a guess is
//! shown. A `track` remembers each id, so that a proven one needs no further contest. `detector` holds all this
//! for one bus, and the user's `hints` overrule it.

mod candidate;
mod census;
mod contest;
mod detector;
mod explain;
mod hints;
#[cfg(test)]
mod tests;
mod track;

use std::ops::Deref;

pub use explain::{Explainer, Explanation, Interpretation};
pub use hints::{Hints, Pin};

use super::sensors::Sensors;
use super::stream::Streams;
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Kind;
use crate::exchange::Decoder;
use crate::model::{DATA, Decoded, Learned, ProtocolId, Warning};
use crate::protocols::{PROTOCOLS, dbc, error_frame};
use candidate::Presence;
use contest::Verdict;
use detector::Detector;

const PROTOCOL_COUNT: usize = PROTOCOLS.len();
/// With more interfaces than this, the newest takes the place of the one before it.
const MAX_INTERFACES: usize = 32;

pub struct Classifier {
    hints: Hints,
    buses: Vec<Bus>,
    streams: Streams,
    sensors: Sensors,
}

struct Bus {
    iface: Iface,
    detector: Detector,
    /// The messages of the user's DBC files that span frames.
    transfers: dbc::Transfers,
}

impl Decoder for Classifier {
    fn decode(&mut self, captured: &Captured, out: &mut Decoded) {
        Classifier::decode(self, captured, out);
    }
}

impl Classifier {
    pub fn new(hints: Hints) -> Classifier {
        Classifier {
            sensors: Sensors::new(&hints.sensors),
            hints,
            buses: Vec::new(),
            streams: Streams::default(),
        }
    }

    /// Gathers evidence on the new ids among frames that will be decoded next, so that their first frames are
    /// judged as well as their last.
    pub fn read_ahead(&mut self, frames: impl Iterator<Item = impl Deref<Target = Captured>>) {
        for captured in frames.filter(|captured| captured.frame.kind() != Kind::Error) {
            let definition = self.hints.definition(captured.frame.id());
            if definition.is_none_or(dbc::Definition::is_of_built_in_protocol) {
                let bus = bus_of(&mut self.buses, &captured.iface, &self.hints);
                bus.detector.preview(&captured, definition.is_some(), &self.hints);
            }
        }
        for bus in &mut self.buses {
            bus.detector.end_preview();
        }
    }

    pub fn decode(&mut self, captured: &Captured, out: &mut Decoded) {
        self.try_decode(captured, false, out);
    }

    /// With `stops_at_new_id`, it returns false instead of judging the first frame of an id, so that the caller can
    /// read ahead first. Frames of known ids pay nothing for that.
    #[inline]
    pub fn try_decode(&mut self, captured: &Captured, stops_at_new_id: bool, out: &mut Decoded) -> bool {
        if captured.frame.kind() == Kind::Error {
            out.reset(ProtocolId::ERROR, None);
            error_frame::decode(&captured.frame, out);
            self.streams.intern(captured, out);
            return true;
        }
        let Bus { detector, transfers, .. } = bus_of(&mut self.buses, &captured.iface, &self.hints);
        let (hints, id) = (&self.hints, captured.frame.id());
        match hints.definition(id) {
            Some(definition) => {
                if definition.is_of_built_in_protocol() {
                    detector.learn_from(captured, true, hints);
                }
                definition.decode(&captured.frame, out);
            }
            None => match detector.judge(captured, stops_at_new_id, hints) {
                Some(verdict) => Classifier::apply(verdict, detector, hints, captured, out),
                None => return false,
            },
        }
        if hints.database.needs_transfers() && hints.pinned(id).is_none() {
            transfers.follow(&hints.database, captured, out);
        }
        out.alias = hints.alias(out);
        self.streams.intern(captured, out);
        self.sensors.apply(captured, out);
        true
    }

    #[inline]
    fn apply(
        verdict: Verdict,
        detector: &mut Detector,
        hints: &Hints,
        captured: &Captured,
        out: &mut Decoded,
    ) {
        match verdict.choice {
            None => out.reset(ProtocolId::UNKNOWN, None),
            Some((index, confidence)) => {
                let protocol = PROTOCOLS[index].id;
                out.reset(protocol, Some(confidence));
                detector.protocols.states[index].decode(captured, hints.layers(verdict.pinned_layer), out);
            }
        }
        if let Some(reason) = verdict.misfit.filter(|_| out.warnings.is_empty()) {
            out.warn(Warning::Other(reason));
            if out.entries.is_empty() {
                out.read_field(&DATA, captured.frame.data());
            }
        }
        if !verdict.rivals.is_empty() {
            out.candidates.extend(verdict.rivals.indices().map(|index| PROTOCOLS[index].id));
        }
    }

    /// A sentence for each DBC file and each sensor that has matched none of the frames so far, with the likely cause.
    pub fn unmatched_hints(&self) -> Vec<String> {
        let heard: Vec<_> = self.buses.iter().flat_map(|bus| bus.detector.ids()).collect();
        self.hints.database.unmatched_files(&heard).into_iter().chain(self.sensors.idle()).collect()
    }

    /// What the protocols have learned of the nodes on `iface`.
    pub fn learned(&self, iface: &Iface) -> Vec<Learned> {
        let buses = self.buses.iter().filter(|bus| bus.iface == *iface);
        buses.flat_map(|bus| &bus.detector.protocols.states).flat_map(|state| state.learned()).collect()
    }

    /// What first proved that `protocol` is on `iface`.
    pub fn proof(&self, iface: &Iface, protocol: ProtocolId) -> Option<&'static str> {
        let bus = self.buses.iter().find(|bus| bus.iface == *iface)?;
        match bus.detector.protocols.presence[PROTOCOLS.iter().position(|spec| spec.id == protocol)?] {
            Presence::Established(reason) => Some(reason),
            Presence::Absent | Presence::Hinted => None,
        }
    }
}

#[inline]
fn bus_of<'a>(buses: &'a mut Vec<Bus>, iface: &Iface, hints: &Hints) -> &'a mut Bus {
    let index =
        buses.iter().position(|bus| bus.iface == *iface).unwrap_or_else(|| add_bus(buses, iface, hints));
    &mut buses[index]
}

#[cold]
fn add_bus(buses: &mut Vec<Bus>, iface: &Iface, hints: &Hints) -> usize {
    buses.truncate(MAX_INTERFACES - 1);
    buses.push(Bus { iface: *iface, detector: Detector::new(hints), transfers: dbc::Transfers::default() });
    buses.len() - 1
}
