//! `--curve`.

use super::{field, number, text::quote};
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
    Svdw,
    Elligator2,
    Ulas1,
    Ulas2,
}

/// One way to write a family.
struct Form {
    name: &'static str,
    family: Family,
    /// In the order of its constructor's arguments. z may be left out.
    keys: &'static str,
    equation: &'static str,
    needs: &'static str,
}

const fn form(
    name: &'static str,
    family: Family,
    keys: &'static str,
    equation: &'static str,
    needs: &'static str,
) -> Form {
    Form { name, family, keys, equation, needs }
}

const CUBES: &str = "q odd, q ≡ 2 mod 3";
const ROOTS: &str = "q odd, gcd(d, q − 1) = 1";

#[rustfmt::skip]
const FAMILIES: [Form; 15] = [
    form("sswu", Family::Sswu, "a,b,z", "y² = x³ + ax + b, ab ≠ 0", "any prime above 3"),
    form("svdw", Family::Svdw, "a,b,z", "y² = x³ + ax + b", "any prime above 3"),
    form("elligator2", Family::Elligator2, "j,k,z", "ky² = x³ + jx² + x", "q odd"),
    form("weierstrass", Family::Weierstrass, "a,b", "y² = x³ + ax + b", CUBES),
    form("weierstrass", Family::Weierstrass, "a,b", "y² + xy = x³ + ax² + b", "q = 2^n, n odd"),
    form("hessian", Family::Hessian, "d", "x³ + y³ + 1 = 3dxy", CUBES),
    form("genus2-type1", Family::Type1, "a,b", "y² = (x³ + 3ax + 2)² + 8bx³", CUBES),
    form("genus2-type2", Family::Type2, "lambda,mu,a,v,w", "y² = λ((x³ + 3μx + 2a)² + 4b)", CUBES),
    form("genus2-type2", Family::Type2FromB, "lambda,mu,a,b", "the same, given by b", CUBES),
    form("quasiquadratic", Family::Quasiquadratic, "d,a,b", "y² = x^2d + ax^d + b", ROOTS),
    form("de-moivre", Family::DeMoivre, "d,a,b", "y² = x^d + dax^(d−2) + … + b", "q odd, gcd(3d, q − 1) = 1"),
    form("de-moivre", Family::DeMoivre, "d,a,b", "y² + y = the same", "q = 2^n, gcd(3d, q − 1) = 1"),
    form("binomial", Family::Binomial, "d,b", "y² = x^d + b", ROOTS),
    form("ulas-type1", Family::Ulas1, "d,a,b,z", "y² = x^d + ax + b", "q odd"),
    form("ulas-type2", Family::Ulas2, "d,a,b,z", "y² = x^d + ax² + bx", "q odd"),
];

/// The help of `--curve`.
pub fn help() -> String {
    let row = |form: &Form| {
        let usage = format!("{}:{}", form.name, form.keys.replace(",z", "[,z]"));
        format!("\n  {usage:<30}{:<32}{}", form.equation, form.needs)
    };
    let rows: String = FAMILIES.iter().map(row).collect();
    format!("family:key=value,… with one of these families; q is the field's order:{rows}")
}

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
        FAMILIES.iter().filter(|form| form.name == name && !(by_b && form.family == Family::Type2));
    let Some(&Form { family, keys, .. }) = forms.next() else {
        let mut names: Vec<&str> = FAMILIES.iter().map(|form| form.name).collect();
        names.dedup();
        return Err(
            format!("unknown family {}; use one of {}", quote(name), names.join(", ")).into()
        );
    };
    let alternative = if family == Family::Type2 { ", or b in place of v,w" } else { "" };
    let usage = format!("{name} takes {}{alternative}", keys.replace(",z", "[,z]"));
    let keys: Vec<&str> = keys.split(',').filter(|&key| key != "z" || has("z")).collect();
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

