use crate::common::{boundary_integers, integer, order, random_integers, two};
use crate::erased::{Compiled, Element};
use crate::generated::*;
use field_core::ff::PrimeField;
use field_core::internal::{Compare, Lanes, LazyReduction, Method, Prime, Ring};
use field_core::{FieldError, FiniteField, Foreign, fields::*, internal};
use num_bigint::BigUint;
use std::ops::{Add, Mul, Sub};
use std::panic::catch_unwind;

fn check_arithmetic(field: &Element, p: &BigUint) {
    assert_eq!(field.order(), *p);
    let element = |value: &BigUint| field.reduce(&value.to_bytes_be());
    let operands = Vec::from_iter(boundary_integers(p).iter().map(|a| (a % p, element(a))));
    for (a, x) in &operands {
        assert_eq!((-x).integer(), (p - a) % p);
        assert_eq!(x.is_odd(), a.bit(0));
        assert_eq!(x.times(u64::MAX).integer(), a * u64::MAX % p);
        let [first, second] = x.square_twins(3);
        assert_eq!([first.integer(), second.integer()], [a.pow(8) % p, a.pow(8) % p]);
        assert_eq!(first.square_alone(1).integer(), a.pow(16) % p);
        for (b, y) in &operands {
            let results = [x + y, x - y, x * y, (x + y).squared() * &(x - y)];
            let (sum, difference) = (a + b, p + a - b);
            let mixed = &sum * &sum * &difference;
            assert_eq!(
                results.map(|result| result.integer()),
                [sum, difference, a * b, mixed].map(|value| value % p),
                "{a}, {b}"
            );
            assert_eq!(x == y, a == b);
        }
    }
    for long in random_integers(3 * p.bits() + 77, 4) {
        assert_eq!(element(&long).integer(), long % p);
    }
}

fn check_roots(field: &Element, p: &BigUint) {
    let inputs =
        [BigUint::ZERO, 1u8.into(), p - 1u8].into_iter().chain(random_integers(p.bits(), 2));
    for x in inputs.map(|value| field.reduce(&value.to_bytes_be())) {
        for degree in [1, 2, 3, 5, 7, 9, 41, 101] {
            match x.nth_root(degree) {
                Ok(root) => assert_eq!(root.integer().modpow(&degree.into(), p), x.integer()),
                Err(FieldError::MissingRoot { factor, .. }) => {
                    assert_eq!((degree % factor, p % factor), (0, 1u8.into()));
                }
                Err(other) => panic!("{other}"),
            }
        }
    }
    assert_eq!(field.nth_root(0), Err(FieldError::ZeroDegree));
}

/// Long runs of equal bits make the divsteps' matrices reach their bounds.
fn check_inverses_and_symbols(field: &Compiled, p: &BigUint) {
    let Compiled { zero, one, generator, square, invert, is_square, .. } = field;
    let powers = (0..p.bits()).step_by(1 + p.bits() as usize / 128).map(two);
    let operands = boundary_integers(p).into_iter().chain(powers);
    for x in operands.map(|value| zero.reduce(&value.to_bytes_be())) {
        let non_square = square(&x) * generator;
        if x != *zero {
            assert_eq!(&x * &invert(&x).unwrap(), *one);
            assert!(is_square(&square(&x)) && !is_square(&non_square), "{x:?}");
        }
    }
}

fn check_constants(field: &Compiled, p: &BigUint) {
    let Compiled { s, one, generator, root_of_unity, double, .. } = field;
    assert_eq!(u64::from(field.num_bits), p.bits());
    assert_eq!(field.size as u64, 8 * p.bits().div_ceil(64), "no limb is wasted");
    assert_eq!(double(&field.two_inv), *one);
    let s = u64::from(*s);
    assert_eq!(Some(s), (p - 1u8).trailing_zeros());
    assert_eq!(root_of_unity.integer(), generator.integer().modpow(&(p >> s), p));
    assert_eq!(root_of_unity.integer().modpow(&two(s - 1), p), p - 1u8);
    assert_eq!(root_of_unity * &field.root_of_unity_inv, *one);
    assert_eq!(field.delta.integer(), generator.integer().modpow(&two(s), p));
}

fn check_ff(field: &Compiled, p: &BigUint) {
    let Compiled { zero, one, generator, root_of_unity, .. } = field;
    let Compiled { square, cube, invert, sqrt, sqrt_ratio, to_repr, from_repr, .. } = field;
    assert_eq!(invert(zero), None);
    assert_eq!(sqrt(zero).unwrap(), *zero);
    for (top, is_square) in [(zero, true), (one, false)] {
        let (flag, root) = sqrt_ratio(top, zero);
        assert_eq!((flag, &root), (is_square, zero));
    }
    for value in random_integers(p.bits() + 8, 6) {
        let x = &zero.reduce(&(value % (p - 1u8) + 1u8).to_bytes_be());
        assert_eq!(x * &invert(x).unwrap(), *one);
        assert_eq!(from_repr(&to_repr(x)).unwrap(), *x);
        assert_eq!(square(&sqrt(&square(x)).unwrap()), square(x));
        let (is_square, root) = sqrt_ratio(&(cube(x) * generator), x);
        assert!(!is_square);
        assert_eq!(square(&root), square(x) * generator * root_of_unity);
    }
    assert_eq!(from_repr(&p.to_bytes_be()), None);
}

