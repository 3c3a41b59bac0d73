//! What every reading command asks for its next frame or finding. It joins an `Intake`, which waits for the source,
//! to an `Analysis`, which does no I/O, and lets time pass on a live bus that is quiet.
//!
//! ```text
//! observer.for_each(|observed| match observed {
//!     Observed::Frame(frame) if frame.is_selected => …,
//!     Observed::Finding(finding) => …,
//!     Observed::Pause(_) => flush(),
//!     _ => {}
//! }).await?;
//! ```

use std::ops::ControlFlow::{self, Continue};
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::{Instant, sleep};

use super::analysis::{Analysis, Observed, Turn};
use super::classify::Classifier;
use super::coverage::Coverage;
use super::health::{Health, Inventory};
use super::intake::{Intake, sleep_until_any};
use crate::can::capture::{Item, Timestamp};
use crate::io::source::Source;
use crate::support::stderr;

/// After the process was held up, its timer can fire before it learns of the frames that wait.
const SECOND_LOOK: Duration = Duration::from_millis(10);

pub struct Observer {
    intake: Intake,
    analysis: Analysis,
    /// When the source was opened, by the monotonic clock and by the time of day.
    opened: (Instant, Timestamp),
    /// When the latest batch came.
    filled: Instant,
    wake_every: Option<Duration>,
    owes_pause: bool,
    has_remarked: bool,
    allows_interrupt: bool,
}

impl Observer {
    /// With `wake_every`, a `Pause` comes at least that often while the source is quiet.
    pub fn new(intake: Intake, analysis: Analysis, wake_every: Option<Duration>) -> Observer {
        let now = Instant::now();
        let opened = (now, Timestamp::now());
        Observer {
            intake,
            analysis,
            opened,
            filled: now,
            wake_every,
            owes_pause: false,
            has_remarked: false,
            allows_interrupt: false,
        }
    }

    /// For a command that gives its own account of a stored log that a signal has cut short.
    pub fn allow_interrupt(&mut self) {
        self.allows_interrupt = true;
    }

    /// Hands over everything up to the end. A signal is the normal end of a bus or a pipe, and an error in a stored
    /// log. Cancel-safe.
    pub async fn for_each(&mut self, mut see: impl FnMut(Observed)) -> Result<()> {
        self.try_for_each(|observed| {
            see(observed);
            Ok(Continue(()))
        })
        .await
    }

    /// The same for a caller that can fail, or have enough.
    pub async fn try_for_each(
        &mut self,
        mut see: impl FnMut(Observed) -> Result<ControlFlow<()>>,
    ) -> Result<()> {
        loop {
            // Most turns need no waiting, and so no future.
            let turn = match self.analysis.advance() {
                None => self.next_turn().await?,
                ready => ready,
            };
            let Some(turn) = turn else { return Ok(()) };
            if see(self.analysis.show(turn))?.is_break() {
                return Ok(());
            }
        }
    }

