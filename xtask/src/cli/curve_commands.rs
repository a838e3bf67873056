//! `map`, `preimages`, `divisor` and `inspect`.

use super::arguments::CurveCommand;
use super::curve::Parameters;
use super::field::{self, Task};
use super::output::{self, Output, Record, Value};
use super::text::quote;
use crate::Failure;
use jacobian_encode::*;

type Curve<'a, F> = &'a dyn Encoding<Field = F>;

pub fn run(command: &CurveCommand, output: &mut Output<'_>) -> Result<(), Failure> {
    let (CurveCommand::Map { on, .. }
    | CurveCommand::Preimages { on, .. }
    | CurveCommand::Divisor { on, .. }) = command;
    field::with_field(&on.field, Run { command, curve: &on.curve, output })
}

struct Run<'a, 'b> {
    command: &'a CurveCommand,
    curve: &'a str,
    output: &'a mut Output<'b>,
}

impl Task for Run<'_, '_> {
    fn run<F: FiniteField>(self, field: F) -> Result<(), Failure> {
        let parameters = Parameters::parse(&field, self.curve)?;
        let curve = &*parameters.curve()?;
        let read = |text: &String| field::element(&field, "the input", text);
        // Every input is read before anything is printed.
        let records: Result<Vec<Record>, Failure> = match self.command {
            CurveCommand::Map { inputs, .. } => {
                inputs.iter().map(|text| Ok(map(curve, read(text)?))).collect()
            }
            CurveCommand::Preimages { points, .. } => {
                points.iter().map(|text| preimages(curve, &field, text)).collect()
            }
            CurveCommand::Divisor { extension: None, inputs, .. } => {
                let inputs = inputs.iter().map(read).collect::<Result<Vec<F>, _>>()?;
                Ok(vec![output::divisor(&JacobianHasher::new(curve)?.map_vartime(&inputs)?)])
            }
            CurveCommand::Divisor { extension: Some(modulus), inputs, .. } => {
                let points = (&parameters, modulus.as_str(), &inputs[..]);
                Ok(vec![output::divisor(&conjugates(&Jacobian::of(curve)?, &field, points)?)])
            }
        };
        Ok(records?.iter().try_for_each(|record| self.output.line(record))?)
    }
}

fn map<F: FiniteField>(curve: Curve<'_, F>, t: F) -> Record {
    let point = curve.try_map(t).into_option();
    let mut record = vec![("t", Value::Word(output::element(&t)))];
    record.extend(output::point(point.unwrap_or_else(|| curve.map(t)).coordinates()));
    record.push(("exceptional", Value::Flag(point.is_none())));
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

/// The second strategy, for a curve, an extension's modulus and inputs in that extension.
fn conjugates<F: FiniteField>(
    jacobian: &Jacobian<F>,
    field: &F,
    (parameters, modulus, inputs): (&Parameters<F>, &str, &[String]),
) -> Result<Divisor<F>, Failure> {
    let modulus = field::elements(field, "the extension's coefficient", modulus, ',')?;
    let extension = Extension::new(&modulus).map_err(|error| format!("--extension: {error}"))?;
    let degree = extension.degree();
    let curve = parameters.embed(|value| extension.embed(value)).build().map_err(|error| {
        let remedy = match error {
            CurveError::Field(FieldError::MissingRoot { factor: 3, .. })
            | CurveError::ForbiddenParameter("z must not be a square") => "; use an odd degree",
            _ => "",
        };
        format!("in the extension of degree {degree}, {error}{remedy}")
    })?;
    let mut points = Vec::new();
    for text in inputs {
        let coefficients = field::elements(field, "the input", text, ':')?;
        if coefficients.len() != degree {
            return Err(format!(
                "the input {} needs {degree} coefficients, as t0:t1:…",
                quote(text)
            )
            .into());
        }
        points.push(curve.map(extension.element(&coefficients)?));
    }
    Ok(jacobian.sum_conjugates_vartime(&points)?)
}

/// What `inspect` prints of a curve.
pub fn inspect(field: &str, curve: &str) -> Result<Record, Failure> {
    struct Inspect<'a>(&'a str, &'a mut Record);
    impl Task for Inspect<'_> {
        fn run<F: FiniteField>(self, field: F) -> Result<(), Failure> {
            let parameters = Parameters::parse(&field, self.0)?;
            *self.1 = describe(&*parameters.curve()?, &parameters);
            Ok(())
        }
    }
    let mut record = Record::new();
    field::with_field(field, Inspect(curve, &mut record)).map(|()| record)
}

fn describe<F: FiniteField>(curve: Curve<'_, F>, parameters: &Parameters<F>) -> Record {
    let word = |element: F| Value::Word(output::element(&element));
    let mut record = vec![("genus", Value::Count(curve.genus()))];
    let equation = match curve.equation() {
        None => "x³ + y³ + 1 = 3dxy",
        Some(Equation { f, h }) => {
            record.push(("f", Value::Polynomial(output::elements(&f))));
            record.push(("h", Value::Polynomial(output::elements(&h))));
            "y² + h·y = f"
        }
    };
    record.insert(1, ("equation", Value::Word(equation.into())));
    record.extend(
        parameters.v_and_w().into_iter().flat_map(|(v, w)| [("v", word(v)), ("w", word(w))]),
    );
    record.extend(parameters.z().map(|z| ("z", word(z))));
    record.extend(curve.j_invariant().map(|j| ("j", word(j))));
    record.extend(
        curve.igusa_invariants().map(|igusa| ("igusa", Value::List(output::elements(&igusa)))),
    );
    record
        .extend(curve.image_size().map(|size| ("image_size", Value::Word(output::integer(&size)))));
    record
        .push(("exceptional", Value::List(output::elements(&curve.exceptional_inputs_vartime()))));
    record
}
