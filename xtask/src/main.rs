//! The command line.

use std::{env, io, process::ExitCode};

fn main() -> ExitCode {
    xtask::finish(xtask::cli::run(
        env::args_os().skip(1),
        &mut io::BufWriter::new(io::stdout().lock()),
    ))
}
