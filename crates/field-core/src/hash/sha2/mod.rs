//! The quick way through `expand_message_xmd` for SHA-2: block by block, and on vectors.

#![allow(
    missing_debug_implementations,
    reason = "the states hold a secret, and have no public name"
)]

mod batch;
mod blocks;
mod generated;
mod words;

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

impl Sha2State {
    /// The state before a message, if `H` is one of these functions.
    #[inline]
    pub fn of<H: 'static>() -> Option<Self> {
        match TypeId::of::<H>() {
            id if id == TypeId::of::<Sha256>() => Some(Self::Sha256(Blocks::default())),
            id if id == TypeId::of::<Sha384>() => Some(Self::Sha384(Blocks::default())),
            id if id == TypeId::of::<Sha512>() => Some(Self::Sha512(Blocks::default())),
            _ => None,
        }
    }

    pub fn update(&mut self, piece: &[u8]) {
        match self {
            Self::Sha256(blocks) => blocks.update(piece),
            Self::Sha384(blocks) => blocks.update(piece),
            Self::Sha512(blocks) => blocks.update(piece),
        }
    }

    pub fn finish(&self, tag: &[u8], output: &mut [u8]) {
        match self {
            Self::Sha256(blocks) => blocks.finish(tag, output),
            Self::Sha384(blocks) => blocks.finish(tag, output),
            Self::Sha512(blocks) => blocks.finish(tag, output),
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

    #[cfg(feature = "zeroize")]
    pub fn zeroize(&mut self) {
        use zeroize::Zeroize;
        match self {
            Self::Sha256(blocks) => blocks.zeroize(),
            Self::Sha384(blocks) => blocks.zeroize(),
            Self::Sha512(blocks) => blocks.zeroize(),
        }
    }
}
