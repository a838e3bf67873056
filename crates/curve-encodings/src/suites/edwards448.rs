//! The suite `edwards448`.

use crate::Elligator2;
use crate::generated::curve448::{D, GENERATOR_X, GENERATOR_Y, J, Z};
use crate::models::edwards::EdwardsModel;
use crate::models::rfc8032::{Rfc8032, point_or_identity};
use field_core::internal::{GroupLaw, Lanes};
use field_core::{Shake256, Suite, group_items, group_types, suite_items, suite_type};
use icart::internal::sum_of_images;

pub use crate::generated::curve448::{Curve448Base, Curve448Scalar};

group_types! {
    /// The prime-order subgroup of edwards448. An element is the 57 bytes of RFC 8032.
    Edwards448Group, Edwards448Element, Edwards448Affine
}

impl GroupLaw for Edwards448Group {
    group_items! {
        Edwards448Group,
        model: EdwardsModel<Curve448Base> = EdwardsModel { twisted: false, d: D },
        generator: [GENERATOR_X, GENERATOR_Y, 1.into(), GENERATOR_X * GENERATOR_Y],
    }
    type Scalar = Curve448Scalar;
    type Format = Rfc8032;
    type Repr = field_core::Bytes<57>;
    const COFACTOR: &'static [u8] = &[4];
}

suite_type! {
    /// `edwards448`: RFC 9380's `edwards448_XOF:SHAKE256_ELL2_RO_` as `hash`, and its `_NU_`
    /// as `encode`.
    Edwards448,
    curve: Elligator2<Curve448Base> = Elligator2::new(J, 1.into(), Z),
}

impl Suite for Edwards448 {
    suite_items!("edwards448", Edwards448Group, genus: 1, Shake256, security: 224);

    /// The 4-isogeny from curve448 (RFC 7748, section 4.2). With q = s² − 1, the point (s, t) goes to
    /// (4tq/(q² + 4t²), s(4t² − q²)/(sq² − 2t²(s² + 1))).
    fn map_and_add<L: Lanes<Scalar = Curve448Base>>(inputs: &[L]) -> [L; 4] {
        let lift = |[s, t, z]: [L; 3]| {
            let (s2, z2, w) = (s.squared(), z.squared(), (t * z).doubled());
            let (q, w2) = (s2 - z2, w.squared());
            let q2 = q.squared();
            point_or_identity(
                [(w * q).doubled(), q2 + w2],
                [s * (w2 - q2), s * q2 - w * t * (s2 + z2)],
            )
        };
        sum_of_images(&Self::Law::model(), &Self::curve(), inputs, lift)
    }
}
