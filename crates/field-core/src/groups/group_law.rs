//! The operations of a group of prime order ℓ.

use super::law::Law;
use super::model::Model;
use super::params::{GroupParams, ProjectivePoint, SubgroupLawOf, big_endian};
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

    /// k₀P₀ + k₁P₁ in the subgroup.
    fn multiply_two_vartime(
        points: &[ProjectivePoint<Self>; 2],
        k: &[Self::Scalar; 2],
    ) -> ProjectivePoint<Self> {
        let (k, bits) = (k.each_ref().map(big_endian), Self::Scalar::NUM_BITS as usize);
        let k = k.each_ref().map(AsRef::as_ref);
        Self::model().multiply_two_vartime(points, k, bits, Self::ENDOMORPHISM)
    }

    /// The law that sums many elements of the subgroup.
    #[inline]
    fn subgroup_law() -> SubgroupLawOf<Self> {
        Self::model().subgroup_law()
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

/// [`GroupLaw::multiply`] of one point, in a function that `suite::compiled` can compile once.
#[inline(never)]
pub fn multiply<G: GroupLaw>(p: &ProjectivePoint<G>, k: &G::Scalar) -> ProjectivePoint<G> {
    G::multiply::<G::Field>(p, &PerLane::shared(k))
}
