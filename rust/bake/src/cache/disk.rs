//! Writing, linking and deleting files, so that a crash or a busy file loses nothing.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::{Error, Result};

/// Ends the name of a file until it is whole.
pub(super) const PARTIAL: &str = ".part";
/// How long to keep trying a file that a sync client or a virus scanner may be holding.
const PATIENCE: Duration = Duration::from_secs(3);
const PAUSE: Duration = Duration::from_millis(50);

/// Writes under another name, flushes and renames, so that a file is whole or absent even after a
/// power cut.
pub(super) fn write_whole(
    path: &Path,
    mut write: impl FnMut(&mut File) -> io::Result<()>,
) -> Result<()> {
    let partial = partial(path);
    let mut fill = || {
        // A new file, since a leftover one could be a link to something else.
        let _ = fs::remove_file(&partial);
        let mut file = File::create_new(&partial)?;
        write(&mut file)?;
        flush(&file)
    };
    retry(&mut fill).and_then(|()| retry(|| fs::rename(&partial, path))).map_err(|cause| {
        let _ = fs::remove_file(&partial);
        failure("write", path)(cause)
    })
}

pub(crate) fn flush(file: &File) -> io::Result<()> {
    match file.sync_data() {
        // Some network folders cannot flush.
        Err(e) if matches!(e.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => Ok(()),
        flushed => flushed,
    }
}

/// Makes the renames in `folder` last, where the system can.
pub(super) fn flush_folder(folder: &Path) {
    let _ = File::open(folder).and_then(|folder| folder.sync_all());
}

/// Gives a file a second name, or else copies it. No file of a cache is ever changed in place, so
/// the two cannot affect each other.
pub(super) fn link(from: &Path, to: &Path) -> Result<()> {
    fs::hard_link(from, to)
        .or_else(|_| write_whole(to, |file| io::copy(&mut File::open(from)?, file).map(drop)))
}

/// Reads a file, if there is one.
pub(super) fn read(path: &Path) -> Result<Option<Vec<u8>>> {
    match retry(|| fs::read(path)) {
        Err(cause) if is_absent(&cause) => Ok(None),
        bytes => bytes.map(Some).map_err(failure("read", path)),
    }
}

/// Deletes a file, if there is one.
pub(super) fn remove(path: &Path) -> Result<()> {
    match retry(|| fs::remove_file(path)) {
        Err(cause) if is_absent(&cause) => Ok(()),
        outcome => outcome.map_err(failure("delete", path)),
    }
}

pub(super) fn partial(path: &Path) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(PARTIAL);
    name.into()
}

pub(super) fn is_absent(cause: &io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

/// Systems report a held file in many ways, so all is tried again but what waiting cannot mend.
pub(super) fn retry<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    use ErrorKind::{FileTooLarge, Interrupted, QuotaExceeded, ReadOnlyFilesystem, StorageFull};
    let is_lasting = |cause: &io::Error| {
        let lasting = [StorageFull, QuotaExceeded, FileTooLarge, ReadOnlyFilesystem, Interrupted];
        is_absent(cause) || lasting.contains(&cause.kind())
    };
    let mut first_failure = None;
    loop {
        match attempt() {
            Err(cause)
                if !is_lasting(&cause)
                    && first_failure.get_or_insert_with(Instant::now).elapsed() < PATIENCE =>
            {
                std::thread::sleep(PAUSE);
            }
            outcome => return outcome,
        }
    }
}

pub(super) fn failure(action: &str, path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| {
        let advice = match cause.kind() {
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                ". The disk is full: make room, then resume the bake"
            }
            ErrorKind::ReadOnlyFilesystem => ". The folder is read-only: choose another",
            ErrorKind::PermissionDenied => {
                ". The folder is read-only, or another program holds the file: mend that, or \
                 choose another folder"
            }
            _ => "",
        };
        Error::Bake(format!("cannot {action} \"{}\": {cause}{advice}", path.display()))
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_file_that_is_held_for_a_moment_is_tried_again_from_its_start() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a");
        let mut refusals = vec![ErrorKind::PermissionDenied, ErrorKind::ResourceBusy];
        let written = write_whole(&path, |file| {
            file.write_all(b"whole")?;
            refusals.pop().map_or(Ok(()), |kind| Err(kind.into()))
        });
        assert_eq!((written, fs::read(&path).unwrap()), (Ok(()), b"whole".to_vec()));
    }

    #[test]
    fn a_full_disk_is_named_and_leaves_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a");
        fs::write(&path, "old").unwrap();
        let written = write_whole(&path, |file| {
            file.write_all(b"half").and(Err(ErrorKind::StorageFull.into()))
        });
        assert!(written.unwrap_err().to_string().contains("The disk is full"));
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
