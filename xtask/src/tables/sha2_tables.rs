//! The constants of SHA-2 (FIPS 180-4, sections 4.2 and 5.3), for hashing many messages at once.

use super::literal;
use num_bigint::BigUint;
use sha2::block_api::{compress256, compress512};

/// The first 64 bits of the fraction of the `degree`-th root of each of the first 80 primes.
fn root_fractions(degree: u32) -> Vec<u64> {
    let primes = (2u32..).filter(|n| (2..*n).all(|k| n % k != 0)).take(80);
    let fraction = |p| (BigUint::from(p) << (64 * degree)).nth_root(degree).to_u64_digits()[0];
    primes.map(fraction).collect()
}

fn constant<W: std::fmt::LowerHex>(name: &str, words: &[W]) -> String {
    let (bytes, count) = (size_of::<W>(), words.len());
    let items: Vec<String> =
        words.iter().map(|w| format!("{w:#0n$x}", n = 2 * bytes + 2)).collect();
    let array = literal::array(&items, 32 / bytes, 0);
    format!("#[rustfmt::skip]\npub const {name}: [u{}; {count}] = {array};\n", 8 * bytes)
}

/// Initial states, the states after the expander's block of zeros, and the round constants.
pub fn source() -> String {
    let high = |words: &[u64]| words.iter().map(|w| (w >> 32) as u32).collect::<Vec<u32>>();
    let (squares, cubes) = (root_fractions(2), root_fractions(3));
    let mut state: [u32; 8] = std::array::from_fn(|i| high(&squares)[i]);
    let mut items = vec![constant("SHA256_INITIAL", &state)];
    compress256(&mut state, &[[0; 64]]);
    items.push(constant("SHA256_AFTER_ZEROS", &state));
    for (name, first) in [("SHA384", 8), ("SHA512", 0)] {
        let mut state: [u64; 8] = std::array::from_fn(|i| squares[first + i]);
        items.push(constant(&format!("{name}_INITIAL"), &state));
        compress512(&mut state, &[[0; 128]]);
        items.push(constant(&format!("{name}_AFTER_ZEROS"), &state));
    }
    items.extend([
        constant("SHA256_ROUNDS", &high(&cubes[..64])),
        constant("SHA512_ROUNDS", &cubes),
    ]);
    items.join("\n")
}