fn check(field: &Compiled) {
    let p = BigUint::parse_bytes(&field.modulus.as_bytes()[2..], 16).unwrap();
    let runtime =
        Box::leak(Box::new(field_core::RuntimePrimeField::new(&p.to_bytes_be()).unwrap()));
    check_arithmetic(&field.zero, &p);
    check_arithmetic(&Element::new(runtime.zero()), &p);
    check_roots(&field.zero, &p);
    check_constants(field, &p);
    check_ff(field, &p);
    check_inverses_and_symbols(field, &p);
}

macro_rules! check_each {
    ($($field:ident),*) => {$(
        #[test]
        #[allow(non_snake_case)]
        fn $field() {
            check(&Compiled::of::<$field>());
        }
    )*};
}
check_each!(P127, P255, P384, Quasi127Scalar, Hessian255Scalar, P384Scalar);
check_each!(F47, F83, F167, F227, F383, F467, F503, F3, F5, F17, F257, F65537);
check_each!(Bits63, Bits64, Bits65, Bits128, Bits129, Bits254, Bits256, Bits381, Bits521, Bits2048);
check_each!(Near64, Near128, FiveMod8, NineMod16, Goldilocks, Above254, Adicity64);
check_each!(Above128, Beyond128, Nist192, Nist224, Nist256, Secp256k1, Ed448);

/// Bytes cannot give these limbs. Each result is multiplied again, which goes wrong unless it too
/// is below 2^128 + 2^64.
#[test]
fn a_negative_fold_is_right_on_its_largest_limbs() {
    assert_eq!(Method::of::<Above128Prime, 3>(), Method::NegativeFold);
    assert_eq!(Method::of::<Beyond128Prime, 3>(), Method::Interleaved);
    let (p, c) = (&order(Above128::default()), Above128Prime::MODULUS[0]);
    // Times c, the last of these falls just short of a multiple of 2^64.
    let limbs = [0, 1, c - 1, c, c + 1, 2 * c, 1 << 63, c.wrapping_neg(), u64::MAX, u64::MAX / c];
    let uppers = [[0, 0], [1, 0], [u64::MAX / c, 0], [u64::MAX, 0], [0, 1]];
    let operands = Vec::from_iter(uppers.into_iter().flat_map(|[middle, top]| {
        let value = move |low| two(128) * top + two(64) * middle + low;
        limbs.map(|low| (value(low), Above128::from_stored([low, middle, top])))
    }));
    let (most, largest) = (two(128) + u64::MAX, Above128::from_stored([u64::MAX, 0, 1]));
    let check = |found: Above128, expected: BigUint| {
        let expected = expected % p;
        assert_eq!(integer(found), expected);
        assert_eq!(bool::from(found.zero_mask()), expected == BigUint::ZERO);
        assert_eq!(integer(found * largest), expected * &most % p);
    };
    for (a, x) in &operands {
        check(x.squared(), a * a);
        for n in [0, 1, 2, 3, 1 << 32, (1 << 32) + 1, 1 << 34, u64::MAX] {
            check(x.times(n), a * n);
        }
        for (b, y) in &operands {
            check(*x + y, a + b);
            check(*x - y, p * 2u8 + a - b);
            check(*x * y, a * b);
            check(Above128::sum_of_products([x, y], [y, x]), a * b * 2u8);
            check(Above128::sum_of_products([x, &largest], [y, y]), a * &most + b * b);
        }
    }
}

#[test]
fn a_foreign_field_has_the_same_arithmetic() {
    check_arithmetic(&Element::new(Foreign(F47::from(0))), &47u8.into());
    check_arithmetic(&Element::new(Foreign(P127::from(0))), &(two(127) - 801u32));
    check_roots(&Element::new(Foreign(P255::from(0))), &(two(255) - 765u32));
}

/// The program `backends` does this for every backend and every shape of prime.
#[test]
fn the_widest_lanes_agree_with_single_elements() {
    crate::lanes::compare_lanes::<FiveMod8>(true);
}

#[test]
fn square_roots_are_right_on_whole_fields() {
    fn sweep<F: PrimeField>(p: u64) {
        let roots =
            (0..p).map(F::from).filter_map(|x| x.sqrt().into_option().map(|root| (x, root)));
        assert_eq!(roots.filter(|(x, root)| root.square() == *x).count() as u64, p.div_ceil(2));
    }
    sweep::<F3>(3);
    sweep::<F5>(5);
    sweep::<F17>(17);
    sweep::<F257>(257);
    sweep::<F503>(503);
}

