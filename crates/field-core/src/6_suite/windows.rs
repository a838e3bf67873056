//! Multiples of an element, by signed windows. Integers are big-endian bytes.

use super::law::{Array, Law};
use super::recode::{Digit, binary_digit};
use crate::arithmetic::lanes::Lanes;
use crate::backend::words::opaque;
use crate::integers::integer;
use core::array::from_fn;
use subtle::Choice;

/// P, 2P, …, `SIZE`·P.
fn multiples<M: Law, L: Lanes<Scalar = M::Field>, const SIZE: usize>(
    law: &M,
    p: &M::Point<L>,
) -> [M::Point<L>; SIZE] {
    let mut table = [*p; SIZE];
    for i in 1..SIZE {
        table[i] = if i % 2 == 1 { law.double(&table[i / 2]) } else { law.add(&table[i - 1], p) };
    }
    table
}

/// A secret digit times P, from its [`multiples`].
#[inline(never)]
fn look_up<M: Law, L: Lanes<Scalar = M::Field>, const SIZE: usize>(
    law: &M,
    zero: &M::Point<L>,
    table: &[M::Point<L>; SIZE],
    (negative, size): Digit,
) -> M::Point<L> {
    let masks = &mut [0; 17][..=SIZE];
    for (i, mask) in (0..).zip(&mut *masks) {
        *mask = opaque(u64::from(size ^ i).wrapping_sub(1) >> 63).wrapping_neg();
    }
    let found = Array::from_fn(|i| {
        L::pick(masks, |k| if k == 0 { zero.at(i) } else { table[k - 1].at(i) })
    });
    M::select(L::splat_mask(Choice::from(negative)), &law.negate(&found), &found)
}

/// Horner's rule on `count` secret digits of size at most `SIZE`, from the last to the first:
/// `shift(sum, index)` comes before the multiple of P by `digit(index)` is added.
pub fn horner<M: Law, L: Lanes<Scalar = M::Field>, const SIZE: usize>(
    law: &M,
    p: &M::Point<L>,
    count: usize,
    digit: impl Fn(usize) -> Digit,
    shift: impl Fn(&M::Point<L>, usize) -> M::Point<L>,
) -> M::Point<L> {
    let (table, zero) = (multiples::<M, L, SIZE>(law, p), M::splat(&law.identity()));
    let term = |index| look_up(law, &zero, &table, digit(index));
    let mut sum = term(count - 1);
    for index in (0..count - 1).rev() {
        sum = law.add(&shift(&sum, index), &term(index));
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
    let digit = |index| binary_digit(integer, 5, index);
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

/// kP for a public k > 0 and a secret P.
pub fn multiply_public<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
) -> M::Point<L> {
    let weight: usize = integer.iter().map(|byte| byte.count_ones() as usize).sum();
    if weight > 16 + 2 * integer.len() {
        return multiply(law, p, integer);
    }
    let (mut sum, mut pending) = (*p, 0);
    for bit in integer::bits(integer).skip(1) {
        pending += 1;
        if bit {
            (sum, pending) = (law.add(&law.double_times(&sum, pending), p), 0);
        }
    }
    if pending > 0 { law.double_times(&sum, pending) } else { sum }
}

const ROWS: usize = 16;

/// For a fixed P and integers of 4·`ROWS`·s bits, the multiples of 16^(is)·P in row i.
pub type Comb<M> = [[<M as Law>::Point<<M as Law>::Field>; 8]; ROWS];

fn stride(bits: usize) -> usize {
    (bits + 1).div_ceil(4 * ROWS)
}

/// The comb of P, for integers of `bits` bits.
pub fn comb<M: Law>(law: &M, mut p: M::Point<M::Field>, bits: usize) -> Comb<M> {
    from_fn(|_| {
        let row = multiples(law, &p);
        p = law.double_times(&p, 4 * stride(bits));
        row
    })
}

/// kP from the comb of P, with a sixteenth of the doublings.
pub fn multiply_comb<M: Law>(
    law: &M,
    comb: &Comb<M>,
    integer: &[u8],
    bits: usize,
) -> M::Point<M::Field> {
    (0..stride(bits)).rev().fold(law.identity(), |high, column| {
        let terms = (0..ROWS).map(|row| {
            look_up(
                law,
                &law.identity(),
                &comb[row],
                binary_digit(integer, 4, row * stride(bits) + column),
            )
        });
        terms.fold(law.double_times(&high, 4), |sum, term| law.add(&sum, &term))
    })
}

/// Σ kᵢPᵢ by Pippenger's buckets, in variable time.
pub fn bucket_sum_vartime<M: Law>(
    law: &M,
    terms: &[(M::Point<M::Field>, impl AsRef<[u8]>)],
    bits: usize,
) -> M::Point<M::Field> {
    let width = (terms.len().max(1).ilog2() as usize).saturating_sub(2).clamp(2, 8);
    let join = |a: Option<_>, b: Option<_>| a.zip(b).map(|(a, b)| law.add(&a, &b)).or(a).or(b);
    let mut sum = None;
    for index in (0..=bits / width).rev() {
        let mut buckets = [None; 128];
        for (p, integer) in terms {
            if let (negative, size @ 1..) = binary_digit(integer.as_ref(), width, index) {
                let bucket = &mut buckets[size as usize - 1];
                *bucket = join(*bucket, Some(if negative == 1 { law.negate(p) } else { *p }));
            }
        }
        sum = sum.map(|high| law.double_times(&high, width));
        let mut running = None;
        for &bucket in buckets[..1 << (width - 1)].iter().rev() {
            running = join(running, bucket);
            sum = join(sum, running);
        }
    }
    sum.unwrap_or(law.identity())
}
