//! The suite `bn254-g1`.

use crate::Svdw;
use crate::generated::bn254::{self as constants, A, B, Z};
use field_core::internal::{GroupLaw, Lanes};
use field_core::{Sha256, Suite, suite_items, suite_type};
use icart::internal::CurveModel;

pub use constants::{Bn254Base, Bn254Scalar};

icart::sec1_group! {
    /// The group of BN254 over its prime field. An element is 33 bytes.
    Bn254G1Group, Bn254G1Element, Bn254G1Affine, constants, Bn254Base, Bn254Scalar, 32
}

suite_type! {
    /// `bn254-g1`: `BN254G1_XMD:SHA-256_SVDW_RO_` and `_NU_` with Z = 1, as in gnark-crypto.
    Bn254G1,
    curve: Svdw<Bn254Base> = Svdw::new(A, B, Z),
}

impl Suite for Bn254G1 {
    suite_items!("bn254-g1", Bn254G1Group, genus: 1, Sha256, security: 128);

    fn map_and_add<L: Lanes<Scalar = Bn254Base>>(inputs: &[L]) -> [L; 3] {
        Self::Law::model().sum_of_maps(&Self::curve(), inputs)
    }
}
