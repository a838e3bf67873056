//! `map`, `preimages` and `divisor`.

use super::options::{CurveOptions, HashOptions};
use super::output::{self, Output, Record, Value};
use crate::preset::field::{self, WithField};
use crate::preset::{family::Parameters, file::Preset, group::Curves};
use crate::{Failure, text::message::quote, text::number};
use clap::Subcommand;
use jacobian_encode::internal::{MAX_EXTENSION_DEGREE, check_number_of_points};
use jacobian_encode::*;
use num_bigint::{BigUint, Sign};

type Curve<'a, F> = &'a dyn Encoding<Field = F>;

const ODD_DEGREE: &str = "use an odd degree";

#[derive(Subcommand)]
pub enum CurveCommand {
    /// Map field elements to points
    #[command(
        after_help = "Example:\n  cargo xtask map --field p127 --curve genus2-type1:a=2,b=3 5 -1 0xff"
    )]
    Map {
        #[command(flatten)]
        on: CurveOptions,
        /// The field elements
        #[arg(required = true, value_name = "T")]
        inputs: Vec<String>,
    },
    /// List the inputs that map to each point
    #[command(
        after_help = "Example:\n  cargo xtask preimages --field 47 --curve weierstrass:a=8,b=36 13,9"
    )]
    Preimages {
        #[command(flatten)]
        on: CurveOptions,
        /// The points
        #[arg(required = true, value_name = "X,Y")]
        points: Vec<String>,
    },
    /// Add the points of all inputs into one reduced divisor
    #[command(after_help = "Examples:
  cargo xtask divisor --field p127 --curve de-moivre:d=7,a=2,b=3 1 2 3
  cargo xtask divisor --field 47 --curve binomial:d=5,b=2 --times 2210 3 4
  cargo xtask divisor --field 47 --curve binomial:d=5,b=2 --extension 1,0 3:4")]
    Divisor {
        #[command(flatten)]
        on: CurveOptions,
        /// Map in the extension by this monic polynomial, from the constant up and without the
        /// leading 1; each input is then t0:t1:…
        #[arg(long, value_name = "C0,C1,…")]
        extension: Option<String>,
        /// Multiply the sum by this integer, which may be negative or zero
        #[arg(long, value_name = "N")]
        times: Option<String>,
        /// The field elements
        #[arg(required = true, value_name = "T")]
        inputs: Vec<String>,
    },
}

pub fn run(command: &CurveCommand, output: &mut Output<'_>) -> Result<(), Failure> {
    let (CurveCommand::Map { on, .. }
    | CurveCommand::Preimages { on, .. }
    | CurveCommand::Divisor { on, .. }) = command;
    let (preset, _) = &on.preset(&HashOptions::default())?;
    preset.with_field(Run { command, preset, output })
}

struct Run<'a, 'b> {
    command: &'a CurveCommand,
    preset: &'a Preset,
    output: &'a mut Output<'b>,
}

impl WithField for Run<'_, '_> {
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure> {
        let curves = Curves::new(self.preset, &field)?;
        let curve = &*curves.mapped;
        let read = |text: &String| field::element(&field, "the input", text);
        // Every input is read before anything is printed.
        let records: Result<Vec<Record>, Failure> = match self.command {
            CurveCommand::Map { inputs, .. } => {
                inputs.iter().map(|text| Ok(map(&curves, read(text)?))).collect()
            }
            _ if const { F::EXTENDS } => Err("this command takes no preset with i-squared".into()),
            _ if curves.isogeny.is_some() => {
                Err("this command takes no preset with an isogeny".into())
            }
            CurveCommand::Preimages { points, .. } => {
                points.iter().map(|text| preimages(curve, &field, text)).collect()
            }
            CurveCommand::Divisor { extension, times, inputs, .. } => {
                let times =
                    times.as_ref().map(|text| number::parse("--times", text)).transpose()?;
                let hasher = JacobianHasher::new(curve)?;
                let jacobian = hasher.jacobian();
                let mut sum = if let Some(modulus) = extension {
                    conjugates(&curves, jacobian, modulus, inputs)?
                } else {
                    let inputs = inputs.iter().map(read).collect::<Result<Vec<F>, _>>()?;
                    // The sum checks this too, but only after the maps, which in a large field are
                    // slow.
                    check_number_of_points(jacobian, inputs.len())?;
                    hasher.map_vartime(&inputs)?
                };
                if let Some((sign, magnitude)) = times.map(|times| times.to_bytes_be()) {
                    sum = jacobian.multiply_vartime(&sum, &magnitude)?;
                    if sign == Sign::Minus {
                        sum = jacobian.negate_vartime(&sum)?;
                    }
                }
                Ok(vec![output::divisor(&sum)])
            }
        };
        Ok(records?.iter().try_for_each(|record| self.output.line(record))?)
    }
}

