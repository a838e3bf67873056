//! The presets that come with the command line: the files under `xtask/presets`.

use super::file::Preset;
use crate::Failure;

/// Each file's name and text.
type Files = &'static [(&'static str, &'static str)];

const BUILTIN: Files = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));
const CATALOGUE: Files = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));

/// The text of the catalogue's preset of this name.
fn text_of(name: &str) -> Option<&'static str> {
    CATALOGUE.iter().find(|file| file.0 == name).map(|file| file.1)
}

/// Whether `--preset` takes this name. A built-in suite of such a name continues that preset, and is
/// left out of `all-suites` and of `--suite`.
pub fn is_named(name: &str) -> bool {
    text_of(name).is_some()
}

fn parse(files: Files, built_in: bool) -> Result<Vec<(&'static str, Preset)>, Failure> {
    let parse = |&(name, text)| {
        let text = [text_of(name).filter(|_| built_in).unwrap_or_default(), text].concat();
        Ok((name, Preset::parse(&text, built_in).map_err(|error| format!("{name}: {error}"))?))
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
