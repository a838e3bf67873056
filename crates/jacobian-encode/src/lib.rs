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

pub use curve_encodings::{
    Affine, BinaryDeMoivre, BinaryWeierstrass, Binomial, Bytes, CurveError, DeMoivre, DecodeError,
    Dst, Element, Elligator2, EllipticGroup, Encoding, Expander, FieldError, FiniteField, Foreign,
    Genus2Type1, Genus2Type2, HashError, Hasher, Hessian, Invariants, Mapped, Point,
    Quasiquadratic, Sswu, Suite, Svdw, Ulas, UlasType1, UlasType2, UniformBytes, Weierstrass,
    define_suite, ff, field_core, fields, group, interop, rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use curve_encodings::{Equation, Extension, ExtensionElement};

/// The models that a module printed by `gen-suite` names. They offer nothing by themselves.
pub mod define {
    pub use crate::genus2::Genus2Model;
    pub use curve_encodings::define::*;
}
