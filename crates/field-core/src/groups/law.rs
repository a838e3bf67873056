//! The addition law of a group, in one system of coordinates.

use super::coordinates::{self, CoordinateArray};
use crate::arithmetic::lanes::{FiniteField, Lanes};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;

/// A sum of public points, or none for the identity.
pub type Sum<M> = Option<<M as Law>::Point<<M as Law>::Field>>;

/// The formulas that add, double and negate the points of a group, in projective coordinates.
///
/// They take constant time. They are *complete*, which means right for every input, unless a
/// method says what it assumes.
pub trait Law: Copy {
    /// The coordinates' field.
    #[doc(hidden)]
    type Field: FiniteField;
    /// A point in each lane.
    #[doc(hidden)]
    type Point<L: Lanes>: CoordinateArray<L>;
    /// The form in which tables keep a point, so that it is cheap to add: affine coordinates, say.
    /// The default methods serve a law in which it is `Point` itself.
    #[doc(hidden)]
    type Addend<L: Lanes>: CoordinateArray<L>;

    /// Whether `add_mixed` assumes nothing.
    #[doc(hidden)]
    const MIXED_IS_COMPLETE: bool = true;

    /// The identity, normalised.
    #[doc(hidden)]
    fn identity(&self) -> Self::Point<Self::Field>;

    /// P + Q.
    #[doc(hidden)]
    fn add<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Point<L>,
    ) -> Self::Point<L>;

    /// 2P.
    #[doc(hidden)]
    fn double<L: Lanes<Scalar = Self::Field>>(&self, p: &Self::Point<L>) -> Self::Point<L>;

    /// −P.
    #[doc(hidden)]
    fn negate<L: Lanes<Scalar = Self::Field>>(&self, p: &Self::Point<L>) -> Self::Point<L>;

    /// 2^`count`·P.
    #[doc(hidden)]
    fn double_times<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        count: usize,
    ) -> Self::Point<L> {
        // Two at a time, so that each result is written where the next doubling reads it.
        let p = if count % 2 == 1 { self.double(p) } else { *p };
        (0..count / 2).fold(p, |p, _| self.double(&self.double(&p)))
    }

    /// Hands out the addend of each public point, in order. The identity may have none.
    #[doc(hidden)]
    fn to_addends_vartime(
        &self,
        points: &[Self::Point<Self::Field>],
        mut store: impl FnMut(Option<Self::Addend<Self::Field>>),
    ) {
        points.iter().for_each(|p| store(Some(CoordinateArray::from_fn(|i| *p.at(i)))));
    }

    /// The point of an addend.
    #[doc(hidden)]
    fn addend_to_point<L: Lanes<Scalar = Self::Field>>(
        &self,
        q: &Self::Addend<L>,
    ) -> Self::Point<L> {
        CoordinateArray::from_fn(|i| *q.at(i))
    }

    /// −Q.
    #[doc(hidden)]
    fn negate_addend(&self, q: &Self::Addend<Self::Field>) -> Self::Addend<Self::Field> {
        let negative = self.negate(&self.addend_to_point(q));
        CoordinateArray::from_fn(|i| *negative.at(i))
    }

    /// The mixed addition P + Q. Unless `MIXED_IS_COMPLETE`, it assumes that P is neither the
    /// identity nor ±Q, and the law must replace `sum_buckets_vartime`.
    #[doc(hidden)]
    fn add_mixed<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Addend<L>,
    ) -> Self::Point<L> {
        self.add(p, &self.addend_to_point(q))
    }

    /// P + Q for public points.
    #[doc(hidden)]
    fn add_vartime(
        &self,
        p: &Self::Point<Self::Field>,
        q: &Self::Point<Self::Field>,
    ) -> Self::Point<Self::Field> {
        self.add(p, q)
    }

    /// The sum of each bucket, for a law whose mixed addition is not complete. `terms` holds the
    /// buckets one after the other, and both arguments may be overwritten.
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    fn sum_buckets_vartime(
        &self,
        _terms: &mut [Self::Addend<Self::Field>],
        _lengths: &mut [usize],
    ) -> Vec<Sum<Self>> {
        unreachable!("complete mixed additions sum the buckets")
    }

    /// The same point in every lane.
    #[doc(hidden)]
    #[inline]
    fn splat<L: Lanes<Scalar = Self::Field>>(p: &Self::Point<Self::Field>) -> Self::Point<L> {
        CoordinateArray::from_fn(|i| L::splat(*p.at(i)))
    }

    /// `set` where the mask is set, `clear` elsewhere.
    #[doc(hidden)]
    #[inline]
    fn select<L: Lanes>(
        mask: L::Mask,
        set: &Self::Point<L>,
        clear: &Self::Point<L>,
    ) -> Self::Point<L> {
        coordinates::select::<L, _>(mask, set, clear)
    }
}
