//! Polynomials over a field. Everything here allocates and takes variable time.

mod roots;

use super::lanes::FiniteField;
use crate::backend::valgrind::declassify;
use alloc::vec::Vec;
use core::ops::{Add, Mul, Neg, Sub};

/// Coefficients from the constant up, with no trailing zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial<F>(Vec<F>);

impl<F: FiniteField> Polynomial<F> {
    /// The zero polynomial.
    pub const ZERO: Self = Self(Vec::new());

    /// Drops trailing zeros.
    pub fn new(coefficients: impl Into<Vec<F>>) -> Self {
        let mut coefficients = coefficients.into();
        while coefficients.last().is_some_and(|top| top.zero_mask().into()) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// The same for secret coefficients. It reveals their degree, and nothing else.
    pub fn revealing_degree(mut coefficients: Vec<F>) -> Self {
        while coefficients.last().is_some_and(|top| declassify(top.zero_mask())) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// From the constant up.
    pub fn coefficients(&self) -> &[F] {
        &self.0
    }

    /// The coefficient of x^`power`, if the degree reaches it.
    pub fn get(&self, power: usize) -> Option<F> {
        self.0.get(power).copied()
    }

    /// None for zero, which compares below every degree.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The value at `x`.
    pub fn evaluate(&self, x: F) -> F {
        self.0.iter().rev().fold(x.zero_like(), |high, &low| high * x + low)
    }

    /// `factor` times the polynomial.
    #[must_use]
    pub fn scaled(&self, factor: F) -> Self {
        self.convert(|c| c * factor)
    }

    /// The formal derivative.
    #[must_use]
    pub fn derivative(&self) -> Self {
        let Some(field) = self.0.first() else { return Self::ZERO };
        let (one, mut power) = (field.one_like(), field.zero_like());
        let term = |&coefficient: &F| {
            power = power + one;
            coefficient * power
        };
        Self::new(self.0[1..].iter().map(term).collect::<Vec<F>>())
    }

    /// The inverse of the leading coefficient, unless that is 1 or the polynomial is zero.
    fn normalizer(&self) -> Option<F> {
        self.0.last().filter(|top| **top != top.one_like()).map(|top| top.inverse_vartime())
    }

    /// The multiple with leading coefficient 1; zero stays zero.
    #[must_use]
    pub fn monic(self) -> Self {
        match self.normalizer() {
            Some(factor) => self.scaled(factor),
            None => self,
        }
    }

    /// Quotient and remainder. Dividing by zero leaves everything as the remainder.
    pub fn divide(&self, divisor: &Self) -> (Self, Self) {
        let Some(degree) = divisor.degree().filter(|&degree| degree < self.0.len()) else {
            return (Self::ZERO, self.clone());
        };
        let normalizer = divisor.normalizer();
        let mut rest = self.0.clone();
        for top in (degree..rest.len()).rev() {
            let digit = normalizer.map_or(rest[top], |factor| rest[top] * factor);
            for (target, &term) in rest[top - degree..top].iter_mut().zip(&divisor.0) {
                *target = *target - digit * term;
            }
            rest[top] = digit;
        }
        let quotient = rest.split_off(degree);
        (Self(quotient), Self::new(rest))
    }

    /// The remainder.
    #[must_use]
    pub fn modulo(&self, divisor: &Self) -> Self {
        self.divide(divisor).1
    }

    /// The product of `other` over the roots of `self`, which is monic: their resultant.
    pub fn resultant(&self, other: &Self) -> F {
        let (one, degree) = (self.0[self.0.len() - 1], self.0.len() - 1);
        let power = |base: F| super::lanes::small_power(base, degree as u32);
        let rest = other.modulo(self);
        match rest.0[..] {
            _ if degree == 0 => one,
            [] => one.zero_like(),
            [constant] => power(constant),
            // (−b)^n·self(−a/b), without a division.
            [a, b] => {
                let step = |(high, scale): (F, F), &low: &F| (high * a + low * scale, scale * -b);
                self.0[..degree - 1]
                    .iter()
                    .rev()
                    .fold((a - self.0[degree - 1] * b, b.squared()), step)
                    .0
            }
            [.., top] => {
                let value = power(top) * rest.clone().monic().resultant(self);
                if degree * (rest.0.len() - 1) % 2 == 1 { -value } else { value }
            }
        }
    }

    /// The polynomial of the coefficients' images.
    pub fn convert<G: FiniteField>(&self, image: impl Fn(F) -> G) -> Polynomial<G> {
        Polynomial::new(self.0.iter().map(|&c| image(c)).collect::<Vec<G>>())
    }

    /// The monic greatest common divisor.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut old, mut new) = (self.clone(), other.clone());
        while !new.is_zero() {
            let rest = old.modulo(&new);
            old = core::mem::replace(&mut new, rest);
        }
        old.monic()
    }

    /// The monic gcd d and an s with s·self ≡ d modulo `other`.
    pub fn half_bezout(&self, other: &Self) -> (Self, Self) {
        let Some(field) = self.0.first() else { return (other.clone().monic(), Self::ZERO) };
        let mut old = (other.clone(), Self::ZERO);
        let mut new = (self.clone(), Self::new([field.one_like()]));
        while !new.0.is_zero() {
            if let Some(factor) = new.0.normalizer() {
                new = (new.0.scaled(factor), new.1.scaled(factor));
            }
            let (quotient, rest) = old.0.divide(&new.0);
            let next = (rest, &old.1 - &(&quotient * &new.1));
            old = core::mem::replace(&mut new, next);
        }
        old
    }
}

impl<F: FiniteField> Add for &Polynomial<F> {
    type Output = Polynomial<F>;
    fn add(self, other: Self) -> Polynomial<F> {
        let (long, short) =
            if self.0.len() < other.0.len() { (other, self) } else { (self, other) };
        let mut sum = long.0.clone();
        for (target, &term) in sum.iter_mut().zip(&short.0) {
            *target = *target + term;
        }
        Polynomial::new(sum)
    }
}

impl<F: FiniteField> Neg for &Polynomial<F> {
    type Output = Polynomial<F>;
    fn neg(self) -> Polynomial<F> {
        Polynomial(self.0.iter().map(|&c| -c).collect())
    }
}

impl<F: FiniteField> Sub for &Polynomial<F> {
    type Output = Polynomial<F>;
    fn sub(self, other: Self) -> Polynomial<F> {
        self + &-other
    }
}

impl<F: FiniteField> Mul for &Polynomial<F> {
    type Output = Polynomial<F>;
    fn mul(self, other: Self) -> Polynomial<F> {
        if self.is_zero() || other.is_zero() {
            return Polynomial::ZERO;
        }
        let (a, b) = (&self.0, &other.0);
        let coefficient = |k: usize| {
            let (start, end) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
            F::convolution(&a[start..end], &b[k + 1 - end..k + 1 - start])
        };
        Polynomial((0..a.len() + b.len() - 1).map(coefficient).collect())
    }
}
