//! Group laws and byte formats beyond Weierstrass's and SEC 1's.

#[cfg(any(feature = "edwards25519", feature = "edwards448", feature = "ristretto255"))]
pub mod edwards;
pub mod hessian;
#[cfg(any(feature = "secp256k1-sswu", feature = "bls12-381-g1", feature = "bls12-381-g2"))]
pub mod isogeny;
#[cfg(any(feature = "edwards25519", feature = "edwards448"))]
pub mod rfc8032;
#[cfg(feature = "ristretto255")]
pub mod ristretto;
#[cfg(any(feature = "bls12-381-g1", feature = "bls12-381-g2"))]
pub mod zcash;
