use crate::{dst, elements, integers, polynomial, prime, prime_of, tuples};
use field_core::internal::BinaryField;
use jacobian_encode::fields::P384;
use jacobian_encode::*;

#[test]
fn equal_points_double_and_opposite_or_weierstrass_points_cancel() {
    let n = integers(prime(47u8));
    let hasher = JacobianHasher::new(Binomial::new(7, n(3)).unwrap()).unwrap();
    let (jacobian, sum) = (hasher.jacobian(), |inputs: &[_]| hasher.map_vartime(inputs).unwrap());
    assert_eq!(Ok(sum(&[n(5), n(5)])), jacobian.double_vartime(&sum(&[n(5)])));
    assert_eq!(sum(&[n(5), n(9), -n(5)]), sum(&[n(9)]));
    // The input 0 gives the point with y = 0.
    assert_eq!(sum(&[n(0), n(0)]), jacobian.identity());
    assert_eq!(sum(&[n(0); 3]), sum(&[n(0)]));
    let smooth = sum(&[n(1), n(2), n(3)]);
    assert_eq!(field_core::internal::Polynomial::new(smooth.u()).roots().len(), 3);
}

#[test]
fn bad_lists_of_points_are_refused() {
    let n = integers(prime(47u8));
    let hasher = JacobianHasher::new(Quasiquadratic::new(3, n(1), n(20)).unwrap()).unwrap();
    assert_eq!(hasher.map_vartime(&[n(1); 3]), Err(JacobianError::OddNumberOfPoints));
    let strangers = [
        Binomial::new(5, n(2)).unwrap().map(n(3)),
        Weierstrass::new(n(1), n(1)).unwrap().map(n(0)),
    ];
    for stranger in strangers {
        assert_eq!(
            hasher.jacobian().sum_points_vartime(&[stranger; 2]),
            Err(CurveError::NotOnCurve.into())
        );
    }
    let [a, b] = [1, 2].map(integers(prime_of::<P384>()));
    let long = JacobianHasher::new(Quasiquadratic::new(101, a, b).unwrap()).unwrap();
    assert_eq!(long.hash_vartime(b"", &dst()), Err(HashError::OutputTooLong.into()));
}

/// For every point over the extension, subfields included: the conjugates added up there.
fn check_conjugates<F: FiniteField>(field: F, f: &[u64], h: &[u64], degree: usize) {
    let lists = tuples(&elements(field), degree);
    let extension = lists.iter().find_map(|modulus| Extension::new(modulus).ok()).unwrap();
    let embed = |list: &[F]| list.iter().map(|&c| extension.embed(c)).collect::<Vec<_>>();
    let (f, h) = (polynomial(field, f), polynomial(field, h));
    let (below, above) =
        (Jacobian::new(&f, &h).unwrap(), Jacobian::new(&embed(&f), &embed(&h)).unwrap());
    let all: Vec<_> = lists.iter().map(|list| extension.element(list).unwrap()).collect();
    let mut points = 0;
    for xy in tuples(&all, 2) {
        let point = Point::from_affine(xy[0], xy[1]);
        let Ok(divisor) = below.sum_conjugates_vartime(&[point; 2]) else { continue };
        let orbit = std::iter::successors(Some((xy[0], xy[1])), |(x, y)| {
            Some((x.conjugate(), y.conjugate()))
        });
        let orbit: Vec<_> = orbit.take(2 * degree).map(|(x, y)| Point::from_affine(x, y)).collect();
        let expected = above.sum_points_vartime(&orbit).unwrap();
        assert_eq!(
            (&embed(divisor.u())[..], &embed(divisor.v())[..], divisor.n()),
            (expected.u(), expected.v(), expected.n())
        );
        points += 1;
    }
    assert!(points > all.len() / 2);
}

#[test]
fn conjugates_come_down_to_the_base_field() {
    let (three, five, two) = (
        RuntimePrimeField::new(&[3]).unwrap(),
        RuntimePrimeField::new(&[5]).unwrap(),
        BinaryField::new(&[3]).unwrap(),
    );
    check_conjugates(five.zero(), &[1, 1, 0, 0, 0, 0, 1], &[], 2);
    check_conjugates(five.zero(), &[1, 0, 0, 0, 0, 0, 2], &[], 3);
    check_conjugates(three.zero(), &[1, 2, 0, 0, 0, 0, 0, 1], &[], 4);
    check_conjugates(two.zero(), &[1, 0, 0, 1, 0, 1], &[1], 6);
}

#[test]
fn an_element_of_another_extension_is_an_error_everywhere() {
    let n = integers(prime(47u8));
    let [own, other] = [[1, 0], [1, 1]].map(|modulus| Extension::new(&modulus.map(n)).unwrap());
    let [curve, foreign] = [&own, &other].map(|field| Binomial::new(5, field.embed(n(2))).unwrap());
    let (hasher, group) = (JacobianHasher::new(curve).unwrap(), Genus2Group::new(curve).unwrap());
    let (t, mixed) = (other.embed(n(3)), Some(JacobianError::from(FieldError::MixedFields)));
    let class = JacobianHasher::new(foreign).unwrap().map_vartime(&[t]).unwrap();
    assert_eq!(hasher.map_vartime(&[t]).err(), mixed);
    assert_eq!(hasher.jacobian().point(t, t).err(), mixed);
    assert_eq!(hasher.jacobian().sum_points_vartime(&[foreign.map(t)]).err(), mixed);
    assert_eq!(hasher.jacobian().double_vartime(&class).err(), mixed);
    assert_eq!(hasher.jacobian().tate_pairing_vartime(&class, &class, &[2]).err(), mixed);
    assert_eq!(hasher.sample_inputs_vartime(&class, &mut crate::rng()).err(), mixed);
    assert_eq!(group.class(class.u(), class.v(), None).err(), mixed);
    assert_eq!(
        group.negate(&Genus2Group::new(foreign).unwrap().identity()),
        Err(JacobianError::NotOnJacobian)
    );
    assert_eq!(curve.point(t, t), Err(CurveError::NotOnCurve));
    assert_eq!(curve.preimages_vartime(&foreign.map(t)), Err(CurveError::NotOnCurve));
}
