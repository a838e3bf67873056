//! Arithmetic modulo p on vectors of `M` digits of D bits, in one of two forms.
//!
//! Every function takes and returns *tidy* values: each digit is below 2^D, and
//!
//! - if p = 2^k − δ folds, the vector holds x, below 2^(k + 1);
//! - otherwise it holds x·2^(DM), below 2p, where 8p < 2^(DM).
//!
//! D is 52 where products split. Otherwise it is 26 for folding and 29 for Montgomery's method,
//! where a column of 3·14 products of 58 bits stays below 2^64. The loops run over constants, and
//! the compiler drops the terms known to be zero.

use super::constants::{Prime, Shape};
use crate::backend::{simd::Simd, unroll};
use crate::integers::{integer, limbs, montgomery};
use core::marker::PhantomData;

/// Rewrites the integers in `from`, of `from_bits` a word, with `to_bits` a word.
#[inline(always)]
pub fn regroup<S: Simd, const A: usize, const B: usize>(
    from: &[S; A],
    from_bits: usize,
    to_bits: usize,
) -> [S; B] {
    let mut to = [S::broadcast(0); B];
    for j in 0..B {
        for i in 0..A {
            let (start, target) = (from_bits * i, to_bits * j);
            if start <= target && target < start + from_bits {
                to[j] = from[i].shift_right(target - start);
            } else if target < start && start < target + to_bits {
                to[j] = to[j].or(from[i].shift_left(start - target));
            }
        }
        to[j] = low_bits(to[j], to_bits);
    }
    to
}

#[inline(always)]
fn low_bits<S: Simd>(value: S, bits: usize) -> S {
    value.and(S::broadcast(u64::MAX >> (64 - bits)))
}

impl<P: Prime<N>, const N: usize> Shape<P, N> {
    const EXCESS_BITS: usize = integer::bit_length(&Self::EXCESS);
    /// Whether stored limbs are tidy, and two folds reduce a product of 52-bit digits.
    const FOLDS_SPLIT: bool = Self::FOLDS
        && matches!(N, 2 | 4 | 6)
        && Self::SPARE_BITS <= 1
        && Self::EXCESS_BITS <= Self::BITS / 3 + 1;
    /// The same for one fold of 26-bit digits.
    const FOLDS_WHOLE: bool = Self::FOLDS_SPLIT && N == 2 && Self::EXCESS_BITS <= 16;
    /// The primes on which AVX2 is at least 1.25 times as fast as single elements.
    pub const SUITS_AVX2: bool = Self::FOLDS_WHOLE || !Self::FOLDS && N == 6;
}

/// The field of the prime `P` in `M` digits of the vectors `S`.
pub struct Digits<P, const N: usize, S, const M: usize>(PhantomData<(P, S)>);

/// The columns of a product.
type Wide<S, const M: usize> = [[S; M]; 2];

impl<P: Prime<N>, const N: usize, S: Simd, const M: usize> Digits<P, N, S, M> {
    const BITS: usize = Shape::<P, N>::BITS;
    pub const FOLDS: bool =
        if S::SPLITS { Shape::<P, N>::FOLDS_SPLIT } else { Shape::<P, N>::FOLDS_WHOLE };
    pub const D: usize = if S::SPLITS {
        52
    } else if Self::FOLDS {
        26
    } else {
        29
    };
    /// The fewest digits that serve, whatever `M` is.
    pub const NEEDED: usize = (if Self::FOLDS { 64 * N } else { Self::BITS + 3 }).div_ceil(Self::D);
    const MASK: u64 = (1 << Self::D) - 1;

    /// `limbs`·2^`shift` in digits.
    const fn of(limbs: &[u64], shift: usize) -> [u64; M] {
        let (mut digits, mut i) = ([0; M], shift);
        while i < Self::D * M {
            digits[i / Self::D] |= (integer::bit(limbs, i - shift) as u64) << (i % Self::D);
            i += 1;
        }
        digits
    }

    /// 2^(DM) − value, for an odd value times a power of two below 2^D.
    const fn complement(mut digits: [u64; M]) -> [u64; M] {
        let mut i = 0;
        while i < M {
            (digits[i], i) = (digits[i] ^ Self::MASK, i + 1);
        }
        digits[0] += 1;
        digits
    }

