//! A reduced divisor of a fixed size.

use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Arena, Padded};
use super::secret_int::SecretInt;
use alloc::{vec, vec::Vec};
use field_core::internal::{Lanes, SecretIndex};

/// A divisor (u, v/z) with deg v < deg u, in each lane. Neither the leading coefficient of u nor z
/// is zero, and up to those two scales each class has one such form.
#[derive(Clone, Debug)]
pub struct Class<L> {
    /// g + 1 coefficients of u, aligned; g of v, padded; and z.
    values: Vec<L>,
    degree: SecretInt<L>,
    /// The multiplicity of ∞₊ less that of ∞₋, in the class as a divisor of degree 0. It is 0 unless
    /// both are rational.
    imbalance: SecretInt<L>,
}

/// The same for a u of any degree, and a v that may be longer, in the arena of a formula.
#[derive(Clone, Copy)]
pub struct ScaledDivisor<'a, L> {
    pub u: Aligned<'a, L>,
    pub v: Padded<'a, L>,
    pub z: L,
    pub imbalance: SecretInt<L>,
}

impl<L: Lanes> Class<L> {
    /// A divisor that is reduced, in the lengths of a class.
    pub(super) fn new(ScaledDivisor { u, v, z, imbalance }: ScaledDivisor<'_, L>) -> Self {
        Self { values: [&u.coefficients, &*v, &[z]].concat(), degree: u.degree, imbalance }
    }

    fn parts(&self) -> (&[L], &[L], &L) {
        let (u, rest) = self.values.split_at(self.values.len() / 2);
        (u, &rest[..rest.len() - 1], &rest[rest.len() - 1])
    }

    #[inline]
    pub(super) fn in_arena<'a>(&'a self, arena: &'a Arena<'a, L>) -> ScaledDivisor<'a, L> {
        let (u, v, &z) = self.parts();
        let u = Aligned { coefficients: Padded::new(arena, u), degree: self.degree };
        ScaledDivisor { u, v: Padded::new(arena, v), z, imbalance: self.imbalance }
    }

    /// Set where this is the zero class.
    pub fn identity_mask(&self) -> L::Mask {
        let zero = SecretInt::splat(0);
        self.degree.equal_mask(zero) & self.imbalance.equal_mask(zero)
    }

    /// Set where two classes of one curve are equal.
    pub fn equal_mask(&self, other: &Self) -> L::Mask {
        let ((u1, v1, z1), (u2, v2, z2)) = (self.parts(), other.parts());
        let mut equal =
            self.degree.equal_mask(other.degree) & self.imbalance.equal_mask(other.imbalance);
        for (first, second, scales) in [(&u1[1..], &u2[1..], [u1[0], u2[0]]), (v1, v2, [*z1, *z2])]
        {
            for (&a, &b) in first.iter().zip(second) {
                equal = equal & (a * scales[1]).equal_mask(b * scales[0]);
            }
        }
        equal
    }

    /// Takes the value of `other` where the mask is set.
    pub fn assign_where(&mut self, mask: L::Mask, other: &Self) {
        self.values.iter_mut().zip(&other.values).for_each(|(a, b)| a.assign_where(mask, b));
        self.degree = SecretInt::select(mask, other.degree, self.degree);
        self.imbalance = SecretInt::select(mask, other.imbalance, self.imbalance);
    }

    /// The entry at a secret index. It reads every entry.
    pub(super) fn lookup(table: &[Self], index: u32) -> Self {
        let room = &mut None;
        let index = &mut SecretIndex::new(index, table.len(), room);
        let masks = index.masks();
        let integer = |part: fn(&Self) -> &SecretInt<L>| {
            let masked =
                |lane| (0..table.len()).map(move |j| part(&table[j]).lane(lane) & masks[j] as i32);
            SecretInt::gather(|lane| masked(lane).fold(0, |found, value| found | value))
        };
        let value = |i: usize| L::lookup(index, move |j| &table[j].values[i]);
        Self {
            values: (0..table[0].values.len()).map(value).collect(),
            degree: integer(|class| &class.degree),
            imbalance: integer(|class| &class.imbalance),
        }
    }

    /// The classes of the first `count` lanes.
    pub fn scatter(&self, count: usize) -> Vec<Class<L::Scalar>> {
        let blank = |lane: usize| Class {
            values: Vec::with_capacity(self.values.len()),
            degree: SecretInt::gather(|_| self.degree.lane(lane)),
            imbalance: SecretInt::gather(|_| self.imbalance.lane(lane)),
        };
        let mut classes: Vec<_> = (0..count).map(blank).collect();
        for value in &self.values {
            value.scatter(|lane, value| {
                classes.get_mut(lane).map_or((), |class| class.values.push(value))
            });
        }
        classes
    }
}

impl<L: Lanes> LaneCurve<L> {
    /// The zero class.
    pub fn identity(&self) -> Class<L> {
        let mut values = vec![self.one.constant(0); 2 * self.genus + 2];
        (values[0], values[2 * self.genus + 1]) = (self.one, self.one);
        Class { values, degree: SecretInt::splat(0), imbalance: SecretInt::splat(0) }
    }
}

/// Leaves the zero class.
#[cfg(feature = "zeroize")]
impl<F: field_core::FiniteField + field_core::zeroize::Zeroize> field_core::zeroize::Zeroize
    for Class<F>
{
    fn zeroize(&mut self) {
        let (one, last) = (self.values[0].one_like(), self.values.len() - 1);
        self.values.iter_mut().for_each(F::zeroize);
        (self.values[0], self.values[last]) = (one, one);
        self.degree.zeroize();
        self.imbalance.zeroize();
    }
}
