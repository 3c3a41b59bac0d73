//! A log as the command line names it, and how it is opened.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Context;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Stdin,
    /// It may be a folder of logs.
    File(PathBuf),
}

pub struct Opened {
    pub stream: Box<dyn Read + Send>,
    /// A regular file, with its size.
    pub file: Option<(Arc<File>, u64)>,
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Input::Stdin => f.write_str("stdin"),
            Input::File(path) => path.display().fmt(f),
        }
    }
}

impl Input {
    /// Itself, and if it is a folder what is in it.
    pub(super) fn with_contents(&self) -> Vec<Input> {
        let contents = match self {
            Input::File(path) => list_folder(path).unwrap_or_default(),
            Input::Stdin => Vec::new(),
        };
        contents.into_iter().map(Input::File).chain([self.clone()]).collect()
    }

    pub(super) fn open(&self) -> anyhow::Result<Opened> {
        let Input::File(path) = self else { return Ok(Opened { stream: Box::new(io::stdin()), file: None }) };
        let context = || format!("cannot read {self}");
        let metadata = path.metadata().with_context(context)?;
        if metadata.is_file() {
            let file = Arc::new(File::open(path).with_context(context)?);
            return Ok(Opened { stream: Box::new(Arc::clone(&file)), file: Some((file, metadata.len())) });
        }
        Ok(Opened { stream: Box::new(Pipe { path: path.clone(), file: None }), file: None })
    }
}

/// In order of name.
pub(super) fn list_folder(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
    Ok(paths)
}

/// Opens at its first read, since opening a named pipe waits for the writer.
struct Pipe {
    path: PathBuf,
    file: Option<File>,
}

impl Read for Pipe {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match &mut self.file {
            Some(file) => file.read(buffer),
            None => self.file.insert(File::open(&self.path)?).read(buffer),
        }
    }
}
