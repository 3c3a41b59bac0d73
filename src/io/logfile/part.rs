//! The names of a recording's parts: `bus.log.gz`, `bus.001.log.gz`, `bus.002.resumed.log.gz` and so on.
//!
//! A name also says whether the part runs on from the one before, since a candump log has no room for that.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

/// A longer number in a name is a date, as in `bus.20260314.log`.
const MAX_NUMBER: u32 = 9_999_999;

/// Why a part does not run on from the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Break {
    Resumed,
    Triggered,
    ClockSet,
}

impl Break {
    fn word(self) -> &'static [u8] {
        match self {
            Break::Resumed => b"resumed",
            Break::Triggered => b"triggered",
            Break::ClockSet => b"clock-set",
        }
    }

    fn parse(word: &[u8]) -> Option<Break> {
        [Break::Resumed, Break::Triggered, Break::ClockSet].into_iter().find(|cause| cause.word() == word)
    }
}

/// The default is the first part, which has the recording's own name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Part {
    pub number: u32,
    pub after: Option<Break>,
}

impl Part {
    /// The recording that a file belongs to, and which part of it this is.
    pub fn of(path: &Path) -> (PathBuf, Part) {
        let (mut words, extensions) = split(path);
        let after = words.last().and_then(|word| Break::parse(word));
        words.truncate(words.len() - usize::from(after.is_some()));
        match words.pop().and_then(number) {
            Some(number) if !words.is_empty() => (join(path, words, extensions), Part { number, after }),
            _ => (path.into(), Part::default()),
        }
    }

    pub fn path(self, recording: &Path) -> PathBuf {
        if self.number == 0 {
            return recording.into();
        }
        let number = format!("{:03}", self.number);
        let (mut words, extensions) = split(recording);
        words.push(number.as_bytes());
        if let Some(cause) = self.after {
            words.push(cause.word());
        }
        join(recording, words, extensions)
    }

    pub fn next(self, after: Option<Break>) -> Option<Part> {
        (self.number < MAX_NUMBER).then_some(Part { number: self.number + 1, after })
    }

    /// The parts of a recording that are on the disk, oldest first.
    pub fn existing(recording: &Path) -> Vec<Part> {
        let entries = recording.with_file_name(".").read_dir().into_iter().flatten().flatten();
        let own_part = |path: PathBuf| {
            let (first, part) =
                if path == recording { (path.clone(), Part::default()) } else { Part::of(&path) };
            (first == recording && path.is_file()).then_some(part)
        };
        let mut parts: Vec<_> =
            entries.filter_map(|entry| own_part(recording.with_file_name(entry.file_name()))).collect();
        parts.sort_unstable();
        parts
    }
}

/// Only as `Part::path` writes it.
fn number(word: &[u8]) -> Option<u32> {
    let number = str::from_utf8(word).ok()?.parse().ok()?;
    ((1..=MAX_NUMBER).contains(&number) && format!("{number:03}").as_bytes() == word).then_some(number)
}

/// The words between a name's dots: those before its extensions, and those.
fn split(path: &Path) -> (Vec<&[u8]>, Vec<&[u8]>) {
    let name = path.file_name().unwrap_or_default().as_bytes();
    let mut words: Vec<_> = name.split(|&byte| byte == b'.').collect();
    let mut end = words.len();
    if end > 1 && words[end - 1].eq_ignore_ascii_case(b"gz") {
        end -= 1;
    }
    if end > 1 && number(words[end - 1]).is_none() && Break::parse(words[end - 1]).is_none() {
        end -= 1;
    }
    let extensions = words.split_off(end);
    (words, extensions)
}

fn join(beside: &Path, words: Vec<&[u8]>, extensions: Vec<&[u8]>) -> PathBuf {
    beside.with_file_name(OsStr::from_bytes(&[words, extensions].concat().join(&b'.')))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_its_recording_and_its_part() {
        for (recording, number, after, name) in [
            ("bus.log", 0, None, "bus.log"),
            ("a.b/bus.log.gz", 1, None, "a.b/bus.001.log.gz"),
            ("bus.v2.asc", 1000, Some(Break::Triggered), "bus.v2.1000.triggered.asc"),
            ("bus", 12, None, "bus.012"),
            ("bus.GZ", 12, Some(Break::Resumed), "bus.012.resumed.GZ"),
        ] {
            assert_eq!(Part { number, after }.path(recording.as_ref()), Path::new(name));
            assert_eq!(Part::of(name.as_ref()), (recording.into(), Part { number, after }));
        }
    }

    #[test]
    fn other_files_are_no_parts() {
        let names = "bus.notes.log bus.1.log bus.0001.log bus.000.log bus.+01.log bus.001.old.log \
            bus.20260314.log bus.resumed.log 001.log resumed";
        for name in names.split(' ') {
            assert_eq!(Part::of(name.as_ref()), (name.into(), Part::default()));
        }
    }
}
