//! The suite `secp256k1-sswu`.

use crate::Sswu;
use crate::generated::secp256k1::{self as constants, ISOGENOUS_A, ISOGENOUS_B, ISOGENY, Z};
use field_core::internal::Lanes;
use field_core::{Sha256, Suite, suite_items, suite_type};

pub use constants::{Secp256k1Base, Secp256k1Scalar};

icart::sec1_group! {
    /// The group of secp256k1. An element is 33 bytes.
    Secp256k1Group, Secp256k1Element, Secp256k1Affine, constants, Secp256k1Base, Secp256k1Scalar, 32
}

suite_type! {
    /// `secp256k1-sswu`: RFC 9380's `secp256k1_XMD:SHA-256_SSWU_RO_` as `hash`, and its `_NU_` as `encode`.
    Secp256k1Sswu,
    curve: Sswu<Secp256k1Base> = Sswu::new(ISOGENOUS_A, ISOGENOUS_B, Z),
}

impl Suite for Secp256k1Sswu {
    suite_items!("secp256k1-sswu", Secp256k1Group, genus: 1, Sha256, security: 128);

    fn map_and_add<L: Lanes<Scalar = Secp256k1Base>>(inputs: &[L]) -> [L; 3] {
        ISOGENY.sum_of_maps(&Self::curve(), inputs)
    }
}
