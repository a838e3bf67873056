//! `gen-suite`: checks a curve and its order, and writes the module.

use super::output::{Output, Value};
use super::{
    arguments::FIELD_HELP, curve, curve::Parameters, field, field::Task, gen_field,
    options::HashOptions,
};
use super::{suites::within_weil_bounds, text::warn};
use crate::Failure;
use crate::generate::{binary_field, literal};
use jacobian_encode::*;
use num_bigint::BigUint;
use num_integer::Integer;

const LAYERS: [&str; 3] = ["icart", "curve-encodings", "jacobian-encode"];

/// The arguments of `gen-suite`.
#[derive(clap::Args, Debug)]
pub struct Request {
    /// The name of the suite's type, which also begins the names of the others
    #[arg(long, value_name = "TYPE")]
    name: String,
    #[arg(long, help = FIELD_HELP)]
    field: String,
    #[arg(long, help = curve::help())]
    curve: String,
    /// The prime order of the subgroup
    #[arg(long, value_name = "L")]
    order: String,
    #[command(flatten)]
    options: HashOptions,
    /// The crate that you depend on
    #[arg(long = "crate", default_value = "jacobian-encode")]
    #[arg(value_parser = LAYERS)]
    through: String,
}

pub fn run(request: &Request, output: &mut Output<'_>) -> Result<(), Failure> {
    gen_field::check_name(&request.name)?;
    field::with_field(&request.field, Run(request, output))
}

/// For each of some messages, whether its hash is the identity, and whether ℓ times it is.
fn hashed_orders<F: FiniteField>(
    curve: &dyn Encoding<Field = F>,
    options: &HashOptions,
    order: &[u8],
) -> Result<Vec<[bool; 2]>, Failure> {
    let (expander, cofactor, dst) =
        (options.expander()?, options.cofactor()?.to_bytes_be(), Dst::new(b"generator")?);
    // The messages from which the suite takes its generator. A small group needs many.
    let messages = [vec![]]
        .into_iter()
        .chain((0..=255).map(|byte| vec![byte]))
        .take(if order.len() > 8 { 3 } else { 257 });
    if curve.genus() == 1 {
        let group = EllipticGroup::new(curve)?.with_expander(expander)?.with_cofactor(&cofactor)?;
        let points = messages.map(|message| group.hash(&message, &dst));
        return points
            .map(|p| Ok([p, group.multiply(&p, order)?].map(|p| p.is_identity().into())))
            .collect();
    }
    let group = Genus2Group::new(curve)?.with_expander(expander)?.with_cofactor(&cofactor)?;
    let classes = messages.map(|message| group.hash(&message, &dst));
    classes.map(|a| Ok([a, group.multiply(&a, order)?].map(|a| a.is_identity().into()))).collect()
}

fn check_order<F: FiniteField>(
    curve: &dyn Encoding<Field = F>,
    options: &HashOptions,
    order: &BigUint,
) -> Result<(), Failure> {
    let (q, cofactor) = (field::order(&curve.coefficient(0)), options.cofactor()?);
    if !within_weil_bounds(&(order * &cofactor), &q, curve.genus()) {
        return Err("the order times the cofactor is outside the Hasse–Weil bounds; check --order and --cofactor".into());
    }
    if cofactor.is_multiple_of(order) {
        return Err(
            "the order divides the cofactor, so clearing it would leave no one subgroup".into()
        );
    }
    let results = hashed_orders(curve, options, &order.to_bytes_be())?;
    if !results.iter().all(|[_, killed]| *killed) {
        return Err("the order is wrong: times the cofactor, it does not kill hashed points".into());
    }
    if results.iter().all(|[identity, _]| *identity) {
        return Err("the order is wrong: the cofactor alone kills every hashed point".into());
    }
    Ok(())
}

/// What makes discrete logarithms in the group easier than its size suggests.
fn weaknesses(q: &BigUint, order: &BigUint) -> Vec<String> {
    let mut found = Vec::new();
    if order.bits() < 200 {
        found.push(format!(
            "the order is small: with {} bits, a logarithm takes about 2^{} steps",
            order.bits(),
            order.bits() / 2
        ));
    }
    let degree = (1..=100u8).find(|&k| q.modpow(&k.into(), order) == 1u8.into());
    found.extend(degree.map(|k| {
        format!(
            "the embedding degree is small, {k}: a pairing moves logarithms to a field of {} bits",
            q.pow(k.into()).bits()
        )
    }));
    if q == order {
        found.push(
            "the curve is anomalous: its order is the characteristic, so logarithms are easy"
                .into(),
        );
    }
    found
}

