//! Writing generated code, whole or not at all.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs, process};

use crate::{Error, ErrorKind};

/// Where a build script writes the code for `name`. Any other program should call the method `instead`.
pub fn path_in_out_dir(name: &str, instead: &str) -> Result<PathBuf, Error> {
    let message =
        format!("OUT_DIR is not set; outside a build script, use `{instead}` and write the file");
    let folder = env::var_os("OUT_DIR").ok_or(Error::new(ErrorKind::Io, message))?;
    Ok(Path::new(&folder).join(format!("{name}.rs")))
}

/// Replaces the file at `path` in one step, unless it already has `code`.
pub fn write_if_changed(path: &Path, code: &str) -> Result<(), Error> {
    replace(path, code).map_err(|error| {
        Error::new(ErrorKind::Io, format!("cannot write: {error}")).at(path.display())
    })
}

/// Whether the file at `path` has `code`, with either kind of line end.
fn is_current(path: &Path, code: &str) -> bool {
    fs::read_to_string(path).is_ok_and(|old| old == code || old.lines().eq(code.lines()))
}

fn replace(path: &Path, code: &str) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe must not be renamed over.
        return fs::write(path, code);
    }
    if is_current(path, code) {
        return Ok(());
    }
    // Through a link, the file that it names is replaced.
    let path = followed(path)?;
    let temporary = path.with_extension(format!("{}.tmp", process::id()));
    let written = fs::File::create(&temporary).and_then(|mut file| {
        file.write_all(code.as_bytes())?;
        old.map_or(Ok(()), |old| file.set_permissions(old.permissions()))
    });
    written
        .and_then(|()| fs::rename(&temporary, &path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))
}

/// The end of a chain of links, whether a file is there or not.
fn followed(path: &Path) -> io::Result<PathBuf> {
    // As many as Linux follows.
    const MOST_LINKS: usize = 40;
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("its links form a loop"))
}
