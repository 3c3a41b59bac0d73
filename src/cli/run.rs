//! `--run`, which `check`, `simulate` and `serve` share.

use std::ffi::OsString;
use std::process::Stdio;

use anyhow::Result;

use crate::support::child::Child;

#[derive(Debug, clap::Args)]
pub struct Run {
    /// Once ready, run the rest of the line with CANSCOPE_IFACE set, and end when it ends
    #[arg(long, value_name = "COMMAND", num_args = 1.., allow_hyphen_values = true)]
    #[arg(value_hint = clap::ValueHint::CommandName)]
    run: Vec<OsString>,
}

impl Run {
    pub fn is_given(&self) -> bool {
        !self.run.is_empty()
    }

    pub fn start(&self, interface: &str) -> Result<Option<Child>> {
        self.start_with(interface, Stdio::inherit())
    }

    pub fn start_with(&self, interface: &str, stdout: Stdio) -> Result<Option<Child>> {
        self.run
            .split_first()
            .map(|(program, args)| Child::start(program, args, interface, stdout))
            .transpose()
    }
}
