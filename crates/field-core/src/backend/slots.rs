//! An array whose unused entries cost nothing. One of `Option`s is cleared whole when it is made.

use core::mem::MaybeUninit;

/// Up to 64 values, each set or not.
pub struct Slots<'a, T> {
    values: &'a mut [MaybeUninit<T>],
    /// A bit for each value that is set.
    set: u64,
}

impl<'a, T: Copy> Slots<'a, T> {
    #[inline]
    pub fn new<const N: usize>(room: &'a mut [MaybeUninit<T>; N]) -> Self {
        const { assert!(N <= 64) };
        Self { values: room, set: 0 }
    }

    #[inline]
    pub fn put(&mut self, index: usize, value: T) {
        self.values[index].write(value);
        self.set |= 1 << index;
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<&T> {
        let value = &self.values[index];
        // SAFETY: only `put` sets a bit, after it wrote that value.
        (self.set >> index & 1 == 1).then(|| unsafe { value.assume_init_ref() })
    }
}
