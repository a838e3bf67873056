use crate::{Prime, classes, elements, integers, polynomial, prime, tuples};
use field_core::internal::{BinaryField, Polynomial, small_power, smaller_root_vartime};
use jacobian_encode::*;
use serde_json::Value;

#[test]
fn the_known_answers() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../vectors/pairing.json")).unwrap();
    assert_eq!(cases.len(), 12);
    for case in cases {
        let [p, n] = ["p", "n"].map(|key| case[key].as_u64().unwrap().to_be_bytes());
        let base = RuntimePrimeField::new(&p).unwrap();
        let numbers = |list: &Value| {
            polynomial(base.zero(), &serde_json::from_value::<Vec<u64>>(list.clone()).unwrap())
        };
        let field = Extension::new(&numbers(&case["modulus"])).unwrap();
        let element = |list: &Value| field.element(&numbers(list)).unwrap();
        let f: Vec<_> = numbers(&case["f"]).into_iter().map(|c| field.embed(c)).collect();
        let jacobian = Jacobian::new(&f, &[]).unwrap();
        let [a, b] = ["a", "b"].map(|name| {
            let [u, v] = ["u", "v"]
                .map(|key| Vec::from_iter(case[name][key].as_array().unwrap().iter().map(element)));
            jacobian.divisor(&u, &v, None).unwrap()
        });
        assert_eq!(
            jacobian.tate_pairing_vartime(&a, &b, &n),
            Ok(element(&case["value"])),
            "{case}"
        );
    }
}

/// On J[n] × J the pairing is bilinear, and its kernels are 0 and nJ. The Weil pairing gives the
/// quotient of two of its values. Gives the size of J[n].
fn check_whole<F: FiniteField>(field: F, f: &[u64], h: &[u64], n: u8) -> usize {
    let jacobian = Jacobian::new(&polynomial(field, f), &polynomial(field, h)).unwrap();
    let (all, one) = (classes(&jacobian, &elements(field)), field.one_like());
    let multiples: Vec<_> =
        all.iter().map(|a| jacobian.multiply_vartime(a, &[n]).unwrap()).collect();
    let torsion: Vec<usize> =
        (0..all.len()).filter(|&i| multiples[i] == jacobian.identity()).collect();
    let row = |a| {
        all.iter()
            .map(|b| jacobian.tate_pairing_vartime(a, b, &[n]).ok())
            .collect::<Option<Vec<F>>>()
    };
    let table: Vec<Option<Vec<F>>> = all.iter().map(row).collect();
    assert!((0..all.len()).all(|i| table[i].is_some() == torsion.contains(&i)));
    let value = |i: usize, j: usize| table[i].as_ref().unwrap()[j];
    let sum = |i: usize, j: usize| {
        let sum = jacobian.add_vartime(&all[i], &all[j]).unwrap();
        all.iter().position(|class| *class == sum).unwrap()
    };
    for j in 0..all.len() {
        for k in (0..all.len()).step_by(1 + all.len() / 16) {
            let total = sum(j, k);
            assert!(torsion.iter().all(|&i| value(i, total) == value(i, j) * value(i, k)));
        }
        assert_eq!(torsion.iter().all(|&i| value(i, j) == one), multiples.contains(&all[j]));
    }
    for &i in &torsion {
        for &k in &torsion {
            let total = sum(i, k);
            assert!((0..all.len()).all(|j| value(total, j) == value(i, j) * value(k, j)));
        }
        assert!((0..all.len()).all(|j| small_power(value(i, j), n.into()) == one));
        assert_eq!((0..all.len()).all(|j| value(i, j) == one), all[i] == jacobian.identity());
        for &k in &torsion {
            let weil = jacobian.weil_pairing_vartime(&all[i], &all[k], &[n]).unwrap();
            let exponent = (elements(field).len() - 1) as u32 / u32::from(n);
            assert_eq!(small_power(weil, exponent) * value(k, i), value(i, k));
        }
    }
    torsion.len()
}

