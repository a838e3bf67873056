//! `ShortFold`: one pass, where c is under a limb and a spare bit takes the carries. The symbols
//! are those of `folding`.

use super::method::Method;
use crate::backend::rows::add_product;
use crate::backend::words::{NARROW, mask, multiply, multiply_add, opaque};
use crate::fields::prime::constants::{Layout, Prime};
use crate::integers::limbs;

impl<P: Prime<N>, const N: usize> Layout<P, N> {
    /// Whether `fold_sum` is right and gains.
    pub(crate) const FOLDS_SUMS: bool =
        !NARROW && Method::ShortFold.serves::<P, N>() && N == 2 && Self::RADIX_BITS <= 30;

    /// The top limb is folded apart, so that its overflow is ready when the others' carry is.
    ///
    /// With c < 2^62: `over` ≤ c, `spill` < c, and the top limb is below 2^63 once split. The last
    /// sum is below 2^(W − 1) + (c + 1)·2^(W − 64) + c² + c + `extra` < 2^W, so it does
    /// not carry. `extra` is zero, or at most c² if the prime `FOLDS_SUMS`.
    #[inline(always)]
    pub(super) fn fold_short([mut value, high]: [[u64; N]; 2], extra: u64) -> [u64; N] {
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

    /// The sum of two products.
    #[inline(always)]
    pub(crate) fn fold_sum(mut first: [[u64; N]; 2], second: [[u64; N]; 2]) -> [u64; N] {
        let carry = limbs::add(first.as_flattened_mut(), second.as_flattened());
        Self::fold_with_carry(first, carry)
    }

    /// A sum of many products, with the count of its carries. Each is worth c in the high half.
    #[inline(always)]
    pub(crate) fn fold_long_sum(mut sum: [[u64; N]; 2], carries: u64) -> [u64; N] {
        let (low, high) = multiply(carries, P::RADIX[0]);
        let carry = limbs::add(&mut sum[1], &[low, high]);
        Self::fold_with_carry(sum, carry)
    }

    /// A carry out of the high half is worth c².
    #[inline(always)]
    fn fold_with_carry(sum: [[u64; N]; 2], carry: bool) -> [u64; N] {
        Self::fold_short(sum, mask(carry) & P::RADIX[0].wrapping_mul(P::RADIX[0]))
    }
}
