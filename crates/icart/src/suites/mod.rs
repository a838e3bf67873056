//! Named hash functions to groups of prime order.

#[rustfmt::skip]
mod generated;

pub use generated::*;

/// A hash function that is too weak for a suite's level is refused. SHA-512 is not.
///
/// ```compile_fail
/// use icart::{Dst, Suite, WithHash, field_core::Sha256, suites::P384Icart};
/// WithHash::<P384Icart, Sha256>::hash(b"", &Dst::new(b"tag").unwrap());
/// ```
///
/// ```
/// use icart::{Dst, Suite, WithHash, field_core::Sha512, suites::P384Icart};
/// WithHash::<P384Icart, Sha512>::hash(b"", &Dst::new(b"tag").unwrap());
/// ```
#[cfg(doctest)]
struct WeakHash;
