//! Polynomials whose leading coefficient stands first, which is how they divide another.

use super::padded::Padded;
use crate::any_genus::secret_int::SecretInt;
use core::ops::Mul;
use field_core::internal::Lanes;

/// A polynomial of a secret degree d. Coefficient i is that of x^(d − i), and zeros follow the
/// constant. The first one is not zero.
#[derive(Clone, Copy)]
pub struct Aligned<'a, L> {
    pub coefficients: Padded<'a, L>,
    pub degree: SecretInt<L>,
}

impl<'a, L: Lanes> Aligned<'a, L> {
    /// Takes the leading zeros off a list that starts at x^`top`. There are at most `most`.
    #[inline(never)]
    pub fn trim(coefficients: Padded<'a, L>, top: SecretInt<L>, most: usize) -> Self {
        let (mut all_zero, mut zeros) = (L::splat_mask(1.into()), SecretInt::splat(0));
        for coefficient in &coefficients[..most] {
            all_zero = all_zero & coefficient.zero_mask();
            zeros = zeros + SecretInt::from_mask(all_zero);
        }
        let coefficients = coefficients.window(zeros, most, coefficients.len());
        Self { coefficients, degree: top - zeros }
    }

    /// A polynomial that is not zero.
    pub fn from_padded(polynomial: Padded<'a, L>) -> Self {
        let top = polynomial.len() - 1;
        Self::trim(polynomial, SecretInt::splat(top), top)
    }

    /// The same polynomial with its zeros in front.
    pub fn to_padded(self) -> Padded<'a, L> {
        let length = self.coefficients.len();
        self.coefficients.resized(2 * length - 1).window(self.degree, length - 1, length)
    }
}

impl<L: Lanes> Mul for Aligned<'_, L> {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        let degree = self.degree + other.degree;
        Self { coefficients: self.coefficients * other.coefficients, degree }
    }
}
