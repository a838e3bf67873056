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
//!
//! A name in quotes is a section of `docs/vector-bounds.md`, which derives each bound.

use super::fold_plan::{FoldPlan, SHORT_WIDTH};
use crate::arithmetic::wide::WIDE_ROOM;
use crate::backend::simd::Simd;
use crate::fields::prime::constants::{Layout, Prime};
use crate::integers::{integer, limbs, montgomery};
use core::marker::PhantomData;

/// D, unless it is [`SHORT_WIDTH`].
const IFMA_WIDTH: usize = 52;
const AVX2_WIDTH: usize = 29;

/// "Digits and forms": the digits hold this many bits more than p, in each form.
const FOLDING_ROOM: usize = 1;
const MONTGOMERY_ROOM: usize = 3;
/// "Products in Montgomery's form": with this many digits on AVX2, a column stays below 55·2^58.
const MAX_AVX2_DIGITS: usize = 18;

/// "Differences": the bias is p·2^this.
const BIAS_SHIFT: usize = 2;

/// "Unreduced factors", in Montgomery's form: 32p < 2^(DM), and a column stays below 43·2^58.
const UNREDUCED_ROOM: usize = 5;
const MAX_UNREDUCED_DIGITS: usize = 14;

/// "Four lanes": the bits of p in the top digit, if a factor of 15 bits is to need no carries.
const SHORT_FACTOR_ROOM: usize = 18;

/// "Partly reduced products": the most bits of 2^(DM) mod p, and those of a digit on each backend.
const SHORT_RADIX_BITS: usize = 16;
const IFMA_PARTIAL_BITS: usize = 56;
const AVX2_PARTIAL_BITS: usize = 38;

/// "Sums in Montgomery's form": a quotient is estimated from this many leading bits of p, by a
/// reciprocal with this many bits after the point.
const ESTIMATE_BITS: usize = 16;
pub const RECIPROCAL_BITS: usize = 28;

