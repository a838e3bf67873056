//! The built-in fields.

pub(crate) mod binary;
#[cfg(feature = "alloc")]
pub(crate) mod extension;
#[cfg(feature = "group-013")]
pub(crate) mod field_013;
pub(crate) mod foreign;
pub(crate) mod prime;
pub(crate) mod quadratic;
#[cfg(feature = "pairing")]
pub(crate) mod tower;

mod generated {
    pub mod base_fields;
    pub mod binary_fields;
    pub mod scalar_fields;
    pub mod small_fields;
}

pub use generated::base_fields::{P127, P255, P384};
pub use generated::binary_fields::{B127, B283};
pub use generated::scalar_fields::{Hessian255Scalar, P384Scalar, Quasi127Scalar};
pub use generated::small_fields::{F47, F83, F167, F227, F383, F467, F503};
