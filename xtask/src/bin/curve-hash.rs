//! The command line, under a name of its own.

fn main() -> std::process::ExitCode {
    xtask::cli::main()
}
