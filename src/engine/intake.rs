//! Takes batches from a source until it ends, its time is up or the user stops it.

use std::time::Duration;

use anyhow::Result;
use tokio::time::{Instant, sleep_until};

use crate::can::capture::{Captured, Item};
use crate::io::source::Source;
use crate::support::interrupt::Interrupt;

/// The most frames that are gathered and weighed before the first of a run is shown.
const READ_AHEAD: usize = 16_384;

pub struct Intake {
    pub source: Source,
    /// Whether a signal ended the reading.
    pub was_interrupted: bool,
    interrupt: Interrupt,
    phase: Phase,
    /// How long the first frames wait for further ones; `None` for files, which hold nobody up.
    first_wait: Option<Duration>,
    deadline: Option<Instant>,
}

enum Phase {
    /// Gathering the first frames, until that time if there is one.
    ReadingAhead(Vec<Item>, Option<Instant>),
    Reading,
    Draining,
    /// The error comes once the frames before it are out.
    Failing(anyhow::Error),
    Done,
}

impl Intake {
    /// `interrupt` comes from before the source was opened, so that no signal falls in between.
    pub fn new(
        interrupt: Interrupt,
        mut source: Source,
        duration: Option<Duration>,
        latency: Duration,
    ) -> Intake {
        let deadline = duration.filter(|_| !source.is_stored()).map(|duration| Instant::now() + duration);
        if let Some(deadline) = deadline {
            source.end_at(deadline.into_std());
        }
        Intake {
            phase: Phase::ReadingAhead(Vec::new(), None),
            // A little short, so that it is over when a listener's first pause ends.
            first_wait: (!source.is_stored()).then(|| latency - latency / 10),
            deadline,
            source,
            interrupt,
            was_interrupted: false,
        }
    }

    /// Goes on with a stored log after the last one has ended.
    pub fn restart(&mut self, source: Source) {
        (self.source, self.phase) = (source, Phase::Reading);
    }

    /// Ends the reading as `--duration` would.
    pub fn stop(&mut self) {
        let now = Instant::now();
        self.deadline = Some(now);
        self.source.end_at(now.into_std());
    }

    /// Whether frames have come that are not yet handed over.
    pub fn is_gathering(&self) -> bool {
        matches!(&self.phase, Phase::ReadingAhead(ahead, _) if !ahead.is_empty())
    }

    /// Fills an empty batch; `false` at the end. Cancel-safe.
    pub async fn fill(&mut self, batch: &mut Vec<Item>) -> Result<bool> {
        while batch.is_empty() {
            match self.phase {
                Phase::ReadingAhead(..) | Phase::Reading => self.read(batch).await,
                Phase::Draining if self.source.drain(batch)? => {}
                _ => match std::mem::replace(&mut self.phase, Phase::Done) {
                    Phase::Failing(error) => return Err(error),
                    _ => return Ok(!batch.is_empty()),
                },
            }
        }
        Ok(true)
    }

    async fn read(&mut self, batch: &mut Vec<Item>) {
        let gathering_end = if let Phase::ReadingAhead(_, end) = self.phase { end } else { None };
        let next = tokio::select! {
            biased;
            () = self.interrupt.wait() => {
                self.was_interrupted = true;
                Some(Phase::Draining)
            }
            () = sleep_until_any(self.deadline) => Some(Phase::Draining),
            read = self.source.read(batch) => match read {
                Ok(true) => None,
                Ok(false) => Some(Phase::Done),
                Err(error) => Some(Phase::Failing(error)),
            },
            () = sleep_until_any(gathering_end) => Some(Phase::Reading),
        };
        self.gather(batch, next.is_some());
        if let Some(next) = next {
            self.phase = next;
        }
    }

    /// Holds the first frames of a run back until there are enough to tell what bus this is, or their time is up.
    fn gather(&mut self, batch: &mut Vec<Item>, is_over: bool) {
        let Phase::ReadingAhead(ahead, end) = &mut self.phase else { return };
        if self.source.is_live() && ahead.is_empty() && frames(batch).next().is_none() {
            return;
        }
        ahead.append(batch);
        let now = Instant::now();
        *end = end.or(self.first_wait.map(|wait| now + wait));
        // What a pipe has ready is taken even then, so that a log does not read differently on a busy machine.
        let is_late = self.source.is_live() && end.is_some_and(|end| now >= end);
        if is_over || is_late || ahead.len() >= READ_AHEAD {
            *batch = std::mem::take(ahead);
            self.phase = Phase::Reading;
        }
    }
}

pub fn frames(items: &[Item]) -> impl Iterator<Item = &Captured> + Clone {
    items.iter().filter_map(|item| match item {
        Item::Frame(captured) => Some(captured),
        Item::Event(_) => None,
    })
}

/// Never ends without a time.
pub async fn sleep_until_any(time: Option<Instant>) {
    match time {
        Some(time) => sleep_until(time).await,
        None => std::future::pending().await,
    }
}
