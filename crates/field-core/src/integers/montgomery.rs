//! Montgomery reduction, for a prime of no special shape. x is stored as x·2^(64n) mod p.

use super::limbs;
use crate::backend::words::{mask, multiply, opaque, subtract_modulo, subtract_with_borrow};
use crate::backend::{rows::Rows, unroll};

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

/// ab/2^(64N) below p, for the compiler to run on constants below p.
pub const fn multiply_constants<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    modulus: &[u64; N],
) -> [u64; N] {
    let (mut sum, mut top, mut i) = ([0; N], 0u128, 0);
    while i < N {
        let low = a[0].wrapping_mul(b[i]).wrapping_add(sum[0]);
        let multiple = low.wrapping_mul(negative_inverse(modulus[0])) as u128;
        let (mut product, mut reduced, mut j) = (0u128, 0u128, 0);
        while j < N {
            product = (product >> 64) + a[j] as u128 * b[i] as u128 + sum[j] as u128;
            reduced = (reduced >> 64) + multiple * modulus[j] as u128 + product as u64 as u128;
            if j > 0 {
                sum[j - 1] = reduced as u64;
            }
            j += 1;
        }
        top += (product >> 64) + (reduced >> 64);
        (sum[N - 1], top, i) = (top as u64, top >> 64, i + 1);
    }
    let (mut difference, mut borrow, mut j) = ([0; N], 0i128, 0);
    while j < N {
        let limb = sum[j] as i128 - modulus[j] as i128 + borrow;
        (difference[j], borrow, j) = (limb as u64, limb >> 64, j + 1);
    }
    if top as i128 + borrow < 0 { sum } else { difference }
}

/// The limbs of (p + 1)/2^64, if that is an integer in which no two limbs that are not zero are
/// neighbours, as for P-256. Its product with one limb then has no carries.
pub const fn sparse_successor<const N: usize>(modulus: &[u64; N]) -> Option<[u64; N]> {
    let (mut limbs, mut carry, mut i) = ([0; N], true, 1);
    while i < N {
        (limbs[i - 1], carry) = modulus[i].overflowing_add(carry as u64);
        if i > 1 && limbs[i - 1] != 0 && limbs[i - 2] != 0 {
            return None;
        }
        i += 1;
    }
    if N > 2 && modulus[0] == u64::MAX && !carry { Some(limbs) } else { None }
}

/// [`reduce`] with a [`sparse_successor`] q. Each step takes x to ⌊x/2^64⌋ + (x mod 2^64)·q.
#[inline(always)]
pub fn reduce_sparse<const N: usize>(
    rows: impl Rows,
    [mut low, mut high]: [[u64; N]; 2],
    modulus: &[u64; N],
    successor: &[u64; N],
) -> [u64; N] {
    unroll!(_i < N, {
        let (multiple, mut product) = (limbs::shift_down(&mut low, 0), [0; N]);
        unroll!(j < N - 1, {
            // The compiler makes shifts of a power of two.
            match successor[j].count_ones() {
                0 => {}
                1 => (product[j], product[j + 1]) = multiply(multiple, successor[j]),
                _ => (product[j], product[j + 1]) = rows.halves(multiple, successor[j]),
            }
        });
        limbs::add(&mut low, &product);
    });
    add(&mut low, &mut high, modulus);
    low
}

/// −1/p modulo 2^128, by one more step of Newton's iteration.
pub const fn wide_negative_inverse(modulus: &[u64]) -> u128 {
    let p = modulus[0] as u128 | (modulus[1 % modulus.len()] as u128) << 64;
    let inverse = negative_inverse(modulus[0]) as u128;
    inverse.wrapping_mul(inverse.wrapping_mul(p).wrapping_add(2))
}

/// The lazy [`reduce`] of eight limbs, into the upper four, for p = 2^254 + t with t < 2^128. Each
/// step adds the multiple kp that clears two limbs, so half as many steps wait for each other.
#[inline(always)]
pub fn reduce_by_pairs(rows: impl Rows, wide: &mut [u64], t: &[u64], negative_inverse: u128) {
    let (n0, n1) = (negative_inverse as u64, (negative_inverse >> 64) as u64);
    let mut low = [wide[0], wide[1], wide[2], wide[3]];
    unroll!(_step < 2, {
        let (k0, k1) = rows.halves(n0, low[0]);
        let k1 = k1.wrapping_add(n1.wrapping_mul(low[0]).wrapping_add(n0.wrapping_mul(low[1])));
        // The four products of kt. A half's index is the limb that it is added to.
        let ((a0, a1), (b1, b2)) = (rows.halves(t[0], k0), rows.halves(t[1], k0));
        let ((c1, c2), (d2, d3)) = (rows.halves(t[0], k1), rows.halves(t[1], k1));
        // The shifts are k·2^254. The sum is below 2^256 + 2^128·p, so it fits.
        let mut sum = [low[0], low[1], low[2], low[3], k0 >> 2 | k1 << 62, k1 >> 2];
        limbs::add(&mut sum, &[a0, a1, d2, d3]);
        limbs::add(&mut sum[1..], &[b1, b2, k0 << 62]);
        limbs::add(&mut sum[1..], &[c1, c2]);
        low = [sum[2], sum[3], sum[4], sum[5]];
    }, 0 1);
    limbs::add(&mut wide[4..], &low);
}

