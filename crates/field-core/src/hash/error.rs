//! Why a hash was refused.

use core::fmt;

/// A tag, an output length or a security level that RFC 9380 forbids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HashError {
    /// The domain separation tag is empty.
    EmptyTag,
    /// The output needs more than the 255 hash blocks of one expansion.
    OutputTooLong,
    /// The hash function is too weak for the security level k.
    DigestTooShort {
        /// The highest k that it serves.
        most: usize,
    },
    /// The security level k is zero.
    ZeroSecurity,
    /// Without the feature `alloc`, a tag of over 255 bytes has no replacement under another crate's
    /// hash function.
    UnlistedHash,
}

impl fmt::Display for HashError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyTag => {
                f.write_str("the domain separation tag is empty; use one like MYAPP-V01-CS01-USERS")
            }
            Self::OutputTooLong => f.write_str(
                "the field elements need over 255 hash blocks, the limit of one expansion; \
                 use a smaller field or genus",
            ),
            Self::DigestTooShort { most } => {
                write!(
                    f,
                    "the digest is too short for the security level: it serves k up to {most}"
                )
            }
            Self::ZeroSecurity => f.write_str("the security level k must not be 0"),
            Self::UnlistedHash => f.write_str(
                "a long tag cannot be kept for another crate's hash function; \
                 turn on the feature `alloc`",
            ),
        }
    }
}

impl core::error::Error for HashError {}