/// The items of the base field `name`, with chains for the given roots.
fn base_field<F: FiniteField>(name: &str, field: F, roots: Vec<u32>) -> Result<String, Failure> {
    let q = field::order(&field);
    if !F::BINARY {
        return Ok(gen_field::items(name, q, None, roots)?.1);
    }
    let degree = q.bits() - 1;
    let tail = field::integer(
        &(0..degree).fold(field.one_like(), |power, _| power * field.integer_like(2)),
    );
    let terms: Vec<u64> = (0..degree).rev().filter(|&term| tail.bit(term)).collect();
    Ok(binary_field::source(name, degree, &terms, &roots))
}

struct Run<'a, 'b>(&'a Request, &'a mut Output<'b>);

impl Task for Run<'_, '_> {
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure> {
        let Run(Request { name, options, through, .. }, _) = self;
        let parameters = Parameters::parse(&field, &self.0.curve)?;
        let (curve, (family, degree, values)) = (&*parameters.curve()?, parameters.constructor());
        let (q, length) = (field::order(&field), field.byte_len() as u64);
        let (model, bytes, lowest) = match (curve.genus(), family) {
            (1, "Hessian") => ("Hessian", (q.bits() + 1).div_ceil(8), "curve-encodings"),
            (1, "Weierstrass" | "BinaryWeierstrass") => ("Weierstrass", 1 + length, "icart"),
            (1, _) => ("Weierstrass", 1 + length, "curve-encodings"),
            (2, _) if !F::BINARY => ("Genus2", 2 * (q.bits() + 2).div_ceil(8), "jacobian-encode"),
            (genus, _) => {
                let over = if genus == 2 { " over a binary field" } else { "" };
                return Err(format!("genus {genus}{over} is not supported: a suite has genus 1, or genus 2 over an odd field").into());
            }
        };
        let layer = |name: &str| LAYERS.iter().position(|layer| *layer == name);
        if layer(through) < layer(lowest) {
            return Err(format!("this family needs --crate {lowest} or one above it").into());
        }
        let order = field::prime_field("the order", &self.0.order)?.0;
        check_order(curve, options, &order)?;
        let warnings = weaknesses(&q, &order);
        warnings.iter().for_each(|weakness| warn(weakness));

        let mut roots: Vec<u32> = [3].into_iter().chain(degree.filter(|&d| d != 3)).collect();
        roots.retain(|&d| field.nth_root(d).is_ok());
        let base = base_field(&format!("{name}Base"), field, roots)?;
        let scalar = gen_field::items(&format!("{name}Scalar"), order.clone(), None, Vec::new())?.1;
        let elements = values
            .iter()
            .map(|value| format!("{name}Base::from_hex(\"{:x}\")", field::integer(value)));
        let arguments: String = degree
            .iter()
            .map(u32::to_string)
            .chain(elements)
            .map(|word| format!("        {word},\n"))
            .collect();
        let uncompressed = if model == "Weierstrass" {
            format!("    uncompressed: {},\n", literal::repr(1 + 2 * length))
        } else {
            String::new()
        };
        let feature = options.feature().map_or(String::new(), |feature| {
            format!("// It needs the feature `{feature}` of {through}.\n")
        });
        let notes: String =
            warnings.iter().map(|weakness| format!("// Warning: {weakness}.\n")).collect();
        let (package, cofactor, repr) = (
            through.replace('-', "_"),
            literal::bytes(&options.cofactor()?, 4),
            literal::repr(bytes),
        );
        let (hash, security) = (options.hash(), options.security()?);
        let source = format!(
            "\
// Written by `xtask gen-suite`. Do not edit.
{feature}{notes}
::{package}::define_suite! {{
    /// A hash function to a group of prime order. An element is {bytes} bytes.
    suite: {name},
    types: [{name}Group, {name}Element, {name}Affine],
    curve: ::{package}::{family}<{name}Base> = ::{package}::{family}::new(
{arguments}    ),
    model: ::{package}::define::{model}Model<{name}Base>,
    scalar: {name}Scalar,
    cofactor: {cofactor},
    hash: ::field_core::{hash:?},
    security: {security},
    bytes: {repr},
{uncompressed}}}

{base}
{scalar}"
        );
        let record = vec![
            ("name", Value::Word(name.clone())),
            ("order", Value::Word(order.to_string())),
            ("warnings", Value::List(warnings)),
        ];
        Ok(self.1.module(record, literal::through(through, &source))?)
    }
}
