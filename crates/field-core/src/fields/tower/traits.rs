//! What each field of a tower can do. The values are long, so they are passed by reference.

use crate::arithmetic::lanes::{Lanes, Packed};
use crate::fields::quadratic::{Fp2, QuadraticBase};

/// The operations that take no product, on the elements of a field or on its wide values.
pub trait Additive: Copy + Send + Sync {
    /// x + a.
    fn plus(&self, a: &Self) -> Self;

    /// x − a.
    fn minus(&self, a: &Self) -> Self;

    /// x − a − b.
    fn minus_both(&self, a: &Self, b: &Self) -> Self;

    /// x times the field's generator.
    fn times_generator(&self) -> Self;

    /// x plus a times the field's generator.
    fn plus_times_generator(&self, a: &Self) -> Self;
}

/// An element of F_p²\[w\]/(w^m − ξ) in each lane. Every operation takes constant time.
pub trait Tower: Additive {
    /// F_p.
    type Base: QuadraticBase;
    /// Its lanes.
    type Lanes: Lanes<Scalar = Self::Base>;
    /// The same shape, with coefficients that are not reduced.
    type Wide: Additive;
    /// m.
    const DEGREE: usize;

    /// The element with these coefficients of 1, w, w², ….
    fn from_coefficients(coefficient: &mut impl FnMut(usize) -> Fp2<Self::Lanes>) -> Self;

    /// The coefficient of w^`power`.
    fn coefficient(&self, power: usize) -> &Fp2<Self::Lanes>;

    /// The same, to write to.
    fn coefficient_mut(&mut self, power: usize) -> &mut Fp2<Self::Lanes>;

    /// xy, before its reduction.
    fn wide_product(&self, other: &Self) -> Self::Wide;

    /// x², before its reduction.
    fn wide_square(&self) -> Self::Wide;

    /// The element of a wide value.
    fn reduce(wide: &Self::Wide) -> Self;

    /// 1/x, or 0 for 0.
    fn inverted(&self) -> Self;

    /// xy.
    #[inline(never)]
    fn product(&self, other: &Self) -> Self {
        Self::reduce(&self.wide_product(other))
    }

    /// x².
    #[inline(never)]
    fn square(&self) -> Self {
        Self::reduce(&self.wide_square())
    }

    /// The element with `change` of each coefficient.
    #[inline]
    fn map(&self, change: impl Fn(&Fp2<Self::Lanes>) -> Fp2<Self::Lanes>) -> Self {
        Self::from_coefficients(&mut |power| change(self.coefficient(power)))
    }

    /// 1.
    #[inline(never)]
    fn one() -> Self {
        let [zero, one] = [ff::Field::ZERO, ff::Field::ONE].map(Fp2::splat);
        Self::from_coefficients(&mut |power| if power == 0 { one } else { zero })
    }
}
