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

#[derive(Clone, Copy)]
pub struct Reach {
    pub before: Duration,
    pub after: Duration,
    /// How long after its time a trigger may be found.
    pub hindsight: Duration,
}

pub struct Excerpts {
    recorder: Recorder,
    reach: Reach,
    /// What has come since the latest window, as far back as a new one could reach.
    held: VecDeque<(Item, Moment)>,
    /// The time of the latest item that has left `held` unwritten.
    forgotten: Option<Duration>,
    now: Moment,
    /// It stays open after its end, while a further trigger could still join it.
    window: Option<Window>,
    has_fired: bool,
}

struct Window {
    end: Duration,
    awaits_frame: bool,
    path: PathBuf,
    frames_before: u64,
    causes: Vec<String>,
}

impl Excerpts {
    pub fn new(recorder: Recorder, reach: Reach) -> Excerpts {
        let (held, now) = (VecDeque::new(), Moment::default());
        Excerpts { recorder, reach, held, forgotten: None, now, window: None, has_fired: false }
    }

    /// Call `pass_time` first for a frame. An event is stamped when it is noticed, and so may overtake frames.
    pub fn item(&mut self, item: Item, at: Option<Moment>) -> Result<()> {
        let at = at.unwrap_or(self.now);
        if let Some(window) = &mut self.window {
            if window.awaits_frame {
                (window.end, window.awaits_frame) =
                    (window.end.max(at.elapsed), matches!(item, Item::Event(_)));
            }
            if at.elapsed <= window.end {
                return self.recorder.item(&item, Some(at));
            }
        }
        if self.held.len() == MAX_HELD {
            self.forget_oldest();
            self.close_window()?;
        }
        self.held.push_back((item, at));
        Ok(())
    }

    pub fn pass_time(&mut self, now: Moment) -> Result<()> {
        if now.elapsed >= self.now.elapsed {
            self.now = now;
        }
        self.forget_before(self.now.elapsed.saturating_sub(self.reach.before + self.reach.hindsight))
    }

    /// Opens a window around `time`, or now without one, or makes the open window longer. It lasts until now at least.
    pub fn fire(&mut self, cause: &str, time: Option<Moment>) -> Result<()> {
        let time = time.unwrap_or(self.now);
        let (start, end) = (time.elapsed.saturating_sub(self.reach.before), time.elapsed + self.reach.after);
        self.has_fired = true;
        self.forget_before(start)?;
        let window = self.window.get_or_insert_with(|| Window {
            end,
            awaits_frame: false,
            path: self.recorder.next_path(),
            frames_before: self.recorder.frames(),
            causes: Vec::new(),
        });
        window.end = window.end.max(end).max(self.now.elapsed);
        for (item, at) in self.held.drain(..) {
            self.recorder.item(&item, Some(at))?;
        }
        if window.causes.len() < MAX_CAUSES && !window.causes.iter().any(|told| told == cause) {
            window.causes.push(cause.into());
            let text = format!("triggered at {} by {cause}", time.stamp.to_local());
            stderr::note(format_args!("{}: {text}", window.path.display()));
            self.recorder.note(text)?;
        }
        if let Some(forgotten) = self.forgotten.take().filter(|&forgotten| forgotten >= start) {
            let [kept, hindsight] =
                [time.elapsed.saturating_sub(forgotten), self.now.since(time)].map(number::spoken);
            let reason = if forgotten + self.reach.before + self.reach.hindsight < self.now.elapsed {
                format!("the trigger was found only after {hindsight}")
            } else {
                format!("memory holds {MAX_HELD} frames")
            };
            let text = format!("--before is cut short to {kept}, since {reason}");
            stderr::warning(format_args!("{}: {text}", window.path.display()));
            self.recorder.note(text)?;
        }
        Ok(())
    }

    /// Keeps the window open until a frame comes, so that a part shows how long its bus was silent.
    pub fn await_frame(&mut self) {
        if let Some(window) = &mut self.window {
            window.awaits_frame = true;
        }
    }

    pub fn flush(&mut self) -> Result<()> {
        self.recorder.flush()
    }

    /// Ends the log, and says what it holds.
    pub fn finish(self) -> Result<String> {
        let summary = self.recorder.finish()?;
        Ok(if self.has_fired { summary } else { format!("no trigger fired: {summary}") })
    }

    fn forget_before(&mut self, start: Duration) -> Result<()> {
        while self.held.front().is_some_and(|(_, at)| at.elapsed < start) {
            self.forget_oldest();
        }
        if self.window.as_ref().is_some_and(|window| window.end < start && !window.awaits_frame) {
            self.close_window()?;
        }
        Ok(())
    }

    fn forget_oldest(&mut self) {
        self.forgotten = self.held.pop_front().map(|(_, at)| at.elapsed);
    }

    fn close_window(&mut self) -> Result<()> {
        let Some(window) = self.window.take() else { return Ok(()) };
        if self.recorder.frames() == window.frames_before {
            stderr::note("no frame came around that trigger, so there is no part for it");
        }
        self.recorder.break_off(Break::Triggered)
    }
}
