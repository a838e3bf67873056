//! The authority's secret.

use super::{engine::IbeEngine, error::IbeError, hashes::hash_identity, secret::Secret};
use super::{public_key::PublicKey, user_key::UserKey};
use field_core::ff::{Field, PrimeField};
use field_core::group::{Curve, Group};
use field_core::internal::{declassify, read_repr};
use field_core::rand_core::CryptoRng;
use field_core::subtle::{Choice, ConstantTimeEq};

/// A scalar s ≠ 0, from which the key of every identity follows.
#[derive(Clone, Debug)]
pub struct MasterKey<E: IbeEngine>(Secret<E::Fr>);

impl<E: IbeEngine> MasterKey<E> {
    /// A new key.
    ///
    /// # Panics
    /// If the generator is broken, so that it gives the scalar zero.
    pub fn random<R: CryptoRng + ?Sized>(rng: &mut R) -> Self {
        let key = Self(Secret::new(E::Fr::random(rng)));
        assert!(!declassify(key.0.is_zero()), "the random generator gave zero");
        key
    }

    /// s. A key that was wiped would give a public key for which anyone knows every secret.
    fn scalar(&self) -> &E::Fr {
        assert!(!declassify(self.0.is_zero()), "the master key was wiped");
        &self.0
    }

    /// P = s·G, where G is the second group's generator.
    ///
    /// # Panics
    /// If the key was wiped by `Zeroize`, which is a programming error.
    pub fn public_key(&self) -> PublicKey<E> {
        PublicKey(E::G2::mul_by_generator(self.scalar()).to_affine())
    }

    /// The key of an identity, which is any string of bytes. It is the same at each call.
    ///
    /// # Panics
    /// As [`public_key`](Self::public_key).
    pub fn extract(&self, identity: &[u8]) -> UserKey<E> {
        UserKey(Secret::new((hash_identity::<E>(identity) * self.scalar()).to_affine()))
    }

    /// The 32 bytes of s: little-endian on BLS12-381, and big-endian on CP8. Nothing wipes that copy.
    pub fn to_bytes(&self) -> <E::Fr as PrimeField>::Repr {
        self.0.to_repr()
    }

    /// Reads a key.
    ///
    /// # Errors
    /// [`IbeError::InvalidMasterKey`] if the length is wrong, or s is zero or not below the groups' order.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, IbeError> {
        let error = IbeError::InvalidMasterKey;
        let repr = Secret::new(read_repr(bytes).map_err(|_| error)?);
        let key = Self(Secret::new(E::Fr::from_repr(*repr).unwrap_or(E::Fr::ZERO)));
        error.unless(!key.0.is_zero()).map(|()| key)
    }
}

impl<E: IbeEngine> ConstantTimeEq for MasterKey<E> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

/// It takes constant time.
impl<E: IbeEngine> PartialEq for MasterKey<E> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<E: IbeEngine> Eq for MasterKey<E> {}

#[cfg(feature = "zeroize")]
impl<E: IbeEngine> field_core::zeroize::Zeroize for MasterKey<E> {
    fn zeroize(&mut self) {
        self.0.wipe();
    }
}

#[cfg(feature = "zeroize")]
impl<E: IbeEngine> field_core::zeroize::ZeroizeOnDrop for MasterKey<E> {}
