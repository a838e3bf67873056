//! How a prime is cut into `M` digits of D bits on the vectors `S`, and the constants in that radix.
//!
//! D is 52 on IFMA. On AVX2 a product has 64 bits and a column must hold a sum of many, so D is 29,
//! or 26 for a prime of two limbs that folds.
//!
//! A vector holds x in one of two forms. Between operations it is *weakly reduced*:
//!
//! | form | for | holds | below | each digit below |
//! |---|---|---|---|---|
//! | folding | p = 2^k − δ with a short δ | x | 2^(k + 1) | 2^D on IFMA, else 1.25·2^D |
//! | Montgomery's | any other p, with 8p < 2^(DM) | x·2^(DM) | 2p | 2^D |

use crate::backend::simd::Simd;
use crate::fields::prime::constants::{Layout, Prime};
use crate::integers::{integer, limbs, montgomery};
use core::marker::PhantomData;

/// The most digits on AVX2. A column of two products of such digits stays below 57·2^58.
const MAX_AVX2_DIGITS: usize = 18;

const fn max(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}

/// The bounds that folding a product on AVX2 goes through, in bits.
#[derive(Clone, Copy)]
pub struct FoldPlan {
    /// The part from 2^(DM) up, before the first fold and before the second. 0 if there is none.
    pub high_bits: [usize; 2],
    /// The part from 2^k up that is left then.
    pub top_bits: usize,
}

/// A bound on a column in units of 2^(2D): two products of `count` digits, and in each fold one more
/// for each digit of `excess`·2^`shift` that is not zero.
const fn column_load(count: usize, excess: &[u64], shift: usize, width: usize) -> usize {
    let (mut load, mut bit) = ((25 * count).div_ceil(8), 0);
    while bit < 64 * excess.len() {
        if integer::bit(excess, bit) {
            (load, bit) = (load + 2, (bit + shift + 1).next_multiple_of(width) - shift);
        } else {
            bit += 1;
        }
    }
    load
}

/// None if two folds do not reduce a sum of products modulo 2^`bits` − δ, in digits of `width` bits.
const fn fold_plan(bits: usize, excess: &[u64], width: usize) -> Option<FoldPlan> {
    let (count, excess_bits) = ((bits + 1).div_ceil(width), integer::bit_length(excess));
    let (total, bits_in_top) = (width * count, bits - width * (count - 1));
    // 2^(DM) ≡ δ·2^(DM − k).
    let radix_bits = excess_bits + total - bits;
    let product_bits = 2 * bits + if width == 26 { 5 } else { 3 };
    let (mut high_bits, mut value_bits, mut fold) = ([0; 2], product_bits, 0);
    while fold < 2 {
        let high = value_bits - total;
        high_bits[fold] = high;
        value_bits = max(total, high + radix_bits) + 1;
        let columns = high.div_ceil(width) + radix_bits.div_ceil(width) - 1;
        // The top column also takes a carry of 64 − D bits from the one below.
        let top_bits = max(value_bits - width * (count - 1), 64 - width) + 1 - bits_in_top;
        if columns <= count && top_bits <= 32 {
            let fits = bits_in_top >= 6
                && high_bits[0] <= total + 3
                && top_bits + excess_bits + 3 <= width * (count - 1)
                && column_load(count, excess, total - bits, width) < 64;
            return if fits { Some(FoldPlan { high_bits, top_bits }) } else { None };
        }
        fold += 1;
    }
    None
}

