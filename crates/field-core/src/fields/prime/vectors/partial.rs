//! Products that are combined before their last carries, so that each combination waits for only
//! one chain of those. See "Partly reduced products" in `derivations::vector_bounds`.

use super::digits::Digits;
use super::radix::Radix;
use crate::backend::{simd::Simd, unroll};
use crate::fields::prime::constants::Prime;

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Digits<P, N, S, M> {
    /// Folds the high columns with no chain of carries, if the prime allows. Else reduces them.
    #[inline(always)]
    pub fn reduce_partly(mut wide: [[S; M]; 2]) -> Self {
        if const { !Radix::<P, N, S, M>::FOLDS_PARTLY } {
            return Self::reduce_columns(wide);
        }
        let columns = wide.as_flattened_mut();
        if const { !S::SPLITS } {
            Self::carry(&mut columns[M - 1..=M]);
        }
        // A column is two factors: the bits that the multiplier reads, and the rest.
        let (radix, bits) = (Radix::<P, N, S, M>::RADIX[0], if S::SPLITS { 52 } else { 32 });
        let (by_low, by_rest) = (S::broadcast(radix), S::broadcast(radix << (bits - Self::D)));
        // From the top down, since the last column reaches column M. On AVX2 it is zero.
        unroll!(step < M, {
            let i = M - 1 - step;
            if S::SPLITS || step > 0 {
                let (column, low) = (columns[M + i], columns[M + i].low_factor());
                columns[i] = columns[i].add_low(low, by_low);
                let mut upper = S::broadcast(0).add_high(low, by_low);
                if step > 0 {
                    upper = upper.add_low(column.shift_right(bits), by_rest);
                }
                columns[i + 1] = columns[i + 1].add(upper);
            }
        });
        let mut low = Self::new(wide[0]);
        if const { !S::SPLITS } {
            low.carry_at_once();
        }
        low
    }

    /// Weakly reduces a sum of up to four partly reduced values, each with either sign. Its digits
    /// are in two's complement.
    #[inline(always)]
    pub fn reduce_combination(&self) -> Self {
        self.wide_sum(&Self::broadcast(&Radix::<P, N, S, M>::COMBINATION_BIAS)).reduce_sum()
    }
}
