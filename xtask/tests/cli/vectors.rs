//! Known answers from an independent implementation. A line holds a command's arguments and the
//! keys that its JSON objects must have.

use crate::{agrees, json};
use serde_json::Value;

fn check(lines: &str, count: usize) {
    assert_eq!(lines.lines().count(), count);
    for line in lines.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let found =
            Value::from(json(
                case["args"].as_array().unwrap().iter().map(|word| {
                    word.as_str().unwrap().replace("presets/", "tests/vectors/presets/")
                }),
            ));
        assert!(agrees(&found, &case["expect"]), "{line}\ngave {found}");
    }
}

macro_rules! vector_files {
    ($($name:ident: $file:literal $count:literal),*) => {$(
        #[test]
        fn $name() {
            check(include_str!(concat!("../vectors/", $file, ".jsonl")), $count);
        }
    )*};
}
vector_files!(
    suites: "suites" 16, map: "map" 38, preimages: "preimages" 19, inspect: "inspect" 35,
    divisor: "divisor" 183, hash: "hash" 76, options: "options" 6,
    standard_maps: "standard-maps" 72, ulas: "ulas" 72, presets: "presets" 12, edwards: "edwards" 18,
    general: "general" 39
);
