//! Work on many elements, in the widest lanes that they fill.

use super::codec::{Accept, DecodeError, Verdict, decode_lanes, encode, normalize_each};
use super::coordinates::{gather, scatter};
use super::element::ElementOf;
use super::params::ProjectivePoint;
use super::{format::ByteFormat, group_law::GroupLaw, law::Law};
use crate::arithmetic::lanes::{FORMULA_VALUES, FiniteField, Lanes, WithLanes};
use crate::backend::sha2_lanes::MESSAGES;
use core::ops::Range;
use subtle::{Choice, ConditionallySelectable};

/// The elements of one round: as many as the widest lanes hold.
pub const ROUND: usize = MESSAGES;

/// The same work for each index of a batch.
pub trait BatchOperation<F> {
    /// As [`WithLanes::VALUES`].
    const VALUES: usize = FORMULA_VALUES;

    /// Gets ready for a round of these indices.
    fn start_round(&mut self, _round: Range<usize>) {}
    /// Does the work for these indices, one a lane.
    fn run<L: Lanes<Scalar = F>>(&mut self, indices: Range<usize>);
}

/// An operation and the length of its batch.
struct Rounds<'a, T>(&'a mut T, usize);

impl<F: FiniteField, T: BatchOperation<F>> WithLanes<F> for Rounds<'_, T> {
    const VALUES: usize = T::VALUES;

    fn run<L: Lanes<Scalar = F>>(self) {
        let Self(operation, count) = self;
        for start in (0..count).step_by(L::WIDTH) {
            if start % ROUND == 0 {
                operation.start_round(start..count.min(start + ROUND));
            }
            let indices = start..count.min(start + L::WIDTH);
            if indices.len() >= L::MIN_OCCUPANCY {
                operation.run::<L>(indices);
            } else {
                indices.for_each(|index| operation.run::<F>(index..index + 1));
            }
        }
    }
}

/// Runs an operation, after a check that it has as many outputs as inputs.
pub fn run<F: FiniteField>(operation: &mut impl BatchOperation<F>, inputs: usize, outputs: usize) {
    assert_eq!(inputs, outputs, "a batch needs one output for each input");
    F::run_widest(Rounds(operation, inputs));
}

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
    let points = &mut [G::model().identity(); ROUND][..elements.len()];
    scatter::<L, _, _>(lanes, points);
    for (element, point) in elements.iter_mut().zip(points) {
        *element = E::from_projective(*point);
    }
}

struct Multiply<'a, G: GroupLaw, E> {
    elements: &'a [E],
    scalar: &'a G::Scalar,
    products: &'a mut [E],
}

impl<G: GroupLaw, E: ElementOf<G>> BatchOperation<G::Field> for Multiply<'_, G, E> {
    /// A table has up to 64.
    const VALUES: usize = FORMULA_VALUES + 64;

    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let points = load::<G, E, L>(&self.elements[indices.clone()]);
        store::<G, E, L>(&G::multiply(&points, self.scalar), &mut self.products[indices]);
    }
}

/// The products of elements by one scalar.
pub fn multiply<G: GroupLaw, E: ElementOf<G>>(
    elements: &[E],
    scalar: &G::Scalar,
    products: &mut [E],
) {
    let outputs = products.len();
    run(&mut Multiply::<G, E> { elements, scalar, products }, elements.len(), outputs);
}

struct Compress<'a, G: GroupLaw, E>(&'a [E], &'a mut [G::Repr]);

impl<G: GroupLaw, E: ElementOf<G>> BatchOperation<G::Field> for Compress<'_, G, E> {
    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let points = load::<G, E, L>(&self.0[indices.clone()]);
        G::Format::write_lanes::<L>(&G::model(), &points, &mut self.1[indices]);
    }
}

/// The bytes of each element.
pub fn compress<G: GroupLaw, E: ElementOf<G>>(elements: &[E], bytes: &mut [G::Repr]) {
    let (inputs, outputs) = (elements.len(), bytes.len());
    if const { G::Format::PROJECTIVE } {
        run(&mut Compress::<G, E>(elements, bytes), inputs, outputs);
    } else {
        assert_eq!(inputs, outputs, "a batch needs one output for each input");
        let write = |index: usize, point| bytes[index] = encode::<G, G::Format, _>(&point);
        normalize_each(&G::model(), inputs, |index| elements[index].to_projective(), write);
    }
}

struct Decompress<'a, G: GroupLaw, E> {
    bytes: &'a [G::Repr],
    elements: &'a mut [E],
    /// The index and the verdict of the first bad bytes, once there are any.
    index: u64,
    verdict: Verdict,
}

impl<G: GroupLaw, E: ElementOf<G>> BatchOperation<G::Field> for Decompress<'_, G, E> {
    fn run<L: Lanes<Scalar = G::Field>>(&mut self, indices: Range<usize>) {
        let points = &mut [G::model().identity(); ROUND][..indices.len()];
        let (bytes, mut verdicts) = (&self.bytes[indices.clone()], [Verdict::default(); ROUND]);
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
pub fn decompress<G: GroupLaw, E: ElementOf<G>>(
    bytes: &[G::Repr],
    elements: &mut [E],
) -> Result<(), DecodeError> {
    let (outputs, yes) = (elements.len(), Choice::from(1));
    let verdict = Verdict { on_curve: yes, valid: yes };
    let mut operation = Decompress::<G, E> { bytes, elements, index: 0, verdict };
    run(&mut operation, bytes.len(), outputs);
    operation.verdict.into_result(operation.index as usize)
}