#[test]
fn it_is_bilinear_and_not_degenerate_on_whole_jacobians() {
    // The prime, f, h and n: genus 1, 2 and 3, monic or not, with and without Weierstrass points.
    let curves: [(u8, &[u64], &[u64], u8); 8] = [
        (13, &[3, 0, 0, 1], &[], 3),
        (13, &[0, 11, 0, 2], &[], 12),
        (7, &[0, 3, 1, 0, 0, 3], &[], 6),
        (5, &[0, 4, 0, 0, 0, 1], &[], 4),
        (5, &[2, 1, 0, 0, 0, 1], &[1, 0, 1], 4),
        (11, &[1, 0, 0, 0, 0, 1], &[], 10),
        (3, &[0, 1, 0, 1, 0, 0, 0, 2], &[], 2),
        (5, &[0, 1, 0, 0, 0, 0, 0, 2], &[], 4),
    ];
    let sizes = curves
        .map(|(p, f, h, n)| check_whole(RuntimePrimeField::new(&[p]).unwrap().zero(), f, h, n));
    assert!(sizes.iter().filter(|&&size| size > 1).count() >= 7, "{sizes:?}");
    let four = BinaryField::new(&[7]).unwrap();
    assert_eq!(check_whole(four.zero(), &[0, 0, 0, 1], &[1], 3), 9);
    assert!(
        (0..3).map(|c| check_whole(four.zero(), &[1, 0, c, 0, 0, 1], &[3, 1], 3)).max() > Some(1)
    );
}

#[test]
fn it_is_the_same_on_curves_of_even_degree() {
    // Two rational points at infinity in genus 1, 2 and 3, and none in genus 2.
    let curves: [(u8, &[u64], &[u64], u8); 6] = [
        (13, &[0, 1, 0, 0, 3], &[], 3),
        (7, &[0, 2, 3, 3, 1, 6, 2], &[], 6),
        (7, &[0, 6, 1, 0, 6, 1], &[1, 0, 0, 1], 2),
        (3, &[1, 1, 1, 0, 0, 0, 0, 0, 1], &[], 2),
        (7, &[0, 1, 4, 4, 6, 2, 3], &[], 3),
        (5, &[1, 0, 0, 0, 0, 0, 2], &[], 4),
    ];
    let sizes = curves.map(|(p, f, h, n)| check_whole(prime(p), f, h, n));
    assert_eq!(sizes, [9, 6, 4, 4, 3, 4]);
}

/// The least integer that kills these classes, in a group of this order.
fn exponent<F: FiniteField>(jacobian: &Jacobian<F>, classes: &[Divisor<F>], order: usize) -> usize {
    let kills =
        |n: usize, a| jacobian.multiply_vartime(a, &n.to_be_bytes()) == Ok(jacobian.identity());
    (1..=order).find(|&n| order.is_multiple_of(n) && classes.iter().all(|a| kills(n, a))).unwrap()
}

/// The group's exponent kills every class, and need not divide q − 1. So each pair of classes has values,
/// whichever points they share. Gives the order, and how many Weil pairings are not 1.
fn check_all_pairs<F: FiniteField>(field: F, f: &[u64], h: &[u64]) -> [usize; 2] {
    let jacobian = Jacobian::new(&polynomial(field, f), &polynomial(field, h)).unwrap();
    let (all, units) = (classes(&jacobian, &elements(field)), elements(field).len() - 1);
    let exponent = exponent(&jacobian, &all, all.len());
    let (n, one) = (&exponent.to_be_bytes(), field.one_like());
    let gcd =
        (1..=units).rfind(|&m| units.is_multiple_of(m) && exponent.is_multiple_of(m)).unwrap();
    let weil = |a, b| jacobian.weil_pairing_vartime(a, b, n).unwrap();
    let table = Vec::from_iter(all.iter().map(|a| Vec::from_iter(all.iter().map(|b| weil(a, b)))));
    for (i, a) in all.iter().enumerate() {
        assert_eq!(table[i][i], one);
        let multiple = jacobian.multiply_vartime(a, &(exponent / gcd).to_be_bytes()).unwrap();
        for (j, b) in all.iter().enumerate() {
            let sum = jacobian.add_vartime(a, b).unwrap();
            let sum = all.iter().position(|class| *class == sum).unwrap();
            assert!((0..all.len()).all(|k| table[sum][k] == table[i][k] * table[j][k]));
            assert_eq!(table[i][j] * table[j][i], one);
            assert_eq!(
                jacobian.tate_pairing_vartime(a, b, n).unwrap(),
                jacobian.tate_pairing_vartime(&multiple, b, &gcd.to_be_bytes()).unwrap()
            );
        }
    }
    [all.len(), table.concat().iter().filter(|&&value| value != one).count()]
}

