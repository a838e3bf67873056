//! The traits of `ff` and `group` 0.13, each by the one of 0.14.

use crate::fields::prime::{constants::Prime, element::Fp};
use crate::groups::element::{Affine, Element, Mapped};
use crate::groups::{group_law::GroupLaw, params::Uncompressed};
use core::convert::Infallible;
use ff::{Field, FromUniformBytes, PrimeField};
use group::{
    Curve, CurveAffine, Group, GroupEncoding, UncompressedEncoding, cofactor::CofactorGroup,
};
use rand_core_06::RngCore;
use subtle::{Choice, CtOption};

/// A generator of `rand_core` 0.6, as one of the present version.
struct OldRng<R>(R);

impl<R: RngCore> rand_core::TryRng for OldRng<R> {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.0.next_u32())
    }
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0.next_u64())
    }
    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.0.fill_bytes(bytes);
        Ok(())
    }
}

impl<P: Prime<N>, const N: usize> ff_013::Field for Fp<P, N> {
    const ZERO: Self = <Self as Field>::ZERO;
    const ONE: Self = <Self as Field>::ONE;

    fn random(rng: impl RngCore) -> Self {
        Field::random(&mut OldRng(rng))
    }
    fn square(&self) -> Self {
        Field::square(self)
    }
    fn double(&self) -> Self {
        Field::double(self)
    }
    fn invert(&self) -> CtOption<Self> {
        Field::invert(self)
    }
    fn sqrt_ratio(numerator: &Self, denominator: &Self) -> (Choice, Self) {
        Field::sqrt_ratio(numerator, denominator)
    }
}

impl<P: Prime<N>, const N: usize> ff_013::PrimeField for Fp<P, N> {
    type Repr = P::Repr;
    const MODULUS: &'static str = <Self as PrimeField>::MODULUS;
    const NUM_BITS: u32 = <Self as PrimeField>::NUM_BITS;
    const CAPACITY: u32 = <Self as PrimeField>::CAPACITY;
    const TWO_INV: Self = <Self as PrimeField>::TWO_INV;
    const MULTIPLICATIVE_GENERATOR: Self = <Self as PrimeField>::MULTIPLICATIVE_GENERATOR;
    const S: u32 = <Self as PrimeField>::S;
    const ROOT_OF_UNITY: Self = <Self as PrimeField>::ROOT_OF_UNITY;
    const ROOT_OF_UNITY_INV: Self = <Self as PrimeField>::ROOT_OF_UNITY_INV;
    const DELTA: Self = <Self as PrimeField>::DELTA;

    fn from_repr(repr: P::Repr) -> CtOption<Self> {
        PrimeField::from_repr(repr)
    }
    fn to_repr(&self) -> P::Repr {
        PrimeField::to_repr(self)
    }
    fn is_odd(&self) -> Choice {
        PrimeField::is_odd(self)
    }
}

impl<P: Prime<N>, const N: usize, const LENGTH: usize> ff_013::FromUniformBytes<LENGTH>
    for Fp<P, N>
{
    fn from_uniform_bytes(bytes: &[u8; LENGTH]) -> Self {
        FromUniformBytes::from_uniform_bytes(bytes)
    }
}

/// `bitvec` has words of 64 bits only on such a CPU.
#[cfg(target_pointer_width = "64")]
impl<P: Prime<N>, const N: usize> ff_013::PrimeFieldBits for Fp<P, N> {
    type ReprBits = [u64; N];

