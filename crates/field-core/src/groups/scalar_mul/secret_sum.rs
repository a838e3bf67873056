//! Σ kᵢPᵢ for secret terms: signed windows on a table for each point, with a sum for each window.
//!
//! If kᵢ = Σ dᵢⱼ·16^j, then window j has the sum Sⱼ = Σ dᵢⱼPᵢ, and Horner's rule gives Σ 16^j·Sⱼ. So all
//! terms share their doublings, as in Straus's method, but only a few tables are kept at a time.
//!
//! In vectors, each lane first computes one point's table. After a transposition the lanes hold the entries
//! of one table, and a permutation of the lanes reads it for as many windows.

use super::variable_base::multiples;
use crate::arithmetic::lanes::{Lanes, Vectorize, WithLanes};
use crate::arithmetic::{per_lane::PerLane, stack::MULTIPLICATION_VALUES};
use crate::backend::words::COMPACT;
use crate::groups::coordinates::{CoordinateArray, gather, lookup_lanes, scatter, transpose};
use crate::groups::law::{Law, Point};
use crate::integers::limbs;

/// The bits of a window. The 64 windows of 255 bits fill any vectors exactly.
const WIDTH: usize = 4;

/// A table is −7P, …, 8P.
const ENTRIES: usize = 1 << WIDTH;

/// The place of the identity in it.
const ZERO: usize = ENTRIES / 2 - 1;

/// The most windows that are summed in one pass over the terms. Each pass computes the tables again.
/// One serves P-521, but a microcontroller has less stack for the sums.
const PASS: usize = if COMPACT { 64 } else { 144 };

/// Adds 77…7 to a big-endian k. If the result has the hexadecimal digits eⱼ, then k = Σ (eⱼ − 7)·16^j. So
/// each eⱼ is the place of a multiple in the table.
fn to_places<K: AsMut<[u8]>>(mut k: K) -> K {
    let mut carry = 0u16;
    for byte in k.as_mut().iter_mut().rev() {
        let sum = carry.wrapping_add((*byte).into()).wrapping_add(0x11 * ZERO as u16);
        (*byte, carry) = (sum as u8, sum >> 8);
    }
    k
}

/// The hexadecimal digits from that of weight 16^`window` up: 16 of them, or 15 if `window` is odd.
#[inline]
fn from_window(places: &[u8], window: usize) -> u64 {
    let end = places.len() - window / 2;
    let [word] = limbs::from_bytes(&places[end.saturating_sub(8)..end]);
    word >> (WIDTH * (window % 2))
}

/// From a point in each lane at the place of P, writes their tables. With w lanes, the table of lane i then
/// lies in the rows i, i + w, i + 2w, ….
#[inline(never)]
fn tables<M: Law, L: Lanes<Scalar = M::Field>>(law: &M, rows: &mut [M::Point<L>; ENTRIES]) {
    multiples::<M, L>(law, &mut rows[ZERO + 1..]);
    rows[ZERO] = M::splat::<L>(&law.identity());
    for digit in 1..=ZERO {
        rows[ZERO - digit] = law.negate::<L>(&rows[ZERO + digit]);
    }
    rows.chunks_exact_mut(L::WIDTH).for_each(transpose::<L, _>);
}

struct Pass<'a, M: Law, K> {
    law: &'a M,
    count: usize,
    term: &'a dyn Fn(usize) -> (Point<M>, K),
    /// The sums of the windows from `lowest` up.
    sums: &'a mut [Point<M>],
    lowest: usize,
}

