//! `expand_message_xmd` for a message that may arrive in pieces (RFC 9380, section 5.3.1):
//!
//! ```text
//! b₀ = H(zero block ‖ message ‖ length ‖ 0 ‖ DST′),   bᵢ = H(b₀ ⊕ bᵢ₋₁ ‖ i ‖ DST′)
//! ```
//! where DST′ is the tag and its length, and b₁ takes b₀ alone.

use super::function::{MAX_BLOCK, Word};
use crate::{Dst, HashError, HashFunction};
use core::fmt;

/// Checks that one expansion can give `length` bytes.
///
/// # Errors
/// [`HashError::OutputTooLong`].
pub fn check_expansion<H: HashFunction>(length: usize) -> Result<(), HashError> {
    if length <= 255 * H::DIGEST_LEN { Ok(()) } else { Err(HashError::OutputTooLong) }
}

/// The last blocks of a hash: some bytes, DST′ and SHA-2's padding.
pub(super) struct Tail {
    bytes: [u8; 4 * MAX_BLOCK],
    length: usize,
}

impl Tail {
    /// `parts` ‖ DST′, padded as the end of an input that had `before` bytes of whole blocks.
    #[inline]
    fn new<H: HashFunction>(before: u64, parts: [&[u8]; 2], dst: &Dst) -> Self {
        let (mut bytes, mut used) = ([0; 4 * MAX_BLOCK], 0);
        let tag = dst.bytes_for::<H>();
        for part in [parts[0], parts[1], tag, &[tag.len() as u8, 0x80]] {
            bytes[used..used + part.len()].copy_from_slice(part);
            used += part.len();
        }
        let length = (used + 2 * H::Word::LEN).next_multiple_of(H::Word::BLOCK_LEN);
        let bits = 8 * (before + used as u64 - 1);
        bytes[length - 8..length].copy_from_slice(&bits.to_be_bytes());
        Self { bytes, length }
    }

    /// The input of b₀, after the whole blocks of a message of `total` bytes.
    #[inline]
    pub fn first<H: HashFunction>(total: u64, rest: &[u8], output_len: usize, dst: &Dst) -> Self {
        let before = H::Word::BLOCK_LEN as u64 + total - rest.len() as u64;
        Self::new::<H>(before, [rest, &[(output_len >> 8) as u8, output_len as u8, 0]], dst)
    }

    /// The input of bᵢ, with the digest still zero.
    #[inline]
    pub fn later<H: HashFunction>(index: u8, dst: &Dst) -> Self {
        Self::new::<H>(0, [&[0; 64][..H::DIGEST_LEN], &[index]], dst)
    }

    #[inline]
    pub fn blocks(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

/// The state after part of a message.
pub struct Expander<H: HashFunction> {
    state: [H::Word; 8],
    pending: [u8; MAX_BLOCK],
    total: u64,
}

impl<H: HashFunction> Expander<H> {
    fn pending_len(&self) -> usize {
        (self.total % H::Word::BLOCK_LEN as u64) as usize
    }

    /// The whole expansion of one message.
    pub fn expand(message: &[u8], dst: &Dst, output: &mut [u8]) {
        let mut expander = Self::default();
        expander.update(message);
        expander.finish(dst, output);
    }

    /// Appends a piece of the message.
    #[inline]
    pub fn update(&mut self, mut piece: &[u8]) {
        let (block, used) = (H::Word::BLOCK_LEN, self.pending_len());
        self.total += piece.len() as u64;
        if used + piece.len() < block {
            return self.pending[used..used + piece.len()].copy_from_slice(piece);
        }
        if used > 0 {
            self.pending[used..block].copy_from_slice(&piece[..block - used]);
            H::Word::compress(&mut self.state, &self.pending[..block]);
            piece = &piece[block - used..];
        }
        H::Word::compress(&mut self.state, piece);
        let rest = &piece[piece.len() - piece.len() % block..];
        self.pending[..rest.len()].copy_from_slice(rest);
    }

    /// Fills `output`, whose length has passed [`check_expansion`].
    pub fn finish(&self, dst: &Dst, output: &mut [u8]) {
        let rest = &self.pending[..self.pending_len()];
        let mut first = self.state;
        H::Word::compress(
            &mut first,
            Tail::first::<H>(self.total, rest, output.len(), dst).blocks(),
        );

        let mut tail = Tail::later::<H>(0, dst);
        let mut state = [H::Word::default(); 8];
        for chunk in output.chunks_mut(H::DIGEST_LEN) {
            for i in 0..H::DIGEST_LEN / H::Word::LEN {
                (first[i] ^ state[i]).write(&mut tail.bytes[i * H::Word::LEN..]);
            }
            tail.bytes[H::DIGEST_LEN] += 1;
            state = H::INITIAL;
            H::Word::compress(&mut state, tail.blocks());
            let mut digest = [0; 64];
            for i in 0..8 {
                state[i].write(&mut digest[i * H::Word::LEN..]);
            }
            chunk.copy_from_slice(&digest[..chunk.len()]);
        }
    }
}

impl<H: HashFunction> Default for Expander<H> {
    fn default() -> Self {
        Self { state: H::AFTER_ZEROS, pending: [0; MAX_BLOCK], total: 0 }
    }
}

impl<H: HashFunction> Clone for Expander<H> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<H: HashFunction> fmt::Debug for Expander<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Expander").finish_non_exhaustive()
    }
}
