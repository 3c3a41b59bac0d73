//! `top` on a pseudo-terminal. What its screens look like is tested beside its code.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use nix::pty::{Winsize, openpty};
use nix::sys::signal::{Signal, kill};
use nix::sys::termios::{LocalFlags, Termios, tcgetattr};
use nix::unistd::Pid;

use crate::support::{canscope, file, log, run};

const ENTER_SCREEN: &str = "\x1b[?1049h";
const LEAVE_SCREEN: &str = "\x1b[?1049l\x1b[?25h";
const REPAINT: &str = "\x0c";
const PATIENCE: Duration = Duration::from_secs(60);
/// 3.25 V and 5.5 V on an MDIU's first input.
const FIRST: &str = "5DC#3202000740500000";
const SECOND: &str = "5DC#3202000840B00000";

struct Top {
    child: Child,
    keyboard: File,
    terminal: OwnedFd,
    settings: Termios,
    chunks: Receiver<Vec<u8>>,
    output: Vec<u8>,
}

impl Top {
    /// Standard input is a pipe, so every key has to come by way of /dev/tty.
    fn start(args: &[&str]) -> Top {
        let pty = openpty(&Winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 }, None).unwrap();
        // Copies are closed on exec, which keeps them from the children of other tests.
        let (keyboard, terminal) =
            (File::from(pty.master.try_clone().unwrap()), pty.slave.try_clone().unwrap());
        drop(pty);
        let settings = tcgetattr(&terminal).unwrap();

