//! The bytes of a point, one format a file. SEC 1's are in the crate `icart`.

pub mod pasta;
pub mod rfc8032;
pub mod tangent;
pub mod zcash;
