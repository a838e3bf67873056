//! Public values that are computed at their first use, without `std`, an allocator or a lock.

use core::sync::atomic::{AtomicU8, Ordering};
use core::{cell::UnsafeCell, fmt, mem::MaybeUninit};

const EMPTY: u8 = 0;
const READY: u8 = 2;

/// Room in a `static` for `CAPACITY` values, which one thread fills in place. No thread ever waits.
// The values begin a cache line, so that fewer vector loads straddle two.
#[cfg_attr(target_arch = "x86_64", repr(C, align(64)))]
pub struct Cached<T, const CAPACITY: usize = 1> {
    values: UnsafeCell<[MaybeUninit<T>; CAPACITY]>,
    /// `EMPTY`, then 1 while the one writer writes, then `READY`.
    state: AtomicU8,
    /// How many uses `get_or_fill_after` has let go without the values.
    misses: AtomicU8,
    /// How many values were written.
    length: UnsafeCell<usize>,
}

// SAFETY: the cells are written once, by the thread that left `EMPTY`, and read only after that.
unsafe impl<T: Send + Sync, const CAPACITY: usize> Sync for Cached<T, CAPACITY> {}

impl<T: Copy, const CAPACITY: usize> Cached<T, CAPACITY> {
    /// No value yet.
    pub const fn empty() -> Self {
        let values = UnsafeCell::new([MaybeUninit::uninit(); CAPACITY]);
        Self {
            state: AtomicU8::new(EMPTY),
            misses: AtomicU8::new(0),
            length: UnsafeCell::new(0),
            values,
        }
    }

    /// The values, which the first call has `fill` push one by one. None while another thread fills
    /// them, and always on a CPU without compare-and-swap.
    #[inline]
    pub fn get_or_fill(&self, fill: impl FnOnce(&mut dyn FnMut(T))) -> Option<&[T]> {
        if self.state.load(Ordering::Acquire) != READY {
            if !self.claim() {
                return None;
            }
            // SAFETY: only this thread left `EMPTY`, and nobody reads before `READY`.
            let (values, length) = unsafe { (&mut *self.values.get(), &mut *self.length.get()) };
            fill(&mut |value| {
                values[*length].write(value);
                *length += 1;
            });
            self.state.store(READY, Ordering::Release);
        }
        // SAFETY: `READY` is stored after the only writes, which set the first `length` values.
        Some(unsafe { core::slice::from_raw_parts(self.values.get().cast(), *self.length.get()) })
    }

    /// The same for a call that stands for `uses` uses. While all of those are among the first
    /// `free`, it gives none and fills nothing. If threads race, it may be a few more.
    #[inline]
    pub(crate) fn get_or_fill_after(
        &self,
        free: u8,
        uses: usize,
        fill: impl FnOnce(&mut dyn FnMut(T)),
    ) -> Option<&[T]> {
        let misses = usize::from(self.misses.load(Ordering::Relaxed)).saturating_add(uses);
        if misses <= free.into() && self.state.load(Ordering::Relaxed) != READY {
            self.misses.store(misses as u8, Ordering::Relaxed);
            return None;
        }
        self.get_or_fill(fill)
    }

    fn claim(&self) -> bool {
        #[cfg(target_has_atomic = "8")]
        return self.state.compare_exchange(EMPTY, 1, Ordering::Acquire, Ordering::Relaxed).is_ok();
        #[cfg(not(target_has_atomic = "8"))]
        false
    }
}

impl<T, const CAPACITY: usize> fmt::Debug for Cached<T, CAPACITY> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cached").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_uses_fill_nothing() {
        let first_call_with_values = |uses| {
            let cached = Cached::<u8>::empty();
            (0..40).position(|_| cached.get_or_fill_after(32, uses, |push| push(7)) == Some(&[7]))
        };
        assert_eq!(
            [1, 16, 17, 33, usize::MAX].map(first_call_with_values),
            [32, 2, 1, 0, 0].map(Some)
        );
    }
}