    /// One at a time, for a caller that itself waits in between. `None` at the end.
    pub async fn next(&mut self) -> Result<Option<Observed<'_>>> {
        Ok(self.next_turn().await?.map(|turn| self.analysis.show(turn)))
    }

    async fn next_turn(&mut self) -> Result<Option<Turn>> {
        loop {
            if let Some(turn) = self.analysis.advance() {
                return Ok(Some(turn));
            }
            if std::mem::take(&mut self.owes_pause) {
                return Ok(Some(Turn::Pause));
            }
            if !self.wait().await? {
                if self.is_cut_short() && !self.allows_interrupt {
                    bail!("interrupted before the end of the log");
                }
                return Ok(None);
            }
        }
    }

    /// For a caller that sets the pace itself: waits until `step` or `pass_to` may have something. `false` at the end.
    /// Cancel-safe.
    pub async fn wait(&mut self) -> Result<bool> {
        if self.analysis.is_busy() {
            return Ok(true);
        }
        if self.analysis.has_ended() {
            self.remark();
            return Ok(false);
        }
        let alarm = self.alarm();
        let wake = async {
            sleep_until_any(alarm).await;
            let now = Instant::now();
            sleep(SECOND_LOOK).await;
            now
        };
        tokio::select! {
            biased;
            more = self.intake.fill(self.analysis.empty_batch()) => match more? {
                true => self.take_batch(),
                false => self.end(),
            },
            now = wake => self.pass_time(now),
        }
        self.owes_pause = true;
        Ok(true)
    }

    /// Hands over the next frame or event, if one is ready, with what is found before and by it.
    pub fn step(&mut self, mut see: impl FnMut(&Observed)) {
        while let Some(turn) = self.analysis.advance() {
            see(&self.analysis.show(turn));
            if matches!(turn, Turn::Item) {
                break;
            }
        }
        self.pass_to(None, see);
    }

    /// Lets a log's time pass up to `elapsed`, but not beyond its next frame, and hands over what has been found.
    pub fn pass_to(&mut self, elapsed: Option<Duration>, mut see: impl FnMut(&Observed)) {
        if let Some(elapsed) = elapsed {
            self.analysis.pass_towards_next(elapsed);
        }
        while let Some(turn) = self.analysis.advance_to_notice() {
            see(&self.analysis.show(turn));
        }
        see(&self.analysis.show(Turn::Pause));
    }

    /// The time of the next frame or event if one is ready, and `Some(None)` if that has no time.
    pub fn upcoming(&mut self) -> Option<Option<Duration>> {
        self.analysis.upcoming()
    }

    /// Goes on with a stored log after the last one has ended. Its time begins anew.
    pub fn restart(&mut self, source: Source) {
        self.intake.restart(source);
        self.analysis.restart();
    }

    /// Has a live run end, after the frames that have arrived.
    pub fn stop(&mut self) {
        self.intake.stop();
    }

    pub fn source(&self) -> &Source {
        &self.intake.source
    }

    pub fn show_progress(&mut self) {
        self.intake.source.show_progress();
    }

    /// Whether a signal ended the reading.
    pub fn was_interrupted(&self) -> bool {
        self.intake.was_interrupted
    }

    /// It is blank unless the command asked for health.
    pub fn health(&self) -> &Health {
        &self.analysis.health
    }

    pub fn coverage(&self) -> Coverage {
        self.analysis.coverage(self.is_cut_short())
    }

    fn is_cut_short(&self) -> bool {
        self.was_interrupted() && self.source().is_stored()
    }

    /// Closes the source, and keeps what was learned from it.
    pub fn close(self) -> Run {
        let coverage = self.coverage();
        Run { classifier: self.analysis.classifier, health: self.analysis.health, coverage }
    }

    /// Says once what was odd about the run. The end of the source does so by itself.
    pub fn remark(&mut self) {
        if !std::mem::replace(&mut self.has_remarked, true) {
            self.analysis.remark();
        }
    }

    /// The closing summary, if frames were lost.
    pub fn report_losses(&self) {
        let Coverage { lost, may_have_lost_more, selected, .. } = self.coverage();
        if lost > 0 {
            let bound = if may_have_lost_more { "at least " } else { "" };
            let frames_were = if lost == 1 { "frame was" } else { "frames were" };
            stderr::warning(format_args!("{bound}{lost} {frames_were} lost; {selected} came through"));
        }
    }

    /// When to look up from a quiet source.
    fn alarm(&mut self) -> Option<Instant> {
        let regular = self.wake_every.map(|period| Instant::now() + period);
        let latest = self.analysis.latest().filter(|_| self.source().is_live());
        let overdue = latest.and_then(|latest| {
            self.filled.checked_add(self.analysis.health.next_deadline()?.saturating_sub(latest.elapsed))
        });
        regular.into_iter().chain(overdue).min()
    }

    fn take_batch(&mut self) {
        self.filled = Instant::now();
        let real = self.source().is_live().then(|| self.filled - self.opened.0);
        if let Some(real) = real
            && let Some(first) = self.analysis.first_item().and_then(Item::time)
        {
            // The silence before the first frame counts too. A remote source's clock need not agree with ours.
            self.analysis.begin(self.opened.1.clamp(first.before(real), first));
        }
        self.analysis.take_batch(real);
    }

    /// Counts on from the latest frame by the monotonic clock, so that setting the time of day changes nothing.
    fn pass_time(&mut self, now: Instant) {
        if self.source().is_live() && !self.intake.is_gathering() {
            self.analysis.pass_time((now - self.filled).saturating_sub(self.intake.source.delay()));
        }
    }

    fn end(&mut self) {
        let real = self.source().is_live().then(|| self.opened.0.elapsed());
        if real.is_some() {
            self.analysis.begin(self.opened.1);
        }
        self.analysis.end(real);
    }
}

/// What a source has taught, once it is closed.
pub struct Run {
    pub classifier: Classifier,
    pub health: Health,
    pub coverage: Coverage,
}

impl Run {
    /// What passes the run's filters, bus by bus.
    pub fn inventories(&self) -> Vec<Inventory<'_>> {
        Inventory::all(&self.health, &self.classifier, &self.coverage.filter)
    }
}
