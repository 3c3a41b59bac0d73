//! `canscope discover`

use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, bail};

use super::reading::{Plan, Reading};
use crate::engine::analysis::{Depth, Observed};
use crate::engine::discover::{self, Survey};
use crate::engine::observer::Observer;
use crate::io::logfile::{Input, Output};
use crate::io::source::Names;
use crate::protocols::dbc;
use crate::support::failure::Failure;
use crate::support::output_file::is_stdout;
use crate::support::text::counted;
use crate::support::{encoding, stderr};
use crate::view::discover::draft::{self, Base};
use crate::view::discover::{json, text};
use crate::view::palette::Palette;
use crate::view::{self, json::write_document};

/// Enough frames of a message that comes once a second.
const LISTENING_TIME: Duration = Duration::from_secs(30);
/// For each half of a comparison, when nobody can press Enter.
const PHASE_TIME: Duration = Duration::from_secs(5);

const EXAMPLES: &str = "\
Reads the whole of a log. Listens to an interface for 30 s, or until Ctrl-C, unless --duration or --count is given.
In the tables, bytes count from 0, and 2.4 is bit 4 of byte 2.

Examples:
  canscope discover drive.log --save draft.dbc
  canscope discover drive.log --dbc mine.dbc --save more.dbc
  canscope discover idle.log --compare lights-on.log
  canscope discover can0 --compare";

/// Find the signals in frames that nothing explains
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Print what was found as one JSON object
    #[arg(long)]
    json: bool,

    /// Write the signals as a draft DBC file, for --dbc and other tools; with --dbc, a copy of that file with the new signals
    #[arg(long, value_name = "FILE", conflicts_with = "compare")]
    save: Option<PathBuf>,

    /// Overwrite that file if it exists
    #[arg(long, requires = "save")]
    force: bool,

    /// Rank what behaves differently in this log; without a log, ask you to hold still and then to act
    #[arg(long, value_name = "LOG")]
    compare: Option<Option<PathBuf>>,

    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub async fn run(mut self) -> Result<()> {
        let Some(other) = self.compare.take() else { return self.list().await };
        let names = other.as_ref().map(|path| Names::resolve(std::slice::from_ref(path))).transpose()?;
        let (surveys, titles) = match (other, names) {
            (_, Some(logs @ Names::Logs(_))) => (self.read_both(logs).await?, ["first", "second"]),
            (Some(name), _) if !self.reading.sources.is_empty() => bail!(
                Failure::usage(format!("--compare takes a log, and there is no file {}", name.display()))
                    .hint("to compare on a live bus, write `canscope discover can0 --compare`")
            ),
            // In `--compare can0`, the interface is the source.
            (interface, _) => {
                self.reading.sources.extend(interface);
                (self.prompt().await?, ["still", "acting"])
            }
        };
        for (survey, title) in surveys.iter().zip(titles) {
            if survey.frames == 0 {
                bail!("no frames came in the {title} recording, so there is nothing to compare");
            }
            warn_of_left_out(survey);
        }
        let differences = discover::compare(&surveys[0], &surveys[1]);
        self.print(
            || json::differences(&differences),
            |palette| text::differences(&differences, titles, palette),
        )
    }

    async fn list(&self) -> Result<()> {
        let plan = self.reading.plan()?;
        let file =
            self.save.as_deref().map(|path| Output::whole(path, self.force, &plan.inputs())).transpose()?;
        let own_file = plan.config.dbc_paths().chain(self.reading.decoding.dbc.iter().cloned()).last();
        let base = own_file
            .filter(|_| file.is_some())
            .map(|path| read_base(&path, &plan.hints.database))
            .transpose()?;
        let (survey, _) = survey(plan).await?;
        warn_of_left_out(&survey);
        let messages = survey.messages();
        // The file comes first, so that a closed pipe does not keep it from being written.
        let saved = file.map(|file| save(&messages, base, file));
        let is_quiet = self.save.as_deref().is_some_and(is_stdout);
        let printed = if is_quiet {
            Ok(())
        } else {
            self.print(|| json::messages(&messages), |palette| text::messages(&messages, palette))
        };
        if survey.frames == 0 {
            stderr::warning("no frames came");
        } else if messages.is_empty() {
            stderr::note(
                "every frame is explained or filtered out; --pin RANGE=unknown has an id analysed all the same",
            );
        }
        saved.transpose().and(printed)
    }

    async fn read_both(&self, names: Names) -> Result<[Survey; 2]> {
        let (first, second) = (self.reading.plan()?, Plan { names, ..self.reading.plan()? });
        let reads_stdin = |plan: &Plan| plan.inputs().iter().any(|input| matches!(input, Input::Stdin));
        if reads_stdin(&first) && reads_stdin(&second) {
            bail!(Failure::usage("only one of the two logs can be standard input"));
        }
        // The log goes first, so that a bad path does not waste a live run.
        let (second, was_interrupted) = survey(second).await?;
        if was_interrupted {
            bail!("interrupted before both recordings were read");
        }
        Ok([survey(first).await?.0, second])
    }

    /// Takes both recordings from a live bus. Each lasts until Enter, or for a set time.
    async fn prompt(&self) -> Result<[Survey; 2]> {
        let mut plan = self.reading.plan()?;
        if matches!(plan.names, Names::Logs(_)) {
            bail!(
                Failure::usage("a log can only be compared with another")
                    .hint("name it: --compare OTHER.log")
            );
        }
        if plan.selection.count.is_some() {
            bail!(
                Failure::usage("--count cannot end the two halves of a comparison")
                    .hint("give --duration for each")
            );
        }
        let time = plan.selection.duration.take().or((!std::io::stdin().is_terminal()).then_some(PHASE_TIME));
        let until = time.map_or("then press Enter".to_owned(), |time| format!("for {time:?}"));
        let mut surveys = [(); 2].map(|()| Survey::new(plan.hints.database.clone()));
        let mut observer = plan.start(Depth::Records)?;
        for (survey, request) in
            surveys.iter_mut().zip(["hold still, and touch nothing", "now do it, a few times"])
        {
            if observer.was_interrupted() {
                bail!("interrupted before the second half, so there is nothing to compare");
            }
            stderr::note(format_args!("{request}, {until}"));
            tokio::select! {
                biased;
                () = wait(time) => {}
                read = read(&mut observer, survey) => read?,
            }
        }
        observer.report_losses();
        Ok(surveys)
    }

    fn print(
        &self,
        json: impl FnOnce() -> serde_json::Value,
        text: impl FnOnce(&Palette) -> String,
    ) -> Result<()> {
        let mut out = Vec::new();
        if self.json {
            write_document(&mut out, &json());
        } else {
            out = text(&Palette::for_stdout()).into_bytes();
        }
        view::print(out)
    }
}

