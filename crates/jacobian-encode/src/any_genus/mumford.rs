//! A class to and from its Mumford form (u, v, n), whose coefficients run from the constant up.

use super::class::{Class, ScaledDivisor};
use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Arena, Modulus, Padded, Room};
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

/// The first `length` coefficients of a list that runs from the constant up.
fn padded<'a, F: FiniteField>(arena: &'a Arena<'a, F>, list: &[F], length: usize) -> Padded<'a, F> {
    let coefficients = arena.copy(length, 0, list);
    coefficients.reverse();
    Padded::new(arena, coefficients)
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
        let aligned_u = Aligned::from_padded(padded(arena, u, genus + 1));
        let is_allowed = |(power, c): (usize, &F)| {
            c.zero_mask() | SecretInt::splat(power.min(genus)).less_mask(aligned_u.degree)
        };
        let is_reduced = v
            .iter()
            .enumerate()
            .map(is_allowed)
            .fold(all_zero(u.iter().skip(genus + 1)), Choice::bitand);
        require(declassify(is_reduced), JacobianError::NotReduced)?;

        let (u, v) = (aligned_u, padded(arena, v, genus));
        let (rest, _) = Modulus::new(u, self.degree + 1).remainder(self.norm(v, &one));
        require(declassify(all_zero(&*rest)), JacobianError::NotOnJacobian)?;

        require(n.is_none() == self.is_ramified(), JacobianError::InvalidWeight)?;
        let imbalance = self.imbalance(n, u.degree);
        let spare = SecretInt::<F>::splat(genus) - u.degree;
        let is_balanced = imbalance.lane(0).ct_eq(&0) | u8::from(self.plus.is_some()).into();
        let fits = !(n.unwrap_or(0) as u64).ct_gt(&(spare.lane(0) as u64)) & is_balanced;
        require(declassify(fits), JacobianError::InvalidWeight)?;
        Ok(Class::new(ScaledDivisor { u, v, z: one, imbalance }))
    }

    /// The same for a divisor that is public and valid, and whose u does not end in zeros.
    pub fn class_vartime(
        &self,
        u: &[F],
        v: &[F],
        n: Option<usize>,
        room: &mut Room<F>,
    ) -> Class<F> {
        let (arena, degree) = (&room.arena(), SecretInt::splat(u.len() - 1));
        let u = Aligned { coefficients: padded(arena, u, u.len()).leading(self.genus + 1), degree };
        Class::new(ScaledDivisor {
            u,
            v: padded(arena, v, self.genus),
            z: self.one,
            imbalance: self.imbalance(n, degree),
        })
    }

    /// The imbalance of a class: (n − ⌈g/2⌉) − (g − deg u − n − ⌊g/2⌋).
    fn imbalance(&self, n: Option<usize>, degree: SecretInt<F>) -> SecretInt<F> {
        let Some(n) = n else { return SecretInt::splat(0) };
        SecretInt::splat(n) + SecretInt::splat(n) + degree
            - SecretInt::splat(2 * self.genus.div_ceil(2))
    }

    /// The Mumford form of a class. It reveals the degrees of u and v.
    pub fn mumford(
        &self,
        class: &Class<F>,
        room: &mut Room<F>,
    ) -> (Polynomial<F>, Polynomial<F>, Option<usize>) {
        let arena = &room.arena();
        let ScaledDivisor { u, v, z, imbalance } = class.in_arena(arena);
        let lead = u.coefficients[0];
        let inverse = (lead * z).inverse();
        let ascending = |list: Padded<'_, F>, factor: F| {
            Polynomial::revealing_degree(list.iter().rev().map(|&c| c * factor).collect::<Vec<F>>())
        };
        let twice_n = (imbalance - self.imbalance(Some(0), u.degree)).lane(0);
        let n = (!self.is_ramified()).then_some(twice_n as usize / 2);
        (ascending(u.to_padded(), inverse * z), ascending(v, inverse * lead), n)
    }
}
