//! The PDU's health rules.

use crate::can::capture::Captured;
use crate::model::Decoded;
use crate::model::health::{Awaited, Rules};
use crate::model::table::Flow;

pub struct HealthRules;

impl Rules for HealthRules {
    /// Its measurements are the same whether asked for or streamed.
    fn answers(&self, awaited: Awaited, _: &Captured, decoded: &Decoded) -> bool {
        matches!(decoded.flow, Flow::Reply | Flow::Report) && awaited.is_from(decoded)
    }
}
