//! A class as a divisor of the original curve y² = f(x), where its endomorphisms are simple.

use super::class::{Class, Mumford};
use super::sextic::Sextic;
use field_core::{FiniteField, internal::Lanes};

/// The two points with u(x) = 0 and d·y = v(x). Both polynomials run from the constant up, and are
/// read as binary forms: each degree that u lacks is a point at infinity, where d·y/x³ = v₃.
#[derive(Clone, Copy, Debug)]
pub struct Forms<L> {
    pub u: [L; 3],
    pub v: [L; 4],
    pub d: L,
}

/// Replaces p(x) by p(x + c), where `times_shift` multiplies by c.
pub fn taylor_shift<L: Lanes>(p: &mut [L], times_shift: impl Fn(L) -> L) {
    for done in 1..p.len() {
        for i in (done..p.len()).rev() {
            p[i - 1] = p[i - 1] + times_shift(p[i]);
        }
    }
}

/// A cubic modulo X² + u₁X + u₀.
pub fn remainder<L: Lanes>([c0, c1, c2, c3]: [L; 4], [u0, u1]: [L; 2]) -> [L; 2] {
    let carry = c2 - c3 * u1;
    [c0 - carry * u0, c1 - carry * u1 - c3 * u0]
}

impl<L: Lanes> Forms<L> {
    pub fn select(mask: L::Mask, set: &Self, clear: &Self) -> Self {
        let (u, v) = (L::select_all(mask, set.u, clear.u), L::select_all(mask, set.v, clear.v));
        Self { u, v, d: L::select(mask, set.d, clear.d) }
    }

    fn shifted(mut self, shift: L) -> Self {
        taylor_shift(&mut self.u, |c| shift * c);
        taylor_shift(&mut self.v, |c| shift * c);
        self
    }
}

impl<F: FiniteField> Sextic<F> {
    /// The image of a class under a map of divisors, which need not be right for the identity.
    #[inline]
    pub(super) fn map_forms<L: Lanes<Scalar = F>>(
        &self,
        class: &Class<L>,
        map: impl FnOnce(Forms<L>) -> Forms<L>,
    ) -> Class<L> {
        // X = z/t for t = x − x₀, so each polynomial is read backwards.
        let Class { u: [u0, u1], v: [v0, v1], z, d } = *class;
        let (x0, zero) = (L::splat(self.x0), z.constant(0));
        let forms =
            Forms { u: [z.squared(), u1 * z, u0], v: [zero, zero, v1 * z, v0], d: d * z.cubed() };
        let Forms { u: [z, u1, u0], v: [v3, v2, v1, v0], d } = map(forms.shifted(-x0)).shifted(x0);

        // No point has x = x₀, so the new z is not zero.
        let (u, z2) = ([u0 * z, u1], z.squared());
        let v = remainder([v0 * z * z2, v1 * z2, v2 * z, v3], u);
        Mumford { u, v }.on_scales(z, d).unless(class.is_identity())
    }
}
