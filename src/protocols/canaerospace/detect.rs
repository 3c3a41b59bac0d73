//! What speaks for CANaerospace. A valid type and length alone fit one foreign frame in nine.

use std::collections::BTreeMap;

use super::data_type;
use super::data_type::{
    CHKSUM, DOUBLEH, DOUBLEL, ERROR, FIRST_USER_DEFINED, FLOAT, HEADER_LEN, MEMID, NODATA,
};
use super::services;
use super::services::{DSS, SIS};
use super::{Class, PerId, mdiu, parameter};
use crate::can::frame::Id;
use crate::model::{Evidence, Fit, History, Rarity};

/// Byte 3 steps by one while bytes 0 and 1 stay. Other buses have such counters too.
const COUNTER: Rarity = Rarity(9);
/// The data type gives the frame's length.
const TYPED: Rarity = Rarity(3);
/// The value is a float that a sensor could give.
const MEASUREMENT: Rarity = Rarity(5);
/// The id is a known parameter's, and the data type and the value suit it.
const PARAMETER: Rarity = Rarity(8);
/// Each further id on which the same node counts. It is little, since a maker tends to use one layout for all ids.
const SAME_NODE: Rarity = Rarity(3);
/// So many ids of one node are remembered.
const IDS_PER_NODE: usize = 3;

pub struct Signs {
    proven_nodes: [bool; 256],
    /// How often in a row an id's counter has stepped by one.
    steps: PerId<u8>,
    /// For each node, the first ids on which it sent distinct frames.
    distinct_ids: BTreeMap<u8, Vec<Id>>,
    /// Likewise, those on which its counter stepped.
    counting_ids: BTreeMap<u8, Vec<Id>>,
    /// The node and service of each channel's last request.
    requests: BTreeMap<u8, [u8; 2]>,
}

impl Default for Signs {
    fn default() -> Signs {
        Signs {
            proven_nodes: [false; 256],
            steps: PerId::default(),
            distinct_ids: BTreeMap::new(),
            counting_ids: BTreeMap::new(),
            requests: BTreeMap::new(),
        }
    }
}

/// A magnitude that a sensor could give. Five in six other bit patterns are not.
fn is_measurement(data: &[u8]) -> bool {
    let Ok(bytes) = <[u8; 4]>::try_from(&data[HEADER_LEN..]) else { return false };
    (1e-4..1e7).contains(&f32::from_be_bytes(bytes).abs())
}

impl Signs {
    #[inline(always)]
    pub fn shape(&self, class: Class, id: u32, data: &[u8], is_signal: impl FnOnce() -> bool) -> Fit {
        let &[node, code, service, _, ..] = data else {
            return Fit::Misfit("it is shorter than the 4-byte header");
        };
        let is_known = self.proven_nodes[usize::from(node)];
        if mdiu::is_health(id, data) && data.len() == 8 {
            return Fit::Plausible.distinct_if(code == data_type::USHORT2);
        }
        let fit = match data_type::frame_len(code) {
            None if code >= FIRST_USER_DEFINED && is_known => return Fit::Loose,
            None => return Fit::Misfit("byte 1 is no standard data type"),
            Some(len) if data.len() == len => Fit::Plausible,
            Some(len) if data.len() < len => Fit::Short,
            Some(len) if is_known || node != 0 && data[len..].iter().all(|&byte| byte == 0) => Fit::Loose,
            Some(_) => return Fit::Misfit("it is longer than its data type"),
        };
        match class {
            Class::Emergency if code != ERROR => Fit::Misfit("an emergency event has the data type ERROR"),
            Class::Emergency if service != 0 => fit.min(Fit::Loose),
            Class::Emergency => fit,
            Class::Service { channel, is_reply } => {
                let is_result = is_reply && code == NODATA && (service <= DSS || service == SIS);
                match services::layout(is_reply, data) {
                    _ if node == 0 && (channel > 0 || is_reply || fit < Fit::Plausible) => {
                        fit.min(Fit::Loose)
                    }
                    Some(message) if message.fit(data) >= Fit::Loose => {
                        fit.distinct_if(fit == Fit::Plausible || channel == 0)
                    }
                    _ if is_result => fit.distinct_if(fit == Fit::Plausible),
                    _ if service <= DSS || is_known => fit,
                    // A node that says it has no such service.
                    _ if is_reply && code == NODATA && data[3] == 0xFF => fit,
                    _ => fit.min(Fit::Loose),
                }
            }
            _ if matches!(code, ERROR | MEMID | CHKSUM) || code == NODATA && !is_known => {
                Fit::Misfit("its data type carries no reading")
            }
            _ if fit < Fit::Plausible || node == 0 => fit.min(Fit::Loose),
            _ if code == FLOAT && !is_measurement(data) => {
                if data[HEADER_LEN..] == [0; 4] {
                    Fit::Plausible
                } else {
                    Fit::Loose
                }
            }
            _ => fit.distinct_if(
                is_signal()
                    || service == 0
                        && parameter::find(id)
                            .is_some_and(|parameter| parameter.suggests(code) && parameter.makes_sense(data)),
            ),
        }
    }

