//! Follows the interfaces being read: whether they are there and up, their controllers' state, and what
//! their drivers lose.

use std::collections::VecDeque;
use std::io;
use std::task::{Context, Poll};
use std::time::{Duration, Instant};

use neli::socket::NlSocket;
use tokio::io::Interest;
use tokio::io::unix::AsyncFd;

use super::link;
use super::link::{Change, Link};
use super::silence::Silence;
use super::sys;
use crate::can::capture::{Event, EventKind, Iface, Timestamp};
use crate::can::controller::Controller;
use crate::can::frame::{Frame, Kind};

/// Events kept for a reader that lags. Beyond these, changes wait in the kernel.
const MAX_EVENTS: usize = 1024;
const MAX_REMOVED: usize = 64;
/// The kernel sends no notification when a counter or the state of a controller changes.
const READING_PERIOD: Duration = Duration::from_secs(1);

pub struct Watch {
    notifications: AsyncFd<NlSocket>,
    /// Empty for every CAN interface.
    wanted: Vec<Iface>,
    /// Their overruns and their controllers are as last told, by an event or an error frame.
    links: Vec<Link>,
    links_read: Instant,
    silence: Silence,
    /// The latest to go, whose frames may still be queued.
    removed: VecDeque<Link>,
    replugged: Vec<Iface>,
    pub events: VecDeque<Event>,
}

impl Watch {
    /// Returns every CAN interface too, listed after subscribing so that no change falls in between.
    pub fn start(wanted: Vec<Iface>) -> anyhow::Result<(Watch, Vec<Link>)> {
        let notifications = sys::register(link::subscribe()?, Interest::READABLE)?;
        let all = link::all()?;
        let mut watch = Watch {
            notifications,
            silence: Silence::new(wanted.is_empty()),
            wanted,
            links: Vec::new(),
            links_read: Instant::now(),
            removed: VecDeque::new(),
            replugged: Vec::new(),
            events: VecDeque::new(),
        };
        for link in &all {
            if watch.wants(link) {
                watch.add(link);
                if !link.is_up() {
                    watch.tell(link, EventKind::LinkDown);
                }
                watch.compare(link);
            }
        }
        Ok((watch, all))
    }

    /// Tells that an interface is absent from the start.
    pub fn miss(&mut self, iface: Iface) {
        self.events.push_back(Event { kind: EventKind::LinkRemoved, time: Some(Timestamp::now()), iface });
    }

    pub fn links(&self) -> &[Link] {
        &self.links
    }

    pub fn name(&self, index: u32) -> Iface {
        let known = self.links.iter().chain(&self.removed).find(|link| link.index == index);
        // A frame can overtake the news of its interface.
        known.map(|link| link.name).or_else(|| Some(link::by_index(index)?.name)).unwrap_or_default()
    }

    pub fn poll_ready(&self, context: &mut Context) -> Poll<()> {
        self.notifications.poll_read_ready(context).map(drop)
    }

    pub fn news(&self) -> libc::pollfd {
        sys::readable(&self.notifications)
    }

    /// Takes in the notifications that are waiting, and returns the names that came or went. It makes
    /// no system call unless the runtime has seen one arrive.
    pub fn update(&mut self) -> anyhow::Result<Vec<Iface>> {
        let mut overflowed = false;
        while self.events.len() < MAX_EVENTS || overflowed {
            let mut changes = Vec::new();
            match self.notifications.try_io(Interest::READABLE, |socket| link::receive(socket, &mut changes))
            {
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => break,
                // Some were lost, so the rest are out of date.
                Err(_) if !overflowed => overflowed = true,
                Err(error) if error.raw_os_error() != Some(libc::ENOBUFS) => return Err(error.into()),
                _ if overflowed => {}
                _ => changes.into_iter().for_each(|change| self.apply(change)),
            }
        }
        if overflowed {
            self.start_over()?;
        }
        Ok(std::mem::take(&mut self.replugged))
    }

