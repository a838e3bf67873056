#![doc = include_str!("../README.md")]
//!
//! ## Index
//!
//! - **Curves:** [`Weierstrass`], [`BinaryWeierstrass`], [`Encoding`], [`Point`], [`CurveError`].
//! - **Suites:** [`suites`], [`Suite`], [`Dst`], [`Element`].
//! - **Fields:** [`fields`], [`RuntimePrimeField`], [`Foreign`], [`field_core`].
#![cfg_attr(docsrs, feature(doc_cfg))]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

// From the lowest layer up. Each uses only those before it.
mod error;

mod checks;
#[cfg(feature = "alloc")]
mod constants;
mod point;

mod equation;
mod image;

mod encoding;

mod dynamic;
mod formula;

mod binary_weierstrass;
mod weierstrass;

mod model;

mod compat;
mod rustcrypto;

#[cfg(not(without_suites))]
pub mod suites;

#[cfg(feature = "p384")]
pub mod interop;

pub use binary_weierstrass::BinaryWeierstrass;
pub use encoding::Encoding;
#[cfg(feature = "alloc")]
pub use equation::Equation;
pub use error::CurveError;
pub use point::Point;
pub use weierstrass::Weierstrass;

#[cfg(feature = "group-013")]
pub use field_core::Field013;
pub use field_core::{
    self, Affine, AffineCoordinates, Bytes, DecodeCause, DecodeError, Dst, Element, Expander,
    FieldError, FiniteField, FixedBase, Foreign, HashError, Hasher, Mapped, RuntimePrimeElement,
    RuntimePrimeField, Suite, WithHash, ff, fields, group, rand_core, subtle,
};
#[cfg(feature = "alloc")]
pub use field_core::{Extension, ExtensionElement};

/// What the modules that `gen-suite` prints refer to. [`field_core::define`] lists all that they
/// may use.
pub mod define {
    pub use crate::compat::OwnFormat;
    pub use crate::model::curve_model::CurveModel;
    pub use crate::model::projective::WeierstrassModel;
    pub use crate::model::sec1::{Sec1, Sec1Uncompressed};
    pub use field_core::define::*;
}

/// What lies under [`Encoding`], for those who read the code. **Any release may change it.**
pub mod unstable {
    pub use crate::encoding::Formula;
    pub use crate::equation::{LeftSide, Shape};
    pub use crate::image::{Image, ImageSize};
    pub use crate::model::odd_order::OddOrder;
}

/// What the upper layers share with this crate. Not part of the public API: any release may
/// change it.
#[doc(hidden)]
pub mod internal {
    pub use crate::binary_weierstrass::BinaryIcart;
    pub use crate::checks::{check_binary, check_odd, require};
    #[cfg(feature = "alloc")]
    pub use crate::constants::Constant;
    pub use crate::encoding::{check_point, find_fallback};
    #[cfg(feature = "alloc")]
    pub use crate::formula::map_shared_batch;
    pub use crate::formula::{hashed_images, image, images, map_batch};
    pub use crate::model::curve_model::sum_of_images;
    pub use crate::point::{PointKind, same_point};
    pub use crate::weierstrass::Icart;
    pub use crate::{define::*, unstable::*};
}
