//! Sums, products and shifts of polynomials that are filled to their length with leading zeros.

use super::arena::Arena;
use crate::any_genus::secret_int::SecretInt;
use core::ops::{Add, Deref, Mul, Neg, Sub};
use field_core::internal::Lanes;

/// Coefficients from the highest power down to the constant. The first ones may be zero, and the
/// empty list is a polynomial that is publicly zero.
#[derive(Clone, Copy)]
pub struct Padded<'a, L> {
    coefficients: &'a [L],
    pub arena: &'a Arena<'a, L>,
}

impl<'a, L: Lanes> Padded<'a, L> {
    #[inline]
    pub fn new(arena: &'a Arena<'a, L>, coefficients: &'a [L]) -> Self {
        Self { coefficients, arena }
    }

    /// Another polynomial in the same arena.
    #[inline]
    pub fn with(self, coefficients: &'a [L]) -> Self {
        Self { coefficients, ..self }
    }

    /// Fills the coefficients by index.
    #[inline(always)]
    fn with_each(self, length: usize, coefficient: impl Fn(usize) -> L) -> Self {
        let coefficients = self.arena.take(length);
        coefficients.iter_mut().enumerate().for_each(|(i, place)| *place = coefficient(i));
        self.with(coefficients)
    }

    /// The same polynomial in another length, which its degree must fit.
    #[inline]
    pub fn resized(self, length: usize) -> Self {
        match self.len().checked_sub(length) {
            Some(excess) => self.with(&self.coefficients[excess..]),
            None => self.with(self.arena.copy(length, length - self.len(), &self)),
        }
    }

    /// The first `length` coefficients, followed by zeros if there are fewer.
    #[inline]
    pub fn leading(self, length: usize) -> Self {
        self.with(
            self.coefficients.get(..length).unwrap_or_else(|| self.arena.copy(length, 0, &self)),
        )
    }

    /// `length` coefficients from a secret index on, which is at most `most`. Zeros follow the last
    /// one. It shifts by each bit of the index in turn.
    #[inline(never)]
    pub fn window(self, start: SecretInt<L>, most: usize, length: usize) -> Self {
        if most == 0 {
            return self.leading(length);
        }
        let bits = most.ilog2() + 1;
        let values = self.arena.copy(length + (1 << bits) - 1, 0, &self);
        for bit in (0..bits).rev() {
            let (shifts, step) = (start.bit_mask(bit), 1 << bit);
            for i in 0..length + step - 1 {
                values[i] = L::select(shifts, values[i + step], values[i]);
            }
        }
        self.with(&values[..length])
    }

    /// `set` where the mask is set, `clear` elsewhere. They have one length.
    #[inline(never)]
    pub fn select(mask: L::Mask, set: Self, clear: Self) -> Self {
        set.with_each(set.len(), |i| L::select(mask, set[i], clear[i]))
    }

    /// `factor` times the polynomial.
    #[inline(never)]
    pub fn scaled(self, factor: &L) -> Self {
        self.with_each(self.len(), |i| self[i].mul_ref(factor))
    }

    /// The first `length` coefficients of the product. They depend only on as many of each factor.
    #[inline(never)]
    pub fn leading_product(self, other: Self, length: usize) -> Self {
        if self.is_empty() || other.is_empty() {
            return self.with(&[]);
        }
        self.with_each(length, |k| {
            let (start, end) = ((k + 1).saturating_sub(other.len()), self.len().min(k + 1));
            match start < end {
                true => L::convolution(&self[start..end], &other[k + 1 - end..k + 1 - start]),
                false => self.arena.zero,
            }
        })
    }

    /// The product with x − `root`.
    #[inline(never)]
    pub fn times_linear(self, root: &L) -> Self {
        let product = self.arena.copy(self.len() + 1, 0, &self);
        for (place, higher) in product[1..].iter_mut().zip(&*self) {
            *place = *place - higher.mul_ref(root);
        }
        self.with(product)
    }

    /// The quotient by x − `root` and the value at `root`, by Horner's rule.
    #[inline(never)]
    pub fn divide_linear(self, root: &L) -> (Self, L) {
        let sums = self.arena.copy(self.len().max(1), 0, &self);
        for i in 1..sums.len() {
            sums[i] = sums[i - 1].mul_ref(root) + sums[i];
        }
        (self.with(&sums[..sums.len() - 1]), sums[sums.len() - 1])
    }

    /// Applies `operation` to each coefficient of `other`, and to ours of the same power.
    #[inline(always)]
    fn combine(self, other: Self, operation: impl Fn(L, L) -> L) -> Self {
        if other.is_empty() {
            return self;
        }
        let length = self.len().max(other.len());
        let result = self.arena.copy(length, length - self.len(), &self);
        for (place, &term) in result[length - other.len()..].iter_mut().zip(&*other) {
            *place = operation(*place, term);
        }
        self.with(result)
    }
}

impl<L> Deref for Padded<'_, L> {
    type Target = [L];
    #[inline]
    fn deref(&self) -> &[L] {
        self.coefficients
    }
}

impl<L: Lanes> Add for Padded<'_, L> {
    type Output = Self;
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        self.combine(other, L::add)
    }
}

impl<L: Lanes> Sub for Padded<'_, L> {
    type Output = Self;
    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        self.combine(other, L::sub)
    }
}

impl<L: Lanes> Neg for Padded<'_, L> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self.with(&[]) - self
    }
}

impl<L: Lanes> Mul for Padded<'_, L> {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        self.leading_product(other, (self.len() + other.len()).saturating_sub(1))
    }
}
