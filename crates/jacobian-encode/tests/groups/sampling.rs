use crate::families::check_sampled;
use crate::{dst, elements, genus2_curves, prime_of, rng, tuples};
use field_core::internal::{BinaryField, FieldBytes};
use jacobian_encode::group::Group;
use jacobian_encode::suites::{Hessian255, P384Icart, Quasi127};
use jacobian_encode::*;
use rand::Rng;

/// Pearson's statistic over all lists that reach a target stays within five deviations.
fn check_uniform<F: FiniteField>(curve: &dyn Encoding<Field = F>) {
    const EXPECTED: f64 = 12.0;
    let (lists, rng) = (tuples(&elements(curve.coefficient(0)), 4), &mut rng());
    let hasher = JacobianHasher::new(curve).unwrap();
    let sums: Vec<Divisor<F>> =
        lists.iter().map(|list| hasher.map_vartime(list).unwrap()).collect();
    for target in [&hasher.jacobian().identity(), &sums[1], &sums[lists.len() / 3 + 7]] {
        let reaching: Vec<&Vec<F>> =
            lists.iter().zip(&sums).filter(|pair| pair.1 == target).map(|pair| pair.0).collect();
        let mut counts = vec![0.0; reaching.len()];
        for _ in 0..EXPECTED as usize * reaching.len() {
            let drawn = hasher.sample_inputs_vartime(target, rng).unwrap();
            counts[reaching.iter().position(|list| **list == drawn).unwrap()] += 1.0;
        }
        let statistic: f64 =
            counts.iter().map(|count| (count - EXPECTED) * (count - EXPECTED) / EXPECTED).sum();
        let freedom = reaching.len() as f64 - 1.0;
        assert!(
            freedom > 5.0 && statistic < freedom + 5.0 * (2.0 * freedom).sqrt(),
            "{statistic} for {freedom}"
        );
    }
}

#[test]
fn sampled_inputs_are_uniform_among_those_that_reach_the_target() {
    let (five, seven) =
        (RuntimePrimeField::new(&[5]).unwrap(), RuntimePrimeField::new(&[7]).unwrap());
    check_uniform(
        &Quasiquadratic::new(3, five.zero().one_like(), five.zero().integer_like(2)).unwrap(),
    );
    check_uniform(&Binomial::new(5, seven.zero().one_like()).unwrap());
}

#[test]
fn every_genus_2_family_is_sampled() {
    genus2_curves(prime_of::<fields::P127>(), 1).iter().for_each(|curve| check_sampled(&**curve));
    let field = BinaryField::new(&[0x83]).unwrap();
    check_sampled(
        &BinaryDeMoivre::new(5, field.zero().integer_like(2), field.zero().integer_like(3))
            .unwrap(),
    );
}

#[test]
fn an_unreachable_class_is_an_error_and_no_hang() {
    let field = RuntimePrimeField::new(&[5]).unwrap();
    let curves = genus2_curves(field.zero(), 6);
    let missed = curves.iter().rev().find_map(|curve| {
        let hasher = JacobianHasher::new(&**curve).unwrap();
        let reached: Vec<_> = tuples(&elements(field.zero()), 4)
            .iter()
            .map(|list| hasher.map_vartime(list).unwrap())
            .collect();
        let class = crate::classes(hasher.jacobian(), &elements(field.zero()))
            .into_iter()
            .find(|class| !reached.contains(class))?;
        Some(hasher.sample_inputs_vartime(&class, &mut rng()))
    });
    assert_eq!(missed, Some(Err(CurveError::NoInputsFound.into())));
}

/// Disguises one element many times. Every bit must be balanced, the top ones included, and the
/// sums before the cofactor must take all `cofactor` values.
fn check_disguise<S: UniformBytes>(cofactor: usize) {
    const COUNT: usize = 100;
    let (rng, element) = (&mut rng(), S::hash(b"abc", &dst()));
    let mut ones = vec![0; 8 * S::Uniform::default().as_ref().len()];
    let mut sums = Vec::new();
    for _ in 0..COUNT {
        let bytes = S::to_uniform_bytes_vartime(&element, rng).unwrap();
        assert_eq!(S::from_uniform_bytes(&bytes), element);
        let bytes = bytes.as_ref();
        ones.iter_mut()
            .enumerate()
            .for_each(|(bit, count)| *count += usize::from(bytes[bit / 8] >> (bit % 8) & 1));
        let mut halves = [S::Inputs::default(); 2];
        let length = bytes.len() / 2 / halves[0].as_ref().len();
        for (input, chunk) in
            halves.iter_mut().flat_map(|half| half.as_mut()).zip(bytes.chunks(length))
        {
            *input = input.reduce_bytes(chunk);
        }
        let sum = S::map(&halves[0]) + S::map(&halves[1]);
        if !sums.contains(&sum) {
            sums.push(sum);
        }
    }
    assert!(ones.iter().all(|count| count.abs_diff(COUNT / 2) < 25), "{ones:?}");
    assert_eq!(sums.len(), cofactor);

    let mut any = S::Uniform::default();
    rng.fill_bytes(any.as_mut());
    for element in [
        S::Output::identity(),
        S::from_uniform_bytes(&any),
        S::from_uniform_bytes(&Default::default()),
    ] {
        assert_eq!(
            S::from_uniform_bytes(&S::to_uniform_bytes_vartime(&element, rng).unwrap()),
            element
        );
    }
}

#[test]
fn disguised_elements_look_uniform_and_read_back() {
    check_disguise::<P384Icart>(1);
    check_disguise::<Hessian255>(3);
    check_disguise::<Quasi127>(3);
}
