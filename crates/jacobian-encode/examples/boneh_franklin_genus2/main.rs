//! Boneh and Franklin's identity-based encryption on the Jacobian of y² = x⁵ + 1.
//!
//! The prime p has 768 bits, and the Jacobian has p² + 1 elements. The suite's group has a prime
//! order ℓ of 256 bits, and the pairing takes values in F_p⁴, of 3,072 bits.
//! `cargo xtask pairing-curve --seed example` finds p and ℓ, and `gen-suite` printed the suite.
//!
//! **These parameters have had no review, and the pairing takes variable time.** Read
//! `../ibe/scheme.rs`, which says what that exposes, and then `../ibe/pairing.rs`.
//!
//! Run it with `cargo run --release --example boneh_franklin_genus2`.

mod curve;
#[path = "../ibe/pairing.rs"]
mod pairing;
#[path = "../ibe/scheme.rs"]
mod scheme;

fn main() -> Result<(), pairing::Failure> {
    scheme::demonstrate::<curve::Genus2>()
}
