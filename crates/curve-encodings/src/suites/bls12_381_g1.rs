//! The suite `bls12-381-g1`.

use super::bls12_381::{MINUS_Z, bls12_381_suite};
use crate::generated::{bls12_381::Bls12381Base, bls12_381_g1 as constants};
use field_core::internal::{GroupLaw, Lanes, Law, Model, multiply_public};

bls12_381_suite! {
    /// `bls12-381-g1`: RFC 9380's `BLS12381G1_XMD:SHA-256_SSWU_RO_` as `hash`, and its `_NU_` as
    /// `encode`.
    Bls12381G1, "bls12-381-g1", [Bls12381G1Group, Bls12381G1Element, Bls12381G1Affine], Bls12381Base, 48, {
        /// (1 − z)P, as the RFC says.
        fn clear_cofactor<L: Lanes<Scalar = Bls12381Base>>(p: &[L; 3]) -> [L; 3] {
            Self::model().add(&multiply_public(&Self::model(), p, &MINUS_Z), p)
        }

        /// Scott's test: (βx, y) = −z²P, for a cube root β of 1.
        fn subgroup_mask<L: Lanes<Scalar = Bls12381Base>>(p: &[L; 3]) -> L::Mask {
            let model = Self::model();
            let product = multiply_public(&model, &multiply_public(&model, p, &MINUS_Z), &MINUS_Z);
            model.equal_mask(&[L::splat(constants::BETA) * p[0], -p[1], p[2]], &product)
        }
    }
}
