//! A served bus as an interface to talk on. It does not reconnect: a request must not go on after a gap.

use std::collections::VecDeque;
use std::fmt::Display;
use std::io::ErrorKind;
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::io::Interest;
use tokio::net::TcpStream;
use tokio::time::{Instant, timeout_at};

use super::handshake::{self, Joined};
use super::wire::{self, Elements, Reply, Request, Sending, Traits};
use super::{LINK_TIMEOUT, Url};
use crate::can::capture::{Captured, Iface, Item, Timestamp};
use crate::can::frame::{Frame, Kind};
use crate::support::failure::Failure;

/// Frames kept for `recv` while sending. A caller that only sends never asks for them, so the oldest go.
const MAX_INBOX: usize = 4096;
/// After so many frames, or this long, the server is asked for an `echo`, and the one before must have come.
/// Otherwise TCP would queue minutes of frames, which would still go out after Ctrl-C.
const FRAMES_PER_ECHO: usize = 64;
const ECHO_PERIOD: Duration = Duration::from_millis(250);

pub struct Remote {
    name: String,
    iface: Iface,
    traits: Option<Traits>,
    stream: TcpStream,
    elements: Elements,
    inbox: VecDeque<Captured>,
    unwritten: Vec<u8>,
    frames_since_echo: usize,
    echo_asked: Instant,
    echoes_owed: usize,
}

impl Remote {
    pub fn open(name: &str) -> Result<Remote> {
        let url: Url = name.parse()?;
        let Some(bus) = &url.bus else {
            bail!(
                Failure::usage(format!("{name} names no bus, and a gateway is only read"))
                    .hint("a served bus is tcp://HOST[:PORT]/BUS")
            );
        };
        let Joined { stream, elements, traits } = handshake::join(&url, bus)?;
        if traits.is_some_and(|traits| traits.sending == Sending::Refused) {
            bail!(
                Failure::failed(format!("{name} is a real bus, and its server lets no client send"))
                    .hint("start `canscope serve` with --allow-send")
            );
        }
        stream.set_nonblocking(true)?;
        let mut remote = Remote {
            name: name.to_owned(),
            iface: url.iface(),
            traits,
            stream: TcpStream::from_std(stream)?,
            elements,
            inbox: VecDeque::new(),
            unwritten: Vec::new(),
            frames_since_echo: 0,
            echo_asked: Instant::now(),
            echoes_owed: 0,
        };
        remote.take_replies()?;
        Ok(remote)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn iface(&self) -> Iface {
        self.iface
    }

    /// Only a canscope server can say so.
    pub fn is_virtual(&self) -> bool {
        self.traits.is_some_and(|traits| traits.is_virtual)
    }

    pub fn confirms_sending(&self) -> bool {
        self.traits.is_some_and(|traits| traits.sending == Sending::Confirmed)
    }

    pub fn bitrate(&self) -> Option<u32> {
        self.traits?.bitrate
    }

    /// Cancel-safe.
    pub async fn send(&mut self, frame: &Frame, deadline: Instant) -> Result<()> {
        if self.traits.is_none() && !wire::is_plain(frame) {
            bail!("cannot send {frame}: the server of {} takes only classic data frames", self.name);
        }
        let is_echo_due =
            self.frames_since_echo >= FRAMES_PER_ECHO || self.echo_asked.elapsed() >= ECHO_PERIOD;
        if is_echo_due {
            self.wait_for_echoes(deadline).await?;
        }
        Request::Send(*frame).write(&mut self.unwritten);
        self.frames_since_echo += 1;
        if is_echo_due {
            self.ask_for_echo();
        }
        self.write()
    }

    /// Waits until the server has dealt with every frame.
    pub async fn flush(&mut self, deadline: Instant) -> Result<()> {
        if self.frames_since_echo > 0 {
            self.ask_for_echo();
        }
        self.wait_for_echoes(deadline).await
    }

    /// Cancel-safe.
    pub async fn recv(&mut self) -> Result<Captured> {
        loop {
            // A flood must not starve signals and timers.
            tokio::task::coop::consume_budget().await;
            if let Some(captured) = self.inbox.pop_front() {
                return Ok(captured);
            }
            self.wait().await?;
        }
    }

    fn ask_for_echo(&mut self) {
        Request::Echo.write(&mut self.unwritten);
        (self.frames_since_echo, self.echo_asked) = (0, Instant::now());
        self.echoes_owed += 1;
    }

    async fn wait_for_echoes(&mut self, deadline: Instant) -> Result<()> {
        // The caller's patience is with the bus. The server has its own, and says when that runs out.
        let deadline = deadline.max(Instant::now() + LINK_TIMEOUT);
        while self.echoes_owed > 0 {
            match timeout_at(deadline, self.wait()).await {
                Ok(result) => result?,
                Err(_) => bail!(self.lost("the server does not answer")),
            }
        }
        Ok(())
    }

    /// Waits for the socket, and reads and writes what it can.
    async fn wait(&mut self) -> Result<()> {
        let interest = if self.unwritten.is_empty() {
            Interest::READABLE
        } else {
            Interest::READABLE | Interest::WRITABLE
        };
        self.stream.ready(interest).await.map_err(|error| self.lost(error))?;
        self.read()?;
        self.write()
    }

    fn write(&mut self) -> Result<()> {
        if self.unwritten.is_empty() {
            return Ok(());
        }
        // Not through the runtime, which would hold a frame back until it has first seen the socket.
        match socket2::SockRef::from(&self.stream).send(&self.unwritten) {
            Ok(len) => drop(self.unwritten.drain(..len)),
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                let _ = self.stream.try_io(Interest::WRITABLE, || Err::<(), _>(error));
            }
            Err(error) => {
                // The server's last words say more.
                self.read()?;
                bail!(self.lost(error));
            }
        }
        Ok(())
    }

    fn read(&mut self) -> Result<()> {
        let mut chunk = [0; 16 * 1024];
        match self.stream.try_read(&mut chunk) {
            Ok(0) => bail!(self.lost("the server closed the connection")),
            Ok(len) => self.elements.push(&chunk[..len]),
            Err(error) if error.kind() == ErrorKind::WouldBlock => {}
            Err(error) => bail!(self.lost(error)),
        }
        self.take_replies()
    }

    fn take_replies(&mut self) -> Result<()> {
        loop {
            let reply = match self.elements.take() {
                Ok(Some(element)) => Reply::parse(element),
                Ok(None) => return Ok(()),
                Err(violation) => bail!(self.lost(violation)),
            };
            match reply {
                Some(Reply::Echo) => self.echoes_owed = self.echoes_owed.saturating_sub(1),
                Some(Reply::Error(text)) => bail!("{}: {text}", self.name),
                Some(Reply::Item(Item::Frame(captured))) if captured.frame.kind() != Kind::Error => {
                    if self.inbox.len() == MAX_INBOX {
                        self.inbox.pop_front();
                    }
                    // On the clock of the requests that it answers.
                    self.inbox.push_back(Captured {
                        time: Some(Timestamp::now()),
                        iface: self.iface,
                        ..captured
                    });
                }
                _ => {}
            }
        }
    }

    /// Never an `io::Error`: a broken pipe would pass for a closed output, which is a quiet success.
    fn lost(&self, cause: impl Display) -> Failure {
        Failure::failed(format!("the link to {} is lost: {cause}", self.name))
    }
}
