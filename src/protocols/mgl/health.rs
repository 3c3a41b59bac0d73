//! MGL's health rules. An id always holds the sender's address, and never the receiver's.

use crate::can::capture::Captured;
use crate::model::Decoded;
use crate::model::health::{Awaited, Rules};

pub struct HealthRules;

impl Rules for HealthRules {
    fn is_from_node(&self, _: &Decoded) -> bool {
        true
    }

    fn awaited(&self, _: &Captured, _: &Decoded) -> Option<Awaited> {
        None
    }
}
