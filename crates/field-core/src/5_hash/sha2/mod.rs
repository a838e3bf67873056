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

macro_rules! state {
    ($($hash:ident)*) => {
        /// The state after part of a message.
        #[derive(Clone)]
        pub enum Sha2State {
            $($hash(Blocks<$hash>),)*
        }

        impl Sha2State {
            /// The state before a message, if `H` is one of these functions.
            #[inline]
            pub fn of<H: 'static>() -> Option<Self> {
                $(if TypeId::of::<H>() == TypeId::of::<$hash>() {
                    return Some(Self::$hash(Blocks::default()));
                })*
                None
            }

            pub fn update(&mut self, piece: &[u8]) {
                match self {
                    $(Self::$hash(blocks) => blocks.update(piece),)*
                }
            }

            pub fn finish(&self, tag: &[u8], output: &mut [u8]) {
                match self {
                    $(Self::$hash(blocks) => blocks.finish(tag, output),)*
                }
            }

            /// Whole messages at once, if the CPU has vectors.
            pub fn expand_many(&self, messages: &[&[u8]], tag: &[u8], outputs: &mut [u8]) -> Option<()> {
                let length = outputs.len() / messages.len();
                match self {
                    $(Self::$hash(_) => batch::expand::<$hash>(messages, tag, length, outputs),)*
                }
            }

            #[cfg(feature = "zeroize")]
            pub fn zeroize(&mut self) {
                match self {
                    $(Self::$hash(blocks) => zeroize::Zeroize::zeroize(blocks),)*
                }
            }
        }
    };
}
state!(Sha256 Sha384 Sha512);
