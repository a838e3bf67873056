//! Rust source that needs only big integers: fields, addition chains and lattices. Nothing here uses
//! the libraries, so it runs while their tables are missing.

pub mod literal;

mod chain;
pub mod lattice;
mod sha2_tables;

pub mod binary_field;
pub mod prime_field;

pub mod samples;

pub mod fields;
pub mod files;
