//! Montgomery reduction, for a prime of no special shape. x is stored as x·2^(64n) mod p.

use crate::{backend::add_with_carry, limbs};

/// −1/p modulo 2^64, by Newton's iteration from the low limb.
pub const fn negative_inverse(low_limb: u64) -> u64 {
    let mut inverse = low_limb;
    let mut bits = 3;
    while bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(low_limb.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse.wrapping_neg()
}

/// Divides `wide` < p·2^(64n) by 2^(64n). The upper half and the returned carry hold the
/// result, which is below 2p.
#[inline(always)]
pub fn reduce(wide: &mut [u64], modulus: &[u64], negative_inverse: u64) -> bool {
    let n = modulus.len();
    let mut carry = false;
    for i in 0..n {
        let multiple = wide[i].wrapping_mul(negative_inverse);
        let overflow = limbs::add_product(&mut wide[i..i + n], modulus, multiple);
        (wide[i + n], carry) = add_with_carry(wide[i + n], overflow, carry);
    }
    carry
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
