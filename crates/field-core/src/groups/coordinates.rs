//! The coordinates of a point, as an array that generic code can walk.

pub use crate::arithmetic::capacity::MAX_WIDTH;
use crate::arithmetic::lanes::Lanes;
use crate::fields::quadratic::Fp2;

/// A fixed number of coordinates.
///
#[doc = unstable_note!()]
pub trait CoordinateArray<T>: Copy + Send + Sync {
    /// Their number.
    const LEN: usize;

    /// Fills the coordinates by index.
    fn from_fn(item: impl FnMut(usize) -> T) -> Self;

    /// One coordinate.
    fn at(&self, index: usize) -> &T;

    /// The same, to write to.
    fn at_mut(&mut self, index: usize) -> &mut T;
}

impl<T: Copy + Send + Sync, const N: usize> CoordinateArray<T> for [T; N] {
    const LEN: usize = N;

    #[inline]
    fn from_fn(item: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(item)
    }

    #[inline]
    fn at(&self, index: usize) -> &T {
        &self[index]
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut T {
        &mut self[index]
    }
}

/// Coordinates in F_p², counted by their parts.
impl<T: Copy + Send + Sync, const N: usize> CoordinateArray<T> for [Fp2<T>; N] {
    const LEN: usize = 2 * N;

    #[inline]
    fn from_fn(mut item: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(|i| Fp2 { c0: item(2 * i), c1: item(2 * i + 1) })
    }

    #[inline]
    fn at(&self, index: usize) -> &T {
        let Fp2 { c0, c1 } = &self[index / 2];
        if index.is_multiple_of(2) { c0 } else { c1 }
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut T {
        let Fp2 { c0, c1 } = &mut self[index / 2];
        if index.is_multiple_of(2) { c0 } else { c1 }
    }
}

/// `set` where the mask is set, `clear` elsewhere.
#[inline]
pub fn select<L: Lanes, A: CoordinateArray<L>>(mask: L::Mask, set: &A, clear: &A) -> A {
    A::from_fn(|i| L::select(mask, *set.at(i), *clear.at(i)))
}

/// Sets `target` to `source` where the mask is set.
#[inline]
pub fn assign_where<L: Lanes, A: CoordinateArray<L>>(target: &mut A, mask: L::Mask, source: &A) {
    for i in 0..A::LEN {
        target.at_mut(i).assign_where(mask, source.at(i));
    }
}

/// Sets lane i of `target` to the point of lane i + 1, and the last lane to that of the first.
#[inline]
pub fn rotate<L: Lanes, A: CoordinateArray<L>>(target: &mut A, points: &A) {
    for i in 0..A::LEN {
        *target.at_mut(i) = points.at(i).rotated();
    }
}

/// One point in each lane. The last one fills the lanes that are left.
pub fn gather<L: Lanes, A: CoordinateArray<L>, B: CoordinateArray<L::Scalar>>(
    count: usize,
    point: impl Fn(usize) -> B,
) -> A {
    A::from_fn(|i| L::gather(|lane| *point(lane.min(count - 1)).at(i)))
}

/// Writes the first lanes to `points`.
pub fn scatter<L: Lanes, A: CoordinateArray<L>, B: CoordinateArray<L::Scalar>>(
    lanes: &A,
    points: &mut [B],
) {
    for i in 0..A::LEN {
        lanes.at(i).scatter(|lane, value| {
            if let Some(point) = points.get_mut(lane) {
                *point.at_mut(i) = value;
            }
        });
    }
}
