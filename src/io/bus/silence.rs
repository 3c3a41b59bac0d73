//! Warns of an interface that has come up and gives no good frame, as at a wrong bit rate.

use std::time::{Duration, Instant};

use super::diagnose;
use super::link::Link;
use crate::can::controller::Controller;
use crate::support::stderr;

/// Three of the slowest usual heartbeats. It is no longer than `scan` listens.
const PATIENCE: Duration = Duration::from_secs(3);

#[derive(Default)]
pub struct Silence {
    unheard: Vec<Unheard>,
    /// Of all interfaces, some are likely to be unused. Then one good frame excuses their silence.
    reads_any: bool,
    has_heard: bool,
}

struct Unheard {
    /// As it was when the wait began.
    link: Link,
    due: Instant,
    has_error_frames: bool,
}

impl Silence {
    pub fn new(reads_any: bool) -> Silence {
        Silence { reads_any, ..Silence::default() }
    }

    /// Begins to wait for a frame, or ends the wait if the link is not enabled.
    pub fn follow(&mut self, link: &Link) {
        self.unheard.retain(|unheard| unheard.link.index != link.index);
        if link.enabled {
            self.unheard.push(Unheard {
                link: *link,
                due: Instant::now() + PATIENCE,
                has_error_frames: false,
            });
        }
    }

    pub fn hear_frame(&mut self, index: u32) {
        self.has_heard = true;
        if !self.unheard.is_empty() {
            self.unheard.retain(|unheard| unheard.link.index != index);
        }
    }

    pub fn hear_error(&mut self, index: u32) {
        for unheard in self.unheard.iter_mut().filter(|unheard| unheard.link.index == index) {
            unheard.has_error_frames = true;
        }
    }

    pub fn due(&self) -> Option<Instant> {
        self.unheard.iter().map(|unheard| unheard.due).min()
    }

    /// Warns once of each link whose time is up.
    pub fn warn(&mut self, links: &[Link], now: Instant) {
        for unheard in self.unheard.extract_if(.., |unheard| unheard.due <= now) {
            let Some(link) = links.iter().find(|link| link.index == unheard.link.index) else { continue };
            // Most drivers send no error frame for a bus error unless they are set to.
            let has_errors = unheard.has_error_frames
                || link.bus_errors_since(&unheard.link) > 0
                || link.controller.is_some_and(|state| state != Controller::Active);
            if has_errors {
                stderr::warning(diagnose::only_errors(link));
            } else if !(self.reads_any && self.has_heard) {
                stderr::warning(diagnose::silent(link, PATIENCE));
            }
        }
    }
}
