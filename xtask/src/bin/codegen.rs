//! `codegen` in two stages, so that it runs while generated files are missing or broken. The first
//! links no library and writes `field-core`'s tables. The second links the libraries without their
//! suites, and writes those.

use xtask::tables::files;

fn main() -> std::process::ExitCode {
    #[cfg(not(feature = "presets"))]
    let wanted = Ok(xtask::tables::fields::files());
    #[cfg(feature = "presets")]
    let wanted = xtask::preset::builtin::files();
    let check = std::env::args().any(|word| word == "--check");
    xtask::finish(wanted.and_then(|wanted| files::update(&files::root()?, &wanted, check)))
}
