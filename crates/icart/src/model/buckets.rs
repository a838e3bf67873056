//! The sums of many lists of public affine points.
//!
//! An affine addition costs three products and a division. Each round adds the points of every list
//! in pairs, and by Montgomery's trick all its divisions share one inversion, for three more products.

use alloc::vec::Vec;
use field_core::FiniteField;

/// Leaves each list with its sum alone, or empty if that is the identity. `terms` holds the lists
/// one after the other.
///
/// `slope` gives the line through two points as a fraction, or none if it is
/// vertical, and `along` their sum from its slope.
pub fn sum_lists_vartime<F: FiniteField>(
    terms: &mut [[F; 2]],
    lengths: &mut [usize],
    slope: impl Fn(&[F; 2], &[F; 2]) -> Option<[F; 2]>,
    along: impl Fn(F, &[F; 2], &[F; 2]) -> [F; 2],
) {
    let Some(one) = terms.first().map(|term| term[0].one_like()) else { return };
    // For each pair: its rise times the earlier runs, and its run. Later, its slope.
    let mut lines: Vec<Option<[F; 2]>> = Vec::with_capacity(terms.len() / 2);
    while lengths.iter().any(|&length| length > 1) {
        let (mut product, mut start) = (one, 0);
        lines.clear();
        for &length in &*lengths {
            for pair in terms[start..start + length].chunks_exact(2) {
                lines.push(slope(&pair[0], &pair[1]).map(|[rise, run]| {
                    let line = [rise * product, run];
                    product = product * run;
                    line
                }));
            }
            start += length;
        }
        let mut inverse = product.inverse_vartime();
        for [rise, run] in lines.iter_mut().rev().flatten() {
            (*rise, inverse) = (*rise * inverse, inverse * *run);
        }

        let (mut lines, mut read, mut written) = (lines.iter(), 0, 0);
        for length in &mut *lengths {
            let first = written;
            for line in lines.by_ref().take(*length / 2) {
                if let Some([slope, _]) = line {
                    terms[written] = along(*slope, &terms[read], &terms[read + 1]);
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
}
