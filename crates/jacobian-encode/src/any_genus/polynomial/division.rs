//! Pseudo-division: long division with no inverse, whose result is a multiple of the true one.
//!
//! Let λ lead the divisor u. The dividend a gives the digits qᵢ = λ^i·aᵢ − Σ λ^(j − 1)·uⱼ·qᵢ₋ⱼ, with
//! j ≥ 1. Then qᵢ/λ^(i + 1) is coefficient i of a/u, as a series that descends.

use super::aligned::Aligned;
use super::padded::Padded;
use crate::any_genus::secret_int::SecretInt;
use field_core::internal::Lanes;

/// A divisor u, with what its divisions share. Each gives a polynomial, and the scale by which that
/// must be divided.
pub struct Modulus<'a, L> {
    degree: SecretInt<L>,
    /// The greatest degree that u can have.
    most: usize,
    /// 1, λ, λ², …
    powers: &'a [L],
    /// A place for λ^i, and then −λ^(j − 1)·uⱼ from j = 1 on.
    factors: &'a mut [L],
}

impl<'a, L: Lanes> Modulus<'a, L> {
    /// Prepares for divisions of up to `digits` digits.
    #[inline(never)]
    pub fn new(Aligned { coefficients: u, degree }: Aligned<'a, L>, digits: usize) -> Self {
        let (powers, factors) = (u.arena.take(digits + 1), u.arena.take(digits.min(u.len())));
        (powers[0], powers[1]) = (u.arena.one, u[0]);
        for i in 2..=digits {
            powers[i] = powers[i / 2].mul_ref(&powers[i - i / 2]);
        }
        factors.iter_mut().zip(&*u).skip(1).for_each(|(factor, &c)| *factor = -c);
        scale_each(factors[1..].iter_mut(), powers);
        Self { degree, most: u.len() - 1, powers, factors }
    }

    /// The first `length` coefficients of the series a/u.
    #[inline(never)]
    pub fn series(&mut self, a: Padded<'a, L>, length: usize) -> (Padded<'a, L>, L) {
        let digits = a.arena.take(length);
        (0..length)
            .for_each(|i| self.write_digit(&mut digits[..=i], a.get(i).unwrap_or(&a.arena.zero)));
        scale_each(digits.iter_mut().rev(), self.powers);
        (a.with(digits), self.powers[length])
    }

    /// a/u, where u divides a.
    pub fn divide_aligned(&mut self, a: Aligned<'a, L>) -> (Aligned<'a, L>, L) {
        let (coefficients, scale) = self.series(a.coefficients, a.coefficients.len());
        (Aligned { coefficients, degree: a.degree - self.degree }, scale)
    }

    /// a/u without its remainder, in the length of a.
    pub fn quotient(&mut self, a: Padded<'a, L>) -> (Padded<'a, L>, L) {
        let ((series, scale), most) = (self.series(a, a.len()), self.most);
        let start = SecretInt::splat(most) - self.degree;
        (series.resized(a.len() + most).window(start, most, a.len()), scale)
    }

    /// a mod u, which is one place shorter than u. The list a is no shorter than that.
    #[inline(never)]
    pub fn remainder(&mut self, a: Padded<'a, L>) -> (Padded<'a, L>, L) {
        let (length, zero) = (a.len(), a.arena.zero);
        let (digits, rest) = (a.arena.take(length), a.arena.take(self.most));
        for (i, power) in (0..length).rev().enumerate() {
            self.write_digit(&mut digits[..=i], &a[i]);
            // Below the degree of u, a digit is the remainder's and not the quotient's.
            if power < self.most {
                let remains = SecretInt::splat(power).less_mask(self.degree);
                rest[self.most - 1 - power] = L::select(remains, digits[i], zero);
                digits[i].assign_where(remains, &zero);
            }
        }
        scale_each(rest.iter_mut().rev(), self.powers);
        (a.with(rest), self.powers[length - 1])
    }

    /// Writes qᵢ after the earlier digits, given aᵢ.
    #[inline(always)]
    fn write_digit(&mut self, digits: &mut [L], coefficient: &L) {
        let (i, terms) = (digits.len() - 1, digits.len().min(self.factors.len()));
        (self.factors[0], digits[i]) = (self.powers[i], *coefficient);
        if i > 0 {
            digits[i] = L::convolution(&self.factors[..terms], &digits[i + 1 - terms..]);
        }
    }
}

/// Multiplies value i by λ^i.
#[inline(always)]
fn scale_each<'v, L: Lanes + 'v>(values: impl Iterator<Item = &'v mut L>, powers: &[L]) {
    values.zip(powers).skip(1).for_each(|(value, power)| *value = value.mul_ref(power));
}
