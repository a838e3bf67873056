//! Arithmetic modulo p = 2^k − δ on eight lanes of `M` digits of 52 bits.
//!
//! Every function takes and returns *tidy* values: digits below 2^52, and the whole below
//! 2^(k + 1). The loops run over constants, and the compiler drops the terms known to be zero.

use crate::{Fp, integer, prime::Prime};
use core::arch::x86_64::*;
use core::marker::PhantomData;

pub type Digits<const M: usize> = [__m512i; M];

const DIGIT_MASK: u64 = (1 << 52) - 1;
/// Room for the columns of the longest product.
const COLUMNS: usize = 17;

/// `limbs`·2^`shift` in digits.
const fn to_digits<const M: usize>(limbs: &[u64], shift: usize) -> [u64; M] {
    let mut digits = [0; M];
    let mut i = shift;
    while i < 52 * M {
        digits[i / 52] |= (integer::bit(limbs, i - shift) as u64) << (i % 52);
        i += 1;
    }
    digits
}

#[inline]
#[target_feature(enable = "avx512f")]
pub fn broadcast(value: u64) -> __m512i {
    _mm512_set1_epi64(value as i64)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn shift_right(value: __m512i, bits: usize) -> __m512i {
    _mm512_srlv_epi64(value, broadcast(bits as u64))
}

#[inline]
#[target_feature(enable = "avx512f")]
fn low_bits(value: __m512i, bits: usize) -> __m512i {
    _mm512_and_si512(value, broadcast((1 << bits) - 1))
}

/// Rewrites the integers in `from`, of `FROM` bits a word, with `TO` bits a word.
#[inline]
#[target_feature(enable = "avx512f")]
pub fn regroup<const FROM: usize, const TO: usize, const A: usize, const B: usize>(
    from: &Digits<A>,
) -> Digits<B> {
    let mut to = [broadcast(0); B];
    for j in 0..B {
        for i in 0..A {
            let (start, target) = (FROM * i, TO * j);
            if start <= target && target < start + FROM {
                to[j] = shift_right(from[i], target - start);
            } else if target < start && start < target + TO {
                let piece = _mm512_sllv_epi64(from[i], broadcast((start - target) as u64));
                to[j] = _mm512_or_si512(to[j], piece);
            }
        }
        to[j] = _mm512_and_si512(to[j], broadcast(u64::MAX >> (64 - TO)));
    }
    to
}

/// The field of the prime `P` in `M` digits.
pub struct Shape<P, const N: usize, const M: usize>(PhantomData<P>);

impl<P: Prime<N>, const N: usize, const M: usize> Shape<P, N, M> {
    const BITS: usize = Fp::<P, N>::BITS;
    const EXCESS_BITS: usize = integer::bit_length(&Fp::<P, N>::EXCESS);
    /// Whether stored limbs are tidy, and two folds reduce a product.
    pub const FITS: bool = Fp::<P, N>::FOLDS
        && M == (64 * N).div_ceil(52)
        && Fp::<P, N>::SPARE_BITS <= 1
        && Self::EXCESS_BITS <= Self::BITS / 3 + 1;

    /// The bits of p in the top digit.
    const TOP_BITS: usize = if Self::FITS { Self::BITS - 52 * (M - 1) } else { 52 };
    const EXCESS: [u64; M] = to_digits(&Fp::<P, N>::EXCESS, 0);
    /// 2^(52M) mod p.
    const RADIX: [u64; M] = to_digits(&Fp::<P, N>::EXCESS, 52 - Self::TOP_BITS);
    /// The bits of a product above 2^(52M), before and after the first fold.
    const HIGH_BITS: usize = (2 * Self::BITS + 2).saturating_sub(52 * M);
    const OVER_BITS: usize =
        (Self::HIGH_BITS + Self::EXCESS_BITS + 52 - Self::TOP_BITS).saturating_sub(52 * M);
    /// 4p, with every digit above that of any tidy value.
    const BIAS: [u64; M] = {
        let mut bias: [u64; M] = to_digits(&P::MODULUS, 2);
        let mut i = 0;
        while Self::FITS && i + 1 < M {
            bias[i] = bias[i].wrapping_add(1 << 52);
            bias[i + 1] = bias[i + 1].wrapping_sub(1);
            i += 1;
        }
        bias
    };

    /// columns += digit·constant, for a digit of at most `bits` bits.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn add_multiple(columns: &mut [__m512i], digit: __m512i, bits: usize, constant: &[u64; M]) {
        for j in 0..M {
            let constant_bits = (u64::BITS - constant[j].leading_zeros()) as usize;
            if constant_bits > 0 {
                columns[j] = _mm512_madd52lo_epu64(columns[j], digit, broadcast(constant[j]));
            }
            if constant_bits + bits > 52 {
                columns[j + 1] =
                    _mm512_madd52hi_epu64(columns[j + 1], digit, broadcast(constant[j]));
            }
        }
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    fn carry(digits: &mut [__m512i]) {
        for i in 1..digits.len() {
            digits[i] = _mm512_add_epi64(digits[i], _mm512_srli_epi64(digits[i - 1], 52));
            digits[i - 1] = _mm512_and_si512(digits[i - 1], broadcast(DIGIT_MASK));
        }
    }

    /// Tidies digits below 2^58: the bits from k up come back times δ.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn tidy(mut digits: Digits<M>) -> Digits<M> {
        let top = shift_right(digits[M - 1], Self::TOP_BITS);
        digits[M - 1] = low_bits(digits[M - 1], Self::TOP_BITS);
        Self::add_multiple(&mut digits, top, 58 - Self::TOP_BITS, &Self::EXCESS);
        Self::carry(&mut digits);
        digits
    }

    /// Replaces the columns from M up, an integer of `bits` bits, by its product with `RADIX`.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn fold<const FIRST: bool>(columns: &mut [__m512i; COLUMNS]) {
        let bits = if FIRST { Self::HIGH_BITS } else { Self::OVER_BITS };
        let count = bits.div_ceil(52);
        let mut high = [broadcast(0); M];
        for i in 0..count {
            high[i] = core::mem::replace(&mut columns[M + i], broadcast(0));
        }
        Self::carry(&mut high[..count]);
        for i in 0..count {
            Self::add_multiple(&mut columns[i..], high[i], (bits - 52 * i).min(52), &Self::RADIX);
        }
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn reduce(mut columns: [__m512i; COLUMNS]) -> Digits<M> {
        Self::fold::<true>(&mut columns);
        Self::fold::<false>(&mut columns);
        let mut digits = [broadcast(0); M];
        digits.copy_from_slice(&columns[..M]);
        Self::tidy(digits)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn multiply(a: &Digits<M>, b: &Digits<M>) -> Digits<M> {
        // Low and high halves accumulate apart, which halves the chains of dependent steps.
        let (mut low, mut high) = ([broadcast(0); COLUMNS], [broadcast(0); COLUMNS]);
        for i in 0..M {
            for j in 0..M {
                low[i + j] = _mm512_madd52lo_epu64(low[i + j], a[i], b[j]);
                high[i + j + 1] = _mm512_madd52hi_epu64(high[i + j + 1], a[i], b[j]);
            }
        }
        for i in 0..2 * M {
            low[i] = _mm512_add_epi64(low[i], high[i]);
        }
        Self::reduce(low)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn square(a: &Digits<M>) -> Digits<M> {
        let (mut low, mut high) = ([broadcast(0); COLUMNS], [broadcast(0); COLUMNS]);
        for i in 0..M {
            for j in 0..M {
                if j > i {
                    low[i + j] = _mm512_madd52lo_epu64(low[i + j], a[i], a[j]);
                    high[i + j + 1] = _mm512_madd52hi_epu64(high[i + j + 1], a[i], a[j]);
                }
            }
        }
        for i in 0..2 * M {
            let cross = _mm512_add_epi64(low[i], high[i]);
            let (twice, digit) = (_mm512_add_epi64(cross, cross), a[i / 2]);
            low[i] = match i % 2 {
                0 => _mm512_madd52lo_epu64(twice, digit, digit),
                _ => _mm512_madd52hi_epu64(twice, digit, digit),
            };
        }
        Self::reduce(low)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn add(a: &Digits<M>, b: &Digits<M>) -> Digits<M> {
        let mut sum = *a;
        for i in 0..M {
            sum[i] = _mm512_add_epi64(a[i], b[i]);
        }
        Self::tidy(sum)
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn subtract(a: &Digits<M>, b: &Digits<M>) -> Digits<M> {
        let mut difference = *a;
        for i in 0..M {
            difference[i] =
                _mm512_add_epi64(a[i], _mm512_sub_epi64(broadcast(Self::BIAS[i]), b[i]));
        }
        Self::tidy(difference)
    }

    /// The representative below p: once below 2^k + δ, x ≥ p exactly if x + δ reaches bit k.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    pub fn canonical(a: &Digits<M>) -> Digits<M> {
        let mut value = Self::tidy(*a);
        let mut raised = value;
        for i in 0..M {
            raised[i] = _mm512_add_epi64(value[i], broadcast(Self::EXCESS[i]));
        }
        Self::carry(&mut raised);
        let wraps = _mm512_test_epi64_mask(raised[M - 1], broadcast(1 << Self::TOP_BITS));
        raised[M - 1] = low_bits(raised[M - 1], Self::TOP_BITS);
        for i in 0..M {
            value[i] = _mm512_mask_blend_epi64(wraps, value[i], raised[i]);
        }
        value
    }
}
