//! Pairings. An engine is there if its two suites are.

#[cfg(all(feature = "_bls12-381-g1", feature = "_bls12-381-g2"))]
mod bls12_381;

#[cfg(all(feature = "_bls12-381-g1", feature = "_bls12-381-g2"))]
pub use bls12_381::{Bls12381, Bls12381Gt, Bls12381Pairing};
pub use field_core::{Gt, MillerValue, PairingEngine, Prepared};
