//! Every kind of field against big integers, and hashing against RustCrypto's expander.

#[path = "../common/mod.rs"]
mod common;
#[path = "../generated/fields.rs"]
mod generated;
#[path = "../generated/binary_fields.rs"]
mod generated_binary;
#[path = "../common/lanes.rs"]
mod lanes;

mod binary;
mod erased;
mod extension;
mod hashing;
mod prime;
mod quadratic;
