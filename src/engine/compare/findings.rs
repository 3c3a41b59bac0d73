//! The problems and warnings that the good run did not have.

use super::devices::Pairing;
use super::{Change, Difference, Snapshot};
use crate::engine::health::{Cause, Finding, Scope, Severity, is_same_fault};

pub fn new_ones(good: &Snapshot, now: &Snapshot, pairing: &Pairing) -> Vec<Difference> {
    let mut differences = Vec::new();
    for finding in now.findings.iter().filter(|finding| finding.severity() != Severity::Note) {
        let earlier: Vec<_> = good.findings.iter().filter(|old| is_alike(old, finding, pairing)).collect();
        let cause = match &finding.cause {
            // One record can give an old fault beside a new one.
            Cause::Fault(faults) => {
                let old_faults = earlier.iter().flat_map(|old| match &old.cause {
                    Cause::Fault(faults) => faults.as_slice(),
                    _ => &[],
                });
                let mut faults = faults.clone();
                faults.retain(|new| {
                    !old_faults.clone().any(|old| is_same_fault(old, new, finding.who.protocol))
                });
                (!faults.is_empty()).then_some(Cause::Fault(faults))
            }
            // Whether a warning counts depends on how often it came, but a pause is not an outage.
            Cause::Silence(_) if earlier.iter().all(|old| old.severity() > finding.severity()) => {
                Some(finding.cause.clone())
            }
            cause => earlier.is_empty().then(|| cause.clone()),
        };
        if let Some(cause) = cause {
            let mut new = Box::new(finding.clone());
            new.cause = cause;
            differences.push(Difference {
                iface: finding.iface,
                who: finding.who.clone(),
                make: finding.make.clone(),
                frame: finding.frame,
                change: Change::NewFinding(new),
            });
        }
    }
    differences
}

/// Whether two findings are of one kind, and about the same thing.
fn is_alike(old: &Finding, new: &Finding, pairing: &Pairing) -> bool {
    if (pairing.bus(old.iface), old.cause.kind(), old.scope()) != (new.iface, new.cause.kind(), new.scope()) {
        return false;
    }
    let is_same_sender = match (old.device(), new.device()) {
        (Some(old), Some(new)) => pairing.device(old) == Some(new),
        (None, None) => old.frame.map(|frame| frame.id()) == new.frame.map(|frame| frame.id()),
        _ => false,
    };
    let message = |finding: &Finding| (finding.who.message, finding.who.instance, finding.who.topic.thing());
    match (&old.cause, &new.cause) {
        (Cause::Conflict(old), Cause::Conflict(new)) => old.subject == new.subject,
        (Cause::ErrorFrame(_), _) => true,
        _ if new.scope() == Scope::Bus => true,
        _ if !new.parties.is_empty() => new
            .parties
            .iter()
            .all(|new| old.parties.iter().any(|old| pairing.device(old.key) == Some(new.key))),
        _ if new.scope() == Scope::Device => is_same_sender,
        _ => is_same_sender && message(old) == message(new),
    }
}