    const MODULUS: [u64; M] = Self::of(&P::MODULUS, 0);
    const LESS_MODULUS: [u64; M] = Self::complement(Self::MODULUS);
    const TWICE_MODULUS: [u64; M] = Self::of(&P::MODULUS, 1);
    const LESS_TWICE_MODULUS: [u64; M] = Self::complement(Self::TWICE_MODULUS);
    /// 2^(DM) mod p.
    pub const RADIX_LIMBS: [u64; N] =
        integer::shift_modulo(limbs::small(1), Self::D * M, &P::MODULUS);
    const RADIX: [u64; M] = Self::of(&Self::RADIX_LIMBS, 0);
    /// The factors that take Montgomery's form to x, and to the form of a single element.
    pub const TO_INTEGER: [u64; M] = limbs::small(1);
    pub const TO_STORED: [u64; M] = Self::of(&Shape::<P, N>::STORED_ONE, 0);

    /// The bits of a folding p in the top digit.
    const TOP_BITS: usize = if Self::FOLDS { Self::BITS - Self::D * (M - 1) } else { Self::D };
    const EXCESS: [u64; M] = Self::of(&Shape::<P, N>::EXCESS, 0);
    /// The bits of a sum of two products above 2^(DM), before and after the first fold.
    const HIGH_BITS: usize = (2 * Self::BITS + 3).saturating_sub(Self::D * M);
    const OVER_BITS: usize =
        (Self::HIGH_BITS + integer::bit_length(&Self::RADIX_LIMBS)).saturating_sub(Self::D * M);
    /// Whether factors need not be tidy. Montgomery's form needs 32p < 2^(DM), and p in the top digit.
    const LOOSE: bool = !S::SPLITS
        && (Self::FOLDS || Self::BITS + 5 <= Self::D * M && Self::BITS > Self::D * (M - 1));
    /// 4p, with every digit above that of any tidy value, if p folds or factors are loose.
    const BIAS: [u64; M] = {
        let (mut bias, mut i) = (Self::of(&P::MODULUS, 2), 0);
        while i + 1 < M {
            bias[i] = bias[i].wrapping_add(1 << Self::D);
            bias[i + 1] = bias[i + 1].wrapping_sub(1);
            i += 1;
        }
        bias
    };

    #[inline(always)]
    pub fn broadcast(constant: &[u64; M]) -> [S; M] {
        let mut digits = [S::broadcast(0); M];
        for i in 0..M {
            digits[i] = S::broadcast(constant[i]);
        }
        digits
    }

    #[inline(always)]
    fn add_low(column: S, a: S, b: S) -> S {
        if const { M > 5 || !S::SPLITS } {
            column.add_low(a, b).settled()
        } else {
            column.add_low(a, b)
        }
    }

    /// columns += digit·constant, for a digit of at most `bits` bits.
    #[inline(always)]
    fn add_multiple(columns: &mut [S], digit: S, bits: usize, constant: &[u64; M]) {
        unroll!(j < M, {
            let constant_bits = (u64::BITS - constant[j].leading_zeros()) as usize;
            if constant_bits > 0 {
                columns[j] = Self::add_low(columns[j], digit, S::broadcast(constant[j]));
            }
            if S::SPLITS && constant_bits + bits > 52 {
                columns[j + 1] = columns[j + 1].add_high(digit, S::broadcast(constant[j]));
            }
        });
    }

    /// Leaves every digit but the last below 2^D.
    #[inline(always)]
    fn carry(digits: &mut [S]) {
        for i in 1..digits.len() {
            digits[i] = digits[i].add(digits[i - 1].shift_right(Self::D));
            digits[i - 1] = low_bits(digits[i - 1], Self::D);
        }
    }

    #[inline(always)]
    fn add_digits(mut a: [S; M], b: &[S; M]) -> [S; M] {
        for i in 0..M {
            a[i] = a[i].add(b[i]);
        }
        a
    }

    /// value + addend less 2^b where that reaches b, the top digit's bit `bit`; and else value.
    #[inline(always)]
    fn wrap(mut value: [S; M], addend: &[u64; M], bit: usize) -> [S; M] {
        let mut raised = Self::add_digits(value, &Self::broadcast(addend));
        Self::carry(&mut raised);
        let wraps = raised[M - 1].shift_right(bit).nonzero();
        raised[M - 1] = low_bits(raised[M - 1], bit);
        for i in 0..M {
            value[i] = S::blend(wraps, raised[i], value[i]);
        }
        value
    }

