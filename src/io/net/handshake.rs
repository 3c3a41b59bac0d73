//! Connects to a server and opens its bus. This blocks, for a few seconds at most.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::Instant;

use super::wire::{Elements, Reply, Request, Traits};
use super::{LINK_TIMEOUT, Url};
use crate::support::failure::Failure;

/// A connection in raw mode.
pub struct Joined {
    pub stream: TcpStream,
    /// What has been read beyond the handshake.
    pub elements: Elements,
    /// `None` if the server is no canscope.
    pub traits: Option<Traits>,
}

pub fn connect(url: &Url) -> Result<TcpStream, Failure> {
    let attempt = || {
        let mut result = Err(io::Error::other("the host has no address"));
        for address in (url.host.as_str(), url.port).to_socket_addrs()? {
            result = result.or_else(|_| TcpStream::connect_timeout(&address, LINK_TIMEOUT));
        }
        let stream = result?;
        stream.set_nodelay(true)?;
        super::keep_alive((&stream).into())?;
        Ok(stream)
    };
    attempt().map_err(|error: io::Error| {
        let failure = Failure::failed(format!("cannot connect to {url}: {error}"));
        if url.bus.is_some() && error.kind() == ErrorKind::ConnectionRefused {
            failure.hint(
                "start `canscope serve` there; without --listen it takes no client from another machine",
            )
        } else {
            failure.hint("check the host and the port")
        }
    })
}

pub fn join(url: &Url, bus: &str) -> Result<Joined, Failure> {
    let mut joined = Joined { stream: connect(url)?, elements: Elements::default(), traits: None };
    let deadline = Instant::now() + LINK_TIMEOUT;
    // Nothing is written before the greeting, since a gateway might put it on its bus.
    if !matches!(joined.receive(deadline), Ok(Some(Reply::Hi))) {
        return Err(Failure::failed(format!("{url} does not greet as a socketcand server does"))
            .hint(format!("if it is a gateway, leave out /{bus}")));
    }
    joined.open(bus, deadline).map_err(|error| Failure::failed(format!("cannot open {url}: {error}")))?;
    Ok(joined)
}

impl Joined {
    fn open(&mut self, bus: &str, deadline: Instant) -> io::Result<()> {
        send(&self.stream, &Request::Open(bus.to_owned()))?;
        match self.receive(deadline)? {
            Some(Reply::Ok) => {}
            Some(Reply::Error(text)) => return Err(io::Error::other(text)),
            _ => return Err(io::Error::other("the answer is not socketcand's protocol")),
        }
        // Another server may refuse the extension or say nothing, so its answer is not waited for.
        send(&self.stream, &Request::Extend)?;
        send(&self.stream, &Request::RawMode)?;
        loop {
            match self.receive(deadline)? {
                Some(Reply::Ok) => return Ok(()),
                Some(Reply::Extended(traits)) => self.traits = Some(traits),
                _ => {}
            }
        }
    }

    fn receive(&mut self, deadline: Instant) -> io::Result<Option<Reply>> {
        let mut chunk = [0; 1024];
        loop {
            if let Some(element) = self.elements.take().map_err(io::Error::other)? {
                return Ok(Reply::parse(element));
            }
            let left = deadline.checked_duration_since(Instant::now()).filter(|left| !left.is_zero());
            self.stream.set_read_timeout(Some(left.ok_or(ErrorKind::TimedOut)?))?;
            match self.stream.read(&mut chunk) {
                Ok(0) => return Err(io::Error::other("the server closed the connection")),
                Ok(len) => self.elements.push(&chunk[..len]),
                Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
                Err(error) => return Err(error),
            }
        }
    }
}

pub fn send(mut stream: &TcpStream, request: &Request) -> io::Result<()> {
    let mut bytes = Vec::new();
    request.write(&mut bytes);
    stream.write_all(&bytes)
}
