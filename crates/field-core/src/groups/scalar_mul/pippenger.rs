//! Σ kᵢPᵢ by Pippenger's bucket method, in variable time (section 4 of
//! <https://eprint.iacr.org/2012/549>).
//!
//! For each window of signed digits, the points with the digit ±d go to bucket d. The window's sum
//! Σ d·B(d) then takes two additions a bucket, as a sum of running sums.

use super::recode::booth_digit;
use super::running_sums::{Sum, add_vartime};
use crate::groups::{law::Law, mixed_addition::MixedAddition};
#[cfg(feature = "alloc")]
use {
    super::buckets::{Addend, sum_windows_vartime},
    super::digit::Digit,
    crate::groups::coordinates::MAX_WIDTH,
    alloc::vec,
    alloc::vec::Vec,
};

#[cfg(feature = "alloc")]
pub use super::buckets::{Buckets, sum_each_vartime};

/// Horner's rule on the sums of the windows, from the lowest up.
fn join_windows<M: Law>(
    law: &M,
    width: usize,
    windows: impl DoubleEndedIterator<Item = Sum<M>>,
) -> Sum<M> {
    windows.rfold(None, |high, low| {
        add_vartime(law, high.map(|high| law.double_times(&high, width)), low)
    })
}

/// The width that takes the fewest additions, if summing a bucket costs as much as three terms.
fn best_width(count: usize, bits: usize) -> usize {
    let cost = |width: &usize| (bits / width + 1) as u64 * (count as u64 + (3 << (width - 1)));
    (2..=16).min_by_key(cost).unwrap_or(2)
}

/// The sum of `count` terms (P, k), where each k has at most `bits` bits.
pub fn sum_vartime<M: MixedAddition, K: AsRef<[u8]>>(
    law: &M,
    count: usize,
    term: impl Fn(usize) -> (M::Point<M::Field>, K),
    bits: usize,
) -> M::Point<M::Field> {
    #[cfg(feature = "alloc")]
    return sum_by_vartime(law, count, term, bits, |buckets, sums| {
        sum_each_vartime(law, buckets, sums)
    });
    #[cfg(not(feature = "alloc"))]
    by_chunks(law, count, |start, count| sum_chunk(law, count, |i| term(start + i), bits))
}

