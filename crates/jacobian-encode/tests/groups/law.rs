use crate::{b127, classes, elements, integers, order_from_counts, polynomial, prime, rng, tuples};
use field_core::internal::{BinaryField, Polynomial};
use jacobian_encode::*;
use rand::{RngExt, seq::IndexedRandom};
use std::collections::{BTreeSet, HashMap};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// The points of the smooth model over the extension of this degree, counted with no divisor.
fn count_points<F: FiniteField>(f: &[F], h: &[F], genus: usize, degree: usize) -> i128 {
    let lists = tuples(&elements(f[0]), degree);
    let field = lists.iter().find_map(|modulus| Extension::new(modulus).ok()).unwrap();
    let all: Vec<_> = lists.iter().map(|list| field.element(list).unwrap()).collect();
    let [f, h] = [f, h]
        .map(|list| Polynomial::new(list.iter().map(|&c| field.embed(c)).collect::<Vec<_>>()));
    let solutions = |f_value, h_value| {
        Polynomial::new([all[0] - f_value, h_value, all[0].one_like()]).roots().len() as i128
    };
    let at_infinity =
        solutions(f.get(2 * genus + 2).unwrap_or(all[0]), h.get(genus + 1).unwrap_or(all[0]));
    at_infinity + all.iter().map(|&x| solutions(f.evaluate(x), h.evaluate(x))).sum::<i128>()
}

/// Checks the axioms on the whole group, and returns its order.
fn check_group<F: FiniteField>(field: F, f: &[u64], h: &[u64]) -> usize {
    let (f, h) = (polynomial(field, f), polynomial(field, h));
    let jacobian = Jacobian::new(&f, &h).unwrap();
    let (all, genus) = (classes(&jacobian, &elements(field)), jacobian.genus());
    let counts: Vec<i128> = (1..=genus).map(|degree| count_points(&f, &h, genus, degree)).collect();
    assert_eq!(all.len() as i128, order_from_counts(elements(field).len() as i128, &counts));

    let index: HashMap<&Divisor<F>, usize> = all.iter().zip(0..).collect();
    let find = |class: Result<Divisor<F>, _>| index[&class.unwrap()];
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    assert_eq!(
        BTreeSet::from_iter(all.iter().map(|class| hasher.hash_one(class))).len(),
        all.len()
    );
    assert_eq!(BTreeSet::from_iter(all.iter().map(Divisor::to_string)).len(), all.len());
    let table: Vec<Vec<usize>> = all
        .iter()
        .map(|a| all.iter().map(|b| find(jacobian.add_vartime(a, b))).collect())
        .collect();
    let zero = find(Ok(jacobian.identity()));
    for (i, class) in all.iter().enumerate() {
        assert_eq!((table[i][zero], table[i][find(jacobian.negate_vartime(class))]), (i, zero));
        assert_eq!(find(jacobian.double_vartime(class)), table[i][i]);
        assert_eq!(find(jacobian.multiply_vartime(class, &(all.len() + 1).to_be_bytes())), i);
        assert_eq!(jacobian.from_bytes(&jacobian.to_bytes(class).unwrap()).as_ref(), Ok(class));
        for j in 0..all.len() {
            assert_eq!(all[table[i][j]], internal::cantor_sum(&jacobian, class, &all[j]));
            assert_eq!(table[i][j], table[j][i]);
            assert!((0..all.len()).all(|k| table[table[i][j]][k] == table[i][table[j][k]]));
        }
    }
    all.len()
}

fn over(p: u8, f: &[u64], h: &[u64]) -> usize {
    check_group(RuntimePrimeField::new(&[p]).unwrap().zero(), f, h)
}

#[test]
fn odd_degree_curves_give_groups() {
    over(7, &[1, 1, 0, 1], &[]);
    over(7, &[0, 3, 1, 0, 0, 3], &[]);
    over(5, &[2, 1, 0, 0, 0, 1], &[1, 0, 1]);
    over(3, &[1, 2, 0, 0, 0, 0, 0, 1], &[]);
}

