//! The operations of a group of prime order ℓ.

use super::law::Law;
use super::model::Model;
use super::params::{GroupParams, ProjectivePoint, big_endian};
use super::scalar_mul::{fixed_base, pippenger, variable_base};
use crate::arithmetic::lanes::Lanes;
use ff::{Field, PrimeField};

/// The operations of the group that [`GroupParams`] describes.
///
/// Each has a general algorithm, which a group with a shortcut replaces.
pub trait GroupLaw: GroupParams {
    /// P + Q in the subgroup.
    #[doc(hidden)]
    fn add(p: &ProjectivePoint<Self>, q: &ProjectivePoint<Self>) -> ProjectivePoint<Self> {
        Self::model().add(p, q)
    }

    /// kP in the subgroup.
    #[doc(hidden)]
    #[cfg_attr(target_os = "none", inline(never))]
    fn multiply<L: Lanes<Scalar = Self::Field>>(
        p: &ProjectivePoint<Self, L>,
        k: &Self::Scalar,
    ) -> ProjectivePoint<Self, L> {
        let (k, bits) = (big_endian(k), Self::Scalar::NUM_BITS as usize);
        Self::model().multiply_in_subgroup(p, k.as_ref(), bits, Self::ENDOMORPHISM)
    }

    /// k times the generator.
    #[doc(hidden)]
    fn multiply_generator(k: &Self::Scalar) -> ProjectivePoint<Self> {
        let (table, bits) = (Self::generator_table, Self::Scalar::NUM_BITS as usize);
        fixed_base::multiply(&Self::model(), table, Self::generator, big_endian(k).as_ref(), bits)
            .unwrap_or_else(|| Self::multiply(&Self::generator(), k))
    }

    /// Σ kᵢPᵢ in the subgroup, where Pᵢ is `point(i)`.
    #[doc(hidden)]
    fn multiscalar_vartime(
        point: &dyn Fn(usize) -> ProjectivePoint<Self>,
        scalars: &[Self::Scalar],
    ) -> ProjectivePoint<Self> {
        let term = |i: usize| (point(i), big_endian(&scalars[i]));
        pippenger::sum_vartime(&Self::model(), scalars.len(), term, Self::Scalar::NUM_BITS as usize)
    }

    /// The multiple in the subgroup that a hash gives.
    #[doc(hidden)]
    fn clear_cofactor<L: Lanes<Scalar = Self::Field>>(
        p: &ProjectivePoint<Self, L>,
    ) -> ProjectivePoint<Self, L> {
        if const { matches!(Self::MULTIPLIER, [1]) } {
            *p
        } else {
            variable_base::multiply_public(&Self::model(), p, Self::MULTIPLIER)
        }
    }

    /// Where a normalised point is in the subgroup.
    #[doc(hidden)]
    fn subgroup_mask<L: Lanes<Scalar = Self::Field>>(p: &ProjectivePoint<Self, L>) -> L::Mask {
        if const { matches!(Self::COFACTOR, [1]) } {
            return L::splat_mask(1.into());
        }
        let model = Self::model();
        model.divisible_mask(p, Self::COFACTOR).unwrap_or_else(|| {
            // ℓP = 0 exactly if (ℓ − 1)P = −P.
            let last = big_endian(&-Self::Scalar::ONE);
            let product = variable_base::multiply_public(&model, p, last.as_ref());
            model.equal_mask(&product, &model.negate(p))
        })
    }
}
