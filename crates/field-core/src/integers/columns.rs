//! A square by columns (Comba's method), for a CPU without a carry flag. Its digits are so short
//! that a whole column fits in a word, and only the sum of each column is carried.

use super::limbs::digit;
use crate::backend::unroll;

/// The bits of a digit. A column has at most 9 products, each below 2^58.
const WIDTH: usize = 29;
const MASK: u64 = (1 << WIDTH) - 1;
/// The digits of four limbs.
const DIGITS: usize = 9;

/// The halves of a², for up to four limbs.
#[inline(always)]
pub fn wide_square<const N: usize>(a: &[u64; N]) -> [[u64; N]; 2] {
    debug_assert!(64 * N <= WIDTH * DIGITS);
    let (mut digits, mut square, mut sum) = ([0u64; DIGITS], [[0; N]; 2], 0u64);
    for i in 0..DIGITS {
        digits[i] = digit(a, WIDTH, i);
    }
    unroll!(k < 2 * DIGITS, {
        let mut cross = 0u64;
        for i in (k + 1).saturating_sub(DIGITS)..k.div_ceil(2) {
            cross = cross.wrapping_add(digits[i].wrapping_mul(digits[k - i]));
        }
        let diagonal = if k % 2 == 0 { digits[k / 2].wrapping_mul(digits[k / 2]) } else { 0 };
        sum = (sum >> WIDTH).wrapping_add(cross << 1).wrapping_add(diagonal);
        set_digit(square.as_flattened_mut(), k, sum & MASK);
    });
    square
}

/// Writes digit k into limbs whose bits from there up are zero.
#[inline(always)]
fn set_digit(limbs: &mut [u64], k: usize, digit: u64) {
    let (index, shift) = (WIDTH * k / 64, WIDTH * k % 64);
    for (limb, part) in
        limbs.iter_mut().skip(index).zip([digit << shift, digit >> 1 >> (63 - shift)])
    {
        *limb |= part;
    }
}

#[cfg(test)]
mod tests {
    use crate::backend::rows::Plain;
    use crate::integers::limbs::wide_product;

    #[test]
    fn a_square_by_columns_equals_the_product_by_rows() {
        const LIMBS: [u64; 6] = [0, 1, 1 << 63, u64::MAX, u64::MAX >> 35, 0x9e37_79b9_7f4a_7c15];
        for n in 0..6usize.pow(4) {
            let a = [n % 6, n / 6 % 6, n / 36 % 6, n / 216].map(|i| LIMBS[i]);
            assert_eq!(super::wide_square(&a), wide_product(Plain, &a, &a));
        }
    }
}
