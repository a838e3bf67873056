//! Named hash functions to groups of prime order. Each standard suite is behind a feature of its
//! name on the command line, and `all-suites` turns on every one.

mod quasi127;

pub use curve_encodings::suites::*;
pub use field_core::fields::Quasi127Scalar;
pub use quasi127::{Quasi127, Quasi127Affine, Quasi127Element, Quasi127Group};
