//! What `cargo xtask` starts. It has no dependency, so it is ready at once. It builds the program
//! that the command needs, with progress if there is anything to build, and runs it.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Command, ExitCode, Stdio};
use std::{env, ffi::OsString};

fn launch(arguments: &[OsString]) -> io::Result<Option<i32>> {
    let only_codegen = arguments == ["codegen", "--check"] || arguments == ["codegen"];
    let cargo = |verb| {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args([
            verb,
            "--release",
            "--package",
            "xtask",
            "--bin",
            if only_codegen { "codegen" } else { "xtask" },
        ]);
        if only_codegen {
            cargo.args(["--no-default-features", "--features", "launcher,codegen"]);
        }
        cargo
    };
    let mut build = cargo("build")
        .args(["--color", "never"])
        .stdin(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()?;
    for line in build.stderr.take().into_iter().flat_map(|pipe| BufReader::new(pipe).lines()) {
        let line = line?;
        if !["Finished", "Blocking"].iter().any(|word| line.trim_start().starts_with(word)) {
            writeln!(io::stderr(), "{line}")?;
        }
    }
    let built = build.wait()?;
    Ok(if built.success() {
        cargo("run").args(["--quiet", "--"]).args(arguments).status()?
    } else {
        built
    }
    .code())
}

fn main() -> ExitCode {
    match launch(&env::args_os().skip(1).collect::<Vec<_>>()) {
        Ok(code) => code.map_or(ExitCode::FAILURE, |code| (code as u8).into()),
        Err(error) => xtask::finish(Err(format!("cannot run cargo: {error}").into())),
    }
}
