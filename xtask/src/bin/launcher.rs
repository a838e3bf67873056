//! What `cargo xtask` starts. It runs `codegen` itself, since the libraries do not compile while
//! their tables are missing, and builds the full command line for anything else.

use std::{env, ffi::OsString, process::Command, process::ExitCode};

fn main() -> ExitCode {
    let arguments: Vec<OsString> = env::args_os().skip(1).collect();
    let check = arguments == ["codegen", "--check"];
    if check || arguments == ["codegen"] {
        return xtask::finish(xtask::generate::run(check));
    }
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["run", "--quiet", "--release", "--package", "xtask", "--"]).args(arguments);
    match cargo.status() {
        Ok(status) => status.code().map_or(ExitCode::FAILURE, |code| (code as u8).into()),
        Err(error) => xtask::finish(Err(format!("cannot start cargo: {error}").into())),
    }
}
