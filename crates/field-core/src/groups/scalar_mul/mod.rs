//! Scalar multiplication, one algorithm a file. Integers are big-endian bytes.

#[cfg(feature = "alloc")]
mod buckets;
pub mod digit;
pub mod endomorphism;
pub mod fixed_base;
pub mod pippenger;
pub mod recode;
mod running_sums;
pub mod secret_sum;
pub mod straus;
pub mod variable_base;
pub mod window;
