//! `canscope monitor`

use std::io::IsTerminal;
use std::ops::ControlFlow::{Break, Continue};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::alerts::Alerts;
use super::reading::Reading;
use super::record::{self, Writing};
use crate::engine::analysis::{Depth, Observed};
use crate::io::logfile::Recorder;
use crate::io::source::Names;
use crate::support::failure::{Exit, Failure, is_closed_pipe};
use crate::support::output_file::is_stdout;
use crate::support::{number, stderr};
use crate::view::outlet::Outlet;
use crate::view::{Format, Printer, TimeStyle};

const EXAMPLES: &str = "\
Examples:
  canscope monitor demo
  canscope monitor can0 --only 'ain*,rpm' --changes
  canscope monitor --json drive.log | jq 'select(.message == \"eec1\").fields.engine_speed'
  canscope monitor can0 --until 'engine_speed > 800' --duration 30s
  ssh box candump -L can0 | canscope monitor -";

/// Print one decoded line per frame
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Print a JSON object per frame; short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    /// How to print
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    /// How text output shows time
    #[arg(long, value_enum, value_name = "STYLE", default_value_t)]
    time: TimeStyle,

    /// Print a message only when its values change
    #[arg(long)]
    changes: bool,

    /// Like --changes, but learn the counters and checksums in unexplained frames, and ignore them
    #[arg(long)]
    ignore_counters: bool,

    /// Warn of stale messages, lost heartbeats, reboots and the like in a log too, as on a live bus
    #[arg(long, overrides_with = "no_health")]
    health: bool,

    /// Do not warn of them
    #[arg(long)]
    no_health: bool,

    /// How long a frame may wait on a busy interface or at the start of a run, up to 1s; 0 prints each at once,
    /// for more CPU and worse first guesses [default: 50ms]
    #[arg(long, value_name = "T", value_parser = latency)]
    latency: Option<Duration>,

    /// End at the first frame that meets this, as in heartbeat or 'engine_speed > 800'; exit with 3 if none does
    #[arg(long, value_name = "CONDITION")]
    until: Option<String>,

    /// Also write every frame, shown or not, to this log: .log (candump), .asc or .pcapng, with .gz to compress
    #[arg(id = "output", long = "record", value_name = "FILE")]
    record: Option<PathBuf>,

    #[command(flatten)]
    writing: Writing,

    #[command(flatten)]
    reading: Reading,
}

/// A signal can go unnoticed for this long.
const LONGEST_LATENCY: Duration = Duration::from_secs(1);

fn latency(text: &str) -> Result<Duration, String> {
    Some(number::duration(text)?)
        .filter(|&latency| latency <= LONGEST_LATENCY)
        .ok_or_else(|| format!("'{text}' is longer than 1s; write 20ms, 0.5s or 0"))
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let mut is_met = false;
        let ended = self.print(&mut is_met).await;
        let Some(until) = self.until.filter(|_| !is_met) else { return ended };
        // A closed pipe is otherwise a quiet success.
        ended.or_else(|error| if is_closed_pipe(&error) { Ok(()) } else { Err(error) })?;
        Err(Failure::new(Exit::NoReply, format!("no frame met '{until}'")).into())
    }

    async fn print(&self, is_met: &mut bool) -> Result<()> {
        let none_passed = self.reading.filters.none_passed();
        let mut plan = self.reading.plan()?;
        plan.selection.changes_only = self.changes || self.ignore_counters;
        plan.selection.ignores_counters = self.ignore_counters;
        plan.latency = self.latency.unwrap_or(plan.latency);
        if self.record.as_deref().is_some_and(is_stdout) {
            let failure = Failure::usage("monitor prints to standard output, so it cannot record there");
            return Err(failure.hint("name a file, or use `canscope record -o -`").into());
        }
        let until = self.until.as_ref().map(|text| record::condition("--until", text, &plan)).transpose()?;
        let create = |path: &Path| record::create(path, self.writing.options(&plan), &mut plan);
        let recorder = self.record.as_deref().map(create).transpose()?;
        let warns = self.health || matches!(plan.names, Names::Interfaces(_)) && !self.no_health;
        let mut observer = plan.start(if warns { Depth::Findings } else { Depth::Records })?;
        if !std::io::stdout().is_terminal() {
            observer.show_progress();
        }
        let printer = Printer::new(if self.json { Format::Json } else { self.format }, self.time);
        let outlet = Outlet::new(printer, !observer.source().is_live())?;
        let mut output =
            Output { outlet, recorder, alerts: Alerts::default(), has_shown: false, has_hidden: false };
        let ended = observer
            .try_for_each(|observed| {
                if let (Observed::Frame(frame), Some(until)) = (&observed, &until) {
                    *is_met = until.is_met(frame.captured, frame.decoded);
                }
                output.take(observed)?;
                Ok(if *is_met { Break(()) } else { Continue(()) })
            })
            .await;
        let Output { mut outlet, recorder, mut alerts, has_shown, has_hidden } = output;
        // The lines before a damaged part of a log come out too, and an error in printing them comes first.
        outlet.wait().and(ended)?;
        outlet.flush()?;
        if let Some(withheld) = alerts.sum_up() {
            stderr::warning(withheld);
        }
        observer.report_losses();
        if has_hidden && !has_shown {
            stderr::note(none_passed);
        }
        recorder.map_or(Ok(()), |recorder| recorder.finish().map(stderr::note))
    }
}

/// Lines on stdout, warnings on stderr, and the log of `--record`.
struct Output {
    outlet: Outlet,
    recorder: Option<Recorder>,
    alerts: Alerts,
    has_shown: bool,
    has_hidden: bool,
}

impl Output {
    #[inline]
    fn take(&mut self, observed: Observed) -> Result<()> {
        let (outlet, recorder) = (&mut self.outlet, self.recorder.as_mut());
        match observed {
            Observed::Frame(frame) => {
                recorder.map_or(Ok(()), |recorder| recorder.frame(frame.captured, frame.at))?;
                self.has_shown |= frame.is_selected;
                self.has_hidden |= !frame.is_selected;
                if frame.is_selected {
                    outlet.frame(frame.captured, frame.decoded)?;
                }
            }
            Observed::Event(event, _) => {
                recorder.map_or(Ok(()), |recorder| recorder.event(event))?;
                outlet.event(event)?;
            }
            Observed::Finding(finding) => {
                for warning in self.alerts.offer(finding) {
                    // The lines before it go first, so that a terminal shows both in order.
                    outlet.flush()?;
                    stderr::warning(warning);
                }
            }
            Observed::Pause(_) => {
                recorder.map_or(Ok(()), Recorder::flush)?;
                outlet.end_batch()?;
            }
            Observed::Symptom(_) | Observed::Overdue(..) => {}
        }
        Ok(())
    }
}
