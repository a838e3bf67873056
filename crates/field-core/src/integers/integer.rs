//! Variable-time arithmetic on public integers (orders and exponents), low limb first.

/// The position of the top bit, counted from 1; 0 for zero.
pub const fn bit_length(limbs: &[u64]) -> usize {
    let mut count = limbs.len();
    while count > 0 && limbs[count - 1] == 0 {
        count -= 1;
    }
    if count == 0 { 0 } else { 64 * count - limbs[count - 1].leading_zeros() as usize }
}

/// The bit of weight 2^`index`.
pub const fn bit(limbs: &[u64], index: usize) -> bool {
    index / 64 < limbs.len() && limbs[index / 64] >> (index % 64) & 1 == 1
}

/// The s with 2^s exactly dividing n − 1, for odd n > 1.
pub const fn two_adicity(limbs: &[u64]) -> u32 {
    let mut index = 1;
    while !bit(limbs, index) {
        index += 1;
    }
    index as u32
}

/// value·2^`shift` mod p, for value < p. For constants: it takes a step for each bit.
pub const fn shift_modulo<const N: usize>(
    mut value: [u64; N],
    mut shift: usize,
    modulus: &[u64; N],
) -> [u64; N] {
    while shift > 0 {
        let (mut less, mut carry, mut borrow, mut i) = ([0; N], 0, 0, 0);
        while i < N {
            (value[i], carry) = (value[i] << 1 | carry, value[i] >> 63);
            let difference = value[i] as i128 - modulus[i] as i128 + borrow;
            (less[i], borrow, i) = (difference as u64, difference >> 64, i + 1);
        }
        if carry == 1 || borrow == 0 {
            value = less;
        }
        shift -= 1;
    }
    value
}

/// The integer of lower-case hex digits. For constants: anything else stops the compiler.
pub const fn from_hex<const N: usize>(digits: &str) -> [u64; N] {
    let (digits, mut limbs, mut i) = (digits.as_bytes(), [0; N], 0);
    while i < digits.len() {
        let digit = (digits[digits.len() - 1 - i] as char).to_digit(16).expect("a hex digit");
        limbs[i / 16] |= (digit as u64) << (4 * (i % 16));
        i += 1;
    }
    limbs
}

/// The bits of a big-endian integer, from its leading 1 down.
pub fn bits(bytes: &[u8]) -> impl Iterator<Item = bool> {
    // The bits leave by the top. Valgrind takes a `bt` after secret arithmetic for a leak.
    let of_byte = |&byte: &u8| core::iter::successors(Some(byte), |rest| Some(rest << 1)).take(8);
    bytes.iter().flat_map(of_byte).map(|rest| rest >= 0x80).skip_while(|bit| !bit)
}

/// The zeros below the lowest set bit; 0 for zero.
pub fn trailing_zeros(limbs: &[u64]) -> usize {
    (0..64 * limbs.len()).find(|&i| bit(limbs, i)).unwrap_or(0)
}

/// Adds 1.
pub fn increment(limbs: &mut [u64]) {
    let mut carry = true;
    for limb in limbs {
        (*limb, carry) = limb.carrying_add(0, carry);
    }
}

/// Subtracts 1.
pub fn decrement(limbs: &mut [u64]) {
    let mut borrow = true;
    for limb in limbs {
        (*limb, borrow) = limb.borrowing_sub(0, borrow);
    }
}

/// Divides by 2^`shift`, rounding down.
pub fn shift_right(limbs: &mut [u64], shift: usize) {
    for i in 0..limbs.len() {
        let limb = |offset| u128::from(limbs.get(i + shift / 64 + offset).copied().unwrap_or(0));
        limbs[i] = ((limb(1) << 64 | limb(0)) >> (shift % 64)) as u64;
    }
}

/// Multiplies, dropping what overflows.
pub fn multiply(limbs: &mut [u64], factor: u64) {
    let mut carry = 0;
    for limb in limbs {
        (*limb, carry) = limb.carrying_mul(factor, carry);
    }
}

/// Divides, rounding down.
pub fn divide(limbs: &mut [u64], divisor: u64) {
    let mut rest = 0u128;
    for limb in limbs.iter_mut().rev() {
        let value = rest << 64 | u128::from(*limb);
        (*limb, rest) = ((value / u128::from(divisor)) as u64, value % u128::from(divisor));
    }
}

/// The remainder of a division.
pub fn remainder(limbs: &[u64], divisor: u64) -> u64 {
    let step = |rest: u128, limb: &u64| (rest << 64 | u128::from(*limb)) % u128::from(divisor);
    limbs.iter().rev().fold(0, step) as u64
}

/// The k in 1..=modulus with k·value ≡ 1, for coprime arguments of 32 bits.
pub fn inverse_modulo(value: u64, modulus: u64) -> u64 {
    let (mut old, mut new) = ((modulus as i64, 0i64), (value as i64, 1i64));
    while new.0 != 0 {
        let quotient = old.0 / new.0;
        (old, new) = (new, (old.0 - quotient * new.0, old.1 - quotient * new.1));
    }
    (old.1 - 1).rem_euclid(modulus as i64) as u64 + 1
}

/// The least prime that divides n > 1.
pub fn least_factor(n: u64) -> u64 {
    (2..=n.isqrt()).find(|&factor| n.is_multiple_of(factor)).unwrap_or(n)
}

/// Divides an integer by its greatest common divisor with a big-endian one. Both are above zero.
#[cfg(feature = "alloc")]
pub fn divide_by_gcd(limbs: &mut [u64], other: &[u8]) {
    use super::limbs::subtract;
    use alloc::vec::Vec;
    let word = |chunk: &[u8]| chunk.iter().fold(0, |limb, &byte| limb << 8 | u64::from(byte));
    let is_below = |a: &[u64], b: &[u64]| a.iter().rev().lt(b.iter().rev());
    let (mut gcd, mut rest) = (limbs.to_vec(), Vec::from_iter(other.rchunks(8).map(word)));
    let length = gcd.len().max(rest.len()) + 1;
    gcd.resize(length, 0);
    rest.resize(length, 0);

    // Stein's algorithm gives the odd part of the gcd, and leaves `rest` zero.
    let twos = [trailing_zeros(&gcd), trailing_zeros(&rest)];
    shift_right(&mut gcd, twos[0]);
    while bit_length(&rest) > 0 {
        let zeros = trailing_zeros(&rest);
        shift_right(&mut rest, zeros);
        if is_below(&rest, &gcd) {
            core::mem::swap(&mut rest, &mut gcd);
        }
        subtract(&mut rest, &gcd);
    }

    shift_right(limbs, twos[0].min(twos[1]));
    for index in (0..bit_length(limbs)).rev() {
        multiply(&mut rest, 2);
        rest[0] |= u64::from(bit(limbs, index));
        limbs[index / 64] &= !(1 << (index % 64));
        if !is_below(&rest, &gcd) {
            subtract(&mut rest, &gcd);
            limbs[index / 64] |= 1 << (index % 64);
        }
    }
}
