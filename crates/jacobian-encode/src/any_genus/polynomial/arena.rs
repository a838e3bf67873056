//! The memory of a formula's polynomials. An allocation for each would take longer than the formula.

use alloc::vec::Vec;
use core::cell::Cell;
use field_core::internal::Lanes;

/// Memory that one formula after another may use. It is allocated in blocks, as they are first needed.
pub struct Room<L> {
    /// Each is twice as long as the one before it. The longest formula reaches the third.
    blocks: [Vec<L>; 8],
    first_length: usize,
    zero: L,
    one: L,
}

impl<L: Lanes> Room<L> {
    /// Room for polynomials of at most `longest` coefficients, in the field of `one`.
    pub fn new(longest: usize, one: L) -> Self {
        Self { blocks: Default::default(), first_length: 6 * longest, zero: one.constant(0), one }
    }

    /// Lends all of it to a formula.
    #[inline]
    pub fn arena(&mut self) -> Arena<'_, L> {
        Arena {
            free: Cell::default(),
            blocks: Cell::new(&mut self.blocks),
            next_length: Cell::new(self.first_length),
            zero: self.zero,
            one: self.one,
        }
    }
}

/// Hands out a [`Room`] piece by piece. How much a formula takes depends only on the curve.
pub struct Arena<'a, L> {
    /// What is left of the current block.
    free: Cell<&'a mut [L]>,
    blocks: Cell<&'a mut [Vec<L>]>,
    next_length: Cell<usize>,
    pub zero: L,
    pub one: L,
}

impl<'a, L: Lanes> Arena<'a, L> {
    /// A piece that the caller must fill.
    #[inline]
    pub fn take(&self, length: usize) -> &'a mut [L] {
        let mut free = self.free.take();
        if free.len() < length {
            free = self.next_block();
        }
        let (piece, rest) = free.split_at_mut(length);
        self.free.set(rest);
        piece
    }

    #[cold]
    fn next_block(&self) -> &'a mut [L] {
        let (block, later) =
            self.blocks.take().split_first_mut().expect("no formula needs every block");
        self.blocks.set(later);
        block.resize(self.next_length.replace(2 * self.next_length.get()), self.zero);
        block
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
