//! How every file is written: beside its target, synced, and then renamed. Until then the old file is untouched.
//!
//! Standard output (`-`), pipes and devices have nothing to keep, and are written as they are.

use std::fs::{File, Permissions};
use std::io::{self, ErrorKind, Seek, Write};
use std::os::fd::AsFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use tempfile::NamedTempFile;

use super::failure::Failure;

/// Names for a file that the caller has opened for us, and may go on writing to.
const DESCRIPTORS: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"];

/// Dropping it before `publish` or `finish` leaves no trace.
pub struct OutputFile {
    path: PathBuf,
    force: bool,
    state: Stage,
    /// The bytes of the writes that succeeded.
    size: u64,
}

enum Stage {
    /// The draft is made at the first write, so a process that is killed while it listens leaves nothing behind.
    Unwritten,
    Draft(NamedTempFile),
    Published(File),
    Stream(File),
}

impl OutputFile {
    /// Fails now if the file could not be written later, so that a bad path does not waste a run.
    pub fn open(path: &Path, force: bool) -> Result<OutputFile> {
        check_free(path, force)?;
        let mut output = OutputFile { path: path.into(), force, state: Stage::Unwritten, size: 0 };
        let opened = if is_stdout(path) {
            duplicate(io::stdout()).map(Stage::Stream)
        } else if is_stream(path) {
            File::options().append(true).open(path).map(Stage::Stream)
        } else {
            output.new_draft().map(|_| Stage::Unwritten)
        };
        output.state = opened.map_err(|error| output.explain(error))?;
        Ok(output)
    }

    /// Writes all of a file at once.
    pub fn save(mut self, bytes: &[u8]) -> Result<()> {
        self.write(bytes)?;
        self.finish()
    }

    /// In a file, a write that fails is taken back whole, since the part that fitted may end inside a record.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let written = match &mut self.state {
            Stage::Unwritten => {
                self.state = Stage::Draft(self.new_draft().map_err(|error| self.explain(error))?);
                return self.write(bytes);
            }
            Stage::Draft(draft) => draft.as_file_mut().write_all(bytes),
            Stage::Published(file) => file.write_all(bytes).inspect_err(|_| drop(file.set_len(self.size))),
            Stage::Stream(stream) => stream.write_all(bytes),
        };
        written.map_err(|error| self.explain(error))?;
        self.size += bytes.len() as u64;
        Ok(())
    }

    /// Gives the file its name now, and lets it grow there: for a recording, which must outlive a crash.
    pub fn publish(&mut self) -> Result<()> {
        self.write(&[])?;
        self.state = match std::mem::replace(&mut self.state, Stage::Unwritten) {
            Stage::Draft(draft) => {
                check_free(&self.path, self.force)?;
                Stage::Published(self.rename(draft).map_err(|error| self.explain(error))?)
            }
            other => other,
        };
        Ok(())
    }

    pub fn finish(mut self) -> Result<()> {
        self.publish()?;
        self.sync()
    }

    /// Waits until what is published is on the disk.
    pub fn sync(&self) -> Result<()> {
        let Stage::Published(file) = &self.state else { return Ok(()) };
        file.sync_data().map_err(|error| self.explain(error))
    }

    fn new_draft(&self) -> io::Result<NamedTempFile> {
        let target = self.target();
        let mut builder = tempfile::Builder::new();
        builder.prefix(".canscope-").suffix(".partial");
        let old = match File::options().write(true).open(&target) {
            Ok(old) => old.metadata()?,
            Err(error) if error.kind() == ErrorKind::NotFound => {
                return builder.permissions(Permissions::from_mode(0o666)).tempfile_in(folder(&target));
            }
            Err(error) => return Err(error),
        };
        let draft = match builder.tempfile_in(folder(&target)) {
            Err(error) if is_fixed_in_place(&error) => builder.tempfile()?,
            draft => draft?,
        };
        // Only root can give a file away, and FAT has neither owners nor modes.
        let _ = fchown(&draft, Some(old.uid()), Some(old.gid()));
        let _ = draft.as_file().set_permissions(old.permissions());
        Ok(draft)
    }

    fn rename(&self, draft: NamedTempFile) -> io::Result<File> {
        let target = self.target();
        draft.as_file().sync_all()?;
        match draft.persist(&target) {
            Ok(file) => {
                // The new name is safe once its folder is synced, which some file systems cannot do.
                let _ = File::open(folder(&target)).and_then(|folder| folder.sync_all());
                Ok(file)
            }
            Err(mut refused) if is_fixed_in_place(&refused.error) => {
                let mut file = File::create(&target)?;
                refused.file.rewind()?;
                io::copy(&mut refused.file, &mut file)?;
                Ok(file)
            }
            Err(refused) => Err(refused.error),
        }
    }

    /// A link stays a link, even to a file that is yet to be made.
    fn target(&self) -> PathBuf {
        let linked = |_| self.path.read_link().map(|link| folder(&self.path).join(link));
        self.path.canonicalize().or_else(linked).unwrap_or_else(|_| self.path.clone())
    }

    fn explain(&self, error: io::Error) -> anyhow::Error {
        let cause = match error.kind() {
            // Only on standard output is a closed pipe the quiet end that `main` takes it for.
            ErrorKind::BrokenPipe if is_stdout(&self.path) => return error.into(),
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full".to_owned(),
            ErrorKind::NotFound => "its folder does not exist".to_owned(),
            // The full text would name the draft.
            ErrorKind::PermissionDenied => "permission denied".to_owned(),
            _ => error.to_string(),
        };
        let failure = Failure::failed(format!("cannot write {}: {cause}", name(&self.path)));
        match self.state {
            Stage::Published(_) => failure.hint("what was written before is kept"),
            Stage::Draft(_) if self.path.exists() => failure.hint("the old file is unchanged"),
            _ => failure,
        }
        .into()
    }
}

