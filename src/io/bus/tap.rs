//! One socket of a listener, and what has been read from it.

use std::collections::VecDeque;
use std::io;
use std::task::{Context, Poll};

use anyhow::Context as _;
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;

use super::link::Link;
use super::socket;
use super::socket::{Arrival, RawSocket};
use super::sys;
use super::sys::Batch;
use super::watch::Watch;
use super::{diagnose, doorbell};
use crate::can::capture::{Captured, Event, EventKind, Iface, Item, Timestamp};
use crate::support::stderr;

pub struct Tap {
    socket: AsyncFd<RawSocket>,
    /// `None` where the kernel refuses one. No pause is safe then.
    pub doorbell: Option<RawSocket>,
    pub name: Iface,
    /// Bound to every interface, not to the one with this name.
    is_any: bool,
    pub queue: VecDeque<Item>,
    /// The last read may have left frames in the kernel.
    pub more: bool,
    /// Another tap has given frames since the last read, and older ones may have come here meanwhile.
    pub is_overtaken: bool,
}

impl Tap {
    /// Index 0 is every interface.
    pub fn open(name: Iface, index: u32) -> anyhow::Result<Tap> {
        let socket = RawSocket::open(index).map_err(|error| diagnose::cannot_open(name.as_str(), &error))?;
        socket.hear_everything()?;
        let doorbell = doorbell::open(index, socket.capacity()).ok();
        doorbell.iter().chain([&socket]).for_each(RawSocket::hear_xl);
        let socket = sys::register(socket, Interest::READABLE)?;
        Ok(Tap {
            socket,
            doorbell,
            name,
            is_any: index == 0,
            queue: VecDeque::new(),
            more: false,
            is_overtaken: false,
        })
    }

    /// It hears nothing until [`follow`](Self::follow) finds an interface with this name.
    pub fn open_for_absent(name: Iface) -> anyhow::Result<Tap> {
        let mut tap = Tap::open(name, 0)?;
        tap.is_any = false;
        tap.follow(&[])?;
        // For a moment it has heard the other interfaces.
        while tap.socket.get_mut().receive(&mut Batch::new(), |_, _| {})? {}
        Ok(tap)
    }

    /// Moves to whichever interface has this name now: a replugged adapter has a new index.
    pub fn follow(&self, links: &[Link]) -> anyhow::Result<()> {
        let link = links.iter().find(|link| link.name == self.name);
        let result = self.doorbell.iter().chain([self.socket.get_ref()]).try_for_each(|socket| {
            unless_gone(link.map_or_else(|| socket.hear_nothing(), |link| socket.rebind(link.index)))
        });
        result.with_context(|| format!("cannot open {} again", self.name))
    }

    /// Lets no more frames in, so that reading comes to an end.
    pub fn stop(&mut self) -> io::Result<()> {
        self.more = true;
        unless_gone(self.socket.get_ref().hear_nothing())
    }

    pub fn poll_ready(&self, context: &mut Context) -> Poll<()> {
        self.socket.poll_read_ready(context).map(drop)
    }

    /// Whether its next item may be in the kernel, and be older than those of other taps.
    pub fn must_be_read(&self) -> bool {
        self.queue.is_empty() && (self.more || self.is_overtaken)
    }

    /// Whether to [`fill`](Self::fill). A short batch shows that the socket is empty, so the runtime's
    /// readiness is cleared here and not by one more system call that fails.
    pub fn take_readiness(&self) -> bool {
        let mut ready = self.more || self.is_overtaken;
        let _ = self.socket.try_io(Interest::READABLE, |_| {
            ready = true;
            Err::<(), _>(io::ErrorKind::WouldBlock.into())
        });
        ready
    }

    pub fn fill(&mut self, batch: &mut Batch, watch: &mut Watch) -> anyhow::Result<()> {
        let (name, is_any, queue) = (self.name, self.is_any, &mut self.queue);
        let dropped = |count: u32, time| {
            let kind = EventKind::Dropped { count: count.into() };
            (count > 0).then_some(Item::Event(Event { kind, time, iface: name }))
        };
        let socket = self.socket.get_mut();
        let had_xl = socket.xl_frames > 0;
        let received = socket.receive(batch, |arrival, drops| {
            if let Arrival::Frame { captured, index } = arrival {
                if drops > 0 {
                    queue.extend(dropped(drops, captured.time));
                }
                watch.hear(index, &captured.frame);
                let iface = if is_any { watch.name(index) } else { name };
                queue.push_back(Item::Frame(Captured { iface, ..captured }));
            }
        });
        if !had_xl && socket.xl_frames > 0 {
            stderr::warning(format_args!(
                "{name} carries CAN XL frames, which are not supported and only counted"
            ));
        }
        self.is_overtaken = false;
        let was_behind = self.more;
        self.more = match received {
            // The watch tells of that, and frames may be queued behind the error.
            Err(error) if socket::is_link_error(&error) => true,
            result => result.with_context(|| format!("cannot read from {name}"))?,
        };
        // Only a full queue drops frames, and that is more than one batch.
        if was_behind && !self.more {
            queue.extend(dropped(socket.trailing_drops(), Some(Timestamp::now())));
        }
        Ok(())
    }
}

impl Drop for Tap {
    fn drop(&mut self) {
        if let count @ 1.. = self.socket.get_ref().xl_frames {
            stderr::warning(format_args!("{}: CAN XL frames passed over: {count}", self.name));
        }
    }
}

/// An interface can go at any moment, and the watch will tell.
fn unless_gone(result: io::Result<()>) -> io::Result<()> {
    result.or_else(|error| if socket::is_link_error(&error) { Ok(()) } else { Err(error) })
}
