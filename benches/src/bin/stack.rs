//! Prints the most stack that each batch call of a built-in suite takes on each backend, and fails
//! if that is more than the manual promises.

use benches::stack::{cp8_needs, depth, needs, pairing_needs};
use field_core::internal::Instructions;
use jacobian_encode::engines::{Bls12381, Cp8};
use std::{hint::black_box, process::ExitCode};

/// The promise of `docs/platforms.md`. It leaves the caller room in a stack of 128 kB.
const LIMIT: usize = 120_000;
/// Its promise for the pairings and for CP8's suites, whose values are longer.
const LONG_LIMIT: usize = 350_000;

fn main() -> ExitCode {
    let control = depth(&mut || _ = black_box(&mut [0u8; LIMIT + 1]));
    assert!(control > LIMIT, "a call that is too deep was measured at {control} bytes");

    let mut fits = true;
    for (backend, sets) in benches::backends() {
        Instructions::limit_to(sets);
        let mut needs = needs();
        needs.sort_by_key(|need| (need.call, usize::MAX - need.bytes));
        needs.dedup_by_key(|need| need.call);
        let pairings = [pairing_needs::<Bls12381>("Bls12381"), pairing_needs::<Cp8>("Cp8")];
        let long = pairings.into_iter().flatten().chain(cp8_needs()).map(|need| (need, LONG_LIMIT));
        for (need, limit) in needs.into_iter().map(|need| (need, LIMIT)).chain(long) {
            let verdict = if need.bytes <= limit { "" } else { ": TOO MUCH" };
            let kilobytes = need.bytes.div_ceil(1000);
            println!("{backend}: {} takes {kilobytes} kB, on {}{verdict}", need.call, need.suite);
            fits &= need.bytes <= limit;
        }
    }
    if fits { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
