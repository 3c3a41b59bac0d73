//! One interface to talk on.

use tokio::time::Instant;

use super::transceiver::Transceiver;
use super::{DEMO, Demo};
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Frame;
use crate::io::net::{Remote, is_url};

pub enum Port {
    Socket(Transceiver),
    Demo(Demo),
    Remote(Remote),
}

impl Port {
    /// Fails unless the interface is ready to transmit.
    pub fn open(name: &str) -> anyhow::Result<Port> {
        Ok(match name {
            DEMO => Port::Demo(Demo::start()),
            _ if is_url(name) => Port::Remote(Remote::open(name)?),
            _ => Port::Socket(Transceiver::open(name)?),
        })
    }

    /// Queues a frame, waiting until `deadline` for room. Cancel-safe: it is queued whole or not at all.
    pub async fn send(&mut self, frame: &Frame, deadline: Instant) -> anyhow::Result<()> {
        match self {
            Port::Socket(socket) => socket.send(frame, deadline).await,
            Port::Demo(demo) => demo.send(frame),
            Port::Remote(remote) => remote.send(frame, deadline).await,
        }
    }

    /// Waits until every frame sent has left the controller, which takes another node's acknowledgement.
    /// Call it before exiting, unless a reply has shown as much.
    pub async fn flush(&mut self, deadline: Instant) -> anyhow::Result<()> {
        match self {
            Port::Socket(socket) => socket.flush(deadline).await,
            Port::Demo(_) => Ok(()),
            Port::Remote(remote) => remote.flush(deadline).await,
        }
    }

    /// The next frame from someone else; no error frames. Cancel-safe.
    pub async fn recv(&mut self) -> anyhow::Result<Captured> {
        match self {
            Port::Socket(socket) => socket.recv().await,
            Port::Demo(demo) => demo.recv().await,
            Port::Remote(remote) => remote.recv().await,
        }
    }

    /// Whether `flush` shows that the frames were on the bus. A serial adapter does not tell.
    pub fn confirms_sending(&self) -> bool {
        match self {
            Port::Socket(socket) => socket.link().confirms_sending(),
            Port::Demo(_) => true,
            Port::Remote(remote) => remote.confirms_sending(),
        }
    }

    /// What is known of a frame once it has been flushed.
    pub fn outcome(&self) -> &'static str {
        if self.confirms_sending() {
            "sent"
        } else if matches!(self, Port::Remote(_)) {
            "handed to the server, which does not tell whether a frame has left"
        } else {
            "handed to the adapter, which does not tell whether a frame has left"
        }
    }

    /// No equipment is wired to it.
    pub fn is_virtual(&self) -> bool {
        match self {
            Port::Socket(socket) => socket.link().is_virtual,
            Port::Demo(_) => true,
            Port::Remote(remote) => remote.is_virtual(),
        }
    }

    /// Equipment may be at the far end of a link that can fail at any moment.
    pub fn is_real_and_remote(&self) -> bool {
        matches!(self, Port::Remote(remote) if !remote.is_virtual())
    }

    pub fn name(&self) -> &str {
        match self {
            Port::Socket(socket) => socket.link().name.as_str(),
            Port::Demo(_) => DEMO,
            Port::Remote(remote) => remote.name(),
        }
    }

    /// What its frames are labelled with.
    pub fn iface(&self) -> Iface {
        if let Port::Remote(remote) = self { remote.iface() } else { Iface::new(self.name()) }
    }

    pub fn bitrate(&self) -> Option<u32> {
        if let Port::Remote(remote) = self { remote.bitrate() } else { super::bitrate(self.name()) }
    }

    /// What is wrong with the controller, if anything, as a hint for when no reply comes.
    pub fn trouble(&mut self) -> Option<String> {
        match self {
            Port::Socket(socket) => socket.trouble(),
            Port::Demo(_) | Port::Remote(_) => None,
        }
    }
}
