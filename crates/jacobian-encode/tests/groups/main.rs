//! Jacobians, checked on whole small groups, and the suites.
//!
//! Each type of field compiles the maps and the group laws again, so a test takes a run-time field
//! unless it would run longer than that takes.

#[path = "../common/small_groups.rs"]
mod small_groups;
#[path = "../common/suite.rs"]
mod suite;

mod any_genus;
mod characters;
mod decoding;
mod distribution;
mod families;
mod genus2;
mod law;
mod pairing;
mod sampling;
mod strategies;
mod suites;

use families::genus2_curves;
use field_core::internal::{BinaryElement, BinaryField};
use jacobian_encode::*;
use num_bigint::BigUint;
use small_groups::*;
use suite::{dst, rng};

type Prime = RuntimePrimeElement<'static>;

/// Zero, in the run-time field of this prime.
fn prime(p: impl Into<BigUint>) -> Prime {
    Box::leak(Box::new(RuntimePrimeField::new(&p.into().to_bytes_be()).unwrap())).zero()
}

/// Zero, in the run-time field that has the same prime as `F`.
fn prime_of<F: ff::PrimeField>() -> Prime {
    prime(BigUint::parse_bytes(&F::MODULUS.as_bytes()[2..], 16).unwrap())
}

/// Zero, in the run-time field that has the modulus of `B127`.
fn b127() -> BinaryElement<'static> {
    Box::leak(Box::new(BinaryField::new(&(1u128 << 127 | 3).to_be_bytes()).unwrap())).zero()
}

/// Takes each integer to its element of the field.
fn integers<F: FiniteField>(field: F) -> impl Fn(u64) -> F + Copy {
    move |n| field.integer_like(n)
}

fn polynomial<F: FiniteField>(field: F, coefficients: &[u64]) -> Vec<F> {
    coefficients.iter().map(|&c| field.integer_like(c)).collect()
}

/// A Jacobian and some of its divisors, over another type for the same small field. A compiled
/// field adds them about three times as fast, and this way no map is compiled for it.
fn moved_to<F: FiniteField, G: FiniteField>(
    field: G,
    curve: &dyn Encoding<Field = F>,
    classes: &[Divisor<F>],
) -> (Jacobian<G>, Vec<Divisor<G>>) {
    let element = |value: &F| {
        let mut bytes = vec![0; value.byte_len()];
        value.write_bytes(&mut bytes);
        field.read_bytes(&bytes).unwrap()
    };
    let list = |values: &[F]| Vec::from_iter(values.iter().map(element));
    let equation = curve.equation().unwrap();
    let jacobian = Jacobian::new(&list(&equation.f), &list(&equation.h)).unwrap();
    let class = |d: &Divisor<F>| jacobian.divisor(&list(d.u()), &list(d.v()), d.n()).unwrap();
    let classes = classes.iter().map(class).collect();
    (jacobian, classes)
}
