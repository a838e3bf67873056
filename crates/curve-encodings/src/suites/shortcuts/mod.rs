//! What a suite has beyond its preset: quicker formulas, or a map that no family gives.

mod hessian255;
mod p384_icart;

#[cfg(feature = "bls12-381-g1")]
mod bls12_381_g1;
#[cfg(feature = "bls12-381-g2")]
mod bls12_381_g2;
#[cfg(feature = "bn254-g2")]
mod bn254_g2;
#[cfg(feature = "decaf448")]
mod decaf448;
#[cfg(feature = "edwards25519")]
mod edwards25519;
#[cfg(feature = "edwards448")]
mod edwards448;
#[cfg(feature = "ristretto255")]
mod ristretto255;
