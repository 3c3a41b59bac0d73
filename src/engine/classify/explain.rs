//! Every protocol's view of a frame, for `explain`.

use super::Classifier;
use super::contest::shape;
use super::hints::Hints;
use crate::can::capture::Captured;
use crate::can::frame::{Frame, Kind};
use crate::model::{Confidence, Decoded, Fit, Protocol, ProtocolId, Trace};
use crate::protocols::PROTOCOLS;

pub struct Explanation {
    pub frame: Frame,
    /// The chosen one first, then the better fits before the worse.
    pub readings: Vec<Interpretation>,
}

/// What one protocol makes of the frame.
pub struct Interpretation {
    pub protocol: ProtocolId,
    /// What the protocol uses this id for.
    pub range: &'static str,
    pub fit: Fit,
    /// `None` if the frame does not fit.
    pub decoded: Option<Decoded>,
    pub is_chosen: bool,
}

/// Keeps state from frame to frame, so that the frames of a transfer can be explained in turn.
pub struct Explainer {
    hints: Hints,
    classifier: Classifier,
    /// Each sees every frame that fits it, chosen or not.
    protocols: Vec<Box<dyn Protocol>>,
}

impl Explainer {
    pub fn new(hints: Hints) -> Explainer {
        let protocols = PROTOCOLS.iter().map(|spec| (spec.start)(&hints.setup)).collect();
        Explainer { classifier: Classifier::new(hints.clone()), hints, protocols }
    }

    pub fn explain(&mut self, frame: Frame) -> Explanation {
        let traced = || Decoded { trace: Some(Trace::default()), ..Decoded::default() };
        let (captured, mut chosen) = (Captured::bare(frame), traced());
        self.classifier.decode(&captured, &mut chosen);

        let mut readings = Vec::new();
        for (spec, protocol) in
            PROTOCOLS.iter().zip(&mut self.protocols).filter(|_| frame.kind() != Kind::Error)
        {
            let usual =
                spec.id.ranges.iter().find(|range| range.holds(frame.id())).map(|range| range.meaning);
            let adopted = protocol.adopts(frame.id()).then_some("an id that a node is set up to use");
            let is_chosen = chosen.protocol == spec.id && chosen.confidence < Some(Confidence::Pinned);
            let discovered = is_chosen.then_some("any id, if its frames show the protocol");
            let Some(range) = adopted.or(usual).or(discovered) else { continue };
            let fit = shape(spec.id, &**protocol, &frame);
            let decoded = (fit >= Fit::Short).then(|| {
                let mut decoded = traced();
                decoded.reset(spec.id, None);
                protocol.decode(&captured, self.hints.layers(None), &mut decoded);
                decoded
            });
            readings.push(Interpretation { protocol: spec.id, range, fit, decoded, is_chosen: false });
        }
        readings.sort_by_key(|reading| std::cmp::Reverse(reading.fit));

        if chosen.protocol != ProtocolId::UNKNOWN {
            let known = readings
                .iter()
                .position(|reading| reading.protocol == chosen.protocol)
                .map(|index| readings.remove(index));
            let told = if chosen.protocol == ProtocolId::ERROR {
                "a report from the controller"
            } else {
                "as you told it"
            };
            let (range, fit) = known.map_or((told, Fit::Distinct), |reading| (reading.range, reading.fit));
            readings.insert(
                0,
                Interpretation {
                    protocol: chosen.protocol,
                    range,
                    fit,
                    decoded: Some(chosen),
                    is_chosen: true,
                },
            );
        }
        Explanation { frame, readings }
    }
}
