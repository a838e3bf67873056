//! The two expanders of RFC 9380, section 5.3. DST′ is the tag and then its length.

use super::sha2::Sha2State;
use core::marker::PhantomData;
use sha2::digest::common::{Block, BlockSizeUser};
use sha2::digest::{Digest, ExtendableOutput, XofReader, typenum::Unsigned};

/// What stands before a tag of over 255 bytes when it is hashed down.
const OVERSIZE: &[u8] = b"H2C-OVERSIZE-DST-";

/// ⌈2k/8⌉, the length that such a tag is hashed down to at the level k (RFC 9380, section 5.3.3). At
/// a digest's highest level it is the digest's length.
pub const fn short_tag_len(security: usize) -> usize {
    (2 * security).div_ceil(8)
}

mod private {
    /// Either kind of expander. It keeps `HashFunction` to the two implementations here.
    pub trait XmdOrXof {}
}

/// A hash function for an expander. Any hash of the `digest` traits, such as
/// [`Sha256`](crate::Sha256), expands by `expand_message_xmd`; an [`Xof`] by `expand_message_xof`.
///
#[doc = unstable_note!(members)]
pub trait HashFunction: private::XmdOrXof + 'static {
    /// The state after part of a message.
    type State: Clone;
    /// The highest security level k.
    const SECURITY: usize;
    /// The most bytes of one expansion.
    const MAX_OUTPUT: usize;

    /// The state before any of the message.
    fn start() -> Self::State;
    /// Takes in a piece of the message.
    fn absorb(state: &mut Self::State, piece: &[u8]);
    /// Fills `output` with the expansion of the message so far, under a tag of at most 255 bytes.
    fn squeeze(state: &Self::State, tag: &[u8], output: &mut [u8]);
    /// Writes the replacement of a long tag, as long as it is at the level `SECURITY`.
    fn shorten(tag: &[u8], output: &mut [u8]);
    /// How much of that replacement is used at the level k.
    fn short_tag_len(security: usize) -> usize;

    /// Those steps on a whole message.
    fn expand(message: &[u8], tag: &[u8], output: &mut [u8]) {
        let mut state = Self::start();
        Self::absorb(&mut state, message);
        Self::squeeze(&state, tag, output);
    }
}

#[derive(Clone)]
#[allow(missing_debug_implementations, reason = "it holds a secret, and has no public name")]
#[allow(clippy::large_enum_variant, reason = "hashing must not allocate")]
pub enum XmdState<H> {
    Sha2(Sha2State),
    Other(H),
}

impl<H: Digest + BlockSizeUser + Clone + 'static> private::XmdOrXof for H {}

/// b₀ = H(zero block ‖ message ‖ length ‖ 0 ‖ DST′) and bᵢ = H(b₀ ⊕ bᵢ₋₁ ‖ i ‖ DST′), where b₁ takes
/// b₀ alone.
impl<H: Digest + BlockSizeUser + Clone + 'static> HashFunction for H {
    type State = XmdState<H>;
    const SECURITY: usize = 4 * H::OutputSize::USIZE;
    const MAX_OUTPUT: usize = 255 * H::OutputSize::USIZE;

    #[inline]
    fn start() -> XmdState<H> {
        let other = || XmdState::Other(H::new_with_prefix(Block::<H>::default()));
        Sha2State::of::<H>().map_or_else(other, XmdState::Sha2)
    }
    #[inline]
    fn absorb(state: &mut XmdState<H>, piece: &[u8]) {
        match state {
            XmdState::Sha2(state) => state.update::<H>(piece),
            XmdState::Other(hash) => hash.update(piece),
        }
    }
    #[cfg_attr(target_os = "none", inline(never))]
    fn squeeze(state: &XmdState<H>, tag: &[u8], output: &mut [u8]) {
        let hash = match state {
            XmdState::Sha2(state) => return state.finish::<H>(tag, output),
            // The compiler decides this, and then leaves the rest out of a program that uses SHA-2.
            XmdState::Other(_) if Sha2State::of::<H>().is_some() => unreachable!(),
            XmdState::Other(hash) => hash.clone(),
        };
        let close = |hash: H, index| {
            hash.chain_update([index]).chain_update(tag).chain_update([tag.len() as u8]).finalize()
        };
        let first = close(hash.chain_update((output.len() as u16).to_be_bytes()), 0);
        let mut mixed = first.clone();
        for (chunk, index) in output.chunks_mut(first.len()).zip(1..=255) {
            mixed = close(H::new_with_prefix(&mixed), index);
            chunk.copy_from_slice(&mixed[..chunk.len()]);
            mixed.iter_mut().zip(&first).for_each(|(byte, mask)| *byte ^= mask);
        }
    }
    fn shorten(tag: &[u8], output: &mut [u8]) {
        output.copy_from_slice(&H::new_with_prefix(OVERSIZE).chain_update(tag).finalize());
    }
    fn short_tag_len(_security: usize) -> usize {
        H::OutputSize::USIZE
    }
}

/// An extendable-output function `X` of the `digest` traits, which resists collisions at `BITS`
/// bits, as a [`HashFunction`].
#[derive(Clone, Copy, Debug)]
pub struct Xof<X, const BITS: usize>(PhantomData<X>);

/// SHAKE128, for security levels up to 128.
#[cfg(feature = "shake")]
pub type Shake128 = Xof<shake::Shake128, 128>;
/// SHAKE256, for security levels up to 256.
#[cfg(feature = "shake")]
pub type Shake256 = Xof<shake::Shake256, 256>;

impl<X, const BITS: usize> private::XmdOrXof for Xof<X, BITS> {}

/// The output is X(message ‖ length ‖ DST′).
impl<X: ExtendableOutput + Default + Clone + 'static, const BITS: usize> HashFunction
    for Xof<X, BITS>
{
    type State = X;
    const SECURITY: usize = BITS;
    const MAX_OUTPUT: usize = u16::MAX as usize;

    fn start() -> X {
        X::default()
    }
    fn absorb(state: &mut X, piece: &[u8]) {
        state.update(piece);
    }
    fn squeeze(state: &X, tag: &[u8], output: &mut [u8]) {
        let length = (output.len() as u16).to_be_bytes();
        state.clone().chain(length).chain(tag).chain([tag.len() as u8]).finalize_xof().read(output);
    }
    fn shorten(tag: &[u8], output: &mut [u8]) {
        X::default().chain(OVERSIZE).chain(tag).finalize_xof().read(output);
    }
    fn short_tag_len(security: usize) -> usize {
        short_tag_len(security)
    }
}

/// Expands up to sixteen messages into equal shares of `outputs`.
pub fn expand_many<H: HashFunction>(messages: &[&[u8]], tag: &[u8], outputs: &mut [u8]) {
    #[cfg(feature = "blake2")]
    if core::any::TypeId::of::<H>() == core::any::TypeId::of::<blake2::Blake2b512>()
        && super::blake2b::expand(messages, tag, outputs).is_some()
    {
        return;
    }
    // Vectors pay only when about half of their lanes are filled.
    let vectors = Sha2State::of::<H>().filter(|_| messages.len() >= 8);
    if vectors.and_then(|state| state.expand_many(messages, tag, outputs)).is_none() {
        let length = outputs.len() / messages.len();
        messages
            .iter()
            .zip(outputs.chunks_mut(length))
            .for_each(|(message, output)| H::expand(message, tag, output));
    }
}
