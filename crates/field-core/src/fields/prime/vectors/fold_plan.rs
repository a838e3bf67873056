//! Whether a product modulo p = 2^k − δ can be folded, and the lengths that it goes through.
//!
//! A name in quotes is a section of `docs/vector-bounds.md`, which derives each number.

use crate::integers::integer;

/// The digit of a folding prime of two limbs on AVX2. It has room for "Unreduced factors".
pub const SHORT_WIDTH: usize = 26;

/// A sum of two products is below 2^(2k + this), or 2^(2k + the next) if a factor is unreduced.
const PRODUCT_GROWTH: usize = 3;
const UNREDUCED_PRODUCT_GROWTH: usize = 5;

const WORD_BITS: usize = 64;
const MAX_FOLDS: usize = 2;

// "Folding a product on AVX2".

/// The bits of a factor that the multiplier reads.
const FACTOR_BITS: usize = 32;
/// The bits by which a digit of 29 bits can grow and still be a factor.
const FACTOR_ROOM: usize = 3;
/// A digit is below this fraction of 2^D.
const DIGIT_BOUND: (usize, usize) = (5, 4);
/// The products of two digits of 29 bits that fill a word.
const COLUMN_CAPACITY: usize = 64;
/// The last carries leave a digit below 2^D + 2^(D − this).
const SLACK_BITS: usize = 3;

/// "Sums in the folding form": the uncarried digits of a sum are worth under 2^this in the top one.
const MIN_BITS_IN_TOP: usize = 6;

/// "Folding a product on IFMA": a column is below 2^this after both folds.
const IFMA_COLUMN_BITS: usize = 58;

const fn max(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}

/// The digits of `excess`·2^`shift` that are not zero.
const fn nonzero_digits(excess: &[u64], shift: usize, width: usize) -> usize {
    let (mut count, mut bit) = (0, 0);
    while bit < WORD_BITS * excess.len() {
        if integer::bit(excess, bit) {
            // On to the first bit of the next digit.
            (count, bit) = (count + 1, (bit + shift + 1).next_multiple_of(width) - shift);
        } else {
            bit += 1;
        }
    }
    count
}

/// A bound on a column on AVX2, in units of 2^(2D). Each of two products gives it `count` terms,
/// and each fold one for each nonzero digit of 2^(DM) mod p.
const fn column_load(count: usize, radix_digits: usize) -> usize {
    let (numerator, denominator) = DIGIT_BOUND;
    let products = (2 * count * numerator.pow(2)).div_ceil(denominator.pow(2));
    products + MAX_FOLDS * radix_digits
}

/// The bounds that folding a product goes through, in bits.
#[derive(Clone, Copy)]
pub struct FoldPlan {
    /// The part from 2^(DM) up, before the first fold and before the second. 0 if there is none.
    pub high_bits: [usize; MAX_FOLDS],
    /// The part from 2^k up that is left then.
    pub top_bits: usize,
}

impl FoldPlan {
    /// "Folding a product on AVX2", modulo 2^`bits` − `excess` in digits of `width` bits. None
    /// unless its conditions A to E hold.
    pub const fn on_avx2(bits: usize, excess: &[u64], width: usize) -> Option<Self> {
        let (count, excess_bits) = ((bits + 1).div_ceil(width), integer::bit_length(excess));
        let (total, below_top) = (width * count, width * (count - 1));
        let (bits_in_top, carry_bits) = (bits - below_top, WORD_BITS - width);
        // 2^(DM) ≡ δ·2^(DM − k).
        let radix_bits = excess_bits + total - bits;
        let load = column_load(count, nonzero_digits(excess, total - bits, width));
        let growth = if width == SHORT_WIDTH { UNREDUCED_PRODUCT_GROWTH } else { PRODUCT_GROWTH };

        // `value_bits` bounds the columns from M − 1 up.
        let (mut high_bits, mut value_bits, mut fold) = ([0; MAX_FOLDS], 2 * bits + growth, 0);
        while fold < MAX_FOLDS {
            let high = value_bits - total;
            high_bits[fold] = high;
            value_bits = max(total, high + radix_bits) + 1;
            let columns = high.div_ceil(width) + radix_bits.div_ceil(width) - 1;
            let top_bits = max(value_bits - below_top, carry_bits) + 1 - bits_in_top;
            // Condition C, and then A, B, D and E.
            if columns <= count && top_bits <= FACTOR_BITS {
                let fits = load < COLUMN_CAPACITY
                    && high_bits[0] <= total + FACTOR_ROOM
                    && top_bits + excess_bits + SLACK_BITS <= below_top
                    && bits_in_top >= MIN_BITS_IN_TOP;
                return if fits { Some(Self { high_bits, top_bits }) } else { None };
            }
            fold += 1;
        }
        None
    }

    /// Whether a prime is one of the seven cases of "Folding a product on IFMA".
    pub const fn exists_on_ifma(bits: usize, excess_bits: usize) -> bool {
        match bits {
            127 | 128 | 255 | 256 | 383 | 384 => excess_bits <= bits / 3 + 1,
            448 => excess_bits <= bits / 2 + 1,
            _ => false,
        }
    }

    /// The plan of such a prime in `count` digits, where 2^(DM) mod p has `radix_bits` bits.
    pub const fn on_ifma(bits: usize, radix_bits: usize, width: usize, count: usize) -> Self {
        let first = (2 * bits + PRODUCT_GROWTH).saturating_sub(width * count);
        let second = (first + radix_bits).saturating_sub(width * count);
        Self { high_bits: [first, second], top_bits: IFMA_COLUMN_BITS - bits % width }
    }

    /// How many digits pass on their carries at the end of "Folding a product on AVX2": its j.
    pub const fn last_carries(&self, excess_bits: usize, width: usize) -> usize {
        (self.top_bits + excess_bits + SLACK_BITS).div_ceil(width) - 1
    }
}
