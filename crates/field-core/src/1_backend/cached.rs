//! A public value that is computed at its first use, without `std`, an allocator or a lock.

use core::sync::atomic::{AtomicU8, Ordering};
use core::{cell::UnsafeCell, mem::MaybeUninit};

const READY: u8 = 2;

/// Room in a `static` for a value. Threads that race each compute their own, so none ever waits.
#[derive(Debug)]
pub struct Cached<T> {
    /// 0, then 1 while the one writer writes, then `READY`.
    state: AtomicU8,
    value: UnsafeCell<MaybeUninit<T>>,
}

// SAFETY: the value is written once, by the thread that left state 0, and read only after that.
unsafe impl<T: Send + Sync> Sync for Cached<T> {}

impl<T: Copy> Cached<T> {
    /// No value yet.
    pub const fn empty() -> Self {
        Self { state: AtomicU8::new(0), value: UnsafeCell::new(MaybeUninit::uninit()) }
    }

    /// Lends the value, which `compute` gives if it is not stored yet.
    #[inline]
    pub fn with<R>(&self, compute: fn() -> T, borrower: &mut dyn FnMut(&T) -> R) -> R {
        if self.state.load(Ordering::Acquire) != READY {
            return self.fill(compute, borrower);
        }
        // SAFETY: `READY` is stored after the only write.
        borrower(unsafe { (*self.value.get()).assume_init_ref() })
    }

    #[cold]
    #[inline(never)]
    fn fill<R>(&self, compute: fn() -> T, borrower: &mut dyn FnMut(&T) -> R) -> R {
        let value = compute();
        // A CPU without compare-and-swap never stores the value.
        #[cfg(target_has_atomic = "8")]
        if self.state.compare_exchange(0, 1, Ordering::Acquire, Ordering::Relaxed).is_ok() {
            // SAFETY: only this thread left state 0, and nobody reads before `READY`.
            unsafe { (*self.value.get()).write(value) };
            self.state.store(READY, Ordering::Release);
        }
        borrower(&value)
    }
}
