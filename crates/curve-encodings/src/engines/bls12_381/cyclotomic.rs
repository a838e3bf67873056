//! Powers in the cyclotomic subgroup of F_p¹², which has the order p⁴ − p² + 1.
//!
//! Write x = A + Bw + Cw² over F_p⁴, with a bar for conjugation there. Granger and Scott
//! (<https://eprint.iacr.org/2009/565>, section 3.1) show that AB = sC² + B̄, and that
//!
//! ```text
//! x² = (3A² − 2Ā) + (3sC² + 2B̄)w + (3B² − 2C̄)w².
//! ```
//!
//! So a run of squares needs only B and C (Karabina, <https://eprint.iacr.org/2010/542>). It keeps 3x in
//! the place of x, which takes the factors 3 out of the formula.

use super::field::{Base, Fp4, Fp12, MINUS_Z};
use field_core::Fp2;
use field_core::internal::{Compare, Lanes, assign_where, divide_each};
use field_core::unstable::pairings::{Additive, Tower};

/// The bits of −z, of which the lower half are reached by compressed squares. For each of the others,
/// a few whole squares cost less than finding A.
const BITS: [u32; 6] = [16, 48, 57, 60, 62, 63];
const COMPRESSED: usize = 3;

const _: () = {
    let [a, b, c, d, e, f] = BITS;
    assert!(1 << a | 1 << b | 1 << c | 1 << d | 1 << e | 1 << f == MINUS_Z);
};

/// 1/3⁶.
const UNSCALE: Base = Base::from_hex(
    "1482c67e19b0080fa5a516b824ed07198fdb75dc0c4799d95702b0ab350eea2d5874b3caff0ce0bed1903e28086d4d06",
);

/// A, B or C.
#[inline]
fn part<L: Lanes<Scalar = Base>>(x: &Fp12<L>, index: usize) -> Fp4<L> {
    Fp4 { c0: *x.coefficient(index), c1: *x.coefficient(index + 3) }
}

#[inline]
fn join<L: Lanes<Scalar = Base>>(parts: [&Fp4<L>; 3]) -> Fp12<L> {
    Fp12::from_coefficients(&mut |power| *parts[power % 3].coefficient(power / 3))
}

/// Sets x to t − 2x̄.
#[inline]
fn minus_twice_conjugate<L: Lanes<Scalar = Base>>(t: &Fp4<L>, x: &mut Fp4<L>) {
    x.c0 = t.c0.minus(&x.c0.plus(&x.c0));
    x.c1 = t.c1.plus(&x.c1.plus(&x.c1));
}

/// Sets x to st + 2x̄.
#[inline]
fn plus_twice_conjugate<L: Lanes<Scalar = Base>>(t: &Fp4<L>, x: &mut Fp4<L>) {
    x.c0 = x.c0.plus(&x.c0).plus_times_generator(&t.c1);
    x.c1 = t.c0.minus(&x.c1.plus(&x.c1));
}

/// Sets B and C to those of the square, where `square(y)` is 3y²; or is y², for those of 3x.
#[inline]
fn compressed_square<L: Lanes<Scalar = Base>>(
    [b, c]: [&mut Fp4<L>; 2],
    square: impl Fn(&Fp4<L>) -> Fp4<L>,
) {
    let (b_squared, c_squared) = (&square(b), &square(c));
    plus_twice_conjugate(c_squared, b);
    minus_twice_conjugate(b_squared, c);
}

/// The whole square, likewise.
#[inline(never)]
fn whole_square<L: Lanes<Scalar = Base>>(
    x: &Fp12<L>,
    square: impl Fn(&Fp4<L>) -> Fp4<L>,
) -> Fp12<L> {
    let (a, b, c) = (&mut part(x, 0), &mut part(x, 1), &mut part(x, 2));
    compressed_square([b, c], &square);
    minus_twice_conjugate(&square(a), a);
    join([a, b, c])
}

/// x².
pub fn square<L: Lanes<Scalar = Base>>(x: &Fp12<L>) -> Fp12<L> {
    whole_square(x, |y| y.square().map(|c| c.times(3)))
}

/// B and C of 3x^(2^n), for each of the lower bits n.
#[inline(never)]
fn compressed_squares<L: Lanes<Scalar = Base>>(x: &Fp12<L>) -> [[Fp4<L>; 2]; COMPRESSED] {
    let mut powers = [[1, 2].map(|index| part(x, index).map(|c| c.times(3))); COMPRESSED];
    let mut done = 0;
    for i in 0..COMPRESSED {
        powers[i] = powers[i.saturating_sub(1)];
        (done..BITS[i]).for_each(|_| compressed_square(powers[i].each_mut(), Fp4::square));
        done = BITS[i];
    }
    powers
}

/// 3x, from its B and C and the inverse of B's norm. For 3x the relation above is AB = sC² + 3B̄.
///
/// If B = 0, then C = 0 by that relation. So x lies in F_p⁴, where the subgroup has only 1.
#[inline(never)]
fn decompress<L: Lanes<Scalar = Base>>([b, c]: &[Fp4<L>; 2], inverse_norm: &Fp2<L>) -> Fp12<L> {
    let conjugate = &b.conjugate();
    let product = conjugate.map(|c| c.times(3)).plus_times_generator(&c.square());
    let mut a = product.product(&conjugate.scaled(inverse_norm));
    assign_where::<L, _>(&mut a, inverse_norm.zero_mask(), &Fp4::one().map(|c| c.times(3)));
    join([&a, b, c])
}

/// x^z.
#[inline(never)]
pub fn power_z<L: Lanes<Scalar = Base>>(x: &Fp12<L>) -> Fp12<L> {
    // The subgroup's order is odd, so either all of these powers are 1 or none is.
    let compressed = &compressed_squares(x);
    let norms = compressed.each_ref().map(|[b, _]| b.norm());
    let mut inverses = norms;
    divide_each(|_, x| x, |i| norms[i], &mut inverses, |x| x.inverted());

    let mut square = decompress(&compressed[0], &inverses[0]);
    let mut product = square;
    for i in 1..BITS.len() {
        if i < COMPRESSED {
            square = decompress(&compressed[i], &inverses[i]);
        } else {
            (BITS[i - 1]..BITS[i]).for_each(|_| square = whole_square(&square, Fp4::square));
        }
        product = product.product(&square);
    }
    let unscale = L::splat(UNSCALE);
    product.conjugate().map(|c| c.scaled(unscale))
}
