//! Arrays whose length depends on the lanes, which a const parameter cannot say.

use crate::backend::simd::MAX_LANES;

/// The most lanes that hold the points of a group: those of two vectors.
pub const MAX_WIDTH: usize = 2 * MAX_LANES;

/// The length of an array, as a type.
///
#[doc = unstable_note!()]
pub trait Capacity {
    /// The array.
    type Array<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;

    /// The array with one value throughout.
    fn filled<T: Copy>(value: T) -> Self::Array<T>;
}

impl<const N: usize> Capacity for [(); N] {
    type Array<T: Copy> = [T; N];

    #[inline]
    fn filled<T: Copy>(value: T) -> [T; N] {
        [value; N]
    }
}
