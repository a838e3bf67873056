//! Four lanes on AVX2.

use super::{MAX_LANES, Simd, intrinsics};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Avx2(__m256i);

impl Simd for Avx2 {
    const LANES: usize = 4;
    const SPLITS: bool = false;

    #[inline(always)]
    fn apply<A: Copy, B: Copy, C: Copy, R>(a: A, b: B, c: C, d: C, work: impl FnOnce(&A, &B, &C, &C) -> R) -> R {
        #[target_feature(enable = "avx2")]
        #[inline(never)]
        fn enabled<A: Copy, B: Copy, C: Copy, R>(a: A, b: B, c: C, d: C, work: impl FnOnce(A, B, C, C) -> R) -> R {
            super::align_stack();
            work(a, b, c, d)
        }
        // SAFETY: `run` checked the CPU before it let this type be used.
        unsafe { enabled(a, b, c, d, #[inline(always)] |a, b, c, d| work(&a, &b, &c, &d)) }
    }

    #[inline(always)]
    fn add_high(self, _: Self, _: Self) -> Self {
        self
    }

    intrinsics! {
        fn broadcast(value: u64) -> Self { Self(_mm256_set1_epi64x(value as i64)) }
        fn load(words: &[u64; MAX_LANES]) -> Self { Self(_mm256_loadu_si256(words.as_ptr().cast())) }
        fn store(self, words: &mut [u64; MAX_LANES]) { _mm256_storeu_si256(words.as_mut_ptr().cast(), self.0) }
        fn add(self, other: Self) -> Self { Self(_mm256_add_epi64(self.0, other.0)) }
        fn subtract(self, other: Self) -> Self { Self(_mm256_sub_epi64(self.0, other.0)) }
        fn and(self, other: Self) -> Self { Self(_mm256_and_si256(self.0, other.0)) }
        fn or(self, other: Self) -> Self { Self(_mm256_or_si256(self.0, other.0)) }
        fn shift_left(self, bits: usize) -> Self { Self(_mm256_sllv_epi64(self.0, Self::broadcast(bits as u64).0)) }
        fn shift_right(self, bits: usize) -> Self { Self(_mm256_srlv_epi64(self.0, Self::broadcast(bits as u64).0)) }
        fn add_low(self, a: Self, b: Self) -> Self { Self(opaque(_mm256_add_epi64(self.0, multiply(a.0, b.0)))) }
        fn add_low_of_many(self, a: Self, b: Self) -> Self { Self(opaque(_mm256_add_epi64(self.0, _mm256_mul_epu32(a.0, b.0)))) }
        fn permute(self, order: [usize; 4]) -> Self {{
            // The instruction moves halves of lanes.
            let (a, b, c, d) = (2 * order[0] as i32, 2 * order[1] as i32, 2 * order[2] as i32, 2 * order[3] as i32);
            Self(_mm256_permutevar8x32_epi32(self.0, _mm256_setr_epi32(a, a + 1, b, b + 1, c, c + 1, d, d + 1)))
        }}
        fn permute_by(self, indices: Self) -> Self {{
            let low_halves = indices.shift_left(1);
            let high_halves = low_halves.or(Self::broadcast(1)).shift_left(32);
            Self(_mm256_permutevar8x32_epi32(self.0, low_halves.or(high_halves).0))
        }}
        fn nibbles(word: u64) -> Self {
            Self(_mm256_srlv_epi64(Self::broadcast(word).0, _mm256_setr_epi64x(0, 4, 8, 12))).and(Self::broadcast(15))
        }
        fn equal(self, other: Self) -> Self { Self(opaque(_mm256_cmpeq_epi64(self.0, other.0))) }
        fn opaque(self) -> Self { Self(opaque(self.0)) }
        fn nonzero(self) -> u8 {
            _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpeq_epi64(self.0, _mm256_setzero_si256()))) as u8 ^ 15
        }
        fn blend(mask: u8, set: Self, clear: Self) -> Self {{
            let signs = _mm256_sllv_epi64(Self::broadcast(mask.into()).0, _mm256_setr_epi64x(63, 62, 61, 60));
            let (set, clear) = (_mm256_castsi256_pd(set.0), _mm256_castsi256_pd(clear.0));
            Self(_mm256_castpd_si256(_mm256_blendv_pd(clear, set, _mm256_castsi256_pd(signs))))
        }}
    }
}

/// Reads every candidate, four limbs at a time, and keeps the one at `index`. Unless 4 divides `N`,
/// the last two reads overlap.
#[inline]
#[target_feature(enable = "avx2")]
pub fn lookup<'a, const N: usize>(count: usize, index: u32, candidate: impl Fn(usize) -> &'a [u64; N]) -> [u64; N] {
    let quarter = |vector: usize| (4 * vector).min(N - 4)..(4 * vector + 4).min(N);
    let mut found = [_mm256_setzero_si256(); N];
    let mut distance = _mm256_set1_epi32(index.cast_signed());
    // The candidates of a run wait for neither the distance nor the value so far, only the run does.
    let mut read_run = |first: usize, length: usize| {
        let mut in_run = [_mm256_setzero_si256(); N];
        for j in 0..length {
            // Were it known as a comparison, the mask could become that of a load.
            let mask = opaque(_mm256_cmpeq_epi32(distance, _mm256_set1_epi32(j as i32)));
            for vector in 0..N.div_ceil(4) {
                // SAFETY: the slice has four limbs.
                let limbs = unsafe { _mm256_loadu_si256(candidate(first + j)[quarter(vector)].as_ptr().cast()) };
                in_run[vector] = _mm256_or_si256(in_run[vector], _mm256_and_si256(limbs, mask));
            }
        }
        distance = _mm256_sub_epi32(distance, _mm256_set1_epi32(length as i32));
        for vector in 0..N.div_ceil(4) {
            found[vector] = _mm256_or_si256(found[vector], opaque(in_run[vector]));
        }
    };
    (0..count / 4).for_each(|run| read_run(4 * run, 4));
    (count / 4 * 4..count).for_each(|last| read_run(last, 1));
    let mut limbs = [0; N];
    for vector in 0..N.div_ceil(4) {
        // SAFETY: the slice has four limbs.
        unsafe { _mm256_storeu_si256(limbs[quarter(vector)].as_mut_ptr().cast(), found[vector]) };
    }
    limbs
}

/// The product of the low 32 bits of a and b. As an intrinsic, the compiler would widen some to 64 bits.
#[inline]
#[target_feature(enable = "avx2")]
fn multiply(a: __m256i, b: __m256i) -> __m256i {
    let product;
    // SAFETY: only the named register changes.
    unsafe {
        core::arch::asm!(
            "vpmuludq {}, {}, {}",
            lateout(ymm_reg) product,
            in(ymm_reg) a,
            in(ymm_reg) b,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    product
}

/// The same vector. In a sum it keeps the compiler from reordering, which would hold every term at once.
#[inline]
#[target_feature(enable = "avx2")]
fn opaque(mut value: __m256i) -> __m256i {
    // SAFETY: the template is a comment; no instruction runs.
    unsafe {
        core::arch::asm!("/* {0} */", inout(ymm_reg) value, options(pure, nomem, nostack, preserves_flags));
    }
    value
}
