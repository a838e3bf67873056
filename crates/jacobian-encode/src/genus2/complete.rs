//! A group law without exceptions: every case is computed, and the right one is selected.

use super::formulas::{Class, Congruence, Sextic};
use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use field_core::{FiniteField, internal::Lanes};

impl<F: FiniteField> ConditionallySelectable for Class<F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        F::select_all(choice, set.to_array(), clear.to_array()).into()
    }
}

impl<F: FiniteField> Class<F> {
    pub fn identity(field: &F) -> Self {
        [field.zero_like(); 6].into()
    }

    pub fn is_identity(&self) -> Choice {
        self.z.vanishes()
    }

    pub fn negate(&self) -> Self {
        Self { v: self.v.map(|c| -c), ..*self }
    }

    /// Both classes on the same scales.
    fn align(&self, other: &Self) -> [Self; 2] {
        let (z, d) = (self.z * other.z, self.d * other.d);
        [self.rescaled(other.z, other.d), other.rescaled(self.z, self.d)].map(|(u, v)| Self {
            u,
            v,
            z,
            d,
        })
    }

    pub fn equals(&self, other: &Self) -> Choice {
        let [a, b] = self.align(other);
        let (first, second) = (self.is_identity(), other.is_identity());
        first & second | !(first | second) & a.u.ct_eq(&b.u) & a.v.ct_eq(&b.v)
    }

    /// zd, which is zero only for the identity.
    pub fn denominator(&self) -> F {
        self.z * self.d
    }

    /// The same class with z = d = 1, given 1/(zd).
    pub fn normalize(&self, inverse: F) -> Self {
        let ((u, v), one) = (self.rescaled(inverse * self.d, inverse * self.z), inverse.one_like());
        Self { u, v, z: one, d: one }
    }
}

impl<F: FiniteField> Congruence<F> {
    fn select(choice: Choice, set: &Self, clear: &Self) -> Self {
        let factor = F::select_all(choice, set.factor, clear.factor);
        Self { factor, target: F::select_all(choice, set.target, clear.target) }
    }
}

impl<F: FiniteField> Sextic<F> {
    /// Whether the class is the identity, or u divides G − v².
    pub fn contains(&self, class: &Class<F>) -> Choice {
        let (g, [u0, u1], [v0, v1]) = (self.scaled(class.z, class.d, 0), class.u, class.v);
        let k = Self::quotient(&g, class.u, class.v);
        let linear = (g[1] - (v0 * v1).doubled()).ct_eq(&(u1 * k[0] + u0 * k[1]));
        class.is_identity() | linear & (g[0] - v0.squared()).ct_eq(&(u0 * k[0]))
    }

    /// The class of any two points on the scales z and d: by their chord, by the tangent if they
    /// are equal, and the identity if they are opposite.
    fn pair(&self, [[x1, y1], [x2, y2]]: [[F; 2]; 2], z: F, d: F) -> Class<F> {
        let g = self.scaled(z, d, 1);
        let horner = |[value, slope]: [F; 2], &c: &F| [value * x1 + c, slope * x1 + value];
        let derivative = g[..6].iter().rev().fold([g[6], z.zero_like()], horner)[1];
        let same_x = x1.ct_eq(&x2);
        let [rise, run] = F::select_all(same_x, [derivative, y1.doubled()], [y1 - y2, x1 - x2]);
        let z = F::select(same_x & (y1 + y2).vanishes(), z.zero_like(), z);
        Class { u: [x1 * x2, -(x1 + x2)], v: [run * y1 - rise * x1, rise], z, d: d * run }
    }

    /// The class of any two points (x − x₀, y) of the original curve.
    pub fn sum_of_two(&self, points: [[F; 2]; 2]) -> Class<F> {
        let (images, z) = Self::images(points);
        self.pair(images, z, z.one_like())
    }

    /// The sum of any two classes.
    pub fn add(&self, first: &Class<F>, second: &Class<F>) -> Class<F> {
        let [a, b] = first.align(second);
        // The chord's congruence is empty at a shared x, and the tangent's where v₁ + v₂ = 0.
        // Unless these meet, one of them or their sum determines the cubic.
        let (chord, tangent) = (Congruence::chord(a.u, a.v, b.u, b.v), self.tangent(&a, b.u, b.v));
        let plus = |x: [F; 2], y: [F; 2]| [x[0] + y[0], x[1] + y[1]];
        let both = Congruence {
            factor: plus(chord.factor, tangent.factor),
            target: plus(chord.target, tangent.target),
        };
        let fails = |congruence: &Congruence<F>| congruence.resultant(b.u)[0].vanishes();
        let second_best = Congruence::select(fails(&tangent), &both, &tangent);
        let congruence = Congruence::select(fails(&chord), &second_best, &chord);
        let (mut sum, [_, resultant]) = self.combine(&a, b.u, &congruence);

        // Where they meet, at X = −e₀/e₁, two opposite points cancel and the other two remain.
        // If both pairs cancel then e₁ = 0, which gives the identity.
        let [e0, e1] = F::select_all(a.u.ct_eq(&b.u), tangent.factor, chord.factor);
        let e1_squared = e1.squared();
        let remaining = [a, b].map(|class| {
            let x = e0 - class.u[1] * e1;
            [x, (class.v[1] * x + class.v[0] * e1) * e1_squared]
        });
        sum.conditional_assign(&self.pair(remaining, a.z * e1, a.d), resultant.vanishes());
        sum.conditional_assign(first, second.is_identity());
        sum.conditional_assign(second, first.is_identity());
        sum
    }
}
