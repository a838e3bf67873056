//! The sender's side.

use super::ciphertext::Ciphertext;
use super::hashes::{Seed, hash_identity, nonce, shared_secret, toggle_mask};
use super::secret::{Secret, SharedSecret};
use super::{element::read_nonzero, engine::IbeEngine, error::IbeError, user_key::UserKey};
use core::hash::{Hash, Hasher};
use field_core::group::{Curve, CurveAffine, Group, GroupEncoding};
use field_core::{rand_core::CryptoRng, subtle::ConstantTimeEq};

/// P = s·G in the second group. It is all that a sender needs beside the identity.
#[derive(Clone, Copy, Debug)]
pub struct PublicKey<E: IbeEngine>(pub(super) E::G2Affine);

impl<E: IbeEngine> PublicKey<E> {
    /// A new secret, and the ciphertext from which the key of `identity` recovers it.
    pub fn encapsulate<R: CryptoRng + ?Sized>(
        &self,
        identity: &[u8],
        rng: &mut R,
    ) -> (Ciphertext<E>, SharedSecret) {
        let mut seed = Secret::<Seed>::default();
        rng.fill_bytes(&mut *seed);
        let r = nonce::<E>(&seed);
        // e(r·Q, s·G), which the receiver finds as e(s·Q, r·G).
        let r_q = Secret::new((hash_identity::<E>(identity) * *r).to_affine());
        let value = Secret::new(E::pairing(&r_q, &self.0));
        let u = E::G2::mul_by_generator(&r).to_affine();
        let ciphertext = Ciphertext::<E>::new(u, &toggle_mask::<E>(&seed, &value));
        let secret = shared_secret::<E>(&seed, ciphertext.to_bytes().as_ref());
        (ciphertext, secret)
    }

    /// Checks that `key` is the key of `identity`: that e(d, G) = e(Q, P).
    ///
    /// # Errors
    /// [`IbeError::WrongUserKey`] if it is not.
    pub fn verify_key(&self, identity: &[u8], key: &UserKey<E>) -> Result<(), IbeError> {
        let expected = E::pairing(&hash_identity::<E>(identity).to_affine(), &self.0);
        IbeError::WrongUserKey
            .unless(E::pairing(&key.0, &CurveAffine::generator()).ct_eq(&expected))
    }

    /// P in compressed form: 96 bytes on BLS12-381, and 138 on CP8.
    pub fn to_bytes(&self) -> <E::G2Affine as GroupEncoding>::Repr {
        self.0.to_bytes()
    }

    /// Reads a key.
    ///
    /// # Errors
    /// [`IbeError::InvalidPublicKey`] if the length is wrong, or P is zero or outside its group.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, IbeError> {
        read_nonzero(bytes, IbeError::InvalidPublicKey).map(Self)
    }
}

impl<E: IbeEngine> PartialEq for PublicKey<E> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<E: IbeEngine> Eq for PublicKey<E> {}

impl<E: IbeEngine> Hash for PublicKey<E> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.to_bytes().as_ref().hash(state);
    }
}
