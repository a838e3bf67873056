//! The libraries' own suites: a module for each preset under `xtask/presets/builtin`, a module for
//! each pair of fields, and their lists.

use super::field::{self, WithField};
use super::group::{Curves, Group};
use super::module::{self, Names};
use super::{catalogue, file::Preset, order};
use crate::Failure;
use crate::tables::files::{File, generated};
use crate::tables::prime_field::PrimeField;
use crate::text::{message::comment, number};
use jacobian_encode::FiniteField;
use std::collections::BTreeMap;

const CRATES: [&str; 3] = ["icart", "curve-encodings", "jacobian-encode"];

/// One built-in suite.
struct Builtin<'a> {
    preset: &'a Preset,
    names: Names,
    /// The crate that has it.
    home: &'a str,
    /// What the names of its fields begin with, unless `field-core` has them.
    fields: Option<&'a str>,
}

impl<'a> Builtin<'a> {
    fn new(name: &str, preset: &'a Preset) -> Result<Self, Failure> {
        let suite = preset.needed("module.type")?;
        let (prefix, fields) =
            (preset.get("module.group").unwrap_or(suite), preset.get("module.fields"));
        let base = fields.map_or_else(
            || preset.needed("field").map(str::to_uppercase),
            |fields| Ok(format!("{fields}Base")),
        )?;
        let scalar = format!("{}Scalar", fields.unwrap_or(prefix));
        let names =
            Names { name: name.into(), suite: suite.into(), prefix: prefix.into(), base, scalar };
        Ok(Self {
            preset,
            names,
            home: preset.get("module.crate").unwrap_or("curve-encodings"),
            fields,
        })
    }

    /// A suite over `field-core`'s fields is always there. Any other needs the feature `_NAME`,
    /// which `NAME` turns on.
    fn feature(&self) -> Option<String> {
        self.fields.map(|_| format!("feature = \"_{}\"", self.names.name))
    }

    fn gate(&self) -> String {
        self.feature().map_or(String::new(), |feature| format!("#[cfg({feature})]\n"))
    }

    fn path(&self, file: &str) -> String {
        format!("{}/src/suites/generated/{}.rs", self.home, file.replace('-', "_"))
    }

    /// The names that can be guessed from the suite's, each with the type that it stands for.
    fn aliases(&self) -> Vec<(String, String)> {
        let Names { suite, prefix, base, scalar, .. } = &self.names;
        let own =
            ["Group", "Element", "Affine"].map(|suffix| (suffix, format!("{prefix}{suffix}")));
        let types = own.into_iter().chain([("Base", base.clone()), ("Scalar", scalar.clone())]);
        types
            .map(|(suffix, target)| (format!("{suite}{suffix}"), target))
            .filter(|(alias, target)| alias != target)
            .collect()
    }

    fn doc(&self) -> Result<String, Failure> {
        let (Names { name, suite, .. }, package) = (&self.names, self.home.replace('-', "_"));
        let summary = format!("`{name}`: {}", self.preset.needed("module.doc")?);
        Ok(format!(
            "\
{}///
/// ```
/// use {package}::{{Dst, Suite, group::GroupEncoding, suites::{suite}}};
///
/// let element = {suite}::hash(b\"alice\", &Dst::new(b\"MYAPP-V01-CS01\")?);
/// assert_eq!({suite}::from_slice(element.to_bytes().as_ref())?, element);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
",
            comment("///", &summary)
        ))
    }

    fn field_module<F: FiniteField>(&self, zero: &F, stem: &str) -> Result<String, Failure> {
        let Some([base, scalar]) = self.preset.list("module.generators") else {
            return Err("module.generators needs a generator of each field".into());
        };
        let new = |name, summary, prime, generator| -> Result<_, Failure> {
            Ok(PrimeField {
                summary,
                roots: Vec::new(),
                ..PrimeField::new(name, prime, number::parse_natural("a generator", generator)?)
            })
        };
        let prime = if F::EXTENDS { field::order(zero).sqrt() } else { field::order(zero) };
        let note = self.preset.get("module.field-doc").map(|note| format!(" {note}"));
        let summary = format!("The prime field of {stem}.{}", note.unwrap_or_default());
        let mut base = new(&self.names.base, summary, prime, base)?;
        let i_squared = self.preset.get("module.i-squared");
        base.i_squared = i_squared.map(|text| number::parse_natural("i²", text)).transpose()?;
        let bytes = self.preset.get("module.scalars").unwrap_or("big-endian");
        let summary =
            format!("The integers modulo the order of the {stem} groups, with a {bytes} `Repr`.");
        let scalar = new(
            &self.names.scalar,
            summary,
            self.preset.order()?.ok_or("it needs an order")?,
            scalar,
        )?;
        Ok(format!(
            "{}\n{}",
            base.source(),
            PrimeField { little_endian: bytes == "little-endian", ..scalar }.source()
        ))
    }
}

/// Adds a suite's files, by their paths.
struct Write<'a>(&'a Builtin<'a>, &'a mut BTreeMap<String, String>);

