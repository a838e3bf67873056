// Written by `cargo xtask codegen`. Do not edit.

pub use field_core::fields::P384Scalar;
pub(super) mod p384_icart;
pub use p384_icart::{
    P384Icart,
    P384IcartGroup,
    P384IcartElement,
    P384IcartAffine,
    P384IcartBase,
    P384IcartScalar,
    P384Group,
    P384Element,
    P384Affine,
};