/// Adds the multiple of p that clears the low limb, and divides by 2^64.
#[inline(always)]
fn shift_out_limb<const N: usize>(
    rows: impl Rows,
    value: &mut [u64; N],
    modulus: &[u64; N],
    negative_inverse: u64,
) {
    let multiple = value[0].wrapping_mul(negative_inverse);
    let top = rows.add_product::<N>(value, modulus, multiple);
    limbs::shift_down(value, top);
}

/// (low + 2^(64N)·high)/2^(64N) for high < p: below p, or if `lazy` below 2p.
#[inline(always)]
pub fn reduce<const N: usize>(
    rows: impl Rows,
    [mut low, mut high]: [[u64; N]; 2],
    modulus: &[u64; N],
    negative_inverse: u64,
    lazy: bool,
) -> [u64; N] {
    unroll!(_i < N, {
        shift_out_limb(rows, &mut low, modulus, negative_inverse);
    });
    if lazy {
        limbs::add(&mut low, &high);
    } else {
        add(&mut low, &mut high, modulus);
    }
    low
}

/// a = a + b modulo `bound`, for a ≤ bound and b < bound. It spoils b: the bound is taken from b
/// first, which need not wait for a, and then the carry alone says whether to give it back.
#[inline(always)]
pub fn add(a: &mut [u64], b: &mut [u64], bound: &[u64]) {
    limbs::subtract(b, bound);
    let carry = limbs::add(a, b);
    limbs::add_masked(a, bound, mask(!carry));
}

/// Σ aᵢbᵢ/2^(64N) below 2p, if Σ aᵢ + p < 2^(64N) and Σ aᵢbᵢ < p·2^(64N). The spare bits hold every
/// carry, so each row is reduced as soon as it is added.
#[inline(always)]
pub fn multiply_lazy<const N: usize, const TERMS: usize>(
    rows: impl Rows,
    terms: [[&[u64; N]; 2]; TERMS],
    modulus: &[u64; N],
    negative_inverse: u64,
) -> [u64; N] {
    let mut sum = [0; N];
    unroll!(i < N, {
        let [a, b] = terms[0];
        let mut top = if i == 0 {
            rows.first_product::<N>(&mut sum, a, b[i])
        } else {
            rows.add_product::<N>(&mut sum, a, b[i])
        };
        for [a, b] in &terms[1..] {
            top = top.wrapping_add(rows.add_product::<N>(&mut sum, *a, b[i]));
        }
        shift_out_limb(rows, &mut sum, modulus, negative_inverse);
        sum[N - 1] = sum[N - 1].wrapping_add(top);
    });
    sum
}

/// a·b/2^64 for a prime of one limb: the high limb of a·b, less that of the multiple of p with the
/// same low limb. b/p is formed first, since b is often known early.
#[inline(always)]
pub fn multiply_word(a: u64, b: u64, modulus: u64) -> u64 {
    let quotient = a.wrapping_mul(opaque(b.wrapping_mul(negative_inverse(modulus).wrapping_neg())));
    subtract_modulo(multiply(a, b).1, multiply(quotient, modulus).1, modulus)
}

/// Repeated squaring for a prime of one limb, on values between −p and p. A sign changes only the
/// square's high limb, which is needed last, so it is corrected there.
#[inline(always)]
pub fn square_words<const K: usize>(words: [u64; K], modulus: u64, count: u32) -> [u64; K] {
    let mut signed = words.map(|word| (word, 0));
    for _ in 0..count {
        for (value, negative) in &mut signed {
            let (low, high) = multiply(*value, *value);
            let quotient = low.wrapping_mul(negative_inverse(modulus).wrapping_neg());
            let high = high.wrapping_sub(*value << 1 & *negative);
            let (difference, borrow) =
                subtract_with_borrow(high, multiply(quotient, modulus).1, false);
            (*value, *negative) = (difference, mask(borrow));
        }
    }
    signed.map(|(value, negative)| value.wrapping_add(modulus & negative))
}

/// a = a − b modulo `bound`, for both below it.
#[inline(always)]
pub fn subtract(a: &mut [u64], b: &[u64], bound: &[u64]) {
    let borrow = limbs::subtract(a, b);
    limbs::add_masked(a, bound, mask(borrow));
}
