//! Prints the most stack that each batch call of a built-in suite takes on each backend, and fails
//! if that is more than the manual promises.

use benches::stack::{depth, needs};
use field_core::internal::Instructions;
use std::{hint::black_box, process::ExitCode};

/// The promise of `docs/platforms.md`. It leaves the caller room in a stack of 128 kB.
const LIMIT: usize = 120_000;

fn main() -> ExitCode {
    let control = depth(&mut || _ = black_box(&mut [0u8; LIMIT + 1]));
    assert!(control > LIMIT, "a call that is too deep was measured at {control} bytes");

    let mut fits = true;
    for (backend, sets) in benches::backends() {
        Instructions::limit_to(sets);
        let mut needs = needs();
        needs.sort_by_key(|need| (need.call, usize::MAX - need.bytes));
        needs.dedup_by_key(|need| need.call);
        for need in needs {
            let verdict = if need.bytes <= LIMIT { "" } else { ": TOO MUCH" };
            let kilobytes = need.bytes.div_ceil(1000);
            println!("{backend}: {} takes {kilobytes} kB, on {}{verdict}", need.call, need.suite);
            fits &= need.bytes <= LIMIT;
        }
    }
    if fits { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
