#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod batch;
mod binary_weierstrass;
mod checks;
mod encoding;
mod equation;
mod error;
mod image;
mod model;
mod own_suite;
mod p384_suite;
mod point;
mod rustcrypto;
mod sec1;
mod weierstrass;

#[cfg(feature = "p384")]
pub mod interop;

mod generated {
    pub mod p384;
}

pub use binary_weierstrass::BinaryWeierstrass;
pub use encoding::Encoding;
#[cfg(feature = "alloc")]
pub use equation::Equation;
pub use error::CurveError;
pub use point::Point;
pub use weierstrass::Weierstrass;

pub use field_core::{
    self, Affine, Bytes, DecodeError, Dst, Element, Expander, FieldError, FiniteField, Foreign,
    HashError, Hasher, Mapped, Suite, ff, fields, group, rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use field_core::{Extension, ExtensionElement};

/// Named hash functions to groups of prime order.
pub mod suites {
    pub use crate::p384_suite::{P384Affine, P384Element, P384Group, P384Icart};
    pub use field_core::fields::P384Scalar;
}

/// The models that a module printed by `gen-suite` names. They offer nothing by themselves.
pub mod define {
    pub use crate::model::WeierstrassModel;
}

/// What the upper layers share with this crate. Not part of the public API: any release may
/// change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::batch::map_batch;
    pub use crate::binary_weierstrass::BinaryIcart;
    pub use crate::checks::{check_binary, check_odd, require};
    pub use crate::encoding::{Sealed, find_fallback, images};
    pub use crate::equation::{LeftSide, Shape};
    pub use crate::image::{Image, ImageSize};
    pub use crate::own_suite::{CurveModel, OwnFormat, sum_of_images};
    pub use crate::p384_suite::P384_CURVE;
    pub use crate::point::same_point;
    pub use crate::sec1::{Sec1, Sec1Uncompressed};
    pub use crate::weierstrass::Icart;
}
