//! What the commands that follow the health of a bus share.

use std::time::Duration;

use anyhow::Result;
use tokio::time::sleep;

use super::reading::Plan;
use crate::can::capture::{Captured, Item, Timestamp};
use crate::engine::filter::Filter;
use crate::engine::health::{Finding, Health, Kind};
use crate::engine::pipeline::{Pipeline, Step};
use crate::io::bus;
use crate::io::source::Names;
use crate::model::Decoded;
use crate::support::{number, stderr};
use crate::view::finding::counted;

#[derive(Debug, clap::Args)]
pub struct Bitrate {
    /// The bit rate for the bus load, as in 250k [default: the config's, else the interface's]
    #[arg(long, value_name = "RATE", value_parser = number::bitrate)]
    bitrate: Option<u32>,
}

impl Bitrate {
    pub fn health(&self, plan: &Plan) -> Health {
        let given = self.bitrate.or(plan.config.bitrate());
        // A log's can0 is not this machine's.
        let is_live = matches!(plan.names, Names::Interfaces(_));
        Health::new(move |iface| given.or_else(|| is_live.then(|| bus::bitrate(iface.as_str()))?))
    }
}

pub enum Seen<'a> {
    /// `start` is that of the run, unless this frame begins it. `now` is how long the run has lasted.
    Frame {
        captured: &'a Captured,
        decoded: &'a Decoded,
        start: Option<Timestamp>,
        now: Duration,
    },
    Finding(&'a Finding),
}

/// Reads the source to its end. `health` gets everything, and `see` what passes the filters.
pub async fn watch(plan: Plan, health: &mut Health, mut see: impl FnMut(Seen)) -> Result<Pipeline> {
    let (filter, duration) = (plan.selection.filter.clone(), plan.selection.duration);
    let mut pipeline = plan.start()?;
    pipeline.source.show_progress();
    let started = pipeline.source.is_live().then(Timestamp::now);
    pipeline.learn_rhythms();
    let mut more = pipeline.fetch().await?;
    pipeline.open_window(health);
    // The silence before the first frame counts too.
    if let Some(started) = started {
        health.tick(pipeline.peek().and_then(Item::time).map_or(started, |first| first.min(started)));
    }
    while more {
        while let Some(step) = pipeline.step() {
            let start = health.start();
            take_in(health, &step);
            let (now, findings) = (health.now(), health.fresh());
            // In a log, a silence is found only by the frame that ends it, and yet it came first.
            let is_silence =
                |finding: &Finding| matches!(finding.what.kind(), Kind::Stale | Kind::LostHeartbeat);
            let (before, after) =
                findings.split_at(findings.iter().rposition(is_silence).map_or(0, |last| last + 1));
            selected(before, &filter).for_each(|finding| see(Seen::Finding(finding)));
            if let Step::Frame { captured, decoded, selected: true } = step {
                see(Seen::Frame { captured, decoded, start, now });
            }
            selected(after, &filter).for_each(|finding| see(Seen::Finding(finding)));
        }
        more = pipeline.fetch().await?;
    }
    // So does that after the last, unless frames were left unread.
    let ended = started.filter(|_| !pipeline.has_reached_count()).map(|started| {
        let now = Timestamp::now();
        duration.map_or(now, |duration| now.min(started.after(duration)))
    });
    if let Some(ended) = ended.or(pipeline.window_end()) {
        selected(health.tick(ended), &filter).for_each(|finding| see(Seen::Finding(finding)));
    }
    selected(health.finish(), &filter).for_each(|finding| see(Seen::Finding(finding)));
    note_clock_steps(health);
    Ok(pipeline)
}

pub fn note_clock_steps(health: &Health) {
    if health.clock_steps() > 0 {
        let times = counted(health.clock_steps(), "time");
        stderr::note(format_args!("the clock stepped back {times}; lengths and rates leave the steps out"));
    }
}

pub fn take_in(health: &mut Health, step: &Step) {
    match step {
        Step::Frame { captured, decoded, .. } => health.frame(captured, decoded),
        Step::Event(event) => health.event(event),
    };
}

fn selected<'a>(findings: &'a [Finding], filter: &'a Filter) -> impl Iterator<Item = &'a Finding> {
    findings.iter().filter(|finding| finding.passes(filter))
}

/// Like `Pipeline::fetch`, but on a live bus it also returns what is found while no frame comes.
pub async fn fetch_or_find(pipeline: &mut Pipeline, health: &mut Health) -> Result<(bool, Vec<Finding>)> {
    // After the process was held up, its timer can fire before it learns of the frames that wait.
    const SECOND_LOOK: Duration = Duration::from_millis(10);
    let is_live = pipeline.source.is_live();
    // It begins only if `fetch` has to wait, so a busy bus pays for no timer.
    let overdue = async {
        let due = health.next_deadline()?;
        sleep(due.since(Timestamp::now())).await;
        let now = Timestamp::now();
        sleep(SECOND_LOOK).await;
        Some(health.tick(now).to_vec())
    };
    tokio::select! {
        biased;
        more = pipeline.fetch() => Ok((more?, Vec::new())),
        Some(findings) = overdue, if is_live => Ok((true, findings)),
    }
}
