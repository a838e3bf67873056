//! The maps: over whole small fields, at full size, and over other crates' fields.
//!
//! Each type of field compiles every family again, so a test of a map takes a run-time field.

mod cost;
mod elliptic;
mod errors;
mod family;
mod foreign;
mod invariants;
mod literal;
mod rotated;
mod round_trip;
mod sweeps;

use curve_encodings::*;
use family::{Family, families, random, rng};
use field_core::internal::{BinaryElement, BinaryField};
use num_bigint::BigUint;

type Prime = RuntimePrimeElement<'static>;

/// Zero, in the run-time field of this prime.
fn prime(p: impl Into<BigUint>) -> Prime {
    Box::leak(Box::new(RuntimePrimeField::new(&p.into().to_bytes_be()).unwrap())).zero()
}

/// Zero, in the run-time field that has the same prime as `F`.
fn prime_of<F: ff::PrimeField>() -> Prime {
    prime(BigUint::parse_bytes(F::MODULUS.trim_start_matches("0x").as_bytes(), 16).unwrap())
}

/// Zero, in the run-time binary field whose modulus has these powers of x.
fn binary(powers: &[u32]) -> BinaryElement<'static> {
    let modulus: BigUint = powers.iter().map(|&power| BigUint::from(1u8) << power).sum();
    Box::leak(Box::new(BinaryField::new(&modulus.to_bytes_be()).unwrap())).zero()
}

/// The moduli of `B127` and `B283`.
const B127_POWERS: &[u32] = &[127, 1, 0];
const B283_POWERS: &[u32] = &[283, 12, 7, 5, 0];

/// The elements of a small prime or binary field.
fn elements<F: FiniteField>(field: F) -> Vec<F> {
    (0..field.with_order(|order| order[0])).map(|n| field.integer_like(n)).collect()
}

/// Every affine point.
fn points<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Vec<Point<F>> {
    let all = elements(curve.coefficient(0));
    all.iter().flat_map(|&x| all.iter().filter_map(move |&y| curve.point(x, y).ok())).collect()
}
