//! `record --trigger`: what opens a window.

use std::ops::ControlFlow::Continue;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use anyhow::{Result, bail};
use signal_hook::consts::SIGUSR1;

use super::tell_of;
use crate::can::capture::Item;
use crate::cli::reading::Plan;
use crate::engine::analysis::{Depth, Observed};
use crate::engine::expect::Condition;
use crate::engine::health::Cause;
use crate::io::logfile::{Excerpts, Reach, Recorder};
use crate::support::failure::Failure;
use crate::support::number;
use crate::view::finding;

const PROBLEM: &str = "problem";
const SIGNAL: &str = "SIGUSR1";
const DEFAULT_REACH: Duration = Duration::from_secs(30);
/// An outage is known only some periods after it began, so frames are held this much longer.
const PROBLEM_HINDSIGHT: Duration = Duration::from_secs(20);
/// How long the signal can go unnoticed on a quiet bus.
const SIGNAL_PERIOD: Duration = Duration::from_millis(200);

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Triggers")]
pub struct Triggering {
    /// Keep only the frames around this: a condition such as emergency or 'engine_speed > 3000', `problem`, or
    /// SIGUSR1, which always triggers; may be repeated
    #[arg(long, value_name = "CONDITION")]
    trigger: Vec<String>,

    /// How much to keep before each trigger, up to 262,144 frames [default: 30s]
    #[arg(long, value_name = "T", value_parser = number::duration)]
    before: Option<Duration>,

    /// How much to keep after each trigger [default: 30s]
    #[arg(long, value_name = "T", value_parser = number::duration)]
    after: Option<Duration>,
}

pub struct Triggers {
    conditions: Vec<Condition>,
    on_problems: bool,
    is_signalled: Arc<AtomicBool>,
    before: Duration,
    after: Duration,
}

impl Triggering {
    /// `None` if every frame is to be kept.
    pub fn triggers(&self, plan: &Plan) -> Result<Option<Triggers>> {
        if self.trigger.is_empty() && self.before.or(self.after).is_none() {
            return Ok(None);
        }
        let [before, after] = [self.before, self.after].map(|reach| reach.unwrap_or(DEFAULT_REACH));
        let mut triggers = Triggers {
            conditions: Vec::new(),
            on_problems: false,
            is_signalled: Arc::default(),
            before,
            after,
        };
        for text in &self.trigger {
            if text.eq_ignore_ascii_case(PROBLEM) {
                triggers.on_problems = true;
            } else if !text.eq_ignore_ascii_case(SIGNAL) {
                triggers.conditions.push(condition("--trigger", text, plan)?);
            }
        }
        signal_hook::flag::register(SIGUSR1, Arc::clone(&triggers.is_signalled))?;
        Ok(Some(triggers))
    }
}

pub fn condition(option: &str, text: &str, plan: &Plan) -> Result<Condition, Failure> {
    Condition::parse(text, &plan.hints.vocabulary())
        .map_err(|failure| Failure::usage(format!("{option} '{text}': {failure}")).with_hints(failure.hints))
}

impl Triggers {
    /// Returns what the recording holds.
    pub async fn record(self, plan: Plan, recorder: Recorder) -> Result<String> {
        let hindsight = if self.on_problems { PROBLEM_HINDSIGHT } else { Duration::ZERO };
        let mut excerpts =
            Excerpts::new(recorder, Reach { before: self.before, after: self.after, hindsight });
        let depth = match (self.on_problems, self.conditions.is_empty()) {
            (true, _) => Depth::Findings,
            (false, false) => Depth::Records,
            (false, true) => Depth::Frames,
        };
        let mut observer = Plan { wake_every: Some(SIGNAL_PERIOD), ..plan }.start(depth)?;
        observer.show_progress();
        observer
            .try_for_each(|observed| {
                self.observe(observed, &mut excerpts)?;
                Ok(Continue(()))
            })
            .await?;
        self.heed_signal(&mut excerpts)?;
        observer.report_losses();
        excerpts.finish()
    }

    fn observe(&self, observed: Observed, excerpts: &mut Excerpts) -> Result<()> {
        match observed {
            Observed::Frame(frame) => {
                let Some(at) = frame.at else {
                    bail!(Failure::failed(
                        "a frame has no timestamp, so no window can be cut around a trigger"
                    ));
                };
                excerpts.pass_time(at)?;
                if frame.is_selected {
                    excerpts.item(Item::Frame(*frame.captured), Some(at))?;
                }
                for condition in self.conditions.iter().filter(|it| it.is_met(frame.captured, frame.decoded))
                {
                    excerpts.fire(&condition.text, None)?;
                }
            }
            Observed::Event(event, at) => {
                tell_of(event);
                excerpts.item(Item::Event(*event), at)?;
            }
            Observed::Finding(finding) if finding.begins_problem() => {
                finding.time.map_or(Ok(()), |time| excerpts.pass_time(time))?;
                let began = finding.episodes.last().map(|episode| episode.start);
                excerpts.fire(&finding::describe(finding), began)?;
                if let Cause::Silence(_) = finding.cause {
                    excerpts.await_frame();
                }
            }
            Observed::Pause(now) => {
                now.map_or(Ok(()), |now| excerpts.pass_time(now))?;
                self.heed_signal(excerpts)?;
                excerpts.flush()?;
            }
            _ => {}
        }
        Ok(())
    }

    fn heed_signal(&self, excerpts: &mut Excerpts) -> Result<()> {
        if self.is_signalled.swap(false, Ordering::Relaxed) { excerpts.fire(SIGNAL, None) } else { Ok(()) }
    }
}