/// Whether a file can only be written where it is: in a folder that is not ours, or mounted into a container.
fn is_fixed_in_place(error: &io::Error) -> bool {
    use ErrorKind::{CrossesDevices, PermissionDenied, ReadOnlyFilesystem, ResourceBusy};
    matches!(error.kind(), PermissionDenied | ReadOnlyFilesystem | ResourceBusy | CrossesDevices)
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn check_free(path: &Path, force: bool) -> Result<()> {
    if !force && !is_stream(path) && path.exists() {
        let failure = Failure::failed(format!("{} exists", name(path)));
        bail!(failure.hint("choose another name, or overwrite it with --force"));
    }
    Ok(())
}

pub fn name(path: &Path) -> String {
    if is_stdout(path) { "standard output".into() } else { path.display().to_string() }
}

pub fn is_stdout(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn is_stream(path: &Path) -> bool {
    is_stdout(path)
        || DESCRIPTORS.iter().any(|descriptor| path.starts_with(descriptor))
        || path.metadata().is_ok_and(|metadata| !metadata.is_file())
}

pub fn duplicate(stream: impl AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::os::unix::fs::symlink;

    use super::*;

    #[test]
    fn the_old_file_stays_until_the_new_one_is_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a");
        fs::write(&path, "old").unwrap();
        let mut output = OutputFile::open(&path, true).unwrap();
        output.write(b"new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"old");
        drop(output);
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

    #[test]
    fn a_replaced_file_keeps_its_mode_and_its_links() {
        let folder = tempfile::tempdir().unwrap();
        let (path, link) = (folder.path().join("a"), folder.path().join("link"));
        symlink("a", &link).unwrap();
        OutputFile::open(&link, false).unwrap().save(b"old").unwrap();
        fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
        OutputFile::open(&link, true).unwrap().save(b"new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&path).unwrap(), b"new");
        assert_eq!(path.metadata().unwrap().mode() & 0o777, 0o640);
    }

    #[test]
    fn a_file_that_appears_meanwhile_is_not_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a");
        let output = OutputFile::open(&path, false).unwrap();
        fs::write(&path, "theirs").unwrap();
        assert!(output.save(b"ours").is_err());
        assert_eq!(fs::read(&path).unwrap(), b"theirs");
    }
}
