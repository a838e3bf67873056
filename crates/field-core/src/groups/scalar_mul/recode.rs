//! The signed digits of a secret integer, which is given as big-endian bytes.

use super::digit::Digit;
use crate::arithmetic::lanes::Packed;
use crate::arithmetic::per_lane::{Integers, PerLane};
use crate::backend::words::{multiply, opaque};

/// Booth's digit of weight 2^(`width`·`index`), of magnitude at most 2^(`width` − 1), for a width up
/// to 16. The digits of an integer in two's complement spell it too, if they end inside its bytes.
/// The recoding is from <https://doi.org/10.1093/qjmam/4.2.236>.
#[inline]
pub fn booth_digit(integer: &[u8], width: usize, index: usize) -> Digit {
    signed(window(integer, width * index, width), width)
}

/// The `width` bits from position `low` up, and under them the bit below. Bits outside the bytes are zero.
#[inline]
fn window(integer: &[u8], low: usize, width: usize) -> u32 {
    let byte = |i: usize| {
        integer.len().checked_sub(i).and_then(|i| integer.get(i)).map_or(0, |&byte| u32::from(byte))
    };
    // The bit below, counted from a zero byte under the integer.
    let low = low + 7;
    let bits = (byte(low / 8 + 2) << 16 | byte(low / 8 + 1) << 8 | byte(low / 8)) >> (low % 8);
    bits & ((2 << width) - 1)
}

/// The digit of such a window.
#[inline]
fn signed(window: u32, width: usize) -> Digit {
    let negative = window >> width;
    let folded = (window ^ negative.wrapping_neg()) & ((1 << width) - 1);
    Digit { negative: negative as u8, magnitude: folded.wrapping_add(1) >> 1 }
}

/// That digit of the integer of each lane.
#[inline]
pub fn booth_digits<L: Packed>(
    k: &Integers<'_, L>,
    width: usize,
    index: usize,
) -> PerLane<L, Digit> {
    k.map(|integer| booth_digit(integer, width, index))
}

/// The digits in base 2 of a public integer that are not zero, from the top, each after its position.
/// They are odd and below 2^(`width` − 1) in magnitude, and about one position in `width` + 1 has one.
///
/// The integer is below 2^`bits`, or in two's complement with its sign at bit `bits`.
///
/// This is the windowed *mutual opposite form* of Okeya, Schmidt-Samoa, Spahn and Takagi
/// (<https://doi.org/10.1007/978-3-540-28628-8_8>), for a width from 2 to 16.
pub fn nonzero_digits_vartime(
    integer: &[u8],
    bits: usize,
    width: usize,
) -> impl Iterator<Item = (usize, i32)> {
    // The positions from here up are done.
    let mut end = bits + 1;
    core::iter::from_fn(move || {
        // A window starts at the next bit that differs from the one below it.
        let mut changes = 0;
        while changes == 0 && end > 0 {
            let length = end.min(16);
            let next = window(integer, end - length, length);
            changes = (next ^ next >> 1) & ((1 << length) - 1);
            end -= length - changes.checked_ilog2().map_or(0, |top| top as usize + 1);
        }
        let length = Some(end.min(width)).filter(|&length| length > 0)?;
        end -= length;
        let Digit { negative, magnitude } = signed(window(integer, end, length), length);
        let zeros = magnitude.trailing_zeros();
        Some((end + zeros as usize, (magnitude >> zeros) as i32 * (1 - 2 * i32::from(negative))))
    })
}

/// The same digits of an integer in two's complement, with their zeros: one for each bit.
pub fn sparse_digits_vartime(integer: &[u8], width: usize) -> impl Iterator<Item = i32> {
    let mut digits =
        nonzero_digits_vartime(integer, (8 * integer.len()).saturating_sub(1), width).peekable();
    let at = move |position| digits.next_if(|next| next.0 == position).map_or(0, |next| next.1);
    (0..8 * integer.len()).rev().map(at)
}

/// Quotient and remainder of a value below 2^62, without the CPU's division, whose time varies.
#[inline(always)]
fn divide<const DIVISOR: u64>(value: u64) -> (u64, u64) {
    let reciprocal = const { ((1u128 << (63 + DIVISOR.ilog2())) / DIVISOR as u128 + 1) as u64 };
    let quotient = multiply(value, reciprocal).1 >> const { DIVISOR.ilog2() - 1 };
    (quotient, value.wrapping_sub(quotient.wrapping_mul(DIVISOR)))
}

/// The digits in base 27, from −13 to 13 and the lowest first, of an integer of at most 36 bytes
/// that is below 27^`COUNT`/2.
pub fn ternary_digits<const COUNT: usize>(integer: &[u8]) -> [Digit; COUNT] {
    let words = &mut [0; 9][..integer.len().div_ceil(4)];
    for (i, &byte) in integer.iter().rev().enumerate() {
        words[i / 4] |= u64::from(byte) << (8 * (i % 4));
    }
    let (mut digits, mut carry) = ([Digit::default(); COUNT], 0);
    for six in digits.chunks_mut(6) {
        let mut rest = 0;
        for word in words.iter_mut().rev() {
            (*word, rest) = divide::<{ 27u64.pow(6) }>(rest << 32 | *word);
        }
        for digit in six {
            let low;
            (rest, low) = divide::<27>(rest);
            let value = low.wrapping_add(carry);
            carry = opaque(13u64.wrapping_sub(value) >> 63);
            let size = value ^ opaque(carry.wrapping_neg()) & (value ^ 27u64.wrapping_sub(value));
            *digit = Digit { negative: carry as u8, magnitude: size as u32 };
        }
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sparse_digits_spell_their_integer() {
        for (integer, width) in
            (i16::MIN..=i16::MAX).flat_map(|n| [2, 4, 5].map(|width| (n, width)))
        {
            let bytes = integer.to_be_bytes();
            let digits = || sparse_digits_vartime(&bytes, width);
            assert_eq!(digits().fold(0, |high, digit| 2 * high + digit), integer.into());
            assert!(digits().all(|d| d == 0 || d % 2 != 0 && d.abs() < 1 << (width - 1)));
            assert!(digits().filter(|&digit| digit != 0).count() <= 16usize.div_ceil(width));
        }
    }

    /// Around half a power of 27 every digit is 13, and one more carries through all of them.
    #[test]
    fn ternary_digits_spell_their_integer() {
        let edges = (1..27).flat_map(|n| [27u128.pow(n), 27u128.pow(n) / 2]);
        for integer in edges.chain([1 << 127]).flat_map(|edge| edge - 1..=edge + 1) {
            let digits = ternary_digits::<27>(&integer.to_be_bytes());
            let spelled =
                digits.iter().rev().fold(0u128, |high, &Digit { negative, magnitude: size }| {
                    assert!(size <= 13);
                    let digit = i128::from(size) * if negative == 1 { -1 } else { 1 };
                    (27 * high).strict_add_signed(digit)
                });
            assert_eq!(spelled, integer);
        }
    }
}
