//! A file that is made from a source: never written over an input, and gzipped if so named.

use std::ffi::OsStr;
use std::fs::Metadata;
use std::io::{self, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};
use flate2::Compression;
use flate2::write::GzEncoder;
use tempfile::TempPath;

use super::options::RecordOptions;
use crate::io::logfile::input::Input;
use crate::support::failure::Failure;
use crate::support::output_file::{self, OutputFile, duplicate, is_stdout};

/// Each flush costs compression, so a busy bus must not cause one a frame.
const GZIP_FLUSH_INTERVAL: Duration = Duration::from_secs(1);

pub struct Output {
    file: OutputFile,
    /// It has its name from the first write on. Otherwise only `close` gives it that.
    grows_in_place: bool,
    /// A new file that grows is there at once, for `tail -f`, and is removed if nothing is written.
    placeholder: Option<TempPath>,
    is_begun: bool,
    gzip: Option<GzEncoder<Vec<u8>>>,
    flushed: Instant,
}

impl Output {
    /// What comes from a bus or a pipe cannot be read again, so it grows in place. Stored logs give a whole file or none.
    pub fn open(path: &Path, options: &RecordOptions) -> Result<Output> {
        let is_stored = |input: &Input| matches!(input, Input::File(path) if path.is_file() || path.is_dir());
        let grows_in_place = options.inputs.is_empty() || !options.inputs.iter().all(is_stored);
        let mut output = Output { grows_in_place, ..Output::whole(path, options.force, &options.inputs)? };
        if grows_in_place && !is_stdout(path) && path.symlink_metadata().is_err() {
            output.file.publish()?;
            output.placeholder = Some(TempPath::try_from_path(path)?);
        }
        Ok(output)
    }

    /// A file that appears whole or not at all, whatever the source.
    pub fn whole(path: &Path, force: bool, inputs: &[Input]) -> Result<Output> {
        check_is_no_input(path, inputs)?;
        Ok(Output {
            file: OutputFile::open(path, force)?,
            grows_in_place: false,
            placeholder: None,
            is_begun: false,
            gzip: gzip_extension(path).map(|_| GzEncoder::new(Vec::new(), Compression::default())),
            flushed: Instant::now(),
        })
    }

    pub fn grows_in_place(&self) -> bool {
        self.grows_in_place
    }

    pub fn save(mut self, text: &str) -> Result<()> {
        self.write(text.as_bytes())?;
        self.close()
    }

    pub fn write(&mut self, records: &[u8]) -> Result<()> {
        if self.gzip.is_some() { self.compress(|gzip| gzip.write_all(records)) } else { self.store(records) }
    }

    pub fn flush(&mut self) -> Result<()> {
        if self.gzip.is_none() || !self.is_begun || self.flushed.elapsed() < GZIP_FLUSH_INTERVAL {
            return Ok(());
        }
        self.flushed = Instant::now();
        self.compress(GzEncoder::flush)
    }

    pub fn close(mut self) -> Result<()> {
        self.compress(GzEncoder::try_finish)?;
        self.file.finish()
    }

    fn compress(&mut self, step: impl FnOnce(&mut GzEncoder<Vec<u8>>) -> io::Result<()>) -> Result<()> {
        let compressed = self.gzip.as_mut().map(|gzip| step(gzip).map(|()| std::mem::take(gzip.get_mut())));
        self.store(&compressed.transpose()?.unwrap_or_default())
    }

    fn store(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.write(bytes)?;
        self.is_begun = true;
        self.placeholder.take().map(TempPath::keep).transpose()?;
        if self.grows_in_place { self.file.publish() } else { Ok(()) }
    }
}

pub fn gzip_extension(path: &Path) -> Option<&OsStr> {
    path.extension().filter(|extension| extension.eq_ignore_ascii_case("gz"))
}

pub fn check_overwrite(path: &Path, options: &RecordOptions) -> Result<()> {
    check_is_no_input(path, &options.inputs)?;
    output_file::check_free(path, options.force)
}

/// Files are compared by identity, since links and redirections give one file many names.
fn check_is_no_input(path: &Path, inputs: &[Input]) -> Result<()> {
    let metadata = if is_stdout(path) {
        duplicate(io::stdout()).and_then(|file| file.metadata())
    } else {
        path.metadata()
    };
    let Some(target) = metadata.ok().filter(Metadata::is_file) else { return Ok(()) };
    let is_target = |input: &Input| {
        let metadata = match input {
            Input::Stdin => duplicate(io::stdin()).and_then(|file| file.metadata()),
            Input::File(path) => path.metadata(),
        };
        metadata.is_ok_and(|input| (input.dev(), input.ino()) == (target.dev(), target.ino()))
    };
    if inputs.iter().any(is_target) {
        let name = output_file::name(path);
        bail!(Failure::failed(format!("{name} is also an input")).hint("write to another file"));
    }
    Ok(())
}
