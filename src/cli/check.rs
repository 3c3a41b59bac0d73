//! `canscope check`

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::reading::{Bitrate, Plan, Reading};
use crate::engine::analysis::Depth;
use crate::engine::expect::{Expectation, Measured, Outcome, Trial};
use crate::engine::names::Vocabulary;
use crate::io::logfile::Output;
use crate::io::source::Names;
use crate::support::failure::{Exit, Failure};
use crate::support::stderr;
use crate::view::palette::Palette;
use crate::view::{self, check, json, junit};

const AFTER_HELP: &str = "\
Expectations:
  mdiu, mdiu:50.ain0, 5DC          a protocol, device, message or id is present
  no dm1                           it is not
  ain0 rate 45..55                 frames a second, for each sender
  eec1.engine_speed 600..900       a field in every frame; also <, <=, >, >=
  propeller_rpm:2 0..200           one instance of an XDi data type
  heartbeat.state == operational   also !=
  eec1.engine_speed reaches 800    a field at some time; also reaches > 800
  ain0 gap < 100ms                 the longest time without it, for each sender
  emergency count <= 2             how many frames came
  load < 50                        the mean bus load in percent
  no problems                      nothing that scan calls a problem
  no conflicts                     no shared address or instance, and no sources that disagree
  no faults                        no device fault, lost heartbeat, reboot or address conflict
  no errors                        no error frame, and no controller in trouble
  no unknown                       no id that nothing decodes
  no stale                         no periodic message stops
  no warnings                      no malformed frame, skipped counter or unanswered request

One that no frame tested fails, and so does any loss of frames. A failure exits with 5.

Examples:
  canscope check demo --duration 2s --expect mdiu:50 --expect 'no faults'
  canscope check drive.log --expect 'eec1.engine_speed < 2200' --junit report.xml
  canscope check can0 --duration 10s --config bus.toml";

/// Test a bus or a log against expectations, for CI
#[derive(Debug, clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// What must hold; adds to the config's `expect`
    #[arg(short, long, value_name = "EXPECTATION")]
    expect: Vec<String>,

    /// Print the verdicts as one JSON object
    #[arg(long)]
    json: bool,

    /// Also write them as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,

    #[command(flatten)]
    bitrate: Bitrate,

    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let mut plan = self.reading.plan()?.with_load(&self.bitrate);
        let mut trial = Trial::new(self.expectations(&plan)?);
        let junit =
            self.junit.as_deref().map(|path| Output::whole(path, true, &plan.inputs())).transpose()?;
        let has_limit = plan.selection.duration.is_some() || plan.selection.count.is_some();
        if !has_limit && matches!(plan.names, Names::Interfaces(_)) {
            stderr::note("without --duration, checking until Ctrl-C or SIGTERM");
        }
        plan.read_only(trial.fields());
        let mut observer = plan.start(Depth::Findings)?;
        observer.show_progress();
        while let Some(observed) = observer.next().await? {
            trial.observe(&observed);
        }

        let (coverage, length) = (observer.coverage(), observer.health().now());
        let mut outcomes = trial.outcomes(observer.health(), &coverage.filter);
        if observer.was_interrupted() && (has_limit || observer.source().is_stored()) {
            let observed = Measured::Untested("the check was interrupted");
            outcomes.push(Outcome {
                expectation: "runs to its end".to_owned(),
                passed: false,
                observed,
                offence: None,
            });
        }
        // The progress bar goes before the verdicts come.
        drop(observer);

        let written = junit.map_or(Ok(()), |file| file.save(&junit::document(&outcomes, &coverage, length)));
        let mut out = Vec::new();
        if self.junit.as_deref() != Some(Path::new("-")) {
            match self.json {
                true => json::write_document(&mut out, &check::json(&outcomes, &coverage, length)),
                false => out = check::text(&outcomes, &coverage, &Palette::for_stdout()).into_bytes(),
            }
        }
        let shown = written.and(view::print(out));
        let failed = outcomes.iter().filter(|outcome| !outcome.passed).count();
        if failed == 0 {
            return shown;
        }
        // A closed pipe is a quiet success elsewhere. Here it must not hide the verdict.
        if let Err(error) = shown {
            stderr::error(&error);
        }
        bail!(Failure::new(Exit::CheckFailed, format!("{failed} of {} expectations failed", outcomes.len())))
    }

    fn expectations(&self, plan: &Plan) -> Result<Vec<Expectation>, Failure> {
        let vocabulary = Vocabulary::new(&plan.hints);
        let parse = |text: &str, place: &dyn Fn(String) -> Failure| {
            Expectation::parse(text, &vocabulary).map_err(|failure| {
                failure.hints.iter().fold(place(format!("'{text}': {failure}")), Failure::hint)
            })
        };
        let config = &plan.config;
        let configured =
            config.expect.iter().map(|text| parse(text.get_ref(), &|cause| config.fault(text.span(), cause)));
        let given =
            self.expect.iter().map(|text| parse(text, &|cause| Failure::usage(format!("--expect {cause}"))));
        let expectations = configured.chain(given).collect::<Result<Vec<_>, _>>()?;
        if expectations.is_empty() {
            let failure = Failure::usage("there is nothing to check");
            return Err(
                failure.hint("add --expect 'no faults', or another form from `canscope check --help`")
            );
        }
        Ok(expectations)
    }
}
