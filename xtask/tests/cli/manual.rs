//! The commands that the help and the manual show. Their Rust samples are doc-tests of `xtask`.

use crate::{json, run, workspace};
use std::fs;

/// Runs each `cargo xtask …` line of `text`, but for those that need a file, and counts them.
fn run_examples(text: &str) -> usize {
    let commands = text.lines().filter_map(|line| line.trim().strip_prefix("cargo xtask "));
    let commands =
        commands.filter(|command| !command.contains("--input") && !command.starts_with("codegen"));
    let check = |command: &str| {
        let output = run(command.split_whitespace().take_while(|word| ![">", "#"].contains(word)));
        assert!(output.as_ref().is_ok_and(|text| !text.is_empty()), "{command}: {output:?}");
    };
    commands.map(check).count()
}

#[test]
fn every_command_has_an_example_that_runs() {
    assert_eq!(run_examples(&run(["--help"]).unwrap()), 6);
    for command in ["hash", "map", "preimages", "divisor", "inspect", "gen-field", "suites"] {
        assert!(run_examples(&run([command, "--help"]).unwrap()) > 0, "{command}");
    }
}

#[test]
fn the_manuals_commands_run() {
    let pages = fs::read_dir(workspace().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.chain([workspace().join("README.md")]);
    assert!(pages.map(|page| run_examples(&fs::read_to_string(page).unwrap())).sum::<usize>() >= 8);
}

#[test]
fn the_first_command_prints_what_the_readme_shows() {
    let output =
        run("hash --suite quasi127 --dst MYAPP-V01-CS01 alice@example.com".split(' ')).unwrap();
    let u = "u = x² + 0x24755829e9fa5d1c0562b68458004a16·x + 0x5c474ea9a6d06dc6cb0c5b5f64b792a9";
    assert!(
        output.contains(u)
            && fs::read_to_string(workspace().join("README.md")).unwrap().contains(u)
    );
}

/// Users store these bytes, so `vectors/formats.jsonl` must never change.
#[test]
fn the_stored_formats_stay_as_they_are() {
    let stored = include_str!("../vectors/formats.jsonl").lines();
    assert_eq!(
        json(["suites"]),
        stored.map(|line| serde_json::from_str(line).unwrap()).collect::<Vec<serde_json::Value>>()
    );
}
