//! Clearing the cofactor of BLS12-381's G2 and testing for it. The endomorphism ψ multiplies G2 by
//! the curve's parameter z.

use crate::suites::generated::Bls12381Base;
use crate::suites::generated::bls12_381_g2::{Bls12381G2Group, ENDOMORPHISM as PSI};
use field_core::internal::{GroupLaw, GroupParams, Lanes, Law, Model, multiply_public};

type Base = field_core::Fp2<Bls12381Base>;

const MINUS_Z: [u8; 8] = 0xd201_0000_0001_0000_u64.to_be_bytes();

impl GroupLaw for Bls12381G2Group {
    /// Budroni and Pintore's (z² − z − 1)P + (z − 1)ψ(P) + ψ²(2P), which is the RFC's multiple.
    /// With Q = −zP − ψ(P), that is (1 − z)Q − P + ψ²(2P).
    fn clear_cofactor<L: Lanes<Scalar = Base>>(p: &[L; 3]) -> [L; 3] {
        let model = Self::model();
        let q = model.add(&multiply_public(&model, p, &MINUS_Z), &model.negate(&PSI.apply(1, p)));
        let rest = model.add(&PSI.apply(2, &model.double(p)), &model.negate(p));
        model.add(&model.add(&multiply_public(&model, &q, &MINUS_Z), &q), &rest)
    }

    /// Scott's test: ψ(P) = zP.
    fn subgroup_mask<L: Lanes<Scalar = Base>>(p: &[L; 3]) -> L::Mask {
        let model = Self::model();
        model.equal_mask(&model.negate(&PSI.apply(1, p)), &multiply_public(&model, p, &MINUS_Z))
    }
}
