//! `canscope report`

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::compare::Compare;
use super::export::warn_of_unmet;
use super::reading::{Bitrate, Reading, selectors};
use crate::engine::analysis::Depth;
use crate::engine::plots::Plots;
use crate::io::logfile::Output;
use crate::io::source::Names;
use crate::support::failure::{Exit, Failure};
use crate::support::stderr;
use crate::view::compare;
use crate::view::report::{self, Page};

const EXAMPLES: &str = "\
The page is one file that works offline. It has the findings, a timeline of the devices, the bus load, plots and
the inventory. A live bus is read until --duration is over, or until Ctrl-C.

Examples:
  canscope report drive.log -o drive.html
  canscope report drive.log -o engine.html --field engine_speed,coolant_temperature --bitrate 250k
  canscope report can0 --duration 5m -o bus.html";

/// Write an HTML page of findings, devices and plots, to hand to a colleague
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The HTML file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,

    /// The fields to plot, or whole messages; * and ? are wildcards [default: your sensors, what the findings concern, and the key readings]
    #[arg(short, long, value_name = "NAME", value_delimiter = ',')]
    field: Vec<String>,

    /// Overwrite the file if it exists
    #[arg(long)]
    force: bool,

    #[command(flatten)]
    compare: Compare,

    #[command(flatten)]
    bitrate: Bitrate,

    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let mut plan = self.reading.plan()?.with_load(&self.bitrate);
        let named = selectors("--field", &self.field, &plan.hints)?;
        let mut comparer = self.compare.read_good_run(&mut plan).await?;
        let file = Output::whole(&self.output, self.force, &plan.inputs())?;
        let title = match &plan.names {
            Names::Interfaces(names) => names.join(", "),
            // A page that is passed on should not give away the folders of its maker.
            Names::Logs(_) => {
                let names =
                    self.reading.sources.iter().filter_map(|path| Some(path.file_name()?.to_string_lossy()));
                names
                    .map(|name| if name == "-" { "standard input".into() } else { name })
                    .collect::<Vec<_>>()
                    .join(", ")
            }
        };
        let has_limit = plan.selection.duration.is_some() || plan.selection.count.is_some();
        if !has_limit && matches!(plan.names, Names::Interfaces(_)) {
            stderr::note("without --duration, reading until Ctrl-C or SIGTERM");
        }
        let sensors = plan.hints.sensors.iter().map(|sensor| sensor.name()).collect();
        let (mut plots, is_live) =
            (Plots::new(named.concat(), sensors), matches!(plan.names, Names::Interfaces(_)));
        let mut observer = plan.start(Depth::Findings)?;
        observer.show_progress();
        observer
            .for_each(|observed| {
                plots.observe(&observed);
                comparer.observe(&observed);
            })
            .await?;
        let run = observer.close();
        if run.health.buses().is_empty() {
            bail!(Failure::new(Exit::Failed, "no frames came, so there is no report"));
        }

        let inventories = run.inventories();
        let mut findings: Vec<_> = inventories.iter().flat_map(|inventory| &inventory.findings).collect();
        findings.sort_by_key(|finding| (finding.severity(), finding.start()));
        let (chosen, more_plots) = plots.choose(&findings);
        let comparison = comparer.finish(&run);
        let page = Page {
            comparison: comparison.as_ref(),
            title: &title,
            health: &run.health,
            coverage: &run.coverage,
            inventories: &inventories,
            findings: &findings,
            classifier: &run.classifier,
            recorded: &plots,
            is_live,
            plots: &chosen,
            more_plots,
        };
        file.save(&report::html(&page))?;
        if run.coverage.start.is_some() {
            warn_of_unmet(&self.field, &named, &plots.series);
        }
        stderr::note(format_args!("wrote {}: {}", self.output.display(), report::verdict(&page).headline));
        if let Some(comparison) = &comparison {
            stderr::note(compare::headline(comparison));
        }
        Ok(())
    }
}
