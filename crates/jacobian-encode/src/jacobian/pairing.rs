//! The Tate and Weil pairings, by Miller's algorithm.
//!
//! The Tate pairing is that of Frey and Rück, <https://doi.org/10.1090/S0025-5718-1994-1218343-6>. The
//! algorithm is in section 4.1 of Miller, <https://doi.org/10.1007/s00145-004-0315-8>. The repository's
//! `docs/derivations/pairings.md` shows why the two divisors may have points in common.

use super::{
    Divisor, Jacobian,
    support::{Fraction, Support, product},
};
use crate::curve::{Curve, Infinity};
use crate::error::{JacobianError, require};
use alloc::vec::Vec;
use field_core::FiniteField;
use field_core::internal::{Embedding, Interleaved, Polynomial, integer, windowed};

impl<F: FiniteField> Jacobian<F> {
    /// The reduced Tate pairing of order n, a big-endian integer: the function whose divisor is n·a, at
    /// a divisor in the class b, to the power (q − 1)/gcd(n, q − 1). It is bilinear, and 1 if a class is
    /// zero.
    ///
    /// **Its time depends on both classes.** It is quickest if the curve and `a` are over the field
    /// that an [`Extension`](crate::Extension) extends.
    ///
    /// ```
    /// use jacobian_encode::{Jacobian, fields::F47};
    ///
    /// let n = F47::from;
    /// let jacobian = Jacobian::new(&[n(0), -n(1), n(0), n(1)], &[])?; // y² = x³ − x
    /// let class = |x| jacobian.sum_points_vartime(&[jacobian.point(x, n(0))?]);
    /// assert_eq!(jacobian.tate_pairing_vartime(&class(n(1))?, &class(n(0))?, &[2])?, -n(1));
    /// # Ok::<(), jacobian_encode::JacobianError>(())
    /// ```
    ///
    /// # Errors
    /// [`JacobianError::InvalidOrder`] if n is zero or does not kill `a`; or as
    /// [`validate`](Self::validate).
    pub fn tate_pairing_vartime(
        &self,
        a: &Divisor<F>,
        b: &Divisor<F>,
        n: &[u8],
    ) -> Result<F, JacobianError> {
        self.check_operands([a, b], n)?;
        let [top, bottom] =
            self.miller(a, b, n).ok_or(JacobianError::InvalidOrder("n·a is not zero"))?;
        let mut exponent = self.curve.one.with_order(|order| order.to_vec());
        integer::decrement(&mut exponent);
        integer::divide_by_gcd(&mut exponent, n);
        Ok(windowed(Interleaved([top * bottom.inverse_vartime()]), &exponent).0[0])
    }

    /// The Weil pairing of order n, a big-endian integer that kills both classes. It is f_a(b)/f_b(a),
    /// for divisors of the two classes that share no point, where f_a has the divisor n·a and f_b has
    /// n·b. It is bilinear and alternating, and its values are n-th roots of unity.
    ///
    /// **Its time depends on both classes.**
    ///
    /// ```
    /// use jacobian_encode::{Jacobian, fields::F47};
    ///
    /// let n = F47::from;
    /// let jacobian = Jacobian::new(&[n(0), -n(1), n(0), n(1)], &[])?; // y² = x³ − x
    /// let class = |x| jacobian.sum_points_vartime(&[jacobian.point(x, n(0))?]);
    /// let (a, b) = (class(n(0))?, class(n(1))?);
    /// assert_eq!(jacobian.weil_pairing_vartime(&a, &b, &[2])?, -n(1));
    /// assert_eq!(jacobian.weil_pairing_vartime(&a, &a, &[2])?, n(1));
    /// # Ok::<(), jacobian_encode::JacobianError>(())
    /// ```
    ///
    /// # Errors
    /// [`JacobianError::InvalidOrder`] if n is zero or does not kill both classes; or as
    /// [`validate`](Self::validate).
    pub fn weil_pairing_vartime(
        &self,
        a: &Divisor<F>,
        b: &Divisor<F>,
        n: &[u8],
    ) -> Result<F, JacobianError> {
        self.check_operands([a, b], n)?;
        let first = self.miller(a, b, n).ok_or(JacobianError::InvalidOrder("n·a is not zero"))?;
        let [top, bottom] =
            self.miller(b, a, n).ok_or(JacobianError::InvalidOrder("n·b is not zero"))?;
        let [top, bottom] = product(first, [bottom, top]);
        let value = top * bottom.inverse_vartime();
        // Where the divisors meet, Weil's reciprocity has the sign (−1)^(n·Σ a_P·b_P).
        let is_negated = n[n.len() - 1] % 2 == 1 && self.intersection_is_odd(a, b);
        Ok(if is_negated { -value } else { value })
    }

