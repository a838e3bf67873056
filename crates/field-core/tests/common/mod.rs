//! Big integers as the reference for field arithmetic.

use field_core::FiniteField;
use num_bigint::BigUint;
use rand::{Rng, SeedableRng, rngs::StdRng};

pub fn two(exponent: u64) -> BigUint {
    BigUint::from(1u8) << exponent
}

pub fn integer<F: FiniteField>(element: F) -> BigUint {
    let mut bytes = vec![0; element.byte_len()];
    element.write_bytes(&mut bytes);
    BigUint::from_bytes_be(&bytes)
}

pub fn order<F: FiniteField>(field: F) -> BigUint {
    field
        .with_order(|limbs| limbs.iter().rev().fold(BigUint::ZERO, |high, &low| (high << 64) + low))
}

pub fn random_integers(bits: u64, count: usize) -> Vec<BigUint> {
    let (mut rng, mut bytes) = (StdRng::seed_from_u64(bits), vec![0; bits.div_ceil(8) as usize]);
    let draw = |_| {
        rng.fill_bytes(&mut bytes);
        BigUint::from_bytes_be(&bytes) % two(bits)
    };
    (0..count).map(draw).collect()
}

/// Integers that fill the limbs: around 0, p, 2p, each limb and digit boundary, and the very top.
/// A folding field keeps them unreduced.
pub fn boundary_integers(p: &BigUint) -> Vec<BigUint> {
    let width = p.bits().next_multiple_of(64);
    let (radix, stride) = (two(width), (width / 512 + 1) as usize);
    let mut centres = vec![BigUint::ZERO, p >> 1, p.clone(), p * 2u8, two(p.bits()), &radix % p];
    centres.extend([&radix - &radix % p, &radix - p]);
    for size in [52, 58, 64] {
        for position in (size..width).step_by(size as usize * stride * stride) {
            centres.extend([two(position), &radix - two(position)]);
        }
    }
    let around = |centre: &BigUint| [0u8, 1, 2].map(|step| (centre + &radix + step - 1u8) % &radix);
    centres.iter().flat_map(around).chain(random_integers(width, 8)).collect()
}
