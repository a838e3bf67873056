//! The towers, beside polynomials in w modulo w^m − ξ.

use crate::rng;
use field_core::ff::{Field, PrimeField};
use field_core::internal::{CoordinateArray, FieldStructure, QuadraticBase};
use field_core::unstable::pairings::{Additive, Frobenius, PairingParams, Target, Tower};
use field_core::{Fp2, internal::integer};
use rand::RngExt;

fn coefficients<P: PairingParams>(x: &Target<P>) -> Vec<Fp2<P::Base>> {
    (0..Target::<P>::DEGREE).map(|power| *x.coefficient(power)).collect()
}

fn xi<F: QuadraticBase>() -> Fp2<F> {
    Fp2 { c0: if F::I_SQUARED.is_none() { F::ONE } else { F::ZERO }, c1: F::ONE }
}

fn schoolbook<F: QuadraticBase>(a: &[Fp2<F>], b: &[Fp2<F>]) -> Vec<Fp2<F>> {
    let m = a.len();
    let term =
        |k: usize, i: usize| if i <= k { a[i] * b[k - i] } else { a[i] * b[m + k - i] * xi() };
    (0..m).map(|k| (0..m).map(|i| term(k, i)).sum()).collect()
}

/// Elements whose parts are 0, or at random, or stored as about 0, p or 2p. Those fill the wide values.
fn operands<P: PairingParams>(count: usize) -> Vec<Target<P>> {
    let (rng, zero) = (&mut rng(), P::Base::ZERO);
    let stored_as_one = P::Base::TWO_INV.pow([8 * size_of::<P::Base>() as u64]);
    // Reading bytes leaves a value below p, and a negative is taken from 2p.
    let canonical = |x: P::Base| P::Base::from_repr(x.to_repr()).unwrap();
    let stored_as_one = canonical(stored_as_one);
    let (below_p, below_2p) = (canonical(-stored_as_one), -stored_as_one);
    let mut element = || {
        let pool = [zero, stored_as_one, below_p, below_2p, below_2p, Field::random(rng)];
        let kinds = rng.random_range(1..=pool.len());
        CoordinateArray::from_fn(|_| pool[pool.len() - 1 - rng.random_range(0..kinds)])
    };
    (0..count).map(|_| element()).chain([CoordinateArray::from_fn(|_| below_2p)]).collect()
}

fn products_equal_the_schoolbook<P: PairingParams>() {
    let operands = operands::<P>(60);
    for a in &operands {
        for b in &operands {
            let expected = schoolbook(&coefficients::<P>(a), &coefficients::<P>(b));
            assert_eq!(coefficients::<P>(&a.product(b)), expected);
        }
        assert!(bool::from(a.square().equal_mask(&a.product(a))));
        assert!(bool::from(a.product(&a.inverted()).equal_mask(&Tower::one())));
        let zero = a.minus(a);
        assert!(bool::from(zero.inverted().equal_mask(&zero)));
    }
}

/// This also checks γ, and so that w has the degree m over F_p².
fn frobenius_is_the_power_p<P: PairingParams>() {
    let (x, frobenius) = (operands::<P>(1)[0], Frobenius::new(P::GAMMA));
    let power = P::Base::ZERO.with_order(|p| {
        (0..integer::bit_length(p)).rev().fold(Target::<P>::one(), |power, bit| {
            if integer::bit(p, bit) { power.square().product(&x) } else { power.square() }
        })
    });
    assert!(bool::from(frobenius.apply(&x).equal_mask(&power)));
    let w = Target::<P>::one().times_generator();
    let orbit = std::iter::successors(Some(frobenius.apply(&w)), |y| Some(frobenius.apply(y)));
    assert_eq!(orbit.take(24).position(|y| y.equal_mask(&w).into()), Some(P::BYTE_ORDER.len() - 1));
}

crate::on_both!([Bls12381Pairing, Cp8Pairing]: products_equal_the_schoolbook, frobenius_is_the_power_p);
