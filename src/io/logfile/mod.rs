//! Log files. A format is known by its content, and read as a stream in constant memory.
//!
//! No input can make a reader panic, hang or grow: each states its limits and refuses past them.
//!
//! `logs` makes a `catalogue` of each `input`, and `merge` runs a `reader` for each log that is due and puts their
//! frames in order. A reader picks one of the `formats`, through `text` if the file has lines. The formats share
//! `parse`. Recording is in `write`, and `part` names its files.

mod catalogue;
mod formats;
mod input;
mod lines;
mod logs;
mod merge;
mod opener;
mod parse;
mod part;
mod reader;
#[cfg(test)]
mod tests;
mod text;
mod write;

pub use formats::csv::options::{CsvOptions, IdBits, TimeUnit};
pub use input::Input;
pub use lines::Lines;
pub use logs::Logs;
pub use opener::ReadOptions;
pub use parse::fields::Base;
pub use write::{Excerpts, LogFormat, Output, Reach, RecordOptions, Recorder};

/// What a log in memory yields before its end or its first error.
#[cfg(any(test, fuzzing))]
pub fn read_bytes(bytes: &[u8]) -> Vec<crate::can::capture::Item> {
    let (mut reader, mut items) =
        (reader::Reader::new(bytes, parse::sink::Sink::new("log".into(), 64, false)), Vec::new());
    loop {
        let mut batch = parse::sink::Batch::default();
        let more = reader.read(&mut batch);
        items.append(&mut batch.items);
        if !matches!(more, Ok(true)) {
            return items;
        }
    }
}
