//! Writing generated files into the workspace, and checking them.

use crate::Failure;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// A path from the workspace's root, and the text that belongs there.
pub type File = (String, String);

/// The file at a path under `crates`, with the line that says who wrote it.
pub fn generated(path: &str, body: &str) -> File {
    (
        format!("crates/{path}"),
        format!("// Written by `cargo xtask codegen`. Do not edit.\n\n{body}"),
    )
}

/// The workspace around the current folder.
pub fn root() -> Result<PathBuf, Failure> {
    let here = env::current_dir()?;
    let root =
        here.ancestors().find(|folder| folder.join("crates/field-core/Cargo.toml").is_file());
    Ok(root.ok_or("codegen rewrites the workspace's tables: run it inside a checkout")?.into())
}

/// Rewrites the files under `root` that are missing or differ. With `check`, fails in their place.
pub fn update(root: &Path, files: &[File], check: bool) -> Result<(), Failure> {
    // Git may check files out with CRLF.
    let is_stale = |(path, text): &&File| {
        !fs::read_to_string(root.join(path)).is_ok_and(|found| found.replace("\r\n", "\n") == *text)
    };
    let stale: Vec<&File> = files.iter().filter(is_stale).collect();
    if check && !stale.is_empty() {
        let paths: Vec<&str> = stale.iter().map(|(path, _)| path.as_str()).collect();
        return Err(
            format!("stale or missing: {}; run `cargo xtask codegen`", paths.join(", ")).into()
        );
    }
    for (path, text) in stale {
        let target = root.join(path);
        fs::create_dir_all(target.parent().unwrap_or(root))
            .and_then(|()| fs::write(&target, text))
            .map_err(|error| format!("cannot write {path}: {error}"))?;
    }
    Ok(())
}
