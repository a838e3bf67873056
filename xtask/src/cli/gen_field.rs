//! `gen-field`: checks the request, finds a prime field's generator, and writes the module.

use super::output::{Output, Record, Value};
use crate::Failure;
use crate::preset::field::{self, WithField};
use crate::preset::{field_module, name};
use crate::tables::{binary_field, literal, prime_field::PrimeField};
use crate::text::number;
use jacobian_encode::FiniteField;

/// The arguments of `gen-field`.
#[derive(clap::Args, Debug)]
#[command(group(clap::ArgGroup::new("modulus").required(true).args(["prime", "field"])))]
pub struct Request {
    /// The name of the element type
    #[arg(long, value_name = "TYPE")]
    name: String,
    /// An odd prime of up to 2048 bits
    #[arg(long, value_name = "P")]
    prime: Option<String>,
    /// In place of --prime, a binary field as gf2:POLYNOMIAL, or any field that other commands take
    #[arg(long, value_name = "F")]
    field: Option<String>,
    /// A generator of a prime field's multiplicative group [default: the least]
    #[arg(long, value_name = "G")]
    generator: Option<String>,
    /// The degrees of the roots that get an addition chain [default: 3, if cube roots are unique]
    #[arg(long, value_name = "D,…")]
    roots: Option<String>,
    /// The crate that you depend on, through which the module reaches field-core
    #[arg(long = "crate", default_value = "field-core")]
    #[arg(value_parser = ["field-core", "icart", "curve-encodings", "jacobian-encode"])]
    through: String,
}

pub(super) fn run(request: &Request, output: &mut Output<'_>) -> Result<(), Failure> {
    name::check_form(&request.name)?;
    let task = Run { request, output };
    match (&request.field, &request.prime) {
        (Some(text), _) => field::with_field(text, task),
        (_, prime) => task
            .run(field::prime_field("the prime", prime.as_deref().unwrap_or_default())?.1.zero()),
    }
}

struct Run<'a, 'b> {
    request: &'a Request,
    output: &'a mut Output<'b>,
}

impl WithField for Run<'_, '_> {
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure> {
        let Self { request, output } = self;
        let mut roots = if request.roots.is_some() { Vec::new() } else { vec![3] };
        for text in request.roots.iter().flat_map(|list| list.split(',')) {
            let degree = number::parse_degree("the root's degree", text)?;
            field.nth_root(degree)?;
            if degree > 1 && !roots.contains(&degree) {
                roots.push(degree);
            }
        }
        let (mut record, source) = if const { F::BINARY } {
            binary(request, &field, &roots)
        } else {
            prime(request, &field, &roots)
        }?;
        record.insert(0, ("name", Value::Word(request.name.clone())));
        let source = literal::through(&request.through, &source);
        Ok(output
            .module(record, format!("// Written by `xtask gen-field`. Do not edit.\n\n{source}"))?)
    }
}

fn binary<F: FiniteField>(
    request: &Request,
    field: &F,
    roots: &[u32],
) -> Result<(Record, String), Failure> {
    if request.generator.is_some() {
        return Err(
            "--generator is for prime fields; the module of a binary field names none".into()
        );
    }
    let modulus = field::binary_modulus(field);
    let source = |name: &str| binary_field::source(name, &modulus, roots);
    name::check_unused(&request.name, |name| Ok(source(name)))?;
    Ok((vec![("modulus", Value::Word(format!("{modulus:#x}")))], source(&request.name)))
}

fn prime<F: FiniteField>(
    request: &Request,
    field: &F,
    roots: &[u32],
) -> Result<(Record, String), Failure> {
    let given = request.generator.as_ref().map(|text| field::element(field, "the generator", text));
    let given = given.transpose()?.as_ref().map(field::integer);
    let named = |name: &str| PrimeField {
        roots: roots.to_vec(),
        ..PrimeField::new(name, field::order(field), 0u8.into())
    };
    name::check_unused(&request.name, |name| Ok(named(name).source()))?;
    let (field, source, proved) = field_module::items(named(&request.name), given)?;
    let record = vec![
        ("prime", Value::Word(format!("{:#x}", field.prime))),
        ("generator", Value::Word(format!("{:#x}", field.generator))),
        ("proved", Value::Flag(proved)),
    ];
    Ok((record, source))
}
