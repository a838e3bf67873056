//! Work on many elements, in the widest lanes that they fill.

use super::interleaved::{Interleaved, is_short};
use super::lanes::{FiniteField, Lanes, WithLanes};
use super::stack::FORMULA_VALUES;
use core::ops::Range;

/// The same work for each index of a batch.
///
#[doc = unstable_note!()]
pub trait BatchOperation<F> {
    /// As [`WithLanes::VALUES`].
    const VALUES: usize = FORMULA_VALUES;
    /// Whether each index waits on one chain of dependent products. Short lanes then go through the
    /// work several at a time, so that the CPU overlaps their chains.
    const INTERLEAVES: bool = false;

    /// Does the work for these indices, one a lane. There is at least one, and lanes may be left
    /// over.
    fn run<L: Lanes<Scalar = F>>(&mut self, indices: Range<usize>);
}

/// An operation, and the indices that it has yet to do.
struct Pending<'a, T>(&'a mut T, Range<usize>);

impl<T> Pending<'_, T> {
    /// Works in lanes of type `L`, as long as enough indices are left for them.
    #[inline(never)]
    fn drain<L: Lanes>(&mut self)
    where
        T: BatchOperation<L::Scalar>,
    {
        let Self(operation, rest) = self;
        while rest.len() >= L::MIN_OCCUPANCY {
            let end = rest.end.min(rest.start + L::WIDTH);
            operation.run::<L>(rest.start..end);
            rest.start = end;
        }
    }
}

impl<F: FiniteField, T: BatchOperation<F>> WithLanes<F> for Pending<'_, T> {
    const VALUES: usize = T::VALUES;

    fn run<L: Lanes<Scalar = F>>(mut self) {
        if const { L::WIDTH > 1 && T::INTERLEAVES && is_short::<L>() } {
            self.drain::<Interleaved<L, 2>>();
        } else if const { L::WIDTH > 1 } {
            self.drain::<L>();
        }
        if const { T::INTERLEAVES && F::INTERLEAVES } {
            self.drain::<Interleaved<F, 4>>();
            self.drain::<Interleaved<F, 2>>();
        }
        self.drain::<F>();
    }
}

/// Runs an operation on the indices below `count`, in order.
pub fn run_batch<F: FiniteField>(operation: &mut impl BatchOperation<F>, count: usize) {
    F::run_widest(Pending(operation, 0..count));
}

/// Whether these lanes are about four times as quick as single elements, as on IFMA.
pub const fn are_quick<L: Lanes>() -> bool {
    L::WIDTH >= 4 * L::MIN_OCCUPANCY
}

/// What a field's widest lanes are on this CPU.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Widest {
    /// Single elements.
    OneLane,
    /// Vectors that are not [quick](are_quick), as on AVX2.
    Slow,
    /// Vectors that are, as on IFMA.
    Quick,
}

impl Widest {
    pub fn of<F: FiniteField>() -> Self {
        let mut widest = Self::OneLane;
        F::run_widest(&mut widest);
        widest
    }
}

impl<F> WithLanes<F> for &mut Widest {
    fn run<L: Lanes<Scalar = F>>(self) {
        if L::WIDTH > 1 {
            *self = if are_quick::<L>() { Widest::Quick } else { Widest::Slow };
        }
    }
}

/// Whether a field's widest lanes on this CPU are about four times as quick as single elements.
pub fn has_quick_lanes<F: FiniteField>() -> bool {
    Widest::of::<F>() == Widest::Quick
}

/// Panics unless a batch has as many outputs as inputs.
#[track_caller]
pub fn check_lengths(inputs: usize, outputs: usize) {
    assert_eq!(inputs, outputs, "a batch needs one output for each input");
}
