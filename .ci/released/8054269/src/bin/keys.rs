//! Checks that each JSON line on standard input still has the keys and values that it had.

use serde_json::{Map, Value, from_str};

fn main() {
    let found = std::io::read_to_string(std::io::stdin()).unwrap();
    let expected = include_str!("../../expected-commands.jsonl");
    assert_eq!(found.lines().count(), expected.lines().count());
    for (found, expected) in found.lines().zip(expected.lines()) {
        let [new, old]: [Map<String, Value>; 2] =
            [found, expected].map(|line| from_str(line).unwrap());
        assert!(
            old.iter().all(|(key, value)| new.get(key) == Some(value)),
            "{found} was {expected}"
        );
    }
}
