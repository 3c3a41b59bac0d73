//! Reads one log from any stream of bytes: unwraps gzip and UTF-16, and picks the parser.

use std::io::{self, Cursor, ErrorKind, Read};
use std::mem;

use anyhow::{Context, bail};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::read::MultiGzDecoder;

use super::formats::csv::options::CsvOptions;
use super::formats::mf4::Mf4;
use super::formats::mf4::storage::{ReadAt, Storage};
use super::formats::{self, unsupported};
use super::parse::parser::Parser;
use super::parse::sink::{Batch, Sink};
use super::parse::window::Window;
use super::text::Text;
use crate::can::capture::Timestamp;
use crate::support::encoding;

const GZIP_MAGIC: &[u8] = &[0x1F, 0x8B];
/// In bytes. One read should fill a batch, since each hand-over wakes a thread.
const USUAL_RECORD: usize = 48;

enum Decoder<'a> {
    /// It is given the stream from front to back.
    Streamed(Box<dyn Parser>),
    /// It follows links, and so does its own reading.
    Linked(Box<Mf4<'a>>),
}

pub struct Reader<'a> {
    /// The same bytes as the stream's, if they are those of a regular file.
    pub file: Option<ReadAt>,
    pub csv: CsvOptions,
    /// Nanoseconds to add to each time.
    pub shift: i64,
    /// The times so far are times of day, without a date.
    pub counts_from_midnight: bool,
    stream: Box<dyn Read + 'a>,
    window: Window,
    decoder: Option<Decoder<'a>>,
    sink: Sink,
    /// The window may hold whole records, because the last parse stopped at a full batch.
    has_backlog: bool,
    has_items: bool,
    /// A terminal would wait again if it were read after its end.
    is_drained: bool,
    /// The stream under the window is known to have lost its end.
    is_cut: bool,
    has_ended: bool,
}

impl<'a> Reader<'a> {
    pub fn new(stream: impl Read + 'a, sink: Sink) -> Reader<'a> {
        Reader {
            stream: Box::new(stream),
            window: Window::default(),
            decoder: None,
            file: None,
            csv: CsvOptions::default(),
            shift: 0,
            counts_from_midnight: false,
            sink,
            has_backlog: true,
            has_items: false,
            is_drained: false,
            is_cut: false,
            has_ended: false,
        }
    }

    /// Fills an empty batch, and waits for input only while it is empty. False once the log has ended.
    /// Whatever is returned, `batch` holds what was read up to then.
    pub fn read(&mut self, batch: &mut Batch) -> anyhow::Result<bool> {
        mem::swap(batch, &mut self.sink.batch);
        let result = self.advance();
        mem::swap(batch, &mut self.sink.batch);
        if self.shift != 0 {
            for item in &mut batch.items {
                let time = item.time_mut();
                *time = time.map(|time| Timestamp(time.0.saturating_add(self.shift)));
            }
        }
        result.map(|()| !self.has_ended)
    }

    fn advance(&mut self) -> anyhow::Result<()> {
        let mut decoder = match self.decoder.take() {
            Some(decoder) => decoder,
            None => self.choose_decoder()?,
        };
        match &mut decoder {
            Decoder::Streamed(parser) => self.feed(parser.as_mut())?,
            Decoder::Linked(file) => self.has_ended = !file.read(&mut self.sink)?,
        }
        self.decoder = Some(decoder);
        self.has_items |= !self.sink.batch.items.is_empty();
        if self.has_ended {
            self.sink.sum_up();
            if !self.has_items {
                bail!(unsupported::no_frames(&self.sink.name));
            }
        }
        Ok(())
    }

    fn feed(&mut self, parser: &mut dyn Parser) -> anyhow::Result<()> {
        while self.sink.batch.is_empty() && !self.has_ended {
            if self.has_backlog || self.fill()? {
                let used = parser.parse(self.window.bytes(), &mut self.sink)?;
                self.window.consume(used);
                self.has_backlog = self.sink.is_full();
            } else {
                self.has_ended = true;
                if self.is_cut {
                    parser.release(&mut self.sink)?;
                    self.sink.cut_short()?;
                } else {
                    parser.finish(self.window.bytes(), &mut self.sink)?;
                }
            }
        }
        self.counts_from_midnight = parser.counts_from_midnight();
        Ok(())
    }

    fn fill(&mut self) -> anyhow::Result<bool> {
        if !self.is_drained {
            match self.window.fill(&mut self.stream, self.sink.batch_size * USUAL_RECORD) {
                Ok(has_more) => self.is_drained = !has_more,
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => {
                    (self.is_drained, self.is_cut) = (true, true)
                }
                Err(error) => return Err(error).context(format!("cannot read {}", self.sink.name)),
            }
        }
        Ok(!self.is_drained)
    }

    fn choose_decoder(&mut self) -> anyhow::Result<Decoder<'a>> {
        self.await_magic()?;
        if self.window.bytes().starts_with(GZIP_MAGIC) {
            self.stream = Box::new(MultiGzDecoder::new(self.rewind()));
            self.file = None;
            self.await_magic()?;
        }
        if Mf4::recognises(self.window.bytes()) {
            let storage = self.file.take().map_or_else(|| Storage::copying(self.rewind()), Storage::File);
            return Ok(Decoder::Linked(Box::new(Mf4::open(storage, &mut self.sink)?)));
        }
        let start = self.window.bytes();
        if let Some(parser) = formats::binary(start) {
            return Ok(Decoder::Streamed(parser));
        }
        unsupported::refuse_by_magic(&self.sink.name, start)?;
        encoding::refuse_utf_32(&self.sink.name, start)?;
        if let Some(utf_16) = encoding::utf_16(start) {
            self.stream =
                Box::new(DecodeReaderBytesBuilder::new().encoding(Some(utf_16)).build(self.rewind()));
        }
        Ok(Decoder::Streamed(Box::new(Text::new(self.csv))))
    }

    /// Eight bytes tell the formats apart, but a quiet pipe may hold no more than `123#` and a line end.
    fn await_magic(&mut self) -> anyhow::Result<()> {
        let is_enough = |start: &[u8]| start.len() >= 8 || matches!(start, [_, _, _, _, .., b'\n' | b'\r']);
        while !is_enough(self.window.bytes()) && self.fill()? {}
        Ok(())
    }

    /// The whole stream again, for a decoder to wrap.
    fn rewind(&mut self) -> impl Read + use<'a> {
        self.is_drained = false;
        let start = mem::take(&mut self.window).bytes().to_vec();
        Cursor::new(start).chain(mem::replace(&mut self.stream, Box::new(io::empty())))
    }
}
