//! What the scheme needs to know of a pairing.

use super::element::KeyElement;
use field_core::Suite;
use field_core::define::{Repr, Sealed};
use field_core::group::GroupEncoding;
use field_core::pairing::{Engine, MultiMillerLoop};
use field_core::subtle::ConstantTimeEq;

/// An engine on which the scheme runs: `Bls12381` or `Cp8`.
///
/// Name it as the bound of code that serves both. Like `Suite`, it is not for other crates to implement.
pub trait IbeEngine:
    Sealed
    + Copy
    + MultiMillerLoop
    + Engine<
        G1Affine: KeyElement,
        G2Affine: KeyElement,
        G2: ConstantTimeEq,
        Gt: GroupEncoding<Repr: Repr> + ConstantTimeEq + Default,
    >
{
    /// The suite of the first group, to which identities are hashed.
    type First: Suite<Output = Self::G1, Affine = Self::G1Affine, Scalar = Self::Fr>;
    /// The suite of the second group.
    type Second: Suite<Output = Self::G2, Affine = Self::G2Affine, Scalar = Self::Fr>;
    /// The bytes of a ciphertext.
    type CiphertextRepr: Repr;
    /// What the scheme's tags begin with.
    #[doc(hidden)]
    const TAG_PREFIX: &'static str;

    /// The engine's own `pairing_batch`.
    fn pairing_batch(
        firsts: &[Self::G1Affine],
        seconds: &[Self::G2Affine],
        values: &mut [Self::Gt],
    );
}

#[cfg(feature = "_cp8-g1")]
#[cfg(feature = "_cp8-g2")]
impl IbeEngine for crate::engines::Cp8 {
    type First = crate::suites::Cp8G1;
    type Second = crate::suites::Cp8G2;
    type CiphertextRepr = field_core::Bytes<170>;
    const TAG_PREFIX: &'static str = "IBE-V01-CP8-";

    #[inline]
    fn pairing_batch(
        firsts: &[Self::G1Affine],
        seconds: &[Self::G2Affine],
        values: &mut [Self::Gt],
    ) {
        Self::pairing_batch(firsts, seconds, values);
    }
}

#[cfg(any(feature = "bls12-381-g1", feature = "all-suites", feature = "bls12_381"))]
#[cfg(any(feature = "bls12-381-g2", feature = "all-suites", feature = "bls12_381"))]
impl IbeEngine for crate::engines::Bls12381 {
    type First = crate::suites::Bls12381G1;
    type Second = crate::suites::Bls12381G2;
    type CiphertextRepr = field_core::Bytes<128>;
    const TAG_PREFIX: &'static str = "IBE-V01-BLS12381-";

    #[inline]
    fn pairing_batch(
        firsts: &[Self::G1Affine],
        seconds: &[Self::G2Affine],
        values: &mut [Self::Gt],
    ) {
        Self::pairing_batch(firsts, seconds, values);
    }
}
