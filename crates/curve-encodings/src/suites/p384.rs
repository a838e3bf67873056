//! The suite `p384-sswu`, and uniform bytes for `p384-icart`.

use crate::generated::p384_sswu::{SQRT_FACTOR, SQRT_UNITY, Z};
use crate::{Sswu, UniformBytes};
use field_core::internal::{Form, GroupLaw, Lanes, SqrtRatio, from_expansion_completely};
use field_core::{Bytes, Sha384, Suite, fields::P384, suite_items, suite_type};
use icart::internal::{CurveModel, P384_CURVE};
use icart::suites::{P384Group, P384Icart};

suite_type! {
    /// `p384-sswu`: RFC 9380's `P384_XMD:SHA-384_SSWU_RO_` as `hash`, and its `_NU_` as `encode`.
    P384Sswu
}

impl P384Sswu {
    /// The curve and its map.
    pub const CURVE: Sswu<P384> = Sswu::from_tables(
        P384_CURVE,
        SqrtRatio { z: Z, two_adicity: 1, unity: SQRT_UNITY, factor: SQRT_FACTOR },
    );
}

impl Suite for P384Sswu {
    suite_items!("p384-sswu", P384Group, genus: 1, Sha384, security: 192);

    fn map_and_add<L: Lanes<Scalar = P384>>(inputs: &[L]) -> [L; 3] {
        P384Group::model().sum_of_maps(&Self::CURVE, inputs)
    }
}

impl UniformBytes for P384Icart {
    type Uniform = Bytes<144>;

    fn from_uniform_bytes(bytes: &Bytes<144>) -> Self::Output {
        Form::from_raw(from_expansion_completely::<Self>(bytes.as_ref()))
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<144>, icart::CurveError> {
        let target = icart::Point::from_projective(element.to_raw());
        let inputs = crate::EllipticGroup::new(Self::CURVE)?.sample_inputs_vartime(&target, rng)?;
        crate::uniform_bytes::disguise(&inputs, rng)
    }
}
