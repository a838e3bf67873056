//! What a sender transmits.

use super::hashes::{SEED_LEN, Seed};
use super::{element::read_nonzero, engine::IbeEngine, error::IbeError};
use core::fmt;
use core::hash::{Hash, Hasher};
use field_core::{Bytes, group::GroupEncoding};

/// U = r·G in the second group, and then V, the masked seed. It has 128 bytes on BLS12-381, and 170 on
/// CP8.
#[derive(Clone, Copy)]
pub struct Ciphertext<E: IbeEngine> {
    pub(super) u: E::G2Affine,
    bytes: E::CiphertextRepr,
}

impl<E: IbeEngine> Ciphertext<E> {
    /// The number of its bytes.
    pub const LEN: usize = size_of::<E::CiphertextRepr>();

    pub(super) fn new(u: E::G2Affine, v: &Seed) -> Self {
        let (mut bytes, u_bytes) = (E::CiphertextRepr::default(), u.to_bytes());
        let (first, second) = bytes.as_mut().split_at_mut(u_bytes.as_ref().len());
        first.copy_from_slice(u_bytes.as_ref());
        second.copy_from_slice(v);
        Self { u, bytes }
    }

    pub(super) fn v(&self) -> &Seed {
        self.bytes.as_ref().last_chunk().expect("a ciphertext ends in V")
    }

    /// U in compressed form, and then V.
    pub fn to_bytes(&self) -> E::CiphertextRepr {
        self.bytes
    }

    /// Reads a ciphertext. Whether it is authentic shows only when it is opened.
    ///
    /// # Errors
    /// [`IbeError::InvalidCiphertext`] if the length is wrong, or U is zero or outside its group.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, IbeError> {
        let error = IbeError::InvalidCiphertext;
        let (u, v) = bytes.split_last_chunk::<SEED_LEN>().ok_or(error)?;
        Ok(Self::new(read_nonzero(u, error)?, v))
    }
}

impl<E: IbeEngine> PartialEq for Ciphertext<E> {
    fn eq(&self, other: &Self) -> bool {
        self.bytes.as_ref() == other.bytes.as_ref()
    }
}

impl<E: IbeEngine> Eq for Ciphertext<E> {}

impl<E: IbeEngine> Hash for Ciphertext<E> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_bytes().as_ref().hash(state);
    }
}

impl<E: IbeEngine> fmt::Debug for Ciphertext<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ciphertext").field("u", &self.u).field("v", &Bytes(*self.v())).finish()
    }
}
