//! The checked module of a user's prime field.

use super::factor::Factors;
use crate::Failure;
use crate::tables::prime_field::PrimeField;
use crate::text::message::{quote, warn};
use num_bigint::BigUint;

/// Rust's keywords, reserved ones included, and the names that the module itself relies on.
const RESERVED: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual where \
    while yield field_core rustfmt str u8 u64";

/// Refuses all but a plain ASCII identifier that can name the type.
pub fn check_name(name: &str) -> Result<(), Failure> {
    let plain = name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let fault = match name.len() {
        _ if !plain => "is not a plain Rust identifier",
        _ if RESERVED.split_whitespace().any(|word| word == name) => {
            "is a keyword or reserved, not a usable Rust identifier"
        }
        41.. => "is longer than 40 characters",
        _ => return Ok(()),
    };
    Err(format!("the name {} {fault}; use one like Fq", quote(name)).into())
}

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
