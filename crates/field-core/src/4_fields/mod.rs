//! The kinds of field.

pub mod binary;
#[cfg(feature = "alloc")]
pub mod extension;
pub mod foreign;
pub mod prime;
pub mod quadratic;

pub mod generated {
    pub mod base_fields;
    pub mod binary_fields;
    pub mod scalar_fields;
    pub mod small_fields;
}
