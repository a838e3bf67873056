//! Eight lanes on AVX-512 IFMA.

use super::{MAX_LANES, Simd, intrinsics};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Ifma(__m512i);

impl Simd for Ifma {
    const LANES: usize = 8;
    const SPLITS: bool = true;

    #[inline(always)]
    fn apply<A: Copy, B: Copy, C: Copy, R>(a: A, b: B, c: C, d: C, work: impl FnOnce(&A, &B, &C, &C) -> R) -> R {
        #[target_feature(enable = "avx512f,avx512ifma")]
        #[inline(never)]
        fn enabled<A: Copy, B: Copy, C: Copy, R>(a: A, b: B, c: C, d: C, work: impl FnOnce(A, B, C, C) -> R) -> R {
            super::align_stack();
            work(a, b, c, d)
        }
        // SAFETY: `run` checked the CPU before it let this type be used.
        unsafe { enabled(a, b, c, d, #[inline(always)] |a, b, c, d| work(&a, &b, &c, &d)) }
    }

    intrinsics! {
        fn broadcast(value: u64) -> Self { Self(_mm512_set1_epi64(value as i64)) }
        fn load(words: &[u64; MAX_LANES]) -> Self { Self(_mm512_loadu_si512(words.as_ptr().cast())) }
        fn store(self, words: &mut [u64; MAX_LANES]) { _mm512_storeu_si512(words.as_mut_ptr().cast(), self.0) }
        fn add(self, other: Self) -> Self { Self(_mm512_add_epi64(self.0, other.0)) }
        fn subtract(self, other: Self) -> Self { Self(_mm512_sub_epi64(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(_mm512_and_si512(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(_mm512_or_si512(self.0, other.0)) }
        fn shift_left(self, bits: usize) -> Self { Self(_mm512_sllv_epi64(self.0, Self::broadcast(bits as u64).0)) }
        fn shift_right(self, bits: usize) -> Self { Self(_mm512_srlv_epi64(self.0, Self::broadcast(bits as u64).0)) }
        fn add_low(self, a: Self, b: Self) -> Self { Self(_mm512_madd52lo_epu64(self.0, a.0, b.0)) }
        fn add_high(self, a: Self, b: Self) -> Self { Self(_mm512_madd52hi_epu64(self.0, a.0, b.0)) }
        fn permute(self, order: [usize; 4]) -> Self {{
            let (a, b, c, d) = (order[0] as i64, order[1] as i64, order[2] as i64, order[3] as i64);
            Self(_mm512_permutexvar_epi64(_mm512_setr_epi64(a, b, c, d, a + 4, b + 4, c + 4, d + 4), self.0))
        }}
        fn permute_by(self, indices: Self) -> Self { Self(_mm512_permutexvar_epi64(indices.0, self.0)) }
        fn nibbles(word: u64) -> Self {
            Self(_mm512_srlv_epi64(Self::broadcast(word).0, _mm512_setr_epi64(0, 4, 8, 12, 16, 20, 24, 28))).and(Self::broadcast(15))
        }
        fn equal(self, other: Self) -> Self { Self(opaque(_mm512_maskz_set1_epi64(_mm512_cmpeq_epi64_mask(self.0, other.0), -1))) }
        fn opaque(self) -> Self { Self(opaque(self.0)) }
        fn nonzero(self) -> u8 { _mm512_test_epi64_mask(self.0, self.0) }
        fn blend(mask: u8, set: Self, clear: Self) -> Self { Self(_mm512_mask_blend_epi64(mask, clear.0, set.0)) }
    }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn opaque(mut value: __m512i) -> __m512i {
    // SAFETY: the template is a comment; no instruction runs.
    unsafe {
        core::arch::asm!("/* {0} */", inout(zmm_reg) value, options(pure, nomem, nostack, preserves_flags));
    }
    value
}
