//! Each family's map over `p255` beside its exponentiations alone, and its inverses.

use super::Cases;
use crate::{for_each_odd_family, rng};
use ff::Field;
use field_core::fields::{B127, B283, P255};
use field_core::{FiniteField, define::Power, internal::Lanes};
use jacobian_encode::{BinaryDeMoivre, BinaryWeierstrass, Encoding};
use std::hint::black_box;

fn family<E>(cases: &mut Cases, name: &str, curve: E, powers: &'static [Power])
where
    E: Encoding<Field: Field> + Copy + 'static,
{
    let t = E::Field::random(&mut rng());
    cases.add(format!("map/{name}"), move || black_box(&curve).map(black_box(t)));
    cases.add(format!("map-powers/{name}"), move || {
        powers.iter().fold(black_box(t), |x, &power| x.power(power))
    });
    let (inputs, mut points) = (vec![t; 1024], vec![curve.map(t); 1024]);
    cases.add_many(format!("map-batch/{name}"), 1024, move || {
        curve.map_batch(black_box(&inputs), black_box(&mut points))
    });

    let mut input = t;
    cases.add(format!("preimages/{name}"), move || {
        input = input.square() + t;
        curve.preimages_vartime(&curve.map(input))
    });
    cases
        .add(format!("exceptional/{name}"), move || black_box(&curve).exceptional_inputs_vartime());
}

const CUBE: Power = Power::InverseRoot(3);
const FIFTH: Power = Power::InverseRoot(5);

fn binary<F: FiniteField + Field>(cases: &mut Cases, field: &str) {
    let (a, b) = (F::random(&mut rng()), F::random(&mut rng()).square());
    family(
        cases,
        &format!("weierstrass over {field}"),
        BinaryWeierstrass::new(a, b).unwrap(),
        &[CUBE],
    );
    family(
        cases,
        &format!("de-moivre over {field}"),
        BinaryDeMoivre::new(5, a, b).unwrap(),
        &[CUBE, FIFTH],
    );
}

pub fn add(cases: &mut Cases) {
    for_each_odd_family!(P255, |name, curve| {
        let powers: &[Power] = match name {
            "binomial" => &[FIFTH],
            "sswu" | "svdw" | "elligator2" | "edwards" => &[Power::SquareRootSeed],
            "ulas-type1" | "ulas-type2" => &[Power::InverseRoot(1), Power::SquareRootSeed],
            "genus2-type1" | "genus2-type2" => &[CUBE, CUBE],
            "de-moivre" => &[CUBE, FIFTH],
            _ => &[CUBE],
        };
        family(cases, name, curve, powers);
    });
    binary::<B127>(cases, "b127");
    binary::<B283>(cases, "b283");
}