/// Each byte of a logarithm takes every value.
#[test]
fn square_roots_are_right_on_roots_of_unity() {
    fn sweep<F: FiniteField + PrimeField>() {
        for shift in 0..F::S {
            let step = F::ROOT_OF_UNITY.pow([1 << shift]);
            let mut root = F::ROOT_OF_UNITY_INV.pow([0x0123_4567_89ab_cdef]);
            for _ in 0..if (F::S - shift) % 8 == 1 || shift == 0 { 256 } else { 2 } {
                let (is_square, found) = internal::square_root(root.square());
                assert!(bool::from(is_square) && (found == root || found == -root));
                assert!(!bool::from(internal::square_root(root.square() * F::ROOT_OF_UNITY).0));
                root *= step;
            }
        }
    }
    sweep::<Above254>();
    sweep::<Adicity64>();
}

#[test]
fn primality_agrees_with_trial_division() {
    for n in 0..3000u32 {
        let is_odd_prime = n > 2 && (2..n).all(|k| n % k != 0);
        assert_eq!(
            field_core::RuntimePrimeField::new(&n.to_be_bytes()).is_ok(),
            is_odd_prime,
            "{n}"
        );
    }
}

#[test]
fn strong_pseudoprimes_are_composite() {
    // The least strong pseudoprimes to the first 4, 5, 6, 8, 11, 12 and 13 prime bases.
    let pseudoprimes: [u128; 7] = [
        3215031751,
        2152302898747,
        3474749660383,
        341550071728321,
        3825123056546413051,
        318665857834031151167461,
        3317044064679887385961981,
    ];
    for n in pseudoprimes {
        assert_eq!(
            field_core::RuntimePrimeField::new(&n.to_be_bytes()).unwrap_err(),
            FieldError::CompositeModulus
        );
    }
    assert_eq!(field_core::RuntimePrimeField::new(&[1; 257]).unwrap_err(), FieldError::TooLarge);
}

/// The limbs of these operands are not reduced. In the last sum, adding the count of the carries
/// carries once more.
#[test]
fn a_long_sum_of_products_folds_once() {
    let p = order(P127::default());
    let check = |a: &[u128], b: &[u128]| {
        let [x, y] = [a, b].map(|list| {
            Vec::from_iter(list.iter().map(|&n| P127::from_stored([n as u64, (n >> 64) as u64])))
        });
        let expected: BigUint =
            a.iter().zip(b.iter().rev()).map(|(&a, &b)| BigUint::from(a) * b).sum();
        assert_eq!(integer(P127::convolution(&x, &y)), expected % &p);
    };
    let values = [0, 1, 1 << 64, 1 << 127, u128::MAX / 3, u128::MAX - 1602, u128::MAX];
    for length in [1, 2, 3, 7, 300] {
        let list = Vec::from_iter(values.into_iter().cycle().take(length));
        values.iter().for_each(|&value| check(&list, &vec![value; length]));
    }
    check(&[u128::MAX; 300], &[u128::MAX; 300]);
}

#[test]
fn an_integer_loses_its_gcd_with_another() {
    let factors = [two(0), two(1), two(64), two(130), two(64) - 1u8, two(127) - 1u8];
    let factors = Vec::from_iter(factors.into_iter().chain(random_integers(150, 3)));
    for (common, a) in factors.iter().flat_map(|common| factors.iter().map(move |a| (common, a))) {
        // Both of these are prime to a.
        for b in [two(0), a * two(200) + 1u8] {
            let mut limbs = (a * common).to_u64_digits();
            internal::integer::divide_by_gcd(
                &mut limbs,
                &[vec![0; 9], (b * common).to_bytes_be()].concat(),
            );
            assert_eq!(limbs.iter().rev().fold(BigUint::ZERO, |high, &low| (high << 64) + low), *a);
        }
    }
}

#[test]
fn a_run_time_field_has_inverses_roots_and_bytes() {
    for p in [3u16, 17, 97, 257, 503] {
        let field = field_core::RuntimePrimeField::new(&p.to_be_bytes()).unwrap();
        let mut squares = 0;
        for n in 0..p {
            let x = field.element(u64::from(n) + 1000 * u64::from(p));
            assert_eq!(x.to_be_bytes(), n.to_be_bytes()[usize::from(p < 256)..]);
            assert_eq!(field.element_from_be_bytes(&[vec![0; 20], x.to_be_bytes()].concat()), x);
            assert_eq!(x.invert().into_option().map(|y| x * y), (n > 0).then(|| field.element(1)));
            squares += x.sqrt().into_option().map_or(0, |root| u16::from(root * root == x));
            assert_eq!(bool::from(x.sqrt().is_some()), bool::from(x.square_mask()));
        }
        assert_eq!(squares, p.div_ceil(2));
        assert_eq!(field.element_from_be_bytes(&[]), field.zero());
    }
}

#[test]
fn elements_of_two_run_time_fields_do_not_mix() {
    let [first, twin, other] =
        [47, 47, 83].map(|p| field_core::RuntimePrimeField::new(&[p]).unwrap());
    assert_eq!(format!("{first:?}"), "RuntimePrimeField(0x2f)");
    assert_eq!(first.element(2) * twin.element(3), first.element(6));
    assert_ne!(first.zero(), other.zero());
    for operation in [Add::add, Sub::sub, Mul::mul] {
        assert!(catch_unwind(|| operation(first.element(2), other.element(3))).is_err());
    }
}
