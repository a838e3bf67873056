use crate::{elements, families, points, prime_of, rng};
use curve_encodings::*;
use field_core::internal::BinaryField;

fn for_each_group<F: FiniteField>(
    field: F,
    count: usize,
    mut check: impl FnMut(&EllipticGroup<&dyn Encoding<Field = F>>, &[Point<F>]),
) {
    for (_, curve) in families(F::BINARY).iter().flat_map(|family| family.curves(field, count)) {
        if let Ok(group) = EllipticGroup::new(&*curve) {
            check(&group, &[points(&*curve), vec![group.identity()]].concat());
        }
    }
}

fn check_axioms<F: FiniteField>(field: F) {
    let mut even_orders = 0;
    for_each_group(field, 4, |group, all| {
        let index = |point: Point<F>| all.iter().position(|other| *other == point).unwrap();
        let table: Vec<Vec<usize>> = all
            .iter()
            .map(|p| all.iter().map(|q| index(group.add(p, q).unwrap())).collect())
            .collect();
        let (order, zero) = (all.len(), all.len() - 1);
        for (i, p) in all.iter().enumerate() {
            assert_eq!((table[i][zero], table[i][index(group.negate(p).unwrap())]), (i, zero));
            assert_eq!(index(group.multiply(p, &[0, order as u8 + 2]).unwrap()), table[i][i]);
            for j in 0..order {
                assert_eq!(table[i][j], table[j][i]);
                assert!((0..order).all(|k| table[table[i][j]][k] == table[i][table[j][k]]));
            }
        }
        even_orders += usize::from(order % 2 == 0);
    });
    assert!(even_orders >= 4, "points of order 2 must be met");
}

#[test]
fn whole_small_curves_are_groups() {
    check_axioms(RuntimePrimeField::new(&[23]).unwrap().zero());
    check_axioms(BinaryField::new(&[0x25]).unwrap().zero());
}

#[test]
fn a_cofactor_multiplies_both_hashes() {
    let (dst, field) = (Dst::new(b"tag").unwrap(), prime_of::<fields::P127>());
    let whole = EllipticGroup::new(Binomial::new(3, field.one_like()).unwrap()).unwrap();
    let cleared = whole.clone().with_cofactor(&[0, 1, 44]).unwrap();
    assert_eq!(Ok(cleared.hash(b"m", &dst)), whole.multiply(&whole.hash(b"m", &dst), &[1, 44]));
    assert_eq!(Ok(cleared.encode(b"m", &dst)), whole.multiply(&whole.encode(b"m", &dst), &[1, 44]));
}

/// Pearson's statistic over all pairs that reach a target stays within five deviations.
fn check_sampling<F: FiniteField>(field: F) {
    let (inputs, rng) = (elements(field), &mut rng());
    let (mut statistic, mut freedom) = (0.0, 0.0);
    for_each_group(field, 1, |group, all| {
        let curve = group.curve();
        for target in &[all[0], group.identity()] {
            let pairs = inputs.iter().flat_map(|&s| inputs.iter().map(move |&t| [s, t]));
            let pairs: Vec<[F; 2]> = pairs
                .filter(|&[s, t]| group.add(&curve.map(s), &curve.map(t)) == Ok(*target))
                .collect();
            let mut counts = vec![0.0; pairs.len()];
            for _ in 0..40 * pairs.len() {
                let drawn = group.sample_inputs_vartime(target, rng).unwrap();
                counts[pairs.iter().position(|pair| *pair == drawn).unwrap()] += 1.0;
            }
            statistic +=
                counts.iter().map(|count: &f64| (count - 40.0).powi(2) / 40.0).sum::<f64>();
            freedom += pairs.len().saturating_sub(1) as f64;
        }
    });
    assert!(
        freedom > 10.0 && statistic < freedom + 5.0 * (2.0 * freedom).sqrt(),
        "{statistic} for {freedom}"
    );
}

#[test]
fn sampled_inputs_are_uniform_among_those_that_reach_the_target() {
    check_sampling(RuntimePrimeField::new(&[11]).unwrap().zero());
    check_sampling(BinaryField::new(&[0xb]).unwrap().zero());
}
