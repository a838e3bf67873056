//! What `cargo xtask` starts. It has no dependency, so it is ready at once. It builds the program
//! that the command needs, with progress if there is anything to build, and runs it.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Command, ExitCode, ExitStatus, Stdio};
use std::{env, ffi::OsString};

/// Becomes the program where the system allows that, so that a signal to this process reaches it.
fn hand_over(program: &mut Command) -> io::Result<ExitStatus> {
    #[cfg(unix)]
    return Err(std::os::unix::process::CommandExt::exec(program));
    #[cfg(not(unix))]
    program.status()
}

/// Builds one program, and runs it by `start`.
fn launch(
    options: &[&str],
    flags: Option<&str>,
    arguments: &[OsString],
    start: fn(&mut Command) -> io::Result<ExitStatus>,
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
        start(cargo("run").args(["--quiet", "--"]).args(arguments))?
    } else {
        built
    }
    .code())
}

fn run(arguments: &[OsString]) -> io::Result<Option<i32>> {
    if arguments != ["codegen", "--check"] && arguments != ["codegen"] {
        return launch(&["--release", "--bin", "xtask"], None, arguments, hand_over);
    }
    let stage = |features, flags| {
        launch(
            &["--bin", "codegen", "--no-default-features", "--features", features],
            flags,
            arguments,
            Command::status,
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
