//! Opens the inputs and parses them on a thread of their own, beside the one that decodes.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tokio::sync::mpsc;

use super::catalogue::{self, Track};
use super::input::Input;
use super::merge::Merge;
use super::opener::{Opener, ReadOptions};
use super::parse::sink::Batch;
use crate::can::capture::Item;
use crate::support::stderr;

const BATCHES_IN_FLIGHT: usize = 2;
/// A file that is read sooner than this gets no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

/// One or more logs, merged by time. Dropping it ends the thread as soon as its read returns.
pub struct Logs {
    batches: mpsc::Receiver<anyhow::Result<Batch>>,
    spares: mpsc::Sender<Vec<Item>>,
    thread: Option<JoinHandle<()>>,
    /// Known if every input is a regular file.
    size: Option<u64>,
    kib_read: Arc<AtomicUsize>,
    progress_due: Option<Instant>,
    progress: Option<ProgressBar>,
}

impl Logs {
    pub fn open(inputs: &[Input], options: ReadOptions) -> anyhow::Result<Logs> {
        let tracks = catalogue::tracks(inputs)?;
        let size = tracks.iter().flatten().try_fold(0u64, |sum, log| Some(sum.saturating_add(log.size?)));
        let kib_read = Arc::default();
        let opener = Opener { options, kib_read: Arc::clone(&kib_read) };
        let (sender, batches) = mpsc::channel(BATCHES_IN_FLIGHT);
        let (spares, spare_receiver) = mpsc::channel(BATCHES_IN_FLIGHT + 2);
        let parse = move || {
            if let Err(error) = hand_over(tracks, opener, &sender, spare_receiver) {
                let _ = sender.blocking_send(Err(error));
            }
        };
        let thread =
            thread::Builder::new().name("logs".into()).spawn(parse).context("cannot start a thread")?;
        Ok(Logs { batches, spares, thread: Some(thread), size, kib_read, progress_due: None, progress: None })
    }

    /// Fills an empty `batch` with at least one item; false at the end. Cancel-safe.
    pub async fn read(&mut self, batch: &mut Vec<Item>) -> anyhow::Result<bool> {
        while batch.is_empty() {
            let Some(mut next) =
                self.batches.recv().await.transpose().inspect_err(|_| self.progress = None)?
            else {
                self.progress = None;
                // A crash closes the channel too, and must not pass for the end of the log.
                if self.thread.take().is_some_and(|thread| thread.join().is_err()) {
                    bail!("reading stopped before the end of the log");
                }
                return Ok(false);
            };
            // The items lie in another core's cache. One copy fetches them sooner than a wait for each.
            batch.append(&mut next.items);
            // A spare that finds no room is freed.
            let _ = self.spares.try_send(next.items);
            for warning in next.warnings {
                match &self.progress {
                    Some(bar) => bar.suspend(|| stderr::warning(warning)),
                    None => stderr::warning(warning),
                }
            }
        }
        self.draw_progress();
        Ok(true)
    }

    /// Every input is a regular file, so reading ahead holds nobody up.
    pub fn is_stored(&self) -> bool {
        self.size.is_some()
    }

    /// Asks for a progress bar. It is drawn if stderr is a terminal and the files take long.
    pub fn show_progress(&mut self) {
        if io::stderr().is_terminal() {
            self.progress_due = Some(Instant::now() + PROGRESS_DELAY);
        }
    }

    fn draw_progress(&mut self) {
        if let Some(size) = self.size
            && self.progress_due.take_if(|due| *due <= Instant::now()).is_some()
            && let Ok(style) = ProgressStyle::with_template("{wide_bar} {bytes} of {total_bytes}, {eta} left")
        {
            self.progress =
                Some(ProgressBar::new(size).with_style(style).with_finish(ProgressFinish::AndClear));
        }
        if let Some(bar) = &self.progress {
            bar.set_position(self.kib_read.load(Ordering::Relaxed) as u64 * 1024);
        }
    }
}

fn hand_over(
    tracks: Vec<Track>,
    opener: Opener,
    batches: &mpsc::Sender<anyhow::Result<Batch>>,
    mut spares: mpsc::Receiver<Vec<Item>>,
) -> anyhow::Result<()> {
    let mut passed_over = Batch::default();
    let merge = Merge::new(tracks, opener, &mut passed_over.warnings);
    let _ = batches.blocking_send(Ok(passed_over));
    let mut merge = merge?;
    loop {
        let mut batch = Batch { items: spares.try_recv().unwrap_or_default(), ..Batch::default() };
        let goes_on = merge.read(&mut batch);
        if batches.blocking_send(Ok(batch)).is_err() || !goes_on? {
            return Ok(());
        }
    }
}
