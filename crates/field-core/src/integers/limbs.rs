//! Constant-time arithmetic on limbs, low limb first. Inlining fixes the lengths and unrolls.

use crate::backend::rows::{Rows, add_product};
use crate::backend::words::{add_with_carry, mask, opaque, subtract_with_borrow};
use crate::backend::{for_limbs, unroll};
use subtle::Choice;

/// a += b & mask, where b may be shorter; returns the carry.
#[inline(always)]
pub fn add_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let mut carry = false;
    for_limbs(
        a.len(),
        #[inline(always)]
        |i| {
            (a[i], carry) = add_with_carry(a[i], if i < b.len() { b[i] & mask } else { 0 }, carry);
        },
    );
    carry
}

/// a += b; returns the carry.
#[inline(always)]
pub fn add(a: &mut [u64], b: &[u64]) -> bool {
    add_masked(a, b, u64::MAX)
}

/// a += b·2^`bits` on equal lengths, for 0 < `bits` < 64; returns the limb that overflows.
#[inline(always)]
pub fn add_shifted(a: &mut [u64], b: &[u64], bits: u32) -> u64 {
    let (mut carry, mut spilled) = (false, 0);
    for i in 0..a.len() {
        // Without the barrier this becomes `shld`, which is slow on AMD's CPUs.
        (a[i], carry) = add_with_carry(a[i], b[i] << bits | spilled, carry);
        spilled = opaque(b[i] >> (64 - bits));
    }
    add_with_carry(spilled, 0, carry).0
}

/// a −= b & mask, where b may be shorter; returns the borrow.
#[inline(always)]
pub fn subtract_masked(a: &mut [u64], b: &[u64], mask: u64) -> bool {
    let mut borrow = false;
    for_limbs(
        a.len(),
        #[inline(always)]
        |i| {
            let limb = if i < b.len() { b[i] & mask } else { 0 };
            (a[i], borrow) = subtract_with_borrow(a[i], limb, borrow);
        },
    );
    borrow
}

/// a −= b; returns the borrow.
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

/// product = a·b, into zeroed limbs.
#[inline(always)]
pub fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    for i in 0..b.len() {
        product[i + a.len()] = add_product(&mut product[i..i + a.len()], a, b[i]);
    }
}

/// The low and high halves of a·b. The running row shifts down, so that it can stay in registers.
#[inline(always)]
pub fn wide_product<const N: usize>(rows: impl Rows, a: &[u64; N], b: &[u64; N]) -> [[u64; N]; 2] {
    let (mut low, mut high) = ([0; N], [0; N]);
    unroll!(i < N, {
        let top = if i == 0 {
            rows.first_product::<N>(&mut high, a, b[i])
        } else {
            rows.add_product::<N>(&mut high, a, b[i])
        };
        low[i] = shift_down(&mut high, top);
    });
    [low, high]
}

/// Divides by 2^64, with `top` as the new top limb; returns the limb that falls out.
#[inline(always)]
pub fn shift_down(value: &mut [u64], top: u64) -> u64 {
    // Swaps, since a loop of copies would become a `memmove` and leave the registers.
    let (length, mut higher) = (value.len(), top);
    for_limbs(
        length,
        #[inline(always)]
        |i| core::mem::swap(&mut value[length - 1 - i], &mut higher),
    );
    higher
}

/// The halves of a²: each cross term once, doubled, then the diagonal.
#[inline(always)]
pub fn wide_square<const N: usize>(rows: impl Rows, a: &[u64; N]) -> [[u64; N]; 2] {
    let mut wide = [[0; N]; 2];
    let (product, n) = (wide.as_flattened_mut(), N);
    if const { N == 4 }
        && let Some(square) = rows.square_of_four(a)
    {
        product.copy_from_slice(&square);
        return wide;
    }
    for i in 0..N.saturating_sub(9) {
        product[i + n] = add_product(&mut product[2 * i + 1..i + n], &a[i + 1..], a[i]);
    }
    macro_rules! rows_of_length {
        ($($length:literal)*) => {$(
            if const { $length < N } {
                let i = n - 1 - $length;
                let (sum, b) = (&mut product[2 * i + 1..], &a[i + 1..]);
                product[i + n] = match i {
                    0 => rows.first_product::<$length>(sum, b, a[i]),
                    _ => rows.add_product::<$length>(sum, b, a[i]),
                };
            }
        )*};
    }
    rows_of_length!(8 7 6 5 4 3 2 1);
    let top = product[2 * n - 2] >> 63;
    let mut carry = false;
    for i in 1..2 * n - 1 {
        (product[i], carry) = add_with_carry(product[i], product[i], carry);
    }
    (product[2 * n - 1], carry) = (top, false);
    for i in 0..n {
        let (low, high) = rows.halves(a[i], a[i]);
        (product[2 * i], carry) = add_with_carry(product[2 * i], low, carry);
        (product[2 * i + 1], carry) = add_with_carry(product[2 * i + 1], high, carry);
    }
    wide
}

/// Digit i of an integer, in digits of `width` < 64 bits. The place is public.
#[inline(always)]
pub fn digit(limbs: &[u64], width: usize, i: usize) -> u64 {
    let (index, shift) = (width * i / 64, width * i % 64);
    let limb = |index: usize| limbs.get(index).copied().unwrap_or(0);
    (limb(index) >> shift | limb(index + 1) << 1 << (63 - shift)) & ((1 << width) - 1)
}

/// Whether a < b.
#[inline(always)]
pub fn is_below<const N: usize>(mut a: [u64; N], b: &[u64; N]) -> Choice {
    Choice::from(u8::from(subtract(&mut a, b)))
}

/// `set` if the choice is set, else `clear`.
#[inline(always)]
pub fn select<const N: usize>(clear: &[u64; N], set: &[u64; N], choice: Choice) -> [u64; N] {
    let mask = opaque(u64::from(choice.unwrap_u8()).wrapping_neg());
    core::array::from_fn(|i| clear[i] ^ mask & (clear[i] ^ set[i]))
}

/// Whether every limb is zero.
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
