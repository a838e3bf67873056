//! The SHA-2 compression functions across sixteen messages, on AVX-512 or AVX2.

use super::cpu::with_backends;

/// The messages that are hashed at once.
pub const MESSAGES: usize = 16;

/// Word i of every message, for each i.
pub type Words<W, const COUNT: usize> = [[W; MESSAGES]; COUNT];

/// Compresses one block of each message, given the round constants.
pub type Compress<W> = fn(&mut Words<W, 8>, &Words<W, 16>, &[W]);

with_backends!(@ {
    use super::{cpu::Instructions, unroll};
    use core::arch::x86_64::*;

    /// FIPS 180-4, sections 6.2.2 and 6.4.2, with the rotations of Σ₀, Σ₁, σ₀ and σ₁. On AVX-512
    /// the compiler makes one instruction of each rotation and of each function of three words.
    macro_rules! compression {
        ($feature:literal, $vector:ty, [$xor:ident, $and:ident], $word:ty,
         [$add:ident, $right:ident, $left:ident, $splat:ident],
         [$big0:tt, $big1:tt, $small0:tt, $small1:tt]) => {{
            #[target_feature(enable = $feature)]
            fn run(state: &mut Words<$word, 8>, block: &Words<$word, 16>, rounds: &[$word]) {
                const LANES: usize = size_of::<$vector>() / size_of::<$word>();
                macro_rules! mix {
                    ($x:expr, [$a:literal, $b:literal, $c:literal]) => {
                        $xor($xor(mix!($x, $a), mix!($x, $b)), mix!($x, $c))
                    };
                    ($x:expr, [$a:literal, $b:literal; $c:literal]) => {
                        $xor($xor(mix!($x, $a), mix!($x, $b)), $right($x, $c))
                    };
                    ($x:expr, $rotation:literal) => {
                        $xor($right($x, $rotation), $left($x, (<$word>::BITS - $rotation) as _))
                    };
                }
                for first in (0..MESSAGES).step_by(LANES) {
                    let load = |words: &[$word; MESSAGES]| {
                        // SAFETY: the slice is as long as a vector, whose bits may be any.
                        unsafe { words[first..first + LANES].as_ptr().cast::<$vector>().read_unaligned() }
                    };
                    let (mut schedule, mut working) = ([$splat(0); 16], [$splat(0); 8]);
                    for i in 0..16 {
                        (schedule[i], working[i / 2]) = (load(&block[i]), load(&state[i / 2]));
                    }
                    for constants in rounds.as_chunks::<16>().0 {
                        unroll!(i < 16, {
                            let [a, b, c, d, e, f, g, h] = working;
                            let fixed = $add($add(h, schedule[i]), $splat(constants[i] as _));
                            let choice = $xor(g, $and(e, $xor(f, g)));
                            let t1 = $add($add(fixed, choice), mix!(e, $big1));
                            let t2 = $add(mix!(a, $big0), $xor(b, $and($xor(a, b), $xor(b, c))));
                            working = [$add(t1, t2), a, b, c, $add(d, t1), e, f, g];

                            let near = mix!(schedule[(i + 1) % 16], $small0);
                            let far = mix!(schedule[(i + 14) % 16], $small1);
                            schedule[i] = $add($add(schedule[i], near), $add(schedule[(i + 9) % 16], far));
                        }, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
                    }
                    for i in 0..8 {
                        let sum = $add(working[i], load(&state[i]));
                        let target = state[i][first..first + LANES].as_mut_ptr();
                        // SAFETY: the slice is as long as a vector.
                        unsafe { target.cast::<$vector>().write_unaligned(sum) };
                    }
                }
            }
            // SAFETY: this is handed out only after the CPU was seen to have the instructions.
            Some(|state, block, rounds| unsafe { run(state, block, rounds) })
        }};
    }

    macro_rules! choose {
        ($name:ident, $word:ty, $wide:tt, $narrow:tt, $rotations:tt) => {
            /// The function on the best vectors in use, if any are.
            pub fn $name() -> Option<Compress<$word>> {
                if Instructions::Ifma.in_use() && !cfg!(field_core_ifma_model) {
                    compression!("avx512f", __m512i, [_mm512_xor_si512, _mm512_and_si512], $word, $wide, $rotations)
                } else if Instructions::Avx2.in_use() && !(<$word>::BITS == 32 && Instructions::Sha.in_use()) {
                    compression!("avx2", __m256i, [_mm256_xor_si256, _mm256_and_si256], $word, $narrow, $rotations)
                } else {
                    None
                }
            }
        };
    }
    choose! {
        compress256, u32,
        [_mm512_add_epi32, _mm512_srli_epi32, _mm512_slli_epi32, _mm512_set1_epi32],
        [_mm256_add_epi32, _mm256_srli_epi32, _mm256_slli_epi32, _mm256_set1_epi32],
        [[2, 13, 22], [6, 11, 25], [7, 18; 3], [17, 19; 10]]
    }
    choose! {
        compress512, u64,
        [_mm512_add_epi64, _mm512_srli_epi64, _mm512_slli_epi64, _mm512_set1_epi64],
        [_mm256_add_epi64, _mm256_srli_epi64, _mm256_slli_epi64, _mm256_set1_epi64x],
        [[28, 34, 39], [14, 18, 41], [1, 8; 7], [19, 61; 6]]
    }
} else {
    /// None: this build has no vectors.
    pub fn compress256<W>() -> Option<Compress<W>> {
        None
    }
    pub use compress256 as compress512;
});
