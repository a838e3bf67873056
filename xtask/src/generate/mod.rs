//! `codegen`: every constant table and addition chain. Nothing here may use the libraries.

pub mod binary_field;
mod chain;
mod lattice;
pub mod literal;
pub mod prime_field;
pub mod samples;
mod sha2_tables;
pub mod standards;
pub mod tables;

use crate::Failure;
use std::{env, fs, path::Path};

/// Writes the tables of the workspace around the current folder, or only checks them.
pub fn run(check: bool) -> Result<(), Failure> {
    let here = env::current_dir()?;
    let root = here
        .ancestors()
        .find(|folder| folder.join("crates/field-core/Cargo.toml").is_file())
        .ok_or("codegen rewrites the workspace's tables: run it inside a checkout")?;
    if check { verify(root) } else { write(root) }
}

/// Fails when a table under `root` is missing or differs from what `codegen` writes.
pub fn verify(root: &Path) -> Result<(), Failure> {
    let stale: Vec<String> = stale_files(root)?.map(|(path, _)| path).collect();
    if stale.is_empty() {
        return Ok(());
    }
    Err(format!("stale or missing: {}; run `cargo xtask codegen`", stale.join(", ")).into())
}

/// Rewrites the stale tables under `root`.
pub fn write(root: &Path) -> Result<(), Failure> {
    for (path, text) in stale_files(root)? {
        let target = root.join(&path);
        fs::create_dir_all(target.parent().unwrap_or(root))
            .and_then(|()| fs::write(&target, text))
            .map_err(|error| format!("cannot write {path}: {error}"))?;
    }
    Ok(())
}

fn stale_files(root: &Path) -> Result<impl Iterator<Item = (String, String)>, Failure> {
    Ok(tables::files()?.into_iter().filter(|(path, text)| {
        // Git may check files out with CRLF.
        !fs::read_to_string(root.join(path)).is_ok_and(|found| found.replace("\r\n", "\n") == *text)
    }))
}
