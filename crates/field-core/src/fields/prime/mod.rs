//! Prime fields: single elements, their SIMD vectors, and fields that are chosen at run time.

pub mod constants;
pub mod element;
mod ff_traits;
mod products;
pub mod reduction;
pub mod runtime;
mod unity;
mod vectors;
mod wide;
