//! Makes the reader of a log, and counts the bytes that it takes, for the progress bar.

use std::fs::File;
use std::io::{self, Read};
use std::os::unix::fs::FileExt;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use anyhow::Result;

use super::catalogue::Log;
use super::formats::csv::options::CsvOptions;
use super::formats::mf4::storage::ReadAt;
use super::input::{Input, Opened};
use super::parse::sink::{Batch, Sink};
use super::reader::Reader;
use crate::can::capture::{Item, Timestamp};

/// How many bytes are read at a time in search of a log's first frame.
const PEEK_SIZE: usize = 1024;

#[derive(Clone, Copy, Debug, Default)]
pub struct ReadOptions {
    /// A bad line or record is an error rather than a warning.
    pub strict: bool,
    pub csv: CsvOptions,
    /// An interface that is absent at the start is no error.
    pub waits_for_iface: bool,
}

pub struct Opener {
    pub options: ReadOptions,
    pub kib_read: Arc<AtomicUsize>,
}

impl Opener {
    pub fn reader(&self, log: &mut Log, batch_size: usize) -> Result<Reader<'static>> {
        let opened = log.opened.take().map_or_else(|| log.input.open(), Ok)?;
        let sink = Sink::new(log.input.to_string(), batch_size, self.options.strict);
        let mut reader = self.read_with(opened, sink, usize::MAX);
        reader.shift = log.shift;
        Ok(reader)
    }

    /// The time of a file's first item. The warnings are left to the reading that follows.
    pub fn first_time(&self, input: &Input) -> Result<Option<Timestamp>> {
        let mut reader = self.peek(input, 1)?;
        loop {
            let mut batch = Batch::default();
            let goes_on = reader.read(&mut batch);
            if !batch.items.is_empty() || !goes_on? {
                return Ok(batch.items.first().and_then(|item| item.time()));
            }
        }
    }

    /// The last time of a file whose times have no date and start over at midnight. It is read to its end.
    pub fn last_time_of_day(&self, input: &Input) -> Option<Timestamp> {
        let (mut reader, mut last) = (self.peek(input, 64).ok()?, None);
        loop {
            let mut batch = Batch::default();
            let goes_on = matches!(reader.read(&mut batch), Ok(true));
            last = batch.items.iter().rev().find_map(Item::time).or(last);
            if last.is_some() && !reader.counts_from_midnight {
                return None;
            } else if !goes_on {
                return last;
            }
        }
    }

    /// A reader that the progress bar does not count.
    fn peek(&self, input: &Input, batch_size: usize) -> Result<Reader<'static>> {
        let uncounted = Opener { options: self.options, kib_read: Arc::default() };
        Ok(uncounted.read_with(input.open()?, Sink::new(input.to_string(), batch_size, false), PEEK_SIZE))
    }

    fn read_with(&self, Opened { stream, file }: Opened, sink: Sink, largest_read: usize) -> Reader<'static> {
        let stream = Counted { stream, largest_read, odd_bytes: 0, kib_read: Arc::clone(&self.kib_read) };
        let mut reader = Reader::new(stream, sink);
        reader.file = file.map(|(file, _)| counted_read_at(file, Arc::clone(&self.kib_read)));
        reader.csv = self.options.csv;
        reader
    }
}

/// Counts in KiB, which a 32-bit machine can hold for any file.
struct Counted {
    stream: Box<dyn Read + Send>,
    largest_read: usize,
    odd_bytes: usize,
    kib_read: Arc<AtomicUsize>,
}

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let wanted = buffer.len().min(self.largest_read);
        let count = self.stream.read(&mut buffer[..wanted])?;
        self.kib_read.fetch_add((self.odd_bytes + count) / 1024, Ordering::Relaxed);
        self.odd_bytes = (self.odd_bytes + count) % 1024;
        Ok(count)
    }
}

/// Some parts of a file are read twice, so what counts is the furthest position.
fn counted_read_at(file: Arc<File>, kib_read: Arc<AtomicUsize>) -> ReadAt {
    let furthest = AtomicUsize::new(0);
    Box::new(move |buffer, position| {
        let count = file.read_at(buffer, position)?;
        // The small reads are of links, which lie anywhere.
        if count >= 4096 {
            let reached = (position / 1024) as usize;
            let step = reached.saturating_sub(furthest.fetch_max(reached, Ordering::Relaxed));
            kib_read.fetch_add(step, Ordering::Relaxed);
        }
        Ok(count)
    })
}
