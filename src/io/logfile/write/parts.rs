//! The files of a recording: the one being written, the older ones under the cap, and those of an earlier run.

use std::collections::VecDeque;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::options::RecordOptions;
use super::output::{Output, check_are_no_inputs};
use crate::io::logfile::input::Input;
use crate::io::logfile::part::{Break, Part};
use crate::support::failure::Failure;
use crate::support::text::counted;
use crate::support::{output_file, stderr};

pub struct Parts {
    recording: PathBuf,
    force: bool,
    grows_in_place: bool,
    keep: Option<u64>,
    current: Option<(Part, Output)>,
    /// The finished parts with their sizes, oldest first. They are listed only if there is a cap.
    older: VecDeque<(Part, u64)>,
    older_size: u64,
    /// An earlier run's, which go once this one has something to show.
    stale: Vec<Part>,
}

impl Parts {
    /// Returns the part to begin with too. It fails now for anything that would stop the recording hours later.
    pub fn open(recording: &Path, options: &RecordOptions) -> Result<(Parts, Part)> {
        let is_stream = output_file::is_stream(recording);
        if is_stream && options.has_parts() {
            let name = output_file::name(recording);
            bail!(Failure::usage(format!("{name} is not a file, so it cannot be rotated or have parts")));
        }
        let mut existing = if is_stream { Vec::new() } else { Part::existing(recording) };
        if !options.has_parts() {
            if let Some(part) = existing.last().filter(|part| part.number > 0 && options.force) {
                let name = part.path(recording);
                stderr::warning(format_args!(
                    "{} stays, though it looks like an earlier run's",
                    name.display()
                ));
            }
            existing.clear();
        }
        let paths = existing.iter().map(|part| part.path(recording)).chain([recording.into()]);
        let inputs: Vec<_> = options.inputs.iter().flat_map(Input::with_contents).collect();
        check_are_no_inputs(paths, &inputs)?;

        let mut parts = Parts {
            recording: recording.into(),
            force: options.force,
            grows_in_place: options.grows_in_place(),
            keep: options.keep,
            current: None,
            older: VecDeque::new(),
            older_size: 0,
            stale: Vec::new(),
        };
        let mut first = Part::default();
        if options.resume {
            first = parts.resume(existing)?;
        } else if options.force {
            parts.stale = existing.into_iter().filter(|&part| part != first).collect();
        } else if let Some(part) = existing.first() {
            let failure = Failure::failed(format!("{} exists", part.path(recording).display()));
            bail!(
                failure.hint("go on after it with --resume, start over with --force, or choose another name")
            );
        }
        if options.is_unattended() {
            Output::new(&first.path(recording), options.force, false)?;
        } else {
            parts.begin(first)?;
        }
        Ok((parts, first))
    }

    /// Returns the part after the last. A run that was killed before its first write has left an empty one.
    fn resume(&mut self, mut existing: Vec<Part>) -> Result<Part> {
        if let Some(empty) = existing.pop_if(|last| self.size(*last) == 0) {
            self.delete(empty)?;
        }
        for &part in &existing {
            self.count(part);
        }
        existing.last().map_or(Ok(Part::default()), |&last| next(last, Some(Break::Resumed)))
    }

    pub fn begin(&mut self, part: Part) -> Result<()> {
        if self.current.is_none() {
            let output = Output::new(&part.path(&self.recording), self.force, self.grows_in_place)?;
            self.current = Some((part, output));
        }
        Ok(())
    }

    pub fn write(&mut self, records: &[u8]) -> Result<()> {
        let Some((_, output)) = &self.current else { return Ok(()) };
        self.make_room(output.size() + records.len() as u64)?;
        self.current.as_mut().map_or(Ok(()), |(_, output)| output.write(records))
    }

    pub fn sync(&mut self) -> Result<()> {
        self.current.as_mut().map_or(Ok(()), |(_, output)| output.sync())?;
        if self.grows_in_place { self.delete_stale() } else { Ok(()) }
    }

    pub fn end(&mut self) -> Result<()> {
        let Some((part, output)) = self.current.take() else { return Ok(()) };
        output.close()?;
        self.make_room(self.size(part))?;
        self.count(part);
        self.delete_stale()
    }

    fn count(&mut self, part: Part) {
        if self.keep.is_some() {
            let size = self.size(part);
            self.older.push_back((part, size));
            self.older_size += size;
        }
    }

    fn make_room(&mut self, needed: u64) -> Result<()> {
        while self.keep.is_some_and(|keep| self.older_size + needed > keep)
            && let Some((oldest, size)) = self.older.pop_front()
        {
            self.delete(oldest)?;
            self.older_size -= size;
        }
        Ok(())
    }

    fn delete_stale(&mut self) -> Result<()> {
        let stale = std::mem::take(&mut self.stale);
        if !stale.is_empty() {
            stale.iter().try_for_each(|&part| self.delete(part))?;
            stderr::note(format_args!("deleted {} of an earlier run", counted(stale.len(), "part")));
        }
        Ok(())
    }

    fn size(&self, part: Part) -> u64 {
        part.path(&self.recording).metadata().map_or(0, |metadata| metadata.len())
    }

    fn delete(&self, part: Part) -> Result<()> {
        let path = part.path(&self.recording);
        match fs::remove_file(&path) {
            // Its owner may have fetched it.
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
            result => result.with_context(|| format!("cannot delete {}", path.display())),
        }
    }
}

pub fn next(part: Part, after: Option<Break>) -> Result<Part> {
    let exhausted = || Failure::failed(format!("no part can follow number {}", part.number));
    Ok(part.next(after).ok_or_else(|| exhausted().hint("record under another name"))?)
}
