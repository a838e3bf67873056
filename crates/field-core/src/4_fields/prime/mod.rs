//! Prime fields. Each file uses only those declared before it.

pub mod constants;

mod folding;

mod digits;

mod vectors;

pub mod element;

mod ff_traits;

pub mod runtime;
