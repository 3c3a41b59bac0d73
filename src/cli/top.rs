//! `canscope top`

use std::io::{self, IsTerminal};
use std::time::Duration;

use anyhow::{Result, bail};

use super::reading::{Bitrate, Plan, Reading};
use super::replay::speed;
use crate::engine::analysis::Depth;
use crate::io::logfile::Input;
use crate::io::source::Names;
use crate::support::failure::Failure;
use crate::support::interrupt::Interrupt;
use crate::support::stderr;
use crate::view::top::{self, Feed};

/// Keys wait for as long as frames do.
const LATENCY: Duration = Duration::from_millis(10);

const EXAMPLES: &str = "\
Examples:
  canscope top demo
  canscope top can0 --only j1939
  canscope top drive.log --speed 10 --bitrate 250k
  ssh box candump -L can0 | canscope top -

Press ? in it for the keys, and q to quit.";

/// Show the latest value of every message in a live, full-screen table
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Play a log this many times faster; 0.5 is half speed [default: 1]
    #[arg(long, value_name = "FACTOR", value_parser = speed)]
    speed: Option<f64>,

    #[command(flatten)]
    bitrate: Bitrate,

    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        if !io::stdout().is_terminal() || std::env::var_os("TERM").is_some_and(|name| name == "dumb") {
            let failure = Failure::usage("top needs a terminal that can show a full screen");
            bail!(
                failure.hint("use `canscope monitor` for a pipe or a file, or `canscope scan` for a summary")
            );
        }
        let plan = Plan {
            latency: LATENCY,
            wake_every: Some(top::IDLE / 2),
            ..self.reading.plan()?.with_load(&self.bitrate)
        };
        let source = match &plan.names {
            Names::Interfaces(names) if self.speed.is_some() => {
                let failure =
                    Failure::usage(format!("--speed is for a log, and {} is live", names.join(", ")));
                bail!(failure.hint("leave it out"));
            }
            Names::Logs(inputs) if inputs.contains(&Input::Stdin) && io::stdin().is_terminal() => {
                let failure = Failure::usage("standard input is the terminal, which top needs for its keys");
                bail!(failure.hint("pipe a log in, or name a file"));
            }
            Names::Interfaces(names) => names.join(" "),
            Names::Logs(inputs) => inputs.iter().map(short_name).collect::<Vec<_>>().join(" "),
        };
        let messages = stderr::hold();
        // The observer takes a signal for the end of its source, and the screen outlasts that.
        let mut interrupt = Interrupt::catch_every()?;
        let open = Box::new(move || plan.open(Interrupt::catch_every()?, Depth::LatestValues));
        let mut feed = Feed::new(open()?, self.speed.unwrap_or(1.0), open);
        top::run(&mut feed, &source, &mut interrupt, &messages).await?;
        drop(messages);
        feed.observer.remark();
        feed.observer.report_losses();
        Ok(())
    }
}

fn short_name(input: &Input) -> String {
    match input {
        Input::File(path) => path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        Input::Stdin => input.to_string(),
    }
}
