//! The subgroup test of BLS12-381's G1, by the curve's parameter z.

use crate::suites::generated::Bls12381Base as Base;
use crate::suites::generated::bls12_381_g1::{Bls12381G1Group, ENDOMORPHISM};
use field_core::internal::{GroupLaw, GroupParams, Lanes, Law, Model, multiply_public};

const MINUS_Z: [u8; 8] = 0xd201_0000_0001_0000_u64.to_be_bytes();

impl GroupLaw for Bls12381G1Group {
    /// Scott's test, ψ²(P) = −z²P. The endomorphism ψ has order 3, and multiplies G1 by z² − 1.
    fn subgroup_mask<L: Lanes<Scalar = Base>>(p: &[L; 3]) -> L::Mask {
        let model = Self::model();
        let product = multiply_public(&model, &multiply_public(&model, p, &MINUS_Z), &MINUS_Z);
        model.equal_mask(&ENDOMORPHISM.apply(1, &ENDOMORPHISM.apply(1, p)), &model.negate(&product))
    }
}
