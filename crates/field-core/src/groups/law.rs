//! The addition law of a group, in one system of coordinates.

use super::coordinates::{self, CoordinateArray};
use crate::arithmetic::lanes::{FiniteField, Lanes};

/// A single point under the law `M`.
pub type Point<M> = <M as Law>::Point<<M as Law>::Field>;

/// The formulas that add, double and negate the points of a group, in projective coordinates.
///
/// They take constant time. They are *complete*, which means right for every input.
///
#[doc = unstable_note!(members)]
pub trait Law: Copy {
    /// The coordinates' field.
    type Field: FiniteField;
    /// A point in each lane.
    type Point<L: Lanes>: CoordinateArray<L>;

    /// The identity, normalised.
    fn identity(&self) -> Self::Point<Self::Field>;

    /// P + Q.
    fn add<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Point<L>,
    ) -> Self::Point<L>;

    /// 2P.
    fn double<L: Lanes<Scalar = Self::Field>>(&self, p: &Self::Point<L>) -> Self::Point<L>;

    /// −P.
    fn negate<L: Lanes<Scalar = Self::Field>>(&self, p: &Self::Point<L>) -> Self::Point<L>;

    /// 2^`count`·P.
    fn double_times<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        count: usize,
    ) -> Self::Point<L> {
        // Two at a time, so that each result is written where the next doubling reads it.
        let p = if count % 2 == 1 { self.double(p) } else { *p };
        (0..count / 2).fold(p, |p, _| self.double(&self.double(&p)))
    }

    /// P + Q for public points.
    fn add_vartime(
        &self,
        p: &Self::Point<Self::Field>,
        q: &Self::Point<Self::Field>,
    ) -> Self::Point<Self::Field> {
        self.add(p, q)
    }

    /// The same point in every lane.
    #[inline]
    fn splat<L: Lanes<Scalar = Self::Field>>(p: &Self::Point<Self::Field>) -> Self::Point<L> {
        CoordinateArray::from_fn(|i| L::splat(*p.at(i)))
    }

    /// `set` where the mask is set, `clear` elsewhere.
    #[inline]
    fn select<L: Lanes>(
        mask: L::Mask,
        set: &Self::Point<L>,
        clear: &Self::Point<L>,
    ) -> Self::Point<L> {
        coordinates::select::<L, _>(mask, set, clear)
    }
}
