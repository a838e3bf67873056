//! Jacobians, checked on whole small groups, and the suites.

#[path = "../common/batch.rs"]
mod batch;
#[path = "../common/small_groups.rs"]
mod small_groups;
#[path = "../common/suite.rs"]
mod suite;

mod batches;
mod characters;
mod decoding;
mod distribution;
mod genus2;
mod law;
mod pairing;
mod sampling;
mod strategies;
mod suites;

use jacobian_encode::*;
use small_groups::*;
use suite::{dst, rng};

fn polynomial<F: FiniteField>(field: F, coefficients: &[u64]) -> Vec<F> {
    coefficients.iter().map(|&c| field.integer_like(c)).collect()
}

/// Up to `count` curves of each genus-2 family in odd characteristic.
fn genus2_curves<'a, F: FiniteField + 'a>(
    field: F,
    count: usize,
) -> Vec<Box<dyn Encoding<Field = F> + 'a>> {
    fn boxed<'a, E: Encoding + 'a>(
        curve: Result<E, CurveError>,
    ) -> Option<Box<dyn Encoding<Field = E::Field> + 'a>> {
        Some(Box::new(curve.ok()?))
    }
    let family = |index: usize| {
        let mut rng = rng();
        let attempts = (0..100).filter_map(move |_| {
            let [a, b, c, v, w] = [(); 5].map(|()| field.sample(&mut rng).unwrap());
            match index {
                0 => boxed(Genus2Type1::new(a, b)),
                1 => boxed(Genus2Type2::new(a, b, c, v, w)),
                2 => boxed(Quasiquadratic::new(3, a, b)),
                3 => boxed(DeMoivre::new(5, a, b)),
                _ => boxed(Binomial::new(5, b)),
            }
        });
        attempts.take(count)
    };
    (0..5).flat_map(family).collect()
}
