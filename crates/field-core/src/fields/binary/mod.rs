//! Binary fields.

mod bits;
pub mod element;
pub mod runtime;
