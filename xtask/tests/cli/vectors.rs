//! Known answers from an independent implementation. A line holds a command's arguments and the
//! keys that its JSON objects must have.

use crate::{agrees, json};
use serde_json::Value;

fn check(lines: &str, count: usize) {
    assert_eq!(lines.lines().count(), count);
    for line in lines.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let found = Value::from(json(
            case["args"].as_array().unwrap().iter().map(|word| word.as_str().unwrap()),
        ));
        assert!(agrees(&found, &case["expect"]), "{line}\ngave {found}");
    }
}

macro_rules! vector_files {
    ($($name:ident: $count:literal),*) => {$(
        #[test]
        fn $name() {
            check(include_str!(concat!("../vectors/", stringify!($name), ".jsonl")), $count);
        }
    )*};
}
vector_files!(suites: 16, map: 38, preimages: 19, inspect: 35, divisor: 183, hash: 76);
