//! The sums of Pippenger's method in lanes: those of the buckets, and then those of the windows.

use super::running_sums::{Sum, add_vartime, sum_of_running_sums, sum_window_vartime};
use crate::arithmetic::batch::{BatchOperation, run_batch};
use crate::arithmetic::lanes::Lanes;
use crate::backend::prefetch::prefetch;
use crate::groups::coordinates::{CoordinateArray, MAX_WIDTH, assign_where, scatter};
use crate::groups::{law::Law, law::Point, mixed_addition::MixedAddition};
use alloc::{vec, vec::Vec};
use core::{array::from_fn, ops::Range};

pub type Addend<M> = <M as MixedAddition>::Addend<<M as Law>::Field>;

/// P + Q, whatever they are.
#[inline]
fn add<M: MixedAddition, L: Lanes<Scalar = M::Field>>(
    law: &M,
    p: &M::Point<L>,
    q: &M::Addend<L>,
) -> M::Point<L> {
    if const { M::MIXED_IS_COMPLETE } {
        law.add_mixed(p, q)
    } else {
        law.add(p, &law.addend_to_point(q))
    }
}

/// Writes a point to each lane, and copies none on the way.
#[inline(never)]
fn gather_into<L: Lanes, A: CoordinateArray<L>, B: CoordinateArray<L::Scalar>>(
    lanes: &mut A,
    points: &[&B; MAX_WIDTH],
) {
    for i in 0..A::LEN {
        *lanes.at_mut(i) = L::gather(|lane| *points[lane].at(i));
    }
}

/// The terms of some buckets, sorted by bucket.
#[derive(Debug)]
pub struct Buckets<'a, A> {
    /// Every addend and its negative.
    pub addends: &'a [A],
    /// The place in `addends` of each term, one bucket after the other.
    pub terms: &'a [u32],
    /// The number of terms in each bucket.
    pub lengths: &'a [usize],
}

/// The most terms that one lane takes. A longer bucket is cut into pieces, so that it fills many.
const PIECE: usize = 64;

struct SumPieces<'a, M: MixedAddition> {
    law: &'a M,
    addends: &'a [Addend<M>],
    /// The bucket and the terms of each piece, from the shortest to the longest.
    pieces: &'a [(usize, &'a [u32])],
    /// Room for the sum in each lane.
    starts: Vec<Point<M>>,
    sums: &'a mut [Sum<M>],
}

impl<M: MixedAddition> BatchOperation<M::Field> for SumPieces<'_, M> {
    /// Neighbours are about equally long. They advance together while enough of them have terms
    /// left, and the others then finish alone.
    fn run<L: Lanes<Scalar = M::Field>>(&mut self, indices: Range<usize>) {
        let (law, addends, group) = (self.law, self.addends, &self.pieces[indices]);
        let together = group[group.len() - L::MIN_OCCUPANCY].1.len();
        let lists: [_; MAX_WIDTH] = from_fn(|lane| group[lane.min(group.len() - 1)].1);
        // The addends of a step are on their way while those of the one before are added. A lane
        // whose terms have ended reads its last one again.
        let mut ahead = lists.map(|list| &addends[list[0] as usize]);
        let mut read = |step: usize, term: &mut M::Addend<L>| {
            gather_into(term, &ahead);
            for (addend, list) in ahead.iter_mut().zip(&lists).take(L::WIDTH) {
                if let Some(&place) = list.get(step + 1) {
                    *addend = &addends[place as usize];
                    prefetch(*addend);
                }
            }
        };
        let mut term = CoordinateArray::from_fn(|_| L::splat(*addends[0].at(0)));
        read(0, &mut term);
        let mut sum = law.addend_to_point::<L>(&term);
        let mut goes_on = L::splat_mask(1.into());
        for step in 1..together {
            read(step, &mut term);
            if step >= lists[0].len() {
                goes_on = L::gather_mask(|lane| u8::from(step < lists[lane].len()).into());
            }
            let next = add::<M, L>(law, &sum, &term);
            assign_where::<L, _>(&mut sum, goes_on, &next);
        }
        let starts = &mut self.starts[..group.len()];
        scatter::<L, _, _>(&sum, starts);
        for (&(bucket, terms), &start) in group.iter().zip(&*starts) {
            let rest = terms.iter().skip(together);
            let sum = rest.fold(start, |sum, &place| add(law, &sum, &addends[place as usize]));
            self.sums[bucket] = add_vartime(law, self.sums[bucket], Some(sum));
        }
    }
}

/// Writes the sum of each bucket that is not empty.
pub fn sum_each_vartime<M: MixedAddition>(
    law: &M,
    Buckets { addends, mut terms, lengths }: Buckets<'_, Addend<M>>,
    sums: &mut [Sum<M>],
) {
    let mut pieces = Vec::with_capacity(lengths.len());
    for (bucket, list) in lengths.iter().filter_map(|&length| terms.split_off(..length)).enumerate()
    {
        match *list {
            [place] => sums[bucket] = Some(law.addend_to_point(&addends[place as usize])),
            _ => pieces.extend(list.chunks(PIECE).map(|piece| (bucket, piece))),
        }
    }
    pieces.sort_unstable_by_key(|(_, piece)| piece.len());
    let starts = vec![law.identity(); MAX_WIDTH];
    run_batch(&mut SumPieces { law, addends, pieces: &pieces, starts, sums }, pieces.len());
}

struct SumWindows<'a, M: Law> {
    law: &'a M,
    /// The sums of each window's buckets, up to the last that has one.
    windows: &'a [&'a [Sum<M>]],
    sums: &'a mut [Point<M>],
}

impl<M: Law> BatchOperation<M::Field> for SumWindows<'_, M> {
    fn run<L: Lanes<Scalar = M::Field>>(&mut self, indices: Range<usize>) {
        let (law, identity) = (self.law, self.law.identity());
        let (windows, sums) = (&self.windows[indices.clone()], &mut self.sums[indices]);
        if const { L::WIDTH == 1 } {
            sums[0] = sum_window_vartime(law, windows[0]).unwrap_or(identity);
            return;
        }
        let mut lanes = M::splat::<L>(&identity);
        let bucket = |d: usize| {
            let sum = |lane: usize| windows.get(lane)?.get(d)?.as_ref();
            gather_into::<L, _, _>(&mut lanes, &from_fn(|lane| sum(lane).unwrap_or(&identity)));
            lanes
        };
        let length = windows.iter().map(|buckets| buckets.len()).max().unwrap_or(0);
        if let Some(sum) = sum_of_running_sums((0..length).map(bucket), |p, q| law.add::<L>(p, q)) {
            scatter::<L, _, _>(&sum, sums);
        }
    }
}

/// Σ d·B(d) for each window of `length` buckets.
pub fn sum_windows_vartime<M: Law>(law: &M, buckets: &[Sum<M>], length: usize) -> Vec<Point<M>> {
    let used = |buckets: &[Sum<M>]| buckets.iter().rposition(Option::is_some).map_or(0, |d| d + 1);
    let windows: Vec<_> = buckets.chunks(length).map(|buckets| &buckets[..used(buckets)]).collect();
    let mut sums = vec![law.identity(); windows.len()];
    run_batch(&mut SumWindows { law, windows: &windows, sums: &mut sums }, windows.len());
    sums
}
