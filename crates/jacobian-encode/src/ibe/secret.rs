//! The secret that both sides reach, and the wrapper of every secret in the scheme.

use core::fmt;
use core::ops::{Deref, DerefMut};
use field_core::subtle::{Choice, ConstantTimeEq};
#[cfg(feature = "zeroize")]
use field_core::zeroize::{DefaultIsZeroes, Zeroize, ZeroizeOnDrop};

/// Gives any plain value the way to wipe it, without a bound that depends on a feature.
#[derive(Clone, Copy, Default)]
struct Plain<T>(T);

#[cfg(feature = "zeroize")]
impl<T: Copy + Default> DefaultIsZeroes for Plain<T> {}

/// A value that `Debug` does not show. With the feature `zeroize`, its default overwrites it when it is
/// dropped.
#[derive(Clone, Default)]
pub struct Secret<T: Copy + Default>(Plain<T>);

impl<T: Copy + Default> Secret<T> {
    pub fn new(value: T) -> Self {
        Self(Plain(value))
    }

    #[cfg(feature = "zeroize")]
    pub fn wipe(&mut self) {
        self.0.zeroize();
    }
}

#[cfg(feature = "zeroize")]
impl<T: Copy + Default> Drop for Secret<T> {
    fn drop(&mut self) {
        self.wipe();
    }
}

impl<T: Copy + Default> Deref for Secret<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0.0
    }
}

impl<T: Copy + Default> DerefMut for Secret<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0.0
    }
}

impl<T: Copy + Default> fmt::Debug for Secret<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// 32 uniform bytes that only the sender, the owner of the identity and the authority can know.
///
/// Each encapsulation gives a new one. `==` takes constant time.
#[derive(Clone, Debug)]
pub struct SharedSecret(pub(super) Secret<[u8; 32]>);

impl SharedSecret {
    /// The bytes, as the array that a cipher takes for its key.
    #[inline]
    pub fn as_bytes(&self) -> &[u8; 32] {
        &self.0
    }
}

impl AsRef<[u8]> for SharedSecret {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl ConstantTimeEq for SharedSecret {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        self.as_bytes().ct_eq(other.as_bytes())
    }
}

impl PartialEq for SharedSecret {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl Eq for SharedSecret {}

#[cfg(feature = "zeroize")]
impl Zeroize for SharedSecret {
    #[inline]
    fn zeroize(&mut self) {
        self.0.wipe();
    }
}

#[cfg(feature = "zeroize")]
impl ZeroizeOnDrop for SharedSecret {}
