//! Everything that depends on the CPU, and all of the workspace's `unsafe`. It knows no field.

#![allow(unsafe_code)]

pub mod cached;
pub mod carryless;
pub mod cpu;
pub mod jacobi;
#[cfg(feature = "alloc")]
pub mod prefetch;
pub mod rows;
pub mod sha2_lanes;
pub mod simd;
pub mod slots;
pub mod valgrind;
pub mod wipeable;
pub mod words;

/// Expands `$body` once for each `$index` below `$end`, where the optimiser would leave a loop.
#[cfg(not(debug_assertions))]
macro_rules! unroll {
    ($index:ident < $end:expr, $body:block) => {
        $crate::backend::unroll!($index < $end, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17);
        if const { $end > 18 } {
            for $index in 18..$end $body
        }
    };
    ($index:ident < $end:expr, $body:block, $($value:literal)*) => {
        $(if const { $value < $end } {
            let $index: usize = $value;
            $body
        })*
    };
}

/// A debug build keeps the loop and compiles sooner.
#[cfg(debug_assertions)]
macro_rules! unroll {
    ($index:ident < $end:expr, $body:block $(, $($value:literal)*)?) => {
        for $index in 0..$end $body
    };
}
pub(crate) use unroll;

/// Runs `step` for each index below `count`. A microcontroller is built for size, where the
/// optimiser unrolls nothing, so there the steps of a short number are written out.
#[inline(always)]
pub fn for_limbs(count: usize, mut step: impl FnMut(usize)) {
    let written_out = if words::COMPACT { 4 } else { 0 };
    unroll!(i < 4, {
        if i < written_out && i < count {
            step(i);
        }
    }, 0 1 2 3);
    for i in written_out..count {
        step(i);
    }
}
