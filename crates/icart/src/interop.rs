//! Conversions to and from the points of RustCrypto's `p384` crate. They are constant time, and
//! take an inversion but no square root.

crate::rustcrypto_conversions!(p384, crate::suites::P384Element, to_p384, from_p384);
