//! Products of polynomials over F₂.

/// Work on polynomials, given a way to multiply two limbs.
pub trait Carryless {
    type Output;
    fn run(self, word: impl Fn(u64, u64) -> u128) -> Self::Output;
}

/// Runs `work` with the CPU's instruction if it has one.
#[inline]
pub fn run_carryless<W: Carryless>(work: W) -> W::Output {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(field_core_portable)))]
    if super::cpu::Instructions::Carryless.in_use() {
        // SAFETY: the CPU has just been seen to have the instruction.
        return unsafe { with_instruction(work) };
    }
    work.run(portable_word)
}

/// product ^= a·b.
#[inline(always)]
pub fn schoolbook(product: &mut [u64], a: &[u64], b: &[u64], word: impl Fn(u64, u64) -> u128) {
    for i in 0..a.len() {
        for j in 0..b.len() {
            let term = word(a[i], b[j]);
            product[i + j] ^= term as u64;
            product[i + j + 1] ^= (term >> 64) as u64;
        }
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(field_core_portable)))]
#[target_feature(enable = "pclmulqdq")]
fn with_instruction<W: Carryless>(work: W) -> W::Output {
    use core::arch::x86_64::{__m128i, _mm_clmulepi64_si128, _mm_cvtsi64_si128};
    work.run(|a, b| {
        let term =
            _mm_clmulepi64_si128(_mm_cvtsi64_si128(a as i64), _mm_cvtsi64_si128(b as i64), 0);
        // SAFETY: both types are 16 bytes, and every bit pattern is valid in each.
        unsafe { core::mem::transmute::<__m128i, u128>(term) }
    })
}

/// Integer products of every fifth bit: at most 13 terms meet in a column, so their carries stay
/// in the four bits between.
fn portable_word(a: u64, b: u64) -> u128 {
    const EVERY_FIFTH: u128 = (u128::MAX / 31) << 2 | 1;
    let part = |word: u64, class: usize| u128::from(word & (EVERY_FIFTH as u64) << class);
    (0..5).fold(0, |product, class| {
        let columns =
            (0..5).fold(0, |sum, i| sum ^ part(a, i).wrapping_mul(part(b, (5 + class - i) % 5)));
        product | columns & EVERY_FIFTH << class
    })
}
