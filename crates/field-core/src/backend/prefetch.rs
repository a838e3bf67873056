//! Asking for memory ahead of its use.

use super::cpu::with_backends;

with_backends!(@ {
    /// Starts to bring a value into the cache. Its address must be public.
    #[inline(always)]
    pub fn prefetch<T>(value: &T) {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        const LINE: usize = 64;
        let start = core::ptr::from_ref(value).cast::<i8>();
        for line in 0..=size_of::<T>().div_ceil(LINE) {
            let byte = start.wrapping_add((LINE * line).min(size_of::<T>().saturating_sub(1)));
            // SAFETY: the target has SSE, and a prefetch neither faults nor changes memory.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(byte) };
        }
    }
} else {
    /// Does nothing in this build.
    #[inline(always)]
    pub fn prefetch<T>(_: &T) {}
});
