//! The law that sums the entries of tables and buckets.

use super::{coordinates::CoordinateArray, mixed_addition::MixedAddition, scalar_mul::pippenger};
use crate::arithmetic::lanes::Lanes;

/// A law that need only be complete in the subgroup of prime order, which can make it quicker than a
/// model's own. It may even be that of another curve.
///
/// The default methods serve a law that has the model's coordinates.
///
#[doc = unstable_note!()]
pub trait SubgroupLaw: MixedAddition {
    /// Whether `enter` and then `leave` double a point. Scalars are then halved first.
    const DOUBLES: bool = false;

    /// The image of a point of the model.
    #[inline]
    fn enter<L: Lanes<Scalar = Self::Field>>(&self, p: &impl CoordinateArray<L>) -> Self::Point<L> {
        CoordinateArray::from_fn(|i| *p.at(i))
    }

    /// The way back to the model.
    #[inline]
    fn leave<L: Lanes<Scalar = Self::Field>, A: CoordinateArray<L>>(
        &self,
        p: &Self::Point<L>,
    ) -> A {
        A::from_fn(|i| *p.at(i))
    }

    /// Σ kᵢPᵢ for `count` public terms (P, k), where each big-endian k has at most `bits` bits.
    fn multiscalar_vartime<K: AsRef<[u8]>>(
        &self,
        count: usize,
        term: impl Fn(usize) -> (Self::Point<Self::Field>, K),
        bits: usize,
    ) -> Self::Point<Self::Field> {
        pippenger::sum_vartime(self, count, term, bits)
    }
}
