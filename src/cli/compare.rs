//! `--compare`, which `scan`, `check` and `report` share.

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::reading::Plan;
use crate::engine::analysis::{Depth, Observed, Selection};
use crate::engine::compare::{Comparison, Sampler, Snapshot};
use crate::engine::observer::Run;
use crate::io::logfile::Input;
use crate::io::source::Names;
use crate::support::failure::{Exit, Failure};

#[derive(Debug, clap::Args)]
pub struct Compare {
    /// Tell what differs from this log of a good run: devices, identities, rates, faults and readings
    #[arg(long, value_name = "GOOD_LOG")]
    compare: Option<PathBuf>,
}

/// Watches a run beside the good one. Without `--compare` it does nothing.
pub struct Comparer(Option<(String, Snapshot, Sampler)>);

impl Compare {
    pub fn is_given(&self) -> bool {
        self.compare.is_some()
    }

    /// Reads the whole good run with the plan's decoding and filters, and makes it one of the plan's inputs.
    pub async fn read_good_run(&self, plan: &mut Plan) -> Result<Comparer> {
        let Some(path) = &self.compare else { return Ok(Comparer(None)) };
        plan.side_files.push(path.clone());
        let whole = Selection { count: None, duration: None, window: None, ..plan.selection.clone() };
        let names = std::mem::replace(&mut plan.names, Names::Logs(vec![Input::File(path.clone())]));
        let selection = std::mem::replace(&mut plan.selection, whole);
        let started = plan.start(Depth::Findings);
        (plan.names, plan.selection) = (names, selection);

        let (mut observer, mut sampler) = (started?, Sampler::default());
        observer.show_progress();
        observer.for_each(|observed| sampler.observe(&observed)).await?;
        if observer.was_interrupted() {
            bail!(Failure::new(Exit::Failed, format!("interrupted while reading {}", path.display())));
        }
        let good = sampler.finish(&observer.close());
        if good.frames == 0 {
            let which = if plan.selection.filter.is_empty() { "" } else { " that passes the filters" };
            let message =
                format!("{} has no frame{which}, so there is nothing to compare with", path.display());
            bail!(Failure::new(Exit::Failed, message));
        }
        // A report that is passed on should not give away the folders of its maker.
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        Ok(Comparer(Some((name, good, Sampler::default()))))
    }
}

impl Comparer {
    #[inline]
    pub fn observe(&mut self, observed: &Observed) {
        if let Some((.., sampler)) = &mut self.0 {
            sampler.observe(observed);
        }
    }

    pub fn finish(self, run: &Run) -> Option<Comparison> {
        self.0.map(|(name, good, sampler)| Comparison::of(name, &good, &sampler.finish(run)))
    }
}
