//! Imports point one way. A `lib.rs` lists its modules in paragraphs from the lowest layer up, and no
//! folder has a circle among its modules.

use crate::workspace;
use std::collections::BTreeSet;
use std::{fs, path::Path};

type ModulePath = Vec<String>;

/// The code without comments and tests.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines.map(|line| line.split("//").next().unwrap()).collect::<Vec<_>>().join("\n")
}

/// Every path at the start of `text`, with braces multiplied out, and the rest.
fn paths(text: &str) -> (Vec<ModulePath>, &str) {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        let mut found = Vec::new();
        while !rest.trim_start().starts_with('}') {
            let (inner, after) = paths(rest);
            found.extend(inner);
            rest = after[after.find([',', '}']).unwrap_or(after.len())..].trim_start_matches(',');
        }
        return (found, &rest.trim_start()[1..]);
    }
    let (name, rest) =
        text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
    let (tails, rest) = rest.strip_prefix("::").map_or((vec![vec![]], rest), paths);
    (tails.into_iter().map(|tail| [vec![name.to_owned()], tail].concat()).collect(), rest)
}

/// Adds each module under `folder` with each path that it names.
fn imports(folder: &Path, module: &[String], found: &mut Vec<(ModulePath, ModulePath)>) {
    for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = file.file_stem().unwrap().to_str().unwrap();
        let own = if ["mod", "lib"].contains(&name) {
            module.to_vec()
        } else {
            [module, &[name.into()]].concat()
        };
        if file.is_dir() {
            imports(&file, &own, found);
            continue;
        }
        let code = code(&file);
        for (prefix, base) in
            [("crate::", &[][..]), ("super::", &own[..own.len().saturating_sub(1)])]
        {
            for (start, _) in code
                .match_indices(prefix)
                .filter(|&(start, _)| !code[..start].ends_with(['"', '$']))
            {
                let named = paths(&code[start + prefix.len()..]).0;
                found.extend(named.into_iter().map(|path| (own.clone(), [base, &path].concat())));
            }
        }
    }
}

/// The edges that lie on or lead to a circle.
fn circles(mut edges: BTreeSet<(ModulePath, ModulePath)>) -> BTreeSet<(ModulePath, ModulePath)> {
    while let Some(edge) =
        edges.iter().find(|edge| edges.iter().all(|other| other.0 != edge.1)).cloned()
    {
        edges.remove(&edge);
    }
    edges
}

#[test]
fn every_crate_keeps_its_layers() {
    for package in [
        "crates/field-core",
        "crates/icart",
        "crates/curve-encodings",
        "crates/jacobian-encode",
        "xtask",
    ] {
        let (source, mut found) = (workspace().join(package).join("src"), Vec::new());
        imports(&source, &[], &mut found);
        let root = fs::read_to_string(source.join("lib.rs")).unwrap();
        let layer = |name: &String| {
            root.split("\n\n").position(|paragraph| paragraph.contains(&format!("mod {name};")))
        };
        let mut edges = BTreeSet::new();
        for (from, to) in found {
            // The two modules that are siblings.
            let Some(depth) = from.iter().zip(&to).position(|(a, b)| a != b) else { continue };
            assert!(
                depth > 0 || layer(&from[0]).is_none() || layer(&to[0]) <= layer(&from[0]),
                "{package}: {from:?} uses {to:?}"
            );
            edges.insert((from[..=depth].to_vec(), to[..=depth].to_vec()));
        }
        assert!(edges.len() > 10, "{package}");
        assert_eq!(circles(edges), BTreeSet::new(), "{package}");
    }
}

#[test]
fn a_circle_is_found() {
    let [a, b, c] = paths("{a::x, b::{y as z}, c};").0.try_into().unwrap();
    assert_eq!(circles([(a.clone(), b.clone()), (b.clone(), c), (b, a)].into()).len(), 2);
}
