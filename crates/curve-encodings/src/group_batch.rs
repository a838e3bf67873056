//! `hash_batch` of a group that is built at run time.
//!
//! Such a group may know its curve only as an [`Encoding`], whose maps take their own lanes. So the
//! points of a round pass through memory, and are then added with a message in each lane.

use alloc::vec::Vec;
use core::{array::from_fn, ops::Range};
use field_core::internal::{BatchOperation, HashToGroup, Lanes, for_each_round, run_batch};
use field_core::{Dst, Expander, FiniteField};
use icart::{Encoding, Point};

/// The steps of a hash that follow its maps, for every kind of lanes.
pub trait FinishHashes<F: FiniteField>: HashToGroup<F> {
    /// What a hash gives.
    type Element;

    /// Adds the points (x : y : z) of each lane, and clears the cofactor. It appends the results of the
    /// first `count` lanes to `elements`.
    fn finish<L: Lanes<Scalar = F>>(
        &self,
        points: &[[L; 3]],
        count: usize,
        elements: &mut Vec<Self::Element>,
    );
}

struct Round<'a, F: FiniteField, G: FinishHashes<F>> {
    group: &'a G,
    /// The points of each message, one message after the other.
    points: &'a [Point<F>],
    elements: &'a mut Vec<G::Element>,
}

impl<F: FiniteField, G: FinishHashes<F>> BatchOperation<F> for Round<'_, F, G> {
    fn run<L: Lanes<Scalar = F>>(&mut self, messages: Range<usize>) {
        let maps = 2 * self.group.genus();
        let point = |lane: usize, i: usize| {
            &self.points[(messages.start + lane).min(messages.end - 1) * maps + i]
        };
        let in_lanes = |i| from_fn(|axis| L::gather(|lane| point(lane, i).projective()[axis]));
        let points: Vec<[L; 3]> = (0..maps).map(in_lanes).collect();
        self.group.finish(&points, messages.len(), self.elements);
    }
}

/// The hash of each message.
///
/// # Panics
/// If the expander cannot serve one hash, which the group has checked.
pub fn hash_group_batch<F: FiniteField, G: FinishHashes<F>>(
    (group, curve, expander): (&G, &impl Encoding<Field = F>, &Expander),
    messages: &[impl AsRef<[u8]>],
    dst: &Dst,
) -> Vec<G::Element> {
    let messages: Vec<&[u8]> = messages.iter().map(AsRef::as_ref).collect();
    let (mut elements, maps) = (Vec::with_capacity(messages.len()), 2 * group.genus());
    let rounds = for_each_round(group, expander, (&messages, dst), &mut |inputs| {
        let points = &mut Vec::from_iter(inputs.iter().map(|&t| Point::from_affine(t, t)));
        curve.map_hashed_batch(inputs, maps, points);
        run_batch(&mut Round { group, points, elements: &mut elements }, inputs.len() / maps);
    });
    rounds.expect("the expander was checked");
    elements
}
