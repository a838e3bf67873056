use crate::{B127_POWERS, binary, elements, prime, prime_of};
use curve_encodings::fields::{F47, P127};
use curve_encodings::*;
use field_core::internal::{BinaryField, Lanes, Polynomial, Ring};

#[test]
fn each_fault_has_its_own_error() {
    let (f47, b127) = (prime(47u8), binary(B127_POWERS));
    let n = |value| f47.integer_like(value);
    let forbidden = |error: Option<CurveError>, word: &str| {
        assert!(
            matches!(error, Some(CurveError::ForbiddenParameter(rule)) if rule.contains(word)),
            "{error:?}"
        );
    };
    forbidden(Genus2Type1::new(n(0), n(2)).err(), "a must");
    forbidden(Genus2Type2::new(n(0), n(1), n(1), n(1), n(1)).err(), "lambda");
    forbidden(Genus2Type2::from_b(n(1), n(0), n(1), n(1)).err(), "mu");
    forbidden(Genus2Type2::new(n(1), n(1), n(1), n(1), n(0)).err(), "w must");
    forbidden(DeMoivre::new(5, n(0), n(1)).err(), "binomial");
    forbidden(DeMoivre::new(3, n(1), n(1)).err(), "at least 5");
    forbidden(Binomial::new(1, n(1)).err(), "at least 3");
    forbidden(Quasiquadratic::new(4, n(1), n(1)).err(), "odd");
    forbidden(Binomial::new(103, n(1)).err(), "101");
    forbidden(Sswu::new(n(0), n(1), n(5)).err(), "a ≠ 0");
    forbidden(Sswu::new(n(1), n(1), n(4)).err(), "not be a square");
    forbidden(Sswu::new(n(1), n(1), -n(1)).err(), "−1");
    forbidden(
        EllipticGroup::new(Hessian::new(n(2)).unwrap()).unwrap().with_cofactor(&[0, 0]).err(),
        "cofactor",
    );

    let missing =
        |degree, factor| Some(CurveError::Field(FieldError::MissingRoot { degree, factor }));
    assert_eq!(Binomial::new(69, n(1)).err(), missing(69, 23));
    let seven = RuntimePrimeField::new(&[7]).unwrap();
    assert_eq!(Hessian::new(seven.zero()).err(), missing(3, 3));
    let three = RuntimePrimeField::new(&[3]).unwrap();
    assert_eq!(Hessian::new(three.zero()).err(), Some(CurveError::CharacteristicThree));
    assert_eq!(
        Weierstrass::new(three.zero().one_like(), three.zero()).err(),
        Some(CurveError::CharacteristicThree)
    );
    let four = BinaryField::new(&[7]).unwrap();
    assert_eq!(BinaryWeierstrass::new(four.zero(), four.zero().one_like()).err(), missing(3, 3));
    assert_eq!(Hessian::new(b127.integer_like(2)).err(), Some(CurveError::NeedsOddField));
    assert_eq!(BinaryDeMoivre::new(5, n(1), n(1)).err(), Some(CurveError::NeedsBinaryField));
    assert_eq!(
        Binomial::new(47, n(1)).err(),
        Some(CurveError::Singular("the characteristic divides d"))
    );
    assert!(matches!(Hessian::new(n(1)), Err(CurveError::Singular(_))));
    assert!(matches!(
        BinaryWeierstrass::new(b127.integer_like(1), b127.integer_like(0)),
        Err(CurveError::Singular(_))
    ));
    assert_eq!(
        EllipticGroup::new(Binomial::new(5, n(1)).unwrap()).err(),
        Some(CurveError::WrongGenus { genus: 2 })
    );

    let n = F47::from;
    let [first, second] = [[1, 0], [1, 1]].map(|modulus| Extension::new(&modulus.map(n)).unwrap());
    let mixed = Quasiquadratic::new(5, first.embed(n(1)), second.embed(n(1)));
    assert_eq!(mixed.err(), Some(FieldError::MixedFields.into()));
}

#[test]
fn a_point_of_another_curve_is_refused() {
    let field = prime_of::<P127>();
    let n = |value| field.integer_like(value);
    let [curve, other] = [2, 3].map(|b| Weierstrass::new(n(1), n(b)).unwrap());
    let (group, stranger) = (EllipticGroup::new(curve).unwrap(), other.map(n(7)));
    assert_eq!(curve.point(n(1), n(1)), Err(CurveError::NotOnCurve));
    assert_eq!(curve.preimages_vartime(&stranger), Err(CurveError::NotOnCurve));
    assert_eq!(group.add(&group.identity(), &stranger), Err(CurveError::NotOnCurve));
    assert_eq!(group.multiply(&stranger, &[2]), Err(CurveError::NotOnCurve));
    assert!(!bool::from(Binomial::new(5, n(1)).unwrap().contains(&group.identity())));
}

#[test]
fn a_tiny_field_can_leave_no_input() {
    let five = RuntimePrimeField::new(&[5]).unwrap();
    let all = elements(five.zero());
    let mut errors =
        all.iter().flat_map(|&a| all.iter().map(move |&b| Genus2Type1::new(a, b).err()));
    assert!(errors.any(|error| error == Some(CurveError::AllInputsExceptional)));
}

/// The constructors use closed forms; here f is built from its definition and tested by a gcd.
#[test]
fn exactly_the_singular_curves_are_refused() {
    let field = RuntimePrimeField::new(&[17]).unwrap();
    let (n, all) = (|value| field.zero().integer_like(value), elements(field.zero()));
    let check = |error: Option<CurveError>, f: Polynomial<_>| {
        let singular = f.gcd(&f.derivative()).degree() != Some(0);
        assert_eq!(matches!(error, Some(CurveError::Singular(_))), singular, "{f:?}");
    };
    let square = |cubic: [_; 4]| &Polynomial::new(cubic) * &Polynomial::new(cubic);
    for (&a, &b) in all[1..].iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let (zero, one) = (n(0), n(1));
        check(Weierstrass::new(a, b).err(), Polynomial::new([b, a, zero, one]));
        check(
            Quasiquadratic::new(3, a, b).err(),
            Polynomial::new([b, zero, zero, a, zero, zero, one]),
        );
        check(
            DeMoivre::new(5, a, b).err(),
            Polynomial::new([b, n(5) * a.squared(), zero, n(5) * a, zero, one]),
        );
        let cube_term = Polynomial::new([zero, zero, zero, n(8) * b]);
        check(Genus2Type1::new(a, b).err(), &square([n(2), n(3) * a, zero, one]) + &cube_term);
        let f = &square([n(6), n(3) * a, zero, one]) + &Polynomial::new([n(4) * b]);
        check(Genus2Type2::from_b(one, a, n(3), b).err(), f);
    }
}

#[test]
fn sswu_accepts_exactly_the_constants_that_the_rfc_allows() {
    let field = RuntimePrimeField::new(&[13]).unwrap();
    let all = elements(field.zero());
    let is_square = |x| all.iter().any(|&y| y * y == x);
    for (&a, &z) in all[1..].iter().flat_map(|a| all.iter().map(move |z| (a, z))) {
        let g = |x: _| Polynomial::new([all[2], a, all[0], all[1]]).evaluate(x);
        let allowed = !is_square(z)
            && z != -all[1]
            && all.iter().all(|&x| g(x) != z)
            && is_square(g(all[2] * (z * a).inverse()));
        let result = Sswu::new(a, all[2], z);
        assert!(matches!(result, Err(CurveError::Singular(_))) || result.is_ok() == allowed);
    }
}