fn map<F: FiniteField>(curves: &Curves<'_, F>, t: F) -> Record {
    let regular = curves.mapped.try_map(t).into_option();
    let mut point = regular.unwrap_or_else(|| curves.mapped.map(t));
    if const { !F::BINARY }
        && let Some(isogeny) = &curves.isogeny
    {
        point = Point::from_projective(isogeny.borrow().apply(point.projective()));
    }
    let mut record = vec![("t", output::element(&t))];
    record.extend(output::point(point.coordinates()));
    record.push(("exceptional", Value::Flag(regular.is_none())));
    record
}

fn preimages<F: FiniteField>(
    curve: Curve<'_, F>,
    field: &F,
    text: &str,
) -> Result<Record, Failure> {
    let [x, y] = field::elements(field, "the coordinate", text, ',')?[..] else {
        return Err(format!("the point {} is not of the form X,Y", quote(text)).into());
    };
    let inputs = curve.point(x, y).and_then(|point| curve.preimages_vartime(&point));
    let inputs = inputs.map_err(|error| format!("{}: {error}", quote(text)))?;
    let mut record = output::point((x, y));
    record.push(("preimages", Value::List(output::elements(&inputs))));
    Ok(record)
}

/// What the map needs and every extension of this degree lacks, though the field has it.
fn lost_in_extension<F: FiniteField>(
    parameters: &Parameters<F>,
    field: &F,
    degree: u32,
) -> Option<String> {
    if degree.is_multiple_of(2) && parameters.needs_non_square() {
        let fault = "z must not be a square, but every element of the base field is one";
        return Some(format!("{fault}; {ODD_DEGREE}"));
    }
    let units = field::order(field).pow(degree) - 1u8;
    parameters.needed_roots().into_iter().find_map(|root| {
        let factor = (2..=root).find(|&n| root % n == 0 && &units % n == BigUint::ZERO)?;
        let error = FieldError::MissingRoot { degree: root, factor };
        Some(if factor == 3 { format!("{error}; {ODD_DEGREE}") } else { error.to_string() })
    })
}

/// The second strategy, for an extension's modulus and inputs in that extension.
///
/// A large extension takes seconds to build, and a curve over it minutes. So whatever can be
/// refused from the degree alone is refused first.
fn conjugates<F: FiniteField>(
    curves: &Curves<'_, F>,
    jacobian: &Jacobian<F>,
    modulus: &str,
    inputs: &[String],
) -> Result<Divisor<F>, Failure> {
    let field = &curves.mapped.coefficient(0);
    let modulus = field::elements(field, "the extension's coefficient", modulus, ',')?;
    let degree = modulus.len();
    let bad_modulus = |error: FieldError| format!("--extension: {error}");
    if degree > MAX_EXTENSION_DEGREE {
        return Err(bad_modulus(FieldError::ExtensionDegree).into());
    }
    if let Some(fault) = lost_in_extension(&curves.parameters, field, degree as u32) {
        return Err(format!("in the extension of degree {degree}, {fault}").into());
    }
    let read = |text: &String| match field::elements(field, "the input", text, ':')? {
        coefficients if coefficients.len() == degree => Ok(coefficients),
        _ => {
            Err(format!("the input {} needs {degree} coefficients, as t0:t1:…", quote(text)).into())
        }
    };
    let inputs = inputs.iter().map(read).collect::<Result<Vec<_>, Failure>>()?;
    check_number_of_points(jacobian, degree * inputs.len())?;

    let extension = Extension::new(&modulus).map_err(bad_modulus)?;
    let map = curves.parameters.map_over(&extension);
    let map = map.map_err(|error| format!("in the extension of degree {degree}, {error}"))?;
    let mut points = Vec::new();
    for coefficients in inputs {
        points.push(map(extension.element(&coefficients)?));
    }
    Ok(jacobian.sum_conjugates_vartime(&points)?)
}
