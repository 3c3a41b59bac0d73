//! The user's own devices, from DBC and EDS files.

use std::cell::RefCell;
use std::io::{self, BufRead, ErrorKind, Read};
use std::path::PathBuf;
use std::rc::Rc;
use std::thread;
use std::time::Duration;

use anyhow::{Result, bail};
use nix::sys::signal::{SigSet, Signal};
use tokio::sync::mpsc;

use crate::cli::databases::{self, EdsFile};
use crate::model::loading::{excerpt, load};
use crate::protocols::DescribedNode;
use crate::protocols::dbc::Database;
use crate::protocols::dbc::raw::Ranges;
use crate::protocols::dbc::simulated::CyclicMessages;
use crate::protocols::eds::{self, Eds};
use crate::simulator::Simulator;
use crate::support::failure::Failure;
use crate::support::stderr;
use crate::support::text::counted;

/// In bytes, of a line on standard input.
const MAX_LINE: u64 = 4096;

type Messages = Rc<RefCell<CyclicMessages>>;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Your own devices")]
pub struct OwnDevices {
    /// Send each message of this DBC file that has a cycle time, with its start values
    #[arg(long, value_name = "FILE")]
    dbc: Vec<PathBuf>,

    /// Only the messages of this node of the DBC file
    #[arg(long, value_name = "NODE", value_delimiter = ',', requires = "dbc")]
    sender: Vec<String>,

    /// A number, a label, counter, ramp:0..100:5s, sine:0..100:5s, or a checksum such as sum+id or crc-8/autosar;
    /// a line of this form on standard input changes a signal while it runs
    #[arg(long, value_name = "SIGNAL=VALUE", requires = "dbc")]
    set: Vec<String>,

    /// Take values outside the DBC file's minimum and maximum, if they fit the bits
    #[arg(long, requires = "dbc")]
    ignore_ranges: bool,

    /// Be the CANopen node that this EDS or DCF file describes, as in 5=drive.eds
    #[arg(long, value_name = "NODE=FILE")]
    eds: Vec<EdsFile>,
}

impl OwnDevices {
    pub fn are_given(&self) -> bool {
        !self.dbc.is_empty() || !self.eds.is_empty()
    }

    /// Also adds their `names`, and returns the messages whose signals can be set.
    pub fn add_to(&self, simulator: &mut Simulator, names: &mut Vec<String>) -> Result<Option<Messages>> {
        for (place, &EdsFile { node, ref path }) in self.eds.iter().enumerate() {
            if self.eds[..place].iter().any(|earlier| earlier.node == node) {
                bail!(
                    Failure::usage(format!("node {node} has two EDS files")).hint("give one for each node")
                );
            }
            simulator.add(load(path, eds::MAX_FILE_SIZE, |text, flaws| {
                Ok(DescribedNode::new(node, &Eds::load(text, node, flaws)?, flaws))
            })?);
            names.push(format!("node {node}"));
        }
        if self.dbc.is_empty() {
            return Ok(None);
        }
        let messages = self.messages()?;
        names.push(counted(messages.len(), "cyclic message"));
        let messages = Rc::new(RefCell::new(messages));
        simulator.add(Rc::clone(&messages));
        Ok(Some(messages))
    }

    fn messages(&self) -> Result<CyclicMessages> {
        let mut database = Database::default();
        for path in &self.dbc {
            databases::load_dbc(path, &mut database)?;
        }
        let ranges = if self.ignore_ranges { Ranges::Ignored } else { Ranges::Obeyed };
        let mut messages = CyclicMessages::new(&database, &self.sender, ranges)?;
        for assignment in &self.set {
            messages.set(assignment).map_err(|failure| {
                Failure::usage(format!("--set {assignment}: {failure}")).with_hints(failure.hints)
            })?;
        }
        messages.warnings().into_iter().for_each(stderr::warning);
        Ok(messages)
    }
}

/// Applies each line of standard input as a `--set`. The future never ends, since the signals keep their values.
pub fn follow_stdin(messages: Messages) -> io::Result<impl Future<Output = ()>> {
    let (sender, mut lines) = mpsc::channel(64);
    // Not a task of the runtime, which would wait for the read before it lets the process exit.
    thread::Builder::new().spawn(move || read_lines(&sender))?;
    Ok(async move {
        let (mut number, mut warned) = (0u64, messages.borrow().warnings());
        while let Some(line) = lines.recv().await {
            number += 1;
            if line.trim().is_empty() {
                continue;
            }
            let mut messages = messages.borrow_mut();
            if let Err(failure) = messages.set(&line) {
                let causes = [vec![failure.to_string()], failure.hints].concat().join("; ");
                stderr::warning(format_args!("line {number} ({}) is passed over: {causes}", excerpt(&line)));
            }
            let warnings = messages.warnings();
            warnings.iter().filter(|warning| !warned.contains(warning)).for_each(stderr::warning);
            warned = warnings;
        }
        std::future::pending().await
    })
}

fn read_lines(lines: &mpsc::Sender<String>) -> io::Result<()> {
    // Reading the terminal would stop a job in the background. This way the read fails until it is in front.
    SigSet::from(Signal::SIGTTIN).thread_block()?;
    let mut stdin = io::stdin().lock();
    loop {
        let mut line = Vec::new();
        match stdin.by_ref().take(MAX_LINE).read_until(b'\n', &mut line) {
            Ok(0) => return Ok(()),
            Ok(len) if len as u64 == MAX_LINE && !line.ends_with(b"\n") => {
                stderr::warning(format_args!("a line of over {MAX_LINE} bytes is passed over"));
                stdin.skip_until(b'\n')?;
                line.clear();
            }
            Ok(_) => {}
            Err(error) if error.raw_os_error() == Some(libc::EIO) => {
                thread::sleep(Duration::from_millis(500));
                continue;
            }
            Err(error) => return Err(error),
        }
        lines
            .blocking_send(String::from_utf8_lossy(&line).into_owned())
            .map_err(|_| ErrorKind::BrokenPipe)?;
    }
}
