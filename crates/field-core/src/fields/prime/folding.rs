//! Reduction for p = 2^k − δ of two limbs or more, with a short δ.
//!
//! With W = 64N, 2^W ≡ c = δ·2^(W − k), which has at most W/2 + 1 bits. An element is any integer
//! below 2^W; only comparisons and bytes reduce it fully.

use super::constants::{Layout, Prime};
use crate::backend::rows::{Rows, add_product};
use crate::backend::unroll;
use crate::backend::words::{NARROW, mask, multiply, multiply_add, opaque};
use crate::integers::{integer::bit_length, limbs};

impl<P: Prime<N>, const N: usize> Layout<P, N> {
    /// δ.
    pub(crate) const EXCESS: [u64; N] = {
        let mut excess = [0; N];
        let mut i = 0;
        while i < N {
            excess[i] = !P::MODULUS[i];
            i += 1;
        }
        excess[0] += 1;
        excess[N - 1] &= u64::MAX >> Self::SPARE_BITS;
        excess
    };
    pub(super) const RADIX_BITS: usize = bit_length(&P::RADIX);
    const RADIX_LIMBS: usize = Self::RADIX_BITS.div_ceil(64);
    /// The limbs of 2c: a second carry or borrow goes no further.
    const TWICE_RADIX_LIMBS: usize = (Self::RADIX_BITS + 1).div_ceil(64);
    /// Whether one pass reduces a product: c is under a limb, and a spare bit takes the carries.
    const SHORT_FOLD: bool = Self::SPARE_BITS > 0 && Self::RADIX_BITS <= 62;

    /// Whether `fold_sum` is right and gains.
    pub(super) const FOLDS_SUMS: bool =
        !NARROW && Self::FOLDS && N == 2 && Self::SHORT_FOLD && Self::RADIX_BITS <= 30;

    /// Adds c for a carry out of the top limb, and again if that carries. A second carry leaves a
    /// value below c, so the last sum is below 2c and cannot carry.
    #[inline(always)]
    fn absorb(mut value: [u64; N], carry: bool) -> [u64; N] {
        let radix = &P::RADIX[..Self::RADIX_LIMBS];
        let again = limbs::add_masked(&mut value, radix, mask(carry));
        limbs::add_masked(&mut value[..Self::TWICE_RADIX_LIMBS], radix, mask(again));
        value
    }

    #[inline(always)]
    pub(super) fn folded_add(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
        let carry = limbs::add(&mut a, b);
        Self::absorb(a, carry)
    }

    /// The mirror image of a sum: a second borrow leaves a value of at least 2^W − c.
    #[inline(always)]
    pub(super) fn folded_subtract(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
        let radix = &P::RADIX[..Self::RADIX_LIMBS];
        let borrow = limbs::subtract(&mut a, b);
        let again = limbs::subtract_masked(&mut a, radix, mask(borrow));
        limbs::subtract_masked(&mut a[..Self::TWICE_RADIX_LIMBS], radix, mask(again));
        a
    }

    /// Splits off the bits from k up.
    #[inline(always)]
    fn split_top(top_limb: &mut u64) -> u64 {
        let top = *top_limb >> 1 >> (63 - Self::SPARE_BITS);
        *top_limb &= u64::MAX >> Self::SPARE_BITS;
        top
    }

    /// The top limb is folded apart, so that its overflow is ready when the others' carry is.
    ///
    /// With c < 2^62: `over` ≤ c, `spill` < c, and the top limb is below 2^63 once split. The last
    /// sum is below 2^(W − 1) + (c + 1)·2^(W − 64) + c² + c + `extra` < 2^W, so it does
    /// not carry. `extra` is zero, or at most c² if the prime `FOLDS_SUMS`.
    #[inline(always)]
    fn fold_short([mut value, high]: [[u64; N]; 2], extra: u64) -> [u64; N] {
        let (radix, excess) = (P::RADIX[0], Self::EXCESS[0]);
        let (mut top_limb, over) = multiply_add(high[N - 1], radix, value[N - 1], 0);
        value[N - 1] = if const { N > 2 && P::RADIX[0].is_power_of_two() } {
            limbs::add_shifted(&mut value[..N - 1], &high[..N - 1], radix.ilog2())
        } else {
            add_product(&mut value[..N - 1], &high[..N - 1], radix)
        };
        let mut rest = [0; N];
        if const { N == 2 && Self::SPARE_BITS == 1 && 2 * Self::RADIX_BITS < 62 } {
            // c = 2δ, so a doubling joins the spare bit to `over`, and one product serves both.
            let mut doubled = [top_limb, over];
            limbs::add(&mut doubled, &[top_limb, over]);
            rest[0] = opaque(doubled[1]).wrapping_mul(excess).wrapping_add(extra);
            top_limb = opaque(doubled[0]) >> 1;
        } else {
            let spill = match Self::SPARE_BITS {
                1 => mask(Self::split_top(&mut top_limb) == 1) & excess,
                _ => opaque(Self::split_top(&mut top_limb)).wrapping_mul(excess),
            };
            (rest[0], rest[1 % N]) = match 2 * Self::RADIX_BITS < 64 {
                true => (over.wrapping_mul(radix).wrapping_add(spill).wrapping_add(extra), 0),
                false => multiply_add(over, radix, spill, 0),
            };
        }
        rest[N - 1] = rest[N - 1].wrapping_add(top_limb);
        limbs::add(&mut value, &rest);
        value
    }

