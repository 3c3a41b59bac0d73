//! The binary while it runs, and a bare client of its server. Everything stays on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::support::{Output, canscope};

pub const CANSCOPE: &str = env!("CARGO_BIN_EXE_canscope");
/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Background {
    child: Child,
    pub stdout: Lines,
    pub stderr: Lines,
}

pub struct Lines {
    coming: Receiver<String>,
    seen: String,
}

impl Lines {
    fn of(pipe: impl Read + Send + 'static) -> Lines {
        let (sender, coming) = channel();
        std::thread::spawn(move || {
            BufReader::new(pipe).lines().map_while(Result::ok).try_for_each(|line| sender.send(line))
        });
        Lines { coming, seen: String::new() }
    }

    /// The next line that holds `text`.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> String {
        while let Ok(line) = self.coming.recv_timeout(PATIENCE) {
            self.seen += &format!("{line}\n");
            if line.contains(text) {
                return line;
            }
        }
        panic!(
            "no line holds {text:?}; the last were {:?}",
            self.seen.lines().rev().take(10).collect::<Vec<_>>()
        );
    }

    fn all(&mut self) -> String {
        while let Ok(line) = self.coming.recv_timeout(PATIENCE) {
            self.seen += &format!("{line}\n");
        }
        std::mem::take(&mut self.seen)
    }
}

impl Background {
    /// Returns once a line on stderr holds `ready`, with that line's last word.
    #[track_caller]
    pub fn start(args: &[&str], ready: &str) -> (Background, String) {
        let mut child = canscope()
            .args(args)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let (stdout, stderr) =
            (Lines::of(child.stdout.take().unwrap()), Lines::of(child.stderr.take().unwrap()));
        let mut process = Background { child, stdout, stderr };
        let line = process.stderr.wait_for(ready);
        (process, line.rsplit(' ').next().unwrap().to_owned())
    }

    /// An empty bus, and its URL.
    pub fn server() -> (Background, String) {
        Background::start(&["serve", "--listen", "127.0.0.1:0"], "serving")
    }

    pub fn monitor(url: &str) -> Background {
        Background::start(&["monitor", "--json", url], "listening on").0
    }

    pub fn type_line(&mut self, line: &str) {
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
    }

    pub fn signal(&self, signal: Signal) {
        kill(Pid::from_raw(self.child.id().cast_signed()), signal).unwrap();
    }

    pub fn terminate(self) -> Output {
        self.signal(Signal::SIGTERM);
        self.finish()
    }

    pub fn finish(mut self) -> Output {
        let (stdout, stderr) = (self.stdout.all(), self.stderr.all());
        Output { code: self.child.wait().unwrap().code(), stdout, stderr }
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

/// One end of a connection in socketcand's protocol.
pub struct Peer(pub BufReader<TcpStream>);

/// The `HOST:PORT` of a URL.
pub fn address(url: &str) -> &str {
    url.split('/').nth(2).unwrap()
}

impl Peer {
    pub fn of(stream: TcpStream) -> Peer {
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        Peer(BufReader::new(stream))
    }

    pub fn connect(url: &str) -> Peer {
        Peer::of(TcpStream::connect(address(url)).unwrap())
    }

    /// In raw mode, without canscope's extension.
    pub fn join(url: &str) -> Peer {
        let mut peer = Peer::connect(url);
        peer.say("< open can0 >< rawmode >< echo >");
        peer.wait_for("< echo >");
        peer
    }

    pub fn say(&mut self, text: &str) {
        self.0.get_mut().write_all(text.as_bytes()).unwrap();
    }

    /// Empty once the connection is closed.
    pub fn element(&mut self) -> String {
        let mut element = Vec::new();
        let _ = self.0.read_until(b'>', &mut element);
        String::from_utf8(element).unwrap()
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> String {
        let mut elements =
            std::iter::repeat_with(|| self.element()).take_while(|element| !element.is_empty());
        elements.find(|element| element.contains(text)).unwrap_or_else(|| panic!("no element holds {text:?}"))
    }
}
