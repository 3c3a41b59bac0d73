//! Writes a log: encodes items, and starts a new file when one reaches its size.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use anyhow::bail;

use super::encoder::Encoder;
use super::format::LogFormat;
use super::options::RecordOptions;
use super::output;
use super::output::Output;
use crate::can::capture::{Captured, Event};
use crate::support::failure::Failure;
use crate::support::output_file;

const BUFFER_SIZE: usize = 64 * 1024;

/// Dropping it without `finish` keeps the frames of a bus or a pipe, and leaves no trace of a conversion.
pub struct Recorder {
    names: Names,
    options: RecordOptions,
    format: LogFormat,
    /// `None` once it is closed, or has failed.
    output: Option<Output>,
    encoder: Box<dyn Encoder>,
    /// Whole records only, so that a killed process leaves a valid log.
    buffer: Vec<u8>,
    files: u64,
    frames: u64,
    /// Of the current file: whether it has its header, and the bytes that have left the buffer.
    has_begun: bool,
    size: u64,
    /// Added to every time, in a log that starts before zero.
    shift: Option<i64>,
    time: i64,
}

impl Recorder {
    /// `-` is standard output.
    pub fn create(path: &Path, options: RecordOptions) -> anyhow::Result<Recorder> {
        let names = Names::new(path);
        let format = options.format.map_or_else(|| LogFormat::of(&names.plain), Ok)?;
        if options.rotate.is_some() {
            if output_file::is_stream(path) {
                bail!(Failure::usage(format!("{} is not a file, so it cannot be rotated", path.display())));
            }
            // Better to learn this now than hours into the recording.
            for later in names.existing_parts() {
                output::check_overwrite(&later, &options)?;
            }
        }
        Ok(Recorder {
            output: Some(Output::open(path, &options)?),
            names,
            options,
            format,
            encoder: format.encoder(),
            buffer: Vec::new(),
            files: 1,
            frames: 0,
            has_begun: false,
            size: 0,
            shift: None,
            time: 0,
        })
    }

    pub fn frame(&mut self, captured: &Captured) -> anyhow::Result<()> {
        self.encode(captured)?;
        self.drain_if_full()
    }

    /// Kept as far as the format allows.
    pub fn event(&mut self, event: &Event) -> anyhow::Result<()> {
        if self.has_begun {
            self.encoder.event(event, &mut self.buffer);
        }
        self.drain_if_full()
    }

    /// Hands everything to the kernel. Call it whenever the input pauses.
    pub fn flush(&mut self) -> anyhow::Result<()> {
        self.drain()?;
        self.output.as_mut().map_or(Ok(()), Output::flush)
    }

    /// Ends the log, and says what it holds.
    pub fn finish(mut self) -> anyhow::Result<String> {
        self.close()?;
        let frames = format!("{} frame{}", self.frames, if self.frames == 1 { "" } else { "s" });
        let first = output_file::name(&self.names.part(0));
        Ok(match self.files {
            1 => format!("wrote {frames} to {first}"),
            files => format!(
                "wrote {frames} to {files} files, {first} to {}",
                self.names.part(files - 1).display()
            ),
        })
    }

    fn encode(&mut self, captured: &Captured) -> anyhow::Result<()> {
        // No format that we write has room for a time that is missing or negative.
        if let Some(time) = captured.time {
            let shift = *self.shift.get_or_insert(time.0.min(0).saturating_neg());
            self.time = time.0.saturating_add(shift).max(0);
        }
        let is_first = self.begin();
        let start = self.buffer.len();
        self.encoder.frame(captured, self.time, &mut self.buffer)?;
        let size = self.size + (self.buffer.len() + self.encoder.footer().len()) as u64;
        if !is_first && self.options.rotate.is_some_and(|limit| size > limit) {
            self.buffer.truncate(start);
            self.close()?;
            self.output = Some(Output::open(&self.names.part(self.files), &self.options)?);
            (self.encoder, self.has_begun, self.size) = (self.format.encoder(), false, 0);
            self.files += 1;
            return self.encode(captured);
        }
        self.frames += 1;
        Ok(())
    }

    /// Writes the header if it is still due, and says whether it was.
    fn begin(&mut self) -> bool {
        if !self.has_begun {
            self.encoder.header(self.time, &mut self.buffer);
        }
        !std::mem::replace(&mut self.has_begun, true)
    }

    fn drain_if_full(&mut self) -> anyhow::Result<()> {
        if self.buffer.len() >= BUFFER_SIZE { self.drain() } else { Ok(()) }
    }

    fn drain(&mut self) -> anyhow::Result<()> {
        if let Some(mut output) = self.output.take_if(|_| !self.buffer.is_empty()) {
            output.write(&self.buffer)?;
            self.output = Some(output);
            self.size += self.buffer.len() as u64;
        }
        self.buffer.clear();
        Ok(())
    }

    fn close(&mut self) -> anyhow::Result<()> {
        self.begin();
        self.buffer.extend_from_slice(self.encoder.footer());
        self.drain()?;
        self.output.take().map_or(Ok(()), Output::close)
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        if self.has_begun && self.output.as_ref().is_some_and(Output::grows_in_place) {
            // The error that ended the recording is the one to report.
            let _ = self.close();
        }
    }
}

/// `bus.log.gz` is followed by `bus.001.log.gz`, `bus.002.log.gz` and so on.
struct Names {
    plain: PathBuf,
    gzip: Option<OsString>,
}

impl Names {
    fn new(path: &Path) -> Names {
        let gzip = output::gzip_extension(path).map(OsString::from);
        Names { plain: if gzip.is_some() { path.with_extension("") } else { path.into() }, gzip }
    }

    fn part(&self, number: u64) -> PathBuf {
        let number = (number > 0).then(|| OsString::from(format!("{number:03}")));
        let mut name = self.plain.file_stem().unwrap_or_default().to_owned();
        for extension in
            [number.as_deref(), self.plain.extension(), self.gzip.as_deref()].into_iter().flatten()
        {
            name.push(".");
            name.push(extension);
        }
        self.plain.with_file_name(name)
    }

    fn existing_parts(&self) -> impl Iterator<Item = PathBuf> {
        let stem = self.plain.file_stem().unwrap_or_default().to_string_lossy();
        let entries = self.plain.with_file_name(".").read_dir().into_iter().flatten().flatten();
        entries.filter_map(move |entry| {
            let name = entry.file_name();
            let number = name.to_string_lossy().strip_prefix(&*stem)?.split('.').nth(1)?.parse().ok()?;
            Some(self.part(number)).filter(|part| part.file_name() == Some(&name))
        })
    }
}
