//! The tangents and chords of Miller's loop, on the twist y² = x³ + 4ξ that holds G2.
//!
//! A point (x, y) of the twist is (x/w², y/w³) on the curve. The formulas are those of Costello, Lange
//! and Naehrig (<https://eprint.iacr.org/2009/615>, section 5), with the letters of Aranha et al.
//! (<https://eprint.iacr.org/2010/526>, section 4).

use super::field::{Base, Fp6, Fp12};
use field_core::Fp2;
use field_core::internal::Lanes;
use field_core::unstable::pairings::{Additive, Tower};

/// The function `constant` − `by_x`·x·w² + `by_y`·y·w³ on the curve.
#[derive(Clone, Copy, Debug)]
pub struct Line<L> {
    pub constant: Fp2<L>,
    pub by_x: Fp2<L>,
    pub by_y: Fp2<L>,
}

/// A multiple (X : Y : Z) of a point of G2.
pub struct Multiple<L> {
    pub x: Fp2<L>,
    pub y: Fp2<L>,
    pub z: Fp2<L>,
}

impl<L: Lanes<Scalar = Base>> Multiple<L> {
    /// Doubles the point, and gives its tangent.
    #[inline(never)]
    pub fn double(&mut self) -> Line<L> {
        let Self { x, y, z } = &*self;
        let (b, c, j) = (&y.square(), &z.square(), &x.square());
        // E = 3·4ξ·Z², H = 2YZ and A = 2XY.
        let e = &c.times_generator().times(4).times(3);
        let (h, a) = (y.plus(z).square().minus_both(b, c), x.plus(y).square().minus_both(b, j));
        let twice_e = &e.plus(e);
        let f = &twice_e.plus(e);
        *self = Self {
            x: a.product(&b.minus(f)),
            y: b.plus(f).square().minus(&twice_e.square().times(3)),
            z: b.times(4).product(&h),
        };
        Line { constant: b.minus(e), by_x: j.times(3), by_y: h }
    }

    /// Adds the affine point (x₂, y₂), and gives the chord. The two must have different x.
    #[inline(never)]
    pub fn add(&mut self, [x2, y2]: [&Fp2<L>; 2]) -> Line<L> {
        let Self { x, y, z } = &*self;
        let (theta, lambda) = (y.minus(&y2.product(z)), x.minus(&x2.product(z)));
        let d = &lambda.square();
        let (e, g) = (&lambda.product(d), &x.product(d));
        let h = &e.plus(&z.product(&theta.square())).minus_both(g, g);
        let cross = |[a, b]: [&Fp2<L>; 2], [c, d]: [&Fp2<L>; 2]| {
            Fp2::reduce(&a.wide_product(b).minus(&c.wide_product(d)))
        };
        *self =
            Self { x: lambda.product(h), y: cross([&theta, &g.minus(h)], [e, y]), z: z.product(e) };
        Line { constant: cross([&theta, x2], [&lambda, y2]), by_x: theta, by_y: lambda }
    }
}

impl<L: Lanes<Scalar = Base>> Line<L> {
    /// f times the line's value at a point, which is given as (−x, y).
    #[inline(never)]
    pub fn multiply(&self, [minus_x, y]: [&L; 2], f: &Fp12<L>) -> Fp12<L> {
        // With v = w², the value is (l₀ + l₂v) + l₃v·w.
        let scaled = |c: &Fp2<L>, by| Fp2 { c0: c.c0.mul_ref(by), c1: c.c1.mul_ref(by) };
        let (l0, l2, l3) = (&self.constant, &scaled(&self.by_x, minus_x), &scaled(&self.by_y, y));
        Fp12::karatsuba(
            &f.c0.wide_product_by_linear(l0, l2),
            &f.c1.wide_product_by_monomial(l3),
            &f.c0.plus(&f.c1).wide_product_by_linear(l0, &l2.plus(l3)),
            Fp6::reduce,
        )
    }
}