/// The prime `P` of `N` limbs, in `M` digits of the vectors `S`.
pub struct Radix<P, const N: usize, S, const M: usize>(PhantomData<(P, S)>);

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Radix<P, N, S, M> {
    /// k.
    const BITS: usize = Layout::<P, N>::BITS;
    const EXCESS_BITS: usize = integer::bit_length(&Layout::<P, N>::EXCESS);
    const AVX2_PLAN: Option<FoldPlan> = match Layout::<P, N>::FOLDS {
        true => fold_plan(Self::BITS, &Layout::<P, N>::EXCESS, if N == 2 { 26 } else { 29 }),
        false => None,
    };

    /// Whether the form is the folding one. On IFMA, two folds must reduce a product.
    pub const FOLDS: bool = match S::SPLITS {
        true => {
            Layout::<P, N>::FOLDS
                && matches!(N, 2 | 4 | 6)
                && Layout::<P, N>::SPARE_BITS <= 1
                && Self::EXCESS_BITS <= Self::BITS / 3 + 1
        }
        false => Self::AVX2_PLAN.is_some(),
    };
    /// D.
    pub const WIDTH: usize = match (S::SPLITS, Self::FOLDS && N == 2) {
        (true, _) => 52,
        (false, true) => 26,
        (false, false) => 29,
    };
    pub const MASK: u64 = (1 << Self::WIDTH) - 1;
    /// The fewest digits that serve, whatever `M` is.
    pub const NEEDED: usize = (Self::BITS + if Self::FOLDS { 1 } else { 3 }).div_ceil(Self::WIDTH);
    /// Whether these vectors are quicker than single elements.
    pub const GAINS: bool = S::SPLITS || Self::NEEDED <= MAX_AVX2_DIGITS && (N > 2 || Self::FOLDS);

    /// `limbs`·2^`shift` in digits. The last digit takes all that is left.
    const fn digits_of(limbs: &[u64], shift: usize) -> [u64; M] {
        let (mut digits, mut bit) = ([0; M], shift);
        while bit < Self::WIDTH * M + 8 {
            let index = if bit / Self::WIDTH < M { bit / Self::WIDTH } else { M - 1 };
            digits[index] |=
                (integer::bit(limbs, bit - shift) as u64) << (bit - Self::WIDTH * index);
            bit += 1;
        }
        digits
    }

    pub const MODULUS: [u64; M] = Self::digits_of(&P::MODULUS, 0);
    /// 2^(DM) − p.
    pub const NEGATIVE_MODULUS: [u64; M] = {
        let (mut digits, mut i) = (Self::MODULUS, 0);
        while i < M {
            (digits[i], i) = (digits[i] ^ Self::MASK, i + 1);
        }
        digits[0] += 1;
        digits
    };
    /// 2^(DM) mod p.
    pub const RADIX_LIMBS: [u64; N] =
        integer::shift_modulo(limbs::small(1), Self::WIDTH * M, &P::MODULUS);
    pub const RADIX: [u64; M] = Self::digits_of(&Self::RADIX_LIMBS, 0);

    /// The highest digit that a weakly reduced value uses.
    pub const TOP: usize = Self::BITS / Self::WIDTH;
    /// 4p, with every digit at least that of any weakly reduced value. Adding it before a
    /// subtraction keeps each digit positive.
    pub const BIAS: [u64; M] = {
        let (mut bias, mut i) = (Self::digits_of(&P::MODULUS, 2), 0);
        if Self::TOP + 1 < M {
            bias[Self::TOP] += bias[Self::TOP + 1] << Self::WIDTH;
            bias[Self::TOP + 1] = 0;
        }
        let borrowed = if Self::FOLDS { 2 } else { 1 };
        while i < Self::TOP {
            bias[i] = bias[i].wrapping_add(borrowed << Self::WIDTH);
            bias[i + 1] = bias[i + 1].wrapping_sub(borrowed);
            i += 1;
        }
        bias
    };
    /// Whether a factor may be a sum or a difference that is not reduced. A column then has up to 14
    /// products of 59 bits and 14 of 58, and in Montgomery's form a product of 24p² needs 32p < 2^(DM).
    pub const TAKES_UNREDUCED: bool = match Self::FOLDS {
        true => Self::WIDTH == 26,
        false => !S::SPLITS && M <= 14 && Self::BITS + 5 <= Self::WIDTH * M,
    };

    // The folding form.

    /// δ.
    pub const EXCESS: [u64; M] = Self::digits_of(&Layout::<P, N>::EXCESS, 0);
    /// The bits of p in the top digit.
    pub const TOP_BITS: usize = Self::BITS % Self::WIDTH;
    pub const PLAN: FoldPlan = match Self::AVX2_PLAN {
        Some(plan) if !S::SPLITS => plan,
        _ => {
            let first = (2 * Self::BITS + 3).saturating_sub(Self::WIDTH * M);
            let radix_bits = integer::bit_length(&Self::RADIX_LIMBS);
            let second = (first + radix_bits).saturating_sub(Self::WIDTH * M);
            FoldPlan { high_bits: [first, second], top_bits: 58 - Self::TOP_BITS }
        }
    };
    /// How many digits must pass on their carries after the top bits came back times δ, so that no
    /// digit is left over 2^D by more than 2^(D − 3).
    pub const LAST_CARRIES: usize = (Self::PLAN.top_bits + Self::EXCESS_BITS + 2) / Self::WIDTH;

    // Montgomery's form.

    /// −1/p modulo 2^D.
    pub const NEGATIVE_INVERSE: u64 = montgomery::negative_inverse(P::MODULUS[0]) & Self::MASK;
    /// p + 1. For the NIST primes most of its digits are zero.
    pub const SUCCESSOR: [u64; M] = {
        let (mut digits, mut i) = (Self::MODULUS, 0);
        while i + 1 < M && digits[i] == Self::MASK {
            (digits[i], i) = (0, i + 1);
        }
        digits[i] += 1;
        digits
    };
    /// The factors that take it to x, and to the form of a single element.
    pub const TO_INTEGER: [u64; M] = limbs::small(1);
    pub const TO_STORED: [u64; M] = Self::digits_of(&Layout::<P, N>::STORED_ONE, 0);
    /// A quotient by p is estimated from the bits from here up, of which p has 16.
    pub const ESTIMATE_SHIFT: usize = Self::BITS.saturating_sub(16);
    /// 2^28 over those bits of p, rounded down.
    pub const RECIPROCAL: u64 = {
        let (mut leading, mut bit) = (0, Self::BITS);
        while bit > Self::ESTIMATE_SHIFT {
            bit -= 1;
            leading = 2 * leading + integer::bit(&P::MODULUS, bit) as u64;
        }
        (1 << 28) / (leading + 1)
    };
}
