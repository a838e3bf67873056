//! A class to and from its Mumford form (u, v, n), whose coefficients run from the constant up.

use super::class::{Class, Semireduced};
use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Modulus, Padded};
use super::secret_int::SecretInt;
use crate::error::{JacobianError, require};
use alloc::vec::Vec;
use core::ops::BitAnd;
use field_core::internal::{Polynomial, declassify};
use field_core::subtle::{Choice, ConstantTimeEq, ConstantTimeGreater};
use field_core::{FieldError, FiniteField};

fn all_zero<'a, F: FiniteField + 'a>(values: impl IntoIterator<Item = &'a F>) -> Choice {
    values.into_iter().fold(Choice::from(1), |all, value| all & value.zero_mask())
}

impl<F: FiniteField> LaneCurve<F> {
    /// The class of (u, v, n), where u and v may end in zeros. It reveals only which rule they break.
    pub fn class(&self, u: &[F], v: &[F], n: Option<usize>) -> Result<Class<F>, JacobianError> {
        let (genus, one, zero) = (self.genus, self.one, self.one.zero_like());
        require(u.iter().chain(v).all(|c| c.same_field(&one)), FieldError::MixedFields)?;
        let lead = u.iter().fold(zero, |lead, &c| F::select(c.zero_mask(), lead, c));
        require(declassify(lead.ct_eq(&one)), JacobianError::NotMonic)?;

        let mut room = self.room();
        let arena = &room.arena();
        let padded = |list: &[F], length| {
            let coefficients = arena.copy(length, 0, list);
            coefficients.reverse();
            Padded::new(arena, coefficients)
        };
        let aligned_u = Aligned::from_padded(padded(u, genus + 1));
        let is_allowed = |(power, c): (usize, &F)| {
            c.zero_mask() | SecretInt::splat(power.min(genus)).less_mask(aligned_u.degree)
        };
        let is_reduced = v
            .iter()
            .enumerate()
            .map(is_allowed)
            .fold(all_zero(u.iter().skip(genus + 1)), Choice::bitand);
        require(declassify(is_reduced), JacobianError::NotReduced)?;

        let (u, v) = (aligned_u, padded(v, genus));
        let (rest, _) = Modulus::new(u, self.degree + 1).remainder(self.norm(v, &one));
        require(declassify(all_zero(&*rest)), JacobianError::NotOnJacobian)?;

        require(n.is_none() == self.is_ramified(), JacobianError::InvalidWeight)?;
        let weight = n.map_or(SecretInt::splat(0), |n| self.weight(n, u.degree));
        let spare = SecretInt::<F>::splat(genus) - u.degree;
        let is_balanced = weight.lane(0).ct_eq(&0) | u8::from(self.plus.is_some()).into();
        let fits = !(n.unwrap_or(0) as u64).ct_gt(&(spare.lane(0) as u64)) & is_balanced;
        require(declassify(fits), JacobianError::InvalidWeight)?;
        Ok(Class::new(Semireduced { u, v, z: one, weight }))
    }

    /// The weight of a class: (n − ⌈g/2⌉) − (g − deg u − n − ⌊g/2⌋).
    fn weight(&self, n: usize, degree: SecretInt<F>) -> SecretInt<F> {
        SecretInt::splat(n) + SecretInt::splat(n) + degree
            - SecretInt::splat(2 * self.genus.div_ceil(2))
    }

    /// The Mumford form of a class. It reveals the degrees of u and v.
    pub fn mumford(&self, class: &Class<F>) -> (Polynomial<F>, Polynomial<F>, Option<usize>) {
        let mut room = self.room();
        let arena = &room.arena();
        let Semireduced { u, v, z, weight } = class.in_arena(arena);
        let lead = u.coefficients[0];
        let inverse = (lead * z).inverse();
        let ascending = |list: Padded<'_, F>, factor: F| {
            Polynomial::revealing_degree(list.iter().rev().map(|&c| c * factor).collect::<Vec<F>>())
        };
        let twice_n = (weight - self.weight(0, u.degree)).lane(0);
        let n = (!self.is_ramified()).then_some(twice_n as usize / 2);
        (ascending(u.to_padded(), inverse * z), ascending(v, inverse * lead), n)
    }
}
