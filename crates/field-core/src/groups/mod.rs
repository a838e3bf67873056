//! Group arithmetic, for any curve. A curve supplies a `Model` and a `ByteFormat`, and a group names
//! them in its `GroupParams`. The files here make elements, multiples, bytes and batches of that.

pub mod base_field;
pub mod base_table;
pub mod batch;
pub mod codec;
pub mod coordinates;
pub mod element;
pub mod format;
pub mod group_law;
mod group_traits;
pub mod law;
pub mod mixed_addition;
pub mod model;
mod operators;
pub mod params;
pub mod random;
pub mod scalar_mul;
pub mod subgroup_law;
pub mod sums;
