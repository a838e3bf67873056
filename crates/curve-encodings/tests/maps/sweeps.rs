use crate::round_trip::round_trip;
use crate::{B127_POWERS, B283_POWERS, binary, prime, prime_of};
use crate::{Family, elements, families, literal, points, random, rng};
use curve_encodings::fields::{F47, P127, P255, P384};
use curve_encodings::*;
use field_core::internal::BinaryField;

fn sweep_curve<F: FiniteField>(
    family: Family,
    parameters: [F; 5],
    curve: &dyn Encoding<Field = F>,
) {
    let context = format!("{family:?} {parameters:?}");
    let inputs = elements(parameters[0]);
    let images: Vec<Option<Point<F>>> = inputs.iter().map(|&t| curve.try_map(t).into()).collect();
    let with_image =
        |point| inputs.iter().zip(&images).filter(move |pair| *pair.1 == point).map(|pair| *pair.0);
    let fallback = images[1..].iter().chain(&images).flatten().next();
    let mut batch = vec![curve.map(inputs[0]); inputs.len()];
    curve.map_batch(&inputs, &mut batch);
    for ((&t, image), total) in inputs.iter().zip(&images).zip(batch) {
        assert_eq!(
            image.map(|point| point.coordinates().unwrap()),
            literal::map(family, parameters, t),
            "{context}"
        );
        assert!(bool::from(curve.contains(&total)), "{context}");
        assert_eq!(total, curve.map(t), "{context}");
        match image {
            None if curve.genus() == 1 => assert!(bool::from(total.is_identity()), "{context}"),
            _ => assert_eq!(Some(&total), image.as_ref().or(fallback), "{context}"),
        }
    }
    let exceptional: Vec<F> = with_image(None).collect();
    assert_eq!(curve.exceptional_inputs_vartime(), exceptional, "{context}");
    // The paper's bounds hold where De Moivre's map passes through Icart's.
    let slack = if family.name == "de-moivre" && inputs[0].nth_root(3).is_err() { 3 } else { 1 };
    assert!(exceptional.len() <= slack * family.most_exceptional, "{context}");

    let (mut covered, mut reached) = (exceptional.len(), 0);
    for point in points(curve) {
        let preimages = curve.preimages_vartime(&point).unwrap();
        assert_eq!(preimages, with_image(Some(point)).collect::<Vec<F>>(), "{context}");
        assert!(preimages.len() <= slack * family.most_preimages, "{context}");
        (covered, reached) = (covered + preimages.len(), reached + u8::from(!preimages.is_empty()));
    }
    assert_eq!(covered, inputs.len(), "{context}");
    let known = ["hessian", "hessian -2", "quasiquadratic", "binomial"].contains(&family.name);
    assert_eq!(curve.image_size(), known.then_some(vec![reached]), "{context}");
}

/// Returns how many curves were valid.
fn sweep<F: FiniteField>(field: F, count: usize) -> usize {
    let curves = families(F::BINARY).into_iter().flat_map(|family| {
        family
            .curves(field, count)
            .into_iter()
            .map(move |(parameters, curve)| sweep_curve(family, parameters, &*curve))
    });
    curves.count()
}

#[test]
fn every_family_is_right_on_all_of_f47() {
    assert_eq!(sweep(prime(47u8), 12), 18 * 12);
}

#[test]
fn every_family_is_right_on_all_of_f83() {
    assert_eq!(sweep(prime(83u8), 3), 18 * 3);
}

/// Here special parameters are common, and so are both primes 1 mod 4 and 1 mod 3.
#[test]
fn every_family_is_right_on_tiny_fields() {
    for (p, least) in [(3, 20), (5, 150), (7, 1), (11, 200), (13, 20), (17, 200)] {
        assert!(sweep(RuntimePrimeField::new(&[p]).unwrap().zero(), 20) >= least, "{p}");
    }
}

#[test]
fn the_binary_families_are_right_on_whole_fields() {
    for (modulus, count) in [(0x3, 4), (0xb, 20), (0x25, 10), (0x83, 1)] {
        assert_eq!(sweep(BinaryField::new(&[modulus]).unwrap().zero(), count), 3 * count);
    }
}

/// The program `map_batches` does this on the compiled fields, and so on vectors.
#[test]
fn maps_batches_and_inverses_agree_at_full_size() {
    round_trip(prime_of::<P127>());
    round_trip(prime_of::<P255>());
    round_trip(prime_of::<P384>());
    round_trip(binary(B127_POWERS));
    round_trip(binary(B283_POWERS));
}

#[test]
fn a_batch_on_vectors_equals_single_calls() {
    let curve = Weierstrass::new(P127::from(2), P127::from(3)).unwrap();
    let mut inputs: [P127; 39] = random(P127::from(0), &mut rng());
    inputs[7] = P127::from(0);
    let mut batch = [curve.map(inputs[0]); 39];
    curve.map_batch(&inputs, &mut batch);
    assert_eq!(batch, inputs.map(|t| curve.map(t)));
}

/// Here p − 1 = 2^8 and 2^6·3, so every step of the square root is needed.
#[test]
fn the_square_root_maps_are_right_where_a_large_power_of_2_divides_p_minus_1() {
    for p in [257u16, 193] {
        let field = RuntimePrimeField::new(&p.to_be_bytes()).unwrap();
        for family in &families(false)[13..] {
            let (parameters, curve) = family.curves(field.zero(), 1).pop().unwrap();
            for t in elements(field.zero()) {
                let point =
                    curve.try_map(t).into_option().map(|point| point.coordinates().unwrap());
                assert_eq!(point, literal::map(*family, parameters, t), "{family:?}");
            }
        }
    }
}

#[test]
fn the_same_maps_run_over_an_extension() {
    let field = (0..).find_map(|c| Extension::new(&[c, 1, 0].map(F47::from)).ok()).unwrap();
    round_trip(field.embed(F47::from(0)));
}

#[test]
fn the_hessian_short_form_fixes_the_point_and_nothing_else_passes() {
    let all = elements(prime(47u8));
    for curve in all.iter().filter_map(|&d| Hessian::new(d).ok()) {
        let forms: Vec<Option<_>> = all.iter().map(|&t| curve.short_form(t).into()).collect();
        for (&t, form) in all.iter().zip(&forms) {
            assert_eq!(form.map(|y| curve.complete(y).unwrap()), curve.try_map(t).into());
        }
        for &y in all.iter().filter(|&&y| !forms.contains(&Some(y))) {
            assert_eq!(curve.complete(y), Err(CurveError::InvalidShortForm));
        }
    }
}

#[test]
#[should_panic(expected = "one output for each input")]
fn a_batch_of_unequal_lengths_is_not_cut_short() {
    let one = prime(47u8).one_like();
    let curve = Binomial::new(3, one).unwrap();
    curve.map_batch(&[one; 2], &mut [curve.map(one)]);
}
