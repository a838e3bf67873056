//! The sum Σ d·B(d) of one window of Pippenger's buckets, in two additions a bucket.

use crate::groups::law::{Law, Point};

/// A sum of public points, or none for the identity.
pub type Sum<M> = Option<Point<M>>;

pub fn add_vartime<M: Law>(law: &M, a: Sum<M>, b: Sum<M>) -> Sum<M> {
    match (&a, &b) {
        (Some(p), Some(q)) => Some(law.add_vartime(p, q)),
        _ => a.or(b),
    }
}

/// Σ d·B(d), where `buckets` starts at B(1). It is the sum of B(d) + B(d + 1) + … over every d.
#[inline]
pub fn sum_of_running_sums<P: Copy>(
    mut buckets: impl DoubleEndedIterator<Item = P>,
    add: impl Fn(&P, &P) -> P,
) -> Option<P> {
    let mut running = buckets.next_back()?;
    let mut sum = running;
    for bucket in buckets.rev() {
        running = add(&running, &bucket);
        sum = add(&sum, &running);
    }
    Some(sum)
}

/// The same on single points, where an empty bucket costs less.
pub fn sum_window_vartime<M: Law>(law: &M, buckets: &[Sum<M>]) -> Sum<M> {
    sum_of_running_sums(buckets.iter().copied(), |&a, &b| add_vartime(law, a, b))?
}
