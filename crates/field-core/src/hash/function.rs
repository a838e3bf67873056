//! The SHA-2 functions, block by block.

use crate::backend::VECTOR_WIDTH;
use crate::{field::Sealed, generated::sha2::*};
use core::{fmt::Debug, ops::BitXor};
use sha2::{Sha256, Sha384, Sha512, block_api};

/// The longest block.
pub const MAX_BLOCK: usize = 128;

/// A word of a SHA-2 state, and the compression function that goes with it.
pub trait Word: Copy + Debug + Default + BitXor<Output = Self> {
    const LEN: usize = size_of::<Self>();
    const BLOCK_LEN: usize = 16 * Self::LEN;

    fn read(bytes: &[u8]) -> Self;
    fn write(self, bytes: &mut [u8]);
    /// Compresses the whole blocks of `bytes`.
    fn compress(state: &mut [Self; 8], bytes: &[u8]);
    /// Compresses one block in each lane; false, with nothing done, if the CPU has no vectors.
    fn compress_lanes(
        state: &mut [[Self; VECTOR_WIDTH]; 8],
        block: &[[Self; VECTOR_WIDTH]; 16],
    ) -> bool;
}

macro_rules! word {
    ($word:ty, $compress:ident) => {
        impl Word for $word {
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
            #[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
            fn compress_lanes(
                state: &mut [[Self; VECTOR_WIDTH]; 8],
                block: &[[Self; VECTOR_WIDTH]; 16],
            ) -> bool {
                #[cfg(target_arch = "x86_64")]
                return crate::backend::sha2_lanes::$compress(state, block);
                #[cfg(not(target_arch = "x86_64"))]
                false
            }
        }
    };
}
word!(u32, compress256);
word!(u64, compress512);

/// A hash function for the expander: [`Sha256`], [`Sha384`] or [`Sha512`].
pub trait HashFunction: Sealed + 'static {
    #[doc(hidden)]
    type Word: Word;
    #[doc(hidden)]
    const DIGEST_LEN: usize;
    #[doc(hidden)]
    const INITIAL: [Self::Word; 8];
    /// The state after the expander's first block, which is all zeros.
    #[doc(hidden)]
    const AFTER_ZEROS: [Self::Word; 8];
}

macro_rules! hash_function {
    ($($hash:ty, $word:ty, $length:literal, $initial:ident, $after_zeros:ident;)*) => {$(
        impl Sealed for $hash {}
        impl HashFunction for $hash {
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
