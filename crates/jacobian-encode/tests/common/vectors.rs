//! Reads vectors that are published elsewhere. Their licences keep them out of this repository, so
//! their tests run only on request, with `PUBLISHED_VECTORS` naming the folder.

use field_core::FiniteField;
use num_bigint::BigUint;
use serde_json::Value;

pub fn load(name: &str) -> Value {
    let folder = std::env::var("PUBLISHED_VECTORS").expect("PUBLISHED_VECTORS names the folder");
    let path = format!("{folder}/{name}.json");
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    serde_json::from_str(&text).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// Never empty, so that a loop over it checks something.
pub fn list(value: &Value) -> &[Value] {
    value.as_array().filter(|items| !items.is_empty()).expect("a list is missing or empty")
}

/// Those of a polynomial. Zero has none.
pub fn coefficients(value: &Value) -> &[Value] {
    value.as_array().expect("a polynomial is missing")
}

pub fn text(value: &Value) -> &[u8] {
    value.as_str().unwrap().as_bytes()
}

pub fn unhex(value: &Value) -> Vec<u8> {
    hex::decode(text(value)).unwrap()
}

pub fn natural(digits: &[u8]) -> BigUint {
    digits
        .strip_prefix(b"0x")
        .map_or(BigUint::parse_bytes(digits, 10), |hex| BigUint::parse_bytes(hex, 16))
        .unwrap()
}

pub fn bytes(value: &Value) -> Vec<u8> {
    natural(value.to_string().trim_matches(['"', '-']).as_bytes()).to_bytes_be()
}

/// An integer or a fraction, in a prime field.
pub fn element<F: FiniteField>(field: F, value: &Value) -> F {
    let (digits, negative) =
        text(value).strip_prefix(b"-").map_or((text(value), false), |rest| (rest, true));
    let parts =
        digits.split(|&c| c == b'/').map(|part| field.reduce_bytes(&natural(part).to_bytes_be()));
    let magnitude = parts.reduce(|top, bottom| top * bottom.inverse()).unwrap();
    if negative { -magnitude } else { magnitude }
}

pub fn pair<F: FiniteField>(field: F, value: &Value) -> (F, F) {
    let [x, y] = [("x", 0), ("y", 1)]
        .map(|(key, index)| element(field, value.get(key).unwrap_or(&value[index])));
    (x, y)
}
