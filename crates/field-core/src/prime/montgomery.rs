//! Montgomery reduction, for a prime of no special shape. x is stored as x·2^(64n) mod p.

use crate::limbs;

/// −1/p modulo 2^64, by Newton's iteration from the low limb.
#[inline(always)]
pub const fn negative_inverse(low_limb: u64) -> u64 {
    let mut inverse = low_limb;
    let mut bits = 3;
    while bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(low_limb.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse.wrapping_neg()
}

/// low = (low + 2^(64n)·high)/2^(64n) for high < p: below p, or if `lazy` below 2p.
#[inline(always)]
pub fn reduce(
    low: &mut [u64],
    high: &mut [u64],
    modulus: &[u64],
    negative_inverse: u64,
    lazy: bool,
) {
    let n = modulus.len();
    for _ in 0..n {
        // Adding this multiple of p clears the low limb, which is then shifted out.
        let multiple = low[0].wrapping_mul(negative_inverse);
        let mut carry = modulus[0].carrying_mul(multiple, low[0]).1;
        for j in 1..n {
            (low[j - 1], carry) = modulus[j].carrying_mul_add(multiple, low[j], carry);
        }
        low[n - 1] = carry;
    }
    // Now low ≤ p. Taking p from high need not wait for the loop.
    if !lazy {
        limbs::subtract(high, modulus);
    }
    let carry = limbs::add(low, high);
    if !lazy {
        limbs::add_masked(low, modulus, limbs::mask(!carry));
    }
}

/// (low + 2^64·high)/2^64 for a prime of one limb, between −p and p: the limb and its sign's mask.
#[inline(always)]
fn reduce_signed(low: u64, high: u64, modulus: u64) -> (u64, u64) {
    let multiple = low.wrapping_mul(negative_inverse(modulus).wrapping_neg());
    let (difference, borrow) = high.overflowing_sub(multiple.carrying_mul(modulus, 0).1);
    (difference, limbs::mask(borrow))
}

/// [`reduce`] for a prime of one limb.
#[inline(always)]
pub fn reduce_word(low: u64, high: u64, modulus: u64) -> u64 {
    let (value, negative) = reduce_signed(low, high, modulus);
    value.wrapping_add(modulus & negative)
}

/// Repeated squaring for a prime of one limb. A sign changes only the square's high limb, which is
/// needed last, so it is corrected there.
#[inline(always)]
pub fn square_words<const K: usize>(words: [u64; K], modulus: u64, count: u32) -> [u64; K] {
    let mut signed = words.map(|word| (word, 0));
    for _ in 0..count {
        for (value, negative) in &mut signed {
            let (low, high) = value.carrying_mul(*value, 0);
            (*value, *negative) =
                reduce_signed(low, high.wrapping_sub(*value << 1 & *negative), modulus);
        }
    }
    signed.map(|(value, negative)| value.wrapping_add(modulus & negative))
}

/// a = a + b modulo `bound`, for both below it.
#[inline(always)]
pub fn add(a: &mut [u64], b: &[u64], bound: &[u64]) {
    let carry = limbs::add(a, b);
    limbs::reduce_once(a, carry, bound);
}

/// a = a − b modulo `bound`, for both below it.
#[inline(always)]
pub fn subtract(a: &mut [u64], b: &[u64], bound: &[u64]) {
    let borrow = limbs::subtract(a, b);
    limbs::add_masked(a, bound, limbs::mask(borrow));
}
