//! Everything that depends on the CPU, and all of the workspace's `unsafe`. It knows no field.

#![allow(unsafe_code)]

pub mod cached;
pub mod carryless;
pub mod cpu;
pub mod rows;
pub mod sha2_lanes;
pub mod simd;
pub mod slots;
pub mod valgrind;
pub mod words;

/// Expands `$body` once for each `$index` below `$end`, where the optimiser would leave a loop.
#[cfg(not(any(debug_assertions, all(target_os = "none", target_pointer_width = "32"))))]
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

/// A debug build keeps the loop and compiles sooner, and a microcontroller keeps it to save flash.
#[cfg(any(debug_assertions, all(target_os = "none", target_pointer_width = "32")))]
macro_rules! unroll {
    ($index:ident < $end:expr, $body:block $(, $($value:literal)*)?) => {
        for $index in 0..$end $body
    };
}
pub(crate) use unroll;
