//! Cantor's algorithm, with the balancing of Galbraith, Harrison and Mireles Morales on curves of
//! even degree. It gives the function of each step, which Miller's algorithm needs, and takes time only for
//! the points that a divisor has. Other sums are quicker in `any_genus`.
//!
//! Cantor, "Computing in the Jacobian of a hyperelliptic curve":
//! <https://doi.org/10.1090/S0025-5718-1987-0866101-0>. Galbraith, Harrison and Mireles Morales,
//! "Efficient hyperelliptic arithmetic using balanced representation for divisors", ANTS VIII:
//! <https://cspages.ucalgary.ca/~rscheidl/pims/handouts/GalbraithHarrisonMorales.pdf>.

use super::{Divisor, Jacobian};
use crate::curve::{Curve, Infinity};
use field_core::{FiniteField, internal::Polynomial};

/// E + w·∞₊ − (deg u + w)·∞₋, for a u of any degree. The weight w counts only where two
/// points at infinity are rational.
#[derive(Clone)]
pub(super) struct Semireduced<F> {
    pub u: Polynomial<F>,
    pub v: Polynomial<F>,
    pub weight: isize,
}

/// A function by which a step changes a divisor within its class.
pub(super) enum Step<'a, F> {
    /// d(x).
    Vertical(&'a Polynomial<F>),
    /// (y − v(x))/u(x).
    Chord { v: &'a Polynomial<F>, u: &'a Polynomial<F> },
}

/// Is told each step. The divisor that goes in is the one that comes out, plus those of the steps.
pub(super) type Observer<'a, F> = &'a mut dyn FnMut(Step<'_, F>);

/// The degree, and −1 for zero.
fn degree<F: FiniteField>(polynomial: &Polynomial<F>) -> isize {
    polynomial.coefficients().len() as isize - 1
}

impl<F: FiniteField> Curve<F> {
    pub(super) fn identity(&self) -> Divisor<F> {
        let n = (self.infinity != Infinity::Ramified).then_some(self.genus.div_ceil(2));
        Divisor { u: Polynomial::new([self.one]), v: Polynomial::ZERO, n }
    }

    /// The multiplicity of ∞₊ in a divisor, on a curve of even degree.
    pub(super) fn weight(&self, divisor: &Divisor<F>) -> isize {
        divisor.n.map_or(0, |n| n as isize - self.genus.div_ceil(2) as isize)
    }

    pub(super) fn unreduced(&self, divisor: &Divisor<F>) -> Semireduced<F> {
        let weight = self.weight(divisor);
        Semireduced { u: divisor.u.clone(), v: divisor.v.clone(), weight }
    }

    pub(super) fn sum(&self, a: &Divisor<F>, b: &Divisor<F>) -> Divisor<F> {
        self.observed_sum(a, b, &mut |_| ())
    }

    pub(super) fn observed_sum(
        &self,
        a: &Divisor<F>,
        b: &Divisor<F>,
        observer: Observer<'_, F>,
    ) -> Divisor<F> {
        self.reduce(self.compose(&self.unreduced(a), &self.unreduced(b), observer), observer)
    }

    /// With d = gcd(u₁, u₂, v₁ + v₂ + h) = s₁u₁ + s₂u₂ + s₃(v₁ + v₂ + h):
    /// u = u₁u₂/d² and v = v₁ + (s₁u₁(v₂ − v₁) + s₃(f − hv₁ − v₁²))/d. Each of the deg d opposite
    /// pairs that cancel leaves ∞₊ + ∞₋.
    pub(super) fn compose(
        &self,
        a: &Semireduced<F>,
        b: &Semireduced<F>,
        observer: Observer<'_, F>,
    ) -> Semireduced<F> {
        let (shared, e1) = a.u.half_bezout(&b.u);
        let (step, weight) = (&b.v - &a.v, a.weight + b.weight);
        if degree(&shared) == 0 {
            let v = &a.v + &(&(&e1 * &step).modulo(&b.u) * &a.u);
            return Semireduced { u: &a.u * &b.u, v, weight };
        }
        let opposite = &(&a.v + &b.v) + &self.h;
        let (d, s3) = opposite.half_bezout(&shared);
        observer(Step::Vertical(&d));
        let s1 = &(&d - &(&s3 * &opposite)).divide(&shared).0 * &e1;
        let u = (&a.u * &b.u).divide(&(&d * &d)).0;
        let correction = &(&(&s1 * &a.u) * &step) + &(&s3 * &self.norm(&a.v));
        let v = (&a.v + &correction.divide(&d).0).modulo(&u);
        Semireduced { u, v, weight: weight + degree(&d) }
    }

    /// Each step trades E for the other zeros of y − v(x), reflected. The cofactor
    /// (f − hv − v²)/u is updated and not recomputed, which keeps a step linear in g.
    pub(super) fn reduce(&self, divisor: Semireduced<F>, observer: Observer<'_, F>) -> Divisor<F> {
        let Semireduced { mut u, mut v, mut weight } = divisor;
        let genus = self.genus as isize;
        let mut cofactor = self.norm(&v).divide(&u).0;
        loop {
            // The polynomial that v is brought close to: y at the infinity that has too much weight.
            let n = weight + (genus + 1) / 2;
            let target = match &self.infinity {
                Infinity::Split { .. } if degree(&u) > genus + 1 => &Polynomial::ZERO,
                Infinity::Split { minus, .. } if n < 0 => minus,
                Infinity::Split { plus, .. } if n > genus - degree(&u) => plus,
                _ if degree(&u) > genus => &Polynomial::ZERO,
                _ => break,
            };
            let (quotient, rest) = (&v - target).divide(&u);
            let near = &rest + target;
            cofactor = &cofactor + &(&quotient * &(&(&v + &near) + &self.h));
            if let Infinity::Split { plus, minus } = &self.infinity {
                // The orders of the poles of y − v at ∞₊ and ∞₋ add up to deg u + deg cofactor.
                weight += match *plus == near {
                    true => degree(&u) - degree(&(minus - &near)),
                    false => degree(&(plus - &near)) - degree(&cofactor),
                };
            }
            observer(Step::Chord { v: &near, u: &cofactor });
            core::mem::swap(&mut u, &mut cofactor);
            v = -&(&near + &self.h);
        }
        let n = match self.infinity {
            Infinity::Ramified => None,
            Infinity::Split { .. } => Some(weight + (genus + 1) / 2),
            Infinity::Inert => Some((genus - degree(&u)) / 2),
        };
        let u = u.monic();
        Divisor { v: v.modulo(&u), u, n: n.map(|n| n as usize) }
    }
}

/// a + b by the steps above, for two valid divisors. The tests compare the other laws with it.
pub fn cantor_sum<F: FiniteField>(
    jacobian: &Jacobian<F>,
    a: &Divisor<F>,
    b: &Divisor<F>,
) -> Divisor<F> {
    jacobian.curve.sum(a, b)
}
