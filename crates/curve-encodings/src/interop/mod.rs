//! Conversions to and from the points of other crates, each behind the feature of that crate's name.
//!
//! All but those with arkworks are constant time. They take no square root, except with `curve25519-dalek`, which shows only
//! compressed points.

#[cfg(feature = "arkworks")]
mod arkworks;

#[cfg(feature = "p384")]
pub use icart::interop::{from_p384, p384, to_p384};
#[cfg(feature = "arkworks")]
pub use {
    ark_ec,
    arkworks::{ArkworksError, from_arkworks, to_arkworks},
};

#[cfg(feature = "p256")]
icart::rustcrypto_conversions!(p256, crate::suites::P256Element, to_p256, from_p256);
#[cfg(feature = "p521")]
icart::rustcrypto_conversions!(p521, crate::suites::P521Element, to_p521, from_p521);
#[cfg(feature = "k256")]
icart::rustcrypto_conversions!(k256, crate::suites::Secp256k1Element, to_k256, from_k256);

#[cfg(feature = "bls12_381")]
pub use bls12_381;
#[cfg(feature = "curve25519-dalek")]
pub use curve25519_dalek;

/// Both libraries hold only points of the subgroup, so neither needs to test for it.
#[cfg(feature = "bls12_381")]
macro_rules! bls12_381_conversions {
    ($($ours:ident, $affine:ident, $projective:ident, $to:ident, $from:ident;)*) => {$(
        /// The same point, in the `bls12_381` crate.
        pub fn $to(element: &crate::suites::$ours) -> bls12_381::$projective {
            use field_core::group::{Curve, UncompressedEncoding};
            let point = bls12_381::$affine::from_uncompressed_unchecked(&element.to_affine().to_uncompressed());
            point.unwrap_or(bls12_381::$affine::identity()).into()
        }

        /// The same point, from the `bls12_381` crate. One that an `_unchecked` function of that crate
        /// put outside the subgroup stays outside it, and one that it put off the curve becomes the
        /// identity.
        pub fn $from(point: &bls12_381::$projective) -> crate::suites::$ours {
            use field_core::{Affine, group::UncompressedEncoding};
            let bytes = bls12_381::$affine::from(point).to_uncompressed().into();
            Affine::from_uncompressed_unchecked(&bytes).unwrap_or(Affine::default()).into()
        }
    )*};
}
#[cfg(feature = "bls12_381")]
bls12_381_conversions! {
    Bls12381G1Element, G1Affine, G1Projective, to_bls12_381_g1, from_bls12_381_g1;
    Bls12381G2Element, G2Affine, G2Projective, to_bls12_381_g2, from_bls12_381_g2;
}

#[cfg(feature = "curve25519-dalek")]
pub use dalek::*;

#[cfg(feature = "curve25519-dalek")]
mod dalek {
    use crate::suites::{Edwards25519Element, Ristretto255Element};
    use curve25519_dalek::{EdwardsPoint, RistrettoPoint};
    use field_core::{group::GroupEncoding, subtle::CtOption};

    /// The same point, in `curve25519-dalek`.
    pub fn to_dalek_edwards(element: &Edwards25519Element) -> EdwardsPoint {
        EdwardsPoint::from_bytes(&element.to_bytes()).unwrap_or(EdwardsPoint::default())
    }

    /// The same point, from `curve25519-dalek`; none if it is outside the prime-order subgroup.
    pub fn from_dalek_edwards(point: &EdwardsPoint) -> CtOption<Edwards25519Element> {
        Edwards25519Element::from_bytes(&point.compress().0)
    }

    /// The same element, in `curve25519-dalek`.
    pub fn to_dalek_ristretto(element: &Ristretto255Element) -> RistrettoPoint {
        RistrettoPoint::from_bytes(&element.to_bytes()).unwrap_or(RistrettoPoint::default())
    }

    /// The same element, from `curve25519-dalek`.
    pub fn from_dalek_ristretto(point: &RistrettoPoint) -> Ristretto255Element {
        Ristretto255Element::from_bytes(&point.compress().0)
            .unwrap_or(Ristretto255Element::default())
    }
}
