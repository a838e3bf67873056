//! The options that name a curve and a hash. Each is a key of a preset, and overrides it.

use crate::Failure;
use crate::preset::{catalogue, expander, family, file::Preset};
use crate::text::message::warn;
use clap::Args;
use std::path::PathBuf;

pub const FIELD_HELP: &str = "p127, p255, p384, b127, b283, a prime (also as 2^255-765), or gf2: and an \
                          irreducible polynomial as an integer (gf2:0x83)";

/// Under this security level, a hash is measurably far from uniform.
const LEAST_SECURITY: usize = 100;

#[derive(Args, Debug)]
pub struct CurveOptions {
    /// A TOML file, or a name that `presets` lists
    #[arg(long, value_name = "P")]
    preset: Option<PathBuf>,
    #[arg(long, help = FIELD_HELP)]
    field: Option<String>,
    #[arg(long, help = family::help())]
    curve: Option<String>,
}

#[derive(Args, Debug, Default)]
pub struct HashOptions {
    #[arg(long, value_name = "E", help = format!("The hash function: {} [default: sha256]", expander::names()))]
    pub expander: Option<String>,
    /// The security level k in bits, at most half the digest [default: 128]
    #[arg(long, value_name = "K")]
    pub security: Option<String>,
    /// The whole group's order over the subgroup's, by which a hash multiplies [default: 1]
    #[arg(long, value_name = "N")]
    pub cofactor: Option<String>,
}

impl CurveOptions {
    /// The preset with the options' keys, and whether it is one of the catalogue as it stands.
    pub fn preset(&self, hash: &HashOptions) -> Result<(Preset, bool), Failure> {
        let catalogue = catalogue::named()?;
        let (mut preset, is_named) = match &self.preset {
            Some(path) => match catalogue.into_iter().find(|(name, _)| path.as_os_str() == *name) {
                Some((_, preset)) => (preset, true),
                None => (Preset::read(path)?, false),
            },
            None if self.field.is_some() && self.curve.is_some() => (Preset::default(), false),
            None => {
                return Err("--field and --curve are required, or --preset in their place".into());
            }
        };
        let group = [("field", &self.field), ("curve", &self.curve), ("cofactor", &hash.cofactor)];
        for (key, value) in
            group.into_iter().chain([("expander", &hash.expander), ("security", &hash.security)])
        {
            value.iter().for_each(|value| preset.set(key, value));
        }
        if let level @ 1..LEAST_SECURITY = preset.security()? {
            warn(&format!(
                "the security level {level} is low: a hash may be 2^-{level} away from uniform; use 128 or more"
            ));
        }
        Ok((preset, is_named && group.iter().all(|(_, value)| value.is_none())))
    }
}
