//! The machine that makes a suite of a curve's choices. Each file uses only those before it.

pub mod law;

pub mod recode;

pub mod windows;

pub mod base_field;

pub mod group;

pub mod codec;

pub mod element;

mod group_traits;

pub mod batch;

pub mod hashing;

mod declare;

#[cfg(feature = "serde")]
mod serialize;
