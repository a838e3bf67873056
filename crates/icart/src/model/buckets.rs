//! The sums of many lists of public affine points.
//!
//! An affine addition costs three products and a division. Each round adds the points of every list
//! in pairs, and by Montgomery's trick all its divisions share one inversion, for three more products.

use alloc::{vec, vec::Vec};
use field_core::FiniteField;
use field_core::internal::{divide_each, pippenger::Buckets};

/// Hands out the index and the sum of each list, unless that is the identity.
///
/// `slope` gives the line through two points as a fraction, or none if it is
/// vertical, and `along` their sum from its slope.
pub fn sum_lists_vartime<F: FiniteField>(
    Buckets { addends, terms, lengths }: Buckets<'_, [F; 2]>,
    slope: impl Fn(&[F; 2], &[F; 2]) -> Option<[F; 2]>,
    along: impl Fn(F, &[F; 2], &[F; 2]) -> [F; 2],
    mut store: impl FnMut(usize, [F; 2]),
) {
    let mut terms: Vec<_> = terms.iter().map(|&place| addends[place as usize]).collect();
    let mut lengths = lengths.to_vec();
    // For each pair: the rise and the run of its line, if that is not vertical.
    let mut lines: Vec<Option<[F; 2]>> = Vec::with_capacity(terms.len() / 2);
    let Some(one) = terms.first().map(|term| term[0].one_like()) else { return };
    let mut slopes = vec![one; terms.len() / 2];
    while lengths.iter().any(|&length| length > 1) {
        let mut start = 0;
        lines.clear();
        for &length in &*lengths {
            let pairs = terms[start..start + length].chunks_exact(2);
            lines.extend(pairs.map(|pair| slope(&pair[0], &pair[1])));
            start += length;
        }
        let run = |i: usize| lines[i].map_or(one, |[_, run]| run);
        let times_rise = |i: usize, x| lines[i].map_or(x, |[rise, _]| rise * x);
        divide_each(times_rise, run, &mut slopes[..lines.len()], F::inverse_vartime);

        let (mut lines, mut read, mut written) = (lines.iter().zip(&slopes), 0, 0);
        for length in &mut *lengths {
            let first = written;
            for (line, &slope) in lines.by_ref().take(*length / 2) {
                if line.is_some() {
                    terms[written] = along(slope, &terms[read], &terms[read + 1]);
                    written += 1;
                }
                read += 2;
            }
            if *length % 2 == 1 {
                terms[written] = terms[read];
                (read, written) = (read + 1, written + 1);
            }
            *length = written - first;
        }
    }
    let lists = (0..lengths.len()).filter(|&list| lengths[list] == 1);
    lists.zip(terms).for_each(|(list, sum)| store(list, sum));
}
