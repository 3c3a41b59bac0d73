//! Arguments in, exit code out. docs/architecture.md maps the modules.

#![cfg_attr(fuzzing, no_main)]

mod can;
mod cli;
mod engine;
mod exchange;
mod io;
mod model;
mod protocols;
#[cfg(any(test, fuzzing))]
mod selftest;
mod simulator;
mod support;
mod transport;
mod view;

use std::process::ExitCode;

use support::child::Ending;
use support::failure::{Exit, Failure, is_closed_pipe};
use support::stderr;

fn main() -> ExitCode {
    match run(cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            // The command of `--run` has said what there is to say.
            if let Some(ending) = error.downcast_ref::<Ending>() {
                return ExitCode::from(ending.code());
            }
            stderr::error(&error);
            ExitCode::from(error.downcast_ref().map_or(Exit::Failed, |failure: &Failure| failure.exit) as u8)
        }
    }
}

fn run(cli: cli::Cli) -> anyhow::Result<()> {
    tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(cli.run())
}
