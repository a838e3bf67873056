//! `cargo compare`: times every case in the default build and in one for this CPU, then rewrites
//! the tables of `docs/performance.md` and the charts beside it.
//!
//! `cargo compare genus` times and rewrites only the last table, that of `JacobianGroup`.
//!
//! `cargo compare raw [WORD…]` only prints the times of the cases whose name holds a word.

mod chart;
mod measure;
mod tables;

use field_core::internal::Instructions;
use measure::Times;
use std::io::{self, Write};
use std::{env, error::Error, fs, path::Path, process::Command};

const MARKER: &str = "<!-- `cargo compare` writes everything below. -->";
const GENUS_MARKER: &str = "<!-- `cargo compare genus` writes only what follows. -->";

/// Builds this program with `flags`, in a folder of its own, and reads the times of the cases
/// that `words` choose.
fn times_of_build(
    root: &Path,
    name: &str,
    flags: &str,
    words: &[&str],
) -> Result<Times, Box<dyn Error>> {
    eprintln!("building and timing the {name} build");
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(root).env("RUSTFLAGS", flags).env_remove("CARGO_ENCODED_RUSTFLAGS");
    cargo.args([
        "run",
        "--quiet",
        "--release",
        "--package",
        "benches",
        "--features",
        "peers",
        "--bin",
        "compare",
    ]);
    if !flags.is_empty() {
        cargo.args(["--target-dir", &format!("target/{name}")]);
    }
    let output = cargo.args(["--", "raw"]).args(words).stderr(io::stderr()).output()?;
    if !output.status.success() {
        return Err(format!("the {name} build failed").into());
    }
    let text = String::from_utf8(output.stdout)?;
    let entries = text.lines().filter_map(|line| line.split_once('\t'));
    entries
        .map(|(time, name)| Ok((name.to_owned(), time.parse()?)))
        .collect::<Result<_, _>>()
        .map(Times)
}

fn machine() -> io::Result<String> {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let entry =
        |key: &str| info.lines().find_map(|line| Some(line.strip_prefix(key)?.split_once(": ")?.1));
    let compiler =
        String::from_utf8_lossy(&Command::new("rustc").arg("-V").output()?.stdout).into_owned();
    Ok(format!(
        "{} (CPU family {}), {}; {}",
        entry("model name").unwrap_or(env::consts::ARCH),
        entry("cpu family").unwrap_or("unknown"),
        match [Instructions::Ifma, Instructions::Avx2].map(Instructions::in_use) {
            [true, _] => "with AVX-512 IFMA",
            [_, true] => "with AVX2 and without AVX-512 IFMA",
            _ => "on which the library uses no vectors",
        },
        compiler.split(" (").next().unwrap_or_default(),
    ))
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let only_genus = match arguments.split_first() {
        None => false,
        Some((mode, [])) if mode == "genus" => true,
        Some((mode, words)) if mode == "raw" => {
            let lines = measure::run(words).0.into_iter();
            return Ok(lines
                .map(|(name, time)| format!("{time:.2}\t{name}\n"))
                .try_for_each(|line| io::stdout().write_all(line.as_bytes()))?);
        }
        Some(_) => return Err("usage: cargo compare [genus | raw [WORD…]]".into()),
    };
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let words = if only_genus { &tables::ANY_GENUS[..] } else { &[] };
    let native = times_of_build(&root, "native", "-C target-cpu=native", words)?;
    let measured = format!("Measured on: {}.\n", machine()?);
    let (mut marker, mut results) =
        (GENUS_MARKER, format!("{}\n{measured}", tables::any_genus(&native)));
    if !only_genus {
        let tables = tables::all(&times_of_build(&root, "default", "", words)?, &native);
        (marker, results) = (MARKER, format!("\n{measured}{tables}\n{GENUS_MARKER}\n{results}"));
        for (name, picture) in chart::all(&native) {
            fs::write(root.join("docs").join(name), picture)?;
        }
    }
    let page = root.join("docs/performance.md");
    let text = fs::read_to_string(&page)?;
    let (before, _) = text.split_once(marker).ok_or("the page has lost its marker")?;
    fs::write(&page, format!("{before}{marker}\n{results}"))?;
    Ok(io::stdout().write_all(results.as_bytes())?)
}