/// The same where `sum_buckets(buckets, sums)` writes the sum of each bucket. Those are none at first.
#[cfg(feature = "alloc")]
pub fn sum_by_vartime<M: MixedAddition, K: AsRef<[u8]>>(
    law: &M,
    count: usize,
    term: impl Fn(usize) -> (M::Point<M::Field>, K),
    bits: usize,
    sum_buckets: impl Fn(Buckets<'_, Addend<M>>, &mut [Sum<M>]),
) -> M::Point<M::Field> {
    by_chunks(law, count, |start, count| {
        sum_chunk(law, count, |i| term(start + i), bits, &sum_buckets)
    })
}

/// The terms that share buckets. This bounds the memory.
const CHUNK: usize = if cfg!(feature = "alloc") { 1 << 20 } else { 64 };

/// The total of `sum(start, length)` over the chunks of `count` terms.
fn by_chunks<M: Law>(
    law: &M,
    count: usize,
    sum: impl Fn(usize, usize) -> Sum<M>,
) -> M::Point<M::Field> {
    let sums = (0..count).step_by(CHUNK).map(|start| sum(start, CHUNK.min(count - start)));
    sums.fold(None, |total, sum| add_vartime(law, total, sum)).unwrap_or(law.identity())
}

/// The points that become addends together.
#[cfg(feature = "alloc")]
const NORMALIZED: usize = 256;

/// Windows are sorted together until they have this many terms, so that a short sum fills the lanes too.
#[cfg(feature = "alloc")]
const ROUND: usize = 1 << 14;

/// A counting sort of one window's terms. It appends their places to `terms`, and counts them in
/// `lengths`, which starts at B(1). Addend i has the place 2i, and its negative 2i + 1.
#[cfg(feature = "alloc")]
fn sort_window(digits: impl Iterator<Item = Digit>, lengths: &mut [usize], terms: &mut Vec<u32>) {
    // The bucket and the place of each term whose digit is not zero.
    let mut unsorted = Vec::with_capacity(digits.size_hint().0);
    for (i, Digit { negative, magnitude }) in (0..).zip(digits) {
        if let Some(bucket) = magnitude.checked_sub(1) {
            lengths[bucket as usize] += 1;
            unsorted.push((bucket, 2 * i + u32::from(negative)));
        }
    }
    let (mut next, mut end) = (Vec::with_capacity(lengths.len()), terms.len());
    for length in lengths {
        next.push(end);
        end += *length;
    }
    terms.resize(end, 0);
    for (bucket, place) in unsorted {
        let next = &mut next[bucket as usize];
        terms[*next] = place;
        *next += 1;
    }
}

/// The terms are sorted by their buckets, so that all of those can be summed together.
#[cfg(feature = "alloc")]
fn sum_chunk<M: MixedAddition, K: AsRef<[u8]>>(
    law: &M,
    count: usize,
    term: impl Fn(usize) -> (M::Point<M::Field>, K),
    bits: usize,
    sum_buckets: &impl Fn(Buckets<'_, Addend<M>>, &mut [Sum<M>]),
) -> Sum<M> {
    let (mut addends, mut integers) = (Vec::with_capacity(2 * count), Vec::with_capacity(count));
    for start in (0..count).step_by(NORMALIZED) {
        let (points, ks): (Vec<_>, Vec<_>) = (start..count).take(NORMALIZED).map(&term).unzip();
        let mut ks = ks.into_iter();
        law.to_addends_vartime(&points, |addend| {
            if let Some((addend, k)) = addend.zip(ks.next()) {
                addends.extend([addend, law.negate_addend::<M::Field>(&addend)]);
                integers.push(k);
            }
        });
    }

    let width = best_width(integers.len(), bits);
    let (windows, length) = (bits / width + 1, 1 << (width - 1));
    let together = ROUND.div_ceil(integers.len().max(1));
    let (mut terms, mut sums) = (Vec::new(), Vec::new());
    let mut window_sums = Vec::with_capacity(windows);
    // The buckets of as many windows as there are lanes wait to be summed together.
    for low in (0..windows).step_by(MAX_WIDTH) {
        sums.clear();
        sums.resize(MAX_WIDTH.min(windows - low) * length, None);
        for (first, sums) in (low..).step_by(together).zip(sums.chunks_mut(together * length)) {
            let mut lengths = vec![0; sums.len()];
            terms.clear();
            for (window, lengths) in (first..).zip(lengths.chunks_mut(length)) {
                let digits = integers.iter().map(|k| booth_digit(k.as_ref(), width, window));
                sort_window(digits, lengths, &mut terms);
            }
            sum_buckets(Buckets { addends: &addends, terms: &terms, lengths: &lengths }, sums);
        }
        window_sums.extend(sum_windows_vartime(law, &sums, length));
    }
    join_windows(law, width, window_sums.into_iter().map(Some))
}

/// Without an allocator, a few terms and their buckets stay on the stack.
#[cfg(not(feature = "alloc"))]
fn sum_chunk<M: Law, K: AsRef<[u8]>>(
    law: &M,
    count: usize,
    term: impl Fn(usize) -> (M::Point<M::Field>, K),
    bits: usize,
) -> Sum<M> {
    let terms: [_; CHUNK] = core::array::from_fn(|i| (i < count).then(|| term(i)));
    let width = best_width(count, bits).min(4);
    let window = |index| {
        let mut buckets = [None; 9];
        for (p, k) in terms.iter().flatten() {
            let digit = booth_digit(k.as_ref(), width, index);
            if digit.magnitude > 0 {
                let signed = if digit.negative == 1 { law.negate(p) } else { *p };
                let bucket = &mut buckets[digit.magnitude as usize];
                *bucket = add_vartime(law, *bucket, Some(signed));
            }
        }
        super::running_sums::sum_window_vartime(law, &buckets[1..=1 << (width - 1)])
    };
    join_windows(law, width, (0..=bits / width).map(window))
}
