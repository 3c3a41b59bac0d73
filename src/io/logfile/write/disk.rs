//! Writes and syncs on a thread of its own, because an SD card can stall for seconds and a bus does not wait.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail};

use super::parts::Parts;
use crate::io::logfile::part::Part;

/// The most that a power cut takes. Syncing more often would wear an SD card out.
const SYNC_PERIOD: Duration = Duration::from_secs(1);

pub enum Job {
    Begin(Part),
    Write(Vec<u8>),
    End,
    /// Answers once the jobs before it are done.
    Confirm(SyncSender<()>),
}

pub struct Disk {
    /// `None` once it has finished or failed.
    worker: Option<(SyncSender<Job>, JoinHandle<Result<()>>)>,
}

impl Disk {
    /// `send` waits only while `queue_length` jobs do.
    pub fn start(parts: Parts, queue_length: usize) -> Result<Disk> {
        let (sender, jobs) = mpsc::sync_channel(queue_length);
        let thread = thread::Builder::new().name("disk".into()).spawn(move || work(parts, &jobs));
        Ok(Disk { worker: Some((sender, thread.context("cannot start a thread")?)) })
    }

    /// An error is that of an earlier job.
    pub fn send(&mut self, job: Job) -> Result<()> {
        let Some((sender, _)) = &self.worker else { bail!("the recording has ended") };
        sender.send(job).or_else(|_| self.finish())
    }

    /// Waits until the kernel has what was sent.
    pub fn confirm(&mut self) -> Result<()> {
        let (sender, answer) = mpsc::sync_channel(1);
        self.send(Job::Confirm(sender))?;
        answer.recv().or_else(|_| self.finish())
    }

    /// Waits for every job. A part that has not had its `End` is dropped.
    pub fn finish(&mut self) -> Result<()> {
        let Some((sender, thread)) = self.worker.take() else { return Ok(()) };
        drop(sender);
        thread.join().unwrap_or_else(|_| Err(anyhow!("writing stopped before the end of the log")))
    }
}

fn work(mut parts: Parts, jobs: &Receiver<Job>) -> Result<()> {
    // When the next sync may begin, and when it must even though jobs wait. The second counts from the end of the
    // last sync, so that a disk that takes over a second for each still gets some writing done.
    let (mut due, mut overdue) = (Instant::now(), Instant::now());
    let mut is_unsynced = false;
    loop {
        let now = Instant::now();
        let job = if !is_unsynced {
            jobs.recv().map_err(RecvTimeoutError::from)
        } else if now < overdue {
            jobs.recv_timeout(due.saturating_duration_since(now))
        } else {
            Err(RecvTimeoutError::Timeout)
        };
        match job {
            Ok(Job::Begin(part)) => parts.begin(part)?,
            Ok(Job::Write(records)) => {
                parts.write(&records)?;
                is_unsynced = true;
            }
            Ok(Job::End) => {
                parts.end()?;
                is_unsynced = false;
            }
            Ok(Job::Confirm(answer)) => drop(answer.send(())),
            Err(RecvTimeoutError::Timeout) => {
                due = Instant::now() + SYNC_PERIOD;
                parts.sync()?;
                (overdue, is_unsynced) = (Instant::now() + SYNC_PERIOD, false);
            }
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        }
    }
}
