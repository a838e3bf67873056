//! The batches of a group: products, and bytes in both directions.

use super::codec::{Accept, DecodeError, Verdict, decode_lanes};
use super::coordinates::{MAX_WIDTH, gather, scatter};
use super::element::ElementOf;
use super::params::ProjectivePoint;
use super::{format::ByteFormat, group_law::GroupLaw, law::Law, model::Model};
use crate::arithmetic::batch::{BatchOperation, check_lengths, run_batch};
use crate::arithmetic::stack::{FORMULA_VALUES, MULTIPLICATION_VALUES};
use crate::arithmetic::{lanes::Lanes, per_lane::PerLane};
use core::ops::Range;
use subtle::{Choice, ConditionallySelectable};

#[inline(never)]
fn load<G: GroupLaw, E: ElementOf<G>, L: Lanes<Scalar = G::Field>>(
    elements: &[E],
) -> ProjectivePoint<G, L> {
    gather::<L, _, _>(elements.len(), |lane| elements[lane].to_projective())
}

/// Writes the first lanes to `elements`.
#[inline(never)]
pub fn store<G: GroupLaw, E: ElementOf<G>, L: Lanes<Scalar = G::Field>>(
    lanes: &ProjectivePoint<G, L>,
    elements: &mut [E],
) {
    let points = &mut [G::model().identity(); MAX_WIDTH][..elements.len()];
    scatter::<L, _, _>(lanes, points);
    for (element, point) in elements.iter_mut().zip(points) {
        *element = E::from_projective(*point);
    }
}

/// The factors of these indices. A lone factor serves every index.
fn factors<T>(all: &[T], indices: Range<usize>) -> &[T] {
    if all.len() == 1 { all } else { &all[indices] }
}

struct Multiply<'a, G: GroupLaw, E> {
    elements: &'a [E],
    scalars: &'a [G::Scalar],
    products: &'a mut [E],
}

impl<G: GroupLaw, E: ElementOf<G>> BatchOperation<G::Field> for Multiply<'_, G, E> {
    const VALUES: usize = MULTIPLICATION_VALUES * G::Model::GENUS;

    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let points = load::<G, E, L>(factors(self.elements, indices.clone()));
        let scalars = factors(self.scalars, indices.clone());
        let k = &PerLane::new(scalars.len(), |lane| &scalars[lane]);
        store::<G, E, L>(&G::multiply(&points, k), &mut self.products[indices]);
    }
}

/// The product of each element and its scalar. Either may be one for all products.
#[inline(never)]
pub fn multiply<G: GroupLaw, E: ElementOf<G>>(
    elements: &[E],
    scalars: &[G::Scalar],
    products: &mut [E],
) {
    let count = products.len();
    debug_assert!([elements.len(), scalars.len()].iter().all(|&n| n == 1 || n == count));
    run_batch(&mut Multiply::<G, E> { elements, scalars, products }, count);
}

/// The bytes of each element.
#[inline(never)]
pub fn compress<G: GroupLaw, E: ElementOf<G>>(elements: &[E], bytes: &mut [G::Repr]) {
    check_lengths(elements.len(), bytes.len());
    bytes.fill(G::Repr::default());
    G::Format::write_batch(&G::model(), |index| elements[index].to_projective(), bytes);
}

struct Decompress<'a, G: GroupLaw, E> {
    bytes: &'a [G::Repr],
    elements: &'a mut [E],
    /// The index and the verdict of the first bad bytes, once there are any.
    index: u64,
    verdict: Verdict,
}

impl<G: GroupLaw, E: ElementOf<G>> BatchOperation<G::Field> for Decompress<'_, G, E> {
    const VALUES: usize = FORMULA_VALUES * G::Model::GENUS;

    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let points = &mut [G::model().identity(); MAX_WIDTH][..indices.len()];
        let (bytes, mut verdicts) = (&self.bytes[indices.clone()], [Verdict::default(); MAX_WIDTH]);
        decode_lanes::<G, G::Format, _, L>(bytes, Accept::Subgroup, points, &mut verdicts);
        for (lane, index) in indices.enumerate() {
            self.elements[index] = E::from_projective(points[lane]);
            let all_valid = self.verdict.valid;
            self.index.conditional_assign(&(index as u64), all_valid);
            self.verdict.on_curve.conditional_assign(&verdicts[lane].on_curve, all_valid);
            self.verdict.valid &= verdicts[lane].valid;
        }
    }
}

/// The element of each encoding.
#[inline(never)]
pub fn decompress<G: GroupLaw, E: ElementOf<G>>(
    bytes: &[G::Repr],
    elements: &mut [E],
) -> Result<(), DecodeError> {
    check_lengths(bytes.len(), elements.len());
    let yes = Choice::from(1);
    let verdict = Verdict { on_curve: yes, valid: yes };
    let mut operation = Decompress::<G, E> { bytes, elements, index: 0, verdict };
    run_batch(&mut operation, bytes.len());
    operation.verdict.into_result(operation.index as usize)
}
