//! The value of Miller's function at a divisor.
//!
//! Where one of Miller's functions has a zero or a pole, its first coefficient in a fixed local
//! parameter stands for its value. That changes the product only by an n-th power, so the supports
//! may meet. The parameters are:
//!
//! | at | parameter |
//! |---|---|
//! | A point (x₀, y₀) that is not its own opposite | x − x₀ |
//! | One that is | y − y₀ |
//! | ∞, on a curve of odd degree | A τ with x ≈ c/τ² and y ≈ c^(g+1)/τ^(2g+1), where c leads f |
//! | ∞₊ and ∞₋, on one of even degree | 1/x |
//!
//! The choice of local parameters is our own.

use super::{Divisor, cantor::Step};
use crate::curve::{Curve, Infinity};
use alloc::vec::Vec;
use field_core::FiniteField;
use field_core::internal::{Polynomial, integer, small_power};

/// A value as a fraction, which saves the inversions.
pub type Fraction<F> = [F; 2];

pub fn product<F: FiniteField>(a: Fraction<F>, b: Fraction<F>) -> Fraction<F> {
    [a[0] * b[0], a[1] * b[1]]
}

/// A power by any integer.
fn power<F: FiniteField>([top, bottom]: Fraction<F>, exponent: isize) -> Fraction<F> {
    let fraction = if exponent < 0 { [bottom, top] } else { [top, bottom] };
    fraction.map(|part| small_power(part, exponent.unsigned_abs() as u32))
}

/// The leading coefficient of w ≠ 0.
fn lead<F: FiniteField>(w: &Polynomial<F>) -> F {
    w.coefficients()[w.coefficients().len() - 1]
}

/// u as the part that shares no root with `other`, and the rest.
fn separate<F: FiniteField>(u: &Polynomial<F>, other: &Polynomial<F>) -> [Polynomial<F>; 2] {
    let (mut apart, mut common) = (u.clone(), u.gcd(other));
    while common.degree() > Some(0) {
        apart = apart.divide(&common).0;
        common = apart.gcd(&common);
    }
    let rest = u.divide(&apart).0;
    [apart, rest]
}

/// A reduced divisor, at which functions are evaluated: E, and the points at infinity that give it
/// degree 0.
pub struct Support<'a, F> {
    curve: &'a Curve<F>,
    u: &'a Polynomial<F>,
    v: &'a Polynomial<F>,
    /// 2y + h on E, which is zero at its Weierstrass points.
    gap: Polynomial<F>,
    /// At such a point (α, β), x − α ≈ (y − β)²/c, where c is the value of f′ − h′v.
    curvature: Polynomial<F>,
    /// The multiplicity of ∞₊, on a curve of even degree.
    weight: isize,
}

impl<'a, F: FiniteField> Support<'a, F> {
    pub fn new(curve: &'a Curve<F>, b: &'a Divisor<F>) -> Self {
        Self {
            curve,
            u: &b.u,
            v: &b.v,
            gap: &(&b.v + &b.v) + &curve.h,
            curvature: &curve.f.derivative() - &(&curve.h.derivative() * &b.v),
            weight: curve.weight(b),
        }
    }

    /// The product of the first coefficients of w(x) ≠ 0 at the points of E over the roots of `u`.
    fn affine_value(&self, u: &Polynomial<F>, w: &Polynomial<F>) -> Fraction<F> {
        let one = self.curve.one;
        let mut value = [u.resultant(w), one];
        if !bool::from(value[0].zero_mask()) {
            return value;
        }
        // Round e takes the roots at which w has the order e, from its e-th Hasse derivative.
        let (mut u, mut binomials) = (u.clone(), alloc::vec![one; w.coefficients().len()]);
        value[0] = one;
        for order in 0..binomials.len() {
            let terms = w.coefficients()[order..]
                .iter()
                .zip(&binomials)
                .map(|(&c, &binomial)| c * binomial);
            let derivative = Polynomial::new(terms.collect::<Vec<F>>());
            let [finished, rest] = separate(&u, &derivative);
            value = product(
                value,
                [finished.resultant(&derivative), rest.gcd(&self.gap).resultant(&self.curvature)],
            );
            u = rest;
            (1..binomials.len()).for_each(|i| binomials[i] = binomials[i] + binomials[i - 1]);
        }
        value
    }

