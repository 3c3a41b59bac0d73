//! A file that is made from a source: never written over an input, and gzipped if so named.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs::Metadata;
use std::io::{self, Write};
use std::mem;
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
/// The most that a growing gzip file holds back, before compression.
const GZIP_MEMBER_SIZE: usize = 256 * 1024;

pub struct Output {
    file: OutputFile,
    /// It has its name from the first write on. Otherwise only `close` gives it that.
    grows_in_place: bool,
    /// A new file that grows is there at once, for `tail -f`, and is removed if nothing is written.
    placeholder: Option<TempPath>,
    /// A file that grows gets whole gzip members, so that it is valid whenever the process is killed.
    gzip: Option<GzEncoder<Vec<u8>>>,
    /// Bytes in the file, and bytes in the member that is not yet there.
    stored: u64,
    held: usize,
    flushed: Instant,
}

impl Output {
    pub fn open(path: &Path, options: &RecordOptions) -> Result<Output> {
        check_are_no_inputs([path], &options.inputs)?;
        Output::new(path, options.force, options.grows_in_place())
    }

    /// A file that appears whole or not at all, whatever the source.
    pub fn whole(path: &Path, force: bool, inputs: &[Input]) -> Result<Output> {
        check_are_no_inputs([path], inputs)?;
        Output::new(path, force, false)
    }

    /// For a path that is known to be no input.
    pub(super) fn new(path: &Path, force: bool, grows_in_place: bool) -> Result<Output> {
        let (mut file, mut placeholder) = (OutputFile::open(path, force)?, None);
        if grows_in_place && !is_stdout(path) && path.symlink_metadata().is_err() {
            file.publish()?;
            placeholder = Some(TempPath::try_from_path(path)?);
        }
        let gzip = gzip_extension(path).map(|_| new_gzip_member());
        Ok(Output { file, grows_in_place, placeholder, gzip, stored: 0, held: 0, flushed: Instant::now() })
    }

    pub fn save(mut self, text: &str) -> Result<()> {
        self.write(text.as_bytes())?;
        self.close()
    }

    pub fn write(&mut self, records: &[u8]) -> Result<()> {
        let Some(gzip) = &mut self.gzip else { return self.store(records) };
        gzip.write_all(records)?;
        if !self.grows_in_place {
            let compressed = mem::take(gzip.get_mut());
            return self.store(&compressed);
        }
        self.held += records.len();
        if self.held >= GZIP_MEMBER_SIZE { self.end_gzip_member() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> Result<()> {
        if self.held > 0 && self.flushed.elapsed() >= GZIP_FLUSH_INTERVAL {
            self.end_gzip_member()
        } else {
            Ok(())
        }
    }

    /// Waits until a file that grows has everything on the disk.
    pub(super) fn sync(&mut self) -> Result<()> {
        if self.held > 0 {
            self.end_gzip_member()?;
        }
        self.file.sync()
    }

    /// What is held back counts as if it did not compress.
    pub(super) fn size(&self) -> u64 {
        self.stored + self.held as u64
    }

    pub fn close(mut self) -> Result<()> {
        if self.held > 0 || self.stored == 0 || !self.grows_in_place {
            self.end_gzip_member()?;
        }
        self.file.finish()
    }

    fn end_gzip_member(&mut self) -> Result<()> {
        let member = self.gzip.as_mut().map(|gzip| mem::replace(gzip, new_gzip_member()).finish());
        (self.held, self.flushed) = (0, Instant::now());
        self.store(&member.transpose()?.unwrap_or_default())
    }

    fn store(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.write(bytes)?;
        self.stored += bytes.len() as u64;
        self.placeholder.take().map(TempPath::keep).transpose()?;
        if self.grows_in_place { self.file.publish() } else { Ok(()) }
    }
}

fn new_gzip_member() -> GzEncoder<Vec<u8>> {
    GzEncoder::new(Vec::new(), Compression::default())
}

pub fn gzip_extension(path: &Path) -> Option<&OsStr> {
    path.extension().filter(|extension| extension.eq_ignore_ascii_case("gz"))
}

/// Files are compared by identity, since links and redirections give one file many names.
pub fn check_are_no_inputs(paths: impl IntoIterator<Item: AsRef<Path>>, inputs: &[Input]) -> Result<()> {
    let identity = |metadata: io::Result<Metadata>| {
        metadata.ok().filter(Metadata::is_file).map(|file| (file.dev(), file.ino()))
    };
    let of_input = |input: &Input| match input {
        Input::Stdin => identity(duplicate(io::stdin()).and_then(|file| file.metadata())),
        Input::File(path) => identity(path.metadata()),
    };
    let inputs: HashSet<_> = inputs.iter().filter_map(of_input).collect();
    for path in paths {
        let path = path.as_ref();
        let metadata = if is_stdout(path) {
            duplicate(io::stdout()).and_then(|file| file.metadata())
        } else {
            path.metadata()
        };
        if identity(metadata).is_some_and(|file| inputs.contains(&file)) {
            let name = output_file::name(path);
            bail!(Failure::failed(format!("{name} is also an input")).hint("write to another file"));
        }
    }
    Ok(())
}
