//! DroneCAN's health rules.

use super::types::node::NODE_INFO;
use crate::model::health::Rules;
use crate::model::{Decoded, Entry, Tone};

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
}