fn read_base(path: &Path, database: &dbc::Database) -> Result<Base> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let text = encoding::decode(&bytes);
    Base::new(bytes, &text, database).with_context(|| format!("cannot add to {}", path.display()))
}

fn save(messages: &[discover::Message], base: Option<Base>, mut file: Output) -> Result<()> {
    let has_base = base.is_some();
    let draft = draft::draft(messages, &base.map_or_else(Base::empty, Ok)?);
    for (reason, names) in &draft.left_out {
        stderr::warning(format_args!("the draft lacks {}, since {reason}", names.join(", ")));
    }
    match (draft.signals, has_base) {
        (0, false) => {
            stderr::warning("no signals were found that a DBC file can hold, so the draft is empty")
        }
        (signals, true) => stderr::note(format_args!("added {} to your own", counted(signals, "signal"))),
        _ => {}
    }
    file.write(&draft.bytes)?;
    file.close()
}

/// Also says whether a signal ended the reading.
async fn survey(mut plan: Plan) -> Result<(Survey, bool)> {
    let is_open_ended = matches!(plan.names, Names::Interfaces(_))
        && plan.selection.count.is_none()
        && plan.selection.duration.is_none();
    if is_open_ended {
        plan.selection.duration = Some(LISTENING_TIME);
    }
    let mut survey = Survey::new(plan.hints.database.clone());
    let mut observer = plan.start(Depth::Records)?;
    if is_open_ended {
        stderr::note(format_args!("for {LISTENING_TIME:?}, or until Ctrl-C; only what changes can be found"));
    }
    observer.show_progress();
    read(&mut observer, &mut survey).await?;
    observer.report_losses();
    Ok((survey, observer.was_interrupted()))
}

/// Cancel-safe.
async fn read(observer: &mut Observer, survey: &mut Survey) -> Result<()> {
    while let Some(observed) = observer.next().await? {
        match observed {
            Observed::Frame(frame) => {
                survey.frame(&frame.clock.without_steps(frame.captured), frame.decoded, frame.is_selected)
            }
            // On a busy bus there is always more to read, and a timer must still get its turn.
            Observed::Pause(_) => tokio::task::yield_now().await,
            _ => {}
        }
    }
    Ok(())
}

/// For so long, or else for Enter.
async fn wait(time: Option<Duration>) {
    if let Some(time) = time {
        return tokio::time::sleep(time).await;
    }
    let (pressed, press) = tokio::sync::oneshot::channel();
    // A thread of its own, which unlike one of tokio's does not hold up the exit after Ctrl-C.
    std::thread::spawn(move || pressed.send(std::io::stdin().read_line(&mut String::new())));
    let _ = press.await;
}

fn warn_of_left_out(survey: &Survey) {
    if survey.left_out > 0 {
        let frames = counted(survey.left_out, "frame");
        stderr::warning(format_args!(
            "there are too many different ids; {frames} of later ones are left out, so choose some with --id"
        ));
    }
}
