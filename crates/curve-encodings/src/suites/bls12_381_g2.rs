//! The suite `bls12-381-g2`.

use super::bls12_381::{MINUS_Z, bls12_381_suite};
use crate::generated::{bls12_381::Bls12381Base, bls12_381_g2 as constants};
use field_core::internal::{GroupLaw, Lanes, Law, Model, multiply_public};

type Base = field_core::Fp2<Bls12381Base>;

/// Frobenius on the untwisted curve. In the subgroup it multiplies by z.
fn psi<L: Lanes<Scalar = Base>>(p: &[L; 3]) -> [L; 3] {
    let [x, y, z] = p.map(L::conjugated);
    [L::splat(constants::PSI_X) * x, L::splat(constants::PSI_Y) * y, z]
}

bls12_381_suite! {
    /// `bls12-381-g2`: RFC 9380's `BLS12381G2_XMD:SHA-256_SSWU_RO_` as `hash`, and its `_NU_` as
    /// `encode`. Its `Field` is F_p, and a map takes the two inputs (c₀, c₁).
    Bls12381G2, "bls12-381-g2", [Bls12381G2Group, Bls12381G2Element, Bls12381G2Affine], Base, 96, {
        /// Budroni and Pintore's (z² − z − 1)P + (z − 1)ψ(P) + ψ²(2P), which is the RFC's multiple.
        /// With Q = −zP − ψ(P), that is (1 − z)Q − P + ψ²(2P).
        fn clear_cofactor<L: Lanes<Scalar = Base>>(p: &[L; 3]) -> [L; 3] {
            let model = Self::model();
            let q = model.add(&multiply_public(&model, p, &MINUS_Z), &model.negate(&psi(p)));
            let rest = model.add(&psi(&psi(&model.double(p))), &model.negate(p));
            model.add(&model.add(&multiply_public(&model, &q, &MINUS_Z), &q), &rest)
        }

        /// Scott's test: ψ(P) = zP.
        fn subgroup_mask<L: Lanes<Scalar = Base>>(p: &[L; 3]) -> L::Mask {
            let model = Self::model();
            model.equal_mask(&model.negate(&psi(p)), &multiply_public(&model, p, &MINUS_Z))
        }
    }
}
