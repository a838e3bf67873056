//! The traits of fields, and what can be computed in any field: powers, roots and polynomials.

pub mod batch;
pub mod batch_inversion;
pub mod capacity;
pub mod error;
pub mod factor;
pub mod field_bytes;
pub mod field_constants;
mod four_in_turn;
pub mod four_lanes;
pub mod interleaved;
pub mod lanes;
pub mod operators;
pub mod per_lane;
#[cfg(feature = "alloc")]
pub mod polynomial;
pub mod power;
pub mod ring;
pub mod roots;
pub mod select;
pub mod sqrt;
pub mod stack;
mod unity;
pub mod unreduced;
pub mod wide;
