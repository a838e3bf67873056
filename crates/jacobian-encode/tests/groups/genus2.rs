//! The explicit formulas against Cantor's algorithm, over primes where degenerate cases abound.

use crate::families::check_both_hashers;
use crate::{b127, dst, elements, genus2_curves, integers, prime, prime_of, rng, tuples};
use field_core::internal::FieldBytes;
use jacobian_encode::fields::P127;
use jacobian_encode::*;

/// Every sum and the first multiples in the subgroup that the mapped pairs generate. Returns the number of sums.
fn check_all_sums<F: FiniteField>(curve: &dyn Encoding<Field = F>) -> usize {
    let hasher = JacobianHasher::new(curve).unwrap();
    let group = match Genus2Group::new(curve) {
        Ok(group) => group,
        Err(error) => {
            assert_eq!(error, JacobianError::UnsupportedCurve("f takes only square values"));
            return 0;
        }
    };
    let divisor = |class: &Genus2Class<F>| Divisor::from(group.to_divisor(class).unwrap());
    let mut known = vec![(group.identity(), hasher.jacobian().identity())];
    let remember = |known: &mut Vec<(_, Divisor<F>)>, class, expected: Divisor<F>| {
        assert_eq!(divisor(&class), expected);
        assert_eq!(group.class(expected.u(), expected.v(), expected.n()), Ok(class));
        match known.iter().find(|entry| entry.1 == expected) {
            Some(entry) => assert_eq!(entry.0, class),
            None => {
                assert!(known.iter().all(|entry| entry.0 != class));
                known.push((class, expected));
            }
        }
    };
    for pair in tuples(&elements(curve.coefficient(0)), 2) {
        remember(&mut known, group.map([pair[0], pair[1]]), hasher.map_vartime(&pair).unwrap());
    }
    let mut done = 0;
    while let Some((a, a_divisor)) = known.get(done).cloned() {
        assert_eq!(
            Ok(divisor(&group.negate(&a).unwrap())),
            hasher.jacobian().negate_vartime(&a_divisor)
        );
        // A class of low order leaves the identity in its table.
        let mut multiple = group.identity();
        for k in 0..70 {
            assert_eq!(group.multiply(&a, &[k]), Ok(multiple));
            multiple = group.add(&multiple, &a).unwrap();
        }
        done += 1;
        for index in 0..done {
            let (b, b_divisor) = known[index].clone();
            remember(
                &mut known,
                group.add(&a, &b).unwrap(),
                hasher.jacobian().add_vartime(&a_divisor, &b_divisor).unwrap(),
            );
        }
    }
    done * (done + 1) / 2
}

#[test]
fn the_complete_law_is_right_on_whole_jacobians() {
    for (p, count, least) in [(3, 2, 20), (5, 6, 3000), (7, 2, 1000), (11, 1, 10_000)] {
        let field = RuntimePrimeField::new(&[p]).unwrap();
        let sums: usize =
            genus2_curves(field.zero(), count).iter().map(|curve| check_all_sums(&**curve)).sum();
        assert!(sums > least, "only {sums} sums over F_{p}");
    }
}

#[test]
fn both_hashers_agree_with_a_cofactor() {
    let n = integers(prime(47u8));
    assert_eq!(check_both_hashers(n(0), 100), 10);
    assert_eq!(check_both_hashers(prime_of::<P127>(), 4), 10);
    let field = Extension::new(&[n(1), n(0)]).unwrap();
    assert_eq!(check_both_hashers(field.embed(n(0)), 4), 2);
}

#[test]
fn other_curves_and_their_classes_are_refused() {
    let n = integers(prime_of::<P127>());
    let [first, second] =
        [1, 2].map(|b| Genus2Group::new(Binomial::new(5, n(b)).unwrap()).unwrap());
    let stranger = second.map([(); 2].map(|()| n(0).sample(&mut rng()).unwrap()));
    assert_eq!(first.add(&first.identity(), &stranger), Err(JacobianError::NotOnJacobian));
    assert_eq!(first.to_divisor(&stranger), Err(JacobianError::NotOnJacobian));
    let genus3 = Genus2Group::new(Binomial::new(7, n(1)).unwrap());
    assert_eq!(genus3.err(), Some(CurveError::WrongGenus { genus: 3 }.into()));
    let [a, b] = [2, 3].map(integers(b127()));
    let binary = BinaryDeMoivre::new(5, a, b).unwrap();
    assert_eq!(Genus2Group::new(binary).err(), Some(CurveError::NeedsOddField.into()));
}

/// Over a small field, the coordinates of a class often fit another curve too.
#[test]
fn a_class_of_another_curve_over_the_same_small_field_is_refused() {
    let n = integers(prime(47u8));
    let [first, second] =
        [1, 2].map(|b| Genus2Group::new(Binomial::new(5, n(b)).unwrap()).unwrap());
    for pair in tuples(&elements(n(0)), 2) {
        assert_eq!(
            first.negate(&second.map([pair[0], pair[1]])),
            Err(JacobianError::NotOnJacobian)
        );
    }
}

#[test]
fn a_class_is_made_of_exactly_the_divisors_that_the_general_law_accepts() {
    let field = RuntimePrimeField::new(&[5]).unwrap();
    for curve in genus2_curves(field.zero(), 2) {
        let (Ok(group), Ok(jacobian)) = (Genus2Group::new(&*curve), Jacobian::of(&*curve)) else {
            continue;
        };
        for (list, n) in tuples(&elements(field.zero()), 5)
            .iter()
            .flat_map(|list| [None, Some(0), Some(1), Some(2)].map(|n| (list, n)))
        {
            let class =
                group.class(&list[..3], &list[3..], n).and_then(|class| group.to_divisor(&class));
            assert_eq!(
                class.ok().map(Divisor::from),
                jacobian.divisor(&list[..3], &list[3..], n).ok()
            );
        }
    }
}

#[test]
fn a_field_that_reduces_lazily_has_a_group() {
    type Lazy = <k256::Secp256k1 as k256::elliptic_curve::hazmat::FieldArithmetic>::FieldElement;
    let curve = Binomial::new(5, Foreign(Lazy::from(3u64))).unwrap();
    let group = Genus2Group::new(curve).unwrap();
    let divisor = group.to_divisor(&group.hash(b"abc", &dst())).unwrap();
    assert!(Jacobian::of(&curve).unwrap().validate(&divisor.into()).is_ok());
}
