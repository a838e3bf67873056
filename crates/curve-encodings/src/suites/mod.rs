//! Named hash functions to groups of prime order. Each standard suite is behind a feature of its
//! name on the command line, and `all-suites` turns on every one.

mod hessian255;
mod p384;

pub use field_core::fields::Hessian255Scalar;
pub use hessian255::*;
pub use icart::suites::*;
pub use p384::P384Sswu;

#[cfg(feature = "p256-sswu")]
mod p256;
#[cfg(feature = "p256-sswu")]
pub use p256::*;

#[cfg(feature = "p521-sswu")]
mod p521;
#[cfg(feature = "p521-sswu")]
pub use p521::*;

#[cfg(feature = "secp256k1-sswu")]
mod secp256k1;
#[cfg(feature = "secp256k1-sswu")]
pub use secp256k1::*;

#[cfg(feature = "edwards25519")]
mod edwards25519;
#[cfg(feature = "edwards25519")]
pub use edwards25519::*;

#[cfg(feature = "edwards448")]
mod edwards448;
#[cfg(feature = "edwards448")]
pub use edwards448::*;

#[cfg(feature = "ristretto255")]
mod ristretto255;
#[cfg(feature = "ristretto255")]
pub use ristretto255::*;

#[cfg(feature = "bls12-381-g1")]
mod bls12_381_g1;
#[cfg(feature = "bls12-381-g1")]
pub use bls12_381_g1::*;

#[cfg(feature = "bls12-381-g2")]
mod bls12_381_g2;
#[cfg(feature = "bls12-381-g2")]
pub use bls12_381_g2::*;

#[cfg(feature = "bn254-g1")]
mod bn254;
#[cfg(feature = "bn254-g1")]
pub use bn254::*;

#[cfg(any(feature = "bls12-381-g1", feature = "bls12-381-g2"))]
mod bls12_381;
#[cfg(any(feature = "bls12-381-g1", feature = "bls12-381-g2"))]
pub use crate::generated::bls12_381::{Bls12381Base, Bls12381Scalar};
#[cfg(any(feature = "edwards25519", feature = "ristretto255"))]
pub use crate::generated::curve25519::{Curve25519Base, Curve25519Scalar};
