//! A step of degree 2.

use super::traits::{Additive, Tower};
use crate::fields::quadratic::Fp2;

/// c₀ + c₁w, where w² is the generator of the field below. Its own generator is w.
#[derive(Clone, Copy, Debug)]
pub struct Quadratic<T> {
    /// The constant.
    pub c0: T,
    /// The coefficient of w.
    pub c1: T,
}

impl<T> Quadratic<T> {
    /// Karatsuba's product, from a₀b₀, a₁b₁ and (a₀ + a₁)(b₀ + b₁), with `finish` of each half. To reduce
    /// the halves there saves copying them into a wide value.
    #[inline(always)]
    pub fn karatsuba<W: Additive>(
        low: &W,
        high: &W,
        of_sums: &W,
        finish: impl Fn(&W) -> T,
    ) -> Self {
        Self {
            c0: finish(&low.plus_times_generator(high)),
            c1: finish(&of_sums.minus_both(low, high)),
        }
    }
}

impl<T: Tower> Quadratic<T> {
    #[inline(always)]
    fn product_with<U>(&self, b: &Self, finish: impl Fn(&T::Wide) -> U) -> Quadratic<U> {
        let of_sums = &self.c0.plus(&self.c1).wide_product(&b.c0.plus(&b.c1));
        let (low, high) = (&self.c0.wide_product(&b.c0), &self.c1.wide_product(&b.c1));
        Quadratic::karatsuba(low, high, of_sums, finish)
    }

    #[inline(always)]
    fn square_with<U>(&self, finish: impl Fn(&T::Wide) -> U) -> Quadratic<U> {
        let of_sums = &self.c0.plus(&self.c1).wide_square();
        Quadratic::karatsuba(&self.c0.wide_square(), &self.c1.wide_square(), of_sums, finish)
    }

    /// c₀ − c₁w. It is the inverse of an element whose norm is 1.
    #[inline(never)]
    pub fn conjugate(&self) -> Self {
        Self { c0: self.c0, c1: self.c1.map(|&c| -c) }
    }

    /// c₀² − c₁²w², the product with the conjugate.
    #[inline(never)]
    pub fn norm(&self) -> T {
        T::reduce(&self.c0.wide_square().minus(&self.c1.wide_square().times_generator()))
    }

    /// The product with an element of the field below.
    #[inline(never)]
    pub fn scaled(&self, factor: &T) -> Self {
        Self { c0: self.c0.product(factor), c1: self.c1.product(factor) }
    }
}

impl<T: Additive> Additive for Quadratic<T> {
    #[inline]
    fn plus(&self, a: &Self) -> Self {
        Self { c0: self.c0.plus(&a.c0), c1: self.c1.plus(&a.c1) }
    }
    #[inline]
    fn minus(&self, a: &Self) -> Self {
        Self { c0: self.c0.minus(&a.c0), c1: self.c1.minus(&a.c1) }
    }
    #[inline]
    fn minus_both(&self, a: &Self, b: &Self) -> Self {
        Self { c0: self.c0.minus_both(&a.c0, &b.c0), c1: self.c1.minus_both(&a.c1, &b.c1) }
    }
    #[inline]
    fn times_generator(&self) -> Self {
        Self { c0: self.c1.times_generator(), c1: self.c0 }
    }
    #[inline]
    fn plus_times_generator(&self, a: &Self) -> Self {
        Self { c0: self.c0.plus_times_generator(&a.c1), c1: self.c1.plus(&a.c0) }
    }
}

impl<T: Tower> Tower for Quadratic<T> {
    type Base = T::Base;
    type Lanes = T::Lanes;
    type Wide = Quadratic<T::Wide>;
    const DEGREE: usize = 2 * T::DEGREE;

    #[inline]
    fn from_coefficients(coefficient: &mut impl FnMut(usize) -> Fp2<T::Lanes>) -> Self {
        let mut part = |first| T::from_coefficients(&mut |j| coefficient(first + 2 * j));
        Self { c0: part(0), c1: part(1) }
    }
    #[inline]
    fn coefficient(&self, power: usize) -> &Fp2<T::Lanes> {
        [&self.c0, &self.c1][power % 2].coefficient(power / 2)
    }
    #[inline]
    fn coefficient_mut(&mut self, power: usize) -> &mut Fp2<T::Lanes> {
        let part = if power.is_multiple_of(2) { &mut self.c0 } else { &mut self.c1 };
        part.coefficient_mut(power / 2)
    }

    #[inline(never)]
    fn wide_product(&self, b: &Self) -> Self::Wide {
        self.product_with(b, |half| *half)
    }
    #[inline(never)]
    fn wide_square(&self) -> Self::Wide {
        self.square_with(|half| *half)
    }
    #[inline(never)]
    fn product(&self, b: &Self) -> Self {
        self.product_with(b, T::reduce)
    }
    #[inline(never)]
    fn square(&self) -> Self {
        self.square_with(T::reduce)
    }
    #[inline]
    fn reduce(wide: &Self::Wide) -> Self {
        Self { c0: T::reduce(&wide.c0), c1: T::reduce(&wide.c1) }
    }
    #[inline(never)]
    fn inverted(&self) -> Self {
        self.conjugate().scaled(&self.norm().inverted())
    }
}
