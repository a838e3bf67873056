//! A step of degree 3. The formulas are those of Devegili, Ó hÉigeartaigh, Scott and Dahab
//! (<https://eprint.iacr.org/2006/471>, section 4).

use super::traits::{Additive, Tower};
use crate::fields::quadratic::Fp2;

/// c₀ + c₁v + c₂v², where v³ is the generator ξ of the field below. Its own generator is v.
#[derive(Clone, Copy, Debug)]
pub struct Cubic<T> {
    /// The constant.
    pub c0: T,
    /// The coefficient of v.
    pub c1: T,
    /// The coefficient of v².
    pub c2: T,
}

impl<T: Tower> Cubic<T> {
    #[inline(always)]
    fn part(&self, index: usize) -> &T {
        [&self.c0, &self.c1, &self.c2][index]
    }

    /// Karatsuba's product, from each aᵢbᵢ and each (aᵢ + aⱼ)(bᵢ + bⱼ).
    #[inline(always)]
    fn karatsuba(
        product: impl Fn(usize) -> T::Wide,
        of_sums: impl Fn(usize, usize) -> T::Wide,
    ) -> Cubic<T::Wide> {
        let (p0, p1, p2) = (&product(0), &product(1), &product(2));
        Cubic {
            c0: p0.plus_times_generator(&of_sums(1, 2).minus_both(p1, p2)),
            c1: of_sums(0, 1).minus_both(p0, p1).plus_times_generator(p2),
            c2: of_sums(0, 2).minus_both(p0, p2).plus(p1),
        }
    }

    /// The product with b₀ + b₁v, before its reduction.
    #[inline(never)]
    pub fn wide_product_by_linear(&self, b0: &T, b1: &T) -> Cubic<T::Wide> {
        let (p0, p1) = (&self.c0.wide_product(b0), &self.c1.wide_product(b1));
        Cubic {
            c0: p0.plus_times_generator(&self.c2.wide_product(b1)),
            c1: self.c0.plus(&self.c1).wide_product(&b0.plus(b1)).minus_both(p0, p1),
            c2: self.c2.wide_product(b0).plus(p1),
        }
    }

    /// The product with b₁v, before its reduction.
    #[inline(never)]
    pub fn wide_product_by_monomial(&self, b1: &T) -> Cubic<T::Wide> {
        Cubic {
            c0: self.c2.wide_product(&b1.times_generator()),
            c1: self.c0.wide_product(b1),
            c2: self.c1.wide_product(b1),
        }
    }
}

impl<T: Additive> Additive for Cubic<T> {
    #[inline]
    fn plus(&self, a: &Self) -> Self {
        Self { c0: self.c0.plus(&a.c0), c1: self.c1.plus(&a.c1), c2: self.c2.plus(&a.c2) }
    }
    #[inline]
    fn minus(&self, a: &Self) -> Self {
        Self { c0: self.c0.minus(&a.c0), c1: self.c1.minus(&a.c1), c2: self.c2.minus(&a.c2) }
    }
    #[inline]
    fn minus_both(&self, a: &Self, b: &Self) -> Self {
        Self {
            c0: self.c0.minus_both(&a.c0, &b.c0),
            c1: self.c1.minus_both(&a.c1, &b.c1),
            c2: self.c2.minus_both(&a.c2, &b.c2),
        }
    }
    #[inline]
    fn times_generator(&self) -> Self {
        Self { c0: self.c2.times_generator(), c1: self.c0, c2: self.c1 }
    }
    #[inline]
    fn plus_times_generator(&self, a: &Self) -> Self {
        let c0 = self.c0.plus_times_generator(&a.c2);
        Self { c0, c1: self.c1.plus(&a.c0), c2: self.c2.plus(&a.c1) }
    }
}

impl<T: Tower> Tower for Cubic<T> {
    type Base = T::Base;
    type Lanes = T::Lanes;
    type Wide = Cubic<T::Wide>;
    const DEGREE: usize = 3 * T::DEGREE;

    #[inline]
    fn from_coefficients(coefficient: &mut impl FnMut(usize) -> Fp2<T::Lanes>) -> Self {
        let mut part = |first| T::from_coefficients(&mut |j| coefficient(first + 3 * j));
        Self { c0: part(0), c1: part(1), c2: part(2) }
    }
    #[inline]
    fn coefficient(&self, power: usize) -> &Fp2<T::Lanes> {
        self.part(power % 3).coefficient(power / 3)
    }
    #[inline]
    fn coefficient_mut(&mut self, power: usize) -> &mut Fp2<T::Lanes> {
        let part = match power % 3 {
            0 => &mut self.c0,
            1 => &mut self.c1,
            _ => &mut self.c2,
        };
        part.coefficient_mut(power / 3)
    }

    #[inline(never)]
    fn wide_product(&self, b: &Self) -> Self::Wide {
        Self::karatsuba(
            |i| self.part(i).wide_product(b.part(i)),
            |i, j| self.part(i).plus(self.part(j)).wide_product(&b.part(i).plus(b.part(j))),
        )
    }
    #[inline(never)]
    fn wide_square(&self) -> Self::Wide {
        Self::karatsuba(
            |i| self.part(i).wide_square(),
            |i, j| self.part(i).plus(self.part(j)).wide_square(),
        )
    }
    #[inline]
    fn reduce(wide: &Self::Wide) -> Self {
        Self { c0: T::reduce(&wide.c0), c1: T::reduce(&wide.c1), c2: T::reduce(&wide.c2) }
    }

    /// The product of the two conjugates, over the norm.
    #[inline(never)]
    fn inverted(&self) -> Self {
        let Self { c0, c1, c2 } = self;
        let xi_c2 = &c2.times_generator();
        let determinant = |[a, b]: [&T; 2], [c, d]: [&T; 2]| {
            T::reduce(&a.wide_product(b).minus(&c.wide_product(d)))
        };
        let t0 = determinant([c0, c0], [c1, xi_c2]);
        let t1 = determinant([c2, xi_c2], [c0, c1]);
        let t2 = determinant([c1, c1], [c0, c2]);
        let rest = c2.wide_product(&t1).plus(&c1.wide_product(&t2));
        let inverse = &T::reduce(&c0.wide_product(&t0).plus_times_generator(&rest)).inverted();
        Self { c0: t0.product(inverse), c1: t1.product(inverse), c2: t2.product(inverse) }
    }
}
