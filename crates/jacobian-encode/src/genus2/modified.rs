//! The group law, on a class that carries the curve of its scales. On an elliptic curve the like is
//! called modified Jacobian coordinates (Cohen, Miyaji and Ono,
//! <https://doi.org/10.1007/3-540-49649-1_6>).
//!
//! Each formula is the affine one on that curve, and what would be a denominator multiplies a scale.
//! The chord and the tangent are those of `congruence`. Every case is computed, and the right one
//! is selected:
//!
//! | case | what fixes the sum |
//! |---|---|
//! | The classes share no x | The chord |
//! | They do, and v₁ + v₂ is not zero at a root of u₂ | The tangent |
//! | Each fails at a different root of u₂ | The sum or the difference of the two congruences |
//! | A point meets its opposite | Those two cancel, and the other two points are the result |
//!
//! The last case takes the same steps as the others, on other values. The formulas are our own, and
//! `docs/derivations/genus-2-law.md` derives them. They give the same class as Cantor's algorithm,
//! <https://doi.org/10.1090/S0025-5718-1987-0866101-0>.

use super::class::{Class, Mumford};
use super::congruence::{Congruence, Solution, difference, dot, sum};
use field_core::internal::Lanes;

/// A class on the curve Y² = `lead`·G(X), where G = X⁶ + g₅X⁵ + … + g₀ and `lead` is no square.
#[derive(Clone, Copy, Debug)]
pub struct Modified<L> {
    pub class: Class<L>,
    pub lead: L,
    /// [g₂, g₃, g₄, g₅]. No formula needs the others.
    pub g: [L; 4],
}

impl<L: Lanes> Modified<L> {
    /// Takes the value of `other` where the mask is set.
    #[inline(always)]
    pub fn assign_where(&mut self, mask: L::Mask, other: &Self) {
        self.class = L::select_all(mask, other.class.to_array(), self.class.to_array()).into();
        self.lead.assign_where(mask, &other.lead);
        self.g = L::select_all(mask, other.g, self.g);
    }

    /// The tangent, and [t₀, t₁]. Without remainders, G/u = X⁴ + k₃X³ + … and
    /// G/(u·`other.u`) = X² + t₁X + t₀.
    #[inline(always)]
    fn tangent(&self, other: &Mumford<L>) -> (Congruence<L>, [L; 2]) {
        let (Class { u: [u0, u1], v, .. }, [g2, g3, g4, g5]) = (self.class, self.g);
        let [b0, b1] = other.u;
        let k3 = g5 - u1;
        let k2 = g4 - u0 - u1 * k3;
        let k1 = g3 - dot([u1, k2], [u0, k3]);
        let t1 = k3 - b1;
        let t0 = k2 - b0 - b1 * t1;
        let remainder = [g2 - dot([u1, k1], [u0, k2]) - b0 * t0, k1 - dot([b1, t0], [b0, t1])];
        let target = [dot([self.lead, remainder[0]], [-v[1], v[1]]), self.lead * remainder[1]];
        (Congruence { factor: sum(v, other.v), target }, [t0, t1])
    }

