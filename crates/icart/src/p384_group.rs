//! NIST P-384 as a group, and the suite `p384-icart`.

use crate::family::Family;
use crate::generated::p384::{A, B, GENERATOR_X, GENERATOR_Y};
use crate::{Weierstrass, law::WeierstrassLaw, odd::Icart, point::same_point};
use field_core::ff::{Field, PrimeField};
use field_core::fields::{P384, P384Scalar};
use field_core::internal::{GroupLaw, Interleaved, Lanes, Pipeline};
use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use field_core::{Bytes, FiniteField, Sha384};

/// P-384's coefficients.
pub const P384_CURVE: Icart<P384> = Icart { a: A, b: B };
const LAW: WeierstrassLaw<P384> = WeierstrassLaw::Odd(A);

/// The group of NIST P-384, with the standard base point as its generator.
///
/// An element is the 49 bytes of a compressed SEC1 point; the identity is 49 zeros.
#[derive(Clone, Copy, Debug)]
pub enum P384Group {}

impl GroupLaw for P384Group {
    type Field = P384;
    type Scalar = P384Scalar;
    type Raw = [P384; 3];
    type Repr = Bytes<49>;
    type Coordinates = CtOption<(P384, P384)>;
    const IDENTITY: [P384; 3] = [P384::ZERO, P384::ONE, P384::ZERO];
    const HAS_COFACTOR: bool = false;

    fn generator() -> [P384; 3] {
        [GENERATOR_X, GENERATOR_Y, P384::ONE]
    }
    fn add(p: &[P384; 3], q: &[P384; 3]) -> [P384; 3] {
        LAW.add(p, q)
    }
    fn double(p: &[P384; 3]) -> [P384; 3] {
        LAW.double(p)
    }
    fn negate(p: &[P384; 3]) -> [P384; 3] {
        LAW.negate(p)
    }
    fn clear_cofactor(p: &[P384; 3]) -> [P384; 3] {
        *p
    }
    fn equal(p: &[P384; 3], q: &[P384; 3]) -> Choice {
        same_point(p, q)
    }
    fn denominator(p: &[P384; 3]) -> P384 {
        p[2]
    }
    fn normalize(&[x, y, _]: &[P384; 3], inverse: P384) -> [P384; 3] {
        [x * inverse, y * inverse, P384::ONE]
    }
    fn coordinates(&[x, y, z]: &[P384; 3]) -> Self::Coordinates {
        CtOption::new((x, y), !z.is_zero())
    }

    fn to_bytes(&[x, y, z]: &[P384; 3]) -> Bytes<49> {
        let mut bytes = Bytes::default();
        bytes[0] = u8::conditional_select(&(2 | y.is_odd().unwrap_u8()), &0, z.is_zero());
        x.write_bytes(&mut bytes[1..]);
        bytes
    }

    fn from_bytes(bytes: &Bytes<49>) -> CtOption<[P384; 3]> {
        let x = P384::ZERO.reduce_bytes(&bytes[1..]);
        let (on_curve, y) = ((x.square() + A) * x + B).sqrt_alt();
        let y = P384::select(y.is_odd() ^ Choice::from(bytes[0] & 1), -y, y);
        let is_identity = bytes[0].ct_eq(&0);
        let point = P384::select_all(is_identity, Self::IDENTITY, [x, y, P384::ONE]);
        CtOption::new(
            point,
            (on_curve | is_identity) & Self::to_bytes(&point)[..].ct_eq(&bytes[..]),
        )
    }
}

/// The sum of two maps to P-384, which advance together, or one map alone.
#[inline]
pub fn sum_on_p384<L: Lanes<Scalar = P384>>(
    curve: &impl Family<Base = P384>,
    input: impl Fn(usize) -> L,
    uniform: bool,
) -> [L; 3] {
    if !uniform {
        return curve.formula(input(0)).xyz();
    }
    let both = curve.formula(Interleaved([input(0), input(1)])).xyz();
    LAW.add(&both.map(|pair| pair.0[0]), &both.map(|pair| pair.0[1]))
}

/// `p384-icart`: NIST P-384 by Icart's map and SHA-384.
#[derive(Clone, Copy, Debug)]
pub struct P384Icart;

impl P384Icart {
    /// The curve and its map.
    pub const CURVE: Weierstrass<P384> = Weierstrass(P384_CURVE);
}

impl Pipeline for P384Icart {
    const LABEL: &'static str = "p384-icart";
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
