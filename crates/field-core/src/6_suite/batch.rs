//! Work on many elements, in the widest lanes that they fill.

use super::codec::{decode_lanes, gather, scatter};
use super::element::Form;
use super::group::{self, GroupLaw, Raw};
use super::{law::Law, windows};
use crate::arithmetic::lanes::{FiniteField, Job, Lanes};
use crate::backend::{sha2_lanes::MESSAGES, valgrind::declassify};
use core::{fmt, ops::Range};
use ff::PrimeField;
use subtle::{Choice, ConditionallySelectable};

/// The elements of one round: as many as the widest lanes hold.
pub const ROUND: usize = MESSAGES;

/// Something that gives one element for each index.
pub trait Task<G: GroupLaw> {
    /// Gets ready for a round of these indices.
    fn prepare(&mut self, _round: Range<usize>) {}
    /// Computes the elements from the index `start` on, one a lane.
    fn run<L: Lanes<Scalar = G::Field>>(&mut self, start: usize, elements: &mut [Raw<G>]);
}

struct Rounds<'a, G: GroupLaw, T> {
    task: &'a mut T,
    count: usize,
    store: &'a mut dyn FnMut(usize, Raw<G>),
}

impl<G: GroupLaw, T: Task<G>> Job<G::Field> for Rounds<'_, G, T> {
    fn run<L: Lanes<Scalar = G::Field>>(self) {
        let mut buffer = [G::model().identity(); ROUND];
        for start in (0..self.count).step_by(ROUND) {
            let round = &mut buffer[..ROUND.min(self.count - start)];
            self.task.prepare(start..start + round.len());
            for (elements, start) in round.chunks_mut(L::WIDTH).zip((start..).step_by(L::WIDTH)) {
                if elements.len() >= L::FEWEST {
                    self.task.run::<L>(start, elements);
                } else {
                    elements
                        .chunks_mut(1)
                        .zip(start..)
                        .for_each(|(one, index)| self.task.run::<G::Field>(index, one));
                }
            }
            round.iter().zip(start..).for_each(|(element, index)| (self.store)(index, *element));
        }
    }
}

/// Fills `outputs`, after a check that there are `count` of them.
pub fn run<G: GroupLaw, E: Form<G>>(task: &mut impl Task<G>, count: usize, outputs: &mut [E]) {
    assert_eq!(count, outputs.len(), "a batch needs one output for each input");
    G::Field::run_widest(Rounds {
        task,
        count,
        store: &mut |index, raw| outputs[index] = E::from_raw(raw),
    });
}

/// The products of elements by one scalar.
pub struct Multiply<'a, G: GroupLaw, E>(pub &'a [E], pub &'a G::Scalar);

impl<G: GroupLaw, E: Form<G>> Task<G> for Multiply<'_, G, E> {
    fn run<L: Lanes<Scalar = G::Field>>(&mut self, start: usize, elements: &mut [Raw<G>]) {
        elements
            .iter_mut()
            .zip(&self.0[start..])
            .for_each(|(raw, element)| *raw = element.to_raw());
        scatter::<G, L>(&group::multiply::<G, L>(&gather::<G, L>(elements), self.1), elements);
    }
}

/// Some bytes in a batch are no element of the group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DecodeError {
    /// The first place in the batch that has such bytes.
    pub index: usize,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the bytes at index {} encode no element of the group", self.index)
    }
}

impl core::error::Error for DecodeError {}

struct Decode<'a, G: GroupLaw> {
    bytes: &'a [G::Repr],
    all_valid: Choice,
    /// The first bad index, once there is one.
    index: u64,
}

impl<G: GroupLaw> Task<G> for Decode<'_, G> {
    fn run<L: Lanes<Scalar = G::Field>>(&mut self, start: usize, elements: &mut [Raw<G>]) {
        let (bytes, mut verdicts) =
            (&self.bytes[start..][..elements.len()], [Choice::from(1); ROUND]);
        decode_lanes::<G, G::Format, _, L>(bytes, false, elements, &mut verdicts);
        for (&valid, index) in verdicts[..bytes.len()].iter().zip(start as u64..) {
            self.index.conditional_assign(&index, self.all_valid);
            self.all_valid &= valid;
        }
    }
}

pub fn decode<G: GroupLaw, E: Form<G>>(
    bytes: &[G::Repr],
    elements: &mut [E],
) -> Result<(), DecodeError> {
    let mut task = Decode::<G> { bytes, all_valid: 1.into(), index: 0 };
    run(&mut task, bytes.len(), elements);
    if declassify(task.all_valid) {
        Ok(())
    } else {
        Err(DecodeError { index: task.index as usize })
    }
}

/// Σ kᵢPᵢ.
pub fn multiscalar_vartime<G: GroupLaw, E: Form<G>>(
    elements: &[E],
    scalars: &[G::Scalar],
) -> Raw<G> {
    /// The terms that share buckets, if they must fit on the stack.
    #[cfg(not(feature = "alloc"))]
    const CHUNK: usize = 64;
    #[cfg(feature = "alloc")]
    const CHUNK: usize = 1 << 14;
    assert_eq!(elements.len(), scalars.len(), "a sum needs one scalar for each element");
    let ladder = G::ladder();
    let sums = elements.chunks(CHUNK).zip(scalars.chunks(CHUNK)).map(|(elements, scalars)| {
        let term = |i: usize| (G::enter(&elements[i].to_raw()), G::ladder_integer(&scalars[i]));
        if elements.len() < 8 {
            let products = (0..elements.len()).map(term).map(|(p, k)| G::climb(&p, k.as_ref()));
            return products.fold(ladder.identity(), |sum, product| ladder.add(&sum, &product));
        }
        #[cfg(not(feature = "alloc"))]
        let terms: [_; CHUNK] = core::array::from_fn(|i| term(i.min(elements.len() - 1)));
        #[cfg(feature = "alloc")]
        let terms: alloc::vec::Vec<_> = (0..elements.len()).map(term).collect();
        windows::bucket_sum_vartime(&ladder, &terms[..elements.len()], G::Scalar::NUM_BITS as usize)
    });
    G::leave(&sums.fold(ladder.identity(), |sum, part| ladder.add(&sum, &part)))
}
