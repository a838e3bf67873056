//! Multiples of any point under a complete law.

use super::window::{MULTIPLES, Step, Table, WIDTH, multiply_whole};
use super::{digit::SignedDigit, recode::booth_digits};
use crate::arithmetic::{lanes::Lanes, per_lane::Integers};
use crate::groups::coordinates::{CoordinateArray, assign_where};
use crate::groups::law::Law;
use crate::integers::integer;

/// Writes 2P, 3P, … after the P in the first entry. A table that was returned would take its stack
/// twice.
#[inline(never)]
pub fn multiples<M: Law, L: Lanes<Scalar = M::Field>>(law: &M, table: &mut [M::Point<L>]) {
    for i in 1..table.len() {
        table[i] =
            if i % 2 == 1 { law.double(&table[i / 2]) } else { law.add(&table[i - 1], &table[0]) };
    }
}

/// Sets `entry` to the multiple by a secret digit, from such a table.
#[inline(never)]
fn read_multiple<M: Law, L: Lanes<Scalar = M::Field>, const SIZE: usize>(
    law: &M,
    table: &[M::Point<L>; SIZE],
    identity: &M::Point<L>,
    digit: &impl SignedDigit<L>,
    entry: &mut M::Point<L>,
) {
    digit.lookup(SIZE, |j, i| table[j].at(i), |p| law.negate(p), entry);
    assign_where::<L, _>(entry, digit.zero_mask(), identity);
}

/// Points under a complete law, as a [`Table`].
struct Complete<'a, M: Law, L: Lanes, S, const SIZE: usize> {
    law: &'a M,
    multiples: &'a [M::Point<L>; SIZE],
    identity: M::Point<L>,
    shift: S,
}

impl<M, L, D, S, const SIZE: usize> Table<D> for Complete<'_, M, L, S, SIZE>
where
    M: Law,
    L: Lanes<Scalar = M::Field>,
    D: SignedDigit<L>,
    S: Fn(&M::Point<L>, usize) -> M::Point<L>,
{
    type Entry = M::Point<L>;
    type Sum = M::Point<L>;

    #[inline]
    fn blank(&self) -> M::Point<L> {
        self.identity
    }

    #[inline]
    fn read(&self, digit: &D, entry: &mut M::Point<L>) {
        read_multiple(self.law, self.multiples, &self.identity, digit, entry);
    }

    #[inline]
    fn start(&self, entry: &M::Point<L>, _: &D, _: Step) -> M::Point<L> {
        *entry
    }

    #[inline]
    fn add(&self, sum: &mut M::Point<L>, entry: &M::Point<L>, _: &D, _: Step) {
        *sum = self.law.add(sum, entry);
    }

    #[inline]
    fn shift(&self, sum: &mut M::Point<L>, window: usize) {
        *sum = (self.shift)(sum, window);
    }

    #[inline]
    fn shift_and_add(&self, sum: &mut M::Point<L>, entry: &M::Point<L>, _: &D, step: Step) {
        *sum = self.law.add(&(self.shift)(sum, step.window + 1), entry);
    }
}

/// P times `count` secret digits of magnitude at most `SIZE`, in any base. `shift(sum, index)`
/// takes the sum from the weight of `digit(index)` to that of the digit below, and may be any
/// endomorphism.
#[inline(never)]
pub fn multiply_digits<
    M: Law,
    L: Lanes<Scalar = M::Field>,
    D: SignedDigit<L>,
    const SIZE: usize,
>(
    law: &M,
    p: &M::Point<L>,
    count: usize,
    digit: impl Fn(usize) -> D,
    shift: impl Fn(&M::Point<L>, usize) -> M::Point<L>,
) -> M::Point<L> {
    let mut table = [*p; SIZE];
    multiples::<M, L>(law, &mut table);
    let identity = M::splat(&law.identity());
    multiply_whole(
        &Complete::<M, L, _, SIZE> { law, multiples: &table, identity, shift },
        count,
        digit,
    )
}

/// kP for integers of at most `bits` bits, in a time that depends only on `bits`.
pub fn multiply_bits<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    k: &Integers<'_, L>,
    bits: usize,
) -> M::Point<L> {
    let digit = |index| booth_digits(k, WIDTH, index);
    multiply_digits::<M, L, _, MULTIPLES>(law, p, bits / WIDTH + 1, digit, |sum, _| {
        law.double_times(sum, WIDTH)
    })
}

/// kP, in a time that depends only on the length of k.
pub fn multiply<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
) -> M::Point<L> {
    multiply_bits(law, p, &Integers::shared(integer), 8 * integer.len())
}

/// kP for a public k > 0 and a secret P.
pub fn multiply_public<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
) -> M::Point<L> {
    if is_sparse(integer) { double_and_add(law, p, integer) } else { multiply(law, p, integer) }
}

/// Whether an integer has fewer bits set than a table and its windows take additions.
#[inline]
pub fn is_sparse(integer: &[u8]) -> bool {
    let weight: usize = integer.iter().map(|byte| byte.count_ones() as usize).sum();
    weight <= 16 + 2 * integer.len()
}

/// kP for a public k > 0, with one addition for each bit that is set.
pub fn double_and_add<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    integer: &[u8],
) -> M::Point<L> {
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
