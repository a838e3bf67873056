//! A curve's constants, as the law reads them.

use super::polynomial::{Arena, Padded, Room};
use crate::curve::{Curve, Infinity};
use alloc::vec::Vec;
use field_core::FiniteField;
use field_core::internal::{Lanes, Polynomial};

/// y² + hy = f in every lane of `L`. Each list runs from the highest power down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LaneCurve<L> {
    pub(super) genus: usize,
    /// 2g + 1 or 2g + 2.
    pub(super) degree: usize,
    pub(super) f: Vec<L>,
    pub(super) h: Vec<L>,
    /// If two points at infinity are rational, the expansion of y at ∞₊. It runs from x^(g + 1) down
    /// to x^(−j), for the greatest j that [`most_at_infinity`](Self::most_at_infinity) allows.
    pub(super) plus: Option<Vec<L>>,
    pub(super) one: L,
}

impl<F: FiniteField> LaneCurve<F> {
    pub fn new(curve: &Curve<F>) -> Self {
        let list = |w: &Polynomial<F>| w.coefficients().iter().rev().copied().collect();
        let Curve { genus, one, .. } = *curve;
        let degree = 2 * genus + if curve.infinity == Infinity::Ramified { 1 } else { 2 };
        let plus = match &curve.infinity {
            Infinity::Split { plus, .. } => {
                let root = plus.get(genus + 1).unwrap_or(one.zero_like());
                Some(curve.expansion(root, genus + 2 + most_on_one_side(genus)))
            }
            _ => None,
        };
        Self { genus, degree, f: list(&curve.f), h: list(&curve.h), plus, one }
    }

    /// The same curve in wider lanes.
    pub fn splat<L: Lanes<Scalar = F>>(&self) -> LaneCurve<L> {
        let splat = |list: &Vec<F>| list.iter().copied().map(L::splat).collect();
        LaneCurve {
            genus: self.genus,
            degree: self.degree,
            f: splat(&self.f),
            h: splat(&self.h),
            plus: self.plus.as_ref().map(splat),
            one: L::splat(self.one),
        }
    }
}

/// By how much the multiplicities of ∞₊ and ∞₋ can differ in a sum of two reduced divisors.
fn most_on_one_side(genus: usize) -> usize {
    2 * genus + genus % 2
}

impl<L: Lanes> LaneCurve<L> {
    /// Memory for the formulas. Their longest list holds the 3g + 4 terms of y, and room to shift them
    /// by up to 4g + 1 places.
    pub fn room(&self) -> Room<L> {
        Room::new(7 * (self.genus + 2), self.one)
    }

    /// Whether the curve has one point at infinity.
    pub(super) fn is_ramified(&self) -> bool {
        self.degree % 2 == 1
    }

    /// The most points at infinity that a sum holds, once its opposite points have cancelled.
    pub(super) fn most_at_infinity(&self) -> usize {
        if self.plus.is_some() { most_on_one_side(self.genus) } else { self.degree % 2 }
    }

    /// z·h.
    pub(super) fn scaled_h<'a>(&'a self, arena: &'a Arena<'a, L>, z: &L) -> Padded<'a, L> {
        Padded::new(arena, &self.h).scaled(z)
    }

    /// z²·(f − hv − v²), given z·v.
    pub(super) fn norm<'a>(&'a self, v: Padded<'a, L>, z: &L) -> Padded<'a, L> {
        let norm = v.with(&self.f).scaled(&z.squared()) - v * (v + self.scaled_h(v.arena, z));
        norm.resized(self.degree + 1)
    }
}