    pub fn weigh(&mut self, class: Class, id: Id, data: &[u8], fit: Fit, history: &History) -> Evidence {
        let &[node, _, service, ..] = data else { return Evidence::None };
        let proof = match class {
            Class::Service { channel, is_reply: false } => {
                self.requests.insert(channel, [node, service]);
                None
            }
            Class::Service { channel, is_reply: true } => {
                let answers = self
                    .requests
                    .get(&channel)
                    .is_some_and(|&request| request == [node, service] || request == [0, service]);
                (answers && fit == Fit::Distinct).then_some("a node service reply matches its request")
            }
            _ => self
                .counter_proof(id, data, fit, history)
                .or_else(|| self.parameters_proof(id, data, fit, history)),
        };
        let is_known = &mut self.proven_nodes[usize::from(node)];
        *is_known |= proof.is_some() && node != 0;
        match proof {
            Some(reason) => Evidence::Proof(reason),
            None if *is_known && (fit > Fit::Loose || history.streak >= 3 && history.previous[0] == node) => {
                Evidence::Sender
            }
            // Only one node may send on a data id.
            None if !matches!(class, Class::Service { .. })
                && history.count > 4
                && history.previous[0] != node
                && fit < Fit::Distinct =>
            {
                Evidence::Against
            }
            None => Evidence::None,
        }
    }

    fn counter_proof(&mut self, id: Id, data: &[u8], fit: Fit, history: &History) -> Option<&'static str> {
        let [node, code, _, counter, ..] = history.previous;
        let same_type =
            data[1] == code || [data[1], code].iter().all(|code| [DOUBLEH, DOUBLEL].contains(code));
        let steps = self.steps.entry(id);
        *steps = if history.streak > 1 && data[0] == node && same_type && data[3] == counter.wrapping_add(1) {
            steps.saturating_add(1)
        } else {
            0
        };
        // Other buses have rolling counters too, but most wrap at 16.
        let needed = match fit {
            Fit::Distinct => 3,
            Fit::Plausible => 17,
            _ => 40,
        };
        if *steps < needed {
            return None;
        }
        let other_ids = if node == 0 { 0 } else { note_id(&mut self.counting_ids, node, id) - 1 };
        let signs = COUNTER
            + TYPED.when(fit >= Fit::Plausible)
            + MEASUREMENT.when(data[1] == FLOAT && is_measurement(data))
            + PARAMETER.when(fit == Fit::Distinct)
            + SAME_NODE.times(other_ids);
        history.is_proof(signs).then_some("a message counter steps by one under a steady header")
    }

    /// For a sender whose counter never moves.
    fn parameters_proof(&mut self, id: Id, data: &[u8], fit: Fit, history: &History) -> Option<&'static str> {
        if fit != Fit::Distinct || history.streak < 3 || history.previous[..2] != data[..2] {
            return None;
        }
        let ids = note_id(&mut self.distinct_ids, data[0], id);
        (ids == IDS_PER_NODE && history.is_proof((TYPED + PARAMETER).times(ids)))
            .then_some("one node sends three known parameters with their data types")
    }
}

/// Returns how many ids the node has now.
fn note_id(ids_by_node: &mut BTreeMap<u8, Vec<Id>>, node: u8, id: Id) -> usize {
    let ids = ids_by_node.entry(node).or_default();
    if ids.len() < IDS_PER_NODE && !ids.contains(&id) {
        ids.push(id);
    }
    ids.len()
}
