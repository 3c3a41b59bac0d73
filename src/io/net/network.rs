//! One or several URLs as a source.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

use super::inbox::Inbox;
use super::link::{Connection, Link};
use super::{LINK_TIMEOUT, Url};
use crate::can::capture::{Iface, Item};
use crate::io::logfile::ReadOptions;
use crate::support::stderr;

pub struct Network {
    links: Vec<Arc<Link>>,
    inbox: Arc<Inbox>,
    /// Until when `drain` waits for the servers.
    last_call: Option<Instant>,
}

impl Network {
    /// Fails unless every link is there. One that is lost later is waited for.
    pub fn open(names: &[String], options: ReadOptions) -> Result<Network> {
        let urls = names.iter().map(|name| name.parse()).collect::<Result<Vec<Url>, _>>()?;
        let mut network = Network { links: Vec::new(), inbox: Arc::default(), last_call: None };
        for (index, url) in urls.iter().enumerate() {
            // Two machines may each have a can0.
            let is_shared = urls.iter().filter(|other| other.iface() == url.iface()).count() > 1;
            let iface =
                if is_shared { Iface::new(&format!("{}@{}", url.iface(), index + 1)) } else { url.iface() };
            let mut url = url.clone();
            let connection = Connection::open(&mut url)?;
            let link = Link::start(url, iface, connection, Arc::clone(&network.inbox), options);
            network.links.push(link.context("cannot start a thread")?);
        }
        Ok(network)
    }

    pub fn names(&self) -> Vec<String> {
        self.links.iter().map(|link| link.url.to_string()).collect()
    }

    /// Those that the servers have told.
    pub fn bitrates(&self) -> Vec<(Iface, u32)> {
        self.links.iter().filter_map(|link| Some((link.iface, link.bitrate?))).collect()
    }

    /// How long frames may still be on their way.
    pub fn delay(&self) -> Duration {
        self.links.iter().map(|link| link.delay()).max().unwrap_or_default()
    }

    /// Fills an empty batch. Cancel-safe.
    pub async fn read(&mut self, batch: &mut Vec<Item>) -> Result<()> {
        // A flood must not starve signals and timers.
        tokio::task::yield_now().await;
        loop {
            self.take(batch)?;
            if !batch.is_empty() {
                return Ok(());
            }
            self.inbox.arrival.notified().await;
        }
    }

    /// Fills an empty batch with some of what was on its way; false when nothing is left.
    pub fn drain(&mut self, batch: &mut Vec<Item>) -> Result<bool> {
        if self.last_call.is_none() {
            self.links.iter().for_each(|link| link.leave());
        }
        let last_call = *self.last_call.get_or_insert_with(|| Instant::now() + LINK_TIMEOUT);
        if self.inbox.lock().is_closed {
            return Ok(false);
        }
        let time_left = last_call.saturating_duration_since(Instant::now());
        let unfinished = || self.links.iter().filter(|link| link.is_reading_a_server());
        self.inbox.wait(time_left, || unfinished().next().is_none());
        self.take(batch)?;
        if batch.is_empty() || time_left.is_zero() {
            batch.extend(unfinished().map(|link| link.loss()));
            self.close();
        }
        Ok(!batch.is_empty())
    }

    fn take(&self, batch: &mut Vec<Item>) -> Result<()> {
        self.inbox.take(batch).into_iter().for_each(stderr::warning);
        let mut contents = self.inbox.lock();
        let is_empty = batch.is_empty() && contents.items.is_empty();
        contents.failure.take_if(|_| is_empty).map_or(Ok(()), |failure| Err(failure.into()))
    }

    fn close(&self) {
        self.links.iter().for_each(|link| link.leave());
        self.inbox.change(|contents| contents.is_closed = true);
    }
}

impl Drop for Network {
    fn drop(&mut self) {
        self.close();
    }
}
