//! Refusals that must come before the slow work of building a curve.

use crate::run;
use jacobian_encode::field_core::RuntimePrimeField;
use jacobian_encode::internal::Lanes;
use jacobian_encode::{Extension, FiniteField, UlasType1, fields::F47};
use num_bigint::BigUint;
use xtask::preset::field;

/// A power of x is reducible, so each of these messages comes before the slow test of that.
#[test]
fn what_the_degree_rules_out_is_refused_before_the_extension_is_built() {
    let zeros = |count, separator| vec!["0"; count].join(separator);
    for (curve, degree, coefficients, cause) in [
        ("ulas-type1:d=5,a=1,b=2", 16, 16, "use an odd degree"),
        ("ulas-type2:d=5,a=1,b=3", 16, 16, "use an odd degree"),
        ("sswu:a=1,b=2", 16, 16, "use an odd degree"),
        ("elligator2:j=3,k=1", 16, 16, "use an odd degree"),
        ("genus2-type1:a=2,b=3", 16, 16, "1 mod 3; use an odd degree"),
        ("quasiquadratic:d=3,a=1,b=20", 16, 16, "1 mod 3; use an odd degree"),
        ("binomial:d=5,b=2", 16, 16, "no unique root of degree 5"),
        ("binomial:d=5,b=2", 14, 14, "reducible"),
        ("svdw:a=1,b=2", 16, 16, "reducible"),
        ("ulas-type1:d=5,a=1,b=2", 15, 14, "needs 15 coefficients"),
        ("quasiquadratic:d=3,a=1,b=20", 15, 15, "even number of points"),
        ("ulas-type1:d=5,a=1,b=2", 18, 18, "1 to 16"),
    ] {
        let (modulus, input) = (zeros(degree, ","), zeros(coefficients, ":"));
        let command = format!("divisor --field 47 --curve {curve} --extension {modulus} {input}");
        let message = run(command.split(' ')).unwrap_err();
        assert!(message.contains(cause), "{curve}: {message}");
    }
}

#[test]
fn the_squares_of_an_extension_are_told_by_their_norms() {
    let field = Extension::new(&[1, 0].map(F47::from)).unwrap();
    let element = |n: u64| field.element(&[n % 47, n / 47].map(F47::from)).unwrap();
    let elements: Vec<_> = (0..47 * 47).map(element).collect();
    let squares: Vec<_> = elements.iter().map(|&x| x * x).collect();
    for &z in &elements {
        let is_square = squares.contains(&z);
        assert_eq!(bool::from(z.square_mask()), is_square);
        assert_eq!(UlasType1::new(5, element(1), element(2), z).is_err(), is_square);
    }
}

/// By quadratic reciprocity, a prime that is 1 modulo 8 and modulo each odd prime up to a bound has
/// no non-square up to that bound.
#[test]
fn the_default_z_is_found_up_to_999_and_no_further() {
    let default_z = |bound: u32, multiple: u32| {
        let primes = (3..=bound).filter(|&n| (2..n).all(|divisor| n % divisor != 0));
        let p = primes.map(BigUint::from).product::<BigUint>() * 8u8 * multiple + 1u8;
        let field = RuntimePrimeField::new(&p.to_bytes_be()).unwrap();
        let [a, b] = [1, 2].map(|n| field.zero().integer_like(n));
        let curve = UlasType1::with_default_z(5, a, b).map_err(|error| error.to_string());
        curve.map(|curve| field::integer(&curve.z()))
    };
    assert_eq!(default_z(991, 205), Ok(997u32.into()));
    assert!(default_z(997, 79).unwrap_err().contains("give z"));
}
