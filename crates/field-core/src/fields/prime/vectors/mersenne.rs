//! The folds of p = 2^521 − 1 on IFMA, which are shifts. See "P-521 on IFMA" in
//! `derivations::vector_bounds`.

use super::digits::{Digits, low_bits};
use crate::backend::{simd::Simd, unroll};
use crate::fields::prime::constants::Prime;

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Digits<P, N, S, M> {
    /// Adds the high columns to the low ones, with no carry. As 2^(DM) ≡ 2^(D − t), the low t bits of
    /// column M + i go to the top of column i, and the others to column i + 1.
    #[inline(always)]
    pub fn fold_by_shifts([mut low, high]: [[S; M]; 2]) -> Self {
        let radix = S::broadcast(1 << (Self::D - Self::TOP_BITS));
        // The last column is zero.
        unroll!(i < M - 1, {
            low[i] = low[i].add_low(high[i].low_factor(), radix);
            low[i + 1] = low[i + 1].add(high[i].shift_right(Self::TOP_BITS));
        });
        Self::new(low)
    }

    /// The bits from k up come back as they are. The top digit has too few bits to wait for the
    /// carry of the one below, so it takes that first.
    #[inline(always)]
    pub fn wrap_top(&mut self) {
        Self::carry(&mut self.0[M - 2..]);
        self.0[0] = self.0[0].add(self.0[M - 1].shift_right(Self::TOP_BITS));
        self.0[M - 1] = low_bits(self.0[M - 1], Self::TOP_BITS);
    }
}
