//! The arithmetic that formulas are written in: one element, an interleaved array, or a vector.

use crate::FiniteField;
use crate::power::{self, Power};
use core::array::from_fn;
use core::ops::{Add, BitAnd, BitOr, Mul, Neg, Not, Sub};
use subtle::Choice;

/// `WIDTH` field elements that go through the same constant-time operations.
pub trait Lanes:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// One lane.
    type Scalar: FiniteField;
    /// A secret bit for each lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;
    /// The number of lanes.
    const WIDTH: usize;

    /// The same value in every lane.
    fn splat(value: Self::Scalar) -> Self;
    /// Fills the lanes by index.
    fn gather(lane: impl FnMut(usize) -> Self::Scalar) -> Self;
    /// Hands out each lane with its index.
    fn scatter(&self, lane: impl FnMut(usize, Self::Scalar));
    /// One lane of a mask.
    fn mask_lane(mask: Self::Mask, index: usize) -> Choice;
    /// Some element of the lanes' field, to make constants from.
    fn field(&self) -> Self::Scalar;
    /// x².
    fn squared(self) -> Self;
    /// Set where x = 0.
    fn zero_mask(&self) -> Self::Mask;
    /// Set where sgn0(x) = 1.
    fn odd_mask(&self) -> Self::Mask;
    /// `set` where the mask is set, `clear` elsewhere.
    fn select(mask: Self::Mask, set: Self, clear: Self) -> Self;
    /// Squares every value `count` times, in step.
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32);

    /// Raises every value to the same power, in step.
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        power::exponentiate(Interleaved(values), power).0
    }

    /// One exponentiation.
    #[inline]
    fn power(self, power: Power) -> Self {
        Self::power_each([self], power)[0]
    }

    /// 1/x, or 0 for 0.
    #[inline]
    fn inverse(self) -> Self {
        self.power(Power::InverseRoot(1))
    }

    /// The integer `n` in every lane.
    #[inline]
    fn constant(&self, n: u64) -> Self {
        Self::splat(self.field().integer_like(n))
    }

    /// n·x, in odd characteristic.
    #[inline]
    fn times(self, n: u64) -> Self {
        self * self.constant(n)
    }

    /// 2x.
    #[inline]
    fn doubled(self) -> Self {
        self + self
    }

    /// x³.
    #[inline]
    fn cubed(self) -> Self {
        self.squared() * self
    }

    /// `select` on every coordinate.
    #[inline]
    fn select_all<const K: usize>(mask: Self::Mask, set: [Self; K], clear: [Self; K]) -> [Self; K] {
        from_fn(|i| Self::select(mask, set[i], clear[i]))
    }
}

/// Work that can run on any lanes of a field.
pub trait Job<F> {
    /// Does the work on lanes of type `L`.
    fn run<L: Lanes<Scalar = F>>(self);
}

/// `K` independent values, whose operations alternate so that the CPU overlaps them.
#[derive(Clone, Copy, Debug)]
pub struct Interleaved<L, const K: usize>(pub [L; K]);

macro_rules! elementwise {
    ($($op:ident::$method:ident),*; $($unary:ident::$unary_method:ident),*) => {
        $(impl<L: Copy + $op<Output = L>, const K: usize> $op for Interleaved<L, K> {
            type Output = Self;
            #[inline]
            fn $method(mut self, other: Self) -> Self {
                for i in 0..K {
                    self.0[i] = self.0[i].$method(other.0[i]);
                }
                self
            }
        })*
        $(impl<L: Copy + $unary<Output = L>, const K: usize> $unary for Interleaved<L, K> {
            type Output = Self;
            #[inline]
            fn $unary_method(self) -> Self {
                Self(self.0.map(L::$unary_method))
            }
        })*
    };
}
elementwise!(Add::add, Sub::sub, Mul::mul, BitAnd::bitand, BitOr::bitor; Neg::neg, Not::not);

impl<L: Lanes, const K: usize> Lanes for Interleaved<L, K> {
    type Scalar = L::Scalar;
    type Mask = Interleaved<L::Mask, K>;
    const WIDTH: usize = K * L::WIDTH;

    #[inline]
    fn splat(value: L::Scalar) -> Self {
        Self([L::splat(value); K])
    }
    #[inline]
    fn gather(mut lane: impl FnMut(usize) -> L::Scalar) -> Self {
        Self(from_fn(|k| L::gather(|i| lane(k * L::WIDTH + i))))
    }
    #[inline]
    fn scatter(&self, mut lane: impl FnMut(usize, L::Scalar)) {
        for (k, part) in self.0.iter().enumerate() {
            part.scatter(|i, value| lane(k * L::WIDTH + i, value));
        }
    }
    #[inline]
    fn mask_lane(mask: Self::Mask, index: usize) -> Choice {
        L::mask_lane(mask.0[index / L::WIDTH], index % L::WIDTH)
    }
    #[inline]
    fn field(&self) -> L::Scalar {
        self.0[0].field()
    }
    #[inline]
    fn squared(mut self) -> Self {
        for value in &mut self.0 {
            *value = value.squared();
        }
        self
    }
    #[inline]
    fn times(mut self, n: u64) -> Self {
        for value in &mut self.0 {
            *value = value.times(n);
        }
        self
    }
    #[inline]
    fn zero_mask(&self) -> Self::Mask {
        Interleaved(from_fn(|k| self.0[k].zero_mask()))
    }
    #[inline]
    fn odd_mask(&self) -> Self::Mask {
        Interleaved(from_fn(|k| self.0[k].odd_mask()))
    }
    #[inline]
    fn select(mask: Self::Mask, set: Self, clear: Self) -> Self {
        Self(from_fn(|k| L::select(mask.0[k], set.0[k], clear.0[k])))
    }
    #[inline]
    fn square_each<const J: usize>(values: &mut [Self; J], count: u32) {
        for value in values {
            L::square_each(&mut value.0, count);
        }
    }
    #[inline]
    fn power_each<const J: usize>(values: [Self; J], power: Power) -> [Self; J] {
        values.map(|value| Self(L::power_each(value.0, power)))
    }
}