    /// deg u, which the points at infinity take away.
    fn degree(&self) -> isize {
        self.u.coefficients().len() as isize - 1
    }

    /// The first coefficient of w(x) ≠ 0 at infinity.
    fn at_infinity(&self, w: &Polynomial<F>) -> F {
        match lead(&self.curve.f) {
            c if self.curve.infinity != Infinity::Ramified || c == self.curve.one => lead(w),
            c => lead(w) * small_power(c, w.coefficients().len() as u32 - 1),
        }
    }

    /// Takes in the points at infinity, for a function with the same first coefficient at each.
    fn with_infinity(&self, [top, bottom]: Fraction<F>, at_infinity: F) -> Fraction<F> {
        [top, bottom * small_power(at_infinity, self.degree() as u32)]
    }

    /// The value of w(x).
    fn vertical(&self, w: &Polynomial<F>) -> Fraction<F> {
        self.with_infinity(self.affine_value(self.u, w), self.at_infinity(w))
    }

    /// The value of y − v(x). Where it vanishes, it is the local parameter at a Weierstrass point, and
    /// (f − hv − v²)/(y + v + h) at any other.
    fn chord(&self, v: &Polynomial<F>) -> Fraction<F> {
        let difference = self.v - v;
        let mut value = [self.u.resultant(&difference), self.curve.one];
        if value[0].zero_mask().into() {
            let [apart, met] = separate(self.u, &difference);
            let [ordinary, _] = separate(&met, &self.gap);
            let outer = [apart.resultant(&difference), ordinary.resultant(&self.gap)];
            value = product(outer, self.affine_value(&ordinary, &self.curve.norm(v)));
        }
        let Curve { genus, f, infinity, .. } = self.curve;
        match infinity {
            Infinity::Ramified if v.degree() > Some(*genus) => {
                self.with_infinity(value, -self.at_infinity(v))
            }
            Infinity::Ramified => {
                self.with_infinity(value, small_power(lead(f), *genus as u32 + 1))
            }
            _ => product(value, self.chord_at_two_infinities(v)),
        }
    }

    /// The value of y − v(x) at w·∞₊ − (deg u + w)·∞₋. The product of its first coefficients at those two
    /// points leads (y − v)(−y − h − v) = −(f − hv − v²).
    fn chord_at_two_infinities(&self, v: &Polynomial<F>) -> Fraction<F> {
        let (both, one) = (-lead(&self.curve.norm(v)), self.curve.one);
        let at_plus = match &self.curve.infinity {
            Infinity::Split { plus, minus } if plus == v => [both, lead(&(minus - v))],
            Infinity::Split { plus, .. } => [lead(&(plus - v)), one],
            // Here 2w + deg u = 0.
            _ => [one; 2],
        };
        product(
            power([one, both], self.degree() + self.weight),
            power(at_plus, self.degree() + 2 * self.weight),
        )
    }

    /// Miller's function of n·a, where `a` is on the same curve over a field that `embed` maps to ours.
    /// None unless n·a is zero.
    pub fn miller<G: FiniteField>(
        &self,
        over: &Curve<G>,
        a: &Divisor<G>,
        n: &[u8],
        embed: impl Fn(G) -> F,
    ) -> Option<Fraction<F>> {
        let (mut multiple, mut value) = (a.clone(), [self.curve.one; 2]);
        for bit in integer::bits(n).skip(1) {
            value = product(value, value);
            let mut observer = |step: Step<'_, G>| {
                let factor = match step {
                    Step::Vertical(d) => self.vertical(&d.convert(&embed)),
                    Step::Chord { v, u } => {
                        let [top, bottom] = self.vertical(&u.convert(&embed));
                        product(self.chord(&v.convert(&embed)), [bottom, top])
                    }
                };
                value = product(value, factor);
            };
            multiple = over.observed_sum(&multiple, &multiple, &mut observer);
            if bit {
                multiple = over.observed_sum(&multiple, a, &mut observer);
            }
        }
        (multiple == over.identity()).then_some(value)
    }
}
