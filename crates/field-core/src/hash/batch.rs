//! `expand_message_xmd` across sixteen messages.

use super::expander::{Expander, Tail};
use super::function::Word;
use crate::backend::{VECTOR_WIDTH, has_vectors};
use crate::{Dst, HashFunction};
use core::array::from_fn;

type Words<H, const COUNT: usize> = [[<H as HashFunction>::Word; VECTOR_WIDTH]; COUNT];

/// Expands up to sixteen messages into the first `length` bytes of their outputs.
pub fn expand_many<H: HashFunction, const ROOM: usize>(
    messages: &[impl AsRef<[u8]>],
    dst: &Dst,
    length: usize,
    outputs: &mut [[u8; ROOM]],
) {
    if messages.len() > 2 && has_vectors() {
        let lanes = from_fn(|lane| messages.get(lane).map_or(&[][..], AsRef::as_ref));
        if expand_in_lanes::<H, ROOM>(lanes, dst, length, outputs).is_some() {
            return;
        }
    }
    for (message, output) in messages.iter().zip(outputs) {
        Expander::<H>::expand(message.as_ref(), dst, &mut output[..length]);
    }
}

fn compress<H: HashFunction>(state: &mut Words<H, 8>, block: &Words<H, 16>) -> Option<()> {
    H::Word::compress_lanes(state, block).then_some(())
}

/// b₀ of each message. Whole blocks go one message at a time, since their number varies freely.
fn first_digests<H: HashFunction>(
    messages: [&[u8]; VECTOR_WIDTH],
    dst: &Dst,
    length: usize,
) -> Option<Words<H, 8>> {
    let mut state: Words<H, 8> = H::AFTER_ZEROS.map(|word| [word; VECTOR_WIDTH]);
    let tails: [Tail; VECTOR_WIDTH] = from_fn(|lane| {
        let message = messages[lane];
        let (whole, rest) = message.split_at(message.len() - message.len() % H::Word::BLOCK_LEN);
        if !whole.is_empty() {
            let mut own = H::AFTER_ZEROS;
            H::Word::compress(&mut own, whole);
            (0..8).for_each(|i| state[i][lane] = own[i]);
        }
        Tail::first::<H>(message.len() as u64, rest, length, dst)
    });
    let longest = tails.iter().map(|tail| tail.blocks().len()).max()?;
    let mut block: Words<H, 16> = Default::default();
    for start in (0..longest).step_by(H::Word::BLOCK_LEN) {
        let own_block = |lane: usize| tails[lane].blocks().get(start..start + H::Word::BLOCK_LEN);
        for lane in 0..VECTOR_WIDTH {
            if let Some(bytes) = own_block(lane) {
                (0..16).for_each(|i| block[i][lane] = H::Word::read(&bytes[i * H::Word::LEN..]));
            }
        }
        let before = state;
        compress::<H>(&mut state, &block)?;
        for lane in (0..VECTOR_WIDTH).filter(|&lane| own_block(lane).is_none()) {
            (0..8).for_each(|i| state[i][lane] = before[i][lane]);
        }
    }
    Some(state)
}

fn expand_in_lanes<H: HashFunction, const ROOM: usize>(
    messages: [&[u8]; VECTOR_WIDTH],
    dst: &Dst,
    length: usize,
    outputs: &mut [[u8; ROOM]],
) -> Option<()> {
    let digest_words = H::DIGEST_LEN / H::Word::LEN;
    let first = first_digests::<H>(messages, dst, length)?;
    let mut previous: Words<H, 8> = Default::default();
    for (index, start) in (1..=255).zip((0..length).step_by(H::DIGEST_LEN)) {
        let mut state: Words<H, 8> = H::INITIAL.map(|word| [word; VECTOR_WIDTH]);
        let tail = Tail::later::<H>(index, dst);
        for (number, bytes) in tail.blocks().chunks_exact(H::Word::BLOCK_LEN).enumerate() {
            let mut block: Words<H, 16> =
                from_fn(|i| [H::Word::read(&bytes[i * H::Word::LEN..]); VECTOR_WIDTH]);
            for i in (0..digest_words).filter(|_| number == 0) {
                block[i] = from_fn(|lane| first[i][lane] ^ previous[i][lane]);
            }
            compress::<H>(&mut state, &block)?;
        }
        for (lane, output) in outputs.iter_mut().enumerate() {
            // The suites' lengths are whole words.
            let words = output[start..length].chunks_exact_mut(H::Word::LEN);
            words.zip(&state[..digest_words]).for_each(|(bytes, word)| word[lane].write(bytes));
        }
        previous = state;
    }
    Some(())
}