/// A wrong sign shows only for an odd n.
#[test]
fn the_weil_pairing_is_bilinear_and_alternating_on_all_pairs() {
    let counts = [
        check_all_pairs(prime(13u8), &[3, 0, 0, 1], &[]),
        check_all_pairs(prime(7u8), &[3, 2, 6, 4, 4, 1], &[]),
        check_all_pairs(prime(7u8), &[2, 0, 0, 0, 0, 0, 1], &[]),
        check_all_pairs(prime(7u8), &[0, 1, 4, 4, 6, 2, 3], &[]),
        check_all_pairs(prime(7u8), &[0, 4, 3, 2, 1, 1, 1], &[]),
        check_all_pairs(prime(3u8), &[1, 2, 1, 2, 0, 1, 1, 2], &[]),
        check_all_pairs(prime(3u8), &[0, 1, 1, 2, 2, 0, 2, 1, 1], &[]),
        check_all_pairs(prime(5u8), &[0, 4, 0, 0, 0, 1], &[]),
        check_all_pairs(BinaryField::new(&[7]).unwrap().zero(), &[0, 1, 0, 0, 0, 1], &[1, 1, 0, 1]),
    ];
    assert_eq!(
        counts,
        [[9, 48], [27, 0], [27, 432], [27, 0], [45, 0], [43, 0], [49, 0], [16, 120], [19, 0]]
    );
}

/// (x, y) ↦ (1/x, y/x³) takes a quintic to a sextic, and both pairings keep their values.
#[test]
fn isomorphic_curves_of_odd_and_even_degree_agree() {
    let field = prime(7u8);
    // f(0) is a square in the first, and not in the second.
    for f in [[2, 6, 1, 3, 3, 2, 0], [3, 6, 6, 0, 1, 5, 0]].map(|f| polynomial(field, &f)) {
        let reversed = |list: &[Prime], length| {
            Polynomial::new(Vec::from_iter(
                (0..length).rev().map(|i| *list.get(i).unwrap_or(&field)),
            ))
        };
        let (odd, even) = (
            Jacobian::new(&f, &[]).unwrap(),
            Jacobian::new(reversed(&f, 7).coefficients(), &[]).unwrap(),
        );
        let all = classes(&odd, &elements(field));
        let image = |a: &Divisor<Prime>| {
            let u = reversed(a.u(), 3).monic();
            even.divisor(u.coefficients(), reversed(a.v(), 4).modulo(&u).coefficients(), Some(0))
                .unwrap()
        };
        // Each class is a sum of two that keep clear of x = 0 and of infinity.
        let is_clear = |a: &Divisor<Prime>| a.u().len() == 3 && a.u()[0] != field;
        let images = Vec::from_iter(all.iter().map(|a| {
            let with_rest = |b| (b, odd.add_vartime(a, &odd.negate_vartime(b).unwrap()).unwrap());
            let (b, rest) =
                all.iter().map(with_rest).find(|(b, rest)| is_clear(b) && is_clear(rest)).unwrap();
            even.add_vartime(&image(b), &image(&rest)).unwrap()
        }));
        let mut values = Vec::new();
        for pairing in [Jacobian::tate_pairing_vartime, Jacobian::weil_pairing_vartime] {
            for (pair, n) in
                tuples(&Vec::from_iter(0..all.len()), 2).iter().zip([6, 12, 18].iter().cycle())
            {
                let value = pairing(&odd, &all[pair[0]], &all[pair[1]], &[*n]);
                assert_eq!(pairing(&even, &images[pair[0]], &images[pair[1]], &[*n]), value);
                values.extend(value);
            }
        }
        assert!(elements(field)[1..].iter().all(|unit| values.contains(unit)));
    }
}

