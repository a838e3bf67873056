//! Σ kᵢPᵢ for secret terms: signed windows on a table for each point, with a sum for each window.
//!
//! If kᵢ = Σ dᵢⱼ·16^j, then window j has the sum Sⱼ = Σ dᵢⱼPᵢ, and Horner's rule gives Σ 16^j·Sⱼ. So all
//! terms share their doublings, as in Straus's method, but only one table is kept at a time.
//!
//! In vectors, each lane holds one point's table. The sums of neighbouring windows travel round the
//! lanes, so that each passes every table.

use super::variable_base::{multiples, read_multiple};
use super::{digit::Digit, recode::booth_digit};
use crate::arithmetic::batch::{BatchOperation, run_batch};
use crate::arithmetic::{lanes::Lanes, per_lane::PerLane, stack::MULTIPLICATION_VALUES};
use crate::groups::coordinates::{CoordinateArray, gather, rotate, scatter};
use crate::groups::law::{Law, Point};
use core::ops::Range;

/// The bits of a window. The 64 windows of 255 bits fill any vectors exactly.
const WIDTH: usize = 4;

/// The most windows that are summed in one pass over the terms.
const PASS: usize = 64;

struct Pass<'a, M: Law, K> {
    law: &'a M,
    term: &'a dyn Fn(usize) -> (Point<M>, K),
    /// The sums of the windows from `lowest` up.
    sums: &'a mut [Point<M>],
    lowest: usize,
}

impl<M: Law, K: Copy + AsRef<[u8]>> BatchOperation<M::Field> for Pass<'_, M, K> {
    /// A point has up to four coordinates on an elliptic curve, and six in genus 2.
    const VALUES: usize = MULTIPLICATION_VALUES * Point::<M>::LEN.div_ceil(4);

    fn run<L: Lanes<Scalar = M::Field>>(&mut self, indices: Range<usize>) {
        let (law, count) = (self.law, indices.len());
        let terms = PerLane::<L, _>::new(count, |lane| (self.term)(indices.start + lane));
        let mut table = [gather::<L, _, _>(count, |lane| terms.lane(lane).0); 1 << (WIDTH - 1)];
        multiples::<M, L>(law, &mut table);
        let identity = M::splat::<L>(&law.identity());
        let mut entry = identity;
        for (sums, lowest) in self.sums.chunks_mut(L::WIDTH).zip((self.lowest..).step_by(L::WIDTH))
        {
            let mut sum = gather::<L, _, _>(sums.len(), |lane| sums[lane]);
            for turn in 0..L::WIDTH {
                let digits = PerLane::<L, _>::new(L::WIDTH, |lane| {
                    let window = lowest + (lane + turn) % L::WIDTH;
                    match lane < count {
                        true => booth_digit(terms.lane(lane).1.as_ref(), WIDTH, window),
                        false => Digit::default(),
                    }
                });
                read_multiple(law, &table, &identity, &digits, &mut entry);
                let next = law.add::<L>(&sum, &entry);
                rotate::<L, _>(&mut sum, &next);
            }
            scatter::<L, _, _>(&sum, sums);
        }
    }
}

/// The sum of `count` terms (P, k), where each big-endian k has at most `bits` bits.
pub fn sum<M: Law, K: Copy + AsRef<[u8]>>(
    law: &M,
    count: usize,
    term: &dyn Fn(usize) -> (Point<M>, K),
    bits: usize,
) -> Point<M> {
    let (windows, mut total) = (bits / WIDTH + 1, law.identity());
    for lowest in (0..windows).step_by(PASS).rev() {
        let sums = &mut [law.identity(); PASS][..PASS.min(windows - lowest)];
        run_batch(&mut Pass { law, term, sums, lowest }, count);
        for sum in sums.iter().rev() {
            total = law.add::<M::Field>(&law.double_times(&total, WIDTH), sum);
        }
    }
    total
}