    /// Tidies a sum. For a folding p its digits are below 2^58, or 2^48 if products do not split,
    /// and the bits from k up come back times δ. Otherwise it is below 4p.
    #[inline(always)]
    fn tidy(mut digits: [S; M]) -> [S; M] {
        if const { !Self::FOLDS } {
            Self::carry(&mut digits);
            return Self::wrap(digits, &Self::LESS_TWICE_MODULUS, Self::D);
        }
        let top = digits[M - 1].shift_right(Self::TOP_BITS);
        digits[M - 1] = low_bits(digits[M - 1], Self::TOP_BITS);
        Self::add_multiple(&mut digits, top, 58 - Self::TOP_BITS, &Self::EXCESS);
        Self::carry(&mut digits);
        digits
    }

    /// Replaces the columns from M up, an integer of `bits` bits, by its product with `RADIX`.
    #[inline(always)]
    fn fold(columns: &mut [S], bits: usize) {
        let count = bits.div_ceil(Self::D);
        let mut high = [S::broadcast(0); M];
        for i in 0..count {
            high[i] = core::mem::replace(&mut columns[M + i], S::broadcast(0));
        }
        if S::SPLITS {
            Self::carry(&mut high[..count]);
        }
        unroll!(i < M, {
            if i < count {
                let bits = (bits - Self::D * i).min(Self::D);
                Self::add_multiple(&mut columns[i..], high[i], bits, &Self::RADIX);
            }
        });
    }

    #[inline(always)]
    fn reduce(mut wide: Wide<S, M>) -> [S; M] {
        let columns = wide.as_flattened_mut();
        if const { Self::FOLDS } {
            if S::SPLITS {
                Self::fold(columns, Self::HIGH_BITS);
                Self::fold(columns, Self::OVER_BITS);
            } else {
                // A whole column has 56 bits. The top low one must shed them before `tidy`.
                Self::carry(&mut columns[M - 2..]);
                Self::fold(columns, Self::HIGH_BITS);
            }
            return Self::tidy(wide[0]);
        }
        let factor = S::broadcast(montgomery::negative_inverse(P::MODULUS[0]) & Self::MASK);
        unroll!(i < M, {
            let multiple = S::broadcast(0).add_low(low_bits(columns[i], Self::D), factor);
            Self::add_multiple(
                &mut columns[i..=i + M],
                low_bits(multiple, Self::D),
                Self::D,
                &Self::MODULUS,
            );
            columns[i + 1] = columns[i + 1].add(columns[i].shift_right(Self::D));
        });
        Self::carry(&mut wide[1]);
        wide[1]
    }

    /// Long `work` has one copy for all its uses, so that the code stays in the CPU's cache.
    #[inline(always)]
    fn shared(work: impl FnOnce() -> [S; M]) -> [S; M] {
        if const { M > 10 } { S::enter(work) } else { work() }
    }

    /// The sum of one or two products.
    #[inline(always)]
    pub fn multiply<const TERMS: usize>(terms: [[&[S; M]; 2]; TERMS]) -> [S; M] {
        Self::shared(
            #[inline(always)]
            move || Self::reduce(Self::wide_products(terms)),
        )
    }

    #[inline(always)]
    pub fn square(a: &[S; M]) -> [S; M] {
        Self::shared(
            #[inline(always)]
            move || Self::reduce(Self::wide_square(a)),
        )
    }

    /// Low and high halves accumulate apart, which halves the chains of dependent steps.
    #[inline(always)]
    fn wide_products<const TERMS: usize>(terms: [[&[S; M]; 2]; TERMS]) -> Wide<S, M> {
        let (mut low, mut high) = ([[S::broadcast(0); M]; 2], [[S::broadcast(0); M]; 2]);
        unroll!(term < TERMS, {
            let [a, b] = terms[term];
            unroll!(i < M, {
                Self::add_row([&mut low, &mut high], i, a[i], b, 0);
            });
        }, 0 1);
        [Self::add_digits(low[0], &high[0]), Self::add_digits(low[1], &high[1])]
    }

    /// Adds digit i of one factor times the other's from `first` on. It is written out, since the
    /// columns stay in registers only if every index is a constant early on.
    #[inline(always)]
    fn add_row([low, high]: [&mut Wide<S, M>; 2], i: usize, digit: S, b: &[S; M], first: usize) {
        let (low, high) = (low.as_flattened_mut(), high.as_flattened_mut());
        unroll!(j < M, {
            if j >= first {
                low[i + j] = Self::add_low(low[i + j], digit, b[j]);
                if const { S::SPLITS } {
                    high[i + j + 1] = high[i + j + 1].add_high(digit, b[j]);
                }
            }
        });
    }

