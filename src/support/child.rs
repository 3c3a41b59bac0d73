//! The command of `--run`, and every process that it starts.
//!
//! It stays in our process group, so that it can use the terminal and a runner that kills the group gets it too.
//! Its orphans become our children, which is how they are found at the end.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fmt;
use std::fs;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::Result;
use libc::c_int;
use nix::sys::signal::{Signal, kill};
use nix::sys::wait::{WaitPidFlag, WaitStatus, waitpid};
use nix::unistd::Pid;
use signal_hook::iterator::backend::SignalDelivery;
use signal_hook::iterator::exfiltrator::WithRawSiginfo;
use tokio::net::UnixStream;
use tokio::time::{Instant, sleep, timeout_at};

use super::failure::Failure;
use super::interrupt;

const STOPPING: [c_int; 4] = [libc::SIGINT, libc::SIGTERM, libc::SIGQUIT, libc::SIGHUP];
const OTHERS: [c_int; 2] = [libc::SIGUSR1, libc::SIGUSR2];
/// How long the command has after a signal that was passed on, before all its processes get SIGTERM.
const SIGNAL_GRACE: Duration = Duration::from_secs(10);
/// From SIGTERM to SIGKILL. It is longer than a request takes to send its closing frames.
const TERM_GRACE: Duration = Duration::from_secs(5);
/// Only our own children's ends are signalled, so the others are looked for.
const SWEEP_PERIOD: Duration = Duration::from_millis(10);

/// How a command ended. As an error, it is passed on as our own exit code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(u8),
    Killed(Signal),
}

impl Ending {
    /// As a shell gives it.
    pub fn code(self) -> u8 {
        match self {
            Ending::Exited(code) => code,
            Ending::Killed(signal) => 128 + signal as u8,
        }
    }

    pub fn into_result(self) -> Result<()> {
        if self.code() == 0 { Ok(()) } else { Err(self.into()) }
    }
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Ending::Exited(code) => write!(f, "exited with {code}"),
            Ending::Killed(signal) => write!(f, "was ended by {signal}"),
        }
    }
}

impl std::error::Error for Ending {}

pub struct Child {
    pid: Pid,
    /// Children that we had before, such as the `tee` of `2> >(tee log)`. They are not the command's.
    strangers: HashSet<Pid>,
    signals: SignalDelivery<UnixStream, WithRawSiginfo>,
    ending: Option<Ending>,
    term_due: Option<Instant>,
    /// Set once SIGTERM has gone out.
    kill_due: Option<Instant>,
}

impl Child {
    /// From now on a signal goes to the command, and no longer ends this process.
    pub fn start(program: &OsString, args: &[OsString], interface: &str, stdout: Stdio) -> Result<Child> {
        let is_wanted = |signal: &c_int| *signal != libc::SIGHUP || !interrupt::is_ignored(*signal);
        let caught = STOPPING.into_iter().chain(OTHERS).chain([libc::SIGCHLD]).filter(is_wanted);
        let (read, write) = std::os::unix::net::UnixStream::pair()?;
        read.set_nonblocking(true)?;
        let signals = SignalDelivery::with_pipe(UnixStream::from_std(read)?, write, WithRawSiginfo, caught)?;
        interrupt::close_exits();
        // An emulator may lack this, and then orphans go unseen.
        let _ = nix::sys::prctl::set_child_subreaper(true);
        let strangers = descendants(&HashSet::new()).into_iter().collect();
        let child = Command::new(program)
            .args(args)
            .env("CANSCOPE_IFACE", interface)
            .stdout(stdout)
            .spawn()
            .map_err(|error| {
                Failure::failed(format!("cannot run {}: {error}", program.display())).hint(
                    "--run takes a program and its arguments; for a line of shell write --run sh -c '...'",
                )
            })?;
        let pid = Pid::from_raw(child.id().cast_signed());
        Ok(Child { pid, strangers, signals, ending: None, term_due: None, kill_due: None })
    }

