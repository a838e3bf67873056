//! Constant-time pairings, as engines of the crate [`pairing`](crate::pairing). An engine is there if
//! its two suites are.
//!
//! | engine | features, beside `pairing` |
//! |---|---|
//! | `Bls12381` | `bls12-381-g1` and `bls12-381-g2` |
//! | `Cp8` | `cp8` |

#[cfg(all(feature = "_cp8-g1", feature = "_cp8-g2"))]
mod cp8;

#[cfg(all(feature = "_cp8-g1", feature = "_cp8-g2"))]
pub use cp8::{Cp8, Cp8Gt, Cp8Pairing};
pub use curve_encodings::engines::*;
