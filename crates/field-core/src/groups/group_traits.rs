//! The traits of the `group` crate.

use super::codec::{Accept, compress, decode, encode};
use super::element::{Affine, Element, ElementOf, Mapped};
use super::model::{Model, normalize_each};
use super::params::{Repr, Uncompressed};
use super::{base_table::multiply_generator, group_law::GroupLaw};
use super::{format::ByteFormat, law::Law, random};
use crate::arithmetic::batch::check_lengths;
use crate::arithmetic::field_bytes::FieldBytes;
use crate::arithmetic::lanes::Lanes;
use ff::Field;
use group::cofactor::CofactorGroup;
use group::prime::{PrimeCurve, PrimeGroup};
use group::{Curve, CurveAffine, Group, GroupEncoding, UncompressedEncoding};
use rand_core::TryRng;
use subtle::{Choice, ConstantTimeEq, CtOption};

impl<G: GroupLaw> Group for Element<G> {
    type Scalar = G::Scalar;

    /// A uniform element of the subgroup other than the identity. It comes from the
    /// suite's map, so nobody knows its discrete logarithm.
    ///
    /// A seed gives another element than it did in the first two releases. Theirs is
    /// `mul_by_generator` of a random scalar.
    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        random::in_subgroup::<G, R>(rng).map(Self)
    }
    fn identity() -> Self {
        Self::default()
    }
    fn generator() -> Self {
        Self(G::generator())
    }
    fn is_identity(&self) -> Choice {
        self.ct_eq(&Self::default())
    }
    fn double(&self) -> Self {
        Self(G::model().double(&self.0))
    }
    /// With the feature `precomputed-tables`, the 33rd call fills a table, which speeds up later calls.
    fn mul_by_generator(scalar: &G::Scalar) -> Self {
        Self(multiply_generator::<G>(scalar))
    }
}

impl<G: GroupLaw> Group for Mapped<G> {
    type Scalar = G::Scalar;

    /// A uniform element of the whole group other than the identity. It comes from the
    /// suite's map, so nobody knows its discrete logarithm.
    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        random::in_whole_group::<G, R>(rng).map(Self)
    }
    fn identity() -> Self {
        Self::default()
    }
    fn generator() -> Self {
        Self(G::generator())
    }
    fn is_identity(&self) -> Choice {
        self.ct_eq(&Self::default())
    }
    fn double(&self) -> Self {
        Self(G::model().double(&self.0))
    }
    /// With the feature `precomputed-tables`, the 33rd call fills a table, which speeds up later calls.
    fn mul_by_generator(scalar: &G::Scalar) -> Self {
        Self(multiply_generator::<G>(scalar))
    }
}

fn read<G: GroupLaw, T: ByteFormat<G::Model>, E: ElementOf<G>>(
    bytes: &impl Repr,
    accept: Accept,
) -> CtOption<E> {
    let (point, verdict) = decode::<G, T, _>(bytes, accept);
    CtOption::new(E::from_projective(point), verdict.valid)
}

impl<G: GroupLaw> GroupEncoding for Element<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        read::<G, G::Format, _>(bytes, Accept::Subgroup)
    }
    /// Checks as much as `from_bytes`, since the group law relies on it.
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        compress::<G>(&self.0)
    }
}

impl<G: GroupLaw> GroupEncoding for Affine<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        read::<G, G::Format, _>(bytes, Accept::Subgroup)
    }
    /// Checks as much as `from_bytes`, since the group law relies on it.
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        encode::<G, G::Format, _>(&self.0)
    }
}

impl<G: GroupLaw> GroupEncoding for Mapped<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        read::<G, G::Format, _>(bytes, Accept::WholeGroup)
    }
    /// Checks as much as `from_bytes`, since the group law relies on it.
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        compress::<G>(&self.0)
    }
}

impl<G: GroupLaw + Uncompressed> UncompressedEncoding for Affine<G> {
    type Uncompressed = G::LongRepr;

    fn from_uncompressed(bytes: &G::LongRepr) -> CtOption<Self> {
        read::<G, G::LongFormat, _>(bytes, Accept::Subgroup)
    }
    /// Checks the curve's equation, but trusts that the point is in the subgroup. For any other
    /// point, a product by a scalar is a point of the curve but may be the wrong one.
    fn from_uncompressed_unchecked(bytes: &G::LongRepr) -> CtOption<Self> {
        read::<G, G::LongFormat, _>(bytes, Accept::WholeGroup)
    }
    fn to_uncompressed(&self) -> G::LongRepr {
        encode::<G, G::LongFormat, _>(&self.0)
    }
}

impl<G: GroupLaw> Curve for Element<G> {
    type Affine = Affine<G>;

    /// Shares one inversion among each 256 elements. Panics if the lengths differ.
    fn batch_normalize(elements: &[Self], affine: &mut [Affine<G>]) {
        check_lengths(elements.len(), affine.len());
        normalize_each(
            &G::model(),
            elements.len(),
            |i| elements[i].0,
            |i, p| affine[i] = Affine(p),
        );
    }
    fn to_affine(&self) -> Affine<G> {
        (*self).into()
    }
}

impl<G: GroupLaw> CurveAffine for Affine<G> {
    type Curve = Element<G>;
    type Scalar = G::Scalar;

    fn identity() -> Self {
        Self::default()
    }
    fn generator() -> Self {
        Element::generator().to_affine()
    }
    fn is_identity(&self) -> Choice {
        self.to_curve().is_identity()
    }
    fn to_curve(&self) -> Element<G> {
        Element(self.0)
    }
}

impl<G: GroupLaw> PrimeGroup for Element<G> {}
impl<G: GroupLaw> PrimeCurve for Element<G> {}

/// An `Element` is outside the subgroup only if it came from an `_unchecked` function.
impl<G: GroupLaw> CofactorGroup for Element<G> {
    type Subgroup = Self;

    /// Multiplies by the multiple of the cofactor that is 1 modulo ℓ. So an element of the subgroup
    /// stays as it is, which `group` asks of a `PrimeGroup`.
    fn clear_cofactor(&self) -> Self {
        if const { matches!(G::COFACTOR, [1]) } {
            return *self;
        }
        let multiplier = G::Scalar::ZERO.reduce_bytes(G::MULTIPLIER);
        Mapped::<G>(self.0).clear_cofactor() * multiplier.inverse_vartime()
    }
    fn into_subgroup(self) -> CtOption<Self> {
        CtOption::new(self, self.is_torsion_free())
    }
    fn is_torsion_free(&self) -> Choice {
        Mapped::<G>(self.0).is_torsion_free()
    }
}

impl<G: GroupLaw> CofactorGroup for Mapped<G> {
    type Subgroup = Element<G>;

    fn clear_cofactor(&self) -> Element<G> {
        Element(G::clear_cofactor(&self.0))
    }
    fn into_subgroup(self) -> CtOption<Element<G>> {
        CtOption::new(Element(self.0), self.is_torsion_free())
    }
    fn is_torsion_free(&self) -> Choice {
        if matches!(G::COFACTOR, [1]) {
            return 1.into();
        }
        G::subgroup_mask::<G::Field>(&G::model().to_affine(&self.0))
    }
}
