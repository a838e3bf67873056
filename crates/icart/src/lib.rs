#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

mod batch;
mod binary;
mod encoding;
mod error;
mod family;
#[cfg(feature = "p384")]
pub mod interop;
mod law;
mod odd;
mod p384_group;
mod point;

mod generated {
    pub mod p384;
}

pub use binary::BinaryWeierstrass;
pub use encoding::Encoding;
#[cfg(feature = "alloc")]
pub use encoding::Equation;
pub use error::CurveError;
pub use odd::Weierstrass;
pub use point::Point;

pub use field_core::{
    self, Affine, Bytes, Dst, Element, FieldError, FiniteField, Foreign, HashError, Hasher, Mapped,
    Suite, ff, fields, group, rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use field_core::{Extension, ExtensionElement};

/// Named hash functions to groups of prime order.
pub mod suites {
    pub use crate::p384_group::{P384Group, P384Icart};
}

/// What the upper layers share with this crate. Not part of the public API: any release may
/// change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::binary::BinaryIcart;
    pub use crate::family::{Family, Image, ImageSize, LeftSide, Shape};
    pub use crate::family::{check_binary, check_odd, find_fallback, require};
    pub use crate::law::WeierstrassLaw;
    pub use crate::odd::Icart;
    pub use crate::p384_group::{P384_CURVE, sum_on_p384};
    pub use crate::point::same_point;
}
