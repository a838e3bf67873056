//! The presets that come with the command line: the files under `xtask/presets`.

use super::file::Preset;
use crate::Failure;

/// Each file's name and text.
type Files = &'static [(&'static str, &'static str)];

const BUILTIN: Files = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));
const CATALOGUE: Files = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

fn parse(files: Files, built_in: bool) -> Result<Vec<(&'static str, Preset)>, Failure> {
    let parse = |&(name, text)| {
        Ok((name, Preset::parse(text, built_in).map_err(|error| format!("{name}: {error}"))?))
    };
    files.iter().map(parse).collect()
}

/// The presets of the libraries' suites, in the order in which they are listed.
pub fn builtin() -> Result<Vec<(&'static str, Preset)>, Failure> {
    let mut presets = parse(BUILTIN, true)?;
    presets.sort_by_key(|(_, preset)| {
        preset.get("module.position").and_then(|text| text.parse().ok()).unwrap_or(u32::MAX)
    });
    Ok(presets)
}

/// The presets that `--preset` takes by name.
pub fn named() -> Result<Vec<(&'static str, Preset)>, Failure> {
    parse(CATALOGUE, false)
}
