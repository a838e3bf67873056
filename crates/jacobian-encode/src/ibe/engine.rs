//! What the scheme needs to know of a pairing.

use super::element::KeyElement;
use field_core::Suite;
use field_core::define::{Repr, Sealed};
use field_core::group::GroupEncoding;
use field_core::pairing::Engine;
use field_core::subtle::ConstantTimeEq;

/// An engine on which the scheme runs: `Bls12381` or `Cp8`.
///
/// Name it as the bound of code that serves both. Any release may change its members.
pub trait IbeEngine:
    Sealed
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
    const TAG_PREFIX: &'static str;
    /// The engine's `pairing_batch`.
    const PAIRING_BATCH: PairingBatch<Self>;
}

type PairingBatch<E> =
    fn(&[<E as Engine>::G1Affine], &[<E as Engine>::G2Affine], &mut [<E as Engine>::Gt]);

#[cfg(feature = "_cp8-g1")]
#[cfg(feature = "_cp8-g2")]
impl IbeEngine for crate::engines::Cp8 {
    type First = crate::suites::Cp8G1;
    type Second = crate::suites::Cp8G2;
    type CiphertextRepr = field_core::Bytes<170>;
    const TAG_PREFIX: &'static str = "IBE-V01-CP8-";
    const PAIRING_BATCH: PairingBatch<Self> = Self::pairing_batch;
}

#[cfg(any(feature = "bls12-381-g1", feature = "all-suites", feature = "bls12_381"))]
#[cfg(any(feature = "bls12-381-g2", feature = "all-suites", feature = "bls12_381"))]
impl IbeEngine for crate::engines::Bls12381 {
    type First = crate::suites::Bls12381G1;
    type Second = crate::suites::Bls12381G2;
    type CiphertextRepr = field_core::Bytes<128>;
    const TAG_PREFIX: &'static str = "IBE-V01-BLS12381-";
    const PAIRING_BATCH: PairingBatch<Self> = Self::pairing_batch;
}
