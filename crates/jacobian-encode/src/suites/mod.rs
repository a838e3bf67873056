//! Named hash functions to groups of prime order. Each standard suite is behind a feature of its
//! name on the command line, and `all-suites` turns on every one but CP8's two.

#[rustfmt::skip]
mod generated;

mod uniform_bytes;

pub use curve_encodings::suites::*;
#[cfg(all(feature = "pairing", feature = "_cp8-g1", feature = "_cp8-g2"))]
pub(crate) use generated::cp8_g2::MODEL as CP8_G2_MODEL;
pub use generated::*;