    /// The sum of two products, whose carry is worth c².
    #[inline(always)]
    pub(super) fn fold_sum(mut first: [[u64; N]; 2], second: [[u64; N]; 2]) -> [u64; N] {
        let carry = limbs::add(first.as_flattened_mut(), second.as_flattened());
        Self::fold_short(first, mask(carry) & P::RADIX[0].wrapping_mul(P::RADIX[0]))
    }

    /// value + 2^W·over, for over ≤ c and c < 2^62.
    ///
    /// With a spare bit, the bits from k up come back times δ, onto a value below 2^k. Without one, a
    /// carry leaves a value below c², which takes c in its two low limbs.
    #[inline(always)]
    pub(super) fn fold_limb(mut value: [u64; N], over: u64) -> [u64; N] {
        if const { Self::SPARE_BITS > 0 && 2 * Self::RADIX_BITS < 62 } {
            let top = over << Self::SPARE_BITS | Self::split_top(&mut value[N - 1]);
            limbs::add(&mut value, &[top.wrapping_mul(Self::EXCESS[0])]);
            return value;
        }
        let (low, high) = multiply(over, P::RADIX[0]);
        let carry = limbs::add(&mut value, &[low, high]);
        limbs::add_masked(&mut value[..2], &P::RADIX[..1], mask(carry));
        value
    }

    /// low + 2^W·high ≡ low + c·high, repeated until it fits.
    #[inline(always)]
    pub(super) fn fold(rows: impl Rows, [mut low, high]: [[u64; N]; 2]) -> [u64; N] {
        if const { N == 4 && Self::RADIX_BITS <= 62 }
            && let Some(over) = rows.add_four(&mut low, &high, P::RADIX[0])
        {
            return Self::fold_limb(low, over);
        }
        if const { Self::SHORT_FOLD } {
            return Self::fold_short([low, high], 0);
        }
        if const { N > 2 && Self::RADIX_BITS <= 62 } {
            let over = add_product(&mut low, &high, P::RADIX[0]);
            return Self::fold_limb(low, over);
        }
        let (radix, length) = (&P::RADIX[..Self::RADIX_LIMBS], Self::RADIX_LIMBS);
        let mut once = [low, [0; N]];
        unroll!(i < Self::RADIX_LIMBS, {
            let row = &mut once.as_flattened_mut()[i..=i + N];
            // The compiler makes shifts of a power of two.
            row[N] = match radix[i].count_ones() {
                _ if radix[i] == 1 => limbs::add(&mut row[..N], &high).into(),
                ..2 => add_product(&mut row[..N], &high, radix[i]),
                _ => rows.add_product::<N>(row, &high, radix[i]),
            };
        });
        let [mut value, over] = once;
        // over ≤ c, so the product is at most c².
        let mut twice = [[0; N]; 2];
        limbs::multiply(twice.as_flattened_mut(), &over[..length], radix);
        let carry = limbs::add(&mut value, &twice[0]);
        if 2 * Self::RADIX_BITS < 64 * N {
            // After a carry the value is below c², so adding c cannot carry again.
            limbs::add_masked(&mut value, radix, mask(carry));
            return value;
        }
        // Here c² ≤ 2^(W + 2), so the overflow is at most 4, and a last carry leaves under 4c.
        let mut thrice = [0; N];
        add_product(&mut thrice, &P::RADIX, opaque(twice[1][0].wrapping_add(carry.into())));
        let carry = limbs::add(&mut value, &thrice);
        limbs::add_masked(&mut value, radix, mask(carry));
        value
    }

    /// The representative below p. After the split the value is below 2^k + c < 2p.
    #[inline(always)]
    pub(super) fn folded_canonical(mut value: [u64; N]) -> [u64; N] {
        if Self::SPARE_BITS > 0 {
            // A factor known to be 0 or 1 would become a branch.
            let top = opaque(Self::split_top(&mut value[N - 1]));
            add_product(&mut value, &Self::EXCESS, top);
        }
        limbs::reduce_once(&mut value, false, &P::MODULUS);
        value
    }
}