    fn to_le_bits(&self) -> ff_013::FieldBits<[u64; N]> {
        ff_013::FieldBits::new(self.to_limbs())
    }
    fn char_le_bits() -> ff_013::FieldBits<[u64; N]> {
        ff_013::FieldBits::new(P::MODULUS)
    }
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::Group for Element<G> {
    type Scalar = G::Scalar;

    fn random(rng: impl RngCore) -> Self {
        Group::random(&mut OldRng(rng))
    }
    fn identity() -> Self {
        Group::identity()
    }
    fn generator() -> Self {
        Group::generator()
    }
    fn is_identity(&self) -> Choice {
        Group::is_identity(self)
    }
    fn double(&self) -> Self {
        Group::double(self)
    }
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::cofactor::CofactorGroup for Element<G> {
    type Subgroup = Element<G>;

    fn clear_cofactor(&self) -> Element<G> {
        CofactorGroup::clear_cofactor(self)
    }
    fn into_subgroup(self) -> CtOption<Element<G>> {
        CofactorGroup::into_subgroup(self)
    }
    fn is_torsion_free(&self) -> Choice {
        CofactorGroup::is_torsion_free(self)
    }
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::Group for Mapped<G> {
    type Scalar = G::Scalar;

    fn random(rng: impl RngCore) -> Self {
        Group::random(&mut OldRng(rng))
    }
    fn identity() -> Self {
        Group::identity()
    }
    fn generator() -> Self {
        Group::generator()
    }
    fn is_identity(&self) -> Choice {
        Group::is_identity(self)
    }
    fn double(&self) -> Self {
        Group::double(self)
    }
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::cofactor::CofactorGroup for Mapped<G> {
    type Subgroup = Element<G>;

    fn clear_cofactor(&self) -> Element<G> {
        CofactorGroup::clear_cofactor(self)
    }
    fn into_subgroup(self) -> CtOption<Element<G>> {
        CofactorGroup::into_subgroup(self)
    }
    fn is_torsion_free(&self) -> Choice {
        CofactorGroup::is_torsion_free(self)
    }
}

impl<G: GroupLaw> group_013::GroupEncoding for Element<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        GroupEncoding::from_bytes(bytes)
    }
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        GroupEncoding::from_bytes_unchecked(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        GroupEncoding::to_bytes(self)
    }
}

impl<G: GroupLaw> group_013::GroupEncoding for Affine<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        GroupEncoding::from_bytes(bytes)
    }
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        GroupEncoding::from_bytes_unchecked(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        GroupEncoding::to_bytes(self)
    }
}

impl<G: GroupLaw> group_013::GroupEncoding for Mapped<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        GroupEncoding::from_bytes(bytes)
    }
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        GroupEncoding::from_bytes_unchecked(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        GroupEncoding::to_bytes(self)
    }
}

impl<G: GroupLaw + Uncompressed> group_013::UncompressedEncoding for Affine<G> {
    type Uncompressed = G::LongRepr;

    fn from_uncompressed(bytes: &G::LongRepr) -> CtOption<Self> {
        UncompressedEncoding::from_uncompressed(bytes)
    }
    fn from_uncompressed_unchecked(bytes: &G::LongRepr) -> CtOption<Self> {
        UncompressedEncoding::from_uncompressed_unchecked(bytes)
    }
    fn to_uncompressed(&self) -> G::LongRepr {
        UncompressedEncoding::to_uncompressed(self)
    }
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::prime::PrimeGroup for Element<G> {}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::Curve for Element<G> {
    type AffineRepr = Affine<G>;

    fn batch_normalize(elements: &[Self], affine: &mut [Affine<G>]) {
        Curve::batch_normalize(elements, affine);
    }
    fn to_affine(&self) -> Affine<G> {
        Curve::to_affine(self)
    }
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::prime::PrimeCurve for Element<G> {
    type Affine = Affine<G>;
}

impl<G: GroupLaw<Scalar: ff_013::PrimeField>> group_013::prime::PrimeCurveAffine for Affine<G> {
    type Scalar = G::Scalar;
    type Curve = Element<G>;

    fn identity() -> Self {
        CurveAffine::identity()
    }
    fn generator() -> Self {
        CurveAffine::generator()
    }
    fn is_identity(&self) -> Choice {
        CurveAffine::is_identity(self)
    }
    fn to_curve(&self) -> Element<G> {
        CurveAffine::to_curve(self)
    }
}
