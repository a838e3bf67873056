//! The commands. They parse, call the libraries and print.

mod arguments;
pub mod curve;
mod curve_commands;
pub mod factor;
pub mod field;
pub mod gen_field;
mod hash;
pub mod lines;
pub mod number;
mod output;
mod suites;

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
            Command::GenField(request) => {
                Ok(output.sink.write_all(gen_field::source(&request)?.as_bytes())?)
            }
            Command::Suites => suites::run(output),
            Command::Codegen { check } => crate::generate::run(check),
        }
    });
    // The results before a bad input still appear, and before its message.
    let flushed = sink.flush();
    result.and(flushed.map_err(Into::into))
}

/// A user's text for a message: quoted, on one line, and cut if long.
fn quote(text: &str) -> String {
    let shown: String = text.chars().take(40).collect();
    format!("{shown:?}{}", if shown.len() < text.len() { "…" } else { "" })
}
