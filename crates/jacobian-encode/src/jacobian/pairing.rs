//! The Tate pairing, by Miller's algorithm.
//!
//! The pairing is that of Frey and Rück, <https://doi.org/10.1090/S0025-5718-1994-1218343-6>. The
//! algorithm is in section 4.1 of Miller, <https://doi.org/10.1007/s00145-004-0315-8>.

use super::{Divisor, Jacobian, support::Support};
use crate::curve::{Curve, Infinity};
use crate::error::{JacobianError, require};
use alloc::vec::Vec;
use field_core::FiniteField;
use field_core::internal::{Embedding, Interleaved, Polynomial, integer, windowed};

impl<F: FiniteField> Jacobian<F> {
    /// The reduced Tate pairing of order n, a big-endian integer: the function whose divisor is n·a, at
    /// a divisor in the class b, to the power (q − 1)/n. It is bilinear, and 1 if a class is zero.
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
    /// [`JacobianError::InvalidOrder`] if n is zero, does not divide q − 1 or does not kill `a`;
    /// [`JacobianError::UnsupportedCurve`] for an even degree; or as [`validate`](Self::validate).
    pub fn tate_pairing_vartime(
        &self,
        a: &Divisor<F>,
        b: &Divisor<F>,
        n: &[u8],
    ) -> Result<F, JacobianError> {
        let reason = "the pairing needs an odd degree; move a Weierstrass point (x₀, y₀) to infinity by \
                      x ↦ x₀ + 1/x, y ↦ y₀ + y/x^(g + 1)";
        require(
            self.curve.infinity == Infinity::Ramified,
            JacobianError::UnsupportedCurve(reason),
        )?;
        self.validate(a)?;
        self.validate(b)?;
        require(n.iter().any(|&byte| byte != 0), JacobianError::InvalidOrder("n is zero"))?;
        let mut exponent = self.curve.one.with_order(|order| order.to_vec());
        integer::decrement(&mut exponent);
        require(
            integer::divide_exactly(&mut exponent, n),
            JacobianError::InvalidOrder("n does not divide q − 1"),
        )?;

        let support = Support::new(&self.curve, b);
        let [top, bottom] = if const { F::EMBEDDING.is_some() }
            && let Some(Embedding { ascend, descend_vartime }) = F::EMBEDDING
            && let Some((over, a)) = self.descend(a, descend_vartime)
        {
            support.miller(&over, &a, n, |c| ascend(&self.curve.one, c))?
        } else {
            support.miller(&self.curve, a, n, |c| c)?
        };
        Ok(windowed(Interleaved([top * bottom.inverse_vartime()]), &exponent).0[0])
    }

    /// A curve of odd degree and a divisor over the subfield, if they are defined there.
    fn descend<G: FiniteField>(
        &self,
        a: &Divisor<F>,
        descend: fn(&F) -> Option<G>,
    ) -> Option<(Curve<G>, Divisor<G>)> {
        let lower = |w: &Polynomial<F>| {
            w.coefficients().iter().map(descend).collect::<Option<Vec<_>>>().map(Polynomial::new)
        };
        let (f, h, one) = (lower(&self.curve.f)?, lower(&self.curve.h)?, descend(&self.curve.one)?);
        Some((
            Curve { f, h, genus: self.curve.genus, infinity: Infinity::Ramified, one },
            Divisor { u: lower(&a.u)?, v: lower(&a.v)?, n: None },
        ))
    }
}
