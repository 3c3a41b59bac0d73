//! Which logs there are to read: the files in folders, and which of them are parts of one recording.

use std::collections::{HashMap, VecDeque};
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::input::{Input, Opened, list_folder};
use super::part::Part;
use crate::support::failure::Failure;
use crate::support::stderr;

pub struct Log {
    pub input: Input,
    /// A regular file among several is opened only when it is due.
    pub opened: Option<Opened>,
    /// Known for a regular file.
    pub size: Option<u64>,
    /// The user did not name it, so it may be no log at all.
    pub is_from_folder: bool,
    /// Damage ends only this log: a power cut must not hide the weeks that follow it.
    pub may_be_damaged: bool,
    /// The recording goes on later, but not right where this part ends.
    pub precedes_break: bool,
    /// Nanoseconds to add to its times.
    pub shift: i64,
}

impl Log {
    fn new(input: Input, size: Option<u64>) -> Log {
        Log {
            input,
            opened: None,
            size,
            is_from_folder: false,
            may_be_damaged: false,
            precedes_break: false,
            shift: 0,
        }
    }
}

/// Logs that are read one after the other. Most have a track of their own.
pub type Track = VecDeque<Log>;

/// In the order that settles which of two frames with the same time comes first.
pub fn tracks(inputs: &[Input]) -> Result<Vec<Track>> {
    let mut recordings: Vec<Vec<(Part, Log)>> = Vec::new();
    let mut positions: HashMap<PathBuf, usize> = HashMap::new();
    for log in logs(inputs)? {
        let (recording, part) = match &log.input {
            Input::File(path) => Part::of(path),
            Input::Stdin => Default::default(),
        };
        let position = *positions.entry(recording).or_insert(recordings.len());
        recordings.resize_with(recordings.len().max(position + 1), Vec::new);
        recordings[position].push((part, log));
    }
    let mut tracks = Vec::new();
    for mut parts in recordings {
        parts.sort_by_key(|(part, _)| *part);
        for place in 1..parts.len() {
            let (earlier, later) = (parts[place - 1].0, parts[place].0);
            parts[place - 1].1.precedes_break = later.after.is_some() || later.number > earlier.number + 1;
        }
        // The clock may have gone back at a break, as a Raspberry Pi's does at a power cut. The numbers cannot.
        if parts.len() > 1 && parts.iter().any(|(part, _)| part.after.is_some()) {
            tracks.push(parts.into_iter().map(|(_, log)| Log { may_be_damaged: true, ..log }).collect());
        } else {
            tracks.extend(parts.into_iter().map(|(_, log)| Track::from([log])));
        }
    }
    Ok(tracks)
}

fn logs(inputs: &[Input]) -> Result<Vec<Log>> {
    if inputs.iter().filter(|&input| *input == Input::Stdin).count() > 1 {
        bail!(Failure::usage("standard input (-) is named more than once"));
    }
    let mut logs = Vec::new();
    for input in inputs {
        match input {
            Input::File(folder) if folder.is_dir() => {
                for path in list_folder(folder).with_context(|| format!("cannot read {input}"))? {
                    logs.extend(found_in_folder(path));
                }
            }
            _ => {
                let opened = input.open()?;
                let size = opened.file.as_ref().map(|(_, size)| *size);
                let opened = Some(opened).filter(|_| size.is_none() || inputs.len() == 1);
                logs.push(Log { opened, ..Log::new(input.clone(), size) });
            }
        }
    }
    Ok(logs)
}

fn found_in_folder(path: PathBuf) -> Option<Log> {
    let cause = match path.metadata() {
        Ok(file) if file.is_file() => {
            let log = Log::new(Input::File(path), Some(file.len()));
            return Some(Log { is_from_folder: true, may_be_damaged: true, ..log });
        }
        Ok(file) if file.is_dir() => "is a folder, which is read only if you name it".into(),
        Ok(_) => "is no regular file".into(),
        Err(error) => format!("cannot be read: {error}"),
    };
    stderr::warning(format_args!("passed over: {} {cause}", path.display()));
    None
}