    #[inline(always)]
    fn wide_square(a: &[S; M]) -> Wide<S, M> {
        let (mut wide, mut high) = ([[S::broadcast(0); M]; 2], [[S::broadcast(0); M]; 2]);
        unroll!(i < M, {
            // Whole products have room to double a factor, and not every column.
            let digit = if S::SPLITS { a[i] } else { a[i].add(a[i]) };
            Self::add_row([&mut wide, &mut high], i, digit, a, i + 1);
        });
        let (low, high) = (wide.as_flattened_mut(), high.as_flattened());
        unroll!(i < M, {
            if const { S::SPLITS } {
                let (even, odd) =
                    (low[2 * i].add(high[2 * i]), low[2 * i + 1].add(high[2 * i + 1]));
                (low[2 * i], low[2 * i + 1]) = (even.add(even), odd.add(odd).add_high(a[i], a[i]));
            }
            low[2 * i] = low[2 * i].add_low(a[i], a[i]);
        });
        wide
    }

    #[inline(always)]
    pub fn times<const FACTOR: usize>(a: &[S; M]) -> [S; M] {
        const { assert!(matches!(FACTOR, 3 | 4)) };
        let twice = if Self::FOLDS { Self::add_digits(*a, a) } else { Self::add(a, a) };
        Self::add(&twice, if FACTOR == 3 { a } else { &twice })
    }

    #[inline(always)]
    pub fn add(a: &[S; M], b: &[S; M]) -> [S; M] {
        Self::tidy(Self::add_digits(*a, b))
    }

    /// a + `bias` − b, digit by digit.
    #[inline(always)]
    fn subtract_digits(mut a: [S; M], b: &[S; M], bias: impl Fn(usize) -> u64) -> [S; M] {
        for i in 0..M {
            a[i] = a[i].add(S::broadcast(bias(i)).subtract(b[i]));
        }
        a
    }

    /// a + 4p − b for a folding p. Otherwise a + 2p + (2^(DM) − b), without its top bit.
    #[inline(always)]
    pub fn subtract(a: &[S; M], b: &[S; M]) -> [S; M] {
        if const { Self::FOLDS } {
            return Self::tidy(Self::subtract_digits(*a, b, |i| Self::BIAS[i]));
        }
        let lifted = |i: usize| Self::TWICE_MODULUS[i] + Self::MASK + u64::from(i == 0);
        let mut difference = Self::subtract_digits(*a, b, lifted);
        Self::carry(&mut difference);
        difference[M - 1] = low_bits(difference[M - 1], Self::D);
        Self::wrap(difference, &Self::LESS_TWICE_MODULUS, Self::D)
    }

    /// a + b, to serve only as a factor of a product that is not in a sum.
    ///
    /// If p folds, loose digits are below 2^28 and a product is below 2^(2k + 5), so its columns stay
    /// below 2^59 and its top one below 2^27. Otherwise a column has 14 products of 59 bits and 14 of
    /// 58, and the product is below 24p².
    #[inline(always)]
    pub fn add_loosely(a: &[S; M], b: &[S; M]) -> [S; M] {
        if const { Self::LOOSE } { Self::add_digits(*a, b) } else { Self::add(a, b) }
    }

    /// a − b, to serve only as a factor.
    #[inline(always)]
    pub fn subtract_loosely(a: &[S; M], b: &[S; M]) -> [S; M] {
        if const { !Self::LOOSE } {
            return Self::subtract(a, b);
        }
        let mut difference = Self::subtract_digits(*a, b, |i| Self::BIAS[i]);
        if const { !Self::FOLDS } {
            Self::carry(&mut difference);
        }
        difference
    }

    /// The representative below p. Once below 2^k + δ, x ≥ p exactly if x + δ reaches bit k.
    #[inline(always)]
    pub fn canonical(a: &[S; M]) -> [S; M] {
        if const { Self::FOLDS } {
            Self::wrap(Self::tidy(*a), &Self::EXCESS, Self::TOP_BITS)
        } else {
            Self::wrap(*a, &Self::LESS_MODULUS, Self::D)
        }
    }
}
