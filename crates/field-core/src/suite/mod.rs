//! The path from a message to a group element: expand, reduce, map, add, and clear the cofactor.

pub mod compiled;
pub mod definition;
pub mod fixed_base;
pub mod hash_to_group;
pub mod pipeline;
pub mod with_hash;
