//! `gen-field`: checks the request, finds a generator, and writes the module.

use super::output::{Output, Value};
use super::text::{quote, warn};
use super::{factor::Factors, field, number};
use crate::Failure;
use crate::generate::{literal, prime_field::PrimeField};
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
    /// A generator of the multiplicative group [default: the least]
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
    name: &str,
    prime: BigUint,
    given: Option<BigUint>,
    roots: Vec<u32>,
) -> Result<(PrimeField, String, bool), Failure> {
    let (generator, proved) = generator(&prime, given)?;
    let field = PrimeField { roots, ..PrimeField::new(name, prime, generator) };
    let mut source = field.source();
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

pub(super) fn run(request: &Request, output: &mut Output<'_>) -> Result<(), Failure> {
    check_name(&request.name)?;
    let (prime, checked) = field::prime_field("the prime", &request.prime)?;
    let mut roots = if request.roots.is_some() { Vec::new() } else { vec![3] };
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
    let (field, source, proved) =
        items(&request.name, prime, given.transpose()?.as_ref().map(field::integer), roots)?;
    let record = vec![
        ("name", Value::Word(field.name)),
        ("prime", Value::Word(format!("{:#x}", field.prime))),
        ("generator", Value::Word(format!("{:#x}", field.generator))),
        ("proved", Value::Flag(proved)),
    ];
    let source = format!(
        "// Written by `xtask gen-field`. Do not edit.\n\n{}",
        literal::through(&request.through, &source)
    );
    Ok(output.module(record, source)?)
}
