//! The traits of fields, and what can be computed in any field: powers, roots and polynomials.

pub mod error;
pub mod factor;
pub mod four_lanes;
pub mod interleaved;
pub mod lanes;
pub mod operators;
#[cfg(feature = "alloc")]
pub mod polynomial;
pub mod power;
pub mod roots;
pub mod sqrt;
