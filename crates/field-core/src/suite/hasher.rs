//! Hashing a message that arrives in pieces.

use crate::{Dst, Suite, hash::Expander};
use core::fmt;

/// A message in progress, from [`Suite::hasher`]. Only the bytes count, not how they were cut.
/// With `std` it is an `io::Write`.
pub struct Hasher<'a, S: Suite> {
    expander: Expander<S::Hash>,
    dst: &'a Dst,
}

impl<'a, S: Suite> Hasher<'a, S> {
    pub(super) fn new(dst: &'a Dst) -> Self {
        Self { expander: Expander::default(), dst }
    }

    /// Appends a piece.
    pub fn update(&mut self, piece: &[u8]) {
        self.expander.update(piece);
    }

    /// Appends a piece, in a chain of calls.
    #[must_use]
    pub fn chain(mut self, piece: &[u8]) -> Self {
        self.update(piece);
        self
    }

    /// [`Suite::hash`] of the pieces.
    pub fn finish_hash(self) -> S::Output {
        S::finish(&self.expander, self.dst, true)
    }

    /// [`Suite::encode`] of the pieces.
    pub fn finish_encode(self) -> S::Output {
        S::finish(&self.expander, self.dst, false)
    }
}

impl<S: Suite> Clone for Hasher<'_, S> {
    fn clone(&self) -> Self {
        Self { expander: self.expander.clone(), dst: self.dst }
    }
}

impl<S: Suite> fmt::Debug for Hasher<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hasher").field("dst", self.dst).finish_non_exhaustive()
    }
}

#[cfg(feature = "std")]
impl<S: Suite> std::io::Write for Hasher<'_, S> {
    fn write(&mut self, piece: &[u8]) -> std::io::Result<usize> {
        self.update(piece);
        Ok(piece.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
