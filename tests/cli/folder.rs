//! A folder to run the binary in, for the tests that write and read logs.

use std::fs;

use tempfile::TempDir;

use crate::support::{Output, canscope, feed};

pub struct Folder(pub TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn run(&self, args: &str, stdin: impl AsRef<[u8]>) -> Output {
        feed(canscope().current_dir(&self.0).args(args.split(' ')), stdin)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    pub fn names(&self) -> Vec<String> {
        let entries = self.0.path().read_dir().unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// All its logs as one.
    #[track_caller]
    pub fn joined(&self) -> String {
        self.run("convert --strict . -o -", "").exits(0).stdout
    }
}

/// A frame at each of these milliseconds, which its data repeats.
pub fn frames_at(times: impl IntoIterator<Item = u64>) -> String {
    let line = |ms| format!("({}.{:03}000) can0 100#{ms:08X}\n", 1_700_000_000 + ms / 1000, ms % 1000);
    times.into_iter().map(line).collect()
}
