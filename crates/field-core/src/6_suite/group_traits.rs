//! The traits of the `group` crate.

use super::codec::{compress, decode, encode, normalize, normalize_each};
use super::element::{Affine, Element, Form, Mapped};
use super::group::{GroupLaw, Uncompressed};
use super::{law::Law, windows};
use ff::{Field, PrimeField};
use group::prime::{PrimeCurve, PrimeGroup};
use group::{
    Curve, CurveAffine, Group, GroupEncoding, UncompressedEncoding, cofactor::CofactorGroup,
};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

macro_rules! group {
    ($($form:ident)*) => {$(
        impl<G: GroupLaw> Group for $form<G> {
            type Scalar = G::Scalar;

            /// A uniform element of the subgroup other than the identity, as the trait asks.
            fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
                let scalar = G::Scalar::try_random(rng)?;
                Ok(Self::mul_by_generator(&G::Scalar::conditional_select(&scalar, &Field::ONE, scalar.is_zero())))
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
            /// From a table of 128 elements, which the first call builds.
            fn mul_by_generator(scalar: &G::Scalar) -> Self {
                let (integer, bits) = (G::ladder_integer(scalar), G::Scalar::NUM_BITS as usize);
                Self(G::leave(&G::with_comb(&mut |comb| windows::multiply_comb(&G::ladder(), comb, integer.as_ref(), bits))))
            }
        }
    )*};
}
group!(Element Mapped);

macro_rules! encoding {
    ($form:ident, whole: $whole:literal, $write:expr) => {
        impl<G: GroupLaw> GroupEncoding for $form<G> {
            type Repr = G::Repr;

            fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
                decode::<G, G::Format, _, _>(bytes, $whole, Self)
            }
            /// Checks as much as `from_bytes`, since the group law relies on it.
            fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
                Self::from_bytes(bytes)
            }
            fn to_bytes(&self) -> G::Repr {
                $write(&self.0)
            }
        }
    };
}
encoding!(Element, whole: false, compress::<G>);
encoding!(Affine, whole: false, encode::<G, G::Format, _>);
encoding!(Mapped, whole: true, compress::<G>);

impl<G: Uncompressed> UncompressedEncoding for Affine<G> {
    type Uncompressed = G::LongRepr;

    fn from_uncompressed(bytes: &G::LongRepr) -> CtOption<Self> {
        decode::<G, G::LongFormat, _, _>(bytes, false, Self)
    }
    /// Checks the curve's equation, but trusts that the point is in the subgroup.
    fn from_uncompressed_unchecked(bytes: &G::LongRepr) -> CtOption<Self> {
        decode::<G, G::LongFormat, _, _>(bytes, true, Self)
    }
    fn to_uncompressed(&self) -> G::LongRepr {
        encode::<G, G::LongFormat, _>(&self.0)
    }
}

impl<G: GroupLaw> Curve for Element<G> {
    type Affine = Affine<G>;

    /// Shares one inversion among each 256 elements. Panics if the lengths differ.
    fn batch_normalize(elements: &[Self], affine: &mut [Affine<G>]) {
        normalize_each::<G, _, _>(elements, Self::to_raw, affine, Affine);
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

impl<G: GroupLaw> CofactorGroup for Element<G> {
    type Subgroup = Self;

    fn clear_cofactor(&self) -> Self {
        *self
    }
    fn into_subgroup(self) -> CtOption<Self> {
        CtOption::new(self, self.is_torsion_free())
    }
    fn is_torsion_free(&self) -> Choice {
        1.into()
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
        G::subgroup_mask::<G::Field>(&normalize::<G>(&self.0))
    }
}
