//! The full-screen table. docs/top.md describes what it shows.
//!
//! `feed` takes frames into the `model` when they are due, `controls` follows the keys, and `layout` draws
//! the one through the other. Only this file, `feed` and `screen` do I/O or read a clock.

mod controls;
mod detail;
mod events;
mod feed;
mod header;
mod help;
mod layout;
mod model;
mod plot;
mod screen;
mod series;
mod style;
mod table;
#[cfg(test)]
mod tests;
mod tree;

use std::time::Duration;

use anyhow::Result;
pub use feed::Feed;
use feed::{Progress, Seek};
use ratatui::crossterm::event::Event;
use tokio::time::{Instant, sleep_until};

use crate::engine::health::Health;
use crate::support::interrupt::Interrupt;
use crate::support::stderr::Held;
use controls::{Controls, Request};
use header::Status;
use model::{Model, Past};
use screen::Screen;

/// The time between two pictures: after a key, while frames come, and on a silent bus.
const AFTER_KEY: Duration = Duration::from_millis(15);
const BUSY: Duration = Duration::from_millis(100);
pub const IDLE: Duration = Duration::from_secs(1);
/// However large the table or slow the terminal, reading gets this many times as long as drawing.
const READING_SHARE: u32 = 8;

/// Runs until the user quits, a signal comes or the source fails.
pub async fn run(feed: &mut Feed, source: &str, interrupt: &mut Interrupt, messages: &Held) -> Result<()> {
    let mut screen = Screen::open()?;
    let (mut past, mut controls) = (Past::new(feed.observer.coverage().filter), Controls::default());
    // What a pause shows, while the feed goes on.
    let mut frozen: Option<Snapshot> = None;
    let mut pauses_after_seek = false;
    let (mut drawn, mut gap, mut rest) = (Instant::now(), Duration::ZERO, Duration::ZERO);
    loop {
        let (mut event, mut is_caught_up) = (None, false);
        tokio::select! {
            biased;
            () = interrupt.wait() => return Ok(()),
            next = screen.next_event() => (event, gap) = (Some(next?), gap.min(AFTER_KEY)),
            ready = feed.wait() => {
                ready?;
                feed.take(&mut past);
                if frozen.is_none() {
                    gap = gap.min(BUSY.max(rest));
                }
            }
            () = sleep_until(drawn + gap) => is_caught_up = true,
        }
        if let Some(Event::Key(key)) = event {
            match controls.press(key, &shown(&frozen, feed, &past)) {
                Some(Request::Quit) => return Ok(()),
                Some(Request::Repaint) => screen.clear()?,
                Some(Request::TogglePause) => {
                    frozen = frozen.is_none().then(|| (feed.observer.health().clone(), past.clone()));
                    feed.pause(frozen.is_some());
                }
                Some(Request::Seek(seek)) => {
                    let has_begun = feed.seek(seek, &mut past)?;
                    pauses_after_seek |= has_begun && (frozen.take().is_some() || seek == Seek::NextFinding);
                }
                Some(Request::Speed(doublings)) => feed.change_speed(doublings),
                None => {}
            }
            past.watch(controls.explained_row());
        }
        if !feed.is_seeking() && std::mem::take(&mut pauses_after_seek) && feed.progress() != Progress::Ended
        {
            frozen = Some((feed.observer.health().clone(), past.clone()));
            feed.pause(true);
            gap = gap.min(AFTER_KEY);
        }
        let start = Instant::now();
        if start >= drawn + gap {
            feed.pass_time(&mut past, is_caught_up);
            for warning in messages.take_warnings() {
                past.notice(warning);
            }
            let status = Status { source, progress: feed.progress(), is_paused: frozen.is_some() };
            screen
                .draw(|buffer| layout::draw(buffer, &shown(&frozen, feed, &past), &mut controls, &status))?;
            drawn = Instant::now();
            rest = (drawn - start) * READING_SHARE;
            gap = IDLE;
        }
    }
}

type Snapshot = (Health, Past);

fn shown<'a>(frozen: &'a Option<Snapshot>, feed: &'a Feed, past: &'a Past) -> Model<'a> {
    match frozen {
        Some((health, past)) => Model { health, past },
        None => Model { health: feed.observer.health(), past },
    }
}
