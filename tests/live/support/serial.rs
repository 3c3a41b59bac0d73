//! A serial CAN adapter on a pseudo-terminal, for the kernel's slcan driver. Unlike the emulated
//! controllers, it hears the bus only at the right bit rate.
//!
//! Its lines are those of the Lawicel protocol: `t1232AABB` is the frame 123#AABB, and `T` begins one with a
//! 29-bit id. The driver also takes errors (`e3sfc`: stuff, form and CRC) and states (`sp130000`: passive,
//! with the receive and the transmit error counter).

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::os::fd::AsRawFd;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use nix::sys::signal::Signal;

use super::{Process, eventually, sh, wait_until};

/// What the commands `S0` to `S8` choose.
const BITRATES: [u32; 9] = [10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000];
const PERIOD: Duration = Duration::from_millis(20);

/// Dropping it unplugs it.
pub struct SerialAdapter {
    name: String,
    line: File,
    state: Arc<Mutex<State>>,
    slcand: Process,
}

#[derive(Default)]
struct State {
    bus_bitrate: u32,
    bitrate: u32,
    is_open: bool,
    at_right_rate: String,
    at_wrong_rate: String,
    received: Vec<String>,
    lacks_listen_only: bool,
    is_stalled: bool,
    is_unplugged: bool,
}

impl SerialAdapter {
    /// Makes the interface `name`, which is down, on a silent bus that runs at `bus_bitrate`. The driver
    /// ignores network namespaces, so the test needs `Bus::whole_guest()`.
    pub fn plug_in(name: &str, bus_bitrate: u32) -> SerialAdapter {
        SerialAdapter::with_options(name, bus_bitrate, "")
    }

    /// The same with options for slcand, such as `-o -s5`.
    pub fn with_options(name: &str, bus_bitrate: u32, options: &str) -> SerialAdapter {
        let pty = nix::pty::openpty(None, None).unwrap();
        // Unlike the originals, copies are not handed down to child processes.
        let [line, port] = [pty.master, pty.slave].map(|end| File::from(end.try_clone().unwrap()));
        let path = std::fs::read_link(format!("/proc/self/fd/{}", port.as_raw_fd())).unwrap();
        let slcand = Process::start(&format!("exec slcand -F {options} {} {name}", path.display()));
        wait_until("slcand has made the interface", || exists(name));

        let state = Arc::new(Mutex::new(State { bus_bitrate, ..State::default() }));
        for work in [obey, relay] {
            let (line, state) = (line.try_clone().unwrap(), Arc::clone(&state));
            thread::spawn(move || work(line, &state));
        }
        SerialAdapter { name: name.to_owned(), line, state, slcand }
    }

    /// Brings the link up at the bus's bit rate.
    pub fn bring_up(&self) {
        let bitrate = lock(&self.state).bus_bitrate;
        sh(&format!("ip link set {} up type can bitrate {bitrate}", self.name));
        wait_until("the adapter is open", || lock(&self.state).is_open);
    }

    /// Lines to repeat while it is open: the first at the bus's bit rate, the second at any other.
    pub fn repeat(&self, at_right_rate: &[&str], at_wrong_rate: &[&str]) {
        let joined = |lines: &[&str]| lines.iter().map(|line| format!("{line}\r")).collect();
        let mut state = lock(&self.state);
        (state.at_right_rate, state.at_wrong_rate) = (joined(at_right_rate), joined(at_wrong_rate));
    }

    /// As a CANable with its stock firmware does.
    pub fn ignore_listen_only(&self) {
        lock(&self.state).lacks_listen_only = true;
    }

    /// Gives the driver one line at once.
    pub fn say(&self, line: &str) {
        (&self.line).write_all(format!("{line}\r").as_bytes()).unwrap();
    }

    /// Every command and frame that the driver has sent it.
    pub fn received(&self) -> Vec<String> {
        lock(&self.state).received.clone()
    }

    /// While stalled it reads nothing, so the driver's frames back up once the terminal's buffer is full.
    pub fn stall(&self, is_stalled: bool) {
        lock(&self.state).is_stalled = is_stalled;
    }
}

impl Drop for SerialAdapter {
    fn drop(&mut self) {
        lock(&self.state).is_unplugged = true;
        // Were it killed, the interface would stay for as long as our end of the terminal is open.
        self.slcand.signal(Signal::SIGTERM);
        eventually(|| !exists(&self.name));
    }
}

fn exists(name: &str) -> bool {
    std::path::Path::new("/sys/class/net").join(name).exists()
}

fn lock(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Follows the driver's commands, until slcand has closed the terminal.
fn obey(line: File, state: &Mutex<State>) {
    for command in BufReader::new(line).split(b'\r').map_while(Result::ok) {
        while matches!(*lock(state), State { is_stalled: true, is_unplugged: false, .. }) {
            thread::sleep(PERIOD);
        }
        let mut state = lock(state);
        match command[..] {
            [b'S', digit @ b'0'..=b'8'] => state.bitrate = BITRATES[usize::from(digit - b'0')],
            // Open, or open to listen only.
            [b'O'] => state.is_open = true,
            [b'L'] => state.is_open = !state.lacks_listen_only,
            [b'C'] => state.is_open = false,
            _ => {}
        }
        state.received.push(String::from_utf8_lossy(&command).into_owned());
    }
}

/// Passes on what it hears of the bus.
fn relay(mut line: File, state: &Mutex<State>) {
    let mut seed = 0u32;
    loop {
        thread::sleep(PERIOD);
        let state = lock(state);
        let heard =
            if state.bitrate == state.bus_bitrate { &state.at_right_rate } else { &state.at_wrong_rate };
        // A `?` is a hex digit that is different each time.
        let mut noise = || {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            char::from_digit(seed >> 28, 16).unwrap()
        };
        let heard: String =
            heard.chars().map(|character| if character == '?' { noise() } else { character }).collect();
        if state.is_unplugged || state.is_open && line.write_all(heard.as_bytes()).is_err() {
            return;
        }
    }
}
