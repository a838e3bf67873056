//! `gen-field`: checks the request, finds a generator, and writes the module.

use super::{factor::Factors, field, number, quote};
use crate::{Failure, generate::prime_field::PrimeField};
use jacobian_encode::FiniteField;
use num_bigint::BigUint;

/// Rust's keywords, reserved ones included, and the names that the module itself relies on.
const RESERVED: &str = "_ Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual where \
    while yield field_core rustfmt str u8 u64";

/// The arguments of `gen-field`.
#[derive(clap::Args, Debug)]
pub struct Request {
    /// The name of the element type
    #[arg(long, value_name = "TYPE")]
    name: String,
    /// An odd prime of up to 2048 bits
    #[arg(long, value_name = "P")]
    prime: String,
    /// A generator of the multiplicative group; needed if p − 1 is hard to factor
    #[arg(long, value_name = "G")]
    generator: Option<String>,
    /// The degrees of the roots that get an addition chain [default: 3, if p ≡ 2 mod 3]
    #[arg(long, value_name = "D,…")]
    roots: Option<String>,
    /// The crate that you depend on, through which the module reaches field-core
    #[arg(long = "crate", default_value = "field-core")]
    #[arg(value_parser = ["field-core", "icart", "curve-encodings", "jacobian-encode"])]
    through: String,
}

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
        let remedy =
            format!("give one with --generator; {least} passes every check that can be made");
        return match complete {
            true => Ok((least, true)),
            false => Err(format!(
                "p − 1 did not factor within the effort allowed, so no generator is known: {remedy}"
            )
            .into()),
        };
    };
    match witness(&given).map(BigUint::to_string) {
        None => Ok((given, complete)),
        Some(divisor) => Err(format!(
            "--generator is not a generator: it is 0, or a power of exponent {divisor:.40}"
        )
        .into()),
    }
}

/// The module that `request` asks for.
pub fn source(request: &Request) -> Result<String, Failure> {
    check_name(&request.name)?;
    let (prime, checked) = field::prime_field("the prime", &request.prime)?;
    let mut roots = Vec::new();
    for text in request.roots.iter().flat_map(|list| list.split(',')) {
        let degree = number::parse_degree("the root's degree", text)?;
        checked.zero().nth_root(degree)?;
        if degree > 1 && !roots.contains(&degree) {
            roots.push(degree);
        }
    }
    let given = request
        .generator
        .as_ref()
        .map(|text| field::element(&checked.zero(), "the generator", text));
    let given = given.transpose()?.map(|element| {
        let mut bytes = vec![0; element.byte_len()];
        element.write_bytes(&mut bytes);
        BigUint::from_bytes_be(&bytes)
    });
    let (generator, proved) = generator(&prime, given)?;

    let mut header = "// Written by `xtask gen-field`. Do not edit.\n".to_owned();
    if !proved {
        header += "// p - 1 was not fully factored: the generator passed the checks that were possible.\n";
    }
    let mut field = PrimeField::new(&request.name, prime, generator);
    if request.roots.is_some() {
        field.roots = roots;
    }
    Ok(match request.through.as_str() {
        "field-core" => format!("{header}\n{}", field.source()),
        package => format!("{header}\n{}", field.source_through(package)),
    })
}
