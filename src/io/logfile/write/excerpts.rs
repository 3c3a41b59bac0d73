//! Records only the frames around triggers, as a dash camera does. Each window is a part, and windows that overlap
//! are one.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;

use super::recorder::Recorder;
use crate::can::capture::Item;
use crate::can::clock::Moment;
use crate::io::logfile::part::Break;
use crate::support::{number, stderr};

/// The most frames that are held for `before`: a minute of a saturated 500 kbit/s bus, in 40 MB.
const MAX_HELD: usize = 1 << 18;
/// Further causes in one part are not told.
const MAX_CAUSES: usize = 20;

pub struct Excerpts {
    recorder: Recorder,
    before: Duration,
    after: Duration,
    /// What has come since the latest window, as far back as `before`.
    held: VecDeque<(Item, Moment)>,
    /// The time of the latest item that `held` had no room for.
    crowded_out: Option<Duration>,
    now: Moment,
    /// It stays open for `before` after its end, while a further trigger could still join it.
    window: Option<Window>,
    has_fired: bool,
}

struct Window {
    end: Duration,
    path: PathBuf,
    causes: Vec<String>,
}

impl Excerpts {
    pub fn new(recorder: Recorder, before: Duration, after: Duration) -> Excerpts {
        let (held, now) = (VecDeque::new(), Moment::default());
        Excerpts { recorder, before, after, held, crowded_out: None, now, window: None, has_fired: false }
    }

    pub fn item(&mut self, item: Item, at: Moment) -> Result<()> {
        // An event is stamped when it is noticed, and frames from before it may be yet to come.
        if let Item::Frame(_) = item {
            self.pass_time(at)?;
        }
        if self.window.as_ref().is_some_and(|window| at.elapsed <= window.end) {
            return self.recorder.item(&item, Some(at));
        }
        if self.held.len() == MAX_HELD {
            self.crowded_out = self.held.pop_front().map(|(_, at)| at.elapsed);
        }
        self.held.push_back((item, at));
        Ok(())
    }

    pub fn pass_time(&mut self, now: Moment) -> Result<()> {
        if now.elapsed >= self.now.elapsed {
            self.now = now;
        }
        let start = self.start();
        while self.held.front().is_some_and(|(_, at)| at.elapsed < start) {
            self.held.pop_front();
        }
        self.crowded_out.take_if(|time| *time < start);
        if self.window.as_ref().is_some_and(|window| window.end < start || self.crowded_out.is_some()) {
            self.window = None;
            self.recorder.break_off(Break::Triggered)?;
        }
        Ok(())
    }

    /// Opens a window around the time that has passed, or makes the open one longer.
    pub fn fire(&mut self, cause: &str) -> Result<()> {
        self.pass_time(self.now)?;
        self.has_fired = true;
        let end = self.now.elapsed.saturating_add(self.after);
        let path = self.recorder.next_path();
        let window = self.window.get_or_insert_with(|| Window { end, path, causes: Vec::new() });
        window.end = end;
        for (item, at) in self.held.drain(..) {
            self.recorder.item(&item, Some(at))?;
        }
        if window.causes.len() < MAX_CAUSES && !window.causes.iter().any(|told| told == cause) {
            window.causes.push(cause.into());
            let text = format!("triggered at {} by {cause}", self.now.stamp.to_local());
            stderr::note(format_args!("{text}: {}", window.path.display()));
            self.recorder.note(text)?;
        }
        if let Some(time) = self.crowded_out.take() {
            let kept = number::spoken(self.now.elapsed.saturating_sub(time));
            let text = format!("--before is cut short to {kept}, since memory holds {MAX_HELD} frames");
            stderr::warning(format_args!("{}: {text}", window.path.display()));
            self.recorder.note(text)?;
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        self.recorder.flush()
    }

    /// Ends the log, and says what it holds.
    pub fn finish(self) -> Result<String> {
        let summary = self.recorder.finish()?;
        Ok(if self.has_fired { summary } else { format!("no trigger fired: {summary}") })
    }

    /// Of a window that would open now.
    fn start(&self) -> Duration {
        self.now.elapsed.saturating_sub(self.before)
    }
}