impl WithField for Write<'_> {
    fn run<F: FiniteField>(self, zero: F) -> Result<(), Failure> {
        let Self(builtin @ Builtin { preset, names, .. }, files) = self;
        let curves = Curves::new(preset, &zero)?;
        let (group, order) =
            (Group::of_suite(preset, &curves)?, preset.order()?.ok_or("it needs an order")?);
        order::check(preset, &group, &order)?;

        let Names { name, suite, prefix, base, scalar } = names;
        let mut source = format!("// Its preset is `xtask/presets/builtin/{name}.toml`.\n\n");
        source += &format!(
            "use {}::{{{base}, {scalar}}};\n",
            if builtin.fields.is_some() { "super" } else { "field_core::fields" }
        );
        if let Some(path) = preset.get("module.group-from") {
            source += &format!("use {path}::{{{prefix}Affine, {prefix}Element, {prefix}Group}};\n");
        }
        source += &format!("\n{}", module::source(preset, &group, &order, names, &builtin.doc()?)?);
        for (alias, target) in builtin.aliases() {
            source += &format!("\n/// The same as [`{target}`].\npub type {alias} = {target};\n");
        }
        source += &format!(
            "\n#[cfg(feature = {name:?})]\nstatic _COMPILED: fn() = field_core::internal::compile::<{suite}>;\n"
        );
        // The whole file is left as it is.
        files.insert(
            builtin.path(name),
            source.replace("#[rustfmt::skip]\n", "").replace("#[allow(dead_code)]\n", ""),
        );

        if let Some(stem) = builtin.fields {
            let module = builtin.field_module(&zero, stem)?;
            let earlier = files
                .insert(builtin.path(&format!("{}_fields", stem.to_lowercase())), module.clone());
            if earlier.is_some_and(|earlier| earlier != module) {
                return Err(format!("another preset gives other fields the name {stem}").into());
            }
        }
        Ok(())
    }
}

/// The `mod.rs` of one crate's suites.
fn list(builtins: &[Builtin<'_>], home: &str) -> String {
    let (mut text, mut fields) = (String::new(), BTreeMap::<&str, Vec<String>>::new());
    for builtin in builtins.iter().filter(|builtin| builtin.home == home) {
        let (Names { name, suite, prefix, scalar, .. }, gate) = (&builtin.names, builtin.gate());
        let mut exports = vec![suite.clone()];
        exports.extend(builtin.aliases().into_iter().map(|(alias, _)| alias));
        if builtin.preset.get("module.group-from").is_none() {
            exports
                .extend(["Group", "Element", "Affine"].map(|suffix| format!("{prefix}{suffix}")));
            if builtin.fields.is_none() {
                text += &format!("pub use field_core::fields::{scalar};\n");
            }
        }
        let (module, exports) = (name.replace('-', "_"), exports.join(",\n    "));
        text += &format!(
            "{gate}pub(super) mod {module};\n{gate}pub use {module}::{{\n    {exports},\n}};\n\n"
        );
        builtin
            .fields
            .into_iter()
            .for_each(|stem| fields.entry(stem).or_default().extend(builtin.feature()));
    }
    for (stem, features) in fields {
        let gate = match &features[..] {
            [feature] => format!("#[cfg({feature})]"),
            _ => format!("#[cfg(any({}))]", features.join(", ")),
        };
        let module = format!("{}_fields", stem.to_lowercase());
        text += &format!(
            "{gate}\nmod {module};\n{gate}\npub use {module}::{{{stem}Base, {stem}Scalar}};\n\n"
        );
    }
    if home == CRATES[2] {
        text += "/// Runs `work` for each suite of `all-suites` that the features offer.\n#[doc(hidden)]\npub fn for_each_suite(work: &mut impl field_core::internal::WithSuite) {\n";
        for builtin in builtins.iter().filter(|builtin| !catalogue::is_named(&builtin.names.name)) {
            let path = if builtin.home == home { "" } else { "curve_encodings::suites::" };
            let Names { name, suite, .. } = &builtin.names;
            if builtin.fields.is_some() {
                text += &format!("    #[cfg(any(feature = {name:?}, feature = \"all-suites\"))]\n");
            }
            text += &format!("    work.run::<{path}{suite}>();\n");
        }
        text += "}\n";
    }
    text.trim_end().to_owned() + "\n"
}

/// Every generated file of the three upper crates.
pub fn files() -> Result<Vec<File>, Failure> {
    let (presets, mut files) = (catalogue::builtin()?, BTreeMap::new());
    let mut builtins = Vec::new();
    for (name, preset) in &presets {
        let written = Builtin::new(name, preset)
            .and_then(|builtin| preset.with_field(Write(&builtin, &mut files)).map(|()| builtin));
        builtins.push(written.map_err(|error| format!("the preset {name}: {error}"))?);
    }
    files.extend(
        CRATES.map(|home| (format!("{home}/src/suites/generated/mod.rs"), list(&builtins, home))),
    );
    Ok(files.iter().map(|(path, body)| generated(path, body)).collect())
}