    /// Passes signals on until the command ends, and then ends what it has left running. Cancel-safe.
    pub async fn wait(&mut self) -> Ending {
        loop {
            self.pass_signals_on();
            self.reap();
            let now = Instant::now();
            if self.ending.is_none() && self.term_due.is_none_or(|due| now < due) {
                let signal = self.signals.get_read().readable();
                let _ = timeout_at(self.term_due.unwrap_or(now + Duration::from_secs(3600)), signal).await;
                continue;
            }
            let left = descendants(&self.strangers);
            match self.kill_due {
                None => {
                    self.kill_due = Some(now + TERM_GRACE);
                    signal_all(&left, Signal::SIGTERM);
                    signal_all(&left, Signal::SIGCONT);
                }
                Some(due) if now >= due => signal_all(&left, Signal::SIGKILL),
                Some(_) => {}
            }
            // A process of another user, as under sudo, cannot be ended.
            let is_hopeless = self.kill_due.is_some_and(|due| now >= due + TERM_GRACE);
            match self.ending {
                Some(ending) if left.is_empty() => return ending,
                ending if is_hopeless => {
                    super::stderr::warning(format_args!("processes that could not be ended: {}", left.len()));
                    return ending.unwrap_or(Ending::Killed(Signal::SIGKILL));
                }
                _ => sleep(SWEEP_PERIOD).await,
            }
        }
    }

    /// As far as `wait` has seen.
    pub fn ending(&self) -> Option<Ending> {
        self.ending
    }

    /// Ends the command, if it is still running.
    pub async fn stop(&mut self) -> Ending {
        self.term_due = Some(Instant::now());
        self.wait().await
    }

    fn pass_signals_on(&mut self) {
        // Only a read that finds nothing makes the runtime wait for the pipe again.
        while matches!(self.signals.get_read().try_read(&mut [0; 64]), Ok(1..)) {}
        for info in self.signals.pending() {
            // The terminal sends Ctrl-C to the whole group, so the command has it already.
            let has_it = info.si_code == libc::SI_KERNEL && info.si_signo != libc::SIGHUP;
            if info.si_signo == libc::SIGCHLD || has_it || self.ending.is_some() {
                continue;
            }
            let _ = kill(self.pid, Signal::try_from(info.si_signo).ok());
            if STOPPING.contains(&info.si_signo) {
                self.term_due.get_or_insert(Instant::now() + SIGNAL_GRACE);
            }
        }
    }

    fn reap(&mut self) {
        loop {
            match waitpid(None, Some(WaitPidFlag::WNOHANG)) {
                Ok(WaitStatus::Exited(pid, code)) if pid == self.pid => {
                    self.ending = Some(Ending::Exited(code as u8))
                }
                Ok(WaitStatus::Signaled(pid, signal, _)) if pid == self.pid => {
                    self.ending = Some(Ending::Killed(signal))
                }
                Ok(WaitStatus::StillAlive) | Err(nix::Error::ECHILD) => break,
                // nix has no name for a real-time signal, and then loses the status.
                Err(_) if kill(self.pid, None).is_err() => {
                    self.ending.get_or_insert(Ending::Killed(Signal::SIGKILL));
                }
                _ => {}
            }
        }
    }
}

fn signal_all(processes: &[Pid], signal: Signal) {
    for &pid in processes {
        let _ = kill(pid, signal);
    }
}

/// Our children, theirs and so on, without the `strangers` and theirs.
fn descendants(strangers: &HashSet<Pid>) -> Vec<Pid> {
    let with_parent = |entry: fs::DirEntry| {
        let pid = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?);
        // `PID (NAME) STATE PARENT ...`, where the name may hold anything.
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let rest = str::from_utf8(stat.rsplit(|&byte| byte == b')').next()?).ok()?;
        Some((pid, Pid::from_raw(rest.split_whitespace().nth(1)?.parse().ok()?)))
    };
    let mut others: Vec<_> =
        fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(with_parent).collect();
    let (mut found, mut searched) = (vec![Pid::this()], 0);
    while let Some(&ancestor) = found.get(searched) {
        let children = others.extract_if(.., |(pid, parent)| *parent == ancestor && !strangers.contains(pid));
        found.extend(children.map(|(pid, _)| pid));
        searched += 1;
    }
    found.split_off(1)
}
