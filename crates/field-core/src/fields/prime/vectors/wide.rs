//! The columns of products, before their reduction. Each column is a signed integer, in two's
//! complement. See "Wide values" in `derivations::vector_bounds`.

use super::digits::{Digits, low_bits};
use super::radix::Radix;
use crate::backend::{simd::Simd, unroll};
use crate::fields::prime::constants::Prime;

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Digits<P, N, S, M> {
    /// The low and the high columns of ab.
    #[inline(always)]
    pub fn wide_product(a: &Self, b: &Self) -> [Self; 2] {
        const { assert!(Radix::<P, N, S, M>::TAKES_WIDE, "the digits have no room for wide values") };
        let columns = Self::columns(
            [[a, b]],
            // On AVX2 a column is nearly full, and so passes on its carry.
            #[inline(always)]
            |columns, i| {
                if const { !S::SPLITS } {
                    let last = if i + 1 == M { 2 * M - 1 } else { i + 1 };
                    Self::carry(&mut columns.as_flattened_mut()[i..=last]);
                }
            },
        );
        [Self::new(columns[0]), Self::new(columns[1])]
    }

    /// The sum of each pair of columns.
    #[inline(always)]
    pub fn wide_sum(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| self.0[i].wrapping_add(other.0[i]),
        )
    }

    /// The difference of each pair of columns.
    #[inline(always)]
    pub fn wide_difference(&self, other: &Self) -> Self {
        Self::from_fn(
            #[inline(always)]
            |i| self.0[i].wrapping_subtract(other.0[i]),
        )
    }

    /// Montgomery's reduction, after a bias has made every column positive.
    #[inline(always)]
    pub fn reduce_wide(halves: [&Self; 2]) -> Self {
        Self::once_if_long(
            #[inline(always)]
            || {
                let bias = &Radix::<P, N, S, M>::WIDE_BIAS;
                let low = halves[0].wide_sum(&Self::broadcast(&bias[0]));
                let mut columns = [low.0, halves[1].wide_sum(&Self::broadcast(&bias[1])).0];
                unroll!(i < M, {
                    Self::clear_column(&mut columns, i);
                });
                let [_, mut high] = columns;
                Self::carry(&mut high);
                high[M - 1] = low_bits(high[M - 1], Self::D);
                Self::new(high)
            },
        )
    }
}
