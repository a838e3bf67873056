//! Scalar multiplication, one algorithm a file. Integers are big-endian bytes.

#[cfg(feature = "alloc")]
mod buckets;
pub mod endomorphism;
pub mod fixed_base;
pub mod lookup;
pub mod pippenger;
pub mod recode;
pub mod variable_base;
