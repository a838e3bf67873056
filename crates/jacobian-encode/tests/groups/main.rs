//! Jacobians, checked on whole small groups, and the suites.

#[path = "../common/batch.rs"]
mod batch;
#[path = "../common/suite.rs"]
mod suite;
#[path = "../common/vectors.rs"]
mod vectors;

mod batches;
mod characters;
mod decoding;
mod distribution;
mod genus2;
mod law;
mod pairing;
mod published;
mod sampling;
mod strategies;
mod suites;

use jacobian_encode::*;
use rand::{SeedableRng, rngs::StdRng};

fn rng() -> StdRng {
    StdRng::seed_from_u64(1)
}

fn dst() -> Dst {
    Dst::new(b"TEST-V01").unwrap()
}

/// The elements of a small prime or binary field.
fn elements<F: FiniteField>(field: F) -> Vec<F> {
    (0..field.with_order(|order| order[0])).map(|n| field.integer_like(n)).collect()
}

fn polynomial<F: FiniteField>(field: F, coefficients: &[u64]) -> Vec<F> {
    coefficients.iter().map(|&c| field.integer_like(c)).collect()
}

/// Every list of `length` items.
fn tuples<T: Copy>(items: &[T], length: usize) -> Vec<Vec<T>> {
    let extend = |lists: Vec<Vec<T>>| {
        lists
            .iter()
            .flat_map(|list| items.iter().map(|&item| [list, &[item][..]].concat()))
            .collect()
    };
    (0..length).fold(vec![vec![]], |lists, _| extend(lists))
}

/// Every valid (u, v, n) over a field with these elements, by brute force.
fn classes<F: FiniteField>(jacobian: &Jacobian<F>, field: &[F]) -> Vec<Divisor<F>> {
    let weights: Vec<Option<usize>> = (0..=jacobian.genus()).map(Some).chain([None]).collect();
    let mut found = Vec::new();
    for degree in 0..=jacobian.genus() {
        for pair in tuples(field, 2 * degree) {
            let (u, v) = ([&pair[..degree], &[field[0].one_like()]].concat(), &pair[degree..]);
            if jacobian.divisor(&u, v, None) != Err(JacobianError::NotOnJacobian) {
                found.extend(weights.iter().filter_map(|&n| jacobian.divisor(&u, v, n).ok()));
            }
        }
    }
    found
}

/// The group's order from the curve's point counts over F_q, …, F_(q^g), by Newton's identities.
fn order_from_counts(q: i128, counts: &[i128]) -> i128 {
    let sums: Vec<i128> = (1..).zip(counts).map(|(k, count)| count - q.pow(k) - 1).collect();
    let mut zeta = vec![1];
    for k in 1..=counts.len() {
        zeta.push((1..=k).map(|i| sums[i - 1] * zeta[k - i]).sum::<i128>() / k as i128);
    }
    let genus = counts.len();
    zeta[genus] + (0..genus).map(|i| zeta[i] * (1 + q.pow((genus - i) as u32))).sum::<i128>()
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
