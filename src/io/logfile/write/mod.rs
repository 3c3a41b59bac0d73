//! Writing logs. The `recorder` runs an `encoder` and decides where a part ends. The `disk` thread writes and syncs
//! the bytes, into the `parts` that it keeps within their cap.

mod asc;
mod candump;
mod disk;
mod encoder;
mod excerpts;
mod format;
mod options;
mod output;
mod parts;
mod pcapng;
mod recorder;

pub use excerpts::{Excerpts, Reach};
pub use format::LogFormat;
pub use options::RecordOptions;
pub use output::Output;
pub use recorder::Recorder;
