//! The shortcuts of `hessian255`, whose order is 3ℓ: triplings, and a cubic character.
//!
//! The tripling is from Bernstein, Chuengsatiansup, Kohel and Lange, "Twisted Hessian curves",
//! <https://eprint.iacr.org/2015/781>. The subgroup test is our own use of the Tate pairing of Frey
//! and Rück, <https://doi.org/10.1090/S0025-5718-1994-1218343-6>.

use crate::models::hessian::HessianModel;
use crate::suites::generated::hessian255::{Hessian255, Hessian255Group, MODEL};
use crate::uniform_bytes::UniformBytes;
use field_core::fields::{Hessian255Scalar, P255};
use field_core::internal::{Factor, GroupLaw, Lanes, Law, big_endian};
use field_core::internal::{
    PerLane, Ring, from_expansion, multiply_digits, straus::multiply_two_by_digits_vartime,
    ternary_digits,
};
use field_core::{Bytes, Fp2};

/// The law in the subgroup, where one addition formula is complete.
const SUBGROUP: HessianModel<P255> = MODEL.rotated(Factor::Small(1));
/// The digits of a scalar in base 27.
const DIGITS: usize = 54;
const SQRT_3: P255 =
    P255::from_hex("2c511873386d65113e6822753dbc1c92624676e39efde13f6db0fdd10b0d1c58");

impl GroupLaw for Hessian255Group {
    #[inline]
    fn add(p: &[P255; 3], q: &[P255; 3]) -> [P255; 3] {
        SUBGROUP.add(p, q)
    }

    /// Signed digits in base 27.
    fn multiply<L: Lanes<Scalar = P255>>(p: &[L; 3], k: &PerLane<L, &Hessian255Scalar>) -> [L; 3] {
        let digits = k.map(|&k| ternary_digits::<DIGITS>(&big_endian(k)));
        multiply_digits::<_, L, _, 13>(
            &SUBGROUP,
            p,
            DIGITS,
            |i| digits.map(|digits| digits[i]),
            |sum, _| SUBGROUP.triple_times(sum, 3),
        )
    }

    #[inline]
    fn multiply_two_vartime(points: &[[P255; 3]; 2], k: &[Hessian255Scalar; 2]) -> [P255; 3] {
        let digits = k.each_ref().map(|k| ternary_digits::<DIGITS>(&big_endian(k)));
        multiply_two_by_digits_vartime::<_, 13>(
            &SUBGROUP,
            points,
            DIGITS,
            |term, i| digits[term][i],
            |sum, _| SUBGROUP.triple_times(sum, 3),
        )
    }

    #[inline]
    fn subgroup_law() -> HessianModel<P255> {
        SUBGROUP
    }

    fn clear_cofactor<L: Lanes<Scalar = P255>>(p: &[L; 3]) -> [L; 3] {
        MODEL.triple_times(p, 1)
    }

    /// The Tate pairing with a point of order 3: whether ωx + ω²y + dz is a cube, for
    /// ω = (−1 + i√3)/2. That line has no rational point of the curve.
    fn subgroup_mask<L: Lanes<Scalar = P255>>(&[x, y, z]: &[L; 3]) -> L::Mask {
        Fp2 { c0: L::splat(MODEL.d.doubled()) * z - x - y, c1: L::splat(SQRT_3) * (x - y) }
            .cube_mask()
    }
}

impl UniformBytes for Hessian255 {
    type Uniform = Bytes<96>;

    #[inline]
    fn from_uniform_bytes(bytes: &Bytes<96>) -> Self::Output {
        from_expansion::<Self>(bytes.as_ref())
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<96>, icart::CurveError> {
        use field_core::internal::ElementOf;
        // Any of the three points whose triple is the element: they are rotations of each other.
        let mut third = (element * Hessian255Scalar::from(3).inverse()).to_projective();
        third.rotate_left(crate::fibers::random_below(3, rng));
        let group = crate::elliptic_group::EllipticGroup::new(Self::CURVE)?;
        let inputs = group.sample_inputs_vartime(&icart::Point::from_projective(third), rng)?;
        crate::uniform_bytes::lift_to_uniform_bytes(&inputs, rng)
    }
}
