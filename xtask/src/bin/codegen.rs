//! `codegen` without the libraries, which do not compile while their tables are missing.

fn main() -> std::process::ExitCode {
    xtask::finish(xtask::generate::run(std::env::args().any(|word| word == "--check")))
}
