//! DroneCAN's health rules.

use super::types::node::{MODE, NODE_INFO, NODE_STATUS, RESTART_MAGIC, RESTART_REQUEST};
use super::{RESTARTED, SHARED_ID};
use crate::can::capture::Captured;
use crate::model::health::{News, NodeState, Phase, Rules};
use crate::model::table::Field;
use crate::model::{Decoded, Entry, Tone, Value};

pub struct HealthRules;

impl Rules for HealthRules {
    /// A node's information begins with its status, which is no part of who it is.
    fn identity(&self, decoded: &Decoded) -> Vec<Entry> {
        const LASTING: [&str; 5] = ["name", "software_version", "commit", "hardware_version", "unique_id"];
        if !decoded.is(&NODE_INFO.message) {
            return Vec::new();
        }
        let is_lasting = |entry: &&Entry| entry.tone == Tone::Normal && LASTING.contains(&entry.name);
        decoded.entries.iter().filter(is_lasting).cloned().collect()
    }

    fn make(&self, identity: &[Entry]) -> Option<String> {
        let name = identity.iter().find(|entry| entry.name == "name")?.value.as_str()?;
        (!name.is_empty()).then(|| name.to_owned())
    }

    fn news(&self, _: &Captured, decoded: &Decoded) -> Option<News> {
        if decoded.is(&NODE_STATUS.message) {
            let is_set = |field: &Field| decoded.value(field.name) == Some(&Value::Bool(true));
            let (has_restarted, is_shared) = (is_set(&RESTARTED), is_set(&SHARED_ID));
            return Some(News::Status { state: state(decoded), has_restarted, is_shared });
        }
        let is_restart =
            decoded.is(&RESTART_REQUEST.message) && decoded.value("magic_number") == Some(&RESTART_MAGIC);
        is_restart.then_some(News::Halt { is_reset: true })
    }
}

fn state(status: &Decoded) -> Option<NodeState> {
    let &Value::Label(name) = status.value(MODE.name)? else { return None };
    let phase = match name {
        "operational" => Phase::Operating,
        "initialization" => Phase::Starting,
        _ => Phase::Idle,
    };
    Some(NodeState { name, phase })
}
