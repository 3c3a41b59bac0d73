//! Reads one or several interfaces, and outlives their going down or away. It has no way to transmit.

use std::future::poll_fn;
use std::task::{Context, Poll};
use std::time::{Duration, Instant};

use socketcan::CanInterface;
use tokio::time::timeout_at;

use super::pace::Pace;
use super::sys;
use super::sys::Batch;
use super::tap::Tap;
use super::watch::Watch;
use super::{ANY, diagnose};
use crate::can::capture::{EventKind, Iface, Item};
use crate::support::stderr;

/// While the bus is read without the runtime, its signals and timers wait for no longer than this.
const TURN_PERIOD: Duration = Duration::from_millis(200);

pub struct Listener {
    taps: Vec<Tap>,
    watch: Watch,
    batch: Batch,
    pace: Pace,
    /// What ends a pause early: news of a link, then each tap's doorbell.
    alarms: Vec<libc::pollfd>,
    runtime_turned: Instant,
    stopped: bool,
}

impl Listener {
    /// Takes interface names, or `any`. Under steady traffic a frame may wait for `latency`.
    /// An interface that is absent is an error, unless `waits` is set.
    pub fn open(names: &[String], latency: Duration, waits: bool) -> anyhow::Result<Listener> {
        let (any, named): (Vec<_>, Vec<_>) = names.iter().partition(|name| *name == ANY);
        let mut wanted: Vec<_> =
            named.iter().filter(|_| any.is_empty()).map(|name| Iface::new(name)).collect();
        wanted.sort_unstable();
        wanted.dedup();
        let (mut watch, all) = Watch::start(wanted.clone())?;
        for name in named {
            match diagnose::find(name, &all) {
                Err(absence) if waits && CanInterface::open(name).is_err() => {
                    stderr::warning(format_args!("{absence}; waiting for it"));
                    watch.miss(Iface::new(name));
                }
                found => drop(found?),
            }
        }
        // A socket for each interface, so that a drop is counted where it happened.
        let taps: Vec<_> = if any.is_empty() {
            let absent = wanted.into_iter().filter(|name| all.iter().all(|link| link.name != *name));
            let present = watch.links().iter().map(|link| Tap::open(link.name, link.index));
            present.chain(absent.map(Tap::open_for_absent)).collect::<Result<_, _>>()?
        } else {
            vec![Tap::open(Iface::new(ANY), 0)?]
        };
        if all.is_empty() && !any.is_empty() {
            stderr::warning("there is no CAN interface yet; waiting for one");
        }
        for down in watch.links().iter().filter(|link| !link.is_up()).map(diagnose::down) {
            stderr::warning(format_args!("{down}; {}", down.hints.join(", ")));
        }
        let doorbells = taps.iter().flat_map(|tap| &tap.doorbell).map(sys::readable);
        let alarms = [watch.news()].into_iter().chain(doorbells).collect();
        let may_pause = taps.iter().all(|tap| tap.doorbell.is_some());
        let now = Instant::now();
        let (batch, pace) = (Batch::new(), Pace::new(if may_pause { latency } else { Duration::ZERO }, now));
        Ok(Listener { taps, watch, batch, pace, alarms, runtime_turned: now, stopped: false })
    }

    /// Tells when reading will stop, so that no later frames are gathered.
    pub fn end_at(&mut self, end: Instant) {
        self.pace.end_at(end);
    }

    /// Waits for at least one item, and appends what there is. Cancel-safe.
    pub async fn read(&mut self, items: &mut Vec<Item>) -> anyhow::Result<()> {
        let before = items.len();
        while items.len() == before {
            let has_gathered = self.wait().await;
            let replugged = self.watch.update()?;
            for tap in self.taps.iter().filter(|tap| replugged.contains(&tap.name)) {
                tap.follow(self.watch.links())?;
            }
            self.fill(has_gathered)?;
            let now = Instant::now();
            self.watch.look(now);
            self.merge(items);
            if !self.is_behind() {
                self.pace.caught_up(now);
            }
        }
        Ok(())
    }

