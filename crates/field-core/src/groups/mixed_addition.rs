//! Adding a point that a table keeps in a cheaper form.

use super::{coordinates::CoordinateArray, law::Law};
use crate::arithmetic::lanes::Lanes;
use subtle::Choice;

/// A [`Law`] with a second form of a point, the *addend*, that is cheaper to add: affine
/// coordinates, say. The table of a fixed base and Pippenger's buckets keep addends.
///
/// The default methods serve a law whose addend is the point itself.
///
#[doc = unstable_note!()]
pub trait MixedAddition: Law {
    /// An addend in each lane.
    type Addend<L: Lanes>: CoordinateArray<L>;

    /// Whether [`add_mixed`](Self::add_mixed) assumes nothing.
    const MIXED_IS_COMPLETE: bool = true;

    /// Hands out the addend of each point, in order, and whether it has one. Only the identity may
    /// have none.
    fn to_addends(
        &self,
        points: &[Self::Point<Self::Field>],
        mut store: impl FnMut(Self::Addend<Self::Field>, Choice),
    ) {
        points.iter().for_each(|p| store(CoordinateArray::from_fn(|i| *p.at(i)), 1.into()));
    }

    /// The same for public points.
    fn to_addends_vartime(
        &self,
        points: &[Self::Point<Self::Field>],
        mut store: impl FnMut(Option<Self::Addend<Self::Field>>),
    ) {
        self.to_addends(points, |addend, exists| store(bool::from(exists).then_some(addend)));
    }

    /// The point of an addend.
    fn addend_to_point<L: Lanes<Scalar = Self::Field>>(
        &self,
        q: &Self::Addend<L>,
    ) -> Self::Point<L> {
        CoordinateArray::from_fn(|i| *q.at(i))
    }

    /// −Q.
    fn negate_addend<L: Lanes<Scalar = Self::Field>>(
        &self,
        q: &Self::Addend<L>,
    ) -> Self::Addend<L> {
        let negative = self.negate::<L>(&self.addend_to_point(q));
        CoordinateArray::from_fn(|i| *negative.at(i))
    }

    /// The mixed addition P + Q. Unless `MIXED_IS_COMPLETE`, it assumes that P is neither the
    /// identity nor ±Q.
    fn add_mixed<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Addend<L>,
    ) -> Self::Point<L> {
        self.add(p, &self.addend_to_point(q))
    }
}