#[test]
fn even_degree_curves_give_groups() {
    over(5, &[1, 0, 0, 0, 0, 0, 2], &[]);
    over(7, &[0, 6, 0, 0, 0, 1, 4], &[]);
    over(7, &[0, 6, 1, 0, 6, 1], &[1, 0, 0, 1]);
    over(3, &[0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 1], &[]);
    over(3, &[1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 2], &[]);
}

#[test]
fn even_degree_and_odd_genus_give_groups() {
    over(7, &[1, 1, 0, 0, 1], &[]);
    over(11, &[0, 3, 1, 0, 4], &[]);
    over(3, &[1, 1, 1, 0, 0, 0, 0, 0, 1], &[]);
    check_group(
        BinaryField::new(&[3]).unwrap().zero(),
        &[0, 1, 0, 0, 0, 0, 0, 1],
        &[1, 1, 0, 0, 1],
    );
}

#[test]
fn p_minus_p_is_zero_on_x8_plus_x_plus_1_over_f101() {
    let field = RuntimePrimeField::new(&[101]).unwrap();
    let (zero, x) = (field.zero(), field.zero().integer_like(3));
    let jacobian = Jacobian::new(&polynomial(zero, &[1, 1, 0, 0, 0, 0, 0, 0, 1]), &[]).unwrap();
    // (3, 0) is its own opposite.
    let point = jacobian.point(x, zero).unwrap();
    assert_eq!(jacobian.sum_points_vartime(&[point; 2]), Ok(jacobian.identity()));
    for n in 0..=2 {
        let p = jacobian.divisor(&[-x, x.one_like()], &[], Some(n)).unwrap();
        assert_eq!(
            jacobian.add_vartime(&p, &jacobian.negate_vartime(&p).unwrap()),
            Ok(jacobian.identity())
        );
    }
    assert_eq!(jacobian.point(x, x), Err(CurveError::NotOnCurve.into()));
}

#[test]
fn binary_curves_give_groups() {
    let [two, four, eight] = [0x3, 0x7, 0xb].map(|modulus| BinaryField::new(&[modulus]).unwrap());
    check_group(eight.zero(), &[3, 4, 0, 2, 0, 1], &[1]);
    check_group(four.zero(), &[1, 0, 2, 0, 0, 1], &[3, 1]);
    check_group(two.zero(), &[1, 0, 0, 1, 0, 0, 0, 0, 0, 1], &[1, 1, 1]);
    check_group(four.zero(), &[0, 1, 0, 0, 0, 1], &[1, 1, 0, 1]);
    check_group(two.zero(), &[0, 0, 0, 0, 0, 1, 1], &[1, 1, 0, 1]);
}

#[test]
fn x6_plus_x_plus_1_over_f7_has_67_classes_all_reached_in_every_shape() {
    assert_eq!(over(7, &[1, 1, 0, 0, 0, 0, 1], &[]), 67);
    let field = RuntimePrimeField::new(&[7]).unwrap();
    let jacobian = Jacobian::new(&polynomial(field.zero(), &[1, 1, 0, 0, 0, 0, 1]), &[]).unwrap();
    let step = jacobian.divisor(&[field.zero().one_like()], &[], Some(2)).unwrap();
    let multiples: Vec<_> =
        (0..67).map(|k| jacobian.multiply_vartime(&step, &[k]).unwrap()).collect();
    assert!(
        classes(&jacobian, &elements(field.zero())).iter().all(|class| multiples.contains(class))
    );
    let shapes: BTreeSet<_> =
        multiples.iter().map(|class| (class.u().len() - 1, class.n().unwrap())).collect();
    assert_eq!(Vec::from_iter(shapes), [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (2, 0)]);
}

/// y² = x⁶ + x² + 1 over F_163, and each class of one affine point and one at infinity.
fn with_f163(
    check: impl Fn(&Jacobian<RuntimePrimeElement<'_>>, &[Divisor<RuntimePrimeElement<'_>>]),
) {
    let field = RuntimePrimeField::new(&[163]).unwrap();
    let jacobian = Jacobian::new(&polynomial(field.zero(), &[1, 0, 1, 0, 0, 0, 1]), &[]).unwrap();
    let point = |xy: &Vec<_>, n| {
        jacobian.divisor(&[field.zero() - xy[0], field.zero().one_like()], &xy[1..], Some(n)).ok()
    };
    let points: Vec<_> = tuples(&elements(field.zero()), 2)
        .iter()
        .flat_map(|xy| [point(xy, 0), point(xy, 1)])
        .flatten()
        .collect();
    assert!(points.len() > 200);
    check(&jacobian, &points);
}

