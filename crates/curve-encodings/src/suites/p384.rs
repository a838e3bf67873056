//! The suite `p384-sswu`, and uniform bytes for `p384-icart`.

use crate::generated::p384_sswu::{SQRT_FACTOR, SQRT_UNITY, Z};
use crate::{Sswu, UniformBytes};
use field_core::internal::{Lanes, Pipeline, SqrtRatio};
use field_core::{Bytes, Sha384, fields::P384};
use icart::internal::{Family, P384_CURVE, sum_on_p384};
use icart::suites::{P384Group, P384Icart};

/// `p384-sswu`: RFC 9380's `P384_XMD:SHA-384_SSWU_RO_` as `hash`, and its `_NU_` as `encode`.
#[derive(Clone, Copy, Debug)]
pub struct P384Sswu;

impl P384Sswu {
    /// The curve and its map.
    pub const CURVE: Sswu<P384> = Sswu::from_tables(
        P384_CURVE,
        Z,
        SqrtRatio { two_adicity: 1, unity: SQRT_UNITY, factor: SQRT_FACTOR },
    );
}

impl Pipeline for P384Sswu {
    const LABEL: &'static str = "p384-sswu";
    const GENUS: usize = 1;
    type Group = P384Group;
    type Function = Sha384;
    type Tuple = [P384; 1];

    fn map_tuple(&[t]: &[P384; 1]) -> [P384; 3] {
        Self::CURVE.formula(t).xyz()
    }

    fn map_lanes<L: Lanes<Scalar = P384>>(
        input: impl Fn(usize) -> L,
        uniform: bool,
    ) -> (impl AsRef<[L]>, Option<L::Mask>) {
        (sum_on_p384(&Self::CURVE, input, uniform), None)
    }
}

impl UniformBytes for P384Icart {
    type Uniform = Bytes<144>;

    fn from_uniform_bytes(bytes: &Bytes<144>) -> Self::Output {
        Self::from_expansion(bytes.as_ref(), true)
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<144>, icart::CurveError> {
        let target = icart::Point::from_projective(*element.raw());
        let inputs = crate::EllipticGroup::new(Self::CURVE)?.sample_inputs_vartime(&target, rng)?;
        crate::uniform_bytes::disguise(&inputs, rng)
    }
}
