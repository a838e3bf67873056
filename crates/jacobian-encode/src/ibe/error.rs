//! Why a key or a ciphertext was refused.

use core::fmt;
use field_core::internal::declassify;
use field_core::subtle::Choice;

/// A key or a ciphertext was refused. It says which, and on purpose not why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IbeError {
    /// The ciphertext was changed or cut, or is for another identity, authority or engine.
    InvalidCiphertext,
    /// The bytes are not those of a scalar other than zero.
    InvalidMasterKey,
    /// The bytes are not those of an element of the second group other than zero.
    InvalidPublicKey,
    /// The bytes are not those of an element of the first group other than zero.
    InvalidUserKey,
    /// The user's key is not that of this identity under this public key.
    WrongUserKey,
}

impl IbeError {
    /// This error, unless the choice is set. That one bit is revealed.
    #[inline]
    pub(super) fn unless(self, is_valid: Choice) -> Result<(), Self> {
        if declassify(is_valid) { Ok(()) } else { Err(self) }
    }
}

impl fmt::Display for IbeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidCiphertext => "the ciphertext is damaged, or is not for this key",
            Self::InvalidMasterKey => "the bytes are no master key of this engine",
            Self::InvalidPublicKey => "the bytes are no public key of this engine",
            Self::InvalidUserKey => "the bytes are no user's key of this engine",
            Self::WrongUserKey => "the user's key is not that of this identity and this public key",
        })
    }
}

impl core::error::Error for IbeError {}
