//! The suite `p521-sswu`.

use crate::Sswu;
use crate::generated::p521::{self as constants, A, B, Z};
use field_core::internal::{GroupLaw, Lanes};
use field_core::{Sha512, Suite, suite_items, suite_type};
use icart::internal::CurveModel;

pub use constants::{P521Base, P521Scalar};

icart::sec1_group! {
    /// The group of NIST P-521. An element is 67 bytes.
    P521Group, P521Element, P521Affine, constants, P521Base, P521Scalar, 66
}

suite_type! {
    /// `p521-sswu`: RFC 9380's `P521_XMD:SHA-512_SSWU_RO_` as `hash`, and its `_NU_` as `encode`.
    P521Sswu,
    curve: Sswu<P521Base> = Sswu::new(A, B, Z),
}

impl Suite for P521Sswu {
    suite_items!("p521-sswu", P521Group, genus: 1, Sha512, security: 256);

    fn map_and_add<L: Lanes<Scalar = P521Base>>(inputs: &[L]) -> [L; 3] {
        Self::Law::model().sum_of_maps(&Self::curve(), inputs)
    }
}
