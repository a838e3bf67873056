//! Several values that go through a formula together.

use super::capacity::MAX_WIDTH;
use super::field_constants::Power;
use super::lanes::{Lanes, Packed, Vectorize};
use super::ring::{Compare, Ring};
use super::select::{Mask, Select};
use super::stack::{FORMULA_VALUES, fits_twice};
use super::unreduced::LazyReduction;
use core::array::from_fn;
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Not, Sub};
use subtle::Choice;

/// `K` independent values, whose operations alternate so that the CPU overlaps them.
#[derive(Clone, Copy, Debug)]
pub struct Interleaved<L, const K: usize>(pub [L; K]);

/// Whether a formula has the stack to be interleaved on `L`. Longer vectors fill the CPU by
/// themselves.
pub const fn is_short<L>() -> bool {
    fits_twice(FORMULA_VALUES, size_of::<L>())
}

/// A map with a root in it, on each input. In a short field the inputs go through it `together`,
/// and otherwise each goes `alone`. The two are one generic function, which a closure cannot be.
#[inline]
pub fn map_each<L: Lanes, const K: usize, const OUTPUTS: usize>(
    inputs: [L; K],
    alone: impl Fn(&L) -> [L; OUTPUTS],
    together: impl FnOnce(&Interleaved<L, K>) -> [Interleaved<L, K>; OUTPUTS],
) -> [[L; OUTPUTS]; K] {
    if const { L::Scalar::INTERLEAVES && is_short::<L>() } {
        let outputs = &together(&Interleaved(inputs));
        return from_fn(|k| from_fn(|i| outputs[i].0[k]));
    }
    let mut outputs = [[inputs[0]; OUTPUTS]; K];
    for (output, input) in outputs.iter_mut().zip(&inputs) {
        *output = alone(input);
    }
    outputs
}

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
elementwise!(Add::add, Sub::sub, Mul::mul, BitAnd::bitand, BitOr::bitor, BitXor::bitxor; Neg::neg, Not::not);

impl<M: Mask, const K: usize> Mask for Interleaved<M, K> {
    #[inline]
    fn splat(bit: Choice) -> Self {
        Self([M::splat(bit); K])
    }
    #[inline]
    fn from_lanes(width: usize, mut lane: impl FnMut(usize) -> Choice) -> Self {
        let share = width / K;
        Self(from_fn(|k| M::from_lanes(share, |i| lane(k * share + i))))
    }
    #[inline]
    fn from_bits(width: usize, bits: u32) -> Self {
        let share = width / K;
        Self(from_fn(|k| M::from_bits(share, bits >> (k * share))))
    }
    #[inline]
    fn lane(self, width: usize, index: usize) -> Choice {
        let share = width / K;
        self.0[index / share].lane(share, index % share)
    }
}

impl<L: Lanes, const K: usize> Packed for Interleaved<L, K> {
    type Scalar = L::Scalar;
    const WIDTH: usize = K * L::WIDTH;
    const MIN_OCCUPANCY: usize = if L::WIDTH > 1 { K * L::MIN_OCCUPANCY } else { K / 2 + 1 };
    type Capacity = [(); MAX_WIDTH];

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
    fn field(&self) -> L::Scalar {
        self.0[0].field()
    }
    #[inline]
    fn lookup_each<'a>(
        indices: &[u32],
        count: usize,
        candidate: impl Fn(usize) -> &'a Self + Copy,
    ) -> Self
    where
        Self: 'a,
    {
        Self(from_fn(|k| L::lookup_each(&indices[k * L::WIDTH..], count, |j| &candidate(j).0[k])))
    }
    #[inline]
    fn lookup_elements<'a>(
        indices: &[u32],
        count: usize,
        candidate: impl Fn(usize) -> &'a L::Scalar + Copy,
    ) -> Self
    where
        L::Scalar: 'a,
    {
        Self(from_fn(|k| L::lookup_elements(&indices[k * L::WIDTH..], count, candidate)))
    }
    #[inline]
    fn lookup_lanes<'a>(
        &mut self,
        indices: u64,
        count: usize,
        candidate: impl Fn(usize) -> &'a Self + Copy,
    ) where
        Self: 'a,
    {
        for (k, part) in self.0.iter_mut().enumerate() {
            part.lookup_lanes(indices >> (4 * k * L::WIDTH), count * K, move |j| {
                &candidate(j / K).0[j % K]
            });
        }
    }
}

impl<L: Lanes, const K: usize> Select for Interleaved<L, K> {
    type Mask = Interleaved<L::Mask, K>;

    #[inline]
    fn select(mask: Self::Mask, set: Self, clear: Self) -> Self {
        Self(from_fn(|k| L::select(mask.0[k], set.0[k], clear.0[k])))
    }
}

impl<L: Lanes, const K: usize> Ring for Interleaved<L, K> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn squared(&self) -> Self {
        let mut squares = *self;
        for value in &mut squares.0 {
            *value = value.squared();
        }
        squares
    }
    #[inline]
    fn square_each<const J: usize>(values: &mut [Self; J], count: u32) {
        for value in values {
            L::square_each(&mut value.0, count);
        }
    }
}

impl<L: Lanes, const K: usize> Compare for Interleaved<L, K> {
    #[inline]
    fn zero_mask(&self) -> Self::Mask {
        Interleaved(from_fn(|k| self.0[k].zero_mask()))
    }
    #[inline]
    fn odd_mask(&self) -> Self::Mask {
        Interleaved(from_fn(|k| self.0[k].odd_mask()))
    }
}

impl<L: Lanes, const K: usize> LazyReduction for Interleaved<L, K> {}

impl<L: Lanes, const K: usize> Lanes for Interleaved<L, K> {
    #[inline]
    fn square_mask(self) -> Self::Mask {
        Interleaved(L::square_mask_each(self.0))
    }
    #[inline]
    fn quick_sqrt_ratio(u: Self, v: Self, constants: [L::Scalar; 2]) -> Option<(Self::Mask, Self)> {
        let (mut masks, mut roots) = (Self::splat_mask(0.into()), u);
        for k in 0..K {
            (masks.0[k], roots.0[k]) = L::quick_sqrt_ratio(u.0[k], v.0[k], constants)?;
        }
        Some((masks, roots))
    }
    #[inline]
    fn conjugated(self) -> Self {
        Self(self.0.map(L::conjugated))
    }
    #[inline]
    fn times(mut self, n: u64) -> Self {
        for value in &mut self.0 {
            *value = value.times(n);
        }
        self
    }
    #[inline]
    fn power_each<const J: usize>(values: [Self; J], power: Power) -> [Self; J] {
        // Long rows fill the CPU by themselves.
        values.map(|value| match const { L::WIDTH > 1 || L::Scalar::INTERLEAVES } {
            true => Self(L::power_each(value.0, power)),
            false => Self(value.0.map(|single| single.power(power))),
        })
    }
}