#[test]
fn p_minus_p_is_zero_on_an_even_degree_curve() {
    with_f163(|jacobian, points| {
        for p in points {
            assert_eq!(
                jacobian.add_vartime(p, &jacobian.negate_vartime(p).unwrap()),
                Ok(jacobian.identity())
            );
        }
    });
}

#[test]
fn no_sum_on_x6_plus_x2_plus_1_over_f163_keeps_a_degree_above_2() {
    with_f163(|jacobian, points| {
        let (mut sum, rng) = (jacobian.identity(), &mut rng());
        for _ in 0..5000 {
            let pair = jacobian
                .add_vartime(points.choose(rng).unwrap(), points.choose(rng).unwrap())
                .unwrap();
            sum = jacobian.add_vartime(&sum, &pair).unwrap();
            assert!(pair.u().len() <= 3 && sum.u().len() <= 3);
        }
    });
}

#[test]
fn sums_that_share_support_regroup() {
    with_f163(|jacobian, points| {
        let (add, rng) = (|a: &_, b: &_| jacobian.add_vartime(a, b).unwrap(), &mut rng());
        for p in points {
            let [q, r] = [(); 2].map(|()| points.choose(rng).unwrap());
            assert_eq!(add(&add(p, q), &add(p, r)), add(&add(p, p), &add(q, r)));
            assert_eq!(add(&add(p, q), &add(&jacobian.negate_vartime(p).unwrap(), r)), add(q, r));
        }
    });
}

/// With an h as long as the curve allows, the formulas take the most memory.
#[test]
fn the_law_is_cantors_in_high_genus_with_a_long_h() {
    let (field, rng) = (fields::F503::from(0), &mut rng());
    let all = elements(field);
    for (genus, extra) in [(3, 0), (3, 1), (4, 1), (16, 0), (16, 1), (33, 1), (64, 1)] {
        let mut random = |length| Vec::from_iter((0..length).map(|_| *all.choose(rng).unwrap()));
        let (jacobian, f, h) = std::iter::repeat_with(|| {
            let (f, h) = (random(2 * genus + 2 + extra), random(genus + 1 + extra));
            Some((Jacobian::new(&f, &h).ok()?, Polynomial::new(f), Polynomial::new(h)))
        })
        .flatten()
        .next()
        .unwrap();
        let points = all.iter().filter_map(|&x| {
            let ys = Polynomial::new([-f.evaluate(x), h.evaluate(x), x.one_like()]).roots();
            jacobian.point(x, *ys.first()?).ok()
        });
        let a = jacobian.sum_points_vartime(&Vec::from_iter(points.take(2 * genus))).unwrap();
        let mut multiple = jacobian.identity();
        for k in 0..12 {
            assert_eq!(jacobian.multiply_vartime(&a, &[k]).as_ref(), Ok(&multiple));
            let twice = internal::cantor_sum(&jacobian, &multiple, &multiple);
            assert_eq!(jacobian.double_vartime(&multiple), Ok(twice));
            // Opposite divisors take both gcds.
            let negative = jacobian.negate_vartime(&multiple).unwrap();
            assert_eq!(jacobian.add_vartime(&multiple, &negative), Ok(jacobian.identity()));
            multiple = internal::cantor_sum(&jacobian, &multiple, &a);
        }
    }
}

