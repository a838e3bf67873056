//! The commands. They parse, call the libraries and print.

mod arguments;
pub mod curve;
mod curve_commands;
pub mod factor;
pub mod field;
pub mod gen_field;
mod gen_suite;
mod hash;
pub mod lines;
pub mod number;
mod options;
mod output;
mod pairing_curve;
mod suites;
mod text;

use crate::Failure;
use arguments::Command;
use std::{ffi::OsString, io::Write};

/// Runs the command in `arguments`, which do not include the program's name.
pub fn run(
    arguments: impl IntoIterator<Item = OsString>,
    sink: &mut dyn Write,
) -> Result<(), Failure> {
    let result = arguments::parse(arguments, sink).and_then(|parsed| {
        let Some((command, json)) = parsed else { return Ok(()) };
        let output = &mut output::Output { sink, json };
        match command {
            Command::Hash(arguments) => hash::run(&arguments, output),
            Command::OnCurve(command) => curve_commands::run(&command, output),
            Command::GenField(request) => gen_field::run(&request, output),
            Command::GenSuite(request) => gen_suite::run(&request, output),
            Command::PairingCurve { seed } => pairing_curve::run(&seed, output),
            Command::Inspect { suite: Some(suite), .. } => Ok(output.block(&(suite.inspect)()?)?),
            Command::Inspect { field, curve, .. } => Ok(output.block(&curve_commands::inspect(
                &field.unwrap_or_default(),
                &curve.unwrap_or_default(),
            )?)?),
            Command::Suites => suites::run(output),
            Command::Codegen { check } => crate::generate::run(check),
        }
    });
    // The results before a bad input still appear, and before its message.
    let flushed = sink.flush();
    result.and(flushed.map_err(Into::into))
}

/// The whole program.
pub fn main() -> std::process::ExitCode {
    crate::finish(run(
        std::env::args_os().skip(1),
        &mut std::io::BufWriter::new(std::io::stdout().lock()),
    ))
}
