//! CANaerospace's health rules.

use super::services::{NIS, OTHER_REQUEST};
use super::{ID, mdiu};
use crate::can::capture::Captured;
use crate::model::health::{Awaited, News, Rules};
use crate::model::table::{Field, Flow};
use crate::model::{Decoded, Topic};

pub struct HealthRules;

impl Rules for HealthRules {
    fn owns_id(&self, decoded: &Decoded) -> bool {
        decoded.flow == Flow::Report
    }

    /// Once a node is known to be an MDIU, its signals have other names.
    fn supersedes(&self, new: &Decoded, old: &Decoded) -> bool {
        new.device.is_some() && old.device.is_none() && old.flow.is_unasked()
    }

    fn news(&self, captured: &Captured, decoded: &Decoded) -> Option<News> {
        let &[transmit, receive, ..] = mdiu::HEALTH.fields else { return None };
        let count = |field: Field| Some(field.number(captured.frame.data())? as u32);
        let counts = || Some(News::ErrorCounts { transmit: count(transmit)?, receive: count(receive)? });
        (decoded.device.is_some() && decoded.is(&mdiu::HEALTH)).then(counts).flatten()
    }

    fn awaited(&self, _: &Captured, decoded: &Decoded) -> Option<Awaited> {
        // A vendor's own service need not have an answer.
        let awaited = Awaited::reply_to(decoded).filter(|_| decoded.message != Some(OTHER_REQUEST))?;
        // A node may answer under the number that it was just given.
        Some(if matches!(decoded.topic, Topic::Service { code: NIS, .. }) {
            Awaited::new(ID, None, 0)
        } else {
            awaited
        })
    }
}
