//! Files whose errors name them. None has a buffer, which would keep a copy of a secret.

use std::io::{Read, Seek, Write};
use std::{fmt::Display, fs::File, path::Path};
use tempfile::{Builder, NamedTempFile};

pub type Result<T> = std::result::Result<T, String>;

fn error(path: &Path, cause: impl Display) -> String {
    format!("{path:?}: {cause}")
}

/// The folder of a path that is still free.
fn folder_of_new(path: &Path) -> Result<&Path> {
    if path.symlink_metadata().is_ok() {
        return Err(error(path, "it exists already"));
    }
    let folder = path.parent().ok_or_else(|| error(path, "it is no file's name"))?;
    Ok(if folder == Path::new("") { Path::new(".") } else { folder })
}

pub struct Input<'a> {
    file: File,
    path: &'a Path,
}

impl<'a> Input<'a> {
    pub fn open(path: &'a Path) -> Result<Self> {
        Ok(Self { file: File::open(path).map_err(|e| error(path, e))?, path })
    }

    /// Appends up to `length` bytes, and tells whether there were that many.
    pub fn read(&self, length: usize, bytes: &mut Vec<u8>) -> Result<bool> {
        let count = (&self.file).take(length as u64).read_to_end(bytes);
        Ok(count.map_err(|e| self.error(e))? == length)
    }

    pub fn error(&self, cause: impl Display) -> String {
        error(self.path, cause)
    }
}

/// A file without a name, in the folder of an output to come. The system removes it however the
/// program ends.
pub struct Spool<'a>(Input<'a>);

impl<'a> Spool<'a> {
    pub fn create(path: &'a Path) -> Result<Self> {
        let file = tempfile::tempfile_in(folder_of_new(path)?).map_err(|e| error(path, e))?;
        Ok(Self(Input { file, path }))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.0.file.write_all(bytes).map_err(|e| self.0.error(e))
    }

    pub fn rewind(mut self) -> Result<Input<'a>> {
        self.0.file.rewind().map_err(|e| self.0.error(e))?;
        Ok(self.0)
    }
}

/// Who may read a new file, on Unix. `Usual` leaves that to the umask.
pub enum Access {
    Owner = 0o600,
    Usual = 0o666,
}

/// A new file, which gets its name only when it is whole. Until then it is `partial-…` in the same
/// folder. An error removes that, but a signal that kills the program leaves it.
pub struct Output<'a> {
    file: NamedTempFile,
    path: &'a Path,
}

impl<'a> Output<'a> {
    #[cfg_attr(not(unix), allow(unused_variables))]
    pub fn create(path: &'a Path, access: Access) -> Result<Self> {
        let mut builder = Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(access as u32));
        let file = builder.prefix("partial-").tempfile_in(folder_of_new(path)?);
        Ok(Self { file: file.map_err(|e| error(path, e))?, path })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.as_file().write_all(bytes).map_err(|e| error(self.path, e))
    }

    /// It fails if another file has taken the name meanwhile.
    pub fn finish(self) -> Result<()> {
        self.file.as_file().sync_all().map_err(|e| error(self.path, e))?;
        self.file.persist_noclobber(self.path).map(drop).map_err(|e| error(self.path, e.error))
    }
}
