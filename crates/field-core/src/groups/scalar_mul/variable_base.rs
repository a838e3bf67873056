//! Multiples of any point under a complete law, by a fixed window of signed digits.

use super::lookup::lookup;
use super::recode::{Digit, booth_digit};
use crate::arithmetic::lanes::Lanes;
use crate::groups::coordinates::{CoordinateArray, assign_where};
use crate::groups::law::Law;
use crate::integers::integer;

/// Writes 2P, 3P, … after the P in the first entry. A table that was returned would take its stack
/// twice.
#[inline(never)]
fn multiples<M: Law, L: Lanes<Scalar = M::Field>>(law: &M, table: &mut [M::Point<L>]) {
    for i in 1..table.len() {
        table[i] =
            if i % 2 == 1 { law.double(&table[i / 2]) } else { law.add(&table[i - 1], &table[0]) };
    }
}

/// Sets `term` to a secret digit times P, from its [`multiples`].
#[inline(never)]
fn multiple<M: Law, L: Lanes<Scalar = M::Field>, const SIZE: usize>(
    law: &M,
    identity: &M::Point<L>,
    table: &[M::Point<L>; SIZE],
    digit: Digit,
    term: &mut M::Point<L>,
) {
    lookup(SIZE, |j, i| table[j].at(i), digit, |p| law.negate(p), term);
    assign_where::<L, _>(term, L::splat_mask(digit.is_zero()), identity);
}

/// Horner's rule on `count` secret digits of magnitude at most `SIZE`, from the last to the first:
/// `shift(sum, index)` comes before the multiple of P by `digit(index)` is added.
#[inline(never)]
pub fn horner<M: Law, L: Lanes<Scalar = M::Field>, const SIZE: usize>(
    law: &M,
    p: &M::Point<L>,
    count: usize,
    digit: impl Fn(usize) -> Digit,
    shift: impl Fn(&M::Point<L>, usize) -> M::Point<L>,
) -> M::Point<L> {
    let mut table = [*p; SIZE];
    multiples::<M, L>(law, &mut table);
    let identity = M::splat(&law.identity());
    let (mut sum, mut term) = (identity, identity);
    multiple(law, &identity, &table, digit(count - 1), &mut sum);
    for index in (0..count - 1).rev() {
        multiple(law, &identity, &table, digit(index), &mut term);
        sum = law.add(&shift(&sum, index), &term);
    }
    sum
}

/// kP for an integer of at most `bits` bits, in a time that depends only on `bits`.
pub fn multiply_bits<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
    bits: usize,
) -> M::Point<L> {
    let digit = |index| booth_digit(integer, 5, index);
    horner::<M, L, 16>(law, p, bits / 5 + 1, digit, |sum, _| law.double_times(sum, 5))
}

/// kP, in a time that depends only on the length of k.
pub fn multiply<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
) -> M::Point<L> {
    multiply_bits(law, p, integer, 8 * integer.len())
}

/// kP for a public k > 0 and a secret P. A sparse k takes one addition for each bit that is set.
pub fn multiply_public<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
) -> M::Point<L> {
    let weight: usize = integer.iter().map(|byte| byte.count_ones() as usize).sum();
    if weight > 16 + 2 * integer.len() {
        return multiply(law, p, integer);
    }
    let (mut sum, mut doublings) = (*p, 0);
    for bit in integer::bits(integer).skip(1) {
        doublings += 1;
        if bit {
            sum = law.add(&law.double_times(&sum, doublings), p);
            doublings = 0;
        }
    }
    if doublings > 0 { law.double_times(&sum, doublings) } else { sum }
}
