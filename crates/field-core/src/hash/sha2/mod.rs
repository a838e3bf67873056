//! The quick way through `expand_message_xmd` for SHA-2: block by block, and on vectors.
//!
//! The expander is that of RFC 9380, section 5.3.1:
//! <https://www.rfc-editor.org/rfc/rfc9380.html#section-5.3.1>.

#![allow(
    missing_debug_implementations,
    reason = "the states hold a secret, and have no public name"
)]

mod batch;
mod blocks;
mod generated;
mod words;

#[cfg(feature = "blake2")]
pub use generated::SHA512_INITIAL;

use blocks::Blocks;
use core::any::TypeId;
use sha2::{Sha256, Sha384, Sha512};

/// The state after part of a message.
#[derive(Clone)]
pub enum Sha2State {
    Sha256(Blocks<Sha256>),
    Sha384(Blocks<Sha384>),
    Sha512(Blocks<Sha512>),
}

/// Whether `H` is `Other`. The compiler knows the answer, so a program links no function but its own.
#[inline(always)]
fn is<H: 'static, Other: 'static>() -> bool {
    TypeId::of::<H>() == TypeId::of::<Other>()
}

impl Sha2State {
    /// The state before a message, if `H` is one of these functions.
    #[inline]
    pub fn of<H: 'static>() -> Option<Self> {
        match () {
            () if is::<H, Sha256>() => Some(Self::Sha256(Blocks::default())),
            () if is::<H, Sha384>() => Some(Self::Sha384(Blocks::default())),
            () if is::<H, Sha512>() => Some(Self::Sha512(Blocks::default())),
            () => None,
        }
    }

    /// Appends a piece to a state of `H`.
    pub fn update<H: 'static>(&mut self, piece: &[u8]) {
        match self {
            Self::Sha256(blocks) if is::<H, Sha256>() => blocks.update(piece),
            Self::Sha384(blocks) if is::<H, Sha384>() => blocks.update(piece),
            Self::Sha512(blocks) if is::<H, Sha512>() => blocks.update(piece),
            _ => unreachable!("a state stays with its function"),
        }
    }

    /// Fills `output` from a state of `H`.
    pub fn finish<H: 'static>(&self, tag: &[u8], output: &mut [u8]) {
        match self {
            Self::Sha256(blocks) if is::<H, Sha256>() => blocks.finish(tag, output),
            Self::Sha384(blocks) if is::<H, Sha384>() => blocks.finish(tag, output),
            Self::Sha512(blocks) if is::<H, Sha512>() => blocks.finish(tag, output),
            _ => unreachable!("a state stays with its function"),
        }
    }

    /// Whole messages at once, if the CPU has vectors.
    pub fn expand_many(&self, messages: &[&[u8]], tag: &[u8], outputs: &mut [u8]) -> Option<()> {
        let length = outputs.len() / messages.len();
        match self {
            Self::Sha256(_) => batch::expand::<Sha256>(messages, tag, length, outputs),
            Self::Sha384(_) => batch::expand::<Sha384>(messages, tag, length, outputs),
            Self::Sha512(_) => batch::expand::<Sha512>(messages, tag, length, outputs),
        }
    }
}
