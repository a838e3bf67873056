//! Boneh and Franklin's identity-based encryption on their own curve, y² = x³ + 1, over a prime of
//! 1,536 bits. The scheme is in `../ibe/scheme.rs`, which also says what its timing exposes.
//! **The parameters have had no review.**
//!
//! Run it with `cargo run --release --example boneh_franklin`.

#[path = "../ibe/pairing.rs"]
mod pairing;
#[path = "../ibe/scheme.rs"]
mod scheme;
#[path = "generated/suite.rs"]
mod suite;

use jacobian_encode::{ff::Field, group::Curve};
use suite::{Elliptic, EllipticBase, EllipticElement};

impl pairing::Supersingular for Elliptic {
    const DEGREE: usize = 3;

    /// The point (x₀, y₀) is the divisor (x − x₀, y₀).
    fn mumford(element: &EllipticElement) -> [Vec<EllipticBase>; 2] {
        match element.to_affine().coordinates().into_option() {
            Some((x, y)) => [vec![-x, Field::ONE], vec![y]],
            None => [vec![Field::ONE], vec![]],
        }
    }
}

fn main() -> Result<(), pairing::Failure> {
    scheme::demonstrate::<Elliptic>()
}
