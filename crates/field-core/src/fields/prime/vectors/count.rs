//! How many vectors go through a formula together.

use core::ops::IndexMut;

/// One or two, with the array of that length.
pub trait Count: 'static {
    const VECTORS: usize;
    type Array<T: Copy + Send + Sync>: Copy + Send + Sync + IndexMut<usize, Output = T>;

    /// Fills the array by index. The items are written out, since a loop would build the array apart
    /// and then copy it.
    fn from_fn<T: Copy + Send + Sync>(item: impl Fn(usize) -> T) -> Self::Array<T>;
}

/// Half the stack of [`Two`], for long values.
pub enum One {}

/// Half the calls of [`One`], and latencies that overlap.
pub enum Two {}

impl Count for One {
    const VECTORS: usize = 1;
    type Array<T: Copy + Send + Sync> = [T; 1];

    #[inline(always)]
    fn from_fn<T: Copy + Send + Sync>(item: impl Fn(usize) -> T) -> [T; 1] {
        [item(0)]
    }
}

impl Count for Two {
    const VECTORS: usize = 2;
    type Array<T: Copy + Send + Sync> = [T; 2];

    #[inline(always)]
    fn from_fn<T: Copy + Send + Sync>(item: impl Fn(usize) -> T) -> [T; 2] {
        [item(0), item(1)]
    }
}
