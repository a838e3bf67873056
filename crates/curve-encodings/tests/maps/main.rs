//! The maps: over whole small fields, at full size, and over other crates' fields.

mod cost;
mod elliptic;
mod errors;
mod foreign;
mod invariants;
mod literal;
mod rotated;
mod sweeps;

use curve_encodings::*;
use rand::{SeedableRng, rngs::StdRng};

type Curve<'a, F> = Box<dyn Encoding<Field = F> + 'a>;

fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

fn random<F: FiniteField, const COUNT: usize>(field: F, rng: &mut StdRng) -> [F; COUNT] {
    std::array::from_fn(|_| field.sample(rng).unwrap())
}

/// The elements of a small prime or binary field.
fn elements<F: FiniteField>(field: F) -> Vec<F> {
    (0..field.with_order(|order| order[0])).map(|n| field.integer_like(n)).collect()
}

/// Every affine point.
fn points<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Vec<Point<F>> {
    let all = elements(curve.coefficient(0));
    all.iter().flat_map(|&x| all.iter().filter_map(move |&y| curve.point(x, y).ok())).collect()
}

/// A family, with the bounds that hold for it.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Family {
    name: &'static str,
    d: u32,
    most_exceptional: usize,
    most_preimages: usize,
    exponentiations: usize,
}

fn families(binary: bool) -> Vec<Family> {
    let table: &[_] = match binary {
        true => &[
            ("binary weierstrass", 3, 0, 4, 1),
            ("binary de-moivre", 5, 2, 8, 2),
            ("binary de-moivre", 9, 2, 8, 2),
        ],
        false => &[
            ("weierstrass", 3, 1, 4, 1),
            ("hessian", 3, 1, 2, 1),
            ("hessian -2", 3, 1, 2, 1),
            ("type 1", 3, 35, 8, 2),
            ("type 2", 3, 233, 8, 2),
            ("type 2, r = 0", 3, 233, 8, 2),
            ("quasiquadratic", 3, 1, 1, 1),
            ("quasiquadratic", 7, 1, 1, 1),
            ("de-moivre", 5, 5, 8, 2),
            ("de-moivre", 13, 5, 8, 2),
            ("de-moivre", 101, 5, 8, 2),
            ("binomial", 3, 0, 1, 1),
            ("binomial", 9, 0, 1, 1),
            ("sswu", 3, 0, 8, 1),
            ("svdw", 3, 0, 12, 3),
            ("elligator2", 3, 0, 6, 1),
            ("ulas 1", 5, 9, 8, 2),
            ("ulas 2", 7, 11, 10, 2),
        ],
    };
    let family = |&(name, d, most_exceptional, most_preimages, exponentiations)| Family {
        name,
        d,
        most_exceptional,
        most_preimages,
        exponentiations,
    };
    table.iter().map(family).collect()
}

impl Family {
    fn build<'a, F: FiniteField + 'a>(
        self,
        [a, b, c, v, w]: [F; 5],
    ) -> Result<Curve<'a, F>, CurveError> {
        if F::BINARY {
            return Ok(match self.name {
                "binary weierstrass" => Box::new(BinaryWeierstrass::new(a, b)?),
                _ => Box::new(BinaryDeMoivre::new(self.d, a, b)?),
            });
        }
        Ok(match self.name {
            "weierstrass" => Box::new(Weierstrass::new(a, b)?),
            "hessian" => Box::new(Hessian::new(a)?),
            "hessian -2" => Box::new(Hessian::new(-a.integer_like(2))?),
            "type 1" => Box::new(Genus2Type1::new(a, b)?),
            "type 2" => Box::new(Genus2Type2::new(a, b, c, v, w)?),
            "type 2, r = 0" => Box::new(Genus2Type2::new(a, -b * b, c, v, b * b * b)?),
            "quasiquadratic" => Box::new(Quasiquadratic::new(self.d, a, b)?),
            "de-moivre" => Box::new(DeMoivre::new(self.d, a, b)?),
            "binomial" => Box::new(Binomial::new(self.d, b)?),
            "svdw" => Box::new(Svdw::new(a, b, c)?),
            "elligator2" => Box::new(Elligator2::new(a, b, c)?),
            "ulas 1" => Box::new(UlasType1::new(self.d, a, b, c)?),
            "ulas 2" => Box::new(UlasType2::new(self.d, a, b, c)?),
            _ => Box::new(Sswu::new(a, b, c)?),
        })
    }

    /// Up to `count` valid curves with random parameters.
    fn curves<'a, F: FiniteField + 'a>(
        self,
        field: F,
        count: usize,
    ) -> Vec<([F; 5], Curve<'a, F>)> {
        let rng = &mut rng();
        let parameters = (0..200).map(|_| random(field, rng));
        parameters.filter_map(|p| Some((p, self.build(p).ok()?))).take(count).collect()
    }
}
