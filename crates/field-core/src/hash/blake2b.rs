//! `expand_message_xmd` with BLAKE2b-512 across sixteen messages.
//!
//! The function and its names are those of RFC 7693, section 3:
//! <https://www.rfc-editor.org/rfc/rfc7693.html#section-3>. Each step is a loop over the messages,
//! which the compiler puts on the vectors.

use super::sha2::SHA512_INITIAL as IV;
use crate::backend::sha2_lanes::{MESSAGES, Words};
use crate::backend::simd::{self, Simd, WithSimd};
use core::array::from_fn;

const BLOCK_LEN: usize = 128;
const DIGEST_LEN: usize = 64;

/// The order in which each round reads the block's words, as hex digits.
const SIGMA: [u64; 10] = [
    0x0123_4567_89ab_cdef,
    0xea48_9fd6_1c02_b753,
    0xb8c0_52fd_ae36_7194,
    0x7931_dcbe_265a_40f8,
    0x9057_24af_e1bc_683d,
    0x2c6a_0b83_4d75_fe19,
    0xc51f_ed4a_0763_928b,
    0xdb7e_c139_50f4_862a,
    0x6fe9_b308_c2d7_14a5,
    0xa284_7615_fb9e_3cd0,
];

/// The function G, on these four words of each work vector.
#[inline(always)]
fn mix(v: &mut Words<u64, 16>, places: [usize; 4], [x, y]: [&[u64; MESSAGES]; 2]) {
    let [mut a, mut b, mut c, mut d] = [v[places[0]], v[places[1]], v[places[2]], v[places[3]]];
    for i in 0..MESSAGES {
        for (word, first, second) in [(x[i], 32, 24), (y[i], 16, 63)] {
            a[i] = a[i].wrapping_add(b[i]).wrapping_add(word);
            d[i] = (d[i] ^ a[i]).rotate_right(first);
            c[i] = c[i].wrapping_add(d[i]);
            b[i] = (b[i] ^ c[i]).rotate_right(second);
        }
    }
    [v[places[0]], v[places[1]], v[places[2]], v[places[3]]] = [a, b, c, d];
}

/// The twelve rounds of the function F, on the work vectors `v` and the blocks `m`.
#[inline(always)]
fn rounds(v: &mut Words<u64, 16>, m: &Words<u64, 16>) {
    for round in 0..12 {
        let word = |i: usize| &m[(SIGMA[round % 10] >> (60 - 4 * i)) as usize & 15];
        // Four columns, and then four diagonals.
        for step in 0..8 {
            let place = |row: usize| 4 * row + (step + row * (step / 4)) % 4;
            mix(v, [place(0), place(1), place(2), place(3)], [word(2 * step), word(2 * step + 1)]);
        }
    }
}

/// Those rounds, as they were compiled for some vectors.
type Rounds = fn(&mut Words<u64, 16>, &Words<u64, 16>);

impl WithSimd for &mut Option<Rounds> {
    fn run<S: Simd>(self) {
        *self = Some(|v, m| {
            S::vectorize(
                #[inline(always)]
                || rounds(v, m),
            )
        });
    }
}

/// The block at `start` of a message in pieces, padded with zeros.
fn block_of(pieces: &[&[u8]], mut start: usize) -> [u8; BLOCK_LEN] {
    let (mut block, mut filled) = ([0; BLOCK_LEN], 0);
    for piece in pieces {
        let rest = piece.get(start..).unwrap_or_default();
        let count = rest.len().min(BLOCK_LEN - filled);
        block[filled..][..count].copy_from_slice(&rest[..count]);
        (start, filled) = (start.saturating_sub(piece.len()), filled + count);
    }
    block
}

