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

#[test]
fn a_multiple_of_a_divisor_is_a_longer_sum() {
    let divisor =
        |curve: &str, rest: &str| json(format!("divisor --field {curve} {rest}").split(' '));
    let zero = [serde_json::json!({"u": ["0x1"], "v": []})];
    // This group has 2210 elements, and the inputs t and −t give opposite points.
    let curve = "47 --curve binomial:d=5,b=2";
    assert_eq!(divisor(curve, "--times 3 3 4"), divisor(curve, "3 4 3 4 3 4"));
    for negative in ["--times -1", "--times=-0x1", "--times 2210*2^200-1"] {
        assert_eq!(divisor(curve, &format!("{negative} 3 4")), divisor(curve, "-3 -4"));
    }
    assert_eq!(
        [divisor(curve, "--times 0 3"), divisor(curve, "--times 2210 3")],
        [zero.clone(), zero.clone()]
    );
    assert_eq!(
        divisor(curve, "--extension 1,0 --times 2 3:4"),
        divisor(curve, "--extension 1,0 3:4 3:4")
    );
    let even = "p127 --curve quasiquadratic:d=5,a=2,b=3";
    assert_eq!(divisor(even, "--times 3 5 6"), divisor(even, "5 6 5 6 5 6"));
    let order = "6277101735051071027424347769363029415198941195981595620264";
    assert_eq!(
        divisor("2^64-59 --curve de-moivre:d=7,a=-1,b=42", &format!("--times {order} 1 2 3")),
        zero
    );
}
