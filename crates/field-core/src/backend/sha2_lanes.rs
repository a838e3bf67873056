//! The SHA-2 compression functions across sixteen messages, on AVX-512.

use super::VECTOR_WIDTH;
use crate::generated::sha2::{SHA256_ROUNDS, SHA512_ROUNDS};
use core::arch::x86_64::*;

/// Word i of every lane, for each i.
pub type Words<W, const COUNT: usize> = [[W; VECTOR_WIDTH]; COUNT];

/// Truth tables for `vpternlog`.
const XOR: i32 = 0x96;
const CHOOSE: i32 = 0xca;
const MAJORITY: i32 = 0xe8;

/// FIPS 180-4, sections 6.2.2 and 6.4.2, with the rotations of Σ₀, Σ₁, σ₀ and σ₁.
macro_rules! compression {
    ($name:ident, $word:ty, $rounds:ident, $add:ident, $rotate:ident, $shift:ident, $splat:ident,
     $big0:tt, $big1:tt, $small0:tt, $small1:tt) => {
        /// Compresses one block in each lane. False, with nothing done, without AVX-512.
        pub fn $name(state: &mut Words<$word, 8>, block: &Words<$word, 16>) -> bool {
            #[target_feature(enable = "avx512f")]
            fn run(state: &mut Words<$word, 8>, block: &Words<$word, 16>, first: usize) {
                const LANES: usize = 64 / size_of::<$word>();
                let load = |words: &[$word; VECTOR_WIDTH]| {
                    // SAFETY: the slice is 64 bytes long, and the load needs no alignment.
                    unsafe { _mm512_loadu_si512(words[first..first + LANES].as_ptr().cast()) }
                };
                let mut schedule = [_mm512_setzero_si512(); 16];
                let mut working = [_mm512_setzero_si512(); 8];
                for i in 0..16 {
                    schedule[i] = load(&block[i]);
                }
                for i in 0..8 {
                    working[i] = load(&state[i]);
                }
                for constants in $rounds.as_chunks::<16>().0 {
                    sixteen_times!(i, {
                        let [a, b, c, d, e, f, g, h] = working;
                        let fixed = $add($add(h, schedule[i]), $splat(constants[i] as _));
                        let choice = _mm512_ternarylogic_epi64(e, f, g, CHOOSE);
                        let t1 = $add($add(fixed, choice), mix!($rotate, $rotate, e, $big1));
                        let majority = _mm512_ternarylogic_epi64(a, b, c, MAJORITY);
                        let t2 = $add(mix!($rotate, $rotate, a, $big0), majority);
                        working = [$add(t1, t2), a, b, c, $add(d, t1), e, f, g];

                        let near = mix!($rotate, $shift, schedule[(i + 1) % 16], $small0);
                        let far = mix!($rotate, $shift, schedule[(i + 14) % 16], $small1);
                        schedule[i] =
                            $add($add(schedule[i], near), $add(schedule[(i + 9) % 16], far));
                    });
                }
                for i in 0..8 {
                    let sum = $add(working[i], load(&state[i]));
                    let target = state[i][first..first + LANES].as_mut_ptr();
                    // SAFETY: the slice is 64 bytes long, and the store needs no alignment.
                    unsafe { _mm512_storeu_si512(target.cast(), sum) };
                }
            }
            let present = super::has_vectors();
            if present {
                for first in (0..VECTOR_WIDTH).step_by(64 / size_of::<$word>()) {
                    // SAFETY: the CPU has just been seen to have AVX-512.
                    unsafe { run(state, block, first) };
                }
            }
            present
        }
    };
}

/// Two rotations of x and a third rotation or shift, XORed.
macro_rules! mix {
    ($rotate:ident, $last:ident, $x:expr, [$a:literal, $b:literal, $c:literal]) => {
        _mm512_ternarylogic_epi64($rotate($x, $a), $rotate($x, $b), $last($x, $c), XOR)
    };
}

/// Unrolls, so that the schedule stays in registers.
macro_rules! sixteen_times {
    ($index:ident, $body:block) => {
        sixteen_times!($index, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($index:ident, $body:block, $($value:literal)*) => {
        $({ let $index: usize = $value; $body })*
    };
}

compression! {
    compress256, u32, SHA256_ROUNDS, _mm512_add_epi32, _mm512_ror_epi32, _mm512_srli_epi32,
    _mm512_set1_epi32, [2, 13, 22], [6, 11, 25], [7, 18, 3], [17, 19, 10]
}
compression! {
    compress512, u64, SHA512_ROUNDS, _mm512_add_epi64, _mm512_ror_epi64, _mm512_srli_epi64,
    _mm512_set1_epi64, [28, 34, 39], [14, 18, 41], [1, 8, 7], [19, 61, 6]
}
