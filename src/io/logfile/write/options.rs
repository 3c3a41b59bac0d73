//! What the user asked of a recording.

use std::time::Duration;

use super::format::LogFormat;
use crate::io::logfile::input::Input;

#[derive(Clone, Debug, Default)]
pub struct RecordOptions {
    /// Without one, the name's extension decides.
    pub format: Option<LogFormat>,
    /// Overwrite a file that exists.
    pub force: bool,
    /// Go on after the parts that exist.
    pub resume: bool,
    /// The most bytes in one part, before compression.
    pub rotate: Option<u64>,
    pub rotate_every: Option<Duration>,
    /// The most bytes that the parts take on the disk together.
    pub keep: Option<u64>,
    /// Only the frames around triggers will come.
    pub is_triggered: bool,
    /// The source is a bus, which does not wait for its reader.
    pub is_live: bool,
    /// Never overwritten or deleted, even with `force`.
    pub inputs: Vec<Input>,
}

impl RecordOptions {
    /// What comes from a bus or a pipe cannot be read again, so it grows in place. Stored logs give a whole file or none.
    pub(super) fn grows_in_place(&self) -> bool {
        let is_stored = |input: &Input| matches!(input, Input::File(path) if path.is_file() || path.is_dir());
        self.is_live || !self.inputs.iter().all(is_stored)
    }

    /// Whether it is set up to be left alone. It then waits for its interface, and makes no file without frames.
    pub fn is_unattended(&self) -> bool {
        self.resume || self.is_triggered || self.rotate_every.is_some() || self.keep.is_some()
    }

    pub(super) fn has_parts(&self) -> bool {
        self.is_unattended() || self.rotate.is_some()
    }
}
