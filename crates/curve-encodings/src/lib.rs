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
mod hessian_law;
mod invariants;
pub mod suites;
mod uniform_bytes;

mod generated {
    pub mod hessian255;
    pub mod p384_sswu;
}

pub use elliptic_group::EllipticGroup;
pub use families::{
    BinaryDeMoivre, Binomial, DeMoivre, Genus2Type1, Genus2Type2, Hessian, Quasiquadratic, Sswu,
};
pub use invariants::Invariants;
pub use uniform_bytes::UniformBytes;

#[cfg(feature = "p384")]
pub use icart::interop;
pub use icart::{
    Affine, BinaryWeierstrass, Bytes, CurveError, Dst, Element, Encoding, FieldError, FiniteField,
    Foreign, HashError, Hasher, Mapped, Point, Suite, Weierstrass, ff, field_core, fields, group,
    rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use icart::{Equation, Extension, ExtensionElement};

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