    /// Takes note of a frame that was read from the interface with this index.
    pub fn hear(&mut self, index: u32, frame: &Frame) {
        if frame.kind() != Kind::Error {
            return self.silence.hear_frame(index);
        }
        let state = Controller::told_by(frame);
        if state != Some(Controller::Active) {
            self.silence.hear_error(index);
        }
        if let Some(link) = self.links.iter_mut().find(|link| link.index == index && !link.is_virtual) {
            link.controller = state.or(link.controller);
        }
    }

    /// When to call [`look`](Self::look) if no frame comes. A virtual interface needs no regular look.
    pub fn next_look(&self) -> Option<Instant> {
        let has_controller = self.links.iter().any(|link| link.enabled && link.controller.is_some());
        has_controller.then(|| self.links_read + READING_PERIOD).into_iter().chain(self.silence.due()).min()
    }

    /// Reads the links anew, if it is time to.
    pub fn look(&mut self, now: Instant) {
        if now - self.links_read >= READING_PERIOD || self.silence.due().is_some_and(|due| due <= now) {
            self.read_links(now);
        }
    }

    pub fn read_links(&mut self, now: Instant) {
        self.links_read = now;
        let fresh: Vec<_> = self.links.iter().filter_map(|link| link::by_index(link.index)).collect();
        fresh.iter().for_each(|link| self.compare(link));
        self.silence.warn(&fresh, now);
    }

    fn start_over(&mut self) -> anyhow::Result<()> {
        let all = link::all()?;
        for known in self.links.clone() {
            if all.iter().all(|link| link.index != known.index) {
                self.apply(Change::Removed(known));
            }
        }
        all.into_iter().for_each(|link| self.apply(Change::Present(link)));
        Ok(())
    }

    fn apply(&mut self, change: Change) {
        let (Change::Present(link) | Change::Removed(link)) = change;
        let present = matches!(change, Change::Present(_)) && self.wants(&link);
        let mut was_up = false;
        if let Some(position) = self.links.iter().position(|known| known.index == link.index) {
            let known = self.links[position];
            if present && known.name == link.name {
                was_up = known.is_up();
                self.links[position] =
                    Link { overruns: known.overruns, controller: known.controller, ..link };
                if link.enabled != known.enabled {
                    self.silence.follow(&link);
                }
            } else {
                self.compare(&link);
                // To whoever asked for the old name, a renamed interface is gone too.
                self.removed.truncate(MAX_REMOVED - 1);
                self.removed.push_front(self.links.remove(position));
                self.replugged.push(known.name);
                self.tell(&known, EventKind::LinkRemoved);
            }
        }
        if present {
            if self.links.iter().all(|known| known.index != link.index) {
                self.add(&link);
                self.replugged.push(link.name);
            }
            if link.is_up() != was_up {
                self.tell(&link, if was_up { EventKind::LinkDown } else { EventKind::LinkUp });
            }
            self.compare(&link);
        }
    }

    /// A controller counts as healthy until something else has been told.
    fn add(&mut self, link: &Link) {
        self.links.push(Link { controller: None, ..*link });
        self.silence.follow(link);
    }

    /// Tells what is new in a link's counters and state. A controller can be in trouble before we start,
    /// and some drivers, such as mcp251x, send no error frame when it recovers.
    fn compare(&mut self, fresh: &Link) {
        let Some(known) = self.links.iter_mut().find(|known| known.index == fresh.index) else { return };
        let count = fresh.overruns.saturating_sub(known.overruns);
        let state = fresh.controller.filter(|&state| state != known.controller.unwrap_or(Controller::Active));
        known.overruns += count;
        known.controller = fresh.controller.or(known.controller);
        if count > 0 {
            self.tell(fresh, EventKind::Overrun { count });
        }
        if let Some(state) = state {
            self.tell(fresh, EventKind::Controller(state));
        }
    }

    fn wants(&self, link: &Link) -> bool {
        self.wanted.is_empty() || self.wanted.contains(&link.name)
    }

    fn tell(&mut self, link: &Link, kind: EventKind) {
        self.events.push_back(Event { kind, time: Some(Timestamp::now()), iface: link.name });
    }
}
