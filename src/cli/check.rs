//! `canscope check`

use std::path::PathBuf;
use std::process::Stdio;
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::{Instant, timeout};

use super::compare::{Compare, Comparer};
use super::reading::{Bitrate, Plan, Reading};
use super::run::Run;
use crate::engine::analysis::Depth;
use crate::engine::expect::Expectation;
use crate::engine::observer::Observer;
use crate::engine::sensors::ConfigFile;
use crate::engine::trial::{Measured, Outcome, Trial};
use crate::io::bus::DEMO;
use crate::io::logfile::Output;
use crate::io::source::Names;
use crate::support::child::{Child, Ending};
use crate::support::failure::{Exit, Failure};
use crate::support::output_file::is_stdout;
use crate::support::stderr;
use crate::view::palette::Palette;
use crate::view::{self, check, compare, json, junit};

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
  A then B within 200ms            B follows every A in time; each is a name, or a name with a test
  heartbeat within 2s              it comes that soon after the start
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
  canscope check can0 --duration 10s --config bus.toml
  canscope check vcan0 -e 'tis_request then tis_reply within 200ms' --run ./test.sh";

/// How long a command's last frames may take to reach us.
const LAST_FRAMES: Duration = Duration::from_millis(100);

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
    run: Run,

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
        let mut trial = Trial::new(self.expectations(&plan)?);
        let mut comparer = self.compare.read_good_run(&mut plan).await?;
        let junit =
            self.junit.as_deref().map(|path| Output::whole(path, true, &plan.inputs())).transpose()?;
        let interface = self.run.is_given().then(|| shared_interface(&plan)).transpose()?;
        let has_limit =
            plan.selection.duration.is_some() || plan.selection.count.is_some() || self.run.is_given();
        if !has_limit && matches!(plan.names, Names::Interfaces(_)) {
            stderr::note("without --duration, checking until Ctrl-C or SIGTERM");
        }
        if !self.compare.is_given() {
            plan.read_only(trial.fields());
        }
        let mut observer = plan.start(Depth::Findings)?;
        observer.show_progress();
        observer.allow_interrupt();
        // A report on stdout must be all that is there.
        let has_report = self.json || self.junit.as_deref().is_some_and(is_stdout);
        let stdout = if has_report { std::io::stderr().into() } else { Stdio::inherit() };
        let command = match self.run.start_with(&interface.unwrap_or_default(), stdout)? {
            Some(child) => Some(observe_command(child, &mut observer, &mut trial, &mut comparer).await?),
            None => observe(&mut observer, &mut trial, &mut comparer).await.map(|()| None)?,
        };

        let (coverage, length) = (observer.coverage(), observer.health().now());
        let mut outcomes = trial.outcomes(observer.health(), &coverage.filter);
        outcomes.extend(command.map(|ending| Outcome {
            expectation: "the command succeeds".to_owned(),
            passed: ending == Some(Ending::Exited(0)),
            observed: Measured::Command(ending),
            offence: None,
        }));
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
        let comparison = comparer.finish(&observer.close());
        outcomes.extend(comparison.as_ref().map(compare::outcome));

        let written = junit.map_or(Ok(()), |file| file.save(&junit::document(&outcomes, &coverage, length)));
        let mut out = Vec::new();
        if !self.junit.as_deref().is_some_and(is_stdout) {
            if self.json {
                let document = check::json(&outcomes, &coverage, length);
                json::write_document(&mut out, &compare::added_to(document, comparison.as_ref()));
            } else {
                let palette = Palette::for_stdout();
                let differences =
                    comparison.map(|found| "\n".to_owned() + &compare::text(&found, false, &palette));
                out = (check::text(&outcomes, &coverage, &palette) + &differences.unwrap_or_default())
                    .into_bytes();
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
        let vocabulary = plan.hints.vocabulary();
        let parse = |text: &str, place: &dyn Fn(String) -> Failure| {
            Expectation::parse(text, &vocabulary)
                .map_err(|failure| place(format!("'{text}': {failure}")).with_hints(failure.hints))
        };
        let config = &plan.config;
        let configured =
            config.expect.iter().map(|text| parse(text.get_ref(), &|cause| config.fault(text.span(), cause)));
        let given =
            self.expect.iter().map(|text| parse(text, &|cause| Failure::usage(format!("--expect {cause}"))));
        let expectations = configured.chain(given).collect::<Result<Vec<_>, _>>()?;
        if expectations.is_empty() && !self.compare.is_given() {
            let failure = Failure::usage("there is nothing to check");
            return Err(
                failure.hint("add --expect 'no faults', or another form from `canscope check --help`")
            );
        }
        Ok(expectations)
    }
}

/// The bus that the command of `--run` is to use.
fn shared_interface(plan: &Plan) -> Result<String, Failure> {
    match &plan.names {
        Names::Interfaces(names) if names[0] != DEMO => Ok(names[0].clone()),
        _ => {
            Err(Failure::usage("--run needs a bus that the command can reach, which a log and demo are not")
                .hint(
                    "for the simulated devices: canscope serve demo --run canscope check ... --run COMMAND",
                ))
        }
    }
}

/// To the end of the source. Cancel-safe.
async fn observe(observer: &mut Observer, trial: &mut Trial, comparer: &mut Comparer) -> Result<()> {
    observer
        .for_each(|observed| {
            trial.observe(&observed);
            comparer.observe(&observed);
        })
        .await
}

/// Returns how the command ended, or `None` if it outlasted the reading.
async fn observe_command(
    mut child: Child,
    observer: &mut Observer,
    trial: &mut Trial,
    comparer: &mut Comparer,
) -> Result<Option<Ending>> {
    let ending = tokio::select! {
        biased;
        ending = child.wait() => ending,
        read = observe(observer, trial, comparer) => {
            // The signal has gone to the command too.
            if read.is_ok() && observer.was_interrupted() {
                return Ok(Some(child.wait().await));
            }
            let ending = child.ending();
            child.stop().await;
            return read.map(|()| ending);
        }
    };
    // The command's last request gets its time to be answered.
    let ended = Instant::now();
    let is_owed = |(limit, is_waiting): (Duration, bool)| {
        ended.elapsed() < LAST_FRAMES + if is_waiting { limit } else { Duration::ZERO }
    };
    while trial.time_limits().any(is_owed) {
        if let Ok(read) = timeout(LAST_FRAMES / 10, observe(observer, trial, comparer)).await {
            return read.map(|()| Some(ending));
        }
    }
    observer.stop();
    observe(observer, trial, comparer).await.map(|()| Some(ending))
}
