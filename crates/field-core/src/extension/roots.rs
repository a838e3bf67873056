//! Inverses and roots in F_(q^k), for one exponentiation of the length of q and not of q^k.

use super::ExtensionElement;
use crate::lanes::{Interleaved, Lanes};
use crate::{FiniteField, integer, power, roots::small_power};

impl<F: FiniteField> ExtensionElement<'_, F> {
    /// The other conjugates' product, over the norm.
    fn inverse_by_norm(self) -> Self {
        let others =
            (1..self.field.degree).fold(self.one_like(), |product, _| (product * self).conjugate());
        others * self.field.embed((others * self).coefficients[0].inverse())
    }

    /// x^e with e = (r(q^k − 1) − 1)/d, which is ⌊r·q^k/d⌋, less 1 if r = d − 1. In base q the digits
    /// of r/d are rᵢ·⌊q/d⌋ + ⌊rᵢ·(q mod d)/d⌋, and a shift by one digit is a conjugation.
    pub(super) fn inverse_root(self, degree: u32) -> Self {
        if degree == 1 {
            return self.inverse_by_norm();
        }
        let d = u64::from(degree);
        let residue = self.with_order(|order| (integer::remainder(order, d) + d - 1) % d);
        let first = integer::inverse_modulo(residue, d);
        let (q_mod_d, step) = self.base().with_order(|q| {
            let q_mod_d = integer::remainder(q, d);
            integer::divide(q, d);
            (q_mod_d, power::windowed(Interleaved([self]), q).0[0])
        });
        let (mut result, mut rest) = (self.one_like(), first);
        for _ in 0..self.field.degree {
            let digit =
                small_power(step, rest as u32) * small_power(self, (rest * q_mod_d / d) as u32);
            (result, rest) = (result.conjugate() * digit, rest * q_mod_d % d);
        }
        if first == d - 1 {
            result *= self.inverse_by_norm();
        }
        Self::select(self.vanishes(), self, result)
    }
}
