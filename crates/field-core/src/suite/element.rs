//! The elements of a suite's group.

use super::affine::{Affine, normalize_each};
use super::law::{GroupLaw, multiply};
use crate::operators::{derive_fold, derive_operator, derive_value};
use crate::{FiniteField, bytes};
use core::ops::{Add, Mul, MulAssign, Neg, Sub};
use core::{borrow::Borrow, fmt};
use ff::{Field, PrimeField};
use group::prime::{PrimeCurve, PrimeGroup};
use group::{Curve, Group, GroupEncoding};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// An element of a suite's prime-order group, in projective coordinates. Use it through the
/// `group` traits. Every operation is constant time in both elements and scalars.
pub struct Element<G: GroupLaw>(pub(super) G::Raw);

/// A sum of mapped points, which may lie outside the prime-order group.
pub struct Mapped<G: GroupLaw>(pub(super) G::Raw);

impl<G: GroupLaw> Element<G> {
    #[doc(hidden)]
    pub fn raw(&self) -> &G::Raw {
        &self.0
    }
}

impl<G: GroupLaw> Add for Mapped<G> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(G::add(&self.0, &other.0))
    }
}

impl<G: GroupLaw> ConstantTimeEq for Mapped<G> {
    fn ct_eq(&self, other: &Self) -> Choice {
        G::equal(&self.0, &other.0)
    }
}

impl<G: GroupLaw> fmt::Debug for Mapped<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Element::<G>(self.0).fmt(f)
    }
}

derive_value!([G: GroupLaw] Mapped<G>);

impl<G: GroupLaw> Add for Element<G> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(G::add_in_subgroup(&self.0, &other.0))
    }
}

impl<G: GroupLaw> Neg for Element<G> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(G::negate(&self.0))
    }
}

impl<G: GroupLaw> Sub for Element<G> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<G: GroupLaw, S: Borrow<G::Scalar>> Mul<S> for Element<G> {
    type Output = Self;
    fn mul(self, scalar: S) -> Self {
        Self(multiply(
            &self.0,
            scalar.borrow().to_repr().as_ref(),
            G::IDENTITY,
            G::add_in_subgroup,
            G::double,
        ))
    }
}

impl<G: GroupLaw, S: Borrow<G::Scalar>> MulAssign<S> for Element<G> {
    fn mul_assign(&mut self, scalar: S) {
        *self = *self * scalar;
    }
}

derive_value!([G: GroupLaw] Element<G>);
derive_operator!([G: GroupLaw] Element<G>, Element<G>, Add::add, AddAssign::add_assign);
derive_operator!([G: GroupLaw] Element<G>, Element<G>, Sub::sub, SubAssign::sub_assign);
derive_fold!([G: GroupLaw] Element<G>, Sum::sum, Self::identity(), +);

impl<G: GroupLaw> ConstantTimeEq for Element<G> {
    fn ct_eq(&self, other: &Self) -> Choice {
        G::equal(&self.0, &other.0)
    }
}

impl<G: GroupLaw> ConditionallySelectable for Element<G> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self(G::Raw::conditional_select(&clear.0, &set.0, choice))
    }
}

impl<G: GroupLaw> Default for Element<G> {
    fn default() -> Self {
        Self::identity()
    }
}

#[cfg(feature = "zeroize")]
impl<G: GroupLaw> zeroize::DefaultIsZeroes for Element<G> {}

impl<G: GroupLaw> fmt::Debug for Element<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        bytes::write_hex(self.to_bytes().as_ref(), f)
    }
}

impl<G: GroupLaw> Group for Element<G> {
    type Scalar = G::Scalar;

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        // The trait rules out the identity.
        let scalar = G::Scalar::try_random(rng)?;
        Ok(Self::generator()
            * G::Scalar::conditional_select(&scalar, &Field::ONE, scalar.is_zero()))
    }
    fn identity() -> Self {
        Self(G::IDENTITY)
    }
    fn generator() -> Self {
        Self(G::generator())
    }
    fn is_identity(&self) -> Choice {
        G::denominator(&self.0).vanishes()
    }
    fn double(&self) -> Self {
        Self(G::double(&self.0))
    }
}

impl<G: GroupLaw> Curve for Element<G> {
    type Affine = Affine<G>;

    /// Shares one inversion among each 256 elements. Panics if the lengths differ.
    fn batch_normalize(elements: &[Self], affine: &mut [Affine<G>]) {
        normalize_each(elements, affine, |element| element);
    }
    fn to_affine(&self) -> Affine<G> {
        Affine::new(self, crate::lanes::Lanes::inverse(G::denominator(&self.0)))
    }
}

impl<G: GroupLaw> GroupEncoding for Element<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        Affine::from_bytes(bytes).map(Self::from)
    }
    /// Checks as much as `from_bytes`: the group law is right only inside the subgroup.
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        self.to_affine().to_bytes()
    }
}

impl<G: GroupLaw> PrimeGroup for Element<G> {}
impl<G: GroupLaw> PrimeCurve for Element<G> {}
