//! Prime fields: single elements, their SIMD vectors, and fields that are chosen at run time.

pub mod constants;
pub mod element;
mod ff_traits;
mod folding;
mod products;
pub mod runtime;
mod unity;
mod vectors;
