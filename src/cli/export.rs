//! `canscope export`

use std::ops::ControlFlow::Continue;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::reading::{Plan, Reading, selectors};
use super::record::reading_from;
use crate::engine::analysis::{Depth, Observed};
use crate::engine::names::Selector;
use crate::engine::observer::Observer;
use crate::engine::series::SeriesSet;
use crate::engine::table::Table;
use crate::io::logfile::{Output, RecordOptions};
use crate::support::failure::{Exit, Failure};
use crate::support::output_file::is_stdout;
use crate::support::{number, stderr};
use crate::view::table::TableWriter;

/// Spreadsheets take 16,384 columns, and are of little use long before that.
const MAX_COLUMNS: usize = 4096;
/// A live source gets this long to show its senders before the header is written.
const SETTLING_TIME: Duration = Duration::from_millis(2500);
/// How often a quiet bus is looked at.
const TICK: Duration = Duration::from_millis(200);

const EXAMPLES: &str = "\
A name is written as for `check`: protocol.device:node.message.field, with any part left out. A name without a
field stands for all the readings of its messages. Each sender gets a column of its own.

Examples:
  canscope export drive.log --field eec1.engine_speed,et1.coolant_temperature -o drive.csv
  canscope export drive.log --field eec1 --every 1s --from 14:30 --to 14:45
  canscope export demo --field 'mdiu.ain*' --every 100ms --duration 5s";

/// Write a CSV table with a column for each field
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The fields, or whole messages or devices; * and ? are wildcards
    #[arg(short, long, value_name = "NAME", value_delimiter = ',', required = true)]
    field: Vec<String>,

    /// Write a row this often, with the last value held, instead of a row for each change
    #[arg(long, value_name = "T", value_parser = number::positive_duration)]
    every: Option<Duration>,

    /// Use the labels and units of the text output, such as "apparent" and knots, instead of those of JSON
    #[arg(long)]
    as_shown: bool,

    /// The file to write, with .gz to compress it
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,

    /// Overwrite that file if it exists
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let mut plan = Plan { wake_every: Some(TICK), ..self.reading.plan()? };
        let named = selectors("--field", &self.field, &plan.hints)?;
        plan.read_only(named.concat());
        let options = RecordOptions { force: self.force, ..reading_from(&plan) };
        let mut observer = plan.start(Depth::Findings)?;
        let mut writer = TableWriter::new(Output::open(&self.output, &options)?, self.as_shown)?;
        if !is_stdout(&self.output) {
            observer.show_progress();
        }
        let mut table = Table::new(SeriesSet::new(named.concat(), MAX_COLUMNS), self.every, self.as_shown);
        let read = fill(&mut observer, &mut table, &mut writer).await;
        observer.report_losses();
        let is_stored = observer.source().is_stored();
        let steps_back = observer.coverage().steps_back;
        drop(observer);

        if writer.rows == 0 && writer.columns().is_none() {
            read?;
            bail!(match (table.series.all(), self.every) {
                ([_, ..], Some(_)) =>
                    Failure::new(Exit::Failed, "--every found no time at which to write a row").hint(
                        "it needs timestamps that span its period; leave it out for a row for each change"
                    ),
                _ =>
                    Failure::new(Exit::Failed, format!("no frame had a value for {}", self.field.join(", ")))
                        .hint("`canscope scan` shows the messages that the source has"),
            });
        }
        if is_stored && !is_stdout(&self.output) && read.is_err() {
            return read;
        }
        // What a bus or a pipe gave before an error cannot be read again, so it is still written.
        let written = writer.settle(&table.series).and_then(|()| writer.close());
        warn_of_unmet(&self.field, &named, &table.series);
        if steps_back > 0 {
            stderr::warning(
                "the clock stepped back, and the table's time column follows it; its elapsed column does not",
            );
        }
        if table.series.is_full {
            stderr::warning(format_args!("only the first {MAX_COLUMNS} fields have a column; name fewer"));
        }
        read.and(written)
    }
}

/// `selectors` has the ways to read each of the names.
pub fn warn_of_unmet(names: &[String], selectors: &[Vec<Selector>], set: &SeriesSet) {
    let is_met = |selector| set.has_series_for(selector);
    for (name, _) in names.iter().zip(selectors).filter(|(_, selectors)| !selectors.iter().any(is_met)) {
        stderr::warning(format_args!("no frame had a value for {name}"));
    }
}

async fn fill(observer: &mut Observer, table: &mut Table, writer: &mut TableWriter) -> Result<()> {
    let (started, mut announced) = (Instant::now(), 0);
    let (is_stored, is_live) = (observer.source().is_stored(), observer.source().is_live());
    let ended = observer
        .try_for_each(|observed| {
            let emit = &mut |time, cells: &_| writer.row(time, cells);
            match observed {
                Observed::Pause(now) if !is_stored => {
                    if let Some(now) = now.filter(|_| is_live) {
                        // Frames from just before now may still be on their way.
                        table.pass(now.elapsed.saturating_sub(2 * TICK), emit)?;
                    }
                    // A pipe that runs far ahead of the clock carries a log, whose columns can wait for its end.
                    let is_in_real_time = now.is_none_or(|now| now.elapsed <= 2 * started.elapsed());
                    if started.elapsed() >= SETTLING_TIME && is_in_real_time && writer.rows > 0 {
                        writer.settle(&table.series)?;
                    }
                    announced = flush(table, writer, announced)?;
                }
                Observed::Event(event, _) => stderr::warning(event),
                observed => table.observe(&observed, emit)?,
            }
            Ok(Continue(()))
        })
        .await;
    table.finish(&mut |time, cells| writer.row(time, cells))?;
    ended
}

/// Once the header is written, also warns of each series that came too late for it. Returns how many are dealt with.
fn flush(table: &Table, writer: &mut TableWriter, announced: usize) -> Result<usize> {
    let Some(columns) = writer.columns() else { return Ok(announced) };
    let (announced, count) = (announced.max(columns), table.series.all().len());
    if announced < count {
        for name in &table.series.names()[announced..] {
            stderr::warning(format_args!(
                "{name} came after the header, and has no column; export from a recording to get it"
            ));
        }
    }
    writer.flush().map(|()| count)
}