/// A class of the subfield takes Miller's loop there, if the points at infinity are the same ones.
#[test]
fn a_class_of_the_subfield_pairs_like_any_other() {
    let base = prime(7u8);
    let field = Extension::new(&polynomial(base, &[1, 0])).unwrap();
    // The orders over F_49. Only the first curve has rational points at infinity over F_7.
    for (f, order) in [([0, 2, 3, 3, 1, 6, 2], 2448), ([0, 1, 4, 4, 6, 2, 3], 2889)] {
        let f = polynomial(base, &f);
        let embed = |list: &[Prime]| Vec::from_iter(list.iter().map(|&c| field.embed(c)));
        let jacobian = Jacobian::new(&embed(&f), &[]).unwrap();
        let xs = (0..7).map(|c| field.element(&polynomial(base, &[c, 1])).unwrap());
        let points = Vec::from_iter(xs.filter_map(|x| {
            let y = smaller_root_vartime(Polynomial::new(embed(&f)).evaluate(x))?;
            jacobian.point(x, y).ok()
        }));
        let other = jacobian.sum_points_vartime(&points[..2]).unwrap();
        let below = classes(&Jacobian::new(&f, &[]).unwrap(), &elements(base));
        let raise = |a: &Divisor<_>| jacobian.divisor(&embed(a.u()), &embed(a.v()), a.n()).unwrap();
        // The coefficients of ∞₊ − ∞₋ are in the subfield, even if it is no class there.
        let unbalanced = jacobian.divisor(&embed(&[base.one_like()]), &[], Some(2)).unwrap();
        let all = Vec::from_iter(below.iter().map(raise).chain([unbalanced, other.clone()]));
        let (n, mut values) = (exponent(&jacobian, &all, order).to_be_bytes(), Vec::new());
        for (a, b) in all[..=below.len()].iter().zip(all.iter().rev().step_by(5).cycle()) {
            let tate = |a: &Divisor<_>| jacobian.tate_pairing_vartime(a, b, &n).unwrap();
            assert_eq!(tate(a) * tate(&other), tate(&jacobian.add_vartime(a, &other).unwrap()));
            values.push(tate(a));
        }
        assert!(values.iter().any(|&value| value != values[0].one_like()));
    }
}

/// The values of PARI's `ellweilpairing` on y² = x³ + x + b.
#[test]
fn the_weil_pairing_is_paris_in_genus_1() {
    for (p, b, order, points, value) in
        [(71u8, 47, 5, [[51, 60], [49, 58]], 5), (79, 39, 6, [[11, 14], [19, 53]], 55)]
    {
        let n = integers(prime(p));
        let jacobian = Jacobian::new(&[b, 1, 0, 1].map(n), &[]).unwrap();
        let [a, b] = points.map(|[x, y]| jacobian.divisor(&[-n(x), n(1)], &[n(y)], None).unwrap());
        assert_eq!(jacobian.weil_pairing_vartime(&a, &b, &[order]), Ok(n(value)));
    }
}

#[test]
fn each_fault_has_its_own_error() {
    let n = integers(prime(47u8));
    let curve = |f: &[u64]| Jacobian::new(&polynomial(n(0), f), &[]).unwrap();
    let (own, other) = (curve(&[1, 2, 0, 0, 0, 1]), curve(&[4, 2, 0, 0, 0, 1]));
    let [a, stranger] = [(&own, 1), (&other, 2)].map(|(jacobian, y)| {
        jacobian.sum_points_vartime(&[jacobian.point(n(0), n(y)).unwrap()]).unwrap()
    });
    for (n, cause) in [
        (&[][..], "n is zero"),
        (&[0, 0], "n is zero"),
        (&[3], "n·a is not zero"),
        (&[2], "n·a is not zero"),
    ] {
        assert_eq!(own.tate_pairing_vartime(&a, &a, n), Err(JacobianError::InvalidOrder(cause)));
        assert_eq!(own.weil_pairing_vartime(&a, &a, n), Err(JacobianError::InvalidOrder(cause)));
    }
    assert_eq!(
        own.tate_pairing_vartime(&own.identity(), &stranger, &[2]),
        Err(JacobianError::NotOnJacobian)
    );
    assert_eq!(own.tate_pairing_vartime(&stranger, &a, &[2]), Err(JacobianError::NotOnJacobian));
    let weil = |b| own.weil_pairing_vartime(&own.identity(), b, &[2]);
    assert_eq!(weil(&stranger), Err(JacobianError::NotOnJacobian));
    assert_eq!(weil(&a), Err(JacobianError::InvalidOrder("n·b is not zero")));
}
