//! Hashing to a field (RFC 9380, section 5).

#[cfg(feature = "blake2")]
mod blake2b;
pub mod dst;
pub mod error;
pub mod expander;
pub mod function;
pub mod inputs;
mod sha2;
