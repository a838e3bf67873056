//! Runs every constant-time operation on secrets that valgrind's memcheck takes for undefined, so
//! that it reports any branch or address that depends on them. `taint control` must be reported.

use benches::secret::{leaky_control, operations};
use field_core::internal::{Instructions, mark_secret};
use rand::{Rng, SeedableRng, rngs::StdRng};

fn main() {
    let control = std::env::args().any(|argument| argument == "control");
    let operations = if control { vec![leaky_control()] } else { operations() };
    for (backend, sets) in benches::backends() {
        Instructions::limit_to(sets);
        for operation in &operations {
            let mut secret = [0; _];
            StdRng::seed_from_u64(1).fill_bytes(&mut secret);
            mark_secret(&mut secret);
            (operation.run)(&secret);
        }
        println!("{} operations ran on secrets, on the backend {backend}", operations.len());
    }
}
