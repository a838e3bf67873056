//! The checked module of a user's prime field.

use super::factor::Factors;
use crate::Failure;
use crate::tables::prime_field::PrimeField;
use crate::text::message::warn;
use num_bigint::BigUint;

/// The generator, and whether every prime factor of p − 1 was known to check it against.
pub fn generator(prime: &BigUint, given: Option<BigUint>) -> Result<(BigUint, bool), Failure> {
    let units = prime - 1u8;
    let factors = Factors::of(&units);
    let complete = factors.composites.is_empty();
    let witness = |g: &BigUint| {
        let mut divisors = factors.primes.iter().chain(&factors.composites);
        divisors.find(|&divisor| g.modpow(&(&units / divisor), prime).bits() <= 1)
    };
    let Some(given) = given.map(|given| given % prime) else {
        let mut candidates = (2u32..).map(BigUint::from);
        let least = candidates.find(|g| witness(g).is_none()).unwrap_or_default();
        return Ok((least, complete));
    };
    match witness(&given).map(BigUint::to_string) {
        None => Ok((given, complete)),
        Some(divisor) => Err(format!(
            "--generator is not a generator: it is 0, or a power of exponent {divisor:.40}"
        )
        .into()),
    }
}

/// The items of a prime field, and whether its generator is proved. If not, they and a warning say so.
pub fn items(
    mut field: PrimeField,
    given: Option<BigUint>,
) -> Result<(PrimeField, String, bool), Failure> {
    let proved;
    (field.generator, proved) = generator(&field.prime, given)?;
    let (name, mut source) = (&field.name, field.source());
    if !proved {
        let (doubt, comfort) = (
            "generator is unproved: p - 1 was not fully factored",
            "passes every test that the known factors allow",
        );
        warn(&format!("the order of {name}'s {doubt}, but it {comfort}"));
        source = format!("// The order of the {doubt}.\n// It {comfort}.\n\n{source}");
    }
    Ok((field, source, proved))
}