/// The prime `P` of `N` limbs, in `M` digits of the vectors `S`.
pub struct Radix<P, const N: usize, S, const M: usize>(PhantomData<(P, S)>);

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Radix<P, N, S, M> {
    /// k.
    const BITS: usize = Layout::<P, N>::BITS;
    const EXCESS_BITS: usize = integer::bit_length(&Layout::<P, N>::EXCESS);
    /// Whether single elements fold by p = 2^k − δ.
    const MAY_FOLD: bool = Layout::<P, N>::FOLDS && !Layout::<P, N>::FOLDS_NEGATIVELY;
    const AVX2_PLAN: Option<FoldPlan> = match Self::MAY_FOLD {
        true => {
            let width = if N == 2 { SHORT_WIDTH } else { AVX2_WIDTH };
            FoldPlan::on_avx2(Self::BITS, &Layout::<P, N>::EXCESS, width)
        }
        false => None,
    };

    /// Whether the folds are those of "P-521 on IFMA".
    pub const SHIFTS: bool =
        S::SPLITS && Self::MAY_FOLD && Self::BITS == 521 && Self::EXCESS_BITS == 1;
    /// Whether the form is the folding one.
    pub const FOLDS: bool = match S::SPLITS {
        true if Self::SHIFTS => true,
        true => Self::MAY_FOLD && FoldPlan::exists_on_ifma(Self::BITS, Self::EXCESS_BITS),
        false => Self::AVX2_PLAN.is_some(),
    };
    /// D.
    pub const WIDTH: usize = match (S::SPLITS, Self::FOLDS && N == 2) {
        (true, _) => IFMA_WIDTH,
        (false, true) => SHORT_WIDTH,
        (false, false) => AVX2_WIDTH,
    };
    pub const MASK: u64 = (1 << Self::WIDTH) - 1;
    /// The fewest digits that serve, whatever `M` is.
    pub const NEEDED: usize = (Self::BITS
        + if Self::FOLDS { FOLDING_ROOM } else { MONTGOMERY_ROOM })
    .div_ceil(Self::WIDTH);
    /// Whether these vectors are quicker than single elements.
    pub const GAINS: bool = S::SPLITS || Self::NEEDED <= MAX_AVX2_DIGITS && (N > 2 || Self::FOLDS);

    /// `limbs`·2^`shift` in digits, for `limbs` below 2^(DM). The last digit takes the rest.
    const fn digits_of(limbs: &[u64], shift: usize) -> [u64; M] {
        let (mut digits, mut bit) = ([0; M], shift);
        while bit < Self::WIDTH * M + shift {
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
    /// p·2^`shift`, where each digit below the top one has borrowed from the next.
    const fn bias(shift: usize, borrowed: u64) -> [u64; M] {
        let (mut bias, mut i) = (Self::digits_of(&P::MODULUS, shift), 0);
        if Self::TOP + 1 < M {
            bias[Self::TOP] += bias[Self::TOP + 1] << Self::WIDTH;
            bias[Self::TOP + 1] = 0;
        }
        while i < Self::TOP {
            bias[i] = bias[i].wrapping_add(borrowed << Self::WIDTH);
            bias[i + 1] = bias[i + 1].wrapping_sub(borrowed);
            i += 1;
        }
        bias
    }
    /// 4p, with every digit at least that of any weakly reduced value. See "Differences". A digit of
    /// the folding form can exceed 2^D, so one borrow would not cover it.
    pub const BIAS: [u64; M] = Self::bias(BIAS_SHIFT, if Self::FOLDS { 2 } else { 1 });
    /// Whether a factor may be a sum or a difference that is not reduced. See "Unreduced factors".
    pub const TAKES_UNREDUCED: bool = match Self::FOLDS {
        true => Self::WIDTH == SHORT_WIDTH,
        false => M <= MAX_UNREDUCED_DIGITS && Self::BITS + UNREDUCED_ROOM <= Self::WIDTH * M,
    };

    /// Whether a product with a short integer is reduced like a sum. See "Four lanes".
    pub const TAKES_SHORT_FACTORS: bool =
        Self::WIDTH == SHORT_WIDTH && Self::TOP_BITS >= SHORT_FACTOR_ROOM;

    /// Whether the limbs of every single element may enter as they are stored. See "Digits and forms"
    /// and "Into Montgomery's form".
    pub const TAKES_STORED: bool = match Self::FOLDS {
        true => Layout::<P, N>::SPARE_BITS <= FOLDING_ROOM,
        false => !Self::MAY_FOLD || 64 * N <= Self::WIDTH * M,
    };

    /// Whether high columns fold without carries. See "Partly reduced products".
    pub const FOLDS_PARTLY: bool = Self::FOLDS
        && matches!(Self::BITS, 246..=256)
        && integer::bit_length(&Self::RADIX_LIMBS) <= SHORT_RADIX_BITS;
    /// A multiple of p, with every digit at least that of a sum of four partly reduced values.
    pub const COMBINATION_BIAS: [u64; M] = if Self::FOLDS_PARTLY {
        let bits = 2 + if S::SPLITS { IFMA_PARTIAL_BITS } else { AVX2_PARTIAL_BITS };
        Self::bias(bits + 1 - Self::TOP_BITS, (1 << (bits - Self::WIDTH)) + 1)
    } else {
        let (mut bias, mut i) = (Self::BIAS, 0);
        while i < M {
            (bias[i], i) = (4 * bias[i], i + 1);
        }
        bias
    };

    // The folding form.

    /// δ.
    pub const EXCESS: [u64; M] = Self::digits_of(&Layout::<P, N>::EXCESS, 0);
    /// The bits of p in the top digit: the t of "Sums in the folding form".
    pub const TOP_BITS: usize = Self::BITS % Self::WIDTH;
    /// See "Folding a product on AVX2" and "Folding a product on IFMA".
    pub const PLAN: FoldPlan = match Self::AVX2_PLAN {
        Some(plan) if !S::SPLITS => plan,
        _ => {
            let radix_bits = integer::bit_length(&Self::RADIX_LIMBS);
            FoldPlan::on_ifma(Self::BITS, radix_bits, Self::WIDTH, M)
        }
    };
    /// How many digits pass on their carries at the end of "Folding a product on AVX2".
    pub const LAST_CARRIES: usize = Self::PLAN.last_carries(Self::EXCESS_BITS, Self::WIDTH);

    // Montgomery's form.

    /// −1/p modulo 2^D. See "Products in Montgomery's form".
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
    /// Whether products can wait for their reduction. See "Wide values".
    pub const TAKES_WIDE: bool =
        !Self::FOLDS && M <= MAX_UNREDUCED_DIGITS && Self::BITS + WIDE_ROOM <= Self::WIDTH * M;
    /// Columns of about 2^63 each, which add up to p·2^(DM − 1) modulo 2^(2DM).
    pub const WIDE_BIAS: [[u64; M]; 2] = {
        let mut bias = [[(1 << 63) - (1 << (63 - Self::WIDTH)); M]; 2];
        bias[0][0] = 1 << 63;
        let mut i = 0;
        while i < M {
            // Half of digit i, and the bit that the halving leaves over.
            let below = M + i - 1;
            bias[1][i] += Self::MODULUS[i] >> 1;
            bias[below / M][below % M] += (Self::MODULUS[i] & 1) << (Self::WIDTH - 1);
            i += 1;
        }
        bias
    };
    /// The factors that take it to x, and to a single element's form. See "The canonical value".
    pub const TO_INTEGER: [u64; M] = limbs::small(1);
    pub const TO_STORED: [u64; M] = Self::digits_of(&Layout::<P, N>::STORED_ONE, 0);
    /// The factor that takes a single element's form to it. See "Into Montgomery's form".
    pub const FROM_STORED: [u64; M] = {
        let stored_shift = if Layout::<P, N>::FOLDS { 0 } else { 64 * N };
        let shift = (2 * Self::WIDTH * M).saturating_sub(stored_shift);
        Self::digits_of(&integer::shift_modulo(limbs::small(1), shift, &P::MODULUS), 0)
    };
    /// A quotient is estimated from the bits from here up: the s of "Sums in Montgomery's form".
    pub const ESTIMATE_SHIFT: usize = Self::BITS.saturating_sub(ESTIMATE_BITS);
    /// The reciprocal of those bits of p, rounded down: the ρ of that section.
    pub const RECIPROCAL: u64 = {
        let (mut leading, mut bit) = (0, Self::BITS);
        while bit > Self::ESTIMATE_SHIFT {
            bit -= 1;
            leading = 2 * leading + integer::bit(&P::MODULUS, bit) as u64;
        }
        (1 << RECIPROCAL_BITS) / (leading + 1)
    };
}