    /// Stops listening and appends some of what is still queued, or at last the losses not yet reported.
    /// Returns false, having appended nothing, when nothing is left.
    pub fn drain(&mut self, items: &mut Vec<Item>) -> anyhow::Result<bool> {
        if !self.stopped {
            self.stopped = true;
            self.watch.update()?;
            self.taps.iter_mut().try_for_each(Tap::stop)?;
            self.fill(true)?;
            self.watch.read_links(Instant::now());
        }
        let before = items.len();
        while items.len() == before && self.is_behind() {
            self.fill(false)?;
            self.merge(items);
        }
        Ok(items.len() > before)
    }

    /// Reads the taps whose queues are empty: all of them, or those that are known to need it.
    fn fill(&mut self, reads_all: bool) -> anyhow::Result<()> {
        for position in 0..self.taps.len() {
            let tap = &self.taps[position];
            if tap.queue.is_empty() && (tap.take_readiness() || reads_all) {
                self.fill_one(position)?;
            }
        }
        // This ends, as a tap is overtaken only when another one's queue stops being empty.
        while let Some(position) = self.taps.iter().position(|tap| tap.is_overtaken && tap.queue.is_empty()) {
            self.fill_one(position)?;
        }
        Ok(())
    }

    fn fill_one(&mut self, position: usize) -> anyhow::Result<()> {
        self.taps[position].fill(&mut self.batch, &mut self.watch)?;
        let count = self.taps[position].queue.len();
        self.pace.count(count);
        for (other, tap) in self.taps.iter_mut().enumerate() {
            tap.is_overtaken |= count > 0 && other != position;
        }
        Ok(())
    }

    /// Returns true after a pause or a timeout, when frames may be there that the runtime knows nothing of.
    async fn wait(&mut self) -> bool {
        if self.is_behind() {
            // A flood must not starve signals and timers.
            tokio::task::yield_now().await;
            return false;
        }
        let now = Instant::now();
        if let Some(pause) = self.pace.take_pause(now)
            && self.gather(pause)
            && now - self.runtime_turned < TURN_PERIOD
        {
            return true;
        }
        let ready = poll_fn(|context| self.poll_ready(context));
        let has_timed_out = match self.watch.next_look() {
            Some(due) => timeout_at(due.into(), ready).await.is_err(),
            None => {
                ready.await;
                false
            }
        };
        self.runtime_turned = now;
        has_timed_out
    }

    /// Blocks the thread on purpose: in the runtime it would sleep in epoll, where each frame wakes it.
    /// Returns false if a signal or news of a link came, which the runtime has to see.
    fn gather(&mut self, pause: Duration) -> bool {
        if sys::poll(&mut self.alarms, pause).is_err() {
            return false;
        }
        let doorbells = self.taps.iter().flat_map(|tap| &tap.doorbell).zip(&self.alarms[1..]);
        doorbells.filter(|(_, alarm)| alarm.revents != 0).for_each(|(doorbell, _)| doorbell.discard());
        self.alarms[0].revents == 0
    }

    fn is_behind(&self) -> bool {
        !self.watch.events.is_empty()
            || self.taps.iter().any(|tap| tap.must_be_read() || !tap.queue.is_empty())
    }

    fn poll_ready(&self, context: &mut Context) -> Poll<()> {
        let frames = self.taps.iter().any(|tap| tap.poll_ready(context).is_ready());
        if frames { Poll::Ready(()) } else { self.watch.poll_ready(context) }
    }

    /// Hands over items in order of time, until a socket must be read again to know what comes next.
    /// Each queue keeps its own order, whatever the clock does.
    fn merge(&mut self, items: &mut Vec<Item>) {
        if let ([only], true) = (self.taps.as_mut_slice(), self.watch.events.is_empty()) {
            return items.extend(only.queue.drain(..));
        }
        while !self.taps.iter().any(Tap::must_be_read) {
            let queues = self.taps.iter_mut().map(|tap| &mut tap.queue).filter(|queue| !queue.is_empty());
            let earliest = queues.min_by_key(|queue| queue[0].time());
            let frame_time = earliest.as_ref().map(|queue| queue[0].time());
            // An event bears the time when we heard of it, and frames may have come since the link was up.
            let event_is_next = self.watch.events.front().is_some_and(|event| {
                event.kind == EventKind::LinkUp || frame_time.is_none_or(|time| event.time <= time)
            });
            match earliest {
                _ if event_is_next => items.extend(self.watch.events.pop_front().map(Item::Event)),
                Some(queue) => items.extend(queue.pop_front()),
                None => return,
            }
        }
    }
}
