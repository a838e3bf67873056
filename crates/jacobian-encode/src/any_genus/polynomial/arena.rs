//! The memory of a formula's polynomials. An allocation for each would take longer than the formula.

use alloc::{vec, vec::Vec};
use core::cell::Cell;
use field_core::internal::Lanes;

/// Memory that one formula after another may use.
pub struct Room<L> {
    values: Vec<L>,
    zero: L,
    one: L,
}

impl<L: Lanes> Room<L> {
    /// Room for `length` coefficients, in the field of `one`.
    pub fn new(length: usize, one: L) -> Self {
        let zero = one.constant(0);
        Self { values: vec![zero; length], zero, one }
    }

    /// Lends all of it to a formula.
    #[inline]
    pub fn arena(&mut self) -> Arena<'_, L> {
        Arena { free: Cell::new(&mut self.values), zero: self.zero, one: self.one }
    }
}

/// Hands out a [`Room`] piece by piece. How much a formula takes depends only on the curve.
pub struct Arena<'a, L> {
    free: Cell<&'a mut [L]>,
    pub zero: L,
    pub one: L,
}

impl<'a, L: Lanes> Arena<'a, L> {
    /// A piece that the caller must fill.
    #[inline]
    pub fn take(&self, length: usize) -> &'a mut [L] {
        let (piece, rest) = self.free.take().split_at_mut(length);
        self.free.set(rest);
        piece
    }

    /// A piece that holds `before` zeros, then `values`, then zeros.
    #[inline(never)]
    pub fn copy(&self, length: usize, before: usize, values: &[L]) -> &'a mut [L] {
        let piece = self.take(length);
        for (i, place) in piece.iter_mut().enumerate() {
            *place = *values.get(i.wrapping_sub(before)).unwrap_or(&self.zero);
        }
        piece
    }
}
