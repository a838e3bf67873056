#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod cofactor;
mod elliptic_group;
mod families;
#[cfg(feature = "alloc")]
mod fibers;
pub mod interop;
mod invariants;
mod models;
pub mod suites;
mod uniform_bytes;

mod generated {
    pub mod hessian255;
    pub mod p384_sswu;

    #[cfg(any(feature = "bls12-381-g1", feature = "bls12-381-g2"))]
    pub mod bls12_381;
    #[cfg(feature = "bls12-381-g1")]
    pub mod bls12_381_g1;
    #[cfg(feature = "bls12-381-g2")]
    pub mod bls12_381_g2;
    #[cfg(feature = "bn254-g1")]
    pub mod bn254;
    #[cfg(any(feature = "edwards25519", feature = "ristretto255"))]
    pub mod curve25519;
    #[cfg(feature = "edwards448")]
    pub mod curve448;
    #[cfg(feature = "edwards25519")]
    pub mod edwards25519;
    #[cfg(feature = "p256-sswu")]
    pub mod p256;
    #[cfg(feature = "p521-sswu")]
    pub mod p521;
    #[cfg(feature = "secp256k1-sswu")]
    pub mod secp256k1;
}

pub use elliptic_group::EllipticGroup;
pub use families::{
    BinaryDeMoivre, Binomial, DeMoivre, Elligator2, Genus2Type1, Genus2Type2, Hessian,
    Quasiquadratic, Sswu, Svdw, Ulas, UlasType1, UlasType2,
};
pub use invariants::Invariants;
pub use uniform_bytes::UniformBytes;

pub use icart::{
    Affine, BinaryWeierstrass, Bytes, CurveError, DecodeError, Dst, Element, Encoding, Expander,
    FieldError, FiniteField, Foreign, HashError, Hasher, Mapped, Point, Suite, Weierstrass,
    define_suite, ff, field_core, fields, group, rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use icart::{Equation, Extension, ExtensionElement};

/// The models that a module printed by `gen-suite` names. They offer nothing by themselves.
pub mod define {
    pub use crate::models::hessian::HessianModel;
    pub use icart::define::WeierstrassModel;
}

/// What the upper layers share with this crate. Not part of the public API: any release may
/// change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::cofactor::Cofactor;
    #[cfg(feature = "alloc")]
    pub use crate::fibers::{Fibers, MAX_TRIALS, random_below};
    pub use crate::invariants::igusa_of_sextic;
    #[cfg(feature = "alloc")]
    pub use crate::uniform_bytes::disguise;
    pub use icart::internal::*;
}
