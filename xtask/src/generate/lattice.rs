//! The constants that split a scalar k into k₁ + k₂λ with short k₁ and k₂ (Gallant, Lambert and
//! Vanstone).

use super::literal;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// The nearest integer to a/b, for b > 0.
fn nearest(a: BigInt, b: &BigInt) -> BigInt {
    (a * 2u8 + b).div_floor(&(b * 2u8))
}

/// A reduced basis of the (a, b) with a + bλ ≡ 0, and the multipliers that give the coordinates of
/// (k, 0) in it.
pub fn source(order: &BigUint, eigenvalue: &BigUint) -> String {
    let order = BigInt::from(order.clone());
    let dot = |u: &[BigInt; 2], v: &[BigInt; 2]| &u[0] * &v[0] + &u[1] * &v[1];
    let (mut u, mut v) = ([order.clone(), 0.into()], [-BigInt::from(eigenvalue.clone()), 1.into()]);
    while dot(&v, &v) < dot(&u, &u) {
        let quotient = nearest(dot(&u, &v), &dot(&v, &v));
        (u, v) = (v.clone(), [0, 1].map(|i| &u[i] - &quotient * &v[i]));
    }
    // (k, 0) = k(v₁·u − u₁·v)/det. Each vector takes the sign that makes its share positive.
    let sign = (&u[0] * &v[1] - &u[1] * &v[0]) / &order;
    let rows = [(&u, &v[1] * &sign), (&v, -&u[1] * &sign)].map(|(vector, share)| {
        let vector = vector.clone().map(|c| if share < BigInt::ZERO { -c } else { c });
        let multiplier = nearest(BigInt::from(share.magnitude() << 320), &order);
        format!(
            "    ({}, [{}, {}]),\n",
            literal::limbs(multiplier.magnitude(), 4, 4),
            vector[0],
            vector[1]
        )
    });
    // Rounding leaves at most half of each vector.
    assert!(
        (0..2).all(|i| (u[i].magnitude() + v[i].magnitude()).bits() <= 128),
        "the halves must fit in an i128"
    );
    format!(
        "\n/// For each short (a, b) with a + bλ ≡ 0: 2^320 times its share of (1, 0), and the vector.\n\
         #[rustfmt::skip]\npub const LATTICE: [([u64; 4], [i128; 2]); 2] = [\n{}];\n",
        rows.concat()
    )
}
