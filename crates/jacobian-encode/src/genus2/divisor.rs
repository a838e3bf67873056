//! A reduced Mumford divisor in genus 2.

use crate::error::{JacobianError, require};
use core::array::from_fn;
use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use field_core::{FieldError, FiniteField, internal::declassify};

/// A reduced Mumford divisor in genus 2, held without an allocator.
///
/// With `alloc`, `Divisor::from` turns it into the form that `Jacobian` computes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Genus2Divisor<F> {
    pub(super) u: [F; 3],
    pub(super) v: [F; 2],
    pub(super) n: Option<u8>,
}

impl<F: FiniteField> Genus2Divisor<F> {
    /// Checks all that does not depend on the curve, and reveals only the verdict.
    pub(super) fn new(
        field: &F,
        u: &[F],
        v: &[F],
        n: Option<usize>,
    ) -> Result<Self, JacobianError> {
        require(u.iter().chain(v).all(|c| c.same_field(field)), FieldError::MixedFields)?;
        let zeros = |list: &[F], from| {
            list.iter().skip(from).fold(Choice::from(1), |all, c| all & c.zero_mask())
        };
        let at = |list: &[F], i: usize| list.get(i).copied().unwrap_or(field.zero_like());
        let below = [1, 2].map(|degree| zeros(u, degree));
        let top = F::select(below[0], at(u, 0), F::select(below[1], at(u, 1), at(u, 2)));
        require(declassify(top.ct_eq(&field.one_like()) | !zeros(u, 3)), JacobianError::NotMonic)?;
        let reduced =
            zeros(u, 3) & zeros(v, 2) & (!below[1] | zeros(v, 1)) & (!below[0] | zeros(v, 0));
        require(declassify(reduced), JacobianError::NotReduced)?;
        let weight = (n.unwrap_or(0) as u64).to_be_bytes();
        let fits = weight[..7].ct_eq(&[0; 7])
            & (weight[7].ct_eq(&0)
                | weight[7].ct_eq(&1) & below[1]
                | weight[7].ct_eq(&2) & below[0]);
        require(declassify(fits), JacobianError::InvalidWeight)?;
        Ok(Self { u: from_fn(|i| at(u, i)), v: from_fn(|i| at(v, i)), n: n.map(|n| n as u8) })
    }

    /// The monic u, from the constant up. Zeros follow if its degree is under 2.
    pub fn u(&self) -> [F; 3] {
        self.u
    }

    /// v, from the constant up.
    pub fn v(&self) -> [F; 2] {
        self.v
    }

    /// The weight of ∞₊ on a curve of even degree; none on one of odd degree.
    pub fn n(&self) -> Option<usize> {
        self.n.map(usize::from)
    }
}

impl<F: FiniteField> ConstantTimeEq for Genus2Divisor<F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.u.ct_eq(&other.u)
            & self.v.ct_eq(&other.v)
            & self.n.unwrap_or(3).ct_eq(&other.n.unwrap_or(3))
    }
}

/// For divisors of one curve.
impl<F: FiniteField> ConditionallySelectable for Genus2Divisor<F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        let n = clear.n.zip(set.n).map(|(clear, set)| u8::conditional_select(&clear, &set, choice));
        Self {
            u: F::select_all(choice, set.u, clear.u),
            v: F::select_all(choice, set.v, clear.v),
            n,
        }
    }
}

/// Leaves the zero class.
#[cfg(feature = "zeroize")]
impl<F: FiniteField + field_core::zeroize::Zeroize> field_core::zeroize::Zeroize
    for Genus2Divisor<F>
{
    fn zeroize(&mut self) {
        self.u.iter_mut().chain(&mut self.v).for_each(F::zeroize);
        self.u[0] = self.u[0].one_like();
        if let Some(n) = &mut self.n {
            n.zeroize();
            *n = 1;
        }
    }
}

/// The triple (u, v, n). Reading checks its shape; a group checks the rest when it is given one.
#[cfg(feature = "serde")]
const _: () = {
    use field_core::serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    impl<F: Serialize> Serialize for Genus2Divisor<F> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            (&self.u, &self.v, self.n).serialize(serializer)
        }
    }

    impl<'de, F: FiniteField + Deserialize<'de>> Deserialize<'de> for Genus2Divisor<F> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let (u, v, n): ([F; 3], [F; 2], Option<u8>) = Deserialize::deserialize(deserializer)?;
            Self::new(&u[0], &u, &v, n.map(usize::from)).map_err(Error::custom)
        }
    }
};