/// The digest of each message, which comes in pieces and is not empty.
fn digests(rounds: Rounds, messages: &[[&[u8]; 3]; MESSAGES]) -> [[u8; DIGEST_LEN]; MESSAGES] {
    let lengths = messages.map(|pieces| pieces.iter().map(|piece| piece.len()).sum::<usize>());
    let mut h: Words<u64, 8> = IV.map(|word| [word; MESSAGES]);
    // The parameter block: no key, and 64 bytes of output.
    h[0] = [IV[0] ^ 0x0101_0040; MESSAGES];
    for start in (0..lengths.into_iter().fold(0, usize::max)).step_by(BLOCK_LEN) {
        let unfinished = || (0..MESSAGES).filter(|&lane| start < lengths[lane]);
        let mut v: Words<u64, 16> = from_fn(|i| if i < 8 { h[i] } else { [IV[i - 8]; MESSAGES] });
        let mut m = [[0; MESSAGES]; 16];
        for lane in unfinished() {
            for (i, word) in block_of(&messages[lane], start).as_chunks().0.iter().enumerate() {
                m[i][lane] = u64::from_le_bytes(*word);
            }
            let end = lengths[lane].min(start + BLOCK_LEN);
            v[12][lane] ^= end as u64;
            v[14][lane] ^= if end == lengths[lane] { u64::MAX } else { 0 };
        }
        rounds(&mut v, &m);
        for lane in unfinished() {
            (0..8).for_each(|i| h[i][lane] ^= v[i][lane] ^ v[i + 8][lane]);
        }
    }
    let mut digests = [[0; DIGEST_LEN]; MESSAGES];
    for (lane, digest) in digests.iter_mut().enumerate() {
        (0..8).for_each(|i| digest[8 * i..][..8].copy_from_slice(&h[i][lane].to_le_bytes()));
    }
    digests
}

/// Fills equal shares of `outputs`. None, with nothing done, if the CPU has no vectors, or if the
/// messages' lengths would leave over half of the lanes idle.
pub fn expand(messages: &[&[u8]], tag: &[u8], outputs: &mut [u8]) -> Option<()> {
    let mut rounds = None::<Rounds>;
    simd::run(&mut rounds);
    let rounds = rounds?;
    // A short message takes about four blocks in all.
    let blocks = || messages.iter().map(|message| message.len() / BLOCK_LEN + 4);
    if 2 * blocks().sum::<usize>() < MESSAGES * blocks().max()? {
        return None;
    }
    let length = outputs.len() / messages.len();
    // The length, the index and DST′. Only b₀ takes the length.
    let mut room = [0; 3 + 256];
    let tail = &mut room[..tag.len() + 4];
    tail[..2].copy_from_slice(&(length as u16).to_be_bytes());
    tail[3..][..tag.len()].copy_from_slice(tag);
    tail[tag.len() + 3] = tag.len() as u8;

    let message = |lane: usize| messages.get(lane).copied().unwrap_or_default();
    let first = digests(rounds, &from_fn(|lane| [&[0; BLOCK_LEN][..], message(lane), tail]));
    let mut mixed = first;
    for (index, start) in (1..=255).zip((0..length).step_by(DIGEST_LEN)) {
        tail[2] = index;
        mixed = digests(rounds, &from_fn(|lane| [&mixed[lane][..], &tail[2..], &[]]));
        let count = DIGEST_LEN.min(length - start);
        for (output, digest) in outputs.chunks_exact_mut(length).zip(&mixed) {
            output[start..][..count].copy_from_slice(&digest[..count]);
        }
        mixed
            .as_flattened_mut()
            .iter_mut()
            .zip(first.as_flattened())
            .for_each(|(byte, mask)| *byte ^= mask);
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::backend::cpu::Instructions;
    use crate::hash::function::HashFunction;

    /// The messages and the tags each end on both sides of a block's end.
    #[test]
    fn each_lane_equals_the_expansion_of_its_message() {
        let bytes: [u8; 512] = from_fn(|i| (i * i / 7) as u8);
        let has_vectors = Instructions::Ifma.in_use() || Instructions::Avx2.in_use();
        for (count, length) in [(16, 128), (16, 1), (13, 65), (12, 200)] {
            for tag in [1, 61, 62, 63, 190, 191, 255].map(|length| &bytes[9..][..length]) {
                for shortest in (0..256).step_by(12) {
                    let messages: [_; MESSAGES] = from_fn(|i| &bytes[i..][..shortest + i]);
                    let (mut outputs, mut expected) = ([0; 200 * MESSAGES], [0; 200]);
                    let (messages, outputs) = (&messages[..count], &mut outputs[..count * length]);
                    assert_eq!(expand(messages, tag, outputs).is_some(), has_vectors);
                    for (message, output) in messages.iter().zip(outputs.chunks(length)) {
                        blake2::Blake2b512::expand(message, tag, &mut expected[..length]);
                        assert!(!has_vectors || *output == expected[..length]);
                    }
                }
            }
        }
    }

    #[test]
    fn one_long_message_does_not_hold_up_all_lanes() {
        let mut messages = [&[0][..]; MESSAGES];
        messages[3] = &[0; 2000];
        assert!(expand(&messages, b"tag", &mut [0; 64 * MESSAGES]).is_none());
    }
}
