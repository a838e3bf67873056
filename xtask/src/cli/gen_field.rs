//! `gen-field`: checks the request, finds a generator, and writes the module.

use super::output::{Output, Value};
use crate::Failure;
use crate::preset::{field, field_module::items, name};
use crate::tables::{literal, prime_field::PrimeField};
use crate::text::number;
use jacobian_encode::FiniteField;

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

pub(super) fn run(request: &Request, output: &mut Output<'_>) -> Result<(), Failure> {
    name::check_form(&request.name)?;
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
    let given = given.transpose()?.as_ref().map(field::integer);
    let named = |name: &str| PrimeField {
        roots: roots.clone(),
        ..PrimeField::new(name, prime.clone(), 0u8.into())
    };
    name::check_unused(&request.name, |name| Ok(named(name).source()))?;
    let (field, source, proved) = items(named(&request.name), given)?;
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
