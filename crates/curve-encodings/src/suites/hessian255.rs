//! The suite `hessian255`: x³ + y³ + 1 = 15xy over 2^255 − 765, of order 3ℓ.

use crate::generated::hessian255::{A, D};
use crate::{Hessian, UniformBytes, hessian_law as law};
use field_core::ff::{Field, PrimeField};
use field_core::fields::{Hessian255Scalar, P255};
use field_core::internal::{GroupLaw, Interleaved, Lanes, Pipeline, read_flagged, write_flagged};
use field_core::subtle::{Choice, ConstantTimeEq, CtOption};
use field_core::{Bytes, Sha256};
use icart::internal::{Family, same_point};

/// The prime-order subgroup of the curve of [`Hessian255`].
///
/// An element is 32 big-endian bytes: x + y + d, with the parity of x − y in the top bit. The
/// identity is 32 zeros.
#[derive(Clone, Copy, Debug)]
pub enum Hessian255Group {}

impl GroupLaw for Hessian255Group {
    type Field = P255;
    type Scalar = Hessian255Scalar;
    type Raw = [P255; 3];
    type Repr = [u8; 32];
    type Coordinates = CtOption<(P255, P255)>;
    const IDENTITY: [P255; 3] = [P255::ONE, crate::generated::hessian255::MINUS_ONE, P255::ZERO];
    const HAS_COFACTOR: bool = true;

    fn generator() -> [P255; 3] {
        Hessian255::hashed_generator()
    }
    fn add(p: &[P255; 3], q: &[P255; 3]) -> [P255; 3] {
        law::add(p, q)
    }
    fn add_in_subgroup(p: &[P255; 3], q: &[P255; 3]) -> [P255; 3] {
        law::add_rotated(p, q)
    }
    fn double(p: &[P255; 3]) -> [P255; 3] {
        law::double(p)
    }
    fn negate(p: &[P255; 3]) -> [P255; 3] {
        law::negate(p)
    }
    fn clear_cofactor(p: &[P255; 3]) -> [P255; 3] {
        law::triple(p)
    }
    fn equal(p: &[P255; 3], q: &[P255; 3]) -> Choice {
        same_point(p, q)
    }
    fn denominator(p: &[P255; 3]) -> P255 {
        p[2]
    }
    fn normalize(&[x, y, _]: &[P255; 3], inverse: P255) -> [P255; 3] {
        [x * inverse, y * inverse, P255::ONE]
    }
    fn coordinates(&[x, y, z]: &[P255; 3]) -> Self::Coordinates {
        CtOption::new((x, y), !z.is_zero())
    }

    /// x + y + dz = 0 is the tangent at the identity, and meets the curve nowhere else.
    fn to_bytes(&[x, y, z]: &[P255; 3]) -> [u8; 32] {
        let mut bytes = [0; 32];
        write_flagged(x + y + D * z, (x - y).is_odd() & !z.is_zero(), &mut bytes);
        bytes
    }

    /// With s = x + y the curve is 3xy(s + d) = s³ + 1, and (x − y)² = s² − 4xy.
    fn from_bytes(bytes: &[u8; 32]) -> CtOption<[P255; 3]> {
        let (tangent, odd) = read_flagged::<P255>(bytes);
        let (s, three_tangent) = (tangent - D, tangent.times(3));
        let numerator = s.square() * three_tangent - (s.cube() + P255::ONE).times(4);
        let (on_curve, root) = P255::sqrt_ratio(&numerator, &three_tangent);
        let difference = P255::select(root.is_odd() ^ odd, -root, root);
        let x = (s + difference) * P255::TWO_INV;
        let point = P255::select_all(tangent.is_zero(), Self::IDENTITY, [x, s - x, P255::ONE]);
        CtOption::new(point, (on_curve | tangent.is_zero()) & Self::to_bytes(&point).ct_eq(bytes))
    }
}

/// `hessian255`: the Hessian curve with d = 5 over 2^255 − 765, by SHA-256, with cofactor 3.
#[derive(Clone, Copy, Debug)]
pub struct Hessian255;

impl Hessian255 {
    /// The curve and its map.
    pub const CURVE: Hessian<P255> = Hessian::from_tables(D, A);
}

impl Pipeline for Hessian255 {
    const LABEL: &'static str = "hessian255";
    const GENUS: usize = 1;
    type Group = Hessian255Group;
    type Function = Sha256;
    type Tuple = [P255; 1];

    fn map_tuple(&[t]: &[P255; 1]) -> [P255; 3] {
        Self::CURVE.formula(t).xyz()
    }

    fn map_lanes<L: Lanes<Scalar = P255>>(
        input: impl Fn(usize) -> L,
        uniform: bool,
    ) -> (impl AsRef<[L]>, Option<L::Mask>) {
        let sum = if uniform {
            let both = Self::CURVE.formula(Interleaved([input(0), input(1)])).xyz();
            law::add(&both.map(|pair| pair.0[0]), &both.map(|pair| pair.0[1]))
        } else {
            Self::CURVE.formula(input(0)).xyz()
        };
        (law::triple(&sum), None)
    }
}

impl UniformBytes for Hessian255 {
    type Uniform = Bytes<96>;

    fn from_uniform_bytes(bytes: &Bytes<96>) -> Self::Output {
        Self::from_expansion(bytes.as_ref(), true)
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<96>, icart::CurveError> {
        // Any of the three points whose triple is the element: they are rotations of each other.
        let mut third = *(*element * Hessian255Scalar::from(3).inverse()).raw();
        third.rotate_left(crate::fibers::random_below(3, rng));
        let group = crate::EllipticGroup::new(Self::CURVE)?;
        let inputs = group.sample_inputs_vartime(&icart::Point::from_projective(third), rng)?;
        crate::uniform_bytes::disguise(&inputs, rng)
    }
}