    /// The sum with the pair whose u is `other_u`, or with the class itself if that is none; and the
    /// cubic that gave it.
    ///
    /// If the congruence has no single solution, opposite points cancel. Unless `may_cancel`, that
    /// case is left out, and gives d = 0.
    #[inline(always)]
    fn combine(
        &self,
        other_u: Option<[L; 2]>,
        congruence: &Congruence<L>,
        [t0, t1]: [L; 2],
        may_cancel: bool,
    ) -> (Self, Solution<L>) {
        let Class { u: u @ [u0, u1], v: [v0, v1], z, d } = self.class;
        let Congruence { factor: [e0, e1], target: [w0, w1] } = *congruence;
        let [mut r, p, q] = congruence.resultant(other_u.unwrap_or(u));
        let [mut s0, mut s1] = congruence.solve(p, q);
        let (solution, mut by_d) = (Solution { s: [s0, s1], r }, -r);

        // With s = e₁X − p, which vanishes at the other class's remaining point, and with r = 0, the
        // steps below give the u of the two remaining points.
        let cancels = may_cancel.then(|| r.zero_mask());
        if let Some(cancels) = cancels {
            [s0, s1, r, by_d] = L::select_all(cancels, [-p, e1, e1, e1], [s0, s1, r, by_d]);
        }
        let (lead, rv0, rv1) = (self.lead * r.squared(), r * v0, r * v1);
        let [curve_term, v_term] = match cancels {
            Some(cancels) => L::select_all(cancels, [z.constant(0); 2], [lead, rv1]),
            None => [lead, rv1],
        };

        // n₂X² + n₁X + n₀ = (s²u + 2srv − r²·lead·G/u)/`other_u`.
        let (s1_squared, twice_s1, minus_curve_term) = (s1.squared(), s1.doubled(), -curve_term);
        let n2 = s1_squared - curve_term;
        let mut n0 = s0.squared() + dot([twice_s1, v_term], [minus_curve_term, t0]);
        let n1 = match other_u {
            None => dot([twice_s1, s0], [minus_curve_term, t1]),
            Some(other_u) => {
                // u/`other_u` = 1 + h₁/X + h₀/X² + …
                let ([gap, h1], cross) = (difference(u, other_u), twice_s1 * s0);
                n0 = n0 + dot([h1, cross], [gap - h1 * other_u[1], s1_squared]);
                cross + dot([h1, s1_squared], [minus_curve_term, t1])
            }
        };

        // The cubic is rv + s·u, and n₂u ≡ a₁X + a₀ modulo the new u.
        let [mut a0, mut a1] = [u0 * n2 - n0, u1 * n2 - n1];
        if let Some(cancels) = cancels {
            // The line through the two remaining points, or the tangent if they are equal.
            let own_point = if other_u.is_some() { e1 * u1 - e0 } else { s0 };
            let line = [own_point, dot([w0, e1], [w1, p]), z.constant(0)];
            [s0, a0, a1] = L::select_all(cancels, line, [s0, a0, a1]);
        }
        let (new_u0, n2_squared, minus_top) = (n0 * n2, n2.squared(), -(s1 * a1));
        let v = [
            dot([n2_squared, dot([rv0, n2], [s0, a0])], [minus_top, new_u0]),
            dot([n2, dot([s1, a0], [s0, a1]) + rv1 * n2], [minus_top, n1]),
        ];
        let [g2, g3, g4, g5] = self.g;
        let sum = Self {
            class: Class { u: [new_u0, n1], v, z: z * n2, d: d * by_d },
            lead,
            g: [g2 * n2_squared.squared(), g3 * (n2_squared * n2), g4 * n2_squared, g5 * n2],
        };
        (sum, solution)
    }

    /// One step of [`double_times`](Self::double_times), which also gives its cubic.
    #[inline(always)]
    pub fn double_with_cubic(&mut self, may_cancel: bool) -> Solution<L> {
        let (tangent, t) = self.tangent(&self.class.mumford());
        let (twice, solution) = self.combine(None, &tangent, t, may_cancel);
        *self = twice;
        solution
    }

    /// Doubles the class `count` times. The identity stays the identity.
    ///
    /// Only a Weierstrass point cancels. If the class holds one and `may_cancel` is not set, d
    /// becomes 0.
    #[inline(never)]
    pub fn double_times(&mut self, count: usize, may_cancel: bool) {
        for _ in 0..count {
            self.double_with_cubic(may_cancel);
        }
    }

    /// Adds any pair on the same scales. The result is wrong if the class is the identity.
    #[inline(never)]
    pub fn add(&mut self, other: &Mumford<L>) {
        self.add_with_cubic(other);
    }

    /// The same, which also gives its cubic.
    #[inline(always)]
    pub fn add_with_cubic(&mut self, other: &Mumford<L>) -> Solution<L> {
        let chord = Congruence::chord(&self.class.mumford(), other);
        let (tangent, t) = self.tangent(other);
        // Of their sum and their difference, one whose factor has degree 1 if either's has.
        let [sum, difference] = [sum::<L>, difference::<L>].map(|operation| Congruence {
            factor: operation(chord.factor, tangent.factor),
            target: operation(chord.target, tangent.target),
        });
        let both = Congruence::select(sum.factor[1].zero_mask(), &difference, &sum);
        let fails = |congruence: &Congruence<L>| congruence.resultant(other.u)[0].zero_mask();
        let second_best = Congruence::select(fails(&tangent), &both, &tangent);
        let congruence = Congruence::select(fails(&chord), &second_best, &chord);
        let (sum, solution) = self.combine(Some(other.u), &congruence, t, true);
        *self = sum;
        solution
    }

    /// The sum with a pair on the same scales, by the chord alone. It has d = 0 if they share an x.
    #[inline]
    pub fn add_by_chord(&self, other: &Mumford<L>) -> Class<L> {
        let (chord, (_, t)) =
            (Congruence::chord(&self.class.mumford(), other), self.tangent(other));
        self.combine(Some(other.u), &chord, t, false).0.class
    }
}
