//! The cubic through the points of two classes.
//!
//! The sum of (u₁, v₁) and (u₂, v₂) is the rest of the intersection with the cubic c = v₁ + s·u₁.
//! That is u = (c² − f̃)/u₁u₂, made monic, and v = −c mod u. Modulo u₂, the linear s satisfies
//!
//! ```text
//! s·(u₁ − u₂) ≡ v₂ − v₁   (the chord)   and   s·(v₁ + v₂) ≡ (f̃ − v₁²)/u₁   (the tangent).
//! ```
//!
//! Finding the cubic by linear algebra is as in Costello and Lauter,
//! <https://eprint.iacr.org/2011/306>.

use super::class::Mumford;
use field_core::internal::Lanes;

/// ab + cd, with one reduction where the field allows.
#[inline(always)]
pub fn dot<L: Lanes>([a, b]: [L; 2], [c, d]: [L; 2]) -> L {
    L::sum_of_products([&a, &b], [&c, &d])
}

#[inline(always)]
pub fn sum<L: Lanes>(a: [L; 2], b: [L; 2]) -> [L; 2] {
    [a[0] + b[0], a[1] + b[1]]
}

#[inline(always)]
pub fn difference<L: Lanes>(a: [L; 2], b: [L; 2]) -> [L; 2] {
    [a[0] - b[0], a[1] - b[1]]
}

/// The coefficients of X² and X³ in the product of two monic quadratics.
#[inline]
pub fn product_top<L: Lanes>([a0, a1]: [L; 2], [b0, b1]: [L; 2]) -> [L; 2] {
    [a0 + b0 + a1 * b1, a1 + b1]
}

/// A congruence s·factor ≡ target modulo a monic quadratic, for an unknown linear s.
#[derive(Clone, Copy, Debug)]
pub struct Congruence<L> {
    pub factor: [L; 2],
    pub target: [L; 2],
}

impl<L: Lanes> Congruence<L> {
    /// The cubic of the first pair must also pass through the second.
    #[inline(always)]
    pub fn chord(first: &Mumford<L>, second: &Mumford<L>) -> Self {
        Self { factor: difference(first.u, second.u), target: difference(second.v, first.v) }
    }

    #[inline(always)]
    pub fn select(mask: L::Mask, set: &Self, clear: &Self) -> Self {
        Self {
            factor: L::select_all(mask, set.factor, clear.factor),
            target: L::select_all(mask, set.target, clear.target),
        }
    }

    /// The resultant r of the factor e₁X + e₀ and the modulus, and then p and q. The inverse of the
    /// factor is (p − e₁X)/r, and q is e₁ times the constant of the modulus.
    #[inline(always)]
    pub fn resultant(&self, [b0, b1]: [L; 2]) -> [L; 3] {
        let [e0, e1] = self.factor;
        let (p, q) = (e0 - e1 * b1, e1 * b0);
        [dot([p, e0], [q, e1]), p, q]
    }

    /// r·s, from the p and q of [`resultant`](Self::resultant).
    #[inline(always)]
    pub fn solve(&self, p: L, q: L) -> [L; 2] {
        let ([e0, e1], [w0, w1]) = (self.factor, self.target);
        [dot([p, w0], [q, w1]), dot([w1, e0], [-w0, e1])]
    }
}

/// The solution of a congruence, as r·s and r. If r is zero, the congruence does not fix s.
#[derive(Clone, Copy, Debug)]
pub struct Solution<L> {
    pub s: [L; 2],
    pub r: L,
}

impl<L: Lanes> Solution<L> {
    /// r times the cubic v₁ + s·u₁, from the constant up.
    #[inline(always)]
    pub fn cubic(&self, &Mumford { u: [u0, u1], v: [v0, v1] }: &Mumford<L>) -> [L; 4] {
        let Self { s: [s0, s1], r } = *self;
        [dot([s0, u0], [r, v0]), dot([s1, u0], [s0, u1]) + r * v1, s0 + s1 * u1, s1]
    }
}

/// r times the cubic through two pairs, from the constant up, and r. That is zero if they share an X.
#[inline]
pub fn cubic_through<L: Lanes>(first: &Mumford<L>, second: &Mumford<L>) -> ([L; 4], L) {
    let chord = Congruence::chord(first, second);
    let [r, p, q] = chord.resultant(second.u);
    (Solution { s: chord.solve(p, q), r }.cubic(first), r)
}
