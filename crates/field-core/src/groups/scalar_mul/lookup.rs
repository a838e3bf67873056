//! Reading a table at a secret index, by reading all of it.

use super::recode::Digit;
use crate::arithmetic::lanes::Lanes;
use crate::backend::words::opaque;
use crate::groups::coordinates::{CoordinateArray, assign_where};
use core::hint::black_box;
use subtle::Choice;

/// The most entries of a table.
pub const MAX_ENTRIES: usize = 32;

/// Sets the mask at a secret index below 32 to all ones, and the others to zero.
#[inline(always)]
pub fn index_masks(index: u32, masks: &mut [u64]) {
    let one_hot = opaque((1u32 << index).into()) as u32;
    for (j, mask) in masks.iter_mut().enumerate() {
        *mask = i64::from((one_hot << (31 - j)).cast_signed() >> 31).cast_unsigned();
    }
    // No later code may know that a mask has only two values.
    black_box(masks);
}

/// Sets `found` to the multiple of P by a secret digit. Coordinate i of (j + 1)P is `entry(j, i)`, for
/// j below `count`. The digit 0 gives P, which the caller must set aside.
#[inline(always)]
pub fn lookup<'a, L: Lanes + 'a, A: CoordinateArray<L>>(
    count: usize,
    entry: impl Fn(usize, usize) -> &'a L,
    digit: Digit,
    negate: impl Fn(&A) -> A,
    found: &mut A,
) {
    let is_zero = u32::from(digit.is_zero().unwrap_u8());
    let index = (digit.magnitude | is_zero).wrapping_sub(1);
    let masks = &mut [0; MAX_ENTRIES][..count];
    index_masks(index, masks);
    for i in 0..A::LEN {
        *found.at_mut(i) = L::lookup(masks, |j| entry(j, i));
    }
    let negative = negate(found);
    assign_where::<L, A>(found, L::splat_mask(Choice::from(digit.negative)), &negative);
}
