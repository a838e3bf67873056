//! The command line, under the name that `cargo xtask` runs.

fn main() -> std::process::ExitCode {
    xtask::cli::main()
}
