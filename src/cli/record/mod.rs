//! `canscope record`, and the options that `monitor --record` shares with it.

mod triggers;

use std::ops::ControlFlow::Continue;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::Result;

use super::reading::{Plan, Reading};
use crate::can::capture::{Event, EventKind};
use crate::engine::analysis::{Depth, Observed};
use crate::io::logfile::{LogFormat, RecordOptions, Recorder};
use crate::io::source::Names;
use crate::support::{number, stderr};
use triggers::Triggering;
pub use triggers::condition;

const EXAMPLES: &str = "\
Examples:
  canscope record can0 -o flight.log
  canscope record any -o bus.log.gz --rotate 100M
  canscope record can0 -o logs/bus.pcapng.gz --rotate-every 1h --keep 2G --resume
  canscope record can0 -o logs/fault.log --trigger problem --before 50s --after 10s
  canscope convert trace.blf -o trace.pcapng
  canscope convert port.asc starboard.asc --only j1939 -o - | canplayer vcan0=can0";

/// Write frames to a log, or convert one log to another format
#[derive(Debug, clap::Args)]
#[command(visible_alias = "convert", after_help = EXAMPLES)]
pub struct Args {
    /// The log to write: .log (candump), .asc or .pcapng, with .gz to compress; `-` for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    /// The format, whatever the file's name says
    #[arg(long, value_enum)]
    format: Option<LogFormat>,

    #[command(flatten)]
    writing: Writing,

    #[command(flatten)]
    reading: Reading,

    #[command(flatten)]
    triggering: Triggering,
}

/// Goes with an argument whose id is `output`.
#[derive(Debug, clap::Args)]
pub struct Writing {
    /// Overwrite the log if it exists; one with parts loses them all
    #[arg(long, requires = "output")]
    force: bool,

    /// Start a new log at this size before compression, as in 500k, 100M or 2G
    #[arg(long, value_name = "SIZE", requires = "output", value_parser = size)]
    rotate: Option<u64>,

    /// Start a new log after this long, as in 10m or 1h, by the frames' clock
    #[arg(long, value_name = "T", requires = "output", value_parser = number::positive_duration)]
    rotate_every: Option<Duration>,

    /// Delete this recording's oldest parts, so that together they take no more than this on the disk
    #[arg(long, value_name = "SIZE", requires = "output", value_parser = size)]
    keep: Option<u64>,

    /// Go on after the last part of an earlier run
    #[arg(long, requires = "output", conflicts_with = "force")]
    resume: bool,
}

impl Writing {
    pub fn options(&self, plan: &Plan) -> RecordOptions {
        let Writing { force, rotate, rotate_every, keep, resume } = *self;
        RecordOptions { force, rotate, rotate_every, keep, resume, ..reading_from(plan) }
    }
}

/// Opens the recording, before the source so that a bad path is found at once.
pub fn create(path: &Path, options: RecordOptions, plan: &mut Plan) -> Result<Recorder> {
    plan.read_options.waits_for_iface = options.is_unattended();
    Recorder::create(path, options)
}

/// What a file that is written has to know of the source.
pub fn reading_from(plan: &Plan) -> RecordOptions {
    let is_live = !matches!(plan.names, Names::Logs(_));
    RecordOptions { is_live, inputs: plan.inputs(), ..RecordOptions::default() }
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let mut plan = self.reading.plan()?;
        let triggers = self.triggering.triggers(&plan)?;
        let options = RecordOptions {
            format: self.format,
            is_triggered: triggers.is_some(),
            ..self.writing.options(&plan)
        };
        let recorder = create(&self.output, options, &mut plan)?;
        stderr::note(match triggers {
            Some(triggers) => triggers.record(plan, recorder).await?,
            None => record(plan, recorder).await?,
        });
        Ok(())
    }
}

/// Returns what the recording holds.
async fn record(plan: Plan, mut recorder: Recorder) -> Result<String> {
    let mut observer = plan.start(Depth::Frames)?;
    observer.show_progress();
    observer
        .try_for_each(|observed| {
            match observed {
                Observed::Frame(frame) if frame.is_selected => recorder.frame(frame.captured, frame.at)?,
                Observed::Event(event, _) => {
                    tell_of(event);
                    recorder.event(event)?;
                }
                Observed::Pause(_) => recorder.flush()?,
                _ => {}
            }
            Ok(Continue(()))
        })
        .await?;
    observer.report_losses();
    recorder.finish()
}

fn tell_of(event: &Event) {
    if event.kind != EventKind::Unrecorded {
        stderr::warning(event);
    }
}

/// Bytes, with a decimal prefix or, with an `i` after it, a binary one.
fn size(text: &str) -> Result<u64, String> {
    let text = text.to_ascii_lowercase();
    let (number, unit) = text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let unit = unit.strip_suffix('b').unwrap_or(unit);
    let (prefix, base) = unit.strip_suffix('i').map_or((unit, 1000f64), |prefix| (prefix, 1024.0));
    let power =
        (0..).zip(["", "k", "m", "g", "t"]).find_map(|(power, name)| (name == prefix).then_some(power));
    let bytes = number.trim().parse::<f64>().ok().zip(power).map(|(number, power)| number * base.powi(power));
    bytes
        .filter(|&bytes| bytes >= 1.0)
        .map(|bytes| bytes as u64)
        .ok_or("a size is written 500k, 100M or 2G".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_take_decimal_and_binary_prefixes() {
        for (text, bytes) in [("512", 512), ("500k", 500_000), ("1.5 MB", 1_500_000), ("2GiB", 2 << 30)] {
            assert_eq!(size(text), Ok(bytes), "{text}");
        }
        for text in ["", "0", "-1k", "k", "10 frames"] {
            assert!(size(text).is_err(), "{text}");
        }
    }
}
