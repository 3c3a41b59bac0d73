//! Where the threads that read links leave what they have read.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tokio::sync::Notify;

use crate::can::capture::Item;
use crate::support::failure::Failure;

/// Two seconds of a saturated bus.
const MAX_ITEMS: usize = 16_384;
const MAX_WARNINGS: usize = 100;

#[derive(Default)]
pub struct Inbox {
    contents: Mutex<Contents>,
    /// For threads, and `arrival` for the runtime.
    change: Condvar,
    pub arrival: Notify,
}

#[derive(Default)]
pub struct Contents {
    pub items: Vec<Item>,
    pub warnings: Vec<String>,
    /// It ends the reading, once the items are out.
    pub failure: Option<Failure>,
    /// Nobody waits for further items.
    pub is_closed: bool,
}

impl Inbox {
    pub fn lock(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Changes the contents, and wakes whoever waits for that.
    pub fn change<T>(&self, change: impl FnOnce(&mut Contents) -> T) -> T {
        let result = change(&mut self.lock());
        self.change.notify_all();
        self.arrival.notify_one();
        result
    }

    pub fn is_full(&self) -> bool {
        self.lock().items.len() >= MAX_ITEMS
    }

    /// Waits for room.
    pub fn put(&self, items: &mut Vec<Item>) {
        drop(self.change.wait_while(self.lock(), |all| all.items.len() >= MAX_ITEMS && !all.is_closed));
        self.change(|contents| contents.items.append(items));
    }

    pub fn warn(&self, warnings: impl IntoIterator<Item = String>) {
        let mut contents = self.lock();
        contents.warnings.extend(warnings);
        contents.warnings.truncate(MAX_WARNINGS);
    }

    /// Returns the warnings.
    pub fn take(&self, batch: &mut Vec<Item>) -> Vec<String> {
        let mut contents = self.lock();
        batch.append(&mut contents.items);
        self.change.notify_all();
        std::mem::take(&mut contents.warnings)
    }

    /// Blocks until there are items, `is_done`, or the time is up.
    pub fn wait(&self, time: Duration, is_done: impl Fn() -> bool) {
        drop(self.change.wait_timeout_while(self.lock(), time, |all| all.items.is_empty() && !is_done()));
    }
}
