//! The receiver's side.

use super::ciphertext::Ciphertext;
use super::hashes::{nonce, shared_secret, toggle_mask};
use super::secret::{Secret, SharedSecret};
use super::{element::read_nonzero, engine::IbeEngine, error::IbeError};
use core::array::from_fn;
use field_core::group::{CurveAffine, Group, GroupEncoding};
use field_core::subtle::{Choice, ConstantTimeEq};

/// The ciphertexts whose pairings are computed together. That many fill the widest vector.
const ROUND: usize = 8;

/// d = s·Q in the first group, where Q is the hash of an identity. It opens that identity's ciphertexts.
#[derive(Clone, Debug)]
pub struct UserKey<E: IbeEngine>(pub(super) Secret<E::G1Affine>);

impl<E: IbeEngine> UserKey<E> {
    /// The secret that the sender got with this ciphertext.
    ///
    /// # Errors
    /// [`IbeError::InvalidCiphertext`] if it was changed, or is for another key.
    pub fn decapsulate(&self, ciphertext: &Ciphertext<E>) -> Result<SharedSecret, IbeError> {
        self.open(ciphertext, &Secret::new(E::pairing(&self.0, &ciphertext.u)))
    }

    /// [`decapsulate`](Self::decapsulate) of each ciphertext in turn, on the CPU's vector unit where that
    /// is quicker. One that is refused does not affect the others. In a release build it takes at most
    /// 350 kB of stack.
    pub fn decapsulate_batch(
        &self,
        ciphertexts: &[Ciphertext<E>],
    ) -> impl Iterator<Item = Result<SharedSecret, IbeError>> {
        ciphertexts.chunks(ROUND).flat_map(|round| {
            let (keys, count) = (Secret::new([*self.0; ROUND]), round.len());
            let seconds: [_; ROUND] = from_fn(|i| round[i.min(count - 1)].u);
            let mut values = Secret::<[E::Gt; ROUND]>::default();
            E::pairing_batch(&keys[..count], &seconds[..count], &mut values[..count]);
            // The values are wiped here, since the iterator would be moved and leave copies.
            let results: [_; ROUND] = from_fn(|i| Some(self.open(round.get(i)?, &values[i])));
            results.into_iter().flatten()
        })
    }

    /// The steps after the pairing e(d, U).
    fn open(&self, ciphertext: &Ciphertext<E>, value: &E::Gt) -> Result<SharedSecret, IbeError> {
        let seed = toggle_mask::<E>(ciphertext.v(), value);
        let u = E::G2::mul_by_generator(&nonce::<E>(&seed));
        // Only a key that was wiped is zero. Anyone could make a ciphertext for that.
        let is_valid = u.ct_eq(&ciphertext.u.to_curve()) & !self.0.is_identity();
        IbeError::InvalidCiphertext.unless(is_valid)?;
        Ok(shared_secret::<E>(&seed, ciphertext.to_bytes().as_ref()))
    }

    /// d in compressed form: 48 bytes on BLS12-381, and 138 on CP8. Nothing wipes that copy.
    pub fn to_bytes(&self) -> <E::G1Affine as GroupEncoding>::Repr {
        self.0.to_bytes()
    }

    /// Reads a key. [`PublicKey::verify_key`](super::PublicKey::verify_key) tells whose it is.
    ///
    /// # Errors
    /// [`IbeError::InvalidUserKey`] if the length is wrong, or d is zero or outside its group.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, IbeError> {
        read_nonzero(bytes, IbeError::InvalidUserKey).map(Secret::new).map(Self)
    }
}

impl<E: IbeEngine> ConstantTimeEq for UserKey<E> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

/// It takes constant time.
impl<E: IbeEngine> PartialEq for UserKey<E> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<E: IbeEngine> Eq for UserKey<E> {}

#[cfg(feature = "zeroize")]
impl<E: IbeEngine> field_core::zeroize::Zeroize for UserKey<E> {
    fn zeroize(&mut self) {
        self.0.wipe();
    }
}

#[cfg(feature = "zeroize")]
impl<E: IbeEngine> field_core::zeroize::ZeroizeOnDrop for UserKey<E> {}
