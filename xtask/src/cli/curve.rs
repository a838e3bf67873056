//! `--curve`.

use super::{field, number, quote};
use crate::Failure;
use jacobian_encode::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Family {
    Weierstrass,
    Hessian,
    Type1,
    Type2,
    Type2FromB,
    Quasiquadratic,
    DeMoivre,
    Binomial,
    Sswu,
}

/// Each family's name and keys, in the order of its constructor's arguments.
const FAMILIES: [(&str, Family, &[&str]); 9] = [
    ("weierstrass", Family::Weierstrass, &["a", "b"]),
    ("hessian", Family::Hessian, &["d"]),
    ("genus2-type1", Family::Type1, &["a", "b"]),
    ("genus2-type2", Family::Type2, &["lambda", "mu", "a", "v", "w"]),
    ("genus2-type2", Family::Type2FromB, &["lambda", "mu", "a", "b"]),
    ("quasiquadratic", Family::Quasiquadratic, &["d", "a", "b"]),
    ("de-moivre", Family::DeMoivre, &["d", "a", "b"]),
    ("binomial", Family::Binomial, &["d", "b"]),
    ("sswu", Family::Sswu, &["a", "b", "z"]),
];

/// A family and its parameters, not yet checked.
#[derive(Clone, Debug)]
pub struct Parameters<F> {
    family: Family,
    degree: u32,
    values: Vec<F>,
}

type Pairs<'a> = Vec<(&'a str, &'a str)>;

/// The family, and its keys and values in the constructor's order.
fn split(text: &str) -> Result<(Family, Pairs<'_>), Failure> {
    let (name, list) = text.split_once(':').unwrap_or((text, ""));
    let mut given = Vec::new();
    for item in list.split(',').filter(|_| !list.is_empty()) {
        let (key, value) =
            item.split_once('=').ok_or(format!("{} is not of the form key=value", quote(item)))?;
        given.push((key.trim(), value));
    }
    let has = |key: &str| given.iter().any(|pair| pair.0 == key);
    let by_b = has("b") && !has("v") && !has("w");
    let mut forms =
        FAMILIES.iter().filter(|form| form.0 == name && !(by_b && form.1 == Family::Type2));
    let Some(&(_, family, keys)) = forms.next() else {
        let mut names: Vec<&str> = FAMILIES.iter().map(|form| form.0).collect();
        names.dedup();
        return Err(
            format!("unknown family {}; use one of {}", quote(name), names.join(", ")).into()
        );
    };
    let alternative = if family == Family::Type2 { ", or b in place of v,w" } else { "" };
    let usage = format!("{name} takes {}{alternative}", keys.join(","));
    if let Some((key, _)) = given.iter().find(|pair| !keys.contains(&pair.0)) {
        return Err(format!("unknown parameter {}: {usage}", quote(key)).into());
    }
    let value = |&key: &&str| match given.iter().filter(|pair| pair.0 == key).collect::<Vec<_>>()[..]
    {
        [&pair] => Ok(pair),
        [] => Err(format!("the parameter {key} is missing: {usage}").into()),
        _ => Err(format!("the parameter {key} is given twice").into()),
    };
    Ok((family, keys.iter().map(value).collect::<Result<_, Failure>>()?))
}

impl<F: FiniteField> Parameters<F> {
    /// Reads `family:key=value,…` over the field of `field`.
    pub fn parse(field: &F, text: &str) -> Result<Self, Failure> {
        let (family, pairs) = split(text)?;
        let mut parameters = Self { family, degree: 0, values: Vec::new() };
        for (key, value) in pairs {
            match key {
                "d" if family != Family::Hessian => {
                    parameters.degree = number::parse_degree("the degree d", value)?
                }
                _ => parameters.values.push(field::element(
                    field,
                    &format!("the parameter {key}"),
                    value,
                )?),
            }
        }
        if let (Family::Type2FromB, &[lambda, mu, a, b]) = (family, &parameters.values[..]) {
            // v and w are fixed here, so that they stay the same in an extension.
            let curve = Genus2Type2::from_b(lambda, mu, a, b)?;
            (parameters.family, parameters.values) =
                (Family::Type2, vec![lambda, mu, a, curve.v(), curve.w()]);
        }
        Ok(parameters)
    }

    /// v and w of a curve of type 2.
    pub fn v_and_w(&self) -> Option<(F, F)> {
        (self.family == Family::Type2).then(|| (self.values[3], self.values[4]))
    }

    /// The same parameters in a larger field.
    pub fn embed<G>(&self, embed: impl Fn(F) -> G) -> Parameters<G> {
        let values = self.values.iter().map(|&value| embed(value)).collect();
        Parameters { family: self.family, degree: self.degree, values }
    }

    /// The checked curve.
    pub fn build<'a, const BINARY: bool>(
        &self,
    ) -> Result<Box<dyn Encoding<Field = F> + 'a>, CurveError>
    where
        F: 'a,
    {
        let (d, p) = (self.degree, &self.values);
        if BINARY {
            return Ok(match self.family {
                Family::Weierstrass => Box::new(BinaryWeierstrass::new(p[0], p[1])?),
                Family::DeMoivre => Box::new(BinaryDeMoivre::new(d, p[0], p[1])?),
                _ => return Err(CurveError::NeedsOddField),
            });
        }
        Ok(match self.family {
            Family::Weierstrass => Box::new(Weierstrass::new(p[0], p[1])?),
            Family::Hessian => Box::new(Hessian::new(p[0])?),
            Family::Type1 => Box::new(Genus2Type1::new(p[0], p[1])?),
            Family::Type2 | Family::Type2FromB => {
                Box::new(Genus2Type2::new(p[0], p[1], p[2], p[3], p[4])?)
            }
            Family::Quasiquadratic => Box::new(Quasiquadratic::new(d, p[0], p[1])?),
            Family::DeMoivre => Box::new(DeMoivre::new(d, p[0], p[1])?),
            Family::Binomial => Box::new(Binomial::new(d, p[0])?),
            Family::Sswu => Box::new(Sswu::new(p[0], p[1], p[2])?),
        })
    }
}