#[test]
fn a_long_integer_multiplies_as_its_remainder_does() {
    let field = prime(7u8);
    let jacobian = Jacobian::new(&polynomial(field, &[1, 1, 0, 0, 0, 0, 1]), &[]).unwrap();
    let (step, rng) = (jacobian.divisor(&[field.one_like()], &[], Some(2)).unwrap(), &mut rng());
    let next = |a: &Divisor<_>| Some(internal::cantor_sum(&jacobian, a, &step));
    let multiples = Vec::from_iter(std::iter::successors(Some(jacobian.identity()), next).take(67));
    // A short divisor's small multiples take Cantor's steps.
    for (k, multiple) in (0..).zip(&multiples) {
        assert_eq!(jacobian.multiply_vartime(&step, &[k]).as_ref(), Ok(multiple));
    }
    // Each length takes another width of window.
    for length in [0, 1, 2, 3, 4, 12, 40, 100, 300, 700] {
        let random = Vec::from_iter((0..length).map(|_| rng.random::<u8>()));
        for integer in [random, vec![0xff; length], vec![0x80; length], vec![0; length]] {
            let rest = integer.iter().fold(0, |high, &low| (256 * high + usize::from(low)) % 67);
            assert_eq!(jacobian.multiply_vartime(&step, &integer).as_ref(), Ok(&multiples[rest]));
        }
    }
}

#[test]
fn a_divisor_is_displayed_over_each_kind_of_field() {
    fn shown<F: FiniteField>(field: F, f: &[u64], h: &[u64], points: &[[F; 2]]) -> String {
        let jacobian = Jacobian::new(&polynomial(field, f), &polynomial(field, h)).unwrap();
        let points = Vec::from_iter(points.iter().map(|&[x, y]| jacobian.point(x, y).unwrap()));
        jacobian.sum_points_vartime(&points).unwrap().to_string()
    }
    let (n, f) = (integers(prime(u128::MAX >> 1)), [1, 2, 0, 0, 0, 1]);
    assert_eq!(shown(n(0), &f, &[], &[]), "(1, 0)");
    assert_eq!(shown(n(0), &[1, 1, 0, 0, 0, 0, 1], &[], &[]), "(1, 0, 1)");
    assert_eq!(shown(n(0), &f, &[], &[[n(1), n(2)]]), format!("(x + {}, 2)", (u128::MAX >> 1) - 1));
    assert_eq!(shown(n(0), &[100, 0, 0, 0, 0, 1], &[], &[[n(0), n(10)]; 2]), "(x^2, 10)");
    let eight = BinaryField::new(&[0xb]).unwrap();
    let bit = integers(eight.zero());
    assert_eq!(shown(bit(0), &[7, 0, 0, 0, 0, 1], &[1], &[[bit(1), bit(2)]]), "(x + 0x01, 0x02)");
    let field = Extension::new(&polynomial(prime(7u8), &[1, 0])).unwrap();
    let z = field.element(&polynomial(prime(7u8), &[0, 1])).unwrap();
    assert_eq!(shown(z, &[6, 0, 0, 0, 0, 1], &[], &[[z.zero_like(), z]]), "(x, [0x00, 0x01])");
}

#[test]
fn unsupported_and_singular_curves_are_refused() {
    let (odd, binary) = (prime(47u8), b127());
    let fault = |f: &[u64], h: &[u64]| {
        Jacobian::new(&polynomial(odd, f), &polynomial(odd, h)).unwrap_err().to_string()
    };
    assert!(fault(&[1, 0, 1], &[]).contains("genus is 0"));
    assert!(
        fault(&[1, 1, 0, 0, 5], &[])
            .contains("genus is odd and it has no rational point at infinity; move")
    );
    assert!(fault(&[0, 0, 1, 0, 0, 1], &[]).contains("singular"));
    assert!(fault(&[], &[]).contains("singular"));
    assert!(fault(&[1, 1, 0, 0, 0, 1, 46], &[0, 0, 0, 2]).contains("single point at infinity"));
    for h in [&[][..], &[0, 1]] {
        let result =
            Jacobian::new(&polynomial(binary, &[0, 0, 0, 0, 0, 1]), &polynomial(binary, h));
        assert!(matches!(result, Err(JacobianError::Curve(CurveError::Singular(_)))));
    }
    assert!(matches!(
        Jacobian::of(&Hessian::new(odd).unwrap()),
        Err(JacobianError::UnsupportedCurve(_))
    ));
}
