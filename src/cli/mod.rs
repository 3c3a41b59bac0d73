//! The command line: a file per subcommand. These types also generate man/ and completions/.

mod advice;
mod alerts;
mod check;
mod compare;
mod completions;
mod connect;
mod databases;
mod decoding;
mod discover;
mod explain;
mod export;
#[cfg(test)]
mod generated;
mod list;
mod monitor;
mod reading;
mod record;
mod replay;
mod report;
mod run;
mod scan;
mod send;
mod serve;
mod simulate;
#[cfg(test)]
mod surface;
mod top;

use anyhow::Result;
use clap::{ColorChoice, Parser, Subcommand};

use crate::io::bus::Demo;
use crate::protocols;
use crate::simulator::Family;
pub use advice::parse;

const EXAMPLES: &str = "\
Examples:
  canscope monitor demo
  canscope connect can0
  canscope monitor can0 --only mdiu --changes
  canscope monitor --json can0 | jq .fields
  canscope send sdo-read -i can0 --node 6 0x1018:1";

const EXIT_CODES: &str = "\
Exit codes:
  0  done
  1  failed
  2  wrong usage, or a value out of range
  3  no reply
  4  the device refused
  5  an expectation of `check` failed";

/// A SocketCAN bus monitor that works out each frame's protocol and decodes it
#[derive(Debug, Parser)]
#[command(name = "canscope", version, after_help = format!("{EXAMPLES}\n\n{EXIT_CODES}"), max_term_width = 110)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,

    /// When to use colour; `auto` also respects NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 900)]
    color: ColorChoice,

    /// Add these devices to the simulated bus `demo`
    #[arg(long, global = true, value_name = "NAME", value_delimiter = ',', display_order = 901)]
    #[arg(value_parser = simulate::family_parser(|family| !family.is_default))]
    demo_with: Vec<Family>,
}

#[derive(Debug, Subcommand)]
enum Command {
    Connect(connect::Args),
    Monitor(monitor::Args),
    Top(top::Args),
    Scan(scan::Args),
    Check(check::Args),
    Export(export::Args),
    Report(report::Args),
    Explain(explain::Args),
    Discover(discover::Args),
    Send(send::Args),
    Record(record::Args),
    Replay(replay::Args),
    Simulate(simulate::Args),
    Serve(serve::Args),
    List(list::Args),
    Completions(completions::Args),
}

impl Cli {
    pub async fn run(self) -> Result<()> {
        match self.color {
            ColorChoice::Auto => {}
            ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
            ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
        }
        let is_added = |family: &Family| self.demo_with.iter().any(|added| added.name == family.name);
        Demo::equip(protocols::simulated().filter(|family| family.is_default || is_added(family)).collect());
        let result = match self.command {
            Command::Connect(args) => args.run().await,
            Command::Monitor(args) => args.run().await,
            Command::Top(args) => args.run().await,
            Command::Scan(args) => args.run().await,
            Command::Check(args) => args.run().await,
            Command::Report(args) => args.run().await,
            Command::Export(args) => args.run().await,
            Command::Explain(args) => args.run(),
            Command::Discover(args) => args.run().await,
            Command::List(args) => args.run(),
            Command::Completions(args) => args.run(),
            Command::Send(args) => args.run().await,
            Command::Record(args) => args.run().await,
            Command::Replay(args) => args.run().await,
            Command::Simulate(args) => args.run().await,
            Command::Serve(args) => args.run().await,
        };
        result.map_err(advice::with_hint)
    }
}
