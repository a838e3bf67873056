//! The suite `hessian255`: x³ + y³ + 1 = 15xy over 2^255 − 765, of order 3ℓ.

use crate::generated::hessian255::{A, D, SQRT_3};
use crate::models::hessian::{HessianModel, TangentFormat};
use crate::{Hessian, UniformBytes};
use field_core::fields::{Hessian255Scalar, P255};
use field_core::internal::{
    Form, GroupLaw, Lanes, Law, from_expansion_completely, hashed_generator, horner, ternary_digits,
};
use field_core::{Bytes, Fp2, Sha256, Suite, group_items, group_types, suite_items, suite_type};
use icart::internal::CurveModel;

group_types! {
    /// The prime-order subgroup of the curve of [`Hessian255`].
    ///
    /// An element is 32 big-endian bytes: x + y + d, with the parity of x − y in the top bit. The
    /// identity is 32 zeros.
    Hessian255Group, Hessian255Element, Hessian255Affine
}

impl GroupLaw for Hessian255Group {
    group_items! {
        Hessian255Group,
        model: HessianModel<P255> = CurveModel::of(&Hessian255::CURVE).expect("the curve is Hessian"),
        generator: hashed_generator::<Hessian255>(),
        ladder: HessianModel<P255> = HessianModel::rotated(1.into(), D),
    }
    type Scalar = Hessian255Scalar;
    type Format = TangentFormat;
    type Repr = [u8; 32];
    const COFACTOR: &'static [u8] = &[3];

    fn add(p: &[P255; 3], q: &[P255; 3]) -> [P255; 3] {
        Self::ladder().add(p, q)
    }

    fn climb<L: Lanes<Scalar = P255>>(p: &[L; 3], integer: &[u8]) -> [L; 3] {
        let (ladder, digits) = (Self::ladder(), ternary_digits::<54>(integer));
        horner::<_, L, 13>(
            &ladder,
            p,
            digits.len(),
            |i| digits[i],
            |sum, _| ladder.triple_times(sum, 3),
        )
    }

    fn clear_cofactor<L: Lanes<Scalar = P255>>(p: &[L; 3]) -> [L; 3] {
        Self::model().triple_times(p, 1)
    }

    /// The Tate pairing with a point of order 3: whether ωx + ω²y + dz is a cube, for
    /// ω = (−1 + i√3)/2. That line has no rational point of the curve.
    fn subgroup_mask<L: Lanes<Scalar = P255>>(&[x, y, z]: &[L; 3]) -> L::Mask {
        Fp2 { c0: L::splat(D + D) * z - x - y, c1: L::splat(SQRT_3) * (x - y) }.cube_mask()
    }
}

suite_type! {
    /// `hessian255`: the Hessian curve with d = 5 over 2^255 − 765, by SHA-256, with cofactor 3.
    Hessian255
}

impl Hessian255 {
    /// The curve and its map.
    pub const CURVE: Hessian<P255> = Hessian::from_tables(D, A, P255::SQRT);
}

impl Suite for Hessian255 {
    suite_items!("hessian255", Hessian255Group, genus: 1, Sha256, security: 128);

    fn map_and_add<L: Lanes<Scalar = P255>>(inputs: &[L]) -> [L; 3] {
        Hessian255Group::model().sum_of_maps(&Self::CURVE, inputs)
    }
}

impl UniformBytes for Hessian255 {
    type Uniform = Bytes<96>;

    fn from_uniform_bytes(bytes: &Bytes<96>) -> Self::Output {
        Form::from_raw(from_expansion_completely::<Self>(bytes.as_ref()))
    }

    #[cfg(feature = "alloc")]
    fn to_uniform_bytes_vartime<R: field_core::rand_core::CryptoRng + ?Sized>(
        element: &Self::Output,
        rng: &mut R,
    ) -> Result<Bytes<96>, icart::CurveError> {
        // Any of the three points whose triple is the element: they are rotations of each other.
        let mut third = (element * Hessian255Scalar::from(3).inverse()).to_raw();
        third.rotate_left(crate::fibers::random_below(3, rng));
        let group = crate::EllipticGroup::new(Self::CURVE)?;
        let inputs = group.sample_inputs_vartime(&icart::Point::from_projective(third), rng)?;
        crate::uniform_bytes::disguise(&inputs, rng)
    }
}
