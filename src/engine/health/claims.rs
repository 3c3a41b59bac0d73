//! Who holds each address, where devices claim theirs under a unique name. A contest that ends with one of them moving
//! elsewhere is the protocol at work, and no fault.

use std::time::Duration;

use super::{Cause, DeviceKey, Finding, Health};
use crate::can::capture::Captured;
use crate::can::clock::Moment;
use crate::model::Decoded;

/// For the loser to claim another address. J1939 allows a node 250 ms for its own claim to stand.
const TIME_TO_MOVE: Duration = Duration::from_millis(1250);
/// A device that has not been heard for this long, and does not defend its address, has left the bus.
const GONE: Duration = Duration::from_secs(10);
const MAX_OPEN: usize = 256;

/// The findings that will be reported unless they are overtaken first, in the order in which they fall due.
#[derive(Clone, Default)]
pub struct Claims(Vec<Finding>);

impl Claims {
    #[inline]
    pub fn next_deadline(&self) -> Option<Duration> {
        Some(self.0.first()?.time?.elapsed + TIME_TO_MOVE)
    }

    pub fn begin_at(&mut self, start: Moment) {
        for finding in &mut self.0 {
            finding.time = finding.time.map(|time| time.rebased(start));
        }
    }

    fn open(&mut self, finding: Finding) {
        let place = |finding: &Finding| (finding.iface, finding.who.node, finding.cause.kind());
        if self.0.len() < MAX_OPEN && self.0.iter().all(|open| place(open) != place(&finding)) {
            self.0.push(finding);
        }
    }
}

impl Health {
    pub(super) fn follow_claim(
        &mut self,
        claimant: &DeviceKey,
        name: u64,
        (captured, decoded): (&Captured, &Decoded),
        at: Option<Moment>,
    ) {
        let is_peer = |key: &DeviceKey| {
            (key.iface, key.protocol) == (claimant.iface, claimant.protocol) && key != claimant
        };
        let finding = |cause, parties| Finding { parties, ..Finding::new(cause, captured, decoded, at) };
        // Whoever claims an address has given up any other, and so has settled a contest for that.
        self.claims.0.retain(|open| {
            let is_party = matches!(open.cause, Cause::ContestedAddress { names } if names.contains(&name));
            !(is_party && open.iface == claimant.iface && open.who.node != claimant.node)
        });
        let (mut identity, mut found) = (Vec::new(), Vec::new());
        for other in self.devices.iter_mut().filter(|device| is_peer(&device.key) && device.holds_address) {
            let Some(other_name) = other.name else { continue };
            if other.key.node == claimant.node {
                let is_gone = at.zip(other.last_heard).is_some_and(|(at, heard)| at.since(heard) > GONE);
                let cause = if is_gone {
                    Cause::Replaced
                } else {
                    Cause::ContestedAddress { names: [other_name, name] }
                };
                found.push(finding(cause, vec![other.party()]));
                other.leave_address(at);
            }
        }
        for old in self.devices.iter_mut().filter(|device| is_peer(&device.key) && device.name == Some(name))
        {
            if old.moved_to.replace(*claimant).is_none() {
                found.extend(old.key.node.map(|from| finding(Cause::Moved { from }, vec![old.party()])));
                identity.clone_from(&old.identity);
                old.leave_address(at);
            }
        }
        for finding in found {
            self.claims.open(finding);
        }
        if let Some(device) = self.devices.get_mut(claimant) {
            (device.name, device.holds_address) = (Some(name), true);
            identity.retain(|old| device.identity.iter().all(|known| known.name != old.name));
            device.identity.extend(identity);
        }
    }

    pub(super) fn settle_claims(&mut self, now: Duration) {
        while !self.claims.0.is_empty()
            && (now == Duration::MAX || self.claims.next_deadline().is_some_and(|due| due < now))
        {
            let finding = self.claims.0.remove(0);
            // Some makers give two devices one name. The one that seemed to have moved is then heard again.
            let is_still_there = |key| self.devices.get(key).is_some_and(|device| device.moved_to.is_none());
            let is_twin = matches!(finding.cause, Cause::Moved { .. })
                && finding.parties.iter().any(|old| is_still_there(&old.key));
            if !is_twin {
                self.add(finding);
            }
        }
    }
}