fn with_hint<F: FiniteField>(error: CurveError, field: &F, family: Family) -> Failure {
    let three = !F::BINARY && field.integer_like(3) == field.zero_like();
    let refuses_field = family == Family::Svdw && three
        || matches!(
            error,
            CurveError::Field(FieldError::MissingRoot { .. })
                | CurveError::NeedsOddField
                | CurveError::CharacteristicThree
        );
    let hint = match family {
        _ if !refuses_field => return error.into(),
        _ if F::BINARY && field.nth_root(3).is_err() => {
            "no family fits a binary field of even degree; weierstrass fits one of odd degree"
        }
        _ if F::BINARY => "the family weierstrass fits this field",
        _ if three => "the families ulas-type1 and ulas-type2 fit every odd field",
        Family::Weierstrass | Family::Hessian => "the families svdw and sswu fit this field",
        _ => "the families ulas-type1 and ulas-type2 fit this field, and in genus 1 svdw",
    };
    format!("{error}; {hint}").into()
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
            let curve = Genus2Type2::from_b(lambda, mu, a, b)
                .map_err(|error| with_hint(error, field, family))?;
            (parameters.family, parameters.values) =
                (Family::Type2, vec![lambda, mu, a, curve.v(), curve.w()]);
        }
        // So is z.
        let (d, p) = (parameters.degree, &parameters.values);
        let z = match family {
            _ if p.len() != 2 || F::BINARY => None,
            Family::Sswu => Some(Sswu::with_default_z(p[0], p[1])?.z()),
            Family::Svdw => Some(
                Svdw::with_default_z(p[0], p[1])
                    .map_err(|error| with_hint(error, field, family))?
                    .z(),
            ),
            Family::Elligator2 => Some(Elligator2::with_default_z(p[0], p[1])?.z()),
            Family::Ulas1 => Some(UlasType1::with_default_z(d, p[0], p[1])?.z()),
            Family::Ulas2 => Some(UlasType2::with_default_z(d, p[0], p[1])?.z()),
            _ => None,
        };
        parameters.values.extend(z);
        Ok(parameters)
    }

    /// z, if the family has one.
    pub fn z(&self) -> Option<F> {
        use Family::*;
        self.values
            .get(2)
            .copied()
            .filter(|_| matches!(self.family, Sswu | Svdw | Elligator2 | Ulas1 | Ulas2))
    }

    /// The curve's type, the degree if its constructor takes one, and the other arguments.
    pub fn constructor(&self) -> (&'static str, Option<u32>, &[F]) {
        let name = match (self.family, F::BINARY) {
            (Family::Weierstrass, false) => "Weierstrass",
            (Family::Weierstrass, true) => "BinaryWeierstrass",
            (Family::Hessian, _) => "Hessian",
            (Family::Type1, _) => "Genus2Type1",
            (Family::Type2 | Family::Type2FromB, _) => "Genus2Type2",
            (Family::Quasiquadratic, _) => "Quasiquadratic",
            (Family::DeMoivre, _) => "DeMoivre",
            (Family::Binomial, _) => "Binomial",
            (Family::Sswu, _) => "Sswu",
            (Family::Svdw, _) => "Svdw",
            (Family::Elligator2, _) => "Elligator2",
            (Family::Ulas1, _) => "UlasType1",
            (Family::Ulas2, _) => "UlasType2",
        };
        (name, Some(self.degree).filter(|&degree| degree > 0), &self.values)
    }

    /// [`build`](Self::build), where a refusal of the field names a family that fits it.
    pub fn curve<'a>(&self) -> Result<Box<dyn Encoding<Field = F> + 'a>, Failure>
    where
        F: 'a,
    {
        self.build().map_err(|error| with_hint(error, &self.values[0], self.family))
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
    pub fn build<'a>(&self) -> Result<Box<dyn Encoding<Field = F> + 'a>, CurveError>
    where
        F: 'a,
    {
        let (d, p) = (self.degree, &self.values);
        if F::BINARY {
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
            Family::Svdw => Box::new(Svdw::new(p[0], p[1], p[2])?),
            Family::Elligator2 => Box::new(Elligator2::new(p[0], p[1], p[2])?),
            Family::Ulas1 => Box::new(UlasType1::new(d, p[0], p[1], p[2])?),
            Family::Ulas2 => Box::new(UlasType2::new(d, p[0], p[1], p[2])?),
        })
    }
}
