//! A hyperelliptic curve of any genus, and its points at infinity. All of it is public.

use crate::error::{JacobianError, require};
use alloc::{vec, vec::Vec};
use curve_encodings::{CurveError, FieldError, FiniteField};
use field_core::internal::{Polynomial, is_larger};

/// The points at infinity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Infinity<F> {
    /// One: the degree is odd.
    Ramified,
    /// Two, with the polynomial parts of y at ∞₊ and at ∞₋.
    Split { plus: Polynomial<F>, minus: Polynomial<F> },
    /// None that is rational.
    Inert,
}

/// A nonsingular curve y² + hy = f, of a kind whose classes have reduced divisors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Curve<F> {
    pub f: Polynomial<F>,
    pub h: Polynomial<F>,
    pub genus: usize,
    pub infinity: Infinity<F>,
    pub one: F,
}

impl<F: FiniteField> Curve<F> {
    /// The coefficients run from the constant up.
    pub fn new(f: &[F], h: &[F]) -> Result<Self, JacobianError> {
        let unsupported = JacobianError::UnsupportedCurve;
        let one = f.first().ok_or(CurveError::Singular("f = 0"))?.one_like();
        require(f.iter().chain(h).all(|c| c.same_field(&one)), FieldError::MixedFields)?;
        let (f, h) = (Polynomial::new(f), Polynomial::new(h));
        let degree = f.degree().max(h.degree().map(|degree| 2 * degree)).unwrap_or(0);
        require(degree >= 3, unsupported("its genus is 0"))?;
        let genus = (degree - 1) / 2;
        require(genus <= u16::MAX.into(), unsupported("its genus is over 65535"))?;

        let common_factor = if F::BINARY {
            let (df, dh) = (f.derivative(), h.derivative());
            require(!h.is_zero(), CurveError::Singular("h = 0 in characteristic 2"))?;
            h.gcd(&(&(&df * &df) + &(&f * &(&dh * &dh))))
        } else {
            let discriminant = &f.scaled(one.times(4)) + &(&h * &h);
            discriminant.gcd(&discriminant.derivative())
        };
        require(
            common_factor.degree() == Some(0),
            CurveError::Singular("it has a multiple point"),
        )?;

        let mut curve = Self { f, h, genus, infinity: Infinity::Ramified, one };
        if degree % 2 == 0 {
            curve.infinity = curve.even_infinity()?;
            let reason = "its genus is odd and it has no rational point at infinity; move a rational point (x₀, y₀) there \
                          by x ↦ x₀ + 1/x, y ↦ y/x^(g + 1), or extend the field by degree 2";
            require(genus % 2 == 0 || curve.infinity != Infinity::Inert, unsupported(reason))?;
        }
        Ok(curve)
    }

    /// At infinity, y/x^(g + 1) is a root of Y² + h_(g+1)·Y − f_(2g+2).
    fn even_infinity(&self) -> Result<Infinity<F>, JacobianError> {
        let (top, zero) = (self.genus + 1, self.one.zero_like());
        let (h_top, f_top) = (self.h.get(top).unwrap_or(zero), self.f.get(2 * top).unwrap_or(zero));
        let root = match Polynomial::new([-f_top, h_top, self.one]).roots()[..] {
            [] => return Ok(Infinity::Inert),
            [first, second] => {
                if is_larger(&first, &second) {
                    second
                } else {
                    first
                }
            }
            _ => {
                let reason = "its degree is even, but it has a single point at infinity; lower it by \
                              y ↦ y + c·x^(g + 1), where c is the value of y/x^(g + 1) there";
                return Err(JacobianError::UnsupportedCurve(reason));
            }
        };
        let plus = Polynomial::new(Vec::from_iter(self.expansion(root, top + 1).into_iter().rev()));
        Ok(Infinity::Split { minus: -&(&plus + &self.h), plus })
    }

    /// The first coefficients of y as a series in x, from x^(g + 1) down, where `root` is the first.
    pub fn expansion(&self, root: F, length: usize) -> Vec<F> {
        let (top, zero) = (self.genus + 1, self.one.zero_like());
        let below = |w: &Polynomial<F>, top: usize, i| {
            top.checked_sub(i).and_then(|power| w.get(power)).unwrap_or(zero)
        };
        let (mut series, inverse) =
            (vec![zero; length], (root + root + below(&self.h, top, 0)).inverse());
        series[0] = root;
        // Each coefficient of y clears one more of f − hy − y².
        for i in 1..length {
            let known = (0..=i).map(|j| (series[j] + below(&self.h, top, j)) * series[i - j]);
            series[i] = known.fold(below(&self.f, 2 * top, i), |rest, term| rest - term) * inverse;
        }
        series
    }

    /// Whether a monic u divides f − hv − v², where deg v < deg u ≤ g. Every operation checks this of
    /// its arguments, so it is one pass over one list.
    pub fn divides_norm(&self, u: &Polynomial<F>, v: &Polynomial<F>) -> bool {
        let (u, zero) = (&u.coefficients()[..u.coefficients().len() - 1], self.one.zero_like());
        let product = v * &(v + &self.h);
        let length = product.coefficients().len().max(self.f.coefficients().len());
        // The quotient's coefficient of x^k stands at k + deg u. Below that are zeros.
        let mut quotient = vec![zero; length + u.len()];
        u.is_empty()
            || (0..length).rev().all(|power| {
                let own = self.f.get(power).unwrap_or(zero) - product.get(power).unwrap_or(zero);
                let rest = own - F::convolution(u, &quotient[power + 1..][..u.len()]);
                if power >= u.len() {
                    quotient[power] = rest;
                }
                power >= u.len() || rest.zero_mask().into()
            })
    }

    /// f − hv − v².
    pub fn norm(&self, v: &Polynomial<F>) -> Polynomial<F> {
        &self.f - &(v * &(v + &self.h))
    }
}