        // A session's leader gets the first terminal that it opens as its own.
        let mut command = Command::new("setsid");
        // Under nohup or in the background, some of the signals that the tests send are ignored.
        command.args(["env", "--default-signal"]);
        command.args(["sh", "-c", r#"exec "$@" 1<>"$0" 2>&1"#]).arg(nix::unistd::ttyname(&terminal).unwrap());
        command.arg(canscope().get_program()).arg("top").args(args);
        let child = command.env_clear().env("TERM", "xterm").stdin(Stdio::piped()).spawn().unwrap();

        let ((sender, chunks), mut display) = (mpsc::channel(), keyboard.try_clone().unwrap());
        std::thread::spawn(move || {
            let mut chunk = [0; 4096];
            while let Ok(count @ 1..) = display.read(&mut chunk) {
                let _ = sender.send(chunk[..count].to_vec());
            }
        });
        Top { child, keyboard, terminal, settings, chunks, output: Vec::new() }
    }

    fn press(&mut self, keys: &str) -> &mut Top {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn pipe(&mut self, text: &str) -> &mut Top {
        self.child.stdin.as_mut().unwrap().write_all(text.as_bytes()).unwrap();
        self
    }

    /// Returns what came before `text`, and forgets both.
    #[track_caller]
    fn read_until(&mut self, text: &str) -> String {
        self.wait_for(text, "")
    }

    /// Only changed cells are sent, so a word is sure to come in one piece only when all is painted again.
    #[track_caller]
    fn shows(&mut self, word: &str) -> String {
        self.wait_for(word, REPAINT)
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str, prompt: &str) -> String {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let found = self.output.windows(text.len()).position(|bytes| bytes == text.as_bytes());
            if let Some(start) = found {
                let before: Vec<_> = self.output.drain(..start + text.len()).take(start).collect();
                return String::from_utf8_lossy(&before).into_owned();
            }
            let latest = &self.output[self.output.len().saturating_sub(4000)..];
            assert!(Instant::now() < deadline, "no {text:?} in ...{:?}", String::from_utf8_lossy(latest));
            match self.chunks.recv_timeout(Duration::from_millis(50)) {
                Ok(chunk) => self.output.extend(chunk),
                Err(_) => _ = self.press(prompt),
            }
        }
    }

    fn opened(mut self) -> Top {
        self.read_until(ENTER_SCREEN);
        assert!(!tcgetattr(&self.terminal).unwrap().local_flags.contains(LocalFlags::ICANON));
        self
    }

    /// Returns the last of what was drawn.
    #[track_caller]
    fn gives_back_the_terminal(&mut self, code: i32) -> String {
        let drawn = self.read_until(LEAVE_SCREEN);
        assert_eq!(self.child.wait().unwrap().code(), Some(code));
        assert_eq!(tcgetattr(&self.terminal).unwrap(), self.settings);
        drawn
    }
}

impl Drop for Top {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn without_a_terminal_it_points_to_monitor() {
    assert_eq!(
        run(&["top", "demo"], "").exits(2).says("needs a terminal").says("canscope monitor").stdout,
        ""
    );
}

#[test]
fn a_live_source_has_no_speed() {
    let mut top = Top::start(&["demo", "--speed", "2"]);
    assert!(!top.read_until("--speed is for a log").contains(ENTER_SCREEN));
    assert_eq!(top.child.wait().unwrap().code(), Some(2));
}

#[test]
fn q_and_ctrl_c_give_the_terminal_back() {
    for key in ["q", "\x03", "/x\x03"] {
        let mut top = Top::start(&["demo"]).opened();
        top.shows("ain0");
        assert!(!top.press(key).gives_back_the_terminal(0).contains("listening"));
    }
}

#[test]
fn signals_give_the_terminal_back() {
    for signal in [Signal::SIGINT, Signal::SIGTERM, Signal::SIGHUP] {
        let mut top = Top::start(&["demo"]).opened();
        kill(Pid::from_raw(top.child.id() as i32), signal).unwrap();
        top.gives_back_the_terminal(0);
    }
}

#[test]
fn an_error_is_printed_on_the_ordinary_screen() {
    let mut top = Top::start(&["-", "--strict"]).opened();
    top.pipe(&log(FIRST)).shows("3.25");
    top.pipe("(1700000001.000000) can0 5DC#XYZ\n").gives_back_the_terminal(1);
    top.read_until("error: ");
}

#[test]
fn a_warning_is_an_event_and_is_printed_afterwards() {
    let mut top = Top::start(&["-"]).opened();
    let mut drawn = top.pipe(&log(FIRST)).pipe("(1700000001.000000) can0 5DC#XYZ\n").shows("stdin:2");
    drawn += &top.press("q").gives_back_the_terminal(0);
    assert!(!drawn.contains('\n'), "{drawn:?}");
    top.read_until("warning: ");
    top.read_until("stdin:2");
}

#[test]
fn a_log_plays_by_its_timestamps_and_stays_at_its_end() {
    let (_file, log) = file(format!("(100.0) can0 {FIRST}\n(104.0) can0 {SECOND}\n"));
    let started = Instant::now();
    let mut top = Top::start(&[&log, "--speed", "4"]).opened();
    top.shows("ENDED");
    assert!(started.elapsed() >= Duration::from_secs(1));
    top.press("j\r").shows("0x40B00000");
    top.press("q").gives_back_the_terminal(0);
}

#[test]
fn a_pause_freezes_the_screen_while_a_pipe_is_still_read() {
    let mut top = Top::start(&["-"]).opened();
    top.pipe(&format!("(100.0) can0 {FIRST}\n")).shows("3.25");
    top.press(" ").shows("PAUSED");
    // Far more than the pipe and the reader hold, so this returns only if frames are being taken.
    top.pipe(&format!("(100.1) can0 {SECOND}\n").repeat(30_000));
    top.press("j\r").shows("0x40500000");
    top.press(" ").shows("30001");
    top.shows("0x40B00000");
}

#[test]
fn colour_can_be_turned_off() {
    for (when, has_colour) in [("auto", true), ("never", false)] {
        let mut top = Top::start(&["demo", "--color", when]).opened();
        assert_eq!(top.shows("ain0").contains("38;5;"), has_colour);
    }
}

/// Two hours of heartbeats. After an hour the node reports that it is too hot.
#[test]
fn a_file_is_sought_in_and_played_faster() {
    let line = |second: u32| {
        let frame = if second == 3600 { "085#0042090000000000" } else { "705#05" };
        format!("({}.000000) can0 {frame}\n", 1_700_000_000 + second)
    };
    let (_log, path) = file((0..7200).map(line).collect::<String>());
    let mut top = Top::start(&[&path]).opened();
    top.shows("heartbeat");
    top.press("n").shows("PAUSED");
    top.shows("23:13:20");
    top.shows("device_temperature");
    top.press("{").shows("23:11:20");
    top.press("]").shows("23:11:30");
    top.press("0").shows("22:13:20");
    top.press("++ ").shows("×4");
    top.press("q").gives_back_the_terminal(0);
}

#[test]
fn the_many_objects_of_a_node_are_folded_and_a_search_finds_them() {
    let read = |sub| format!("605#400020{sub:02X}00000000 585#4F0020{sub:02X}{:02X}000000 ", 100 + sub);
    let (_log, path) = file(log(&(0..50).map(read).collect::<String>()));
    let mut top = Top::start(&[&path, "--speed", "1000"]).opened();
    top.shows("ENDED");
    top.shows("+98");
    top.press("/reply\rG").shows("149");
    top.press("g").shows("101");
}

/// How many of the events are marked as problems once the log has been played.
pub fn problems_on_screen(args: &[&str]) -> usize {
    let mut top = Top::start(&[args, &["--speed", "4096"]].concat()).opened();
    top.shows("ENDED");
    top.press("e").shows("scroll");
    top.press(REPAINT).read_until("\x1b[2J");
    top.read_until("scroll").matches('!').count()
}