impl<M: Law, K: Copy + AsRef<[u8]>> WithLanes<M::Field> for Pass<'_, M, K> {
    /// A point has up to four coordinates on an elliptic curve, and six in genus 2.
    const VALUES: usize = MULTIPLICATION_VALUES * Point::<M>::LEN.div_ceil(4);

    #[inline(never)]
    fn run<L: Lanes<Scalar = M::Field>>(self) {
        const { assert!(ENTRIES.is_multiple_of(L::WIDTH)) };
        let mut entry = M::splat::<L>(&self.law.identity());
        let mut rows = [entry; ENTRIES];
        for first in (0..self.count).step_by(L::WIDTH) {
            let count = L::WIDTH.min(self.count - first);
            let terms = PerLane::<L, _>::new(count, |lane| (self.term)(first + lane));
            rows[ZERO + 1] = gather::<L, _, _>(count, |lane| terms.lane(lane).0);
            tables::<M, L>(self.law, &mut rows);
            let windows = (self.lowest..).step_by(L::WIDTH);
            for (sums, lowest) in self.sums.chunks_mut(L::WIDTH).zip(windows) {
                let mut add = |sum: &M::Point<L>, term: usize| {
                    let places = from_window(terms.lane(term).1.as_ref(), lowest);
                    let row = |j| &rows[term + j * L::WIDTH];
                    lookup_lanes::<L, _>(&mut entry, places, ENTRIES / L::WIDTH, row);
                    self.law.add::<L>(sum, &entry)
                };
                let mut sum = gather::<L, _, _>(sums.len(), |lane| sums[lane]);
                // Two at a time, so that each sum is written where the next addition reads it.
                for term in (1..count).step_by(2) {
                    let next = add(&sum, term - 1);
                    sum = add(&next, term);
                }
                if count % 2 == 1 {
                    sum = add(&sum, count - 1);
                }
                scatter::<L, _, _>(&sum, sums);
            }
        }
    }
}

/// The windows that an integer of this many bits needs. Their top bit is clear, so adding 77…7 carries
/// nothing out of them.
pub const fn windows(bits: usize) -> usize {
    bits / WIDTH + 1
}

/// The sum of `count` terms (P, k). The bytes of each big-endian k hold the [`windows`] that it needs.
pub fn sum<M: Law, K: Copy + AsRef<[u8]> + AsMut<[u8]>>(
    law: &M,
    count: usize,
    term: impl Fn(usize) -> (Point<M>, K),
    windows: usize,
) -> Point<M> {
    let term = &|i| {
        let (p, k) = term(i);
        (p, to_places(k))
    };
    let mut total = law.identity();
    for lowest in (0..windows).step_by(PASS).rev() {
        let sums = &mut [law.identity(); PASS][..PASS.min(windows - lowest)];
        M::Field::run_widest(Pass { law, count, term, sums, lowest });
        for sum in sums.iter().rev() {
            total = law.add::<M::Field>(&law.double_times(&total, WIDTH), sum);
        }
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fields::P127;

    /// The field's own addition.
    #[derive(Clone, Copy)]
    struct Additive;

    impl Law for Additive {
        type Field = P127;
        type Point<L: Lanes> = [L; 1];

        fn identity(&self) -> [P127; 1] {
            [P127::from(0)]
        }
        fn add<L: Lanes>(&self, p: &[L; 1], q: &[L; 1]) -> [L; 1] {
            [p[0] + q[0]]
        }
        fn double<L: Lanes>(&self, p: &[L; 1]) -> [L; 1] {
            [p[0].doubled()]
        }
        fn negate<L: Lanes>(&self, p: &[L; 1]) -> [L; 1] {
            [-p[0]]
        }
    }

    /// A built-in suite takes a second pass only on a microcontroller. Some of these integers carry through
    /// every digit.
    #[test]
    fn integers_of_every_length_are_summed() {
        const BYTES: usize = PASS / 2 + 9;
        for (bits, count) in (1..8 * BYTES).zip([0, 1, 2, 15, 16, 17, 33].into_iter().cycle()) {
            let term = |i: usize| {
                let byte = |j: usize| [0xff, 0x88, 0x89, 0, (37 * i + j * j) as u8][(i + bits) % 5];
                let mask = |j: usize| (1u16 << bits.saturating_sub(8 * j).min(8)) - 1;
                let k: [u8; BYTES] = core::array::from_fn(|j| byte(j) & mask(BYTES - 1 - j) as u8);
                ([P127::from(i as u64 * 1009 + 5)], k)
            };
            let next = |high, byte: u8| high * P127::from(256) + P127::from(u64::from(byte));
            let product =
                |([p], k): ([P127; 1], [u8; BYTES])| p * k.into_iter().fold(P127::from(0), next);
            let expected: P127 = (0..count).map(term).map(product).sum();
            assert_eq!(sum(&Additive, count, term, windows(bits)), [expected], "{bits} bits");
        }
    }
}
