//! Reduction, by half of Euclid's algorithm.
//!
//! The functions that vanish on (u, v) are the combinations of u and v − y. Euclid's algorithm on u
//! and v finds the two combinations R₁ − C₁·y and R₂ − C₂·y with the fewest poles. The first meets the
//! curve in the negative of the reduced divisor, which is
//!
//! ```text
//! A = R₁ + C₁·h,   G = C₁·f,   u′ = (R₁·A − C₁·G)/u,   v′ = (R₂·A − C₂·G)/(R₁·C₂ − R₂·C₁).
//! ```
//!
//! Both divisions are exact, so g + 2 leading coefficients of each term suffice. If two points at
//! infinity are rational, y − Y takes the place of y, where Y is the expansion of y at the heavier one.
//! Then h becomes h + 2Y, and f becomes zero.

use super::class::{Class, ScaledDivisor};
use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Modulus, Padded, Row, divsteps};
use super::secret_int::SecretInt;
use field_core::internal::Lanes;

/// The curve in the coordinate y − Y, near infinity.
struct Expansion<'a, L> {
    /// How many points at infinity the divisor holds, when it is filled up to degree g and opposite
    /// points have cancelled.
    j: SecretInt<L>,
    /// Y, from x^(g + 1) down to the power that the curve's own list ends at.
    y: Padded<'a, L>,
    /// g + 2 coefficients of h from x^(g + 1) down, and of f from x^(2g + 2 − j) down.
    h: Padded<'a, L>,
    f: Padded<'a, L>,
}

impl<L: Lanes> LaneCurve<L> {
    /// The class of a composition, or of the opposite of a class.
    #[inline(never)]
    pub(super) fn reduce<'a>(&'a self, divisor: &ScaledDivisor<'a, L>) -> Class<L> {
        let (terms, most) = (self.genus + 2, self.most_at_infinity());
        let expansion = &self.expansion(divisor);
        let [first, second] = self.reduced_basis(divisor, expansion);
        let ((r1, [c1]), (r2, [c2])) =
            ((first.remainder, first.cofactors), (second.remainder, second.cofactors));

        // Lists that are added must start at one power. If that of R₁ starts at x^t, those of C₁, A and
        // G start at x^(t − g − 1 + j), x^(t + j) and x^(t + g + 1).
        let raised =
            r1.resized(terms + most).window(SecretInt::splat(most) - expansion.j, most, terms);
        let a = raised + c1.leading_product(expansion.h, terms);
        let g = c1.leading_product(expansion.f, terms);
        let mut old_u = Modulus::new(divisor.u, terms);
        let mut over_u = |r: Padded<'a, L>, c: Padded<'a, L>, length| {
            old_u.series(r.leading_product(a, length) - c.leading_product(g, length), length)
        };
        let ((u, u_scale), (v, _)) = (over_u(r1, c1, terms - 1), over_u(r2, c2, terms));
        // R₁·C₂ − R₂·C₁ is u times a constant, which its first coefficient shows.
        let z = u_scale * L::sum_of_products([&r1[0], &c2[0]], [&-r2[0], &c1[0]]);
        let v = v + expansion.y.leading(terms.min(expansion.y.len())).scaled(&z);

        // The list of u′ starts at x^(2t + j − deg u), and that of v′ at x^(g + 1).
        let size = first.top + first.top + expansion.j - divisor.u.degree;
        self.finish(Aligned::trim(u, size, most.min(self.genus)), size, (v, z))
    }

    fn expansion<'a>(&'a self, divisor: &ScaledDivisor<'a, L>) -> Expansion<'a, L> {
        let (terms, parity) = (self.genus + 2, SecretInt::splat(self.genus % 2));
        let (none, h) = (divisor.v.with(&[]), divisor.v.with(&self.h));
        let h = if h.is_empty() { h } else { h.resized(terms) };
        let Some(plus) = &self.plus else {
            let j = SecretInt::from_mask((divisor.u.degree + parity).bit_mask(0));
            let f =
                h.with(&self.f).resized(2 * terms - 1).window(j, self.most_at_infinity(), terms);
            return Expansion { j, y: none, h, f };
        };
        let (plus, excess) = (h.with(plus), divisor.imbalance + parity);
        let (minus, at_minus) =
            (-plus - h.leading(plus.len()), excess.less_mask(SecretInt::splat(0)));
        let y = Padded::select(at_minus, minus, plus);
        let j = SecretInt::select(at_minus, -excess, excess);
        Expansion { j, y, h: y.leading(terms) + y.leading(terms) + h, f: none }
    }

    /// (R₁, C₁) and (R₂, C₂). The list of each C starts g + 1 − j powers below that of its R.
    #[inline(never)]
    fn reduced_basis<'a>(
        &self,
        ScaledDivisor { u, v, z, .. }: &ScaledDivisor<'a, L>,
        Expansion { j, y, .. }: &Expansion<'a, L>,
    ) -> [Row<'a, L, 1>; 2] {
        let (terms, most) = (self.genus + 2, self.most_at_infinity());
        // The degree of v − Y is at most g + 1 − j + steps.
        let steps =
            if y.is_empty() { (self.genus + self.genus % 2).saturating_sub(2) } else { most };
        let difference = v.resized(steps + terms).leading(steps + terms + most) - y.scaled(z);
        let rows = [
            Row { remainder: u.coefficients, top: u.degree, cofactors: [v.with(&[])] },
            Row {
                remainder: difference.window(*j, most, steps + terms),
                top: SecretInt::splat(steps + terms - 1) - *j,
                cofactors: [v.with(v.arena.copy(1, 0, &[*z]))],
            },
        ];
        let [f, g] = divsteps(rows, steps, [terms; 2]);
        let g_is_first = g.top.less_mask(f.top);
        [(g, f), (f, g)].map(|(set, clear)| {
            let select = |set: Padded<'a, L>, clear: Padded<'a, L>| {
                Padded::select(g_is_first, set.leading(terms.min(set.len())), clear)
            };
            Row {
                remainder: select(set.remainder, clear.remainder),
                top: SecretInt::select(g_is_first, set.top, clear.top),
                cofactors: [select(set.cofactors[0], clear.cofactors[0])],
            }
        })
    }

    /// The class of a reduced divisor of `size` points, which has no two opposite ones. Those that u
    /// lacks are at infinity, and the coefficient of x^(g + 1) in v/z is the value of y/x^(g + 1) there.
    #[inline(never)]
    pub(super) fn finish<'a>(
        &self,
        u: Aligned<'a, L>,
        size: SecretInt<L>,
        (v, z): (Padded<'a, L>, L),
    ) -> Class<L> {
        let mut imbalance = SecretInt::splat(0);
        if let Some(plus) = &self.plus {
            let at_plus = v.resized(self.genus + 2)[0].equal_mask(plus[0] * z);
            let excess = SecretInt::select(at_plus, size - u.degree, u.degree - size);
            imbalance = excess - SecretInt::splat(self.genus % 2);
        }
        Self::shorten_v(&ScaledDivisor { u, v, z, imbalance })
    }

    /// The class of a divisor that is reduced but for the degree of v.
    #[inline(never)]
    pub(super) fn shorten_v(divisor: &ScaledDivisor<'_, L>) -> Class<L> {
        let (v, scale) = Modulus::new(divisor.u, divisor.v.len()).remainder(divisor.v);
        Class::new(ScaledDivisor { v, z: divisor.z * scale, ..*divisor })
    }
}
