//! Seeded mutation of valid inputs. `FUZZ_SCALE` multiplies the counts, and `FUZZ_SEED` varies them.

mod targets;

use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};
use std::panic::{AssertUnwindSafe, catch_unwind};
use targets::Target;

const PIECES: &[&[u8]] = &[
    b"0",
    b"1",
    b"2",
    b"3",
    b"9",
    b"-",
    b"+",
    b"*",
    b"^",
    b"0x",
    b",",
    b":",
    b"=",
    b" ",
    b"\n",
    b"\r",
    b"\0",
    b"\xff",
    b"\x80",
    b"\xff\xfe",
    b"\xef\xbb\xbf",
    b"\xe2\x88\x92",
    b"101",
    b"4294967296",
    b"gf2:",
];

fn mutate(input: &mut Vec<u8>, donor: &[u8], rng: &mut StdRng) {
    let at = rng.random_range(0..=input.len());
    let end = input.len().min(at + rng.random_range(0..3));
    match rng.random_range(0..8) {
        0 => drop(input.drain(at..end)),
        1 | 2 => drop(input.splice(at..end, PIECES.choose(rng).unwrap().iter().copied())),
        3 => drop(input.splice(at.., donor[at.min(donor.len())..].iter().copied())),
        4 => input[at..end].fill(*[0, 0xff, b'0'].choose(rng).unwrap()),
        _ => input[at..end].iter_mut().for_each(|byte| *byte ^= 1 << rng.random_range(0..8)),
    }
}

/// An input that is accepted is mutated further.
fn fuzz(Target { count, seeds, accepts }: Target) {
    let setting = |name: &str| std::env::var(name).map_or(1, |value| value.parse::<u64>().unwrap());
    let (count, rng) =
        (count * setting("FUZZ_SCALE"), &mut StdRng::seed_from_u64(setting("FUZZ_SEED")));
    let mut corpus: Vec<Vec<u8>> = seeds.iter().cycle().take(4 * seeds.len()).cloned().collect();
    let mut accepted = 0;
    for _ in 0..count {
        let mut input = corpus.choose(rng).unwrap().clone();
        for _ in 0..rng.random_range(1..4) {
            mutate(&mut input, corpus.choose(rng).unwrap(), rng);
        }
        let verdict = catch_unwind(AssertUnwindSafe(|| accepts(&input)));
        if verdict.unwrap_or_else(|_| panic!("the input was {}", input.escape_ascii())) {
            accepted += 1;
            let slot = rng.random_range(seeds.len()..corpus.len());
            corpus[slot] = input;
        }
    }
    println!("{count} inputs, {accepted} accepted");
    assert!(0 < accepted && accepted < count);
}

#[test]
fn no_decoder_or_parser_panics_or_accepts_a_second_spelling() {
    targets::all().into_iter().for_each(fuzz);
}
