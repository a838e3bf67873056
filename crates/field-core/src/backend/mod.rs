//! Everything that depends on the CPU, and all of the workspace's `unsafe`.

#![allow(unsafe_code)]

mod carryless;
#[cfg(target_arch = "x86_64")]
mod ifma;
#[cfg(target_arch = "x86_64")]
pub mod sha2_lanes;
pub mod valgrind;
mod words;

pub use carryless::{Carryless, run_carryless, schoolbook};
pub use valgrind::declassify;
pub use words::{add_with_carry, opaque, subtract_modulo, subtract_with_borrow};

use crate::{Fp, lanes::Job, prime::Prime};
use core::sync::atomic::{AtomicBool, Ordering};

/// The messages or inputs that the vector backend takes at once.
pub const VECTOR_WIDTH: usize = 16;

static PORTABLE: AtomicBool = AtomicBool::new(false);

/// Turns the CPU-specific backends off or back on, to compare them with the portable one.
pub fn force_portable(portable: bool) {
    PORTABLE.store(portable, Ordering::Relaxed);
}

macro_rules! detect {
    ($($feature:tt),*) => {{
        #[cfg(target_arch = "x86_64")]
        let present = {
            cpufeatures::new!(features, $($feature),*);
            features::get()
        };
        #[cfg(not(target_arch = "x86_64"))]
        let present = false;
        present && !cfg!(field_core_portable) && !PORTABLE.load(Ordering::Relaxed)
    }};
}

/// Whether the AVX-512 IFMA backend is in use.
#[inline]
pub fn has_vectors() -> bool {
    detect!("avx512f", "avx512ifma", "avx512vl")
}

/// Whether binary fields use the CPU's carry-less multiplication.
#[inline]
pub fn has_carryless() -> bool {
    detect!("pclmulqdq")
}

/// Runs `job` on vectors if the CPU and the prime allow, else on single elements.
pub fn run_widest<P: Prime<N>, const N: usize>(job: impl Job<Fp<P, N>>) {
    #[cfg(target_arch = "x86_64")]
    let Some(job) = ifma::try_run(job) else { return };
    job.run::<Fp<P, N>>();
}
