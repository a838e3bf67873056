//! A group's sums Σ kᵢPᵢ, each by the method that suits its number of terms.
//!
//! The limits between the methods are where their times cross, on most of the built-in suites.

use super::group_law::{GroupLaw, multiply};
use super::params::{ProjectivePoint, SubgroupLawOf, big_endian, entered_scalar};
use super::scalar_mul::secret_sum;
use super::{law::Law, subgroup_law::SubgroupLaw};
use crate::arithmetic::{batch::has_quick_lanes, select::Select};
use ff::PrimeField;

/// Pᵢ, by its index.
type Points<'a, G> = &'a dyn Fn(usize) -> ProjectivePoint<G>;

/// The sum for secret points and scalars.
#[inline(never)]
pub fn multiscalar<G: GroupLaw>(point: Points<'_, G>, scalars: &[G::Scalar]) -> ProjectivePoint<G> {
    let fewest_for_windows = if has_quick_lanes::<G::Field>() { 4 } else { 8 };
    if scalars.len() < fewest_for_windows {
        return total::<G>(scalars.iter().enumerate().map(|(i, k)| multiply::<G>(&point(i), k)));
    }
    let (law, top) = (&G::subgroup_law(), G::Scalar::NUM_BITS as usize - 1);
    // If k has the top bit of ℓ, then −k has not. That saves a window, and so often a vector of them.
    let term = |i: usize| {
        let (p, k) = (law.enter::<G::Field>(&point(i)), entered_scalar::<G>(&scalars[i]));
        let bytes = big_endian(&k);
        let is_long = (bytes.as_ref()[bytes.as_ref().len() - 1 - top / 8] >> (top % 8) & 1).into();
        let signed = SubgroupLawOf::<G>::select::<G::Field>(is_long, &law.negate(&p), &p);
        (signed, big_endian(&G::Scalar::select(is_long, -k, k)))
    };
    law.leave::<G::Field, _>(&secret_sum::sum(law, scalars.len(), &term, top))
}

/// The sum for public ones.
#[inline(never)]
pub fn multiscalar_vartime<G: GroupLaw>(
    point: Points<'_, G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    match scalars.len() {
        8..96 if has_quick_lanes::<G::Field>() => multiscalar::<G>(point, scalars),
        ..24 => sum_by_pairs_vartime::<G>(point, scalars),
        _ => sum_by_buckets_vartime::<G>(point, scalars),
    }
}

/// The same, two terms at a time.
fn sum_by_pairs_vartime<G: GroupLaw>(
    point: Points<'_, G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    let (pairs, last) = scalars.as_chunks();
    let pair = |(i, k)| G::multiply_two_vartime(&[point(2 * i), point(2 * i + 1)], k);
    let last = last.iter().map(|k| multiply::<G>(&point(scalars.len() - 1), k));
    total::<G>(pairs.iter().enumerate().map(pair).chain(last))
}

/// The same by Pippenger's method.
#[inline(never)]
pub fn sum_by_buckets_vartime<G: GroupLaw>(
    point: Points<'_, G>,
    scalars: &[G::Scalar],
) -> ProjectivePoint<G> {
    let law = &G::subgroup_law();
    let term = |i: usize| {
        (law.enter::<G::Field>(&point(i)), big_endian(&entered_scalar::<G>(&scalars[i])))
    };
    let sum = law.multiscalar_vartime(scalars.len(), term, G::Scalar::NUM_BITS as usize);
    law.leave::<G::Field, _>(&sum)
}

fn total<G: GroupLaw>(points: impl Iterator<Item = ProjectivePoint<G>>) -> ProjectivePoint<G> {
    points.reduce(|sum, p| G::add(&sum, &p)).unwrap_or_else(|| G::model().identity())
}
