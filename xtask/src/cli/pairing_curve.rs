//! `pairing-curve`: a prime p of 768 bits for which y² = x⁵ + 1 has p² + 1 classes, and a prime ℓ of
//! 256 bits that divides their number.

use super::output::{Output, Value};
use crate::Failure;
use jacobian_encode::field_core::{RuntimePrimeField, Sha256, expand_message_xmd};
use num_bigint::BigUint;

fn is_prime(n: &BigUint) -> bool {
    (2..2000u32).all(|k| n % k != BigUint::ZERO) && RuntimePrimeField::new(&n.to_bytes_be()).is_ok()
}

pub fn run(seed: &str, output: &mut Output<'_>) -> Result<(), Failure> {
    let one = BigUint::from(1u8);
    // Miller's algorithm adds once for each set bit of ℓ. And ℓ ≡ 1 mod 4, so −1 has a root modulo ℓ.
    let order = (2..255)
        .map(|bit| (&one << 255) + (&one << bit) + 1u8)
        .find(is_prime)
        .ok_or("no order was found")?;
    let mut roots = (2..100u8).map(|base| BigUint::from(base).modpow(&(&order >> 2), &order));
    let root = roots.find(|root| root.pow(2) % &order != one).ok_or("no root of −1 was found")?;
    let dst = jacobian_encode::Dst::new(b"PAIRING-CURVE-V01")?;
    for counter in 0..1_000_000u32 {
        let mut bytes = [0; 96];
        expand_message_xmd::<Sha256>(
            &[&counter.to_be_bytes(), seed.as_bytes()].concat(),
            &dst,
            &mut bytes,
        )?;
        let p = BigUint::from_bytes_be(&bytes) / &order * &order + &root;
        // p ≡ ±2 mod 5 makes the curve supersingular, and p ≡ 3 mod 4 makes square roots quick.
        if p.pow(4).bits() == 3072
            && [3u8, 7].map(BigUint::from).contains(&(&p % 20u8))
            && is_prime(&p)
        {
            let values = [("cofactor", (p.pow(2) + 1u8) / &order), ("order", order), ("p", p)];
            return Ok(output.block(
                &values
                    .into_iter()
                    .rev()
                    .map(|(key, n)| (key, Value::Word(format!("{n:#x}"))))
                    .collect(),
            )?);
        }
    }
    Err("no prime was found; use another seed".into())
}
