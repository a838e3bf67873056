//! The command line and the generators behind it. A program, not a library to depend on.

#![forbid(unsafe_code)]
#![allow(clippy::missing_errors_doc, reason = "every error is a message for the user")]

// From the lowest layer up. Each uses only those before it.
#[cfg(feature = "codegen")]
pub mod text;

#[cfg(feature = "codegen")]
pub mod tables;

#[cfg(feature = "presets")]
pub mod preset;

#[cfg(feature = "cli")]
pub mod cli;

/// The manual's Rust samples, as doc-tests.
#[cfg(all(doctest, feature = "cli"))]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/families.md")]
#[doc = include_str!("../../docs/ibe.md")]
#[doc = include_str!("../../docs/jacobians.md")]
#[doc = include_str!("../../docs/pairings.md")]
#[doc = include_str!("../../docs/suites.md")]
struct Manual;

/// A failure, as the message that the user reads.
pub type Failure = Box<dyn std::error::Error>;

/// Prints a failure and gives the exit status. A closed pipe is no failure.
pub fn finish(result: Result<(), Failure>) -> std::process::ExitCode {
    use std::io::{Error, ErrorKind, Write, stderr};
    let closed = |failure: &Failure| {
        failure.downcast_ref::<Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
    };
    match result {
        Err(failure) if !closed(&failure) => {
            // With standard error gone too, the status is all that is left to give.
            let _ = writeln!(stderr(), "error: {failure}");
            2.into()
        }
        _ => 0.into(),
    }
}
