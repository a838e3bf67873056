#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod error;
mod genus2;
#[cfg(feature = "alloc")]
mod hasher;
#[cfg(feature = "alloc")]
mod jacobian;
#[cfg(feature = "alloc")]
mod sample;
pub mod suites;

mod generated {
    pub mod quasi127;
}

pub use error::JacobianError;
pub use genus2::{Genus2Class, Genus2Divisor, Genus2Group};
#[cfg(feature = "alloc")]
pub use {
    hasher::JacobianHasher,
    jacobian::{Divisor, Jacobian},
};

#[cfg(feature = "p384")]
pub use curve_encodings::interop;
pub use curve_encodings::{
    Affine, BinaryDeMoivre, BinaryWeierstrass, Binomial, Bytes, CurveError, DeMoivre, Dst, Element,
    EllipticGroup, Encoding, FieldError, FiniteField, Foreign, Genus2Type1, Genus2Type2, HashError,
    Hasher, Hessian, Invariants, Mapped, Point, Quasiquadratic, Sswu, Suite, UniformBytes,
    Weierstrass, ff, field_core, fields, group, rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use curve_encodings::{Equation, Extension, ExtensionElement};
