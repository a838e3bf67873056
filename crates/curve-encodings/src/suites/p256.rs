//! The suite `p256-sswu`.

use crate::Sswu;
use crate::generated::p256::{self as constants, A, B, Z};
use field_core::internal::{GroupLaw, Lanes};
use field_core::{Sha256, Suite, suite_items, suite_type};
use icart::internal::CurveModel;

pub use constants::{P256Base, P256Scalar};

icart::sec1_group! {
    /// The group of NIST P-256. An element is 33 bytes.
    P256Group, P256Element, P256Affine, constants, P256Base, P256Scalar, 32
}

suite_type! {
    /// `p256-sswu`: RFC 9380's `P256_XMD:SHA-256_SSWU_RO_` as `hash`, and its `_NU_` as `encode`.
    P256Sswu,
    curve: Sswu<P256Base> = Sswu::new(A, B, Z),
}

impl Suite for P256Sswu {
    suite_items!("p256-sswu", P256Group, genus: 1, Sha256, security: 128);

    fn map_and_add<L: Lanes<Scalar = P256Base>>(inputs: &[L]) -> [L; 3] {
        Self::Law::model().sum_of_maps(&Self::curve(), inputs)
    }
}
