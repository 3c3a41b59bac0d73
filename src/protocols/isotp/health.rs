//! The health rules of diagnostics. Every message is a request or a reply, so none of them goes stale.

use super::uds::scope;
use super::{ID, obd2, service, uds};
use crate::can::capture::Captured;
use crate::model::health::{Awaited, News, Rules};
use crate::model::table::Flow;
use crate::model::{Decoded, Entry, Tone};

/// The fields of OBD-II and UDS that say what an ECU is.
const IDENTITY: [&str; 9] = [
    "vin",
    "ecu_name",
    "system_name",
    "supplier",
    "spare_part_number",
    "serial_number",
    "hardware_number",
    "software_number",
    "software_version",
];

/// The messages whose faults an ECU erases on request. Permanent codes are the ones that it does not.
const ERASED: &[&str] =
    &["current_data", "stored_codes", "pending_codes", "read_data", "read_dtc_information"];

pub struct HealthRules;

impl Rules for HealthRules {
    fn identity(&self, decoded: &Decoded) -> Vec<Entry> {
        decoded.entries.iter().filter(|entry| IDENTITY.contains(&entry.name)).cloned().collect()
    }

    fn news(&self, _: &Captured, decoded: &Decoded) -> Option<News> {
        let is_clearing =
            [obd2::CLEAR_CODES, uds::CLEAR].into_iter().any(|code| service::is_reply_to(code, decoded));
        is_clearing.then_some(News::Erased(ERASED))
    }

    fn keeps_fault(&self, decoded: &Decoded, fault: &Entry) -> bool {
        if service::is_reply_to(uds::CLEAR, decoded) {
            return !scope::is_cleared(decoded, fault);
        }
        // OBD-II clears only what concerns emissions, and nothing says which of UDS's codes those are.
        if service::is_reply_to(obd2::CLEAR_CODES, decoded) {
            return scope::is_own(fault);
        }
        // One service reads many things, so only a whole reply about faults ends those that it gave before.
        let is_about_faults =
            decoded.entries.iter().any(|entry| matches!(entry.tone, Tone::Clear | Tone::Fault));
        !is_about_faults
            || !decoded.warnings.is_empty()
            || scope::is_own(fault) && !scope::would_list(decoded, fault)
    }

    fn passing_members(&self) -> &'static [&'static str] {
        &["status"]
    }

    /// An ECU stays silent about an OBD-II parameter that it does not have.
    fn awaited(&self, _: &Captured, decoded: &Decoded) -> Option<Awaited> {
        let awaited = (decoded.flow == Flow::Request).then(|| Awaited::new(ID, decoded.node, 0))?;
        Some(Awaited { is_owed: awaited.is_owed && decoded.layer != Some(obd2::LAYER), ..awaited })
    }
}
