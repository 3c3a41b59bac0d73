//! `monitor`'s warnings about what no single frame shows.

use std::time::Duration;

use crate::engine::health::{Cause, Finding, Kind, Scope};
use crate::model::StreamId;
use crate::view::finding;

/// In any such time there are at most `BURST` warnings, and none twice.
const WINDOW: Duration = Duration::from_secs(10);
const BURST: usize = 10;

/// A warning's kind, its stream, its scope, and whether it says that an outage is over.
type Subject = (Kind, Option<StreamId>, Scope, bool);

#[derive(Default)]
pub struct Alerts {
    given: Vec<(Duration, Subject)>,
    withheld: u64,
}

impl Alerts {
    /// The lines to give for a finding.
    pub fn offer(&mut self, finding: &Finding) -> Vec<String> {
        let ends = finding.episodes.iter().map(|episode| episode.end);
        let now = ends.chain(finding.time).max().unwrap_or_default().elapsed;
        let kind = finding.cause.kind();
        if kind.is_in_record() || matches!(&finding.cause, Cause::Silence(silence) if silence.is_update) {
            return Vec::new();
        }
        // A search asks many nodes for one reason.
        let stream = Some(finding.who.stream).filter(|_| !matches!(finding.cause, Cause::Absent(_)));
        let subject = (kind, stream, finding.scope(), finding.is_return());
        self.given.retain(|(at, _)| now.saturating_sub(*at) < WINDOW);
        // Stale messages must not crowd out a lost heartbeat.
        let rivals = self.given.iter().filter(|(_, (given, ..))| given.is_fault() == kind.is_fault()).count();
        if rivals >= BURST || self.given.iter().any(|(_, given)| *given == subject) {
            self.withheld += 1;
            return Vec::new();
        }
        self.given.push((now, subject));
        self.sum_up().into_iter().chain([finding::notice(finding)]).collect()
    }

    /// A line for the warnings that were withheld since the last one.
    pub fn sum_up(&mut self) -> Option<String> {
        (self.withheld > 0)
            .then(|| format!("{} more like these not shown", std::mem::take(&mut self.withheld)))
    }
}
