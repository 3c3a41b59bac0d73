//! Ctrl-C, SIGTERM, SIGQUIT and SIGHUP as something to wait for, so that a command can finish its work.

use std::io::{self, Read};
use std::os::unix::net::UnixStream;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use libc::c_int;
use nix::sys::signal::SigSet;
use signal_hook::consts::{SIGHUP, SIGINT};
use signal_hook::{SigId, flag};
use tokio::signal::unix::{Signal, SignalKind, signal};

/// `timeout` sends its signal twice, to the process and then to its group. One that follows so soon is no new one.
const ECHO_TIME: Duration = Duration::from_millis(500);

/// The handlers by which a caught signal may still end the process.
static EXITS: Mutex<Vec<SigId>> = Mutex::new(Vec::new());

pub struct Interrupt {
    interrupt: Signal,
    terminate: Signal,
    quit: Signal,
    hang_up: Option<Signal>,
}

impl Interrupt {
    /// From now on the first signal no longer ends the process.
    pub fn catch() -> io::Result<Interrupt> {
        open_exits(&[])?;
        Interrupt::catch_every()
    }

    /// No signal ends the process, however often it comes: for a command that has a terminal to give back.
    pub fn catch_every() -> io::Result<Interrupt> {
        // As under `nohup`, whose recording must outlive the terminal.
        let ignores_hang_up = is_ignored(SIGHUP);
        Ok(Interrupt {
            interrupt: signal(SignalKind::interrupt())?,
            terminate: signal(SignalKind::terminate())?,
            quit: signal(SignalKind::quit())?,
            hang_up: if ignores_hang_up { None } else { Some(signal(SignalKind::hangup())?) },
        })
    }

    /// Returns once for each signal. Cancel-safe.
    pub async fn wait(&mut self) {
        tokio::select! {
            _ = self.interrupt.recv() => {}
            _ = self.terminate.recv() => {}
            _ = self.quit.recv() => {}
            Some(()) = async { self.hang_up.as_mut()?.recv().await } => {}
        }
    }
}

/// Lets a second Ctrl-C end the process, since a write to a stalled pipe would never see the first.
/// The signals in `restored` get their usual effect back.
pub(super) fn open_exits(restored: &[c_int]) -> io::Result<()> {
    let mut exits = EXITS.lock().unwrap_or_else(PoisonError::into_inner);
    let (pressed, always) = (Arc::new(AtomicBool::new(false)), Arc::new(AtomicBool::new(true)));
    exits.push(flag::register_conditional_default(SIGINT, Arc::clone(&pressed))?);
    // The thread ends with the first signal, or when `close_exits` closes the other end.
    let (mut presses, writer) = UnixStream::pair()?;
    exits.push(signal_hook::low_level::pipe::register(SIGINT, writer)?);
    thread::Builder::new().name("ctrl-c".into()).stack_size(64 * 1024).spawn(move || {
        // A handler that ran here could lag behind the thread that acts on it.
        let _ = SigSet::all().thread_block();
        if presses.read_exact(&mut [0]).is_ok() {
            thread::sleep(ECHO_TIME);
            pressed.store(true, Ordering::SeqCst);
        }
    })?;
    // signal-hook does not know the usual effect of the rarest signals, which stay without one.
    let restore = |&signal| flag::register_conditional_default(signal, Arc::clone(&always)).ok();
    exits.extend(restored.iter().filter_map(restore));
    Ok(())
}

pub(super) fn close_exits() {
    for exit in EXITS.lock().unwrap_or_else(PoisonError::into_inner).drain(..) {
        signal_hook::low_level::unregister(exit);
    }
}

pub(super) fn is_ignored(signal: c_int) -> bool {
    ignored_signals() >> (signal - 1) & 1 == 1
}

/// A bit for each signal that the process ignores, the lowest for signal 1.
pub(super) fn ignored_signals() -> u128 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()).unwrap_or(0)
}
