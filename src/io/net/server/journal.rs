//! The server's warnings. A thread writes them, so that a stderr which nobody reads cannot hold up the bus.

use std::sync::mpsc::{SyncSender, sync_channel};
use std::thread::{self, JoinHandle};

use crate::support::stderr;

const MAX_WAITING: usize = 256;

pub struct Journal {
    writer: Option<(SyncSender<String>, JoinHandle<()>)>,
    omitted: u64,
}

impl Journal {
    pub fn start() -> std::io::Result<Journal> {
        let (sender, warnings) = sync_channel(MAX_WAITING);
        let thread = thread::Builder::new().spawn(|| warnings.into_iter().for_each(stderr::warning))?;
        Ok(Journal { writer: Some((sender, thread)), omitted: 0 })
    }

    pub fn warn(&mut self, warning: String) {
        if self.writer.as_ref().is_none_or(|(sender, _)| sender.try_send(warning).is_err()) {
            self.omitted += 1;
        }
    }

    /// Waits until all are written.
    pub fn finish(&mut self) {
        if let Some((sender, thread)) = self.writer.take() {
            drop(sender);
            let _ = thread.join();
        }
        if self.omitted > 0 {
            stderr::warning(format_args!("{} more warnings were left out", self.omitted));
        }
    }
}
