//! Character sums of the maps, beside the bounds B√q that `docs/security.md` derives.

use crate::elements;
use field_core::internal::{BinaryField, PrimeField};
use jacobian_encode::{fields::F83, *};
use std::{collections::HashMap, f64::consts::TAU};

/// The most |Σ χ(map(t))|/√q over every character χ ≠ 1. None unless a generator of the group is found.
fn largest_sum<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Option<f64> {
    let inputs = elements(curve.coefficient(0));
    let hasher = JacobianHasher::new(curve).ok()?;
    let jacobian = hasher.jacobian();
    // A curve of even degree takes its points in pairs. A fixed second point only rotates the sum.
    let class = |&t: &F| hasher.map_vartime(&[t, inputs[1]]).unwrap();
    let key = |class: &Divisor<F>| jacobian.to_bytes(class).unwrap();
    let root_of_q = (inputs.len() as f64).sqrt();
    let most_elements = (root_of_q + 1.0).powi(2 * curve.genus() as i32);

    let logarithms = inputs[2..5].iter().map(class).find_map(|generator| {
        let (mut logarithms, mut multiple) = (HashMap::new(), jacobian.identity());
        while !logarithms.contains_key(&key(&multiple)) {
            logarithms.insert(key(&multiple), logarithms.len());
            multiple = jacobian.add_vartime(&multiple, &generator).unwrap();
        }
        // No proper subgroup is that large.
        (2.0 * logarithms.len() as f64 > most_elements).then_some(logarithms)
    })?;
    let order = logarithms.len();
    let images: Vec<usize> = inputs.iter().map(|t| logarithms[&key(&class(t))]).collect();
    let unity: Vec<_> = (0..order).map(|n| (TAU * n as f64 / order as f64).sin_cos()).collect();
    let size = |character: usize| {
        let terms = images.iter().map(|image| unity[image * character % order]);
        let (sines, cosines) = terms.fold((0.0, 0.0), |sum, term| (sum.0 + term.0, sum.1 + term.1));
        f64::hypot(sines, cosines) / root_of_q
    };
    (1..order).map(size).reduce(f64::max)
}

/// The same over the characters of order 2 that the roots of f give; none if there are none.
///
/// They are the Legendre symbols of x − r on a curve of odd degree, and else of (x − r)(x − r′).
fn largest_quadratic_sum<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> Option<f64> {
    let (inputs, f) = (elements(curve.coefficient(0)), curve.equation()?.f);
    let is_root = |x: &F| f.iter().rev().fold(inputs[0], |sum, &c| sum * *x + c) == inputs[0];
    let roots: Vec<F> = inputs.iter().copied().filter(is_root).collect();
    let factors: Vec<&[F]> = roots.windows(if f.len() % 2 == 0 { 1 } else { 2 }).collect();
    factors.first()?;

    let xs: Vec<F> = inputs.iter().map(|&t| curve.map(t).coordinates().unwrap().0).collect();
    let symbol = |value: F| match value == inputs[0] {
        true => 0,
        false => 2 * i32::from(field_core::internal::Lanes::square_mask(value).unwrap_u8()) - 1,
    };
    let size = |factor: &&[F]| {
        let at = |x: &F| symbol(factor.iter().fold(inputs[1], |product, &r| product * (*x - r)));
        f64::from(xs.iter().map(at).sum::<i32>().abs()) / (inputs.len() as f64).sqrt()
    };
    factors.iter().map(size).reduce(f64::max)
}

/// The result for the first of the curves with the parameter 3, 4, … that has one.
fn first<F: FiniteField, E: Encoding<Field = F>>(
    field: F,
    curve: impl Fn(F) -> Result<E, CurveError>,
    measure: impl Fn(&dyn Encoding<Field = F>) -> Option<f64>,
) -> f64 {
    (3..40).find_map(|n| measure(&curve(field.integer_like(n)).ok()?)).unwrap()
}

/// Holds the odd families that exist over the field against their B, and lists their sums.
fn odd_families<F: FiniteField>(
    field: F,
    measure: impl Fn(&dyn Encoding<Field = F>) -> Option<f64> + Copy,
) -> String {
    let [one, two, five] = [1, 2, 5].map(|n| field.integer_like(n));
    let mut sums = vec![
        (92.0, first(field, |b| DeMoivre::new(5, two, b), measure)),
        (44.0, first(field, |b| UlasType1::with_default_z(5, two, b), measure)),
        (32.0, first(field, |b| UlasType2::with_default_z(5, two, b), measure)),
    ];
    if elements(field).len() % 3 == 2 {
        sums.push((68.0, first(field, |b| Genus2Type1::new(two, b), measure)));
        sums.push((68.0, first(field, |v| Genus2Type2::new(one, two, five, v, one), measure)));
    }
    assert!(sums.iter().all(|(bound, sum)| sum <= bound), "{sums:?}");
    sums.iter().map(|(_, sum)| format!("{sum:.2}")).collect::<Vec<_>>().join(" ")
}

/// Here B√q exceeds q, so the exact values are kept too.
#[test]
fn every_character_of_a_small_group_is_within_the_bound() {
    assert_eq!(odd_families(F83::from(0), largest_sum), "6.19 6.35 5.93 6.56 5.69");
}

/// Here B√q is below q. A cover with an unramified part would give a sum of about q.
#[test]
fn the_quadratic_characters_of_a_larger_group_are_within_the_bound() {
    // One prime for Icart's map, and one on which De Moivre's takes `sswu`.
    for prime in [20063u16, 20023] {
        let field = PrimeField::new(&prime.to_be_bytes()).unwrap();
        odd_families(field.zero(), largest_quadratic_sum);
    }
}

#[test]
fn every_character_of_a_binary_group_is_within_the_bound() {
    let field = BinaryField::new(&0x805u16.to_be_bytes()).unwrap();
    let one = field.zero().one_like();
    let icart = first(one, |b| BinaryWeierstrass::new(one, b), largest_sum);

    let field = BinaryField::new(&[0x83]).unwrap();
    let one = field.zero().one_like();
    let de_moivre = first(one, |a| BinaryDeMoivre::new(5, a, one), largest_sum);
    assert!(icart <= 12.0 && de_moivre <= 80.0);
    assert_eq!(format!("{icart:.2} {de_moivre:.2}"), "2.94 6.25");
}
