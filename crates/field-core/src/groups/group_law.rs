//! The operations of a group of prime order ℓ.

use super::law::Law;
use super::model::Model;
use super::params::{GroupParams, ProjectivePoint, big_endian};
use crate::arithmetic::{lanes::Lanes, per_lane::PerLane};
use ff::{Field, PrimeField};

/// The operations of the group that [`GroupParams`] describes.
///
/// Each has a general algorithm, which a group with a shortcut replaces.
///
#[doc = unstable_note!(members)]
pub trait GroupLaw: GroupParams {
    /// P + Q in the subgroup.
    fn add(p: &ProjectivePoint<Self>, q: &ProjectivePoint<Self>) -> ProjectivePoint<Self> {
        Self::model().add(p, q)
    }

    /// kP in the subgroup.
    fn multiply<L: Lanes<Scalar = Self::Field>>(
        p: &ProjectivePoint<Self, L>,
        k: &PerLane<L, &Self::Scalar>,
    ) -> ProjectivePoint<Self, L> {
        let (k, bits) = (k.map(|&k| big_endian(k)), Self::Scalar::NUM_BITS as usize);
        Self::model().multiply_in_subgroup(p, &k.map(AsRef::as_ref), bits, Self::ENDOMORPHISM)
    }

    /// k times the generator.
    fn multiply_generator(k: &Self::Scalar) -> ProjectivePoint<Self> {
        let (table, bits) = (Self::generator_table, Self::Scalar::NUM_BITS as usize);
        Self::model()
            .multiply_generator(table, Self::generator, big_endian(k).as_ref(), bits)
            .unwrap_or_else(|| multiply::<Self>(&Self::generator(), k))
    }

    /// Σ kᵢPᵢ in the subgroup, where Pᵢ is `point(i)`.
    fn multiscalar_vartime(
        point: &dyn Fn(usize) -> ProjectivePoint<Self>,
        scalars: &[Self::Scalar],
    ) -> ProjectivePoint<Self> {
        let term = |i: usize| (point(i), big_endian(&scalars[i]));
        Self::model().multiscalar_vartime(scalars.len(), term, Self::Scalar::NUM_BITS as usize)
    }

    /// The multiple in the subgroup that a hash gives.
    fn clear_cofactor<L: Lanes<Scalar = Self::Field>>(
        p: &ProjectivePoint<Self, L>,
    ) -> ProjectivePoint<Self, L> {
        if const { matches!(Self::MULTIPLIER, [1]) } {
            *p
        } else {
            Self::model().clear_cofactor(p, Self::MULTIPLIER)
        }
    }

    /// Where a normalised point is in the subgroup.
    fn subgroup_mask<L: Lanes<Scalar = Self::Field>>(p: &ProjectivePoint<Self, L>) -> L::Mask {
        if const { matches!(Self::COFACTOR, [1]) } {
            return L::splat_mask(1.into());
        }
        Self::model().subgroup_mask(p, Self::COFACTOR, big_endian(&-Self::Scalar::ONE).as_ref())
    }
}

// The multiplications enter through these, so that `suite::compiled` can compile them once.

/// [`GroupLaw::multiply`] of one point.
#[inline(never)]
pub fn multiply<G: GroupLaw>(p: &ProjectivePoint<G>, k: &G::Scalar) -> ProjectivePoint<G> {
    G::multiply::<G::Field>(p, &PerLane::shared(k))
}

/// [`GroupLaw::multiply_generator`].
#[inline(never)]
pub fn multiply_generator<G: GroupLaw>(k: &G::Scalar) -> ProjectivePoint<G> {
    G::multiply_generator(k)
}

/// [`GroupLaw::multiscalar_vartime`].
#[inline(never)]
pub fn multiscalar_vartime<G: GroupLaw>(
    point: &dyn Fn(usize) -> ProjectivePoint<G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    G::multiscalar_vartime(point, scalars)
}
