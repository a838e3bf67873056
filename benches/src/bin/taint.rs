//! Runs every constant-time operation on secrets that valgrind's memcheck takes for undefined, so
//! that it reports any branch or address that depends on them. `taint control` must be reported.

use benches::secret::{leaky_control, operations};
use field_core::internal::{Instructions, mark_secret};
use rand::{Rng, SeedableRng, rngs::StdRng};

/// Valgrind leaves ADX out of `cpuid`, so the kernel is asked.
fn cpu_has_adx() -> bool {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    ["adx", "bmi2"].iter().all(|flag| info.split_whitespace().any(|word| word == *flag))
}

fn main() {
    let control = std::env::args().any(|argument| argument == "control");
    let operations = if control { vec![leaky_control()] } else { operations() };
    for (backend, sets) in benches::backends() {
        Instructions::limit_to(sets);
        if sets.contains(&Instructions::Adx) && cpu_has_adx() {
            #[allow(unsafe_code)]
            // SAFETY: the CPU has the instructions, and valgrind runs them.
            unsafe {
                Instructions::Adx.force();
            }
        }
        for operation in &operations {
            let mut secret = [0; _];
            StdRng::seed_from_u64(1).fill_bytes(&mut secret);
            mark_secret(&mut secret);
            (operation.run)(&secret);
        }
        let in_use = Vec::from_iter(Instructions::ALL.into_iter().filter(|set| set.in_use()));
        let count = operations.len();
        println!("{count} operations ran on secrets, on the backend {backend}, with {in_use:?}");
    }
}