    fn check_operands(&self, divisors: [&Divisor<F>; 2], n: &[u8]) -> Result<(), JacobianError> {
        divisors.into_iter().try_for_each(|divisor| self.validate(divisor))?;
        require(n.iter().any(|&byte| byte != 0), JacobianError::InvalidOrder("n is zero"))
    }

    /// The function whose divisor is n·a, at b. None unless n·a is zero.
    fn miller(&self, a: &Divisor<F>, b: &Divisor<F>, n: &[u8]) -> Option<Fraction<F>> {
        let support = Support::new(&self.curve, b);
        if const { F::EMBEDDING.is_some() }
            && let Some(Embedding { ascend, descend_vartime }) = F::EMBEDDING
            && let Some((over, a)) = self.descend(a, descend_vartime)
        {
            return support.miller(&over, &a, n, |c| ascend(&self.curve.one, c));
        }
        support.miller(&self.curve, a, n, |c| c)
    }

    /// Whether Σ a_P·b_P is odd, where a_P and b_P are the multiplicities of a point P in two divisors.
    fn intersection_is_odd(&self, a: &Divisor<F>, b: &Divisor<F>) -> bool {
        let degree = |u: &Polynomial<F>| u.coefficients().len() as isize - 1;
        // On a curve of odd degree the weights are 0, and the second term is that of ∞.
        let [a_plus, b_plus] = [a, b].map(|divisor| self.curve.weight(divisor));
        let mut sum = a_plus * b_plus + (degree(&a.u) + a_plus) * (degree(&b.u) + b_plus);
        // With m = min(a, b), the product ab is m² + m·(a + b − 2m), and m² ≡ m.
        let (mut shared, mut both) = (a.u.gcd(&b.u).gcd(&(&a.v - &b.v)), &a.u * &b.u);
        while degree(&shared) > 0 {
            sum += degree(&shared);
            let rest = both.divide(&(&shared * &shared)).0;
            (both, shared) = (&shared * &rest, shared.gcd(&rest));
        }
        sum % 2 != 0
    }

    /// The curve and a divisor over the subfield, if they and the points at infinity are defined there.
    fn descend<G: FiniteField>(
        &self,
        a: &Divisor<F>,
        descend: fn(&F) -> Option<G>,
    ) -> Option<(Curve<G>, Divisor<G>)> {
        let lower = |w: &Polynomial<F>| {
            w.coefficients().iter().map(descend).collect::<Option<Vec<_>>>().map(Polynomial::new)
        };
        let Curve { f, h, genus, infinity, one } = &self.curve;
        let infinity = match infinity {
            Infinity::Ramified => Infinity::Ramified,
            Infinity::Split { plus, minus } => {
                Infinity::Split { plus: lower(plus)?, minus: lower(minus)? }
            }
            Infinity::Inert => Infinity::Inert,
        };
        let curve =
            Curve { f: lower(f)?, h: lower(h)?, genus: *genus, infinity, one: descend(one)? };
        Some((curve, Divisor { u: lower(&a.u)?, v: lower(&a.v)?, n: a.n }))
    }
}
