//! `gen-suite`: checks a curve and its order, and prints the module.

use super::options::{CurveOptions, HashOptions};
use super::output::{Output, Value};
use crate::Failure;
use crate::preset::field::{self, WithField};
use crate::preset::group::{Curves, Group};
use crate::preset::module::{self, Names};
use crate::preset::{
    count, family::Family, family::Parameters, field_module, file::Preset, models::Format,
};
use crate::preset::{name, order, shortcuts, warning::Warning};
use crate::tables::{binary_field, literal, prime_field::PrimeField};
use crate::text::message::{comment, warn};
use jacobian_encode::FiniteField;
use num_bigint::BigUint;

const LAYERS: [&str; 3] = ["icart", "curve-encodings", "jacobian-encode"];

/// The arguments of `gen-suite`.
#[derive(clap::Args, Debug)]
pub struct Request {
    /// The name of the suite's type, which also begins the names of the others
    #[arg(long, value_name = "TYPE")]
    name: String,
    #[command(flatten)]
    on: CurveOptions,
    /// The prime order of the subgroup; needed beyond the limits of `count` [default: the largest
    /// factor of what that gives]
    #[arg(long, value_name = "L")]
    order: Option<String>,
    #[command(flatten)]
    options: HashOptions,
    /// The crate that you depend on
    #[arg(long = "crate", default_value = "jacobian-encode")]
    #[arg(value_parser = LAYERS)]
    through: String,
}

pub fn run(request: &Request, output: &mut Output<'_>) -> Result<(), Failure> {
    name::check_form(&request.name)?;
    let (mut preset, _) = request.on.preset(&request.options)?;
    request.order.iter().for_each(|order| preset.set("order", order));
    preset.with_field(Run { request, preset: preset.clone(), output })
}

/// Writes the items of a prime field whose generator is still to be found.
type PrintField = fn(PrimeField) -> Result<String, Failure>;

/// The items of the prime or binary field `name`, with what the curve's formulas need.
fn base_field<F: FiniteField>(
    name: &str,
    field: F,
    parameters: &Parameters<F>,
    print_field: PrintField,
) -> Result<String, Failure> {
    let (q, roots) = (field::order(&field), parameters.roots());
    if F::BINARY {
        return Ok(binary_field::source(name, &field::binary_modulus(&field), &roots));
    }
    let prime = if F::EXTENDS { q.sqrt() } else { q };
    let i_squared = match F::EXTENDS {
        true => Some(field::i_squared(&field)).filter(|value| value + 1u8 != prime),
        false => shortcuts::i_squared(parameters.family(), &prime),
    };
    print_field(PrimeField { roots, i_squared, ..PrimeField::new(name, prime, BigUint::ZERO) })
}

/// The items of the suite `name` and of its two fields.
fn items<F: FiniteField>(
    name: &str,
    preset: &Preset,
    group: &Group<'_, F>,
    order: &BigUint,
    print_field: PrintField,
) -> Result<String, Failure> {
    let field = group.curves.last().coefficient(0).zero_like();
    let (base, scalar) = (format!("{name}Base"), format!("{name}Scalar"));
    let names = Names { name: name.into(), suite: name.into(), prefix: name.into(), base, scalar };
    let doc = format!(
        "/// A hash function to a group of prime order. An element is {} bytes.\n",
        group.format.length(&field)
    );
    let scalars = PrimeField::new(&names.scalar, order.clone(), BigUint::ZERO);
    let items = [
        module::source(preset, group, order, &names, &doc)?,
        base_field(&names.base, field, &group.curves.parameters, print_field)?,
        print_field(PrimeField { roots: Vec::new(), ..scalars })?,
    ];
    Ok(items.join("\n"))
}

struct Run<'a, 'b> {
    request: &'a Request,
    preset: Preset,
    output: &'a mut Output<'b>,
}

impl Run<'_, '_> {
    /// Refuses a crate that lacks something that the module needs.
    fn check_crate<F: FiniteField>(&self, group: &Group<'_, F>) -> Result<(), Failure> {
        let is_plain = group.format == Format::Sec1 && group.curves.isogeny.is_none();
        let lowest = match group.curves.last().genus() {
            1 if is_plain && group.curves.parameters.family() == Family::Icart => 0,
            genus => genus,
        };
        if LAYERS[..lowest].contains(&self.request.through.as_str()) {
            return Err(
                format!("this family needs --crate {} or one above it", LAYERS[lowest]).into()
            );
        }
        Ok(())
    }

    /// Counts the group, and gives the preset its order and cofactor.
    fn count<F: FiniteField>(&mut self, curves: &Curves<'_, F>) -> Result<BigUint, Failure> {
        let whole = count::order(curves.last())
            .map_err(|error| format!("no order is given, and {error}"))?;
        let (order, cofactor) = order::split(&whole)?;
        if self.preset.get("cofactor").is_some() && self.preset.cofactor()? != cofactor {
            return Err(format!("the cofactor is wrong: it is {cofactor}").into());
        }
        self.preset.set("order", &order.to_string());
        self.preset.set("cofactor", &cofactor.to_string());
        Ok(order)
    }
}

impl WithField for Run<'_, '_> {
    fn run<F: FiniteField>(mut self, field: F) -> Result<(), Failure> {
        let Request { name, through, .. } = self.request;
        let curves = Curves::new(&self.preset, &field)?;
        self.check_crate(&Group::of_suite(&self.preset, &curves)?)?;
        let given = self.preset.order()?;
        let order = given.clone().map_or_else(|| self.count(&curves), Ok)?;
        let (preset, group) = (&self.preset, Group::of_suite(&self.preset, &curves)?);
        let mut warnings = order::check(preset, &group, &order)?;
        // A count proves the cofactor.
        warnings.retain(|warning| {
            given.is_some() || !matches!(warning, Warning::UnprovedCofactor { .. })
        });
        warnings.extend(curves.shares_in_batches.then_some(Warning::SharedTrials));
        let warnings: Vec<String> = warnings.iter().map(Warning::to_string).collect();
        // The identifiers do not depend on the fields' generators, which are slow to find.
        name::check_unused(name, |name| {
            items(name, preset, &group, &order, |field| Ok(field.source()))
        })?;
        warnings.iter().for_each(|warning| warn(warning));

        let items =
            items(name, preset, &group, &order, |field| Ok(field_module::items(field, None)?.1))?;
        let mut source = "// Written by `xtask gen-suite`. Do not edit.\n".to_owned();
        let notes = (preset.get("description").map(str::to_owned).into_iter())
            .chain(preset.get("source").map(|source| format!("Source: {source}")))
            .chain(
                preset
                    .hash()?
                    .feature
                    .map(|feature| format!("It needs the feature `{feature}` of {through}.")),
            )
            .chain(warnings.iter().map(|warning| format!("Warning: {warning}.")));
        source.extend(notes.map(|note| comment("//", &note)));
        let package = format!("::{}::", through.replace('-', "_"));
        source += &format!("\n{}", literal::through(through, &items).replace("crate::", &package));

        let record = vec![
            ("name", Value::Word(name.clone())),
            ("order", Value::Word(order.to_string())),
            ("cofactor", Value::Word(preset.cofactor()?.to_string())),
            ("warnings", Value::List(warnings)),
        ];
        Ok(self.output.module(record, source)?)
    }
}
