//! A point of a curve.

use field_core::subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};
use field_core::{FiniteField, internal::Lanes};

/// A point on some curve, from its map or from [`Encoding::point`](crate::Encoding::point).
///
/// In genus 1 it may be projective, and may be the identity.
#[derive(Clone, Copy, Debug)]
pub struct Point<F> {
    xyz: [F; 3],
    kind: PointKind,
}

/// How to read (x : y : z). This follows from the family, never from an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PointKind {
    /// z = 1.
    Affine,
    /// The identity has z = 0.
    Projective,
    /// z ≠ 0, and the identity is (0 : 1 : 1).
    Edwards,
}

impl<F: FiniteField> Point<F> {
    #[doc(hidden)]
    pub fn new(xyz: [F; 3], kind: PointKind) -> Self {
        Self { xyz, kind }
    }

    #[doc(hidden)]
    pub fn from_affine(x: F, y: F) -> Self {
        Self { xyz: [x, y, x.one_like()], kind: PointKind::Affine }
    }

    #[doc(hidden)]
    pub fn from_projective(xyz: [F; 3]) -> Self {
        Self { xyz, kind: PointKind::Projective }
    }

    #[doc(hidden)]
    pub fn projective(&self) -> [F; 3] {
        self.xyz
    }

    /// (x, y), or none for a point at infinity. A projective point costs an inversion.
    pub fn coordinates(&self) -> CtOption<(F, F)> {
        let [x, y] = self.xy().unwrap_or([self.xyz[2]; 2]);
        CtOption::new((x, y), !self.xyz[2].zero_mask())
    }

    /// The same as an array, which unlike a pair can be selected in constant time.
    pub fn xy(&self) -> CtOption<[F; 2]> {
        let [x, y, z] = self.xyz;
        if self.kind == PointKind::Affine {
            return CtOption::new([x, y], Choice::from(1));
        }
        let inverse = z.inverse();
        CtOption::new([x * inverse, y * inverse], !z.zero_mask())
    }

    /// Whether this is the identity of an elliptic curve.
    pub fn is_identity(&self) -> Choice {
        let [x, y, z] = self.xyz;
        if self.kind == PointKind::Edwards { x.zero_mask() & y.ct_eq(&z) } else { z.zero_mask() }
    }
}

/// Whether two projective triples are proportional. No operation gives (0 : 0 : 0), but if one did, that
/// would equal no affine point.
pub fn same_point<L: Lanes>(a: &[L; 3], b: &[L; 3]) -> L::Mask {
    let minor_vanishes = |i: usize, j: usize| (a[i] * b[j]).equal_mask(a[j] * b[i]);
    let both_or_neither_at_infinity = !(a[2].zero_mask() ^ b[2].zero_mask());
    minor_vanishes(0, 1) & minor_vanishes(0, 2) & minor_vanishes(1, 2) & both_or_neither_at_infinity
}

impl<F: FiniteField> ConstantTimeEq for Point<F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        if self.xyz[0].same_field(&other.xyz[0]) {
            same_point(&self.xyz, &other.xyz)
        } else {
            0.into()
        }
    }
}

impl<F: FiniteField> PartialEq for Point<F> {
    fn eq(&self, other: &Self) -> bool {
        self.ct_eq(other).into()
    }
}

impl<F: FiniteField> Eq for Point<F> {}

impl<F: FiniteField> ConditionallySelectable for Point<F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self { xyz: F::select_all(choice, set.xyz, clear.xyz), kind: clear.kind.max(set.kind) }
    }
}

/// Leaves (0 : 1 : 0). In identity-based encryption a point is a private key.
#[cfg(feature = "zeroize")]
impl<F: FiniteField + field_core::zeroize::Zeroize> field_core::zeroize::Zeroize for Point<F> {
    fn zeroize(&mut self) {
        self.xyz.zeroize();
        (self.xyz[1], self.kind) = (self.xyz[1].one_like(), PointKind::Projective);
    }
}
