//! Normalised elements of a suite's group.

use super::element::Element;
use super::law::{GroupLaw, multiply};
use crate::operators::{derive_operator, derive_value};
use crate::{bytes, lanes::Lanes};
use core::ops::{Add, Mul, Neg, Sub};
use core::{borrow::Borrow, fmt};
use ff::{Field, PrimeField};
use group::{Curve, CurveAffine, Group, GroupEncoding};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// An [`Element`] whose denominators are divided out, by `group::Curve::to_affine`.
pub struct Affine<G: GroupLaw>(G::Raw);

impl<G: GroupLaw> Affine<G> {
    /// The point (x, y), none for the identity; or in genus 2 the Mumford divisor.
    pub fn coordinates(&self) -> G::Coordinates {
        G::coordinates(&self.0)
    }

    pub(super) fn new(element: &Element<G>, inverse: G::Field) -> Self {
        let normalized = G::normalize(&element.0, inverse);
        Self(G::Raw::conditional_select(&normalized, &G::IDENTITY, element.is_identity()))
    }
}

/// Montgomery's trick, in chunks that keep the memory constant.
pub(super) fn normalize_each<G: GroupLaw, T>(
    elements: &[Element<G>],
    outputs: &mut [T],
    convert: impl Fn(Affine<G>) -> T,
) {
    const CHUNK: usize = 256;
    assert_eq!(elements.len(), outputs.len(), "a batch needs one output for each element");
    let denominator = |element: &Element<G>| {
        let value = G::denominator(&element.0);
        Lanes::select(value.zero_mask(), G::Field::ONE, value)
    };
    for (elements, outputs) in elements.chunks(CHUNK).zip(outputs.chunks_mut(CHUNK)) {
        let (mut prefixes, mut product) = ([G::Field::ONE; CHUNK], G::Field::ONE);
        for (element, prefix) in elements.iter().zip(&mut prefixes) {
            *prefix = product;
            product *= denominator(element);
        }
        let mut inverse = product.inverse();
        for i in (0..elements.len()).rev() {
            outputs[i] = convert(Affine::new(&elements[i], inverse * prefixes[i]));
            inverse *= denominator(&elements[i]);
        }
    }
}

impl<G: GroupLaw> From<Affine<G>> for Element<G> {
    fn from(affine: Affine<G>) -> Self {
        Self(affine.0)
    }
}

impl<G: GroupLaw> From<Element<G>> for Affine<G> {
    fn from(element: Element<G>) -> Self {
        element.to_affine()
    }
}

impl<G: GroupLaw> Add<Affine<G>> for Element<G> {
    type Output = Self;
    fn add(self, other: Affine<G>) -> Self {
        self + other.to_curve()
    }
}

impl<G: GroupLaw> Sub<Affine<G>> for Element<G> {
    type Output = Self;
    fn sub(self, other: Affine<G>) -> Self {
        self - other.to_curve()
    }
}

impl<G: GroupLaw> Neg for Affine<G> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(G::negate(&self.0))
    }
}

impl<G: GroupLaw, S: Borrow<G::Scalar>> Mul<S> for Affine<G> {
    type Output = Element<G>;
    fn mul(self, scalar: S) -> Element<G> {
        self.to_curve() * scalar
    }
}

derive_value!([G: GroupLaw] Affine<G>);
derive_operator!([G: GroupLaw] Element<G>, Affine<G>, Add::add, AddAssign::add_assign);
derive_operator!([G: GroupLaw] Element<G>, Affine<G>, Sub::sub, SubAssign::sub_assign);

impl<G: GroupLaw> ConstantTimeEq for Affine<G> {
    fn ct_eq(&self, other: &Self) -> Choice {
        G::equal(&self.0, &other.0)
    }
}

impl<G: GroupLaw> ConditionallySelectable for Affine<G> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self(G::Raw::conditional_select(&clear.0, &set.0, choice))
    }
}

impl<G: GroupLaw> Default for Affine<G> {
    fn default() -> Self {
        Self::identity()
    }
}

#[cfg(feature = "zeroize")]
impl<G: GroupLaw> zeroize::DefaultIsZeroes for Affine<G> {}

impl<G: GroupLaw> fmt::Debug for Affine<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        bytes::write_hex(self.to_bytes().as_ref(), f)
    }
}

impl<G: GroupLaw> CurveAffine for Affine<G> {
    type Curve = Element<G>;
    type Scalar = G::Scalar;

    fn identity() -> Self {
        Self(G::IDENTITY)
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

impl<G: GroupLaw> GroupEncoding for Affine<G> {
    type Repr = G::Repr;

    fn from_bytes(bytes: &G::Repr) -> CtOption<Self> {
        let decoded = G::from_bytes(bytes);
        let (mut valid, raw) = (decoded.is_some(), decoded.unwrap_or(G::IDENTITY));
        if G::HAS_COFACTOR {
            // ℓP = 0 exactly if (ℓ − 1)P = −P.
            let last = (-G::Scalar::ONE).to_repr();
            let product = multiply(&raw, last.as_ref(), G::IDENTITY, G::add, G::double);
            valid &= G::equal(&product, &G::negate(&raw));
        }
        CtOption::new(Self(raw), valid)
    }
    /// Checks as much as `from_bytes`: the group law is right only inside the subgroup.
    fn from_bytes_unchecked(bytes: &G::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }
    fn to_bytes(&self) -> G::Repr {
        G::to_bytes(&self.0)
    }
}
