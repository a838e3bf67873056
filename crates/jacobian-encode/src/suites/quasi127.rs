//! The suite `quasi127`: the Jacobian of y² = x⁶ + x³ + 489 over 2^127 − 801, of order 3ℓ.

use super::quasi127_bytes;
use crate::generated::quasi127::{A, B, FALLBACK_X, FALLBACK_Y};
use crate::genus2::{Class, Genus2Divisor, Infinity, Model, Sextic};
use core::array::from_fn;
use curve_encodings::{Quasiquadratic, UniformBytes, internal::Family};
use field_core::fields::{P127, Quasi127Scalar};
use field_core::internal::{GroupLaw, Interleaved, Lanes, Pipeline};
use field_core::subtle::{Choice, CtOption};
use field_core::{Bytes, Sha256, ff::Field};

/// 489 is no square, so x₀ = 0 serves, and g = 489x⁶ + x³ + 1.
pub(super) const SEXTIC: Sextic<P127> =
    Sextic([Some(P127::ONE), None, None, Some(A), None, None, Some(B)]);
const MODEL: Model<P127> =
    Model { sextic: SEXTIC, x0: P127::ZERO, infinity: Infinity::Split(P127::ONE) };

type Raw = [P127; 6];

/// The prime-order subgroup of the Jacobian of [`Quasi127`].
///
/// An element is 32 bytes: two coefficients of u, and a bit beside each that fixes v. The identity
/// is 32 zeros.
#[derive(Clone, Copy, Debug)]
pub enum Quasi127Group {}

impl GroupLaw for Quasi127Group {
    type Field = P127;
    type Scalar = Quasi127Scalar;
    type Raw = Raw;
    type Repr = [u8; 32];
    type Coordinates = Genus2Divisor<P127>;
    const IDENTITY: Raw = [P127::ZERO; 6];
    const HAS_COFACTOR: bool = true;

    fn generator() -> Raw {
        Quasi127::hashed_generator()
    }
    fn add(a: &Raw, b: &Raw) -> Raw {
        SEXTIC.add(&(*a).into(), &(*b).into()).to_array()
    }
    /// f has no root of degree 1 or 2, as the group's order is odd; so doubling never fails.
    fn double(a: &Raw) -> Raw {
        SEXTIC.double(&(*a).into()).0.to_array()
    }
    fn negate(a: &Raw) -> Raw {
        Class::from(*a).negate().to_array()
    }
    fn clear_cofactor(a: &Raw) -> Raw {
        Self::add(&Self::double(a), a)
    }
    fn equal(a: &Raw, b: &Raw) -> Choice {
        Class::from(*a).equals(&(*b).into())
    }
    fn denominator(a: &Raw) -> P127 {
        Class::from(*a).denominator()
    }
    fn normalize(a: &Raw, inverse: P127) -> Raw {
        Class::from(*a).normalize(inverse).to_array()
    }
    fn coordinates(a: &Raw) -> Genus2Divisor<P127> {
        MODEL.divisor(&(*a).into())
    }
    fn to_bytes(a: &Raw) -> [u8; 32] {
        quasi127_bytes::compress(&(*a).into())
    }
    fn from_bytes(bytes: &[u8; 32]) -> CtOption<Raw> {
        let (class, valid) = quasi127_bytes::decompress(bytes);
        CtOption::new(class.to_array(), valid)
    }
}

/// `quasi127`: the Jacobian of y² = x⁶ + x³ + 489 over 2^127 − 801, by SHA-256, with cofactor 3.
#[derive(Clone, Copy, Debug)]
pub struct Quasi127;

impl Quasi127 {
    /// The curve and its map.
    pub const CURVE: Quasiquadratic<P127> =
        Quasiquadratic::from_tables(3, A, B, [FALLBACK_X, FALLBACK_Y]);

    /// The points of `COUNT` inputs, whose maps advance together.
    #[inline]
    fn points<L: Lanes<Scalar = P127>, const COUNT: usize>(
        input: impl Fn(usize) -> L,
    ) -> [[L; 2]; COUNT] {
        let image = Self::CURVE.formula(Interleaved::<L, COUNT>(from_fn(input)));
        from_fn(|i| [image.x.0[i], image.y.0[i]])
    }
}

impl Pipeline for Quasi127 {
    const LABEL: &'static str = "quasi127";
    const GENUS: usize = 2;
    type Group = Quasi127Group;
    type Function = Sha256;
    type Tuple = [P127; 2];

    fn map_tuple(inputs: &[P127; 2]) -> Raw {
        SEXTIC.sum_of_two(Self::points(|i| inputs[i])).to_array()
    }

    fn map_lanes<L: Lanes<Scalar = P127>>(
        input: impl Fn(usize) -> L,
        uniform: bool,
    ) -> (impl AsRef<[L]>, Option<L::Mask>) {
        let sum = if uniform {
            SEXTIC.sum_of_four(Self::points(input))
        } else {
            let ([first, second], z) = Sextic::images(Self::points(input));
            Class::line(first, second, z)
        };
        // A failed step leaves d = 0, and d only gains factors.
        let triple = SEXTIC.triple(&sum);
        (triple.to_array(), Some(triple.d.zero_mask()))
    }
}

impl UniformBytes for Quasi127 {
    type Uniform = Bytes<128>;

    fn from_uniform_bytes(bytes: &Bytes<128>) -> Self::Output {
        Self::from_expansion_completely(bytes.as_ref(), true)
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<128>, crate::CurveError> {
        use curve_encodings::internal::{disguise, random_below};
        use field_core::group::Curve;
        let third = (*element * Quasi127Scalar::from(3).inverse()).to_affine().coordinates();
        let mut sample = || {
            let hasher = crate::JacobianHasher::new(Self::CURVE)?;
            // Any of the three classes whose triple is the element: (1, 0, n) is (n − 1)(∞₊ − ∞₋).
            let torsion =
                hasher.jacobian().divisor(&[P127::ONE], &[], Some(random_below(3, rng)))?;
            hasher.sample_inputs_vartime(
                &hasher.jacobian().add_vartime(&third.into(), &torsion)?,
                rng,
            )
        };
        // The curve and the divisors are valid, so only the search can fail.
        let inputs = sample().map_err(|_| crate::CurveError::NoInputsFound)?;
        disguise(&inputs, rng)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fixed_model_is_the_one_that_would_be_computed() {
        assert_eq!(Model::new(from_fn(|i| Quasi127::CURVE.f_coefficient(i))), Some(MODEL));
    }
}
