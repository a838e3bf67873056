//! The SHA-2 functions, block by block.

use super::generated::*;
use crate::backend::sha2_lanes::{self, Compress};
use core::ops::BitXor;
use sha2::{Sha256, Sha384, Sha512, block_api};

/// The longest block.
pub const MAX_BLOCK: usize = 128;

/// A word of a SHA-2 state, and the compression function that goes with it.
pub trait Word: Copy + Default + BitXor<Output = Self> + 'static {
    const ROUNDS: &[Self];
    const LEN: usize = size_of::<Self>();
    const BLOCK_LEN: usize = 16 * Self::LEN;

    fn read(bytes: &[u8]) -> Self;
    fn write(self, bytes: &mut [u8]);
    /// Compresses the whole blocks of `bytes`.
    fn compress(state: &mut [Self; 8], bytes: &[u8]);
    /// The same for one block of each of many messages, if the CPU has vectors.
    fn compress_lanes() -> Option<Compress<Self>>;
}

macro_rules! word {
    ($word:ty, $compress:ident, $rounds:ident) => {
        impl Word for $word {
            const ROUNDS: &[Self] = &$rounds;
            #[inline]
            fn read(bytes: &[u8]) -> Self {
                Self::from_be_bytes(bytes.as_chunks().0[0])
            }
            #[inline]
            fn write(self, bytes: &mut [u8]) {
                bytes[..Self::LEN].copy_from_slice(&self.to_be_bytes());
            }
            #[inline]
            fn compress(state: &mut [Self; 8], bytes: &[u8]) {
                block_api::$compress(state, bytes.as_chunks().0);
            }
            fn compress_lanes() -> Option<Compress<Self>> {
                sha2_lanes::$compress()
            }
        }
    };
}
word!(u32, compress256, SHA256_ROUNDS);
word!(u64, compress512, SHA512_ROUNDS);

/// One of the SHA-2 functions.
pub trait Sha2 {
    type Word: Word;
    const DIGEST_LEN: usize;
    const INITIAL: [Self::Word; 8];
    /// The state after the expander's first block, which is all zeros.
    const AFTER_ZEROS: [Self::Word; 8];
}

macro_rules! hash_function {
    ($($hash:ty, $word:ty, $length:literal, $initial:ident, $after_zeros:ident;)*) => {$(
        impl Sha2 for $hash {
            type Word = $word;
            const DIGEST_LEN: usize = $length;
            const INITIAL: [$word; 8] = $initial;
            const AFTER_ZEROS: [$word; 8] = $after_zeros;
        }
    )*};
}
hash_function! {
    Sha256, u32, 32, SHA256_INITIAL, SHA256_AFTER_ZEROS;
    Sha384, u64, 48, SHA384_INITIAL, SHA384_AFTER_ZEROS;
    Sha512, u64, 64, SHA512_INITIAL, SHA512_AFTER_ZEROS;
}
