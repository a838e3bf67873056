//! What `cargo xtask` starts. It has no dependency, so it is ready at once. It builds the program
//! that the command needs, with progress if there is anything to build, and runs it.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Command, ExitCode, Stdio};
use std::{env, ffi::OsString};

/// Builds and runs one program.
fn launch(
    options: &[&str],
    flags: Option<&str>,
    arguments: &[OsString],
) -> io::Result<Option<i32>> {
    let cargo = |verb| {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo
            .args([verb, "--package", "xtask"])
            .args(options)
            .envs(flags.map(|flags| ("RUSTFLAGS", flags)));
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

fn run(arguments: &[OsString]) -> io::Result<Option<i32>> {
    if arguments != ["codegen", "--check"] && arguments != ["codegen"] {
        return launch(&["--release", "--bin", "xtask"], None, arguments);
    }
    let stage = |features, flags| {
        launch(
            &["--bin", "codegen", "--no-default-features", "--features", features],
            flags,
            arguments,
        )
    };
    match stage("launcher,codegen", None)? {
        Some(0) => stage("launcher,presets", Some("--cfg without_suites")),
        failure => Ok(failure),
    }
}

fn main() -> ExitCode {
    match run(&env::args_os().skip(1).collect::<Vec<_>>()) {
        Ok(code) => code.map_or(ExitCode::FAILURE, |code| (code as u8).into()),
        Err(error) => xtask::finish(Err(format!("cannot run cargo: {error}").into())),
    }
}
