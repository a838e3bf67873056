//! A few multiples by public integers that share their doublings (Straus,
//! <https://doi.org/10.2307/2310929>).

use super::{
    digit::Digit, endomorphism::Parts, recode::nonzero_digits_vartime, variable_base::multiples,
};
use crate::groups::law::{Law, Point};
use core::{array::from_fn, cmp::Reverse};

/// The width of the digits, where a table has room for it.
pub const WIDTH: usize = 5;

/// The odd multiples that those digits need.
pub const ODD_MULTIPLES: usize = 1 << (WIDTH - 2);

/// The most integers: two, of four parts each.
const MAX_INTEGERS: usize = 8;

/// The parts of two integers in turn: entry 2j + i is part j of integer i.
#[inline]
pub fn parts_in_turn(split: &[Parts; 2]) -> [&[u8]; MAX_INTEGERS] {
    from_fn(|n| split[n % 2].get(n / 2))
}

/// Adds Σ kᵢPᵢ to a `sum` that is the identity. The integers and their digits are as in
/// [`nonzero_digits_vartime`].
///
/// `double(sum, count)` doubles `count` times, and `add(sum, i, place, is_negative)` adds
/// ±(2·`place` + 1)Pᵢ.
#[inline]
pub fn accumulate_vartime<S>(
    sum: &mut S,
    integers: &[&[u8]],
    (bits, width): (usize, usize),
    double: impl Fn(&mut S, usize),
    add: impl Fn(&mut S, usize, usize, bool),
) {
    let mut digits: [_; MAX_INTEGERS] =
        from_fn(|i| nonzero_digits_vartime(integers.get(i).unwrap_or(&&[][..]), bits, width));
    let next = &mut [None; MAX_INTEGERS][..integers.len()];
    next.iter_mut().zip(&mut digits).for_each(|(next, digits)| *next = digits.next());
    let mut reached = None;
    loop {
        let waiting = next.iter().enumerate().filter_map(|(i, &next)| Some((i, next?)));
        let highest = waiting.min_by_key(|&(_, (position, _))| Reverse(position));
        let position = highest.map_or(0, |(_, (position, _))| position);
        if let Some(above) = reached.replace(position).filter(|&above| above > position) {
            double(sum, above - position);
        }
        let Some((i, (_, digit))) = highest else { return };
        add(sum, i, digit.unsigned_abs() as usize / 2, digit < 0);
        next[i] = digits[i].next();
    }
}

/// P, 3P, 5P, …
fn odd_multiples_vartime<M: Law>(law: &M, p: &Point<M>) -> [Point<M>; ODD_MULTIPLES] {
    let (mut table, twice) = ([*p; ODD_MULTIPLES], law.double::<M::Field>(p));
    for i in 1..ODD_MULTIPLES {
        table[i] = law.add_vartime(&table[i - 1], &twice);
    }
    table
}

/// S + P, or S − P.
fn add_signed_vartime<M: Law>(
    law: &M,
    sum: &Point<M>,
    p: &Point<M>,
    is_negative: bool,
) -> Point<M> {
    law.add_vartime(sum, &if is_negative { law.negate::<M::Field>(p) } else { *p })
}

/// k₀P₀ + k₁P₁ under a complete law, for big-endian integers of at most `bits` bits.
pub fn multiply_two_vartime<M: Law>(
    law: &M,
    points: &[Point<M>; 2],
    k: [&[u8]; 2],
    bits: usize,
) -> Point<M> {
    let (tables, mut sum) =
        (points.each_ref().map(|p| odd_multiples_vartime(law, p)), law.identity());
    accumulate_vartime(
        &mut sum,
        &k,
        (bits, WIDTH),
        |sum, count| *sum = law.double_times::<M::Field>(sum, count),
        |sum, i, place, is_negative| {
            *sum = add_signed_vartime(law, sum, &tables[i][place], is_negative)
        },
    );
    sum
}

/// The same in any base, where kᵢ has the `count` digits `digit(i, index)`. The other arguments are those
/// of [`multiply_digits`](super::variable_base::multiply_digits).
pub fn multiply_two_by_digits_vartime<M: Law, const SIZE: usize>(
    law: &M,
    points: &[Point<M>; 2],
    count: usize,
    digit: impl Fn(usize, usize) -> Digit,
    shift: impl Fn(&Point<M>, usize) -> Point<M>,
) -> Point<M> {
    let (mut tables, mut sum) = (points.map(|p| [p; SIZE]), law.identity());
    tables.iter_mut().for_each(|table| multiples::<M, M::Field>(law, table));
    for index in (0..count).rev() {
        for (i, table) in tables.iter().enumerate() {
            let Digit { negative, magnitude } = digit(i, index);
            if let Some(place) = magnitude.checked_sub(1) {
                sum = add_signed_vartime(law, &sum, &table[place as usize], negative == 1);
            }
        }
        if index > 0 {
            sum = shift(&sum, index);
        }
    }
    sum
}
