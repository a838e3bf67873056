//! The suite `edwards25519`.

use crate::Elligator2;
use crate::generated::curve25519::{Curve25519Base, Curve25519Scalar, D, GENERATOR_X, GENERATOR_Y};
use crate::generated::edwards25519::{J, SCALE, Z};
use crate::models::edwards::EdwardsModel;
use crate::models::rfc8032::{Rfc8032, point_or_identity};
use field_core::internal::{GroupLaw, Lanes};
use field_core::{Sha512, Suite, group_items, group_types, suite_items, suite_type};
use icart::internal::sum_of_images;

group_types! {
    /// The prime-order subgroup of edwards25519. An element is the 32 bytes of RFC 8032.
    Edwards25519Group, Edwards25519Element, Edwards25519Affine
}

impl GroupLaw for Edwards25519Group {
    group_items! {
        Edwards25519Group,
        model: EdwardsModel<Curve25519Base> = EdwardsModel { twisted: true, d: D },
        generator: [GENERATOR_X, GENERATOR_Y, 1.into(), GENERATOR_X * GENERATOR_Y],
    }
    type Scalar = Curve25519Scalar;
    type Format = Rfc8032;
    type Repr = [u8; 32];
    const COFACTOR: &'static [u8] = &[8];
}

suite_type! {
    /// `edwards25519`: RFC 9380's `edwards25519_XMD:SHA-512_ELL2_RO_` as `hash`, and its `_NU_`
    /// as `encode`.
    Edwards25519,
    curve: Elligator2<Curve25519Base> = Elligator2::new(J, 1.into(), Z),
}

impl Suite for Edwards25519 {
    suite_items!("edwards25519", Edwards25519Group, genus: 1, Sha512, security: 128);

    /// The point (s, t) of curve25519 goes to (√−486664·s/t, (s − 1)/(s + 1)).
    fn map_and_add<L: Lanes<Scalar = Curve25519Base>>(inputs: &[L]) -> [L; 4] {
        let lift = |[s, t, z]: [L; 3]| point_or_identity([L::splat(SCALE) * s, t], [s - z, s + z]);
        sum_of_images(&Self::Law::model(), &Self::curve(), inputs, lift)
    }
}
