//! Constant-time arithmetic on limbs, low limb first. Inlining fixes the lengths and unrolls.

use crate::backend::{add_with_carry, opaque, subtract_with_borrow};
use subtle::Choice;

/// All ones if `bit`, else zero, hidden from the optimiser so that it stays a mask.
#[inline(always)]
pub fn mask(bit: bool) -> u64 {
    opaque(u64::from(bit).wrapping_neg())
}

/// a += b & mask, where b may be shorter; returns the carry.
#[inline(always)]
pub fn add_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let mut carry = false;
    for i in 0..a.len() {
        (a[i], carry) = add_with_carry(a[i], if i < b.len() { b[i] & mask } else { 0 }, carry);
    }
    carry
}

#[inline(always)]
pub fn add(a: &mut [u64], b: &[u64]) -> bool {
    add_masked(a, b, u64::MAX)
}

/// a −= b & mask, where b may be shorter; returns the borrow.
#[inline(always)]
pub fn subtract_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let mut borrow = false;
    for i in 0..a.len() {
        let limb = if i < b.len() { b[i] & mask } else { 0 };
        (a[i], borrow) = subtract_with_borrow(a[i], limb, borrow);
    }
    borrow
}

#[inline(always)]
pub fn subtract(a: &mut [u64], b: &[u64]) -> bool {
    subtract_masked(a, b, u64::MAX)
}

/// Brings carry·2^(64n) + a from below 2·bound to below bound.
#[inline(always)]
pub fn reduce_once(a: &mut [u64], carry: bool, bound: &[u64]) {
    let borrow = subtract(a, bound);
    add_masked(a, bound, mask(borrow & !carry));
}

/// a += factor·b on equal lengths; returns the limb that overflows.
#[inline(always)]
pub fn add_product(a: &mut [u64], b: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for i in 0..b.len() {
        (a[i], carry) = b[i].carrying_mul_add(factor, a[i], carry);
    }
    carry
}

/// product = a·b, into zeroed limbs.
#[inline(always)]
pub fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    for i in 0..b.len() {
        product[i + a.len()] = add_product(&mut product[i..i + a.len()], a, b[i]);
    }
}

/// The low and high halves of a·b. The running row shifts down, so that it can stay in registers.
#[inline(always)]
pub fn wide_product<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [[u64; N]; 2] {
    #[inline(always)]
    fn row<const N: usize>(high: &mut [u64; N], a: &[u64; N], factor: u64) -> u64 {
        if N == 9 {
            // At 521 bits the row just outgrows the registers, and two plain chains are faster.
            let (mut lows, mut highs) = ([0; N], [0; N]);
            for j in 0..N {
                (lows[j], highs[j]) = a[j].carrying_mul(factor, 0);
            }
            let carry = add(&mut lows, high);
            let mut rest = [u64::from(carry); N];
            rest[..N - 1].copy_from_slice(&lows[1..]);
            add(&mut highs, &rest);
            *high = highs;
            return lows[0];
        }
        let (low, mut carry) = a[0].carrying_mul(factor, high[0]);
        for j in 1..N {
            (high[j - 1], carry) = a[j].carrying_mul_add(factor, high[j], carry);
        }
        high[N - 1] = carry;
        low
    }
    let (mut low, mut high) = ([0; N], [0; N]);
    // Three rows a turn: the compiler unrolls no further once a row is long.
    for i in 0..N / 3 {
        low[3 * i] = row(&mut high, a, b[3 * i]);
        low[3 * i + 1] = row(&mut high, a, b[3 * i + 1]);
        low[3 * i + 2] = row(&mut high, a, b[3 * i + 2]);
    }
    for i in N - N % 3..N {
        low[i] = row(&mut high, a, b[i]);
    }
    [low, high]
}

/// product = a², into zeroed limbs: each cross term once, doubled, then the diagonal.
#[inline(always)]
pub fn square(product: &mut [u64], a: &[u64]) {
    let n = a.len();
    for i in 0..n - 1 {
        let mut carry = 0;
        for j in 0..n {
            if j > i {
                (product[i + j], carry) = a[j].carrying_mul_add(a[i], product[i + j], carry);
            }
        }
        product[i + n] = carry;
    }
    let top = product[2 * n - 2] >> 63;
    let mut carry = false;
    for i in 1..2 * n - 1 {
        (product[i], carry) = add_with_carry(product[i], product[i], carry);
    }
    (product[2 * n - 1], carry) = (top, false);
    for i in 0..n {
        let (low, high) = a[i].carrying_mul(a[i], 0);
        (product[2 * i], carry) = add_with_carry(product[2 * i], low, carry);
        (product[2 * i + 1], carry) = add_with_carry(product[2 * i + 1], high, carry);
    }
}

#[inline(always)]
pub fn select<const N: usize>(clear: &[u64; N], set: &[u64; N], choice: Choice) -> [u64; N] {
    let mask = opaque(u64::from(choice.unwrap_u8()).wrapping_neg());
    core::array::from_fn(|i| clear[i] ^ mask & (clear[i] ^ set[i]))
}

#[inline(always)]
pub fn is_zero(a: &[u64]) -> Choice {
    let any = opaque(a.iter().fold(0, |any, limb| any | limb));
    Choice::from(((any | any.wrapping_neg()) >> 63) as u8 ^ 1)
}

/// The integer of at most 8N big-endian bytes.
#[inline(always)]
pub fn from_bytes<const N: usize>(bytes: &[u8]) -> [u64; N] {
    let mut limbs = [0; N];
    let (head, words) = bytes.as_rchunks();
    for (limb, word) in limbs.iter_mut().zip(words.iter().rev()) {
        *limb = u64::from_be_bytes(*word);
    }
    if !head.is_empty() {
        limbs[words.len()] = head.iter().fold(0, |limb, &byte| limb << 8 | u64::from(byte));
    }
    limbs
}

/// The low bytes of an integer, big-endian.
#[inline(always)]
pub fn to_bytes(limbs: &[u64], bytes: &mut [u8]) {
    for (chunk, limb) in bytes.rchunks_mut(8).zip(limbs) {
        chunk.copy_from_slice(&limb.to_be_bytes()[8 - chunk.len()..]);
    }
}

/// Bytes without their leading zeros, for public integers.
pub fn trim(bytes: &[u8]) -> &[u8] {
    &bytes[bytes.iter().take_while(|&&byte| byte == 0).count()..]
}

/// An integer of one limb.
#[inline(always)]
pub const fn small<const N: usize>(n: u64) -> [u64; N] {
    let mut limbs = [0; N];
    limbs[0] = n;
    limbs
}
