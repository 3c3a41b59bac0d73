//! The options that every request takes.

use std::time::Duration;

use clap::{Arg, ArgAction, Args, Command};

use crate::cli::decoding::Decoding;
use crate::exchange::arguments::INTERFACE;
use crate::io::bus;
use crate::support::number::positive_duration;

/// Ends the help of each request, in place of most of those options.
pub const SUMMARY: &str = "`canscope send --help` has the options of every request, such as --json, --timeout, --dry-run and --config.";

#[derive(Debug, clap::Args)]
#[command(about = None, long_about = None, next_help_heading = "Options of every request")]
pub struct Options {
    /// The interface, or `demo` [default: $CANSCOPE_IFACE, else the only CAN interface]
    #[arg(short, long, value_name = "IFACE")]
    pub interface: Option<String>,

    /// How long to wait for each reply, and for room in the transmit queue
    #[arg(long = "timeout", value_name = "T", default_value = "2s", value_parser = positive_duration)]
    pub reply_timeout: Duration,

    /// Print the records of `monitor --json`
    #[arg(long)]
    pub json: bool,

    /// Do not ask before a request that could move, cut, reset or reprogram something
    #[arg(short, long)]
    pub yes: bool,

    /// Open nothing, and print the frames that it would start with in cansend syntax
    #[arg(long)]
    pub dry_run: bool,

    #[command(flatten)]
    pub decoding: Decoding,
}

impl Options {
    pub fn interface(&self) -> anyhow::Result<String> {
        self.interface.clone().map_or_else(bus::default_interface, Ok)
    }

    /// They may stand before or after the request's name.
    pub fn add_to(command: Command) -> Command {
        let options = Options::augment_args(Command::new("")).get_arguments().cloned().collect::<Vec<_>>();
        command.args(options.into_iter().map(|option| option.global(true)))
    }
}

/// A request's help is about its own arguments. Of the shared options it shows only the interface.
pub fn with_brief_help(request: Command, shared: &[Arg]) -> Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::HelpShort).help("Print help");
    let brief = |option: &Arg| option.clone().hide_short_help(option.get_id() != INTERFACE.name);
    request.disable_help_flag(true).args(shared.iter().map(brief)).arg(help.display_order(usize::MAX))
}
