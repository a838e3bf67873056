//! Lists the files under `presets`, so that a new one needs no line of code.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=presets");
    let [package, target] =
        ["CARGO_MANIFEST_DIR", "OUT_DIR"].map(|name| env::var_os(name).unwrap_or_default());
    for folder in ["builtin", "catalogue"] {
        let mut entries = Vec::new();
        for entry in fs::read_dir(Path::new(&package).join("presets").join(folder))? {
            let path = entry?.path();
            if let Some(name) =
                path.file_stem().filter(|_| path.extension().is_some_and(|end| end == "toml"))
            {
                entries.push(format!("({name:?}, {:?}),", fs::read_to_string(&path)?));
            }
        }
        entries.sort();
        fs::write(
            Path::new(&target).join(format!("{folder}.rs")),
            format!("&[{}]", entries.concat()),
        )?;
    }
    Ok(())
}
